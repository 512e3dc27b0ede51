"""The figures of docs/performance.md. Each ratio's two sides are timed in turn, in this process or its children."""

import json
import math
import statistics
import subprocess
import sys
import time

import numpy as np
import pytest
from released_code import environment, released_checkout, run_current, run_released

import bondbeam
from bondbeam_core import Bar, Face, Materials, Region, Section, solve
from many_walls import row_of_residences, walls
from support import CASES, ROOT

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


def checking(data, detail):
    project = bondbeam.parse(data)
    bondbeam.check(bondbeam.parse(walls(40, seed=1)))  # as in a server that has been running
    return lambda: sum(map(len, bondbeam.check(project, detail=detail).json_pieces()))


MEASURE = """
import resource, subprocess, sys
code = subprocess.run([sys.executable, *sys.argv[1:]], stdout=subprocess.DEVNULL).returncode
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(code, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6)
"""


def command(*arguments, checkout=ROOT):
    """Gives its processor time, and its peak memory in MB. A child of this process would count this one's peak too."""
    printed = subprocess.check_output([sys.executable, "-c", MEASURE, *map(str, arguments)], env=environment(checkout))
    code, took, memory = map(float, printed.split())
    assert code in (0, 1, 3)
    return took, memory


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


@pytest.mark.parametrize("detail", ["summary", "full"])
def test_a_wall_among_a_thousand(peer, say, detail):
    check = checking(walls(1000), detail)
    ours, theirs = seconds(check, lambda: [peer() for _ in range(200)], rounds=7 if detail == "summary" else 3)
    solves = ours / (theirs * 5)
    say(f"A wall of 1,000 with 20 cases, {detail}: {ours:.2f} ms, {check() / 1e6:.0f} kB, {solves:.3f} solves")


@pytest.mark.parametrize("detail", ["summary", "full"])
@pytest.mark.parametrize(("small", "large"), [((100, 20), (1000, 20)), ((100, 20), (100, 200))])
def test_ten_times_the_work(say, detail, small, large):
    less, more = seconds(checking(walls(*small), detail), checking(walls(*large), detail))
    say(f"(walls, cases) from {small} to {large}, {detail}: {more / less:.1f} times the time")


def test_ten_times_the_walls_of_a_summary_again(say):
    """A hundred walls leave the fixed cost a large share, which would hide a cost that grows faster than the walls."""
    less, more = seconds(checking(walls(1000), "summary"), checking(walls(10_000), "summary"))
    say(f"From 1,000 walls to 10,000, summary: {more / less:.1f} times the time")


AGAINST_THE_RELEASE = """
import json, time
import bondbeam
from many_walls import walls

project, found = {project}, []
bondbeam.check(bondbeam.parse(walls(40, seed=1)))
for _ in range({repeats}):
    start = time.thread_time()
    size = sum(map(len, bondbeam.check(project, **{options}).json_pieces()))
    found.append(time.thread_time() - start)
print(json.dumps([min(found), size]))
"""
PROJECTS = {
    "the residence": ("bondbeam.load('examples/vancouver-residence.yaml')", 5),
    "one wall": ("bondbeam.parse(walls(1))", 20),
    "200 walls": ("bondbeam.parse(walls(200))", 2),
}


@pytest.mark.parametrize("name", PROJECTS)
def test_against_the_last_release(say, name):
    """Each side has its own packs, so today's does more. They are run in turn, and each one's least time counts."""

    def timed(run, **options):
        return json.loads(run(AGAINST_THE_RELEASE.format(project=project, repeats=repeats, options=options)))

    project, repeats = PROJECTS[name]
    rounds = [(timed(run_released), timed(run_current), timed(run_current, detail="summary")) for _ in range(3)]
    (before, size_before), *today = map(min, zip(*rounds, strict=True))
    say(f"{name}, in the release: {before:.3f} s, {size_before / 1e3:.0f} kB")
    for detail, (took, size) in zip(("full", "summary"), today, strict=True):
        say(f"{name}, {detail}: {took:.3f} s, {size / 1e3:.0f} kB, {took / before:.2f} times the release's time")


@pytest.mark.parametrize("detail", ["summary", "calculations"])
def test_a_building_of_300_walls_from_its_loads(say, tmp_path, detail):
    (path := tmp_path / "project.json").write_text(json.dumps(row_of_residences(30)))
    took, memory = command("-m", "bondbeam", "check", path, "--format", "json", "--detail", detail)
    say(f"bondbeam check, 300 walls of four storeys from their loads, {detail}: {took:.1f} s, {memory:.0f} MB")


@pytest.mark.parametrize("detail", ["summary", "full"])
def test_ten_thousand_walls(say, tmp_path, detail):
    data = walls(10_000)
    shared = {key: value for key, value in data["walls"][0].items() if all(w[key] == value for w in data["walls"])}
    own = [{key: value for key, value in wall.items() if key not in shared} | {"type": "T"} for wall in data["walls"]]
    path = tmp_path / "project.json"
    path.write_text(json.dumps(data | {"wall_types": [shared | {"id": "T"}], "walls": own}, separators=(",", ":")))
    del data, own
    took, memory = command("-m", "bondbeam", "check", path, "--format", "json", "--detail", detail)
    say(f"bondbeam check, 10,000 walls with 20 cases, {detail}: {took:.0f} s, {memory:.0f} MB")


@pytest.mark.parametrize("kind", ["text", "json"])
def test_the_command_on_one_wall(say, kind):
    check = "-m", "bondbeam", "check", CASES / "shear-wall-conventional.yaml", "--format", kind
    rounds = [
        (
            command(*check)[0],
            command(*check, checkout=released_checkout())[0],
            command("-c", "import numpy, scipy.optimize, pydantic")[0],
        )
        for _ in range(11)
    ]
    ours, released, imports = map(statistics.median, zip(*rounds, strict=True))
    say(f"bondbeam check on one wall, as {kind}: {ours:.2f} s,")
    say(f"{ours / released:.2f} times the release's time, and {ours / imports:.2f} times that of the imports")
