"""Compiles a table's rows and columns into nested mappings."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from bondbeam_rules.facts import units
from bondbeam_rules.facts.problems import quoted
from bondbeam_rules.language.entries import TableEntry
from bondbeam_rules.language.types import LanguageError, Type, common, number_in, words


def compile_table(entry: TableEntry) -> tuple[Type, dict[Any, Any]]:
    item = number_in(entry.unit)
    row_type, keys = _keys(list(entry.rows))
    if not entry.columns:
        rows: list[Any] = [_cell(cell, entry.unit) for cell in entry.rows.values()]
    else:
        column_type, columns = _keys(entry.columns)
        item, rows = Type("table", key=column_type, item=item), []
        for key, cells in entry.rows.items():
            if not isinstance(cells, list) or len(cells) != len(columns):
                raise LanguageError(f"row {key} needs a list of {len(columns)} values, one for each column")
            rows.append({column: _cell(cell, entry.unit) for column, cell in zip(columns, cells, strict=True)})
    return Type("table", key=row_type, item=item), dict(zip(keys, rows, strict=True))


def _keys(written: Sequence[str]) -> tuple[Type, list[Any]]:
    """Reads a table's keys and gives their type. They are quantities if every key reads as one, or else words."""
    try:
        quantities = [units.quantity(key) for key in written]
    except units.UnitError:
        if len(set(written)) < len(written):
            raise LanguageError("a column is repeated") from None
        return words(written), list(written)
    numbers = [number for number, _ in quantities]
    if any(a >= b for a, b in pairwise(numbers)) or not all(map(math.isfinite, numbers)):
        raise LanguageError(f"the keys {', '.join(written)} must be finite and in rising order")
    return common((number_in(unit.name) for _, unit in quantities), "a table's keys"), numbers


def _cell(cell: object, unit: str) -> float:
    if cell == "unlimited":
        return math.inf
    try:
        number = float(cell) * units.unit(unit).factor if isinstance(cell, str) else math.nan
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise LanguageError(f"a cell holds a number in the table's unit, or unlimited; not {quoted(cell)}")
    return number
