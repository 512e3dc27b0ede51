"""What one level, or one wall in one storey, takes from a building's response."""

from collections.abc import Sequence
from itertools import permutations, product

import numpy as np

from bondbeam_core.lateral import ModelError
from bondbeam_rules.solvers.interface import Kind, Message, Sheet, Solution, many, number
from bondbeam_rules.solvers.responses import RESPONSE
from bondbeam_rules.solvers.structures import AXES, METRES, TEXT, pair, solver

_ACTIONS = {"V": "kN", "M": "kN*m", "M_base": "kN*m", "force": "kN", "top": "mm"}
_SHARE = _ACTIONS | {"M_peak": "kN*m", "V_at_peak": "kN", "M_base_at_peak": "kN*m"}
_ENDS = {"most": "mm", "least": "mm"}
_TIE = 1e-9


def _evenness(edges: Sequence[float]) -> float:
    """The second edge's motion over the first's, which is least in the loading that twists a floor most."""
    return edges[1] / edges[0] if edges[0] > 0 else -np.inf


def _level_motion(response: Solution, level: float) -> Solution:
    loadings = response.payload
    floor, along = loadings.building.floor_at(level), list(AXES).index(loadings.direction)
    trig = np.cos if loadings.direction == "x" else np.sin
    walls = [
        i for i, w in enumerate(loadings.building.structure.walls) if w.levels > floor and abs(trig(w.angle)) > _TIE
    ]
    rows = []
    for name, each in loadings.responses.items():
        edges = each.corner_displacement[floor, :, along]
        drifts = np.abs(each.corner_drift[floor]).max(), np.abs(each.drift[walls, floor]).mean()
        rows.append((name, (edges.max(), edges.min(), *drifts)))
    most, least, _, _ = min((row for _, row in rows), key=_evenness)
    parts = {
        "most": most,
        "least": least,
        "drift": max(r[2] for _, r in rows),
        "wall_drift": min(r[3] for _, r in rows),
    }
    columns = {"most": "mm", "least": "mm", "drift": "mm", "wall drift": "mm"}
    title = Message("Displacement of the floor's two edges, drift of its worst corner, and mean drift of its walls")
    return Solution({name: float(value) for name, value in parts.items()}, lambda: [Sheet(title, columns, rows)])


def _end_drifts(response: Solution, level: float) -> Solution:
    loadings = response.payload
    floor, along = loadings.building.floor_at(level), list(AXES).index(loadings.direction)
    ends = {name: each.corner_drift[floor, :, along] for name, each in loadings.responses.items()}
    rows = [(name, (float(drifts.max()), float(drifts.min()))) for name, drifts in ends.items()]
    most, least = min((row for _, row in rows), key=_evenness)
    title = Message("Drift of the storey's two ends, along the load")
    return Solution({"most": most, "least": least}, lambda: [Sheet(title, _ENDS, rows)])


def _wall_share(
    responses: Sequence[Solution], factors: Sequence[float], name: str, level: float, orthogonal: float
) -> Solution:
    building = pair(responses)[0].payload.building
    if name not in building.ids:
        raise ModelError("the wall is not one of its shear walls")
    wall, storey = building.ids[name], building.floor_at(level)
    top = building.structure.walls[wall].levels - 1
    by_direction = [
        {
            label: factor
            * np.array(
                [
                    r.shear[wall, storey],
                    r.moment[wall, storey],
                    r.moment[wall, 0],
                    r.force[wall, storey],
                    r.displacement[wall, top],
                ]
            )
            for label, r in response.payload.responses.items()
        }
        for response, factor in zip(responses, pair(factors), strict=True)
    ]
    loadings = by_direction[0] | by_direction[1]
    if orthogonal:
        loadings = {
            f"{label} {sign} {orthogonal:g} ({other})": own + (1 if sign == "+" else -1) * orthogonal * across
            for main, minor in permutations(by_direction)
            for (label, own), (other, across), sign in product(main.items(), minor.items(), "+-")
        }
    sizes = np.abs(np.array(list(loadings.values())))
    most = sizes.max(axis=0)
    by_shear, by_moment = (sizes[sizes[:, column] >= most[column] * (1 - _TIE)] for column in (0, 1))
    with_shear, with_moment = by_shear[by_shear[:, 1].argmax()], by_moment[by_moment[:, 0].argmax()]
    values = *with_shear[:3], *most[3:], with_moment[1], with_moment[0], with_moment[2]
    title = Message(
        "In each loading: the storey's shear and moment, the base moment, the floor's force, the top's displacement"
    )
    rows = [(label, tuple(row)) for label, row in loadings.items()]
    return Solution(dict(zip(_SHARE, map(float, values), strict=True)), lambda: [Sheet(title, _ACTIONS, rows)])


SOLVERS = {
    "level_motion": solver(
        _level_motion,
        Kind("record", name="motion", parts=dict.fromkeys(("most", "least", "drift", "wall_drift"), "mm")),
        response=RESPONSE,
        level=METRES,
    ),
    "end_drifts": solver(_end_drifts, Kind("record", name="drifts", parts=_ENDS), response=RESPONSE, level=METRES),
    "wall_share": solver(
        _wall_share,
        Kind("record", name="share", parts=_SHARE),
        responses=many(RESPONSE),
        factors=many(number()),
        name=TEXT,
        level=METRES,
        orthogonal=number(),
    ),
}
