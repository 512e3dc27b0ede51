"""What a piece of advice says, apart from any format, and how plain text lays that out."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from bondbeam.reports.layout import amount, heading, table, wrapped
from bondbeam_rules.engine.report import Step

if TYPE_CHECKING:
    from bondbeam.reports.figures import Figure


@dataclass(frozen=True)
class Sentence:
    text: str
    lead: str = ""
    """The words that come before `text`, and stand out."""
    tone: Literal["plain", "opening", "failure", "warning", "note", "reason"] = "plain"
    """The way that the sentence is set. An `opening` starts a new thought, and a `reason` goes beneath its subject."""


@dataclass(frozen=True)
class Table:
    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    right: Sequence[int]
    """The indexes of the columns of numbers, which are set flush right."""
    of_walls: bool = False
    """Whether each row starts with the id of a wall that has a topic."""


@dataclass(frozen=True)
class Changes:
    rows: Sequence[Sequence[str]]
    """A row for each changed field: its path, its present value, and the value suggested."""
    head = ("Field of the project", "As it is", "Changed to")


@dataclass(frozen=True)
class Equation:
    step: Step
    sides: Sequence[str]
    """The expressions that the step's name equals, printed before its value."""
    where: str


@dataclass(frozen=True)
class Plot:
    figure: "Figure"


@dataclass(frozen=True)
class Group:
    kind: Literal["option", "blocked", "working", "list"]
    title: str
    passages: Sequence["Passage"]


@dataclass(frozen=True)
class Pair:
    """Two runs of passages that are set side by side, where there is room."""

    first: Sequence["Passage"]
    second: Sequence["Passage"]


Passage = Sentence | Table | Changes | Equation | Plot | Group | Pair
"""Any one part of a piece of advice, which plain text, HTML and PDF each lay out in their own way."""


@dataclass(frozen=True)
class Topic:
    title: str
    passages: Sequence[Passage]
    wall: str | None = None


def topic_lines(topics: Iterable[Topic], indent: int = 0) -> Iterator[str]:
    for topic in topics:
        yield from (*heading(topic.title), *passage_lines(topic.passages, indent))


def passage_lines(passages: Iterable[Passage], indent: int = 0) -> Iterator[str]:
    """Lays out passages as lines of plain text, leaving out the plots."""
    for each in passages:
        match each:
            case Sentence(text, lead, tone):
                yield from [""] * (tone == "opening")
                yield from wrapped(f"{lead} {text}".strip(), indent + 2 * (tone == "reason"), 2 * bool(lead))
            case Table(head, rows, right, _):
                yield from ("", *table([head, *rows], indent, right))
            case Changes(rows):
                yield from table([(path, _short(old), "->", _short(new)) for path, old, new in rows], indent or 2)
            case Equation(step, sides, where):
                line = " = ".join([step.name, *sides, amount(step.value, step.unit)])
                yield from wrapped(line + f", where {where}" * bool(where) + ("" if sides else _title(step)), indent, 4)
            case Group(kind, title, inner):
                deeper = 3 if kind in ("option", "blocked") else 2
                yield from ("", *wrapped(title, indent), *passage_lines(inner, indent + deeper))
            case Pair(first, second):
                yield from passage_lines([*first, *second], indent)


def _title(step: Step) -> str:
    return f" ({step.title.lower()})"


def _short(value: str) -> str:
    return value if len(value) <= 32 else f"{value[:29]}..."
