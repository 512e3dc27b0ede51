"""How terms combine at run time. An unknown operand, or arithmetic with no answer, gives an unknown."""

import math
from collections.abc import Callable, Sequence
from itertools import repeat
from operator import methodcaller
from typing import Any

from bondbeam_rules.language.terms import Call, Context, Term, Use
from bondbeam_rules.language.types import Type
from bondbeam_rules.language.values import NUMBER_TESTS, WORD_TESTS, Unknown, settle, unknown_among, unsupported

Evaluate = Callable[[Context], Any]


def reading(text: str, kind: Type, use: Use) -> Term:
    return Term(text, kind, methodcaller("read", use), form=use)


def applied(text: str, kind: Type, function: Callable[..., Any], operands: Sequence[Term], sign: str = "") -> Term:
    evaluators = [operand.evaluate for operand in operands]

    def evaluate(context: Context) -> Any:
        values = [each(context) for each in evaluators]
        for value in values:
            if type(value) is Unknown:
                return unknown_among(values)
        try:
            result = function(*values)
        except ZeroDivisionError:
            return unsupported(f"{text} divides by zero.")
        except (ArithmeticError, ValueError):
            result = math.nan
        return unsupported(f"{text} has no value for these inputs.") if result != result else result

    kept = (sign, tuple(operands)) if sign == "not" or sign in NUMBER_TESTS or sign in WORD_TESTS else ("", ())
    return Term(text, kind, evaluate, None, *kept, form=Call(function, tuple(operands), sign))


def finite(function: Callable[[float, float], float]) -> Callable[[float, float], float]:
    def checked(left: float, right: float) -> float:
        if not math.isfinite(result := function(left, right)):
            raise OverflowError
        return result

    return checked


def itemwise(function: Callable[[float, float], Any]) -> Callable[[Any, Any], tuple[Any, ...]]:
    """For two lists of one length, or a list and a number."""

    def each(left: Any, right: Any) -> tuple[Any, ...]:
        size = len(left if isinstance(left, tuple) else right)
        sides = (side if isinstance(side, tuple) else repeat(side, size) for side in (left, right))
        return tuple(function(a, b) for a, b in zip(*sides, strict=True))

    return each


def logical(operands: Sequence[Term], decisive: bool) -> Evaluate:
    evaluators = [operand.evaluate for operand in operands]

    def evaluate(context: Context) -> Any:
        values = []
        for each in evaluators:
            if (value := each(context)) is decisive:
                return decisive
            values.append(value)
        return settle(values, decisive)

    return evaluate
