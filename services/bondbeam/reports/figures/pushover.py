"""A wall's pressure against its deflection."""

from collections.abc import Iterator

from bondbeam.nonlinear.models import Pushover, WallPushover
from bondbeam.reports.figures.figure import BLUE, RED, WIDTH, Figure, undrawn
from bondbeam.reports.svg import GREY, Scale, axes, element, lines_of, path, picture, text, width_of
from bondbeam_rules.engine.report.display import figure

_LEFT, _RIGHT, _TOP, _BOTTOM, _MARGIN = 72, WIDTH - 24, 14, 290, 20


def pushover_figures(pushover: Pushover) -> dict[str, Figure]:
    """Draws each wall's plot, keyed by its id. A plot's notes say how the run ended, and give any warnings."""
    return {wall.wall: _figure(wall, pushover) for wall in pushover.walls}


def render_pushover_svg(pushover: Pushover) -> str:
    """Draws one picture with every wall's plot and notes."""
    figures = pushover_figures(pushover)
    title = f"{pushover.project or 'The project'}: pushover"
    body: list[str] = []
    top = 8.0

    def write(words: str, size: int, **attributes: str) -> None:
        nonlocal top
        for line in lines_of(words, WIDTH - 2 * _MARGIN, size):
            top += size + 4
            body.append(text(_MARGIN, top, line, font_size=size, **attributes))

    write(title, 16, font_weight="bold")
    write(pushover.notice, 12)
    for wall in pushover.walls:
        top += 16
        write(f"{wall.wall}: {figures[wall.wall].title}", 14, font_weight="bold")
        if wall.curve:
            body.append(element("g", "\n".join(_plot(wall, pushover)), transform=f"translate(0 {top + 4:.0f})"))
            top += _BOTTOM + 46
        for note in figures[wall.wall].notes:
            write(note, 11)
    return picture("\n".join(body), WIDTH, top + 16, title) + "\n"


def _figure(wall: WallPushover, pushover: Pushover) -> Figure:
    title = "Pressure against deflection" + (f", case {wall.case}" if wall.case else "") + " (not a code check)"
    if not wall.curve:
        return undrawn(title, wall.reason)
    return Figure(
        title, picture("\n".join(_plot(wall, pushover)), WIDTH, _BOTTOM + 42, title), (wall.reason, *wall.warnings)
    )


def _plot(wall: WallPushover, pushover: Pushover) -> Iterator[str]:
    peak, unit = max(wall.curve, key=lambda point: point.pressure), pushover.pressure_unit
    demand = next(each.pressure for each in wall.cases if each.case == wall.case)
    deflections = [0.0, *(point.deflection for point in wall.curve)]
    x = Scale.covering(min(deflections), max(deflections), _LEFT, _RIGHT, 9)
    y = Scale.covering(0.0, 1.12 * max(peak.pressure, demand or 0.0), _BOTTOM, _TOP, 7)
    yield from axes(x, y, f"Deflection at mid-height ({pushover.deflection_unit})", f"Pressure ({unit})")
    if demand:
        yield path((_LEFT, y(demand)), (_RIGHT, y(demand)), stroke=GREY, stroke_dasharray="6 4")
        below = 0 < peak.pressure - demand < 0.08 * y.ticks[-1]
        words = f"Factored pressure, {figure(demand, 3)} {unit}"
        yield text(_RIGHT - 4, y(demand) + (14 if below else -5), words, text_anchor="end", fill=GREY)
    points = ((x(point.deflection), y(point.pressure)) for point in wall.curve)
    yield path(*points, stroke=BLUE, stroke_width=2, stroke_linejoin="round")
    yield element("circle", cx=x(peak.deflection), cy=y(peak.pressure), r=4, fill=RED)
    words = f"Peak, {figure(peak.pressure, 3)} {unit}: {(wall.end or '').replace('_', ' ')}"
    half = width_of(words, 11) / 2
    centre = min(max(x(peak.deflection), _LEFT + half), _RIGHT - half)
    yield text(centre, y(peak.pressure) - 9, words, text_anchor="middle", fill=RED)
