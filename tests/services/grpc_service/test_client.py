"""The client, against servers that are absent, slow, newer or something else."""

import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, nullcontext

import grpc
import pytest

import bondbeam
from bondbeam.client import Client, ServiceError
from bondbeam.records.blobs import blob_of
from bondbeam.v1 import report_pb2
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.contents import content_of
from records_support import trial


@contextmanager
def client_of(check=None, timeout=60, **options):
    """A client of a stand-in server, whose CheckStream is this function."""
    server = grpc.server(ThreadPoolExecutor(1))
    if check:
        handler = grpc.stream_stream_rpc_method_handler(
            check, pb.CheckStreamRequest.FromString, pb.CheckStreamResponse.SerializeToString
        )
        service = grpc.method_handlers_generic_handler("bondbeam.v1.BondbeamService", {"CheckStream": handler})
        server.add_generic_rpc_handlers([service])
    port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    try:
        with Client(f"127.0.0.1:{port}", timeout=timeout, **options) as client:
            yield client
    finally:
        server.stop(0).wait()


def answer(content, index=0):
    blob = blob_of([content])
    record = {"id": blob.sha256, "number": 1, "verdict": report_pb2.VERDICT_COMPLIANT}
    checked = pb.Checked(record=record, content=content_of(blob, pb.ENCODING_ZSTD))
    return [pb.CheckStreamResponse(index=index, checked=checked), pb.CheckStreamResponse(index=index, chunk=blob.frame)]


@pytest.fixture
def closed_address():
    """A port that is held, so that nothing else has it, and that refuses connections."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{held.getsockname()[1]}"


def test_an_unreachable_server_fails_without_waiting_for_the_timeout(closed_address):
    with Client(closed_address) as client, pytest.raises(ServiceError, match=f"^cannot reach .* {closed_address};"):
        client.codes()


@pytest.mark.parametrize("address", ["", "localhost", "50051", ":50051", "::1:50051", "http://a:1", "a:0", "a:65536"])
def test_an_address_is_host_and_port(address):
    with pytest.raises(ServiceError, match="is not HOST:PORT"):
        Client(address)


@pytest.mark.parametrize("host", ["127.0.0.1", "localhost"])
def test_loopback_ignores_a_proxy_in_the_environment(server, library, closed_address, monkeypatch, host):
    for name in ("grpc_proxy", "https_proxy", "http_proxy"):
        monkeypatch.setenv(name, f"http://{closed_address}")
    for name in ("no_grpc_proxy", "no_proxy"):
        monkeypatch.delenv(name, raising=False)
    with Client(server.address.replace("127.0.0.1", host)) as client:
        assert client.codes() == library.codes()


def test_a_server_that_does_not_answer_times_out(project):
    release = threading.Event()
    with client_of(lambda *_: release.wait(60) and iter(()), timeout=0.1) as client:
        for call in (lambda: client.check(project), lambda: list(client.submit_many([project]))):
            with pytest.raises(ServiceError, match=r"did not answer within 0\.1 s"):
                call()
        release.set()


def test_another_kind_of_server_is_named_as_such(project):
    with client_of() as client, pytest.raises(ServiceError, match="is it a Bondbeam server"):
        client.check(project)


@pytest.mark.parametrize("metadata", [(), (("grpc-status-details-bin", b"\xff"),)], ids=["none", "damaged"])
def test_a_refusal_without_violations_is_a_service_error(project, metadata):
    def refuse(_, context):
        context.set_trailing_metadata(metadata)
        context.abort(grpc.StatusCode.INVALID_ARGUMENT, "no\x1b[2J")

    with client_of(refuse) as client, pytest.raises(ServiceError, match=r"could not answer: no\\x1b\[2J$"):
        client.check(project)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (list.clear, "cut short"),
        (list.pop, "cut short"),
        (list.reverse, "no checked where one is due"),
        (lambda parts: setattr(parts[0], "index", 1), "out of order"),
        (lambda parts: parts[0].checked.record.ClearField("verdict"), "Record.verdict is not set"),
        (lambda parts: setattr(parts[0].checked.record, "verdict", 40), "Record.verdict is enum number 40"),
        (lambda parts: setattr(parts[0].checked.record, "id", "0" * 64), "not the one that was recorded"),
        (lambda parts: setattr(parts[1], "chunk", parts[1].chunk[::-1]), "does not match its hash"),
        (lambda parts: setattr(parts[0].checked.content, "size", 10), "does not match its hash"),
        (lambda parts: parts[0].checked.MergeFromString(b"\x98\x06\x01"), "fields that this version"),
    ],
)
def test_a_reply_that_cannot_be_read_in_full_is_not_guessed_at(project, change, words):
    change(parts := answer(trial.report().to_json().encode()))
    with client_of(lambda *_: iter(parts)) as client:
        for call in (lambda: client.check(project), lambda: list(client.submit_many([project]))):
            with pytest.raises(ServiceError, match=words):
                call()


@pytest.mark.parametrize(("old", "new"), [("bondbeam-report/1", "bondbeam-report/2"), ('"pass"', '"waived"')])
def test_a_newer_releases_report_is_not_guessed_at(project, old, new):
    newer = trial.report().to_json().replace('"version":"', '"version":"9').replace(old, new).encode()
    with client_of(lambda *_: iter(answer(newer))) as client, pytest.raises(ServiceError, match="not as this version"):
        client.check(project)


@pytest.mark.parametrize(
    ("sent", "asked", "words"),
    [
        ("summary", "full", "not as this version"),
        ("calculations", "full", "has the detail calculations, and not full"),
        ("full", "summary", "not as this version"),
    ],
)
@pytest.mark.parametrize("record", [True, False])
def test_another_detail_than_was_asked_for_is_refused(project, sent, asked, words, record):
    content = bondbeam.check(trial.project(), detail=sent, library=trial.LIBRARY).to_json().encode()
    with client_of(lambda *_: iter(answer(content))) as client, pytest.raises(ServiceError, match=words):
        client.check(project, detail=asked, record=record)


def test_a_summary_must_have_the_verdict_of_its_record(project):
    failing = bondbeam.check(trial.project(140), detail="summary", library=trial.LIBRARY).to_json().encode()
    with client_of(lambda *_: iter(answer(failing))) as client, pytest.raises(ServiceError, match="its verdict is not"):
        client.submit(project, detail="summary")


def test_a_full_recorded_check_sends_no_field_that_a_released_server_lacks(project):
    def keep(requests, _):
        seen.extend(field.name for field, _ in next(requests).check.ListFields())
        return iter(answer(trial.report().to_json().encode()))

    seen = []
    with client_of(keep) as client:
        client.check(project, detail="full", record=True)
    assert seen == ["project"]


@pytest.mark.parametrize(
    ("code", "retries", "tries", "succeeds"),
    [
        ("UNAVAILABLE", 0, 1, False),
        ("UNAVAILABLE", 1, 2, False),
        ("UNAVAILABLE", 5, 3, True),
        ("INTERNAL", 5, 1, False),
    ],
)
def test_only_a_passing_fault_is_tried_again(project, code, retries, tries, succeeds):
    seen = []

    def third_time(requests, context):
        seen.append(next(requests))
        if len(seen) < 3:
            context.abort(grpc.StatusCode[code], "no")
        return iter(answer(trial.report().to_json().encode()))

    with client_of(third_time, retries=retries) as client, nullcontext() if succeeds else pytest.raises(ServiceError):
        assert client.check(project).project == "Shed"
    assert seen == seen[:1] * tries


def test_a_broken_batch_goes_on_from_its_first_unanswered_project():
    def one_at_a_time(requests, context):
        names = [next(requests).check.project.name for _ in range(2)]
        yield from answer(trial.report(name=names[0]).to_json().encode())
        if names == ["B", "C"]:
            yield pb.CheckStreamResponse(index=1, failure={"code": 14, "reason": "WORKER_LOST"})
        yield answer(b"half an answer", 1)[0]
        context.abort(grpc.StatusCode.UNAVAILABLE, "no")

    with client_of(one_at_a_time, retries=1) as client:
        answers = client.submit_many(trial.project(name=name) for name in "ABCDE")
        assert [next(answers).report.project for _ in range(4)] == list("ABCD")


def test_wrong_arguments_raise_what_the_library_raises(client, project):
    with pytest.raises(TypeError, match="takes a Project"):
        client.check(project.stated())
    with pytest.raises(ValueError, match="units is 'si' or 'us'"):
        client.check(project, units="metric")


def test_importing_bondbeam_does_not_import_grpc():
    code = "import sys, bondbeam; print([name for name in ('grpc', 'google.protobuf') if name in sys.modules])"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "[]\n"
