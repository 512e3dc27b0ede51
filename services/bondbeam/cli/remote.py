"""Holds what the commands that take `--server` share."""

from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from bondbeam.cli.exits import CommandError
from bondbeam.cli.serving_options import from_environment, switch, whole
from bondbeam.records.errors import UnknownReportError

if TYPE_CHECKING:
    from bondbeam.client import Client
    from bondbeam_rules.engine.library import Library
    from bondbeam_rules.facts.validation import Fault


def require_own_packs(arguments: Namespace) -> None:
    if arguments.server and arguments.pack:
        raise CommandError("with --server, the packs are the server's: give --pack to bondbeam serve")


def library_for(arguments: Namespace) -> "Library":
    """Gives the command's packs.

    With `--server` they only read projects, and take any code, since only the server knows its own.
    """
    from bondbeam_rules.engine.library import Library

    class AnyCodes(Library):
        def code_faults(self, codes: Sequence[str]) -> Iterator["Fault"]:
            yield from ()

    require_own_packs(arguments)
    return AnyCodes() if arguments.server else Library(arguments.pack)


@contextmanager
def connected(address: str) -> Iterator["Client"]:
    """Opens a client, with the environment's settings.

    A command line is no place for a token: other users can read it.
    """
    from bondbeam.client import Client, ServiceError

    try:
        with Client(
            address,
            retries=from_environment("retries", whole(0, 1000)) or 0,
            timeout=from_environment("timeout", whole(1, 10**6)) or 300,
            token=from_environment("token"),
            tls=bool(from_environment("server_tls", switch)),
            ca=from_environment("server_ca"),
            certificate=from_environment("client_cert"),
            key=from_environment("client_key"),
            insecure=bool(from_environment("insecure", switch)),
        ) as client:
            yield client
    except (ServiceError, UnknownReportError) as error:
        raise CommandError(str(error)) from None
