"""A deployed server answers its probes, and the Node example."""

import hashlib
import os
import shutil
import socket
import subprocess
import sys

import grpc
import pytest
from grpc_health.v1.health_pb2 import HealthCheckRequest, HealthCheckResponse
from grpc_health.v1.health_pb2_grpc import HealthStub

from deployments import CONTAINERS, DEPLOY
from support import EXAMPLE, ROOT, report_of

NODE = ROOT / "examples" / "node"


def test_the_probes_and_the_health_check_are_answered(deployed):
    probes = [value["grpc"] for key, value in CONTAINERS["Deployment"].items() if key.endswith("Probe")]
    with grpc.insecure_channel(f"127.0.0.1:{deployed.health_port}", [("grpc.enable_http_proxy", 0)]) as channel:
        answers = [HealthStub(channel).Check(HealthCheckRequest(service=p.get("service")), timeout=30) for p in probes]
    assert [answer.status for answer in answers] == [HealthCheckResponse.SERVING] * 3

    def checked(port):
        command, variables = [sys.executable, DEPLOY / "healthcheck.py"], {"BONDBEAM_HEALTH_PORT": str(port)}
        return subprocess.run(command, env=deployed.environment | variables, capture_output=True, text=True)

    assert checked(deployed.health_port).returncode == 0
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        failed = checked(silent.getsockname()[1])
    assert (failed.returncode, failed.stderr.split()[-1]) == (1, "UNAVAILABLE")


@pytest.fixture
def node(deployed):
    if not (shutil.which("node") and (NODE / "node_modules" / "@grpc").exists()):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("install Node, and run `make node`")

    def run(*arguments, token=deployed.token):
        environment = deployed.environment | {"BONDBEAM_TOKEN": token, "BONDBEAM_SERVER_CA": deployed.certificate}
        command = ["node", *arguments]
        return subprocess.run(command, cwd=NODE, env=environment, capture_output=True, text=True, timeout=240)

    return run


def test_node_gets_the_whole_report_of_a_building(node, deployed, tmp_path):
    ran = node("check.js", deployed.address, tmp_path / "report.json")
    assert ran.returncode == 1, ran.stderr
    received = (tmp_path / "report.json").read_bytes()
    assert len(received) > 4 * 2**20  # more than a message may be
    digest = hashlib.sha256(report_of(EXAMPLE).to_json().encode()).hexdigest()
    assert hashlib.sha256(received).hexdigest() == digest
    assert "\nY3  capacity-shear  (csa-s304-14 16.8.9.2): Not met" in ran.stdout and digest in ran.stdout


def test_node_gives_no_verdict_when_it_is_turned_away(node, deployed):
    ran = node("check.js", deployed.address, token="wrong")
    assert (ran.returncode, ran.stdout) == (4, "") and "UNAUTHENTICATED" in ran.stderr


def test_the_node_clients_own_tests_pass(node, deployed):
    ran = node("client.test.js", deployed.address)
    assert ran.returncode == 0 and "pass 4\n" in ran.stdout, ran.stdout + ran.stderr
