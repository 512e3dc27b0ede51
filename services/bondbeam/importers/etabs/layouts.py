"""The two ETABS tables that are read, in the current layout and that of ETABS 2016."""

import math

from bondbeam.importers.tables.cells import Row
from bondbeam.importers.tables.headings import key_of
from bondbeam.importers.tables.measures import BARE_NUMBER, TableUnit
from bondbeam.importers.tables.table import Layout, Table
from bondbeam_rules.facts import units
from bondbeam_rules.facts.problems import quoted

UNUSED = "V3", "T", "M2"

Fault = tuple[str, str]
"""A place in a table, and what is wrong there."""

_UNREAD = "guid", "uniquename", "note", "notes", "remarks", "comment", "comments"
_PLACE = {"story": "Story", "storey": "Story", "pier": "Pier", "pierlabel": "Pier", "piername": "Pier"}
_FORCES = "P", "V2", "M3", *UNUSED
_SIZES = (
    *(f"{size} {end}" for size in ("Width", "Thickness") for end in ("Bottom", "Top")),
    *(f"CG {end} {axis}" for end in ("Bottom", "Top") for axis in "XYZ"),
    "AxisAngle",
)

FORCES = Layout(
    "Pier Forces table",
    _PLACE
    | {
        key_of(name): name
        for name in (*_FORCES, "Output Case", "Case Type", "Step Type", "Step Number", "Step Label", "Location")
    }
    | {"loadcasecombo": "Output Case", "step": "Step Number", "stepnum": "Step Number", "loadcase": "Output Case"},
    _FORCES,
    lambda names: "Pier" in names and bool(names & {"P", "V2", "M3"}),
    "Story, Pier, Output Case, Location, P, V2 and M3",
    _UNREAD,
)
SECTIONS = Layout(
    "Pier Section Properties table",
    _PLACE
    | {key_of(name): name for name in (*_SIZES, "Material", "# Area Objects", "# Line Objects")}
    | {"numareaobj": "# Area Objects", "numlineobj": "# Line Objects"}
    | {"widthbot": "Width Bottom", "thickbot": "Thickness Bottom", "thicktop": "Thickness Top"}
    | {f"cgbot{axis.lower()}": f"CG Bottom {axis}" for axis in "XYZ"},
    _SIZES,
    lambda names: {"Pier", "Width Bottom"} <= names,
    "Story, Pier, Width Bottom and Thickness Bottom",
    _UNREAD,
)


def require_columns(table: Table, required: tuple[str, ...], kinds: dict[str, str]) -> bool:
    """Tells whether the table has the required columns with the right units, and records a fault where it does not.

    `kinds` gives, by column, a unit of the dimension that the column must have if it is present.
    """
    faults = [
        (table.sheet.line(table.header.number), f"has no usable column {name}")
        for name in required
        if name not in table.columns
    ]
    for name, example in kinds.items():
        if name in table.columns:
            unit, wanted = table.columns[name].unit, units.unit(example).dimension
            if not unit:
                message = f"has no unit; keep the row of units that ETABS writes, or head the column {name} ({example})"
                faults.append((table.cell(table.header, name), message))
            elif unit.dimension != wanted:
                faults.append((table.cell(table.header, name), f"its unit is that of {unit.dimension}, not {wanted}"))
    for where, message in faults:
        table.findings.fault(where, message)
    return not faults


def unit_of(table: Table, name: str) -> TableUnit:
    unit = table.columns[name].unit
    assert unit, "require_columns comes first"
    return unit


def number(table: Table, row: Row, name: str) -> float:
    """Reads a cell as a finite number. Raises ValueError."""
    if not (text := table.text(row, name)):
        raise ValueError("is empty; is the file cut short?")
    if not BARE_NUMBER.fullmatch(text) or not math.isfinite(value := float(text)):
        raise ValueError(f"{quoted(text)} is not a number")
    return value


def label(table: Table, row: Row, name: str) -> str:
    """Reads a cell as text. Raises ValueError if it is empty."""
    if not (text := table.text(row, name)):
        raise ValueError("is empty")
    return text
