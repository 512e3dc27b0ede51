"""Finds the calls that share their arguments, so that what they have in common is worked out once."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Indices = NDArray[np.intp]


class CallGroups(NamedTuple):
    """Calls, sorted into groups that have the same values."""

    examples: Indices
    """One call of each group."""
    of_call: Indices
    """The group that each call is in."""

    def members(self) -> Iterator[Indices]:
        """Yields the calls of each group."""
        calls = self.of_call.argsort(kind="stable")
        yield from np.split(calls, np.bincount(self.of_call).cumsum()[:-1])


def group_by(*columns: NDArray[Any]) -> CallGroups:
    """Groups the calls that have the same bits in each column of numbers, and the same object in each other column."""
    count = len(columns[0])
    keys = [key for key in map(_key, columns) if (key != key[0]).any()] if count > 1 else []
    if not keys:
        return CallGroups(np.zeros(1, np.intp), np.zeros(count, np.intp))
    order = np.lexsort(keys)
    starts = np.zeros(count, np.bool_)
    starts[0] = True
    for key in keys:
        in_order = key[order]
        starts[1:] |= in_order[1:] != in_order[:-1]
    of_call = np.empty(count, np.intp)
    of_call[order] = starts.cumsum() - 1
    return CallGroups(order[starts], of_call)


def _key(column: NDArray[Any]) -> NDArray[np.int64]:
    if column.dtype == object:
        return np.fromiter(map(id, column.tolist()), np.int64, len(column))
    return column.view(np.int64)
