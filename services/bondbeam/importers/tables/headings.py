"""What a column's heading names, and in which unit."""

import re
from collections.abc import Mapping

from bondbeam.importers.tables.cells import Row, Value
from bondbeam.importers.tables.measures import is_unit

Vocabulary = Mapping[str, str]
"""The name of each known column, by the `key_of` each heading that may stand for it."""


def key_of(text: str) -> str:
    return "".join(char for char in text.casefold() if char.isalnum())


def stem_of(title: str) -> str:
    """Gives a heading without the unit that it has in brackets."""
    return re.split(r" ?[(\[]", title)[0]


def heading(value: Value, vocabulary: Vocabulary) -> tuple[str | None, str]:
    """Reads a heading such as `Length (mm)`, `length_mm` or `Length, mm` as its column's name and its unit.

    The name is None if it is not known, and the unit is empty if there is none.
    """
    if not isinstance(value, str) or len(value) > 100:
        return None, ""
    if bracketed := re.fullmatch(r"(.+?) ?[(\[] ?([^(\[]*?) ?[)\]]", value):
        name = vocabulary.get(key_of(bracketed[1]))
        return (name, bracketed[2]) if name else (vocabulary.get(key_of(value)), "")
    for gap in re.finditer(r"[ _,/]+", value):
        if (name := vocabulary.get(key_of(value[: gap.start()]))) and is_unit(value[gap.end() :]):
            return name, value[gap.end() :]
    return vocabulary.get(key_of(value)), ""


def names_in(row: Row, vocabulary: Vocabulary) -> set[str]:
    return {name for value in row.values[:500] if value and (name := heading(value, vocabulary)[0])}
