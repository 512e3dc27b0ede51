"""Finds the steps, the facts and the tables that one row of a rule reads directly."""

from collections.abc import Iterable
from typing import NamedTuple, Protocol

from bondbeam_rules.engine.evaluate.columns import Column
from bondbeam_rules.engine.evaluate.definitions import Evaluator
from bondbeam_rules.engine.rows.collections import Gathered
from bondbeam_rules.engine.rows.members import NOT_MADE, Indices
from bondbeam_rules.language.rules import Definition, Rule, Supply, Table
from bondbeam_rules.language.scopes import Scope
from bondbeam_rules.language.terms import Use
from bondbeam_rules.language.vocabulary import FactSymbol


class Inputs:
    """Each step and fact is given with its row in its own scope. An absent fact is not among them."""

    __slots__ = ("facts", "steps", "tables")

    def __init__(self, steps: list[tuple[Definition, int]]) -> None:
        self.steps = steps
        self.facts: list[tuple[FactSymbol, int]] = []
        self.tables: tuple[Rule, ...] = ()
        """The tables, and the supplies of made load cases. They count as part of the step that reads them."""


class _Source(Protocol):
    def add_to(self, inputs: Inputs, row: int) -> None: ...


class Sources(NamedTuple):
    """All that a rule reads. Each comes with its own row for every row of the rule's scope."""

    steps: list[tuple[Definition, memoryview]]
    """The definitions that it reads before anything that may stand for other steps."""
    others: list[tuple[_Source, memoryview]]

    def inputs(self, row: int) -> Inputs:
        inputs = Inputs([(definition, rows[row]) for definition, rows in self.steps])
        for source, rows in self.others:
            source.add_to(inputs, rows[row])
        return inputs


class _Step(NamedTuple):
    definition: Definition

    def add_to(self, inputs: Inputs, row: int) -> None:
        inputs.steps.append((self.definition, row))


class _Table(NamedTuple):
    table: Table

    def add_to(self, inputs: Inputs, row: int) -> None:
        inputs.tables += (self.table,)


class _Fact(NamedTuple):
    fact: FactSymbol
    column: Column

    def add_to(self, inputs: Inputs, row: int) -> None:
        if self.column.unknown is None or self.column.known(row):
            inputs.facts.append((self.fact, row))


class _FactOfCase(NamedTuple):
    """In a load case that a code made, a fact stands for what the supply reads."""

    own: _Fact
    origins: Indices
    supply: Supply
    supplied: Sources

    def add_to(self, inputs: Inputs, row: int) -> None:
        if (origin := self.origins.item(row)) == NOT_MADE:
            self.own.add_to(inputs, row)
        else:
            supplied = self.supplied.inputs(origin)
            inputs.steps += supplied.steps
            inputs.facts += supplied.facts
            inputs.tables += (*supplied.tables, self.supply)


class _Collection(NamedTuple):
    item: _Source
    gathered: Gathered

    def add_to(self, inputs: Inputs, row: int) -> None:
        for member in self.gathered.rows[self.gathered.span(row)].tolist():
            self.item.add_to(inputs, member)


class SourceFinder:
    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator, self._scopes = evaluator, evaluator.scopes
        self._sources: dict[Use, _Source | None] = {}

    def sources(self, uses: Iterable[Use], scope: Scope) -> Sources:
        sources, plain = Sources([], []), True
        for use in uses:
            if source := self._source(use):
                rows = self._scopes.up(scope, use.scope).data
                plain = plain and isinstance(source, _Step | _Fact | _Table)
                if plain and isinstance(source, _Step):
                    sources.steps.append((source.definition, rows))
                else:
                    sources.others.append((source, rows))
        return sources

    def _source(self, use: Use) -> _Source | None:
        if use not in self._sources:
            self._sources[use] = self._new_source(use)
        return self._sources[use]

    def _new_source(self, use: Use) -> _Source | None:
        symbol = use.symbol
        if use.collection:
            gathered = self._evaluator.gathered(use)
            return _Collection(item, gathered) if len(gathered.rows) and (item := self._source(use.item)) else None
        if isinstance(symbol, Definition):
            return _Step(symbol)
        if not isinstance(symbol, FactSymbol) or symbol.placed:
            return _Table(symbol) if isinstance(symbol, Table) else None
        own = _Fact(symbol, self._evaluator.column(use))
        if supplier := self._evaluator.supplier(symbol):
            supply, definition, origins = supplier
            return _FactOfCase(own, origins, supply, self.sources(supply.uses_for(definition), supply.scope))
        return own
