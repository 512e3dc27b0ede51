"""The moment and deflection of a unit length of wall, second-order effects included."""

from collections.abc import Callable

import numpy as np

from bondbeam_core import Rigidity, SectionError, Support, beam_column
from bondbeam_core.second_order import Rigidities, SecondOrderPeaks, beam_columns, p_deltas
from bondbeam_core.validation import are_finite, are_positive, require_positive
from bondbeam_rules.solvers.guards import column_solver, unsupported
from bondbeam_rules.solvers.interface import Answers, Arguments, Kind, Message, Refusal, Sheet, Solutions, number

_MOMENT, _RIGIDITY = "kN*m/m", "kN*m^2/m"
_BOWING = Kind("record", name="bowing", parts={"M": _MOMENT, "deflection": "mm"})
_SUPPORTS = {each.name.lower(): each for each in Support}
_NOT_SOLVED = "The wall cannot be solved"


def _rigidities(arguments: Arguments) -> Rigidities:
    return Rigidities(arguments["stiffness"], arguments["cracking"], arguments["cracked"])


def _rigidity(arguments: Arguments, call: int) -> Rigidity:
    return Rigidity(*[column.item(call) for column in _rigidities(arguments)])


def _p_delta(arguments: Arguments) -> Answers:
    primary, axial = arguments["primary"], arguments["axial"]
    found = p_deltas(primary, axial, arguments["height"], _rigidities(arguments))

    def sheets(call: int) -> list[Sheet]:
        rigidity, moment, deflection = _rigidity(arguments, call), found.moment.item(call), found.deflection.item(call)
        if rigidity.uncracked == rigidity.cracked or not found.is_cracked[call]:
            parts = [("all", moment, rigidity.uncracked)]
        else:
            below = max(rigidity.cracking_moment, 0.0)
            parts = [("up to cracking", below, rigidity.uncracked), ("beyond", moment - below, rigidity.cracked)]
        total = sum(part / stiffness for _, part, stiffness in parts) or 1.0
        rows = [(label, (part, ei, deflection * part / ei / total)) for label, part, ei in parts]
        text = "Each part of the moment deflects the wall by 5 M h^2 / (48 EI), and {} + {} * {} = {}"
        first_order, load = abs(primary.item(call)), max(axial.item(call), 0.0)
        sums = (first_order, _MOMENT), (load, "kN/m"), (deflection, "mm"), (moment, _MOMENT)
        return [Sheet(Message(text, sums), {"moment": _MOMENT, "EI": _RIGIDITY, "deflection": "mm"}, rows)]

    return _answers(arguments, found, sheets)


def _beam_column(arguments: Arguments) -> Answers:
    count = len(arguments["support"])
    loading = [arguments[name] for name in ("height", "axial", "pressure", "top_moment")]
    found = SecondOrderPeaks(*[np.zeros(count, kind) for kind in (float, float, bool, bool, float)])
    known = np.zeros(count, np.bool_)
    for name, support in _SUPPORTS.items():
        if (calls := arguments["support"] == name).any():
            known |= calls
            height, axial, pressure, top_moment = (column[calls] for column in loading)
            rigidities = Rigidities(*[column[calls] for column in _rigidities(arguments)])
            own = beam_columns(support, height, axial, pressure, top_moment, rigidities)
            for column, part in zip(found, own, strict=True):
                column[calls] = part

    def sheets(call: int) -> list[Sheet]:
        support, rigidity = _SUPPORTS[arguments["support"][call]], _rigidity(arguments, call)
        height, _, pressure, top_moment = (column.item(call) for column in loading)
        first = beam_column(support, height, 0.0, pressure, top_moment, rigidity).moment
        stiffness = rigidity.cracked if found.is_cracked[call] else rigidity.uncracked
        row = stiffness, found.limit.item(call), first, found.moment.item(call)
        columns = {"EI": _RIGIDITY, "buckling load": "kN/m", "first-order moment": _MOMENT, "moment": _MOMENT}
        text = "The greatest moment in the exact solution of M'' + (P / EI) M = -w, with the worse sign of the top's"
        return [Sheet(Message(text), columns, [("wall", row)])]

    values, refusals = _answers(arguments, found, sheets)
    unknown = unsupported(_NOT_SOLVED, f"a support is one of {', '.join(_SUPPORTS)}")
    return Answers(values, {**refusals, **dict.fromkeys(np.flatnonzero(~known).tolist(), unknown)})


def _answers(arguments: Arguments, found: SecondOrderPeaks, sheets: Callable[[int], list[Sheet]]) -> Answers:
    """Fails each wall that is unstable. One whose height or rigidity cannot exist is unsupported instead."""
    refusals = {}
    text = "The wall is unstable: its axial load of {} is at or above the {} that it can carry as it bows."
    for call in np.flatnonzero(found.unstable).tolist():
        loads = (arguments["axial"].item(call), "kN/m"), (found.limit.item(call), "kN/m")
        refusals[call] = Refusal("fail", Message(text, loads))
    positive = are_positive(np.array([arguments[name] for name in ("height", "stiffness", "cracked")])).all(axis=0)
    for call in np.flatnonzero(~(positive & are_finite(arguments["cracking"]))).tolist():
        try:
            _rigidity(arguments, call)
            require_positive("height", arguments["height"].item(call))
        except SectionError as error:
            refusals[call] = unsupported(_NOT_SOLVED, error)
    return Answers(Solutions({"M": found.moment, "deflection": found.deflection}, sheets), refusals)


_WALL = {
    "axial": number("kN/m"),
    "height": number("mm"),
    "stiffness": number(_RIGIDITY),
    "cracking": number(_MOMENT),
    "cracked": number(_RIGIDITY),
}
_LOADING = {"support": Kind("text"), "pressure": number("kPa"), "top_moment": number(_MOMENT)}

SOLVERS = {
    "p_delta": column_solver(_p_delta, {"primary": number(_MOMENT)} | _WALL, _BOWING, _NOT_SOLVED),
    "beam_column": column_solver(_beam_column, _LOADING | _WALL, _BOWING, _NOT_SOLVED),
}
