"""What can be told of a model's file without parsing it: its size, encoding, schema, and whether it is whole."""

import codecs
import re

from bondbeam.importers.ifc.archive import ArchiveError, unpacked
from bondbeam.importers.outcome import ImportNote
from bondbeam_rules.facts.problems import InputError, Problem, quoted

MAX_MODEL_BYTES = 256 * 2**20

_HEAD, _TAIL = 2**16, 2**12  # characters in which to look for the header, and for the end
_COMMENT = r"/\*.*?\*/"


def refusal(file: str, message: str) -> InputError:
    return InputError([Problem("", message, file=file)])


def step_text(content: bytes, file: str) -> tuple[str, list[ImportNote]]:
    """Gives a model's file as the ASCII text that STEP requires, with notes on its reading. Raises InputError."""
    if len(content) > MAX_MODEL_BYTES:
        raise refusal(file, f"is larger than the limit of {MAX_MODEL_BYTES // 2**20} MiB; export only the walls")
    unread: list[ImportNote] = []
    if content.startswith(b"PK"):
        try:
            content, unread = unpacked(content, MAX_MODEL_BYTES)
        except ArchiveError as error:
            raise refusal(file, str(error)) from None
    text, notes = _decoded(content)
    text = text.lstrip("\ufeff \t\r\n").rstrip("\x1a\0 \t\r\n")
    if not text.startswith("ISO-10303-21"):
        raise refusal(file, "is not an IFC model in the STEP format (.ifc), which starts with ISO-10303-21")
    if not re.sub(_COMMENT, "", text[-_TAIL:], flags=re.DOTALL).rstrip().endswith("END-ISO-10303-21;"):
        raise refusal(file, "is cut short: it does not end with END-ISO-10303-21; export or copy it again")
    schema = re.search(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", text[:_HEAD])
    if not schema or not re.fullmatch(r"IFC2X3|IFC4|IFC4X3(_\w+)?", schema[1].upper()):
        named = f"the schema {quoted(schema[1])}" if schema else "no schema"
        raise refusal(file, f"names {named}; export it as IFC2x3, IFC4 or IFC4.3")
    return (text if text.isascii() else re.sub(r"[^\0-\x7f]+", _escaped, text)), notes + unread


def _decoded(content: bytes) -> tuple[str, list[ImportNote]]:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace"), []
    try:
        return content.decode(), []
    except UnicodeDecodeError:
        message = "the file is not UTF-8, so its accented letters were read as Windows-1252; check the names"
        return content.decode("cp1252", "replace"), [ImportNote(kind="read", where="", message=message)]


def _escaped(found: re.Match[str]) -> str:
    return "\\X2\\" + "".join(f"{min(ord(char), 0xFFFD):04X}" for char in found[0]) + "\\X0\\"
