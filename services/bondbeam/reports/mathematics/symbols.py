"""How a name, a number and a unit are written."""

import re

from bondbeam.reports.mathematics.boxes import THIN, Box, Boxes, row

_GREEK_NAMES = (
    "alpha beta gamma delta eps epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega "
    "Gamma Delta Theta Lambda Sigma Phi Psi Omega"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεεζηθκλμνξπρστϕχψωΓΔΘΛΣΦΨΩ", strict=True))
_TWO_LETTERS = ("EI", "EA", "GA", "Sa", "kd", "kh")
_RAISED = str.maketrans("234", "²³⁴")


def is_symbol(name: str) -> bool:
    """Tells whether a name is a letter with subscripts, and not words."""
    head, *rest = name.split("_")
    return (
        "." not in name and all(rest) and (head in _GREEK or head in _TWO_LETTERS or (head.isalpha() and not head[1:]))
    )


def name_boxes(name: str) -> Boxes:
    """Typesets a name as a symbol with subscripts. A name that is made of words stays as it is.

    `V_r_max` has the subscript r,max, `S_0_2` has 0.2, and `R_d_R_o` is two symbols.
    """
    owner, dot, last = name.rpartition(".")
    if not is_symbol(last):
        return (Box("word", name),)
    if dot:
        return (Box("word", owner + dot), *name_boxes(last))
    head, *rest = name.split("_")
    if len(rest) == 3 and rest[1] == head:
        return (*name_boxes(f"{head}_{rest[0]}"), *name_boxes(f"{head}_{rest[2]}"))
    letter = Box("symbol", _GREEK.get(head, head))
    below = re.sub(r"(?<![^,])(\d+),(\d+)$", r"\1.\2", ",".join(rest))
    return (Box("subscript", "", (letter, Box("word", below))),) if rest else (letter,)


def unit_text(unit: str) -> str:
    """Writes a unit for print: `kN*m^2` becomes kN·m²."""
    return unit.replace("*", "·").replace("^", "").translate(_RAISED)


def unit_words(heading: str) -> str:
    """Writes for print the unit, if any, in the brackets that end a heading such as `EI (kN*m^2/m)`."""
    name, bracket, unit = heading.partition("(")
    return name + bracket + unit_text(unit)


def number_boxes(number: str, unit: str) -> Boxes:
    digits, _, exponent = number.lower().partition("e")
    boxes: Boxes = (Box("number", digits),)
    if exponent:
        sign = (Box("sign", "−"),) if exponent.startswith("-") else ()
        raised = row((*sign, Box("number", exponent.lstrip("+-").lstrip("0") or "0")))
        boxes += (Box("sign", "×"), Box("power", "", (Box("number", "10"), raised)))
    if unit == "deg":
        return (*boxes, Box("unit", "°"))
    return (*boxes, THIN, Box("unit", unit_text(unit))) if unit else boxes
