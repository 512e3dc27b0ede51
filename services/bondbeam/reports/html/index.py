"""The list of every result that `assets/results.js` filters. It is the one block that opens with the page."""

import re

from bondbeam.reports.attestations import is_answered_no, shown_status
from bondbeam.reports.html.compressed_data import RecordBlock
from bondbeam.reports.html.findings import NumberedResult
from bondbeam.reports.html.traces import Traces
from bondbeam.reports.html.words import EVIDENCE, STATUS
from bondbeam.reports.layout import ratio
from bondbeam_rules.engine.report import Result


def clauses_of(result: Result) -> list[str]:
    """Splits a result's citation into its clauses, so that the filter finds the result under each."""
    return re.split(r"(?:,| and) (?=\d+\.\d)", result.clause)


def result_index(results: list[NumberedResult], traces: Traces) -> RecordBlock:
    """Builds the block that lists every result.

    Its first record holds the page's words. Each other record is a result's number and address, and then its strings.
    """
    block = RecordBlock()
    block.records.append({"status": STATUS, "evidence": EVIDENCE})
    for number, each in results:
        used, answered = ratio(each.utilization), "answered no" * is_answered_no(each)
        strings = each.subject, shown_status(each), each.code, each.clause, each.check, each.title, each.case, used
        cited = "".join(f"|{each.code} {clause}|" for clause in clauses_of(each))
        indexes = map(block.string, (*strings, each.evidence, traces.unconfirmed.names(each), answered, cited))
        block.records.append([number, traces.result(each), *indexes])
    return block
