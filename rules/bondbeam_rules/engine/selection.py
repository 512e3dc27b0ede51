"""Decides which checks apply, and explains each that does not.

Hazard and classes are definitions, so they are worked out first. Their values make one flat fact, and durable-rules
fires the checks whose conditions hold. It says nothing of the others, so the explainer finds the false condition or the
absent fact. Any disagreement between the two is an internal error. Without durable-rules, the explainer selects alone.
"""

import math
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING

from bondbeam_rules.engine.cells import Way
from bondbeam_rules.engine.evaluate import durable
from bondbeam_rules.engine.frames import Frame
from bondbeam_rules.engine.tiering import Quick
from bondbeam_rules.language.rules import Check
from bondbeam_rules.language.terms import Term
from bondbeam_rules.language.values import NUMBER_TESTS, Unknown, same

if TYPE_CHECKING:
    from bondbeam_rules.engine.program import Program


class SelectionError(RuntimeError):
    """durable-rules and the explainer disagree. No report is better than a wrong one."""


Selection = tuple[tuple[bool | None, Way], ...]
"""For each check, whether it applies, or None where that is unknown; and the conditions that say it does not."""

_KEPT = 500


class _Fork:
    """A condition, and what follows from each of its three values: the next condition to try, or the selection."""

    __slots__ = ("condition", "then")

    def __init__(self, condition: Quick) -> None:
        self.condition = condition
        self.then: dict[bool | None, _Fork | Selection] = {}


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
    """For checks of one code whose conditions have one scope, and that fit in one ruleset.

    A selection is kept, and serves again wherever the same conditions have the same truth.
    """

    def __init__(self, checks: Sequence[Check], use_durable: bool, program: "Program") -> None:
        self.checks, self._program = checks, program
        self._attributes: dict[str, _Attribute] = {}
        self._ruleset = None
        if use_durable:
            self._rules = [[self._test(condition.term) for condition in check.when] for check in checks]
            self._ruleset = durable.Ruleset(self._rules)
        self._start: dict[bool | None, _Fork | Selection] = {}
        self._kept = 0

    def _test(self, term: Term) -> durable.Test:
        """A comparison with a literal goes to durable-rules as it is. Any other condition goes as its truth."""
        subject, operator, literal = term, "==", True
        if term.operator == "not":
            subject, literal = term.operands[0], False
        elif term.operator in NUMBER_TESTS and term.operands[1].literal is not None:
            subject, operator, literal = term.operands[0], term.operator, term.operands[1].literal
        return self._attributes.setdefault(subject.text, _Attribute(len(self._attributes), subject)).test(
            operator, literal
        )

    def _fact(self, frame: Frame, selection: Selection) -> tuple[durable.Atom | None, ...]:
        """What only follows a false condition is left out. It could fire nothing, and may be costly to work out."""
        atoms: list[durable.Atom | None] = [None] * len(self._attributes)
        attributes, needed = list(self._attributes.values()), set[int]()
        for check, tests, (applies, way) in zip(self.checks, self._rules, selection, strict=True):
            reached = check.when.index(way.conditions[0]) + 1 if applies is False else len(tests)
            needed.update(test.attribute for test in tests[:reached])
        for index in needed:
            if not isinstance(value := attributes[index].term.evaluate(frame), Unknown):
                atoms[index] = attributes[index].atom(value)
        return tuple(atoms)

    def select(self, frame: Frame) -> Selection:
        found = self._start.get(None)
        while type(found) is _Fork:
            truth = found.condition.run(frame)
            found = found.then.get(None if type(truth) is Unknown else truth)
        return found if type(found) is tuple else self._afresh(frame)

    def _afresh(self, frame: Frame) -> Selection:
        tried: dict[str, tuple[Term, bool | None]] = {}
        selection = tuple(self._explain(check, frame, tried) for check in self.checks)
        if self._ruleset:
            fired = self._ruleset.fired(self._fact(frame, selection))
            for index, check in enumerate(self.checks):
                if (index in fired) != (selection[index][0] is True):
                    raise SelectionError(f"the rule engine and its explainer disagree on whether {check.name} applies")
        if self._kept >= _KEPT:
            self._start, self._kept = {}, 0
        then, last = self._start, None
        for term, truth in tried.values():
            fork = then.get(last) or then.setdefault(last, _Fork(self._program.quick(term)))
            assert isinstance(fork, _Fork)
            then, last = fork.then, truth
        then[last], self._kept = selection, self._kept + 1
        return selection

    def _explain(
        self, check: Check, frame: Frame, tried: dict[str, tuple[Term, bool | None]]
    ) -> tuple[bool | None, Way]:
        undecided = []
        for condition in check.when:
            if condition.text not in tried:
                truth = condition.term.evaluate(frame)
                tried[condition.text] = condition.term, None if isinstance(truth, Unknown) else truth
            if (truth := tried[condition.text][1]) is False:
                return False, self._program.way(check, None, (condition,))
            if truth is None:
                undecided.append(condition)
        return None if undecided else True, self._program.way(check, None, tuple(undecided))


def selectors(checks: Sequence[Check], use_durable: bool, program: "Program") -> dict[Check, Selector]:
    """The selector of each check of one code."""
    groups: dict[object, list[list[Check]]] = {}
    for check in checks:
        batches = groups.setdefault(check.when_scope, [[]])
        conditions = sum(len(each.when) for each in (*batches[-1], check))
        if len(batches[-1]) == durable.MAX_RULES or conditions >= durable.MAX_ATTRIBUTES:
            batches.append([])
        batches[-1].append(check)
    made = [Selector(batch, use_durable, program) for batches in groups.values() for batch in batches]
    return {check: selector for selector in made for check in selector.checks}
