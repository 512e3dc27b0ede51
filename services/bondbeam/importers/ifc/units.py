"""The units that a model declares."""

from typing import Any

_PREFIXES = {None: 0, "GIGA": 9, "MEGA": 6, "KILO": 3, "HECTO": 2, "DECA": 1, "DECI": -1, "CENTI": -2, "MILLI": -3}


def declared_unit(project: Any, kind: str) -> Any:
    """Gives the project's one unit of a kind such as `LENGTHUNIT`, or None."""
    units = project.UnitsInContext.Units if project.UnitsInContext else ()
    found = [unit for unit in units if getattr(unit, "UnitType", None) == kind]
    return found[0] if len({in_si(unit) for unit in found}) == 1 else None


def in_si(unit: Any) -> float | None:
    """Gives a unit's size in metres or pascals, or None where that is not known."""
    scale = 1.0
    for _ in range(5):
        if unit is None or not unit.is_a("IfcConversionBasedUnit"):
            break
        scale *= float(unit.ConversionFactor.ValueComponent.wrappedValue)
        unit = unit.ConversionFactor.UnitComponent
    if unit is None or not unit.is_a("IfcSIUnit") or unit.Prefix not in _PREFIXES or scale <= 0:
        return None
    return scale * 10.0 ** _PREFIXES[unit.Prefix]
