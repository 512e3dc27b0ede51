"""Does the work of the RPCs that give a report, a summary or a derivation. Each function may run in a worker."""

from typing import NamedTuple

from bondbeam import api
from bondbeam.records.abridging import abridged
from bondbeam.records.blobs import Blob
from bondbeam.records.entries import PendingRecords, entry_of, json_blob
from bondbeam.records.errors import TooLargeError
from bondbeam.server.requests import detail_faults, labels_of, require_known
from bondbeam.server.work_context import UNITS, WorkContext
from bondbeam.v1 import derivation_pb2
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.details import DETAILS, reply_field
from bondbeam.wire.records import record_to_message
from bondbeam_rules.engine.report import Detail, Report
from bondbeam_rules.engine.report.derivation import Derivation, ResultName
from bondbeam_rules.engine.report.summary import Summary
from bondbeam_rules.facts.problems import InputError, Problem

DEFAULT_RECEIVE_MIB = 4
"""A gRPC client drops a larger message without saying why, unless it has raised its limit."""
_RECORD_BYTES = 4096
"""A reply to Check keeps this much room for its record, which is added once the report is stored."""


class StreamedCheck(NamedTuple):
    """Holds what is recorded and what is sent for one project of a stream."""

    pending: PendingRecords | None
    json: Blob


def check(context: WorkContext, request: pb.CheckRequest) -> StreamedCheck:
    pending, checked = _checked(context, request)
    return StreamedCheck(pending, _json_of(context, pending, checked))


def check_as_message(context: WorkContext, request: pb.CheckRequest) -> tuple[PendingRecords | None, bytes]:
    """Gives what to record, and the reply without its record. A reply that is too large is refused before either."""
    pending, checked = _checked(context, request)
    limit, remedy = context.settings.max_parsed_mib, "Check; use CheckStream"
    if isinstance(checked, Report) and _json_of(context, pending, checked).size > limit * 2**20:
        raise TooLargeError("the reply", limit, remedy)
    reply = pb.CheckResponse(**reply_field(checked)).SerializeToString()
    if isinstance(checked, Summary):
        require_receivable(len(reply) + _RECORD_BYTES, remedy)
    return pending, reply


def stored_as_message(context: WorkContext, id: str, detail: Detail) -> bytes:
    return pb.GetReportResponse(**reply_field(abridged(context.archive.report(id), detail))).SerializeToString()


def require_receivable(size: int, remedy: str) -> None:
    """Raises TooLargeError for a summary whose reply a client with default settings would drop."""
    if size > DEFAULT_RECEIVE_MIB * 2**20:
        raise TooLargeError("the summary", DEFAULT_RECEIVE_MIB, remedy)


def explain(context: WorkContext, request: pb.ExplainRequest) -> bytes:
    message = record_to_message(_derivation(context, request), derivation_pb2.Derivation)
    reply, limit = pb.ExplainResponse(derivation=message).SerializeToString(), context.settings.max_parsed_mib
    if len(reply) > limit * 2**20:
        raise TooLargeError("the reply", limit, "Explain; CheckStream and DownloadReport give every step")
    return reply


def _checked(context: WorkContext, request: pb.CheckRequest) -> tuple[PendingRecords | None, Report | Summary]:
    """Gives the full report to record, if there is to be a record, and what the caller asked for."""
    labels, faults = labels_of(request)
    project = context.accepted(request, [*faults, *detail_faults(request.detail)])
    detail, units, library = DETAILS[request.detail], UNITS[request.units], context.library
    if request.no_record:
        return None, api.check(project, detail=detail, units=units, trace_all=request.trace_all, library=library)
    report = api.check(project, units=units, trace_all=request.trace_all, library=library)
    entry = entry_of(report, context.settings.max_report_mib)
    pending = PendingRecords([entry], labels.get("project_label", project.name or ""), labels.get("revision", ""))
    if detail == "calculations":  # from the engine, so that it has the library's bytes
        return pending, api.check(project, detail=detail, units=units, trace_all=request.trace_all, library=library)
    return pending, abridged(report, detail)


def _json_of(context: WorkContext, pending: PendingRecords | None, checked: Report | Summary) -> Blob:
    if pending and isinstance(checked, Report) and checked.detail == "full":
        return pending.entries[0].json
    return json_blob(checked, context.settings.max_report_mib)


def _derivation(context: WorkContext, request: pb.ExplainRequest) -> Derivation:
    faults = [Problem(field, "is required") for field in ("subject", "check") if not getattr(request, field)]
    name = ResultName(request.subject, request.check, request.code or None)
    match request.WhichOneof("source"):
        case "project":
            return api.explain(
                context.accepted(request, faults),
                name.subject,
                name.check,
                code=name.code,
                units=UNITS[request.units],
                trace_all=request.trace_all,
                library=context.library,
            )
        case "id":
            options = (field for field in ("units", "trace_all") if getattr(request, field))
            faults += (Problem(field, "is for a project; a stored report keeps its own") for field in options)
            require_known(request, faults)
            return Derivation.of(context.archive.report(request.id.lower()), name)
    require_known(request)
    raise InputError([Problem("", "needs a project or an id"), *faults])
