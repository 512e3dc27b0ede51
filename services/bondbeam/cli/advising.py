"""Works out the advice that `--pushover` and `--suggest` add to `check` and `render`."""

from argparse import Namespace
from typing import TYPE_CHECKING

from bondbeam.audit.reading import input_of
from bondbeam.cli.exits import CommandError
from bondbeam.cli.progress import progress_bar
from bondbeam.reports.advice import Section, sections_of
from bondbeam.reports.overview import changed_packs
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Report

if TYPE_CHECKING:
    from bondbeam.nonlinear import Pushover
    from bondbeam.suggesting import Suggestions


def advice_for(report: Report, library: Library, arguments: Namespace, flags: str) -> list[Section]:
    """Works out advice on this machine from the report's own input, wherever and whenever the report was made."""
    if changed := changed_packs(report, library):
        raise CommandError(
            f"{flags}: advice is worked out by this program, which lacks the report's version of {', '.join(changed)}; "
            "give `bondbeam render` the saved report and its packs, or leave the advice out"
        )
    project = input_of(report)
    pushed: Pushover | None = None
    suggested: Suggestions | None = None
    if arguments.pushover:
        from bondbeam.nonlinear import pushover

        pushed = pushover(project, units=report.units, library=library)
    if arguments.suggest:
        from bondbeam.suggesting import suggest

        with progress_bar("Walls") as progress:
            suggested = suggest(project, units=report.units, library=library, progress=progress)
    try:
        return sections_of(report, pushed, suggested)
    except ValueError as error:
        raise CommandError(f"{flags}: {error}") from None
