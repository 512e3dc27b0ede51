"""Reads the rows of the Pier Section Properties table."""

import math
from contextlib import suppress
from typing import Any, NamedTuple

from bondbeam.importers.etabs.layouts import Fault, label, number, require_columns, unit_of
from bondbeam.importers.tables.cells import Row
from bondbeam.importers.tables.table import Table
from bondbeam_rules.facts.units import quantity

_LENGTHS = "Width Bottom", "Thickness Bottom", "Width Top", "Thickness Top", "CG Bottom Z", "CG Top Z"
_SIZES = {"length": "Width", "thickness": "Thickness"}

PierStorey = tuple[str, str]
"""The names of a pier and of one storey that it is in."""


class PierSection(NamedTuple):
    sizes: dict[str, str]
    """The wall's length and thickness, and its height if the table gives it."""
    material: str
    tapered: bool
    angle: float | None = None
    """The angle of the pier's axis 2, in degrees anticlockwise from x."""
    faults: tuple[Fault, ...] = ()
    """Why the row cannot be used."""


def read_sections(table: Table) -> dict[PierStorey, PierSection]:
    """Reads the section of each pier in each storey.

    A row whose pier or storey cannot be read is a fault at once. Any other fault stays with its row.
    """
    sections: dict[PierStorey, PierSection] = {}
    if require_columns(table, ("Story", "Pier", *_LENGTHS[:2]), dict.fromkeys(_LENGTHS, "mm")):
        for row in table.rows:
            cells, faults = _cells(table, row)
            if "Pier" not in cells or "Story" not in cells:
                for fault in faults:
                    table.findings.fault(*fault)
                continue
            if (place := (cells["Pier"], cells["Story"])) in sections:
                faults.append((table.sheet.line(row.number), "repeats the pier and storey of an earlier row"))
            sections[place] = (
                PierSection({}, cells.get("Material", ""), False, faults=tuple(faults))
                if faults
                else _section(table, cells)._replace(angle=_angle(table, row))
            )
        table.note_numbers()
        if unused := [name for name in table.columns if name not in ("Story", "Pier", "Material", *_LENGTHS)]:
            table.findings.note("skipped", table.place("sections"), f"the columns {', '.join(unused)} are not used")
    return sections


def _cells(table: Table, row: Row) -> tuple[dict[str, Any], list[Fault]]:
    cells: dict[str, Any] = {}
    faults = []
    for name in (name for name in ("Story", "Pier", "Material", *_LENGTHS) if name in table.columns):
        try:
            if name not in _LENGTHS:
                cells[name] = table.text(row, name) if name == "Material" else label(table, row, name)
            elif (value := number(table, row, name)) > 0 or name.startswith("CG"):
                cells[name] = unit_of(table, name).write(value)
            else:
                raise ValueError("must be greater than zero")
        except ValueError as error:
            faults.append((table.cell(row, name), str(error)))
    return cells, faults


def _angle(table: Table, row: Row) -> float | None:
    with suppress(ValueError):
        angle, unit = number(table, row, "AxisAngle"), table.columns["AxisAngle"].unit
        return math.degrees(angle * unit.factor) if unit else angle
    return None


def _section(table: Table, cells: dict[str, Any]) -> PierSection:
    sizes, tapered = {}, False
    for key, name in _SIZES.items():
        ends = sorted((quantity(text)[0], text) for end in ("Bottom", "Top") if (text := cells.get(f"{name} {end}")))
        sizes[key], tapered = ends[0][1], tapered or ends[-1][0] > 1.001 * ends[0][0]
    if "CG Top Z" in cells and "CG Bottom Z" in cells:
        (top, unit), (bottom, _) = quantity(cells["CG Top Z"]), quantity(cells["CG Bottom Z"])
        if top > bottom:
            sizes["height"] = f"{(top - bottom) / unit.factor:.10g} {unit_of(table, 'CG Top Z').name}"
    return PierSection(sizes, cells.get("Material", ""), tapered)
