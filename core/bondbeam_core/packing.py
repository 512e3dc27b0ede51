"""Sections and their materials as padded arrays, measured from the compression face.

The last axis of every array runs over the sections, so that numpy's inner loops are long even where sections are small.
"""

from collections.abc import Sequence
from math import fsum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bondbeam_core.section import ON_FACE, Face, Floats, Materials, Section

Indices = NDArray[np.intp]
Setup = tuple[Section, Materials, Face]
"""A section, its materials, and the face that is in compression."""


class PackedGeometry(NamedTuple):
    """The regions and bars of many sections. Padding lies on the face and has no area."""

    # [section]
    axis: Floats  # depth of the section's axis
    # [region, section]
    near: Floats  # depths of its two edges
    far: Floats
    length: Floats
    width: Floats
    strength: Floats
    # [bar, section]
    depth: Floats
    inside: NDArray[np.bool_]  # false for a bar that lies on the face
    area: Floats
    tied: Floats  # 1 or 0


class PackedSetups(NamedTuple):
    """The forces that the regions and bars of many sections can carry. Padding lies on the face and carries none."""

    # [section]
    axis: Floats  # depth of the section's axis
    block_depth: Floats
    axial_min: Floats
    axial_max: Floats
    # [region, section]
    near: Floats  # depths of its two edges
    far: Floats
    line_force: Floats  # force per unit depth inside the stress block
    # [bar, section]
    depth: Floats
    area: Floats
    elastic: Floats  # force at the crushing strain, were there no yield
    least: Floats  # force at yield in tension, negative
    most: Floats  # the greatest compression that it can reach

    def take(self, sections: Indices) -> "PackedSetups":
        """Picks out the given sections. A single section is left to broadcast."""
        return self if len(self.axis) == 1 else PackedSetups(*[array.take(sections, axis=-1) for array in self])


def total(terms: Floats) -> Floats:
    """Sums the first axis strictly in order, so that padding cannot change a bit. `np.sum` groups terms by length."""
    # Both ways add in the same order, and both add zero, which turns -0.0 into 0.0. The loop is quicker on long rows.
    if terms[0].size < 128:
        found: Floats = np.add.accumulate(terms)[-1] + 0.0
        return found
    found = terms[0] + 0.0
    for term in terms[1:]:
        found += term
    return found


def exact_total(terms: Floats) -> Floats:
    """Sums each column with a single rounding, as `math.fsum` does."""
    if len(terms) <= 2:
        return total(terms)
    return np.fromiter(map(fsum, terms.T.tolist()), np.float64, terms.shape[1])


def pack_geometry(sections: Sequence[Section], faces: Sequence[Face]) -> PackedGeometry:
    from_start = np.array([face is Face.START for face in faces])
    first, last, axis = np.array([(each.start, each.end, each.axis) for each in sections], np.float64).T
    edge = np.where(from_start, first, last)
    tables = [each._tables for each in sections]
    start, end, width, strength = _padded([regions for regions, _ in tables], edge, positions=2)
    position, area, tied = _padded([bars for _, bars in tables], edge, positions=1)

    def depth_of(from_the_start: Floats, from_the_end: Floats) -> Floats:
        depths: Floats = np.where(from_start, from_the_start - edge, edge - from_the_end)
        return depths

    depth = depth_of(position, position)
    return PackedGeometry(
        axis=depth_of(axis, axis),
        near=depth_of(start, end),
        far=depth_of(end, start),
        length=end - start,
        width=width,
        strength=strength,
        depth=depth,
        inside=depth > ON_FACE * (last - first),
        area=area,
        tied=tied,
    )


def _padded(tables: Sequence[Floats], edge: Floats, positions: int) -> Floats:
    """Stacks tables[section][item, field] as [field, item, section], with at least one item.

    The first `positions` fields are padded with each section's `edge`, and the others with zero.
    """
    counts = list(map(len, tables))
    padded = np.zeros((tables[0].shape[1], max(counts) or 1, len(tables)))
    padded[:positions] = edge
    padded.T[np.arange(padded.shape[1]) < np.array(counts)[:, None]] = np.concatenate(tables)
    return padded


def pack_materials(materials: Sequence[Materials]) -> Floats:
    """Stacks the materials as [field, section], in the order of the fields of `Materials`."""
    fields = [
        (m.block_stress, m.block_depth, m.crushing_strain, m.steel_yield, m.steel_modulus, m.steel_factor)
        for m in materials
    ]
    return np.array(fields, np.float64).T.copy()


def pack(setups: Sequence[Setup]) -> PackedSetups:
    sections, materials, faces = zip(*setups, strict=True)
    shape = pack_geometry(sections, faces)
    block_stress, block_depth, strain, steel_yield, modulus, factor = pack_materials(materials)
    line_force = block_stress * shape.strength * shape.width
    elastic = factor * modulus * strain * shape.area
    at_yield = factor * steel_yield * shape.area
    least, most = -at_yield, np.minimum(at_yield, elastic) * shape.tied
    return PackedSetups(
        axis=shape.axis,
        block_depth=block_depth,
        axial_min=total(np.where(shape.inside, least, most)),
        axial_max=total(line_force * shape.length) + total(most),
        near=shape.near,
        far=shape.far,
        line_force=line_force,
        depth=shape.depth * shape.inside,
        area=shape.area,
        elastic=elastic,
        least=least,
        most=most,
    )
