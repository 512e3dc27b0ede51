"""Starts, uses and stops the server's worker processes."""

import mmap
import os
import signal
import socket
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from time import monotonic
from typing import Any

from google.rpc import code_pb2  # type: ignore[import-untyped, unused-ignore]

from bondbeam.records.archive import RecordReader
from bondbeam.records.errors import StorageError, UnknownReportError
from bondbeam.server.errors import CallError, cancelled, failure
from bondbeam.server.gates import PATIENCE
from bondbeam.server.settings import Settings
from bondbeam_rules.engine.library import Library

# The server's own path, so that workers run the same code whatever the working folder holds.
_START = "import sys; sys.path[:] = sys.argv[1:]; from bondbeam.server.template import main; main()"
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")
_WARM_CODES = 4
_START_SECONDS = 120


class WorkerStoppedError(Exception):
    """A worker is of no more use. `error` is for the caller."""

    def __init__(self, cause: str, error: CallError) -> None:
        self.cause, self.error = cause, error


def lost() -> WorkerStoppedError:
    message = "the worker that had this call was lost; try again"
    return WorkerStoppedError("died", failure(code_pb2.UNAVAILABLE, "WORKER_LOST", message, "a worker was lost"))


class WorkerTemplate:
    """Makes workers. Its process is started again if it dies."""

    def __init__(self, library: Library, settings: Settings) -> None:
        self._setup = {pack.digest: dict(pack.files) for pack in library.packs.values()}, settings
        self._codes: tuple[tuple[str, ...], ...] = ()
        self._lock, self._closed = threading.Lock(), False
        self._start()

    def note(self, codes: tuple[str, ...]) -> None:
        self._codes = (codes, *(each for each in self._codes if each != codes))[:_WARM_CODES]

    def fork(self) -> "Worker":
        """Raises WorkerStoppedError."""
        with self._lock:
            try:
                if self._closed:
                    raise EOFError
                if self._process.poll() is not None:
                    self._end()
                    self._start()
                return self._forked()
            except (OSError, EOFError):
                self._end()
                raise lost() from None

    def close(self) -> None:
        """Ends every worker too."""
        self._closed = True
        with suppress(OSError):
            self._line.shutdown(socket.SHUT_RDWR)  # wakes a thread that waits for a worker
        with self._lock:
            self._end()

    def _start(self) -> None:
        self._line, theirs = socket.socketpair()
        self._line.setblocking(True)
        self._pipe, self._told = Connection(os.dup(self._line.fileno())), False
        with theirs:
            self._process = subprocess.Popen(
                [sys.executable, "-c", _START, *sys.path],
                stdin=theirs.fileno(),
                stdout=subprocess.DEVNULL,
                stderr=None if os.environ.get("BONDBEAM_DEBUG") else subprocess.DEVNULL,  # it could quote a project
                env={**os.environ, **_ONE_THREAD},
                start_new_session=True,
            )

    def _forked(self) -> "Worker":
        if not self._told:
            self._pipe.send(self._setup)
            self._told = True
        ours, theirs = socket.socketpair()
        with ours, theirs:
            for end in (ours, theirs):
                end.setblocking(True)
            self._pipe.send(self._codes)
            socket.send_fds(self._line, [b"w"], [theirs.fileno()])
            if not self._pipe.poll(_START_SECONDS):
                raise EOFError
            return Worker(self._pipe.recv(), Connection(ours.detach()), self)

    def _end(self) -> None:
        if not self._pipe.closed:
            with suppress(OSError):
                os.killpg(self._process.pid, signal.SIGKILL)
            self._process.wait()
            self._pipe.close()
            self._line.close()


class Worker:
    def __init__(self, pid: int, pipe: Connection, template: WorkerTemplate) -> None:
        self.pid, self._pipe, self._template = pid, pipe, template

    def is_alive(self) -> bool:
        """Says whether an idle worker is alive. It writes nothing until its pipe closes."""
        return not self._pipe.poll()

    def memory_mib(self) -> float:
        """Gives the worker's resident memory, or zero where the system does not say."""
        try:
            return int(Path(f"/proc/{self.pid}/statm").read_bytes().split()[1]) * mmap.PAGESIZE / 2**20
        except OSError:
            return 0

    def do(self, job: object, records: RecordReader, wanted: Callable[[], bool], settings: Settings) -> tuple[str, Any]:
        """Runs a job, and gives `done` and a value, or `failed` and a CallError. Raises WorkerStoppedError."""
        deadline = monotonic() + settings.max_work_seconds
        try:
            self._pipe.send(job)
            while True:
                while not self._pipe.poll(PATIENCE):
                    self._require_worthwhile(wanted, deadline, settings)
                kind, value = self._pipe.recv()
                if kind == "codes":
                    self._template.note(value)
                elif kind == "read":
                    self._pipe.send(_read(records, *value))
                else:
                    return kind, value
        except (OSError, EOFError):
            raise lost() from None

    def kill(self, *, dead: bool = False) -> None:
        """Ends the worker. One that is `dead` gets no signal, since its id may be another process's by now."""
        if not dead:
            with suppress(OSError):
                os.kill(self.pid, signal.SIGKILL)
        self._pipe.close()

    def _require_worthwhile(self, wanted: Callable[[], bool], deadline: float, settings: Settings) -> None:
        if not wanted():
            raise WorkerStoppedError("cancelled", cancelled())
        if monotonic() > deadline:
            message = f"the work passed the limit of {settings.max_work_seconds:g} s"
            raise WorkerStoppedError("time", failure(code_pb2.RESOURCE_EXHAUSTED, "TIME_LIMIT", message))
        if self.memory_mib() > settings.max_worker_mib:
            message = f"the work passed the limit of {settings.max_worker_mib:,g} MiB of memory"
            raise WorkerStoppedError("memory", failure(code_pb2.RESOURCE_EXHAUSTED, "MEMORY_LIMIT", message))


def _read(records: RecordReader, method: str, argument: object) -> object:
    try:
        return getattr(records, method)(argument)
    except (StorageError, UnknownReportError) as error:
        return error.with_traceback(None)
