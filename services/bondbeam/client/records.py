"""Holds the client's calls that read the server's records."""

from collections.abc import Iterator
from typing import Any, Generic, Literal, NamedTuple, overload

from bondbeam.audit.difference import Difference
from bondbeam.audit.verification import Verification
from bondbeam.client.batches import R
from bondbeam.client.connection import Connection
from bondbeam.records.filing import Filing, Page, label
from bondbeam.reports.formats import OutputFormat
from bondbeam.v1 import records_pb2, service_pb2
from bondbeam.wire.contents import next_part, received
from bondbeam.wire.details import checked_from_json, detail_number
from bondbeam.wire.naming import numbers_of
from bondbeam.wire.projects import project_to_message
from bondbeam.wire.records import record_from_message
from bondbeam_rules.engine.report import Detail, Report
from bondbeam_rules.engine.report.summary import Summary
from bondbeam_rules.facts.problems import printable
from bondbeam_rules.facts.project import Project

ReportSource = str | bytes | Report
"""It is a stored report's id, a report's JSON, or a report."""

_FORMATS: dict[str, Any] = numbers_of(OutputFormat, records_pb2.OutputFormat.DESCRIPTOR)


class StoredReport(NamedTuple, Generic[R]):
    """Holds a stored report, or its summary if that was asked for, and its records."""

    report: R
    records: tuple[Filing, ...]
    """These say everywhere that it is filed, the oldest first."""


class VerifiedReport(NamedTuple):
    verification: Verification
    records: tuple[Filing, ...]
    """It is empty if the report is not in the server's records."""


class RecordCalls(Connection):
    @overload
    def get_report(self, id: str, *, detail: Literal["calculations", "full"] = "full") -> StoredReport[Report]: ...
    @overload
    def get_report(self, id: str, *, detail: Literal["summary"]) -> StoredReport[Summary]: ...
    def get_report(self, id: str, *, detail: Detail = "full") -> StoredReport[Report | Summary]:
        """Gives a stored report, or as much of it as `detail` asks for. Nothing is checked again."""
        content, records = self._downloaded(id, "json", detail)
        with self._plain_errors():
            return StoredReport(checked_from_json(content, detail), records)

    def list_reports(self, project: str | None = None, *, page_size: int = 0, page_token: str = "") -> Page:
        """Gives one page of records, the newest first: those of one project, or all."""
        request = service_pb2.ListReportsRequest(
            project=project and label(project, "project"), page_size=page_size, page_token=printable(page_token)
        )
        with self._reply(self._stub.ListReports, request) as reply:
            return record_from_message(reply, Page)

    def records(self, project: str | None = None) -> Iterator[Filing]:
        """Gives the records of every page, fetched as they are needed."""
        page = self.list_reports(project)
        yield from page.records
        while page.next_page_token:
            page = self.list_reports(project, page_token=page.next_page_token)
            yield from page.records

    def render_report(self, id: str, format: OutputFormat, *, detail: Detail = "full") -> bytes:
        """Writes a stored report in a format. The full `json` is the stored bytes, whose SHA-256 is the id."""
        if format not in _FORMATS:
            raise ValueError(f"format is one of {', '.join(_FORMATS)}, not {format!r}")
        return self._downloaded(id, format, detail)[0]

    def verify_report(self, report: ReportSource) -> VerifiedReport:
        """Does as `bondbeam.verify`, with the packs that the server kept. A `str` is an id; give JSON as `bytes`."""
        request = service_pb2.VerifyReportRequest(**_named(report), with_agreement=True)
        with self._reply(self._stub.VerifyReport, request) as reply:
            records = tuple(record_from_message(each, Filing) for each in reply.records)
            return VerifiedReport(record_from_message(reply.verification, Verification), records)

    def diff_reports(self, old: ReportSource | Project, new: ReportSource | Project) -> Difference:
        """Does as `bondbeam.diff`. A project is checked with the server's packs, and not recorded."""
        request = service_pb2.DiffReportsRequest(old=_source(old), new=_source(new))
        with self._reply(self._stub.DiffReports, request) as reply:
            return record_from_message(reply.difference, Difference)

    def _downloaded(self, id: str, format: OutputFormat, detail: Detail) -> tuple[bytes, tuple[Filing, ...]]:
        def read(parts: Iterator[service_pb2.DownloadReportResponse]) -> tuple[bytes, tuple[Filing, ...]]:
            found = next_part(parts, "found").found
            return received(found.content, parts), tuple(record_from_message(each, Filing) for each in found.records)

        request = service_pb2.DownloadReportRequest(
            id=printable(id), format=_FORMATS[format], encoding=service_pb2.ENCODING_ZSTD, detail=detail_number(detail)
        )
        return self._streamed(self._stub.DownloadReport, request, read)


def _source(side: ReportSource | Project) -> service_pb2.ReportSource:
    if isinstance(side, Project):
        return service_pb2.ReportSource(project=project_to_message(side))
    return service_pb2.ReportSource(**_named(side))


def _named(report: ReportSource) -> dict[str, Any]:
    if isinstance(report, str):
        return {"id": printable(report)}
    if not isinstance(report, bytes | Report):
        raise TypeError(f"this takes an id, a report's JSON as bytes, or a full Report, not a {type(report).__name__}")
    return {"report_json": report if isinstance(report, bytes) else report.to_json().encode()}
