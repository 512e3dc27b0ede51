"""Makes a whole, valid project of what an importer gives."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from bondbeam.importers.outcome import Imported, ImportNote
from bondbeam.importers.skipped import with_skipped
from bondbeam_rules.facts.document import Document
from bondbeam_rules.facts.problems import InputError, Problem, location_of
from bondbeam_rules.facts.validation import Fault, validate_project

DEFAULT_CODE = "csa-s304-14"

CodeFaults = Callable[[tuple[str, ...]], Iterable[Fault]]


def completed(
    imported: Imported, file: str, codes: Sequence[str], code_faults: CodeFaults, *, source: str | None = None
) -> Imported:
    """Adds the format, the codes and what was skipped, and validates the project. Raises InputError.

    `codes`, if any, replace the project's.

    Faults are blamed on `file`. `source` names the file that was imported, where that is a different one.
    """
    imported = with_skipped(imported, file if source is None else source)
    chosen, notes = list(codes) or imported.data.get("codes"), imported.notes
    if not chosen:
        chosen = [DEFAULT_CODE]
        message = f"no code was named, so the project lists {DEFAULT_CODE}; change it if another applies"
        notes = (ImportNote(kind="doubtful", where="codes", message=message), *notes)
    name = {"name": imported.data["name"]} if "name" in imported.data else {}
    data = {"format": "bondbeam/1", **name, "codes": chosen, **imported.data} | {"codes": chosen}
    try:
        validate_project(Document(data, file), code_faults)
    except InputError as error:
        raise InputError(_by_wall(problem, data) for problem in error.problems) from None
    return replace(imported, data=data, notes=notes)


def _by_wall(problem: Problem, data: dict[str, Any]) -> Problem:
    """Names a problem's wall by its id, since its index and line are those of a file that was never written."""
    match location_of(problem.path):
        case ("walls", int(index), *_) if isinstance(wall := data["walls"][index], dict) and wall.get("id"):
            rest = problem.path.partition("]")[2].removeprefix(".")
            return replace(problem, path=f"wall {wall['id']}{', ' * bool(rest)}{rest}", line=None)
    return replace(problem, line=None)
