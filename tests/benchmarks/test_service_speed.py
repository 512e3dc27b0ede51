"""What the service costs, and what a second worker gains. It prints its figures, which need two idle cores."""

import os
from contextlib import ExitStack
from statistics import median
from time import perf_counter

import pytest

import bondbeam
from bondbeam.client import Client
from records_support.replicas import Replica
from records_support.serving import metric, streamed, stub_of
from support import conventional, load_case

ROUNDS = int(os.environ.get("ROUNDS", "7"))


def building(walls, number):
    """Every wall differs, from the others and from those of any other number. Each has twenty load cases."""
    data = conventional()
    cases = [load_case(f"C{n}", P=f"{400 + 10 * n} kN", seismic=n % 3 == 0) for n in range(20)]
    own = ({"id": f"W{n}", "length": f"{6000 + 20 * n + number / 50} mm", "in_plane": cases} for n in range(walls))
    return bondbeam.parse(data | {"walls": [data["walls"][0] | each for each in own]})


def timed(function, *arguments):
    start = perf_counter()
    value = function(*arguments)
    return perf_counter() - start, value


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

    walls, size, seconds = 10, 24, {1: [], 2: []}
    with Client(start(1).address) as one, Client(start(2).address) as two:
        for turn in range(ROUNDS + 1):
            projects = [building(walls, turn * size + n) for n in range(size)]
            for workers, client in ((1, one), (2, two)):
                seconds[workers].append(timed(batch, client, projects)[0])
    rates = [walls * size / median(seconds[workers][1:]) for workers in (1, 2)]
    with capsys.disabled():
        print(f"\nWalls a second, recorded and received: one worker {rates[0]:.0f}, two {rates[1]:.0f}")
        print(f"Two workers give {rates[1] / rates[0]:.2f} times the throughput of one (the aim: at least 1.6)")


def test_grpc_against_the_library(start, capsys):
    def recording():
        return metric(replica.metrics, "bondbeam_recording_seconds_sum")

    def plain(project):
        return b"".join(part.chunk for part in stub.CheckStream(iter([streamed(project)]))).decode()

    replica, seconds = start(1), {"library": [], "Client": [], "CheckStream, not compressed": [], "recording": []}
    with Client(replica.address) as client, stub_of(replica) as stub:
        ways = {"Client": lambda project: client.check(project).to_json(), "CheckStream, not compressed": plain}
        for turn in range(ROUNDS + 1):
            for index, (name, way) in enumerate(ways.items()):
                project, before = building(50, 2 * turn + index), recording()
                local, expected = timed(lambda each: bondbeam.check(each).to_json(), project)
                remote, content = timed(way, project)
                assert content == expected
                if turn:
                    seconds["recording"].append(recording() - before)
                    seconds["library"].append(local)
                    seconds[name].append(remote - seconds["recording"][-1])
    times = {name: median(each) for name, each in seconds.items()}
    with capsys.disabled():
        print(f"\n50 walls to {len(expected) / 1e6:.1f} MB of JSON: {times['library'] * 1000:.0f} ms in the library")
        for name in ways:
            added = times[name] / times["library"] - 1
            print(f"{name}: {times[name] * 1000:.0f} ms, which adds {added:.0%} (the aim: at most 50%)")
        print(f"Recording in SQLite, left out of those: {times['recording'] * 1000:.0f} ms")
