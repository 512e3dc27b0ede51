"""What is said of a pushover in any format; that as text; and its curves as CSV."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from bondbeam.nonlinear.models import Pushover, PushoverCase, WallPushover
from bondbeam.nonlinear.standards import LABELS, TITLES
from bondbeam.nonlinear.worked_steps import FACTORED
from bondbeam.reports.figures.pushover import pushover_figures
from bondbeam.reports.layout import status_word, wrapped
from bondbeam.reports.passages import Equation, Group, Pair, Passage, Plot, Sentence, Table, Topic, topic_lines
from bondbeam.reports.spreadsheet import BYTE_ORDER_MARK, inert
from bondbeam_rules.engine.report import Step
from bondbeam_rules.engine.report.display import figure
from bondbeam_rules.facts.problems import printable

STIFFNESS_ROWS = (
    ("Fibre model", "EI_member", None, "magnifier"),
    ("S304", "EI_S304", "EI_member_over_S304", "magnifier_S304"),
    ("S304 without phi_er or creep", "EI_S304_nominal", "EI_member_over_S304_nominal", None),
    ("TMS 402", "EI_TMS", "EI_member_over_TMS", "magnifier_TMS"),
    ("MLR1", "EI_MLR1", "EI_member_over_MLR1", "magnifier_MLR1"),
    ("MLR2", "EI_MLR2", "EI_member_over_MLR2", "magnifier_MLR2"),
)
"""For each source: its title, and the names of the steps of its stiffness, the model's over that, and its magnifier."""
_MOST_CASES = 8
_NO_WALLS = "The project has no walls."
_KEY = (
    "Each wall is pushed out of its plane in a fibre model until it fails. A standard should allow less pressure than "
    "the model's peak; what it allows here is by its flexure check alone. EI is the stiffness of the whole member, and "
    "a magnifier is the total moment Mt over the primary moment M1. A ratio above 1 means that the formula is on the "
    "safe side of the model. Read those at the factored pressure first, since the peak is often beyond the pressures "
    "that a standard's magnifier is meant for. MLR1 and MLR2 are the regressions of Bilotta (2022). The model has "
    "been compared with another program, and not with tests."
)


def render_pushover(pushover: Pushover) -> str:
    lines = [f"{pushover.project or 'The project'}: pushover", *wrapped(pushover.notice, hang=0)]
    lines += ["", _NO_WALLS] * (not pushover.walls)
    lines += ["", *wrapped(_KEY, hang=0)] * any(wall.steps for wall in pushover.walls)
    return "\n".join(map(printable, [*lines, *topic_lines(topics(pushover), 2)])) + "\n"


def opening(pushover: Pushover) -> Iterator[Passage]:
    """Yields the start of a report's pushover section: how to read it, and a table if it has several walls."""
    yield Sentence(_KEY if pushover.walls else _NO_WALLS)
    if pushover.walls[1:]:
        head = ["Wall", "Status", *_case_head(pushover.pressure_unit), "Warnings"]
        yield Table(head, [_overview(each) for each in pushover.walls], right=(3, 4, 5, 6, 8), of_walls=True)


def topics(pushover: Pushover) -> list[Topic]:
    plots = {wall: Plot(replace(each, notes=())) for wall, each in pushover_figures(pushover).items() if each.drawn}
    cited = {step.id: step for step in pushover.steps}
    return [
        Topic(
            f"{wall.wall}: {status_word(wall.status)}" + (f", case {wall.case}" if wall.case else ""),
            list(_wall(wall, steps, cited, pushover.pressure_unit, plots.get(wall.wall))),
            wall.wall,
        )
        for wall, steps in _with_steps(pushover)
    ]


def _with_steps(pushover: Pushover) -> Iterator[tuple[WallPushover, dict[str, Step]]]:
    steps = {step.id: step for step in pushover.steps}
    return ((wall, {steps[each].name: steps[each] for each in wall.steps}) for wall in pushover.walls)


def _overview(wall: WallPushover) -> list[str]:
    case = next((_case_row(each) for each in wall.cases if each.case == wall.case), [""] * 6)
    return [wall.wall, status_word(wall.status), *case, str(len(wall.warnings) or "")]


def _wall(
    wall: WallPushover, steps: Mapping[str, Step], cited: Mapping[str, Step], unit: str, plot: Plot | None
) -> Iterator[Passage]:
    peaks = "EI_peak" in steps
    if peaks:
        peak, deflection, share = (_short(steps[name], True) for name in ("peak_pressure", "delta", "M1_over_Mt"))
        yield Sentence(f"at a deflection of {deflection}. M1 / Mt = {share}.", f"Peak pressure {peak},")
    yield Sentence(wall.reason, tone="plain" if peaks and wall.status == "analysed" else "warning")
    yield from (Sentence(each, "Warning:", "warning") for each in wall.warnings)
    tables = [*(_cases(wall, steps, unit) if wall.case else ()), *(_stiffnesses(steps) if peaks else ())]
    yield from [Pair([plot], tables)] if plot else tables
    if wall.assumptions:
        yield Group("list", "Assumed", [Sentence(each) for each in wall.assumptions])
    if working := list(_working(steps.values(), cited)):
        yield Group("working", "Working", working)


def _short(step: Step | None, with_unit: bool = False) -> str:
    if step is None or not isinstance(step.value, float):
        return "" if step is None else "none"
    return f"{figure(step.value, 4)} {step.unit * with_unit}".rstrip()


def _stiffnesses(steps: Mapping[str, Step]) -> Iterator[Passage]:
    if pressure := steps.get(FACTORED.pressure):
        yield from _comparison(steps, f"At the factored {_short(pressure, True)}", FACTORED.suffix)
    yield from _comparison(steps, "At the peak", "")
    if beyond := [TITLES[standard] for standard, label in LABELS.items() if _stiffer_beyond_use(steps, label)]:
        words = "The standard allows less than the peak pressure, so a ratio below 1 here does not make it unsafe."
        yield Sentence(f"{', '.join(beyond)}: {words}", tone="reason")
    section = f"The one section at mid-height has an EI of {_short(steps['EI_peak'])} at the peak."
    yield Sentence(f"{section} That is not the member's, so do not compare it with a standard's.", tone="reason")


def _stiffer_beyond_use(steps: Mapping[str, Step], label: str) -> bool:
    """Tells whether a standard has a ratio below 1 at a peak that its flexure check does not let the wall reach."""

    def below_one(name: str) -> bool:
        return (step := steps.get(name)) is not None and isinstance(step.value, float) and step.value < 1

    ratios = f"EI_member_over_{label}", f"EI_member_over_{label}_nominal", f"magnifier_{label}_over_model"
    return below_one(f"allowed_{label}_over_peak") and any(map(below_one, ratios))


def _comparison(steps: Mapping[str, Step], title: str, suffix: str) -> Iterator[Passage]:
    """Yields the table of stiffnesses and magnifiers at one pressure, and the reason for each value that it lacks."""
    rows = []
    reasons: dict[str, dict[str, None]] = {}
    for source, *names in STIFFNESS_ROWS:
        cells = [steps.get(f"{name}{suffix}") for name in (*names, f"{names[-1]}_over_model")]
        if any(cells):
            rows.append([source or "", *map(_short, cells)])
        for cell in cells:
            if cell and cell.reason and "Fibre model" not in reasons.get(cell.reason, ()):
                reasons.setdefault(cell.reason, {})[(source or "").partition(" without")[0]] = None
    head = [title, f"EI ({steps['EI_peak'].unit})", "Model's over it", "Magnifier", "Over model's"]
    yield Table(head, rows, right=(1, 2, 3, 4))
    yield from (Sentence(f"{', '.join(sources)}: {reason}", tone="reason") for reason, sources in reasons.items())
    if (member := steps.get(f"EI_member{suffix}")) and member.when:
        yield Sentence(f"Here {member.when}.", tone="reason")


def _cases(wall: WallPushover, steps: Mapping[str, Step], unit: str) -> Iterator[Passage]:
    ranked = sorted(
        wall.cases, key=lambda each: -(each.pressure or 0) / each.peak_pressure if each.peak_pressure else -1e99
    )
    yield Table(_case_head(unit), [_case_row(each) for each in ranked[:_MOST_CASES]], right=(1, 2, 3, 4))
    if rest := len(ranked[_MOST_CASES:]):
        yield Sentence(f"and {rest} more, which bondbeam pushover --format json lists", tone="reason")
    for standard, label in LABELS.items():
        if (allowed := steps.get(f"allowed_{label}")) and allowed.reason:
            yield Sentence(f"{TITLES[standard]}: {allowed.reason}", tone="reason")


def _case_head(unit: str) -> list[str]:
    pressures = "Factored pressure", "Peak", "S304 allows", "TMS allows"
    return ["Case", *(f"{each} ({unit})" for each in pressures), "End"]


def _case_row(case: PushoverCase) -> list[str]:
    numbers = ("none" if value is None else figure(value, 4) for value in (case.pressure, case.peak_pressure))
    allowed = ("unknown" if value is None else figure(value, 4) for value in (case.allowed_s304, case.allowed_tms))
    return [case.case, *numbers, *allowed, status_word(case.end or case.status)]


def _working(steps: Iterable[Step], cited: Mapping[str, Step]) -> Iterator[Equation]:
    """Yields an equation for each step. A ratio is left out, since its table holds both of its terms."""
    for step in steps:
        if step.value is None or ("_over_" in step.name and step.name != "M1_over_Mt"):
            continue
        if step.name.startswith("allowed_"):
            where = f"the symbols are the standard's own, at the pressure {step.name}"
            for each in (cited[used] for used in step.uses if cited[used].value is not None):
                yield Equation(each, [each.formula, each.substituted] if " " in each.formula else [each.formula], where)
            yield Equation(step, [step.formula], step.when)
        else:
            sides = [] if step.formula.startswith("state_at") else [step.formula, step.substituted]
            yield Equation(step, sides, step.when if "MLR" in step.name else "")


def render_pushover_csv(pushover: Pushover) -> str:
    """Writes CSV with a row for each point of each curve. A wall with no curve has one row, which says why."""
    units = f"deflection_{pushover.deflection_unit}", f"pressure_{pushover.pressure_unit}"
    rows: list[tuple[str | float | None, ...]] = []
    for wall in pushover.walls:
        about, remarks = (wall.wall, wall.case, wall.status, wall.end), " ".join((wall.reason, *wall.warnings))
        rows += [(*about, each.deflection, each.pressure, remarks) for each in wall.curve]
        rows += [(*about, None, None, remarks)] * (not wall.curve)
    return sheet(("wall", "case", "status", "end", *units, "remarks"), rows)


def sheet(columns: Sequence[str], rows: Iterable[Sequence[str | float | None]]) -> str:
    """Writes rows as CSV, with text escaped so that a spreadsheet does not take it for a formula."""
    written = io.StringIO()
    csv.writer(written).writerows(
        [inert(cell) if isinstance(cell, str) else cell for cell in row] for row in (columns, *rows)
    )
    return BYTE_ORDER_MARK + written.getvalue()
