"""Writes the report or the summary of the `check` and `render` commands."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from typing import TYPE_CHECKING

from bondbeam.cli.exits import CommandError, deliver, needing
from bondbeam.reports import formats
from bondbeam.reports.text import render_text
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Detail, Report
from bondbeam_rules.engine.report.summary import Summary

if TYPE_CHECKING:
    from bondbeam.reports.advice import Section


def require_writable(arguments: Namespace) -> None:
    """Refuses options that cannot be met, before any work is done."""
    require_format_for(arguments.detail or "full", arguments)
    if (flags := _advice_flags(arguments)) and arguments.detail == "summary":
        raise CommandError(f"{flags}: advice goes in a report, and not in a summary; leave out --detail summary")
    if (flags := _advice_flags(arguments)) and arguments.format not in formats.ADVISED:
        raise CommandError(
            f"{flags}: advice goes in a text, HTML or PDF report, and not in {arguments.format.upper()}; "
            "`bondbeam pushover` and `bondbeam suggest` give it as JSON"
        )
    keep_off_terminal(arguments)
    if arguments.format == "pdf":
        with needing("pdf"):
            import typst  # noqa: F401


def require_format_for(detail: Detail, arguments: Namespace) -> None:
    if fault := formats.detail_fault(arguments.format, detail):
        raise CommandError(fault)


def keep_off_terminal(arguments: Namespace) -> None:
    if arguments.format in ("pdf", "bcf") and not arguments.output and sys.stdout.isatty():
        raise CommandError(f"a {arguments.format.upper()} is not for a terminal: add --output PATH")


def write_report(report: Report | Summary, library: Library, arguments: Namespace, explanation: str = "") -> None:
    if isinstance(report, Summary):
        content = formats.laid_out(report, arguments.format, library)
        deliver(content.decode() if arguments.format == "text" else content, arguments.output)
        return
    advice: Sequence[Section] = ()
    if flags := _advice_flags(arguments):
        from bondbeam.cli.advising import advice_for

        advice = advice_for(report, library, arguments, flags)
    if arguments.format == "text":
        deliver(render_text(report) + explanation + formats.advice_text(advice), arguments.output)
    elif arguments.format == "json":
        deliver(report.json_pieces(), arguments.output)
    else:
        deliver(formats.laid_out(report, arguments.format, library, advice), arguments.output)


def _advice_flags(arguments: Namespace) -> str:
    return " and ".join(f"--{name}" for name in ("pushover", "suggest") if getattr(arguments, name))
