"""The greatest moment and deflection of uniform beam-columns, from M'' + z M = -w down a unit height.

The solution is written in series that keep their digits as the axial load goes to zero. Its peaks are those of 401
evenly spaced points, of which only the ones that could be the greatest are worked out.
"""

from enum import Enum
from math import factorial, pi

import numpy as np

from bondbeam_core.packing import Indices
from bondbeam_core.section import Floats

_POINTS, _STRIDE = 401, 10
_X = np.linspace(0.0, 1.0, _POINTS)
_POWERS = _X ** np.arange(5)[:, None]
_SERIES = np.array([[(-1) ** j / factorial(2 * j + n) for n in range(5)] for j in range(20)])
_WALLS_AT_ONCE = 128


class Support(Enum):
    """How a wall is held. Its top is pinned unless it is a cantilever. The value is the buckling load over EI / h^2."""

    PINNED = pi**2
    FIXED_BASE = 4.493409457909064**2  # the first root of tan x = x
    CANTILEVER = pi**2 / 4


def peaks(support: Support, z: Floats, w: Floats, top_moment: Floats) -> Floats:
    """Returns [2, wall]: the greatest moment, and the greatest deflection times EI / h^2, for either top moment's sign.

    `z` is P h^2 / EI, which must be below the buckling load, and `w` is the pressure times h^2.
    """
    found = np.empty((2, len(z)))
    for first in range(0, len(z), _WALLS_AT_ONCE):
        walls = np.s_[first : first + _WALLS_AT_ONCE]
        found[:, walls] = _peaks(support, z[walls], w[walls], top_moment[walls])
    return found


def _peaks(support: Support, z: Floats, w: Floats, top_moment: Floats) -> Floats:
    coarse = np.arange(0, _POINTS, _STRIDE)[:, None]
    at_coarse = _series(z, coarse)
    c0, c1, c2, c3, c4 = at_coarse[:, -1]
    top = np.array([top_moment, -top_moment])[:, None]
    if support is Support.PINNED:
        slope = (w * c2 - top * c0) / c1
    elif support is Support.FIXED_BASE:
        slope = (w * (c3 - c4) - top * (c1 - c2)) / (c2 - c3)
    else:
        slope = (w * (c1 - 1) + top * z * c1) / c0
    base_turn, base_bent = top * c1 + slope * c2 - w * c3, top * c2 + slope * c3 - w * c4

    def sizes(s: Floats, points: Indices, walls: Indices) -> Floats:
        """Returns [2, point, wall]: the sizes of the moment and of the deflection, each for its worse sign."""
        own_top, own_slope, own_w, x = top[..., walls], slope[..., walls], w[walls], _X[points]
        moment, bent = (own_top * s[n] + own_slope * s[n + 1] - own_w * s[n + 2] for n in (0, 2))
        if support is Support.CANTILEVER:
            deflection = bent - base_bent[..., walls] + base_turn[..., walls] * (1 - x)
        else:
            deflection = bent - base_bent[..., walls] * x
        worse: Floats = np.abs([moment, deflection]).max(axis=1)
        return worse

    sampled = sizes(at_coarse, coarse, np.arange(len(z)))
    found: Floats = sampled.max(axis=1)
    # Between points a step apart, a curve rises above both by at most its second derivative times step^2 / 8. That
    # derivative is -w - z M for the moment, and M for the deflection. Twice the rise allows for M's own.
    rise = np.array([np.abs(w) + z * found[0], found[0]]) * (_STRIDE * _X[1]) ** 2 / 4
    could_govern = np.maximum(sampled[:, 1:], sampled[:, :-1]) >= (found - rise)[:, None]
    steps, walls = np.nonzero(could_govern.any(axis=0))
    fine = _STRIDE * steps + np.arange(1, _STRIDE)[:, None]
    for greatest, between in zip(found, sizes(_series(z[walls], fine), fine, walls).max(axis=1), strict=True):
        np.maximum.at(greatest, walls, between)
    return found


def _series(z: Floats, points: Indices) -> Floats:
    """Returns [5, point, wall]: cos(x sqrt z) and its first four integrals over x, at those of the 401 points."""
    argument = z * _X[points] ** 2
    sums = np.zeros((5, *argument.shape))
    for coefficients in _SERIES[::-1, :, None, None]:
        sums *= argument
        sums += coefficients
    return sums * _POWERS[:, points]
