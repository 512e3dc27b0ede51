"""Does the work of the RPCs that are not in `checking` or `advising`.

Each function may run in a worker, so what it takes and gives must pickle.
"""

from dataclasses import replace

from google.rpc import code_pb2  # type: ignore[import-untyped, unused-ignore]

from bondbeam import api, comparing
from bondbeam.audit.difference import diff
from bondbeam.audit.reading import input_of, read_report
from bondbeam.importers.completion import completed
from bondbeam.importers.outcome import Imported
from bondbeam.records.blobs import Blob, blob_of
from bondbeam.records.entries import PendingRecords, entry_of
from bondbeam.records.errors import TooLargeError
from bondbeam.reports.formats import OutputFormat
from bondbeam.server.errors import failure
from bondbeam.server.requests import require_known, stray_fields
from bondbeam.server.work_context import UNITS, WorkContext
from bondbeam.v1 import comparison_pb2, diagram_pb2, records_pb2, report_pb2
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.imports import imported_to_message
from bondbeam.wire.naming import words_of
from bondbeam.wire.projects import project_from_message, project_to_message
from bondbeam.wire.records import record_messages, record_to_message
from bondbeam.wire.unknown_fields import unknown_choice, unknown_fields
from bondbeam_rules.engine.compare.models import Comparison
from bondbeam_rules.engine.report import Detail, Report
from bondbeam_rules.facts.problems import InputError, Problem
from bondbeam_rules.language.scopes import LoadAxis

_PLANES: dict[int, LoadAxis] = words_of(LoadAxis, diagram_pb2.Plane.DESCRIPTOR)


def compare(context: WorkContext, request: pb.CompareRequest) -> tuple[PendingRecords, Blob]:
    pending, comparison = _compared(context, request)
    return pending, blob_of([comparison.to_json().encode()])


def compare_as_message(context: WorkContext, request: pb.CompareRequest) -> tuple[PendingRecords, bytes]:
    pending, comparison = _compared(context, request)
    if sum(entry.json.size for entry in pending.entries) > context.settings.max_parsed_mib * 2**20:
        raise TooLargeError("the reply", context.settings.max_parsed_mib, "Compare; use CompareStream")
    message = record_to_message(comparison, comparison_pb2.Comparison)
    return pending, pb.CompareResponse(comparison=message).SerializeToString()


def interaction_diagram(context: WorkContext, request: pb.InteractionDiagramRequest) -> pb.InteractionDiagramResponse:
    faults = [] if request.wall else [Problem("wall", "is required")]
    if request.plane not in _PLANES:
        faults.append(Problem("plane", unknown_choice(diagram_pb2.Plane.DESCRIPTOR, request.plane)))
    diagram = comparing.interaction_diagram(
        context.accepted(request, faults),
        request.wall,
        _PLANES[request.plane],
        code=request.code if request.HasField("code") else None,
        storey=request.storey if request.HasField("storey") else None,
        seismic=request.seismic if request.HasField("seismic") else None,
        units=UNITS[request.units],
        library=context.library,
    )
    return pb.InteractionDiagramResponse(diagram=record_to_message(diagram, diagram_pb2.Diagram))


def complete_import(
    context: WorkContext, imported: Imported, file: str, codes: list[str]
) -> pb.ImportResponse | list[Problem]:
    """Gives the reply, or the faults with their files and lines."""
    try:
        imported = completed(imported, file, codes, context.library.code_faults)
    except InputError as error:
        return list(error.problems)
    reply = imported_to_message(imported)
    reply.project.CopyFrom(project_to_message(api.parse(imported.data, library=context.library)))
    return reply


def list_rules(context: WorkContext, request: pb.ListRulesRequest) -> pb.ListRulesResponse:
    require_known(request)
    codes = context.library.codes()
    chosen = [request.code] if request.HasField("code") else [code.id for code in codes]
    rules = [rule.model_copy(update={"text": ""}) for code in chosen for rule in context.library.rules(code)]
    return pb.ListRulesResponse(
        codes=record_messages(codes, report_pb2.Code), rules=record_messages(rules, pb.RuleInfo)
    )


def get_rule(context: WorkContext, request: pb.GetRuleRequest) -> pb.GetRuleResponse:
    require_known(request)
    return pb.GetRuleResponse(rule=record_to_message(context.library.rule(request.code, request.name), pb.RuleInfo))


def render(context: WorkContext, id: str, format: OutputFormat, detail: Detail) -> Blob:
    try:
        return blob_of([context.archive.render(id, format, detail)])
    except ModuleNotFoundError as error:
        if format != "pdf":
            raise
        message = f"a PDF needs {error.name} on the server: install Bondbeam there with its 'pdf' extra"
        raise failure(code_pb2.UNIMPLEMENTED, "FORMAT_UNAVAILABLE", message) from None


def verify(context: WorkContext, request: pb.VerifyReportRequest) -> pb.VerifyReportResponse:
    require_known(request)
    match request.WhichOneof("report"):
        case "id":
            found, filings = context.archive.verify_stored(request.id.lower())
        case "report_json":
            found, filings = context.archive.verify_content(request.report_json)
        case _:
            raise InputError([Problem("", "needs an id or a report_json")])
    if not request.with_agreement:  # a client refuses a reply with a field that it does not know
        found = found.model_copy(update={"agreement": None})
    return pb.VerifyReportResponse(
        verification=record_to_message(found, records_pb2.Verification),
        records=record_messages(filings, records_pb2.Record),
    )


def diff_reports(context: WorkContext, request: pb.DiffReportsRequest) -> pb.DiffReportsResponse:
    problems, reports = stray_fields(request), []
    for side, source in (("old", request.old), ("new", request.new)):
        try:
            reports.append(_report_of(context, source))
        except InputError as error:
            problems += (replace(each, path=f"{side}.{each.path}".rstrip(".")) for each in error.problems)
    if problems:
        raise InputError(problems)
    return pb.DiffReportsResponse(difference=record_to_message(diff(*reports), records_pb2.Difference))


def _compared(context: WorkContext, request: pb.CompareRequest) -> tuple[PendingRecords, Comparison]:
    faults = (Problem("sides", fault) for fault in map(unknown_fields, request.sides) if fault)
    comparison = comparing.compare(
        context.accepted(request, faults),
        sides=[tuple(side.codes) for side in request.sides],
        walls=tuple(request.walls),
        storey=request.storey if request.HasField("storey") else None,
        seismic=request.seismic if request.HasField("seismic") else None,
        units=UNITS[request.units],
        library=context.library,
    )
    entries = [entry_of(side.report, context.settings.max_report_mib) for side in comparison.sides]
    return PendingRecords(entries, comparison.project, "comparison"), comparison


def _report_of(context: WorkContext, source: pb.ReportSource) -> Report:
    require_known(source)
    match source.WhichOneof("source"):
        case "id":
            return context.archive.report(source.id.lower())
        case "report_json":
            input_of(report := read_report(source.report_json))
            return report
        case "project":
            return api.check(project_from_message(source.project, context.library), library=context.library)
    raise InputError([Problem("", "needs an id, a report_json or a project")])
