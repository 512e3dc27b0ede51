"""Prepares a report for the records, away from the transaction that other writers wait for."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from pydantic import ValidationError

from bondbeam.audit.reading import require_full
from bondbeam.records.blobs import Blob, blob_of
from bondbeam.records.errors import TooLargeError
from bondbeam_rules.engine.report import Report, Verdict
from bondbeam_rules.engine.report.provenance import program_version
from bondbeam_rules.engine.report.summary import Summary

MAX_STORED_BYTES = 400 * 2**20
"""It limits a compressed report. PostgreSQL gives a value in hexadecimal, and at most 1 GiB of that."""


class PreparedReport(NamedTuple):
    json: Blob
    """Its hash is the report's id."""
    verdict: Verdict
    packs: tuple[str, ...]
    """These are the digests of the report's packs."""


class PendingRecords(NamedTuple):
    """Holds reports to record together, and the labels to file them under."""

    entries: list[PreparedReport]
    project: str
    revision: str


def entry_of(report: Report, limit_mib: float = float("inf")) -> PreparedReport:
    """Prepares a full report. Raises ValueError for less, and TooLargeError as soon as the JSON passes the limit."""
    require_full(report, "a record")
    blob = json_blob(report, limit_mib)
    if len(blob.frame) > MAX_STORED_BYTES:
        raise TooLargeError("the report, even compressed,", MAX_STORED_BYTES / 2**20, "a stored report")
    return PreparedReport(blob, report.verdict, tuple(each.sha256 for each in report.provenance.packs))


def json_blob(checked: Report | Summary, limit_mib: float) -> Blob:
    """Compresses the JSON of a report or a summary. Raises TooLargeError as soon as it passes the limit."""
    return blob_of(_within(checked, limit_mib))


def own_report(content: bytes) -> Report | None:
    """Reads a report whose JSON matches its id, if this release wrote it.

    Its long lists are parsed only as they are read.
    """
    with suppress(ValidationError):
        if (report := Report.from_json(content)).provenance.version == program_version():
            return report
    return None


def _within(report: Report | Summary, limit_mib: float) -> Iterator[bytes]:
    size = 0
    for piece in report.json_pieces():
        if (size := size + len(piece)) > limit_mib * 2**20:
            raise TooLargeError("the report", limit_mib, "any report; check fewer walls at once, or trace fewer cases")
        yield piece
