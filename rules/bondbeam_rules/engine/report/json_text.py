"""Writes values as a report's JSON has them. The text is exactly what its models would write, but is quicker made."""

import math
from collections.abc import Iterable
from json.encoder import encode_basestring as string
from typing import Any

from pydantic_core import to_json

from bondbeam_rules.engine.report.display import DIGITS, STORED_DIGITS, Display, rounded
from bondbeam_rules.facts.units import UnitSystem, shown_in
from bondbeam_rules.language.types import Type
from bondbeam_rules.language.values import Unknown
from bondbeam_rules.solvers.interface import Sheet, Solution

__all__ = ["JsonValues", "escaped", "string", "strings"]

_STORED, _SHOWN = f"%.{STORED_DIGITS}g", f"%.{DIGITS}g"
_NOISE = 1e-11  # of a sheet's largest value in a unit: less is what rounding leaves of a zero
_KEPT = 20_000


def escaped(text: str) -> str:
    """Gives text as it stands between the quotes of a JSON string."""
    return string(text)[1:-1]


def strings(texts: Iterable[str]) -> str:
    return f"[{','.join(map(string, texts))}]"


class _Numbers(dict[float, str]):
    """Writes JSON numbers in one unit. Walls repeat most of theirs, so each is kept."""

    def __init__(self, factor: float) -> None:
        self._factor = factor

    def __missing__(self, value: float) -> str:
        shown = value / self._factor
        if 1e-4 <= shown < 1e9 or -1e9 < shown <= -1e-4:
            text = _STORED % shown
            text = text if "." in text else text + ".0"
        else:
            text = to_json(rounded(shown), inf_nan_mode="null").decode()
        self[value] = text
        return text


class _Quantities(dict[float, str]):
    """Writes numbers with their unit, as a formula shows them."""

    def __init__(self, display: Display, unit: str) -> None:
        self._display, self._unit = display, unit
        shown = shown_in(unit, display.system)
        self._factor, self._format = shown.factor, f"{_SHOWN} {shown.name}".rstrip()
        self._whole = f"%.0f {shown.name}".rstrip()

    def __missing__(self, value: float) -> str:
        shown = value / self._factor
        if 1e-4 <= shown < 99_999 or -99_999 < shown <= -1e-4:
            text = self._format % float(_STORED % shown)
        elif 1e5 <= shown < 9e9:
            text = self._whole % float(_SHOWN % float(_STORED % shown))
        else:
            text = self._display.quantity(value, self._unit)
        self[value] = text
        return text


class _ByUnit(dict[str, Any]):
    def __init__(self, make: Any) -> None:
        self._make = make

    def __missing__(self, unit: str) -> Any:
        return self.setdefault(unit, self._make(unit))


class JsonValues:
    def __init__(self, system: UnitSystem) -> None:
        self.display = display = Display(system)
        self.numbers: dict[str, _Numbers] = _ByUnit(lambda unit: _Numbers(shown_in(unit, system).factor))
        self._ratios = self.numbers[""]
        self.units: dict[str, str] = _ByUnit(lambda unit: string(display.unit_named(unit)))
        self.quantities: dict[str, _Quantities] = _ByUnit(lambda unit: _Quantities(display, unit))

    def tidy(self) -> None:
        """Drops the numbers that it has kept, once there are many."""
        for spelt in (*self.numbers.values(), *self.quantities.values()):
            if len(spelt) > _KEPT:
                spelt.clear()

    def ratio(self, utilization: float) -> str:
        """Writes a utilization, where NaN stands for none."""
        return self._ratios[utilization] if utilization == utilization else "null"

    def text(self, value: Any, kind: Type) -> str:
        """Writes a value as a formula shows it, escaped for a JSON string."""
        if type(value) is float:
            return self.quantities[kind.unit][value]
        if type(value) is bool:
            return "true" if value else "false"
        if type(value) is tuple and kind.item and kind.item.shape == "number":
            return f"[{', '.join(map(self.quantities[kind.item.unit].__getitem__, value))}]"
        if type(value) is str:
            return f'\\"{escaped(value)}\\"'
        if type(value) is Solution and kind.record:
            parts = kind.record.parts.items()
            return ", ".join([f"{escaped(name)} {self.quantities[unit][value.parts[name]]}" for name, unit in parts])
        return "?" if type(value) is Unknown else escaped(self.display.text(value, kind))

    def value(self, value: Any, kind: Type) -> str:
        """Writes the `value` field of a step or a fact."""
        if type(value) is float and -math.inf < value < math.inf:
            return self.numbers[kind.unit][value]
        if type(value) is bool:
            return "true" if value else "false"
        if type(value) is tuple and kind.item and all(map(math.isfinite, value)):
            return f"[{','.join(map(self.numbers[kind.item.unit].__getitem__, value))}]"
        if type(value) is Solution:
            return f'"{self.text(value, kind)}"'
        if type(value) is str:
            return string(value)
        return "null" if type(value) is Unknown else to_json(self.display.value(value, kind)).decode()

    def worksheet(self, sheet: Sheet) -> str:
        columns = [f'{{"name":{string(name)},"unit":{self.units[unit]}}}' for name, unit in sheet.columns.items()]
        values = list(zip(sheet.columns.values(), zip(*[row for _, row in sheet.rows], strict=True), strict=False))
        largest, spelt = dict.fromkeys(sheet.columns.values(), 0.0), []
        for unit, column in values:
            largest[unit] = max(largest[unit], *map(abs, column))
        for unit, column in values:
            numbers, floor = self.numbers[unit], _NOISE * largest[unit]
            spelt.append([numbers[each] if each > floor or each < -floor else "0.0" for each in column])
        rows = [
            f'{{"label":{string(label)},"values":[{",".join(row)}]}}'
            for (label, _), row in zip(sheet.rows, zip(*spelt, strict=True), strict=True)
        ]
        title = string(self.display.message(sheet.title))
        return f'{{"title":{title},"columns":[{",".join(columns)}],"rows":[{",".join(rows)}]}}'
