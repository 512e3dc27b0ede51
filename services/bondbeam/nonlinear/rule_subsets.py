"""Narrows a rulebook to the rules that lead to a few steps, so that a report of those steps costs little."""

from collections.abc import Collection
from dataclasses import replace
from functools import cache

from bondbeam_rules.engine.library import Rulebook
from bondbeam_rules.language.rules import Check, Definition


def leading_to(rulebook: Rulebook, names: Collection[str], excluded: Collection[str]) -> Rulebook:
    """Keeps the checks and design values that have one of these names, or that could use a step which has.

    A report from what is kept has each such step exactly where the whole report has it, for a project that leaves out
    the `excluded` topics.
    """

    @cache
    def leads(rule: object) -> bool:
        if not isinstance(rule, Check | Definition):
            return False
        expressions = [each for branch in rule.branches for each in branch.expressions]
        expressions += (*rule.when, *rule.shows) if isinstance(rule, Check) else ()
        return rule.name in names or any(leads(use.symbol) for each in expressions for use in each.uses)

    checks = (each for each in rulebook.checks if {*each.topics}.isdisjoint(excluded) and leads(each))
    return replace(rulebook, checks=tuple(checks), design_values=tuple(filter(leads, rulebook.design_values)))
