"""The moment and deflection of a unit length of wall, second-order effects included."""

from collections.abc import Callable
from typing import Any

from bondbeam_core import InstabilityError, Rigidity, SectionError, Support, beam_column, p_delta
from bondbeam_core.second_order import Bowing
from bondbeam_rules.solvers.interface import Kind, Message, Refusal, Sheet, Solution, Solver, number, one_by_one

_MOMENT, _RIGIDITY = "kN*m/m", "kN*m^2/m"
_BOWING = Kind("record", name="bowing", parts={"M": _MOMENT, "deflection": "mm"})
_SUPPORTS = {each.name.lower(): each for each in Support}


def _p_delta(primary: float, axial: float, height: float, rigidity: Rigidity) -> Solution:
    found = p_delta(primary, axial, height, rigidity)

    def sheets() -> list[Sheet]:
        linear = rigidity.uncracked == rigidity.cracked or not found.is_cracked
        below = found.moment if linear else max(rigidity.cracking_moment, 0.0)
        parts = [("up to cracking", below, rigidity.uncracked), ("beyond", found.moment - below, rigidity.cracked)]
        parts = [("all", *parts[0][1:])] if linear else parts
        total = sum(moment / stiffness for _, moment, stiffness in parts) or 1.0
        rows = [(label, (moment, ei, found.deflection * moment / ei / total)) for label, moment, ei in parts]
        text = "Each part of the moment deflects the wall by 5 M h^2 / (48 EI), and {} + {} * {} = {}"
        sums = (abs(primary), _MOMENT), (max(axial, 0.0), "kN/m"), (found.deflection, "mm"), (found.moment, _MOMENT)
        return [Sheet(Message(text, sums), {"moment": _MOMENT, "EI": _RIGIDITY, "deflection": "mm"}, rows)]

    return _solution(found, sheets)


def _beam_column(support: str, rigidity: Rigidity, **loading: float) -> Solution:
    if support not in _SUPPORTS:
        raise SectionError(f"a support is one of {', '.join(_SUPPORTS)}")
    found = beam_column(_SUPPORTS[support], rigidity=rigidity, **loading)

    def sheets() -> list[Sheet]:
        first = beam_column(_SUPPORTS[support], rigidity=rigidity, **loading | {"axial": 0.0}).moment
        stiffness = rigidity.cracked if found.is_cracked else rigidity.uncracked
        critical = _SUPPORTS[support].value * stiffness / loading["height"] ** 2
        columns = {"EI": _RIGIDITY, "buckling load": "kN/m", "first-order moment": _MOMENT, "moment": _MOMENT}
        text = "The greatest moment in the exact solution of M'' + (P / EI) M = -w, with the worse sign of the top's"
        return [Sheet(Message(text), columns, [("wall", (stiffness, critical, first, found.moment))])]

    return _solution(found, sheets)


def _solution(found: Bowing, sheets: Callable[[], list[Sheet]]) -> Solution:
    return Solution({"M": found.moment, "deflection": found.deflection}, sheets)


def _solver(function: Callable[..., Solution], **parameters: Kind) -> Solver:
    def run(stiffness: float, cracking: float, cracked: float, **rest: Any) -> Solution | Refusal:
        try:
            return function(rigidity=Rigidity(stiffness, cracking, cracked), **rest)
        except InstabilityError as error:
            text = "The wall is unstable: its axial load of {} is at or above the {} that it can carry as it bows."
            return Refusal("fail", Message(text, ((rest["axial"], "kN/m"), (error.limit, "kN/m"))))

    common = {"axial": number("kN/m"), "height": number("mm"), "stiffness": number(_RIGIDITY)}
    common |= {"cracking": number(_MOMENT), "cracked": number(_RIGIDITY)}
    return Solver(parameters | common, _BOWING, one_by_one(run, SectionError, "The wall cannot be solved"))


SOLVERS = {
    "p_delta": _solver(_p_delta, primary=number(_MOMENT)),
    "beam_column": _solver(_beam_column, support=Kind("text"), pressure=number("kPa"), top_moment=number(_MOMENT)),
}
