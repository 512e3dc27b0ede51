"""Pushes a wall with an even pressure until it fails, under constant vertical loads."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from bondbeam_core.fibre.bending import FibreSection, NotConvergedError
from bondbeam_core.fibre.laws import PEAK_STRAIN, require_not_negative
from bondbeam_core.fibre.member import Member, Mesh, WallState
from bondbeam_core.fibre.path import first_at, follow
from bondbeam_core.validation import SectionError

End = Literal["crushing", "bar_rupture", "instability", "not_converged"]

_DIVISIONS = 40
_SLIGHT = 0.3  # a pressure that makes less of the moment is a small difference, and needs twice the divisions
_PEAKED = 1e-3  # a smaller fall in pressure before a section fails is within the mesh's error


@dataclass(frozen=True, slots=True)
class Peak:
    """The wall at its greatest pressure, or at one on the way there.

    The deflection, moment, curvature and strains are at mid-height.
    """

    pressure: float
    deflection: float
    moment: float
    base_moment: float
    """The spring's moment, which is positive where it restrains the wall."""
    curvature: float
    masonry_strain: float
    """The strain at the face in compression, positive in compression."""
    bar_strain: float
    """The strain of the deepest bar, positive in tension."""
    at_cracking: bool
    """Whether the masonry's tension, and not the bars', carries the most curved section."""


@dataclass(frozen=True, slots=True)
class Response:
    end: End
    """What limits the pressure: `instability` if it peaks before any masonry crushes or any bar breaks."""
    peak: Peak | None = None
    """None if the run did not converge, or the wall fails under its vertical loads alone."""
    curve: tuple[tuple[float, float], ...] = ()
    """The deflection at mid-height, and the pressure."""
    at_base: bool = False
    """Whether the path ended as the section on the spring reached its greatest moment."""
    reason: str = ""
    """Why the run did not converge."""
    at_pressure: Peak | None = None
    """The wall as it first carries the `pressure` that was asked for. None if that is above the peak."""


def push(member: Member, refinement: int = 1, *, pressure: float | None = None) -> Response:
    """Pushes the wall until it fails.

    `refinement` multiplies the divisions of the height, and the points of each moment-curvature table. With a
    `pressure`, the response also gives the wall's state at that pressure.
    """
    require_not_negative("pressure", pressure or 0.0)
    if not 1 <= refinement <= 8:
        raise SectionError(f"refinement must be from 1 to 8, not {refinement}")
    found = _push(member, _DIVISIONS * refinement, pressure)
    peak = found.peak
    slight = peak is not None and peak.pressure * member.height**2 / 8 < _SLIGHT * peak.moment
    return _push(member, 2 * _DIVISIONS * refinement, pressure) if slight or found.end == "not_converged" else found


def _push(member: Member, divisions: int, pressure: float | None) -> Response:
    fibres, laws = FibreSection(member.section, member.laws), member.laws
    foot = member.top_load + member.weight * member.height
    if foot >= fibres.squash(min(PEAK_STRAIN, laws.crushing_strain)):
        return Response("crushing")
    if foot >= 0.99 * fibres.squash(laws.crushing_strain):
        return Response("not_converged", reason="the axial load is too near the one that squashes the section")
    try:
        with np.errstate(all="ignore"):  # an iteration that overflows is discarded
            mesh = Mesh(member, fibres, divisions)
            if not (mesh.envelope.capacity > 0).all() or not (mesh.envelope.least < 0).all():
                return Response("crushing")
            if mesh.buckles():
                return Response("instability")
            if mesh.by_load[-1] >= 1:
                return Response(_failure(mesh, fibres, divisions))
            states, spent = follow(mesh)
            asked = None if pressure is None else first_at(mesh, states, pressure)
    except NotConvergedError as error:
        return Response("not_converged", reason=str(error))
    if not states:
        return Response("instability")
    top = max(states, key=lambda each: each.pressure)
    peaked = spent is None or states[-1].pressure < (1 - _PEAKED) * top.pressure
    end: End = "instability" if spent is None or peaked else _failure(mesh, fibres, spent)
    states += _softening(mesh, states[-1], spent, fibres.thickness) if spent else []
    curve = tuple((float(mesh.deflection @ each.curvatures), float(each.pressure)) for each in states)
    at_pressure = None if asked is None else _peak(mesh, fibres, asked)
    return Response(end, _peak(mesh, fibres, top), curve, at_base=spent == 0, at_pressure=at_pressure)


def _strains(mesh: Mesh, fibres: FibreSection, node: int, curvature: float) -> tuple[float, float]:
    """Returns the masonry's compressive strain at the face, and the deepest bar's tensile strain."""
    bending = mesh.bending if curvature >= 0 else mesh.backward
    face = float(np.interp(abs(curvature), bending.curvature[node], bending.face_strain[node]))
    depth = fibres.deepest if curvature >= 0 else fibres.thickness - fibres.shallowest
    return face, abs(curvature) * depth - face


def _failure(mesh: Mesh, fibres: FibreSection, node: int) -> End:
    """Says why a section carries no more moment.

    Masonry past its own peak is crushing; a crack that opens is unstable.
    """
    face, bar = _strains(mesh, fibres, node, float(mesh.envelope.curvatures[node, -2 if node else 1]))
    if bar >= 0.99 * fibres.laws.rupture_strain:
        return "bar_rupture"
    return "crushing" if face >= 0.99 * min(PEAK_STRAIN, fibres.laws.crushing_strain) else "instability"


def _peak(mesh: Mesh, fibres: FibreSection, state: WallState) -> Peak:
    middle, moments = mesh.middle, state.levels * mesh.envelope.capacity
    curvatures = mesh.envelope.at(state.levels)[0]
    face, bar = _strains(mesh, fibres, middle, float(curvatures[middle]))
    node = int(curvatures.argmax())
    most = float(curvatures[node])
    return Peak(
        pressure=float(state.pressure),
        deflection=float(mesh.deflection @ state.curvatures),
        moment=float(moments[middle]),
        base_moment=-float(moments[0]) if mesh.member.base_stiffness else 0.0,
        curvature=float(curvatures[middle]),
        masonry_strain=face,
        bar_strain=bar,
        at_cracking=most > 0 and fibres.leans_on_tension(_strains(mesh, fibres, node, most)[0], most),
    )


def _softening(mesh: Mesh, last: WallState, node: int, length: float) -> list[WallState]:
    """Past its greatest moment a section softens over a `length` of wall, and the rest unloads. It adds no strength."""
    envelope, moments, curvatures = mesh.envelope, mesh.bending.moment[node], mesh.bending.curvature[node]
    top = int(moments.argmax())
    system = np.eye(len(last.levels)) - mesh.by_curvature * envelope.initial
    held, system[:, node] = system[:, node].copy(), -mesh.by_pressure
    falls = (moments[top + 1 :] - moments[top]) / moments[top]
    kinks = (curvatures[top + 1 :] - curvatures[top] - falls * envelope.initial[node]) * length / mesh.lengths[node]
    changes = np.linalg.solve(system, np.outer(mesh.by_curvature[:, node], kinks) - np.outer(held, falls)).T
    states: list[WallState] = []
    for change, fall, kink in zip(changes, falls, kinks, strict=True):
        pressure, change[node] = last.pressure + float(change[node]), fall
        bent = last.curvatures + envelope.initial * change
        bent[node] += kink
        state, before = WallState(pressure, last.levels + change, bent), states[-1] if states else last
        if pressure > last.pressure or state.levels[0] < envelope.least[0]:
            break
        if pressure <= 0:
            return [
                *states,
                before.towards(state, before.pressure / (before.pressure - pressure))._replace(pressure=0.0),
            ]
        states.append(state)
    return states
