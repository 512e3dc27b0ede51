"""Brings a database up to this release's schema."""

import threading
from pathlib import Path

from sqlalchemy import Connection, inspect, select

from bondbeam.records import tables
from bondbeam.records.database import Database
from bondbeam.records.errors import StorageError
from bondbeam_rules.facts.problems import quoted

MIGRATIONS = Path(__file__).with_name("migrations")

_ALEMBIC = threading.Lock()  # it keeps its context in a module


def migrate(database: Database) -> None:
    """Migrates a database wholly or not at all.

    Of two servers that start together, the second waits, and finds nothing to do.
    """
    with database.writing() as connection:
        if (found := _any_version(connection)) != tables.VERSION:
            _upgrade(connection, found)


def require_migrated(database: Database) -> None:
    with database.reading() as connection:
        if (found := _any_version(connection)) != tables.VERSION:
            has = f"its schema is {quoted(found)}" if found else "it has no tables"
            newer = found and found > tables.VERSION
            raise StorageError(
                f"{has}, and this release needs '{tables.VERSION}'. "
                + ("Upgrade Bondbeam" if newer else "Run `bondbeam migrate`")
            )


def require_current(connection: Connection) -> None:
    """Raises StorageError unless the schema is this release's.

    Another server may have migrated it since this one started.
    """
    if (found := _version(connection)) != tables.VERSION:
        raise StorageError("the records database has the schema of another release", f"it is {quoted(found)}")


def _any_version(connection: Connection) -> str | None:
    return _version(connection) if inspect(connection).has_table(tables.versions.name) else None


def _version(connection: Connection) -> str | None:
    return connection.scalar(select(tables.versions.c.version_num))


def _upgrade(connection: Connection, found: str | None) -> None:
    from alembic import command
    from alembic.config import Config
    from alembic.script import ScriptDirectory

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    with _ALEMBIC:
        if found and found not in {each.revision for each in ScriptDirectory.from_config(config).walk_revisions()}:
            raise StorageError(
                f"a newer release of Bondbeam wrote this database: its schema is {quoted(found)}, and this release "
                f"knows up to '{tables.VERSION}'. Upgrade Bondbeam"
            )
        command.upgrade(config, tables.VERSION)
