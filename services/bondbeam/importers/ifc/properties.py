"""The property set in which a model can state what a types file would."""

from collections.abc import Iterator, Sequence
from typing import Any

from pydantic import ValidationError

from bondbeam.importers.ifc.records import clean
from bondbeam.importers.ifc.units import declared_unit, in_si
from bondbeam_rules.facts.problems import did_you_mean
from bondbeam_rules.facts.validation import model_faults
from bondbeam_rules.facts.wall import Wall

PROPERTY_SET = "Bondbeam_Masonry"
FIELDS = {
    "Role": "role",
    "Thickness": "thickness",
    "UnsupportedHeight": "unsupported_height",
    "Grouting": "grouting",
    "Bond": "bond",
    "FaceShell": "face_shell",
    "Base": "base",
    "MasonryStrength": "masonry.fm",
    "UnitStrength": "masonry.unit_strength",
    "Mortar": "masonry.mortar",
    "UnitMaterial": "masonry.unit_material",
    "SteelStrength": "fy",
    "VerticalBar": "vertical.bar",
    "VerticalSpacing": "vertical.spacing",
    "VerticalEndDistance": "vertical.end_distance",
    "BondBeamBar": "horizontal.bond_beams.bar",
    "BondBeamCount": "horizontal.bond_beams.count",
    "BondBeamSpacing": "horizontal.bond_beams.spacing",
    "JointWireDiameter": "horizontal.joint_reinforcement.wire_diameter",
    "JointWireCount": "horizontal.joint_reinforcement.count",
    "JointSpacing": "horizontal.joint_reinforcement.spacing",
}
_BY_KEY = {name.casefold(): name for name in FIELDS}
_MEASURES = {"LengthMeasure": ("LENGTHUNIT", 1e3, "mm"), "PressureMeasure": ("PRESSUREUNIT", 1e-6, "MPa")}


def read_property_set(owners: Sequence[Any], project: Any) -> tuple[dict[str, Any], list[str]]:
    """Returns a wall's fields, and the doubts about them. The property of a later owner replaces an earlier one's."""
    values: dict[str, str] = {}
    doubts = []
    for each in _properties(owners):
        if not (name := _BY_KEY.get(clean(each.Name).casefold())):
            hint = did_you_mean(clean(each.Name), FIELDS) or "."
            doubts.append(f"{PROPERTY_SET} has no property {clean(each.Name)}{hint}")
            continue
        try:
            if text := _text(each, project):
                Wall.model_validate(_nested({name: text}) | {"id": "trial"})
                values[name] = text
        except ValueError as error:
            fault = next(model_faults(Wall, error))[1] if isinstance(error, ValidationError) else error
            doubts.append(f"The property {name} is left out: {fault}.")
            values.pop(name, None)
    return _nested(values), doubts


def definitions(owner: Any) -> list[Any]:
    """Returns the property sets and quantity sets of an element or a type."""
    sets = list(getattr(owner, "HasPropertySets", None) or ())
    for relation in getattr(owner, "IsDefinedBy", ()):
        if relation.is_a("IfcRelDefinesByProperties"):
            found = relation.RelatingPropertyDefinition
            sets += getattr(found, "wrappedValue", None) or (found if isinstance(found, tuple) else [found])
    return [each for each in sets if each]


def _properties(owners: Sequence[Any]) -> Iterator[Any]:
    for each in (found for owner in owners for found in definitions(owner)):
        if each.is_a("IfcPropertySet") and clean(each.Name).casefold() == PROPERTY_SET.casefold():
            yield from each.HasProperties or ()


def _text(found: Any, project: Any) -> str:
    """Gives a property's value as a project file would write it, or empty text if it has none. Raises ValueError."""
    if found.is_a("IfcPropertySingleValue"):
        value, unit = found.NominalValue, found.Unit
    elif found.is_a("IfcPropertyEnumeratedValue") and len(found.EnumerationValues or ()) <= 1:
        value, unit = next(iter(found.EnumerationValues or ()), None), None
    else:
        raise ValueError("it must have a single value")
    if value is None:
        return ""
    for ending, (kind, factor, symbol) in _MEASURES.items():
        if value.is_a().endswith(ending):
            if not (scale := in_si(unit or declared_unit(project, kind))):
                raise ValueError("the model declares no unit for it that can be read")
            return f"{value.wrappedValue * scale * factor:.10g} {symbol}"
    return clean(str(value.wrappedValue))


def _nested(values: dict[str, str]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for name, text in values.items():
        *above, key = FIELDS[name].split(".")
        if key == "bar" and text.casefold() == "none":
            continue
        part = fields
        for each in above:
            part = part.setdefault(each, {})
        part[key] = text
    for name, key in (("VerticalBar", "vertical"), ("BondBeamBar", "horizontal")):
        if values.get(name, "").casefold() == "none":
            joints = fields.get(key, {}).get("joint_reinforcement")
            fields[key] = {"joint_reinforcement": joints} if joints else "none"
    return fields
