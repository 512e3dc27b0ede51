"""Where each thing that an expression reads comes from. A source makes its cell in a frame, when first asked."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from bondbeam_rules.engine.cells import Cell, Way
from bondbeam_rules.engine.frames import Frame, interned
from bondbeam_rules.language.rules import Table
from bondbeam_rules.language.terms import Use
from bondbeam_rules.language.types import list_of
from bondbeam_rules.language.values import Unknown, unknown_among

if TYPE_CHECKING:
    from bondbeam_rules.engine.program import Program


class Source(ABC):
    def __init__(self, use: Use, program: "Program") -> None:
        self.use, self.program, self.scope = use, program, interned(use.scope)

    @abstractmethod
    def work(self, frame: Frame) -> Cell:
        """Makes the cell in a frame of this source's own scope, and leaves it there."""

    def cell(self, frame: Frame) -> Cell:
        frame = frame.wider.get(self.scope) or frame.widened(self.scope)
        return frame.cells.get(self) or self.work(frame)


def made(value: Any, way: Way, frame: Frame, uses: Sequence[Cell]) -> Cell:
    return Cell(value, way, frame, uses, frame.bases.beneath(way, uses))


class Constant(Source):
    """A table, or a value that no code exports."""

    def work(self, frame: Frame) -> Cell:
        symbol: Any = self.use.symbol
        way = Way("bundle", symbol.type, symbol) if isinstance(symbol, Table) else Way("nothing", symbol.type)
        cell = frame.cells[self] = made(symbol.value, way, frame, ())
        return cell


class Gathering(Source):
    """A symbol along a collection."""

    def __init__(self, use: Use, program: "Program") -> None:
        super().__init__(use, program)
        assert use.collection
        self._collection, self._item = use.collection, program[use._replace(collection=None)]
        kind = use.symbol.type
        self._way = Way("nothing") if use.given else Way("bundle", kind if use.single else list_of(kind))

    def work(self, frame: Frame) -> Cell:
        members, item = frame.members(self._collection, self.use.symbol), self._item
        uses = [member.cells.get(item) or item.cell(member) for member in members]
        values = [each.value for each in uses]
        value = any(values) if self.use.given else values[0] if self.use.single else self._list(values, members)
        cell = frame.cells[self] = made(value, self._way, frame, uses)
        return cell

    def _list(self, values: list[Any], members: Sequence[Frame]) -> tuple[Any, ...] | Unknown:
        if self._collection.role:
            walls = [member.place["wall"][1] for member in members]
            paths = tuple(f"{wall.path}.role" for wall in walls if wall.data.role is None) if walls else ("walls",)
            values += [Unknown("missing_data", missing=paths)] if paths else []
        if members and not (last := members[-1].place[self._collection.axis][1]).listed and not last.origin:
            values.append(Unknown("missing_data", missing=(last.path,)))
        return tuple(values) if (unknown := unknown_among(values)) is None else unknown
