"""CheckStream and DownloadReport, as a client with gRPC's default settings sees them."""

import hashlib
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import groupby
from queue import SimpleQueue

import pytest
import zstandard

import bondbeam
from bondbeam.client import Client
from bondbeam.v1 import records_pb2
from bondbeam.v1 import service_pb2 as pb
from records_support import trial
from records_support.serving import ending, eventually, metric, served, streamed


@pytest.fixture
def server(tmp_path):
    with served(tmp_path, metrics_port=0) as server:
        yield server


def large(walls=1500):
    """Its report is over 4 MiB."""
    walls = [{"id": f"{index:04}{'é' * 196}", "thickness": f"{100 + index / 10} mm"} for index in range(walls)]
    return bondbeam.parse(trial.stated() | {"walls": walls}, library=trial.LIBRARY)


def answers(parts):
    """For each request, its first message and its chunks joined."""
    groups = [list(group) for _, group in groupby(parts, lambda part: part.index)]
    return [(first, b"".join(part.chunk for part in rest)) for first, *rest in groups]


def test_one_bad_project_does_not_end_the_stream(stub, monkeypatch):
    def check(project, **options):
        if project.name == "Odd":
            raise ZeroDivisionError
        return bondbeam.check(project, **options)

    monkeypatch.setattr("bondbeam.api.check", check)
    refused = streamed(trial.project())
    refused.check.project.walls[0].thickness.value = -1
    newer = streamed(trial.project(), encoding=9)
    newer.MergeFromString(b"\x98\x06\x01")
    faulty = [refused, pb.CheckStreamRequest(), newer, streamed(trial.project(name="Odd"))]
    found = answers(stub.CheckStream(iter([streamed(trial.project(140)), *faulty, streamed(trial.project())])))
    assert [first.index for first, _ in found] == list(range(6))
    assert [(first.failure.code, [each.field for each in first.failure.violations]) for first, _ in found[1:5]] == [
        (3, ["walls[0].thickness"]),
        (3, ["project"]),
        (3, ["", "encoding"]),
        (13, []),
    ]
    assert [found[0][1], found[5][1]] == [trial.report(each).to_json().encode() for each in (140, 190)]
    assert [found[0][0].checked.record.number, found[5][0].checked.record.number] == [1, 2]


def test_a_large_report_reaches_a_client_with_default_settings(stub):
    project = large(2400)
    expected = bondbeam.check(project, library=trial.LIBRARY).to_json().encode()
    assert len(expected) > 4 * 2**20
    asked = [streamed(project), streamed(project, encoding=pb.ENCODING_ZSTD), streamed(project, record_only=True)]
    (plain, content), (packed, frame), (bare, nothing) = answers(stub.CheckStream(iter(asked)))
    id = hashlib.sha256(expected).hexdigest()
    assert content == zstandard.decompress(frame, len(expected)) == expected
    assert plain.checked.content == pb.Content(size=len(expected), sha256=id, encoded_size=len(expected))
    assert packed.checked.content.encoded_size == len(frame) < len(expected) / 10
    assert (bare.checked, nothing) == (pb.Checked(record=plain.checked.record), b"")
    first, *rest = stub.DownloadReport(pb.DownloadReportRequest(id=id, format=records_pb2.OUTPUT_FORMAT_JSON))
    assert first.found == pb.Found(records=[plain.checked.record], content=plain.checked.content)
    assert b"".join(part.chunk for part in rest) == expected
    assert max(len(part.chunk) for part in rest) == 2**20


def test_a_stream_answers_each_edit_as_it_comes(stub):
    edits = SimpleQueue()
    parts = stub.CheckStream(iter(edits.get, None), timeout=60)
    for index in range(3):
        edits.put(streamed(trial.project(200 + index), record_only=True))
        assert next(parts).checked.record.number == index + 1
    edits.put(None)
    assert list(parts) == []


def test_a_caller_that_does_not_read_holds_up_the_work(server, stub, monkeypatch):
    report, started = bondbeam.check(large(), library=trial.LIBRARY), []
    monkeypatch.setattr("bondbeam.api.check", lambda *_, **__: started.append(time.monotonic()) or report)
    parts = stub.CheckStream(iter([streamed(trial.project())] * 1000))
    eventually(lambda: started and time.monotonic() - started[-1] > 1)
    assert (held := len(started)) < 20
    assert next(part for part in parts if part.index == held + 1)
    parts.cancel()
    eventually(lambda: metric(server.metrics_address, "bondbeam_calls_total", code="CANCELLED") == 1)
    eventually(lambda: not any(each.name.startswith("bondbeam-stream") for each in threading.enumerate()))
    assert len(started) < held + 22


def test_a_drain_answers_what_it_has_started_and_ends_an_idle_stream(server, stub, monkeypatch):
    started, release, edits = threading.Event(), threading.Event(), SimpleQueue()

    def held(project, **options):
        started.set()
        release.wait(60)
        return bondbeam.check(project, **options)

    monkeypatch.setattr("bondbeam.api.check", held)
    parts = stub.CheckStream(iter(edits.get, None), timeout=60)
    edits.put(streamed(trial.project(), record_only=True))
    assert started.wait(60)
    with ThreadPoolExecutor(1) as threads:
        stopping = threads.submit(server.stop, 600)
        eventually(server._guard.draining.is_set)
        release.set()
        assert next(parts).checked.record.number == 1
        assert ending(lambda: next(parts)) == ("UNAVAILABLE", "DRAINING")
        stopping.result(timeout=60)
    edits.put(None)


def test_a_lost_database_ends_the_stream(stub, tmp_path):
    (tmp_path / "records.sqlite").unlink()
    parts = stub.CheckStream(iter([streamed(trial.project())] * 3))
    assert ending(lambda: next(parts)) == ("UNAVAILABLE", "STORAGE_UNAVAILABLE")


def test_the_client_gives_an_answer_for_each_project(server):
    unknown = trial.project().model_copy(update={"codes": ("nowhere",)})
    huge = trial.project().model_copy(update={"name": "x" * 32 * 2**20})
    with Client(server.address) as client:
        first, refused, too_large, last = client.submit_many(
            [trial.project(140), unknown, huge, trial.project()], revision="B"
        )
        assert (first.report, last.report, last.record.revision) == (trial.report(140), trial.report(), "B")
        assert [each.path for each in refused.problems] == ["codes[0]"]
        assert "over the limit of 32 MiB" in str(too_large)
        assert list(client.submit_many([])) == []
        broken = client.submit_many([trial.project(), "not a project"])
        assert next(broken).report == trial.report()
        with pytest.raises(TypeError, match="takes a Project"):
            next(broken)


def test_the_typed_replies_hold_what_the_streams_do(server, stub):
    checked = stub.Check(streamed(trial.project()).check)
    stored = stub.GetReport(pb.GetReportRequest(id=checked.record.id))
    assert (stored.report, list(stored.records)) == (checked.report, [checked.record])
    for format, word in ((records_pb2.OUTPUT_FORMAT_JSON, "json"), (records_pb2.OUTPUT_FORMAT_CSV, "csv")):
        content = stub.RenderReport(pb.RenderReportRequest(id=checked.record.id, format=format)).content
        assert content == bondbeam.render(trial.report(), word)
