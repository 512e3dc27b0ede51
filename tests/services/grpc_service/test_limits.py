"""Input past each stated limit. See also test_errors, test_import and test_workers."""

import threading
from queue import SimpleQueue

import pytest

import bondbeam
from bondbeam.client import Client, ServiceError
from bondbeam.server import MAX_REQUEST_BYTES
from bondbeam.v1 import project_pb2, records_pb2
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.projects import project_to_message
from records_support import trial
from records_support.serving import SERVICE, channel_to, ending, eventually, health, served, streamed, stub_of
from support import CASES

TOO_LARGE = "RESOURCE_EXHAUSTED", "REPORT_TOO_LARGE"
OVERLOADED = "RESOURCE_EXHAUSTED", "OVERLOADED"
SHED, LARGER = streamed(trial.project()), streamed(trial.project(name="Sheds"))
SHED_MIB = len(trial.report().to_json().encode()) / 2**20


@pytest.mark.parametrize(
    ("field", "limit", "fill"),
    [
        ("walls", 20_000, lambda project, n: project.walls.add(id=f"X{n}")),
        ("walls[0].in_plane", 1000, lambda project, n: project.walls[0].in_plane.add(name=f"C{n}")),
        ("walls[0].out_of_plane", 1000, lambda project, n: project.walls[0].out_of_plane.add(name=f"C{n}")),
        (
            "walls[0].vertical.positions",
            1000,
            lambda project, n: project.walls[0].vertical.positions.add(value=n + 1, unit="m"),
        ),
    ],
    ids=["walls", "cases in plane", "cases out of plane", "bars"],
)
def test_too_many_walls_cases_or_bars_are_refused(tmp_path, field, limit, fill):
    request = streamed(trial.project())
    for n in range(limit + (field != "walls")):
        fill(request.check.project, n)
    with served(tmp_path) as server, stub_of(server) as stub:
        refusal, *following = stub.CheckStream(iter([request, SHED]))
    assert any(each.field == field and f"{limit:,}" in each.description for each in refusal.failure.violations), refusal
    assert following[0].checked.record.number == 1


def test_a_message_past_the_limit_ends_a_stream_and_harms_nothing(tmp_path):
    huge = pb.CheckStreamRequest(check={"project": project_pb2.Project(name="x" * MAX_REQUEST_BYTES)})
    with served(tmp_path) as server, stub_of(server) as stub:
        assert ending(lambda: list(stub.CheckStream(iter([huge])))) == ("RESOURCE_EXHAUSTED", "")
        assert stub.Check(SHED.check).record.number == 1


@pytest.mark.parametrize("method", list(SERVICE.methods), ids=lambda method: method.name)
def test_bytes_that_are_not_protobuf_are_refused(server, method):
    with channel_to(server.address) as channel:
        call = channel.stream_stream(f"/{SERVICE.full_name}/{method.name}")
        assert ending(lambda: list(call(iter([b"\xff\xff"])))) == ("INVALID_ARGUMENT", "")


def test_a_report_may_reach_its_limit_but_not_pass_it(tmp_path):
    with served(tmp_path, max_report_mib=SHED_MIB) as server, stub_of(server) as stub:
        assert ending(lambda: stub.Check(LARGER.check)) == TOO_LARGE
        refused, accepted, _ = stub.CheckStream(iter([LARGER, SHED]))
        assert (refused.failure.reason, accepted.checked.content.size) == ("REPORT_TOO_LARGE", SHED_MIB * 2**20)
        assert list(stub.ListReports(pb.ListReportsRequest()).records) == [accepted.checked.record]


def test_a_report_that_the_database_could_not_give_back_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("bondbeam.records.entries.MAX_STORED_BYTES", 100)
    with served(tmp_path) as server, stub_of(server) as stub:
        assert ending(lambda: stub.Check(SHED.check)) == TOO_LARGE


def test_a_report_too_large_to_parse_still_streams(tmp_path):
    json, text = records_pb2.OUTPUT_FORMAT_JSON, records_pb2.OUTPUT_FORMAT_TEXT
    with served(tmp_path, max_parsed_mib=SHED_MIB) as server, stub_of(server) as stub, Client(server.address) as client:
        assert client.verify_report(stub.Check(SHED.check).record.id).verification.reproduced
        assert ending(lambda: stub.Check(LARGER.check)) == TOO_LARGE
        assert list(client.records("Sheds")) == []
        report, record = client.submit(trial.project(name="Sheds"))
        for call in (
            lambda: stub.GetReport(pb.GetReportRequest(id=record.id)),
            lambda: stub.RenderReport(pb.RenderReportRequest(id=record.id, format=json)),
            lambda: list(stub.DownloadReport(pb.DownloadReportRequest(id=record.id, format=text))),
            lambda: stub.VerifyReport(pb.VerifyReportRequest(id=record.id)),
            lambda: stub.DiffReports(pb.DiffReportsRequest(old={"id": record.id}, new={"id": record.id})),
        ):
            assert ending(call) == TOO_LARGE
        assert client.get_report(record.id).report == report


def test_a_comparison_too_large_for_messages_is_refused(tmp_path, library):
    wall = project_to_message(bondbeam.load(CASES / "shear-wall-tms.yaml"))
    with served(tmp_path, library, max_parsed_mib=0.01) as server, stub_of(server) as stub:
        assert ending(lambda: stub.Compare(pb.CompareRequest(project=wall))) == TOO_LARGE


def test_a_report_too_large_for_a_pdf_has_its_other_formats(tmp_path):
    with served(tmp_path, max_pdf_mib=SHED_MIB) as server, Client(server.address) as client:
        id = client.submit(trial.project(name="Sheds")).record.id
        with pytest.raises(ServiceError, match=r"over the limit of .* MiB for a PDF"):
            client.render_report(id, "pdf")
        assert b"Sheds" in client.render_report(id, "text")


def test_calls_past_the_limit_are_refused_and_health_still_answers(tmp_path):
    silence = threading.Event()
    with served(tmp_path, max_calls=3) as server, stub_of(server) as stub:
        idle = [stub.CheckStream(iter(silence.wait, True)) for _ in range(3)]
        eventually(lambda: server._guard.calls.taken == 3)
        for _ in range(20):
            assert ending(lambda: stub.ListReports(pb.ListReportsRequest())) == OVERLOADED
        assert health(server.address) == "SERVING"
        silence.set()
        assert list(map(list, idle)) == [[]] * 3
        assert stub.Check(SHED.check).record.number == 1


def test_imports_past_the_limit_are_refused_before_their_files_are_sent(tmp_path):
    def upload():
        yield pb.ImportRequest(options={"size": 10, "schedule": {}})
        silence.wait(60)

    silence, ended = threading.Event(), SimpleQueue()
    with served(tmp_path) as server, stub_of(server) as stub:
        for call in (calls := [stub.Import.future(upload()) for _ in range(9)]):
            call.add_done_callback(ended.put)
        assert ending(ended.get(timeout=60).result) == OVERLOADED
        silence.set()
        assert sorted(call.code().name for call in calls) == ["INVALID_ARGUMENT"] * 8 + ["RESOURCE_EXHAUSTED"]
