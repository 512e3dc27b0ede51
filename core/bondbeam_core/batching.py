"""Splits a batch so that padding wastes little and working memory stays bounded."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from bondbeam_core.packing import Indices, Setup
from bondbeam_core.section import Face, Materials, Section, require_face
from bondbeam_core.validation import SectionError

# Rows times regions and bars worked on at once: small enough to stay in the processor's cache.
CELLS = 1 << 15
# A row's own numbers take about as much room as this many regions and bars.
ROW_CELLS = 6


class Batch(NamedTuple):
    """Sections that are packed together, and the rows that use them."""

    members: list[int]  # the indices of the sections
    rows: Indices
    places: Indices  # for each of those rows, its section's place among the members
    step: int  # how many rows to work on at once

    def chunks(self) -> Iterator[tuple[Indices, Indices]]:
        """Yields the rows and their places, a step at a time."""
        for first in range(0, len(self.rows), self.step):
            yield self.rows[first : first + self.step], self.places[first : first + self.step]


def row_count(**lengths: int) -> int:
    """Returns the common length, to which a length of one broadcasts."""
    others = set(lengths.values()) - {1}
    if len(others) > 1:
        found = ", ".join(f"{name} has {length}" for name, length in lengths.items())
        raise SectionError(f"lengths must be equal or 1, but {found}")
    return others.pop() if others else 1


def distinct_setups(
    sections: Sequence[Section], materials: Sequence[Materials], face: Face, count: int
) -> tuple[list[Setup], Indices]:
    """Lists each pairing of a section object with a materials object once, and says which one each row uses."""
    require_face(face)
    if count and len(sections) == len(materials) == 1:
        return [(sections[0], materials[0], face)], np.zeros(count, np.intp)
    every_section = list(sections) * (count if len(sections) == 1 else 1)
    every_material = list(materials) * (count if len(materials) == 1 else 1)
    setups: list[Setup] = []
    seen: dict[tuple[int, int], int] = {}
    index = []
    for section, material in zip(every_section, every_material, strict=True):
        number = seen.setdefault((id(section), id(material)), len(setups))
        if number == len(setups):
            setups.append((section, material, face))
        index.append(number)
    return setups, np.array(index, np.intp)


def batches(sections: Sequence[Section], index: Indices) -> Iterator[Batch]:
    """Splits the rows, of which row i uses `sections[index[i]]`, into batches of sections that are of like size."""
    if not len(index):
        return
    sizes = [len(each.regions) + len(each.bars) + ROW_CELLS for each in sections]
    if max(sizes) * max(len(sections), len(index)) <= CELLS:
        yield Batch(list(range(len(sections))), np.arange(len(index)), index, len(index))
        return

    order = np.argsort(sizes, kind="stable")
    ascending = np.array(sizes)[order]
    rank = order.argsort()[index]
    rows = rank.argsort(kind="stable")
    rank = rank[rows]
    end = len(order)
    while end:
        # A batch starts from the largest section that is left, and takes none that is under half its size.
        step = max(CELLS // ascending.item(end - 1), 1)
        start = max(end - step, int(ascending.searchsorted(ascending[end - 1] // 2)))
        low, high = rank.searchsorted([start, end])
        yield Batch(order[start:end].tolist(), rows[low:high], rank[low:high] - start, step)
        end = start
