"""Shares load among walls whose floors are flexible in their own plane."""

import numpy as np
from numpy.typing import ArrayLike

from bondbeam_core.lateral.cantilever import bottom_moments, floor_forces, wall_stiffnesses
from bondbeam_core.lateral.lines import Indices, gather, shares
from bondbeam_core.lateral.response import Response
from bondbeam_core.lateral.structure import Axis, Structure, component
from bondbeam_core.lateral.validation import TOO_UNEQUAL, ModelError, one_each
from bondbeam_core.section import Floats

# The most by which the walls' forces may miss a line's reaction, as a share of the largest reaction.
IMBALANCE = 1e-5


def tributary(structure: Structure, axis: Axis, forces: ArrayLike, line_tolerance: float) -> Response:
    """Gives each floor's force along the axis to the lines, as `line_forces` does. A line's walls move together.

    Walls across the axis get nothing, and `floor` is zero. The corners hold, along the axis, the largest magnitude
    among the floor's walls: the floor's own deflection between lines is not included.
    """
    along, floors = component(axis), len(structure.floors)
    # A node is one line at one floor. A wall has node -1 where it is in no line.
    nodes = np.empty(structure.reaches.shape, np.intp)
    loads: list[float] = []
    for floor, force in enumerate(one_each("forces", forces, floors, "floor")):
        lines, membership = gather(structure, axis, floor, line_tolerance)
        nodes[:, floor] = np.where(membership < 0, -1, membership + len(loads))
        loads.extend(force * shares(structure, axis, floor, lines))

    tied, signs = nodes >= 0, structure.directions[:, along, None]
    stiffnesses = wall_stiffnesses(structure)
    displacement = _solve(stiffnesses, nodes, np.array(loads))[nodes] * signs * tied
    drift = np.diff(displacement, axis=1, prepend=0) * tied
    shears = stiffnesses @ drift[..., None]
    delivered = floor_forces(shears)[..., 0]
    missed = np.bincount(nodes[tied], (delivered * signs)[tied]) - loads
    if not np.abs(missed).max() <= IMBALANCE * np.abs(loads).max():
        raise ModelError(TOO_UNEQUAL)

    corner_displacement, corner_drift = np.zeros((2, floors, 4, 2))
    corner_displacement[:, :, along] = np.abs(displacement).max(axis=0)[:, None]
    corner_drift[:, :, along] = np.abs(drift).max(axis=0)[:, None]
    return Response(
        force=delivered,
        shear=shears[..., 0],
        moment=bottom_moments(shears, structure.heights)[..., 0],
        displacement=displacement,
        drift=drift,
        floor=np.zeros((floors, 3)),
        corner_displacement=corner_displacement,
        corner_drift=corner_drift,
        base_shear=shears[:, 0, 0] @ structure.directions,
    )


def _solve(stiffnesses: Floats, nodes: Indices, loads: Floats) -> Floats:
    """Finds each node's displacement.

    All lines are solved at once, as two walls may share a line on some floors only.
    """
    from scipy.sparse import csc_array
    from scipy.sparse.linalg import splu

    loaded = nodes[:, 0] >= 0
    # Differences along both axes turn shear for a unit drift into force for a unit displacement.
    blocks = floor_forces(floor_forces(stiffnesses[loaded]).transpose(0, 2, 1))
    rows, columns = np.broadcast_arrays(nodes[loaded, :, None], nodes[loaded, None, :])
    tied = (rows >= 0) & (columns >= 0)
    matrix = csc_array((blocks[tied], (rows[tied], columns[tied])), shape=(len(loads), len(loads)))
    try:
        factors = splu(matrix)
    except RuntimeError as error:  # the matrix is singular, once rounded
        raise ModelError(TOO_UNEQUAL) from error
    return np.asarray(factors.solve(loads), np.float64)
