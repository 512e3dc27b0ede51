"""Lists a wall's factored cases out of plane: its own, and those that a building code makes from its loads."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

from bondbeam.api import check
from bondbeam.nonlinear.fibre_strip import GapError
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import LoadCase, Report
from bondbeam_rules.facts.actions import OutOfPlaneCase
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.units import unit
from bondbeam_rules.facts.wall import Wall


class LocatedCase(NamedTuple):
    case: OutOfPlaneCase
    path: str
    """The path in the project of the case, or of the loads that made it."""
    segment: int
    """The number of the wall's segment in which the case acts, counted from the base."""


class FactoredCases:
    def __init__(self, project: Project, library: Library) -> None:
        self._project, self._library = project, library
        storeys = project.building.storeys if project.building else ()
        self._numbers: dict[str | None, int] = {None: -1} | {each.name: at for at, each in enumerate(storeys)}

    @cached_property
    def _report(self) -> Report:
        return check(self._project, detail="calculations", units="si", library=self._library)

    @cached_property
    def _made(self) -> dict[str, list[LoadCase]]:
        made: dict[str, list[LoadCase]] = {}
        for each in self._report.load_cases:
            if each.kind == "out_of_plane":
                made.setdefault(each.subject, []).append(each)
        return made

    def of(self, wall: Wall, path: str) -> list[LocatedCase]:
        """Lists a wall's cases. Raises GapError if there is none, or if the loads do not make whole cases."""
        cases = [(each, f"{path}.out_of_plane[{index}]") for index, each in enumerate(wall.out_of_plane)]
        cases += ((each, f"{path}.loads") for each in (self._from_loads(wall) if wall.loads else ()))
        starts = [self._numbers[change.storey] for change in wall.changes]
        found = [
            LocatedCase(case, where, sum(start <= self._numbers[case.storey] for start in starts))
            for case, where in cases
            if not case.service
        ]
        if not found:
            raise GapError("missing_data", "The wall has no factored case across it.", [f"{path}.out_of_plane"])
        return found

    def _from_loads(self, wall: Wall) -> Iterator[OutOfPlaneCase]:
        for made in self._made.get(wall.id, ()):
            fields: dict[str, Any] = {
                each.name: each.value * unit(each.unit).factor if isinstance(each.value, float) else each.value
                for each in made.actions
            }
            if any(fields.get(name) is None for name in ("P_top", "e_top", "P_self")):
                results = (each for each in self._report.results if each.subject == wall.id)
                missing = (path for each in results if each.check == "out-of-plane-flexure" for path in each.missing)
                raise GapError("missing_data", "The building code could not make the wall's load cases.", missing)
            storeys = (name for name in self._numbers if name and made.name.startswith(f"{name}, "))
            yield OutOfPlaneCase.model_construct(name=made.name, storey=max(storeys, key=len, default=None), **fields)
