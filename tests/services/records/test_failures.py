"""A database that is full, lost or damaged gives an error, and never a success."""

import shutil
import threading
import zlib
from pathlib import Path

import grpc
import pytest
import zstandard
from sqlalchemy import Engine, event
from sqlalchemy.engine.default import DefaultDialect

from bondbeam.client import Client, ServiceError
from bondbeam.records.store import Store
from bondbeam.server import Settings, serve
from bondbeam.v1.service_pb2 import CheckRequest, GetReportRequest
from bondbeam.wire.projects import project_to_message
from records_support import processes
from records_support.serving import SERVICE, eventually, health
from records_support.trial import LIBRARY, project


def code_of(method, request):
    with pytest.raises(grpc.RpcError) as caught:
        method(request)
    return caught.value.code()


def check_code(client, thickness):
    return code_of(client._stub.Check, CheckRequest(project=project_to_message(project(thickness))))


def fill(client):
    """The records that were acknowledged, the newest first, and the first thickness that was not, with its error."""
    records = []
    for thickness in range(200, 400):
        try:
            records.insert(0, client.submit(project(thickness)).record)
        except ServiceError as error:
            return records, thickness, str(error)
    pytest.fail("the database never filled")


@pytest.fixture
def space(database):
    """Leaves room for a few reports, until it is called."""
    Store(database.location).close()
    if database.engine == "postgresql":  # its own error for a full disk, raised late in the transaction
        database.run(
            "CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;"
            "CREATE TRIGGER no_room AFTER INSERT ON filings FOR EACH ROW WHEN (NEW.number > 3)"
            " EXECUTE FUNCTION no_room()"
        )
        yield lambda: database.run("DROP TRIGGER no_room ON filings")
        return
    pages = [database.rows("PRAGMA page_count")[0][0] + 2]

    def limit(connection, _):
        connection.execute(f"PRAGMA max_page_count = {pages[-1]}")

    event.listen(Engine, "connect", limit)
    yield lambda: pages.append(10**6)
    event.remove(Engine, "connect", limit)


def test_a_full_database_refuses_checks_and_still_gives_its_reports(database, space, client):
    records, refused, message = fill(client)
    assert message.endswith("could not answer: the records database is full")
    assert check_code(client, refused) == grpc.StatusCode.RESOURCE_EXHAUSTED
    assert database.counts() == (1, *[len(records)] * 3)
    assert list(client.records()) == records
    assert all(client.verify_report(each.id).verification.reproduced for each in records)
    space()
    assert client.submit(project(refused)).record.number == len(records) + 1


def test_a_write_that_the_system_refuses_leaves_the_file_whole(sqlite):
    Store(sqlite.location).close()
    size = Path(sqlite.location).stat().st_size + 10_000
    with (
        processes.started(processes.serve_with_file_limit, sqlite.location, size) as (_, pipe),
        Client(processes.heard(pipe)) as client,
    ):
        records, _, message = fill(client)
        assert "the records database is" in message
        assert list(client.records()) == records != []
    assert sqlite.rows("PRAGMA integrity_check") == [("ok",)]
    assert sqlite.counts() == (1, *[len(records)] * 3)


def test_a_lost_database_is_unavailable_until_it_is_back(database, client, caplog):
    first = client.submit(project()).record
    with database.lost():
        assert check_code(client, 200) == grpc.StatusCode.UNAVAILABLE
        for call in (lambda: client.check(project()), lambda: client.get_report(first.id), client.list_reports):
            with pytest.raises(ServiceError, match=r"could not answer: the records database is unavailable$"):
                call()
        assert client.codes()
    assert "the records database is unavailable: " in caplog.text
    assert "not-for-logs" not in caplog.text
    assert client.submit(project(200)).record.number == 2


def test_health_follows_the_database_and_liveness_does_not(database, monkeypatch):
    def states():
        return [health(server.health_address, name) for name in ("", SERVICE.full_name, "liveness")]

    monkeypatch.setattr("bondbeam.server.running._ROUND_SECONDS", 0.02)
    with serve(port=0, library=LIBRARY, database=database.location, settings=Settings(health_port=0)) as server:
        with database.lost():
            eventually(lambda: states() == ["NOT_SERVING", "NOT_SERVING", "SERVING"])
            assert health(server.address) == "NOT_SERVING"
        eventually(lambda: states() == ["SERVING"] * 3)
        answers = threading.Event()
        monkeypatch.setattr("bondbeam.server.health._SILENCE", 0.2)
        monkeypatch.setattr(Store, "probe", lambda _: answers.wait(60))  # one that hangs
        eventually(lambda: states() == ["NOT_SERVING", "NOT_SERVING", "SERVING"])
        answers.set()
        eventually(lambda: states() == ["SERVING"] * 3)


def test_the_log_does_not_quote_a_row_that_the_database_refused(postgresql, caplog):
    with postgresql.client() as client:
        postgresql.run("ALTER TABLE filings ADD CHECK (number < 0)")
        with pytest.raises(ServiceError, match="unavailable"):
            client.submit(project(), revision="Xyzzy")
    assert "CheckViolation 23514" in caplog.text
    assert "Xyzzy" not in caplog.text


@pytest.mark.parametrize("loss", ["gone", "replaced"])
def test_a_database_lost_as_a_write_commits_gives_no_success(database, client, monkeypatch, loss):
    commit = DefaultDialect.do_commit

    def lose_and_commit(dialect, connection):
        if database.engine == "postgresql":
            database.disconnect_all()
        else:
            moved = Path(database.location).rename(f"{database.location}.moved")
            if loss == "replaced":
                shutil.copy(moved, database.location)
        commit(dialect, connection)

    monkeypatch.setattr(DefaultDialect, "do_commit", lose_and_commit)
    assert check_code(client, 200) == grpc.StatusCode.UNAVAILABLE


def test_a_restart_of_postgresql_between_calls_goes_unnoticed(postgresql):
    with postgresql.client() as client:
        client.check(project())
        postgresql.disconnect_all()
        assert client.submit(project(200)).record.number == 2


@pytest.mark.parametrize("table", ["reports", "packs"])
def test_a_damaged_record_is_data_loss(database, client, table):
    record = client.submit(project()).record
    for content in (b"not compressed", zlib.compress(b"{}"), zstandard.compress(b"{}"), zstandard.compress(b"{}")[:-1]):
        database.tamper(table, content)
        with pytest.raises(ServiceError, match=f"the stored {table[:-1]} .* is damaged"):
            client.verify_report(record.id)
        assert check_code(client, 190 if table == "reports" else 200) == grpc.StatusCode.DATA_LOSS
    assert code_of(client._stub.GetReport, GetReportRequest(id="0" * 64)) == grpc.StatusCode.NOT_FOUND


def test_a_commit_waits_for_the_disk_whatever_the_databases_default(database):
    if database.engine == "postgresql":
        database.run(f"ALTER DATABASE {database.name} SET synchronous_commit = off")
    query, wanted = ("PRAGMA synchronous", 2) if database.engine == "sqlite" else ("SHOW synchronous_commit", "on")
    with Store(database.location) as store, store.database.writing() as connection:
        assert connection.exec_driver_sql(query).scalar() == wanted
