"""Lists the forces on a section at a given neutral axis, one by one, so that equilibrium can be redone by hand."""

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


ForceRow = tuple[Literal["masonry", "bar"], float, float, float, float, float, float]


def forces(section: Section, materials: Materials, neutral_axis: float, face: Face) -> tuple[Force, ...]:
    """Lists the part of each region inside the stress block, then every bar, each in the section's own order.

    The forces add up to the axial load, and `force * arm` to the moment. At c = 0 there is no masonry force, and the
    strain below the face is unbounded: those bars report the yield strain, the least that gives their stress.
    """
    return tuple(map(Force._make, force_rows(section, materials, neutral_axis, face)))


def force_rows(section: Section, materials: Materials, neutral_axis: float, face: Face) -> list[ForceRow]:
    """Does what `forces` does, but gives plain tuples, which are much quicker to make."""
    require_face(face)
    c = float(neutral_axis)
    if not 0 <= c < inf:
        raise SectionError(f"the neutral axis depth must be finite and not negative, not {c}")
    crushing, modulus = float(materials.crushing_strain), float(materials.steel_modulus)
    steel_yield, factor = float(materials.steel_yield), float(materials.steel_factor)

    axis = section.depth(section.axis, face)
    block = float(materials.block_depth) * c
    found: list[ForceRow] = []
    for region, (near, far) in zip(section.regions, section.spans(face), strict=True):
        if near < block and (covered := min(block, far) - near) > 0:
            depth, area = near + covered / 2, covered * float(region.width)
            stress = float(materials.block_stress) * float(region.strength)
            found.append(("masonry", depth, area, crushing * (1 - depth / c), stress, stress * area, axis - depth))
    on_face = ON_FACE * (section.end - section.start)
    for bar, depth in zip(section.bars, section.bar_depths(face), strict=True):
        if depth <= on_face:
            depth, strain = 0.0, crushing
        elif c < LEAST_DEPTH:
            strain = -steel_yield / modulus
        else:
            strain = crushing * (1 - depth / c)
        elastic, most, area = modulus * strain, steel_yield if bar.tied else 0.0, float(bar.area)
        stress = factor * (-steel_yield if elastic < -steel_yield else most if elastic > most else elastic)
        found.append(("bar", depth, area, strain, stress, stress * area, axis - depth))
    return found
