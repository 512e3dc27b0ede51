"""The result, the notes and the errors that every importer gives."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from bondbeam_rules.engine.report import Record

NoteKind = Literal["skipped", "doubtful", "read"]

Progress = Callable[[int, int], None]
"""A callback that is given the number of items done, and the total."""


class ImportNote(Record):
    """Something that was left out, that a person should look at, or that was read in one of several possible ways."""

    kind: NoteKind
    where: str
    """The cell, row or element of the source that the note is about."""
    message: str


@dataclass(frozen=True)
class Imported:
    data: dict[str, Any]
    """The project as a project file holds it, in the units of the source."""
    notes: tuple[ImportNote, ...]
    counts: Mapping[str, int] = field(default_factory=dict)
    """What became of the source's rows or elements, such as `rows used`, in the order to print them."""


class MissingExtraError(Exception):
    """A library that the importer needs is not installed."""


class ImporterStoppedError(Exception):
    """The importer crashed, or ran out of time."""
