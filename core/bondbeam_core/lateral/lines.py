"""The lines of walls that support a flexible floor, and their reactions."""

import numpy as np
from numpy.typing import NDArray

from bondbeam_core.lateral.structure import Axis, Structure, component
from bondbeam_core.lateral.validation import ModelError, UnrestrainedError, require_finite, require_whole
from bondbeam_core.section import Floats

Indices = NDArray[np.intp]

# Distances that differ by less than this share of the floor's width are equal, so rounding decides nothing.
SAME = 1e-9


def wall_lines(structure: Structure, axis: Axis, floor: int, line_tolerance: float) -> tuple[float, ...]:
    """Finds where the lines of walls along the axis lie across it, in order, for one floor. There may be none."""
    return tuple(gather(structure, axis, floor, line_tolerance)[0].tolist())


def line_forces(structure: Structure, axis: Axis, floor: int, force: float, line_tolerance: float) -> tuple[float, ...]:
    """Finds what each of `wall_lines` takes of a force on the floor. Both are positive along the axis."""
    require_finite("force", force)
    lines, _ = gather(structure, axis, floor, line_tolerance)
    return tuple((force * shares(structure, axis, floor, lines)).tolist())


def gather(structure: Structure, axis: Axis, floor: int, line_tolerance: float) -> tuple[Floats, Indices]:
    """Returns where the lines lie across the axis, and each wall's line, which is -1 if it has none.

    No two walls of a line are further apart than the tolerance: a wider group is cut at its widest gaps, which does not
    depend on the end it is read from. A line lies midway between its outermost walls.
    """
    along = component(axis)
    require_whole("floor", floor, 0)
    if floor >= len(structure.floors):
        raise ModelError(f"there is no floor with index {floor}")
    require_finite("line_tolerance", line_tolerance)
    if line_tolerance < 0:
        raise ModelError(f"line_tolerance cannot be negative, not {line_tolerance}")
    skewed = np.flatnonzero(structure.directions.all(axis=1))
    if len(skewed):
        raise ModelError(f"wall {skewed[0]} is skewed, and flexible floors need every wall along x or y")

    across = structure.positions[:, 1 - along]
    walls = np.flatnonzero(structure.reaches[:, floor] & (structure.directions[:, along] != 0))
    low, high, _ = _width(structure, axis, floor)
    slack = SAME * (high - low)
    lines: list[float] = []
    membership = np.full(len(across), -1, np.intp)
    pending = [walls[np.argsort(across[walls])]] if len(walls) else []
    while pending:
        group = pending.pop()
        first, last = across[group[0]], across[group[-1]]
        if last - first <= line_tolerance + slack:
            membership[group] = len(lines)
            lines.append((first + last) / 2)
        else:
            gaps = np.diff(across[group])
            cuts = (gaps >= gaps.max() - slack) | (gaps > line_tolerance + slack)
            pending.extend(reversed(np.split(group, np.flatnonzero(cuts) + 1)))
    return np.array(lines, np.float64), membership


def shares(structure: Structure, axis: Axis, floor: int, lines: Floats) -> Floats:
    """Finds each line's reaction to a unit force that is spread linearly across the floor and centred on its mass.

    The floor is simple spans between the lines, and each end span carries the overhang beyond it.
    """
    if len(lines) < 2:
        raise UnrestrainedError(floor, "rotation" if len(lines) else axis.value)
    low, high, centre = _width(structure, axis, floor)
    # From here on, positions are shares of the width, from its middle.
    middle, width = (low + high) / 2, high - low
    eccentricity = (centre - middle) / width
    if abs(eccentricity) > 1 / 6 + SAME:
        raise ModelError(f"the centre of mass of floor {floor} is outside the middle third of its width")
    supports = (lines - middle) / width
    edges = np.clip([-0.5, *supports[1:-1], 0.5], -0.5, 0.5)
    # The load is 1 + 12 e s at position s. These are its resultant on each span, and its moment about the middle.
    loads = np.diff(edges + 6 * eccentricity * edges**2)
    moments = np.diff(edges**2 / 2 + 4 * eccentricity * edges**3)
    far = (moments - loads * supports[:-1]) / np.diff(supports)
    reactions: Floats = np.append(loads - far, 0) + np.append(0, far)
    return reactions


def _width(structure: Structure, axis: Axis, floor: int) -> tuple[float, float, float]:
    """Returns where the floor's two edges and its centre of mass lie across the axis."""
    plate = structure.floors[floor]
    if axis is Axis.X:
        return plate.y_min, plate.y_max, plate.centre_y
    return plate.x_min, plate.x_max, plate.centre_x
