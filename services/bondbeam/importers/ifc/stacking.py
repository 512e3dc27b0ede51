"""Finds the masonry that carries a wall on upwards, where the model draws it storey by storey."""

from collections.abc import Sequence
from math import cos, sin

import numpy as np

from bondbeam.importers.ifc.records import Shape, WallElement
from bondbeam.importers.ifc.storeys import FLOOR_DEPTH

_SLACK = 25  # mm


class Stacking:
    def __init__(self, elements: Sequence[WallElement], roof: float | None) -> None:
        """Indexes the walls that could continue another upwards. A parapet, which starts at the roof, could not."""
        shapes = [each.shape for each in elements if each.shape and (roof is None or each.shape.base < roof - _SLACK)]
        rows = [(each.x, each.y, each.angle, each.length, each.thickness, each.base) for each in shapes]
        self._columns = np.array(rows, dtype=float).reshape(-1, 6).T

    def continues(self, wall: Shape) -> bool:
        """Tells whether another wall stands on this one, in its plane, for more than a corner."""
        x, y, angle, length, thickness, base = self._columns
        along = (x - wall.x) * cos(wall.angle) + (y - wall.y) * sin(wall.angle)
        across = (y - wall.y) * cos(wall.angle) - (x - wall.x) * sin(wall.angle)
        return bool(
            np.any(
                (base > wall.base + _SLACK)
                & (np.abs(base - wall.top) <= FLOOR_DEPTH)
                & (np.abs(np.sin(angle - wall.angle)) < 0.05)
                & (np.abs(across) < (thickness + wall.thickness) / 2)
                & (np.abs(along) < (length + wall.length) / 2 - wall.thickness)
            )
        )
