"""The cells of a sheet, whatever file they came from."""

import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from bondbeam.importers.findings import listing

MAX_CELLS = 5_000_000


class UnusableCell(NamedTuple):
    """A cell that is neither empty, text nor a number. `why` completes a sentence about it."""

    why: str


MERGED = UnusableCell("is part of a merged cell; unmerge it, and give each cell its own value")

Value = str | float | UnusableCell


class Row(NamedTuple):
    """A row that is not empty."""

    number: int
    values: Sequence[Value]

    def at(self, column: int) -> Value:
        return self.values[column] if column < len(self.values) else ""

    def text_at(self, column: int) -> str:
        """Gives a cell's text, which is empty if the cell is unusable."""
        return "" if isinstance(value := self.at(column), UnusableCell) else text_of(value)


class Sheet(NamedTuple):
    name: str
    """The name of the sheet in its workbook. It is empty for a text file."""
    rows: Sequence[Row]
    separator: str = ""
    """The character that separates the cells of a text file. It is empty for a workbook."""
    unended: int | None = None
    """The number of the last row, if a text file ends at a digit with no line end and so may be cut short."""

    def cell(self, row: int, column: int) -> str:
        """Names a cell as a spreadsheet does: `Walls!C4`. Rows count from 1, and columns from 0."""
        letters, rest = "", column + 1
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{self.name}!{letters}{row}" if self.name else f"{letters}{row}"

    def line(self, row: int) -> str:
        return f"{self.name}, row {row}" if self.name else f"row {row}"

    def lines(self, rows: Iterable[int]) -> str:
        """Names several rows for a message. Only the first few are listed."""
        numbers = list(map(str, rows))
        return f"{self.name}, " * bool(self.name) + f"row{'s' * (len(numbers) > 1)} {listing(numbers, 8)}"


_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))


def tidy(text: str) -> str:
    """Normalises a cell's text to single plain spaces, with none at the ends and no invisible characters."""
    return " ".join((text if text.isascii() else unicodedata.normalize("NFC", text).translate(_INVISIBLE)).split())


def text_of(value: Value) -> str:
    """Gives a cell's value as text. Raises ValueError for an unusable cell."""
    if isinstance(value, UnusableCell):
        raise ValueError(value.why)
    return value if isinstance(value, str) else f"{value:.15g}"
