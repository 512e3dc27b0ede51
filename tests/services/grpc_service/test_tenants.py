"""Tokens and tenants, on every RPC that the service's descriptor has."""

import hashlib
from contextlib import ExitStack
from queue import SimpleQueue
from types import SimpleNamespace
from unittest import mock

import grpc
import pytest
from grpc_reflection.v1alpha import reflection_pb2, reflection_pb2_grpc

import bondbeam
from bondbeam.cli import main
from bondbeam.client import Client, ServiceError
from bondbeam.server import ServeError
from bondbeam.server.tokens import issue
from bondbeam.v1 import diagram_pb2, records_pb2
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.projects import project_to_message
from records_support import trial
from records_support.serving import SERVICE, channel_to, ending, eventually, health, served, streamed, stub_of
from support import CASES
from tables import in_this_process

METHODS = pytest.mark.parametrize("method", list(SERVICE.methods), ids=lambda method: method.name)
BY_ID = {"Explain", "GetReport", "RenderReport", "DownloadReport", "VerifyReport", "DiffReports"}
REFUSED = "UNAUTHENTICATED", "TOKEN_REFUSED"
WALL = CASES / "shear-wall-tms.yaml"


def sound_requests(id):
    """For each RPC, the messages of a call that the owner of the report `id` may make. A new RPC needs a line."""
    shed, wall = project_to_message(trial.project()), project_to_message(bondbeam.load(WALL))
    table, json = b"Wall,Length (m)\nW1,5\n", records_pb2.OUTPUT_FORMAT_JSON
    return {
        "Check": [pb.CheckRequest(project=shed)],
        "CheckStream": [pb.CheckStreamRequest(check={"project": shed})],
        "Explain": [pb.ExplainRequest(id=id, subject="W1", check="thick")],
        "Compare": [pb.CompareRequest(project=wall)],
        "CompareStream": [pb.CompareStreamRequest(compare={"project": wall})],
        "InteractionDiagram": [pb.InteractionDiagramRequest(project=wall, wall="W1", plane=diagram_pb2.PLANE_IN_PLANE)],
        "Pushover": [pb.PushoverRequest(project=wall, plot=True)],
        "Suggest": [pb.SuggestRequest(project=project_to_message(trial.project(140)))],
        "Import": [pb.ImportRequest(options={"size": len(table), "schedule": {}}), pb.ImportRequest(chunk=table)],
        "ListRules": [pb.ListRulesRequest(code="trial")],
        "GetRule": [pb.GetRuleRequest(code="trial", name="thick")],
        "GetReport": [pb.GetReportRequest(id=id)],
        "ListReports": [pb.ListReportsRequest()],
        "RenderReport": [pb.RenderReportRequest(id=id, format=records_pb2.OUTPUT_FORMAT_TEXT)],
        "DownloadReport": [pb.DownloadReportRequest(id=id, format=json)],
        "VerifyReport": [pb.VerifyReportRequest(id=id)],
        "DiffReports": [pb.DiffReportsRequest(old={"id": id}, new={"project": shed})],
    }


def bearer(token):
    return [("authorization", f"Bearer {token}")]


def call(stub, method, requests, metadata):
    asked = iter(requests) if method.client_streaming else requests[0]
    replies = getattr(stub, method.name)(asked, metadata=metadata, timeout=120)
    return list(replies) if method.server_streaming else [replies]


def outcome(*arguments):
    """All that a caller can see."""
    try:
        return "OK", call(*arguments)
    except grpc.RpcError as error:
        return error.code().name, error.details(), error.trailing_metadata()


@pytest.fixture(scope="module")
def world(tmp_path_factory):
    """Two servers with the same tokens. On `shared`, the owner has filed a report; on `empty`, it has not."""
    folder = tmp_path_factory.mktemp("tenants")
    names = "owner", "prober", *(method.name.lower() for method in SERVICE.methods)
    tokens = {name: issue(name, folder / "tokens") for name in names}
    library = bondbeam.Library.holding([*bondbeam.Library().packs.values(), *trial.LIBRARY.packs.values()])
    with ExitStack() as stack:
        clock = stack.enter_context(mock.patch("bondbeam.records.store.datetime"))
        clock.now().strftime.return_value = "2026-03-31T17:05:09Z"
        stack.enter_context(mock.patch("bondbeam.importers.dispatch.isolated", in_this_process))
        servers = [
            stack.enter_context(served(tmp_path_factory.mktemp(name), library, tokens=folder / "tokens"))
            for name in ("shared", "empty")
        ]
        shared, empty = (stack.enter_context(stub_of(server)) for server in servers)
        with Client(servers[0].address, token=tokens["owner"]) as client:
            id = [client.submit(trial.project(), revision=revision).record.id for revision in "AB"].pop()
        yield SimpleNamespace(shared=shared, empty=empty, servers=servers, tokens=tokens, requests=sound_requests(id))


@METHODS
def test_a_missing_or_wrong_token_is_refused(world, method):
    own = world.tokens["owner"]
    stored = hashlib.sha256(own.encode()).hexdigest()
    wrong = map(bearer, ("", "bb_wrong", own[:-1], f"{own}x", own.swapcase(), stored, f"sha256:{stored}"))
    misplaced = [("authorization", own)], [("authorization", f"Basic {own}")], bearer(own) + bearer("bb_wrong")
    for metadata in ([], *wrong, *misplaced):
        assert ending(lambda: call(world.shared, method, world.requests[method.name], metadata)) == REFUSED  # noqa: B023


@METHODS
def test_another_tenant_is_answered_as_if_the_first_had_never_called(world, method):
    requests, other = world.requests[method.name], bearer(world.tokens[method.name.lower()])
    assert outcome(world.shared, method, requests, bearer(world.tokens["owner"]))[0] == "OK"
    seen = outcome(world.shared, method, requests, other)
    assert seen == outcome(world.empty, method, requests, other)
    assert seen[0] == ("NOT_FOUND" if method.name in BY_ID else "OK")


def test_a_copy_of_anothers_report_and_the_tokens_of_pages_give_nothing_away(world):
    def seen(server):
        with Client(server.address, token=world.tokens["prober"]) as client:
            verified = client.verify_report(trial.report())
            records = [client.submit(trial.project(each)).record for each in (190, 200)]
            return verified, records, client.list_reports(page_size=1), client.get_report(records[0].id).records

    shared, empty = map(seen, world.servers)
    assert shared == empty
    assert (shared[0].records, [each.number for each in shared[1]]) == ((), [1, 2])


def test_reflection_needs_a_token_and_health_does_not(world):
    with channel_to(world.servers[0].address) as channel:
        ask = reflection_pb2_grpc.ServerReflectionStub(channel).ServerReflectionInfo
        asked = [reflection_pb2.ServerReflectionRequest(list_services="")]
        assert ending(lambda: list(ask(iter(asked)))) == REFUSED
        assert next(ask(iter(asked), metadata=bearer(world.tokens["owner"]))).list_services_response.service
    assert health(world.servers[0].address) == "SERVING"


def test_the_command_makes_a_token_that_the_commands_then_use(tmp_path, capsys, monkeypatch):
    (file := tmp_path / "tokens").write_bytes(b"\xef\xbb\xbf# Our tenants\r\n\r\n# with no last line end")
    assert main(["token", "acme", "--tokens", str(file)]) == 0
    token = capsys.readouterr().out
    assert file.read_text().endswith(f"\nacme sha256:{hashlib.sha256(token.strip().encode()).hexdigest()}\n")
    with served(tmp_path, tokens=file) as server:
        listing = ["records", "list", "--server", server.address]
        assert main(listing) == 4
        assert "refused the call: a bearer token is required" in capsys.readouterr().err
        monkeypatch.setenv("BONDBEAM_TOKEN", token)
        assert main(listing) == 0
    for faulty in (["token", "Two words", "--tokens", str(file)], ["token", "a"], ["token", "a", "--tokens", "/"]):
        assert main(faulty) == 4
    issue("acme", tmp_path / "new")
    assert (tmp_path / "new").stat().st_mode & 0o077 == 0


def test_tokens_are_added_and_revoked_without_a_restart(tmp_path, quick_rounds, caplog):
    def admitted(token):
        with Client(server.address, token=token) as client:
            try:
                return client.list_reports() is not None
            except ServiceError as error:
                assert (error.code, error.reason, error.retryable) == (*REFUSED, False)
                return False

    first, edits = issue("acme", file := tmp_path / "tokens"), SimpleQueue()
    with served(tmp_path, tokens=file) as server, stub_of(server) as stub:
        second = issue("acme", file)
        eventually(lambda: admitted(second))
        parts = stub.CheckStream(iter(edits.get, None), metadata=bearer(first), timeout=60)
        edits.put(edit := streamed(trial.project(), record_only=True))
        assert next(parts).checked.record.number == 1
        file.write_text(f"acme {first}\n{file.read_text().splitlines()[1]}  # the new one\n")
        eventually(lambda: not admitted(first) and admitted(second) and "tokens:1: is not" in caplog.text)
        edits.put(edit)
        edits.put(None)
        assert ending(lambda: next(parts)) == REFUSED
        file.unlink()
        eventually(lambda: not admitted(second))
    assert first not in caplog.text


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (None, "cannot read .*tokens: No such file"),
        ("# none\n", "holds no token"),
        ("\nacme bb_secret\n", "tokens:2: is not `TENANT sha256:HASH`"),
        (f"a sha256:{'0' * 64}\nb sha256:{'0' * 64}\n", "tokens:2: gives another tenant's token"),
    ],
)
def test_a_faulty_file_of_tokens_stops_the_start(tmp_path, content, words):
    if content:
        (tmp_path / "tokens").write_text(content)
    with pytest.raises(ServeError, match=words) as caught:
        served(tmp_path, tokens=tmp_path / "tokens")
    assert "bb_secret" not in str(caught.value)
