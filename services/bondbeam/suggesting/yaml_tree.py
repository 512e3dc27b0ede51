"""Reads a YAML or JSON text as a tree that knows where each of its parts is written."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

import yaml

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = "", "~", "null", "Null", "NULL"


class BareText(str):
    """Text that was written with no quotes, as a number in JSON is."""


@dataclass
class Node:
    kind: Literal["scalar", "alias", "mapping", "sequence"]
    start: int
    end: int
    value: Any
    """The value as the project's reader takes it, with aliases and merges followed."""
    anchor: str | None = None
    """The anchor that the node sets, or for an alias the one that it names."""
    style: str = ""
    """A scalar's quote, or `flow` for a collection in brackets."""
    children: list["Node"] = field(default_factory=list)
    """The items of a sequence, or each key of a mapping followed by its value."""

    @property
    def entries(self) -> list[tuple["Node", "Node"]]:
        return list(zip(self.children[::2], self.children[1::2], strict=True))

    def anchors(self) -> Iterator[str]:
        """Yields the anchors that are set in this node and beneath it."""
        yield from [self.anchor] if self.anchor and self.kind != "alias" else ()
        for child in self.children:
            yield from child.anchors()


def is_json(text: str) -> bool:
    return text.lstrip().startswith("{")


def merged(sources: Any) -> dict[str, Any]:
    """Gives the fields that the value of a `<<` key supplies."""
    listed = sources if isinstance(sources, list) else [sources]
    return {key: next(each[key] for each in listed if key in each) for source in listed for key in source}


def _rejoin(children: list[Node], text: str) -> None:
    """Makes one value of a number that a comma split into a value and an empty key, as in `{fm: 1,500 psi}`."""
    if len(children) < 4 or children[-1].value is not None:
        return
    value, key = children[-3:-1]
    if value.kind == "scalar" and re.fullmatch(r"[0-9],[0-9]", text[value.end - 1 : key.start + 1]):
        value.value, value.end = f"{value.value},{key.value}", key.end
        del children[-2:]


def tree_of(text: str) -> Node:
    """Makes the tree of a text that has already been read as a project."""
    plain = text
    if is_json(text):  # YAML takes neither tabs nor surrogate pairs; every character keeps its place
        plain = re.sub(r"\\\\|\\u[dD][89a-fA-F]", lambda found: found[0][:2] + "00" * (len(found[0]) > 2), text)
        plain = plain.replace("\t", " ")
    lines = [0, *(found.end() for found in re.finditer("\r\n|[\r\n\x85\u2028\u2029]", text)), len(text)]
    events, values = yaml.parse(plain, _LOADER), dict[str, Any]()

    def place(mark: Any) -> int:
        return int(lines[mark.line] + mark.column)

    def node(event: Any) -> Node:
        start, end = place(event.start_mark), place(event.end_mark)
        if isinstance(event, yaml.AliasEvent):
            return Node("alias", start, end, values[event.anchor or ""], event.anchor)
        if isinstance(event, yaml.ScalarEvent):
            value: str | None = event.value if event.style else BareText(event.value)
            value = None if event.implicit[0] and event.value in _NULLS else value
            made = Node("scalar", start, start + len(text[start:end].rstrip()), value, event.anchor, event.style or "")
        else:
            children = []
            while not isinstance(last := next(events), yaml.CollectionEndEvent):
                children.append(node(last))
                if isinstance(event, yaml.MappingStartEvent) and event.flow_style and len(children) % 2 == 0:
                    _rejoin(children, text)
            end = place(last.end_mark) if event.flow_style else children[-1].end
            items = [each.value for each in children]
            made = Node("sequence", start, end, items, event.anchor, "flow" if event.flow_style else "", children)
            if isinstance(event, yaml.MappingStartEvent):
                fields = dict(zip(items[::2], items[1::2], strict=True))
                made.kind, made.value = "mapping", merged(fields.pop("<<", [])) | fields
        if event.anchor:
            values[event.anchor] = made.value
        return made

    roots = (node(each) for each in events if isinstance(each, yaml.NodeEvent))
    return next(each for each in roots if each.value is not None)
