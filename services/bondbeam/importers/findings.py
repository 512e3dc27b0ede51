"""The faults and notes that gather while a table is read."""

from collections.abc import Iterable
from typing import NoReturn

from bondbeam.importers.outcome import ImportNote, NoteKind
from bondbeam_rules.facts.problems import InputError, Problem

MAX_FAULTS = 10_000


class Findings:
    def __init__(self, file: str) -> None:
        self.file = file
        self.problems: list[Problem] = []
        self.notes: list[ImportNote] = []

    def fault(self, where: str, message: str) -> None:
        self.problems.append(Problem(where, message, file=self.file))
        if len(self.problems) >= MAX_FAULTS:
            self.raise_faults()

    def stop(self, where: str, message: str) -> NoReturn:
        """Raises InputError with the faults so far and this one, past which nothing can be read."""
        raise InputError([*self.problems, Problem(where, message, file=self.file)]) from None

    def note(self, kind: NoteKind, where: str, message: str) -> None:
        self.notes.append(ImportNote(kind=kind, where=where, message=message))

    def raise_faults(self) -> None:
        """Raises InputError if there is any fault."""
        if self.problems:
            raise InputError(self.problems)


def listing(names: Iterable[str], most: int | None = None) -> str:
    unique = list(dict.fromkeys(names))
    shown = unique[:most]
    return ", ".join(shown) + (f" and {len(unique) - len(shown)} more" if len(shown) < len(unique) else "")
