"""Reads what `check` is given: a project file, or a model."""

from argparse import Namespace
from collections.abc import Callable, Iterable
from pathlib import Path

from bondbeam.cli.exits import CommandError
from bondbeam_rules.facts.document import Document, read_document
from bondbeam_rules.facts.problems import InputError, Problem
from bondbeam_rules.facts.validation import Fault

_MODELS = (".ifc", ".ifczip", ".ifcxml")  # the last only to be refused in plain words
_TABLES = (".csv", ".xlsx", ".xls")
_OTHER_FORMATS = {
    "bondbeam-report": "is a report, not a project: `bondbeam render` shows it, and `bondbeam verify` runs it again",
    "bondbeam-summary": "is the summary of a check, not a project",
    "bondbeam-derivation": "is the derivation of one result, not a project",
    "bondbeam-pack": "is a rule pack, not a project: give it to --pack, or to `bondbeam rules validate`",
    "bondbeam-study": "is a study, not a project: `bondbeam study` runs it",
}


def project_document(arguments: Namespace, code_faults: Callable[[tuple[str, ...]], Iterable[Fault]]) -> Document:
    """Gives the project file that `check` is given, or the project that its model makes."""
    if arguments.file.suffix.lower() not in _MODELS:
        if arguments.types or arguments.join_storeys:
            raise CommandError("--with and --join-storeys are for a model, whose name ends with .ifc or .ifczip")
        return _project_file(arguments.file)
    from bondbeam.cli.import_ifc import model_document

    return model_document(arguments, code_faults)


def _project_file(path: Path) -> Document:
    """Reads a project file. Another kind of file is refused with the command that takes it, and not field by field."""
    if path.suffix.lower() in _TABLES and path.is_file():
        message = "is a table, not a project: `bondbeam import schedule` or `bondbeam import etabs` makes one from it"
        raise InputError([Problem("", message, file=str(path))])
    document = read_document(path)
    stated = document.data.get("format") if isinstance(document.data, dict) else None
    if isinstance(stated, str) and (other := _OTHER_FORMATS.get(stated.partition("/")[0])):
        raise InputError([Problem("", other, file=str(path))])
    return document
