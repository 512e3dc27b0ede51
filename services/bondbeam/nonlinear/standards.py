"""Reads what S304 and TMS 402 say of a wall from their rules, so that none of their numbers is typed here."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar, get_args

from bondbeam.api import accepted
from bondbeam.nonlinear.rule_subsets import RuleSubset
from bondbeam_rules.engine.batches import StepValue, case_statuses, step_values
from bondbeam_rules.engine.check import evaluate
from bondbeam_rules.engine.compare.standards import standards_among
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Report, Status, Step
from bondbeam_rules.facts.actions import OutOfPlaneCase
from bondbeam_rules.facts.project import Project, Topic
from bondbeam_rules.facts.units import UnitSystem, unit
from bondbeam_rules.facts.wall import Wall

S304, TMS = "csa-s304-14", "tms-402-16"
STIFFNESS = {S304: "EI_design", TMS: "I_eff"}
LABELS = {S304: "S304", TMS: "TMS"}
"""The label of each standard within the names of steps."""
TITLES = {S304: "S304", TMS: "TMS 402"}
FLEXURE = "out-of-plane-flexure", "out-of-plane-peak"
"""The checks that limit the pressure on a wall by its bending. The first applies to every wall."""
PRESSURE = "p_case"

LoadedWall = tuple[Wall, Sequence[OutOfPlaneCase]]
"""A wall of one segment, and the cases in which to check it."""

_Valued = TypeVar("_Valued", Step, StepValue)
_EXCLUDED = tuple(each for each in get_args(Topic) if each != "out_of_plane")
_KEPT = (
    "id", "role", "length", "height", "thickness", "unsupported_height", "grouting", "bond", "masonry", "face_shell",
    "fy", "vertical", "horizontal", "cantilever", "fixed_base", "openings", "second_order",
)  # fmt: skip
_PATH = re.compile(r"walls\[0\]((?:\.\w+(?:\[\d+\])?)*)")


@dataclass(frozen=True)
class WallLocation:
    """Where a wall, or one of its segments, is written in the project."""

    wall: str
    sources: Mapping[str, str] = field(default_factory=dict)

    def of(self, name: str) -> str:
        first = name.partition(".")[0]
        return f"{self.wall}.{self.sources.get(first, first)}{name[len(first) :]}".rstrip(".")


class StandardValues(Generic[_Valued]):
    """The values of the steps of one wall under one standard."""

    def __init__(self, steps: Iterable[_Valued]) -> None:
        self._by_name: dict[tuple[str, str | None], _Valued] = {(step.name, step.case): step for step in steps}

    def step(self, name: str, case: str | None = None) -> _Valued | None:
        return self._by_name.get((name, case)) or self._by_name.get((name, None))

    def number(self, name: str, case: str | None = None) -> float | None:
        """Gives a step's value in newtons and millimetres."""
        step = self.step(name, case)
        return step.value * unit(step.unit).factor if step and isinstance(step.value, float) else None


class StandardSteps(StandardValues[Step]):
    """The whole steps of one wall under one standard."""

    def __init__(self, steps: Sequence[Step]) -> None:
        super().__init__(steps)
        self._by_id = {step.id: step for step in steps}

    def beneath(self, step: Step) -> Iterator[Step]:
        """Yields all the steps that a step uses, and then the step itself. Some come more than once."""
        for used in step.uses:
            yield from self.beneath(self._by_id[used])
        yield step


class Standards:
    """Checks a wall of one segment, alone, under either standard.

    Each standard is as the project has it, with its amendments, or else as built in.
    """

    def __init__(self, codes: Sequence[str], library: Library, units: UnitSystem) -> None:
        self._library, self._units = library, units
        self._subsets: dict[tuple[str, tuple[str, ...]], RuleSubset] = {}
        listed = {
            base: code
            for code in standards_among(codes, library)
            for base in (S304, TMS)
            if base in (pack.id for pack in library.ancestry(code))
        }
        self.own = next(iter(listed), S304)
        """The standard that settles the section, which is the first that the project lists."""
        self.codes = {
            base: (code, *(each for each in codes if library.packs[each].header.amends == code))
            for base in (S304, TMS)
            for code in [listed.get(base, base)]
        }

    def steps(
        self, standard: str, wall: Wall, cases: Sequence[OutOfPlaneCase], names: tuple[str, ...]
    ) -> StandardSteps:
        """Gives the steps of these names, and all beneath them, where a check by the magnifier method has them."""
        return StandardSteps(self._report(standard, _magnified(wall), cases, names).steps)

    def values(
        self, standard: str, walls: Sequence[LoadedWall], names: tuple[str, ...]
    ) -> list[StandardValues[StepValue]]:
        """Gives the values of each wall's `steps`, and writes no steps. All the walls are evaluated together."""
        projects = [self._accepted(self._alone(standard, _magnified(wall), cases)) for wall, cases in walls]
        subset = self._subset(standard, names)
        found = step_values(projects, subset.rulebook, self._units, subset.leads) if projects else []
        return [StandardValues(each) for each in found]

    def flexure(self, standard: str, wall: Wall, case: OutOfPlaneCase) -> Report:
        """Reports the flexure checks of a wall in one case, by the wall's own second-order method."""
        return self._report(standard, wall, [case], FLEXURE)

    def flexure_statuses(self, standard: str, walls: Sequence[LoadedWall]) -> list[dict[str, Status]]:
        """Gives the gravest status among the flexure checks in each case of each wall. All are evaluated together."""
        rulebook, projects = self._subset(standard, FLEXURE).rulebook, [self._alone(standard, *each) for each in walls]
        return case_statuses(rulebook.checks, projects, rulebook)

    def _report(self, standard: str, wall: Wall, cases: Sequence[OutOfPlaneCase], names: tuple[str, ...]) -> Report:
        project = self._accepted(self._alone(standard, wall, cases))
        return evaluate(project, self._subset(standard, names).rulebook, self._units, trace_all=True)

    def _subset(self, standard: str, names: tuple[str, ...]) -> RuleSubset:
        if (standard, names) not in self._subsets:
            self._subsets[standard, names] = RuleSubset(self._library.rulebook(self.codes[standard]), names, _EXCLUDED)
        return self._subsets[standard, names]

    def _alone(self, standard: str, wall: Wall, cases: Sequence[OutOfPlaneCase]) -> Project:
        alone = Wall.model_construct(**{name: getattr(wall, name) for name in _KEPT}, out_of_plane=tuple(cases))
        codes = self.codes[standard]
        return Project.model_construct(format="bondbeam/1", codes=codes, exclude=_EXCLUDED, walls=(alone,))

    def _accepted(self, project: Project) -> Project:
        """Raises InputError for a project that contradicts itself."""
        accepted(project, self._units, self._library)
        return project


def _magnified(wall: Wall) -> Wall:
    return wall.model_copy(update={"second_order": "magnifier"})


def at_pressure(case: OutOfPlaneCase, name: str, pressure: float) -> OutOfPlaneCase:
    """Gives the case's vertical loads with another pressure, for a wall that is checked alone."""
    return case.model_copy(update={"name": name, "pressure": pressure, "storey": None, "parapet_pressure": None})


def needs(step: Step | StepValue) -> list[str]:
    """Lists the absent fields, within the wall, that leave a step unknown."""
    return [found[1].removeprefix(".") for found in _PATH.finditer(step.reason)]


def with_paths(text: str, place: WallLocation, case: str) -> str:
    """Puts the project's own paths into a text about a wall that was checked alone. `case` is its load case's path."""

    def moved(found: re.Match[str]) -> str:
        name = found[1].removeprefix(".")
        if not name.startswith("out_of_plane["):
            return place.of(name)
        return case if case.endswith(".loads") else case + name[name.index("]") + 1 :]

    return _PATH.sub(moved, text)


def relocated(step: Step, place: WallLocation, case: str) -> Step:
    """Puts the project's own paths into a step, and drops the pressure from its facts, since the analysis sets that."""
    facts = (with_paths(each, place, case) for each in step.facts if not each.endswith(".pressure"))
    reason = with_paths(step.reason, place, case)
    return step.model_copy(update={"reason": reason, "facts": tuple(dict.fromkeys(facts))})
