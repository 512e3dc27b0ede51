"""A pushover as text, and its curves as CSV."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence

from bondbeam.nonlinear.records import Pushover, WallPushover
from bondbeam.reports.layout import amount, heading, status_word, table, wrapped
from bondbeam.reports.spreadsheet import BYTE_ORDER_MARK, inert
from bondbeam_rules.engine.display import figure
from bondbeam_rules.engine.report import Step
from bondbeam_rules.facts.problems import printable

STIFFNESS_ROWS = (
    ("Fibre model", "EI_peak", None, "magnifier"),
    ("S304", "EI_S304", "EI_over_S304", "magnifier_S304"),
    ("S304 without phi_er or creep", "EI_S304_nominal", "EI_over_S304_nominal", None),
    ("TMS 402", "EI_TMS", "EI_over_TMS", "magnifier_TMS"),
    ("MLR1", "EI_MLR1", "EI_over_MLR1", "magnifier_MLR1"),
    ("MLR2", "EI_MLR2", "EI_over_MLR2", "magnifier_MLR2"),
)
"""Each source, and the names of the steps of its stiffness, the model's over that, and its magnifier."""
_MOST_CASES = 8


def render_pushover(pushover: Pushover) -> str:
    steps = {step.id: step for step in pushover.steps}
    lines = [f"{pushover.project or 'The project'}: pushover", *wrapped(pushover.notice, hang=0)]
    lines += ["", "The project has no walls."] * (not pushover.walls)
    for wall in pushover.walls:
        lines += _wall(wall, {steps[each].name: steps[each] for each in wall.steps}, pushover.pressure_unit)
    return "\n".join(map(printable, lines)) + "\n"


def _wall(wall: WallPushover, steps: Mapping[str, Step], unit: str) -> Iterator[str]:
    yield from heading(f"{wall.wall}: {status_word(wall.status)}" + (f", case {wall.case}" if wall.case else ""))
    if "EI_peak" in steps:
        peak, deflection, share = (_short(steps[name], True) for name in ("peak_pressure", "delta", "M1_over_Mt"))
        yield f"  Peak pressure {peak}, at a deflection of {deflection}. M1 / Mt = {share}."
    yield from wrapped(wall.reason, 2)
    for warning in wall.warnings:
        yield from wrapped(f"Warning: {warning}", 2)
    if "EI_peak" in steps:
        yield from _stiffnesses(steps)
    if wall.case:
        yield from _cases(wall, unit)
    for title, lines in (("Working", _working(steps.values())), ("Assumed", _each(wall.assumptions))):
        if found := list(lines):
            yield from ("", f"  {title}", *found)


def _short(step: Step | None, with_unit: bool = False) -> str:
    if step is None or not isinstance(step.value, float):
        return "" if step is None else "none"
    return f"{figure(step.value, 4)} {step.unit * with_unit}".rstrip()


def _stiffnesses(steps: Mapping[str, Step]) -> Iterator[str]:
    rows = [["At the peak", f"EI ({steps['EI_peak'].unit})", "Model over it", "Magnifier"]]
    reasons: dict[str, dict[str, None]] = {}
    for source, *names in STIFFNESS_ROWS:
        cells = [steps.get(name or "") for name in names]
        rows.append([source or "", *map(_short, cells)])
        for cell in cells:
            if cell and cell.reason:
                reasons.setdefault(cell.reason, {})[(source or "").partition(" without")[0]] = None
    yield from ("", *table(rows, 2, right=(1, 2, 3)))
    yield from _each(f"{', '.join(sources)}: {reason}" for reason, sources in reasons.items())


def _cases(wall: WallPushover, unit: str) -> Iterator[str]:
    ranked = sorted(
        wall.cases, key=lambda each: -(each.pressure or 0) / each.peak_pressure if each.peak_pressure else -1e99
    )
    rows = [["Case", f"Factored pressure ({unit})", f"Peak ({unit})", "End"]]
    for each in ranked[:_MOST_CASES]:
        numbers = ("none" if value is None else figure(value, 4) for value in (each.pressure, each.peak_pressure))
        rows.append([each.case, *numbers, status_word(each.end or each.status)])
    yield from ("", *table(rows, 2, right=(1, 2)))
    if rest := len(ranked[_MOST_CASES:]):
        yield f"  and {rest} more, which --format json lists"


def _working(steps: Iterable[Step]) -> Iterator[str]:
    for step in steps:
        if step.value is not None and not step.name.startswith("EI_over"):
            solved = step.formula.startswith("state_at")
            parts = [step.name, *([] if solved else [step.formula, step.substituted]), amount(step.value, step.unit)]
            note = (
                f" ({step.title.lower()})"
                if solved
                else f", where {step.when}"
                if "MLR" in step.name and step.when
                else ""
            )
            yield from wrapped(" = ".join(parts) + note, 4, 4)


def _each(sentences: Iterable[str]) -> Iterator[str]:
    return (line for each in sentences for line in wrapped(each, 4))


def render_pushover_csv(pushover: Pushover) -> str:
    """A row for each point of each curve. A wall with no curve has one row, which says why."""
    units = f"deflection_{pushover.deflection_unit}", f"pressure_{pushover.pressure_unit}"
    rows: list[tuple[str | float | None, ...]] = []
    for wall in pushover.walls:
        about, remarks = (wall.wall, wall.case, wall.status, wall.end), " ".join((wall.reason, *wall.warnings))
        rows += [(*about, each.deflection, each.pressure, remarks) for each in wall.curve]
        rows += [(*about, None, None, remarks)] * (not wall.curve)
    return sheet(("wall", "case", "status", "end", *units, "remarks"), rows)


def sheet(columns: Sequence[str], rows: Iterable[Sequence[str | float | None]]) -> str:
    """As CSV, in which text stays text."""
    written = io.StringIO()
    csv.writer(written).writerows(
        [inert(cell) if isinstance(cell, str) else cell for cell in row] for row in (columns, *rows)
    )
    return BYTE_ORDER_MARK + written.getvalue()
