"""Runs a project again so that, where load cases tie, the one that a saved report traced governs.

Rounding picks among cases of equal utilization, and the pick decides which steps a report holds. With the same
pick, a new run has the same steps, and every one of them can be compared.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from bondbeam.audit.rounding import ZERO, close
from bondbeam_rules.engine.check import evaluate
from bondbeam_rules.engine.frames import Frame
from bondbeam_rules.engine.judging import Finding, Judge, gravity
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Report
from bondbeam_rules.engine.selection import Selection, Selector
from bondbeam_rules.facts.project import Project

Cases = Mapping[tuple[str, str, str], str]
"""A governing case, by subject, code and check."""


def other_cases(saved: Report, fresh: Report) -> Cases:
    """The saved report's governing cases that are not the new run's, though the utilization is."""
    new = {(each.subject, each.code, each.check): each for each in fresh.results}
    return {
        key: old.case
        for old in saved.results
        if old.case and (other := new.get(key := (old.subject, old.code, old.check))) and other.case != old.case
        if close(old.utilization or 0.0, other.utilization or 0.0, ZERO)
    }


def check_preferring(cases: Cases, project: Project, library: Library, like: Report) -> Report:
    """A new run, with the options of `like`. A case that does not tie with the governing one is not preferred."""
    rulebook = library.rulebook(project.codes)
    judges = {check: _PreferringJudge(judge, cases) for check, judge in rulebook.judges.items()}
    return evaluate(project, replace(rulebook, judges={**judges}), like.units, like.provenance.trace_all)


class _PreferringJudge(Judge):
    """Passes on another judge's findings, with a preferred case that ties raised by the least step above the rest."""

    def __init__(self, judge: Judge, cases: Cases) -> None:
        self._original, self._cases = judge, cases

    def __getattr__(self, name: str) -> Any:
        return getattr(self._original, name)

    def findings(self, subject: Frame, selections: dict[Selector, list[tuple[Frame, Selection]]]) -> list[Finding]:
        findings = self._original.findings(subject, selections)
        if case := self._cases.get((subject.subject, self.check.code, self.check.name)):
            governing = max(findings, key=gravity)
            preferred = next((each for each in findings if each.frame.case == case and _tie(each, governing)), None)
            if preferred and governing.utilization is not None:
                preferred.utilization = math.nextafter(governing.utilization, math.inf)
        return findings


def _tie(finding: Finding, governing: Finding) -> bool:
    own, greatest = finding.utilization, governing.utilization
    if finding.status != governing.status or own is None or greatest is None:
        return False
    return close(own, greatest, ZERO)
