"""Follows a wall's equilibrium by raising the moment where it is most curved. That rises even past the peak."""

from itertools import pairwise, product

import numpy as np

from bondbeam_core.fibre.bending import NotConvergedError
from bondbeam_core.fibre.member import Mesh, WallState

_LONGEST, _AFTER_JUMP, _NOISE, _SHORTEST = 0.1, 0.002, 1e-5, 1e-7  # steps of level
_GROWTH = 1.4  # of the curvature in one step, at most
_ATTEMPTS, _LEAPS = 3, (0.001, 0.002, 0.004, 0.008, 0.016, 0.032)
_MOST_STEPS = 400
_FLAT, _HALVINGS = 5e-4, 12


def follow(mesh: Mesh) -> tuple[list[WallState], int | None]:
    """Returns the states from zero pressure on, and the node that reached its greatest moment, if one did.

    There are no states if the wall cannot stand with no pressure. Raises NotConvergedError.
    """
    states, spent = _march(mesh)
    states = _sharpened(mesh, states)
    least = _NOISE / mesh.by_pressure[mesh.middle]
    first = next((index for index, each in enumerate(states) if each.pressure > least), None)
    if first is None:
        return [], spent
    if first == 0:
        return [_required(mesh.solve(states[0]._replace(pressure=0.0), None)), *states], spent
    return [_carrying(mesh, states[first - 1], states[first]), *states[first:]], spent


def first_at(mesh: Mesh, states: list[WallState], pressure: float) -> WallState | None:
    """Finds where the path first reaches a pressure, as a wall under a rising load does, or None if it never does."""
    first = next((index for index, each in enumerate(states) if each.pressure >= pressure), None)
    if first is None:
        return None
    return _carrying(mesh, states[first - 1], states[first], pressure) if first else states[0]


def _march(mesh: Mesh) -> tuple[list[WallState], int | None]:
    """Steps along the path.

    The wall starts straight at mid-height, held so by a negative pressure if the load is eccentric.
    """
    envelope, middle = mesh.envelope, mesh.middle
    held = float((envelope.straight - mesh.by_load)[middle] / mesh.by_pressure[middle])
    start = _required(mesh.solve(WallState(held, held * mesh.by_pressure + mesh.by_load, 0 * mesh.by_load), middle))
    behind = WallState(start.pressure - 1, start.levels - mesh.by_pressure, start.curvatures)
    states, stride, stood = [start], _LONGEST, False
    for _ in range(_MOST_STEPS):
        here = states[-1]
        ahead, stride = _step(mesh, behind, here, stride)
        ahead, spent = _within_strength(mesh, here, ahead)
        if stood and ahead.pressure <= 0:
            return [*states, _carrying(mesh, ahead, here)], None
        states.append(ahead)
        if spent is not None:
            return states, spent
        behind, stood = here, stood or ahead.pressure > 0
    raise NotConvergedError(f"the path had not ended after {_MOST_STEPS} steps")


def _step(mesh: Mesh, behind: WallState, here: WallState, stride: float) -> tuple[WallState, float]:
    """Returns the next state, and the stride to try after it."""
    envelope, trend = mesh.envelope, here.levels - behind.levels
    curvatures, fastest = envelope.at(here.levels)[0], np.abs(trend).max()
    rising = (trend > 1e-3 * fastest) & (here.levels > _AFTER_JUMP)
    node = int(np.where(rising, curvatures, -np.inf).argmax()) or mesh.middle
    grown = max(_GROWTH * curvatures[node], curvatures[node] + 0.05 * envelope.initial[node])
    room, left = envelope.level(node, grown) - here.levels[node] - _SHORTEST, 1 - here.levels[node]
    if room < 10 * _SHORTEST:  # the section is about to jump to its cracked branch
        room = stride = min(stride, _AFTER_JUMP)
    rise = min(room, stride, left, 1.5 * _LONGEST * trend[node] / fastest)
    for attempt in range(_ATTEMPTS if rise > _SHORTEST / 10 else 0):
        guess = behind.towards(here, 1 + rise / 3**attempt / trend[node])
        found = mesh.solve(guess, node)
        if found is not None and np.abs(found.levels - guess.levels).max() <= _LONGEST:
            return found, min(2.5 * max(rise / 3**attempt if attempt else stride, _AFTER_JUMP / 2.5), _LONGEST)
    # While a crack or a hinge is narrower than two divisions, it can hop between them. Step right over that.
    centre = min(max(int(curvatures.argmax()), 2), len(trend) - 3)
    for leap, node in product(_LEAPS, (centre, centre + 1, centre - 1)):
        levels = here.levels + leap * mesh.by_pressure / mesh.by_pressure[node]
        found = mesh.solve(here._replace(levels=levels), node)
        if found is not None and mesh.deflection @ (found.curvatures - here.curvatures) > 0:
            return found, leap
    raise NotConvergedError("no equilibrium was found beyond the last point")


def _within_strength(mesh: Mesh, here: WallState, ahead: WallState) -> tuple[WallState, int | None]:
    """Steps back to where the first section reached its greatest moment, if any has."""
    for _ in range(len(here.levels)):
        usage = np.maximum(ahead.levels, ahead.levels / mesh.envelope.least)
        node = int(usage.argmax())
        if usage[node] <= 1 + _SHORTEST:
            return ahead, node if usage[node] >= 1 - _SHORTEST else None
        share = (ahead.levels[node] / usage[node] - here.levels[node]) / (ahead.levels[node] - here.levels[node])
        ahead = _required(mesh.solve(here.towards(ahead, share), node))
    raise NotConvergedError("the section that fails first was not found")


def _between(mesh: Mesh, one: WallState, other: WallState, share: float) -> WallState | None:
    """Holds the level of the node whose curvature differs most, or failing that, of the one whose level does."""
    guess = one.towards(other, share)
    for change in (other.curvatures - one.curvatures, other.levels - one.levels):
        if found := mesh.solve(guess, int(np.abs(change[1:-1]).argmax()) + 1):
            return found
    return None


def _carrying(mesh: Mesh, below: WallState, above: WallState, pressure: float = 0.0) -> WallState:
    """Finds the state at a pressure, between two on either side of it."""
    for _ in range(_HALVINGS):
        share = (below.pressure - pressure) / (below.pressure - above.pressure)
        found = _between(mesh, below, above, share) if 0.01 < share < 0.99 else None
        if found is None:
            break
        below, above = (below, found) if found.pressure > pressure else (found, above)
    share = (below.pressure - pressure) / (below.pressure - above.pressure)
    return below.towards(above, share)._replace(pressure=pressure)


def _sharpened(mesh: Mesh, states: list[WallState]) -> list[WallState]:
    """Adds states around each peak that could be the highest, until it is flat."""
    for halving in range(_HALVINGS):
        pressures = np.array([each.pressure for each in states])
        best = pressures.max()
        padded = np.concatenate([[-np.inf], pressures, [-np.inf]])
        gaps = np.abs(np.diff(pressures, prepend=pressures[0], append=pressures[-1]))
        doubt = np.maximum(gaps[:-1], gaps[1:])
        peaks = (pressures >= padded[:-2]) & (pressures >= padded[2:]) & (pressures + doubt >= best)
        peaks &= doubt > _FLAT * abs(best)
        peaks[-1] = halving < 4 and pressures[-1] >= max(pressures[-2], 0.95 * best)  # the last step may hide one
        refined = states[:1]
        for index, (one, other) in enumerate(pairwise(states)):
            found = _between(mesh, one, other, 0.5) if peaks[index] or peaks[index + 1] else None
            refined += [found, other] if found else [other]
        if len(refined) == len(states):
            break
        states = refined
    return states


def _required(state: WallState | None) -> WallState:
    if state is None:
        raise NotConvergedError("no equilibrium was found at one end of the path")
    return state
