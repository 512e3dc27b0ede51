"""A rulebook as it runs. What it prepares for one project serves the next, and holds nothing of any project."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from bondbeam_rules.engine.cells import Basis, Cell, Way
from bondbeam_rules.engine.deriving import Derivation
from bondbeam_rules.engine.frames import Frame
from bondbeam_rules.engine.reading import Fact, Presence
from bondbeam_rules.engine.sources import Constant, Gathering, Source
from bondbeam_rules.engine.tiering import Function, Quick, tiered
from bondbeam_rules.language.rules import Branch, Check, Definition, Supply
from bondbeam_rules.language.scopes import Axis
from bondbeam_rules.language.terms import Expression, Term, Use
from bondbeam_rules.language.types import FLAG
from bondbeam_rules.language.vocabulary import FactSymbol


class Program(dict[Use, Source]):
    """Each part is made when first needed. Two threads may make the same one, and both then take the first."""

    def __init__(self, supplies: Mapping[Axis, Supply]) -> None:
        self.supplies = supplies
        self._ways: dict[tuple[object, ...], Way] = {}
        self._quick: dict[Term, Quick] = {}

    def __missing__(self, use: Use) -> Source:
        if use.collection:
            source: Source = Gathering(use, self)
        elif isinstance(use.symbol, FactSymbol):
            source = Presence(use, self) if use.given else Fact(use, self)
        else:
            source = Derivation(use, self) if isinstance(use.symbol, Definition) else Constant(use, self)
        return self.setdefault(use, source)

    def way(self, rule: Definition | Check, branch: Branch | None, conditions: tuple[Expression, ...]) -> Way:
        if (key := (rule, branch, conditions)) not in self._ways:
            way = Way("step", rule.type if isinstance(rule, Definition) else FLAG, rule, branch, conditions)
            self.equip(way)
            self._ways.setdefault(key, way)
        return self._ways[key]

    def equip(self, way: Way) -> None:
        """Gives a way its `draw`."""

        def plain(frame: Frame) -> tuple[Sequence[Cell], Basis]:
            uses = [self[use].cell(frame) for use in way.uses]
            return uses, frame.bases.beneath(way, uses)

        def written() -> Callable[[Frame], Any]:
            function = Function(self)
            _, uses, basis = function.drawn_on(way)
            function.line(f"return {uses}, {basis}")
            return function.compiled()

        tiered(plain, written, lambda function: setattr(way, "draw", function))

    def quick(self, term: Term) -> Quick:
        return self._quick.get(term) or self._quick.setdefault(term, Quick(term, self))
