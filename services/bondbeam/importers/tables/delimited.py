"""Reads CSV in any of the usual encodings and separators."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice

from bondbeam.importers.findings import Findings
from bondbeam.importers.tables.cells import MAX_CELLS, Row, Sheet, tidy

_SEPARATORS = ",;\t|"
_HEAD = 200  # rows in which to look for a header, to tell the separator
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"), (codecs.BOM_UTF8, "utf-8-sig"),
]  # fmt: skip


def read_delimited(content: bytes, is_header: Callable[[Row], bool], findings: Findings) -> Sheet:
    """Reads a text file as a sheet. Its separator is the one that a `sep=` line names, or that gives a header."""
    text = _decoded(content, findings).lstrip("\ufeff").rstrip("\x1a")
    if bad := re.search("[\x00-\x08\x0e-\x1f]", text):
        findings.stop("", f"holds the control character {bad[0]!a}; save the table as CSV or xlsx")
    if stated := re.match(r'\s*"?sep=([^\r\n])"?[,;\t ]*(?=[\r\n])', text, re.IGNORECASE):
        separator, text = stated[1], "\n" * stated[0].count("\n") + text[stated.end() :]
        if separator not in _SEPARATORS:
            findings.stop("row 1", "the separator must be a comma, a semicolon, a tab or a bar")
    else:
        by_use = sorted(_SEPARATORS, key=text.count, reverse=True)
        separator = next((each for each in by_use if _has_header(text, each, is_header)), by_use[0])
    if text.count(separator) + max(text.count("\n"), text.count("\r")) > MAX_CELLS:
        findings.stop("", f"has more than the limit of {MAX_CELLS:,} cells")
    rows: list[Row] = []
    try:
        rows.extend(_rows(text, separator, findings))
    except csv.Error as error:
        where = f"after row {rows[-1].number}" if rows else "first row"
        findings.stop(where, f'has a stray or unclosed quotation mark ({error}); inside quotes, write inches as ""')
    if unended := bool(rows) and text[-1].isdigit():
        findings.note("doubtful", f"row {rows[-1].number}", "has no line end, so its last value may be cut short")
    return Sheet("", rows, separator, rows[-1].number if unended else None)


def _has_header(text: str, separator: str, is_header: Callable[[Row], bool]) -> bool:
    with suppress(csv.Error):
        return any(map(is_header, islice(_rows(text[:200_000], separator), _HEAD)))
    return False


def _rows(text: str, separator: str, findings: Findings | None = None) -> Iterator[Row]:
    # The parser refuses spaces after a closing quote, so they are removed.
    text = re.sub(rf'(?<=[^"{re.escape(separator)}]") +(?=[{re.escape(separator)}\r\n]|\Z)', "", text)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True)
    for number, cells in enumerate(reader, 1):
        if findings and any(_holds_a_row(cell, separator, len(cells)) for cell in cells):
            message = "has a quotation mark that takes in the next line, which looks like a row of its own"
            findings.fault(f"row {number}", f"{message}; remove the mark, or the cell's line break")
        if any(values := [tidy(cell) for cell in cells]):
            yield Row(number, values)


def _holds_a_row(cell: str, separator: str, width: int) -> bool:
    """Tells whether a quoted cell has swallowed a row, as between two ditto marks, or one and an inch mark."""
    return width > 1 and ("\n" in cell or "\r" in cell) and cell.count(separator) >= width - 1


def _decoded(content: bytes, findings: Findings) -> str:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if not encoding and b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    with suppress(UnicodeDecodeError):
        return content.decode(encoding or "utf-8")
    # accents or quotes as UTF-8 encodes them
    if not encoding and re.search(rb"\xc3[\x80-\xbf]|\xe2\x80[\x80-\xbf]", content):
        findings.stop("", "mixes UTF-8 with another encoding; save it as CSV in UTF-8, or as xlsx")
    try:
        text = content.decode(encoding or "cp1252")
    except UnicodeDecodeError:
        findings.stop("", "is cut short, or is not text in a known encoding; save it as CSV in UTF-8, or as xlsx")
    findings.note("read", "", "the file is not UTF-8, and is read as Windows-1252; check any accented names")
    return text
