"""`import ifc`, and the model that `check` takes in place of a project."""

from argparse import Namespace
from pathlib import Path

from bondbeam.cli.importing import import_with, source_bytes, tell
from bondbeam.cli.outcomes import CommandError
from bondbeam.cli.progress import progress_bar
from bondbeam.importers.completion import CodeFaults, completed
from bondbeam.importers.dispatch import import_file, size_limit
from bondbeam.importers.options import IfcOptions
from bondbeam_rules.facts.document import MAX_BYTES, Document, read_document
from bondbeam_rules.facts.problems import InputError, Problem, printable

_MODELS = (".ifc", ".ifczip", ".ifcxml")  # the last two only to be refused in plain words
_TABLES = (".csv", ".xlsx", ".xls")
_OTHER_FORMATS = {
    "bondbeam-report": "is a report, not a project: `bondbeam render` shows it, and `bondbeam verify` runs it again",
    "bondbeam-pack": "is a rule pack, not a project: give it to --pack, or to `bondbeam rules validate`",
    "bondbeam-study": "is a study, not a project: `bondbeam study` runs it",
}


def import_model(arguments: Namespace) -> int:
    return import_with(arguments, _options(arguments), [arguments.types])


def project_document(arguments: Namespace, code_faults: CodeFaults) -> Document:
    """The project file that `check` is given, or the project that its model makes."""
    if arguments.file.suffix.lower() not in _MODELS:
        if arguments.types or arguments.join_storeys:
            raise CommandError("--with and --join-storeys are for a model, whose name ends with .ifc")
        return _project_file(arguments.file)
    options, stated_in = _options(arguments), str(arguments.types or arguments.file)
    content = source_bytes(arguments.file, size_limit(options))
    with progress_bar(printable(arguments.file.name)) as progress:
        imported = import_file(content, options, file=str(arguments.file), progress=progress)
    imported = completed(imported, stated_in, (), code_faults)
    tell(imported)
    return Document(imported.data, stated_in)


def _project_file(path: Path) -> Document:
    """Another kind of file is refused with the command that takes it, and not field by field."""
    if path.suffix.lower() in _TABLES and path.is_file():
        message = "is a table, not a project: `bondbeam import schedule` or `bondbeam import etabs` makes one from it"
        raise InputError([Problem("", message, file=str(path))])
    document = read_document(path)
    stated = document.data.get("format") if isinstance(document.data, dict) else None
    if isinstance(stated, str) and (other := _OTHER_FORMATS.get(stated.partition("/")[0])):
        raise InputError([Problem("", other, file=str(path))])
    return document


def _options(arguments: Namespace) -> IfcOptions:
    return IfcOptions(
        types=source_bytes(arguments.types, MAX_BYTES) if arguments.types else None,
        types_file=str(arguments.types or ""),
        join_storeys=arguments.join_storeys,
    )
