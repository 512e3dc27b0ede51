"""How a model's elements are made of one another, and which voids therefore cut a wall."""

from collections.abc import Iterator
from typing import Any

from bondbeam.importers.ifc.bodies import solids

NO_MEMBERS = ("IfcFeatureElement", "IfcDoor", "IfcWindow", "IfcFurnishingElement", "IfcDistributionElement")
"""Classes that are never masonry, whatever their material is called."""
_FITTINGS = (*NO_MEMBERS, "IfcReinforcingElement", "IfcDiscreteAccessory", "IfcFastener")


def is_any(element: Any, classes: tuple[str, ...]) -> bool:
    return any(map(element.is_a, classes))


def children(element: Any) -> list[Any]:
    relations = (*getattr(element, "IsDecomposedBy", ()), *getattr(element, "IsNestedBy", ()))
    return [each for relation in relations for each in relation.RelatedObjects if each.is_a("IfcElement")]


def ancestors(element: Any) -> list[Any]:
    """Returns the elements that an element is a part of, the nearest first."""
    found, seen = [element], {element.id()}
    for each in found:
        for relation in (*getattr(each, "Decomposes", ()), *getattr(each, "Nests", ())):
            if (whole := relation.RelatingObject).is_a("IfcElement") and whole.id() not in seen:
                seen.add(whole.id())
                found.append(whole)
    return found[1:]


def _below(element: Any) -> Iterator[Any]:
    """Yields an element's parts at every depth, but nothing inside a wall or a fitting.

    Each is yielded once, since a model may aggregate its elements in a circle.
    """
    waiting, seen = [element], {element.id()}
    for whole in waiting:
        for each in children(whole):
            if each.id() not in seen and not is_any(each, _FITTINGS):
                seen.add(each.id())
                yield each
                if not each.is_a("IfcWall"):
                    waiting.append(each)


def parts(element: Any) -> list[Any]:
    """Returns an element's parts at every depth. A wall among them is left out, since it is imported by itself."""
    return [each for each in _below(element) if not each.is_a("IfcWall")]


def solid_parts(element: Any) -> list[Any]:
    """Returns the parts that have a body or ought to, and not those that only group others."""
    return [each for each in parts(element) if solids(each) or not children(each)]


def inner_walls(element: Any) -> list[Any]:
    return [each for each in _below(element) if each.is_a("IfcWall")]


def is_group(element: Any) -> bool:
    """Tells whether an element only groups other walls, with no body or solid parts of its own."""
    return bool(inner_walls(element) and not solids(element) and not solid_parts(element))


def voids(wall: Any) -> list[Any]:
    """Returns the openings of the wall, of its parts, and of whatever it is a part of."""
    relations = (relation for each in (wall, *parts(wall), *ancestors(wall)) for relation in each.HasOpenings)
    return list({(void := relation.RelatedOpeningElement).id(): void for relation in relations}.values())


def loose_openings(model: Any) -> Iterator[Any]:
    """Yields the openings that void nothing, and the doors and windows that fill no opening."""
    yield from (each for each in model.by_type("IfcOpeningElement") if not each.VoidsElements)
    yield from (each for kind in ("IfcDoor", "IfcWindow") for each in model.by_type(kind) if not each.FillsVoids)
