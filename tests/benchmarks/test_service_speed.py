"""What the service costs, and what a second worker gains. It prints its figures, which need two idle cores."""

from collections import defaultdict
from contextlib import ExitStack
from statistics import median
from time import perf_counter, process_time
from typing import NamedTuple

import pytest

import bondbeam
from bondbeam.client import Client
from bondbeam.v1 import service_pb2
from bondbeam.wire.projects import project_to_message
from many_walls import row_of_residences
from records_support.replicas import Replica
from records_support.serving import metric, streamed, stub_of
from support import conventional, load_case

ROUNDS = 5


def building(walls, number):
    """Every wall differs, from the others and from those of any other number. Each has twenty load cases."""
    data = conventional()
    cases = [load_case(f"C{n}", P=f"{400 + 10 * n} kN", seismic=n % 3 == 0) for n in range(20)]
    own = ({"id": f"W{n}", "length": f"{6000 + 20 * n + number / 50} mm", "in_plane": cases} for n in range(walls))
    return bondbeam.parse(data | {"walls": [data["walls"][0] | each for each in own]})


class Seconds(NamedTuple):
    wall: float
    cpu: float
    """Of this process and all of the server's. It holds up better on a busy machine."""
    workers: float


def timed(replica, function, *arguments):
    (server, workers), caller, start = replica.cpu_seconds(), process_time(), perf_counter()
    value = function(*arguments)
    wall, caller, after = perf_counter() - start, process_time() - caller, replica.cpu_seconds()
    return Seconds(wall, caller + sum(after) - server - workers, after[1] - workers), value


def typical(runs):
    return Seconds(*map(median, zip(*runs, strict=True)))


@pytest.fixture
def start(tmp_path):
    def start(workers):
        arguments = "--workers", workers, "--database", tmp_path / f"{workers}.sqlite"
        return stack.enter_context(Replica(tmp_path / f"{workers}.log", *arguments)).ready()

    with ExitStack() as stack:
        yield start


def test_two_workers_against_one(start, capsys):
    def batch(client, projects):
        assert len({answer.record.id for answer in client.submit_many(projects)}) == len(projects)

    walls, size, replicas, runs = 10, 24, (start(1), start(2)), ([], [])
    with Client(replicas[0].address) as one, Client(replicas[1].address) as two:
        for turn in range(ROUNDS + 1):
            projects = [building(walls, turn * size + n) for n in range(size)]
            for replica, client, own in zip(replicas, (one, two), runs, strict=True):
                own.append(timed(replica, batch, client, projects)[0])
    alone, paired = (typical(each[1:]) for each in runs)
    with capsys.disabled():
        rates = f"one worker {walls * size / alone.wall:.0f}, two {walls * size / paired.wall:.0f}"
        print(f"\nWalls a second, recorded and received: {rates}")
        print(f"Two workers give {alone.wall / paired.wall:.2f} times the throughput of one (the aim: at least 1.6)")
        print(
            f"The workers take {paired.workers / paired.cpu:.0%} of the CPU time; the caller and the server, the rest"
        )


def test_grpc_against_the_library(start, capsys):
    def recording():
        return metric(replica.metrics, "bondbeam_recording_seconds_sum")

    def plain(project):
        return b"".join(part.chunk for part in stub.CheckStream(iter([streamed(project)]))).decode()

    replica, runs, recordings = start(1), defaultdict(list), []
    with Client(replica.address) as client, stub_of(replica) as stub:
        ways = {"Client": lambda project: client.check(project).to_json(), "CheckStream, not compressed": plain}
        for turn in range(ROUNDS + 1):
            for index, (name, way) in enumerate(ways.items()):
                project, before = building(50, 2 * turn + index), recording()
                local, expected = timed(replica, lambda each: bondbeam.check(each).to_json(), project)
                remote, content = timed(replica, way, project)
                assert content == expected
                if turn:
                    recordings.append(recording() - before)
                    runs["library"].append(local)
                    runs[name].append(remote._replace(wall=remote.wall - recordings[-1]))
    library = typical(runs["library"])
    with capsys.disabled():
        size = f"{len(expected) / 1e6:.1f} MB of JSON"
        print(f"\n50 walls to {size} in the library: {library.wall * 1000:.0f} ms ({library.cpu * 1000:.0f} of CPU)")
        for name in ways:
            run = typical(runs[name])
            print(
                f"{name}: {run.wall * 1000:.0f} ms, which adds {run.wall / library.wall - 1:.0%} (the aim: at most 50%)"
            )
            print(f"  CPU time of every process, with the recording, adds {run.cpu / library.cpu - 1:.0%}")
        print(f"Recording in SQLite, left out of the elapsed times: {median(recordings) * 1000:.0f} ms")


def test_the_summary_of_300_walls_reaches_a_default_client(start):
    project, replica = project_to_message(bondbeam.parse(row_of_residences(30))), start(1)
    request = service_pb2.CheckRequest(project=project, detail="DETAIL_SUMMARY", no_record=True)
    with stub_of(replica) as stub:
        took, reply = timed(replica, stub.Check, request)
    print(f"\n300 walls from their loads, summarised and not recorded: {took.wall:.1f} s,", end=" ")
    print(f"{len(reply.summary.results)} results in {reply.ByteSize() / 1e6:.2f} MB")
    assert len(reply.summary.results) > 300 * 50
