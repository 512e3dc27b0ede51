"""The greatest pressure that a standard's flexure check allows on a wall, found by running that check."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bondbeam.nonlinear.standards import FLEXURE, Standards, at_pressure
from bondbeam_core.fibre import Member
from bondbeam_rules.engine.report import STATUSES, Report, Result, Status
from bondbeam_rules.facts.actions import OutOfPlaneCase
from bondbeam_rules.facts.wall import Wall

_OPEN: tuple[Status, ...] = ("pass", "needs_review")  # a person may accept a result that needs review
_HALVINGS, _MOST_ROUNDS = 7, 20
_LEAST = 1e-7  # MPa; a smaller pressure is none
_CASES_A_ROUND = 24  # so many cost about as much as starting a check does


class Pushed(NamedTuple):
    """A case, its model, and the model's peak pressure if it has one."""

    case: OutOfPlaneCase
    member: Member
    peak: float | None


class Allowed(NamedTuple):
    pressure: float | None
    """In MPa, rounded down to four figures. Zero if every pressure fails, and None if the check is undecided."""
    shown_at: float
    """The pressure at which a check shows why."""
    failing: float | None = None
    """The next pressure above one that is allowed, at which the check fails."""

    def exceeds(self, peak: float | None) -> bool:
        return self.pressure is not None and self.pressure > (peak or 0.0)


def allowed_pressures(standards: Standards, standard: str, wall: Wall, pushed: Sequence[Pushed]) -> list[Allowed]:
    """For each case's vertical loads, on a wall of one segment. Each round tries pressures of every case in one check.

    The search starts from the greatest pressure that does not fail among a wide spread, since a check can fail at a
    low pressure and pass at a higher one: S304's creep falls as the pressure rises.
    """
    tried: list[dict[float, Status]] = [{} for _ in pushed]
    trials = [(index, each) for index, one in enumerate(pushed) for each in _spread(one)]
    parts = max(_CASES_A_ROUND // max(len(pushed), 1), 4)
    for _ in range(_MOST_ROUNDS):
        if not trials:
            break
        cases = [at_pressure(pushed[index].case, str(at), pressure) for at, (index, pressure) in enumerate(trials)]
        statuses = _statuses(standards.report(standard, wall, cases))
        for case, (index, pressure) in zip(cases, trials, strict=True):
            tried[index][pressure] = statuses.get(case.name, "unsupported")
        trials = [(index, each) for index, known in enumerate(tried) for each in _closer(known, parts)]
    return [_allowed(each) for each in tried]


def governing(report: Report) -> Result:
    """The flexure check of a wall in one case that fares worst."""
    checks = (each for each in report.results if each.check in FLEXURE)
    return min(checks, key=lambda each: (STATUSES.index(each.status), -(each.utilization or 0.0)))


def _four_figures(pressure: float) -> float:
    return float(f"{pressure:.3e}")


def _spread(pushed: Pushed) -> list[float]:
    """From no pressure to one whose moment no section could carry, with the peak and the case's own."""
    member = pushed.member
    steel = sum(bar.area for bar in member.section.bars) * member.laws.steel_yield
    moment = (steel + (member.top_load + member.weight * member.height) / 2) * member.section.end
    halved = (8 * moment / member.height**2 / 2**each for each in range(_HALVINGS))
    return sorted(set(map(_four_figures, (0.0, pushed.peak or 0.0, abs(pushed.case.pressure or 0.0), *halved))))


def _statuses(report: Report) -> dict[str, Status]:
    """The gravest status of each case among the flexure checks."""
    found: dict[str, Status] = {}
    for result in report.results:
        for each in result.cases if result.check in FLEXURE else ():
            found[each.case] = min(each.status, found.get(each.case, each.status), key=STATUSES.index)
    return found


def _allowed(tried: dict[float, Status]) -> Allowed:
    best = max((pressure for pressure, status in tried.items() if status in _OPEN), default=0.0)
    undecided = [each for each, status in tried.items() if each >= best and status not in (*_OPEN, "fail")]
    if undecided:
        return Allowed(None, max(undecided))
    above = [each for each in tried if each > best] if tried[best] in _OPEN else []
    return Allowed(best, best, min(above, default=None))


def _closer(tried: dict[float, Status], parts: int) -> Iterator[float]:
    """The pressures to try between the greatest that is allowed and the next, which fails."""
    low, _, failing = _allowed(tried)
    if low is None or tried[low] not in _OPEN:
        return
    high = failing or parts * low
    between = {_four_figures(low + (high - low) * part / parts) for part in range(1, parts)}
    yield from sorted(each for each in between if each not in tried and each >= _LEAST)
