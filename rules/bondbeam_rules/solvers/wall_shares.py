"""What one wall takes, in one storey, from a building's responses in the two directions."""

from collections.abc import Mapping, Sequence
from itertools import permutations, product

import numpy as np

from bondbeam_core.lateral import ModelError, Response
from bondbeam_core.section import Floats
from bondbeam_rules.solvers.distinct import Indices, group_by
from bondbeam_rules.solvers.guards import column_solver, unsupported
from bondbeam_rules.solvers.interface import Answers, Arguments, Kind, Message, Sheet, Solution, Solutions, many, number
from bondbeam_rules.solvers.responses import RESPONSE
from bondbeam_rules.solvers.structures import METRES, NO_FLOOR, NOT_A_PAIR, NOT_ANALYSED, TEXT, Building, pair

_ACTIONS = {"V": "kN", "M": "kN*m", "M_base": "kN*m", "force": "kN", "top": "mm"}
_SHARE = _ACTIONS | {"M_peak": "kN*m", "V_at_peak": "kN", "M_base_at_peak": "kN*m"}
_TIE = 1e-9
_CALLS_AT_ONCE = 2048
_TITLE = Message(
    "In each loading: the storey's shear and moment, the base moment, the floor's force, the top's displacement"
)


def _wall_share(arguments: Arguments) -> Answers:
    responses, orthogonal = arguments["responses"], arguments["orthogonal"]
    count = len(responses)
    walls, storeys, tops = places = np.zeros((3, count), np.intp)
    factors = np.array([each if len(each) == 2 else (np.nan, np.nan) for each in arguments["factors"]], np.float64).T
    shares = np.zeros((len(_SHARE), count))
    causes: dict[int, str] = {}

    def loadings(calls: Indices) -> dict[str, Floats]:
        first = calls.item(0)
        return _loadings(responses[first], factors[:, calls], orthogonal.item(first), places[:, calls])

    numbers: dict[tuple[int, ...], int] = {}
    same = np.array([numbers.setdefault(tuple(map(id, each)), len(numbers)) for each in responses], np.int64)
    for calls in group_by(same, orthogonal).members():
        try:
            building = _building(responses[calls[0]])
        except ModelError as error:
            causes |= dict.fromkeys(calls.tolist(), str(error))
            continue
        walls[calls] = [building.ids.get(name, -1) for name in arguments["name"][calls]]
        storeys[calls] = building.floors_at(arguments["level"][calls])
        causes |= dict.fromkeys(calls[storeys[calls] < 0].tolist(), NO_FLOOR)
        causes |= dict.fromkeys(calls[walls[calls] < 0].tolist(), "the wall is not one of its shear walls")
        placed = calls[(walls[calls] >= 0) & (storeys[calls] >= 0)]
        tops[placed] = building.structure.levels[walls[placed]] - 1
        for start in range(0, len(placed), _CALLS_AT_ONCE):
            chunk = placed[start : start + _CALLS_AT_ONCE]
            shares[:, chunk] = _governing(np.abs(list(loadings(chunk).values())))
    for call in np.flatnonzero(np.isnan(factors[0])).tolist():
        if len(arguments["factors"][call]) != 2:
            causes.setdefault(call, NOT_A_PAIR)

    def sheets(call: int) -> list[Sheet]:
        found = loadings(np.array([call]))
        return [Sheet(_TITLE, _ACTIONS, [(label, actions.ravel().tolist()) for label, actions in found.items()])]

    refusals = {call: unsupported(NOT_ANALYSED, cause) for call, cause in causes.items()}
    return Answers(Solutions(dict(zip(_SHARE, shares, strict=True)), sheets), refusals)


def _building(responses: Sequence[Solution]) -> Building:
    one: Building
    one, other = (response.payload.building for response in pair(responses))
    if one.ids != other.ids or one.structure.reaches.shape != other.structure.reaches.shape:
        raise ModelError("the two responses are not of the same walls and floors")
    return one


def _loadings(responses: Sequence[Solution], factors: Floats, orthogonal: float, places: Indices) -> dict[str, Floats]:
    """Returns the signed actions[action, call] under each loading, by its name.

    If `orthogonal` is not zero, a loading is one direction's, plus or minus that share of the other direction's.
    """
    by_direction: list[Mapping[str, Floats]] = [
        {label: factor * _actions(each, *places) for label, each in response.payload.responses.items()}
        for response, factor in zip(responses, factors, strict=True)
    ]
    if not orthogonal:
        return {**by_direction[0], **by_direction[1]}
    return {
        f"{label} {sign} {orthogonal:g} ({other})": own + (1 if sign == "+" else -1) * orthogonal * across
        for main, minor in permutations(by_direction)
        for (label, own), (other, across), sign in product(main.items(), minor.items(), "+-")
    }


def _actions(response: Response, wall: Indices, storey: Indices, top: Indices) -> Floats:
    return np.array(
        [
            response.shear[wall, storey],
            response.moment[wall, storey],
            response.moment[wall, 0],
            response.force[wall, storey],
            response.displacement[wall, top],
        ]
    )


def _governing(sizes: Floats) -> Floats:
    """Picks the parts of a share, as [part, call], from sizes[loading, action, call].

    The loading with the most shear gives the moments that go with it, and the loading with the most moment gives its
    shear. Of loadings that tie on one of the two, the one with the most of the other governs.
    """
    most, calls = sizes.max(axis=0), np.arange(sizes.shape[2])

    def governed_by(action: int, other: int) -> Floats:
        tied = sizes[:, action] >= most[action] * (1 - _TIE)
        return sizes[np.where(tied, sizes[:, other], -1.0).argmax(axis=0), :, calls].T

    with_shear, with_moment = governed_by(0, 1), governed_by(1, 0)
    shares = np.concatenate([with_shear[:3], most[3:], with_moment[[1, 0, 2]]])
    return np.where(np.isfinite(most).all(axis=0), shares, np.nan)


SOLVERS = {
    "wall_share": column_solver(
        _wall_share,
        {"responses": many(RESPONSE), "factors": many(number()), "name": TEXT, "level": METRES, "orthogonal": number()},
        Kind("record", name="share", parts=_SHARE),
        NOT_ANALYSED,
    ),
}
