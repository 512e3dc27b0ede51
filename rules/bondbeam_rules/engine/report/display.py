"""Values as a report shows them, in its system of units."""

import math
from typing import Any

from bondbeam_rules.engine.report.models import Value
from bondbeam_rules.facts.units import UnitSystem, shown_in
from bondbeam_rules.language.types import Type, number_in
from bondbeam_rules.language.values import Unknown
from bondbeam_rules.solvers.interface import Message, Solution

DIGITS = 5
"""The significant digits of a number in text."""
SENTENCE_DIGITS = 4
"""The significant digits of a value that a question quotes."""
STORED_DIGITS = 10
"""The significant digits of a report's numbers. The last bits of a float can differ between machines."""


def rounded(number: float) -> float:
    return float(f"{number:.{STORED_DIGITS}g}") + 0.0


def figure(number: float, digits: int = DIGITS) -> str:
    """Writes a number to so many digits, with no exponent unless it is very large or very small."""
    short = float(f"{number:.{digits}g}") + 0.0
    return f"{short:.0f}" if 10**digits <= abs(short) < 1e10 else f"{short:.{digits}g}"


class Display:
    def __init__(self, system: UnitSystem) -> None:
        self.system = system

    def unit(self, kind: Type) -> str:
        return self.unit_named(kind.element.unit)

    def unit_named(self, unit: str) -> str:
        return shown_in(unit, self.system).name

    def number(self, number: float, unit: str) -> float:
        return rounded(float(number) / shown_in(unit, self.system).factor)

    def value(self, value: Any, kind: Type) -> Value:
        if isinstance(value, Unknown):
            return None
        if isinstance(value, bool | str):
            return value
        if isinstance(value, Solution) or not all(map(math.isfinite, value if kind.item else [value])):
            return self.text(value, kind)
        if kind.item:
            return tuple(self.number(item, kind.item.unit) for item in value)
        return self.number(value, kind.unit)

    def quantity(self, number: float, unit: str, digits: int = DIGITS) -> str:
        if math.isinf(number):
            return "unlimited" if number > 0 else "-unlimited"
        shown = shown_in(unit, self.system)
        return f"{figure(rounded(number / shown.factor), digits)} {shown.name}".rstrip()

    def text(self, value: Any, kind: Type, digits: int = DIGITS) -> str:
        if isinstance(value, Unknown):
            return "?"
        if isinstance(value, bool | str):
            return f'"{value}"' if isinstance(value, str) else str(value).lower()
        if kind.record:
            parts = kind.record.parts.items()
            return ", ".join(f"{name} {self.text(value.parts[name], number_in(unit))}" for name, unit in parts)
        if kind.key and kind.item:
            key, item = kind.key, kind.item
            return "{" + ", ".join(f"{self.text(k, key)}: {self.text(v, item, digits)}" for k, v in value.items()) + "}"
        if kind.item:
            return "[" + ", ".join(self.text(each, kind.item, digits) for each in value) + "]"
        return self.quantity(value, kind.unit, digits)

    def in_sentence(self, value: Any, kind: Type) -> str:
        """Writes a value as a sentence would: a word without quotes, and a number such as 1,045 kN."""
        if isinstance(value, str):
            return value
        if kind.shape != "number" or math.isinf(value):
            return self.text(value, kind, SENTENCE_DIGITS)
        number, _, unit = self.quantity(value, kind.unit, SENTENCE_DIGITS).partition(" ")
        return f"{int(number):,} {unit}".rstrip() if number.lstrip("-").isdigit() else f"{number} {unit}".rstrip()

    def message(self, message: Message) -> str:
        text = message.text
        for number, unit in message.quantities:
            text = text.replace("{}", self.quantity(number, unit), 1)
        return text

    def reason(self, unknown: Unknown) -> str:
        reasons = [self.message(reason) for reason in unknown.reasons]
        if unknown.status == "missing_data" and (paths := [path for path in unknown.missing if path != "codes"]):
            reasons.append(f"Needs {', '.join(paths)}.")
        return " ".join(reasons)
