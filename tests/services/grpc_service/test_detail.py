"""Summaries and calculations, from a project or from the records, and checks that are not recorded.

The trial pack has one check, that a wall is 190 mm thick. A wall of 140 mm fails it, at 190 / 140.
"""

import json

import grpc
import pytest

import bondbeam
from bondbeam.client import Client, Submission
from bondbeam.client.errors import failure_in
from bondbeam.records.errors import StorageError
from bondbeam.server.logs import logging_to_stderr
from bondbeam.v1 import records_pb2, report_pb2
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.projects import project_to_message
from bondbeam.wire.records import record_from_message
from bondbeam_rules.engine.report.summary import SummaryResult
from bondbeam_rules.facts.digests import sha256
from records_support import trial
from records_support.serving import metric, served, stub_of
from support import EXAMPLE

SUMMARY, CALCULATIONS, FULL = report_pb2.DETAIL_SUMMARY, report_pb2.DETAIL_CALCULATIONS, report_pb2.DETAIL_FULL
DETAILS = pytest.mark.parametrize("detail", ["summary", "calculations", "full"])
THIN = project_to_message(trial.project(140))


@pytest.fixture
def shed(tmp_path):
    """Gives a stub and a client of a server that has the trial pack, and no records yet."""
    with served(tmp_path) as server, stub_of(server) as stub, Client(server.address) as client:
        yield stub, client


def local(detail, thickness=140):
    return bondbeam.check(trial.project(thickness), detail=detail, library=trial.LIBRARY)


def failure_of(call):
    with pytest.raises(grpc.RpcError) as caught:
        call()
    return failure_in(caught.value)


def summary_of(count):
    """Makes a summary of 60 results a wall. The names are longer than the residence's, and each has a missing field."""
    results = (
        SummaryResult(
            code="csa-s304-14",
            clause="10.15.1.2, 10.15.1.4, 16.4.5.1, 16.4.5.4",
            check=f"minimum-vertical-steel-{number % 60}",
            subject=f"North wall {number // 60}",
            case="L1, D + W + 0.5(L + S) (service)",
            status="fail",
            utilization=1 + number / count,
            missing=(f"walls[{number // 60}].vertical.end_distance",),
        )
        for number in range(count)
    )
    return local("summary").model_copy(update={"results": tuple(results)})


def test_a_typed_summary_has_the_verdict_the_counts_and_the_result(shed):
    reply = shed[0].Check(pb.CheckRequest(project=THIN, detail=SUMMARY))
    (result,) = reply.summary.results
    assert not reply.HasField("report")
    assert reply.summary.verdict == reply.record.verdict == report_pb2.VERDICT_NON_COMPLIANT
    assert {each.status: each.count for each in reply.summary.counts if each.count} == {report_pb2.STATUS_FAIL: 1}
    assert (result.code, result.clause, result.check, result.subject) == ("trial", "1", "thick", "W1")
    assert (result.status, result.utilization) == (report_pb2.STATUS_FAIL, pytest.approx(190 / 140))
    assert not result.HasField("case")


@pytest.mark.parametrize(("asked", "given"), [(0, 0), (FULL, 0), (CALCULATIONS, CALCULATIONS)])
@pytest.mark.parametrize("no_record", [False, True])
def test_a_typed_report_says_if_it_is_less_than_full(shed, asked, given, no_record):
    reply = shed[0].Check(pb.CheckRequest(project=THIN, detail=asked, no_record=no_record))
    assert (reply.report.detail, reply.report.verdict) == (given, report_pb2.VERDICT_NON_COMPLIANT)
    assert (reply.HasField("summary"), reply.HasField("record")) == (False, not no_record)


def test_the_summary_of_the_residence_reaches_a_default_client(stub, residence_checked_once):
    project = bondbeam.load(EXAMPLE)
    reply = stub.Check(pb.CheckRequest(project=project_to_message(project), detail=SUMMARY))
    summary = record_from_message(reply.summary, bondbeam.Summary)
    assert [(each.subject, each.check) for each in summary.results if each.status == "fail"] == [
        ("Y3", "capacity-shear")
    ]
    assert summary.to_json() == bondbeam.check(project, detail="summary").to_json()


def test_a_summary_of_300_walls_reaches_a_default_client(shed, monkeypatch):
    large = summary_of(18_000)
    monkeypatch.setattr("bondbeam.api.check", lambda *_, **__: large)
    reply = shed[0].Check(pb.CheckRequest(project=THIN, detail=SUMMARY, no_record=True))
    assert record_from_message(reply.summary, bondbeam.Summary) == large


def test_a_summary_that_a_default_client_would_drop_names_the_call_that_gives_it(shed, monkeypatch):
    (stub, client), huge = shed, summary_of(25_000)
    monkeypatch.setattr(bondbeam.Summary, "of", lambda _: huge)
    refused = failure_of(lambda: stub.Check(pb.CheckRequest(project=THIN, detail=SUMMARY)))
    assert (refused.reason, refused.message[-15:]) == ("REPORT_TOO_LARGE", "use CheckStream")
    assert list(client.records()) == []
    summary, record = client.submit(trial.project(140), detail="summary")
    refused = failure_of(lambda: stub.GetReport(pb.GetReportRequest(id=record.id, detail=SUMMARY)))
    assert (refused.reason, refused.message[-18:]) == ("REPORT_TOO_LARGE", "use DownloadReport")
    assert summary == client.get_report(record.id, detail="summary").report == huge


@DETAILS
def test_the_full_report_is_stored_whatever_is_sent_back(shed, detail):
    sent, record = shed[1].submit(trial.project(140), detail=detail, revision="B")
    assert sent.to_json() == local(detail).to_json()
    assert record.id == sha256(local("full").to_json())
    assert shed[1].submit(trial.project(140), revision="B").record == record
    assert shed[1].verify_report(record.id).verification.reproduced


@DETAILS
@pytest.mark.parametrize("record", [True, False])
def test_a_stream_answers_each_project_at_the_detail_asked_for(shed, detail, record):
    projects = [trial.project(140), trial.project().model_copy(update={"codes": ("nowhere",)}), trial.project(200)]
    thin, refused, thick = shed[1].check_many(projects, detail=detail, record=record)
    assert (thin.verdict, type(refused), thick.verdict) == ("non_compliant", bondbeam.InputError, "compliant")
    assert thick.to_json() == local(detail, 200).to_json()
    assert len(list(shed[1].records())) == 2 * record


def test_a_batch_gives_summaries_with_their_records(shed):
    answers = list(shed[1].submit_many(map(trial.project, (140, 200)), detail="summary"))
    assert all(isinstance(each, Submission) and isinstance(each.report, bondbeam.Summary) for each in answers)
    assert [(each.report.verdict, each.record.number) for each in answers] == [("non_compliant", 1), ("compliant", 2)]


def test_an_unrecorded_summary_builds_no_report_and_needs_no_database(shed, monkeypatch):
    def lost(*_):
        raise StorageError("the database is lost")

    def noted(project, **options):
        details.append(options.get("detail"))
        return check(project, **options)

    details, check, (stub, client) = [], bondbeam.check, shed
    monkeypatch.setattr("bondbeam.api.check", noted)
    for method in ("reading", "writing"):
        monkeypatch.setattr(f"bondbeam.records.database.Database.{method}", lost)
    assert stub.Check(pb.CheckRequest(project=THIN, detail=SUMMARY, no_record=True)).summary.results
    assert client.check(trial.project(140), detail="summary", record=False).verdict == "non_compliant"
    assert details == ["summary", "summary"]
    assert failure_of(lambda: stub.Check(pb.CheckRequest(project=THIN, detail=SUMMARY))).reason == "STORAGE_UNAVAILABLE"


def test_a_worker_gives_every_detail_and_a_derivation(tmp_path):
    with served(tmp_path, workers=1) as server, Client(server.address) as client:
        assert client.check(trial.project(140), detail="summary", record=False) == local("summary")
        id = client.submit(trial.project(140), detail="calculations").record.id
        assert client.get_report(id, detail="summary").report == local("summary")
        assert client.explain(id, "W1", "thick").result.status == "fail"


def test_an_unrecorded_report_is_held_to_the_limits(tmp_path):
    request = pb.CheckRequest(project=THIN, no_record=True)
    for limit in "max_report_mib", "max_parsed_mib":
        with served(tmp_path, **{limit: 0.0001}) as server, stub_of(server) as stub:
            assert failure_of(lambda: stub.Check(request)).reason == "REPORT_TOO_LARGE"


def test_the_log_and_the_metrics_count_unrecorded_checks(tmp_path, capsys):
    with logging_to_stderr("info"), served(tmp_path, metrics_port=0) as server, Client(server.address) as client:
        list(client.check_many([trial.project()] * 2, detail="summary", record=False))
        client.check(trial.project())
        for count, labels in (2, {"detail": "summary", "recorded": "false"}), (1, {"recorded": "true"}):
            assert metric(server.metrics_address, "bondbeam_checks_total", **labels) == count
        assert metric(server.metrics_address, "bondbeam_recording_seconds_count") == 1
    events = map(json.loads, capsys.readouterr().err.splitlines())
    assert [each.get("unrecorded") for each in events if each["event"] == "call"] == [2, None]


@pytest.mark.parametrize(
    ("check", "record_only", "field"),
    [
        ({"no_record": True, "project_label": "P"}, False, "project_label"),
        ({"no_record": True, "revision": "B"}, False, "revision"),
        ({"no_record": True}, True, "record_only"),
        ({"detail": SUMMARY}, True, "record_only"),
        ({"detail": 40}, False, "detail"),
        ({"detail": 40}, True, "detail"),
    ],
)
def test_a_request_that_contradicts_itself_is_refused(shed, check, record_only, field):
    request = pb.CheckStreamRequest(check={"project": THIN, **check}, record_only=record_only)
    (answer,) = shed[0].CheckStream(iter([request]))
    for failure in (
        [answer.failure] if record_only else [answer.failure, failure_of(lambda: shed[0].Check(request.check))]
    ):
        assert failure.code == grpc.StatusCode.INVALID_ARGUMENT.value[0]
        assert [each.field for each in failure.violations] == [field]
    assert list(shed[1].records()) == []


def test_a_stored_report_is_read_at_any_detail_without_a_new_check(shed, monkeypatch):
    stub, client = shed
    id, summary = client.submit(trial.project(140)).record.id, local("summary")
    monkeypatch.delattr("bondbeam.api.check")
    reply = stub.GetReport(pb.GetReportRequest(id=id, detail=SUMMARY))
    assert (record_from_message(reply.summary, bondbeam.Summary), reply.records[0].id) == (summary, id)
    assert stub.GetReport(pb.GetReportRequest(id=id, detail=CALCULATIONS)).report.detail == CALCULATIONS
    assert client.get_report(id, detail="calculations").report.detail == "calculations"
    for format in "text", "json", "csv":
        assert client.render_report(id, format, detail="summary") == bondbeam.render(summary, format)
    request = pb.RenderReportRequest(id=id, format=records_pb2.OUTPUT_FORMAT_JSON, detail=SUMMARY)
    assert stub.RenderReport(request).content == summary.to_json().encode()


@pytest.mark.parametrize(("format", "detail"), [("html", "summary"), ("bcf", "summary"), ("pdf", "calculations")])
def test_a_format_that_needs_more_detail_is_refused_before_the_report_is_looked_for(shed, format, detail):
    with pytest.raises(bondbeam.InputError, match=f"detail: {format.upper()} needs a full report"):
        shed[1].render_report("0" * 64, format, detail=detail)


def test_an_unknown_detail_is_refused(shed):
    stub, client = shed
    for call in (
        lambda: stub.GetReport(pb.GetReportRequest(id="0" * 64, detail=40)),
        lambda: list(stub.DownloadReport(pb.DownloadReportRequest(format=records_pb2.OUTPUT_FORMAT_JSON, detail=40))),
    ):
        assert [each.field for each in failure_of(call).violations] == ["detail"]
    with pytest.raises(bondbeam.InputError, match="'brief' is not one of summary, calculations, full"):
        client.check(trial.project(), detail="brief")


@pytest.mark.parametrize("detail", ["summary", "calculations"])
def test_the_server_verifies_only_a_full_report(shed, detail):
    shed[1].check(trial.project(140))
    found, records = shed[1].verify_report(local(detail).to_json().encode())
    assert (found.reproduced, records) == (False, ())
    assert "a full report is needed" in found.discrepancies[0].message
