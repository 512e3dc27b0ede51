"""The earthquake force at each level, and the shear in each storey."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from bondbeam.reports.figures.figure import BLUE, RED, WIDTH, Figure, undrawn
from bondbeam.reports.svg import GREY, GRID, element, path, picture, text
from bondbeam_rules.engine.report import Report, Step
from bondbeam_rules.engine.report.display import Display, figure
from bondbeam_rules.facts.building import Storey
from bondbeam_rules.facts.project import Project

_TITLE = "Storey forces"
_MAST, _SHEAR, _REACH, _TOP, _LEAST_HEIGHT, _ROW = 300, 450, 180, 44, 230, 16

Steps = dict[tuple[str, str], Step]
"""A report's steps, keyed by subject and name."""


def force_figures(report: Report, project: Project) -> list[Figure]:
    """Draws the storey forces and shears for each direction of loading, or once if both are alike."""
    storeys = project.building.storeys if project.building else ()
    if not storeys:
        return [undrawn(_TITLE, "Needs building.storeys.")]
    subjects = {"building", *(each.name for each in storeys)}
    steps = [each for each in report.steps if each.name in ("F_x", "V_x", "F_t", "V_d") and each.subject in subjects]
    cases: list[str | None] = list(dict.fromkeys(each.case for each in steps if each.name == "F_x" and each.case))
    return [
        _figure(
            _TITLE + (f", direction {case}" if case else ""),
            storeys,
            {(each.subject, each.name): each for each in steps if each.case in (case, None)},
            Display(report.units),
        )
        for case in cases or [None]
    ]


def _number(steps: Steps, subject: str, name: str) -> float | None:
    step = steps.get((subject, name))
    return step.value if step and isinstance(step.value, float) else None


def _figure(title: str, storeys: Sequence[Storey], steps: Steps, display: Display) -> Figure:
    notes = list(dict.fromkeys(step.reason for step in steps.values() if step.reason))
    forces, shears = ([_number(steps, each.name, name) for each in storeys] for name in ("F_x", "V_x"))
    if all(each is None for each in forces):
        return undrawn(title, *(notes or ["The report calculates no storey forces."]))
    if absent := [f"building.storeys[{at}].height" for at, each in enumerate(storeys) if each.height is None]:
        return undrawn(title, f"Needs {', '.join(absent)}.")
    heights = [0.0, *accumulate(each.height or 0.0 for each in storeys)]
    unit, bottom = display.unit_named("kN"), _TOP + max(_LEAST_HEIGHT, _ROW * len(storeys))
    levels = [bottom - (bottom - _TOP) * each / heights[-1] for each in heights]
    body = [
        text(_MAST, 16, f"Force at each level ({unit})", text_anchor="end", font_size=12),
        text(_SHEAR, 16, f"Storey shear ({unit})", font_size=12),
    ]
    for storey, height, y in zip(storeys, heights[1:], levels[1:], strict=True):
        body.append(path((_MAST, y), (WIDTH - 10, y), stroke=GRID))
        where = f"{storey.name[:14]}, {figure(display.number(height, 'm'), 4)} {display.unit_named('m')}"
        body.append(text(_MAST + 10, y - 4, where, fill=GREY))
    body += [*_arrows(forces, levels[1:]), *_shears(shears, levels)]
    body.append(path((10, bottom), (WIDTH - 10, bottom), stroke=GREY, stroke_width=2))
    if top := _number(steps, "building", "F_t"):
        body.append(text(_MAST - 8, _TOP - 12, f"and F_t = {figure(top, 4)}", text_anchor="end", fill=RED))
        notes.append("F_t acts at the top as well as that level's own force. The shears include it.")
    if ("building", "V_d") in steps:
        notes.append("These are the static procedure's forces, and not those of the dynamic analysis.")
    return Figure(title, picture("\n".join(body), WIDTH, bottom + 10, title), tuple(notes))


def _arrows(forces: Sequence[float | None], levels: Sequence[float]) -> Iterator[str]:
    most = max(each or 0.0 for each in forces) or 1.0
    for force, y in zip(forces, levels, strict=True):
        tip = _MAST - 6
        tail = tip - _REACH * (force or 0.0) / most
        if force:
            head = min(9.0, tip - tail)
            yield path((tail, y), (tip - head, y), stroke=RED, stroke_width=2)
            yield element("path", d=f"M{tip} {y:.1f}l{-head:.1f} -4v8z", fill=RED)
        yield text(tail - 6, y + 4, "unknown" if force is None else figure(force, 4), text_anchor="end")
        yield element("circle", cx=_MAST, cy=y, r=4.5, fill=BLUE)


def _shears(shears: Sequence[float | None], levels: Sequence[float]) -> Iterator[str]:
    most = max(each or 0.0 for each in shears) or 1.0
    yield path((_MAST, levels[0]), (_MAST, levels[-1]), stroke=BLUE, stroke_width=2.5)
    for shear, low, high in zip(shears, levels, levels[1:], strict=False):
        width = _REACH * max(shear or 0.0, 0.0) / most
        yield element("rect", x=_SHEAR, y=high, width=width, height=low - high, fill="#dbe7f3", stroke=BLUE)
        yield text(_SHEAR + width + 6, (low + high) / 2 + 4, "not calculated" if shear is None else figure(shear, 4))
