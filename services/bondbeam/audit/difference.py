"""Finds what a resubmission changed: its facts, its packs and its results."""

from collections.abc import Iterator
from typing import Literal

from bondbeam.audit.fact_changes import FactChange, fact_changes
from bondbeam.audit.reading import input_of, require_report
from bondbeam_rules.engine.report import Record, Report, Result, Status, Verdict
from bondbeam_rules.engine.report.display import Display

Movement = Literal["broken", "undecided", "set_aside", "fixed", "moved", "added", "removed"]

_UNDECIDED = ("missing_data", "unsupported", "needs_review")


class Outcome(Record):
    status: Status
    utilization: float | None
    case: str | None
    attested: bool
    """It says whether a person's answer, and not a calculation, gave it its status."""


class ResultChange(Record):
    movement: Movement
    code: str
    clause: str
    check: str
    subject: str
    old: Outcome | None
    new: Outcome | None
    reason: str
    """It is the reason that the new result gives."""


class Difference(Record):
    format: Literal["bondbeam-difference/1"] = "bondbeam-difference/1"
    old_verdict: Verdict
    new_verdict: Verdict
    packs: tuple[str, ...]
    """These packs differ, or only one of the reports used them."""
    facts: tuple[FactChange, ...]
    results: tuple[ResultChange, ...]

    def to_json(self) -> str:
        return self.model_dump_json() + "\n"


def diff(old: Report, new: Report) -> Difference:
    """Compares two reports as they stand, without running either. Facts are shown in the units of the new one.

    It reads no step, so a `calculations` report serves as well as a full one.
    """
    for report in old, new:
        require_report(report, "a difference")
    packs = [{each.id: each.sha256 for each in report.provenance.packs} for report in (old, new)]
    return Difference(
        old_verdict=old.verdict,
        new_verdict=new.verdict,
        packs=tuple(name for name in packs[0] | packs[1] if packs[0].get(name) != packs[1].get(name)),
        facts=tuple(fact_changes(input_of(old), input_of(new), Display(new.units))),
        results=tuple(_result_changes(old, new)),
    )


def _result_changes(old: Report, new: Report) -> Iterator[ResultChange]:
    before, after = ({(r.subject, r.code, r.check): r for r in report.results} for report in (old, new))
    for key, result in (before | after).items():
        was, now = _outcome(before.get(key)), _outcome(after.get(key))
        if was != now and {each.status for each in (was, now) if each} != {"not_applicable"}:
            yield ResultChange(
                movement=_movement(was, now),
                **{name: getattr(result, name) for name in ("code", "clause", "check", "subject")},
                old=was,
                new=now,
                reason=result.reason if now else "",
            )


def _outcome(result: Result | None) -> Outcome | None:
    if not result:
        return None
    utilization = result.utilization and float(f"{result.utilization:.8g}")  # the last digits follow the input's units
    return Outcome(status=result.status, utilization=utilization, case=result.case, attested=result.rests_on_answer)


def _movement(old: Outcome | None, new: Outcome | None) -> Movement:
    """A failure that goes away is fixed only if it now passes."""
    was = old.status if old else "not_applicable"
    if not new:
        return "removed"
    if new.status == was:
        return "moved"
    if new.status == "fail":
        return "broken"
    if new.status in _UNDECIDED:
        return "undecided"
    if new.status == "not_applicable":
        return "set_aside"
    return "added" if was == "not_applicable" else "fixed"
