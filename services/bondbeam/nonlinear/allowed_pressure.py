"""Finds the greatest pressure that a standard's flexure check allows on a wall, by running that check."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bondbeam.nonlinear.standards import FLEXURE, S304, TMS, Standards, at_pressure
from bondbeam_core.fibre import Member
from bondbeam_rules.engine.report import STATUSES, Report, Result, Status
from bondbeam_rules.facts.actions import OutOfPlaneCase
from bondbeam_rules.facts.wall import Wall

_OPEN: tuple[Status, ...] = ("pass", "needs_review")  # a person may accept a result that needs review
_HALVINGS, _MOST_ROUNDS = 7, 20
_LEAST = 1e-7  # MPa; a smaller pressure is none
_PRESSURES_A_ROUND = 24  # for one wall; one with many cases has three for each


class PushedCase(NamedTuple):
    """A case, its model, and the model's peak pressure if it has one."""

    case: OutOfPlaneCase
    member: Member
    peak: float | None


class AllowedPressure(NamedTuple):
    pressure: float | None
    """The pressure in MPa, rounded down to four figures. It is zero if all fail, and None if the check is undecided."""
    shown_at: float
    """The pressure at which to report the check, so that its result explains the answer."""
    failing: float | None = None
    """The next pressure above one that is allowed, at which the check fails."""

    def exceeds(self, peak: float | None) -> bool:
        return self.pressure is not None and self.pressure > (peak or 0.0)


def allowed_pressures(
    standards: Standards, walls: Sequence[tuple[Wall, Sequence[PushedCase]]]
) -> list[list[dict[str, AllowedPressure]]]:
    """Finds the pressure that each standard allows with the vertical loads of each case of each wall.

    Each wall is of one segment. Every round of the search tries pressures for all the walls and cases together.
    """
    found = {standard: _searched(standards, standard, walls) for standard in (S304, TMS)}
    return [
        [{standard: _allowed(tried[wall][case]) for standard, tried in found.items()} for case in range(len(pushed))]
        for wall, (_, pushed) in enumerate(walls)
    ]


def _searched(
    standards: Standards, standard: str, walls: Sequence[tuple[Wall, Sequence[PushedCase]]]
) -> list[list[dict[float, Status]]]:
    """Closes in on the pressure allowed, and gives the status of every pressure tried, by wall and then by case.

    It starts from the greatest pressure that does not fail among a wide spread, since a check can fail at a low
    pressure and pass at a higher one: S304's creep falls as the pressure rises.
    """
    tried = [[dict[float, Status]() for _ in pushed] for _, pushed in walls]
    trials = [[(case, each) for case, one in enumerate(pushed) for each in _spread(one)] for _, pushed in walls]
    for _ in range(_MOST_ROUNDS):
        if not (unsettled := [wall for wall, own in enumerate(trials) if own]):
            break
        batch = [(walls[wall][0], _cases(walls[wall][1], trials[wall])) for wall in unsettled]
        for wall, statuses in zip(unsettled, standards.flexure_statuses(standard, batch), strict=True):
            for at, (case, pressure) in enumerate(trials[wall]):
                tried[wall][case][pressure] = statuses.get(str(at), "unsupported")
            parts = max(_PRESSURES_A_ROUND // len(tried[wall]), 4)
            trials[wall] = [(case, each) for case, known in enumerate(tried[wall]) for each in _closer(known, parts)]
    return tried


def _cases(pushed: Sequence[PushedCase], trials: Sequence[tuple[int, float]]) -> list[OutOfPlaneCase]:
    """Makes a load case of each trial, and names it by its index."""
    return [at_pressure(pushed[case].case, str(at), pressure) for at, (case, pressure) in enumerate(trials)]


def governing(report: Report) -> Result:
    """Picks the result that fares worst in a report of the flexure checks."""
    checks = (each for each in report.results if each.check in FLEXURE)
    return min(checks, key=lambda each: (STATUSES.index(each.status), -(each.utilization or 0.0)))


def _four_figures(pressure: float) -> float:
    return float(f"{pressure:.3e}")


def _spread(pushed: PushedCase) -> list[float]:
    """Spreads pressures from zero to one that no section could carry, and adds the peak and the case's own."""
    member = pushed.member
    steel = sum(bar.area for bar in member.section.bars) * member.laws.steel_yield
    moment = (steel + (member.top_load + member.weight * member.height) / 2) * member.section.end
    halved = (8 * moment / member.height**2 / 2**each for each in range(_HALVINGS))
    return sorted(set(map(_four_figures, (0.0, pushed.peak or 0.0, abs(pushed.case.pressure or 0.0), *halved))))


def _allowed(tried: dict[float, Status]) -> AllowedPressure:
    best = max((pressure for pressure, status in tried.items() if status in _OPEN), default=0.0)
    undecided = [each for each, status in tried.items() if each >= best and status not in (*_OPEN, "fail")]
    if undecided:
        return AllowedPressure(None, max(undecided))
    above = [each for each in tried if each > best] if tried[best] in _OPEN else []
    return AllowedPressure(best, best, min(above, default=None))


def _closer(tried: dict[float, Status], parts: int) -> Iterator[float]:
    """Yields the pressures to try between the greatest that is allowed and the next, which fails."""
    low, _, failing = _allowed(tried)
    if low is None or tried[low] not in _OPEN:
        return
    high = failing or parts * low
    between = {_four_figures(low + (high - low) * part / parts) for part in range(1, parts)}
    yield from sorted(each for each in between if each not in tried and each >= _LEAST)
