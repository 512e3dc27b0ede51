"""Prints the figures of docs/nonlinear.md that come from a seeded sample of the thesis's fully grouted walls."""

import random
from collections.abc import Iterator, Sequence
from statistics import fmean
from typing import NamedTuple

from scipy.optimize import brentq

import bondbeam
from bondbeam.nonlinear.code_comparison import QUANTITIES
from bondbeam.nonlinear.fibre_strip import strip_of
from bondbeam.nonlinear.standards import LABELS, TITLES, Standards, WallLocation, at_pressure
from bondbeam.nonlinear.study import Outcome, case_of, run_study
from bondbeam.nonlinear.study_file import Plan, read_study
from bondbeam_core.fibre import Member, Peak, primary_moment, push
from bondbeam_rules.facts.actions import OutOfPlaneCase
from bondbeam_rules.facts.document import read_document
from bondbeam_rules.facts.wall import Wall
from thesis.sweep import FULL, STUDY

SEED, WALLS = 1, 405


class SampledWall(NamedTuple):
    wall: Wall
    case: OutOfPlaneCase
    member: Member
    outcome: Outcome

    def state(self, pressure: float) -> Peak | None:
        return push(self.member, pressure=pressure).at_pressure


def sampled(plan: Plan, method: str) -> Plan:
    """Draws the sample, which has the same walls for each second-order method."""
    groups = [each for each in plan.groups if each.sweep == FULL]
    every = [(index, at) for index, each in enumerate(groups) for at in range(len(each.loads))]
    chosen = sorted(random.Random(SEED).sample(every, WALLS))
    kept = (
        each._replace(
            wall=each.wall.model_copy(update={"second_order": method}),
            loads=tuple(each.loads[at] for group, at in chosen if group == index),
            varied=tuple(each.varied[at] for group, at in chosen if group == index),
        )
        for index, each in enumerate(groups)
    )
    return plan._replace(groups=tuple(each for each in kept if each.loads))


def analysed(plan: Plan, standards: Standards) -> Iterator[SampledWall]:
    outcomes = iter(run_study(plan, jobs=1))
    for group in plan.groups:
        strip = strip_of(group.wall, WallLocation(group.path), standards)
        for load in group.loads:
            case = case_of("push", load, strip.height)
            yield SampledWall(group.wall, case, strip.pushed(case)[0], next(outcomes))


def readings(outcomes: Sequence[Outcome]) -> Iterator[str]:
    """Counts how often each measure says that a standard is too stiff, and how often its magnifier says otherwise."""
    for label in LABELS.values():
        for measure in ("EI_peak", "EI_member"):
            stiffer = [each.values for each in outcomes if each.values[measure] < each.values[f"EI_{label}"]]
            greater = sum(each.get(f"magnifier_{label}_over_model", 2) > 1 for each in stiffer)  # or it buckles
            yield f"{label} is stiffer than {measure} in {len(stiffer)}; its magnifier is the greater in {greater}"
    cracked = [each.values for each in outcomes if not each.at_cracking]
    for name in ("EI_S304", "EI_S304_nominal", "EI_TMS", "EI_MLR1", "EI_MLR2"):
        section, member = (fmean(each[key] / each[name] for each in cracked) for key in ("EI_peak", "EI_member"))
        yield f"Over {name}, for {len(cracked)} that peak after cracking: section {section:.2f}, member {member:.2f}"


def allowances(outcomes: Sequence[Outcome], method: str) -> Iterator[str]:
    for standard, title in TITLES.items():
        most = max(each.allowed[standard] / each.values["peak_pressure"] for each in outcomes)
        above = [each.variables.slenderness for each in outcomes if each.variables and each.above_peak(standard)]
        counts = {ratio: above.count(ratio) for ratio in sorted(set(above))}
        yield f"{title}, {method}: allows at most {most:.2f} of the peak; over it in {len(above)}, by h / t {counts}"


def magnifiers(walls: Sequence[SampledWall], standards: Standards) -> Iterator[str]:
    """Compares the magnifiers at the peak, and at the greatest pressure that a design by each standard could have."""
    for standard, label in LABELS.items():
        key = f"magnifier_{label}_over_model"
        ratios = {"the peak": [each.outcome.values[key] for each in walls if key in each.outcome.values], "allowed": []}
        allowed = [(each, each.outcome.allowed[standard]) for each in walls]
        reached = [(each, most, state) for each, most in allowed if most and (state := each.state(most))]
        loaded = [(each.wall, [at_pressure(each.case, "push", most)]) for each, most, _ in reached]
        for (each, _, state), values in zip(reached, standards.values(standard, loaded, ("magnifier",)), strict=True):
            theirs = QUANTITIES[f"magnifier_{label}"].value(values, "push")
            assert theirs
            ratios["allowed"].append(theirs * primary_moment(each.member, state) / state.moment)
        for where, found in ratios.items():
            below = sum(each < 1 for each in found)
            yield f"{label}'s magnifier at {where}: below ours in {below} of {len(found)}, least {min(found):.3f}"


def _at_first_yield(wall: SampledWall) -> float:
    """Gives the stiffness of the section at mid-height as its bars yield, or at the peak if that comes first."""
    values, strain = wall.outcome.values, wall.member.laws.yield_strain
    if values["eps_s"] <= strain:
        return values["EI_peak"]

    def beyond(pressure: float) -> float:
        state = wall.state(pressure)
        return (state.bar_strain if state else values["eps_s"]) - strain

    peak = values["peak_pressure"]
    state = wall.state(brentq(beyond, 0.0, peak, xtol=1e-4 * peak) - 2e-4 * peak)
    assert state
    return state.moment / state.curvature


def first_yield(walls: Sequence[SampledWall]) -> Iterator[str]:
    cracked = [each for each in walls if not each.outcome.at_cracking]
    for where, stiffness in (("the peak", lambda each: each.outcome.values["EI_peak"]), ("yield", _at_first_yield)):
        ratios = [stiffness(each) / each.outcome.values["EI_S304_nominal"] for each in cracked]
        yield f"The section over S304 without phi_er, at {where}: mean {fmean(ratios):.2f}, least {min(ratios):.2f}"


def main() -> None:
    library = bondbeam.Library()
    plan, standards = read_study(read_document(STUDY), library), Standards((), library, "si")
    walls = list(analysed(sampled(plan, "magnifier"), standards))
    outcomes = [each.outcome for each in walls]
    for part in (
        readings(outcomes),
        allowances(outcomes, "magnifier"),
        allowances(run_study(sampled(plan, "p_delta"), jobs=1), "P-delta"),
        magnifiers(walls, standards),
        first_yield(walls),
    ):
        print("\n".join(part), end="\n\n", flush=True)


if __name__ == "__main__":
    main()
