"""The RPCs of BondbeamService. They record and send; whatever takes time goes to the pool."""

from collections.abc import Iterator

from google.rpc import code_pb2  # type: ignore[import-untyped, unused-ignore]

from bondbeam.records.blobs import Blob
from bondbeam.records.errors import TooLargeError
from bondbeam.records.filing import label
from bondbeam.reports.formats import OutputFormat
from bondbeam.server import advising, work
from bondbeam.server.calls import Call
from bondbeam.server.errors import CallError, call_error, cancelled
from bondbeam.server.gates import Gate
from bondbeam.server.importing import Imports
from bondbeam.server.logs import log
from bondbeam.server.metrics import Metrics
from bondbeam.server.pipeline import in_order
from bondbeam.server.pool import Pool
from bondbeam.server.requests import format_of, require_known, require_streamable
from bondbeam.server.settings import Settings
from bondbeam.v1 import records_pb2
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.contents import chunks_of, content_of
from bondbeam.wire.records import record_messages, record_to_message
from bondbeam.wire.statuses import failure_of, reason_in
from bondbeam_rules.engine.library import Library


class Servicer:
    """Protobuf merges messages that are joined, so a worker's serialised reply takes its records by `+`."""

    def __init__(self, library: Library, settings: Settings, pool: Pool, metrics: Metrics) -> None:
        self._library, self._settings, self._pool, self._metrics = library, settings, pool, metrics
        self._imports = Imports(pool)
        self._pdfs = Gate(max(settings.workers // 2, 1), settings.max_queue)  # each takes a gigabyte or more

    def Check(self, request: pb.CheckRequest, call: Call) -> bytes:
        batch, reply = self._pool.run(call, work.check_as_message, request)
        return reply + pb.CheckResponse(record=self._record(batch, call)[0]).SerializeToString()

    def CheckStream(self, requests: Iterator[pb.CheckStreamRequest], call: Call) -> Iterator[pb.CheckStreamResponse]:
        window = self._pool.gate.places + 1  # so that no worker waits while a report is recorded and sent
        for index, (request, batch) in enumerate(in_order(requests, self._checked, call, window)):
            try:
                if isinstance(batch, CallError):
                    raise call_error(batch)
                (record,), blob = self._record(batch, call), batch.entries[0].json
            except Exception as error:
                yield pb.CheckStreamResponse(index=index, failure=self._failure(call_error(error), call))
                continue
            self._metrics.projects.labels("OK").inc()
            content = None if request.record_only else content_of(blob, request.encoding)
            yield pb.CheckStreamResponse(index=index, checked=pb.Checked(record=record, content=content))
            for chunk in chunks_of(blob, request.encoding) if content else ():
                yield pb.CheckStreamResponse(index=index, chunk=chunk)

    def Compare(self, request: pb.CompareRequest, call: Call) -> bytes:
        batch, reply = self._pool.run(call, work.compare_as_message, request)
        return reply + pb.CompareResponse(records=self._record(batch, call)).SerializeToString()

    def CompareStream(self, request: pb.CompareStreamRequest, call: Call) -> Iterator[pb.CompareStreamResponse]:
        require_streamable(request)
        batch, blob = self._pool.run(call, work.compare, request.compare)
        compared = pb.Compared(records=self._record(batch, call), content=content_of(blob, request.encoding))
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
        require_known(request)
        reply = self._pool.run(call, work.report_as_message, id := request.id.lower())
        return reply + pb.GetReportResponse(records=_records_of(id, call)).SerializeToString()

    def ListReports(self, request: pb.ListReportsRequest, call: Call) -> pb.ListReportsResponse:
        require_known(request)
        project = (request.project and label(request.project, "project")) if request.HasField("project") else None
        page = call.store.page(project, request.page_size, request.page_token)
        return record_to_message(page, pb.ListReportsResponse)

    def RenderReport(self, request: pb.RenderReportRequest, call: Call) -> pb.RenderReportResponse:
        require_known(request)
        blob = self._rendered(request.id.lower(), format_of(request), call)
        if blob.size > self._settings.max_parsed_mib * 2**20:
            raise TooLargeError("the reply", self._settings.max_parsed_mib, "RenderReport; use DownloadReport")
        return pb.RenderReportResponse(content=blob.content())

    def DownloadReport(self, request: pb.DownloadReportRequest, call: Call) -> Iterator[pb.DownloadReportResponse]:
        require_streamable(request)
        blob = self._rendered(id := request.id.lower(), format_of(request), call)
        found = pb.Found(records=_records_of(id, call), content=content_of(blob, request.encoding))
        yield pb.DownloadReportResponse(found=found)
        yield from (pb.DownloadReportResponse(chunk=chunk) for chunk in chunks_of(blob, request.encoding))

    def VerifyReport(self, request: pb.VerifyReportRequest, call: Call) -> pb.VerifyReportResponse:
        return self._pool.run(call, work.verify, request)

    def DiffReports(self, request: pb.DiffReportsRequest, call: Call) -> pb.DiffReportsResponse:
        return self._pool.run(call, work.diff_reports, request)

    def _checked(self, request: pb.CheckStreamRequest, call: Call) -> work.Batch | CallError:
        try:
            require_streamable(request)
            return self._pool.run(call, work.check, request.check)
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

    def _record(self, batch: work.Batch, call: Call) -> list[records_pb2.Record]:
        if not call.wanted():
            raise cancelled()
        with self._metrics.recording_seconds.time():
            filings = call.store.add(batch.entries, self._library, batch.project, batch.revision)
        return record_messages(filings, records_pb2.Record)

    def _rendered(self, id: str, format: OutputFormat, call: Call) -> Blob:
        if format == "json":
            return call.store.blob(id)
        if format != "pdf":
            return self._pool.run(call, work.render, id, format)
        if call.store.blob(id).size > self._settings.max_pdf_mib * 2**20:
            raise TooLargeError(
                "the report", self._settings.max_pdf_mib, "a PDF; `bondbeam render` makes one of its JSON"
            )
        with self._pdfs.turn(call.wanted):
            return self._pool.run(call, work.render, id, format)


def _records_of(id: str, call: Call) -> list[records_pb2.Record]:
    return record_messages(call.store.filings_of(id), records_pb2.Record)
