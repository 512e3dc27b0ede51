"""Prints the validation tables of docs/nonlinear.md. It takes a few minutes of CPU time."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import fmean

import bondbeam
from bondbeam.nonlinear.fibre_strip import strip_of
from bondbeam.nonlinear.regression_fit import fits
from bondbeam.nonlinear.standards import Standards, WallLocation
from bondbeam.nonlinear.study import Outcome, case_of, run_study
from bondbeam.nonlinear.study_file import Plan, read_study
from bondbeam.reports.study import by_sweep, ending
from bondbeam_core.fibre import push
from bondbeam_rules.facts.document import read_document
from bondbeam_rules.facts.wall import Nonlinear
from thesis import specimens

STUDY = Path(__file__).parent.parent.parent / "examples" / "studies" / "thesis.yaml"
FULL = "Fully grouted"

# Table 5.25: R2, and the mean and standard deviation of analysed over predicted.
PUBLISHED = {
    "S304": (0.86, 1.84, 0.20),
    "S304 without phi_er or creep": (0.88, 1.38, 0.15),
    "TMS 402": (0.89, 1.15, 0.11),
    "MLR1, as published": (0.88, 1.04, 0.14),
    "MLR2, as published": (0.91, 1.02, 0.11),
    "MLR1, refitted": (0.88, 1.04, 0.14),
    "MLR2, refitted": (0.91, 1.02, 0.11),
    "PR1, refitted": (0.95, 1.01, 0.11),
}
VARIANTS = {
    "As the example has it": {},
    "No masonry tension": {"masonry_tension": 0.0},
    "Tension lost ten times more slowly": {"tension_softening": 0.01},
    "Crushing at 0.002": {"crushing_strain": 0.002},
}


def _cracked(outcomes: Sequence[Outcome]) -> list[Outcome]:
    return [each for each in outcomes if each.variables and not each.at_cracking]


def comparison(outcomes: Sequence[Outcome]) -> Iterator[str]:
    every = {each.name: each for each in fits([each for each in outcomes if each.variables])}
    yield "| Formula | R2, thesis | R2, ours | Ratio, thesis | Ratio, ours | R2 and ratio with every wall |"
    yield "|---|---|---|---|---|---|"
    for fit in fits(_cracked(outcomes)):
        (r_squared, mean, deviation), other = PUBLISHED[fit.name], every[fit.name]
        assert fit.ratio
        ours = f"{fit.r_squared:.2f} | {mean:.2f} ± {deviation:.2f} | {fit.ratio[0]:.2f} ± {fit.ratio[1]:.2f}"
        rest = f"{other.r_squared:.2f}" + (f", {other.ratio[0]:.2f}" if other.ratio else "")
        yield f"| {fit.name} | {r_squared:.2f} | {ours} | {rest} |"
    yield ""
    yield from (f"{each.name}: EI = {each.equation}" for each in fits(_cracked(outcomes)) if each.equation)


def causes(outcomes: Sequence[Outcome]) -> Iterator[str]:
    nominal = fmean(each.values["EI_S304_nominal"] for each in _cracked(outcomes)) / 1e6
    yield f"Mean S304 without phi_er, after cracking: {nominal:.0f} kN*m2 for 1 m, and {1.2 * nominal:.0f} for 1.2 m"
    analysed = 1.2 * fmean(each.values["EI_peak"] for each in _cracked(outcomes)) / 1e6
    yield f"Mean analysed stiffness after cracking: {analysed:.0f} for 1.2 m"


def sensitivity(plan: Plan) -> Iterator[str]:
    yield "| Options | Peaks at cracking | Over S304 | Without phi_er | Over TMS 402 | Over MLR2 | M1 / Mt of 5.4.5.2 |"
    yield "|---|---|---|---|---|---|---|"
    for name, options in VARIANTS.items():
        groups = tuple(
            each._replace(
                wall=each.wall.model_copy(update={"nonlinear": Nonlinear().model_copy(update=options)}),
                loads=each.loads[::5],
                varied=each.varied[::5],
            )
            for each in plan.groups
            if each.sweep == FULL
        )
        outcomes = run_study(plan._replace(groups=groups))
        keys = "EI_S304", "EI_S304_nominal", "EI_TMS", "EI_MLR2"
        ratios = (fmean(each.values["EI_peak"] / each.values[key] for each in _cracked(outcomes)) for key in keys)
        count = f"{sum(each.at_cracking for each in outcomes)} of {len(outcomes)}"
        lightest = groups[2]  # 0.53% of steel, 10 MPa and h / t of 40
        loaded = lightest._replace(loads=(lightest.loads[0].model_copy(update={"P_top": 50.0}),), varied=({},))
        (one,) = run_study(plan._replace(groups=(loaded,)))
        share = f"{one.values['M1_over_Mt']:.2f}" + ", at cracking" * one.at_cracking
        yield f"| {name} | {count} | {' | '.join(f'{each:.2f}' for each in ratios)} | {share} |"


def mesh(plan: Plan) -> str:
    standards, changes = Standards((), bondbeam.Library(), "si"), []
    for group in plan.groups:
        strip = strip_of(group.wall, WallLocation(group.path), standards)
        for load in group.loads[::5]:
            member, coarse = strip.pushed(case_of("", load, strip.height))
            fine = push(member, 2)
            assert coarse.peak and fine.peak
            changes.append(abs(coarse.peak.pressure / fine.peak.pressure - 1))
    return f"Doubling the mesh of {len(changes)} walls moves the peak {fmean(changes):.2%}, {max(changes):.2%} at most"


def main() -> None:
    plan = read_study(read_document(STUDY), bondbeam.Library())
    sweeps = by_sweep(run_study(plan))
    ends = (f"{name}: {dict(Counter(map(ending, walls)))}" for name, walls in sweeps.items())
    for part in (
        ends,
        comparison(sweeps[FULL]),
        causes(sweeps[FULL]),
        sensitivity(plan),
        specimens.seasc(),
        specimens.mohsin(),
    ):
        print("\n".join(part), end="\n\n", flush=True)
    print(mesh(plan))


if __name__ == "__main__":
    main()
