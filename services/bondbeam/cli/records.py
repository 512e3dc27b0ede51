"""Runs the `records` commands, and `diff` on a server."""

import json
import re
from argparse import Namespace
from dataclasses import replace
from itertools import islice
from pathlib import Path

from bondbeam.cli import audit
from bondbeam.cli.commands import located
from bondbeam.cli.exits import deliver, protect
from bondbeam.cli.records_text import render_records
from bondbeam.cli.remote import connected, require_own_packs
from bondbeam.cli.rendering import keep_off_terminal, require_format_for
from bondbeam_rules.facts.document import Document, parse_document
from bondbeam_rules.facts.problems import InputError, Problem
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.validation import validate_project


def list_records(arguments: Namespace) -> int:
    with connected(arguments.server) as client:
        records = list(islice(client.records(arguments.project), arguments.limit))
    if arguments.format == "json":
        deliver(json.dumps([each.model_dump() for each in records]) + "\n", arguments.output, exact=True)
    else:
        deliver(render_records(records), arguments.output)
    return 0


def get(arguments: Namespace) -> int:
    require_format_for(arguments.detail or "full", arguments)
    keep_off_terminal(arguments)
    with connected(arguments.server) as client:
        content = client.render_report(arguments.id, arguments.format, detail=arguments.detail or "full")
    deliver(content.decode() if arguments.format == "text" else content, arguments.output)
    return 0


def verify(arguments: Namespace) -> int:
    report = arguments.report if _is_id(arguments.report) else audit.content_of(Path(arguments.report))
    with connected(arguments.server) as client:
        return audit.show_verification(client.verify_report(report).verification, arguments)


def diff(arguments: Namespace) -> int:
    if not arguments.server:
        return audit.diff(arguments)
    require_own_packs(arguments)
    protect(arguments.output, [arguments.old, arguments.new])
    (old, old_place), (new, new_place) = _side(arguments.old), _side(arguments.new)
    try:
        with connected(arguments.server) as client:
            return audit.show_difference(client.diff_reports(old, new), arguments)
    except InputError as error:
        raise InputError(_placed(each, {"old": old_place, "new": new_place}) for each in error.problems) from None


def _is_id(text: str) -> bool:
    return bool(re.fullmatch(r"[0-9a-fA-F]{64}", text))


def _side(path: Path) -> tuple[str | bytes | Project, Document]:
    """Gives what to send, and the document in which to place its faults."""
    if _is_id(str(path)):
        return str(path), Document({}, str(path))
    if audit.is_report(content := audit.content_of(path)):
        return content, Document({}, str(path))
    document = parse_document(content, str(path))
    return validate_project(document, lambda _: ()), document  # only the server knows its codes


def _placed(problem: Problem, documents: dict[str, Document]) -> Problem:
    side, _, path = problem.path.partition(".")
    return located(replace(problem, path=path), documents[side]) if side in documents else problem
