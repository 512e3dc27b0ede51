"""Runs a study's walls, on several cores. Each standard checks a wall once, for all its loads together."""

import multiprocessing
import os
import signal
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from bondbeam.importers.outcome import Progress
from bondbeam.nonlinear import thesis_regressions
from bondbeam.nonlinear.allowed_pressure import Pushed, allowed_pressures
from bondbeam.nonlinear.code_comparison import QUANTITIES
from bondbeam.nonlinear.fibre_strip import GapError, strip_of
from bondbeam.nonlinear.models import PushoverStatus
from bondbeam.nonlinear.standards import LABELS, S304, TMS, Place, Standards, needs
from bondbeam.nonlinear.study_file import Group, Load, Plan
from bondbeam.nonlinear.thesis_regressions import Variables
from bondbeam_core.fibre import Member, Response, member_stiffness, primary_moment
from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.actions import OutOfPlaneCase

_MOST_LOADS = 50  # in one task
_WORTH_A_PROCESS = 100  # walls; starting one takes about as long as pushing so many


class Outcome(NamedTuple):
    """One wall under one load."""

    sweep: str
    varied: Mapping[str, str]
    status: PushoverStatus
    reason: str = ""
    end: str = ""
    at_cracking: bool = False
    variables: Variables | None = None
    values: Mapping[str, float] = {}
    """In newtons and millimetres, by the names of a pushover's steps. What is unknown is absent."""
    assumptions: tuple[str, ...] = ()
    allowed: Mapping[str, float] = {}
    """The greatest pressure that each standard's flexure check allows, in MPa, by its id. What is unknown is absent."""

    def above_peak(self, standard: str) -> bool:
        """Whether the standard allows more pressure than the model carries."""
        return self.allowed.get(standard, 0.0) > self.values.get("peak_pressure", 0.0)


def run_study(
    plan: Plan, packs: Sequence[Path] = (), jobs: int | None = None, progress: Progress | None = None
) -> list[Outcome]:
    """In the plan's order, whatever the number of `jobs`. By default there is one for each core."""
    tasks = [
        group._replace(loads=group.loads[at : at + _MOST_LOADS], varied=group.varied[at : at + _MOST_LOADS])
        for group in plan.groups
        for at in range(0, len(group.loads), _MOST_LOADS)
    ]
    total = sum(len(task.loads) for task in tasks)
    workers = min(jobs or min(_cores(), total // _WORTH_A_PROCESS), len(tasks))
    work, found = partial(_outcomes, plan.codes, tuple(packs)), list[Outcome]()
    with _pool(workers) as pool:
        for outcomes in pool.map(work, tasks) if pool else map(work, tasks):
            found += outcomes
            if progress:
                progress(len(found), total)
    return found


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _pool(workers: int) -> Iterator[ProcessPoolExecutor | None]:
    """Only the parent answers an interrupt, and it then drops the tasks that have not begun."""
    if workers <= 1:
        yield None
        return
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(workers, context, signal.signal, (signal.SIGINT, signal.SIG_IGN))
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


@cache
def _standards(codes: tuple[str, ...], packs: tuple[Path, ...]) -> Standards:
    return Standards(codes, Library(packs), "si")


def _outcomes(codes: tuple[str, ...], packs: tuple[Path, ...], group: Group) -> list[Outcome]:
    standards, place = _standards(codes, packs), Place(group.path)
    try:
        strip = strip_of(group.wall, place, standards)
    except GapError as gap:
        return [Outcome(group.sweep, each, gap.status, gap.reason) for each in group.varied]
    cases = [case_of(str(index), load, strip.height) for index, load in enumerate(group.loads)]
    runs = [strip.pushed(case) for case in cases]
    peaks = [
        case.model_copy(update={"pressure": response.peak.pressure})
        for case, (_, response) in zip(cases, runs, strict=True)
        if response.peak
    ]
    wall = group.wall.model_copy(update={"role": "loadbearing"})
    traces = {each: standards.trace(each, wall, peaks) for each in (S304, TMS) if peaks}
    pushed = [
        Pushed(case, member, response.peak.pressure if response.peak else None)
        for case, (member, response) in zip(cases, runs, strict=True)
    ]
    limits = {each: allowed_pressures(standards, each, wall, pushed) for each in (S304, TMS)}

    def outcome(varied: Mapping[str, str], case: str, member: Member, response: Response) -> Outcome:
        if response.end == "not_converged":
            return Outcome(group.sweep, varied, "not_converged", f"The run did not converge: {response.reason}.")
        allowed = {each: most for each in limits if (most := limits[each][int(case)].pressure) is not None}
        found = Outcome(
            group.sweep, varied, "analysed", end=response.end, assumptions=strip.assumptions, allowed=allowed
        )
        if not (peak := response.peak):
            return found._replace(reason="The wall fails under its vertical loads alone.")
        values = {name: each.value(traces[each.standard], case) for name, each in QUANTITIES.items()}
        steps = (traces[each.standard].step(name, case) for each in QUANTITIES.values() for name, _ in each.factors)
        absent = dict.fromkeys(place.of(path) for step in steps if step for path in needs(step))
        remarks = [*strip.warnings, *[f"A standard's stiffness needs {', '.join(absent)}."] * bool(absent)]
        known = _values(member, response) | {name: value for name, value in values.items() if value is not None}
        return found._replace(
            reason=" ".join(remarks),
            at_cracking=peak.at_cracking,
            variables=Variables.of(member),
            values=known | _ratios(member, known),
        )

    return [outcome(varied, case.name, *run) for varied, case, run in zip(group.varied, cases, runs, strict=True)]


def case_of(name: str, load: Load, height: float) -> OutOfPlaneCase:
    weight = load.self_weight * height / 2
    return OutOfPlaneCase.model_construct(
        name=name, P_top=load.P_top, P_top_dead=load.P_top, e_top=load.e_top, P_self=weight
    )


def _values(member: Member, response: Response) -> dict[str, float]:
    peak, variables = response.peak, Variables.of(member)
    assert peak
    primary, rigidity = primary_moment(member, peak), member_stiffness(member, peak)
    fitted = () if any(thesis_regressions.beyond_fit(member)) else ("MLR1", "MLR2")
    return {
        "P_top": member.top_load,
        "peak_pressure": peak.pressure,
        "delta": peak.deflection,
        "eps_m": peak.masonry_strain,
        "eps_s": peak.bar_strain,
        "M_1": primary,
        "M_t": peak.moment,
        "M1_over_Mt": primary / peak.moment,
        "EI_peak": peak.moment / peak.curvature,
        **{f"EI_{each}": variables.stiffness(each) for each in fitted},
        **({"EI_member": rigidity} if rigidity else {}),
        **({"magnifier": peak.moment / primary} if primary > 0 else {}),
    }


def _ratios(member: Member, values: Mapping[str, float]) -> dict[str, float]:
    """Those of a pushover's steps. A base spring makes the magnifiers unlike, so they then have none."""
    found = {}
    for label in LABELS.values():
        if "EI_member" in values and f"EI_{label}" in values:
            found[f"EI_member_over_{label}"] = values["EI_member"] / values[f"EI_{label}"]
        if "magnifier" in values and f"magnifier_{label}" in values and not member.base_stiffness:
            found[f"magnifier_{label}_over_model"] = values[f"magnifier_{label}"] / values["magnifier"]
    return found
