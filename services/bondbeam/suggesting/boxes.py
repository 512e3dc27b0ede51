"""Keeps the designs that a search has not ruled out as a queue of boxes, with the best-ranked first."""

import heapq
from collections.abc import Collection, Iterable
from copy import copy
from functools import lru_cache, partial
from typing import NamedTuple, Self

from bondbeam.suggesting.design_space import Design, DesignSpace, Point, Rank, moved

_KEPT_CORNERS = 8192  # the search soon comes to those that its look ahead has met


class Box(NamedTuple):
    """A set of designs. Each variable is either `fixed` at the corner's option, or may take that or any later one."""

    rank: Rank
    corner: Point
    fixed: frozenset[int]
    design: Design
    """The design at the corner, which ranks before every other in the box."""


class BoxQueue:
    def __init__(self, space: DesignSpace, base: Point, free: Collection[int]) -> None:
        """Starts with all the designs that differ from `base` only in the `free` variables."""
        self._space, self._heap = space, list[Box]()
        self._ranked = lru_cache(_KEPT_CORNERS)(partial(_ranked, space))
        corner = tuple(0 if number in free else option for number, option in enumerate(base))
        self._push(corner, frozenset(range(len(base))) - {*free})

    def __bool__(self) -> bool:
        return bool(self._heap)

    def pop(self) -> Box:
        return heapq.heappop(self._heap)

    def split(self, box: Box, blamed: Iterable[int]) -> None:
        """Puts back what is left of a box without the designs that share its corner's options of these variables."""
        _, corner, fixed, _ = box
        for number in blamed:
            if number not in fixed and corner[number] + 1 < len(self._space.variables[number].options):
                self._push(moved(corner, number, corner[number] + 1), fixed)
            fixed |= {number}

    def fork(self) -> Self:
        """Gives a copy in which to look ahead."""
        other = copy(self)
        other._heap = list(self._heap)
        return other

    def _push(self, corner: Point, fixed: frozenset[int]) -> None:
        rank, design = self._ranked(corner)
        heapq.heappush(self._heap, Box(rank, corner, fixed, design))


def _ranked(space: DesignSpace, corner: Point) -> tuple[Rank, Design]:
    design = space.design(corner)
    return space.rank(corner, design), design
