"""Finds the best designs that pass: exactly while the effort lasts, and after that by descent."""

import heapq
from collections.abc import Collection, Iterator
from itertools import islice
from typing import NamedTuple

from bondbeam.suggesting import rule_queries
from bondbeam.suggesting.answers import SearchOutcome
from bondbeam.suggesting.design_space import Design, Point, Space
from bondbeam.suggesting.trials import FAR, PASSES, Distance, Trials

_EXACT = 0.7  # of the effort; the rest is kept for descent
_SPACINGS = {"bar": "layout", "beam": "beam_spacing"}


class Found(NamedTuple):
    outcome: SearchOutcome
    passing: list[Design]
    nearest: Design | None


class _SpentError(Exception):
    """The effort has run out."""


@rule_queries.busy()
def search(trials: Trials, count: int, effort: float) -> Found:
    space, passing, spent = trials.space, list[Point](), False
    try:
        passing.extend(islice(_in_order(trials, space.start, range(len(space.start)), _EXACT * effort), count))
    except _SpentError:
        spent = True
    if passing:
        return Found("cheapest", [space.design(each) for each in passing], None)
    distance, point = _nearest(trials, effort)
    if distance != PASSES:
        return Found("unfinished" if spent else "impossible", [], space.design(point))
    return Found("passing", [space.design(_cheapened(trials, point, effort))], None)


def _in_order(trials: Trials, base: Point, free: Collection[int], effort: float) -> Iterator[Point]:
    """Every design that passes, the best first, among those that differ from `base` only in the `free` variables.

    The queue holds boxes, each by its best corner: a variable is either fixed there, or may take any later option.
    A corner that fails names the variables to blame, and what is left of its box is split on those alone.
    """
    space = trials.space
    main = sorted({*range(len(base))} - {*space.within("detailing")})
    corner = tuple(0 if number in free else option for number, option in enumerate(base))
    design = space.design(corner)
    queue = [(space.rank(corner, design), corner, frozenset(range(len(base))) - {*free}, design)]
    offered = set()
    while queue:
        if trials.work > effort:
            raise _SpentError
        _, corner, fixed, design = heapq.heappop(queue)
        if (blamed := trials.conflict(design)) is None:
            blamed = main  # the same with longer laps is no other suggestion
            if (essence := _without_lengths(design)) not in offered:
                offered.add(essence)
                yield corner
        for number in blamed:
            if number not in fixed and corner[number] + 1 < len(space.variables[number].options):
                point = _moved(corner, number, corner[number] + 1)
                design = space.design(point)
                heapq.heappush(queue, (space.rank(point, design), point, fixed, design))
            fixed |= {number}


def _without_lengths(design: Design) -> Design:
    return tuple(each._replace(embedment=None, vertical_lap=None, horizontal_lap=None) for each in design)


def _moved(point: Point, number: int, option: int) -> Point:
    return (*point[:number], option, *point[number + 1 :])


def _nearest(trials: Trials, effort: float) -> tuple[Distance, Point]:
    """From the wall as it is, and then from the stoutest in shear, while a change brings it nearer to passing."""
    space = trials.space
    stout = space.start
    for number in space.named("thickness", "grouting", "strength", "beam", "beam_spacing"):
        stout = _moved(stout, number, len(space.variables[number].options) - 1)
    best = _descended(trials, space.start, (trials.work + effort) / 2)
    if best[0] != PASSES and stout != space.start and trials.work <= effort:
        best = min(best, _descended(trials, stout, effort))
    return best[0], best[2]


def _descended(trials: Trials, point: Point, effort: float) -> tuple[Distance, int, Point]:
    space = trials.space

    def scored(point: Point, most: Distance) -> tuple[Distance, int, Point]:
        changes = sum(one != other for one, other in zip(point, space.start, strict=True))
        return trials.distance(space.design(point), most), changes, point

    best, in_pairs = scored(point, FAR), False
    while True:
        last = best
        for neighbour in _neighbours(space, last[2], in_pairs):
            if trials.work > effort or best[0] == PASSES:
                return best
            if (trial := scored(neighbour, best[0]))[:2] < best[:2]:
                best = trial
        if best == last and in_pairs:
            return best
        in_pairs = best == last


def _neighbours(space: Space, point: Point, in_pairs: bool) -> Iterator[Point]:
    """With one variable changed, the thickness last; or else with a bar and its spacing changed together."""
    for number, variable in reversed(list(enumerate(space.variables))):
        for option in range(len(variable.options)):
            moved = _moved(point, number, option)
            for grouting in space.named("grouting") if variable.name == "bar" and variable.options[option] else ():
                if space.variables[grouting].options[moved[grouting]] == "none":  # bars need grout
                    moved = _moved(moved, grouting, moved[grouting] + 1)
            if not in_pairs:
                yield moved
            for partner in space.named(_SPACINGS.get(variable.name, "")) if in_pairs else ():
                yield from (_moved(moved, partner, each) for each in range(len(space.variables[partner].options)))


def _cheapened(trials: Trials, point: Point, effort: float) -> Point:
    """The best for one part of the wall at a time, with the rest held."""
    space, last = trials.space, None
    parts = [("thickness", "grouting", "masonry"), ("vertical",), ("horizontal",)]
    try:
        while point != last:
            last = point
            for part in parts:
                point = next(_in_order(trials, point, space.within(*part, "detailing"), effort), point)
    except _SpentError:
        pass
    return point
