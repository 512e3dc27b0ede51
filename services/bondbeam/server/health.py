"""Reports the server's health, which follows the database and the workers, and ends with the drain."""

import threading
from concurrent.futures import ThreadPoolExecutor
from time import monotonic
from typing import Any

import grpc
from grpc_health.v1 import health, health_pb2  # type: ignore[import-untyped, unused-ignore]

from bondbeam.records.errors import StorageError
from bondbeam.records.store import Store
from bondbeam.server.errors import for_log
from bondbeam.server.logs import log
from bondbeam.server.metrics import Metrics

LIVENESS = "liveness"
_STARTING = "starting"
_SILENCE = 10  # s without an answer, after which a database that gives no error either is taken for lost


class Health:
    def __init__(self, service: str, store: Store, metrics: Metrics) -> None:
        self._names, self._store = ("", service), store
        self._servicer = health.HealthServicer()
        self._lock = threading.Lock()
        self._answered, self._fault, self._obstacle, self._draining = monotonic(), "", _STARTING, False
        self.has_workers = True
        self._executors: list[ThreadPoolExecutor] = []
        for name in (*self._names, LIVENESS):
            self._servicer.set(name, "SERVING" if name == LIVENESS else "NOT_SERVING")
        metrics.database_up.set_function(lambda: not self._database_fault())

    def handler(self) -> grpc.GenericRpcHandler:
        """Gives a handler with threads of its own, so that it answers however busy the server is."""

        def check(request: Any, context: grpc.ServicerContext) -> Any:
            return self._servicer.Check(request, context)

        def watch(request: Any, context: grpc.ServicerContext, send: Any) -> Any:
            return self._servicer.Watch(request, context, send)

        self._executors.append(threads := ThreadPoolExecutor(4, thread_name_prefix="bondbeam-health"))
        vars(check).update(experimental_thread_pool=threads)
        vars(watch).update(experimental_thread_pool=threads, experimental_non_blocking=True)
        codec = health_pb2.HealthCheckRequest.FromString, health_pb2.HealthCheckResponse.SerializeToString
        handlers = {
            "Check": grpc.unary_unary_rpc_method_handler(check, *codec),
            "Watch": grpc.unary_stream_rpc_method_handler(watch, *codec),  # type: ignore[arg-type, unused-ignore]
        }
        return grpc.method_handlers_generic_handler(health.SERVICE_NAME, handlers)

    def probe(self) -> None:
        """Tries the database.

        It may block for as long as that does, so `publish` is also called from another thread.
        """
        try:
            self._store.probe()
            self._answered, self._fault = monotonic(), ""
        except StorageError as error:
            self._fault = for_log(error)
        self.publish()

    def drain(self) -> None:
        self._draining = True
        self.publish()

    def publish(self) -> None:
        with self._lock:
            obstacle = self._database_fault() or ("" if self.has_workers else "no worker will start")
            obstacle = "draining" if self._draining else obstacle
            if bool(obstacle) != bool(self._obstacle):
                for name in self._names:
                    self._servicer.set(name, "NOT_SERVING" if obstacle else "SERVING")
                if not self._draining and self._obstacle != _STARTING:
                    log("error" if obstacle else "info", "not serving" if obstacle else "serving", error=obstacle)
            self._obstacle = obstacle

    def close(self) -> None:
        for threads in self._executors:
            threads.shutdown(wait=False)

    def _database_fault(self) -> str:
        silent = monotonic() - self._answered > _SILENCE
        return self._fault or (f"the records database has not answered for {_SILENCE} s" if silent else "")
