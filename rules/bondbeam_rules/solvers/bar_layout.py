"""The vertical bars along a wall, and the measures of them that rules compare with limits. Lengths are in mm.

A layout does not record how its bars were written, and no measure changes when it is mirrored.
"""

import math
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from operator import sub
from typing import NamedTuple

ROUNDING = 1.0
"""Bars that miss their spacing by no more than this are on it."""

_NOISE = 1e-6
_ENDLESS_BARS = 16


class BarGroup(NamedTuple):
    """Bars that lie together, and the length of wall that goes with them."""

    area: float
    width: float


class EndConcentration(NamedTuple):
    """The steel that is concentrated at the heavier end of a wall, and that which is distributed along it."""

    concentrated: float
    distributed: float


def gap_count(span: float, spacing: float) -> int:
    """Counts the fewest gaps, none wider than `spacing`, between two bars that are `span` apart."""
    return max(math.ceil((span - ROUNDING) / spacing - _NOISE), 1)


def buildable_positions(length: float, spacing: float, end_distance: float, cell: float) -> tuple[float, ...]:
    """Places a bar at each end, and the fewest between them that leave no gap wider than `spacing`.

    They run from the start at `spacing`. One that would come within a cell of the last bar moves back a cell. Where the
    spacing leaves no free cell for that, all the bars are spread evenly.
    """
    span = length - 2 * end_distance
    gaps = gap_count(span, spacing)
    positions = [end_distance + index * spacing for index in range(gaps)]
    last = min(length - end_distance, end_distance + gaps * spacing)
    if gaps > 1 and last - positions[-1] < min(cell, spacing) - ROUNDING:
        if spacing >= 2 * cell - ROUNDING:
            positions[-1] -= cell
        else:
            positions = [end_distance + index * span / gaps for index in range(gaps)]
    return (*positions, last)


class BarLayout:
    """At least one bar, in order from the start of a wall of that `length`. It is not changed once it is made.

    A bar is the steel at one position, which is a pair of bars in a wall with two layers. Areas are in mm^2.
    """

    __slots__ = ("areas", "diameters", "ends", "gaps", "larger", "least", "length", "positions", "widest")

    def __init__(
        self, length: float, positions: Sequence[float], areas: Sequence[float], diameters: Sequence[float]
    ) -> None:
        self.length, self.positions, self.areas, self.diameters = length, positions, areas, diameters
        self.gaps: list[float] = list(map(sub, positions[1:], positions))
        self.ends = positions[0], length - positions[-1]
        """The distance from each end of the wall to its nearest bar."""
        self.widest = max([*self.gaps, 2 * max(self.ends)])
        """The widest gap, or twice the distance from an end to its nearest bar if that is more."""
        self.least = min(areas)
        """The area of the smallest bar."""
        self.larger: BarLayout | None = None
        """What is left when the smallest bars are taken out, if anything is."""
        if max(areas) > (smallest := self.least + _NOISE):
            self.larger = BarLayout.of(length, (bar for bar in self._bars() if bar[1] > smallest))

    @classmethod
    def of(cls, length: float, bars: Iterable[tuple[float, float, float]]) -> "BarLayout":
        """Lays out bars that are each given, in any order, as a position, an area and a diameter."""
        positions, areas, diameters = zip(*sorted(bars), strict=True)
        return cls(length, positions, areas, diameters)

    @classmethod
    def of_one_size(cls, length: float, positions: Sequence[float], area: float, diameter: float) -> "BarLayout":
        return cls(length, sorted(positions), [area] * len(positions), [diameter] * len(positions))

    @classmethod
    def endless(cls, spacing: float, area: float, diameter: float) -> "BarLayout":
        """Lays out a stretch of a wall that has no ends, cut half-way between bars."""
        positions = [(index + 0.5) * spacing for index in range(_ENDLESS_BARS)]
        return cls.of_one_size(_ENDLESS_BARS * spacing, positions, area, diameter)

    def _bars(self) -> Iterable[tuple[float, float, float]]:
        return zip(self.positions, self.areas, self.diameters, strict=True)

    def with_ends(self, offsets: Sequence[float], area: float, diameter: float) -> "BarLayout":
        """Returns the layout with more bars at those distances from each end."""
        added = [(at, area, diameter) for each in offsets for at in (each, self.length - each)]
        return BarLayout.of(self.length, [*self._bars(), *added])

    def _from_the_end(self) -> list[float]:
        """Lists the bars' distances from the end of the wall, nearest first."""
        return [self.length - position for position in reversed(self.positions)]

    def mirrored(self) -> "BarLayout":
        return BarLayout(self.length, self._from_the_end(), self.areas[::-1], self.diameters[::-1])

    @property
    def closest(self) -> float:
        return min(self.gaps) if self.gaps else self.length

    @property
    def narrowest(self) -> float:
        """The narrowest gap between two places. Bars that would overlap are at one place, side by side."""
        if (closest := self.closest) >= max(self.diameters):
            return closest
        gaps = zip(self.gaps, pairwise(self.diameters), strict=True)
        return min((gap for gap, (one, other) in gaps if gap >= (one + other) / 2 - _NOISE), default=self.length)

    @property
    def area(self) -> float:
        return math.fsum(self.areas)

    @property
    def by_size(self) -> tuple["BarLayout", ...]:
        """The whole layout, and then what is left as its smallest bars are taken out, size by size."""
        return (self, *self.larger.by_size) if self.larger else (self,)

    def within(self, spacing: float) -> Sequence["BarLayout"]:
        """Picks those of `by_size` that meet the spacing, or all of them if not even the whole layout does."""
        return [each for each in self.by_size if each.widest <= spacing + _NOISE] or self.by_size

    def evenly_spread(self) -> float:
        """Finds the steel of the fewest bars, all of the smallest size, that would give the widest gap."""
        extent = self.positions[-1] - self.positions[0]
        return self.least * (math.ceil(extent / self.widest - _NOISE) + 1)

    def steel_within(self, distance: float) -> float:
        """Finds the most steel in bars that are all less than `distance` apart."""
        most, first = 0.0, 0
        totals = [0.0, *accumulate(self.areas)]
        for last, position in enumerate(self.positions):
            while first < last and position - self.positions[first] >= distance - _NOISE:
                first += 1
            most = max(most, totals[last + 1] - totals[first])
        return most

    def steel_at_ends(self, cell: float) -> float:
        """Finds the steel at the lighter end: in the last cell, or as far in as the other end's nearest bar."""
        reach = max(*self.ends, cell) + _NOISE
        bars = list(zip(self.positions, self.areas, strict=True))
        at_start = math.fsum([area for position, area in bars if position <= reach])
        return min(at_start, math.fsum([area for position, area in bars if self.length - position <= reach]))

    def fullest(self, cell: float, width: float) -> BarGroup:
        """Finds the group with the most steel for its length of wall.

        A bar has the gap to its nearest neighbour, up to `width`. Bars under half a cell apart share a cell, or as much
        of the wall as they take up.
        """
        positions, areas, apart = self.positions, self.areas, cell / 2 - _NOISE
        groups, first, before = [], 0, min(self.length, width)
        for last, gap in enumerate([*self.gaps, self.length]):
            if gap < apart and last < len(self.gaps):
                continue
            after = width if width < gap else gap
            groups += [(areas[first], before), (areas[last], after)]
            if last > first:
                count, extent = last + 1 - first, positions[last] - positions[first]
                groups.append((math.fsum(areas[first : last + 1]), max(cell, extent * count / (count - 1))))
            first, before = last + 1, after
        densities = [area / length for area, length in groups]
        return BarGroup(*groups[densities.index(max(densities))])

    def concentration(self, spread: "BarLayout", reach: float) -> EndConcentration:
        """Counts the steel within `reach` of an end as concentrated.

        The fewest bars of `spread` that would keep its widest gap count as distributed, wherever they lie.
        """
        ways = (self._concentration(spread, reach), self.mirrored()._concentration(spread.mirrored(), reach))
        return min(ways, key=lambda each: each.concentrated / each.distributed)

    def _concentration(self, spread: "BarLayout", reach: float) -> EndConcentration:
        gap, kept = max(spread.gaps, default=0.0), [spread.positions[0]]
        for place, following in pairwise([*spread.positions[1:], math.inf]):
            if following - kept[-1] > gap + _NOISE and place > kept[-1] + _NOISE:
                kept.append(place)

        def near(end: float, positions: Sequence[float], areas: Sequence[float]) -> float:
            """Sums the steel within reach of the end. A bar on the line is half inside it."""
            beyond = [abs(end - position) - reach for position in positions]
            bars = zip(beyond, areas, strict=True)
            return math.fsum([area if past < -_NOISE else area * 0.5 for past, area in bars if past <= _NOISE])

        extra = [
            near(end, self.positions, self.areas) - near(end, kept, [spread.least] * len(kept))
            for end in (0.0, self.length)
        ]
        return EndConcentration(round(max(extra), 6), self.area - math.fsum(extra))

    def off_module(self, cell: float) -> float:
        """Finds how far a bar is from its cell, where cells are laid from each end bar and meet at one cut unit."""

        def worst_so_far(positions: Sequence[float]) -> list[float]:
            origin, worst, found = positions[0], 0.0, [0.0]
            for position in positions:
                if (miss := abs(math.remainder(position - origin, cell))) > worst:
                    worst = miss
                found.append(worst)
            return found

        cuts = zip(worst_so_far(self.positions), reversed(worst_so_far(self._from_the_end())), strict=True)
        return min([before if before > after else after for before, after in cuts])
