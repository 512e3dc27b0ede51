"""Finds a section's moment against its curvature, under several axial loads. Its START face is in compression.

Plane sections stay plane. The masonry's fibres are integrated exactly, so there is no number of them to choose.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from bondbeam_core.fibre.laws import PEAK_STRAIN, Laws, masonry
from bondbeam_core.section import Bar, Floats, Region, Section

_FIRST = 6.5  # the first curvature is the one at yield, over e to this power
_TOLERANCE, _ITERATIONS = 1e-9, 80


class NotConvergedError(ArithmeticError):
    """Equilibrium was not found."""


class MomentCurvature(NamedTuple):
    """Moment-curvature curves, with a row for each axial load, from no curvature to crushing or rupture.

    First yield is in the same column of every row.
    """

    curvature: Floats
    moment: Floats
    face_strain: Floats
    """The masonry's strain at the face in compression."""

    def at(self, places: Floats) -> "MomentCurvature":
        """Interpolates between the rows, at these fractional row numbers."""
        below = np.minimum(places.astype(int), max(len(self.moment) - 2, 0))
        above, share = np.minimum(below + 1, len(self.moment) - 1), (places - below)[:, None]
        return MomentCurvature(*(each[below] * (1 - share) + each[above] * share for each in self))


def mirrored(section: Section) -> Section:
    """Returns the same section, to be bent the other way."""
    span = section.start + section.end
    regions = (Region(span - each.end, span - each.start, each.width, each.strength) for each in section.regions)
    bars = (Bar(span - each.position, each.area, each.tied) for each in section.bars)
    return Section(tuple(regions), tuple(bars), span - section.axis)


class FibreSection:
    """A section with its stress-strain laws. Strains and axial forces are positive in compression."""

    def __init__(self, section: Section, laws: Laws) -> None:
        self.section, self.laws = section, laws
        self.thickness, self.axis = section.end - section.start, section.axis - section.start
        self.deepest = max(bar.position for bar in section.bars) - section.start
        self.shallowest = min(bar.position for bar in section.bars) - section.start
        self._masonry = []
        for strength in sorted({each.strength for each in section.regions}):
            alike = [each for each in section.regions if each.strength == strength]
            depths = np.array([edge - section.start for each in alike for edge in (each.start, each.end)])
            widths = np.array([sign * each.width for each in alike for sign in (1, -1)])
            self._masonry.append((masonry(strength, laws.tension, laws.softening), depths, widths))

    def forces(self, face: Floats, curvature: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """Finds the axial force, its rates with face strain and with curvature, and the moment about the axis."""
        sums, turned = np.zeros((*face.shape, 3)), np.zeros((*face.shape, 3))
        for law, depths, widths in self._masonry:
            values = law(face[..., None] - curvature[..., None] * depths)
            sums += widths @ values
            turned += (widths * depths) @ values
        axial, by_face = sums[..., 1] / curvature, sums[..., 0] / curvature
        by_curvature = -(turned[..., 0] + axial) / curvature
        moment = self.axis * axial - (turned[..., 1] + sums[..., 2] / curvature) / curvature
        for bar in self.section.bars:
            depth = bar.position - self.section.start
            stress, slope = self.laws.steel(face - curvature * depth, bar.tied)
            axial, moment = axial + bar.area * stress, moment + bar.area * (self.axis - depth) * stress
            by_face, by_curvature = by_face + bar.area * slope, by_curvature - bar.area * depth * slope
        return axial, by_face, by_curvature, moment

    def squash(self, strain: float = PEAK_STRAIN) -> float:
        """Finds the axial force, compression positive, under a uniform strain."""
        steel = sum(bar.area * float(self.laws.steel(np.array(strain), bar.tied)[0]) for bar in self.section.bars)
        return steel + sum(float(law(strain)[0] * -(widths @ depths)) for law, depths, widths in self._masonry)

    def leans_on_tension(self, face: float, curvature: float) -> bool:
        """Says whether the masonry carries more tension than the bars do."""
        pulled = sum(
            float(widths @ law(np.minimum(face - curvature * depths, 0.0))[:, 1]) / curvature
            for law, depths, widths in self._masonry
        )
        strains = ((bar, face - curvature * (bar.position - self.section.start)) for bar in self.section.bars)
        return pulled < sum(bar.area * float(self.laws.steel(np.array(strain), False)[0]) for bar, strain in strains)

    def bending(self, loads: Floats, points: int) -> MomentCurvature:
        """Finds a curve of about so many points for each load, from zero to the `squash` at the crushing strain."""
        crushing = self.laws.crushing_strain
        yields, ends = self._limits(loads)
        yields = np.minimum(yields, 0.98 * ends)
        before = np.exp(-_FIRST * np.linspace(1, 0, 3 * points // 4) ** 1.4)
        after = np.linspace(0, 1, points // 4 + 1)[1:] ** 1.3
        curvature = np.hstack([yields[:, None] * before, yields[:, None] * (ends / yields)[:, None] ** after])

        def excess(face: Floats) -> tuple[Floats, Floats]:
            axial, by_face, _, _ = self.forces(face, curvature)
            return axial - loads[:, None], by_face

        even = loads[:, None] / self.squash() * PEAK_STRAIN / 2
        guess = np.minimum(even + 0.3 * self.deepest * curvature, 0.9 * crushing)
        face = _root(excess, guess, np.zeros_like(guess), np.full_like(guess, crushing * (1 + 1e-6)))
        moment = self.forces(face, curvature)[3]

        def from_zero(values: Floats) -> Floats:
            rise = (values[:, 1] - values[:, 0]) / (curvature[:, 1] - curvature[:, 0])
            return np.column_stack([values[:, 0] - rise * curvature[:, 0], values])

        return MomentCurvature(np.column_stack([np.zeros(len(loads)), curvature]), from_zero(moment), from_zero(face))

    def _limits(self, loads: Floats) -> tuple[Floats, Floats]:
        """Finds the curvatures at first yield, and at crushing or rupture, by turning about a fibre of known strain."""
        laws = self.laws
        strains = np.array([[-laws.yield_strain], [-laws.rupture_strain], [laws.crushing_strain]])
        depths, signs = np.array([[self.deepest], [self.deepest], [0.0]]), np.array([[1.0], [1.0], [-1.0]])
        balanced = (laws.crushing_strain - strains[:2]) / self.deepest * np.ones_like(loads)
        reached = self.forces(np.full_like(balanced, laws.crushing_strain), balanced)[0] > loads
        high = np.vstack([balanced, balanced[1]])
        low = np.vstack([balanced - laws.crushing_strain / self.deepest, np.where(reached[0], balanced[0], 0.0)])
        low = np.where(np.vstack([reached, ~reached[1]]), np.minimum(low, high), high)

        def excess(curvature: Floats) -> tuple[Floats, Floats]:
            axial, by_face, by_curvature, _ = self.forces(strains + curvature * depths, curvature)
            return signs * (axial - loads), signs * (by_curvature + by_face * depths)

        yields, ruptures, crushes = _root(excess, (low + high) / 2, low, high)
        return yields, np.minimum(ruptures, crushes)


def _root(rising: Callable[[Floats], tuple[Floats, Floats]], guess: Floats, low: Floats, high: Floats) -> Floats:
    """Runs Newton's method on many brackets at once. It bisects where a step would leave one, or if it is slow."""
    for iteration in range(_ITERATIONS):
        value, slope = rising(guess)
        low, high = np.where(value < 0, guess, low), np.where(value < 0, high, guess)
        step = guess - value / np.where(slope > 0, slope, np.nan)
        close = np.abs(step - guess) <= _TOLERANCE * guess
        inside = (low < step) & (step < high) & (iteration < 15)
        guess = np.where(close | inside, step, (low + high) / 2)
        if (close | (high - low <= _TOLERANCE * high)).all():
            return guess
    raise NotConvergedError("a section's axial force could not be balanced")
