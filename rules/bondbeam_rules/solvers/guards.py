"""Makes solvers out of functions, so that every call gets either a finite answer or a refusal.

A solver is handed calls whose answers no rule will read, and their arguments may describe no real wall. It must not
raise on them. Nor may it take or give a NaN, which comparisons and `max` pass over in silence.
"""

from collections.abc import Callable, Mapping, Sequence
from math import isfinite, isnan
from typing import Any

import numpy as np

from bondbeam_rules.solvers.interface import (
    Answers,
    Arguments,
    ColumnSolver,
    Kind,
    Message,
    Refusal,
    Solution,
    Solutions,
    Solver,
)

NOT_A_NUMBER = "one of its values is not a number"
OUT_OF_RANGE = "its values are too large or too small to work with"


def unsupported(words: str, cause: object) -> Refusal:
    return Refusal("unsupported", Message(f"{words}: {cause}."))


def row_solver(
    function: Callable[..., Any], parameters: Mapping[str, Kind], result: Kind, fault: type[Exception], words: str
) -> Solver:
    """Runs a function for each call. A `fault` makes the call unsupported, with `words` before the cause."""
    numbers = [name for name, kind in parameters.items() if kind.shape == "number"]
    lists = [name for name, kind in parameters.items() if _is_list_of_numbers(kind)]

    def answer(call: Mapping[str, Any]) -> Any:
        given = [call[name] for name in numbers]
        for name in lists:
            given += call[name]
        if any(map(isnan, given)):
            return unsupported(words, NOT_A_NUMBER)
        try:
            found = function(**call)
        except fault as error:
            return unsupported(words, error)
        except (ArithmeticError, ValueError):  # `math` and numpy's linear algebra raise ValueError outside their domain
            return unsupported(words, OUT_OF_RANGE)
        return found if _is_finite(found) else unsupported(words, OUT_OF_RANGE)

    def run(calls: Sequence[Mapping[str, Any]]) -> Sequence[Any]:
        with np.errstate(all="raise", under="ignore"):
            return [answer(call) for call in calls]

    return Solver(parameters, result, run)


def _is_list_of_numbers(kind: Kind) -> bool:
    return kind.shape == "list" and kind.item is not None and kind.item.shape == "number"


def _is_finite(answer: object) -> bool:
    if type(answer) is Solution:
        return all(map(isfinite, answer.parts.values()))
    if type(answer) is tuple:
        return all(map(isfinite, answer))
    return not isinstance(answer, float) or isfinite(answer)


def column_solver(
    function: Callable[[Arguments], Answers], parameters: Mapping[str, Kind], result: Kind, words: str
) -> ColumnSolver:
    """Runs a function of arrays, and refuses each call that has a NaN or that it leaves without a finite answer."""
    numbers = [name for name, kind in parameters.items() if kind.shape == "number"]
    not_a_number, out_of_range = unsupported(words, NOT_A_NUMBER), unsupported(words, OUT_OF_RANGE)

    def solve(arguments: Arguments) -> Answers:
        with np.errstate(all="ignore"):
            values, own = function(arguments)
        finite = np.isfinite(list(values.parts.values()) if isinstance(values, Solutions) else [values]).all(axis=0)
        unreadable = np.isnan([arguments[name] for name in numbers]).any(axis=0)
        refusals = dict.fromkeys(np.flatnonzero(~finite).tolist(), out_of_range)
        refusals.update(own)
        refusals.update(dict.fromkeys(np.flatnonzero(unreadable).tolist(), not_a_number))
        return Answers(values, refusals)

    return ColumnSolver(parameters, result, solve)
