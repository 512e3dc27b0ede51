"""Finds the steps for which one calculation serves both directions of loading, so that a report gives it once."""

from collections.abc import Callable

from bondbeam_rules.engine.evaluate.columns import Records, at
from bondbeam_rules.engine.trace.choices import Choice
from bondbeam_rules.engine.trace.inputs import Inputs
from bondbeam_rules.engine.trace.reasons import Reader
from bondbeam_rules.language.rules import Definition
from bondbeam_rules.language.scopes import COLLECTIONS
from bondbeam_rules.language.terms import Use

Working = Callable[[Definition, int], tuple[Choice, Inputs]]
"""Gives the choice that a row of a definition made, and what it read."""


class Directions:
    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self._shared: dict[tuple[Definition, int], int | None] = {}

    def shared_row(self, definition: Definition, row: int, working: Working) -> int | None:
        """Gives the row in direction x, if it has the same case, inputs and value as that in y."""
        if "direction" not in definition.scope:
            return None
        if (definition, row) not in self._shared:
            both = Use(definition, COLLECTIONS["directions"])
            gathered = self._reader.evaluator.gathered(both)
            x, y = gathered.rows[gathered.span(self._reader.wider(definition.scope, row, both.scope))].tolist()
            alike = self._calculation(definition, x, working) == self._calculation(definition, y, working)
            self._shared[definition, x] = self._shared[definition, y] = x if alike else None
        return self._shared[definition, row]

    def _calculation(self, definition: Definition, row: int, working: Working) -> tuple[object, ...]:
        (choice, inputs), column = working(definition, row), self._reader.evaluator.column(Use(definition))
        if isinstance(column.values, Records) and column.known(row):  # two calls of a solver are two calculations
            value = row if choice.formulas[0].solver else at(column.values.index, row)
        else:
            value = self._reader.read(Use(definition), row)
        steps = [(used, own if (x := self.shared_row(used, own, working)) is None else x) for used, own in inputs.steps]
        facts = [self._reader.read(Use(fact), own) for fact, own in inputs.facts]
        return choice, value, list(dict.fromkeys(steps)), facts
