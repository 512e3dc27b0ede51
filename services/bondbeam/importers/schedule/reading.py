"""Turns a schedule's rows into walls."""

from collections import Counter
from typing import Any

from bondbeam.importers.draft import Fields, ProjectDraft
from bondbeam.importers.findings import Findings, listing
from bondbeam.importers.options import ScheduleOptions
from bondbeam.importers.outcome import Imported, Progress
from bondbeam.importers.schedule.callouts import CalloutReader
from bondbeam.importers.schedule.columns import NO_FIELDS, SCHEDULE, VERTICAL
from bondbeam.importers.schedule.doubts import RowDoubts
from bondbeam.importers.schedule.merging import merge_row
from bondbeam.importers.schedule.revit import assume_millimetres, is_from_revit, wall_rows
from bondbeam.importers.schedule.values import STAND_INS, row_values
from bondbeam.importers.schedule.wall_types import WallTypes
from bondbeam.importers.tables.cells import Row
from bondbeam.importers.tables.source import TableFile
from bondbeam.importers.tables.table import Table
from bondbeam_rules.facts.problems import Location, field_path, quoted
from bondbeam_rules.facts.project import MAX_WALLS


def import_schedule(
    content: bytes, *, file: str = "", options: ScheduleOptions | None = None, progress: Progress | None = None
) -> Imported:
    """Imports a wall schedule as a project. Raises InputError, which lists every fault by its cell."""
    options, findings = options or ScheduleOptions(), Findings(file)
    source = TableFile(content, [SCHEDULE], options, findings)
    table, draft = source.main(SCHEDULE), ProjectDraft(options, findings)
    source.note_unread()
    needs_names = draft.before is not None or not is_from_revit(table)  # Revit leaves Mark empty until someone fills it
    walls = wall_rows(table) if table.columns else []
    groups = len(table.rows) - len(walls)
    if not 0 < table.size - groups <= MAX_WALLS or (needs_names and "id" not in table.columns):
        message = f"must have 1 to {MAX_WALLS:,} walls under it, each named in a column Wall or Mark"
        findings.stop(table.sheet.line(table.header.number), message)
    assume_millimetres(table, walls)
    callouts, types = CalloutReader(table, draft.before.codes if draft.before else ()), WallTypes(draft)
    doubts, unnamed = RowDoubts(table, walls, draft, only_us=callouts.only_us), []
    earlier = {wall.id: index for index, wall in enumerate(draft.before.walls if draft.before else ())}
    rows: dict[int, Row] = {}
    first: dict[str, Row] = {}
    alike = Counter(name.casefold() for name in earlier)
    by_letters = {name.casefold(): index for name, index in earlier.items() if alike[name.casefold()] == 1}
    for done, row in enumerate(walls, 1):
        values = row_values(table, row, callouts)
        if (name := values.pop("id", "")) == "":
            if needs_names:
                findings.fault(table.cell(row, "id"), "is empty; every row names its wall")
                continue
            name = f"row {row.number}"
            unnamed.append(row)
        elif name is None:
            continue
        if (other := first.setdefault(name.casefold(), row)) is not row:
            findings.fault(_place(table, row, ("id",)), f"{quoted(name)} repeats the wall of row {other.number}")
            continue
        if (index := earlier.get(name, by_letters.get(name.casefold()))) is None:
            index = len(draft.walls)
            draft.walls.append({"id": name})
        rows[index], wall = row, draft.walls[index]
        if "type" in values and (kind := types.for_wall(wall, values.pop("type"))):
            values = {"type": kind, **values}
        _merge(table, row, draft, wall, values)
        for doubt in doubts.of(row, wall, values):
            draft.doubt(wall, doubt)
        if progress:
            progress(done, len(walls))
    types.add_new()
    draft.validate(lambda index, at: _place(table, rows[index], at) if index in rows else None)
    findings.raise_faults()
    _note_reading(table, unnamed)
    callouts.note_units()
    if absent := [name for name, index in earlier.items() if index not in rows]:
        findings.note("read", "walls", f"not in the schedule, and left as they were: {listing(absent)}")
    updated = sum(index < len(earlier) for index in rows)
    counts = {
        "rows used for new walls": len(rows) - updated,
        "rows used for walls of the project": updated,
        "rows left out (the header again)": table.repeated_headers,
        "rows left out (groups and totals)": groups,
    }
    return Imported(draft.data, tuple(findings.notes), {"rows": table.size} | {k: n for k, n in counts.items() if n})


def _merge(table: Table, row: Row, draft: ProjectDraft, wall: Fields, values: dict[str, Any]) -> None:
    where = table.sheet.line(row.number)
    if not values:
        table.findings.note("doubtful", where, f"gives only the name {quoted(wall['id'])}; is it a wall, or a remark?")
    if changes := merge_row(draft, wall, values):
        table.findings.note("read", where, f"wall {wall['id']}: {'; '.join(changes)}")
    if (values.get(VERTICAL) or {}).get("layers") and "depth" not in wall[VERTICAL]:
        message = "two bars at each position are taken as one near each face; give their Bar depth"
        table.findings.note("read", table.cell(row, VERTICAL), message)
    if table.sheet.separator and len(row.values) <= max(column.place for column in table.columns.values()):
        table.findings.note("doubtful", where, "has fewer cells than the header; the last columns are taken as empty")


def _note_reading(table: Table, unnamed: list[Row]) -> None:
    table.note_numbers()
    unused = [name for name in NO_FIELDS if name in table.columns]
    unused += [name for name, field in STAND_INS.items() if {name, field} <= table.columns.keys()]
    if unused:
        titles = listing(table.columns[name].title for name in unused)
        table.findings.note("skipped", table.place("columns"), f"kept out of the walls' fields: {titles}")
    if unnamed:
        where = table.sheet.lines(row.number for row in unnamed)
        table.findings.note("read", where, "a wall with no Mark is named for its row")


def _place(table: Table, row: Row, at: Location) -> str:
    """Names the cell that gave a field, or else its row."""
    for end in range(len(at), 0, -1):
        if (name := field_path(at[:end])) in table.columns:
            return table.cell(row, name)
    return f"{table.sheet.line(row.number)}, {field_path(at)}"
