"""Does what every `import` command needs before and after its importer."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from bondbeam.cli.exits import CommandError, deliver, protect
from bondbeam.cli.progress import progress_bar
from bondbeam.cli.remote import connected, require_own_packs
from bondbeam.importers.completion import completed
from bondbeam.importers.dispatch import import_file, size_limit
from bondbeam.importers.options import ImportOptions
from bondbeam.importers.outcome import Imported, Progress
from bondbeam.importers.writing import counts_line, note_line, project_json, project_yaml
from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.document import parse_document
from bondbeam_rules.facts.problems import InputError, Problem, printable

_MOST_NOTES = 50  # on standard error, where the file has them all


def import_with(arguments: Namespace, options: ImportOptions, inputs: Sequence[Path | None] = ()) -> int:
    """Imports `arguments.file`, and writes the project. `inputs` are the other files that were read."""
    suffix = arguments.output.suffix.lower() if arguments.output else ""
    if suffix not in ("", ".yaml", ".yml", ".json"):
        raise CommandError("--output is a project file: end its name with .yaml or .json")
    require_own_packs(arguments)
    protect(arguments.output, [arguments.file, *inputs, *arguments.pack])
    content = source_bytes(arguments.file, size_limit(options))
    with progress_bar(printable(arguments.file.name)) as progress:
        imported = (_remote if arguments.server else _local)(content, options, arguments, progress)
    text = project_json(imported) if suffix == ".json" else project_yaml(imported, arguments.file.name)
    parse_document(text.encode(), "the imported project")  # it may be over a project file's limits
    deliver(text, arguments.output, exact=True)
    tell(imported, all_notes=suffix == ".json")
    return 0


def _local(content: bytes, options: ImportOptions, arguments: Namespace, progress: Progress) -> Imported:
    library, file = Library(arguments.pack), str(arguments.file)
    return completed(
        import_file(content, options, file=file, progress=progress), file, arguments.code, library.code_faults
    )


def _remote(content: bytes, options: ImportOptions, arguments: Namespace, progress: Progress) -> Imported:
    with connected(arguments.server) as client:
        return client.import_file(content, options, file=arguments.file.name, codes=arguments.code, progress=progress)


def tell(imported: Imported, *, all_notes: bool = True) -> None:
    """Prints the notes and the counts, on standard error."""
    notes = imported.notes if all_notes else imported.notes[:_MOST_NOTES]
    lines = [note_line(note) for note in notes]
    if more := len(imported.notes) - len(notes):
        lines.append(f"and {more} more, at the head of the project file")
    print(*lines, counts_line(imported), sep="\n", file=sys.stderr)


def source_bytes(path: Path, limit: int) -> bytes:
    """Reads a file's content, unless it is over `limit` bytes. Raises InputError."""
    try:
        with path.open("rb") as stream:
            if path.stat().st_size <= limit and len(content := stream.read(limit + 1)) <= limit:
                return content
    except OSError as error:
        raise InputError([Problem("", f"cannot be read: {error.strerror}", file=str(path))]) from None
    raise InputError([Problem("", f"is larger than the limit of {limit // 2**20} MiB", file=str(path))])
