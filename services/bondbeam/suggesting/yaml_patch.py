"""Makes a YAML or JSON text say something else, by changing as little of it as it can."""

import json
import re
from typing import Any

from bondbeam.suggesting.yaml_tree import BareText, Node, is_json, merged

_GONE = object()


def patched(text: str, root: Node, data: Any) -> str:
    """Changes a text, whose tree is `root`, so that it reads as `data`. Lists must keep their lengths."""
    patch = _Patch(text)
    patch.node(root, data)
    pieces, done = [], 0
    for start, end, new in sorted(patch.splices, key=lambda each: each[:2]):
        pieces += [text[done:start], new]
        done = max(done, end)
    return "".join([*pieces, text[done:]])


class _Patch:
    """Collects the changes to a text. It goes in order, so it knows what each anchor holds when it meets an alias."""

    def __init__(self, text: str) -> None:
        self.text, self.splices = text, list[tuple[int, int, str]]()
        self._json = is_json(text)
        self._newline = found[0] if (found := re.search("\r\n|\r|\n", text)) else "\n"
        self._anchors: dict[str | None, Any] = {}

    def node(self, node: Node, wanted: Any) -> None:
        if node.kind == "alias":
            if self._anchors[node.anchor] != wanted:
                self._replace(node, wanted)
            return
        if node.kind == "mapping" and isinstance(wanted, dict):
            self._mapping(node, wanted)
        elif node.kind == "sequence" and isinstance(wanted, list):
            for child, each in zip(node.children, wanted, strict=True):
                self.node(child, each)
        elif node.value != wanted:
            self._replace(node, wanted)
            return
        if node.anchor:
            self._anchors[node.anchor] = wanted

    def _replace(self, node: Node, wanted: Any) -> None:
        self._anchors |= dict.fromkeys(node.anchors(), _GONE)
        quote = node.style if node.kind == "scalar" else ""
        space = " " if node.start == node.end else ""  # a key with nothing after it
        self.splices.append((node.start, node.end, space + self._written(wanted, quote)))

    def _mapping(self, node: Node, wanted: dict[str, Any]) -> None:
        entries, supplied, kept = node.entries, dict[str, Any](), []
        for key, value in entries:
            self.node(key, key.value)
            if key.value == "<<":
                supplied = merged(self._merge(value))
        for key, value in entries:
            if key.value == "<<":
                kept.append(key)
            elif key.value in wanted:
                self.node(value, wanted[key.value])
                kept.append(key)
            elif key.value in supplied or (not node.style and self._before(key).strip()):
                self._replace(value, _absent(value.value))
                kept.append(key)
            else:
                self._anchors |= dict.fromkeys([*key.anchors(), *value.anchors()], _GONE)
        stated = {key.value for key, _ in entries}
        added = {key: _absent(each) for key, each in supplied.items() if key not in wanted and each is not None}
        added |= {key: each for key, each in wanted.items() if supplied.get(key) != each}
        texts = [f"{self._key(key)}: {self._written(each)}" for key, each in added.items() if key not in stated]
        if texts or len(kept) < len(entries):
            (self._flow if node.style else self._block)(node, kept, texts)

    def _merge(self, node: Node) -> Any:
        """Gives what the sources of a merge now hold. One whose anchor is gone is written out."""
        if node.kind == "sequence":
            return [self._merge(each) for each in node.children]
        if node.kind == "alias" and isinstance(self._anchors[node.anchor], dict | list):
            return self._anchors[node.anchor]
        self.node(node, node.value)
        return node.value

    def _block(self, node: Node, kept: list[Node], texts: list[str]) -> None:
        entries = node.entries
        for key, value in entries:
            if not any(key is each for each in kept):
                end, start = self._line_end(value.end), key.start - len(self._before(key))
                if comment := self.text[value.end : end].strip():
                    self.splices.append((key.start, end, comment))
                else:
                    self.splices.append((len(re.sub(r"(\r\n|\r|\n)\Z", "", self.text[:start])), end, ""))
        end, indent = self._line_end(node.end), " " * len(self._before(entries[0][0]))
        self.splices.append((end, end, "".join(f"{self._newline}{indent}{each}" for each in texts)))

    def _flow(self, node: Node, kept: list[Node], texts: list[str]) -> None:
        entries = node.entries
        if not entries:
            self.splices.append((node.end - 1, node.end - 1, ", ".join(texts)))
            return
        keeps = [any(key is each for each in kept) for key, _ in entries]
        last = max((number for number, keep in enumerate(keeps) if keep), default=-1)
        for number, (key, value) in enumerate(entries[: last + 1]):
            if not keeps[number]:
                comma = re.compile(r"\s*,\s*").match(self.text, value.end)
                self.splices.append((key.start, comma.end() if comma else entries[number + 1][0].start, ""))
        indent = self._before(entries[-1][0])
        joint = ", " if indent.strip() else f",{self._newline}{indent}"
        start = entries[last][1].end if last >= 0 else entries[0][0].start
        self.splices.append((start, entries[-1][1].end, joint.join([""] * (last >= 0) + texts)))

    def _before(self, node: Node) -> str:
        """Gives the text that comes before a node on its line."""
        start = node.start
        while start and self.text[start - 1] not in "\r\n":
            start -= 1
        return self.text[start : node.start]

    def _line_end(self, place: int) -> int:
        found = re.compile("[\r\n]").search(self.text, place)
        return found.start() if found else len(self.text)

    def _key(self, key: str) -> str:
        return self._written(str(key))

    def _written(self, value: Any, quote: str = "") -> str:
        """Writes a value on one line."""
        if isinstance(value, dict):
            return "{" + ", ".join(f"{self._key(key)}: {self._written(each)}" for key, each in value.items()) + "}"
        if isinstance(value, list):
            return f"[{', '.join(map(self._written, value))}]"
        if value is None:
            return "null"
        if isinstance(value, int):  # a callout's count
            return str(value)
        if self._json:
            literal = isinstance(value, BareText) and re.fullmatch(r"true|false|-?(0|[1-9][0-9]*)(\.[0-9]+)?", value)
            return str(value) if literal or (not quote and re.fullmatch("[1-9][0-9]?", value)) else _quoted(value)
        if not quote and re.fullmatch(r"-?\w[\w .*/^+-]*(?<! )", value) and value.lower() != "null":
            return str(value)
        return _quoted(value) if quote == '"' or not value.isprintable() else "'{}'".format(value.replace("'", "''"))


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=not text.isprintable())


def _absent(value: Any) -> Any:
    """Gives the value which says that a field is not given, for a key that must stay."""
    return [] if isinstance(value, list) else None
