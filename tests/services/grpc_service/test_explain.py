"""Explain gives the derivation that the library gives, from a project or from a stored report."""

import grpc
import pytest

import bondbeam
from bondbeam.client import Client, ServiceError, UnknownReportError
from bondbeam.client.errors import failure_in
from bondbeam.v1 import derivation_pb2, report_pb2
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.projects import project_to_message
from bondbeam.wire.records import record_messages
from records_support import trial
from records_support.serving import served
from support import EXAMPLE, TWO_CODES, report_of

FLEXURE = {"subject": "W1", "check": "in-plane-flexure"}


def test_a_derivation_has_the_published_resistance_and_is_not_recorded(stub, client, message):
    before = list(client.records())
    found = stub.Explain(pb.ExplainRequest(project=message, **FLEXURE)).derivation
    resistance = next(step for step in found.steps if step.name == "M_r")
    assert (found.result.status, resistance.value.number) == (report_pb2.STATUS_PASS, pytest.approx(1186.6, rel=0.005))
    assert list(client.records()) == before


@pytest.mark.parametrize("options", [{}, {"units": "us", "trace_all": True}], ids=str)
def test_a_project_and_its_stored_report_give_the_librarys_derivation(client, project, options):
    local, id = bondbeam.explain(project, **FLEXURE, **options), client.submit(project, **options).record.id
    assert client.explain(project, **FLEXURE, **options).to_json() == local.to_json()
    but_symbols = {"facts": {"__all__": {"symbol"}}}  # the whole report may first have read a fact by another name
    assert client.explain(id.upper(), **FLEXURE).model_dump(exclude=but_symbols) == local.model_dump(
        exclude=but_symbols
    )


def test_a_check_that_two_codes_have_needs_its_code(client):
    project = bondbeam.load(TWO_CODES)
    project = project.model_copy(update={"codes": ("csa-s304-14", "tms-402-16")})
    with pytest.raises(bondbeam.InputError, match="code: choose one of"):
        client.explain(project, project.walls[0].id, "in-plane-shear")
    assert client.explain(project, project.walls[0].id, "in-plane-shear", code="tms-402-16").result.code == "tms-402-16"


def test_any_derivation_of_the_residence_reaches_a_default_client(stub):
    """None can hold more than the largest result with every step, fact and interpretation of the report."""
    report = report_of(EXAMPLE)
    most = derivation_pb2.Derivation(
        result=max(record_messages(report.results, report_pb2.Result), key=lambda each: each.ByteSize()),
        steps=record_messages(report.steps, report_pb2.Step),
        facts=record_messages(report.facts, report_pb2.Fact),
        interpretations=record_messages(report.interpretations, report_pb2.Interpretation),
    )
    assert most.ByteSize() < 4 * 2**20 - 100
    request = pb.ExplainRequest(
        project=project_to_message(bondbeam.load(EXAMPLE)), subject="Y3", check="capacity-shear"
    )
    found = stub.Explain(request).derivation
    assert found.result.status == report_pb2.STATUS_FAIL
    assert {"building", "Y3"} <= {step.subject for step in found.steps}


@pytest.mark.parametrize(
    ("fields", "faulty"),
    [
        ({"project": True}, ["subject", "check"]),
        ({"project": True, "subject": "W9", "check": "in-plane-flexure"}, ["subject"]),
        ({"project": True, "subject": "W1", "check": "flexure"}, ["check"]),
        ({"project": True, "code": "nbc-2015", **FLEXURE}, ["code"]),
        ({"project": True, "units": 40, **FLEXURE}, ["units"]),
        ({"id": "0" * 64, "units": report_pb2.UNIT_SYSTEM_US, "trace_all": True, **FLEXURE}, ["units", "trace_all"]),
        (FLEXURE, [""]),
    ],
)
def test_a_faulty_request_names_its_fields(stub, message, fields, faulty):
    with pytest.raises(grpc.RpcError) as caught:
        stub.Explain(pb.ExplainRequest(**fields | ({"project": message} if "project" in fields else {})))
    assert caught.value.code() == grpc.StatusCode.INVALID_ARGUMENT
    assert [each.field for each in failure_in(caught.value).violations] == faulty


def test_an_unknown_id_is_not_found(client):
    with pytest.raises(UnknownReportError):
        client.explain("0" * 64, **FLEXURE)


def test_a_derivation_is_held_to_the_limit_on_messages(tmp_path):
    with served(tmp_path, max_parsed_mib=0.00001) as server, Client(server.address) as client:
        for source in trial.project(), client.submit(trial.project()).record.id:
            with pytest.raises(ServiceError) as caught:
                client.explain(source, "W1", "thick")
            assert caught.value.reason == "REPORT_TOO_LARGE"
