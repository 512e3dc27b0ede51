"""Real worker processes. SIGSTOP holds one at its work for as long as a test needs."""

import os
import signal
import sys
from contextlib import contextmanager, suppress
from dataclasses import replace

import pytest

import bondbeam
from bondbeam.client import Client, ServiceError, UnknownReportError
from bondbeam.nonlinear import pushover
from bondbeam.server.processors import usable_cores
from bondbeam.suggesting import suggest
from bondbeam.v1 import service_pb2 as pb
from records_support import trial
from records_support.serving import (
    descendants,
    ending,
    eventually,
    health,
    is_running,
    metric,
    served,
    streamed,
)
from support import AMENDMENT, conventional

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")

SHED = streamed(trial.project())


@pytest.fixture(scope="module")
def library():
    return bondbeam.Library.holding([*bondbeam.Library([AMENDMENT]).packs.values(), *trial.LIBRARY.packs.values()])


@pytest.fixture(scope="module")
def server(library, tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("bondbeam.server.running._ROUND_SECONDS", 0.05)
        with served(tmp_path_factory.mktemp("pool"), library, workers=2, max_queue=1, metrics_port=0) as server:
            yield server
            left = [template(server), *workers(server)]
    eventually(lambda: not any(map(is_running, left)))


def template(server):
    return server._pool._template._process.pid


def workers(server):
    eventually(lambda: len(server._pool._idle) == len(descendants(template(server))) == 2)
    return descendants(template(server))


def reads(server, name, value, **labels):
    eventually(lambda: metric(server.metrics_address, f"bondbeam_{name}", **labels) == value)


@contextmanager
def held(server):
    pids = workers(server)
    for pid in pids:
        os.kill(pid, signal.SIGSTOP)
    try:
        yield pids
    finally:
        for pid in filter(is_running, pids):
            with suppress(ProcessLookupError):
                os.kill(pid, signal.SIGCONT)


def test_workers_give_what_the_library_gives(client, library):
    made, record = client.submit(trial.project(140))
    assert made == trial.report(140)
    assert client.verify_report(record.id).verification.reproduced
    assert client.render_report(record.id, "text") == bondbeam.render(made, "text")
    assert client.diff_reports(record.id, trial.project()) == bondbeam.diff(made, trial.report())
    assert client.rule("trial", "thick") == library.rule("trial", "thick")
    with pytest.raises(UnknownReportError):
        client.verify_report("0" * 64)
    with pytest.raises(bondbeam.InputError, match=r"codes\[0\]"):
        client.check(trial.project().model_copy(update={"codes": ("nowhere",)}))


def test_workers_give_the_librarys_advice(client, library):
    thin = trial.project(140)
    assert client.suggest(thin) == suggest(thin, library=library)
    assert client.pushover(thin) == pushover(thin, library=library)


def test_a_batch_uses_every_worker_and_keeps_its_order(server, stub):
    with held(server):
        parts = stub.CheckStream(iter(streamed(trial.project(name=str(n)), record_only=True) for n in range(20)))
        reads(server, "busy_workers", 2)
        reads(server, "queued_work", 1)
    assert [part.checked.record.project for part in parts] == [str(n) for n in range(20)]


@pytest.mark.parametrize("how", ["DEADLINE_EXCEEDED", "CANCELLED"])
def test_a_deadline_or_a_cancellation_stops_the_work(server, stub, client, how):
    with held(server) as pids:
        call = stub.Check.future(streamed(trial.project(name=how)).check, timeout=60 if how == "CANCELLED" else 1)
        if how == "CANCELLED":
            reads(server, "busy_workers", 1)
            call.cancel()
        eventually(lambda: sum(map(is_running, pids)) == 1)
    reads(server, "calls_total", 1, method="Check", code=how)
    assert len(set(workers(server)) - set(pids)) == 1
    assert list(client.records(how)) == []


def test_a_worker_that_dies_fails_one_project_and_is_replaced(server, stub):
    with held(server) as pids:
        parts = stub.CheckStream(iter([streamed(trial.project(), record_only=True)] * 4))
        reads(server, "busy_workers", 2)
        os.kill(pids[0], signal.SIGKILL)
    assert sorted(part.failure.reason for part in parts) == ["", "", "", "WORKER_LOST"]
    assert pids[0] not in workers(server)


def test_idle_workers_that_die_cost_no_call(server, client):
    for pid in (pids := workers(server)):
        os.kill(pid, signal.SIGKILL)
    eventually(lambda: not any(map(is_running, pids)))
    assert client.check(trial.project()) == trial.report()
    assert not set(workers(server)) & set(pids)


def test_overload_is_refused_at_once_and_health_still_answers(server, stub, client):
    with held(server):
        accepted = [stub.Check.future(SHED.check) for _ in range(3)]
        reads(server, "queued_work", 1)
        for call in (lambda: stub.Check(SHED.check), lambda: list(stub.CheckStream(iter([SHED] * 5)))):
            assert ending(call) == ("RESOURCE_EXHAUSTED", "OVERLOADED")
        with pytest.raises(ServiceError, match="overloaded") as caught:
            client.check(trial.project())
        assert caught.value.retryable
        reads(server, "queued_work", 1)
        assert health(server.address) == "SERVING"
        assert stub.ListReports(pb.ListReportsRequest(project="None")).records == []
    assert len({each.result(60).record.id for each in accepted}) == 1


def test_a_call_that_gives_up_in_the_queue_frees_its_place(server, stub):
    with held(server) as pids:
        running = [stub.Check.future(SHED.check) for _ in range(2)]
        reads(server, "busy_workers", 2)
        waiting = stub.Check.future(SHED.check)
        reads(server, "queued_work", 1)
        waiting.cancel()
        reads(server, "queued_work", 0)
    assert all(each.result(60).record.id for each in running)
    assert workers(server) == pids


@pytest.mark.parametrize(
    ("limit", "reason"), [({"max_work_seconds": 0.1}, "TIME_LIMIT"), ({"max_worker_mib": 1}, "MEMORY_LIMIT")]
)
def test_work_past_its_time_or_memory_is_stopped(server, stub, monkeypatch, limit, reason):
    monkeypatch.setattr(server._pool, "_settings", replace(server._pool._settings, **limit))
    with held(server) as pids:
        assert ending(lambda: stub.Check(SHED.check)) == ("RESOURCE_EXHAUSTED", reason)
        eventually(lambda: sum(map(is_running, pids)) == 1)


def test_a_worker_that_has_grown_finishes_and_then_makes_way(server, client, monkeypatch):
    before = workers(server)
    monkeypatch.setattr("bondbeam.server.pool._RETIRING_MIB", 1)
    assert client.check(trial.project()) == trial.report()
    eventually(lambda: len(set(workers(server)) - set(before)) == 1)


def test_a_template_that_dies_is_replaced_with_the_same_packs(server, library):
    for pid in (pids := [template(server), *workers(server)]):
        os.kill(pid, signal.SIGKILL)
    eventually(lambda: not any(map(is_running, pids)))
    town = bondbeam.parse(conventional() | {"codes": ["csa-s304-14", "example-town"]}, library=library)
    with Client(server.address, retries=3) as client:
        assert client.check(town).to_json() == bondbeam.check(town, library=library).to_json()


def test_a_container_gets_workers_for_its_share_of_the_cores(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(64))
    for text, cores in (("150000 100000\n", 2), ("50000 100000\n", 1), ("max 100000\n", 64)):
        (tmp_path / "cpu.max").write_text(text)
        assert usable_cores(tmp_path / "cpu.max") == cores
    assert usable_cores(tmp_path / "absent") == 64
