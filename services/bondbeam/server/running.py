"""Starts and stops the server."""

import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from os import PathLike
from typing import Self

import grpc
from grpc_health.v1 import health  # type: ignore[import-untyped, unused-ignore]
from grpc_reflection.v1alpha import reflection, reflection_pb2  # type: ignore[import-untyped, unused-ignore]
from prometheus_client import start_http_server

from bondbeam.records.errors import StorageError
from bondbeam.records.store import Store
from bondbeam.server.binding import bind, is_loopback
from bondbeam.server.errors import whereabouts
from bondbeam.server.guard import CallGuard
from bondbeam.server.health import Health
from bondbeam.server.logs import log
from bondbeam.server.metrics import Metrics
from bondbeam.server.pool import Pool
from bondbeam.server.servicer import Servicer
from bondbeam.server.settings import ServeError, Settings
from bondbeam.server.tls import certificates_of
from bondbeam.server.tokens import Tokens
from bondbeam.v1 import service_pb2
from bondbeam.wire.contents import MAX_REQUEST_BYTES as MAX_REQUEST_BYTES
from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.problems import printable

_SERVICE = service_pb2.DESCRIPTOR.services_by_name["BondbeamService"]
_REFLECTION = reflection_pb2.DESCRIPTOR.services_by_name["ServerReflection"]
_SPARE_THREADS = 8  # to refuse calls with, when every place is taken
_ROUND_SECONDS = 1.0
_OWN_PORT = ("grpc.so_reuseport", 0)  # or a second server would silently share the port, and half of the calls
_OPTIONS = [
    _OWN_PORT,
    ("grpc.max_receive_message_length", MAX_REQUEST_BYTES),
    ("grpc.keepalive_time_ms", 60_000),  # so that a caller who has vanished gives up its place
    ("grpc.max_connection_age_ms", 300_000),  # so that callers spread to new replicas; calls under way go on
]


class RunningServer:
    """A server that is answering calls. Leaving its `with` block stops it."""

    address: str
    """It is `host:port`, with the port that was taken."""
    health_address: str | None = None
    metrics_address: str | None = None
    database: str
    """It says where the records are: a path, or a URL without its password."""

    def __init__(
        self, host: str, port: int, library: Library, database: str | PathLike[str] | None, settings: Settings
    ) -> None:
        self._settings, self._stopped, self._metrics = settings, threading.Event(), Metrics()
        self._certificates = certificates_of(settings)
        self._tokens = Tokens(settings.tokens) if settings.tokens else None
        require_protection(host, settings)
        with ExitStack() as self._parts:
            self._pool = Pool(library, settings, self._metrics)
            self._parts.callback(self._pool.close)
            store = self._parts.enter_context(_opened(database, settings))
            self.database, self._health = store.database.name, Health(_SERVICE.full_name, store, self._metrics)
            self._parts.callback(self._health.close)
            self._guard = CallGuard(store, self._tokens, settings.max_calls, self._metrics)
            self._listen(host, port, Servicer(library, settings, self._pool, self._metrics))
            if not self._pool.replenish():
                raise ServeError("the workers did not start (BONDBEAM_DEBUG=1 shows why)")
            self._health.probe()
            self._parts.callback(self._stopped.set)
            for chore in (self._health.probe, self._tend_workers, self._keep_current):
                threading.Thread(target=self._repeat, args=[chore], name="bondbeam-chore", daemon=True).start()
            self._parts = self._parts.pop_all()

    def wait(self) -> None:
        """Blocks until the server stops."""
        while not self._stopped.wait(_ROUND_SECONDS):  # a signal that another thread takes is noticed only on waking
            pass

    def stop(self, grace: float | None = 5) -> None:
        """Refuses new calls, gives those under way `grace` seconds to finish, and returns once the port is free."""
        with self._parts.pop_all():
            if not self._guard.draining.is_set():
                log("info", "draining", calls=self._guard.calls.taken)
                self._guard.draining.set()
                self._health.drain()
                closed = self._server.stop(grace or 0)
                if self._guard.calls.wait_until_empty(grace or 0):
                    closed.wait(_ROUND_SECONDS)  # for the last replies to leave; a health watch would never end
                log("info", "stopped", calls_cut_off=self._guard.calls.taken)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.stop(self._settings.drain_seconds)

    def _listen(self, host: str, port: int, servicer: Servicer) -> None:
        if self._settings.metrics_port is not None:
            self.metrics_address = bind(host, self._settings.metrics_port, self._serve_metrics)
        names = [_SERVICE.full_name, health.SERVICE_NAME, reflection.SERVICE_NAME]
        guarded = [
            self._guard.handler(_SERVICE, servicer),
            self._guard.handler(_REFLECTION, reflection.ReflectionServicer(names)),
        ]
        credentials = self._certificates.credentials if self._certificates else None
        self._server, self.address = self._started(host, port, guarded, _OPTIONS, credentials)
        if self._settings.health_port is not None:
            self.health_address = self._started(host, self._settings.health_port, [], [_OWN_PORT], None)[1]

    def _started(
        self,
        host: str,
        port: int,
        handlers: list[grpc.GenericRpcHandler],
        options: list[tuple[str, int]],
        credentials: grpc.ServerCredentials | None,
    ) -> tuple[grpc.Server, str]:
        threads = ThreadPoolExecutor(self._settings.max_calls + _SPARE_THREADS, thread_name_prefix="bondbeam")
        self._parts.callback(threads.shutdown, wait=False)
        server = grpc.server(threads, [*handlers, self._health.handler()], options=options)

        def listen(host: str, port: int) -> int:
            address = f"{host}:{port}"
            return server.add_secure_port(address, credentials) if credentials else server.add_insecure_port(address)

        address = bind(host, port, listen)
        server.start()
        self._parts.callback(lambda: server.stop(0).wait())
        return server, address

    def _serve_metrics(self, host: str, port: int) -> int:
        http, _ = start_http_server(port, host.strip("[]"), self._metrics.registry)
        vars(http)["handle_error"] = lambda *_: None  # a scraper that hangs up is no news
        self._parts.callback(http.server_close)
        self._parts.callback(http.shutdown)
        return http.server_port

    def _repeat(self, chore: Callable[[], None]) -> None:
        while not self._stopped.wait(_ROUND_SECONDS):
            try:
                chore()
            except Exception as error:
                log("error", "chore failed", error=whereabouts(error))

    def _tend_workers(self) -> None:
        self._health.has_workers = self._pool.replenish()

    def _keep_current(self) -> None:
        self._health.publish()
        for fault in self._tokens.reload() if self._tokens else ():
            log("error", "tokens at fault", error=fault)
        if self._certificates:
            self._certificates.reload()


def serve(
    host: str = "127.0.0.1",
    port: int = 50051,
    library: Library | None = None,
    database: str | PathLike[str] | None = None,
    settings: Settings | None = None,
) -> RunningServer:
    """Starts a server. Port 0 takes any free one. Raises ServeError.

    `database` is a SQLite file or a PostgreSQL URL: by default BONDBEAM_DATABASE, or a file in the user's data folder.
    """
    return RunningServer(host, port, library or Library(), database, settings or Settings())


def require_protection(host: str, settings: Settings) -> None:
    needs = {"TLS (--tls-cert and --tls-key)": settings.tls_cert, "tokens (--tokens)": settings.tokens}
    lacking = " and ".join(need for need, given in needs.items() if not given)
    if lacking and host and not is_loopback(host):  # an empty host is refused as it is bound
        if not settings.insecure:
            raise ServeError(printable(f"{host} is beyond loopback, so it needs {lacking}, or else --insecure"))
        log("warning", "insecure", lacking=lacking)


def _opened(database: str | PathLike[str] | None, settings: Settings) -> Store:
    try:
        return Store(database, migrate=not settings.no_migrate)
    except StorageError as error:
        raise ServeError(printable(f"cannot open the records: {error.in_full()}")) from None
