"""Reads, renders and verifies stored reports, with the packs that were kept with them."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Protocol

from bondbeam.audit.reading import read_report
from bondbeam.audit.verification import Discrepancy, Verification, verify
from bondbeam.records.abridging import abridged
from bondbeam.records.blobs import Blob
from bondbeam.records.entries import own_report
from bondbeam.records.errors import DamagedRecordError, StorageError, TooLargeError
from bondbeam.records.filing import Filing
from bondbeam.reports import formats
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Detail, Report
from bondbeam_rules.facts.digests import sha256
from bondbeam_rules.facts.problems import InputError, printable
from bondbeam_rules.language.packs import pack_of

_KEPT_LIBRARIES = 8

KeptLibraries = dict[frozenset[str], Library]


class RecordReader(Protocol):
    """Describes the part of a Store that an archive reads."""

    def blob(self, id: str) -> Blob: ...
    def filings_of(self, id: str) -> tuple[Filing, ...]: ...
    def pack_files(self, digests: Iterable[str]) -> dict[str, Mapping[str, str]]: ...


class Archive:
    """Reads stored reports. `current` holds the server's packs of today, and `libraries` older ones that were compiled.

    It raises TooLargeError rather than read a stored report that is over `limit_mib`. One thread may use it.
    """

    def __init__(self, store: RecordReader, current: Library, libraries: KeptLibraries, limit_mib: float) -> None:
        self._store, self._current, self._libraries, self._limit_mib = store, current, libraries, limit_mib

    def report(self, id: str) -> Report:
        return _opened(self._content(id), id)

    def render(self, id: str, format: formats.OutputFormat, detail: Detail = "full") -> bytes:
        if (format, detail) == ("json", "full"):
            return self._content(id)  # as it was written, whatever this release would write
        report = self.report(id)
        try:
            library = self._required_packs(report)
        except InputError:  # only diagrams need the packs, and those of today draw none for this report
            library = self._current
        return formats.render(abridged(report, detail, format), format, library=library)

    def verify_stored(self, id: str) -> tuple[Verification, tuple[Filing, ...]]:
        content = self._content(id)
        return self._verified(content, _opened(content, id), self._store.filings_of(id))

    def verify_content(self, content: bytes) -> tuple[Verification, tuple[Filing, ...]]:
        """Verifies a caller's copy of a report, which need not be a stored one."""
        try:
            report = read_report(content)
        except InputError:
            return verify(content, library=self._current), ()
        filings = self._store.filings_of(sha256(content)) or self._store.filings_of(sha256(report.to_json()))
        return self._verified(content, report, filings)

    def _content(self, id: str) -> bytes:
        if (blob := self._store.blob(id)).size > self._limit_mib * 2**20:
            raise TooLargeError("the report", self._limit_mib, "this call; DownloadReport gives its JSON")
        return blob.content()

    def _verified(
        self, content: bytes, report: Report, filings: tuple[Filing, ...]
    ) -> tuple[Verification, tuple[Filing, ...]]:
        notes = [] if filings else ["This report is not in the server's records."]
        try:
            kept = self._required_packs(report) if filings else self._kept_packs(report)
        except InputError as error:
            fault = Discrepancy(cause="rule", where="", message=f"The kept packs do not load: {error.problems[0]}")
            return Verification(reproduced=False, discrepancies=(fault,), notes=tuple(notes)), filings
        for name in self._changed(report) if kept else ():
            state = "has changed since" if name in self._current.packs else "is no longer among the server's"
            notes.append(printable(f"The kept copy of {name} was used. That pack {state}."))
        found = verify(content, library=kept or self._current)
        return found.model_copy(update={"notes": (*found.notes, *notes)}), filings

    def _changed(self, report: Report) -> list[str]:
        today = {pack.id: pack.digest for pack in self._current.packs.values()}
        return [each.id for each in report.provenance.packs if today.get(each.id) != each.sha256]

    def _required_packs(self, report: Report) -> Library:
        if not (library := self._kept_packs(report)):
            raise DamagedRecordError("a pack that was kept with the report is gone")
        return library

    def _kept_packs(self, report: Report) -> Library | None:
        """Gives a report's packs, or None unless all are kept. Raises InputError if this release cannot load them."""
        digests = frozenset(each.sha256 for each in report.provenance.packs)
        files = self._store.pack_files(digests)
        if files.keys() != digests:
            return None
        if not self._changed(report):
            return self._current  # the same text, already compiled
        library = self._libraries.pop(digests, None) or Library.holding(map(pack_of, files.values()))
        self._libraries[digests] = library
        if len(self._libraries) > _KEPT_LIBRARIES:
            del self._libraries[next(iter(self._libraries))]
        return library


def _opened(content: bytes, id: str) -> Report:
    with suppress(InputError):
        return own_report(content) or read_report(content)
    raise StorageError(f"report {id} is whole, but another release wrote it, and this one can give only its JSON")
