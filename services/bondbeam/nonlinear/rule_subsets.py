"""Narrows a rulebook to the rules that lead to a few steps, so that those steps cost little to find."""

from collections.abc import Collection
from dataclasses import replace

from bondbeam_rules.engine.library import Rulebook
from bondbeam_rules.language.rules import Check, Definition


class RuleSubset:
    """The checks and design values that have one of some names, or that could use a step which has.

    For a project that leaves out the `excluded` topics, a report from them has each such step exactly where the whole
    report has it.
    """

    def __init__(self, whole: Rulebook, names: Collection[str], excluded: Collection[str]) -> None:
        self._names, self._leads = names, dict[Check | Definition, bool]()
        checks = (each for each in whole.checks if {*each.topics}.isdisjoint(excluded) and self.leads(each))
        design_values = filter(self.leads, whole.design_values)
        self.rulebook = replace(whole, checks=tuple(checks), design_values=tuple(design_values))

    def leads(self, rule: Check | Definition) -> bool:
        """Tells whether a rule has one of the names, or could use a step that has."""
        if rule not in self._leads:
            expressions = [each for branch in rule.branches for each in branch.expressions]
            expressions += (*rule.when, *rule.shows) if isinstance(rule, Check) else ()
            used = (use.symbol for each in expressions for use in each.uses if isinstance(use.symbol, Definition))
            self._leads[rule] = rule.name in self._names or any(map(self.leads, used))
        return self._leads[rule]
