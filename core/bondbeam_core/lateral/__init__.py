"""The lateral model of a shear wall building, in any consistent units. It knows no building code.

Plan axes are x and y; angles, rotations and torques are anticlockwise. Storey i lies below floor i, and the base is at
elevation zero.
"""

from bondbeam_core.lateral.flexible import tributary
from bondbeam_core.lateral.lines import line_forces, wall_lines
from bondbeam_core.lateral.modes import Modes
from bondbeam_core.lateral.response import Response
from bondbeam_core.lateral.rigid import RigidModel
from bondbeam_core.lateral.storeys import storey_extent, storey_stiffness
from bondbeam_core.lateral.structure import Axis, Floor, ShearWall, Structure
from bondbeam_core.lateral.validation import ModelError, UnrestrainedError

__all__ = [
    "Axis",
    "Floor",
    "ModelError",
    "Modes",
    "Response",
    "RigidModel",
    "ShearWall",
    "Structure",
    "UnrestrainedError",
    "line_forces",
    "storey_extent",
    "storey_stiffness",
    "tributary",
    "wall_lines",
]
