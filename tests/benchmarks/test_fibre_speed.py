"""The fibre model against OpenSees, in CPU time for each wall."""

import os
import time

import pytest

from bondbeam_core.fibre import push
from core.fibre.opensees_wall import pushed
from core.fibre.walls import VARIED
from core.lateral.test_opensees import opensees

WALLS = [each for each in VARIED.values() if not each.laws.tension]  # with tension, OpenSees stalls
FORCE, DISPLACEMENT = "forceBeamColumn", "dispBeamColumn"
REFERENCE = 100, 80, 0.5, DISPLACEMENT
SETTINGS = [
    (20, 100, 1.0, FORCE),
    (60, 50, 1.0, DISPLACEMENT),
    (40, 30, 2.0, DISPLACEMENT),
    (30, 30, 4.0, DISPLACEMENT),
    (20, 16, 8.0, DISPLACEMENT),
]
"""Elements, fibres, the step in mm, and the kind of element."""


def timed(peak_of, rounds):
    """Each wall's peak, and the mean over the walls of the least time."""
    times = []
    for member in WALLS:
        spent = []
        for _ in range(rounds):
            start = time.process_time()
            peak = peak_of(member).pressure
            spent.append(time.process_time() - start)
        times.append((peak, min(spent)))
    return [peak for peak, _ in times], sum(each for _, each in times) / len(WALLS)


def worst(peaks, exact):
    return max(abs(peak / true - 1) for peak, true in zip(peaks, exact, strict=True))


def test_against_opensees(capsys):
    try:
        ops = opensees()
    except ImportError:
        pytest.skip("needs openseespy")
    ops.logFile(os.devnull, "-noEcho")
    exact = [pushed(ops, member, *REFERENCE).pressure for member in WALLS]
    rows = {"Bondbeam": timed(lambda member: push(member).peak, 5)}
    for each in SETTINGS:
        name = "OpenSees: {} {kind}-based elements, {} fibres, {:g} mm steps".format(
            *each, kind="force" if each[3] == FORCE else "displacement"
        )
        rows[name] = timed(lambda member, each=each: pushed(ops, member, *each), 1)
    own = [push(member, 4).peak.pressure for member in WALLS]
    with capsys.disabled():
        print("\n| Program | Error of its mesh | From OpenSees's finest | ms a wall | Times Bondbeam's |")
        print("|---|---|---|---|---|")
        for name, (peaks, spent) in rows.items():
            errors = f"{worst(peaks, own if name == 'Bondbeam' else exact):.2%} | {worst(peaks, exact):.2%}"
            print(f"| {name} | {errors} | {1000 * spent:.0f} | {spent / rows['Bondbeam'][1]:.0f} |")
    assert worst(rows["Bondbeam"][0], exact) < 0.01


@pytest.mark.parametrize("name", ["instability", "tension", "sprung base"])
def test_one_wall(benchmark, name):
    assert benchmark(push, VARIED[name]).peak
