"""Writes a report or a summary in each of its formats."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal, get_args

from bondbeam.api import built_in
from bondbeam.reports.spreadsheet import render_csv, render_summary_csv
from bondbeam.reports.summary_text import render_summary
from bondbeam.reports.text import render_text
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Detail, Report
from bondbeam_rules.engine.report.summary import Summary

if TYPE_CHECKING:
    from bondbeam.nonlinear import Pushover
    from bondbeam.reports.advice import Section
    from bondbeam.suggesting import Suggestions

OutputFormat = Literal["text", "json", "html", "pdf", "csv", "bcf"]
FORMATS: tuple[OutputFormat, ...] = get_args(OutputFormat)
ADVISED: tuple[OutputFormat, ...] = ("text", "html", "pdf")
"""These formats can show advice."""
FORMATS_BY_DETAIL: dict[Detail, tuple[OutputFormat, ...]] = {
    "summary": ("text", "json", "csv"),
    "calculations": ("text", "json", "csv", "bcf"),
    "full": FORMATS,
}


def detail_fault(format: OutputFormat, detail: Detail) -> str:
    """Says why a format cannot be made from that detail. It is empty if it can."""
    if format not in FORMATS or format in (possible := FORMATS_BY_DETAIL[detail]):
        return ""
    return f"{format.upper()} needs a full report; the detail {detail} gives only {', '.join(possible)}"


def render(
    report: Report | Summary,
    format: OutputFormat,
    *,
    library: Library | None = None,
    pushover: "Pushover | None" = None,
    suggestions: "Suggestions | None" = None,
) -> bytes:
    """Writes a report or a summary in a format. The same one always gives the same bytes.

    Raises ValueError for a format that needs more detail than it has: see `FORMATS_BY_DETAIL`. Diagrams are drawn with
    the library's packs, if they are the report's.

    It lays out the report as it stands: `verify` says whether a saved one was edited. `pdf` needs the extra `pdf`.
    `text`, `html` and `pdf` can end with a pushover and suggestions, as advice. Raises ValueError unless those were
    made from the report's input, in its units.
    """
    if not isinstance(report, Report | Summary):
        raise TypeError(f"this needs a full report or a summary, not a {type(report).__name__}")
    if pushover is None and suggestions is None:
        return laid_out(report, format, library)
    if isinstance(report, Summary):
        raise ValueError("advice needs a full report, not a summary")
    if format not in ADVISED:
        raise ValueError(f"a report with advice is one of {', '.join(ADVISED)}, not {format!r}")
    from bondbeam.reports.advice import sections_of

    return laid_out(report, format, library, sections_of(report, pushover, suggestions))


def advice_text(advice: Sequence["Section"]) -> str:
    if not advice:
        return ""
    from bondbeam.reports.advice import render_advice

    return render_advice(advice)


def laid_out(
    report: Report | Summary, format: OutputFormat, library: Library | None, advice: Sequence["Section"] = ()
) -> bytes:
    if format not in FORMATS:
        raise ValueError(f"a report's format is one of {', '.join(FORMATS)}, not {format!r}")
    if fault := detail_fault(format, "summary" if isinstance(report, Summary) else report.detail):
        raise ValueError(fault)
    if format == "json":
        return b"".join(report.json_pieces())
    if isinstance(report, Summary):
        return (render_summary(report) if format == "text" else render_summary_csv(report)).encode()
    match format:
        case "text":
            return (render_text(report) + advice_text(advice)).encode()
        case "csv":
            return render_csv(report).encode()
        case "bcf":
            from bondbeam.reports.bcf import render_bcf

            return render_bcf(report)
        case "html":
            from bondbeam.reports.html import render_html

            return render_html(report, library or built_in(), advice).encode()
        case "pdf":
            from bondbeam.reports.pdf import render_pdf

            return render_pdf(report, library or built_in(), advice)
