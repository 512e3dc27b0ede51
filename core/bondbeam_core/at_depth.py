"""What many sections carry at given depths, where `solver` finds the depths for given loads.

Each answer is the exact sum of the pieces that `masonry_within` or `forces` lists for one section.
"""

from collections.abc import Sequence

import numpy as np

from bondbeam_core.batching import batches
from bondbeam_core.packing import Indices, PackedGeometry, Setup, exact_total, pack_geometry, pack_materials
from bondbeam_core.section import LEAST_DEPTH, Face, Floats, Section


def areas_within(sections: Sequence[Section], faces: Sequence[Face], index: Indices, depths: Floats) -> Floats:
    """Finds the area of masonry between a face and a depth. Row i uses the section and the face at `index[i]`."""
    areas = np.empty(len(index))
    for batch in batches(sections, index):
        shape = pack_geometry([sections[each] for each in batch.members], [faces[each] for each in batch.members])
        for rows, places in batch.chunks():
            areas[rows] = exact_total(_covered_areas(shape, places, depths[rows]))
    return areas


def axial_loads(setups: Sequence[Setup], index: Indices, neutral_axes: Floats) -> Floats:
    """Finds the axial load, compression positive, that puts the neutral axis of `setups[index[i]]` at each depth.

    The depths must be finite and not negative.
    """
    loads = np.empty(len(index))
    for batch in batches([section for section, _, _ in setups], index):
        sections, materials, faces = zip(*[setups[each] for each in batch.members], strict=True)
        shape, properties = pack_geometry(sections, faces), pack_materials(materials)
        for rows, places in batch.chunks():
            c = neutral_axes[rows]
            block_stress, block_depth, crushing, steel_yield, modulus, factor = properties[:, places]
            masonry = block_stress * shape.strength[:, places] * _covered_areas(shape, places, block_depth * c)

            strain = crushing * (1 - shape.depth[:, places] / np.maximum(c, LEAST_DEPTH))
            strain = np.where(c < LEAST_DEPTH, -steel_yield / modulus, strain)
            strain = np.where(shape.inside[:, places], strain, crushing)
            stress = np.minimum(np.maximum(modulus * strain, -steel_yield), steel_yield * shape.tied[:, places])
            loads[rows] = exact_total(np.concatenate([masonry, factor * stress * shape.area[:, places]]))
    return loads


def _covered_areas(shape: PackedGeometry, places: Indices, depths: Floats) -> Floats:
    """Returns [region, row]: the area of each region that lies above the row's depth."""
    near, far, width = (each.take(places, axis=1) for each in (shape.near, shape.far, shape.width))
    areas: Floats = np.maximum(np.minimum(depths, far) - near, 0.0) * width
    return areas
