"""Gives curvature against moment at each node of a wall, as a function that never falls.

A section that cracks may lose moment before its bars take over. Followed point by point, that loss gathers in one
division of the mesh, however short, and stalls a solver. But statics, and not the section, sets the moment along a
wall: a section at its cracking moment jumps to the cracked branch at that same moment. The cracked length then grows
from a point, and its front is found within a division, so nothing depends on the mesh but the usual small error.
"""

import numpy as np
from numpy.typing import NDArray

from bondbeam_core.fibre.bending import MomentCurvature
from bondbeam_core.section import Floats

_TILT = 1e-10  # keeps a jump single-valued


class CurvatureEnvelope:
    """The curves of all a wall's nodes.

    A moment is given as a `level`, which is its share of the greatest that the node's section carries in the span's
    sense.
    """

    def __init__(self, forward: MomentCurvature, backward: MomentCurvature) -> None:
        self.capacity: Floats = forward.moment.max(axis=1)
        ahead, behind = (_rising(each.moment / self.capacity[:, None], each.curvature) for each in (forward, backward))
        self.least: Floats = -behind[0][:, -2]
        """The level that each section carries in the other sense."""
        levels = np.hstack([-behind[0][:, :0:-1], ahead[0]])
        middle = behind[0].shape[1] - 1
        self.levels: Floats = levels + _TILT * (np.arange(levels.shape[1]) - middle)
        self.curvatures: Floats = np.hstack([-behind[1][:, :0:-1], ahead[1]])
        self.straight: Floats = self.levels[:, middle]
        """The level of no curvature, which bars off centre can move from zero."""
        widths = np.diff(self.levels)
        slopes = np.diff(self.curvatures) / widths
        self.initial: Floats = slopes[:, middle]
        areas = np.cumsum(widths * (self.curvatures[:, 1:] + self.curvatures[:, :-1]) / 2, axis=1)
        areas = np.column_stack([np.zeros(len(areas)), areas[:, :-1]]) - areas[:, middle - 1 : middle]
        self._pieces = np.stack([self.levels[:, :-1], self.curvatures[:, :-1], slopes, areas]).reshape(4, -1)
        self._shift = 2 * np.ptp(self.levels) * np.arange(len(levels))  # so that one search serves every node
        self._starts = (self.levels[:, :-1] + self._shift[:, None]).ravel()[1:]
        self._bounds = self.levels[:, 0] + 0.5, self.levels[:, -1]

    def at(self, levels: Floats) -> tuple[Floats, Floats]:
        """Returns the curvature at each node, along the last axis, and its integral over the level."""
        within = np.minimum(np.maximum(levels, self._bounds[0]), self._bounds[1])
        start, curvature, slope, area = self._pieces.take(self._starts.searchsorted(within + self._shift), axis=1)
        past = levels - start
        reached = curvature + slope * past
        return reached, area + past * (curvature + reached) * 0.5

    def level(self, node: int, curvature: float) -> float:
        return float(np.interp(curvature, self.curvatures[node], self.levels[node]))


def _rising(levels: Floats, curvatures: Floats) -> tuple[Floats, Floats]:
    """Flattens each curve's dips, ends it at the greatest moment, and adds a point for a solver that overshoots."""
    highest = np.maximum.accumulate(levels, axis=1)
    dipped: NDArray[np.bool_] = levels < highest
    rows, columns = np.nonzero(dipped[:, :-1] & ~dipped[:, 1:])
    share = (highest - levels)[rows, columns] / (levels[rows, columns + 1] - levels[rows, columns])
    moved = curvatures.copy()
    moved[rows, columns] += share * (curvatures[rows, columns + 1] - curvatures[rows, columns])
    last = np.take_along_axis(curvatures, levels.argmax(axis=1)[:, None], axis=1)
    return np.hstack([highest, highest[:, -1:] + 1]), np.hstack([np.minimum(moved, last), 3 * last])
