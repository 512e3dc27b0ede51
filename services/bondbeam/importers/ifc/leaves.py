"""A wall's layers as they are drawn, where its body is several solids or it is split into parts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import shapely

from bondbeam.importers.ifc.materials import MASONRY, kind_of
from bondbeam.importers.ifc.records import Layer, LengthWriter
from bondbeam.importers.ifc.shapes import SLACK, Triangles, shadow, thick_parts, turned
from bondbeam.importers.ifc.storeys import FLOOR_DEPTH
from bondbeam.importers.ifc.wythes import LEAST_WYTHE

_LEAST_COVER = 0.25  # of the wall's face; masonry that covers less is a pilaster, a plinth or a lintel


class Piece(NamedTuple):
    """A part of a wall, or one solid of its body, with its layers."""

    layers: tuple[Layer, ...]
    triangles: Triangles


@dataclass
class _Leaf:
    """The pieces of a wall that lie between two planes. `near` and `far` are measured across the wall, in mm."""

    near: float
    far: float
    layers: tuple[Layer, ...]
    faces: list[Any] = field(default_factory=list)
    uneven: bool = False

    @property
    def rank(self) -> int:
        """The leaf's priority where pieces overlap: 0 for masonry, 1 for what may be masonry, and 2 for the rest."""
        kinds = {kind_of(layer.material) for layer in self.layers}
        return 0 if kinds & set(MASONRY) else 1 if "unknown" in kinds else 2


def drawn_layers(
    pieces: Sequence[Piece], body: Triangles, voids: Sequence[Triangles], angle: float, write: LengthWriter
) -> tuple[tuple[Layer, ...], list[str]]:
    """Returns the layers from one face to the other, with air in each gap, and the doubts about them.

    `angle` is that of the wall's length. There are no layers if a piece's materials cannot be given thicknesses.
    """
    slices = [leaf for piece in pieces for leaf in _slices(piece.layers, turned(piece.triangles, angle))]
    if not all(map(_is_measured, slices)):
        return (), []
    own = turned(body, angle)
    face = shadow(own, 0, 2) - shapely.union_all([shapely.Polygon(), *(shadow(turned(v, angle), 0, 2) for v in voids)])
    middle = face.buffer(
        -max(FLOOR_DEPTH, float(np.ptp(own[..., 1]))), join_style="mitre"
    )  # clear of laps and bearings
    layers: list[Layer] = []
    doubts, reached = [], None
    for leaf in sorted(_merged(slices), key=lambda leaf: leaf.near):
        size = round(leaf.far - leaf.near, 1)
        if leaf.rank < 2 and size >= LEAST_WYTHE:
            cover = shapely.union_all(leaf.faces)
            words = f"{write.size(size)} of {'; '.join(layer.material for layer in leaf.layers)}"
            if cover.area < _LEAST_COVER * face.area:
                doubts.append(f"A piece of it, {words}, covers little of its face, and is not checked.")
                continue
            if leaf.uneven:
                doubts.append(f"Its pieces differ in thickness or material; the thinnest, {words}, is taken for all.")
            if thick_parts(middle - cover):
                doubts.append(f"Its {words} fills only a part of its face, but is taken to fill all of it.")
        if reached is not None and leaf.near - reached > SLACK:
            layers.append(Layer("air", round(leaf.near - reached, 1)))
        layers += leaf.layers if len(leaf.layers) > 1 else [leaf.layers[0]._replace(thickness=size, share=None)]
        reached = leaf.far
    return tuple(layers), doubts


def widths(pieces: Sequence[Piece], angle: float) -> list[float]:
    """Returns the thickness of each separate solid."""
    return [float(np.ptp(each[..., 1])) for piece in pieces for each in _split(turned(piece.triangles, angle))]


def _slices(layers: tuple[Layer, ...], triangles: Triangles) -> Iterator[_Leaf]:
    for each in [triangles] if len(layers) > 1 else _split(triangles):
        yield _Leaf(float(each[..., 1].min()), float(each[..., 1].max()), layers, [shadow(each, 0, 2)])


def _split(triangles: Triangles) -> list[Triangles]:
    """Splits a piece wherever a cavity runs through all of it. Bare faces, with nothing between them, stay together."""
    triangles = triangles[np.argsort(triangles[..., 1].min(axis=1), kind="stable")]
    near, far = triangles[..., 1].min(axis=1), np.maximum.accumulate(triangles[..., 1].max(axis=1))
    slices = np.split(triangles, np.flatnonzero(near[1:] - far[:-1] > SLACK) + 1)
    return [triangles] if any(np.ptp(each[..., 1]) < 0.1 for each in slices) else slices


def _is_measured(leaf: _Leaf) -> bool:
    total = sum(layer.thickness or 0 for layer in leaf.layers)
    return len(leaf.layers) == 1 or (bool(leaf.layers) and abs(total - (leaf.far - leaf.near)) <= SLACK)


def _merged(slices: Sequence[_Leaf]) -> list[_Leaf]:
    """Merges the panels and courses that lie in one plane into one leaf.

    Grout, a beam or a stud inside a leaf does not become a leaf of its own.
    """
    leaves: list[_Leaf] = []
    for each in sorted(slices, key=lambda leaf: (leaf.rank, -leaf.faces[0].area, leaf.near)):
        size = each.far - each.near
        shared = [leaf for leaf in leaves if min(leaf.far, each.far) - max(leaf.near, each.near) > min(SLACK, size / 2)]
        if not shared:
            leaves.append(each)
        for leaf in (leaf for leaf in shared if leaf.rank == each.rank):
            leaf.faces += each.faces
            leaf.uneven |= _kinds(leaf) != _kinds(each)
            if LEAST_WYTHE <= size < leaf.far - leaf.near - SLACK:
                leaf.near, leaf.far, leaf.layers, leaf.uneven = each.near, each.far, each.layers, True
    return leaves


def _kinds(leaf: _Leaf) -> set[str]:
    return {kind_of(layer.material) for layer in leaf.layers}
