"""The slips that a designer might make in a project. Each makes one input wrong, in one wall or in all that have it."""

import copy
from collections.abc import Iterator
from typing import Any, NamedTuple

from pydantic import BaseModel

from bondbeam_rules.facts.bars import BAR_SIZES
from bondbeam_rules.facts.field_shapes import FieldShape, shape_of
from bondbeam_rules.facts.fields import BAR, Choice, Measure, Plain
from bondbeam_rules.facts.project import Project
from slips.buildings import Data

Path = tuple[str | int, ...]

_LOADS = {"kN", "kN*m", "kN/m", "kPa"}
_SKIPPED = {"format", "name", "id", "codes", "exclude", "attestations", "at", "storey"}


class Slip(NamedTuple):
    field: str
    """The field's path, with no indices."""
    kind: str
    changes: dict[Path, Any]
    """The new value at each place. None leaves the field out, and an index past a list's end adds to it."""


def slipped(data: Data, slip: Slip) -> Data:
    changed = copy.deepcopy(data)
    for (*parents, last), value in slip.changes.items():
        holder: Any = changed
        for part in parents:
            holder = holder[part]
        if value is None:
            del holder[last]
        elif isinstance(holder, list) and last == len(holder):
            holder.append(value)
        else:
            holder[last] = value
    return changed


def slips_of(data: Data) -> list[Slip]:
    """Gives every slip, once for the first wall or storey that has the field, and once for all of them."""
    found: dict[tuple[str, str], dict[Path, Any]] = {}
    for path, shape, value in _fields(Project, data, ()):
        for kind, wrong in _wrong_values(shape, value):
            found.setdefault((".".join(part for part in path if isinstance(part, str)), kind), {})[path] = wrong
    slips = []
    for (field, kind), changes in found.items():
        first = next(iter(changes))
        owner = first[: 2 if first[0] == "walls" else 3]
        slips.append(Slip(field, kind, changes))
        if len(one := {path: value for path, value in changes.items() if path[: len(owner)] == owner}) < len(changes):
            slips.append(Slip(field, kind, one))
    for wall in data["walls"]:
        if "centre" in wall:
            again: dict[Path, Any] = {("walls", len(data["walls"])): wall | {"id": f"{wall['id']} again"}}
            slips.append(Slip("walls", "listed twice", again))
    return slips


def _fields(model: type[BaseModel], data: Data, above: Path) -> Iterator[tuple[Path, FieldShape, Any]]:
    for key, value in data.items():
        if key not in _SKIPPED:
            shape = shape_of(model)[key]
            yield (*above, key), shape, value
            if shape.model:
                items = [((key, i), item) for i, item in enumerate(value)] if shape.many else [((key,), value)]
                for place, item in items:
                    yield from _fields(shape.model, item, (*above, *place))


def _wrong_values(shape: FieldShape, value: Any) -> Iterator[tuple[str, Any]]:
    yield "left out", None
    reader = shape.reader
    if shape.model and not shape.many and value.keys() == {"x", "y"}:
        yield "x and y swapped", {"x": value["y"], "y": value["x"]}
    if shape.many:
        return
    if isinstance(reader, Measure):
        number, unit = float(value.split()[0]), reader.internal
        factors = {"ten times": 10, "a tenth": 0.1, "zero": 0.0}
        if reader.shown in _LOADS:
            factors |= {
                "tonnes for kN": 1 / 9.81,
                "US number with an SI unit": 1 / 4.448,
                "SI number with a US unit": 4.448,
            }
        elif unit == "mm":
            factors |= {"metres for feet": 3.281, "feet for metres": 1 / 3.281}
        yield from ((kind, f"{number * factor!r} {unit}") for kind, factor in factors.items() if number)
        if shape.key == "thickness":
            yield "nominal size", f"{number + (10 if number.is_integer() else 9.525)!r} mm"
    elif isinstance(reader, Plain):
        yield from [("one more", value + 1)] if reader.whole else [("ten times", value * 10), ("a tenth", value / 10)]
    elif isinstance(reader, Choice):
        yield from (("another choice: " + each, each) for each in reader.options if each != value)
    elif reader is BAR:
        sizes = list(BAR_SIZES)
        yield "one size larger", sizes[min(sizes.index(value) + 1, len(sizes) - 1)]
    elif isinstance(value, bool):
        yield "reversed", not value
