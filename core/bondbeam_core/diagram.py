"""Draws the interaction diagrams of axial load and moment."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bondbeam_core.batching import distinct_setups, row_count
from bondbeam_core.section import Face, Floats, Materials, Section
from bondbeam_core.solver import solve_setups
from bondbeam_core.validation import SectionError


@dataclass(frozen=True, eq=False)
class Diagram:
    """Each array has a row for each section and a column for each point, with the signs of `Capacities`."""

    axial: Floats
    moment: Floats
    neutral_axis: Floats


def interaction_diagram(
    sections: Sequence[Section], materials: Sequence[Materials], face: Face, points: int = 41
) -> Diagram:
    """Finds the capacities at evenly spaced axial loads from pure tension to pure compression.

    A length of one broadcasts.
    """
    if points < 2:
        raise SectionError(f"a diagram needs at least 2 points, not {points}")
    count = row_count(sections=len(sections), materials=len(materials))
    setups, index = distinct_setups(sections, materials, face, count)
    ends = solve_setups(setups, index, np.zeros(count))
    low, high = ends.axial_min[:, None], ends.axial_max[:, None]
    axial = low + (high - low) * np.linspace(0.0, 1.0, points)
    axial[:, -1] = ends.axial_max  # rounding must not put the last point out of range
    found = solve_setups(setups, index.repeat(points), axial.ravel())
    return Diagram(axial, found.moment.reshape(axial.shape), found.neutral_axis.reshape(axial.shape))
