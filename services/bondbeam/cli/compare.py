"""Runs the `compare` command."""

from argparse import Namespace
from typing import Any

from bondbeam import comparing
from bondbeam.cli.commands import located, require_applied
from bondbeam.cli.exits import EXIT_BY_VERDICT, CommandError, deliver, protect
from bondbeam.cli.remote import connected, require_own_packs
from bondbeam.reports.comparison_text import render_comparison
from bondbeam.reports.diagram_svg import render_diagrams
from bondbeam_rules.engine.compare.models import Comparison
from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.document import Document, read_document
from bondbeam_rules.facts.problems import InputError
from bondbeam_rules.facts.validation import validate_project

_OPTIONS = {"sides": "--codes", "walls": "--wall", "storey": "--storey"}
"""It names the option behind each argument that a comparison may refuse."""


def compare(arguments: Namespace) -> int:
    require_own_packs(arguments)
    protect(arguments.output, [arguments.file, *arguments.pack])
    document = read_document(arguments.file)
    try:
        comparison = _comparison(document, arguments)
    except InputError as error:
        if all(each.path in _OPTIONS and not each.file for each in error.problems):
            raise CommandError("; ".join(f"{_OPTIONS[each.path]}: {each.message}" for each in error.problems)) from None
        raise InputError(located(problem, document) for problem in error.problems) from None
    if arguments.format == "text":
        deliver(render_comparison(comparison), arguments.output)
    else:
        text = comparison.to_json() if arguments.format == "json" else render_diagrams(comparison)
        deliver(text, arguments.output, exact=True)
    return EXIT_BY_VERDICT[comparison.verdict]


def _comparison(document: Document, arguments: Namespace) -> Comparison:
    options: dict[str, Any] = {
        "sides": [side.lower().split("+") for side in arguments.codes or ()],
        "walls": arguments.wall,
        "storey": arguments.storey,
        "seismic": arguments.seismic,
        "units": arguments.units,
    }
    if arguments.server:
        project = validate_project(document, lambda _: ())  # only the server knows its codes
        with connected(arguments.server) as client:
            return client.compare(project, **options)
    library = Library(arguments.pack)
    comparison = comparing.compare(validate_project(document, library.code_faults), library=library, **options)
    codes = [code.id for side in comparison.sides for code in side.report.codes]
    require_applied(library, codes, "sides" if arguments.codes else "codes")
    return comparison
