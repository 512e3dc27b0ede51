"""Samples a curve closely enough to draw it with straight lines, its jumps and its ends included."""

from collections.abc import Callable, Generator, Iterable, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple, TypeVar

_INTERVALS = 24
HALVINGS = 13
"""These place a jump to about five millionths of the range."""
_TOLERANCE = 0.001
"""How far the curve may lie from a chord, as a share of its greatest value."""
_LEAST_JUMP = 0.005
_MOST_SAMPLES = 2000

T = TypeVar("T")
Sampling = Generator[Sequence[float], None, T]
"""Work that yields the places at which it needs a curve, so that those of many curves can be evaluated together."""
Curve = Callable[[Sequence[float]], Sampling[Sequence[float | None]]]
"""Gives the value at each place, or None where there is none."""


class Sample(NamedTuple):
    at: float
    value: float
    jump: bool
    """Whether the curve steps to this value from the one before."""


def sweep(
    curve: Curve, start: float, end: float, through: Iterable[float] = (), halvings: int = HALVINGS
) -> Sampling[list[Sample]]:
    """Samples the longest unbroken stretch of a curve, in rising order, and at each of `through` that it spans."""
    width = (end - start) / _INTERVALS
    places = sorted({end, *(start + width * index for index in range(_INTERVALS))})
    values = dict(zip(places, (yield from curve(places)), strict=True))
    peak = max((value for value in values.values() if value is not None), default=0.0)
    waiting = list(pairwise(places))
    for _ in range(halvings):
        if not waiting or len(values) + len(waiting) > _MOST_SAMPLES:
            break
        middles = [(low + high) / 2 for low, high in waiting]
        values.update(zip(middles, (yield from curve(middles)), strict=True))
        waiting = [
            half
            for (low, high), middle in zip(waiting, middles, strict=True)
            if not _straight(values[low], values[middle], values[high], _TOLERANCE * peak)
            for half in ((low, middle), (middle, high))
        ]
    if extra := sorted({place for place in through if start <= place <= end} - values.keys()):
        values.update(zip(extra, (yield from curve(extra)), strict=True))
    runs = (
        [(place, value) for place, value in run if value is not None]
        for _, run in groupby(sorted(values.items()), key=lambda item: item[1] is None)
    )
    longest = max(filter(None, runs), key=lambda run: run[-1][0] - run[0][0], default=[])
    narrow = 1.5 * width / 2**halvings
    return [
        Sample(place, value, place - before <= narrow and abs(value - earlier) > _LEAST_JUMP * peak)
        for (before, earlier), (place, value) in pairwise([*longest[:1], *longest])
    ]


def _straight(low: float | None, middle: float | None, high: float | None, tolerance: float) -> bool:
    if low is None or middle is None or high is None:
        return low is middle is high
    return abs(middle - (low + high) / 2) <= tolerance
