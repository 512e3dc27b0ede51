"""Reads an xlsx workbook, through calamine."""

import io

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum

from bondbeam.importers.findings import Findings
from bondbeam.importers.tables.archive import DAMAGED, Flaws, inspect
from bondbeam.importers.tables.cells import MERGED, Row, Sheet, UnusableCell, Value, tidy

_DATE = UnusableCell(
    "is a date or a time; a spreadsheet makes one of 2-15 or 5/8, so format the cell as text and retype it"
)


def read_workbook(content: bytes, findings: Findings) -> list[Sheet]:
    flaws = inspect(content, findings)
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(content)) as book:
            names = [sheet.name for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
            return [_sheet(book.get_sheet_by_name(name), flaws[name]) for name in names]
    except (CalamineError, KeyError):
        findings.stop("", DAMAGED)


def _sheet(source: CalamineSheet, flaws: Flaws) -> Sheet:
    cells = source.to_python(skip_empty_area=False)
    grid = [[_value(cell) for cell in row] if row.count("") < len(row) else [] for row in cells]
    spare = sum(map(len, cells))
    for (top, left), (bottom, right) in source.merged_cell_ranges or ():
        if top >= len(grid) or left >= len(grid[top]) or grid[top][left] == "":
            continue
        rows, columns = range(top, min(bottom + 1, len(grid))), range(left, min(right + 1, len(grid[top])))
        if (spare := spare - len(rows) * max(len(columns), 1)) < 0:
            raise CalamineError("merged cells overlap")
        for row in filter(grid.__getitem__, rows):
            for column in columns[row == top :]:
                grid[row][column] = MERGED
    for (row, column), flaw in flaws.items():
        grid.extend([] for _ in range(row + 1 - len(grid)))
        grid[row].extend([""] * (column + 1 - len(grid[row])))
        grid[row][column] = flaw
    filled = [Row(number, row) for number, row in enumerate(grid, 1) if row and set(row) - {"", MERGED}]
    return Sheet(source.name, filled)


def _value(cell: object) -> Value:
    if isinstance(cell, str):
        return tidy(cell)
    if isinstance(cell, bool):
        return str(cell).lower()
    return float(cell) if isinstance(cell, int | float) else _DATE
