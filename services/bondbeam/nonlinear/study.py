"""Runs a study's walls, on several cores. The standards check several walls together, under all their loads."""

import multiprocessing
import os
import signal
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from functools import cache, partial
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from bondbeam.importers.outcome import Progress
from bondbeam.nonlinear import thesis_regressions
from bondbeam.nonlinear.allowed_pressure import AllowedPressure, PushedCase, allowed_pressures
from bondbeam.nonlinear.code_comparison import COMPARED_STEPS, QUANTITIES
from bondbeam.nonlinear.fibre_strip import GapError, Strip, strip_of
from bondbeam.nonlinear.models import PushoverStatus
from bondbeam.nonlinear.standards import LABELS, Standards, StandardValues, WallLocation, needs
from bondbeam.nonlinear.study_file import Load, Plan, SweptWall
from bondbeam.nonlinear.thesis_regressions import RegressionVariables
from bondbeam_core.fibre import Member, Response, member_stiffness, primary_moment
from bondbeam_rules.engine.batches import StepValue
from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.actions import OutOfPlaneCase
from bondbeam_rules.facts.wall import Wall

_MOST_LOADS = 50  # of one wall in one task
_LOADS_A_TASK = 60
_WORTH_A_PROCESS = 100  # walls; starting one takes about as long as pushing so many


class Outcome(NamedTuple):
    """The result of one wall under one load."""

    sweep: str
    varied: Mapping[str, str]
    status: PushoverStatus
    reason: str = ""
    end: str = ""
    at_cracking: bool = False
    variables: RegressionVariables | None = None
    values: Mapping[str, float] = {}
    """The values in newtons and millimetres, by the names of a pushover's steps. An unknown one is left out."""
    assumptions: tuple[str, ...] = ()
    allowed: Mapping[str, float] = {}
    """The greatest pressure that each standard's flexure check allows, in MPa, by its id. What is unknown is absent."""

    def above_peak(self, standard: str) -> bool:
        """Tells whether the standard allows more pressure than the model carries."""
        return self.allowed.get(standard, 0.0) > self.values.get("peak_pressure", 0.0)


def run_study(
    plan: Plan, packs: Sequence[Path] = (), jobs: int | None = None, progress: Progress | None = None
) -> list[Outcome]:
    """Gives an outcome for each wall, in the plan's order. By default there is one of the `jobs` for each core."""
    total = sum(len(group.loads) for group in plan.groups)
    workers = jobs or min(_cores(), total // _WORTH_A_PROCESS)
    tasks = list(_tasks(plan, min(_LOADS_A_TASK, total / max(workers, 1))))
    work, found = partial(_outcomes, plan.codes, tuple(packs)), list[Outcome]()
    with _pool(min(workers, len(tasks))) as pool:
        for outcomes in chain.from_iterable(pool.map(work, tasks) if pool else map(work, tasks)):
            found += outcomes
            if progress:
                progress(len(found), total)
    return found


def _tasks(plan: Plan, loads: float) -> Iterator[list[SweptWall]]:
    """Shares the walls among tasks of about so many loads. A wall that has very many is split."""
    task: list[SweptWall] = []
    for group in plan.groups:
        for at in range(0, len(group.loads), _MOST_LOADS):
            part = slice(at, at + _MOST_LOADS)
            task.append(group._replace(loads=group.loads[part], varied=group.varied[part]))
            if sum(len(each.loads) for each in task) >= loads:
                yield task
                task = []
    if task:
        yield task


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _pool(workers: int) -> Iterator[ProcessPoolExecutor | None]:
    """Starts the workers. Only the parent answers an interrupt, and it then drops the tasks that have not begun."""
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


class _PushedWall(NamedTuple):
    """A wall's strip, and its case, model and response under each of its loads."""

    group: SweptWall
    strip: Strip
    runs: list[tuple[OutOfPlaneCase, Member, Response]]

    @property
    def wall(self) -> Wall:
        return self.group.wall.model_copy(update={"role": "loadbearing"})

    @property
    def cases(self) -> list[PushedCase]:
        return [PushedCase(case, member, run.peak.pressure if run.peak else None) for case, member, run in self.runs]

    @property
    def peaks(self) -> list[OutOfPlaneCase]:
        """Gives each case that has a peak, with that for its pressure."""
        return [case.model_copy(update={"pressure": run.peak.pressure}) for case, _, run in self.runs if run.peak]


def _outcomes(codes: tuple[str, ...], packs: tuple[Path, ...], groups: Sequence[SweptWall]) -> list[list[Outcome]]:
    """Gives the outcomes of each wall of a task. The standards check all of them together."""
    standards, found, pushed = _standards(codes, packs), dict[int, list[Outcome]](), dict[int, _PushedWall]()
    for index, group in enumerate(groups):
        try:
            strip = strip_of(group.wall, WallLocation(group.path), standards)
        except GapError as gap:
            found[index] = [Outcome(group.sweep, each, gap.status, gap.reason) for each in group.varied]
        else:
            cases = (case_of(str(number), load, strip.height) for number, load in enumerate(group.loads))
            pushed[index] = _PushedWall(group, strip, [(case, *strip.pushed(case)) for case in cases])
    limits = allowed_pressures(standards, [(each.wall, each.cases) for each in pushed.values()])
    peaked = {index: (each.wall, peaks) for index, each in pushed.items() if (peaks := each.peaks)}
    values = {
        standard: dict(zip(peaked, standards.values(standard, list(peaked.values()), names), strict=True))
        for standard, names in COMPARED_STEPS.items()
    }
    for (index, each), allowed in zip(pushed.items(), limits, strict=True):
        at_peak = {standard: values[standard][index] for standard in values if index in peaked}
        found[index] = _compared(each, at_peak, allowed)
    return [found[index] for index in range(len(groups))]


def _compared(
    pushed: _PushedWall,
    at_peak: Mapping[str, StandardValues[StepValue]],
    limits: Sequence[Mapping[str, AllowedPressure]],
) -> list[Outcome]:
    """Sets each standard's values beside the model's, under each of a wall's loads."""
    group, strip, runs = pushed
    place = WallLocation(group.path)

    def outcome(varied: Mapping[str, str], case: str, member: Member, response: Response) -> Outcome:
        if response.end == "not_converged":
            return Outcome(group.sweep, varied, "not_converged", f"The run did not converge: {response.reason}.")
        allowed = {each: most.pressure for each, most in limits[int(case)].items() if most.pressure is not None}
        found = Outcome(
            group.sweep, varied, "analysed", end=response.end, assumptions=strip.assumptions, allowed=allowed
        )
        if not (peak := response.peak):
            return found._replace(reason="The wall fails under its vertical loads alone.")
        values = {name: each.value(at_peak[each.standard], case) for name, each in QUANTITIES.items()}
        steps = (at_peak[each.standard].step(name, case) for each in QUANTITIES.values() for name, _ in each.factors)
        absent = dict.fromkeys(place.of(path) for step in steps if step for path in needs(step))
        remarks = [*strip.warnings, *[f"A standard's stiffness needs {', '.join(absent)}."] * bool(absent)]
        known = _values(member, response) | {name: value for name, value in values.items() if value is not None}
        return found._replace(
            reason=" ".join(remarks),
            at_cracking=peak.at_cracking,
            variables=RegressionVariables.of(member),
            values=known | _ratios(member, known),
        )

    return [outcome(varied, run[0].name, *run[1:]) for varied, run in zip(group.varied, runs, strict=True)]


def case_of(name: str, load: Load, height: float) -> OutOfPlaneCase:
    weight = load.self_weight * height / 2
    return OutOfPlaneCase.model_construct(
        name=name, P_top=load.P_top, P_top_dead=load.P_top, e_top=load.e_top, P_self=weight
    )


def _values(member: Member, response: Response) -> dict[str, float]:
    peak, variables = response.peak, RegressionVariables.of(member)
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
    """Gives the ratios that a pushover's steps have. With a base spring the magnifiers are unlike, and have none."""
    found = {}
    for label in LABELS.values():
        if "EI_member" in values and f"EI_{label}" in values:
            found[f"EI_member_over_{label}"] = values["EI_member"] / values[f"EI_{label}"]
        if "magnifier" in values and f"magnifier_{label}" in values and not member.base_stiffness:
            found[f"magnifier_{label}_over_model"] = values[f"magnifier_{label}"] / values["magnifier"]
    return found
