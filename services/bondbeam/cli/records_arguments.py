"""Defines the command line's grammar for a server's records."""

from argparse import ArgumentParser, ArgumentTypeError, _SubParsersAction
from typing import Any

from bondbeam.cli.parsing import later
from bondbeam.reports.formats import FORMATS
from bondbeam_rules.facts.problems import InputError


def _label(text: str) -> str:
    from bondbeam.records.filing import label

    try:
        return label(text, "")
    except InputError as error:
        raise ArgumentTypeError(str(error)) from None


def _count(text: str) -> int:
    if not (text.isascii() and text.isdigit() and 0 < int(text) < 10**9):
        raise ArgumentTypeError("must be a whole number from 1 to 999999999")
    return int(text)


def extend(
    commands: "_SubParsersAction[Any]", *, output: ArgumentParser, detail: ArgumentParser, text_or_json: ArgumentParser
) -> None:
    """Adds `records`, and the options of `check`, `diff` and `render` that concern what was kept."""
    check, diff = commands.choices["check"], commands.choices["diff"]
    check.add_argument(
        "--project", type=_label, metavar="LABEL", help="with --server, file the report here; default: its name"
    )
    check.add_argument("--revision", type=_label, metavar="LABEL", help="with --server, file it as this revision")
    check.add_argument("--no-record", action="store_true", help="with --server, have it keep nothing")
    diff.add_argument("--server", metavar="HOST:PORT", help="have this server do it; OLD and NEW may then be ids")
    diff.set_defaults(run=later("records", "diff"))
    commands.choices["render"].add_argument(
        "--kept-packs", action="store_true", help="use the packs of the envelope beside it, and not this program's"
    )

    server = ArgumentParser(add_help=False)
    server.add_argument("--server", required=True, metavar="HOST:PORT", help="the server that keeps the records")
    action = commands.add_parser("records", help="list, get or verify a server's reports").add_subparsers(
        required=True, metavar="ACTION"
    )
    listing = action.add_parser("list", parents=[server, output, text_or_json], help="list records, the newest first")
    listing.add_argument("--project", metavar="LABEL", help="only this project's")
    listing.add_argument("--limit", type=_count, metavar="N", help="only this many")
    listing.set_defaults(run=later("records", "list_records"))

    get = action.add_parser("get", parents=[server, output, detail], help="print a stored report")
    get.add_argument("id", metavar="ID")
    get.add_argument("--format", choices=FORMATS, type=str.lower, default="text", help="default: text")
    get.set_defaults(run=later("records", "get"))

    verify = action.add_parser(
        "verify",
        parents=[server, text_or_json],
        help="run a report again with the packs that were kept with it",
        epilog="Exit code: 0 reproduced, 1 not verified, 2 a file that cannot be opened, 4 any other failure.",
    )
    verify.add_argument("report", metavar="REPORT", help="a stored report's id, or a report in JSON")
    verify.set_defaults(run=later("records", "verify"))
