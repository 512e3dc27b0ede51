"""Runs the `import ifc` command, and reads the model that `check` takes in place of a project."""

from argparse import Namespace

from bondbeam.cli.importing import import_with, source_bytes, tell
from bondbeam.cli.progress import progress_bar
from bondbeam.importers.completion import CodeFaults, completed
from bondbeam.importers.dispatch import import_file, size_limit
from bondbeam.importers.options import IfcOptions
from bondbeam_rules.facts.document import MAX_BYTES, Document
from bondbeam_rules.facts.problems import printable


def import_model(arguments: Namespace) -> int:
    return import_with(arguments, _options(arguments), [arguments.types])


def model_document(arguments: Namespace, code_faults: CodeFaults) -> Document:
    options, stated_in = _options(arguments), str(arguments.types or arguments.file)
    content = source_bytes(arguments.file, size_limit(options))
    with progress_bar(printable(arguments.file.name)) as progress:
        imported = import_file(content, options, file=str(arguments.file), progress=progress)
    imported = completed(imported, stated_in, (), code_faults, source=str(arguments.file))
    tell(imported)
    return Document(imported.data, stated_in)


def _options(arguments: Namespace) -> IfcOptions:
    return IfcOptions(
        types=source_bytes(arguments.types, MAX_BYTES) if arguments.types else None,
        types_file=str(arguments.types or ""),
        join_storeys=arguments.join_storeys,
    )
