"""The checks that do not apply, and the source of each that does."""

import re
from collections import defaultdict
from collections.abc import Iterator

from bondbeam.reports.pdf.blocks import Data, Inline, formula, heading, narrow, paragraph, styled, table
from bondbeam.reports.pdf.lines import UNCONFIRMED, prose, subject_list
from bondbeam.reports.unconfirmed import Unconfirmed, is_excluded
from bondbeam_rules.engine.report import Report

_CONDITION = re.compile(r"Applies only when (.*?)(?:; here (.*))?\.", re.DOTALL)


def blocks_of(report: Report, unconfirmed: Unconfirmed) -> Iterator[Data]:
    yield heading(1, "Appendices", new_page=True)
    yield from _not_applicable(report, unconfirmed)
    yield from _sources(report)


def _not_applicable(report: Report, unconfirmed: Unconfirmed) -> Iterator[Data]:
    subjects: dict[tuple[str, str, str], list[str]] = defaultdict(list)
    for each in report.results:
        if each.status == "not_applicable":
            causes = "" if is_excluded(each) else unconfirmed.names(each)
            doubt = f";{UNCONFIRMED}\xa0{causes}" if causes else ""
            subjects[each.code, each.reason, f"{each.title} ({each.clause}{doubt})"].append(each.subject)
    checks: dict[str, dict[tuple[str, str], list[str]]] = defaultdict(lambda: defaultdict(list))
    for (code, reason, check), names in subjects.items():
        checks[code][reason, subject_list(names, report)].append(check)
    yield heading(2, "Checks that do not apply")
    if not checks:
        yield paragraph("There are none.")
    for code, groups in checks.items():
        rows = (("; ".join(titles), narrow(names), _reason(reason)) for (reason, names), titles in groups.items())
        yield from (heading(4, code), table("*5 *1 *4", ["Checks and clauses", "To", "Why"], rows, small=True))


def _reason(reason: str) -> Inline:
    if not (found := _CONDITION.fullmatch(reason)):
        return prose(reason)
    return ["Only when ", formula(found[1]), styled("aside", f"; here {prose(found[2])}") if found[2] else ""]


def _sources(report: Report) -> Iterator[Data]:
    sources: dict[str, dict[tuple[str, str, str], None]] = defaultdict(dict)
    for each in report.results:
        if each.status != "not_applicable":
            sources[each.code][each.title, each.clause, each.source] = None
    if sources:
        yield heading(2, "Sources of the checks")
    for code, rows in sources.items():
        yield from (heading(4, code), table("*4 *2 *7", ["Check", "Clause", "Written from"], rows, small=True))
