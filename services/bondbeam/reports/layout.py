"""Plain-text layout: wrapped lines, tables and quantities."""

import re
import textwrap
import unicodedata
from collections.abc import Iterable, Iterator, Sequence

from bondbeam.reports.attestations import is_answered_no, is_attested
from bondbeam_rules.engine.report import Result, Value, Verdict
from bondbeam_rules.engine.report.display import figure

WIDTH = 118
SUBJECT_WORDS: dict[Verdict, str] = {"compliant": "pass", "non_compliant": "FAIL", "incomplete": "incomplete"}
"""The word for each verdict of one wall or storey."""


def wrapped(text: str, indent: int = 0, hang: int = 2) -> list[str]:
    first, rest = " " * indent, " " * (indent + hang)
    glued = re.sub(r"(?<=[0-9]) (?=[A-Za-z])", "\0", text)  # keeps a number and its unit on one line
    lines = textwrap.wrap(
        glued, WIDTH, initial_indent=first, subsequent_indent=rest, break_long_words=False, break_on_hyphens=False
    )
    return [line.replace("\0", " ") for line in lines]


def heading(title: str) -> list[str]:
    return ["", title, "-" * min(_width(title), WIDTH)]


def _width(text: str) -> int:
    return sum(0 if unicodedata.combining(char) else 1 + (unicodedata.east_asian_width(char) in "WF") for char in text)


def table(rows: Sequence[Sequence[str]], indent: int = 0, right: Iterable[int] = ()) -> Iterator[str]:
    """Yields the rows with their columns lined up. The columns whose index is in `right` are set flush right."""
    widths, flush_right = [max(map(_width, column)) for column in zip(*rows, strict=True)], set(right)
    for row in rows:
        padded = [(" " * (width - _width(cell)), cell) for cell, width in zip(row, widths, strict=True)]
        cells = (pad + cell if index in flush_right else cell + pad for index, (pad, cell) in enumerate(padded))
        yield (" " * indent + "  ".join(cells)).rstrip()


def amount(value: Value, unit: str = "") -> str:
    if value is None:
        return "unknown"
    if isinstance(value, bool | str):
        return value if isinstance(value, str) else str(value).lower()
    number = f"[{', '.join(map(figure, value))}]" if isinstance(value, tuple) else figure(value)
    return f"{number} {unit}".rstrip()


def ratio(utilization: float | None) -> str:
    """Writes a utilization with two decimals, or with as many as it takes not to show an excess as 1.00."""
    if utilization is None:
        return "-"
    return f"{utilization:.10g}"[:8] if 1 + 1e-9 < utilization < 1.005 else f"{utilization:.2f}"


def listed(names: Iterable[str], most: int = 12) -> str:
    found = list(dict.fromkeys(names))
    return ", ".join(found[:most]) + (f" and {len(found) - most} more" if len(found) > most else "")


def verdict_word(verdict: Verdict) -> str:
    return verdict.upper().replace("_", "-")


def status_word(status: str) -> str:
    return "FAIL" if status == "fail" else status.replace("_", " ")


def headline(result: Result, unconfirmed: str = "") -> str:
    """Writes a result as one line: its subject, check, clause, case, status and utilization.

    `unconfirmed` names what makes the result unconfirmed, as `Unconfirmed.words` gives it.
    """
    case = f", case {result.case}" if result.case else ""
    used = f", utilization {ratio(result.utilization)}" if result.utilization is not None else ""
    doubt = f" (unconfirmed{': ' * bool(unconfirmed)}{unconfirmed})" if result.evidence == "unconfirmed" else ""
    status = (
        "attested" if is_attested(result) else status_word(result.status) + ", answered no" * is_answered_no(result)
    )
    where = f"{result.subject}  {result.check}  ({result.code} {result.clause}{case})"
    return f"{where}: {status}{used}{doubt}"
