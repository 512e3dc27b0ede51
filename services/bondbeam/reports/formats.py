"""A report in each of its formats."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal, get_args

from bondbeam.api import built_in
from bondbeam.reports.spreadsheet import render_csv
from bondbeam.reports.text import render_text
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Report

if TYPE_CHECKING:
    from bondbeam.nonlinear import Pushover
    from bondbeam.reports.advice import Section
    from bondbeam.suggesting import Suggestions

OutputFormat = Literal["text", "json", "html", "pdf", "csv", "bcf"]
FORMATS: tuple[OutputFormat, ...] = get_args(OutputFormat)
ADVISED: tuple[OutputFormat, ...] = ("text", "html", "pdf")
"""Those that can show advice."""


def render(
    report: Report,
    format: OutputFormat,
    *,
    library: Library | None = None,
    pushover: "Pushover | None" = None,
    suggestions: "Suggestions | None" = None,
) -> bytes:
    """The same report gives the same bytes. Diagrams are drawn with the library's packs, if they are the report's.

    It lays out the report as it stands: `verify` says whether a saved one was edited. `pdf` needs the extra `pdf`.
    `text`, `html` and `pdf` can end with a pushover and suggestions, as advice. Raises ValueError unless those were
    made from the report's input, in its units.
    """
    if pushover is None and suggestions is None:
        return laid_out(report, format, library)
    if format not in ADVISED:
        raise ValueError(f"a report with advice is one of {', '.join(ADVISED)}, not {format!r}")
    from bondbeam.reports.advice import sections_of

    return laid_out(report, format, library, sections_of(report, pushover, suggestions))


def advice_text(advice: Sequence["Section"]) -> str:
    if not advice:
        return ""
    from bondbeam.reports.advice import render_advice

    return render_advice(advice)


def laid_out(report: Report, format: OutputFormat, library: Library | None, advice: Sequence["Section"] = ()) -> bytes:
    match format:
        case "text":
            return (render_text(report) + advice_text(advice)).encode()
        case "json":
            return b"".join(report.json_pieces())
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
    raise ValueError(f"a report's format is one of {', '.join(FORMATS)}, not {format!r}")
