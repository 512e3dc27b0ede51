"""Defines the command line's grammar."""

import argparse
from pathlib import Path

from bondbeam.cli import (
    import_arguments,
    nonlinear,
    records_arguments,
    serving,
    suggesting,
)
from bondbeam.cli.parsing import Parser, finish, later
from bondbeam.reports.formats import FORMATS, FORMATS_BY_DETAIL
from bondbeam_rules.engine.report.provenance import program_version


def parser() -> argparse.ArgumentParser:
    top = Parser(prog="bondbeam", description="Checks masonry buildings against their codes, clause by clause.")
    top.add_argument("--version", action="version", version=f"bondbeam {program_version()}")
    choice = top.add_subparsers(required=True, metavar="COMMAND")

    packs = Parser(add_help=False)
    packs.add_argument(
        "--pack",
        action="append",
        default=[],
        type=Path,
        metavar="PATH",
        help="a rule pack of your own; may be repeated",
    )
    output = Parser(add_help=False)
    output.add_argument("--output", type=Path, metavar="PATH", help="write here instead of to standard output")

    advice = Parser(add_help=False)
    as_advice = "to a text, HTML or PDF report, as advice that changes no result"
    advice.add_argument("--pushover", action="store_true", help=f"add each wall's nonlinear pushover {as_advice}")
    advice.add_argument("--suggest", action="store_true", help=f"add what would pass for each failing wall {as_advice}")

    detail = Parser(add_help=False)
    detail.add_argument(
        "--detail",
        choices=list(FORMATS_BY_DETAIL),
        type=str.lower,
        help="summary has the statuses and no steps; calculations has the steps of design values, failures and "
        "questions; full has every step, and is the default of JSON",
    )

    designation = Parser(add_help=False)
    either = designation.add_mutually_exclusive_group()
    either.add_argument("--site-class", type=str.upper, metavar="CLASS", help="which site of a hazard reply to take")
    either.add_argument("--vs30", type=float, metavar="M/S", help="or which shear wave velocity")

    project = Parser(add_help=False)
    project.add_argument("file", type=Path, metavar="FILE", help="the project, in YAML or JSON")
    project.add_argument(
        "--units", choices=["si", "us"], type=str.lower, help="of the report; default: us if every code is, else si"
    )
    project.add_argument("--server", metavar="HOST:PORT", help="have this server do the work")
    exits = "0 compliant, 1 non-compliant, 2 refused input, 3 incomplete, 4 any other failure."

    check = choice.add_parser(
        "check",
        parents=[project, packs, output, detail, advice, designation],
        help="check a project, or an IFC model",
        epilog=f"Exit code: {exits}",
    )
    check.add_argument("--format", choices=FORMATS, type=str.lower, default="text", help="default: text")
    check.add_argument("--hazard", type=Path, metavar="REPLY", help="take the site's hazard from a saved NRCan reply")
    import_arguments.add_model_options(check)
    check.add_argument("--trace-all", action="store_true", help="trace every load case, not only the governing one")
    check.add_argument(
        "--explain",
        action="append",
        nargs="?",
        const="all",
        metavar="WHAT",
        help="after the report, print the whole derivation of a wall (W3), a check (in-plane-shear), a step (V), "
        "one of these on one wall (W3:in-plane-shear), or everything; may be repeated",
    )
    check.add_argument(
        "--envelope", action="store_true", help="beside a JSON report, write the time, the file's hash and the packs"
    )
    check.add_argument("--sign", type=Path, metavar="KEY", help="write that envelope, signed with an Ed25519 key")
    check.set_defaults(run=later("commands", "check"))

    render = choice.add_parser(
        "render",
        parents=[packs, output, detail, advice],
        help="verify a saved report, and write it in another format",
        epilog=f"Exit code: {exits} A report that a new run does not reproduce is refused.",
    )
    render.add_argument("report", type=Path, metavar="REPORT", help="the report, in JSON")
    render.add_argument("--format", choices=FORMATS, type=str.lower, default="text", help="default: text")
    render.add_argument("--no-verify", action="store_true", help="show it as it was saved, even if it was edited")
    render.set_defaults(run=later("audit", "render"))

    text_or_json = Parser(add_help=False)
    text_or_json.add_argument(
        "--format", choices=["text", "json"], type=str.lower, default="text", help="default: text"
    )

    verify = choice.add_parser(
        "verify",
        parents=[packs, text_or_json],
        help="run a saved report again, and say what differs",
        epilog="Exit code: 0 reproduced, 1 not verified, 2 a file that cannot be opened or used, 4 any other failure.",
    )
    verify.add_argument("report", type=Path, metavar="REPORT", help="the report, in JSON")
    verify.add_argument("--envelope", type=Path, metavar="PATH", help="default: the one beside the report, if any")
    verify.add_argument("--key", type=Path, metavar="KEY", help="the public key that must have signed the envelope")
    verify.add_argument("--kept-packs", action="store_true", help="use the envelope's packs, and not this program's")
    verify.set_defaults(run=later("audit", "verify"))

    diff = choice.add_parser(
        "diff",
        parents=[packs, output, text_or_json],
        help="show what a resubmission changed",
        epilog="Exit code: 1 if a result is broken or newly undecided, else 0; 2 refused input, 4 any other failure.",
    )
    diff.add_argument("old", type=Path, metavar="OLD", help="a JSON report, or a project to check")
    diff.add_argument("new", type=Path, metavar="NEW", help="likewise")
    diff.set_defaults(run=later("audit", "diff"))

    suggesting.extend(choice, project=project, packs=packs)

    both = choice.add_parser(
        "compare",
        parents=[project, packs, output],
        help="check a project under two codes, side by side",
        epilog=f"Exit code, for the worse side: {exits}",
    )
    both.add_argument(
        "--format",
        choices=["text", "json", "svg"],
        type=str.lower,
        default="text",
        help="svg draws the P-M diagrams; default: text",
    )
    both.add_argument(
        "--codes", nargs=2, metavar="CODE[+CODE]", help="the two sides; default: from the project's codes"
    )
    both.add_argument("--wall", action="append", default=[], metavar="ID", help="show only this wall; may be repeated")
    both.add_argument("--storey", metavar="NAME", help="take the diagrams at this storey; default: each wall's base")
    both.add_argument(
        "--seismic",
        action=argparse.BooleanOptionalAction,
        help="take the diagrams with earthquake load, or without; default: as the most critical case",
    )
    both.set_defaults(run=later("compare", "compare"))

    serving.extend(choice, packs=packs)
    import_arguments.extend(choice, packs=packs)
    records_arguments.extend(choice, output=output, detail=detail, text_or_json=text_or_json)

    action = choice.add_parser("rules", help="list, show or validate rules").add_subparsers(
        required=True, metavar="ACTION"
    )
    a_code = "a pack, such as csa-s304-14"
    listing = action.add_parser(
        "list", parents=[packs], help="list the checks of every code, or the rules and symbols of one"
    )
    listing.add_argument("code", nargs="?", metavar="CODE", help=a_code)
    listing.set_defaults(run=later("rules", "list_rules"))
    show = action.add_parser("show", parents=[packs], help="print a rule as its pack writes it")
    show.add_argument("code", metavar="CODE", help=a_code)
    show.add_argument("name", metavar="NAME", help="a rule, a symbol, or a clause as a report gives it")
    show.set_defaults(run=later("rules", "show_rule"))
    validate = action.add_parser("validate", parents=[packs], help="check a pack and run its examples")
    validate.add_argument("target", metavar="PACK", help="a pack's file or folder, or the name of a built-in one")
    validate.set_defaults(run=later("rules", "validate_pack"))

    nonlinear.extend(choice, project=project, packs=packs, output=output)

    hazard = choice.add_parser(
        "hazard", parents=[output, designation], help="turn a saved NRCan reply into a site block"
    )
    hazard.add_argument("reply", type=Path, metavar="REPLY", help="the reply, in JSON")
    hazard.set_defaults(run=later("commands", "hazard"))

    schema = choice.add_parser("schema", parents=[output], help="print the JSON Schema of a project file")
    schema.set_defaults(run=later("commands", "schema"))
    finish(top, output)
    return top
