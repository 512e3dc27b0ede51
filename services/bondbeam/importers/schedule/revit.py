"""What a schedule exported from Revit has and a typed one lacks: rows that group and total, and sizes with no unit."""

import re
from contextlib import suppress
from statistics import median

from bondbeam.importers.findings import listing
from bondbeam.importers.schedule.columns import COUNT, FAMILY_AND_TYPE, REVIT_HEADINGS, WIDTH
from bondbeam.importers.tables.cells import MERGED, Row
from bondbeam.importers.tables.headings import key_of, stem_of
from bondbeam.importers.tables.measures import BARE_NUMBER, table_unit
from bondbeam.importers.tables.table import Table

_TOTAL = re.compile(r"(?:(?:grand|sub)[ -]?)?(?:totals?|sum)(?: ?: ?[0-9]*)?", re.IGNORECASE)
_SUMMED = "length", "height", WIDTH, COUNT
_SURELY_MM = {WIDTH: 75, "length": 1000, "height": 1000}  # sizes whose median is at least this can only be in mm


def is_from_revit(table: Table) -> bool:
    return any(key_of(stem_of(title)) in REVIT_HEADINGS for title in table.header.values if isinstance(title, str))


def wall_rows(table: Table) -> list[Row]:
    """Gives the rows that are walls. The others head a group or total one, and are noted as skipped."""
    first = min(column.place for column in (*table.columns.values(), *table.unread))
    named = table.columns["id"].place if "id" in table.columns else first
    revit, unread = is_from_revit(table), {column.place for column in table.unread}
    summed = {column.place for name, column in table.columns.items() if name in _SUMMED} | unread
    # Every wall of Revit's has a type and a width, and a row that sums several has neither.
    own = {table.columns[name].place for name in ("type", FAMILY_AND_TYPE, WIDTH) if name in table.columns} - {first}
    marks = {row.text_at(named) for row in table.rows if _filled(row) - {named}}
    shapes = {_shape(mark) for mark in marks} if named == first else set()
    walls: list[Row] = []
    others: list[Row] = []
    headings, in_group = set(), 0
    for row in table.rows:
        label, rest = row.text_at(first), _filled(row) - {first}
        if rest - {named} <= summed and any(_TOTAL.fullmatch(row.text_at(place)) for place in (first, named)):
            is_wall = False
        elif not revit or rest & own or not rest <= summed:
            is_wall = True
        elif not rest:  # a lone label is a heading, unless it is named like the other walls and is yet to be filled in
            is_wall = label not in marks and _shape(label) in shapes
            headings.add(label)
        else:
            counted = re.fullmatch(r".*: [0-9]+", label) or (own and label in ("", str(in_group)))
            is_wall = not counted and (label not in headings or not own)
        in_group = in_group + 1 if is_wall else 0
        (walls if is_wall else others).append(row)
    if others:
        labels = listing((label for row in others if (label := row.text_at(first)[:60])), 10)
        message = "no wall is made of a group's heading or a total" + f": {labels}" * bool(labels)
        table.findings.note("skipped", table.sheet.lines(row.number for row in others), message)
    return walls


def assume_millimetres(table: Table, rows: list[Row]) -> None:
    """Gives the unit mm to columns of sizes that have none, if the widths and their own sizes can only be in mm.

    Revit writes metric sizes with no unit.
    """
    sure = []
    for name, least in _SURELY_MM.items():
        if name in table.columns and not table.columns[name].unit:
            cells = (_number(table, row, name) for row in rows)
            if (bare := [float(cell) for cell in cells if BARE_NUMBER.fullmatch(cell)]) and median(bare) >= least:
                sure.append(name)
    if WIDTH in sure:
        table.columns |= {name: table.columns[name]._replace(unit=table_unit("mm")) for name in sure}
        titles = listing(table.columns[name].title for name in sure)
        table.findings.note("read", titles, "these sizes have no unit, and are read in mm, since no other fits them")


def _number(table: Table, row: Row, name: str) -> str:
    """Gives a cell's text, or empty text if the cell is at fault. The fault is recorded when its row is read."""
    with suppress(ValueError):
        return table.text(row, name)
    return ""


def _filled(row: Row) -> set[int]:
    return {place for place, value in enumerate(row.values) if value not in ("", MERGED)}


def _shape(mark: str) -> str:
    """Gives the form of a mark, with its numbers masked: `W12` and `W3` have one form, and `Level 1` has another."""
    return re.sub("[0-9]+", "0", mark.casefold())
