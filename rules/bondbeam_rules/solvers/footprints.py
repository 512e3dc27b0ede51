"""The walls in plan, as rules compare them with each other."""

from collections.abc import Mapping, Sequence

from bondbeam_core.lateral import ModelError
from bondbeam_core.plan import Footprint, Neighbours, WallPlan
from bondbeam_rules.solvers.interface import Kind, Solution, many, number
from bondbeam_rules.solvers.structures import METRES, TEXT, pair, solver

_LENGTHS = "overlap", "doubled", "gaps", "line_gaps", "end_gaps"

FOOTPRINT = Kind("record", name="footprint", parts={"length": "m"})
PLAN = Kind("record", name="plan of walls", parts={"walls": ""})
NEIGHBOURS = Kind("record", name="line of walls", parts={**dict.fromkeys(_LENGTHS, "m"), "outermost": ""})


class _NamedPlan:
    """The walls that are placed in plan, by name. A wall is compared with the others once, however often it is read."""

    def __init__(self, walls: Mapping[str, Footprint], tolerance: float) -> None:
        self.names = list(walls)
        self._numbers = {name: index for index, name in enumerate(walls)}
        self._plan = WallPlan(list(walls.values()), tolerance)
        self._found: dict[str, Neighbours] = {}

    def neighbours(self, name: str) -> Neighbours:
        if name not in self._numbers:
            raise ModelError("the wall is not placed in plan")
        if name not in self._found:
            self._found[name] = self._plan.neighbours(self._numbers[name])
        return self._found[name]


def _footprint(name: str, centre: Sequence[float], structural: bool, **size: float) -> Solution:
    x, y = pair(centre)
    return Solution({"length": size["length"]}, list, (name, Footprint(x, y, structural=structural, **size)))


def _no_footprint(name: str) -> Solution:
    return Solution({"length": 0.0}, list, (name, None))


def _plan(footprints: Sequence[Solution], tolerance: float) -> Solution:
    placed = {name: wall for name, wall in (each.payload for each in footprints) if wall}
    return Solution({"walls": float(len(placed))}, list, _NamedPlan(placed, tolerance))


def _neighbours(plan: Solution, name: str) -> Solution:
    found = plan.payload.neighbours(name)
    return Solution({part: float(getattr(found, part)) for part in NEIGHBOURS.parts}, list)


def _overlapped(plan: Solution, name: str) -> str:
    other = plan.payload.neighbours(name).overlapped
    return "no other wall" if other is None else str(plan.payload.names[other])


SOLVERS = {
    "wall_footprint": solver(
        _footprint,
        FOOTPRINT,
        name=TEXT,
        centre=many(METRES),
        angle=number("deg"),
        length=METRES,
        thickness=METRES,
        base=METRES,
        top=METRES,
        structural=Kind("flag"),
    ),
    "no_footprint": solver(_no_footprint, FOOTPRINT, name=TEXT),
    "plan_of_walls": solver(_plan, PLAN, footprints=many(FOOTPRINT), tolerance=METRES),
    "walls_in_line": solver(_neighbours, NEIGHBOURS, plan=PLAN, name=TEXT),
    "wall_overlapped": solver(_overlapped, TEXT, plan=PLAN, name=TEXT),
}
