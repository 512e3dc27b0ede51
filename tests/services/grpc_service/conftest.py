"""One real server on a loopback port of its own, and ways to call it."""

from collections.abc import Iterator
from pathlib import Path

import grpc
import pytest

import bondbeam
from bondbeam.client import Client
from bondbeam.server import RunningServer, serve
from bondbeam.v1 import project_pb2 as pb
from bondbeam.v1.service_pb2_grpc import BondbeamServiceStub

ROOT = Path(__file__).parents[3]


@pytest.fixture(scope="session")
def library() -> bondbeam.Library:
    return bondbeam.Library([ROOT / "examples" / "municipal-amendment.yaml"])


@pytest.fixture(scope="module")
def server(library: bondbeam.Library) -> Iterator[RunningServer]:
    with serve(port=0, library=library) as running:
        yield running


@pytest.fixture
def client(server: RunningServer) -> Iterator[Client]:
    with Client(server.address) as client:
        yield client


@pytest.fixture
def channel(server: RunningServer) -> Iterator[grpc.Channel]:
    """With gRPC's default limits, as any other program's would have."""
    with grpc.insecure_channel(server.address, [("grpc.enable_http_proxy", 0)]) as channel:
        yield channel


@pytest.fixture
def stub(channel: grpc.Channel) -> BondbeamServiceStub:
    return BondbeamServiceStub(channel)


@pytest.fixture
def quick_rounds(monkeypatch):
    """For servers that a test starts, so that it need not wait a second for each of their chores."""
    monkeypatch.setattr("bondbeam.server.running._ROUND_SECONDS", 0.02)


@pytest.fixture
def project() -> bondbeam.Project:
    return bondbeam.load(ROOT / "tests" / "cases" / "published-wall-flexure.yaml")


@pytest.fixture
def message() -> pb.Project:
    """The same project, as another program would build it."""
    quantity = pb.Quantity
    wall = pb.Wall(
        id="W1",
        role=pb.ROLE_SHEAR_WALL,
        length=quantity(value=5, unit="m"),
        height=quantity(value=5, unit="m"),
        thickness=quantity(value=190, unit="mm"),
        unsupported_height=quantity(value=5, unit="m"),
        grouting=pb.GROUTING_FULL,
        bond=pb.BOND_RUNNING,
        masonry=pb.Masonry(fm=quantity(value=7.5, unit="MPa")),
        fy=quantity(value=400, unit="MPa"),
        vertical=pb.Vertical(
            bar="15M", spacing=quantity(value=1.2, unit="m"), end_distance=quantity(value=10, unit="cm")
        ),
        horizontal=pb.Horizontal(bond_beams=pb.BondBeams(bar="15M", count=1, spacing=quantity(value=1200, unit="mm"))),
        base=pb.BASE_ROUGHENED_CONCRETE,
    )
    wall.in_plane.add(
        name="wind",
        seismic=False,
        p=quantity(value=200, unit="kN"),
        v=quantity(value=200, unit="kN"),
        m=quantity(value=1000, unit="kN·m"),
        p_dead=quantity(value=253, unit="kN"),
    )
    return pb.Project(format=pb.FORMAT_BONDBEAM_1, name="Five metre shear wall", codes=["csa-s304-14"], walls=[wall])
