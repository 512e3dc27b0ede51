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
REFERENCE = 80, 100, 0.5, DISPLACEMENT
SETTINGS = [
    (20, 100, 1.0, FORCE),
    (20, 30, 4.0, FORCE),
    (20, 30, 4.0, DISPLACEMENT),
    (30, 30, 4.0, DISPLACEMENT),
    (20, 16, 8.0, DISPLACEMENT),
    (10, 20, 5.0, FORCE),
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


def test_against_opensees(capsys):
    try:
        ops = opensees()
    except ImportError:
        pytest.skip("needs openseespy")
    ops.logFile(os.devnull, "-noEcho")
    exact = [pushed(ops, member, *REFERENCE).pressure for member in WALLS]
    rows = {"Bondbeam": timed(lambda member: push(member).peak, 5)}
    for each in SETTINGS:
        name = "OpenSees: {} {kind} elements, {} fibres, {:g} mm steps".format(*each, kind=each[3][:-10])
        rows[name] = timed(lambda member, each=each: pushed(ops, member, *each), 2)
    errors = {
        name: max(abs(peak / true - 1) for peak, true in zip(peaks, exact, strict=True))
        for name, (peaks, _) in rows.items()
    }
    with capsys.disabled():
        print("\n| Program | Worst error | ms a wall | Times Bondbeam's |\n|---|---|---|---|")
        for name, (_, spent) in rows.items():
            print(f"| {name} | {errors[name]:.2%} | {1000 * spent:.0f} | {spent / rows['Bondbeam'][1]:.1f} |")
    assert errors["Bondbeam"] < 0.01


@pytest.mark.parametrize("name", ["instability", "tension", "sprung base"])
def test_one_wall(benchmark, name):
    assert benchmark(push, VARIED[name]).peak
