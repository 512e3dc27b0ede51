"""Finds the other words in which a model describes an element. Block is often given the plain material `Concrete`."""

import re
from collections.abc import Iterator
from typing import Any

from ifcopenshell.util.element import get_type

from bondbeam.importers.ifc.aggregates import ancestors, parts
from bondbeam.importers.ifc.layers import materials, members
from bondbeam.importers.ifc.materials import names_concrete_units, suggests_masonry
from bondbeam.importers.ifc.properties import definitions
from bondbeam.importers.ifc.records import clean

_ATTRIBUTES = ("Name", "Description", "ObjectType", "ElementType", "LayerSetName", "Category")
_PROPERTIES = re.compile(r"mat[eé]ria|baustoff|reference|description|keynote|type ?(name|comment)|construction", re.I)


def masonry_alias(element: Any) -> str:
    """Returns the first text about the element, its type, its parts or its group that suggests masonry, if any."""
    groups = (each for each in ancestors(element) if each.is_a("IfcWall"))
    texts = (text for each in (element, *parts(element), *groups) for text in _texts(each))
    return next(filter(suggests_masonry, map(clean, texts)), "")


def is_called_concrete_masonry(member: Any) -> bool:
    """Tells whether a member's name or description says outright that it is concrete masonry.

    Its properties are not read, since a model has many members.
    """
    return any(names_concrete_units(clean(text)) for text in _names(member))


def _names(element: Any) -> Iterator[object]:
    owners, sets = [element, *filter(None, [get_type(element)])], list(materials(element))
    described = [*owners, *sets, *(each for found in sets for pair in members(found) for each in pair)]
    for owner in owners:
        links = (each for each in owner.HasAssociations if each.is_a("IfcRelAssociatesClassification"))
        described += (each.RelatingClassification for each in links)
    yield from (getattr(each, name, None) for each in described for name in _ATTRIBUTES)


def _texts(element: Any) -> Iterator[object]:
    yield from _names(element)
    owners = filter(None, (element, get_type(element)))
    for found in (each for owner in owners for each in definitions(owner) if each.is_a("IfcPropertySet")):
        for each in found.HasProperties or ():
            if each.is_a("IfcPropertySingleValue") and each.NominalValue and _PROPERTIES.search(clean(each.Name)):
                yield each.NominalValue.wrappedValue
