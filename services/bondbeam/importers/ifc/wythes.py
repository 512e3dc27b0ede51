"""A wall's layers: whether any is masonry, which one is checked, and which is a veneer."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from bondbeam.importers.ifc.materials import MASONRY, is_concrete, kind_of, suggests_masonry
from bondbeam.importers.ifc.records import Layer

LEAST_WYTHE = 50  # mm; anything thinner is a facing or a finish
_MOST_VENEER, _MOST_FINISH = 125, 75  # mm


@dataclass(frozen=True)
class BuildUp:
    """A wall's layers, sorted into wythes of masonry, a veneer and layers of unknown material."""

    masonry: Literal["yes", "maybe", "no"]
    wythes: tuple[Layer, ...] = ()
    """The layers of masonry, without the veneer. Where the wall only may be masonry, they are those that may be."""
    veneer: Layer | None = None
    strangers: tuple[Layer, ...] = ()
    """Layers beside the masonry that are thick enough to be more of it, and whose material is not known."""
    cladding: bool = False
    """Whether the wall's one wythe is thin and stands against another material, so that it may be a veneer."""

    @property
    def checked(self) -> Layer | None:
        """The wythe that is checked, which is the thinnest."""
        return min(self.wythes, key=lambda layer: layer.thickness or 0, default=None)


def build_up(layers: Sequence[Layer], names: Sequence[str]) -> BuildUp:
    """Sorts a wall's layers into wythes, a veneer and unknown layers, and decides whether the wall is masonry.

    `names` are the wall's and its type's, which can cast doubt on the materials but never rule masonry out.
    """
    thick = [(index, layer) for index, layer in enumerate(layers) if (layer.thickness or LEAST_WYTHE) >= LEAST_WYTHE]
    masonry = [(index, layer) for index, layer in thick if kind_of(layer.material) in MASONRY]
    strangers = tuple(layer for _, layer in thick if _may_be_masonry(layer))
    if not masonry:
        named = any(map(suggests_masonry, names))
        if named and not strangers:
            strangers = tuple(layer for _, layer in thick if is_concrete(layer.material))
        bare = all(kind_of(layer.material) != "not_masonry" for layer in layers)
        return BuildUp("maybe", strangers) if strangers or named or bare else BuildUp("no")
    wythes = tuple(layer for _, layer in masonry)
    if len(masonry) == 1:
        thin = (wythes[0].thickness or 0) <= _MOST_VENEER
        backed = any(kind_of(each.material) == "not_masonry" and (each.thickness or 0) >= 85 for each in layers)
        return BuildUp("yes", wythes, None, strangers, thin and backed)
    for first, second, rest in ((0, 1, wythes[1:]), (-1, -2, wythes[:-1])):
        (at, outer), (beside, inner) = masonry[first], masonry[second]
        between = layers[min(at, beside) + 1 : max(at, beside)]
        if any(kind_of(each.material) != "finish" for each in between) and _faces(outer, inner):
            return BuildUp("yes", rest, outer, strangers)
    return BuildUp("yes", wythes, None, strangers)


def _may_be_masonry(layer: Layer) -> bool:
    kind = kind_of(layer.material)
    if is_concrete(layer.material):
        return suggests_masonry(layer.alias)
    return kind == "unknown" or (kind == "finish" and (layer.thickness or 0) > _MOST_FINISH)


def _faces(outer: Layer, inner: Layer) -> bool:
    """Tells whether a wythe, across a cavity from another, is that one's veneer."""
    if not outer.thickness or not inner.thickness or outer.thickness > _MOST_VENEER:
        return False
    facing = kind_of(outer.material) in ("brick", "other_masonry")
    return (facing and kind_of(inner.material) == "block") or inner.thickness > _MOST_VENEER
