"""Opens connections and durable transactions, on either engine."""

import os
import sqlite3
import threading
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

from sqlalchemy import URL, Connection, Engine, NullPool, create_engine, text
from sqlalchemy.exc import DBAPIError, SQLAlchemyError, StatementError

from bondbeam.records.errors import StorageError, StorageFullError
from bondbeam.records.location import shown, without_password

WAIT_SECONDS = 30
"""A writer waits this long for another to finish."""

_UNAVAILABLE = "the records database is unavailable"
_WRITE_LOCK = int.from_bytes(b"bondbeam")


class Database(ABC):
    """Any failure of the database leaves a block as a StorageError, which holds no password and no cause."""

    def __init__(self, engine: Engine, name: str) -> None:
        self.engine, self.name = engine, name
        self._writer = threading.Lock()  # so that threads queue here, and do not poll the database

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        with self._translated(), self.engine.connect() as connection:
            yield connection

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """Opens one transaction, which is on the disk when the block ends. Writers take turns, across every server."""
        if not self._writer.acquire(timeout=WAIT_SECONDS):
            raise StorageError(_UNAVAILABLE, f"another write has taken more than {WAIT_SECONDS} s")
        try:
            with self._translated(), self._transaction() as connection:
                yield connection
        finally:
            self._writer.release()

    def close(self) -> None:
        self.engine.dispose()

    @contextmanager
    def _translated(self) -> Iterator[None]:
        try:
            yield
        except (SQLAlchemyError, OSError) as error:
            cause = (error.orig if isinstance(error, DBAPIError) else None) or error
            detail = " ".join(self._described(cause).split())
            in_query = isinstance(error, StatementError) and error.statement
            code = getattr(cause, "sqlstate", None) or getattr(cause, "sqlite_errorname", "")
            logged = f"{type(cause).__name__} {code}".strip() if in_query or code else detail
            if self._is_full(cause):
                raise StorageFullError("the records database is full", detail, logged) from None
            raise StorageError(_UNAVAILABLE, detail, logged) from None

    def _described(self, error: BaseException) -> str:
        return str(error)

    @abstractmethod
    def _transaction(self) -> AbstractContextManager[Connection]: ...

    @abstractmethod
    def _is_full(self, error: BaseException) -> bool: ...


class _Sqlite(Database):
    """SQLite goes on writing to a file that was deleted under it, so no connection outlives its one use."""

    def __init__(self, path: Path) -> None:
        self._path = path
        engine = create_engine("sqlite://", creator=self._connect, poolclass=NullPool, hide_parameters=True)
        super().__init__(engine, str(path))
        if not path.exists():
            with self._translated():
                path.touch(0o600)

    def _connect(self) -> sqlite3.Connection:
        uri = f"{self._path.as_uri()}?mode=rw"  # a file that has gone is not made again, empty
        connection = sqlite3.connect(uri, WAIT_SECONDS, isolation_level=None, uri=True)
        try:
            # With a rollback journal, unlike a write-ahead log, the one file holds all that is committed.
            for setting in ("journal_mode = TRUNCATE", "synchronous = FULL", "fullfsync = ON", "foreign_keys = ON"):
                connection.execute(f"PRAGMA {setting}")
        except sqlite3.Error:
            connection.close()
            raise
        return connection

    @contextmanager
    def _transaction(self) -> Iterator[Connection]:
        before = self._path.stat()
        with self.engine.begin() as connection:
            connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection
        if not os.path.samestat(before, self._path.stat()):
            raise StorageError(_UNAVAILABLE, "the file was replaced during a write")

    def _is_full(self, error: BaseException) -> bool:
        return getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_FULL


class _Postgres(Database):
    def __init__(self, url: URL) -> None:
        self._url = url
        patience = {"connect_timeout": "5", "keepalives_idle": "10", "tcp_user_timeout": str(WAIT_SECONDS * 1000)}
        try:
            with self._translated():
                engine = create_engine(
                    url.set(query={**patience, **url.query, "client_encoding": "utf8"}),
                    isolation_level="READ COMMITTED",  # so that a writer sees the work of the one that it waited for
                    pool_pre_ping=True,
                    hide_parameters=True,
                )
        except ImportError:
            raise StorageError("PostgreSQL needs psycopg: install Bondbeam with its 'postgres' extra") from None
        super().__init__(engine, shown(url))

    @contextmanager
    def _transaction(self) -> Iterator[Connection]:
        settings = text(
            "SELECT set_config('lock_timeout', :wait, true),"
            " set_config('idle_in_transaction_session_timeout', :wait, true),"  # or a frozen server keeps the lock
            " CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true)"
            " END"
        )
        with self.engine.begin() as connection:
            connection.execute(settings, {"wait": f"{WAIT_SECONDS}s"})
            connection.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": _WRITE_LOCK})
            yield connection

    def _is_full(self, error: BaseException) -> bool:
        return getattr(error, "sqlstate", None) == "53100"  # disk_full

    def _described(self, error: BaseException) -> str:
        return without_password(str(error), self._url)


def connect(place: Path | URL) -> Database:
    """Makes a SQLite file if there is none. A PostgreSQL database must exist."""
    return _Sqlite(place) if isinstance(place, Path) else _Postgres(place)
