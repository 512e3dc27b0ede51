"""Code-compliance checks for masonry buildings, with a clause-by-clause trace."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from bondbeam.moved_modules import MOVED
from bondbeam_rules.moved_modules import redirect

if TYPE_CHECKING:
    from bondbeam.api import check, explain, load, parse
    from bondbeam.audit.difference import Difference, diff
    from bondbeam.audit.reading import read_report
    from bondbeam.audit.verification import Verification, verify
    from bondbeam.comparing import compare, interaction_diagram
    from bondbeam.nonlinear import Pushover, pushover
    from bondbeam.reports.formats import render
    from bondbeam.suggesting import Suggestions, SuggestOptions, suggest
    from bondbeam_rules.engine.compare.models import Comparison
    from bondbeam_rules.engine.diagrams.models import Diagram
    from bondbeam_rules.engine.library import Library, UnknownRuleError
    from bondbeam_rules.engine.report import Code, Report, Result, RuleInfo, Step
    from bondbeam_rules.engine.report.derivation import Derivation
    from bondbeam_rules.engine.report.summary import Summary
    from bondbeam_rules.facts.problems import InputError, Problem
    from bondbeam_rules.facts.project import Project, json_schema
    from bondbeam_rules.language.rules import RuleError

redirect(__name__, MOVED)

_HOMES = {
    "bondbeam.api": "check explain load parse",
    "bondbeam.audit.difference": "Difference diff",
    "bondbeam.audit.reading": "read_report",
    "bondbeam.audit.verification": "Verification verify",
    "bondbeam.comparing": "compare interaction_diagram",
    "bondbeam.nonlinear": "Pushover pushover",
    "bondbeam.reports.formats": "render",
    "bondbeam.suggesting": "Suggestions SuggestOptions suggest",
    "bondbeam_rules.engine.compare.models": "Comparison",
    "bondbeam_rules.engine.diagrams.models": "Diagram",
    "bondbeam_rules.engine.library": "Library UnknownRuleError",
    "bondbeam_rules.engine.report": "Code Report Result RuleInfo Step",
    "bondbeam_rules.engine.report.derivation": "Derivation",
    "bondbeam_rules.engine.report.summary": "Summary",
    "bondbeam_rules.facts.problems": "InputError Problem",
    "bondbeam_rules.facts.project": "Project json_schema",
    "bondbeam_rules.language.rules": "RuleError",
}
"""Each name is imported when it is first used, so that a command starts with only what it needs."""


def __getattr__(name: str) -> Any:
    for home, names in _HOMES.items():
        if name in names.split():
            return globals().setdefault(name, getattr(import_module(home), name))
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return list({*globals(), *__all__})


__all__ = [
    "Code",
    "Comparison",
    "Derivation",
    "Diagram",
    "Difference",
    "InputError",
    "Library",
    "Problem",
    "Project",
    "Pushover",
    "Report",
    "Result",
    "RuleError",
    "RuleInfo",
    "Step",
    "SuggestOptions",
    "Suggestions",
    "Summary",
    "UnknownRuleError",
    "Verification",
    "check",
    "compare",
    "diff",
    "explain",
    "interaction_diagram",
    "json_schema",
    "load",
    "parse",
    "pushover",
    "read_report",
    "render",
    "suggest",
    "verify",
]
