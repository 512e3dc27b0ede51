"""Sets each standard's stiffness, magnifier and greatest pressure beside those of the analysis."""

import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from bondbeam.nonlinear.allowed_pressure import AllowedPressure, governing
from bondbeam.nonlinear.standards import (
    LABELS,
    PRESSURE,
    S304,
    STIFFNESS,
    TITLES,
    TMS,
    Standards,
    StandardSteps,
    StandardValues,
    WallLocation,
    at_pressure,
    relocated,
    with_paths,
)
from bondbeam.nonlinear.worked_steps import PEAK, RIGIDITY, ComparedPressure, SymbolValue, WorkedSteps
from bondbeam_rules.engine.report import Step
from bondbeam_rules.facts.actions import OutOfPlaneCase
from bondbeam_rules.facts.wall import Masonry, Wall


class StandardQuantity(NamedTuple):
    """The product of some of a standard's steps."""

    standard: str
    factors: tuple[tuple[str, str], ...]
    """The name of each step, and the SI unit to show it in."""
    title: str

    def value(self, trace: StandardValues[Any], case: str) -> float | None:
        product = 1.0
        for name, _ in self.factors:
            if (number := trace.number(name, case)) is None:
                return None
            product *= number
        return product


QUANTITIES = {
    "EI_S304_nominal": StandardQuantity(S304, (("EI_eff", RIGIDITY),), "Stiffness by S304, without phi_er or creep"),
    "EI_S304": StandardQuantity(S304, (("EI_design", RIGIDITY),), "Stiffness by S304, with phi_er and creep"),
    "magnifier_S304": StandardQuantity(S304, (("magnifier", ""),), "Moment magnifier by S304"),
    "EI_TMS": StandardQuantity(TMS, (("E_m", "GPa"), ("I_eff", "mm^4/m")), "Stiffness by TMS 402"),
    "magnifier_TMS": StandardQuantity(TMS, (("magnifier", ""),), "Moment magnifier by TMS 402"),
}
COMPARED_STEPS = {
    standard: tuple(name for each in QUANTITIES.values() if each.standard == standard for name, _ in each.factors)
    for standard in (S304, TMS)
}
"""The names of the steps that those quantities take from each standard."""
_RATIOS = {"S304": "S304's", "S304_nominal": "S304's without phi_er or creep", "TMS": "TMS 402's"}
_AT_LIMIT = 0.99  # a lower utilization at the pressure allowed means that the demand jumps there, as a wall cracks
_UNUSED = "The standard works out no such value for this wall, as when it is too stocky to need one."
_REGARDLESS = {
    S304: "P_top_dead is not given. The result is the same whether none or all of P_top is dead; the steps show all.",
    TMS: "The mortar is not fully given. The result is the same for the weakest and the strongest; the steps show the "
    "strongest.",
}


def set_beside(
    working: WorkedSteps,
    standards: Standards,
    wall: Wall,
    case: OutOfPlaneCase,
    place: WallLocation,
    path: str,
    stage: ComparedPressure = PEAK,
) -> None:
    """Adds each standard's stiffness and magnifier, and their ratios to the model's. `path` is that of the case."""
    loads = at_pressure(case, f"{case.name}, {stage.case}", working.number(stage.pressure))
    traces = {each: _trace(standards, each, wall, loads) for each in (S304, TMS)}
    for label, quantity in QUANTITIES.items():
        trace, assumption = traces[quantity.standard]
        if stage is PEAK or label != "EI_S304_nominal":
            _cite(working, label, stage, trace, loads.name, assumption, lambda step: relocated(step, place, path))
    for label, words in _RATIOS.items():
        if stage is PEAK:
            working.ratio(label, words)
        if f"EI_{label}{stage.suffix}" in working.known:
            working.compare(label, words, stage)


def set_allowed(
    working: WorkedSteps,
    standards: Standards,
    wall: Wall,
    case: OutOfPlaneCase,
    place: WallLocation,
    path: str,
    allowed: Mapping[str, AllowedPressure],
) -> None:
    """Adds the pressure that each standard allows, with the steps of its flexure check at that pressure."""
    for standard, found in allowed.items():
        name, title = f"allowed_{LABELS[standard]}", f"Greatest pressure that {TITLES[standard]} allows in flexure"
        loads = at_pressure(case, f"{case.name}, at the pressure allowed", found.shown_at)
        report = standards.flexure(standard, wall, loads)
        result = governing(report)
        shared: dict[str, Any] = {"clause": result.clause, "evidence": result.evidence}
        if found.pressure is None:
            reason = with_paths(result.reason, place, path)
            working.add(name, title, "", None, "kPa", reason=reason, **shared)
        else:
            trace = StandardSteps(report.steps)
            compared = dict.fromkeys(re.findall(r"\w+", result.formula))
            direct = [step for each in compared if (step := trace.step(each, loads.name))]
            beneath = {each.id: each for step in direct for each in trace.beneath(step)}.values()
            working.cite(relocated(each, place, path) for each in beneath)
            shared["when"] = f"{result.check} gives {result.status.replace('_', ' ')}. {result.reason}"
            if found.failing and (result.utilization or 0.0) < _AT_LIMIT:
                beyond = governing(standards.flexure(standard, wall, at_pressure(case, loads.name, found.failing)))
                shared["when"] += f" Just above this pressure it fails: {beyond.reason}"
            symbols, uses = {PRESSURE: SymbolValue(found.pressure, "kPa")}, tuple(step.id for step in direct)
            working.add(name, title, PRESSURE, found.pressure, "kPa", symbols=symbols, uses=uses, **shared)
        title = f"The pressure that {TITLES[standard]} allows over the model's peak"
        working.quotient(f"{name}_over_peak", title, name, "peak_pressure")


def _cite(
    working: WorkedSteps,
    label: str,
    stage: ComparedPressure,
    trace: StandardSteps,
    case: str,
    assumed: str,
    move: Callable[[Step], Step],
) -> None:
    quantity, unit = QUANTITIES[label], RIGIDITY if label.startswith("EI") else ""
    label, title = label + stage.suffix, quantity.title + stage.words
    found = [(step, shown) for name, shown in quantity.factors if (step := trace.step(name, case))]
    if len(found) < len(quantity.factors):
        stiffness = trace.step(STIFFNESS[quantity.standard], case)  # a check stops at a stiffness that is unknown
        working.add(label, title, "", None, unit, reason=(stiffness and move(stiffness).reason) or _UNUSED)
        return
    source = working.known[stage.pressure].step
    for step, _ in found:
        beneath = {each.id: each for each in trace.beneath(step)}.values()
        working.cite(
            move(each.model_copy(update={"uses": (source,)}) if each.name == PRESSURE else each) for each in beneath
        )
    last = move(found[-1][0])
    shared = {"clause": last.clause, "reason": last.reason, "assumption": assumed, "evidence": last.evidence}
    symbols = {step.name: SymbolValue(trace.number(step.name, case), shown, step.id) for step, shown in found}
    if len(found) == 1:
        shared |= {"substituted": last.substituted, "when": last.when}
    formula = last.formula if len(found) == 1 else " * ".join(symbols)
    uses = tuple(step.id for step, _ in found)
    working.add(label, title, formula, quantity.value(trace, case), unit, symbols=symbols, uses=uses, **shared)


def _trace(standards: Standards, standard: str, wall: Wall, case: OutOfPlaneCase) -> tuple[StandardSteps, str]:
    """Gives a standard's steps and what they assume. An absent fact is passed over if its two extremes agree."""
    name, names = STIFFNESS[standard], COMPARED_STEPS[standard]
    trace = standards.steps(standard, wall, [case], names)
    if trace.step(name, case.name) is None or trace.number(name, case.name) is not None:
        return trace, ""
    low, high = (standards.steps(standard, each, [loads], names) for each, loads in _extremes(standard, wall, case))
    if (value := high.number(name, case.name)) is not None and value == low.number(name, case.name):
        return high, _REGARDLESS[standard]
    return trace, ""


def _extremes(standard: str, wall: Wall, case: OutOfPlaneCase) -> list[tuple[Wall, OutOfPlaneCase]]:
    if standard == S304:
        loads = (0.0, case.P_top) if case.P_top_dead is None else (case.P_top_dead,) * 2
        return [(wall, case.model_copy(update={"P_top_dead": each})) for each in loads]
    given = wall.masonry or Masonry()
    kinds = (
        given.model_copy(update={"mortar": given.mortar or mortar, "mortar_binder": given.mortar_binder or binder})
        for mortar, binder in (("N", "masonry_cement"), ("S", "portland_lime"))
    )
    return [(wall.model_copy(update={"masonry": each}), case) for each in kinds]
