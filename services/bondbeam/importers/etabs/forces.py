"""Reads the rows of the Pier Forces table."""

import math
import re
from contextlib import suppress
from typing import Literal, NamedTuple

from bondbeam.importers.etabs.layouts import UNUSED, Fault, label, number, require_columns, unit_of
from bondbeam.importers.outcome import Progress
from bondbeam.importers.tables.cells import Row, UnusableCell
from bondbeam.importers.tables.headings import heading, key_of
from bondbeam.importers.tables.table import Table
from bondbeam_rules.facts.problems import quoted

_NAMES = "Story", "Pier", "Output Case", "Location"
_ACTIONS = {"P": "kN", "V2": "kN", "M3": "kN-m"}
_WHOSE = "Story", "Pier", "Output Case", "Case Type"
_BOUNDS = {"max": "Max", "maximum": "Max", "min": "Min", "minimum": "Min"}
_CONCURRENT = re.compile(
    r"|(single|last|final|multi|time)?step[0-9]*|stepbystep|singlevalue|stage|time|mode|(max|min)(p|v2|v3|t|m2|m3)"
)
_MODAL = re.compile(r"(lin)?(modal|modeigen|modritz|buckling)|modal(eigen|ritz|[0-9]+)")


class ForceRow(NamedTuple):
    """One row of the Pier Forces table, with the signs and in the units of the table."""

    row: int
    story: str
    pier: str
    case: str
    kind: Literal["combination", "load case", "unknown"]
    step: str
    """The label of the step, which tells apart the sets of forces of one output case."""
    bound: str
    """The bound of an envelope, `Max` or `Min`. It is empty for concurrent forces."""
    end: str
    """The end of the pier at which the forces act, `Top` or `Bottom`."""
    P: float
    V: float
    M: float
    across: tuple[float, ...] | None = None
    """V3, T and M2 in N and N*mm, each zero if the table lacks it. None if one cannot be read."""
    modal: bool = False
    """Whether these are the forces of a mode shape, whose size means nothing."""
    faults: tuple[Fault, ...] = ()
    """Why the row cannot be used."""


def read_forces(table: Table, progress: Progress | None) -> tuple[list[ForceRow], list[int]]:
    """Reads the table's forces. Gives them, and the numbers of the rows that only repeat another.

    A row whose storey, pier or case cannot be read is a fault at once. Any other fault stays with its row, which may be
    unused.

    A row that does not say whose it is makes a fault at once. Any other fault stays with its row, which may be unused.
    """
    if not require_columns(table, (*_NAMES, *_ACTIONS), _ACTIONS):
        return [], []
    firsts: dict[tuple[object, ...], ForceRow] = {}
    forces, repeats, across = [], [], _across_columns(table)
    for done, row in enumerate(table.rows, 1):
        if force := _force(table, row, across):
            first = force if force.faults else firsts.setdefault(force[1:8], force)
            if first is force:
                forces.append(force)
            elif first[8:11] != force[8:11]:
                forces.append(force._replace(faults=(_clash(table, force, first),)))
            elif first.across != force.across:  # one load case, but both rows' V3, T and M2 must be looked at
                forces.append(force)
            else:
                repeats.append(row.number)
        if progress:
            progress(done, len(table.rows))
    note = "P has its sign reversed, so that compression is positive; V2 is V, and M3 is M"
    if any(unit_of(table, name).scale != 1 for name in _ACTIONS):
        note += "; 1 tonf is 1000 kgf, or 9.80665 kN"
    table.findings.note("read", table.sheet.name, note)
    if unused := [name for name in UNUSED if name in table.columns]:
        message = "are out of plane or torsion, and are not used; give each wall its out_of_plane cases or its loads"
        table.findings.note("skipped", table.place("forces"), f"the columns {', '.join(unused)} {message}")
    table.note_numbers()
    return forces, repeats


def _clash(table: Table, force: ForceRow, first: ForceRow) -> Fault:
    if "Step Type" in table.columns:
        message = f"is for the same pier, case and location as row {first.row}, with other forces"
        return table.sheet.line(force.row), message
    cause = f"{quoted(force.case)} has several rows for one pier and location, as an envelope has its Max and Min"
    return table.sheet.line(table.header.number), f"Step Type is missing: {cause}; export the table with that column"


def _across_columns(table: Table) -> list[tuple[int, float] | None]:
    """Gives the index and the unit's factor of each of the columns V3, T and M2, even if it is ignored.

    A column with no unit takes that of V2 or M3. A column that is absent gives None.
    """
    ignored = {heading(column.title, table.layout.vocabulary)[0]: column for column in table.ignored}
    found: list[tuple[int, float] | None] = []
    for name in UNUSED:
        column, twin = table.columns.get(name) or ignored.get(name), unit_of(table, "V2" if name == "V3" else "M3")
        found.append((column.place, (column.unit or twin).factor) if column else None)
    return found


def _across(table: Table, row: Row, columns: list[tuple[int, float] | None]) -> tuple[float, ...] | None:
    sizes = []
    for place, factor in (column or (-1, 0.0) for column in columns):
        if isinstance(value := row.at(place) if factor else "", UnusableCell):
            return None
        try:
            sizes.append(float(table.numbers.plain(value) or 0) * factor)
        except ValueError:
            return None
    return tuple(sizes) if all(map(math.isfinite, sizes)) else None


def _force(table: Table, row: Row, across: list[tuple[int, float] | None]) -> ForceRow | None:
    words: dict[str, str] = {}
    values = dict.fromkeys(_ACTIONS, 0.0)
    faults: list[Fault] = []
    for name in table.columns:
        try:
            if name in _NAMES or name == "Case Type":
                words[name] = label(table, row, name)
            elif name.startswith("Step"):
                words[name] = table.text(row, name)
            elif name in _ACTIONS:
                values[name] = number(table, row, name)
            _require_known(name, words.get(name, ""))
        except ValueError as error:
            faults.append((table.cell(row, name), str(error)))
    if any(name in table.columns and name not in words for name in _WHOSE):
        for fault in faults:
            table.findings.fault(*fault)
        return None
    case, step_type = words["Output Case"], words.get("Step Type", "")
    if "Step Type" not in words and (suffixed := re.fullmatch(r"(.+) (max|min)", case, re.IGNORECASE)):
        case, step_type = suffixed.groups()  # as ETABS 2016 writes them
    bound = _BOUNDS.get(key_of(step_type), "")
    parts = ["" if bound else step_type, _step_number(words.get("Step Number", "")), words.get("Step Label", "")]
    kind: Literal["combination", "load case", "unknown"] = "unknown"
    if "Case Type" in words:
        kind = "combination" if key_of(words["Case Type"]) in ("combination", "combo") else "load case"
    step = "" if key_of(step_type) == "singlestep" else " ".join(filter(None, parts))
    modal = key_of(step_type) == "mode" or bool(_MODAL.fullmatch(key_of(words.get("Case Type", case))))
    return ForceRow(
        *(row.number, words["Story"], words["Pier"], case, kind, step, bound, words.get("Location", "").title()),
        *(values["P"], values["V2"], values["M3"], _across(table, row, across), modal, tuple(faults)),
    )


def _step_number(text: str) -> str:
    with suppress(ValueError):
        return f"{float(text.replace(',', '.')):.15g}"
    return text


def _require_known(column: str, text: str) -> None:
    if column == "Location" and text.lower() not in ("top", "bottom"):
        raise ValueError(f"{quoted(text)} is neither Top nor Bottom")
    if column == "Step Type" and key_of(text) not in _BOUNDS and not _CONCURRENT.fullmatch(key_of(text)):
        known = "Max, Min, Single Step, Step By Step or Time"
        raise ValueError(f"{quoted(text)} is not {known}, so its forces may not be concurrent")
