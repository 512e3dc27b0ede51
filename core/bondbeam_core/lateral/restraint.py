"""Tests whether the walls hold each rigid floor, from their geometry alone."""

from math import hypot

import numpy as np
from numpy.typing import ArrayLike

from bondbeam_core.lateral.structure import Structure
from bondbeam_core.lateral.validation import UnrestrainedError
from bondbeam_core.section import Floats

# A floor is free if some unit motion moves its walls, in root mean square, by less than this. Rotation is measured by
# the floor's diagonal, so it takes in lines that are parallel within this many radians, and lines that miss a common
# point by this share of the diagonal.
NEARLY_FREE = 1e-3


def lines_of_action(structure: Structure, origin: ArrayLike) -> Floats:
    """Returns [wall, 3]: how far each wall moves along itself for a unit u, v and rotation at the origin."""
    x, y = (structure.positions - np.asarray(origin, np.float64)).T
    cos, sin = structure.directions.T
    return np.column_stack([cos, sin, x * sin - y * cos])


def require_restraint(structure: Structure) -> None:
    """Raises `UnrestrainedError` for the lowest floor that is free or nearly so."""
    for index, floor in enumerate(structure.floors):
        middle = (floor.x_min + floor.x_max) / 2, (floor.y_min + floor.y_max) / 2
        diagonal = hypot(floor.x_max - floor.x_min, floor.y_max - floor.y_min)
        lines = lines_of_action(structure, middle)[structure.reaches[:, index]] / (1, 1, diagonal)
        if not len(lines):
            raise UnrestrainedError(index, "translation")
        along_x, along_y, _ = np.sqrt(np.mean(lines**2, axis=0))
        if along_x <= NEARLY_FREE:
            raise UnrestrainedError(index, "x")
        if along_y <= NEARLY_FREE:
            raise UnrestrainedError(index, "y")
        if _least_movement(lines[:, :2]) <= NEARLY_FREE:
            raise UnrestrainedError(index, "translation")
        if _least_movement(lines) <= NEARLY_FREE:
            raise UnrestrainedError(index, "rotation")


def _least_movement(lines: Floats) -> float:
    """Finds the walls' root mean square movement under the unit motion that moves them least."""
    walls, motions = lines.shape
    return 0.0 if walls < motions else float(np.linalg.svd(lines, compute_uv=False)[-1] / walls**0.5)
