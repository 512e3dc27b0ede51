"""Runs a project again so that, where load cases tie, the one that a saved report traced governs.

Rounding picks among cases of equal utilization, and the pick decides which steps a report holds. With the same
pick, a new run has the same steps, and every one of them can be compared.
"""

from collections.abc import Callable, Mapping

from bondbeam.audit.rounding import ZERO, close
from bondbeam_rules.engine.check import evaluate
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import CaseResult, Report
from bondbeam_rules.facts.project import Project
from bondbeam_rules.language.rules import Check

Cases = Mapping[tuple[str, str, str], str]
"""A governing case, by subject, code and check."""


def other_cases(saved: Report, fresh: Report) -> Cases:
    """Gives the saved report's governing cases that are not the new run's, though the utilization is."""
    new = {(each.subject, each.code, each.check): each for each in fresh.results}
    return {
        key: old.case
        for old in saved.results
        if old.case and (other := new.get(key := (old.subject, old.code, old.check))) and other.case != old.case
        if close(old.utilization or 0.0, other.utilization or 0.0, ZERO)
    }


def check_preferring(cases: Cases, project: Project, library: Library, like: Report) -> Report:
    """Makes a new run, with the options of `like`. A case that does not tie with the governing one is not preferred."""

    def preferred(check: Check, subject: str, list_cases: Callable[[], list[CaseResult]], governing: int) -> int:
        if not (name := cases.get((subject, check.code, check.name))):
            return governing
        found = list_cases()
        return next(
            (n for n, each in enumerate(found) if each.case == name and _tie(each, found[governing])), governing
        )

    return evaluate(project, library.rulebook(project.codes), like.units, like.provenance.trace_all, preferred)


def _tie(case: CaseResult, governing: CaseResult) -> bool:
    own, greatest = case.utilization, governing.utilization
    if case.status != governing.status or own is None or greatest is None:
        return False
    return close(own, greatest, ZERO)
