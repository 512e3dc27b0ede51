"""Finds how one level of a building moves in a response. Displacements and drifts are in mm."""

from collections.abc import Sequence

import numpy as np

from bondbeam_core.lateral import ModelError
from bondbeam_rules.solvers.interface import Kind, Message, Sheet, Solution
from bondbeam_rules.solvers.responses import RESPONSE
from bondbeam_rules.solvers.structures import AXES, METRES, solver

_ENDS = {"most": "mm", "least": "mm"}
_ACROSS = 1e-9  # a wall whose cosine with the load is no more than this lies across it


def _evenness(edges: Sequence[float]) -> float:
    """Divides the second edge's motion by the first's, which is least in the loading that twists a floor most."""
    return edges[1] / edges[0] if edges[0] > 0 else -np.inf


def _level_motion(response: Solution, level: float) -> Solution:
    loadings = response.payload
    floor, along = loadings.building.floor_at(level), list(AXES).index(loadings.direction)
    structure = loadings.building.structure
    walls = structure.reaches[:, floor] & (np.abs(structure.directions[:, along]) > _ACROSS)
    if not walls.any():
        raise ModelError("no wall along the direction reaches the floor")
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


SOLVERS = {
    "level_motion": solver(
        _level_motion,
        Kind("record", name="motion", parts=dict.fromkeys(("most", "least", "drift", "wall_drift"), "mm")),
        response=RESPONSE,
        level=METRES,
    ),
    "end_drifts": solver(_end_drifts, Kind("record", name="drifts", parts=_ENDS), response=RESPONSE, level=METRES),
}
