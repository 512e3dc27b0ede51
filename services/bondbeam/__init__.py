"""Code-compliance checks for masonry buildings, with a clause-by-clause trace."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from bondbeam.api import check, load, parse
from bondbeam.audit.difference import Difference, diff
from bondbeam.audit.reading import read_report
from bondbeam.audit.verification import Verification, verify
from bondbeam.comparing import compare, interaction_diagram
from bondbeam.reports.formats import render
from bondbeam_rules.engine.comparison import Comparison
from bondbeam_rules.engine.diagram import Diagram
from bondbeam_rules.engine.library import Library, UnknownRuleError
from bondbeam_rules.engine.report import Code, Report, Result, RuleInfo, Step
from bondbeam_rules.facts.problems import InputError, Problem
from bondbeam_rules.facts.project import Project, json_schema
from bondbeam_rules.language.rules import RuleError

if TYPE_CHECKING:
    from bondbeam.nonlinear import Pushover, pushover
    from bondbeam.suggesting import Suggestions, SuggestOptions, suggest

_WHEN_USED = dict.fromkeys(("Pushover", "pushover"), "nonlinear") | dict.fromkeys(
    ("SuggestOptions", "Suggestions", "suggest"), "suggesting"
)
"""These would slow the start of every check."""


def __getattr__(name: str) -> Any:
    if name not in _WHEN_USED:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_WHEN_USED[name]}"), name)


__all__ = [
    "Code",
    "Comparison",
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
    "UnknownRuleError",
    "Verification",
    "check",
    "compare",
    "diff",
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
