"""What a solver takes and gives. All numbers are in internal units; a unit's name says how to show one."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

Run = Callable[[Sequence[Mapping[str, Any]]], Sequence[Any]]


class Message(NamedTuple):
    """Text whose `{}` places take quantities, so that each report can show them in its own units."""

    text: str
    quantities: tuple[tuple[float, str], ...] = ()


@dataclass(frozen=True)
class Sheet:
    """A table of working. `columns` maps each heading to its unit."""

    title: Message
    columns: Mapping[str, str]
    rows: Sequence[tuple[str, Sequence[float]]]


@dataclass(slots=True)
class Solution:
    """A value with named parts. Its `sheets` are worked out only if the step is traced."""

    parts: Mapping[str, float]
    sheets: Callable[[], Sequence[Sheet]]
    payload: Any = None


@dataclass(frozen=True)
class Refusal:
    """The solver has no answer, and every check that needs one takes this status."""

    status: Literal["fail", "unsupported"]
    reason: Message


@dataclass(frozen=True)
class Kind:
    """The type of an argument or a result. A record has a name, and `parts` that map to their units."""

    shape: Literal["number", "flag", "text", "list", "table", "record"]
    unit: str = ""
    name: str = ""
    parts: Mapping[str, str] = field(default_factory=dict)
    key: "Kind | None" = None
    item: "Kind | None" = None


def many(item: Kind) -> Kind:
    return Kind("list", item=item)


def number(unit: str = "") -> Kind:
    return Kind("number", unit)


@dataclass(frozen=True, eq=False)
class Solver:
    """`run` takes the arguments of many calls at once, such as all load cases of a wall, and answers each."""

    parameters: Mapping[str, Kind]
    result: Kind
    run: Run


def one_by_one(function: Callable[..., Any], fault: type[Exception], words: str) -> Run:
    """Runs a function for each call. A `fault` makes the call unsupported, with `words` before the cause."""

    def answer(arguments: Mapping[str, Any]) -> Any:
        try:
            return function(**arguments)
        except fault as error:
            return Refusal("unsupported", Message(f"{words}: {error}."))

    return lambda calls: [answer(arguments) for arguments in calls]
