"""Made-up load cases, in which a diagram evaluates a wall's resistance.

They replace the walls' own cases of one plane in an evaluator of their own. All that does not vary by those cases
comes from the project's evaluator, so no collection lists them, and they change no check.
"""

from collections import ChainMap
from collections.abc import Sequence
from typing import Any, NamedTuple

from bondbeam_rules.engine.evaluate.columns import Column, at
from bondbeam_rules.engine.evaluate.definitions import Evaluator
from bondbeam_rules.engine.evaluate.truth import FALSE, TRUE
from bondbeam_rules.engine.rows.facts import FactReader
from bondbeam_rules.engine.rows.members import Member, Members
from bondbeam_rules.engine.trace.choices import choice_in
from bondbeam_rules.engine.trace.evidence import CaveatColumns
from bondbeam_rules.engine.trace.numbering import Numbers, number_at
from bondbeam_rules.engine.trace.reasons import Origin, Reader
from bondbeam_rules.language.rules import Definition
from bondbeam_rules.language.scopes import LoadAxis, Scope, scope
from bondbeam_rules.language.terms import Expression, Use
from bondbeam_rules.language.values import Unknown


class LoadCase(NamedTuple):
    """One of a wall's own load cases, or a made-up one."""

    reader: Reader
    caveats: CaveatColumns
    scope: Scope
    row: int

    @property
    def segment(self) -> int:
        return self.reader.wider(self.scope, self.row, scope("wall", "segment"))

    def value(self, expression: Expression) -> Any:
        return self.reader.value(expression.term, self.scope, self.row)

    def read(self, use: Use) -> Any:
        return self.reader.read(use, self.reader.wider(self.scope, self.row, use.scope))

    def truth(self, conditions: Sequence[Expression]) -> bool | Unknown:
        if (truth := at(self.reader.evaluator.all_of(conditions, self.scope), self.row)) in (TRUE, FALSE):
            return bool(truth == TRUE)
        return self.reader.unknown(
            number_at(self.reader.of_terms([each.term for each in conditions], self.scope), self.row)
        )

    def assumptions(self, definition: Definition) -> tuple[str, ...]:
        """Gives all that a definition assumes, where it varies by load case."""
        return self.caveats.numbered[number_at(self.caveats.of_use(Use(definition)), self.row)].assumptions

    def clause(self, definition: Definition) -> str:
        evaluator, row = self.reader.evaluator, self.reader.wider(self.scope, self.row, definition.scope)
        evaluator.column(Use(definition))
        return choice_in(evaluator, definition, at(evaluator.taken[definition], row), row).clause


def trial_cases(
    reader: Reader, caveats: CaveatColumns, plane: LoadAxis, wanted: Sequence[tuple[int, Member]]
) -> list[LoadCase]:
    """Makes a case of each member, for the wall that has that index. They are all evaluated together."""
    by_wall: list[list[Member]] = [[] for _ in reader.scopes.members("wall").names]
    places = []
    for wall, member in wanted:
        places.append(len(by_wall[wall]))
        by_wall[wall].append(member)
    members = Members(by_wall, in_file=False)
    own = _TrialReader(_TrialEvaluator(reader.evaluator, plane, members), reader)
    shared = own, _TrialCaveats(own, plane, caveats), scope("wall", plane)
    return [
        LoadCase(*shared, members.first.item(wall) + place) for (wall, _), place in zip(wanted, places, strict=True)
    ]


class _TrialEvaluator(Evaluator):
    def __init__(self, project: Evaluator, plane: LoadAxis, cases: Members) -> None:
        super().__init__((), project.supplies)
        self.scopes, self.plane, self._project = project.scopes.with_cases(plane, cases), plane, project
        self.facts, self.taken = FactReader(self.scopes), ChainMap({}, project.taken)

    def column(self, use: Use) -> Column:
        return super().column(use) if self.plane in use.scope else self._project.column(use)


class _TrialReader(Reader):
    def __init__(self, evaluator: _TrialEvaluator, project: Reader) -> None:
        super().__init__(evaluator, project.display)
        self._plane, self._project = evaluator.plane, project

    def of_use(self, use: Use) -> Numbers:
        if self._plane in use.scope:
            return super().of_use(use)
        return self._or_arising(0, self.evaluator.column(use).unknown, use, use.scope)

    def in_words(self, origin: Origin, scope: Scope, row: int) -> Unknown:
        shared = isinstance(origin, Use) and self._plane not in scope
        unknown: Unknown = self._project.read(origin, row) if shared else super().in_words(origin, scope, row)  # type: ignore[arg-type]
        return unknown


class _TrialCaveats(CaveatColumns):
    def __init__(self, reader: Reader, plane: LoadAxis, project: CaveatColumns) -> None:
        super().__init__(reader)
        self._plane, self._project = plane, project
        self.numbered, self._numbers = project.numbered, project._numbers

    def of_use(self, use: Use) -> Numbers:
        return super().of_use(use) if self._plane in use.scope else self._project.of_use(use)
