"""Inspects an xlsx file's own XML before calamine reads it, to see that it is whole and not too large."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from xml.etree import ElementTree

from bondbeam.importers.findings import Findings
from bondbeam.importers.tables.cells import MAX_CELLS, UnusableCell
from bondbeam_rules.facts.problems import InputError

MAX_UNPACKED = 256 * 2**20
DAMAGED = "is cut short or damaged, or is not an xlsx workbook; save it again as xlsx or CSV"

_MAX_PARTS, _MAX_INDEX = 5000, 4 * 2**20
_ROW_OR_CELL = re.compile(
    rb"<(?:\w+:)?(c|row)(?=[\s/>])([^<>]*)>"
    rb"(\s*<(?:\w+:)?f\b[^<>]*>(?:[^<]*</(?:\w+:)?f>)?(?:\s*<(?:\w+:)?v>[^<])?)?"
)
_PLACE = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]{0,20})([0-9]{0,20})""")
_KIND = re.compile(rb"""\st\s*=\s*["'](\w+)""")
_BROKEN = (
    zipfile.BadZipFile,
    zlib.error,
    ElementTree.ParseError,
    EOFError,
    LookupError,
    RuntimeError,
    OSError,
    ValueError,
)
_ERROR = UnusableCell("holds an error, such as #REF! or #DIV/0!")
_UNCALCULATED = UnusableCell("holds a formula with no saved value; open the workbook in a spreadsheet, and save it")

Flaws = dict[tuple[int, int], UnusableCell]


def inspect(content: bytes, findings: Findings) -> dict[str, Flaws]:
    """Finds the cells that calamine would give as empty though they are not. Refuses a damaged or oversized file.

    The cells are keyed by sheet name, and then by row and column, counted from 0.
    """
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = archive.infolist()
            if len(parts) > _MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED:
                findings.stop("", f"unpacks to more than the limit of {MAX_UNPACKED // 2**20} MiB; save only the table")
            if archive.testzip():
                findings.stop("", DAMAGED)
            flaws, cells = {}, 0
            for name, path in _sheet_paths(archive):
                flaws[name], extent = _scanned(archive.read(path), MAX_CELLS - cells)
                if (cells := cells + extent) > MAX_CELLS:
                    findings.stop(name, f"the workbook spans more than the limit of {MAX_CELLS:,} cells")
            return flaws
    except InputError:
        raise
    except _BROKEN:
        findings.stop("", DAMAGED)


def _sheet_paths(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    def elements(path: str, tag: str) -> list[dict[str, str]]:
        if archive.getinfo(path).file_size > _MAX_INDEX or b"<!DOCTYPE" in (xml := archive.read(path)):
            raise zipfile.BadZipFile
        found = ElementTree.fromstring(xml).iterfind(f".//{{*}}{tag}")
        return [{key.rpartition("}")[2]: value for key, value in each.items()} for each in found]

    targets = {link["Id"]: link["Target"] for link in elements("xl/_rels/workbook.xml.rels", "Relationship")}
    for sheet in elements("xl/workbook.xml", "sheet"):
        yield sheet["name"], posixpath.normpath(posixpath.join("/xl", targets[sheet["id"]]))[1:]


def _scanned(xml: bytes, most: int) -> tuple[Flaws, int]:
    """Gives a sheet's unusable cells, and the number of cells that it spans, all of which calamine allocates.

    It stops as soon as that number is over `most`.
    """
    flaws: Flaws = {}
    columns: dict[bytes, int] = {}
    height = width = current = column = 0
    for found in _ROW_OR_CELL.finditer(xml):
        tag, attributes, formula = found.groups()
        place = _PLACE.search(attributes)  # without one, a row or a cell follows the one before it
        if tag == b"row":
            current, column = int(place[2]) if place else current + 1, 0
            continue
        if not place:
            column += 1
        elif (column := columns.get(place[1], 0)) == 0:
            column = columns[place[1]] = sum((char - 64) * 26**i for i, char in enumerate(place[1].upper()[::-1]))
        if not ((row := int(place[2]) if place else current) and column):
            raise zipfile.BadZipFile
        if attributes.endswith(b"/"):
            continue
        height, width = max(height, row), max(width, column)
        if height * width > most:
            break
        kind = stated[1] if (stated := _KIND.search(attributes)) else b""
        if kind == b"e":
            flaws[row - 1, column - 1] = _ERROR
        elif formula and formula.endswith(b">") and kind != b"str":
            flaws[row - 1, column - 1] = _UNCALCULATED
    return flaws, height * width
