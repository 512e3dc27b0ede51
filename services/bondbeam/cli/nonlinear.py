"""Runs the `pushover` and `study` commands."""

import argparse
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from bondbeam.cli.exits import EXIT_BY_VERDICT, CommandError, deliver, protect

_EXITS = "Exit code: 0 analysed, 2 refused input, 3 some wall could not be, 4 any other failure. It is never a verdict."
_INCOMPLETE = EXIT_BY_VERDICT["incomplete"]


def extend(choice: Any, *, project: ArgumentParser, packs: ArgumentParser, output: ArgumentParser) -> None:
    push = choice.add_parser(
        "pushover",
        parents=[project, packs, output],
        help="push each wall out of plane in a nonlinear model, as advice beside the check",
        epilog=_EXITS,
    )
    push.add_argument(
        "--format",
        choices=["text", "json", "csv", "svg"],
        type=str.lower,
        default="text",
        help="csv lists the curves, and svg draws them; default: text",
    )
    push.add_argument("--wall", action="append", default=[], metavar="ID", help="only this wall; may be repeated")
    push.set_defaults(run=pushover)

    sweep = choice.add_parser(
        "study", parents=[packs], help="push a sweep of walls, and fit equations to their stiffness", epilog=_EXITS
    )
    sweep.add_argument("file", type=Path, metavar="FILE", help="the study, in YAML or JSON")
    sweep.add_argument("--output", type=Path, metavar="FOLDER", help="write the CSV files and plots here")
    sweep.add_argument("--jobs", type=_count, metavar="N", help="processes to use; default: one for each core")
    sweep.set_defaults(run=study)


def _count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and 1 <= int(text) <= 256):
        raise argparse.ArgumentTypeError("expected a whole number from 1 to 256")
    return int(text)


def pushover(arguments: Namespace) -> int:
    from bondbeam import nonlinear
    from bondbeam.cli.commands import located, require_applied
    from bondbeam.cli.remote import connected, library_for
    from bondbeam.nonlinear.models import GAPS
    from bondbeam.reports.figures.pushover import render_pushover_svg
    from bondbeam.reports.pushover_text import render_pushover, render_pushover_csv
    from bondbeam_rules.facts.document import read_document
    from bondbeam_rules.facts.problems import InputError
    from bondbeam_rules.facts.validation import validate_project

    protect(arguments.output, [arguments.file, *arguments.pack])
    document, library = read_document(arguments.file), library_for(arguments)
    try:
        project = validate_project(document, library.code_faults)
        if arguments.server:
            with connected(arguments.server) as client:
                found = client.pushover(project, walls=arguments.wall, units=arguments.units)
        else:
            require_applied(library, project.codes)
            found = nonlinear.pushover(project, walls=arguments.wall, units=arguments.units, library=library)
    except InputError as error:
        if all(each.path == "walls" and not each.file for each in error.problems):
            raise CommandError("; ".join(f"--wall: {each.message}" for each in error.problems)) from None
        raise InputError(located(problem, document) for problem in error.problems) from None
    writers = {"text": render_pushover, "csv": render_pushover_csv, "svg": render_pushover_svg}
    content = found.to_json() if arguments.format == "json" else writers[arguments.format](found)
    deliver(content, arguments.output, exact=arguments.format != "text")
    statuses = {wall.status for wall in found.walls}
    return 0 if "analysed" in statuses and statuses.isdisjoint(GAPS) else _INCOMPLETE


def study(arguments: Namespace) -> int:
    from bondbeam.cli.commands import located, require_applied
    from bondbeam.cli.progress import progress_bar
    from bondbeam.nonlinear.study import run_study
    from bondbeam.nonlinear.study_file import read_study
    from bondbeam.reports.study import render_study, study_files
    from bondbeam_rules.engine.library import Library
    from bondbeam_rules.facts.document import read_document
    from bondbeam_rules.facts.problems import InputError

    document, library, folder = read_document(arguments.file), Library(arguments.pack), arguments.output
    plan = read_study(document, library)
    try:
        require_applied(library, plan.codes)
    except InputError as error:
        raise InputError(located(problem, document) for problem in error.problems) from None
    if folder:
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise CommandError(f"cannot make the folder {folder}: {error.strerror}") from None
    with progress_bar("Pushing walls") as progress:
        rows = run_study(plan, arguments.pack, arguments.jobs, progress)
    files = study_files(rows) if folder else {}
    for name in files:
        protect(folder / name, [arguments.file, *arguments.pack])
    for name, content in files.items():
        deliver(content, folder / name)
    deliver(render_study(plan, rows) + (f"\nWrote {', '.join(files)} in {folder}\n" if files else ""), None)
    return 0 if all(row.status == "analysed" for row in rows) else _INCOMPLETE
