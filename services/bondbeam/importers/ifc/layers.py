"""The layers that a model declares for an element, in each of the forms that exporters write."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from ifcopenshell.util.element import get_type

from bondbeam.importers.ifc.aggregates import ancestors, solid_parts
from bondbeam.importers.ifc.materials import MASONRY, kind_of
from bondbeam.importers.ifc.properties import definitions
from bondbeam.importers.ifc.records import Layer, clean
from bondbeam.importers.ifc.units import in_si

UNNAMED = "unnamed"

_WIDTH = re.compile(r"width|thick|dicke|breite|paisseur|largeur|dikte|breedte|espesor|spessore", re.IGNORECASE)


def declared_layers(element: Any, unit: float) -> tuple[Layer, ...]:
    """Returns an element's layers, and any material of its parts that they omit. `unit` is the length unit in mm."""
    own = own_layers(element, unit)
    of_parts = [layer for part in solid_parts(element) for layer in part_layers(part, own, unit)]
    if any(layer.thickness for layer in own):
        if _has_masonry(own):
            return own
        of_parts = [layer for layer in of_parts if kind_of(layer.material) not in ("not_masonry", "finish")]
    known = {layer.material for layer in own}
    others = (Layer(each.material, None, each.alias) for each in of_parts if each.material not in known)
    return (*own, *dict.fromkeys(others))


def part_layers(part: Any, whole: Sequence[Layer], unit: float) -> tuple[Layer, ...]:
    """Returns a part's layers. A part with no material takes that of the whole, unless the whole has several."""
    if found := own_layers(part, unit):
        return found
    if whole:
        return (whole[0]._replace(thickness=None),) if len(whole) == 1 else ()
    name = clean(part.Name)
    return (Layer(UNNAMED if kind_of(name) == "unknown" else name, None, name),)


def own_layers(element: Any, unit: float) -> tuple[Layer, ...]:
    """Returns the layers that an element or its type declares, without looking at its parts.

    The element's material comes before its type's, unless it only names some of the layers that the type measures.
    """
    choices = [layers for found in materials(element) if (layers := _layers(found, element, unit))]
    if not choices:
        return _group_layers(element, unit) if element.is_a("IfcWall") else ()
    first, names = choices[0], {layer.material for layer in choices[0]}
    if any(layer.thickness for layer in first):
        return first
    fuller = (each for each in choices[1:] if len(each) > 1 and names <= {layer.material for layer in each})
    return next((each for each in fuller if any(layer.thickness for layer in each)), first)


def materials(element: Any) -> Iterator[Any]:
    """Yields each material or set of materials of the element, and then of its type."""
    for owner in filter(None, (element, get_type(element))):
        for relation in owner.HasAssociations:
            if relation.is_a("IfcRelAssociatesMaterial") and (found := relation.RelatingMaterial):
                yield getattr(found, "ForLayerSet", None) or getattr(found, "ForProfileSet", None) or found


def members(found: Any) -> list[tuple[Any, Any]]:
    """Returns each material of a set, with the layer, constituent or profile that holds it, or None."""
    if found.is_a("IfcMaterial"):
        return [(found, None)]
    if found.is_a("IfcMaterialList"):
        return [(each, None) for each in found.Materials or ()]
    lists = (getattr(found, name, None) for name in ("MaterialLayers", "MaterialConstituents", "MaterialProfiles"))
    holders = next(filter(None, lists), [found] if hasattr(found, "Material") else [])
    return [(each.Material, each) for each in holders]


def aspect_layers(element: Any) -> dict[int, Layer]:
    """Returns the constituent that a shape aspect gives to each item of the body, by the item's entity number."""
    named = {
        clean(holder.Name): _layer(material, holder)
        for found in materials(element)
        if found.is_a("IfcMaterialConstituentSet")
        for material, holder in members(found)
    }
    if not named or not (shape := element.Representation):
        return {}
    items = (item for each in shape.Representations for item in each.Items)
    owners = (shape, *(item.MappingSource for item in items if item.is_a("IfcMappedItem")))
    return {
        entity.id(): layer
        for owner in owners
        for aspect in owner.HasShapeAspects
        if (layer := named.get(clean(aspect.Name)))
        for representation in aspect.ShapeRepresentations
        for item in representation.Items
        for entity in (item, *getattr(item, "FbsmFaces", ()), *getattr(item, "SbsmBoundary", ()))
    }


def _group_layers(wall: Any, unit: float) -> tuple[Layer, ...]:
    """Returns the layers of a wall's group, for a wall with no material, but only if they include masonry."""
    groups = (_layers(found, group, unit) for group in ancestors(wall) for found in materials(group))
    return layers if _has_masonry(layers := next(filter(None, groups), ())) else ()


def _has_masonry(layers: Sequence[Layer]) -> bool:
    return any(kind_of(layer.material) in MASONRY for layer in layers)


def _layers(found: Any, element: Any, unit: float) -> tuple[Layer, ...]:
    held = members(found)
    layers = [_layer(*each) for each in held]
    if not found.is_a("IfcMaterialConstituentSet"):
        sizes = [(getattr(holder, "LayerThickness", None) or 0) * unit or None for _, holder in held]
    elif not (sizes := _widths(held, element, unit)):
        shares = [holder.Fraction or 0 for _, holder in held]
        if len(held) > 1 and all(shares) and abs(sum(shares) - 1) < 0.01:
            return tuple(layer._replace(share=share) for layer, share in zip(layers, shares, strict=True))
        return tuple(layers)
    return tuple(layer._replace(thickness=size) for layer, size in zip(layers, sizes, strict=True))


def _layer(material: Any, holder: Any) -> Layer:
    """Makes a layer of a material. Its category is added to its name if only the category says that it is masonry."""
    name = clean(material and material.Name) or clean(getattr(holder, "Name", None))
    category = clean(getattr(material, "Category", None))
    if kind_of(name) not in MASONRY and kind_of(category) in MASONRY:
        name = f"{name} ({category})"
    words = (getattr(each, key, None) for each in (holder, material) for key in ("Name", "Category", "Description"))
    alias = "; ".join(word for word in dict.fromkeys(map(clean, words)) if word not in ("", name))
    return Layer(name or ("air" if getattr(holder, "IsVentilated", None) is True else UNNAMED), None, alias)


def _widths(held: Sequence[tuple[Any, Any]], element: Any, unit: float) -> list[float | None]:
    """Returns the width of each constituent, from the complex quantity of its name; or nothing, if one has none."""
    for owner in filter(None, (element, get_type(element))):
        for quantities in (each for each in definitions(owner) if each.is_a("IfcElementQuantity")):
            named: dict[str, list[float]] = defaultdict(list)
            for each in quantities.Quantities or ():
                if each.is_a("IfcPhysicalComplexQuantity") and (width := _width(each, unit)):
                    named[clean(each.Name)].append(width)
            found: list[float | None] = []
            for material, holder in held:
                if widths := named[clean(holder.Name)] or named[clean(material and material.Name)]:
                    found.append(widths.pop(0))
            if len(found) == len(held) and not any(named.values()):
                return found
    return []


def _width(quantity: Any, unit: float) -> float | None:
    for each in quantity.HasQuantities or ():
        if each.is_a("IfcQuantityLength") and _WIDTH.search(clean(each.Name)) and (each.LengthValue or 0) > 0:
            return float(each.LengthValue) * ((in_si(each.Unit) or 0) * 1000 if each.Unit else unit)
    return None
