"""Converts units on input and output. Inside, every value is a plain number in newtons, millimetres and seconds."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from bondbeam_rules.facts.problems import quoted

UnitSystem = Literal["si", "us"]

# Each unit's size in internal units, then its powers of force, length and time. A test holds these to pint's.
# pint itself takes longer to start than a check does, and would read `lb` as a mass and `kn` as a knot.
_LBF, _IN, _FT = 4.4482216152605, 25.4, 304.8
_UNITS: dict[str, tuple[float, int, int, int]] = {
    "mm": (1, 0, 1, 0), "cm": (10, 0, 1, 0), "m": (1e3, 0, 1, 0), "in": (_IN, 0, 1, 0), "ft": (_FT, 0, 1, 0),
    "N": (1, 1, 0, 0), "kN": (1e3, 1, 0, 0), "MN": (1e6, 1, 0, 0), "lbf": (_LBF, 1, 0, 0), "kip": (1e3 * _LBF, 1, 0, 0),
    "Pa": (1e-6, 1, -2, 0), "kPa": (1e-3, 1, -2, 0), "MPa": (1, 1, -2, 0), "GPa": (1e3, 1, -2, 0),
    "psi": (_LBF / _IN**2, 1, -2, 0), "ksi": (1e3 * _LBF / _IN**2, 1, -2, 0),
    "psf": (4.78802589803359e-5, 1, -2, 0), "ksf": (4.78802589803359e-2, 1, -2, 0),
    "plf": (_LBF / _FT, 1, -1, 0), "klf": (1e3 * _LBF / _FT, 1, -1, 0),
    "s": (1, 0, 0, 1), "deg": (math.pi / 180, 0, 0, 0), "rad": (1, 0, 0, 0),
}  # fmt: skip
_SPELLINGS = {name.lower(): name for name in _UNITS} | {
    spelling: name
    for name, spellings in {
        "mm": "millimetre millimetres millimeter millimeters",
        "m": "metre metres meter meters",
        "in": "inch inches",
        "ft": "foot feet",
        "lbf": "lb lbs",
        "kip": "k kips",
        "s": "sec second seconds",
        "deg": "degree degrees",
        "kN*m": "knm",
        "N*m": "nm",
        "N*mm": "nmm",
        "kip*ft": "kft kipft",
    }.items()
    for spelling in spellings.split()
}
_OTHER_PREFIX = {"Mm", "mN", "mPa", "nm"}  # real SI units, a billion times off the ones that they resemble

# Each SI unit that reports use, with the US unit that takes its place.
_SI_AND_US = [
    ("mm", "in"), ("m", "ft"), ("mm^2", "in^2"), ("m^2", "ft^2"), ("mm^3", "in^3"), ("mm^4", "in^4"),
    ("kN", "kip"), ("N", "lbf"), ("kN*m", "kip*ft"), ("MPa", "psi"), ("kPa", "psf"), ("GPa", "ksi"),
    ("kN/m", "lbf/ft"), ("kN/mm", "kip/in"), ("kN*m/m", "kip*ft/ft"), ("mm^2/m", "in^2/ft"),
    ("mm/m", "in/ft"), ("mm^3/m", "in^3/ft"), ("mm^4/m", "in^4/ft"), ("kN*m^2/m", "kip*ft^2/ft"),
    ("m/s", "ft/s"), ("m/s^2", "ft/s^2"), ("kN*m^2", "kip*ft^2"),
    ("s", "s"), ("deg", "deg"), ("", ""),
]  # fmt: skip
REPORT_UNITS: dict[str, dict[UnitSystem, str]] = {
    name: {"si": si, "us": us} for si, us in _SI_AND_US for name in (si, us)
}


class UnitError(ValueError):
    """A quantity or a unit could not be read."""


class Dimension(NamedTuple):
    """Powers of force, length and time."""

    force: Fraction | int = 0
    length: Fraction | int = 0
    time: Fraction | int = 0

    def times(self, other: "Dimension", power: Fraction | int = 1) -> "Dimension":
        return Dimension(self[0] + other[0] * power, self[1] + other[1] * power, self[2] + other[2] * power)

    def __str__(self) -> str:
        names = {(0, 0, 0): "a plain number", (1, 0, 0): "a force", (0, 1, 0): "a length", (0, 0, 1): "a time"}
        names |= {(0, 2, 0): "an area", (1, 1, 0): "a moment", (1, -2, 0): "a stress", (1, -1, 0): "a force per length"}
        names |= {(0, 1, -1): "a speed"}
        for powers, name in names.items():
            if self == powers:
                return name
        return " * ".join(f"{name}^{power}" for name, power in zip(self._fields, self, strict=True) if power)


@dataclass(frozen=True)
class Unit:
    """A unit of measure. A number in this unit, times `factor`, is in newtons, millimetres and seconds."""

    name: str
    factor: float
    dimension: Dimension


def _named(name: str) -> Unit:
    factor, force, length, time = _UNITS[name]
    return Unit(name, float(f"{factor:.15g}"), Dimension(force, length, time))


_FACTOR = re.compile(r"(?P<over>/)? ?(?P<name>[A-Za-z]+)\.?(?:(?:\^|\*\*)?(?P<power>[234]))? ?(?:[*-] ?(?=[A-Za-z]))?")
_TYPOGRAPHY = str.maketrans(
    dict(zip("²³⁴⁄", "234/", strict=True))
    | dict.fromkeys("·⋅•×", "*")
    | dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("’‘′´ʹ", "'")
    | dict.fromkeys("”“″ʺ", '"')
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)


def plain_typography(text: str) -> str:
    """Replaces primes, curly quotes, dashes and fractions with the keyboard's own marks."""
    return text.translate(_TYPOGRAPHY)


@lru_cache(maxsize=512)
def unit(text: str) -> Unit:
    """Reads a unit such as `kN*m`, `kN·m`, `kNm`, `kip-ft` or `mm²`. Empty text gives the unit of a plain number."""
    rest, factor, dimension = " ".join(text.translate(_TYPOGRAPHY).split()), 1.0, Dimension()
    while rest:
        found = _FACTOR.match(rest) if len(rest) <= 40 else None
        if not found or found["name"].lower() not in _SPELLINGS:
            raise UnitError(f"{quoted(text)} is not a known unit (known: {', '.join(_UNITS)})")
        name = _SPELLINGS[found["name"].lower()]
        if found["name"] in _OTHER_PREFIX:
            raise UnitError(f"{quoted(text)} has an unlikely prefix; write {name} if that is meant")
        part = _named(name) if name in _UNITS else unit(name)
        power = int(found["power"] or 1) * (-1 if found["over"] else 1)
        factor, dimension, rest = (
            factor * part.factor**power,
            dimension.times(part.dimension, power),
            rest[found.end() :],
        )
    return Unit(text, float(f"{factor:.15g}"), dimension)


@cache
def shown_in(name: str, system: UnitSystem) -> Unit:
    """Gives the unit in which a report of this system shows a value whose own unit is `name`."""
    return unit(REPORT_UNITS[name][system])


NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_MIXED = rf"(?:(?:[0-9]+[ -])?[0-9]+/[1-9][0-9]*|{NUMBER})"
_GROUPED = r"[0-9]{1,3}(?: [0-9]{3})+(?:\.[0-9]+)?"
_QUANTITY = re.compile(rf"([-+]?)({_GROUPED}|{_MIXED}) ?([A-Za-z].*)?")
_FEET_INCHES = re.compile(rf"""([-+]?)(?:({_MIXED}) ?(?:'|ft\.?) ?(?:- ?(?=[0-9]))?)?(?:({_MIXED}) ?(?:"|''|in\.?))?""")

_USUAL = re.compile(r"(-?[0-9]{1,20}(?:\.[0-9]{1,20})?) (mm|m|N|kN|MPa|kPa|N\*mm|kN\*m|N/mm|kN/m)")
"""The simple form of most quantities in a large project, which can be read without the full parser."""


def _magnitude(text: str) -> float:
    if "/" not in text:
        return float(text.replace(" ", ""))
    *whole, numerator, denominator = re.split("[ /-]", text)
    return sum(map(float, whole)) + float(numerator) / float(denominator)


_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?")
# The US units in which values run to thousands. Not in, ft or ksi, where 7,625 or 1,500 could have a decimal comma.
_OFTEN_THOUSANDS = re.compile(r"(?:(?:ft|in)[ *.-]+)?(?:psi|psf|plf|lb[fs]?|k|kips?)\b.*|ft\^?2|ft/s|in\^?4", re.I)


def _without_commas(text: str) -> str:
    """Takes out commas that can only separate thousands. Raises UnitError for one that may be a decimal comma."""
    if not (found := re.fullmatch(r"([-+]?[0-9.]*,[0-9][0-9.,]*)( ?)(.*)", text)):
        return text
    number, space, rest = found.groups()
    whole, decimal = number.replace(",", "") + space + rest, number.replace(".", "").replace(",", ".") + space + rest
    if not _THOUSANDS.fullmatch(number):
        form = decimal if number.count(",") == 1 and "." not in number.partition(",")[2] else "1500.5"
        raise UnitError(f"{quoted(text)} has a decimal comma; use a point and no separators, as in {form}")
    if number.count(",") > 1 or "." in number or _OFTEN_THOUSANDS.fullmatch(rest):
        return whole
    raise UnitError(f"the comma in {quoted(text)} could mean two things; write {whole} or {decimal}")


def quantity(text: str) -> tuple[float, Unit]:
    """Reads `190 mm`, `7 5/8 in` or `20'-8"`. Gives the number in internal units, and the unit it was written in."""
    if usual := _USUAL.fullmatch(text):
        written = unit(usual[2])
        return (float(usual[1]) + 0.0) * written.factor, written
    clean = " ".join(text.translate(_TYPOGRAPHY).replace("°", " deg").split()) if len(text) <= 80 else ""
    if "," in clean:
        clean = _without_commas(clean)
    if (found := _FEET_INCHES.fullmatch(clean)) and (found[2] or found[3]):
        number, written = 12 * _magnitude(found[2] or "0") + _magnitude(found[3] or "0"), unit("in")
    elif found := _QUANTITY.fullmatch(clean):
        number, written = _magnitude(found[2]), unit(found[3] or "")
    else:
        raise UnitError(f"{quoted(text)} is not a finite number with a unit")
    return (0.0 - number if found[1] == "-" else number) * written.factor, written
