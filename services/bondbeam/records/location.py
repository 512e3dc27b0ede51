"""Finds the database of the records, and names it without its password."""

import os
import re
from contextlib import suppress
from os import PathLike
from pathlib import Path

from platformdirs import user_data_path
from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from bondbeam.records.errors import StorageError

_POSTGRES = ("postgres", "postgresql", "postgresql+psycopg")
_NOT_A_PATH = re.compile(r"^\s*[a-z][\w+]+:|^:memory:$|://|password\s*=", re.IGNORECASE)  # C: is a drive
_FORMS = "a file's path, sqlite:///PATH or postgresql://USER:PASSWORD@HOST/NAME, with any @ in a value written %40"


def locate(given: str | PathLike[str] | None = None) -> Path | URL:
    """Finds a SQLite file or a PostgreSQL database: the one given, or BONDBEAM_DATABASE, or the user's own file."""
    if given is None and not (given := os.environ.get("BONDBEAM_DATABASE")):
        return _default()
    if not isinstance(given, str) or (given and not _NOT_A_PATH.search(given)):
        return Path(given).expanduser().absolute()
    with suppress(ArgumentError, ValueError):  # these may quote the password
        url = make_url(given)
        # After a stray @, the rest of a password would be taken for the host, and shown.
        if url.drivername in _POSTGRES and given.count("@") <= 1 and "password=" not in (url.password or ""):
            return url.set(drivername="postgresql+psycopg")
        if url.database not in (None, "", ":memory:") and url == URL.create("sqlite", database=url.database):
            return Path(str(url.database)).expanduser().absolute()
    raise StorageError(f"a database is {_FORMS}")


def _default() -> Path:
    folder = user_data_path("bondbeam", appauthor=False)
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise StorageError(f"cannot make {folder} for the records: {error.strerror}") from None
    return folder / "records.sqlite"


def shown(url: URL) -> str:
    """Names a database without its password, or any option that could hold one."""
    query = {key: value for key, value in url.query.items() if key in ("host", "port", "dbname", "service")}
    return URL.create("postgresql", url.username, None, url.host, url.port, url.database, query).render_as_string()


def without_password(text: str, url: URL) -> str:
    options = (value for key, values in url.normalized_query.items() if "password" in key.lower() for value in values)
    for secret in filter(None, (url.password, *options)):
        text = text.replace(secret, "***")
    return text
