"""What S304 and TMS 402 say of a wall, read from the steps of a check, so that none of their numbers is typed here."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import get_args

from bondbeam.api import check
from bondbeam_rules.engine.compare.standards import standards_among
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Report, Step
from bondbeam_rules.facts.actions import OutOfPlaneCase
from bondbeam_rules.facts.project import Project, Topic
from bondbeam_rules.facts.units import UnitSystem, unit
from bondbeam_rules.facts.wall import Wall

S304, TMS = "csa-s304-14", "tms-402-16"
STIFFNESS = {S304: "EI_design", TMS: "I_eff"}
LABELS = {S304: "S304", TMS: "TMS"}
"""Each standard as the names of steps have it."""
TITLES = {S304: "S304", TMS: "TMS 402"}
FLEXURE = "out-of-plane-flexure", "out-of-plane-peak"
"""The checks that limit the pressure on a wall by its bending. The first applies to every wall."""
PRESSURE = "p_case"

_EXCLUDED = tuple(each for each in get_args(Topic) if each != "out_of_plane")
_KEPT = (
    "id", "role", "length", "height", "thickness", "unsupported_height", "grouting", "bond", "masonry", "face_shell",
    "fy", "vertical", "horizontal", "cantilever", "fixed_base", "openings", "second_order",
)  # fmt: skip
_PATH = re.compile(r"walls\[0\]((?:\.\w+(?:\[\d+\])?)*)")


@dataclass(frozen=True)
class Place:
    """Where a wall, or one of its segments, is written in the project."""

    wall: str
    sources: Mapping[str, str] = field(default_factory=dict)

    def of(self, name: str) -> str:
        first = name.partition(".")[0]
        return f"{self.wall}.{self.sources.get(first, first)}{name[len(first) :]}".rstrip(".")


class Trace:
    """The steps of one wall under one standard."""

    def __init__(self, steps: Sequence[Step]) -> None:
        self._by_id = {step.id: step for step in steps}
        self._by_name = {(step.name, step.case): step for step in steps}

    def step(self, name: str, case: str | None = None) -> Step | None:
        return self._by_name.get((name, case)) or self._by_name.get((name, None))

    def number(self, name: str, case: str | None = None) -> float | None:
        """In newtons and millimetres."""
        step = self.step(name, case)
        return step.value * unit(step.unit).factor if step and isinstance(step.value, float) else None

    def beneath(self, step: Step) -> Iterator[Step]:
        """All that a step uses, and then the step. Some come more than once."""
        for used in step.uses:
            yield from self.beneath(self._by_id[used])
        yield step


class Standards:
    """Each as the project has it, with its amendments, or else as built in."""

    def __init__(self, codes: Sequence[str], library: Library, units: UnitSystem) -> None:
        self._library, self._units = library, units
        listed = {
            base: code
            for code in standards_among(codes, library)
            for base in (S304, TMS)
            if base in (pack.id for pack in library.ancestry(code))
        }
        self.own = next(iter(listed), S304)
        """The one that settles the section: the project's first."""
        self.codes = {
            base: (code, *(each for each in codes if library.packs[each].header.amends == code))
            for base in (S304, TMS)
            for code in [listed.get(base, base)]
        }

    def trace(self, standard: str, wall: Wall, cases: Sequence[OutOfPlaneCase]) -> Trace:
        """Of a wall of one segment, alone, by the magnifier method, in these cases."""
        magnified = wall.model_copy(update={"second_order": "magnifier"})
        return Trace(self.report(standard, magnified, cases, trace_all=True).steps)

    def report(self, standard: str, wall: Wall, cases: Sequence[OutOfPlaneCase], *, trace_all: bool = False) -> Report:
        """The check of a wall of one segment, alone, by its own second-order method, in these cases."""
        fields = {name: getattr(wall, name) for name in _KEPT}
        alone = Wall.model_construct(**fields, out_of_plane=tuple(cases))
        project = Project.model_construct(
            format="bondbeam/1", codes=self.codes[standard], exclude=_EXCLUDED, walls=(alone,)
        )
        return check(project, units=self._units, trace_all=trace_all, library=self._library)


def at_pressure(case: OutOfPlaneCase, name: str, pressure: float) -> OutOfPlaneCase:
    """The case's vertical loads with another pressure, for a wall that is checked alone."""
    return case.model_copy(update={"name": name, "pressure": pressure, "storey": None, "parapet_pressure": None})


def needs(step: Step) -> list[str]:
    """The absent fields, within the wall, that leave a step unknown."""
    return [found[1].removeprefix(".") for found in _PATH.finditer(step.reason)]


def with_paths(text: str, place: Place, case: str) -> str:
    """The text with the project's own paths, given that of its load case."""

    def moved(found: re.Match[str]) -> str:
        name = found[1].removeprefix(".")
        if not name.startswith("out_of_plane["):
            return place.of(name)
        return case if case.endswith(".loads") else case + name[name.index("]") + 1 :]

    return _PATH.sub(moved, text)


def relocated(step: Step, place: Place, case: str) -> Step:
    """With the project's own paths, given that of its load case. The analysis sets the pressure, so that is no fact."""
    facts = (with_paths(each, place, case) for each in step.facts if not each.endswith(".pressure"))
    reason = with_paths(step.reason, place, case)
    return step.model_copy(update={"reason": reason, "facts": tuple(dict.fromkeys(facts))})
