"""Converts a level of detail, and the report or summary that it gives, to and from what is sent."""

from typing import Any

from bondbeam.arguments import require_detail
from bondbeam.v1 import report_pb2, summary_pb2
from bondbeam.wire.contents import record_from_json, report_from_json
from bondbeam.wire.naming import numbers_of, words_of
from bondbeam.wire.records import UnreadableError, record_to_message
from bondbeam_rules.engine.report import Detail, Report
from bondbeam_rules.engine.report.summary import Summary

DETAILS: dict[int, Detail] = {report_pb2.DETAIL_UNSPECIFIED: "full", **words_of(Detail, report_pb2.Detail.DESCRIPTOR)}

_NUMBERS: dict[str, Any] = numbers_of(Detail, report_pb2.Detail.DESCRIPTOR)


def detail_number(detail: Detail) -> report_pb2.Detail.ValueType:
    """Gives the value for a request. `full` is left unspecified, since a server without the field would refuse it."""
    require_detail(detail)
    return report_pb2.DETAIL_UNSPECIFIED if detail == "full" else _NUMBERS[detail]


def reply_field(checked: Report | Summary) -> dict[str, Any]:
    """Gives the `report` or the `summary` of a reply, as an argument for its constructor."""
    if isinstance(checked, Summary):
        return {"summary": record_to_message(checked, summary_pb2.Summary)}
    return {"report": record_to_message(checked, report_pb2.Report)}


def checked_from_json(content: bytes, detail: Detail) -> Report | Summary:
    """Reads a server's JSON. Raises UnreadableError unless it has the detail that was asked for."""
    if detail == "summary":
        return record_from_json(content, Summary)
    if (report := report_from_json(content)).detail != detail:
        raise UnreadableError(f"its report has the detail {report.detail}, and not {detail}")
    return report
