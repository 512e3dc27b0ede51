"""Holds the client's calls that check projects, at any detail, and that explain a result."""

from collections.abc import Iterable, Iterator
from typing import Any, Literal, cast, overload

from bondbeam.arguments import require_project
from bondbeam.client.batches import Answer, BatchCalls, ExpectedAnswer, Submission
from bondbeam.client.errors import ServiceError
from bondbeam.records.filing import label
from bondbeam.v1 import report_pb2, service_pb2
from bondbeam.wire.details import detail_number
from bondbeam.wire.naming import numbers_of
from bondbeam.wire.projects import project_to_message
from bondbeam.wire.records import record_from_message
from bondbeam_rules.engine.report import Detail, Report
from bondbeam_rules.engine.report.derivation import Derivation
from bondbeam_rules.engine.report.summary import Summary
from bondbeam_rules.facts.problems import InputError, printable
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.units import UnitSystem

_UNITS: dict[str, Any] = numbers_of(UnitSystem, report_pb2.UnitSystem.DESCRIPTOR)


class CheckingCalls(BatchCalls):
    @overload
    def check(
        self,
        project: Project,
        *,
        detail: Literal["calculations", "full"] = "full",
        record: bool = True,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Report: ...
    @overload
    def check(
        self,
        project: Project,
        *,
        detail: Literal["summary"],
        record: bool = True,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Summary: ...
    def check(
        self,
        project: Project,
        *,
        detail: Detail = "full",
        record: bool = True,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Report | Summary:
        """Does as `bondbeam.check`, with the server's rule packs.

        The server records the full report, whatever the `detail`, unless `record` is false.
        """
        expected = ExpectedAnswer(detail, record)
        answer = self._only_answer(_check_request(project, expected, units, trace_all), expected)
        return cast("Report | Summary", _without_record(answer))

    @overload
    def check_many(
        self,
        projects: Iterable[Project],
        *,
        detail: Literal["calculations", "full"] = "full",
        record: bool = True,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Iterator[Report | InputError | ServiceError]: ...
    @overload
    def check_many(
        self,
        projects: Iterable[Project],
        *,
        detail: Literal["summary"],
        record: bool = True,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Iterator[Summary | InputError | ServiceError]: ...
    def check_many(
        self,
        projects: Iterable[Project],
        *,
        detail: Detail = "full",
        record: bool = True,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Iterator[Report | Summary | InputError | ServiceError]:
        """Does as `check` for each project, in one stream that works as that of `submit_many`."""
        expected = ExpectedAnswer(detail, record)
        answers = self._answers((_check_request(each, expected, units, trace_all) for each in projects), expected)
        return (_without_record(answer) for answer in answers)

    @overload
    def submit(
        self,
        project: Project,
        *,
        detail: Literal["calculations", "full"] = "full",
        project_label: str | None = None,
        revision: str | None = None,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Submission[Report]: ...
    @overload
    def submit(
        self,
        project: Project,
        *,
        detail: Literal["summary"],
        project_label: str | None = None,
        revision: str | None = None,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Submission[Summary]: ...
    def submit(
        self,
        project: Project,
        *,
        detail: Detail = "full",
        project_label: str | None = None,
        revision: str | None = None,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Submission[Report | Summary]:
        """Does as `check`, and gives the record too. It is filed under `project_label`, or else the project's name."""
        expected = ExpectedAnswer(detail, recorded=True)
        request = _check_request(project, expected, units, trace_all, project_label, revision)
        return cast("Submission[Any]", self._only_answer(request, expected))

    @overload
    def submit_many(
        self,
        projects: Iterable[Project],
        *,
        detail: Literal["calculations", "full"] = "full",
        revision: str | None = None,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Iterator[Submission[Report] | InputError | ServiceError]: ...
    @overload
    def submit_many(
        self,
        projects: Iterable[Project],
        *,
        detail: Literal["summary"],
        revision: str | None = None,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Iterator[Submission[Summary] | InputError | ServiceError]: ...
    def submit_many(
        self,
        projects: Iterable[Project],
        *,
        detail: Detail = "full",
        revision: str | None = None,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Iterator[Submission[Report | Summary] | InputError | ServiceError]:
        """Checks projects on all of the server's workers, and gives an answer for each, in order.

        A project that cannot be checked gives its error, which is not raised. Each answer has `timeout` seconds.
        Another thread reads `projects`, only as far ahead as the connection's buffers allow.
        """
        expected = ExpectedAnswer(detail, recorded=True)
        requests = (_check_request(each, expected, units, trace_all, revision=revision) for each in projects)
        return cast("Iterator[Submission[Any] | InputError | ServiceError]", self._answers(requests, expected))

    def explain(
        self,
        project: Project | str,
        subject: str,
        check: str,
        *,
        code: str | None = None,
        units: UnitSystem | None = None,
        trace_all: bool = False,
    ) -> Derivation:
        """Does as `bondbeam.explain`, and records nothing.

        A `str` in place of the project is the id of a stored report, which has its own `units` and `trace_all`.
        """
        if isinstance(project, str):
            if units or trace_all:
                raise ValueError("units and trace_all are for a project; a stored report keeps its own")
            source: dict[str, Any] = {"id": printable(project)}
        else:
            source = asked(project, units)
        request = service_pb2.ExplainRequest(
            **source,
            subject=printable(subject),
            check=printable(check),
            code=code and printable(code),
            trace_all=trace_all,
        )
        with self._reply(self._stub.Explain, request) as reply:
            return record_from_message(reply.derivation, Derivation)

    def _only_answer(self, request: service_pb2.CheckStreamRequest, expected: ExpectedAnswer) -> Answer:
        """Sends a stream of one request, and raises the error if that is the answer."""

        def read(parts: Iterator[service_pb2.CheckStreamResponse]) -> Answer:
            if isinstance(answer := self._answer(parts, 0, expected), Exception):
                raise answer
            return answer

        return self._streamed(self._stub.CheckStream, [request], read)


def asked(project: Project, units: UnitSystem | None) -> dict[str, Any]:
    """Gives the fields that every request about a project has."""
    require_project(project, units)
    return {"project": project_to_message(project), "units": _UNITS[units] if units else None}


def _check_request(
    project: Project,
    expected: ExpectedAnswer,
    units: UnitSystem | None,
    trace_all: bool,
    project_label: str | None = None,
    revision: str | None = None,
) -> service_pb2.CheckStreamRequest:
    check = service_pb2.CheckRequest(
        **asked(project, units),
        trace_all=trace_all,
        project_label=None if project_label is None else label(project_label, "project_label"),
        revision=None if revision is None else label(revision, "revision"),
        detail=detail_number(expected.detail),
        no_record=not expected.recorded,
    )
    return service_pb2.CheckStreamRequest(check=check, encoding=service_pb2.ENCODING_ZSTD)


def _without_record(answer: Answer) -> Report | Summary | InputError | ServiceError:
    return answer.report if isinstance(answer, Submission) else answer
