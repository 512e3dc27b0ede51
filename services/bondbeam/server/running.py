"""Starts and stops the server."""

from concurrent.futures import ThreadPoolExecutor
from os import PathLike
from typing import Self

import grpc
from grpc_health.v1 import health, health_pb2, health_pb2_grpc  # type: ignore[import-untyped, unused-ignore]
from grpc_reflection.v1alpha import reflection  # type: ignore[import-untyped, unused-ignore]

from bondbeam.records.errors import StorageError
from bondbeam.records.store import Store
from bondbeam.server.binding import bind
from bondbeam.server.servicer import Servicer
from bondbeam.server.settings import ServeError
from bondbeam.v1 import service_pb2, service_pb2_grpc
from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.problems import printable

MAX_REQUEST_BYTES = 32 * 2**20
_THREADS = 16
_SERVICE = service_pb2.DESCRIPTOR.services_by_name["BondbeamService"].full_name
_OPTIONS = [
    ("grpc.max_receive_message_length", MAX_REQUEST_BYTES),
    ("grpc.so_reuseport", 0),  # or a second server would silently share the port, and half of the calls
]


class RunningServer:
    """A server that is answering calls. Leaving its `with` block stops it."""

    def __init__(self, host: str, port: int, library: Library, store: Store) -> None:
        self._store = store
        self.database = store.database.name
        """Where the records are: a path, or a URL without its password."""
        self._threads = ThreadPoolExecutor(_THREADS, thread_name_prefix="bondbeam")
        self._server = grpc.server(self._threads, options=_OPTIONS)
        self._health = health.HealthServicer()
        self._health.set(_SERVICE, health_pb2.HealthCheckResponse.SERVING)
        service_pb2_grpc.add_BondbeamServiceServicer_to_server(Servicer(library, store), self._server)
        health_pb2_grpc.add_HealthServicer_to_server(self._health, self._server)
        reflection.enable_server_reflection([_SERVICE, health.SERVICE_NAME, reflection.SERVICE_NAME], self._server)
        self.address = bind(self._server, host, port)
        """`host:port`, with the port that was taken."""
        self._server.start()

    def wait(self) -> None:
        """Block until the server stops."""
        self._server.wait_for_termination()

    def stop(self, grace: float | None = 5) -> None:
        """Refuse new calls, give those under way `grace` seconds to finish, and return once the port is free."""
        self._health.enter_graceful_shutdown()
        self._server.stop(grace).wait()
        self._threads.shutdown(wait=False)
        self._store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.stop()


def serve(
    host: str = "127.0.0.1",
    port: int = 50051,
    library: Library | None = None,
    database: str | PathLike[str] | None = None,
) -> RunningServer:
    """Start a server, with no TLS or authentication. Port 0 takes any free one. Raises ServeError.

    `database` is a SQLite file or a PostgreSQL URL: by default BONDBEAM_DATABASE, or a file in the user's data folder.
    """
    library = library or Library()
    try:
        store = Store(database)
    except StorageError as error:
        raise ServeError(printable(f"cannot open the records: {error.in_full()}")) from None
    try:
        return RunningServer(host, port, library, store)
    except ServeError:
        store.close()
        raise
