"""Runs the `verify`, `render` and `diff` commands, and writes the envelope of a `check`."""

import os
import re
import shlex
import sys
from argparse import Namespace
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from bondbeam import api
from bondbeam.audit import difference, verification
from bondbeam.audit.envelope import Envelope, SourceFile, enclose, read_envelope
from bondbeam.audit.reading import FULL_REPORT, input_of, read_report
from bondbeam.cli.exits import EXIT_BY_VERDICT, EXIT_REFUSED, CommandError, deliver, needing, protect
from bondbeam.cli.rendering import require_format_for, require_writable, write_report
from bondbeam.records.abridging import abridged
from bondbeam.reports.audit_text import render_difference, render_verification
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Report
from bondbeam_rules.facts.digests import sha256
from bondbeam_rules.facts.problems import InputError, Problem, printable
from bondbeam_rules.language.packs import pack_of

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey


def envelope_beside(report: Path) -> Path:
    return report.with_name(f"{report.stem}.envelope.json")


def content_of(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError([Problem("", f"cannot be read: {error.strerror}", file=str(path))]) from None


def _signing_key(path: Path) -> "Ed25519PrivateKey":
    with needing("sign"):
        from bondbeam.audit.signing import private_key

    return private_key(content_of(path), os.environ.get("BONDBEAM_KEY_PASSWORD", "").encode() or None, file=str(path))


def envelope_writer(arguments: Namespace, inputs: Sequence[Path | None]) -> Callable[[Report, Library], None]:
    """Gives the function that writes the envelope of a `check`.

    Whatever would stop it is raised now, before the work.
    """
    if not (arguments.format == "json" and arguments.output):
        raise CommandError("an envelope goes beside a saved JSON report: add --format json and --output")
    protect(path := envelope_beside(arguments.output), inputs)
    key = arguments.sign and _signing_key(arguments.sign)

    def write(report: Report, library: Library) -> None:
        source = SourceFile(name=printable(arguments.file.name), sha256=sha256(content_of(arguments.file)))
        envelope = enclose(report, library.packs.values(), source, made_here=not arguments.server)
        if key:
            from bondbeam.audit.signing import sign

            envelope = sign(envelope, key)
        deliver(envelope.to_json(), path, exact=True)

    return write


def render(arguments: Namespace) -> int:
    require_writable(arguments)
    protect(arguments.output, [arguments.report, *arguments.pack])
    content, path = content_of(arguments.report), envelope_beside(arguments.report)
    report = read_report(content, file=str(arguments.report))
    detail = arguments.detail or report.detail
    if report.detail != "full" and (detail == "full" or not arguments.no_verify):
        way = "" if detail == "full" else "; --no-verify renders this one as it was saved"
        fault = f"is {report.detail}, which cannot be verified or made full; {FULL_REPORT}{way}"
        raise InputError([Problem("detail", fault, file=str(arguments.report))])
    require_format_for(detail, arguments)
    if arguments.kept_packs:
        library, notes = _kept_packs(_envelope_at(path) if path.exists() else None, path)
        for note in notes:
            print(f"bondbeam: warning: {note}", file=sys.stderr)
    else:
        library = Library(arguments.pack)
    if arguments.no_verify:
        print("bondbeam: warning: the report was not verified, and is shown as it was saved", file=sys.stderr)
    elif not (found := verification.verify(content, library=library)).reproduced:
        ways = "--no-verify renders it as it was saved"
        if _packs_differ(found) and path.exists() and not arguments.kept_packs:
            ways = f"--kept-packs verifies and renders it with the packs in its envelope, and {ways}"
        print(f"{render_verification(found)}bondbeam: refused; {ways}", file=sys.stderr)
        return EXIT_REFUSED
    write_report(abridged(report, detail, arguments.format), library, arguments)
    return EXIT_BY_VERDICT[report.verdict]


def verify(arguments: Namespace) -> int:
    path = arguments.envelope or envelope_beside(arguments.report)
    content, key = content_of(arguments.report), None
    envelope = _envelope_at(path) if arguments.envelope or path.exists() else None
    if arguments.key:
        with needing("sign"):
            from bondbeam.audit.signing import public_key

        key = public_key(content_of(arguments.key), file=str(arguments.key))
    library, notes = _kept_packs(envelope, path) if arguments.kept_packs else (Library(arguments.pack), [])
    found = verification.verify(content, library=library, envelope=envelope, key=key)
    if _packs_differ(found) and not arguments.kept_packs:
        notes += _ways_to_the_packs(arguments, envelope)
    return show_verification(found.model_copy(update={"notes": (*found.notes, *notes)}), arguments)


def _envelope_at(path: Path) -> Envelope:
    return read_envelope(content_of(path), file=str(path))


def _packs_differ(found: verification.Verification) -> bool:
    return any(each.cause == "rule" and each.where for each in found.discrepancies)


def _ways_to_the_packs(arguments: Namespace, envelope: Envelope | None) -> list[str]:
    cause = "The report was made with other packs than these, so this does not show that it was changed."
    if not (envelope and envelope.packs):
        return [
            f"{cause} No envelope here holds its packs. Give one with --envelope PATH --kept-packs, or a pack of your "
            "own with --pack, or ask the server that recorded it with `bondbeam records verify`."
        ]
    command = ["bondbeam", "verify", str(arguments.report), "--kept-packs"]
    for flag, path in ("--envelope", arguments.envelope), ("--key", arguments.key):
        command += [flag, str(path)] if path else []
    return [f"{cause} To verify it with the packs in its envelope, run:", printable(shlex.join(command))]


def show_verification(found: verification.Verification, arguments: Namespace) -> int:
    as_json = arguments.format == "json"
    deliver(found.to_json() if as_json else render_verification(found), None, exact=as_json)
    return 0 if found.reproduced else 1


def _kept_packs(envelope: Envelope | None, path: Path) -> tuple[Library, list[str]]:
    """Gives an envelope's packs, with a note on each that is not this program's own, since its maker chose them."""
    if not envelope or not envelope.packs:
        raise CommandError(f"--kept-packs needs an envelope that holds packs, and {path} is not one")
    with _in_file(path):
        library = Library.holding(pack_of(each.files) for each in envelope.packs)
    own = {pack.digest for pack in api.built_in().packs.values()}
    others = [pack.id for pack in library.packs.values() if pack.digest not in own]
    return library, [f"The envelope's {name} was used, which is not a pack of this program." for name in others]


def diff(arguments: Namespace) -> int:
    protect(arguments.output, [arguments.old, arguments.new, *arguments.pack])
    library = Library(arguments.pack)
    return show_difference(difference.diff(_report(arguments.old, library), _report(arguments.new, library)), arguments)


def show_difference(found: difference.Difference, arguments: Namespace) -> int:
    as_json = arguments.format == "json"
    deliver(found.to_json() if as_json else render_difference(found), arguments.output, exact=as_json)
    return int(any(each.movement in ("broken", "undecided") for each in found.results))


def is_report(content: bytes) -> bool:
    """Says whether a file is a report, or part of one that `read_report` will refuse in plain words."""
    return bool(re.search(rb'"format"\s*:\s*"bondbeam-(report|summary|derivation)/', content.replace(b"\0", b"")))


def _report(path: Path, library: Library) -> Report:
    """Gives a saved report as it stands, or a new one of a project file."""
    content = content_of(path)
    with _in_file(path):
        if not is_report(content):
            return api.check(api.parse(content, file=str(path), library=library), library=library)
        report = read_report(content)
        input_of(report)
        return report


@contextmanager
def _in_file(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(replace(each, file=each.file or str(path)) for each in error.problems) from None
