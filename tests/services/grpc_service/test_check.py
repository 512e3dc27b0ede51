"""Check gives the report that the library gives."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import bondbeam
from bondbeam.v1 import project_pb2, report_pb2
from bondbeam.v1.service_pb2 import CheckRequest
from bondbeam.wire.projects import project_from_message
from bondbeam.wire.records import record_from_message, record_to_message

ROOT = Path(__file__).parents[3]
CASES = sorted((ROOT / "tests" / "cases").glob("*.yaml"))
WAREHOUSE = ROOT / "examples" / "steel-deck-warehouse.yaml"


@pytest.mark.parametrize(
    ("path", "units", "trace_all"),
    [(WAREHOUSE, "si", False), *((path, *options) for path in CASES for options in (("si", False), ("us", True)))],
    ids=lambda each: getattr(each, "stem", each),
)
def test_reports_are_identical_in_process_and_over_grpc(client, library, path, units, trace_all):
    project = bondbeam.load(path)
    local = bondbeam.check(project, units=units, trace_all=trace_all, library=library)
    assert client.check(project, units=units, trace_all=trace_all).to_json() == local.to_json()


def test_the_servers_own_packs_apply(client, library):
    stated = bondbeam.load(ROOT / "tests" / "cases" / "shear-wall-conventional.yaml").stated()
    project = bondbeam.parse(stated | {"codes": [*stated["codes"], "example-town"]}, library=library)
    report = client.check(project)
    assert {override.pack for result in report.results for override in result.overrides} == {"example-town"}
    assert report.to_json() == bondbeam.check(project, library=library).to_json()


def test_a_raw_client_in_ordinary_units(stub, message, project):
    report = stub.Check(CheckRequest(project=message)).report
    flexure = next(result for result in report.results if result.check == "in-plane-flexure")
    resistance = next(step for step in report.steps if step.name == "M_r")
    assert (report.units, flexure.status, flexure.case) == (report_pb2.UNIT_SYSTEM_SI, report_pb2.STATUS_PASS, "wind")
    assert (resistance.value.number, resistance.unit) == (pytest.approx(1186.6, rel=0.005), "kN*m")
    assert record_from_message(report, bondbeam.Report).to_json() == bondbeam.check(project).to_json()


def test_a_raw_client_in_us_units(stub, message):
    message.walls[0].in_plane[0].m.CopyFrom(project_pb2.Quantity(value=1000, unit="kip-ft"))
    report = stub.Check(CheckRequest(project=message, units=report_pb2.UNIT_SYSTEM_US)).report
    moment = next(fact for fact in report.facts if fact.path == "walls[0].in_plane[0].M")
    assert (moment.value.number, moment.unit) == (1000, "kip*ft")
    assert report.verdict == report_pb2.VERDICT_NON_COMPLIANT


@pytest.mark.parametrize(
    ("holder", "field", "path"),
    [
        (lambda wall: wall.in_plane[0], "v", "walls[0].in_plane[0].V"),
        (lambda wall: wall.in_plane[0], "seismic", "walls[0].in_plane[0].seismic"),
        (lambda wall: wall.horizontal.bond_beams, "count", "walls[0].horizontal.bond_beams.count"),
        (lambda wall: wall, "grouting", "walls[0].grouting"),
    ],
    ids=["quantity", "flag", "count", "choice"],
)
def test_an_unset_field_is_missing_data(stub, message, holder, field, path):
    holder(message.walls[0]).ClearField(field)
    report = stub.Check(CheckRequest(project=message)).report
    shear = next(result for result in report.results if result.check == "in-plane-shear")
    assert shear.status == report_pb2.STATUS_MISSING_DATA
    assert path in shear.missing
    assert not shear.HasField("utilization")


def test_an_attestation_reaches_its_result(stub, message):
    answer = {"who": "A. Mason", "when": "2026-03-31", "note": "The mill certificate is on file."}
    message.walls[0].fy.value = 500
    message.attestations.add(check="steel-grade", subjects=["W1"], **answer)
    message.attestations.add(check="in-plane-flexure", **answer)
    report = stub.Check(CheckRequest(project=message)).report
    assert {result.check: result.attestation for result in report.results if result.HasField("attestation")} == {
        "steel-grade": report_pb2.Attested(accepted=True, **answer),
        "in-plane-flexure": report_pb2.Attested(accepted=False, **answer),
    }
    local = bondbeam.check(project_from_message(message))
    assert record_from_message(report, bondbeam.Report).to_json() == local.to_json()


def test_the_load_cases_that_a_code_makes_are_reported(client):
    report = client.check(bondbeam.load(WAREHOUSE))
    assert {case.kind for case in report.load_cases if case.subject == "West"} == {"in_plane", "out_of_plane"}


def test_concurrent_calls_equal_serial_ones(client):
    calls = [(bondbeam.load(path), units) for path in CASES[-4:] for units in ("si", "us")]

    def call(arguments):
        return client.check(arguments[0], units=arguments[1]).to_json()

    serial = list(map(call, calls))
    with ThreadPoolExecutor(8) as threads:
        assert list(threads.map(call, calls * 2)) == serial * 2
    assert len(set(serial)) == len(calls)


def test_the_client_takes_a_reply_past_grpcs_default_limit(client, project, monkeypatch):
    report = bondbeam.check(project)
    large = report.model_copy(update={"project": "x" * 5 * 2**20})
    monkeypatch.setattr("bondbeam.api.check", lambda *_, **__: large)
    assert record_to_message(large, report_pb2.Report).ByteSize() > 4 * 2**20
    assert client.check(project) == large
