"""The forces on a section at a given neutral axis, one by one, so that equilibrium can be redone by hand."""

from math import inf
from typing import Literal, NamedTuple

from bondbeam_core.section import LEAST_DEPTH, ON_FACE, Face, Materials, Section, require_face
from bondbeam_core.validation import SectionError


class Force(NamedTuple):
    """Strain, stress and force are positive in compression, and `force = stress * area`."""

    kind: Literal["masonry", "bar"]
    depth: float  # of the centroid, from the face
    area: float
    strain: float  # at the centroid
    stress: float  # with the material's factors applied
    force: float
    arm: float  # from the section's axis, positive towards the face


def forces(section: Section, materials: Materials, neutral_axis: float, face: Face) -> tuple[Force, ...]:
    """The part of each region inside the stress block, then every bar, each in the section's own order.

    The forces add up to the axial load, and `force * arm` to the moment. At c = 0 there is no masonry force, and the
    strain below the face is unbounded: those bars report the yield strain, the least that gives their stress.
    """
    require_face(face)
    c = float(neutral_axis)
    if not 0 <= c < inf:
        raise SectionError(f"the neutral axis depth must be finite and not negative, not {c}")
    crushing, modulus = float(materials.crushing_strain), float(materials.steel_modulus)
    steel_yield, factor = float(materials.steel_yield), float(materials.steel_factor)

    axis = section.depth(section.axis, face)
    block = float(materials.block_depth) * c
    found = []
    for region in section.regions:
        near, far = sorted((section.depth(region.start, face), section.depth(region.end, face)))
        covered = min(block, far) - near
        if covered > 0:
            depth, area = near + covered / 2, covered * float(region.width)
            stress = float(materials.block_stress) * float(region.strength)
            found.append(Force("masonry", depth, area, crushing * (1 - depth / c), stress, stress * area, axis - depth))
    on_face = ON_FACE * (section.end - section.start)
    for bar in section.bars:
        depth, area = section.depth(bar.position, face), float(bar.area)
        if depth <= on_face:
            depth, strain = 0.0, crushing
        elif c < LEAST_DEPTH:
            strain = -steel_yield / modulus
        else:
            strain = crushing * (1 - depth / c)
        stress = factor * min(max(modulus * strain, -steel_yield), steel_yield if bar.tied else 0.0)
        found.append(Force("bar", depth, area, strain, stress, stress * area, axis - depth))
    return tuple(found)
