"""What is asked of every request."""

from collections.abc import Iterable

from google.protobuf.message import Message

from bondbeam.records.filing import label
from bondbeam.reports.formats import OutputFormat
from bondbeam.v1 import records_pb2, service_pb2
from bondbeam.wire.naming import words_of
from bondbeam.wire.unknown_fields import unknown_choice, unknown_fields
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


def format_of(request: service_pb2.RenderReportRequest | service_pb2.DownloadReportRequest) -> OutputFormat:
    if not (format := _FORMATS.get(request.format)):
        raise InputError([Problem("format", unknown_choice(records_pb2.OutputFormat.DESCRIPTOR, request.format))])
    return format


def labels_of(request: service_pb2.CheckRequest) -> tuple[dict[str, str], list[Problem]]:
    """Those that are set, by field, and their faults."""
    labels: dict[str, str] = {}
    faults: list[Problem] = []
    for field in ("project_label", "revision"):
        try:
            if request.HasField(field):
                labels[field] = label(getattr(request, field), field)
        except InputError as error:
            faults += error.problems
    return labels, faults
