"""Defines the types of rule values. Types are checked when a pack loads, so evaluation runs on plain numbers."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Literal

from bondbeam_rules.facts import units
from bondbeam_rules.facts.units import Dimension
from bondbeam_rules.solvers.interface import Kind


class LanguageError(Exception):
    """A fault in a rule. The compiler adds the file and line."""


@dataclass(frozen=True)
class Type:
    shape: Literal["number", "flag", "text", "list", "table", "record", "group"]
    dimension: Dimension = Dimension()  # noqa: RUF009 (a tuple)
    unit: str = ""
    """The unit in which a named number is shown."""
    choices: frozenset[str] | None = None
    """The words that a text can be, where they are known."""
    key: "Type | None" = None
    item: "Type | None" = None
    record: Kind | None = None

    def fits(self, other: "Type") -> bool:
        if self is other:
            return True
        if self.key and other.key and not self.key.fits(other.key):
            return False
        if self.item and other.item and not self.item.fits(other.item):
            return False
        return (self.shape, self.dimension, self.record) == (other.shape, other.dimension, other.record)

    @property
    def element(self) -> "Type":
        """The type of a list's items, or this type itself if it is not a list."""
        return self.item if self.shape == "list" and self.item else self

    def __str__(self) -> str:
        if self.record:
            return f"a {self.record.name}"
        if self.item:
            return f"a {self.shape}, each item {self.item}"
        return {"number": str(self.dimension), "flag": "true or false", "text": "text"}.get(
            self.shape, "a set of fields"
        )


FLAG = Type("flag")


@cache
def number_in(unit: str) -> Type:
    if unit not in units.REPORT_UNITS:
        raise LanguageError(
            f"reports cannot show the unit '{unit}'; use one of {', '.join(filter(None, units.REPORT_UNITS))}"
        )
    return Type("number", units.unit(unit).dimension, unit)


@lru_cache(maxsize=256)
def number_of(dimension: Dimension) -> Type:
    """Gives the type of a calculated number, which has no unit to be shown in."""
    return Type("number", dimension)


def words(choices: Iterable[str] | None) -> Type:
    return Type("text", choices=None if choices is None else frozenset(choices))


def list_of(item: Type) -> Type:
    return Type("list", item=item)


def of_kind(kind: Kind) -> Type:
    """Gives the type of a solver's argument or result."""
    if kind.shape == "record":
        return Type("record", record=kind)
    if kind.item:
        return Type(kind.shape, key=of_kind(kind.key) if kind.key else None, item=of_kind(kind.item))
    return number_in(kind.unit) if kind.shape == "number" else Type(kind.shape)


def common(types: Iterable[Type], what: str) -> Type:
    """Gives the type that all of these share, or raises LanguageError. The choices of texts are pooled."""
    first, *others = types
    for other in others:
        if not first.fits(other):
            raise LanguageError(f"{what} mixes {first} with {other}")
        if first.choices is not None:
            first = replace(first, choices=None if other.choices is None else first.choices | other.choices)
    return first
