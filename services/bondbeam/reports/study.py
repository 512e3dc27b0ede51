"""A study as a summary, CSV files and plots. All are in SI units."""

from collections import Counter
from collections.abc import Iterator, Sequence

from bondbeam.nonlinear.fitting import Fit, fits, populations
from bondbeam.nonlinear.records import NOTICE
from bondbeam.nonlinear.study import Outcome
from bondbeam.nonlinear.study_file import Plan
from bondbeam.reports.figures.study import share_picture, stiffness_picture
from bondbeam.reports.layout import heading, status_word, table, wrapped
from bondbeam.reports.pushover_text import sheet
from bondbeam_rules.engine.display import figure
from bondbeam_rules.facts.problems import printable
from bondbeam_rules.facts.units import unit

_RIGIDITY = "kN*m^2/m"
_COLUMNS = {
    "P_top": "kN/m", "peak_pressure": "kPa", "delta": "mm", "eps_m": "", "eps_s": "", "M_1": "kN*m/m", "M_t": "kN*m/m",
    "M1_over_Mt": "", "EI_peak": _RIGIDITY, "EI_S304": _RIGIDITY, "EI_S304_nominal": _RIGIDITY, "EI_TMS": _RIGIDITY,
    "EI_MLR1": _RIGIDITY, "EI_MLR2": _RIGIDITY, "magnifier_S304": "", "magnifier_TMS": "",
}  # fmt: skip
_MOST_REASONS = 5


def by_sweep(outcomes: Sequence[Outcome]) -> dict[str, list[Outcome]]:
    sweeps: dict[str, list[Outcome]] = {}
    for each in outcomes:
        sweeps.setdefault(each.sweep, []).append(each)
    return sweeps


def ending(outcome: Outcome) -> str:
    how = " under vertical load" * (not outcome.values) + " at cracking" * outcome.at_cracking
    return status_word(outcome.end) + how if outcome.end else status_word(outcome.status)


def render_study(plan: Plan, outcomes: Sequence[Outcome]) -> str:
    lines = [f"{plan.name or 'The study'}: {len(outcomes):,} walls", *wrapped(NOTICE, hang=0)]
    for name, walls in by_sweep(outcomes).items():
        lines += heading(f"{name}: {len(walls):,} walls")
        lines += table([(words, f"{count:,}") for words, count in Counter(map(ending, walls)).most_common()], 2, [1])
        for reason, count in Counter(each.reason for each in walls if each.reason).most_common(_MOST_REASONS):
            lines += wrapped(f"{count:,} of them: {reason}", 2)
        for population, members in populations(walls).items():
            lines += ("", *_fits(population, list(fits(members))))
    if assumed := dict.fromkeys(text for each in outcomes for text in each.assumptions):
        lines += (*heading("Assumed"), *(line for text in assumed for line in wrapped(text, 2)))
    return "\n".join(map(printable, lines)) + "\n"


def _fits(population: str, found: Sequence[Fit]) -> Iterator[str]:
    rows = [[f"Stiffness of those with {population}", "Walls", "R2", "Analysis over formula", "Std. dev."]]
    for fit in found:
        numbers = ("-" if each is None else f"{each:.2f}" for each in (fit.r_squared, *(fit.ratio or (None, None))))
        rows.append([fit.name, f"{len(fit.analysed):,}", *numbers])
    return table(rows, 2, range(1, 5)) if found else iter(())


def study_files(outcomes: Sequence[Outcome]) -> dict[str, str]:
    """By name. A sweep's plots carry its number."""
    files = {"walls.csv": _walls(outcomes), "fits.csv": ""}
    rows: list[tuple[str | float | None, ...]] = []
    for number, (name, walls) in enumerate(by_sweep(outcomes).items(), 1):
        for index, (population, members) in enumerate(populations(walls).items()):
            found = list(fits(members))
            rows += (_fit_row(name, population, each) for each in found)
            if found and not index:
                files[f"stiffness-{number}.svg"] = stiffness_picture(
                    f"{name}: stiffness of the walls with {population}", found
                )
        if peaked := [each for each in walls if each.variables]:
            files[f"moments-{number}.svg"] = share_picture(f"{name}: primary share of the moment at the peak", peaked)
    columns = "sweep", "walls_with", "formula", "walls", "R2", "RMSE (N*m^2)", "ME (N*m^2)", "mean_ratio", "std_ratio"
    return files | {"fits.csv": sheet((*columns, "equation"), rows)}


def _short(value: float | None) -> float | None:
    return None if value is None else float(figure(value, 6))


def _fit_row(sweep: str, population: str, fit: Fit) -> tuple[str | float | None, ...]:
    numbers = fit.r_squared, fit.rms_error, round(fit.mean_error, 1), *(fit.ratio or (None, None))
    return (
        sweep,
        population,
        fit.name,
        len(fit.analysed),
        *map(_short, numbers),
        fit.equation and f"EI = {fit.equation}",
    )


def _walls(outcomes: Sequence[Outcome]) -> str:
    paths = list(dict.fromkeys(path for each in outcomes for path in each.varied))
    names = (f"{name} ({shown})" if shown else name for name, shown in _COLUMNS.items())
    columns = "sweep", *paths, "status", "end", "at_cracking", "f_m (MPa)", "h_over_t", "rho (%)", *names, "remarks"
    rows = (
        (
            each.sweep,
            *map(each.varied.get, paths),
            each.status,
            each.end,
            str(each.at_cracking).lower() if each.values else None,
            *map(_short, each.variables[2:] if each.variables else (None,) * 3),
            *(
                _short(each.values[key] / unit(shown).factor) if key in each.values else None
                for key, shown in _COLUMNS.items()
            ),
            each.reason,
        )
        for each in outcomes
    )
    return sheet(columns, rows)
