"""`serve`, `migrate` and `token`."""

import signal
import sys
from argparse import ArgumentParser, Namespace, _SubParsersAction
from contextlib import suppress
from typing import Any

from bondbeam.cli import serving_options as options
from bondbeam.cli.outcomes import CommandError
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
    from bondbeam import server
    from bondbeam_rules.engine.library import Library

    chosen = options.chosen(arguments)
    if asked := chosen.keys() & {"tls_cert", "tls_key", "tls_client_ca", "tokens"}:
        raise CommandError(f"this server cannot yet apply {', '.join(sorted(asked))}")
    place = {name: chosen[name] for name in ("host", "port", "database") if name in chosen}
    library = Library(arguments.pack)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with suppress(KeyboardInterrupt), server.serve(**place, library=library) as running:
            print(f"Listening on {running.address}", flush=True)
            print(f"Records are kept in {printable(running.database)}", file=sys.stderr, flush=True)
            if not running.address.startswith(("127.", "[::1]", "localhost:")):
                print("bondbeam: warning: serving beyond loopback, with no TLS or authentication", file=sys.stderr)
            running.wait()
    except server.ServeError as error:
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
