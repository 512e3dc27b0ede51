"""The design spectrum, with the building's period on it."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from bondbeam.reports.figures.figure import BLUE, RED, WIDTH, Figure, undrawn
from bondbeam.reports.svg import Scale, axes, element, path, picture, text
from bondbeam_rules.engine.report import Report, Step
from bondbeam_rules.engine.report.display import figure
from bondbeam_rules.facts.project import Project

_TITLE = "Design spectrum"
_ORDINATE = re.compile(r"S_(\d+)_(\d)")
_LEFT, _RIGHT, _TOP, _BOTTOM, _SAMPLES = 72, WIDTH - 24, 14, 270, 120

Point = tuple[float, float]


class _Periods(Scale):
    """A logarithmic scale of periods, since a masonry building's period is far shorter than the spectrum's longest."""

    @classmethod
    def spanning(cls, periods: Sequence[float]) -> "_Periods":
        first, last = math.floor(math.log10(min(periods))), math.ceil(math.log10(max(periods)))
        ticks = [each * 10.0**power for power in range(first, max(last, first + 1)) for each in (1, 2, 5)]
        return cls((*ticks, 2 * ticks[-1]), _LEFT, _RIGHT)

    def __call__(self, value: float) -> float:
        share = math.log(value / self.ticks[0]) / math.log(self.ticks[-1] / self.ticks[0])
        return self.start + (self.end - self.start) * share

    def samples(self, through: Sequence[float]) -> list[float]:
        evenly = np.geomspace(self.ticks[0], self.ticks[-1], _SAMPLES)
        return sorted({*map(float, evenly), *(each for each in through if self.ticks[0] <= each <= self.ticks[-1])})


def spectrum_figure(report: Report, project: Project) -> Figure:
    steps = [step for step in report.steps if step.subject == "building"]
    ordinates = {float(".".join(at.groups())): step for step in steps if (at := _ORDINATE.fullmatch(step.name))}
    marks = _marks(steps)
    if ordinates:
        return _tabulated(ordinates, marks)
    if (site := project.site) and any(each.path in ("site.SDS", "site.SD1") for each in report.facts):
        if site.SDS is None or site.SD1 is None:
            return undrawn(_TITLE, f"Needs site.{'SDS' if site.SDS is None else 'SD1'}.")
        return _from_parameters(site.SDS, site.SD1, site.TL, marks)
    absent = dict.fromkeys(path for each in report.results for path in each.missing if path.split(".")[0] == "site")
    return undrawn(_TITLE, f"Needs {', '.join(absent)}." if absent else "The report calculates no design spectrum.")


def _marks(steps: Sequence[Step]) -> list[tuple[str, float, float | None]]:
    """Gives a label, the period in s and any traced acceleration in g, for each period that the report uses."""
    numbers = {(step.name, step.case): step.value for step in steps if isinstance(step.value, float)}
    name = "T" if any(each == "T" for each, _ in numbers) else "T_a"
    return [
        (f"{case}: " if case else "", period, numbers.get(("S_T_a", case), numbers.get(("S_a", case))))
        for (each, case), period in numbers.items()
        if each == name and period > 0
    ]


def _tabulated(ordinates: dict[float, Step], marks: Sequence[tuple[str, float, float | None]]) -> Figure:
    known = {at: step.value for at, step in sorted(ordinates.items()) if isinstance(step.value, float)}
    reasons = tuple(dict.fromkeys(step.reason for step in ordinates.values() if step.reason))
    if not known:
        return undrawn(_TITLE, *reasons)
    x, periods = _Periods.spanning([*ordinates, *(period for _, period, _ in marks)]), sorted(ordinates)
    spans = [(low, high) for low, high in pairwise(periods) if low in known and high in known]
    spans += [(x.ticks[0], periods[0])] * (periods[0] in known)
    runs = [
        [
            (at, float(np.interp(at, list(known), list(known.values()))))
            for at in x.samples(span)
            if span[0] <= at <= span[1]
        ]
        for span in spans
    ]
    labels = [(at, value, figure(value, 3)) for at, value in known.items()]
    note = "The report's ordinates, interpolated linearly in the period."
    return Figure(_TITLE, _plot(x, runs, labels, marks), (note, *reasons))


def _from_parameters(
    plateau: float, at_unit: float, long: float | None, marks: Sequence[tuple[str, float, float | None]]
) -> Figure:
    corner = at_unit / plateau if plateau and at_unit else 1.0
    x = _Periods.spanning([corner / 2, 2.0, *(period for _, period, _ in marks)])
    periods = [each for each in x.samples([corner, long or 1.0]) if long is not None or each <= 1.0]
    run = [(at, min(plateau, at_unit / at * min(1.0, (long or at) / at))) for at in periods]
    labels = [(x.ticks[0], plateau, f"SDS = {figure(plateau, 3)}"), (1.0, at_unit, f"SD1 = {figure(at_unit, 3)}")]
    notes = ["From site.SDS, site.SD1 and site.TL, without a rising branch at short periods or a soft site's increase."]
    notes += ["Longer periods need site.TL."] * (long is None)
    return Figure(_TITLE, _plot(x, [run], labels, marks), tuple(notes))


def _plot(
    x: Scale,
    runs: Sequence[Sequence[Point]],
    labels: Sequence[tuple[float, float, str]],
    marks: Sequence[tuple[str, float, float | None]],
) -> str:
    peak = max([*(value for _, value, _ in labels), *(value or 0.0 for _, _, value in marks)])
    y = Scale.covering(0.0, 1.1 * peak, _BOTTOM, _TOP, 6)
    body = [*axes(x, y, "Period (s), on a logarithmic scale", "Spectral acceleration (g)")]
    body += (path(*((x(at), y(value)) for at, value in run), stroke=BLUE, stroke_width=2) for run in runs)
    for at, value, words in labels:
        body.append(element("circle", cx=x(at), cy=y(value), r=3, fill=BLUE))
        body.append(text(min(x(at) + 4, WIDTH - 40), y(value) - 7, words, fill=BLUE))
    return picture("\n".join([*body, *_periods(x, y, marks)]), WIDTH, _BOTTOM + 42, _TITLE)


def _periods(x: Scale, y: Scale, marks: Sequence[tuple[str, float, float | None]]) -> Iterator[str]:
    for row, (case, period, value) in enumerate(marks):
        at, top = x(period), _TOP if value is None else y(value)
        yield path((at, _BOTTOM), (at, top), stroke=RED, stroke_dasharray="4 3")
        if value is not None:
            yield element("rect", x=at - 4, y=top - 4, width=8, height=8, fill="#fff", stroke=RED, stroke_width=1.6)
        words = f"{case}T = {figure(period, 3)} s" + ("" if value is None else f", S = {figure(value, 3)} g")
        yield text(min(at + 6, WIDTH - 180), _BOTTOM - 8 - 14 * row, words, fill=RED)
