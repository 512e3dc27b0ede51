"""Ways to start a server, to call it as another program would, and to watch it."""

import os
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

import grpc
import pytest
from grpc_health.v1 import health_pb2, health_pb2_grpc
from prometheus_client.parser import text_string_to_metric_families

from bondbeam.client.errors import failure_in
from bondbeam.server import Settings, serve
from bondbeam.v1 import service_pb2 as pb
from bondbeam.v1.service_pb2_grpc import BondbeamServiceStub
from bondbeam.wire.projects import project_to_message
from records_support import trial

SERVICE = pb.DESCRIPTOR.services_by_name["BondbeamService"]


def served(folder, library=trial.LIBRARY, **settings):
    return serve(port=0, library=library, database=folder / "records.sqlite", settings=Settings(**settings))


def channel_to(address):
    """With gRPC's default limits."""
    return grpc.insecure_channel(address, [("grpc.enable_http_proxy", 0)])


@contextmanager
def stub_of(server):
    with channel_to(server.address) as channel:
        yield BondbeamServiceStub(channel)


def streamed(project, **fields):
    return pb.CheckStreamRequest(check=pb.CheckRequest(project=project_to_message(project)), **fields)


def ending(call):
    """The code and the reason with which a call fails."""
    with pytest.raises(grpc.RpcError) as caught:
        call()
    return caught.value.code().name, failure_in(caught.value).reason


def health(address, service=""):
    with channel_to(address) as channel:
        reply = health_pb2_grpc.HealthStub(channel).Check(health_pb2.HealthCheckRequest(service=service), timeout=30)
    return health_pb2.HealthCheckResponse.ServingStatus.Name(reply.status)


def scraped(address):
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(f"http://{address}/metrics") as reply:
        return reply.read().decode()


def metric(address, name, **labels):
    """The sum of the samples that have these labels."""
    samples = (each for family in text_string_to_metric_families(scraped(address)) for each in family.samples)
    return sum(each.value for each in samples if each.name == name and labels.items() <= each.labels.items())


def eventually(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "it never came about"
        time.sleep(0.02)


def descendants(pid):
    """Each before its own. It reads Linux's /proc."""
    parents = {int(folder.name): int(state[1]) for folder in Path("/proc").glob("[0-9]*") if (state := _state(folder))}
    found = [pid]
    for each in found:
        found += (child for child, parent in parents.items() if parent == each)
    return found[1:]


def is_running(pid):
    return bool(_state(Path(f"/proc/{pid}")))


def cpu_seconds(pid):
    return sum(map(int, _state(Path(f"/proc/{pid}"))[11:13])) / os.sysconf("SC_CLK_TCK")


def _state(folder):
    try:
        fields = (folder / "stat").read_text().rpartition(")")[2].split()
    except OSError:
        return None
    return None if fields[0] in "ZX" else fields
