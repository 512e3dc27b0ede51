"""A wall held at its top and base, and its equilibrium in the deflected shape. Rotations are small."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.linalg.lapack import dgesv

from bondbeam_core.fibre.bending import FibreSection, MomentCurvature, mirrored
from bondbeam_core.fibre.envelope import CurvatureEnvelope
from bondbeam_core.fibre.laws import Laws, require_not_negative
from bondbeam_core.section import Floats, Section
from bondbeam_core.validation import SectionError, require_positive

_TOLERANCE, _UNDAMPED, _ITERATIONS = 2e-5, 1, 50
_NARROWEST = np.array([[5e-7], [-5e-7]])  # of the range of levels that a node's curvature is averaged over
_RIGID = 1e5  # a spring of so many times EI / h is as good as fixed, and a stiffer one only adds rounding


@dataclass(frozen=True, slots=True)
class Member:
    """A wall and its vertical loads.

    Pressure, and the eccentric load with it, put the section's START face in compression within the span.
    """

    section: Section
    laws: Laws
    height: float
    top_load: float
    eccentricity: float = 0.0
    weight: float = 0.0
    """The wall's weight for each unit of its height."""
    base_stiffness: float = 0.0
    """The base spring's moment for each radian. Zero is a pin."""

    def __post_init__(self) -> None:
        require_positive("height", self.height)
        for name in ("top_load", "eccentricity", "weight", "base_stiffness"):
            require_not_negative(name, getattr(self, name))
        if not self.section.bars:
            raise SectionError("the section needs at least one bar")


class WallState(NamedTuple):
    """The wall in equilibrium under one pressure, with each node's moment as a share of its greatest."""

    pressure: float
    levels: Floats
    curvatures: Floats
    """The mean curvature around each node."""

    def towards(self, other: "WallState", share: float) -> "WallState":
        return WallState(
            self.pressure + share * (other.pressure - self.pressure),
            self.levels + share * (other.levels - self.levels),
            self.curvatures + share * (other.curvatures - self.curvatures),
        )


@lru_cache(maxsize=8)
def _halfway(nodes: int) -> Floats:
    """Makes the matrices that turn the nodes' values into those half a division below, at, and above the nodes.

    Chords lie under the curve of moments, so all three are raised to make their mean exact for an elastic wall.
    """
    same, index = np.eye(nodes), np.arange(nodes)
    halves = np.stack([(same + same[np.clip(index + side, 0, nodes - 1)]) / 2 for side in (-1, 0, 1)])
    halves[:, 1:-1] -= np.diff(same, 2, axis=0) / 6
    return halves


class Mesh:
    """The moment at each node is the primary one, plus the vertical loads and the spring acting on the curvatures."""

    def __init__(self, member: Member, fibres: FibreSection, divisions: int) -> None:
        self.member, self.middle = member, divisions // 2
        height, up = member.height, np.linspace(0, 1, divisions + 1)
        self.bending, self.backward = _bendings(member, fibres, up)
        self.envelope = envelope = CurvatureEnvelope(self.bending, self.backward)

        self.lengths: Floats = np.where((up == 0) | (up == 1), 0.5, 1.0) * height / divisions
        centres = (up[1:] + up[:-1]) / 2
        rises = ((up > centres[:, None]) - up) * self.lengths * height / divisions  # in each division
        self.deflection: Floats = rises[: self.middle].sum(axis=0)
        """The weights that turn the nodes' curvatures into the deflection at mid-height."""
        axial = member.top_load + member.weight * height * (1 - centres)
        gathered = np.vstack([np.zeros_like(up), np.cumsum(axial[:, None] * rises, axis=0)])
        rigidity = envelope.capacity[0] / envelope.initial[0]
        spring = min(member.base_stiffness, _RIGID * rigidity / height)
        moments = gathered - np.outer(up, gathered[-1]) - spring * np.outer(1 - up, (1 - up) * self.lengths)

        self.by_curvature: Floats = moments / envelope.capacity[:, None]
        self.by_pressure: Floats = height**2 * up * (1 - up) / 2 / envelope.capacity
        self.by_load: Floats = member.top_load * member.eccentricity * up / envelope.capacity
        self._nodes, self._identity, self._halfway = np.arange(len(up)), np.eye(len(up)), _halfway(len(up))

    def buckles(self) -> bool:
        """Says whether the vertical loads alone buckle the straight, uncracked wall."""
        amplifying = self.by_curvature * self.envelope.initial
        if np.abs(amplifying).sum(axis=1).max() < 1:  # a bound on the eigenvalues
            return False
        return bool(np.linalg.eigvals(amplifying).real.max() >= 1)

    def solve(self, guess: WallState, node: int | None) -> WallState | None:
        """Finds equilibrium by Newton's method, keeping the guess's level at a node, or else its pressure.

        Returns None if it does not converge.
        """
        pressure, levels, nodes = guess.pressure, guess.levels, self._nodes
        push, step, before = 0.0, 0 * levels, np.inf
        for iteration in range(_ITERATIONS):
            around = self._halfway @ levels
            ends = around.argsort(axis=0)[::2]
            span = around[ends, nodes] - _NARROWEST
            reached, areas = self.envelope.at(span)
            width = span[1] - span[0]
            mean = (areas[1] - areas[0]) / width
            lacking = pressure * self.by_pressure + self.by_load + self.by_curvature @ mean - levels
            if iteration > _UNDAMPED and lacking @ lacking > before and np.abs(step).max() > _TOLERANCE:
                push, step = push / 2, step / 2  # or it can cycle across a jump
                pressure, levels = pressure - push, levels - step
                continue
            rates = ((reached - mean) / width)[:, :, None] * self._halfway[ends, nodes]
            flexibility = rates[1] - rates[0]
            jacobian = self._identity - self.by_curvature @ flexibility
            if node is not None:
                jacobian[:, node] = -self.by_pressure
            _, _, step, singular = dgesv(jacobian, lacking)
            if node is not None:
                push, step[node] = float(step[node]), 0.0
            size = np.abs(step).max()
            if singular or not size < 10:
                return None
            pressure, levels, before = pressure + push, levels + step, lacking @ lacking
            if size < _TOLERANCE and np.abs(lacking).max() < 100 * _TOLERANCE:
                return WallState(float(pressure), levels, mean + flexibility @ step)
        return None


def _bendings(member: Member, fibres: FibreSection, up: Floats) -> tuple[MomentCurvature, MomentCurvature]:
    """Finds the curves at each node, bent each way.

    They are worked out at a few heights, since only the axial load differs.
    """
    divisions = len(up) - 1
    heights = np.linspace(0, 1, max(divisions // 10, 1) + 1 if member.weight else 1)
    loads, places = member.top_load + member.weight * member.height * (1 - heights), up * (len(heights) - 1)
    forward = fibres.bending(loads, 3 * divisions).at(places)
    other = mirrored(member.section)
    if (set(other.regions), set(other.bars), other.axis) == (
        set(member.section.regions),
        set(member.section.bars),
        member.section.axis,
    ):
        forward.moment[:, 0] = 0.0
        return forward, forward
    backward = FibreSection(other, member.laws).bending(loads, 3 * divisions).at(places)
    backward.moment[:, 0] = -forward.moment[:, 0]
    return forward, backward
