"""Compares a saved report with a new run, value by value."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from bondbeam.audit.rounding import Tolerance

_IDENTITY = {
    "results": ("subject", "code", "check"),
    "steps": ("id",),
    "facts": ("path",),
    "load_cases": ("subject", "kind", "name"),
}
_WITH_FIGURES = {"substituted", "when", "reason", "value", "title"}
"""These text fields of a result or a step can show calculated numbers. Of titles, only a worksheet's does."""
_ABSENT = object()


class Mismatch(NamedTuple):
    where: str
    message: str


class Match(NamedTuple):
    mismatches: list[Mismatch]
    """Rounding does not explain these. The verdict and the statuses come first."""
    rounded: int
    """It counts how many values differ by rounding alone."""


class _Pair(NamedTuple):
    """Holds two values that are not identical."""

    saved: Any
    fresh: Any
    where: str
    keys: tuple[str, ...]
    """These are the fields that lead to them, without the indices."""
    unit: str


def match(saved: dict[str, Any], fresh: dict[str, Any], stated: str) -> Match:
    """Compares the JSON of two reports, each without its provenance. `stated` is the project's text."""
    found = list(_report_differences(saved, fresh))
    pairs = [each for each in found if isinstance(each, _Pair)]
    tolerance = Tolerance(_quantities(fresh), stated)
    explained = {id(each) for each in pairs if _same_number(each, tolerance)}
    explained |= {id(each) for each in pairs if _same_text(each, tolerance)}
    left = sorted((each for each in found if id(each) not in explained), key=_is_detail)
    return Match([_worded(each) if isinstance(each, _Pair) else each for each in left], len(explained))


def _same_number(pair: _Pair, tolerance: Tolerance) -> bool:
    if not (isinstance(pair.saved, float) and isinstance(pair.fresh, float)):
        return False
    return tolerance.same_number(pair.saved, pair.fresh, pair.unit, calculated=pair.keys[0] != "facts")


def _same_text(pair: _Pair, tolerance: Tolerance) -> bool:
    section, key = pair.keys[0], pair.keys[-1]
    if section not in ("results", "steps") or key not in _WITH_FIGURES:
        return False
    if key == "title" and "worksheets" not in pair.keys:
        return False
    return isinstance(pair.saved, str) and isinstance(pair.fresh, str) and tolerance.same_text(pair.saved, pair.fresh)


def _is_detail(found: _Pair | Mismatch) -> bool:
    return not (isinstance(found, _Pair) and found.keys in (("verdict",), ("results", "status")))


def _worded(pair: _Pair) -> Mismatch:
    if pair.saved is _ABSENT or pair.fresh is _ABSENT:
        return _only_in(pair.where, saved=pair.fresh is _ABSENT)
    old, new = (json.dumps(each, ensure_ascii=False) for each in (pair.saved, pair.fresh))
    first = next((at for at, (a, b) in enumerate(zip(old, new, strict=False)) if a != b), min(len(old), len(new)))
    if first > 160:  # or two long values would look the same
        old, new = ("..." + each[first - 80 :] for each in (old, new))
    return Mismatch(pair.where, f"The report has {old[:200]}, and a new run gives {new[:200]}.")


def _only_in(where: str, saved: bool) -> Mismatch:
    return Mismatch(where, f"This is only in {'the report' if saved else 'a new run'}.")


def _quantities(report: dict[str, Any]) -> Iterator[tuple[float, str]]:
    """Gives the numbers of a report's facts, steps, actions and worksheets, each with its unit."""
    actions = (action for case in report["load_cases"] for action in case["actions"])
    for item in (*report["facts"], *report["steps"], *actions):
        values = item["value"] if isinstance(item["value"], list) else [item["value"]]
        yield from ((value, item["unit"]) for value in values if isinstance(value, float))
        for sheet in item.get("worksheets", ()):
            units = [column["unit"] for column in sheet["columns"]]
            for row in sheet["rows"]:
                yield from ((value or 0.0, unit) for value, unit in zip(row["values"], units, strict=False))


def _report_differences(saved: dict[str, Any], fresh: dict[str, Any]) -> Iterator[_Pair | Mismatch]:
    for field in saved | fresh:
        if not (keys := _IDENTITY.get(field)):
            yield from _differences(_Pair(saved.get(field, _ABSENT), fresh.get(field, _ABSENT), field, (field,), ""))
            continue
        old, new = ([" ".join(item[key] for key in keys) for item in side[field]] for side in (saved, fresh))
        before, after = dict(zip(old, saved[field], strict=True)), dict(zip(new, fresh[field], strict=True))
        if old == new:  # by place, so that two items with one name are both compared
            both = list(zip(old, saved[field], fresh[field], strict=True))
        else:
            both = [(name, before.get(name, _ABSENT), after.get(name, _ABSENT)) for name in before | after]
        for name, item, other in both:
            yield from _differences(_Pair(item, other, f"{field}[{name}]", (field,), ""))
        if before.keys() == after.keys() and old != new:
            yield Mismatch(field, "These are repeated, or in another order than a new run gives.")


def _differences(pair: _Pair, columns: tuple[str, ...] = ()) -> Iterator[_Pair]:
    """Finds the values that differ. `columns` are the units of the worksheet that the pair is in."""
    saved, fresh, where, keys, unit = pair
    if repr(saved) == repr(fresh):  # and not ==, to which true is 1
        return
    if isinstance(saved, dict) and isinstance(fresh, dict):
        columns = tuple(column["unit"] for column in fresh["columns"]) if keys[-1] == "worksheets" else columns
        for key in saved | fresh:
            old, new = saved.get(key, _ABSENT), fresh.get(key, _ABSENT)
            yield from _differences(_Pair(old, new, f"{where}.{key}", (*keys, key), fresh.get("unit", "")), columns)
    elif isinstance(saved, list) and isinstance(fresh, list) and len(saved) == len(fresh):
        for index, (old, new) in enumerate(zip(saved, fresh, strict=True)):
            own = columns[index] if keys[-1] == "values" and index < len(columns) else unit
            yield from _differences(_Pair(old, new, f"{where}[{index}]", keys, own), columns)
    else:
        yield pair
