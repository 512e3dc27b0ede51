"""Defines the unknown value, and comparisons that do not depend on the unit in which a number was typed."""

import math
import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Literal

from bondbeam_rules.solvers.interface import Message

Obstacle = Literal["fail", "unsupported", "missing_data", "needs_review"]

GRAVITY: dict[Obstacle, int] = {"needs_review": 1, "missing_data": 2, "unsupported": 3, "fail": 4}
"""The rank of each status. A value that rests on several unknowns takes the status of the gravest."""
TOLERANCE = 1e-9
"""The relative difference within which numbers are equal. It absorbs only the rounding of a unit conversion."""


@dataclass(slots=True, unsafe_hash=True)  # never changed, but a frozen one takes three times as long to make
class Unknown:
    """A stand-in for a value that could not be found. It passes through whatever is calculated from it."""

    status: Obstacle
    reasons: tuple[Message, ...] = ()
    missing: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        raise TypeError("an unknown is neither true nor false")


def unsupported(reason: str, *quantities: tuple[float, str]) -> Unknown:
    return Unknown("unsupported", (Message(reason, quantities),))


def unknown_among(values: Iterable[Any]) -> Unknown | None:
    """Merges the unknowns among some values into one, with the gravest one's reasons and every absent field."""
    found = [value for value in values if type(value) is Unknown]
    if len(found) < 2:
        return found[0] if found else None
    status = found[0].status
    reasons: list[Message] = []
    missing: list[str] = []
    for each in found:
        if GRAVITY[each.status] > GRAVITY[status]:
            status, reasons = each.status, []
        if each.status == status:
            reasons += each.reasons
        missing += each.missing
    return Unknown(status, tuple(dict.fromkeys(reasons)) if reasons else (), tuple(dict.fromkeys(missing)))


def same(left: float, right: float) -> bool:
    return math.isclose(left, right, rel_tol=TOLERANCE)


NUMBER_TESTS: dict[str, Callable[[Any, Any], bool]] = {
    "==": same,
    "!=": lambda a, b: not same(a, b),
    "<": lambda a, b: a < b and not same(a, b),
    ">": lambda a, b: a > b and not same(a, b),
    "<=": lambda a, b: a < b or same(a, b),
    ">=": lambda a, b: a > b or same(a, b),
}
WORD_TESTS: dict[str, Callable[[Any, Any], bool]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "in": lambda a, b: a in b,
    "not in": lambda a, b: a not in b,
}
