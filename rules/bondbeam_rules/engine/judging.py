"""The status and utilization of one check in each of its cases."""

import math
from collections.abc import Callable, Sequence
from itertools import takewhile
from typing import TYPE_CHECKING, Any

from bondbeam_rules.engine.cells import Basis, Cell, Way
from bondbeam_rules.engine.deriving import choose
from bondbeam_rules.engine.frames import Frame, interned
from bondbeam_rules.engine.report.models import STATUSES, Status
from bondbeam_rules.engine.selection import Selection, Selector
from bondbeam_rules.engine.tiering import Function, tiered
from bondbeam_rules.language.rules import Branch, Check
from bondbeam_rules.language.terms import Term
from bondbeam_rules.language.values import Unknown, settle, unknown_among

if TYPE_CHECKING:
    from bondbeam_rules.engine.program import Program

_RANKS = {status: -index for index, status in enumerate(STATUSES)}
_LIMITS = ("<", "<=", ">", ">=")


class Finding:
    """`value` is whether the requirement holds, or why that is unknown.

    `missing` lists absent fields, even where another requirement has already failed.
    """

    __slots__ = ("basis", "frame", "missing", "status", "uses", "utilization", "value", "way")

    def __init__(
        self,
        status: Status,
        utilization: float | None,
        value: bool | Unknown,
        way: Way,
        frame: Frame,
        uses: Sequence[Cell],
        basis: Basis,
        missing: tuple[str, ...] = (),
    ) -> None:
        self.status = status
        self.utilization = utilization
        self.value = value
        self.way = way
        self.frame = frame
        self.uses = uses
        self.basis = basis
        self.missing = missing

    @property
    def open_to_attestation(self) -> bool:
        """Whether the check itself asks a question. One that a definition asks leaves the check unevaluated."""
        branch = self.way.branch
        return self.status == "needs_review" and bool(branch and (self.value is False or not branch.formulas))


def gravity(finding: Finding) -> tuple[int, float]:
    """Greatest for the governing case. Among failures, one with no ratio is the worst."""
    if (utilization := finding.utilization) is None:
        utilization = math.inf if finding.status == "fail" else -math.inf
    return _RANKS[finding.status], utilization


def _found(status: Status, ratio: float | None, value: bool | Unknown, way: Way, frame: Frame, *others: Any) -> Finding:
    unknown = unknown_among([value, *others])
    return Finding(status, ratio, value, way, frame, *way.draw(frame), () if unknown is None else unknown.missing)


def _inapplicable(way: Way, frame: Frame) -> Finding:
    uses, basis = way.draw(frame)
    return Finding("not_applicable", None, False, way, frame, uses, basis)


class Judge:
    """Of one check."""

    _judge: Callable[[Frame], Finding]

    def __init__(self, check: Check, selector: Selector, program: "Program") -> None:
        self.check, self._program = check, program
        self._selector, self._number = selector, selector.checks.index(check)
        self._scope, self._when_scope = interned(check.scope), interned(check.when_scope)
        own = check.scope & {check.subject}
        leading = takewhile(lambda each: each.scope <= own, check.when if own != check.when_scope else ())
        self._leading = [(program.quick(each.term), program.way(check, None, (each,))) for each in leading]
        """One of these that is false of the subject itself is false in every one of its cases."""
        tiered(self._plain, self._written, lambda function: setattr(self, "_judge", function))

    def excluded(self, subject: Frame) -> Finding:
        return _inapplicable(self._program.way(self.check, None, ()), subject)

    def findings(self, subject: Frame, selections: dict[Selector, list[tuple[Frame, Selection]]]) -> list[Finding]:
        """`selections` is the subject's own, and is filled in for its other checks to use."""
        for quick, way in self._leading:
            if quick.run(subject) is False:
                return [_inapplicable(way, subject)]
        selector = self._selector
        findings: list[Finding] = []
        if selector not in selections:
            selections[selector] = [(each, selector.select(each)) for each in subject.cases(self._when_scope)]
        for frame, selection in selections[selector]:
            applies, way = selection[self._number]
            if applies and frame.scope is self._scope:
                findings.append(self._judge(frame))
            elif applies:
                findings += map(self._judge, frame.cases(self._scope))
            elif applies is False:
                findings.append(_inapplicable(way, frame))
            else:
                unknown = unknown_among([each.term.evaluate(frame) for each in way.conditions])
                assert unknown is not None
                findings.append(_found(unknown.status, None, unknown, way, frame))
        return findings

    def _way(self, branch: Branch) -> Way:
        return self._program.way(self.check, branch, (*self.check.when, *branch.when))

    def _plain(self, frame: Frame) -> Finding:
        obstacle, branch, conditions = choose(self.check, frame)
        way = self._way(branch) if branch else self._program.way(self.check, None, conditions)
        terms = [formula.term for formula in way.formulas]
        truths = [term.evaluate(frame) for term in terms]
        value = settle(truths, decisive=False) if obstacle is None else obstacle
        if isinstance(value, Unknown):
            return _found(value.status, None, value, way, frame)
        assert branch
        utilization = _utilization(terms, frame) if self.check.ratio else None
        return _found("pass" if value else _unmet(branch), utilization, value, way, frame, *truths)

    def _written(self) -> Callable[[Frame], Finding]:
        function = Function(self._program, self._scope)
        source = function.inliner.source

        def ratio_of(term: Term) -> str:
            if term.operator == "and":
                return greatest_of(term.operands)
            return f"ratio({', '.join(map(source, _sides(term)))})" if term.operator in _LIMITS else "None"

        def greatest_of(terms: Sequence[Term]) -> str:
            if len(terms) == 1:
                return ratio_of(terms[0])
            return f"greatest([{', '.join(f'({ratio_of(term)}, {source(term)})' for term in terms)}])"

        def taken(branch: Branch) -> None:
            terms = [formula.term for formula in branch.formulas]
            for term in terms:
                function.fetch(term)
            with function.block("try:"):
                function.line(f"value = {' & '.join(map(source, terms))}")
                function.line(f"utilization = {greatest_of(terms) if self.check.ratio else None}")
            function.line("except DOUBTS: return plain(f)")
            status = f"'pass' if value else {function.constant(_unmet(branch))}"
            way, uses, basis = function.drawn_on(self._way(branch))
            function.line(f"return Finding({status}, utilization, value, {way}, f, {uses}, {basis})")

        function.choose(self.check.branches, taken, self._plain)
        return function.compiled(Finding=Finding, plain=self._plain, ratio=_ratio, greatest=_greatest)


def _unmet(branch: Branch) -> Status:
    return "needs_review" if branch.otherwise_review else "fail"


def _sides(term: Term) -> tuple[Term, ...]:
    """The demand, then the capacity."""
    return term.operands[:: 1 if "<" in term.operator else -1]


def _utilization(terms: Sequence[Term], frame: Frame) -> float | None:
    def ratio_of(term: Term) -> float | None:
        if term.operator == "and":
            return _utilization(term.operands, frame)
        sides = [side.evaluate(frame) for side in _sides(term)] if term.operator in _LIMITS else None
        return _ratio(*sides) if sides and unknown_among(sides) is None else None

    return _greatest([(ratio_of(term), term.evaluate(frame)) for term in terms])


def _greatest(requirements: list[tuple[float | None, Any]]) -> float | None:
    """Of their ratios. None if some requirement fails that has no ratio to show for it."""
    greatest = None
    for ratio, truth in requirements:
        if ratio is not None:
            greatest = ratio if greatest is None or ratio > greatest else greatest
        elif truth is False:
            return None
    return greatest


def _ratio(demand: float, capacity: float) -> float | None:
    if capacity <= 0:
        return None
    ratio = demand / capacity
    return 0.0 if ratio < 0.0 else ratio if ratio < math.inf else None
