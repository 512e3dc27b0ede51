"""What a solver takes and gives. All numbers are in internal units; a unit's name says how to show one."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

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
    """A solver that is called for a wall or a building. `run` takes the arguments of many calls, and answers each."""

    parameters: Mapping[str, Kind]
    result: Kind
    run: Run


Arguments = Mapping[str, NDArray[Any]]
"""Each parameter's value in every call. The arrays have one length, of at least one, and are not to be written to.

Numbers are floats, and flags are booleans. Words, lists (as tuples) and records (as a `Solution`) are objects. Calls
that have the same record have the same object.
"""


class Solutions(NamedTuple):
    """The records that many calls give: an array for each part, and the working of the call at a given index."""

    parts: Mapping[str, NDArray[np.float64]]
    sheets: Callable[[int], Sequence[Sheet]]


class Answers(NamedTuple):
    """The value of every call, and the refusals by the index of their call. A refused call's value is never read."""

    values: NDArray[np.float64] | Solutions
    refusals: Mapping[int, Refusal]


@dataclass(frozen=True, eq=False)
class ColumnSolver:
    """A solver that is called for each load case or storey, and so takes and gives arrays.

    No bit of a call's answer may depend on the other calls. Its records have no `payload`.
    """

    parameters: Mapping[str, Kind]
    result: Kind
    solve: Callable[[Arguments], Answers]

    def run(self, calls: Sequence[Mapping[str, Any]]) -> Sequence[Any]:
        """Answers calls that are given one by one."""
        types = {"number": float, "flag": bool}
        values, refusals = self.solve(
            {
                name: np.fromiter((call[name] for call in calls), types.get(kind.shape, object), len(calls))
                for name, kind in self.parameters.items()
            }
        )
        found = [solution_at(values, at) for at in range(len(calls))] if type(values) is Solutions else values.tolist()  # type: ignore[union-attr]
        return [refusals.get(at, value) for at, value in enumerate(found)]


def solution_at(solutions: Solutions, call: int) -> Solution:
    parts = {name: values.item(call) for name, values in solutions.parts.items()}
    return Solution(parts, lambda: solutions.sheets(call))
