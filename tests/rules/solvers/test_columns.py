"""The solvers that take arrays, against statics that can be done by hand. Values are in newtons and millimetres."""

import math
import tracemalloc

import numpy as np
import pytest

from bondbeam_rules.solvers import SOLVERS
from bondbeam_rules.solvers.interface import Refusal

MATERIALS = {
    "block_stress": 0.8,
    "block_depth": 0.8,
    "crushing_strain": 0.003,
    "steel_yield": 400.0,
    "steel_modulus": 2e5,
    "steel_factor": 1.0,
}


def one(solver, /, **arguments):
    (answer,) = SOLVERS[solver].run([arguments])
    return answer


def many(solver, /, **arguments):
    """Solves as many calls as the lists among the arguments have values. Every call shares the other arguments."""
    (count,) = {len(value) for value in arguments.values() if isinstance(value, list)}
    columns = {}
    for name, value in arguments.items():
        kind = float if SOLVERS[solver].parameters[name].shape == "number" else object
        columns[name] = np.fromiter(value if isinstance(value, list) else [value] * count, kind, count)
        columns[name].flags.writeable = False
    return SOLVERS[solver].solve(columns)


def statuses(refusals):
    return {call: refusal.status for call, refusal in refusals.items()}


def wall(length=4000.0, bars=(100.0, 3900.0)):
    """The stress block carries 0.8 * 10 * 200 = 1600 N/mm, and each bar yields at 200 kN."""
    return one("solid_section", length=length, thickness=200.0, strength=10.0, bars=bars, bar_area=500.0, tied=False)


def test_a_call_that_cannot_be_bent_is_refused_alone():
    loads = [2e5, 7e6, 6e5, -5e5, math.nan, 2e5, 2e5]
    materials = MATERIALS | {"steel_yield": [400.0] * 5 + [-400.0, 400.0]}
    found, refusals = many("bend", section=wall(), axial=loads, **materials)
    assert statuses(refusals) == {1: "fail", 3: "fail", 4: "unsupported", 5: "unsupported"}
    assert [force for force, _ in refusals[1].reason.quantities] == pytest.approx([7e6, -4e5, 6.4e6])
    for call in (0, 2, 6):
        block = (loads[call] + 2e5) / 1600
        moment = 1600 * block * (2000 - block / 2) + 2e5 * 1900
        assert [found.parts[part][call] for part in ("M_start", "M_end")] == pytest.approx([moment] * 2)
        assert found.sheets(call)[0].title.quantities[1][0] == pytest.approx(block)


def test_the_lesser_of_the_two_ways_gives_the_load_and_the_area():
    section = wall(bars=(3000.0,))
    found, refusals = many("section_axial", section=[section, wall(bars=()), section], depth_ratio=0.5, **MATERIALS)
    assert statuses(refusals) == {1: "unsupported"}
    assert (found.parts["c"][2], found.parts["P"][2]) == pytest.approx((500, 1600 * 400 - 2e5))

    thick = one("thicken_ends", section=section, length=400.0, extra=100.0, strength=10.0)
    areas, _ = many(
        "compressed_area", section=[section, thick, thick], start=[300.0, 500.0, 9e3], end=[700.0, 9e2, 5e3]
    )
    assert areas.tolist() == [300 * 200, 500 * 200 + 400 * 100, 4000 * 200 + 800 * 100]


def test_a_plain_strip_is_limited_by_its_block_or_by_the_eccentricity():
    strip = one("strip", thickness=200.0, face_shell=36.0, grouted_width=1.0, grouted=10.0, hollow=10.0)
    loads = [80.0, 800.0, -1.0]
    found, refusals = many("bend_plain_strip", strip=strip, axial=loads, eccentricity=60.0, block_stress=0.8)
    assert statuses(refusals) == {2: "fail"}
    assert found.parts["M"][:2] == pytest.approx([80 * 60, 800 * (100 - 800 / 8 / 2)])


def test_an_unstable_wall_fails_alone():
    height, rigidity, pressure = 5000.0, 2e9, 1e-3
    euler = math.pi**2 * rigidity / height**2
    wall = {"stiffness": rigidity, "cracking": 0.0, "cracked": rigidity, "height": [height, height, height, 0.0]}
    loading = {"axial": euler / 2, "pressure": pressure, "top_moment": 0.0}
    found, refusals = many("beam_column", support=["pinned", "cantilever", "hung", "pinned"], **loading, **wall)
    assert statuses(refusals) == {1: "fail", 2: "unsupported", 3: "unsupported"}
    k = math.sqrt(euler / 2 / rigidity)
    assert found.parts["M"][0] == pytest.approx(pressure / k**2 * (1 / math.cos(k * height / 2) - 1))

    critical = 48 * rigidity / (5 * height**2)
    found, refusals = many("p_delta", primary=1e3, axial=[critical / 4, 1.01 * critical, -50.0, 2 * critical], **wall)
    assert statuses(refusals) == {1: "fail", 3: "unsupported"}
    assert found.parts["M"][[0, 2]] == pytest.approx([1e3 / 0.75, 1e3])


def two_storeys(walls):
    """Puts two floors, 8 m square and 3 m apart, on the walls."""
    plate = {"edges": (0.0, 0.0), "sizes": (8e3, 8e3), "centre": (4e3, 4e3), "weight": 1e6, "gravity": 9810.0}
    return one("assemble", floors=[one("floor_plate", elevation=each, **plate) for each in (3e3, 6e3)], walls=walls)


@pytest.fixture(scope="module")
def box():
    """A building with a like wall on each side."""
    size = {"length": 4e3, "levels": 2.0, "heights": (3e3, 3e3), "bending": (1e16, 1e16), "shear": (3e9, 3e9)}
    centres = {"S": (4e3, 0.0), "N": (4e3, 8e3), "W": (0.0, 4e3), "E": (8e3, 4e3)}
    walls = [
        one("cantilever_wall", name=name, centre=centre, angle=math.pi / 2 * (name in "WE"), **size)
        for name, centre in centres.items()
    ]
    return two_storeys(walls)


def test_each_wall_takes_its_share_of_each_storey(box):
    """A wall takes half the load along it, and a torque T adds T / (4 * 4 m), which is 5% of the load here."""
    loads = {"forces": (1e5, 2e5), "offsets": (800.0, 800.0), "overturning": (1.0, 1.0)}
    responses = tuple(one("rigid_earthquake", structure=box, direction=each, **loads) for each in "xy")
    found, refusals = many(
        "wall_share",
        responses=responses,
        factors=(1.0, 2.0),
        name=["S", "E", "partition", "S", "S"],
        level=[3e3, 6e3, 3e3, 4e3, 3e3],
        orthogonal=[0.0, 0.0, 0.0, 0.0, 0.3],
    )
    assert statuses(refusals) == {2: "unsupported", 3: "unsupported"}
    assert found.parts["V"][[0, 1, 4]] == pytest.approx([0.55 * 3e5, 2 * 0.55 * 2e5, (0.55 + 0.3 * 2 * 0.05) * 3e5])
    assert found.parts["M_base"][0] == pytest.approx(0.55 * (1e5 * 3e3 + 2e5 * 6e3))


def test_a_floor_lies_in_the_storey_that_starts_on_it(box):
    levels, refusals = many("level_above", structure=box, elevation=[0.0, 2999.0, 3e3 - 1e-9, 3e3, 6e3])
    assert levels[:4].tolist() == [3e3, 3e3, 6e3, 6e3]
    assert statuses(refusals) == {4: "unsupported"}


def test_a_large_section_among_small_ones_is_bent_in_bounded_memory():
    sections = [wall(2e5, tuple(100.0 + 200 * bar for bar in range(1000)))] * 2000 + [wall()] * 8000
    tracemalloc.start()
    try:
        _, refusals = many("bend", section=sections, axial=np.linspace(0, 1e6, 10_000).tolist(), **MATERIALS)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert not refusals
    assert peak < 15e6  # one array of every call by every bar would take 80 MB


def test_stiffnesses_that_round_to_a_mechanism_are_refused(recwarn):
    size = {"angle": 0.0, "length": 4e3, "levels": 2.0, "heights": (3e3, 3e3), "bending": (1e29, 1e29)}
    walls = [one("cantilever_wall", name=str(y), centre=(4e3, y), shear=(1e-9, 1e12), **size) for y in (0.0, 8e3)]
    structure = two_storeys(walls)
    answer = one("flexible_wind", structure=structure, direction="x", forces=(1e5, 1e5), tolerance=300.0)
    assert isinstance(answer, Refusal)
    assert "too unequal" in answer.reason.text
    assert not recwarn.list
