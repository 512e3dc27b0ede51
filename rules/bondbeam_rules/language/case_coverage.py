"""Proves, when a pack loads, that exactly one case of a rule applies whatever the facts.

Each thing that the conditions ask about is a variable with a few telling values: a flag's two, a text's choices, the
numbers on and around each written limit, or the three orders of two expressions. Every combination is tried.
"""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise, product
from typing import Any

from bondbeam_rules.language.terms import Expression, Term
from bondbeam_rules.language.types import LanguageError
from bondbeam_rules.language.values import NUMBER_TESTS, WORD_TESTS

MAX_COMBINATIONS = 20_000

_Test = Callable[[dict[str, Any]], bool]


def check_partition(cases: Sequence[Sequence[Expression]]) -> None:
    variables = _Variables()
    tests = [_all_of([variables.test(condition.term) for condition in case]) for case in cases]
    domains = variables.domains()
    if math.prod(map(len, domains.values())) > MAX_COMBINATIONS:
        raise LanguageError(
            "its cases ask about too many things at once; give some conditions definitions of their own"
        )
    for combination in product(*domains.values()):
        values = dict(zip(domains, combination, strict=True))
        applying = [str(number) for number, applies in enumerate(tests, 1) if applies(values)]
        if len(applying) != 1:
            fault = f"cases {' and '.join(applying)} apply together" if applying else "no case applies"
            where = " and ".join(domains[name][value] for name, value in values.items())
            raise LanguageError(f"{fault} when {where}" if where else fault)


def _all_of(tests: Sequence[_Test]) -> _Test:
    return tests[0] if len(tests) == 1 else lambda values: all(test(values) for test in tests)


class _Variables:
    def __init__(self) -> None:
        self.listed: dict[str, dict[Any, str]] = {}  # each variable's values, with a description of each
        self.limits: dict[str, dict[float, str]] = {}  # the limits on each number, as they were written

    def test(self, term: Term) -> _Test:
        if term.operation in ("and", "or", "not"):
            parts = [self.test(operand) for operand in term.operands]
            if term.operation == "not":
                return lambda values: not parts[0](values)
            return _all_of(parts) if term.operation == "and" else lambda values: any(part(values) for part in parts)
        if term.is_condition:
            (left, right), sign = term.operands, term.operation
            if left.type.shape == "number" and sign in NUMBER_TESTS:
                return self.number(left, sign, right)
            if left.type.shape == "text" and right.literal is not None:
                choices = self.listed.setdefault(left.text, {})
                choices |= {
                    word: f'{left.text} is "{word}"'
                    for word in sorted(left.type.choices or right.type.element.choices or ())
                }
                if left.type.choices is None:
                    choices[None] = f"{left.text} is anything else"
                return lambda values: WORD_TESTS[sign](values[left.text], right.literal)
        self.listed[term.text] = {True: f"{term.text} is true", False: f"{term.text} is false"}
        return lambda values: values[term.text]

    def number(self, left: Term, sign: str, right: Term) -> _Test:
        if right.literal is not None:
            self.limits.setdefault(left.text, {})[right.literal] = right.text
            return lambda values: NUMBER_TESTS[sign](values[left.text], right.literal)
        name = f"{left.text} against {right.text}"
        self.listed[name] = {order: f"{left.text} {is_} {right.text}" for order, is_ in enumerate(("<", "==", ">"), -1)}
        return lambda values: NUMBER_TESTS[sign](values[name], 0)

    def domains(self) -> dict[str, dict[Any, str]]:
        domains = dict(self.listed)
        for name, limits in self.limits.items():
            low, high = min(limits), max(limits)
            domains[name] = {
                low - abs(low) - 1: f"{name} < {limits[low]}",
                high + abs(high) + 1: f"{name} > {limits[high]}",
                **{limit: f"{name} == {text}" for limit, text in limits.items()},
                **{(a + b) / 2: f"{limits[a]} < {name} < {limits[b]}" for a, b in pairwise(sorted(limits))},
            }
        return domains
