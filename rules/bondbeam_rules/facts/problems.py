"""Refused input: what is wrong, and where."""

import difflib
import re
from collections.abc import Iterable
from dataclasses import dataclass

Location = tuple[str | int, ...]

MAX_PRINTED = 500


@dataclass(frozen=True)
class Problem:
    """One fault in a project or a rule pack. `path` is empty where the fault is the whole file's."""

    path: str
    message: str
    line: int | None = None
    file: str = ""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        return printable(": ".join(part for part in (place, self.path, self.message) if part))


class InputError(ValueError):
    """The input was refused. `problems` lists every fault found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        lines = [str(problem) for problem in self.problems[:MAX_PRINTED]]
        if more := len(self.problems) - len(lines):
            lines.append(f"and {more} more")
        return "\n".join(lines)


def field_path(location: Location) -> str:
    """Writes a location such as `("walls", 0, "length")` as the path `walls[0].length`."""
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part[:60]}" for part in location).removeprefix(".")


def location_of(path: str) -> Location:
    """Reads a path such as `walls[0].length` back into a location. Its keys must hold no dot."""
    return tuple(int(index) if index else key for index, key in re.findall(r"\[([0-9]+)\]|([^.\[]+)", path))


def printable(text: str) -> str:
    """Escapes the characters that a terminal or a log would act on."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def quoted(value: object) -> str:
    """Quotes a user's value, shortened to fit in a message."""
    if isinstance(value, dict | list | tuple):
        return "a mapping" if isinstance(value, dict) else "a list"
    text = str(value)
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """Gives a hint to append to a message, or empty text where no known word is close."""
    by_lower = {name.lower(): name for name in known}
    close = difflib.get_close_matches(word[:60].lower(), by_lower, n=1, cutoff=0.7)
    return f"; did you mean {by_lower[close[0]]}?" if close else ""
