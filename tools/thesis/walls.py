"""The thesis's walls as projects, and the steps of their reports. Loads are in kN/m and moments in kN*m/m."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import bondbeam
from bondbeam.nonlinear.rule_subsets import RuleSubset
from bondbeam_rules.engine.batches import step_values

S304, TMS = "csa-s304-14", "tms-402-16"
THICKNESS, FACE_SHELL, DEPTH = 190.0, 36.2, 95.0

_EXCLUDED = "seismic", "detailing", "construction", "diaphragms"


@dataclass(frozen=True)
class Case:
    """A load on top, all of it dead, and the primary moment at mid-height. Pressure makes up what the load does not."""

    load: float = 0
    moment: float = 0
    eccentricity: float = 0
    """The eccentricity at mid-height, in mm."""


@dataclass(frozen=True)
class Wall:
    """A pinned wall with centred bars, fully grouted where there is one in every cell."""

    code: str
    spacing: float = 200
    bar: str = "10M"
    height: float = 4
    block: float = 15
    fm: float | None = None
    """The f'm in MPa. Without it, f'm comes from the code's table, for the `block`."""
    factored: bool = False
    solid: bool = False
    """Whether it is fully grouted, whatever the spacing."""
    second_order: str = "magnifier"

    def __getitem__(self, name: str) -> float:
        """Gives the value of a step of the wall under no load."""
        return self.under([Case()], name)[0]

    def under(self, cases: Iterable[Case], name: str) -> list[float]:
        """Gives the value of a step in each case. Raises KeyError where the report has no number for it."""
        listed = tuple(cases)
        steps = _steps(self, listed, name)
        return [steps[(name, None) if (name, None) in steps else (name, str(index))] for index in range(len(listed))]


@cache
def _library() -> bondbeam.Library:
    return bondbeam.Library(sorted((Path(__file__).parent / "packs").glob("*.yaml")))


def _case(name: str, case: Case, height: float) -> dict[str, object]:
    lateral = case.moment - case.load * case.eccentricity / 1000
    return {
        "name": name,
        "seismic": False,
        "pressure": f"{8 * lateral / height**2} kPa",
        "P_top": f"{case.load} kN/m",
        "P_top_dead": f"{case.load} kN/m",
        "e_top": f"{2 * case.eccentricity} mm",
        "P_self": "0 kN/m",
    }


@cache
def _subset(codes: tuple[str, ...], name: str) -> RuleSubset:
    return RuleSubset(_library().rulebook(codes), [name], _EXCLUDED)


@cache
def _steps(wall: Wall, cases: tuple[Case, ...], name: str) -> dict[tuple[str, str | None], float]:
    """Gives the numbers that the wall's report has for a step, and for the steps that lead to it."""
    strength = {"fm": f"{wall.fm} MPa"} if wall.fm else {"unit_strength": f"{wall.block} MPa"}
    fields = {
        "id": "W",
        "role": "loadbearing",
        "length": "8.4 m",
        "height": f"{wall.height} m",
        "unsupported_height": f"{wall.height} m",
        "thickness": f"{THICKNESS} mm",
        "face_shell": f"{FACE_SHELL} mm",
        "grouting": "full" if wall.solid or wall.spacing <= 200 else "partial",
        "bond": "running",
        "masonry": strength | {"mortar": "S", "mortar_binder": "portland_lime"},
        "fy": "400 MPa",
        "vertical": {"bar": wall.bar, "spacing": f"{wall.spacing} mm"},
        "second_order": wall.second_order,
        "out_of_plane": [_case(str(index), case, wall.height) for index, case in enumerate(cases)],
    }
    data = {
        "format": "bondbeam/1",
        "codes": [wall.code] if wall.factored else [wall.code, f"{wall.code}-nominal"],
        "exclude": list(_EXCLUDED),
        "walls": [fields],
    }
    project = bondbeam.parse(data, library=_library())
    subset = _subset(project.codes, name)
    (steps,) = step_values([project], subset.rulebook, "si", subset.leads)
    return {(step.name, step.case): step.value for step in steps if isinstance(step.value, float)}
