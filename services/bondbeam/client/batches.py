"""Runs the client's side of CheckStream."""

import threading
from collections.abc import Iterator
from itertools import chain, count
from typing import Any, Generic, NamedTuple, TypeVar

from google.rpc import code_pb2  # type: ignore[import-untyped, unused-ignore]

from bondbeam.client.connection import Connection
from bondbeam.client.errors import ServiceError
from bondbeam.records.filing import Filing
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.contents import MAX_REQUEST_BYTES, next_part, received
from bondbeam.wire.details import checked_from_json
from bondbeam.wire.records import UnreadableError, record_from_message
from bondbeam_rules.engine.report import Detail, Report
from bondbeam_rules.engine.report.summary import Summary
from bondbeam_rules.facts.problems import InputError

_TOO_LARGE = f"the project is over the limit of {MAX_REQUEST_BYTES // 2**20} MiB for a request"

R = TypeVar("R", bound=Report | Summary, covariant=True)


class Submission(NamedTuple, Generic[R]):
    """Holds a report, or the summary if that was asked for, and the record of the full report."""

    report: R
    record: Filing


class ExpectedAnswer(NamedTuple):
    """Says what the requests of a stream ask for, so that an answer of another kind is refused."""

    detail: Detail
    recorded: bool


Answer = Submission[Any] | Report | Summary | InputError | ServiceError
"""A project that is not recorded is answered with its report or summary alone."""


class _Backlog:
    """Holds the requests that have no answer yet, by position, so that another stream can send them again."""

    def __init__(self, requests: Iterator[pb.CheckStreamRequest]) -> None:
        self._source, self._lock, self._taken = requests, threading.Lock(), 0
        self.unanswered: dict[int, pb.CheckStreamRequest] = {}
        self.too_large: set[int] = set()
        self.exhausted = False
        self.error: Exception | None = None
        """It is what the source raised, if that is how it ended."""

    def requests(self, start: int) -> Iterator[pb.CheckStreamRequest]:
        for position in count(start):
            if position == self._taken:
                self._take(position)
            if (request := self.unanswered.get(position)) is None:
                return
            yield request

    def _take(self, position: int) -> None:
        with self._lock:  # the thread of a failed stream may still be waiting for the source
            if position < self._taken or self.exhausted:
                return
            try:
                request = next(self._source)
            except Exception as error:
                self.error, self.exhausted = None if isinstance(error, StopIteration) else error, True
                return
            if request.ByteSize() > MAX_REQUEST_BYTES:  # gRPC would end the stream, so an empty one keeps its place
                self.too_large.add(position)
                request.Clear()
            self.unanswered[position] = request
            self._taken += 1


class BatchCalls(Connection):
    def _answers(self, requests: Iterator[pb.CheckStreamRequest], expected: ExpectedAnswer) -> Iterator[Answer]:
        backlog, position, failures = _Backlog(requests), 0, 0
        while backlog.unanswered or not backlog.exhausted:
            parts = self._stub.CheckStream(backlog.requests(position), metadata=self._metadata)
            try:
                for index in count():
                    if (answer := self._timely_answer(parts, index, backlog, expected)) is None:
                        break
                    if position in backlog.too_large:
                        answer = ServiceError(_TOO_LARGE, "RESOURCE_EXHAUSTED")
                    if isinstance(answer, ServiceError) and self._waited(answer, failures):
                        failures += 1
                        break
                    del backlog.unanswered[position]
                    position, failures = position + 1, 0
                    yield answer
            except ServiceError as error:
                if backlog.exhausted and not backlog.unanswered:
                    break
                if not self._waited(error, failures):
                    raise
                failures += 1
            finally:
                parts.cancel()
        if backlog.error:
            raise backlog.error

    def _timely_answer(self, parts: Any, index: int, backlog: _Backlog, expected: ExpectedAnswer) -> Answer | None:
        """Reads the next answer, or None at the end of the batch.

        A timer limits it, since a deadline would limit the whole stream.
        """
        late = threading.Event()

        def give_up() -> None:
            late.set()
            parts.cancel()

        timer = threading.Timer(self.timeout, give_up)
        timer.daemon = True
        timer.start()
        try:
            with self._plain_errors():
                if (first := next(parts, None)) is None and backlog.exhausted and not backlog.unanswered:
                    return None
                return self._answer(chain([] if first is None else [first], parts), index, expected)
        except ServiceError:
            if late.is_set():
                raise self._error(pb.Failure(code=code_pb2.DEADLINE_EXCEEDED)) from None
            raise
        finally:
            timer.cancel()

    def _answer(self, parts: Iterator[pb.CheckStreamResponse], index: int, expected: ExpectedAnswer) -> Answer:
        if (part := next_part(parts, "checked", "failure")).index != index:
            raise UnreadableError("its answers are out of order")
        if part.HasField("failure"):
            error = self._error(part.failure)
            return error if isinstance(error, InputError | ServiceError) else ServiceError(str(error))
        if not expected.recorded:
            return checked_from_json(received(part.checked.content, parts), expected.detail)
        record = record_from_message(part.checked.record, Filing)
        if expected.detail == "full" and part.checked.content.sha256 != record.id:
            raise UnreadableError("its report is not the one that was recorded")
        checked = checked_from_json(received(part.checked.content, parts), expected.detail)
        if expected.detail != "full" and checked.verdict != record.verdict:
            raise UnreadableError("its verdict is not the one that was recorded")
        return Submission(checked, record)
