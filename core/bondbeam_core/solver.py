"""Finds the moment capacity under axial load, by strain compatibility, for many rows at once."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from bondbeam_core.batching import batches, distinct_setups, row_count
from bondbeam_core.equilibrium import axial_curve, neutral_axis
from bondbeam_core.packing import Indices, PackedSetups, Setup, pack, total
from bondbeam_core.section import LEAST_DEPTH, Face, Floats, Materials, Section
from bondbeam_core.validation import SectionError


@dataclass(frozen=True, eq=False)
class Capacities:
    """Each array has a value for each row. Out of range, all but `in_range`, `axial_min` and `axial_max` are NaN."""

    in_range: NDArray[np.bool_]
    moment: Floats  # about the section's axis, positive when it compresses the face; it can be negative
    neutral_axis: Floats  # depth c from the face
    axial_min: Floats
    axial_max: Floats
    tension: Floats  # total force in the bars in tension, never negative
    tension_depth: Floats  # depth of that resultant from the face, 0 if there is none
    tension_area: Floats  # area of the bars deeper than c


def solve(sections: Sequence[Section], materials: Sequence[Materials], axial: ArrayLike, face: Face) -> Capacities:
    """Solves each section with `face` at the crushing strain under its axial load, compression positive.

    Row i is `sections[i]`, `materials[i]` and `axial[i]`; a length of one broadcasts. No bit of a row's result depends
    on the other rows. A NaN load is out of range.

    At `axial_min`, c is 0 and every bar yields in tension, except that a bar on the face itself stays at the crushing
    strain, as it does for every other c. At `axial_max`, c is the least that reaches it. If tied bars cannot yield
    before the masonry crushes, `axial_max` is the limit of uniform strain, and c is where the deepest of them comes
    within 1e-12 of that strain: 1e12 times its depth.
    """
    loads = np.atleast_1d(np.asarray(axial, np.float64))
    if loads.ndim > 1:
        raise SectionError(f"axial must be a number or a flat sequence, not of shape {loads.shape}")
    count = row_count(sections=len(sections), materials=len(materials), axial=len(loads))
    if len(loads) != count:
        loads = loads.repeat(count)
    return solve_setups(*distinct_setups(sections, materials, face, count), loads)


def solve_setups(setups: Sequence[Setup], index: Indices, loads: Floats) -> Capacities:
    """Does what `solve` does, where row i is `setups[index[i]]` under `loads[i]`."""
    results = np.empty((7, len(loads)))
    for batch in batches([section for section, _, _ in setups], index):
        packed = pack([setups[member] for member in batch.members])
        curve = axial_curve(packed)
        for rows, places in batch.chunks():
            own = packed.take(places)
            state = _state(own, neutral_axis(curve, own, places, loads[rows]))
            for result, values in zip(results, state, strict=True):
                result[rows] = values
    axial_min, axial_max, c, moment, tension, tension_depth, tension_area = results
    in_range = (axial_min <= loads) & (loads <= axial_max)
    if not in_range.all():
        results[2:, ~in_range] = np.nan
    return Capacities(in_range, moment, c, axial_min, axial_max, tension, tension_depth, tension_area)


def _state(packed: PackedSetups, c: Floats) -> tuple[Floats, ...]:
    """Returns the least and greatest axial load, c, the moment, and the tension with its depth and its steel area."""
    covered = np.maximum(np.minimum(packed.block_depth * c, packed.far) - packed.near, 0.0)
    masonry_moment = total(packed.line_force * covered * (packed.axis - packed.near - 0.5 * covered))

    force = packed.elastic * (1.0 - packed.depth / np.maximum(c, LEAST_DEPTH))
    force = np.minimum(np.maximum(force, packed.least), packed.most)
    moment = masonry_moment + total(force * (packed.axis - packed.depth))

    pull = np.maximum(-force, 0.0)
    tension, tension_area = total(pull), total(packed.area * (packed.depth > c))
    tension_depth = np.divide(total(pull * packed.depth), tension, out=np.zeros(len(c)), where=tension > 0)
    return packed.axial_min, packed.axial_max, c, moment, tension, tension_depth, tension_area
