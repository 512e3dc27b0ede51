"""The figures of docs/performance.md. Each ratio's two sides are timed in turn, in this process or its children."""

import compileall
import json
import math
import os
import statistics
import subprocess
import sys
import time

import numpy as np
import pytest

import bondbeam
from bondbeam_core import Bar, Face, Materials, Region, Section, solve
from many_walls import walls
from support import CASES, EXAMPLE, ROOT

BARS = [100 + 400 * n for n in range(13)]


@pytest.fixture
def say(capsys):
    def say(text):
        with capsys.disabled():
            print(f"\n{text}", end=" ")

    return say


@pytest.fixture(scope="module")
def peer():
    """structuralcodes finding one moment capacity. Building and meshing its section is not timed."""
    pytest.importorskip("structuralcodes", reason="needs the extra `bench`")
    from structuralcodes.geometry import RectangularGeometry, add_reinforcement
    from structuralcodes.materials.basic import ElasticPlasticMaterial, GenericMaterial
    from structuralcodes.materials.constitutive_laws import ParabolaRectangle
    from structuralcodes.sections import BeamSection

    shape = RectangularGeometry(190, 5000, GenericMaterial(2000, ParabolaRectangle(8.5, -0.002, -0.003)))
    steel = ElasticPlasticMaterial(200_000, 400, 7850, eps_su=0.05)  # so that the masonry governs, as in ours
    for at in BARS:  # of one material: with one each, the peer takes five times as long
        shape = add_reinforcement(shape, (0, at - 2500), math.sqrt(4 * 200 / math.pi), steel)
    calculator = BeamSection(shape, integrator="fiber").section_calculator
    calculator.calculate_bending_strength(n=-5e5)
    return lambda: calculator.calculate_bending_strength(n=-5e5)


def seconds(*jobs, rounds=3):
    """The median processor time of each job, in this thread alone: idle threads of the BLAS spin."""
    times = [[] for _ in jobs]
    for _ in range(rounds):
        for found, job in zip(times, jobs, strict=True):
            start = time.thread_time()
            job()
            found.append(time.thread_time() - start)
    return map(statistics.median, times)


def checking(data):
    project = bondbeam.parse(data)
    bondbeam.check(bondbeam.parse(walls(40, seed=1)))  # as in a server that has been running
    return lambda: sum(map(len, bondbeam.check(project).json_pieces()))


def command(*arguments):
    """Its time by the clock, and its peak memory in MB."""
    start = time.perf_counter()
    child = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1, 3)
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6


def test_the_section_solver_in_batches(peer, say):
    def section(thickness):
        return Section((Region(0, 5000, thickness, 10),), tuple(Bar(at, 200, True) for at in BARS), 2500)

    materials, rows = [Materials(0.85, 0.8, 0.003, 400, 200_000, 1)], 10_000
    one, loads = [section(190)], np.linspace(0, 2e6, rows)
    many = [section(190 + row / rows) for row in range(rows)]
    assert solve(one, materials, 5e5, Face.START).moment[0] == pytest.approx(abs(peer().m_y), rel=0.01)
    theirs, same, different, single = seconds(
        peer, *(lambda s=s: solve(s, materials, loads, Face.START) for s in (one, many)),
        lambda: solve(one, materials, 5e5, Face.START), rounds=15,
    )  # fmt: skip
    say(f"structuralcodes, one solve: {theirs * 1e3:.2f} ms; ours, one solve alone: {single * 1e3:.2f} ms")
    for name, ours in (("one section", same), ("each a different section", different)):
        say(f"{rows} solves, {name}: {ours / rows * 1e6:.2f} us each, {theirs * rows / ours:.0f} times faster")


def test_a_whole_wall(peer, say):
    check = checking(walls(1000))
    ours, theirs = seconds(check, lambda: [peer() for _ in range(200)])
    say(f"A wall of 1,000 with 20 cases: {ours:.2f} ms, {check() / 1e6:.0f} kB, {ours / (theirs * 5):.2f} solves")


@pytest.mark.parametrize(("small", "large"), [((100, 20), (1000, 20)), ((50, 20), (50, 200))])
def test_ten_times_the_work(say, small, large):
    less, more = seconds(checking(walls(*small)), checking(walls(*large)))
    say(f"(walls, cases) from {small} to {large}: {more / less:.1f} times the time")


@pytest.mark.parametrize("kind", ["json", "text"])
def test_ten_thousand_walls(say, tmp_path, kind):
    data = walls(10_000)
    shared = {key: value for key, value in data["walls"][0].items() if all(w[key] == value for w in data["walls"])}
    own = [{key: value for key, value in wall.items() if key not in shared} | {"type": "T"} for wall in data["walls"]]
    path = tmp_path / "project.json"
    path.write_text(json.dumps(data | {"wall_types": [shared | {"id": "T"}], "walls": own}, separators=(",", ":")))
    del data, own
    took, memory = command("-m", "bondbeam", "check", path, "--format", kind)
    say(f"bondbeam check, 10,000 walls with 20 cases, as {kind}: {took:.0f} s, {memory:.0f} MB")


def test_the_command_on_one_wall(say):
    for package in ("core", "rules", "services"):
        compileall.compile_dir(ROOT / package, quiet=1)  # as pip does when it installs them
    pair = (
        ("-m", "bondbeam", "check", CASES / "shear-wall-conventional.yaml"),
        ("-c", "import numpy, scipy.optimize, pydantic"),
    )
    ours, imports = map(statistics.median, zip(*([command(*each)[0] for each in pair] for _ in range(9)), strict=True))
    say(f"bondbeam check on one wall: {ours:.2f} s, {ours / imports:.2f} times the imports' {imports:.2f} s")


def test_the_example_building(say):
    project = bondbeam.load(EXAMPLE)
    (took,) = seconds(lambda: bondbeam.check(project).to_json(), rounds=9)
    say(f"The example residence, from its loads: {took:.2f} s")
