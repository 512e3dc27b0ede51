"""The sources of a project's facts."""

from typing import TYPE_CHECKING

from bondbeam_rules.engine.cells import Cell, Grounds, Way
from bondbeam_rules.engine.frames import Frame
from bondbeam_rules.engine.members import Member, Origin, level_load, written_at
from bondbeam_rules.engine.sources import Source
from bondbeam_rules.facts.segments import elevation_in
from bondbeam_rules.language.terms import Use
from bondbeam_rules.language.values import Unknown, unknown_among
from bondbeam_rules.language.vocabulary import FactSymbol

if TYPE_CHECKING:
    from bondbeam_rules.engine.program import Program


class _Field(Source):
    def __init__(self, use: Use, program: "Program") -> None:
        super().__init__(use, program)
        assert isinstance(use.symbol, FactSymbol)
        self.fact = fact = use.symbol
        self._root = "segment" if "segment" in fact.scope else fact.root
        self._turns = "direction" in fact.scope
        self._fields = {direction: fact.field(direction) for direction in ("", "x", "y")}
        supply = next((each for each in program.supplies.values() if each.axis == fact.root), None)
        self._supplier = supply.facts.get(self._fields[""][1:]) if supply else None
        """The definition that stands for it in a load case that a code made."""

    def _root_in(self, frame: Frame) -> tuple[Member, str]:
        """What holds the field, and the direction of loading if that matters."""
        root, place = self._root, frame.place
        direction = place["direction"][1].name or "" if self._turns else ""
        if root == "site" or root == "building":
            return Member(None, root, getattr(frame.frames.project, root)), direction
        return level_load(place["wall"][1], place["storey"][1]) if root == "level" else place[root][1], direction


class Presence(_Field):
    """Whether a fact is given."""

    _WAY = Way("nothing")

    def work(self, frame: Frame) -> Cell:
        member, direction = self._root_in(frame)
        given = bool(self._supplier and member.origin) or self.fact.read(member.data, direction) is not None
        cell = frame.cells[self] = Cell(given, self._WAY, frame, (), frame.bases.none)
        return cell


class Fact(_Field):
    def __init__(self, use: Use, program: "Program") -> None:
        super().__init__(use, program)
        kind = self.fact.type
        self._given, self._absent = Way("fact", kind, fact=self), Way("nothing", kind)
        self._supplied: Way | None = None
        self._of_wall = "wall" in self.scope

    def path(self, frame: Frame) -> str:
        """In a frame of its own scope."""
        member, direction = self._root_in(frame)
        return written_at(member, self._fields[direction]) if member.listed else member.path

    def work(self, frame: Frame) -> Cell:
        (member, direction), bases = self._root_in(frame), frame.bases
        if self._supplier and member.origin:
            cell = self._made_by_code(frame, member.origin)
        elif (value := self.fact.read(member.data, direction)) is not None:
            basis = bases.none
            if self._of_wall and not (basis := bases.inherited.get(frame.key[0])):  # type: ignore[assignment]
                said = frame.frames.inheritance.of(frame.place["wall"][1].data)
                basis = bases.inherited[frame.key[0]] = bases.of(Grounds(inherited=said))
            cell = Cell(value, self._given, frame, (), basis)
        else:
            if self.fact.placed:
                value = elevation_in(frame.place["wall"][1].data, frame.frames.storeys, member.storey)
            if value is None:
                value = Unknown("missing_data", (), ("building.storeys" if self.fact.placed else self.path(frame),))
            cell = Cell(value, self._absent, frame, (), bases.none)
        frame.cells[self] = cell
        return cell

    def _made_by_code(self, frame: Frame, origin: Origin) -> Cell:
        if not (way := self._supplied):
            assert self._supplier
            way = Way("bundle", self.fact.type, origin.supply, conditions=origin.supply.when)
            way.uses = *way.uses, Use(self._supplier)
            self.program.equip(way)
            self._supplied = way
        uses, basis = way.draw(origin.frame)
        value = uses[-1].value
        return Cell(value if origin.doubt is None else unknown_among([origin.doubt, value]), way, frame, uses, basis)
