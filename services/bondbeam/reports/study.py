"""A study as a summary, CSV files and plots. All are in SI units."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from bondbeam.nonlinear.models import NOTICE
from bondbeam.nonlinear.regression_fit import Fit, fits, member_fits, populations
from bondbeam.nonlinear.standards import LABELS, TITLES
from bondbeam.nonlinear.study import Outcome
from bondbeam.nonlinear.study_file import Plan
from bondbeam.reports.figures.study import member_picture, share_picture, stiffness_picture
from bondbeam.reports.layout import heading, status_word, table, wrapped
from bondbeam.reports.pushover_text import sheet
from bondbeam_rules.engine.report.display import figure
from bondbeam_rules.facts.problems import printable
from bondbeam_rules.facts.units import unit

_RIGIDITY = "kN*m^2/m"
_COLUMNS = {
    "P_top": "kN/m", "peak_pressure": "kPa", "delta": "mm", "eps_m": "", "eps_s": "", "M_1": "kN*m/m", "M_t": "kN*m/m",
    "M1_over_Mt": "", "EI_peak": _RIGIDITY, "EI_S304": _RIGIDITY, "EI_S304_nominal": _RIGIDITY, "EI_TMS": _RIGIDITY,
    "EI_MLR1": _RIGIDITY, "EI_MLR2": _RIGIDITY, "magnifier_S304": "", "magnifier_TMS": "",
}  # fmt: skip
_MEMBER_COLUMNS = {
    "EI_member": _RIGIDITY, "magnifier": "", "EI_member_over_S304": "", "EI_member_over_TMS": "",
    "magnifier_S304_over_model": "", "magnifier_TMS_over_model": "",
}  # fmt: skip
"""The columns that follow the remarks, so that a program that counts columns finds the others where it expects."""
_MOST_REASONS = 5
_KEY = (
    "A standard's stiffness is that of the whole member, so read it against the member's. One section's is the "
    "thesis's measure, and no measure of safety. Stiffness and magnifiers are taken at the model's peak, which is "
    "often beyond the pressure that a standard allows."
)
_SECTION_NOTE = "R2 to std_ratio are of one section (EI_peak), and no measure of safety."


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
    lines += wrapped(_KEY, hang=0)
    for name, walls in by_sweep(outcomes).items():
        lines += heading(f"{name}: {len(walls):,} walls")
        lines += table([(words, f"{count:,}") for words, count in Counter(map(ending, walls)).most_common()], 2, [1])
        for reason, count in Counter(each.reason for each in walls if each.reason).most_common(_MOST_REASONS):
            lines += wrapped(f"{count:,} of them: {reason}", 2)
        lines += _standards(walls)
        for population, members in populations(walls).items():
            lines += ("", *_fits(f"Members with {population}", "Member", list(member_fits(members))))
            lines += ("", *_fits(f"Mid-height sections with {population}", "Section", list(fits(members))))
    if assumed := dict.fromkeys(text for each in outcomes for text in each.assumptions):
        lines += (*heading("Assumed"), *(line for text in assumed for line in wrapped(text, 2)))
    return "\n".join(map(printable, lines)) + "\n"


def _standards(walls: Sequence[Outcome]) -> Iterator[str]:
    """Yields a table of how often each standard allows more than the peak, or has a magnifier below the model's."""
    if not any(each.status == "analysed" for each in walls):
        return
    rows = [["Standard", "Allows more than the peak", "Magnifier below the model's", "Least over the model's"]]
    for standard, label in LABELS.items():
        above = [each.above_peak(standard) for each in walls if standard in each.allowed]
        key = f"magnifier_{label}_over_model"
        ratios = [each.values[key] for each in walls if key in each.values]
        counts = (f"{sum(each):,} of {len(each):,}" if each else "-" for each in (above, [each < 1 for each in ratios]))
        rows.append([TITLES[standard], *counts, f"{min(ratios):.2f}" if ratios else "-"])
    yield from ("", *table(rows, 2, range(1, 4)))
    for standard, title in TITLES.items():
        if count := sum(each.above_peak(standard) for each in walls):
            yield from wrapped(f"Warning: {title}'s flexure check allows more than the peak for {count:,} of them.", 2)


def _fits(title: str, measure: str, found: Sequence[Fit]) -> Iterator[str]:
    rows = [[title, "Walls", "R2", f"{measure}'s EI over formula", "Std. dev."]]
    for fit in found:
        numbers = ("-" if each is None else f"{each:.2f}" for each in (fit.r_squared, *(fit.ratio or (None, None))))
        rows.append([fit.name, f"{len(fit.analysed):,}", *numbers])
    return table(rows, 2, range(1, 5)) if found else iter(())


def study_files(outcomes: Sequence[Outcome]) -> dict[str, str]:
    """Gives the content of a study's CSV files and plots, by file name. A plot's name has the number of its sweep."""
    files = {"walls.csv": _walls(outcomes), "fits.csv": ""}
    rows: list[tuple[str | float | None, ...]] = []
    for number, (name, walls) in enumerate(by_sweep(outcomes).items(), 1):
        for index, (population, members) in enumerate(populations(walls).items()):
            found, whole = list(fits(members)), {each.name: each for each in member_fits(members)}
            rows += ((*_fit_row(name, population, each), *_member_row(whole.get(each.name))) for each in found)
            if whole and not index:
                title = f"{name}: member stiffness of the walls with {population}"
                files[f"member-{number}.svg"] = member_picture(title, list(whole.values()))
            if found and not index:
                title = f"{name}: stiffness at mid-height of the walls with {population}"
                files[f"stiffness-{number}.svg"] = stiffness_picture(title, found)
        if peaked := [each for each in walls if each.variables]:
            files[f"moments-{number}.svg"] = share_picture(f"{name}: primary share of the moment at the peak", peaked)
    columns = "sweep", "walls_with", "formula", "walls", "R2", "RMSE (N*m^2)", "ME (N*m^2)", "mean_ratio", "std_ratio"
    more = "equation", "member_R2", "member_mean_ratio", "member_std_ratio", "note"
    return files | {"fits.csv": sheet((*columns, *more), rows)}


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


def _member_row(fit: Fit | None) -> tuple[str | float | None, ...]:
    numbers = (fit.r_squared, *(fit.ratio or (None, None))) if fit else (None,) * 3
    return *map(_short, numbers), _SECTION_NOTE


def _names(columns: Mapping[str, str]) -> Iterator[str]:
    return (f"{name} ({shown})" if shown else name for name, shown in columns.items())


def _cells(values: Mapping[str, float], columns: Mapping[str, str]) -> Iterator[float | None]:
    return (_short(values[key] / unit(shown).factor) if key in values else None for key, shown in columns.items())


def _walls(outcomes: Sequence[Outcome]) -> str:
    paths = list(dict.fromkeys(path for each in outcomes for path in each.varied))
    allowed = (f"allowed_{label} (kPa)" for label in LABELS.values())
    above = (f"{label}_above_peak" for label in LABELS.values())
    names = *_names(_COLUMNS), "remarks", *_names(_MEMBER_COLUMNS), *allowed, *above
    columns = "sweep", *paths, "status", "end", "at_cracking", "f_m (MPa)", "h_over_t", "rho (%)", *names
    rows = (
        (
            each.sweep,
            *map(each.varied.get, paths),
            each.status,
            each.end,
            str(each.at_cracking).lower() if each.values else None,
            *map(_short, each.variables[2:] if each.variables else (None,) * 3),
            *_cells(each.values, _COLUMNS),
            each.reason,
            *_cells(each.values, _MEMBER_COLUMNS),
            *_cells(each.allowed, dict.fromkeys(LABELS, "kPa")),
            *(str(each.above_peak(code)).lower() if code in each.allowed else None for code in LABELS),
        )
        for each in outcomes
    )
    return sheet(columns, rows)
