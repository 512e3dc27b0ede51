"""Runs the gRPC server."""

from importlib import import_module
from typing import TYPE_CHECKING

from bondbeam.server.settings import ServeError, Settings

if TYPE_CHECKING:
    from bondbeam.server.running import MAX_REQUEST_BYTES, RunningServer, serve

__all__ = ["MAX_REQUEST_BYTES", "RunningServer", "ServeError", "Settings", "serve"]


def __getattr__(name: str) -> object:
    """The workers and the command line import parts of this package, and need neither gRPC nor the database."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module("bondbeam.server.running"), name)
