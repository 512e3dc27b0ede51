"""Gives less of a full report that is already made. Nothing is checked again, so no status can change."""

from bondbeam.reports.formats import OutputFormat
from bondbeam.reports.unconfirmed import Unconfirmed
from bondbeam_rules.engine.report import Detail, Report, Result, UnconfirmedValue
from bondbeam_rules.engine.report.json_lists import streamed
from bondbeam_rules.engine.report.models import TRACED_IN_CALCULATIONS
from bondbeam_rules.engine.report.summary import Summary


def abridged(report: Report, detail: Detail, format: OutputFormat = "json") -> Report | Summary:
    """Gives the report at that detail, to be written in that format.

    Only JSON shows the steps that `calculations` leaves out, so the other formats are given the report as it is.
    """
    if detail == "summary":
        return Summary.of(report)
    return _calculations(report) if (report.detail, detail, format) == ("full", "calculations", "json") else report


def _calculations(report: Report) -> Report:
    unconfirmed = Unconfirmed(report)
    results = tuple(
        each if each.status in TRACED_IN_CALCULATIONS else _untraced(each, unconfirmed)
        for each in streamed(report.results)
    )
    wanted = {step for result in results for step in result.steps}
    wanted |= {step for result in results for case in result.cases for step in case.steps}
    links = [(step.id, step.design_value, step.uses) for step in streamed(report.steps)]
    for id, design_value, uses in reversed(links):  # a step comes after those that it uses
        if design_value or id in wanted:
            wanted.update((id, *uses))
    steps = tuple(step for step in streamed(report.steps) if step.id in wanted)
    paths = {path for step in steps for path in step.facts} | {path for result in results for path in result.facts}
    facts = tuple(fact for fact in streamed(report.facts) if fact.path in paths)
    return report.model_copy(update={"detail": "calculations", "results": results, "steps": steps, "facts": facts})


def _untraced(result: Result, unconfirmed: Unconfirmed) -> Result:
    """Gives the result without its steps, and with the names of those that no source confirms."""
    values = reversed(unconfirmed.values(result))
    return result.model_copy(
        update={
            "steps": (),
            "cases": tuple(case.model_copy(update={"steps": ()}) if case.steps else case for case in result.cases),
            "unconfirmed": tuple(UnconfirmedValue(code=each.code, name=each.name, title=each.title) for each in values),
        }
    )
