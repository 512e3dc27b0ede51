"""Finds the modes of free vibration, and combines their peaks."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from bondbeam_core.lateral.structure import Axis, Structure, component, read_only
from bondbeam_core.lateral.validation import ModelError
from bondbeam_core.section import Floats

# Eigenvalues or effective masses that differ by less than this share are equal.
EQUAL = 1e-8
# The eigensolver's error in any eigenvalue, as a share of the largest.
ROUNDING = 1e-15
# The most that this error may be as a share of the smallest.
ACCURACY = 1e-3
# A unit vector with a shorter projection than this on a set of modes does not excite them.
NEGLIGIBLE = 1e-7


@dataclass(frozen=True, eq=False)
class Modes:
    """All the modes of a building.

    Of those with one period, the first takes all their mass along x, and the next the rest along y.
    """

    periods: Floats
    """[mode]: the periods, longest first."""
    shapes: Floats
    """[mode, floor, 3]: u, v and rotation at the centres of mass, mass-normalised.

    The sign makes the first participation that is not negligible, of x, y and rotation, positive.
    """
    mass_ratio: Floats
    """[mode, 3]: the share of effective mass in x, y, and rotation about the whole building's centre of mass."""

    def period(self, axis: Axis) -> float:
        """Finds the period with most effective mass along the axis.

        Equal periods count as one, and a tie goes to the shorter.
        """
        periods, pools = np.unique(self.periods, return_inverse=True)
        shares = np.bincount(pools, self.mass_ratio[:, component(axis)])
        return float(periods[np.argmax(shares >= shares.max() * (1 - EQUAL))])


def find_modes(structure: Structure, stiffness: Floats) -> Modes:
    """Finds every mode. `stiffness` is over u, v and rotation at each centre of mass in turn."""
    from scipy.linalg import eigh

    roots = np.sqrt([(floor.mass, floor.mass, floor.inertia) for floor in structure.floors]).ravel()
    values, vectors = eigh(stiffness / np.outer(roots, roots))
    noise = ROUNDING * values[-1]
    if not noise < ACCURACY * values[0]:
        raise ModelError("the masses and stiffnesses are too unequal for the periods to be found reliably")

    ground = _rigid_motions(structure) * roots[:, None]
    ground /= np.linalg.norm(ground, axis=0)
    guides = np.vstack([ground.T, np.eye(len(values))])
    steps = np.flatnonzero(np.diff(values) > EQUAL * values[1:] + noise) + 1
    for start, stop in pairwise([0, *steps, len(values)]):
        values[start:stop] = values[start:stop].mean()
        vectors[:, start:stop] = _aligned(vectors[:, start:stop], guides)
    return Modes(
        periods=read_only(2 * np.pi / np.sqrt(values)),
        shapes=read_only((vectors.T / roots).reshape(len(values), -1, 3)),
        mass_ratio=read_only((vectors.T @ ground) ** 2),
    )


def _rigid_motions(structure: Structure) -> Floats:
    """Returns [freedom, 3]: the whole building moved along x, moved along y, and turned about its centre of mass."""
    centres = np.array([(floor.centre_x, floor.centre_y) for floor in structure.floors], np.float64)
    offsets = centres - np.average(centres, axis=0, weights=[floor.mass for floor in structure.floors])
    return np.vstack([[(1, 0, -y), (0, 1, x), (0, 0, 1)] for x, y in offsets])


def _aligned(vectors: Floats, guides: Floats) -> Floats:
    """Finds the orthonormal basis of the vectors' span that follows the guides in order, whichever was given."""
    size = vectors.shape[1]
    basis = np.zeros((size, 0))
    for guide in guides @ vectors:
        # Twice, because one pass leaves a short remainder slightly out of square.
        rest = guide - basis @ (guide @ basis)
        rest -= basis @ (rest @ basis)
        length = np.linalg.norm(rest)
        if length > NEGLIGIBLE:
            basis = np.column_stack([basis, rest / length])
            if basis.shape[1] == size:
                break
    return vectors @ basis


def correlations(periods: Floats, damping: float) -> Floats:
    """Returns [mode, mode]: the CQC coefficients for one damping ratio in all modes."""
    ratio = np.minimum.outer(periods, periods) / np.maximum.outer(periods, periods)
    coupling = 4 * damping**2 * ratio * (1 + ratio) ** 2
    coefficients: Floats = 2 * coupling * np.sqrt(ratio) / (1 + ratio) / ((1 - ratio**2) ** 2 + coupling)
    return coefficients


def combined(values: Floats, coefficients: Floats) -> Floats:
    """Finds the CQC peak of signed modal values, which run along the last axis."""
    rows = values.reshape(-1, len(coefficients))
    squares = np.einsum("ij,ij->i", rows @ coefficients, rows)
    peaks: Floats = np.sqrt(np.maximum(squares, 0)).reshape(values.shape[:-1])
    return peaks
