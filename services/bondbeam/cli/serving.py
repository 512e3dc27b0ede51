"""Runs the `serve`, `migrate` and `token` commands."""

import os
import signal
from argparse import ArgumentParser, Namespace, _SubParsersAction
from contextlib import suppress
from typing import Any

from bondbeam.cli import serving_options as options
from bondbeam.cli.exits import CommandError
from bondbeam_rules.facts.problems import printable


def extend(commands: "_SubParsersAction[Any]", *, packs: ArgumentParser) -> None:
    epilog = "Each option may be a variable instead: BONDBEAM_TLS_CERT for --tls-cert, and so on."
    serve = commands.add_parser("serve", parents=[packs], help="run the gRPC service", epilog=epilog)
    options.add(serve, *options.OPTIONS)
    serve.set_defaults(run=_serve)

    migrate = commands.add_parser("migrate", help="bring the service's database up to this release's schema")
    options.add(migrate, "database")
    migrate.set_defaults(run=_migrate)

    token = commands.add_parser("token", help="print a new token for a tenant, and add its hash to the service's file")
    token.add_argument("tenant", metavar="TENANT", help="whose records the token reaches")
    options.add(token, "tokens")
    token.set_defaults(run=_token)


def _serve(arguments: Namespace) -> int:
    os.environ.setdefault("GRPC_VERBOSITY", "NONE")  # gRPC's own lines are not JSON
    os.environ.setdefault("GRPC_ENABLE_FORK_SUPPORT", "0")  # its handlers can crash a child that only means to exec
    from bondbeam.server import ServeError, Settings, serve
    from bondbeam.server.logs import log, logging_to_stderr
    from bondbeam.server.processors import usable_cores
    from bondbeam_rules.engine.library import Library

    chosen = {"workers": usable_cores() if hasattr(os, "fork") else 0} | options.chosen(arguments)
    place = {name: chosen.pop(name) for name in ("host", "port", "database") if name in chosen}
    level, settings = chosen.pop("log_level", "info"), Settings(**chosen)
    library = Library(arguments.pack or filter(None, (options.from_environment("pack") or "").split(os.pathsep)))
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # the first starts the drain, and a second ends it
    try:
        with (
            logging_to_stderr(level),
            suppress(KeyboardInterrupt),
            serve(**place, library=library, settings=settings) as running,
        ):
            print(f"Listening on {running.address}", flush=True)
            addresses = {
                "address": running.address,
                "health": running.health_address,
                "metrics": running.metrics_address,
            }
            guards = {"tls": bool(settings.tls_cert), "tokens": bool(settings.tokens)}
            log("info", "started", **addresses, database=running.database, workers=settings.workers, **guards)
            running.wait()
    except ServeError as error:
        raise CommandError(str(error)) from None
    return 0


def _migrate(arguments: Namespace) -> int:
    from bondbeam.records.errors import StorageError
    from bondbeam.records.store import Store
    from bondbeam.records.tables import VERSION

    try:
        with Store(arguments.database) as store:
            print(printable(f"{store.database.name} has schema {VERSION}"))
    except StorageError as error:
        raise CommandError(f"cannot migrate the records: {error.in_full()}") from None
    return 0


def _token(arguments: Namespace) -> int:
    from bondbeam.server.settings import ServeError
    from bondbeam.server.tokens import issue

    if not (path := options.chosen(arguments).get("tokens")):
        raise CommandError("give the file of hashes, with --tokens or BONDBEAM_TOKENS")
    try:
        print(issue(arguments.tenant, path))
    except ServeError as error:
        raise CommandError(str(error)) from None
    return 0
