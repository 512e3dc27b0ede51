"""Answers the Import RPC."""

from collections.abc import Iterator
from dataclasses import replace

from google.rpc import code_pb2  # type: ignore[import-untyped, unused-ignore]

from bondbeam.importers.dispatch import import_file, size_limit
from bondbeam.server import work
from bondbeam.server.calls import Call
from bondbeam.server.errors import failure
from bondbeam.server.gates import Gate
from bondbeam.server.pool import Pool
from bondbeam.server.requests import require_known
from bondbeam.v1 import service_pb2
from bondbeam.wire.imports import options_from_message
from bondbeam_rules.facts.problems import InputError, Problem, printable

_RUNNING = 2  # each import is a process, which may take gigabytes
_OPEN = 8  # and each that waits holds its file


class ImportHandler:
    def __init__(self, pool: Pool) -> None:
        self._pool, self._open, self._running = pool, Gate(_OPEN, 0), Gate(_RUNNING, _OPEN)

    def answer(self, requests: Iterator[service_pb2.ImportRequest], call: Call) -> service_pb2.ImportResponse:
        first = next(requests, service_pb2.ImportRequest())
        require_known(first)
        if not first.HasField("options"):
            raise InputError([Problem("options", "must be the first message")])
        options, file = options_from_message(first.options), printable(first.options.file_name[:200])
        if first.options.size > (limit := size_limit(options)):
            message = f"the file is larger than the limit of {limit // 2**20} MiB"
            raise failure(code_pb2.RESOURCE_EXHAUSTED, "FILE_TOO_LARGE", message)
        with self._open.turn():
            content = _received(requests, first.options.size)
            try:
                with self._running.turn(call.wanted):
                    imported = import_file(content, options, file=file, wanted=call.wanted)
                codes = list(first.options.codes)
                reply = self._pool.run(replace(call, admitted=True), work.complete_import, imported, file, codes)
            except InputError as error:
                reply = list(error.problems)
        if isinstance(reply, list):
            raise InputError(_as_field(problem, file) for problem in reply)
        return reply


def _received(requests: Iterator[service_pb2.ImportRequest], size: int) -> bytes:
    """A table that is cut short can still be a table, so the chunks must come to the size that was stated."""
    content = bytearray()
    for request in requests:
        require_known(request)
        if not request.HasField("chunk"):
            raise InputError([Problem("chunk", "is required in every message after the first")])
        content += request.chunk
        if len(content) > size:
            break
    if len(content) != size:
        came = "more" if len(content) > size else f"only {len(content):,}"
        raise InputError([Problem("options.size", f"is {size:,} bytes, but {came} came")])
    return bytes(content)


def _as_field(problem: Problem, file: str) -> Problem:
    """A violation has no file or line. One in `into` or `types` has that name and its line before its path."""
    place = "" if problem.file in ("", file) and problem.file not in ("into", "types") else problem.file
    if problem.line:
        place = f"{place}:{problem.line}" if place else f"line {problem.line}"
    return Problem(": ".join(filter(None, (place, problem.path))), problem.message)
