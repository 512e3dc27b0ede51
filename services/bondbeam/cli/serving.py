"""`serve`."""

import argparse
import signal
import sys
from argparse import ArgumentParser, Namespace, _SubParsersAction
from contextlib import suppress
from typing import Any

from bondbeam.cli.outcomes import CommandError
from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.problems import printable


def _port(text: str) -> int:
    if not (text.isascii() and text.isdigit() and int(text) <= 65535):
        raise argparse.ArgumentTypeError("a port is a number from 0 to 65535")
    return int(text)


def extend(commands: "_SubParsersAction[Any]", *, packs: ArgumentParser) -> None:
    serve = commands.add_parser("serve", parents=[packs], help="run the gRPC service")
    serve.add_argument("--host", default="127.0.0.1", help="default: 127.0.0.1; there is no TLS or authentication")
    serve.add_argument("--port", type=_port, default=50051, help="default: 50051; 0 takes any free port")
    serve.set_defaults(run=_serve)


def _serve(arguments: Namespace) -> int:
    from bondbeam import server

    library = Library(arguments.pack)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with (
            suppress(KeyboardInterrupt),
            server.serve(arguments.host, arguments.port, library, arguments.database) as running,
        ):
            print(f"Listening on {running.address}", flush=True)
            print(f"Records are kept in {printable(running.database)}", file=sys.stderr, flush=True)
            if not running.address.startswith(("127.", "[::1]", "localhost:")):
                print("bondbeam: warning: serving beyond loopback, with no TLS or authentication", file=sys.stderr)
            running.wait()
    except server.ServeError as error:
        raise CommandError(str(error)) from None
    return 0
