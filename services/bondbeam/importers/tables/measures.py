"""Units as tables write them."""

import re
from functools import lru_cache
from typing import NamedTuple

from bondbeam_rules.facts import units
from bondbeam_rules.facts.problems import quoted

BARE_NUMBER = re.compile(rf"[-+]?{units.NUMBER}")

_GRAVITY = 9.80665  # m/s², standard
_METRIC_WEIGHTS = {"tonf": "kN", "tf": "kN", "kgf": "N"}
_CAPITALS = {name.upper(): name for name in ("mm", "cm", "m", "in", "ft", "kN", "MPa", "psi")}
_SPELLINGS = _CAPITALS | {'"': "in", "″": "in", "'": "ft", "′": "ft", "°": "deg"}


class TableUnit(NamedTuple):
    """A unit that a table uses. A number in it, times `scale`, is in the project file's unit `name`."""

    name: str
    scale: float
    dimension: units.Dimension

    @property
    def factor(self) -> float:
        """The factor that turns a number in the table's unit into newtons and millimetres."""
        return self.scale * units.unit(self.name).factor

    def write(self, number: float) -> str:
        return f"{number * self.scale + 0.0:.15g} {self.name}"


@lru_cache(maxsize=512)
def table_unit(text: str) -> TableUnit:
    """Reads any unit of a project file, or the metric ton-force or the kilogram-force. Raises ValueError."""
    name, scale = _SPELLINGS.get(text, text), 1.0
    if weight := re.match(r"(tonf|tf|kgf)\b", name, re.IGNORECASE):
        name, scale = _METRIC_WEIGHTS[weight[1].lower()] + name[weight.end() :], _GRAVITY
    elif re.match(r"(tons?|t|kg)\b", name, re.IGNORECASE):
        raise ValueError(f"{quoted(text)} could be one of several units; write tonf (1000 kgf), kgf, kN or kip")
    return TableUnit(re.sub(r" ?- ?", "*", name), scale, units.unit(name).dimension)


def is_unit(text: str) -> bool:
    try:
        return bool(table_unit(text).name)
    except ValueError:
        return False


def with_unit(text: str, unit: TableUnit | None) -> str:
    """Writes a cell as a project file writes a quantity, in its own unit or else its column's. Raises ValueError."""
    if BARE_NUMBER.fullmatch(text) or re.fullmatch(r"([0-9]+[ -])?[0-9]+/[0-9]+", text):
        if not unit:
            raise ValueError(f"{quoted(text)} has no unit, and nor has its column; give one in the heading or the cell")
        return f"{text} {unit.name}" if unit.scale == 1 and "/" in text else unit.write(units.quantity(text)[0])
    if own := re.fullmatch(rf"([-+]?{units.NUMBER}) ?((?:tonf|tf|kgf)\b.*)", text, re.IGNORECASE):
        return table_unit(own[2]).write(float(own[1]))
    return text
