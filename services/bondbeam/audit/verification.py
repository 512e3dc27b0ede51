"""Runs a saved report again, and says what differs."""

import json
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Literal

from bondbeam import api
from bondbeam.audit.agreement import Agreement, agreement_of
from bondbeam.audit.envelope import Envelope
from bondbeam.audit.environment import this_environment
from bondbeam.audit.matching import match
from bondbeam.audit.reading import FULL_REPORT, input_of, read_report
from bondbeam.audit.rounding import RELATIVE
from bondbeam.audit.tied_cases import check_preferring, other_cases
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Record, Report
from bondbeam_rules.engine.report.provenance import program_version, seal_of
from bondbeam_rules.facts.digests import sha256
from bondbeam_rules.facts.problems import InputError, printable, quoted
from bondbeam_rules.language.packs import pack_of
from bondbeam_rules.language.rules import RuleError

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

Cause = Literal["unreadable", "input", "provenance", "rule", "result", "envelope", "signature"]

MAX_LISTED = 20


class Discrepancy(Record):
    cause: Cause
    where: str
    message: str


class Verification(Record):
    reproduced: bool
    """It is true only if there is no discrepancy. It says nothing of whether the building complies."""
    agreement: Agreement | None = None
    """It is given where the packs or any value differ from a new run's, even by rounding.

    The first note puts it in words.
    """
    discrepancies: tuple[Discrepancy, ...]
    notes: tuple[str, ...]

    def to_json(self) -> str:
        return self.model_dump_json() + "\n"


class _Remarks:
    """Collects what a verification has to say besides its discrepancies."""

    def __init__(self) -> None:
        self.notes: list[str] = []
        self.agreement: Agreement | None = None

    def agree(self, saved: Report, fresh: Report) -> None:
        self.agreement = agreement_of(saved, fresh)
        self.notes.insert(0, self.agreement.describe())


def verify(
    content: str | bytes,
    *,
    library: Library | None = None,
    envelope: Envelope | None = None,
    key: "Ed25519PublicKey | None" = None,
) -> Verification:
    """Checks a report's JSON against a new run of its own input, with the packs of the library.

    Numbers may differ by what `bondbeam.audit.rounding` allows. The verdict, the statuses and all words may not.
    With an envelope, the report must be the one that it holds the hash of. With a key, that must have signed it.
    Only a full report is ever reproduced.
    """
    remarks = _Remarks()
    try:
        saved = read_report(content)
    except InputError as error:
        return _outcome(_from(error, "unreadable"), remarks)
    if saved.detail != "full":
        fault = f"is {saved.detail}, so nothing was compared; {FULL_REPORT}"
        return _outcome([_found("unreadable", "detail", fault)], remarks)
    enclosure = _enclosure(content, saved, envelope, key, remarks.notes)
    return _outcome([*enclosure, *_rerun(saved, library or api.built_in(), envelope, remarks)], remarks)


def _outcome(found: Iterable[Discrepancy], remarks: _Remarks) -> Verification:
    discrepancies, notes = list(found), remarks.notes
    if (more := len(discrepancies) - MAX_LISTED) > 0:
        notes.append(f"{more} more differences are not listed.")
    return Verification(
        reproduced=not discrepancies,
        agreement=remarks.agreement,
        discrepancies=tuple(discrepancies[:MAX_LISTED]),
        notes=tuple(notes),
    )


def _found(cause: Cause, where: str, message: str) -> Discrepancy:
    return Discrepancy(cause=cause, where=printable(where), message=printable(message))


def _from(error: InputError, cause: Cause) -> list[Discrepancy]:
    return [_found(cause, each.path, each.message) for each in error.problems]


def _enclosure(
    content: str | bytes, saved: Report, envelope: Envelope | None, key: "Ed25519PublicKey | None", notes: list[str]
) -> Iterator[Discrepancy]:
    if not envelope:
        if key:
            yield _found("signature", "", "There is no envelope, so there is no signature.")
        return
    if envelope.report_sha256 not in (sha256(content), sha256(saved.to_json())):
        yield _found("envelope", "report_sha256", "The envelope was made for another report, or this one was changed.")
    used = {each.id: each.sha256 for each in saved.provenance.packs}
    for pack in envelope.packs:
        try:
            intact = pack_of(pack.files).digest == used.get(pack.id)
        except InputError:
            intact = False
        if not intact:
            yield _found("envelope", pack.id, "The envelope's copy of this pack is not the one that made the report.")
    if key:
        from bondbeam.audit.signing import signature_fault

        if fault := signature_fault(envelope, key):
            yield _found("signature", "", fault)
        else:
            notes.append(printable(f"The given key signed the envelope, which is dated {envelope.created}."))
    elif envelope.signature:
        notes.append("The envelope is signed, but no key was given, so the signature was not checked.")


def _rerun(saved: Report, library: Library, envelope: Envelope | None, remarks: _Remarks) -> Iterator[Discrepancy]:
    origin, notes = saved.provenance, remarks.notes
    if seal_of(origin) != origin.seal:
        yield _found("provenance", "provenance.seal", "The version, a hash or an option does not match the seal.")
    if origin.version != program_version():
        notes.append(f"Bondbeam {quoted(origin.version)} made the report, and this is {program_version()}.")
    changed = [each for each in origin.packs if getattr(library.packs.get(each.id), "digest", "") != each.sha256]
    for each in changed:
        state = "differs from the one that made the report" if each.id in library.packs else "is not here"
        yield _found("rule", each.id, f"This pack {state}.")
    if any(each.id not in library.packs for each in changed):
        return
    try:
        project = input_of(saved)
        fresh = api.check(project, units=saved.units, trace_all=origin.trace_all, library=library)
    except InputError as error:
        yield from _from(error, "input")
        return
    except RuleError as error:
        yield _found("rule", "", str(error))
        return
    if fresh.provenance.input != origin.input:
        yield _found("input", "provenance.input", "The input is not in its canonical form.")
    if not changed and fresh.provenance.packs != origin.packs:
        yield _found("provenance", "provenance.packs", "These are not the packs that the input's codes use.")
    if (old := _body(saved)) == (new := _body(fresh)):
        if changed:
            remarks.agree(saved, fresh)
            notes.append("The packs here give the same results.")
        return
    ties = 0
    if cases := other_cases(saved, fresh):
        fresh = check_preferring(cases, project, library, saved)
        new, ties = _body(fresh), len(cases) - len(other_cases(saved, fresh))
    remarks.agree(saved, fresh)
    mismatches, rounded = match(json.loads(old), json.loads(new), origin.input)
    yield from (_found("result", *each) for each in mismatches)
    if rounded:
        values = "1 value differs" if rounded == 1 else f"{rounded} values differ"
        notes.append(f"{values} by no more than rounding: 1 part in {1 / RELATIVE:,.0f}, or what is left of a zero.")
    if ties:
        results = "1 result" if ties == 1 else f"{ties} results"
        notes.append(f"In {results}, load cases tie to within rounding, so the new run traced the report's case.")
    if rounded or ties or not changed:
        notes += _environments(envelope)


def _body(report: Report) -> str:
    """Gives a report without its provenance as JSON, in which true does not equal 1."""
    return report.model_dump_json(exclude={"provenance"})


def _environments(envelope: Envelope | None) -> list[str]:
    made, here = envelope and envelope.environment, this_environment()
    if made == here:
        return [f"The report was made with {here.describe()}, and so was the new run."]
    origin = f"The report was made with {made.describe()}." if made else "The report's environment is not recorded."
    return [printable(origin), f"The new run used {here.describe()}."]
