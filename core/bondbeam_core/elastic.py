"""Finds the elastic properties of a section, whole and cracked."""

from itertools import pairwise
from math import fsum, sqrt
from typing import NamedTuple

from bondbeam_core.section import Face, Section, require_face
from bondbeam_core.validation import SectionError, require_positive


class ElasticPiece(NamedTuple):
    """A piece of masonry, or a bar transformed into it. `inertia` is about its own centroid, which is at `depth`."""

    kind: str
    depth: float
    area: float
    inertia: float


class CrackedSection(NamedTuple):
    neutral_axis: float
    inertia: float
    pieces: tuple[ElasticPiece, ...]


def masonry_within(section: Section, depth: float, face: Face) -> list[ElasticPiece]:
    """Lists the masonry between a face and that depth."""
    return [ElasticPiece("masonry", *each) for each in _rectangles(section, depth, face)]


def _rectangles(section: Section, depth: float, face: Face) -> list[tuple[float, float, float]]:
    """Lists the centroid's depth, the area and the own inertia of each region's part between a face and that depth."""
    return [
        (near + height / 2, height * region.width, region.width * height**3 / 12)
        for region, (near, far) in zip(section.regions, section.spans(face), strict=True)
        if (height := (depth if depth < far else far) - near) > 0
    ]


def gross_inertia(section: Section) -> float:
    """Finds the second moment of area of the masonry alone, about its centroid."""
    pieces = _rectangles(section, section.end - section.start, Face.START)
    return _inertia(pieces, fsum([area * depth for depth, area, _ in pieces]) / section.area)


def cracked(section: Section, modular_ratio: float, face: Face) -> CrackedSection:
    """Solves the transformed section in pure bending, with no masonry tension. An untied bar carries no compression."""
    require_face(face)
    require_positive("modular_ratio", modular_ratio)
    bars = [(section.depth(bar.position, face), modular_ratio * bar.area, bar.tied) for bar in section.bars]
    if not any(depth > 0 for depth, _, _ in bars):
        raise SectionError("a cracked section needs a bar below its compression face")

    def pieces(c: float) -> list[ElasticPiece]:
        steel = [ElasticPiece("bar", depth, area, 0.0) for depth, area, tied in bars if tied or depth > c]
        return masonry_within(section, c, face) + steel

    def first_moment(c: float) -> float:
        return fsum(each.area * (c - each.depth) for each in pieces(c))

    # The first moment rises with c, and is a parabola between the edges of regions and the bars.
    edges = {section.depth(edge, face) for region in section.regions for edge in (region.start, region.end)}
    low, high = next(
        span for span in pairwise(sorted(edges | {depth for depth, _, _ in bars})) if first_moment(span[1]) >= 0
    )
    first, middle, last = map(first_moment, (low, (low + high) / 2, high))
    a, b = 2 * (first - 2 * middle + last), 4 * middle - 3 * first - last
    c = low + (high - low) * -2 * first / (b + sqrt(max(b * b - 4 * a * first, 0.0)))
    found = pieces(c)
    return CrackedSection(c, _inertia([each[1:] for each in found], c), tuple(found))


def _inertia(pieces: list[tuple[float, float, float]], about: float) -> float:
    return fsum([own + area * (depth - about) ** 2 for depth, area, own in pieces])
