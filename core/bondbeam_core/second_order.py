"""Finds the second-order moments of a wall that spans vertically.

Compression is positive; tension is given no credit.
"""

from dataclasses import astuple, dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bondbeam_core.section import Floats
from bondbeam_core.uniform_column import Support as Support
from bondbeam_core.uniform_column import peaks
from bondbeam_core.validation import require_finite, require_positive

_PARABOLA = 5 / 48  # deflection over M h^2 / EI, for a parabolic moment diagram


class InstabilityError(ArithmeticError):
    """The wall has no equilibrium under its axial load, which is at least `limit`."""

    def __init__(self, limit: float) -> None:
        super().__init__(f"the axial load is at or above the limit of stability, {limit:g}")
        self.limit = limit


@dataclass(frozen=True, slots=True)
class Rigidity:
    """A wall's EI up to its cracking moment, and its EI beyond that. A linear wall has the same for both."""

    uncracked: float
    cracking_moment: float
    cracked: float

    def __post_init__(self) -> None:
        require_positive("uncracked rigidity", self.uncracked)
        require_finite("cracking moment", self.cracking_moment)
        require_positive("cracked rigidity", self.cracked)


class SecondOrderPeak(NamedTuple):
    """The greatest moment and deflection of a wall, with second-order effects. Both are positive."""

    moment: float
    deflection: float
    is_cracked: bool


class Rigidities(NamedTuple):
    """The fields of `Rigidity` for many walls. The values must be ones that `Rigidity` accepts."""

    uncracked: Floats
    cracking_moment: Floats
    cracked: Floats


class SecondOrderPeaks(NamedTuple):
    """The fields of `SecondOrderPeak` for many walls. They are meaningless for a wall that is unstable."""

    moment: Floats
    deflection: Floats
    is_cracked: NDArray[np.bool_]
    unstable: NDArray[np.bool_]
    limit: Floats  # the axial load that an unstable wall has reached or passed


def p_delta(primary: float, axial: float, height: float, rigidity: Rigidity) -> SecondOrderPeak:
    """Solves a pinned wall at mid-height, at the limit of the iteration M = primary + axial * deflection(M).

    The deflection is that of a parabolic diagram, with the cracked rigidity for the moment past cracking. It is linear
    in M on each side of cracking, so the limit is found directly.
    """
    require_positive("height", height)
    primaries, axials, heights = _columns(primary, axial, height)
    return _only(p_deltas(primaries, axials, heights, Rigidities(*_columns(*astuple(rigidity)))))


def beam_column(
    support: Support, height: float, axial: float, pressure: float, top_moment: float, rigidity: Rigidity
) -> SecondOrderPeak:
    """Solves a uniform wall exactly, with the worse sign of the top moment.

    If the uncracked wall would crack anywhere, its whole height takes the cracked rigidity.
    """
    require_positive("height", height)
    heights, axials, pressures, moments = _columns(height, axial, pressure, top_moment)
    return _only(beam_columns(support, heights, axials, pressures, moments, Rigidities(*_columns(*astuple(rigidity)))))


def _columns(*values: float) -> Floats:
    return np.array(values, np.float64)[:, None]


def _only(found: SecondOrderPeaks) -> SecondOrderPeak:
    if found.unstable[0]:
        raise InstabilityError(found.limit.item())
    return SecondOrderPeak(found.moment.item(), found.deflection.item(), found.is_cracked.item())


@np.errstate(all="ignore")
def p_deltas(primary: Floats, axial: Floats, height: Floats, rigidity: Rigidities) -> SecondOrderPeaks:
    """Does what `p_delta` does, for many walls."""
    primary, axial, cracking = np.abs(primary), np.maximum(axial, 0.0), np.maximum(rigidity.cracking_moment, 0.0)
    span = _PARABOLA * _squared(height)
    stiff, soft = span / rigidity.uncracked, span / rigidity.cracked
    softest = np.maximum(stiff, soft)
    whole = primary / (1 - axial * stiff)
    is_cracked = ~((axial * stiff < 1) & (whole <= cracking))
    moment = np.where(is_cracked, (primary + axial * cracking * (stiff - soft)) / (1 - axial * soft), whole)
    deflection = np.where(is_cracked, stiff * cracking + soft * (moment - cracking), stiff * moment)
    return SecondOrderPeaks(moment, deflection, is_cracked, is_cracked & (axial * softest >= 1), 1 / softest)


@np.errstate(all="ignore")
def beam_columns(
    support: Support, height: Floats, axial: Floats, pressure: Floats, top_moment: Floats, rigidity: Rigidities
) -> SecondOrderPeaks:
    """Does what `beam_column` does, for many walls with one kind of support."""
    square = _squared(height)
    push, w = np.maximum(axial, 0.0) * square, pressure * square
    z = push / rigidity.uncracked
    moment, deflection = peaks(support, z, w, top_moment)
    is_cracked = ~(z >= support.value) & ~(moment <= rigidity.cracking_moment)
    stiffness = np.where(is_cracked, rigidity.cracked, rigidity.uncracked)
    z = push / stiffness
    again = np.flatnonzero(stiffness != rigidity.uncracked)
    moment[again], deflection[again] = peaks(support, z[again], w[again], top_moment[again])
    limit = support.value * stiffness / square
    return SecondOrderPeaks(moment, deflection * square / stiffness, is_cracked, z >= support.value, limit)


def _squared(values: Floats) -> Floats:
    """Squares as Python's `**` does, which can differ in the last bit from a product."""
    return np.float_power(values, 2)
