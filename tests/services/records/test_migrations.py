"""Every released database opens, and a migration is safe to run."""

import json
import shutil
from contextlib import ExitStack

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

from bondbeam.cli import main
from bondbeam.client import Client, ServiceError
from bondbeam.records import schema, tables
from bondbeam.records.entries import entry_of
from bondbeam.records.store import Store
from bondbeam.server import ServeError, Settings, serve
from bondbeam_rules.facts.digests import sha256
from records_support import processes, trial
from records_support.freeze import RELEASED

RELEASES = sorted(RELEASED.iterdir())
LATER = """
from alembic import op
revision, down_revision = "9999", "%s"
def upgrade():
    op.execute("ALTER TABLE filings ADD COLUMN later TEXT")
    op.execute("%s")
"""


def restore(database, release):
    database.run((release / f"{database.engine}.sql").read_text(encoding="utf-8"))


def assert_whole(database, release):
    with database.client(trial.library(500)) as client:
        records = list(client.records())
        expected = json.loads((release / "records.json").read_text(encoding="utf-8"))
        assert [each.model_dump(include=set(expected[0])) for each in records] == expected
        for record in records:
            assert sha256(client.render_report(record.id, "json")) == record.id
            assert client.get_report(record.id).report.verdict == record.verdict
            assert b"W1" in client.render_report(record.id, "text")
            assert client.verify_report(record.id).verification.discrepancies == ()
        assert client.submit(trial.project(300)).record.number == 3


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_a_database_of_each_release_opens_whole(database, release):
    restore(database, release)
    assert_whole(database, release)
    with pytest.raises(Exception, match="append-only"):
        database.run("DELETE FROM filings")


def test_the_records_from_before_tenants_are_the_default_tenants_alone(database):
    restore(database, RELEASED / "0.1.0")
    with Store(database.location) as store:
        records, other = store.of("default").page().records, store.of("acme")
        assert (len(records), other.page().records, other.filings_of(records[0].id)) == (4, (), ())
        digests = [digest for (digest,) in database.rows("SELECT digest FROM packs")]
        assert (len(store.pack_files(digests)), other.pack_files(digests)) == (2, {})
        (filed,) = other.add([entry_of(trial.report(140))], trial.LIBRARY, "Shed", "A")
        assert (filed.id, filed.number) == (records[-1].id, 1)
        assert store.add([entry_of(trial.report(140))], trial.LIBRARY, "Shed", "A") == [records[-1]]
    assert database.counts() == (3, 4, 4, 5)


def test_a_server_that_may_not_migrate_waits_for_the_command(database, capsys):
    def start():
        return serve(port=0, library=trial.LIBRARY, database=database.location, settings=Settings(no_migrate=True))

    with pytest.raises(ServeError, match=r"it has no tables.* Run `bondbeam migrate`"):
        start()
    restore(database, RELEASES[0])
    with pytest.raises(ServeError, match=r"its schema is '0001'.* Run `bondbeam migrate`"):
        start()
    assert [main(["migrate", "--database", database.location]) for _ in range(2)] == [0, 0]
    with start() as server, Client(server.address) as client:
        assert len(list(client.records())) == 4
    database.run("UPDATE bondbeam_schema SET version_num = '9999'")
    with pytest.raises(ServeError, match="Upgrade Bondbeam"):
        start()
    assert main(["migrate", "--database", database.location]) == 4
    out, err = capsys.readouterr()
    assert (out.count(f"has schema {tables.VERSION}"), "not-for-logs" in out + err) == (2, False)


def test_the_migrations_make_the_tables_that_the_queries_expect(database):
    assert ScriptDirectory(schema.MIGRATIONS).get_heads() == [tables.VERSION]
    with Store(database.location) as store, store.database.reading() as connection:
        context = MigrationContext.configure(connection, opts={"version_table": tables.versions.name})
        assert compare_metadata(context, tables.metadata) == []


def test_a_later_migration_runs_on_start_wholly_or_not_at_all(database, tmp_path, monkeypatch):
    restore(database, RELEASES[0])
    before, head = database.rows("SELECT * FROM filings, bondbeam_schema"), tables.VERSION
    folder = shutil.copytree(schema.MIGRATIONS, tmp_path / "100% later")
    monkeypatch.setattr(schema, "MIGRATIONS", folder)
    monkeypatch.setattr(tables, "VERSION", "9999")
    (folder / "versions" / "later.py").write_text(LATER % (head, "SELECT * FROM nowhere"))
    with pytest.raises(ServeError, match="nowhere"), database.client():
        pass
    assert database.rows("SELECT * FROM filings, bondbeam_schema") == before
    (folder / "versions" / "later.py").write_text(LATER % (head, "SELECT 1"))
    assert_whole(database, RELEASES[0])
    assert database.rows("SELECT DISTINCT later, version_num FROM filings, bondbeam_schema") == [(None, "9999")]


def test_a_newer_releases_database_is_refused_and_left_alone(database, client):
    client.check(trial.project())
    database.run("UPDATE bondbeam_schema SET version_num = '9999'")
    with pytest.raises(ServeError, match=r"a newer release .* '9999'.* Upgrade Bondbeam$") as caught, database.client():
        pass
    assert "not-for-logs" not in str(caught.value)
    with pytest.raises(ServiceError, match="schema of another release"):
        client.check(trial.project(200))
    assert database.counts() == (1, 1, 1, 1)


def test_servers_that_start_together_migrate_once(database):
    with ExitStack() as stack:
        pipes = [
            stack.enter_context(processes.started(processes.serve_when_told, database.location))[1] for _ in range(3)
        ]
        assert list(map(processes.heard, pipes)) == ["ready"] * 3
        for pipe in pipes:
            pipe.send("start")
        clients = [stack.enter_context(Client(processes.heard(pipe))) for pipe in pipes]
        assert len({client.submit(trial.project()).record for client in clients}) == 1
    assert database.rows("SELECT * FROM bondbeam_schema") == [(tables.VERSION,)]
