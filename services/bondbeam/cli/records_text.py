"""Writes a list of records, as text."""

from collections.abc import Sequence

from bondbeam.records.filing import Filing
from bondbeam.reports.layout import table
from bondbeam_rules.facts.problems import printable


def render_records(records: Sequence[Filing]) -> str:
    if not records:
        return "No records.\n"
    rows = [
        (each.id, each.time, each.verdict.upper().replace("_", "-"), each.project, str(each.number), each.revision)
        for each in records
    ]
    lines = table([("Id", "Time", "Verdict", "Project", "No.", "Revision"), *rows])
    return "".join(f"{printable(line.strip())}\n" for line in lines)
