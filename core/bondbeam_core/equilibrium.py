"""Finds the neutral axis that balances an axial load, without iteration.

Axial force never falls as the neutral axis depth c grows, and between breakpoints it is `a c + b - d / c` with
a, d >= 0. A region changes the coefficients where the stress block reaches and passes it; a bar, where it stops
yielding in tension and where it reaches its greatest compression. Running sums of those changes give every piece.
"""

from typing import NamedTuple

import numpy as np

from bondbeam_core.packing import Indices, PackedSetups, total
from bondbeam_core.section import LEAST_DEPTH, Floats

# A tied bar that cannot yield in compression has reached its limit once within this share of the crushing strain.
NEAR_LIMIT = 1e-12


class AxialCurve(NamedTuple):
    """The axial force of each packed section against c. The first breakpoint is at c = 0."""

    axial: Floats  # [section, breakpoint]
    pieces: Floats  # [4, breakpoint, section]: c at the breakpoint, then a, b and d from there to the next


def axial_curve(packed: PackedSetups) -> AxialCurve:
    regions, count = packed.near.shape
    bars = len(packed.depth)
    changes = np.zeros((4, 2 * (regions + bars), count))
    c, a, b, d = changes
    reached, passed = np.s_[:regions], np.s_[regions : 2 * regions]
    unyielded, topped = np.s_[2 * regions : -bars], np.s_[-bars:]

    slope = packed.line_force * packed.block_depth
    c[reached], a[reached], b[reached] = packed.near / packed.block_depth, slope, -packed.line_force * packed.near
    c[passed], a[passed], b[passed] = packed.far / packed.block_depth, -slope, packed.line_force * packed.far
    block_full = c[passed].max(axis=0)

    # An elastic bar carries `elastic * (1 - depth / c)`, so it carries F at c = depth * elastic / (elastic - F).
    lever = packed.elastic * packed.depth
    above_least, below_most = packed.elastic - packed.least, packed.most - packed.elastic
    carrying = packed.area > 0
    np.divide(lever, above_least, out=c[unyielded], where=carrying)
    np.divide(lever, np.maximum(-below_most, NEAR_LIMIT * packed.elastic), out=c[topped], where=carrying)
    b[unyielded], d[unyielded] = above_least, lever
    b[topped], d[topped] = below_most, -lever

    # A stable sort keeps a section's own breakpoints in one order, whatever padding lies among them.
    order = c.argsort(axis=0, kind="stable") * count + np.arange(count)
    pieces = changes.reshape(4, -1).take(order, axis=1)
    np.add.accumulate(pieces[1:], axis=1, out=pieces[1:])
    c, a, b, d = pieces
    b += total(packed.least)

    # Past the full block `a` is zero but for rounding, which a very large c must not magnify.
    axial = a * np.minimum(c, block_full) + b - d / np.maximum(c, LEAST_DEPTH)
    a[(c >= block_full) | (a <= 0)] = 0.0
    d[d <= 0] = 0.0
    axial[c == 0] = -np.inf  # every load in range is at or past these, and bars on the face jump here
    axial[-1] = np.inf
    return AxialCurve(axial.T.copy(), pieces)


def neutral_axis(curve: AxialCurve, packed: PackedSetups, sections: Indices, load: Floats) -> Floats:
    """Finds the least c that carries each load on its section's curve. It is meaningless for a load out of range.

    `packed` holds those same sections, one for each load.
    """
    count = len(curve.axial)
    axial = curve.axial if count == 1 else curve.axial.take(sections, axis=0)
    after = (axial >= load[:, None]).argmax(axis=1) * count + sections
    pieces = curve.pieces.reshape(4, -1)
    low, a, b, d = pieces.take(after - count, axis=1)
    high = pieces[0].take(after)
    with np.errstate(all="ignore"):
        # The positive root of a c^2 - q c - d, in the form that does not cancel. A flat piece gives NaN or infinity,
        # which fmax and fmin turn into one of its ends.
        q = load - b
        spread = np.sqrt(q * q + 4 * a * d) + np.abs(q)
        c = np.where(q > 0, spread / (a + a), (d + d) / spread)
    c = np.fmin(np.fmax(c, low), high)
    c = np.where(load >= packed.axial_max, curve.pieces[0, -1].take(sections), c)
    return np.where(load <= packed.axial_min, 0.0, c + 0.0)
