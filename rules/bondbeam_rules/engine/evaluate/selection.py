"""Decides which checks apply.

The values that the checks' conditions compare make one flat fact, and durable-rules fires the checks whose conditions
hold. It is asked once for each distinct pattern of truths among the rows. It says nothing of a check that does not
fire, so the evaluator also works out each condition, which tells a false one from an absent fact. Any disagreement
between the two is an internal error. Without durable-rules, the evaluator selects alone.
"""

import math
import sys
from collections.abc import Sequence

from bondbeam_rules.engine.evaluate import durable
from bondbeam_rules.engine.evaluate.columns import Column, at, distinct
from bondbeam_rules.engine.evaluate.definitions import Evaluator
from bondbeam_rules.engine.evaluate.truth import TRUE, Truths
from bondbeam_rules.language.rules import Check
from bondbeam_rules.language.terms import Expression, Term
from bondbeam_rules.language.values import NUMBER_TESTS, same

_KEPT_PATTERNS = 2000


class SelectionError(RuntimeError):
    """durable-rules and the evaluator disagree. No report is better than a wrong one."""


class _Attribute:
    """One field of the flat fact: a term, and the literals that it is compared with."""

    def __init__(self, index: int, term: Term) -> None:
        self.index, self.term = index, term
        self.literals: list[float | str | bool] = []

    def test(self, operator: str, literal: float | str | bool) -> durable.Test:
        if literal not in self.literals:
            self.literals.append(literal)
        return durable.Test(self.index, operator, self.atom(literal))

    def atom(self, value: float | str | bool) -> durable.Atom:
        if self.term.type.shape != "number":
            return f"w{self.literals.index(value)}" if value in self.literals else "other"
        number = float(value)  # durable-rules compares exactly, so a number that is on a limit is put exactly there
        limit = next((float(each) for each in self.literals if same(number, float(each))), number)
        return limit + 0.0 if math.isfinite(limit) else math.copysign(sys.float_info.max, limit)


class Selector:
    """Selects among checks of one code whose conditions have one scope, and that fit in one ruleset."""

    def __init__(self, checks: Sequence[Check], use_durable: bool) -> None:
        self.checks, self._scope = checks, checks[0].when_scope
        self._attributes: dict[str, _Attribute] = {}
        self._tests = {condition: self._test(condition.term) for check in checks for condition in check.when}
        rules = [[self._tests[condition] for condition in check.when] for check in checks]
        self._ruleset = durable.Ruleset(rules) if use_durable else None
        self._fired: dict[tuple[int | None, ...], frozenset[Check]] = {}
        """The checks that fired for each pattern of truths. A later project with that pattern need not ask again."""

    def _test(self, term: Term) -> durable.Test:
        """A comparison with a literal goes to durable-rules as it is. Any other condition goes as its truth."""
        subject, operator, literal = term, "==", True
        if term.operation == "not":
            subject, literal = term.operands[0], False
        elif term.operation in NUMBER_TESTS and term.operands[1].literal is not None:
            subject, operator, literal = term.operands[0], term.operation, term.operands[1].literal
        attribute = self._attributes.setdefault(subject.text, _Attribute(len(self._attributes), subject))
        return attribute.test(operator, literal)

    def select(self, evaluator: Evaluator, wanted: Sequence[Check]) -> dict[Check, Truths]:
        """Gives whether each wanted check applies, in every row of the scope of its conditions."""
        applies = {check: evaluator.all_of(check.when, self._scope) for check in wanted}
        if self._ruleset:
            reached = (each for check in wanted for each in evaluator.reached(check.when, self._scope))
            truths = {each: evaluator.truth(each, self._scope) for each in reached}
            values: dict[int, Column] = {}
            for row in distinct(list(truths.values()))[0]:
                fired = self._fire(evaluator, truths, values, row)
                for check, truth in applies.items():
                    if (check in fired) != (at(truth, row) == TRUE):
                        raise SelectionError(
                            f"durable-rules and the evaluator disagree on whether {check.name} applies"
                        )
        return applies

    def _fire(
        self, evaluator: Evaluator, truths: dict[Expression, Truths], values: dict[int, Column], row: int
    ) -> frozenset[Check]:
        """`values` keeps the column of each attribute, for the other rows."""
        pattern = tuple([at(truths[each], row) if each in truths else None for each in self._tests])
        if (fired := self._fired.get(pattern)) is None:
            attributes, atoms = (
                list(self._attributes.values()),
                list[durable.Atom | None]([None] * len(self._attributes)),
            )
            for index in {self._tests[condition].attribute for condition in truths}:
                if index not in values:
                    values[index] = evaluator.evaluate(attributes[index].term, self._scope)
                if values[index].known(row):
                    atoms[index] = attributes[index].atom(at(values[index].values, row))
            assert self._ruleset
            if len(self._fired) >= _KEPT_PATTERNS:
                self._fired = {}
            numbers = self._ruleset.fired(atoms)
            fired = self._fired[pattern] = frozenset(each for n, each in enumerate(self.checks) if n in numbers)
        return fired


def selectors(checks: Sequence[Check], use_durable: bool) -> list[Selector]:
    """Shares the checks of one code among selectors."""
    groups: dict[object, list[list[Check]]] = {}
    for check in checks:
        batches = groups.setdefault(check.when_scope, [[]])
        conditions = sum(len(each.when) for each in (*batches[-1], check))
        if batches[-1] and (len(batches[-1]) == durable.MAX_RULES or conditions >= durable.MAX_ATTRIBUTES):
            batches.append([])
        batches[-1].append(check)
    return [Selector(batch, use_durable) for batches in groups.values() for batch in batches]
