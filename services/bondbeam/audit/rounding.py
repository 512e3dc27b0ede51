"""Decides which differences between a saved number and a new run's are explained by rounding alone."""

import math
import re
from collections.abc import Iterable

from bondbeam_rules.engine.report.display import DIGITS, STORED_DIGITS, figure

RELATIVE = 1e-7
"""Two numbers this close, relatively, are the same."""
ZERO = 1e-12
"""Less than this share of the largest value in its unit is what rounding leaves of a zero."""
LARGEST_ZERO = 1e-6
"""No zero's remains are larger than this in any unit, so that one huge value cannot turn the others into zeros."""
CANCELLED = 1e-5
"""This is the most, relatively, that a small difference of large numbers may move by a zero's worth."""

_QUANTITY = re.compile(
    r"""((?:(?<![\w.)])-)?(?<![\w.])[0-9]+(?:\.[0-9]+)?(?:e[-+][0-9]+)?(?!\w|\.[0-9]))  # not in W1 or 7.10.2
        ((?:[ ][A-Za-z]+(?:\^[0-9])?(?:[*/][A-Za-z]+(?:\^[0-9])?)*)?)                   # its unit, or the next word
    """,
    re.VERBOSE,
)


class Tolerance:
    """Judges the differences of one report. Give it every stored number that differs before any text.

    `values` are the new run's, each with its unit, so a saved report cannot widen its own tolerance.
    `stated` is the project's text, whose numbers no calculation made.
    """

    def __init__(self, values: Iterable[tuple[float, str]], stated: str) -> None:
        self._stated = stated
        self._largest: dict[str, float] = {}
        for value, unit in values:
            if unit:
                self._largest[unit] = max(self._largest.get(unit, 1.0), abs(value))
        self._flips: set[tuple[str, str, str]] = set()
        """It holds how text shows a saved number and the new run's, where they lie on either side of a last digit."""

    def same_number(self, saved: float, fresh: float, unit: str, *, calculated: bool = True) -> bool:
        """Says whether two numbers differ only by rounding. Only a calculated number can be a zero's remains."""
        same = close(saved, fresh, self._zero(unit) if calculated else 0.0)
        if same and (old := figure(abs(saved))) != (new := figure(abs(fresh))):
            self._flips.add((old, new, unit))
        return same

    def same_text(self, saved: str, fresh: str) -> bool:
        """Says whether the words are the same, and each number differs by no more than rounding."""
        old, new = _QUANTITY.split(saved), _QUANTITY.split(fresh)  # words, a number, its unit, words, and so on
        if len(old) != len(new):
            return False
        for at in range(1, len(old), 3):
            if old[at] != new[at] and not self._same_figure(old[at], new[at], new[at + 1].strip()):
                return False
            if old[at].startswith("-") != new[at].startswith("-"):
                _drop_brackets(*((old, new) if old[at].startswith("-") else (new, old)), at)
        return (old[0::3], old[2::3]) == (new[0::3], new[2::3])

    def _same_figure(self, saved: str, fresh: str, word: str) -> bool:
        """A last digit of five can be one part in 10,000, so it may differ only if the stored numbers show why."""
        unit, old, new = word if word in self._largest else "", float(saved), float(fresh)
        if not math.isfinite(old) or saved not in (figure(old, DIGITS), figure(old, STORED_DIGITS)):
            return False
        if max(abs(old), abs(new)) < self._zero(unit):
            return True
        if old * new > 0 and (saved.lstrip("-"), fresh.lstrip("-"), unit) in self._flips:
            return True
        return close(old, new) and fresh not in self._stated

    def _zero(self, unit: str) -> float:
        return min(ZERO * self._largest.get(unit, 1.0), LARGEST_ZERO)


def close(saved: float, fresh: float, zero: float = 0.0) -> bool:
    """Says whether two numbers differ only by rounding. Below `zero`, a number is only the remains of a zero."""
    if max(abs(saved), abs(fresh)) < zero or math.isclose(saved, fresh, rel_tol=RELATIVE):
        return True
    return abs(saved - fresh) < zero and math.isclose(saved, fresh, rel_tol=CANCELLED)


def _drop_brackets(negative: list[str], other: list[str], at: int) -> None:
    """A formula puts brackets around a negative number, and a zero's remains can have either sign."""
    if negative[at - 1] == other[at - 1] + "(" and negative[at + 2].startswith(")"):
        negative[at - 1], negative[at + 2] = other[at - 1], negative[at + 2][1:]
