"""A building's response to lateral load in one direction."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from bondbeam_core.lateral import Axis, ModelError, Response, tributary
from bondbeam_rules.solvers.interface import Kind, Message, Sheet, Solution, many, number
from bondbeam_rules.solvers.structures import AXES, METRES, STRUCTURE, TEXT, Building, solver

RESPONSE = Kind("record", name="response", parts={"V": "kN"})
MODAL = Kind("record", name="modal analysis", parts={"V_e": "kN", "period": "s", "mass_share": ""})

_LEAST_MASS_SHARE = 1e-4  # a mode with less than this is combined, but not listed


@dataclass(frozen=True)
class DirectionResponses:
    """The responses that a direction's load must be checked for, by name."""

    building: Building
    direction: str
    responses: Mapping[str, Response]
    floor_forces: tuple[float, ...] = ()
    """Each floor's peak inertial force in N. Only a modal analysis has them."""


def per_floor(building: Building, values: Sequence[float]) -> np.ndarray:
    if len(values) != len(building.structure.floors):
        raise ModelError("a list needs one value for each floor")
    return np.array(values)


def response_solution(loadings: DirectionResponses) -> Solution:
    building, along = loadings.building, list(AXES).index(loadings.direction)

    def sheets() -> list[Sheet]:
        found = []
        for name, response in loadings.responses.items():
            rows = [(wall, (response.shear[i, 0], response.moment[i, 0])) for wall, i in building.ids.items()]
            found.append(
                Sheet(Message(f"{name}: each wall at its base, along its own axis"), {"V": "kN", "M": "kN*m"}, rows)
            )
            if response.floor.any():
                rows = [(f"level {n}", tuple(motion)) for n, motion in enumerate(response.floor, 1)]
                title = Message(f"{name}: each floor's motion at its centre of mass, with its twist in radians")
                found.append(Sheet(title, {"along x": "mm", "along y": "mm", "twist": ""}, rows))
        return found

    base_shear = max(abs(float(response.base_shear[along])) for response in loadings.responses.values())
    return Solution({"V": base_shear}, sheets, loadings)


def _scaled(response: Response, factor: float) -> Response:
    return Response(**{field.name: getattr(response, field.name) * factor for field in fields(Response)})


def reduced(response: Response, overturning: np.ndarray) -> Response:
    return replace(response, moment=response.moment * overturning)


def _pushed(building: Building, direction: str, forces: np.ndarray, arms: np.ndarray) -> Response:
    """Solves the building under forces in N that act `arms` mm across the load from the centres of mass."""
    none = np.zeros_like(forces)
    if AXES[direction] is Axis.X:
        return building.rigid.static(forces, none, -forces * arms)
    return building.rigid.static(none, forces, forces * arms)


def _rigid_earthquake(structure: Solution, direction: str, **lists: Sequence[float]) -> Solution:
    building = structure.payload
    forces, offsets, overturning = (per_floor(building, lists[key]) for key in ("forces", "offsets", "overturning"))
    responses = {
        f"Along {direction}, offset {name}": reduced(_pushed(building, direction, forces, sign * offsets), overturning)
        for name, sign in (("+", 1), ("-", -1))
    }
    return response_solution(DirectionResponses(building, direction, responses))


def _flexible_earthquake(
    structure: Solution, direction: str, allowance: float, tolerance: float, **lists: Sequence[float]
) -> Solution:
    building = structure.payload
    response = tributary(building.structure, AXES[direction], per_floor(building, lists["forces"]), tolerance)
    response = reduced(_scaled(response, allowance), per_floor(building, lists["overturning"]))
    return response_solution(DirectionResponses(building, direction, {f"Along {direction}": response}))


def _rigid_wind(structure: Solution, direction: str, forces: Sequence[float]) -> Solution:
    building = structure.payload
    arms = [
        (floor.y_min + floor.y_max) / 2 - floor.centre_y
        if direction == "x"
        else (floor.x_min + floor.x_max) / 2 - floor.centre_x
        for floor in building.structure.floors
    ]
    response = _pushed(building, direction, per_floor(building, forces), np.array(arms))
    return response_solution(DirectionResponses(building, direction, {f"Along {direction}": response}))


def _flexible_wind(structure: Solution, direction: str, forces: Sequence[float], tolerance: float) -> Solution:
    building = structure.payload
    floors = tuple(
        replace(floor, centre_x=(floor.x_min + floor.x_max) / 2, centre_y=(floor.y_min + floor.y_max) / 2)
        for floor in building.structure.floors
    )
    response = tributary(
        replace(building.structure, floors=floors), AXES[direction], per_floor(building, forces), tolerance
    )
    return response_solution(DirectionResponses(building, direction, {f"Along {direction}": response}))


def _modal_analysis(
    structure: Solution, direction: str, spectrum: Mapping[float, float], gravity: float, damping: float
) -> Solution:
    model, axis, along = structure.payload.rigid, AXES[direction], list(AXES).index(direction)
    modes = model.modes
    accelerations = np.interp(modes.periods, list(spectrum), list(spectrum.values()))
    response, shares = model.spectrum(axis, accelerations * gravity, damping), modes.mass_ratio[:, along]

    def sheets() -> list[Sheet]:
        modal = zip(
            modes.periods, shares, accelerations, model.modal_base_shears(axis, accelerations * gravity), strict=True
        )
        rows = [(f"mode {n}", row) for n, row in enumerate(modal, 1) if row[1] >= _LEAST_MASS_SHARE]
        title = Message("The modes that move mass in this direction. All modes are combined, by CQC")
        return [Sheet(title, {"period": "s", "mass share": "", "S(T)": "", "base shear": "kN"}, rows)]

    parts = {"V_e": float(response.base_shear[along]), "period": modes.period(axis), "mass_share": float(shares.sum())}
    forces = tuple(map(float, model.floor_forces(axis, accelerations * gravity, damping)))
    return Solution(parts, sheets, DirectionResponses(structure.payload, direction, {"": response}, forces))


def _modal_force(modal: Solution, level: float) -> float:
    force: float = modal.payload.floor_forces[modal.payload.building.floor_at(level)]
    return force


def _scaled_modes(modal: Solution, torques: Sequence[float], scale: float) -> Solution:
    building, direction, peaks = modal.payload.building, modal.payload.direction, modal.payload.responses[""]
    applied = per_floor(building, torques)
    twist = building.rigid.static(0 * applied, 0 * applied, applied)
    total = Response(**{f.name: getattr(peaks, f.name) + np.abs(getattr(twist, f.name)) for f in fields(Response)})
    return response_solution(
        DirectionResponses(building, direction, {f"Along {direction}, peaks": _scaled(total, scale)})
    )


LOADED = {"structure": STRUCTURE, "direction": TEXT, "forces": many(number("kN"))}

SOLVERS = {
    "rigid_earthquake": solver(_rigid_earthquake, RESPONSE, **LOADED, offsets=many(METRES), overturning=many(number())),
    "flexible_earthquake": solver(
        _flexible_earthquake, RESPONSE, **LOADED, allowance=number(), overturning=many(number()), tolerance=METRES
    ),
    "rigid_wind": solver(_rigid_wind, RESPONSE, **LOADED),
    "flexible_wind": solver(_flexible_wind, RESPONSE, **LOADED, tolerance=METRES),
    "modal_analysis": solver(
        _modal_analysis,
        MODAL,
        structure=STRUCTURE,
        direction=TEXT,
        spectrum=Kind("table", key=number("s"), item=number()),
        gravity=number("m/s^2"),
        damping=number(),
    ),
    "modal_force": solver(_modal_force, number("kN"), modal=MODAL, level=METRES),
    "scaled_modes": solver(_scaled_modes, RESPONSE, modal=MODAL, torques=many(number("kN*m")), scale=number()),
}
