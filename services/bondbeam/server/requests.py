"""Checks the fields that several kinds of request share."""

from collections.abc import Iterable

from google.protobuf.message import Message

from bondbeam.records.filing import label
from bondbeam.reports.formats import OutputFormat, detail_fault
from bondbeam.v1 import records_pb2, report_pb2, service_pb2
from bondbeam.wire.details import DETAILS
from bondbeam.wire.naming import words_of
from bondbeam.wire.unknown_fields import unknown_choice, unknown_fields
from bondbeam_rules.engine.report import Detail
from bondbeam_rules.facts.problems import InputError, Problem

_FORMATS: dict[int, OutputFormat] = words_of(OutputFormat, records_pb2.OutputFormat.DESCRIPTOR)

_Streamed = service_pb2.CheckStreamRequest | service_pb2.CompareStreamRequest | service_pb2.DownloadReportRequest


def stray_fields(request: Message) -> list[Problem]:
    fault = unknown_fields(request)
    return [Problem("", fault)] if fault else []


def require_known(request: Message, faults: Iterable[Problem] = ()) -> None:
    if problems := [*stray_fields(request), *faults]:
        raise InputError(problems)


def require_streamable(request: _Streamed) -> None:
    known = request.encoding in service_pb2.Encoding.values()
    fault = unknown_choice(service_pb2.Encoding.DESCRIPTOR, request.encoding)
    require_known(request, [] if known else [Problem("encoding", fault)])


def require_answerable(request: service_pb2.CheckStreamRequest) -> None:
    """Refuses a request of a stream that asks for the record alone, and also for no record or for a detail."""
    require_streamable(request)
    if request.record_only and request.check.no_record:
        raise InputError([Problem("record_only", "asks for the record alone, but no_record makes none")])
    if request.record_only and (detail := DETAILS.get(request.check.detail, "full")) != "full":
        raise InputError([Problem("record_only", f"asks for the record alone, but detail asks for the {detail} too")])


def detail_faults(number: int) -> list[Problem]:
    return [] if number in DETAILS else [Problem("detail", unknown_choice(report_pb2.Detail.DESCRIPTOR, number))]


def rendering_of(
    request: service_pb2.RenderReportRequest | service_pb2.DownloadReportRequest,
) -> tuple[OutputFormat, Detail]:
    """Gives the format and the detail. Raises InputError if either is unknown, or they do not go together."""
    faults = detail_faults(request.detail)
    if request.format not in _FORMATS:
        faults.insert(0, Problem("format", unknown_choice(records_pb2.OutputFormat.DESCRIPTOR, request.format)))
    if faults:
        raise InputError(faults)
    format, detail = _FORMATS[request.format], DETAILS[request.detail]
    if fault := detail_fault(format, detail):
        raise InputError([Problem("detail", fault)])
    return format, detail


def labels_of(request: service_pb2.CheckRequest) -> tuple[dict[str, str], list[Problem]]:
    """Gives the labels that are set, by field, and their faults."""
    labels: dict[str, str] = {}
    faults: list[Problem] = []
    for field in ("project_label", "revision"):
        try:
            if request.HasField(field) and request.no_record:
                faults.append(Problem(field, "labels a record, but no_record makes none"))
            elif request.HasField(field):
                labels[field] = label(getattr(request, field), field)
        except InputError as error:
            faults += error.problems
    return labels, faults
