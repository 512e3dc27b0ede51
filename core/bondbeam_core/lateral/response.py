"""Defines what an analysis returns."""

from dataclasses import dataclass

from bondbeam_core.section import Floats


@dataclass(frozen=True, eq=False)
class Response:
    """A building's response to one load.

    Wall values are positive along the wall's own direction, and zero above its top. A spectrum gives peaks only, which
    have no sign.
    """

    force: Floats
    """[wall, floor]: the force that is delivered to the wall by the floor."""
    shear: Floats
    """[wall, storey]: the sum of the forces above."""
    moment: Floats
    """[wall, storey]: the moment at the bottom of the storey. Positive forces above make it positive."""
    displacement: Floats
    """[wall, floor]: the wall's displacement along itself."""
    drift: Floats
    """[wall, storey]: the displacement at the top of the storey less that at its bottom."""
    floor: Floats
    """[floor, 3]: u, v and anticlockwise rotation at the centre of mass."""
    corner_displacement: Floats
    """[floor, 4, 2]: x and y components, at the corners taken anticlockwise from (x_min, y_min)."""
    corner_drift: Floats
    """[floor, 4, 2]: each corner's displacement less that of the same plan point on the floor below."""
    base_shear: Floats
    """[2]: the x and y components of the lowest storey's wall shears, with the sign of the load."""
