"""A suggestion for one wall, against checking 300. Run with -s to see the table."""

import time

import pytest

import bondbeam
from bondbeam.suggesting import suggest
from support import EXAMPLE, conventional, load_case

WALLS = 300


def wall(V="330 kN", M="1650 kN*m", **fields):
    cases = [load_case(f"C{n}", P=f"{400 + 10 * n} kN", V=V, M=M, seismic=n % 3 == 0) for n in range(20)]
    return conventional(in_plane=cases, **fields)


FAILING = {
    "bending": wall(M="2600 kN*m"),
    "shear": wall(V="480 kN"),
    "partial grout": wall(grouting="partial", masonry={"unit_strength": "15 MPa", "mortar": "S"}),
    "thickness": wall(V="680 kN", M="2500 kN*m"),
    "nothing passes": wall(V="2000 kN", M="2500 kN*m"),
}


def cpu_time(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def time_of_one_wall(project):
    return min(cpu_time(lambda: bondbeam.check(project).to_json()) for _ in range(2)) / len(project.walls)


def walls_worth(benchmark, name, project, one_wall):
    (found,) = suggest(project).walls
    seconds = benchmark.pedantic(lambda: cpu_time(lambda: suggest(project)))
    print(f"\n{name}: {found.outcome}, {found.options:,.0f} options, {found.trials} trials, {seconds:.2f} s,", end=" ")
    print(f"as much as checking {seconds / one_wall:.0f} walls of {1000 * one_wall:.1f} ms")
    return seconds / one_wall


@pytest.fixture(scope="module")
def one_wall():
    data = wall()
    data["walls"] = [data["walls"][0] | {"id": f"W{n}", "length": f"{5000 + 5 * n} mm"} for n in range(WALLS)]
    return time_of_one_wall(bondbeam.parse(data))


@pytest.mark.parametrize("name", FAILING)
def test_a_wall_with_twenty_cases(benchmark, one_wall, name):
    assert walls_worth(benchmark, name, bondbeam.parse(FAILING[name]), one_wall) <= WALLS


def test_a_wall_of_the_example_building(benchmark):
    project = bondbeam.load(EXAMPLE)
    assert walls_worth(benchmark, "Y3 of the residence", project, time_of_one_wall(project)) <= WALLS
