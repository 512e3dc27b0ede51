"""Holds every query on the records."""

import copy
import json
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import UTC, datetime
from os import PathLike
from typing import Any, Self

from sqlalchemy import Column, Connection, Row, Table, func, insert, select

from bondbeam.records import paging, schema
from bondbeam.records.blobs import Blob, blob_of, stored_blob
from bondbeam.records.database import connect
from bondbeam.records.entries import PreparedReport
from bondbeam.records.errors import DamagedRecordError, StorageError, UnknownReportError
from bondbeam.records.filing import Filing, Page
from bondbeam.records.location import locate
from bondbeam.records.tables import filings, packs, report_packs, reports
from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.digests import canonical_json
from bondbeam_rules.facts.problems import quoted

DEFAULT_TENANT = "default"
"""A server with no tokens files everything under this tenant."""

_ID = re.compile(r"[0-9a-f]{64}")
_FILINGS = select(filings, reports.c.verdict).join_from(filings, reports)


class Store:
    """Reads and writes one tenant's records. It is safe between threads and servers, and raises StorageError.

    It opens the database, and makes or migrates its tables unless `migrate` is false.
    """

    def __init__(self, location: str | PathLike[str] | None = None, *, migrate: bool = True) -> None:
        self.database, self.tenant = connect(locate(location)), DEFAULT_TENANT
        try:
            (schema.migrate if migrate else schema.require_migrated)(self.database)
        except StorageError as error:
            self.close()
            raise StorageError(f"{self.database.name}: {error}", error.detail) from None

    def of(self, tenant: str) -> Self:
        """Gives another tenant's records, through the same connections."""
        other = copy.copy(self)
        other.tenant = tenant
        return other

    def add(
        self, entries: Sequence[PreparedReport], library: Library, project: str, revision: str = ""
    ) -> list[Filing]:
        """Commits the reports with their packs, all or none. What is already filed so keeps its first filing."""
        with self.database.writing() as connection:
            schema.require_current(connection)
            for entry in entries:
                self._keep(connection, entry, library)
            return [self._file(connection, entry.json.sha256, project, revision) for entry in entries]

    def blob(self, id: str) -> Blob:
        """Gives a report's JSON, exactly as it was stored. Raises UnknownReportError."""
        if not _ID.fullmatch(id):
            raise UnknownReportError(f"{quoted(id)} is not a report's id, which is 64 hexadecimal digits")
        with self.database.reading() as connection:
            stored = self._stored(connection, reports.c.id, id)
        if stored is None:
            raise UnknownReportError(f"there is no report {id}")
        return _whole(stored, id, "report")

    def filings_of(self, id: str) -> tuple[Filing, ...]:
        """Gives everywhere that a report is filed, the oldest first."""
        query = _FILINGS.where(filings.c.tenant == self.tenant, filings.c.report_id == id)
        with self.database.reading() as connection:
            rows = connection.execute(query).all()
        return tuple(map(_filing, sorted(rows, key=lambda row: row.position)))  # in SQL, that would choose a slow index

    def pack_files(self, digests: Iterable[str]) -> dict[str, Mapping[str, str]]:
        """Gives the files of those of the packs that are kept, by digest."""
        wanted = packs.c.tenant == self.tenant, packs.c.digest.in_(set(filter(_ID.fullmatch, digests)))
        with self.database.reading() as connection:
            rows = connection.execute(select(packs.c.digest, packs.c.content).where(*wanted)).all()
        return {digest: json.loads(_whole(stored, digest, "pack").content()) for digest, stored in rows}

    def page(self, project: str | None = None, size: int = 0, token: str = "") -> Page:
        """Gives a page of filings, the newest first. Raises InputError for a faulty size or token."""
        size = paging.page_size(size)
        order = filings.c.position if project is None else filings.c.number  # they agree, and each has its index
        query = _FILINGS.where(filings.c.tenant == self.tenant).order_by(order.desc()).limit(size + 1)
        if project is not None:
            query = query.where(filings.c.project == project)
        if token:
            query = query.where(filings.c.position < paging.position_of(token, project))
        with self.database.reading() as connection:
            rows = connection.execute(query).all()
        following = paging.token_after(rows[size - 1].position, project) if len(rows) > size else ""
        return Page(records=tuple(map(_filing, rows[:size])), next_page_token=following)

    def probe(self) -> None:
        """Returns if the database answers, and has this release's schema."""
        with self.database.reading() as connection:
            schema.require_current(connection)

    def close(self) -> None:
        self.database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _keep(self, connection: Connection, entry: PreparedReport, library: Library) -> None:
        """Stores a report and its packs, unless they are stored already.

        A damaged copy is an error, since it could never be read.
        """
        id = entry.json.sha256
        if (stored := self._stored(connection, reports.c.id, id)) is not None:
            if stored != entry.json.frame:
                _whole(stored, id, "report")
            return
        self._insert(connection, reports, id=id, verdict=entry.verdict, content=entry.json.frame)
        by_digest = {pack.digest: pack for pack in library.packs.values()}
        for digest in entry.packs:
            if (stored := self._stored(connection, packs.c.digest, digest)) is not None:
                _whole(stored, digest, "pack")
            else:
                blob = blob_of([canonical_json(by_digest[digest].files).encode(errors="surrogatepass")])
                self._insert(connection, packs, digest=digest, name=by_digest[digest].id, content=blob.frame)
            self._insert(connection, report_packs, report_id=id, pack_digest=digest)

    def _file(self, connection: Connection, id: str, project: str, revision: str) -> Filing:
        own, of_project = filings.c.tenant == self.tenant, filings.c.project == project
        query = _FILINGS.where(own, filings.c.report_id == id, of_project, filings.c.revision == revision)
        if not (row := connection.execute(query).first()):
            # Writers take turns, so these count in the order of the commits, with no gaps.
            position = connection.scalar(select(func.max(filings.c.position)).where(own)) or 0
            number = connection.scalar(select(func.max(filings.c.number)).where(own, of_project)) or 0
            counted = {"position": position + 1, "number": number + 1}
            time = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
            self._insert(connection, filings, report_id=id, project=project, revision=revision, time=time, **counted)
            row = connection.execute(query).one()
        return _filing(row)

    def _stored(self, connection: Connection, key: Column[str], digest: str) -> bytes | None:
        return connection.scalar(select(key.table.c.content).where(key.table.c.tenant == self.tenant, key == digest))

    def _insert(self, connection: Connection, table: Table, **values: object) -> None:
        connection.execute(insert(table), {"tenant": self.tenant, **values})


def _filing(row: Row[*tuple[Any, ...]]) -> Filing:
    fields = {name: getattr(row, name) for name in Filing.model_fields.keys() - {"id"}}
    return Filing(id=row.report_id, **fields)


def _whole(stored: bytes, digest: str, noun: str) -> Blob:
    if not (blob := stored_blob(stored, digest)):
        raise DamagedRecordError(f"the stored {noun} {digest} is damaged: it does not match its hash")
    return blob
