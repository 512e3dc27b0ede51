"""Evaluations for searches, which try many variants of a project and read little of each."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from bondbeam_rules.engine.check import Outcome, evaluating
from bondbeam_rules.engine.evaluate.checks import Findings, judge
from bondbeam_rules.engine.evaluate.columns import Column, some
from bondbeam_rules.engine.evaluate.definitions import Evaluator
from bondbeam_rules.engine.evaluate.subjects import answered, subjects_of
from bondbeam_rules.engine.library import Rulebook
from bondbeam_rules.engine.report.attestations import Attestations
from bondbeam_rules.engine.report.display import rounded
from bondbeam_rules.engine.report.models import STATUSES, Result, Status
from bondbeam_rules.engine.rows.members import NOT_MADE
from bondbeam_rules.engine.trace.report import ReportWriter
from bondbeam_rules.engine.trace.steps import Trace
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.units import UnitSystem
from bondbeam_rules.language.rules import Check, Definition
from bondbeam_rules.language.terms import Use

Twins = Callable[[Use], Sequence[int]]
"""Gives, for each variant of a project, the index of the first in which a use is sure to have the same value."""


class CaseStatus(NamedTuple):
    case: str
    status: Status


class CheckedProject:
    """Holds the outcome of every check of a project, and writes a whole result only when it is asked for."""

    @evaluating()
    def __init__(self, project: Project, rulebook: Rulebook, units: UnitSystem) -> None:
        self._attestations = Attestations(project, rulebook.checks)
        evaluator = Evaluator([project], rulebook.supplies)
        cases = [evaluator.scopes.members(axis) for axis in rulebook.supplies]
        self.has_made_cases = any(some(each.origin != NOT_MADE) for each in cases)
        findings = judge(evaluator, rulebook.checks, rulebook.selectors)
        self._trace = Trace(evaluator, rulebook.templates, units, name_unconfirmed=False)
        self._findings = {(each.check.code, each.check.name): each for each in findings}
        self._subjects = {(each.kind, each.name): each for each in subjects_of(evaluator.scopes, 0)}
        self._writers: dict[Check, ReportWriter] = {}
        self.outcomes: list[Outcome] = []
        """The outcomes as the rules calculate them, before any person's answer, in the order of a report."""
        self.answered: dict[Outcome, Status] = {}
        """The status of each outcome that a person's answer changes."""
        for subject in self._subjects.values():
            for each in (each for each in findings if each.check.subject == subject.kind):
                self.outcomes.append(outcome := _outcome(each, subject.name, subject.row))
                if (status := answered(self._attestations, each, subject)[1]) != outcome.status:
                    self.answered[outcome] = status

    @evaluating()
    def result(self, outcome: Outcome) -> Result:
        """Gives an outcome's result as a report has it, with any person's answer, but with no steps."""
        findings = self._findings[outcome.code, outcome.check]
        if (check := findings.check) not in self._writers:
            self._writers[check] = ReportWriter(self._trace, [findings], self._attestations, trace_all=False)
        subject = self._subjects[check.subject, outcome.subject]  # type: ignore[index]
        (written,) = self._writers[check].results(subject, lambda *_: False)
        return Result.model_validate_json(written)


class _OneWallEvaluator(Evaluator):
    """Has rows for only one wall of each variant, and takes what is not of a wall from the whole variants.

    A rule sees other walls only through a collection of walls, whose scope has no wall, so no value is altered.
    """

    def __init__(self, variants: Sequence[Project], wall: int, rulebook: Rulebook, twins: Twins) -> None:
        alone = [each.model_copy(update={"walls": (each.walls[wall],)}) for each in variants]
        super().__init__(alone, rulebook.supplies)
        self._variants, self._twins = variants, twins
        self._wholes: dict[tuple[int, ...], Evaluator] = {}
        self._borrowed: dict[Use, Column] = {}

    def column(self, use: Use) -> Column:
        if "wall" in use.scope or not (use.collection or isinstance(use.symbol, Definition)):
            return super().column(use)
        if use not in self._borrowed:
            distinct, twin = np.unique(self._twins(use), return_inverse=True)
            if (key := tuple(distinct.tolist())) not in self._wholes:
                self._wholes[key] = Evaluator([self._variants[each] for each in key], self.supplies)
            count = self.scopes.rows(use.scope).count // len(twin)
            self._borrowed[use] = self._wholes[key].column(use).take((twin[:, None] * count + np.arange(count)).ravel())
        return self._borrowed[use]


@evaluating()
def outcomes_of_one_wall(
    checks: Sequence[Check], variants: Sequence[Project], wall: int, rulebook: Rulebook, twins: Twins
) -> list[list[Outcome]]:
    """Gives the outcomes of the wall at one index in each variant of a project, before any person's answer.

    The checks must be of walls, and the variants must have the same storeys. The other walls are not checked, and the
    building is analysed once for each set of twins.
    """
    if len(variants[0].walls) == 1:
        evaluator = Evaluator(variants, rulebook.supplies)
    else:
        evaluator = _OneWallEvaluator(variants, wall, rulebook, twins)
    findings = judge(evaluator, checks, rulebook.selectors)
    return [[_outcome(each, variant.walls[wall].id, row) for each in findings] for row, variant in enumerate(variants)]


@evaluating()
def case_statuses(checks: Sequence[Check], projects: Sequence[Project], rulebook: Rulebook) -> list[list[CaseStatus]]:
    """Gives, for each project, the status of some checks in every case that has a name, before any person's answer."""
    evaluator, found = Evaluator(projects, rulebook.supplies), [list[CaseStatus]() for _ in projects]
    for findings in judge(evaluator, checks, rulebook.selectors):
        for finding, status in enumerate(findings.status.tolist()):
            scope, row = findings.place(finding)
            if case := evaluator.scopes.case(scope, row):
                found[evaluator.scopes.rows(scope).project.item(row)].append(CaseStatus(case, STATUSES[status]))
    return found


def _outcome(findings: Findings, subject: str, row: int) -> Outcome:
    governing, check = findings.governing.item(row), findings.check
    status, ratio = STATUSES[findings.status.item(governing)], findings.utilization.item(governing)
    return Outcome(check.code, check.name, subject, status, rounded(ratio) if ratio == ratio else None)
