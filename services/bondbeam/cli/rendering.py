"""`render`, and the writing of a report that it shares with `check`."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from typing import TYPE_CHECKING

from bondbeam.audit.reading import read_report
from bondbeam.audit.verification import verify
from bondbeam.cli.audit import content_of
from bondbeam.cli.outcomes import EXIT_BY_VERDICT, EXIT_REFUSED, CommandError, deliver, needing, protect
from bondbeam.reports import formats
from bondbeam.reports.audit_text import render_verification
from bondbeam.reports.text import render_text
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Report

if TYPE_CHECKING:
    from bondbeam.reports.advice import Section


def require_writable(arguments: Namespace) -> None:
    """Before any work is done."""
    if (flags := _advice_flags(arguments)) and arguments.format not in formats.ADVISED:
        raise CommandError(
            f"{flags}: advice goes in a text, HTML or PDF report, and not in {arguments.format.upper()}; "
            "`bondbeam pushover` and `bondbeam suggest` give it as JSON"
        )
    keep_off_terminal(arguments)
    if arguments.format == "pdf":
        with needing("pdf"):
            import typst  # noqa: F401


def keep_off_terminal(arguments: Namespace) -> None:
    if arguments.format in ("pdf", "bcf") and not arguments.output and sys.stdout.isatty():
        raise CommandError(f"a {arguments.format.upper()} is not for a terminal: add --output PATH")


def write_report(report: Report, library: Library, arguments: Namespace, explanation: str = "") -> None:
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


def render(arguments: Namespace) -> int:
    require_writable(arguments)
    protect(arguments.output, [arguments.report, *arguments.pack])
    content, library = content_of(arguments.report), Library(arguments.pack)
    report = read_report(content, file=str(arguments.report))
    if arguments.no_verify:
        print("bondbeam: warning: the report was not verified, and is shown as it was saved", file=sys.stderr)
    elif not (found := verify(content, library=library)).reproduced:
        hint = "bondbeam: refused; --no-verify renders it as it was saved"
        print(render_verification(found) + hint, file=sys.stderr)
        return EXIT_REFUSED
    write_report(report, library, arguments)
    return EXIT_BY_VERDICT[report.verdict]
