"""A term as one Python expression, for the usual case: all that it reads is known, and its arithmetic has an answer.

In any other case the expression raises one of `DOUBTS`, and the term's own `evaluate` must give the value. No text of a
pack goes into the source: each of its numbers, words and functions is a constant with a made-up name.
"""

import math
from collections.abc import Callable
from itertools import count
from typing import Any, NoReturn

from bondbeam_rules.language.terms import Call, Term, Use
from bondbeam_rules.language.values import TOLERANCE, Unknown

DOUBTS = (ArithmeticError, AttributeError, ValueError)

_CHAINED = ("+", "-", "*", "/", "**")
_SAME = "isclose({a}, {b}, rel_tol=TOLERANCE)"
_NUMBER_TESTS = {
    "==": "isclose({A}, {B}, rel_tol=TOLERANCE)",
    "!=": "(not isclose({A}, {B}, rel_tol=TOLERANCE))",
    "<": "({A} < {B} and not " + _SAME + ")",
    ">": "({A} > {B} and not " + _SAME + ")",
    "<=": "({A} < {B} or " + _SAME + ")",
    ">=": "({A} > {B} or " + _SAME + ")",
}


def _doubt() -> NoReturn:
    raise ArithmeticError


def _sure(value: Any) -> Any:
    return _doubt() if type(value) is Unknown or value != value else value


def reads(term: Term) -> list[Use]:
    """In the order written."""
    if isinstance(term.form, Use):
        return [term.form]
    return [use for each in (term.form.arguments if term.form else term.operands) for use in reads(each)]


class Inliner:
    """Writes the expressions of one function. `known` gives the source of what a use reads, which raises if unknown."""

    def __init__(self, known: Callable[[Use], str]) -> None:
        self._known, self._serial = known, count()
        self.constants: dict[str, Any] = {
            "DOUBTS": DOUBTS, "TOLERANCE": TOLERANCE, "doubt": _doubt, "sure": _sure, "isclose": math.isclose,
            "power": math.pow,
        }  # fmt: skip

    def name(self, prefix: str = "t") -> str:
        return f"{prefix}{next(self._serial)}"

    def constant(self, value: Any) -> str:
        self.constants[name := self.name("K")] = value
        return name

    def source(self, term: Term) -> str:
        if isinstance(term.form, Use):
            return self._known(term.form)
        if term.form:
            return self._call(term.form)
        if term.operands:
            return "(" + (" or " if term.operator == "or" else " and ").join(map(self.source, term.operands)) + ")"
        return self.constant(term.literal)

    def kept(self, source: str) -> tuple[str, str]:
        """How to write a value for the first time, and after that."""
        return (source, source) if source.isidentifier() else (f"({(name := self.name())} := {source})", name)

    def _call(self, call: Call) -> str:
        function, arguments, sign = call
        if sign in _CHAINED:
            first, again = self.kept(self._chain(call))
            return f"({again} if {first} - {again} == 0.0 else doubt())"
        sources = list(map(self.source, arguments))
        if sign == "not":
            return f"(not {sources[0]})"
        if sign == "negative":
            return f"(0.0 - {sources[0]})"
        if sign in ("abs", "sqrt"):
            return f"{self.constant(function)}({sources[0]})"
        if sign.startswith("."):
            first, again = self.kept(f"{sources[0]}.parts[{self.constant(sign[1:])}]")
            return f"({again} if {first} == {again} else doubt())"
        if sign in ("min", "max"):
            best = sources[0]
            for source in sources[1:]:
                (first, a), (second, b) = self.kept(best), self.kept(source)
                best = f"({b} if {first} {'>' if sign == 'min' else '<'} {second} else {a})"
            return best
        if sign in _NUMBER_TESTS and arguments[0].type.shape == "number":
            (first, a), (second, b) = map(self.kept, sources)
            return _NUMBER_TESTS[sign].format(A=first, B=second, a=a, b=b)
        if sign in ("==", "!=", "in", "not in") and arguments[0].type.shape == "text":
            return f"({sources[0]} {sign} {sources[1]})"
        return f"sure({self.constant(function)}({', '.join(sources)}))"

    def _chain(self, call: Call) -> str:
        """An infinity or a NaN survives a sum, a product or a dividend, so those are tested only at the end."""
        left, right = (
            self._chain(each.form)
            if survives and isinstance(each.form, Call) and each.form.sign in _CHAINED
            else self.source(each)
            for each, survives in zip(call.arguments, (call.sign != "**", call.sign in ("+", "-", "*")), strict=True)
        )
        return f"power({left}, {right})" if call.sign == "**" else f"({left} {call.sign} {right})"
