"""A study's plots: each formula against the analysis, and the primary share of the moment against the load."""

from collections.abc import Iterator, Sequence

from bondbeam.nonlinear.regression_fit import Fit
from bondbeam.nonlinear.study import Outcome
from bondbeam.reports.figures.figure import BLUE
from bondbeam.reports.svg import GREY, Scale, axes, element, lines_of, path, picture, text
from bondbeam_rules.engine.report.display import figure

_PANEL, _HEIGHT, _HEAD = 350, 320, 62
_LEFT, _RIGHT, _TOP, _BOTTOM = 76, 330, 34, 268
_COLOURS = "#14375e", "#b2182b", "#1b7837", "#b35806", "#762a83", "#01665e"
_DASHES = "none", "7 3", "2 3", "9 3 2 3", "12 4"
_MOST_PANELS, _MOST_POINTS, _MOST_KEYS = 36, 3000, 6


def stiffness_picture(title: str, fits: Sequence[Fit]) -> str:
    """Plots each formula's stiffness against the analysed stiffness of the section at mid-height."""
    note = (
        "In MN·m² for 1.2 m of wall. This is the thesis's measure: one section at the peak, where a standard's "
        "stiffness is the whole member's. A point above the line does not show that a standard is unsafe."
    )
    return _sheet(title, note, ["\n".join(_scatter(each, "One section")) for each in fits], 4)


def member_picture(title: str, fits: Sequence[Fit]) -> str:
    """Plots each formula's stiffness against the analysed stiffness of the whole member."""
    note = (
        "In MN·m² for 1.2 m of wall. Above the line, a formula is stiffer than the model at its peak, which is often "
        "beyond the pressure that a standard allows."
    )
    return _sheet(title, note, ["\n".join(_scatter(each, "Member")) for each in fits], 3)


def share_picture(title: str, outcomes: Sequence[Outcome]) -> str:
    """Plots M1 / Mt against the load on top, with a panel for each section and a line for each slenderness.

    All the walls must have a peak.
    """
    panels: dict[str, dict[str, list[tuple[float, float]]]] = {}
    for each in outcomes:
        assert each.variables
        section = (value for path, value in each.varied.items() if not path.endswith((".P_top", "height")))
        lines = panels.setdefault("; ".join(section), {})
        point = each.values["P_top"], each.values["M1_over_Mt"]
        lines.setdefault(figure(each.variables.slenderness, 3), []).append(point)
    labels = sorted({label for lines in panels.values() for label in lines}, key=float)
    loads = [each.values["P_top"] for each in outcomes]
    x, y = Scale.covering(0.0, max(loads), _LEFT, _RIGHT, 6), Scale.covering(0.0, 1.0, _BOTTOM, _TOP, 5)

    def panel(name: str, lines: dict[str, list[tuple[float, float]]]) -> Iterator[str]:
        yield from (_name(name), *axes(x, y, "P_top (kN/m)", "M1 / Mt"))
        for label, points in lines.items():
            placed = [(x(load), y(share)) for load, share in sorted(points)]
            yield _line(labels.index(label), *placed)
        for index, label in enumerate(labels[:_MOST_KEYS]):
            left, at = _LEFT + 8 + 80 * (index % 3), _BOTTOM - 20 + 13 * (index // 3)
            yield _line(index, (left, at - 4), (left + 22, at - 4)) + text(left + 30, at, label)

    note = "The key gives h / t. A line jumps where the peak moves to first cracking."
    note += f" The first {_MOST_PANELS} of {len(panels)} sections are drawn." * (len(panels) > _MOST_PANELS)
    return _sheet(title, note, ["\n".join(panel(*each)) for each in list(panels.items())[:_MOST_PANELS]], 3)


def _line(index: int, *points: tuple[float, float]) -> str:
    colour, (x, y) = _COLOURS[index % len(_COLOURS)], points[-1]
    line = path(*points, stroke=colour, stroke_width=1.6, stroke_dasharray=_DASHES[index % len(_DASHES)])
    return line + element("circle", cx=x, cy=y, r=2, fill=colour)


def _scatter(fit: Fit, measure: str) -> Iterator[str]:
    analysed, predicted = fit.analysed / 1e6, fit.predicted / 1e6
    low, high = min(0.0, predicted.min()), max(analysed.max(), predicted.max())
    x, y = Scale.covering(low, high, _LEFT, _RIGHT, 6), Scale.covering(low, high, _BOTTOM, _TOP, 6)
    yield from (_name(fit.name), *axes(x, y, f"{measure}, by analysis", "Formula"))
    yield path((_LEFT, _BOTTOM), (_RIGHT, _TOP), stroke=GREY)
    every = len(analysed) // _MOST_POINTS + 1
    dots = (
        element("circle", cx=x(a), cy=y(b), r=1.6) for a, b in zip(analysed[::every], predicted[::every], strict=True)
    )
    yield element("g", "".join(dots), fill=BLUE, fill_opacity="0.35")
    if fit.ratio:
        yield text(_RIGHT - 4, _BOTTOM - 6, f"{measure} / formula: mean {fit.ratio[0]:.2f}", text_anchor="end")


def _name(words: str) -> str:
    lines = lines_of(words, _PANEL - 30, 11)[:2]
    return "".join(
        text(_PANEL / 2 + 14, _TOP - 8 - 13 * row, line, text_anchor="middle", font_weight="bold")
        for row, line in enumerate(reversed(lines))
    )


def _sheet(title: str, note: str, panels: Sequence[str], columns: int) -> str:
    notes = lines_of(f"Not a code check. {note}", _PANEL * columns - 40, 12)
    body = [
        text(20, 26, title, font_size=16, font_weight="bold"),
        *(text(20, 46 + 15 * row, line, font_size=12) for row, line in enumerate(notes)),
    ]
    for index, panel in enumerate(panels):
        row, column = divmod(index, columns)
        body.append(element("g", panel, transform=f"translate({_PANEL * column} {_HEAD + _HEIGHT * row})"))
    return picture("\n".join(body), _PANEL * columns, _HEAD - _HEIGHT * (-len(panels) // columns), title) + "\n"
