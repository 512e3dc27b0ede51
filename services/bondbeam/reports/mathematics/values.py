"""A step's value, and its whole line of working, as formulas."""

import re

from bondbeam_rules.engine.report import Step, Value
from bondbeam_rules.engine.report.display import figure

_PART = re.compile(r"([A-Za-z]\w*) (-?\d[\d.e+-]*(?: [A-Za-z][\w*/^]*)?|-?unlimited)", re.ASCII)


def value_text(value: Value, unit: str = "") -> str:
    """Writes a value in the syntax of a formula. A solver's `M 5 kN*m, c 2 mm` becomes `M = 5 kN*m, c = 2 mm`."""
    if value is None:
        return "?"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, tuple):
        return f"[{', '.join(value_text(each, unit) for each in value)}]"
    if not isinstance(value, str):
        return f"{figure(value)} {unit}".rstrip()
    if all(parts := [_PART.fullmatch(each) for each in value.split(", ")]):
        return ", ".join(f"{part[1]} = {part[2]}" for part in parts if part)
    return value if value.lstrip("-") == "unlimited" or (unit and value.startswith("[")) else f'"{value}"'


def chain(step: Step) -> list[str]:
    """Gives the sides of a step's equation: its formula, the same with numbers, and its value, with none repeated."""
    value = value_text(step.value, step.unit)
    working = dict.fromkeys((step.formula, step.substituted))
    return [*(each for each in working if each and _respelt(each) != value), value]


def _respelt(formula: str) -> str:
    number = re.fullmatch(r"(\d+\.?\d*)( \S+)?", formula)
    return figure(float(number[1])) + re.sub(r"(?<=[a-z])2", "^2", number[2] or "") if number else formula
