"""The client's side of CheckStream."""

import threading
from collections.abc import Iterator
from itertools import chain, count
from typing import Any, NamedTuple

from google.rpc import code_pb2  # type: ignore[import-untyped, unused-ignore]

from bondbeam.client.connection import Connection
from bondbeam.client.errors import ServiceError
from bondbeam.records.filing import Filing
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.contents import MAX_REQUEST_BYTES, next_part, received, report_from_json
from bondbeam.wire.records import UnreadableError, record_from_message
from bondbeam_rules.engine.report import Report
from bondbeam_rules.facts.problems import InputError

_TOO_LARGE = f"the project is over the limit of {MAX_REQUEST_BYTES // 2**20} MiB for a request"


class Submission(NamedTuple):
    report: Report
    record: Filing


Answer = Submission | InputError | ServiceError


class _Backlog:
    """The requests that have no answer yet, by position, so that another stream can send them again."""

    def __init__(self, requests: Iterator[pb.CheckStreamRequest]) -> None:
        self._source, self._lock, self._taken = requests, threading.Lock(), 0
        self.unanswered: dict[int, pb.CheckStreamRequest] = {}
        self.too_large: set[int] = set()
        self.exhausted = False
        self.error: Exception | None = None
        """What the source raised, if that is how it ended."""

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
    def _answers(self, requests: Iterator[pb.CheckStreamRequest]) -> Iterator[Answer]:
        backlog, position, failures = _Backlog(requests), 0, 0
        while backlog.unanswered or not backlog.exhausted:
            parts = self._stub.CheckStream(backlog.requests(position), metadata=self._metadata)
            try:
                for index in count():
                    if (answer := self._timely_answer(parts, index, backlog)) is None:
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

    def _timely_answer(self, parts: Any, index: int, backlog: _Backlog) -> Answer | None:
        """None at the end of the batch. A deadline would be that of the whole stream, so a timer stands for it."""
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
                return self._answer(chain([] if first is None else [first], parts), index)
        except ServiceError:
            if late.is_set():
                raise self._error(pb.Failure(code=code_pb2.DEADLINE_EXCEEDED)) from None
            raise
        finally:
            timer.cancel()

    def _answer(self, parts: Iterator[pb.CheckStreamResponse], index: int) -> Answer:
        if (part := next_part(parts, "checked", "failure")).index != index:
            raise UnreadableError("its answers are out of order")
        if part.HasField("failure"):
            error = self._error(part.failure)
            return error if isinstance(error, InputError | ServiceError) else ServiceError(str(error))
        record = record_from_message(part.checked.record, Filing)
        if part.checked.content.sha256 != record.id:
            raise UnreadableError("its report is not the one that was recorded")
        return Submission(report_from_json(received(part.checked.content, parts)), record)
