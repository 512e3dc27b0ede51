"""YAML and JSON as people save them, read into plain data that remembers its lines.

Every scalar stays text, and the field that receives it decides what it means. So `id: 1.10` keeps its zero, `no` is
not a country's boolean, and `010` is not octal.
"""

import codecs
import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NoReturn

import yaml
from yaml import AliasEvent, MappingEndEvent, MappingStartEvent, NodeEvent, ScalarEvent, SequenceEndEvent

from bondbeam_rules.facts.problems import InputError, Location, Problem, field_path

MAX_BYTES = 32 * 2**20
MAX_DEPTH = 24
MAX_VALUES = 3_000_000  # keys, values and containers
MAX_ALIASED_VALUES = 500_000  # the values that YAML aliases repeat

_TOO_DEEP = f"is nested deeper than the limit of {MAX_DEPTH} levels"
_LONGEST_JOINED = 200  # the most characters of a value that is rejoined after commas split it
_COMMENTED_OUT = re.compile(r"\s*:\s+(#(?:[0-9]| [0-9]{1,2} ?(?:@|at\b)).*)")
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"),
]  # fmt: skip


class _Mapping(dict[str, Any]):
    __slots__ = ("lines",)
    lines: dict[Any, int]


class _Sequence(list[Any]):
    __slots__ = ("lines",)
    lines: dict[Any, int]


@dataclass(frozen=True)
class Document:
    """A parsed file, whose `data` is dicts, lists, text and None. Its `problems` did not stop the reading."""

    data: Any
    file: str = ""
    problems: tuple[Problem, ...] = ()
    text: str = ""
    abridged: bool = False
    """Whether `data` leaves out some of what `text` holds."""

    @property
    def whole(self) -> "Document":
        """The document with nothing left out. An abridged one is parsed again, the first time that this is read."""
        return self._parsed_again if self.abridged else self

    @cached_property
    def _parsed_again(self) -> "Document":
        return parse_document(self.text, self.file)

    def line(self, location: Location) -> int | None:
        """Gives the line number of a field, or of the nearest enclosing field that the file has."""
        node, line = self.data, None
        for part in location:
            if part not in getattr(node, "lines", ()):
                break
            node, line = node[part], node.lines[part]
        return line

    def set_aside(self) -> Callable[[], "Document"]:
        """Gives a function that parses this document again, for when its line numbers are needed.

        The function keeps only the text, since the parsed data takes ten times the memory.
        """
        text, file = self.text, self.file
        return lambda: parse_document(text, file) if text else Document(None, file)

    def problem(self, location: Location, message: str) -> Problem:
        return Problem(field_path(location), message, self.line(location), self.file)


def read_document(path: Path, leaving_out: re.Pattern[str] | None = None) -> Document:
    try:
        with path.open("rb") as stream:
            content = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError([Problem("", f"cannot be read: {error.strerror}", file=str(path))]) from None
    return parse_document(content, str(path), leaving_out)


def parse_document(content: bytes | str, file: str = "", leaving_out: re.Pattern[str] | None = None) -> Document:
    """Parses a file's content, or raises InputError.

    Text that matches `leaving_out` is not parsed, and the document is then abridged. The rest keeps its line numbers.
    """
    if len(content) > MAX_BYTES:
        raise InputError([Problem("", f"is larger than the limit of {MAX_BYTES // 2**20} MiB", file=file)])
    text = (content if isinstance(content, str) else _decode(content, file)).lstrip("\ufeff").rstrip("\x1a")
    if text.lstrip().startswith("{"):
        text = _json_as_yaml(text)
    if bad := re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]", text):
        line = text.count("\n", 0, bad.start()) + 1
        raise InputError([Problem("", f"holds the control character {bad[0]!a}; is it a text file?", line, file)])
    kept, omissions = leaving_out.subn(lambda found: "\n" * found[0].count("\n"), text) if leaving_out else (text, 0)
    builder = _Builder(kept, file)
    try:
        data = builder.document()
        is_pack = not isinstance(data, dict) or "pack" in data  # a pack stored in a report must always load
        problems = *builder.problems, *(() if is_pack else builder.commented_out)
        return Document(data, file, problems, text, abridged=omissions > 0)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        if "nesting depth" in str(error.problem):  # the parser reads ahead, and may meet its own limit first
            builder.stop((), _TOO_DEEP, line)
        opened = f" ({error.context}, from line {error.context_mark.line + 1})" if error.context_mark else ""
        hint = _syntax_hint("".join(text.splitlines()[max(line - 3, 0) : line]))
        builder.stop((), f"is not valid YAML or JSON: {error.problem}{opened}{hint}", line)


def _syntax_hint(nearby: str) -> str:
    if re.search(r"[:)\[,0-9] +#[0-9]|\[#[0-9]", nearby):
        return "; a US bar size needs quotes, as in '#5' or '(2) #5 @ 48\" o.c.'"
    if re.search(r""": +"[^"]*[0-9]"[^"]*\"""", nearby):
        return "; a value with an inch mark needs single quotes, as in '#5 @ 32\" o.c.'"
    if re.search(r""": +'[^']*[0-9]'[^']*'""", nearby):
        return "; inside single quotes write feet as ft, as in '#5 @ 2 ft 8 in'"
    if ":\xa0" in nearby:
        return "; a colon needs a plain space after it, and one here has a no-break space"
    return "; indent with spaces, not tabs" if "\t" in nearby else ""


def _decode(content: bytes, file: str) -> str:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8")
    if encoding == "utf-8" and b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        message = f"is not {encoding.upper()} text (byte {content[error.start]:#04x}); save it as UTF-8"
        raise InputError([Problem("", message, line, file)]) from None


def _json_as_yaml(text: str) -> str:
    """Makes JSON valid YAML, by replacing tabs between its tokens and characters escaped as surrogate pairs."""
    pairs = r"\\\\|(\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2})"
    return re.sub(pairs, lambda found: json.loads(f'"{found[1]}"') if found[1] else found[0], text.replace("\t", " "))


class _Builder:
    """A builder of data from the YAML parser's events, which stops as soon as a limit is passed."""

    def __init__(self, text: str, file: str) -> None:
        self.events: Iterator[Any] = iter(_LOADER(text).get_event, None)
        self.text, self.file = text, file
        self.problems: list[Problem] = []
        self.commented_out: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # the value, its size and its depth
        self.keys: dict[str, str] = {}  # equal keys share one string, to save memory
        self.values = self.aliased = self.deepest = 0

    def stop(self, at: Location, message: str, line: int | None) -> NoReturn:
        raise InputError([*self.problems, Problem(field_path(at), message, line, self.file)]) from None

    def document(self) -> Any:
        data = None
        for event in self.events:
            if isinstance(event, NodeEvent) and (value := self.node(event, ())) is not None:
                if data is not None:
                    self.stop((), "holds a second document; keep one to a file", _line(event))
                data = value
        if data is None:
            self.stop((), "is empty", None)
        return data

    def count(self, values: int, depth: int, at: Location, event: Any) -> None:
        self.values += values
        if depth > self.deepest:
            self.deepest = depth
            if depth > MAX_DEPTH:
                self.stop(at[:4], _TOO_DEEP, _line(event))
        if self.aliased > MAX_ALIASED_VALUES:
            self.stop(at, f"aliases expand to more than the limit of {MAX_ALIASED_VALUES:,} values", _line(event))
        if self.values > MAX_VALUES:
            self.stop((), f"holds more than the limit of {MAX_VALUES:,} values", _line(event))

    def node(self, event: Any, at: Location) -> Any:
        if event.anchor:
            return self.alias(event, at) if type(event) is AliasEvent else self.anchored(event, at)
        return self.value(event, at)

    def alias(self, event: Any, at: Location) -> Any:
        if event.anchor not in self.anchors:
            self.stop(at, f"the alias *{event.anchor} names no finished anchor", _line(event))
        value, size, depth = self.anchors[event.anchor]
        self.aliased += size
        self.count(size, len(at) + depth, at, event)
        return value

    def anchored(self, event: Any, at: Location) -> Any:
        """Builds a value, and keeps it with its size and depth for the aliases that name it."""
        before, deepest, self.deepest = self.values, self.deepest, 0
        value = self.value(event, at)
        self.anchors[event.anchor] = value, self.values - before, self.deepest - len(at)
        self.deepest = max(self.deepest, deepest)
        return value

    def value(self, event: Any, at: Location) -> Any:
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            self.stop(at, "YAML tags are not allowed", _line(event))
        if len(at) <= self.deepest and self.values < MAX_VALUES:  # nearly every value, and it can pass no limit
            self.values += 1
        else:
            self.count(1, len(at), at, event)
        if type(event) is ScalarEvent:
            return None if event.value in _NULLS and event.implicit[0] else event.value
        return self.mapping(at) if type(event) is MappingStartEvent else self.sequence(at)

    def sequence(self, at: Location) -> _Sequence:
        items = _Sequence()
        items.lines = {}
        while type(event := next(self.events)) is not SequenceEndEvent:
            items.lines[len(items)] = _line(event)
            items.append(self.node(event, (*at, len(items))))
        return items

    def mapping(self, at: Location) -> _Mapping:
        fields = _Mapping()
        fields.lines = {}
        last: tuple[str, Any] | None = None  # the previous key, and the event that ended its value
        while type(event := next(self.events)) is not MappingEndEvent:
            if type(event) not in (ScalarEvent, AliasEvent) or not isinstance(key := self.node(event, at), str):
                self.stop(at, "a key must be a word", _line(event))
            value = self.node(given := next(self.events), (*at, key))
            if value is None and isinstance(given, ScalarEvent) and not given.value:
                if self.after(event).lstrip().startswith(":"):
                    self.catch_comment(event, (*at, key))
                elif last and _split_at_comma(last[1], event) and len(str(fields[last[0]])) < _LONGEST_JOINED:
                    fields[last[0]], last = f"{fields[last[0]]},{key}", (last[0], event)
                    continue
            last = key, given
            if key in fields:
                message = f"is repeated; it was first given on line {fields.lines[key]}"
                self.problems.append(Problem(field_path((*at, key)), message, _line(event), self.file))
            else:
                fields[key := self.keys.setdefault(key, key)], fields.lines[key] = value, _line(event)
        if "<<" in fields:
            self.merge(fields, at)
        return fields

    @cached_property
    def lines(self) -> list[str]:
        """The lines of the text, split where YAML counts a line break."""
        return re.split("\r\n|[\r\n\x85\u2028\u2029]", self.text)

    def after(self, event: Any) -> str:
        """Gives the text that follows an event on its line, up to `_LONGEST_JOINED` characters."""
        line, column = event.end_mark.line, event.end_mark.column
        return self.lines[line][column : column + _LONGEST_JOINED] if line < len(self.lines) else ""

    def catch_comment(self, key: Any, at: Location) -> None:
        """Finds a value such as `#5 @ 48`, which YAML took as a comment, after a key that was left empty."""
        after, below = self.after(key), "".join(self.lines[key.end_mark.line + 1 : key.end_mark.line + 2])
        if after.strip() == ":" and below[: key.start_mark.column + 1].isspace():
            after += below  # a value may stand alone on the next line, indented further
        if found := _COMMENTED_OUT.match(after):
            value = re.split(r"\s#(?![0-9])", found[1][:60])[0].strip().replace("'", "''")
            message = f"is empty, since YAML takes # as the start of a comment; the value needs quotes, as in '{value}'"
            self.commented_out.append(Problem(field_path(at), message, _line(key), self.file))

    def merge(self, fields: _Mapping, at: Location) -> None:
        sources, line = fields.pop("<<"), fields.lines.pop("<<")
        for source in sources if isinstance(sources, list) else [sources]:
            if not isinstance(source, _Mapping):
                self.stop(at, "<< merges mappings only", line)
            for key, value in source.items():
                if key not in fields:
                    fields[key], fields.lines[key] = value, source.lines[key]


def _split_at_comma(value: Any, key: Any) -> bool:
    """Tells whether a value and the empty key after it are one number, as in `{fm: 1,500 psi}`."""
    return (
        all(isinstance(each, ScalarEvent) and not each.style for each in (value, key))
        and value.value[-1:].isdigit()
        and key.value[:1].isdigit()
        and (value.end_mark.line, value.end_mark.column + 1) == (key.start_mark.line, key.start_mark.column)
    )


def _line(event: Any) -> int:
    line: int = event.start_mark.line
    return line + 1
