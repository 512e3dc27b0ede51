"""A frame is one subject in one case. It works out each value when first asked, and keeps its cell."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import count
from typing import TYPE_CHECKING, Any

from bondbeam_rules.engine.cells import Bases, Cell
from bondbeam_rules.engine.inheritance import Inheritance
from bondbeam_rules.engine.members import Member, Origin, listed
from bondbeam_rules.engine.spelling import Spelling
from bondbeam_rules.facts.problems import InputError, Problem
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.units import UnitSystem
from bondbeam_rules.language.rules import Supply, Symbol
from bondbeam_rules.language.scopes import AXES, LOAD_AXES, Axis, Collection, Scope, scope, subject_of
from bondbeam_rules.language.terms import Use
from bondbeam_rules.language.values import Unknown, settle

if TYPE_CHECKING:
    from bondbeam_rules.engine.program import Program
    from bondbeam_rules.engine.sources import Source

Place = dict[Axis, tuple[int, Member]]
_Key = tuple[int | None, ...]
"""A place's number along each of the axes."""


@cache
def interned(axes: Scope) -> Scope:
    """The one object for these axes, so that scopes can be told apart by identity."""
    return axes


WALL, SEGMENT = interned(scope("wall")), interned(scope("wall", "segment"))


class Frames:
    """All the frames of one project."""

    def __init__(self, project: Project, program: "Program", units: UnitSystem = "si") -> None:
        self.project, self.program, self.spelling = project, program, Spelling(units)
        self.bases, self.inheritance = Bases(), Inheritance(project)
        self.storeys = project.building.storeys if project.building else ()
        self.storey_numbers: dict[str | None, int] = {None: -1} | {s.name: n for n, s in enumerate(self.storeys)}
        self.spare_numbers: Iterator[int] = count(-1, -1)
        """Places along an axis that none of its members has."""
        self.upcoming: Sequence[Frame] = ()
        """A wall, and those that are checked after it. A solver is called once for the load cases of them all."""
        self._by_wall: dict[int | None, dict[_Key, Frame]] = defaultdict(dict)

    def at(self, place: Place) -> "Frame":
        key = tuple([place[axis][0] if axis in place else None for axis in AXES])
        frames = self._by_wall[key[0]]
        return frames.get(key) or frames.setdefault(key, Frame(self, place, key, interned(frozenset(place)), {}))

    def along(self, frame: "Frame", axis: Axis, members: Sequence[Member]) -> list["Frame"]:
        """As `at` for each, but quicker."""
        index, axes, found = AXES.index(axis), interned(frame.scope | {axis}), []
        before, after = frame.key[:index], frame.key[index + 1 :]
        for each in enumerate(members):
            frames = self._by_wall[(key := (*before, each[0], *after))[0]]
            if key not in frames:
                frames[key] = Frame(self, frame.place | {axis: each}, key, axes, frame.wider.copy())
            found.append(frames[key])
        return found

    def forget_all(self) -> None:
        while self._by_wall:
            for frame in self._by_wall.popitem()[1].values():
                frame.clear()
        self.upcoming = ()

    def forget(self, wall: "Frame") -> None:
        """Drop what was worked out for a wall, so that a large project stays small."""
        for frame in self._by_wall.pop(wall.key[0], {}).values():
            frame.clear()
        for frame in self._by_wall[None].values():
            frame.forget_walls()


class Frame:
    __slots__ = ("_along", "bases", "batch", "cells", "frames", "key", "page", "place", "scope", "wider")

    def __init__(self, frames: Frames, place: Place, key: _Key, scope: Scope, wider: dict[Scope, "Frame"]) -> None:
        self.frames, self.place, self.key = frames, place, key
        self.scope, self.wider, self.bases = scope, wider, frames.bases
        wider[scope] = self
        self.cells: dict[Source, Cell] = {}
        self._along: dict[Axis, list[Frame]] = {}
        self.batch: Sequence[Frame] = ()
        """For a made-up case, all those that were made with it."""
        self.page: Any = None
        """What the trace has prepared for it."""

    def clear(self) -> None:
        """This also breaks every cycle of references, so the memory is free at once."""
        self.cells, self.wider, self._along, self.batch, self.page = {}, {}, {}, (), None

    def forget_walls(self) -> None:
        """Its walls' frames may since have been replaced."""
        self._along.pop("wall", None)

    @property
    def subject(self) -> str:
        kind = subject_of(self.scope)
        return "building" if kind == "building" else self.place[kind][1].name or "building"

    @property
    def labels(self) -> dict[Axis, str]:
        return {axis: name for axis in _case_axes(self.scope) if (name := self.place[axis][1].name)}

    @property
    def case(self) -> str | None:
        return ", ".join(self.labels.values()) or None

    def cell(self, symbol: Symbol) -> Cell:
        return self.frames.program[Use(symbol)].cell(self)

    def value(self, symbol: Symbol) -> Any:
        return self.cell(symbol).value

    def read(self, use: Use) -> Any:
        source = self.frames.program[use]
        frame = self.wider.get(source.scope) or self.widened(source.scope)
        return (frame.cells.get(source) or source.work(frame)).value

    def widened(self, scope: Scope) -> "Frame":
        """The frame that holds this one's values of that scope: a load case's wall, or a wall's building."""
        if scope not in self.wider:
            place = {axis: self.place[axis] if axis in self.place else self._segment() for axis in scope}
            self.wider[interned(scope)] = self.frames.at(place)
        return self.wider[scope]

    def _segment(self) -> tuple[int, Member]:
        """The segment in which this frame's storey or load case lies."""
        frames = self.widened(WALL).along("segment")
        if len(frames) == 1:
            return frames[0].place["segment"]
        case = next((self.place[axis][1] for axis in LOAD_AXES if axis in self.place), None)
        numbers = self.frames.storey_numbers
        here = numbers[case.storey if case else self.place["storey"][1].name]
        return [each for frame in frames if numbers[(each := frame.place["segment"])[1].storey] <= here][-1]

    def _own(self, frames: list["Frame"]) -> list["Frame"]:
        """Those that lie in this frame's segment."""
        if not self.place["wall"][1].data.changes:
            return frames
        return [frame for frame in frames if frame._segment()[0] == self.place["segment"][0]]

    def along(self, axis: Axis) -> list["Frame"]:
        """This frame at each member of an axis."""
        if axis not in self._along:
            if axis in self.place:
                return self.widened(self.scope - {axis}).along(axis)
            if self.scope is WALL and axis != "segment" and not self.place["wall"][1].data.changes:
                self.widened(SEGMENT)  # so that its cases need not each find it
            self._along[axis] = self.frames.along(self, axis, self._list(axis))
        return self._along[axis]

    def made_up(self, axis: Axis, members: Sequence[Member]) -> list["Frame"]:
        """This wall in load cases that are not its own. They are solved together, and no collection lists them."""
        batch = [self.frames.at(self.place | {axis: (next(self.frames.spare_numbers), each)}) for each in members]
        for frame in batch:
            frame.batch = batch
        return batch

    def cases(self, scope: Scope) -> list["Frame"]:
        """This frame in each case over which a rule of that scope varies."""
        if "segment" in self.place and "segment" not in scope:
            return self._own(self.widened(self.scope - {"segment"}).cases(scope))
        frames = [self]
        for axis in _further_axes(self.scope, scope):
            frames = frames[0].along(axis) if len(frames) == 1 else [f for each in frames for f in each.along(axis)]
        return frames

    def _list(self, axis: Axis) -> list[Member]:
        supplies = self.frames.program.supplies
        combinations = next((supply.combinations for supply in supplies.values()), ())
        path, members = listed(
            self.frames.project, axis, self.place["wall"][1] if "wall" in self.place else None, combinations
        )
        if axis in supplies and (made := self._supplied(supplies[axis])):
            names = {member.name for member in made}
            if clashes := [member for member in members if member.name in names]:
                raise InputError(Problem(f"{each.path}.name", "is also a case made from the loads") for each in clashes)
            members += made
        if axis in LOAD_AXES and self.place["wall"][1].data.changes:
            members += self._stand_ins(members, path)
        return members or ([] if axis == "wall" else [Member(None, path, None, listed=False)])

    def _stand_ins(self, cases: Sequence[Member], path: str) -> list[Member]:
        """One for each segment that has no load case, so that none goes unchecked."""
        numbers, segments = self.frames.storey_numbers, [frame.place["segment"][1] for frame in self.along("segment")]
        starts = [numbers[each.storey] for each in segments]
        loaded = {bisect_right(starts, numbers[case.storey]) - 1 for case in cases}
        return [
            Member(each.name, path, None, False, storey=each.storey)
            for index, each in enumerate(segments)
            if index not in loaded
        ]

    def _supplied(self, supply: Supply) -> list[Member]:
        if any(each.scope <= self.scope and each.term.evaluate(self) is False for each in supply.when):
            return []
        members, path = [], f"{self.place['wall'][1].path}.loads"
        conditions = [self.frames.program.quick(each.term) for each in supply.when]
        for frame in self.cases(supply.scope):
            if (truth := settle([each.run(frame) for each in conditions], decisive=False)) is not False:
                origin = Origin(supply, frame, truth if isinstance(truth, Unknown) else None)
                members.append(Member(frame.case or "loads", path, None, False, origin, frame.labels.get("storey")))
        return members

    def members(self, collection: Collection, symbol: Symbol) -> Sequence["Frame"]:
        wider = (symbol.scope | collection.within) - {collection.axis}
        if "segment" in collection.within:
            return self.widened(SEGMENT)._own(self.widened(wider - {"segment"}).along(collection.axis))
        frames = self.widened(wider).along(collection.axis)
        if collection.single:
            return frames[:1]
        if collection.role:
            return [frame for frame in frames if frame.place["wall"][1].data.role in (collection.role, None)]
        if collection.part == "all":
            return frames
        index, most = self.place[collection.axis][0], collection.nearest or len(frames)
        return (
            frames[index + 1 : index + 1 + most] if collection.part == "above" else frames[max(index - most, 0) : index]
        )


@cache
def _case_axes(axes: Scope) -> tuple[Axis, ...]:
    return tuple(axis for axis in AXES if axis in axes and axis != subject_of(axes))


@cache
def _further_axes(own: Scope, wanted: Scope) -> tuple[Axis, ...]:
    return tuple(axis for axis in AXES if axis in wanted and axis not in own)
