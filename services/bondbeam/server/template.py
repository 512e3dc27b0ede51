"""Runs the process that workers are forked from, and each worker.

A process that runs gRPC cannot safely fork, and a new Python takes seconds to load the packs. So one process, which has
no threads and never sees a project, loads them once. A worker then takes milliseconds to replace, and work is stopped
by killing its worker: no half-finished state is left to reach a later report.
"""

import gc
import os
import signal
import socket
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from importlib import import_module
from multiprocessing.connection import Connection
from typing import Any, NoReturn

from bondbeam import api
from bondbeam.records.archive import Archive, KeptLibraries
from bondbeam.records.blobs import Blob
from bondbeam.records.filing import Filing
from bondbeam.server.errors import call_error
from bondbeam.server.settings import Settings
from bondbeam.server.work_context import WorkContext
from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.problems import InputError
from bondbeam_rules.language.packs import pack_of

_ANY_QUANTITY = {"walls": [{"length": "1 m"}]}


def main() -> None:
    """Takes the packs and the settings, and then for each worker the codes to compile and a socket."""
    for each in (
        signal.SIGINT,
        signal.SIGTERM,
        signal.SIGCHLD,
    ):  # the server says when to stop; nobody waits for a child
        signal.signal(each, signal.SIG_IGN)
    line = socket.socket(fileno=os.dup(sys.stdin.fileno()))
    server = Connection(os.dup(line.fileno()))
    try:
        for module in ("checking", "work"):
            import_module(f"bondbeam.server.{module}")
        packs, settings = server.recv()
        library = _library(packs)
        with suppress(InputError):
            api.parse(_ANY_QUANTITY, library=library)  # loads the units
        while True:
            for codes in server.recv():
                with suppress(InputError):
                    library.rulebook(codes)
            (descriptor,) = socket.recv_fds(line, 1, 1)[1]
            gc.freeze()  # or the collector would copy every shared page
            if not (pid := os.fork()):
                for inherited in (server, line):
                    inherited.close()
                os.dup2(sys.stdout.fileno(), sys.stdin.fileno())
                _work(Connection(descriptor), library, settings)
            os.close(descriptor)
            server.send(pid)
    finally:
        os.killpg(os.getpid(), signal.SIGKILL)  # the server is gone, however it went, and its workers go too


def _library(packs: Mapping[str, Mapping[str, str]]) -> Library:
    """Builds the library from the packs that the server sent, since the files on the disk may have changed."""
    built_in = {pack.digest: pack for pack in Library().packs.values()}
    return Library.holding(built_in.get(digest) or pack_of(files) for digest, files in packs.items())


def _work(server: Connection, library: Library, settings: Settings) -> NoReturn:
    try:
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
        kept: KeptLibraries = {}
        archive = Archive(_ServerRecordReader(server), library, kept, settings.max_parsed_mib)
        context = WorkContext(library, settings, archive, lambda codes: server.send(("codes", codes)))
        while True:
            server.send(_outcome(context, *server.recv()))
    finally:
        os._exit(0)


def _outcome(context: WorkContext, work: Any, arguments: tuple[Any, ...], named: dict[str, Any]) -> tuple[str, Any]:
    try:
        return "done", work(context, *arguments, **named)
    except Exception as error:
        return "failed", call_error(error)


class _ServerRecordReader:
    """A worker has no database. The server reads for it, as the tenant whose call it is."""

    def __init__(self, server: Connection) -> None:
        self._server = server

    def blob(self, id: str) -> Blob:
        return self._asked("blob", id)  # type: ignore[no-any-return]

    def filings_of(self, id: str) -> tuple[Filing, ...]:
        return self._asked("filings_of", id)  # type: ignore[no-any-return]

    def pack_files(self, digests: Iterable[str]) -> dict[str, Mapping[str, str]]:
        return self._asked("pack_files", list(digests))  # type: ignore[no-any-return]

    def _asked(self, method: str, argument: object) -> Any:
        self._server.send(("read", (method, argument)))
        answer = self._server.recv()
        if isinstance(answer, Exception):
            raise answer
        return answer
