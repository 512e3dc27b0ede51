"""Answers the RPCs of BondbeamService. They record and send; whatever takes time goes to the pool."""

from collections.abc import Iterator

from google.rpc import code_pb2  # type: ignore[import-untyped, unused-ignore]

from bondbeam.records.blobs import Blob
from bondbeam.records.entries import PendingRecords
from bondbeam.records.errors import TooLargeError
from bondbeam.records.filing import label
from bondbeam.reports.formats import OutputFormat
from bondbeam.server import advising, checking, work
from bondbeam.server.calls import Call
from bondbeam.server.errors import CallError, call_error, cancelled
from bondbeam.server.gates import Gate
from bondbeam.server.importing import ImportHandler
from bondbeam.server.logs import log
from bondbeam.server.metrics import Metrics
from bondbeam.server.pipeline import in_order
from bondbeam.server.pool import Pool
from bondbeam.server.requests import detail_faults, rendering_of, require_answerable, require_known, require_streamable
from bondbeam.server.settings import Settings
from bondbeam.v1 import records_pb2
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.contents import chunks_of, content_of
from bondbeam.wire.details import DETAILS
from bondbeam.wire.records import record_messages, record_to_message
from bondbeam.wire.statuses import failure_of, reason_in
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Detail


class Servicer:
    """Protobuf merges messages that are joined, so a worker's serialised reply takes its records by `+`."""

    def __init__(self, library: Library, settings: Settings, pool: Pool, metrics: Metrics) -> None:
        self._library, self._settings, self._pool, self._metrics = library, settings, pool, metrics
        self._imports = ImportHandler(pool)
        self._pdfs = Gate(max(settings.workers // 2, 1), settings.max_queue)  # each takes a gigabyte or more

    def Check(self, request: pb.CheckRequest, call: Call) -> bytes:
        pending, reply = self._pool.run(call, checking.check_as_message, request)
        return reply + pb.CheckResponse(record=self._conclude(request, pending, call)).SerializeToString()

    def CheckStream(self, requests: Iterator[pb.CheckStreamRequest], call: Call) -> Iterator[pb.CheckStreamResponse]:
        window = self._pool.gate.places + 1  # so that no worker waits while a report is recorded and sent
        for index, (request, checked) in enumerate(in_order(requests, self._checked, call, window)):
            try:
                if isinstance(checked, CallError):
                    raise call_error(checked)
                record = self._conclude(request.check, checked.pending, call)
            except Exception as error:
                yield pb.CheckStreamResponse(index=index, failure=self._failure(call_error(error), call))
                continue
            self._metrics.projects.labels("OK").inc()
            content = None if request.record_only else content_of(checked.json, request.encoding)
            yield pb.CheckStreamResponse(index=index, checked=pb.Checked(record=record, content=content))
            for chunk in chunks_of(checked.json, request.encoding) if content else ():
                yield pb.CheckStreamResponse(index=index, chunk=chunk)

    def Explain(self, request: pb.ExplainRequest, call: Call) -> bytes:
        return self._pool.run(call, checking.explain, request)

    def Compare(self, request: pb.CompareRequest, call: Call) -> bytes:
        pending, reply = self._pool.run(call, work.compare_as_message, request)
        return reply + pb.CompareResponse(records=self._record(pending, call)).SerializeToString()

    def CompareStream(self, request: pb.CompareStreamRequest, call: Call) -> Iterator[pb.CompareStreamResponse]:
        require_streamable(request)
        pending, blob = self._pool.run(call, work.compare, request.compare)
        compared = pb.Compared(records=self._record(pending, call), content=content_of(blob, request.encoding))
        yield pb.CompareStreamResponse(compared=compared)
        yield from (pb.CompareStreamResponse(chunk=chunk) for chunk in chunks_of(blob, request.encoding))

    def InteractionDiagram(self, request: pb.InteractionDiagramRequest, call: Call) -> pb.InteractionDiagramResponse:
        return self._pool.run(call, work.interaction_diagram, request)

    def Pushover(self, request: pb.PushoverRequest, call: Call) -> bytes:
        return self._pool.run(call, advising.pushover, request)

    def Suggest(self, request: pb.SuggestRequest, call: Call) -> bytes:
        return self._pool.run(call, advising.suggest, request)

    def Import(self, requests: Iterator[pb.ImportRequest], call: Call) -> pb.ImportResponse:
        return self._imports.answer(requests, call)

    def ListRules(self, request: pb.ListRulesRequest, call: Call) -> pb.ListRulesResponse:
        return self._pool.run(call, work.list_rules, request)

    def GetRule(self, request: pb.GetRuleRequest, call: Call) -> pb.GetRuleResponse:
        return self._pool.run(call, work.get_rule, request)

    def GetReport(self, request: pb.GetReportRequest, call: Call) -> bytes:
        require_known(request, detail_faults(request.detail))
        id, detail = request.id.lower(), DETAILS[request.detail]
        reply = self._pool.run(call, checking.stored_as_message, id, detail)
        reply += pb.GetReportResponse(records=_records_of(id, call)).SerializeToString()
        if detail == "summary":
            checking.require_receivable(len(reply), "GetReport; use DownloadReport")
        return reply

    def ListReports(self, request: pb.ListReportsRequest, call: Call) -> pb.ListReportsResponse:
        require_known(request)
        project = (request.project and label(request.project, "project")) if request.HasField("project") else None
        page = call.store.page(project, request.page_size, request.page_token)
        return record_to_message(page, pb.ListReportsResponse)

    def RenderReport(self, request: pb.RenderReportRequest, call: Call) -> pb.RenderReportResponse:
        require_known(request)
        blob = self._rendered(request.id.lower(), *rendering_of(request), call)
        if blob.size > self._settings.max_parsed_mib * 2**20:
            raise TooLargeError("the reply", self._settings.max_parsed_mib, "RenderReport; use DownloadReport")
        return pb.RenderReportResponse(content=blob.content())

    def DownloadReport(self, request: pb.DownloadReportRequest, call: Call) -> Iterator[pb.DownloadReportResponse]:
        require_streamable(request)
        blob = self._rendered(id := request.id.lower(), *rendering_of(request), call)
        found = pb.Found(records=_records_of(id, call), content=content_of(blob, request.encoding))
        yield pb.DownloadReportResponse(found=found)
        yield from (pb.DownloadReportResponse(chunk=chunk) for chunk in chunks_of(blob, request.encoding))

    def VerifyReport(self, request: pb.VerifyReportRequest, call: Call) -> pb.VerifyReportResponse:
        return self._pool.run(call, work.verify, request)

    def DiffReports(self, request: pb.DiffReportsRequest, call: Call) -> pb.DiffReportsResponse:
        return self._pool.run(call, work.diff_reports, request)

    def _checked(self, request: pb.CheckStreamRequest, call: Call) -> checking.StreamedCheck | CallError:
        try:
            require_answerable(request)
            return self._pool.run(call, checking.check, request.check)
        except Exception as error:
            return call_error(error)

    def _failure(self, error: CallError, call: Call) -> pb.Failure:
        """Raises the error instead if it is the server's state, and not the project, that is at fault."""
        code, reason = code_pb2.Code.Name(error.status.code), reason_in(error.status)
        if code == "CANCELLED" or reason in ("OVERLOADED", "STORAGE_UNAVAILABLE", "STORAGE_FULL"):
            raise call_error(error) from None
        self._metrics.projects.labels(code).inc()
        fields = {"code": code, "reason": reason, "tenant": call.store.tenant, "error": error.logged}
        log("error" if error.logged else "info", "project failed", **fields)
        return failure_of(error.status)

    def _conclude(
        self, request: pb.CheckRequest, pending: PendingRecords | None, call: Call
    ) -> records_pb2.Record | None:
        """Records a project that has been checked, if there is to be a record, and counts it."""
        record = self._record(pending, call)[0] if pending else None
        self._metrics.checks.labels(DETAILS[request.detail], "true" if pending else "false").inc()
        if not pending:
            call.counts["unrecorded"] += 1
        return record

    def _record(self, pending: PendingRecords, call: Call) -> list[records_pb2.Record]:
        if not call.wanted():
            raise cancelled()
        with self._metrics.recording_seconds.time():
            filings = call.store.add(pending.entries, self._library, pending.project, pending.revision)
        return record_messages(filings, records_pb2.Record)

    def _rendered(self, id: str, format: OutputFormat, detail: Detail, call: Call) -> Blob:
        if (format, detail) == ("json", "full"):
            return call.store.blob(id)
        if format != "pdf":
            return self._pool.run(call, work.render, id, format, detail)
        if call.store.blob(id).size > self._settings.max_pdf_mib * 2**20:
            raise TooLargeError(
                "the report", self._settings.max_pdf_mib, "a PDF; `bondbeam render` makes one of its JSON"
            )
        with self._pdfs.turn(call.wanted):
            return self._pool.run(call, work.render, id, format, detail)


def _records_of(id: str, call: Call) -> list[records_pb2.Record]:
    return record_messages(call.store.filings_of(id), records_pb2.Record)
