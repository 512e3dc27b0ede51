"""The triangles of a model's elements, in the frame of its building."""

from collections.abc import Iterator
from math import atan2
from typing import Any, NamedTuple

import ifcopenshell.geom
import numpy as np
from ifcopenshell.util.placement import get_local_placement
from numpy.typing import NDArray

from bondbeam.importers.ifc.parsing import logged_error
from bondbeam.importers.ifc.records import BuildingAxes
from bondbeam.importers.ifc.shapes import SLACK, Triangles, turned

_SOLID = ("body", "facetation", "reference", "body-fallback", "")  # the representations to use, the best first
_NOT_SOLID = ("curve", "geometriccurveset", "annotation", "boundingbox", "point", "fillarea", "text")
_OTHER_CONTEXTS = ("axis", "box", "footprint", "profile", "clearance", "annotation")
_MOST_SIMPLE = 2000  # the most entities in a representation that is quick to build


class Body(NamedTuple):
    triangles: Triangles
    items: NDArray[np.int_]
    """For each triangle, the entity number of the solid that it belongs to."""
    complete: bool = True
    """False if one of the body's solids or cuts could not be built."""
    ambiguous: bool = False
    """True if the body joins several representations, of equal standing, that differ."""

    @property
    def doubts(self) -> Iterator[str]:
        if not self.complete:
            yield "A part of its geometry cannot be read, and is left out."
        if self.ambiguous:
            yield "It has several 3D bodies that differ, which are taken together."


class BodyReader:
    def __init__(self, building: Any, unit: float) -> None:
        """Sets up the building's frame, or the world's if there is no building. `unit` is the length unit in mm."""
        self._unit, self.frame = unit, BuildingAxes()
        if building and building.ObjectPlacement:
            matrix = get_local_placement(building.ObjectPlacement)
            x, y, z = (float(each) * unit for each in matrix[:3, 3])
            self.frame = BuildingAxes(x, y, z, atan2(matrix[1, 0], matrix[0, 0]))
        self._settings: Any = ifcopenshell.geom.settings()
        self._settings.set("disable-opening-subtractions", True)

    def origin(self, element: Any) -> tuple[float, float, float] | None:
        try:
            point = get_local_placement(element.ObjectPlacement)[:3, 3] if element.ObjectPlacement else None
        except (AttributeError, TypeError, ValueError, RuntimeError):
            return None
        if point is None or not np.isfinite(point).all():
            return None
        x, y, z = map(float, self._framed(point * self._unit))
        return x, y, z

    def body(self, element: Any) -> Body | None:
        """Returns the best of an element's own bodies that can be read, or None."""
        for equals in () if _is_in_a_circle(element) else solids(element):
            if found := [body for each in equals if (body := self._built(element, each))]:
                return Body(
                    np.concatenate([each.triangles for each in found]),
                    np.concatenate([each.items for each in found]),
                    len(found) == len(equals) and all(each.complete for each in found),
                    not all(_alike(found[0].triangles, each.triangles) for each in found[1:]),
                )
        return None

    @staticmethod
    def is_simple(element: Any) -> bool:
        """Tells whether an element has a body that is quick to build, which a piece of equipment seldom has."""
        return any(len(element.file.traverse(equals[0])) <= _MOST_SIMPLE for equals in solids(element)[:1])

    def _built(self, element: Any, representation: Any) -> Body | None:
        logged_error()  # clears earlier errors from the log
        try:
            shape: Any = ifcopenshell.geom.create_shape(self._settings, element, representation)
        except RuntimeError:
            return None
        matrix = np.array(shape.transformation.matrix).reshape(4, 4).T
        points = np.array(shape.geometry.verts).reshape(-1, 3) @ matrix[:3, :3].T + matrix[:3, 3]
        faces = np.array(shape.geometry.faces, dtype=int).reshape(-1, 3)
        if not len(faces) or not np.isfinite(points).all():
            return None
        items = np.array(shape.geometry.item_ids, dtype=int)
        items = items if len(items) == len(faces) else np.zeros(len(faces), dtype=int)
        return Body(self._framed(points * 1000)[faces], items, logged_error() is None)

    def _framed(self, points: Triangles) -> Triangles:
        return turned(points - np.array(self.frame[:3]), self.frame.angle)


def solids(element: Any) -> list[list[Any]]:
    """Returns an element's 3D representations, the best first, with those of equal standing together."""
    ranked: dict[tuple[int, bool], list[Any]] = {}
    for each in element.Representation.Representations if element.Representation else ():
        if (name := (each.RepresentationIdentifier or "").casefold()) in _SOLID and _is_solid(each, name):
            sketch = getattr(each.ContextOfItems, "TargetView", "MODEL_VIEW") != "MODEL_VIEW"
            ranked.setdefault((_SOLID.index(name), sketch), []).append(each)
    return [ranked[rank] for rank in sorted(ranked)]


def _is_in_a_circle(element: Any) -> bool:
    """Tells whether an element belongs to something that is a part of itself, on which IfcOpenShell would hang."""
    seen = set()
    while element.id() not in seen:
        seen.add(element.id())
        if not (relations := getattr(element, "Decomposes", ())):
            return False
        element = relations[0].RelatingObject
    return True


def _is_solid(representation: Any, name: str) -> bool:
    """Tells whether a representation is a 3D solid. A drawing's context may also hold a `Body`, made of lines."""
    context = representation.ContextOfItems
    flat = getattr(getattr(context, "ParentContext", context), "CoordinateSpaceDimension", 3) == 2
    other = not name and (getattr(context, "ContextIdentifier", None) or "").casefold() in _OTHER_CONTEXTS
    return not (flat or other or (representation.RepresentationType or "").casefold().startswith(_NOT_SOLID))


def _alike(first: Triangles, second: Triangles) -> bool:
    """Tells whether two bodies have the same box and the same surface area."""
    boxes = [(each.min(axis=(0, 1)), each.max(axis=(0, 1))) for each in (first, second)]
    sides = [np.cross(each[:, 1] - each[:, 0], each[:, 2] - each[:, 0]) for each in (first, second)]
    areas = [np.linalg.norm(each, axis=1).sum() for each in sides]
    return bool(np.allclose(boxes[0], boxes[1], rtol=0, atol=SLACK) and np.isclose(areas[0], areas[1], rtol=1e-3))
