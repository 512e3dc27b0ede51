"""Runs work for calls: in worker processes, or with none in the calling thread."""

import os
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Concatenate, ParamSpec, TypeVar

from bondbeam.records.archive import Archive, KeptLibraries
from bondbeam.server.calls import Call
from bondbeam.server.errors import call_error
from bondbeam.server.gates import Gate
from bondbeam.server.logs import log
from bondbeam.server.metrics import Metrics
from bondbeam.server.settings import ServeError, Settings
from bondbeam.server.work_context import WorkContext
from bondbeam.server.workers import Worker, WorkerStoppedError, WorkerTemplate
from bondbeam_rules.engine.library import Library

P = ParamSpec("P")
T = TypeVar("T")

_RETIRING_MIB = 512  # Python seldom gives memory back, so a worker that has grown past this makes way for a new one


class Pool:
    def __init__(self, library: Library, settings: Settings, metrics: Metrics) -> None:
        self._library, self._settings, self._metrics = library, settings, metrics
        self.gate = Gate(max(settings.workers, 1), settings.max_queue)
        self._kept: KeptLibraries = {}
        self._idle: list[Worker] = []
        self._alive = 0
        self._changed = threading.Condition()
        if settings.workers and not hasattr(os, "fork"):
            raise ServeError("this system cannot fork workers: set --workers to 0")
        self._template = WorkerTemplate(library, settings) if settings.workers else None
        metrics.workers.set_function(lambda: self._alive)
        metrics.busy.set_function(lambda: self.gate.taken)
        metrics.queued.set_function(lambda: self.gate.waiting)

    def run(
        self, call: Call, work: Callable[Concatenate[WorkContext, P], T], *arguments: P.args, **named: P.kwargs
    ) -> T:
        """Runs `work(context, ...)` in its turn, and stops it if the call ends. Raises CallError for any failure."""
        with self.gate.turn(call.wanted, admitted=call.admitted):
            try:
                if self._template:
                    return self._in_worker(call, (work, arguments, named))  # type: ignore[no-any-return]
                archive = Archive(call.store, self._library, self._kept, self._settings.max_parsed_mib)
                return work(WorkContext(self._library, self._settings, archive, lambda _: None), *arguments, **named)
            except WorkerStoppedError as stopped:
                raise stopped.error from None
            except Exception as error:
                raise call_error(error) from None

    def replenish(self) -> bool:
        """Replaces the workers that are gone, and says whether there is any."""
        with self._changed:
            for worker in [each for each in self._idle if not each.is_alive()]:
                self._idle.remove(worker)
                self._discard(worker, "died")
        with suppress(WorkerStoppedError):
            while self._claim():
                self._give_back(self._forked())
        return not self._template or self._alive > 0

    def close(self) -> None:
        if self._template:
            self._template.close()
        with self._changed:
            while self._idle:
                self._idle.pop().kill(dead=True)

    def _in_worker(self, call: Call, job: object) -> Any:
        worker = self._take()
        try:
            kind, value = worker.do(job, call.store, call.wanted, self._settings)
        except BaseException as error:
            self._discard(worker, error.cause if isinstance(error, WorkerStoppedError) else "error")
            raise
        if worker.memory_mib() > min(_RETIRING_MIB, self._settings.max_worker_mib):
            self._discard(worker, "grown")
        else:
            self._give_back(worker)
        if kind == "failed":
            raise call_error(value)
        return value

    def _take(self) -> Worker:
        """The gate lets through no more callers than there are workers, so one is idle, on its way or to be made."""
        with self._changed:
            while self._idle or not self._claim():
                if not self._idle:
                    self._changed.wait()
                elif (worker := self._idle.pop()).is_alive():
                    return worker
                else:
                    self._discard(worker, "died")
        return self._forked()

    def _claim(self) -> bool:
        """Counts one more worker, if one is missing. `_forked` must follow."""
        with self._changed:
            missing = self._alive < self._settings.workers
            self._alive += missing
            return missing

    def _forked(self) -> Worker:
        assert self._template
        try:
            return self._template.fork()
        except BaseException:
            self._forget()
            raise

    def _give_back(self, worker: Worker) -> None:
        with self._changed:
            self._idle.append(worker)
            self._changed.notify()

    def _discard(self, worker: Worker, cause: str) -> None:
        worker.kill(dead=cause == "died")
        self._forget()
        self._metrics.replaced.labels(cause).inc()
        log("debug" if cause in ("cancelled", "grown") else "warning", "worker ended", pid=worker.pid, cause=cause)

    def _forget(self) -> None:
        with self._changed:
            self._alive -= 1
            self._changed.notify()
