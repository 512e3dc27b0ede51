"""A flexible floor that overhangs its outermost walls, and its response with the mass moved to either side."""

from collections.abc import Sequence
from dataclasses import fields, replace

import numpy as np

from bondbeam_core.lateral import ModelError, Response, Structure, tributary, wall_lines
from bondbeam_rules.solvers.interface import Solution, many, number
from bondbeam_rules.solvers.responses import LOADED, RESPONSE, DirectionResponses, per_floor, reduced, response_solution
from bondbeam_rules.solvers.structures import AXES, METRES, STRUCTURE, TEXT, solver


def _overhang(structure: Solution, direction: str, level: float, tolerance: float) -> float:
    """Finds the greater distance in mm from a floor's edge in to the nearest line of walls along the direction."""
    building = structure.payload
    index = building.floor_at(level)
    floor, lines = building.structure.floors[index], wall_lines(building.structure, AXES[direction], index, tolerance)
    if not lines:
        raise ModelError("no wall along the direction reaches the floor")
    low, high = (floor.y_min, floor.y_max) if direction == "x" else (floor.x_min, floor.x_max)
    return float(max(lines[0] - low, high - lines[-1], 0.0))


def _with_mass_off_centre(structure: Structure, share: float) -> Structure:
    """Moves each floor's centre of mass to this share of its size from the middle of its plan, along both axes."""
    floors = tuple(
        replace(
            floor,
            centre_x=floor.x_min + (0.5 + share) * (floor.x_max - floor.x_min),
            centre_y=floor.y_min + (0.5 + share) * (floor.y_max - floor.y_min),
        )
        for floor in structure.floors
    )
    return replace(structure, floors=floors)


def _shifted_earthquake(
    structure: Solution, direction: str, shift: float, tolerance: float, **lists: Sequence[float]
) -> Solution:
    """Finds the walls' actions with every mass moved across the load by `shift` of its floor's width, each way.

    They are linear in the shift, so its effect is found on floors with a central mass and then added. That serves
    even where the moved mass would lie outside the middle third.
    """
    building = structure.payload
    forces, overturning = (per_floor(building, lists[key]) for key in ("forces", "overturning"))
    own, central, moved = (
        tributary(each, AXES[direction], forces, tolerance)
        for each in (building.structure, *(_with_mass_off_centre(building.structure, share) for share in (0, shift)))
    )
    responses = {}
    for name, sign in (("+", 1), ("-", -1)):
        values = {
            field.name: getattr(own, field.name) + sign * (getattr(moved, field.name) - getattr(central, field.name))
            for field in fields(Response)
        }
        # A corner holds the largest magnitude among the walls, which does not add up as the rest does.
        for corner, wall in (("corner_displacement", "displacement"), ("corner_drift", "drift")):
            values[corner][:, :, list(AXES).index(direction)] = np.abs(values[wall]).max(axis=0)[:, None]
        responses[f"Along {direction}, mass moved {name}"] = reduced(Response(**values), overturning)
    return response_solution(DirectionResponses(building, direction, responses))


SOLVERS = {
    "diaphragm_overhang": solver(
        _overhang, METRES, structure=STRUCTURE, direction=TEXT, level=METRES, tolerance=METRES
    ),
    "shifted_flexible_earthquake": solver(
        _shifted_earthquake, RESPONSE, **LOADED, shift=number(), overturning=many(number()), tolerance=METRES
    ),
}
