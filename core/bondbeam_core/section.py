"""Defines what a section is made of. Positions run along the bending axis, from any origin."""

from dataclasses import dataclass, fields
from enum import Enum
from functools import cached_property
from math import fsum

import numpy as np
from numpy.typing import NDArray

from bondbeam_core.validation import SectionError, require_finite, require_positive

Floats = NDArray[np.float64]

# A bar nearer to the compression face than this share of the section's depth is on the face.
ON_FACE = 1e-12
# Strains are taken at no smaller a neutral axis depth than this, which stands for the limit c -> 0.
LEAST_DEPTH = 1e-150


class Face(Enum):
    """The extreme edge that is in compression. Depths are measured from it."""

    START = "start"
    END = "end"

    __hash__ = object.__hash__  # an Enum's own is written in Python, and faces are keys in every solve


@dataclass(frozen=True, slots=True)
class Region:
    """A rectangle of masonry. Regions that overlap in position lie side by side, so their widths add."""

    start: float
    end: float
    width: float
    strength: float

    def __post_init__(self) -> None:
        require_finite("region start", self.start)
        require_finite("region end", self.end)
        require_positive("region length", self.end - self.start)
        require_positive("region width", self.width)
        require_positive("region strength", self.strength)


@dataclass(frozen=True, slots=True)
class Bar:
    """Steel lumped at a point. An untied bar carries no compression. Its area is not deducted from the masonry."""

    position: float
    area: float
    tied: bool

    def __post_init__(self) -> None:
        require_finite("bar position", self.position)
        require_positive("bar area", self.area)
        if self.tied not in (True, False):
            raise SectionError(f"tied must be True or False, not {self.tied!r}")


@dataclass(frozen=True)
class Section:
    """A cross-section of masonry and bars. The axial load acts at `axis`, and moments are taken about it."""

    regions: tuple[Region, ...]
    bars: tuple[Bar, ...]
    axis: float

    def __post_init__(self) -> None:
        # A caller's list could change after the checks below and behind the cached properties.
        object.__setattr__(self, "regions", tuple(self.regions))
        object.__setattr__(self, "bars", tuple(self.bars))
        if not self.regions:
            raise SectionError("a section needs at least one region")
        require_finite("axis", self.axis)
        start, end = self.start, self.end
        for bar in self.bars:
            if not start <= bar.position <= end:
                raise SectionError(f"the bar at {bar.position} is outside the section, {start} to {end}")

    @cached_property
    def start(self) -> float:
        return float(min([region.start for region in self.regions]))

    @cached_property
    def end(self) -> float:
        return float(max([region.end for region in self.regions]))

    def depth(self, position: float, face: Face) -> float:
        return float(position) - self.start if face is Face.START else self.end - float(position)

    def spans(self, face: Face) -> list[tuple[float, float]]:
        """Lists the depths of each region's nearer and farther edges."""
        start, end = self.start, self.end
        if face is Face.START:
            return [(float(region.start) - start, float(region.end) - start) for region in self.regions]
        return [(end - float(region.end), end - float(region.start)) for region in self.regions]

    def bar_depths(self, face: Face) -> list[float]:
        start, end = self.start, self.end
        if face is Face.START:
            return [float(bar.position) - start for bar in self.bars]
        return [end - float(bar.position) for bar in self.bars]

    @cached_property
    def area(self) -> float:
        """The area of the masonry, with nothing deducted for the bars."""
        return fsum((r.end - r.start) * r.width for r in self.regions)

    @cached_property
    def mean_strength(self) -> float:
        """The strength of the masonry, weighted by area."""
        return fsum((r.end - r.start) * r.width * r.strength for r in self.regions) / self.area

    @cached_property
    def _tables(self) -> tuple[Floats, Floats]:
        """The regions and the bars as [item, field]. They are converted once, however often the section is solved."""
        regions = [x for r in self.regions for x in (r.start, r.end, r.width, r.strength)]
        bars = [x for b in self.bars for x in (b.position, b.area, 1.0 if b.tied else 0.0)]
        return np.array(regions, np.float64).reshape(-1, 4), np.array(bars, np.float64).reshape(-1, 3)


@dataclass(frozen=True, slots=True)
class Materials:
    """A rectangular stress block with no masonry tension, and elastic-plastic steel.

    With the neutral axis at depth c, masonry carries `block_stress * region.strength` down to `block_depth * c`.
    The strain at depth y is `crushing_strain * (1 - y / c)`, and a bar's stress is
    `steel_factor * clip(steel_modulus * strain, -steel_yield, steel_yield)`.
    """

    block_stress: float
    block_depth: float
    crushing_strain: float
    steel_yield: float
    steel_modulus: float
    steel_factor: float

    def __post_init__(self) -> None:
        for field in fields(self):
            require_positive(field.name, getattr(self, field.name))
        if self.block_depth > 1:
            raise SectionError(f"block_depth must be at most 1, not {self.block_depth}")


def require_face(face: Face) -> None:
    if not isinstance(face, Face):
        raise SectionError(f"face must be Face.START or Face.END, not {face!r}")
