"""Each wall's sheet: its pictures, its checks and its load cases."""

from collections import defaultdict
from typing import NamedTuple

from bondbeam.reports.figures import Figure, wall_figures
from bondbeam.reports.html.findings import Numbered
from bondbeam.reports.overview import WallStanding, rank, standing_of, wall_results
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import LoadCase, Report, Step

Column = tuple[str, str, str]
"""A code, a name and a case."""


class Sheet(NamedTuple):
    number: int
    """The wall's place in the project."""
    wall: str
    standing: WallStanding
    figures: list[Figure]
    results: list[Numbered]
    values: list[Step]
    load_cases: dict[str, list[LoadCase]]


def applicable(results: list[Numbered]) -> dict[str, list[Numbered]]:
    """By subject."""
    found: dict[str, list[Numbered]] = defaultdict(list)
    for each in results:
        if each.result.status != "not_applicable":
            found[each.result.subject].append(each)
    return found


def design_values(report: Report) -> dict[str, list[Step]]:
    """By subject."""
    found: dict[str, list[Step]] = defaultdict(list)
    for step in report.steps:
        if step.design_value:
            found[step.subject].append(step)
    return found


def grid(steps: list[Step], by_case: bool) -> tuple[dict[Column, Step], dict[str, dict[Column, Step]]]:
    """A step to head each column, and the rows. A row is a case; or a subject, whose cases then have columns."""
    rows: dict[str, dict[Column, Step]] = defaultdict(dict)
    for step in steps:
        row, case = (step.case or "Whole wall", "") if by_case else (step.subject, step.case or "")
        rows[row][step.code, step.name, case] = step
    return {column: step for row in rows.values() for column, step in row.items()}, rows


def wall_sheets(report: Report, results: list[Numbered], library: Library) -> list[Sheet]:
    """In the order of the ranking."""
    figures, checks, values = wall_figures(report, library), applicable(results), design_values(report)
    cases: dict[str, dict[str, list[LoadCase]]] = defaultdict(lambda: defaultdict(list))
    for case in report.load_cases:
        cases[case.subject][case.kind].append(case)
    sheets = (
        Sheet(number, wall, standing_of(own), figures.get(wall, []), checks[wall], values[wall], cases[wall])
        for number, (wall, own) in enumerate(wall_results(report))
    )
    return sorted(sheets, key=lambda sheet: rank(sheet.standing))
