"""Dumps a small database of this schema from each engine, for every later release to open.

Run `python -m records_support.freeze` in `tests` when a release changes the schema or the report's format. The dumps
of a release that has shipped never change.
"""

import json
import re
import subprocess
import tempfile
from contextlib import closing
from pathlib import Path
from unittest import mock

from bondbeam.records import tables
from bondbeam.records.entries import entry_of
from bondbeam.records.store import Store
from bondbeam_rules.engine.report.provenance import program_version
from records_support import postgres, trial
from records_support.databases import Sqlite

RELEASED = Path(__file__).parents[1] / "services" / "records" / "released"


def fill(location):
    """Gives the records, the newest first."""
    stricter = trial.library(240)
    with Store(location) as store, mock.patch("bondbeam.records.store.datetime") as clock:
        clock.now().strftime.return_value = "2026-03-31T17:05:09Z"
        store.add([entry_of(trial.report(140))], trial.LIBRARY, "Shed", "A")
        store.add([entry_of(trial.report(190))], trial.LIBRARY, "Shed")
        store.add([entry_of(trial.report(190))], trial.LIBRARY, "L'école № 4", "Révision 2")
        store.add([entry_of(trial.report(190, None, stricter))], stricter, "")
        return [each.model_dump() for each in store.page().records]


def main():
    folder = RELEASED / f"{program_version()}-schema-{tables.VERSION}"
    folder.mkdir()
    with tempfile.TemporaryDirectory() as scratch:
        database = Sqlite(Path(scratch, "records.sqlite"))
        records = fill(database.location)
        with closing(database.connect()) as connection:
            (folder / "sqlite.sql").write_text("\n".join(connection.iterdump()) + "\n", encoding="utf-8")
    with postgres.cluster() as url:
        assert fill(url) == records
        dump = subprocess.check_output([postgres.binaries() / "pg_dump", "--inserts", "--no-owner", url]).decode()
        (folder / "postgresql.sql").write_text(re.sub(r"(?m)^(--.*|\\.*|SET .*|)\n", "", dump), encoding="utf-8")
    (folder / "records.json").write_text(json.dumps(records, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
