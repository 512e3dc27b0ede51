"""Decimal points, decimal commas and separators of thousands."""

import re
from collections.abc import Iterable

from bondbeam.importers.options import DecimalMark
from bondbeam.importers.tables.cells import Value
from bondbeam_rules.facts.problems import quoted

_LONGEST = 200  # characters; the time to search a text for numbers grows as the square of its length
_TOKEN = re.compile(
    r"[1-9][0-9]{0,2}(?:[ '’][0-9]{3})+(?![0-9/])(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)+|(?<![\w.])[.,][0-9]+"
)
# Where a table gives no clue, these still have only one reading that makes sense.
_STRENGTH = re.compile(r"[1-9][0-9]?,[0-9]{3}( ?psi)?", re.IGNORECASE)
_SPACING = re.compile(r"(@ ?[1-4]),([0-9]{3})(?![0-9.,]| ?(?:m\b|cm|ft|in|['\"]))")
_MARKS: dict[DecimalMark, tuple[str, str]] = {"point": (".", ", '’"), "comma": (",", ". '’")}
_FORMS = {
    name: (
        re.compile(rf"(?:[0-9]*|[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+)(?:[{mark}][0-9]+)?"),
        str.maketrans(mark, ".", group),
    )
    for name, (mark, group) in _MARKS.items()
}


class NumberFormat:
    """The way that one table writes its numbers.

    The decimal mark is the `stated` one, or else is inferred from the numbers that can be read in only one way.
    """

    def __init__(self, values: Iterable[Value], stated: DecimalMark | None, separator: str) -> None:
        shown: set[DecimalMark] = set()
        for text in (
            {value for value in values if isinstance(value, str) and len(value) <= _LONGEST} if not stated else ()
        ):
            for token in _TOKEN.findall(text):
                if len(readings := _readings(token)) == 1:
                    shown.update(readings)
        self.stated = stated
        self.mark = stated or (next(iter(shown)) if len(shown) == 1 else None)
        self._points = separator == "," and not shown  # where the comma is decimal, programs separate with semicolons
        self._semicolons = separator == ";"
        self.grouped: str | None = None
        """An example, for a note, of a number whose mark was read as separating thousands on the evidence of others."""

    def plain(self, value: str | float, unit: str = "") -> str:
        """Gives a cell's text with decimal points and no separators of thousands. Raises ValueError if that is unsure.

        `unit` is that of the cell's column.
        """
        if not isinstance(value, str):
            return f"{value:.15g}"
        if len(value) > _LONGEST:
            raise ValueError(f"{quoted(value)} is too long for a value")
        if "," in value and not (self.mark or self._semicolons):
            if (strength := _STRENGTH.fullmatch(value)) and (strength[1] or unit == "psi"):
                return value.replace(",", "")
            value = _SPACING.sub(r"\1\2", value) if unit in ("", "mm") else value
        return _TOKEN.sub(lambda found: self._number(found[0]), value.replace("−", "-"))

    def _number(self, token: str) -> str:
        readings = _readings(token)
        if self.stated:
            if self.stated not in readings:
                raise ValueError(f"{quoted(token)} is not a number with a decimal {self.stated}")
            return readings[self.stated]
        if not readings:
            raise ValueError(f"{quoted(token)} is not a number")
        if len(set(readings.values())) == 1:
            return next(iter(readings.values()))
        if self.mark:
            if "." not in readings[self.mark]:
                self.grouped = self.grouped or f"{token} is read as {readings[self.mark]}"
            return readings[self.mark]
        if self._points and "." in token:
            return readings["point"]
        one, other = sorted(map(float, readings.values()))
        raise ValueError(f"{quoted(token)} could be {one:g} or {other:g}; retype it, or give --decimal point or comma")


def _readings(token: str) -> dict[DecimalMark, str]:
    return {name: token.translate(table) for name, (form, table) in _FORMS.items() if form.fullmatch(token)}
