"""Which case of a rule each row took, and the conditions that say so."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bondbeam_rules.engine.evaluate.checks import NO_ROW, Findings
from bondbeam_rules.engine.evaluate.columns import at, distinct, some, spread
from bondbeam_rules.engine.evaluate.definitions import NO_CASE, Evaluator
from bondbeam_rules.engine.evaluate.truth import FALSE, TRUE, Truths
from bondbeam_rules.engine.rows.members import Indices, Mask
from bondbeam_rules.language.rules import Branch, Check, Definition
from bondbeam_rules.language.scopes import Scope
from bondbeam_rules.language.terms import Expression, Use


class Choice(NamedTuple):
    """The case that a rule took, and the conditions that chose it.

    With no `branch`, the conditions are the one that was false, or those that were undecided.
    """

    rule: Definition | Check
    branch: Branch | None
    conditions: tuple[Expression, ...]

    @property
    def formulas(self) -> tuple[Expression, ...]:
        return self.branch.formulas if self.branch else ()

    @property
    def clause(self) -> str:
        return self.branch.clause if self.branch else self.rule.written.entry.clause

    @property
    def uses(self) -> tuple[Use, ...]:
        """All that its conditions, formulas and wording name, even past an `or` that is already true."""
        shown = self.rule.shows if self.branch and isinstance(self.rule, Check) else ()
        quoted = self.branch.wording.values if self.branch else ()
        expressions = *self.conditions, *self.formulas, *shown, *quoted
        return tuple(dict.fromkeys([use for each in expressions for use in each.uses]))


class Choices(NamedTuple):
    """The distinct choices that some rows made."""

    made: list[Choice]
    first_rows: list[int]
    of_row: Indices
    """A column of the index of each row's choice."""

    def grouped(self, rows: list[int]) -> dict[int, list[int]]:
        """Sorts some rows by the index of their choice."""
        if len(self.made) == 1:
            return {0: rows}
        groups = defaultdict(list)
        for row, number in zip(rows, self.of_row[rows].tolist(), strict=True):
            groups[number].append(row)
        return groups


def choice_in(evaluator: Evaluator, rule: Definition | Check, taken: int, row: int) -> Choice:
    """Gives the choice in a row of a rule's own scope. `taken` is the number of that row's case."""
    if taken != NO_CASE:
        branch = rule.branches[taken]
        return Choice(rule, branch, (*rule.when, *branch.when) if isinstance(rule, Check) else branch.when)
    cases = (_obstructing(evaluator, branch.when, rule.scope, row) for branch in rule.branches)
    undecided = {each.text: each for is_false, conditions in cases if not is_false for each in conditions}
    return Choice(rule, None, tuple(undecided.values()))


def choice_of_finding(evaluator: Evaluator, findings: Findings, finding: int) -> Choice:
    check, (scope, row) = findings.check, findings.place(finding)
    if findings.row.item(finding) == NO_ROW:
        return Choice(check, None, _obstructing(evaluator, check.when, scope, row)[1])
    return choice_in(evaluator, check, findings.taken.item(finding), row)


def choices_of_definition(evaluator: Evaluator, definition: Definition) -> Choices:
    evaluator.column(Use(definition))
    taken = evaluator.taken[definition]
    if len(taken) == 1 and taken.item() != NO_CASE:
        return Choices([choice_in(evaluator, definition, taken.item(), 0)], *distinct(()))
    rows, index = distinct([taken, *_truths_of_cases(evaluator, definition, taken == NO_CASE)])
    return Choices([choice_in(evaluator, definition, at(taken, row), row) for row in rows], rows, index)


def choices_of_findings(evaluator: Evaluator, findings: Findings) -> Choices:
    if len(findings.row) == 1:
        return Choices([choice_of_finding(evaluator, findings, 0)], *distinct(()))
    check, idle = findings.check, findings.row == NO_ROW
    keys, count = [findings.taken, idle], evaluator.scopes.rows(check.when_scope).count
    for condition in evaluator.reached(check.when, check.when_scope) if some(idle) else ():
        keys.append(spread(evaluator.truth(condition, check.when_scope), count)[findings.when_row])
    if some(undecided := ~idle & (findings.taken == NO_CASE)):
        truths = _truths_of_cases(evaluator, check, np.ones(1, bool))
        keys += [each.take(findings.row, mode="clip") * undecided for each in truths]
    first, index = distinct(keys)
    return Choices([choice_of_finding(evaluator, findings, each) for each in first], first, index)


def _truths_of_cases(evaluator: Evaluator, rule: Definition | Check, rows: Mask) -> list[Truths]:
    """Gives the truth of each condition of a rule's cases in these rows, and zero in the others."""
    conditions = (each for branch in rule.branches for each in evaluator.reached(branch.when, rule.scope))
    return [evaluator.truth(each, rule.scope) * rows for each in conditions] if some(rows) else []


def _obstructing(
    evaluator: Evaluator, conditions: Sequence[Expression], scope: Scope, row: int
) -> tuple[bool, tuple[Expression, ...]]:
    """Gives true and the first condition that is false in a row, or else false and those that are undecided."""
    undecided = []
    for condition in conditions:
        if (truth := at(evaluator.truth(condition, scope), row)) == FALSE:
            return True, (condition,)
        if truth != TRUE:
            undecided.append(condition)
    return False, tuple(undecided)
