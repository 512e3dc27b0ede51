"""A column holds one value for every row of a scope, and marks the rows in which that value is unknown.

An array of length one stands for the same value in every row. An unknown row holds a placeholder, which nothing may
read. A known number is never NaN.
"""

from bisect import bisect_right
from collections.abc import Sequence
from functools import cache
from itertools import accumulate
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bondbeam_rules.engine.rows.collections import runs
from bondbeam_rules.engine.rows.members import Indices, Mask, starts_of
from bondbeam_rules.language.types import Type
from bondbeam_rules.language.values import GRAVITY
from bondbeam_rules.solvers.interface import Solution, Solutions, solution_at

Array = NDArray[Any]
Gravities = NDArray[np.int8]
"""Zero where a value is known, and otherwise the `GRAVITY` of what stands in its way."""

MISSING, UNSUPPORTED = np.int8(GRAVITY["missing_data"]), np.int8(GRAVITY["unsupported"])
_FIRST = np.zeros(1, np.intp)


def some(mask: Array) -> bool:
    """Tells whether any item is true or not zero. On a short array it is much quicker than `any`."""
    return bool(mask.item() if len(mask) == 1 else np.count_nonzero(mask))


def every(mask: Array) -> bool:
    return bool(mask.item() if len(mask) == 1 else np.count_nonzero(mask) == len(mask))


def one_if_alike(values: Array) -> Array:
    """Shortens an array whose rows are all the same, so that all that is worked out from it is quick."""
    return values[:1].copy() if len(values) > 1 and every(values == values[0]) else values


def at(values: Any, row: int) -> Any:
    """Gives one row of an array, of lists or of records, as a Python value."""
    return values.item(row if len(values) > 1 else 0)


def spread(values: Any, count: int) -> Any:
    """Repeats what is the same in every row, so that it has `count` rows."""
    return values if len(values) == count else values.take(np.zeros(count, np.intp))


class Records:
    """A solver's record for each row. `index` counts through the answers of all the `batches` in turn."""

    def __init__(self, batches: Sequence[Solutions | list[Solution | None]], index: Indices) -> None:
        self.batches, self.index = batches, index
        sizes = (len(each) if isinstance(each, list) else len(next(iter(each.parts.values()))) for each in batches)
        self.ends = list(accumulate(sizes))

    def __len__(self) -> int:
        return len(self.index)

    def take(self, rows: Indices) -> "Records":
        return Records(self.batches, self.index[rows])

    def item(self, row: int) -> Solution | None:
        index = self.index.item(row)
        number = bisect_right(self.ends, index)
        batch, index = self.batches[number], index - (self.ends[number - 1] if number else 0)
        return batch[index] if isinstance(batch, list) else solution_at(batch, index)

    def part(self, name: str) -> Array:
        parts = [
            [each.parts[name] if each else 1.0 for each in batch] if isinstance(batch, list) else batch.parts[name]
            for batch in self.batches
        ]
        return np.concatenate(parts, dtype=float)[self.index]


class Lists:
    """A list for each row: `counts[row]` of the `items`, from `starts[row]`."""

    def __init__(self, items: Any, counts: Indices, starts: Indices | None = None) -> None:
        """Without `starts`, the lists lie end to end and hold all the items."""
        self.items, self.counts, self._end_to_end = items, counts, starts is None
        self.starts = starts_of(counts) if starts is None else starts

    def __len__(self) -> int:
        return len(self.counts)

    def take(self, rows: Indices) -> "Lists":
        return Lists(self.items, self.counts[rows], self.starts[rows])

    def item(self, row: int) -> tuple[Any, ...]:
        start = self.starts.item(row)
        span = range(start, start + self.counts.item(row))
        if isinstance(self.items, Records):
            return tuple(map(self.items.item, span))
        return tuple(self.items[span.start : span.stop].tolist())

    def flat(self) -> Array:
        """Gives every row's items, end to end."""
        items: Array = self.items if self._end_to_end else self.items.take(runs(self.starts, self.counts))
        return items

    def reduce(self, function: np.ufunc, empty: Any) -> Array:
        """Combines each row's items. A row that has none gives `empty`."""
        items, filled = self.flat(), self.counts > 0
        found = np.full(len(self), empty, items.dtype)
        if len(items):
            found[filled] = function.reduceat(items, starts_of(self.counts)[filled])
        return found


class Column:
    __slots__ = ("unknown", "values")

    def __init__(self, values: Any, unknown: Gravities | None = None) -> None:
        """`values` is an array, `Lists` or `Records`. `unknown` is None if every row is known."""
        self.values, self.unknown = values, unknown

    @property
    def varies(self) -> bool:
        return len(self.values) > 1 or (self.unknown is not None and len(self.unknown) > 1)

    def take(self, rows: Indices) -> "Column":
        values, unknown = self.values, self.unknown
        return Column(
            values.take(rows) if len(values) > 1 else values,
            unknown.take(rows) if unknown is not None and len(unknown) > 1 else unknown,
        )

    def known(self, row: int) -> bool:
        return self.unknown is None or not at(self.unknown, row)


def worst(one: Gravities | None, other: Gravities | None) -> Gravities | None:
    return other if one is None else one if other is None else np.maximum(one, other)


def marked(rows: Mask, gravity: Any) -> Gravities | None:
    """Makes these rows unknown, with one gravity or with one for each row."""
    unknown: Gravities = rows * gravity
    return unknown if some(unknown) else None


def pack(items: Sequence[Any], kind: Type) -> Any:
    """Makes a column's values of Python values, with a placeholder for each None."""
    if kind.shape == "number":
        return np.array([1.0 if each is None else each for each in items] if None in items else items, float)
    if kind.shape == "flag":
        return np.array(items, bool)
    if kind.shape == "record":
        return Records([list(items)], np.arange(len(items)))
    if kind.shape == "list":
        counts = np.array([len(each or ()) for each in items], np.intp)
        return Lists(pack([item for each in items for item in each or ()], kind.element), counts)
    return np.fromiter(items, object, len(items))


def not_numbers(values: Array | Lists) -> list[int]:
    """Gives the rows of numbers, or of lists of them, that hold a NaN. One would pass some comparisons."""
    if isinstance(values, Lists):
        nan = Lists(np.isnan(values.flat()), values.counts).reduce(np.logical_or, False)
    else:
        nan = np.isnan(values)
    rows: list[int] = nan.nonzero()[0].tolist()
    return rows


def placeholder(kind: Type) -> Any:
    return _placeholder(kind.shape, kind.element.shape)


@cache
def _placeholder(shape: Any, item_shape: Any) -> Any:
    return pack([None], Type(shape, item=Type(item_shape)))


def either(mask: Mask, chosen: Any, otherwise: Any) -> Any:
    """Takes `chosen` in the rows of the mask, and `otherwise` in the rest."""
    if isinstance(chosen, np.ndarray):
        return np.where(mask, chosen, otherwise)
    rows = np.where(mask, np.arange(len(chosen)), np.arange(len(otherwise)) + len(chosen))
    return _joined(chosen, otherwise).take(rows)


def _joined(one: Any, other: Any) -> Any:
    if isinstance(one, Records):
        return Records([*one.batches, *other.batches], np.concatenate([one.index, other.index + one.ends[-1]]))
    if isinstance(one, Lists):
        starts = np.concatenate([one.starts, other.starts + len(one.items)])
        return Lists(_joined(one.items, other.items), np.concatenate([one.counts, other.counts]), starts)
    return np.concatenate([one, other])


def distinct(columns: Sequence[Any]) -> tuple[list[int], Indices]:
    """Finds the rows in which some columns' values agree.

    Gives the first row of each pattern of values, and a column of the number of each row's pattern. Lists, records
    and tables agree only where they are the very same one.
    """
    if not (keys := [_keys(values) for values in columns if _varies(values)]):
        return [0], _FIRST
    first: dict[Any, int] = {}
    alike = [first.setdefault(key, row) for row, key in enumerate(zip(*keys, strict=True))]
    rows = list(first.values())
    return rows, np.searchsorted(rows, alike)


def _varies(values: Any) -> bool:
    if len(values) > 1 and isinstance(values, np.ndarray) and values.dtype != object:
        return some(values != values[0])
    return len(values) > 1


def _keys(values: Any) -> list[Any]:
    if isinstance(values, Lists):
        return list(zip(values.starts.tolist(), values.counts.tolist(), strict=True))
    keys: list[Any] = (values.index if isinstance(values, Records) else values).tolist()
    if isinstance(values, np.ndarray) and values.dtype == object:
        return [id(key) if type(key) is dict else key for key in keys]
    return keys
