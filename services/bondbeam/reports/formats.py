"""A report in each of its formats."""

from typing import Literal, get_args

from bondbeam.api import built_in
from bondbeam.reports.spreadsheet import render_csv
from bondbeam.reports.text import render_text
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Report

OutputFormat = Literal["text", "json", "html", "pdf", "csv", "bcf"]
FORMATS: tuple[OutputFormat, ...] = get_args(OutputFormat)


def render(report: Report, format: OutputFormat, *, library: Library | None = None) -> bytes:
    """The same report gives the same bytes. Diagrams are drawn with the library's packs, if they are the report's.

    It lays out the report as it stands: `verify` says whether a saved one was edited. `pdf` needs the extra `pdf`.
    """
    match format:
        case "text":
            return render_text(report).encode()
        case "json":
            return b"".join(report.json_pieces())
        case "csv":
            return render_csv(report).encode()
        case "bcf":
            from bondbeam.reports.bcf import render_bcf

            return render_bcf(report)
        case "html":
            from bondbeam.reports.html import render_html

            return render_html(report, library or built_in()).encode()
        case "pdf":
            from bondbeam.reports.pdf import render_pdf

            return render_pdf(report, library or built_in())
    raise ValueError(f"a report's format is one of {', '.join(FORMATS)}, not {format!r}")
