"""Solves walls that are joined by floors that are rigid in their own plane.

The unknowns are each storey's drift: u, v and rotation at one plan point, the origin, less those of the floor below.
"""

from collections.abc import Callable
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from bondbeam_core.lateral.cantilever import bottom_moments, floor_forces, wall_stiffnesses
from bondbeam_core.lateral.modes import Modes, combined, correlations, find_modes
from bondbeam_core.lateral.response import Response
from bondbeam_core.lateral.restraint import lines_of_action, require_restraint
from bondbeam_core.lateral.structure import Axis, Structure, component
from bondbeam_core.lateral.validation import TOO_UNEQUAL, ModelError, one_each, require_positive
from bondbeam_core.section import Floats

# Beyond this condition number, a solution keeps fewer than about four digits.
WORST_CONDITION = 1e12
# Walls worked out together, which bounds the memory that a spectrum takes.
BLOCK = 64


class RigidModel:
    """A building with three degrees of freedom a floor.

    Raises `UnrestrainedError` if the walls leave a floor free or nearly so.
    """

    def __init__(self, structure: Structure) -> None:
        require_restraint(structure)
        self.structure = structure
        origin = structure.positions.mean(axis=0)
        self._centres = np.array([(floor.centre_x, floor.centre_y) for floor in structure.floors]) - origin
        self._corners = np.array([floor.corners for floor in structure.floors]) - origin
        self._masses = np.array([floor.mass for floor in structure.floors], np.float64)
        self._lines = lines_of_action(structure, origin)
        self._walls = wall_stiffnesses(structure)

        size = 3 * len(structure.floors)
        pairs = self._lines[:, :, None] * self._lines[:, None, :]
        self._stiffness = np.tensordot(self._walls, pairs, (0, 0)).transpose(0, 2, 1, 3).reshape(size, size)
        # One factorisation serves every load, and gives the condition number. The scaling takes the units out of it.
        diagonal = np.diag(self._stiffness)
        scale = 1 / np.sqrt(diagonal)
        self._values, vectors = np.linalg.eigh(self._stiffness * np.outer(scale, scale))
        if not self._values[0] * WORST_CONDITION > self._values[-1]:
            raise ModelError(TOO_UNEQUAL)
        self._vectors = vectors * scale[:, None]

    def static(self, forces_x: ArrayLike, forces_y: ArrayLike, torques: ArrayLike) -> Response:
        """Solves for forces and torques, one of each a floor, at the centres of mass. Torques are anticlockwise."""
        floors = len(self._masses)
        along_x = one_each("forces_x", forces_x, floors, "floor")
        along_y = one_each("forces_y", forces_y, floors, "floor")
        x, y = self._centres.T
        about_origin = one_each("torques", torques, floors, "floor") + x * along_y - y * along_x
        shears = np.cumsum(np.column_stack([along_x, along_y, about_origin])[::-1], axis=0)[::-1]
        drifts = self._vectors @ (shears.ravel() @ self._vectors / self._values)
        return self._response(drifts.reshape(floors, 3, 1), lambda values: values[..., 0])

    @cached_property
    def modes(self) -> Modes:
        size = len(self._stiffness)
        drifts = self._drifts(np.eye(size).reshape(-1, 3, size)).reshape(size, size)
        return find_modes(self.structure, drifts.T @ self._stiffness @ drifts)

    def spectrum(self, axis: Axis, accelerations: ArrayLike, damping: float) -> Response:
        """Finds the peaks under shaking along the axis, each mode by mode and then combined by CQC.

        `accelerations` has one spectral acceleration a mode, and `damping` is a share of critical.
        """
        require_positive("damping", damping)
        if damping >= 1:
            raise ModelError(f"damping must be less than 1, not {damping}")
        modes = self.modes
        amplitudes = self._participation(axis) * self._checked(accelerations) * (modes.periods / (2 * np.pi)) ** 2
        coefficients = correlations(modes.periods, damping)
        drifts = self._drifts(modes.shapes.transpose(1, 2, 0) * amplitudes)
        return self._response(drifts, lambda values: combined(values, coefficients))

    def modal_base_shears(self, axis: Axis, accelerations: ArrayLike) -> Floats:
        """Finds each mode's base shear along the axis, under shaking along it."""
        return self._participation(axis) ** 2 * self._checked(accelerations)

    def floor_forces(self, axis: Axis, accelerations: ArrayLike, damping: float) -> Floats:
        """Finds each floor's peak inertial force along the axis, under shaking along it, by CQC."""
        modes = self.modes
        amplitudes = self._participation(axis) * self._checked(accelerations)
        forces = self._masses[:, None] * modes.shapes[:, :, component(axis)].T * amplitudes
        return combined(forces, correlations(modes.periods, damping))

    def _participation(self, axis: Axis) -> Floats:
        return self.modes.shapes[:, :, component(axis)] @ self._masses

    def _checked(self, accelerations: ArrayLike) -> Floats:
        values = one_each("accelerations", accelerations, len(self._stiffness), "mode")
        if np.any(values < 0):
            raise ModelError("spectral accelerations cannot be negative")
        return values

    def _drifts(self, motions: Floats) -> Floats:
        """Turns motions[floor, 3, case] at the centres of mass into drifts[storey, 3, case] at the origin."""
        return np.diff(_carried(motions, -self._centres), axis=0, prepend=0)

    def _response(self, drifts: Floats, reduce: Callable[[Floats], Floats]) -> Response:
        """Works out every quantity for each case of drifts[storey, 3, case], and only then reduces the cases to one."""
        reaches, heights = self.structure.reaches, self.structure.heights
        force, shear, moment, displacement, drift = np.empty((5, *reaches.shape))
        base_shear = np.zeros((2, drifts.shape[-1]))
        for start in range(0, len(reaches), BLOCK):
            block = slice(start, start + BLOCK)
            tied = reaches[block, :, None]
            own = np.tensordot(self._lines[block], drifts, (1, 1)) * tied
            shears = self._walls[block] @ own
            force[block] = reduce(floor_forces(shears))
            shear[block] = reduce(shears)
            moment[block] = reduce(bottom_moments(shears, heights))
            displacement[block] = reduce(np.cumsum(own, axis=1) * tied)
            drift[block] = reduce(own)
            base_shear += self._lines[block, :2].T @ shears[:, 0]
        motions = np.cumsum(drifts, axis=0)
        return Response(
            force=force,
            shear=shear,
            moment=moment,
            displacement=displacement,
            drift=drift,
            floor=reduce(_carried(motions, self._centres)),
            corner_displacement=reduce(self._at_corners(motions)),
            corner_drift=reduce(self._at_corners(drifts)),
            base_shear=reduce(base_shear),
        )

    def _at_corners(self, motions: Floats) -> Floats:
        """Turns motions[floor, 3, case] at the origin into the x and y motions[floor, 4, 2, case] of the corners."""
        u, v, rotation = motions.transpose(1, 0, 2)[:, :, None]
        return np.stack([u - self._corners[..., 1:] * rotation, v + self._corners[..., :1] * rotation], axis=2)


def _carried(motions: Floats, offsets: Floats) -> Floats:
    """Returns the same rigid motions[floor, 3, case], measured at points offsets[floor, 2] away."""
    u, v, rotation = motions.transpose(1, 0, 2)
    return np.stack([u - offsets[:, 1:] * rotation, v + offsets[:, :1] * rotation, rotation], axis=1)
