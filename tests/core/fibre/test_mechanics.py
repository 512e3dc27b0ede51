"""The fibre model against closed forms and plain sums over fibres."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

from bondbeam_core import SectionError
from bondbeam_core.fibre import push
from bondbeam_core.fibre.bending import FibreSection
from bondbeam_core.fibre.member import Mesh
from core.fibre.walls import VARIED, wall


def stress(strain, fm, tension):
    """Priestley and Elder, with tension that is lost at a tenth of the initial modulus."""
    slope = 0.5 / ((3 + 0.29 * fm) / (145 * fm - 1000) - 0.002)
    if strain > 0.002:
        return fm * max(1 - slope * (strain - 0.002), 0.2)
    if strain > 0:
        return fm * (2 * strain / 0.002 - (strain / 0.002) ** 2)
    elastic = 1000 * fm * -strain
    return -min(elastic, max(tension - 0.1 * (elastic - tension), 0))


def test_a_section_agrees_with_a_sum_over_fibres():
    member = wall(steel=400, fm=30, hollow=13, grouted=0.4, tension=0.65, depths=(50, 130), tied=False, crushing=0.005)
    found = FibreSection(member.section, member.laws).bending(np.array([60.0]), 40)
    for curvature, moment, face in list(zip(*(each[0] for each in found), strict=True))[1::4]:
        forces = []
        for depth in (np.arange(1900) + 0.5) / 10:
            strain, shell = face - curvature * depth, not 36.2 < depth < 153.8
            forces.append((0.04 * stress(strain, 30, 0.65) + shell * 0.06 * stress(strain, 13, 0.65), depth))
        for depth in (50, 130):
            pull = max(curvature * depth - face, 0)
            forces.append((-0.4 * min(200_000 * pull, 400 + 2000 * (pull - 0.002)), depth))
        assert sum(force for force, _ in forces) == pytest.approx(60, rel=1e-3)
        assert sum(force * (95 - depth) for force, depth in forces) == pytest.approx(moment, rel=1e-3)
    assert found.face_strain[0, -1] == pytest.approx(0.005)


def uncracked(load, **more):
    """A wall so tall, and so strong in tension, that it starts elastic. Gives it and its tangent EI under the load."""
    member = wall(120, 500, load, fm=30, tension=7, **more)
    strain = brentq(lambda e: 190 * stress(e, 30, 7) + 0.5 * 200_000 * e - load, 0, 0.001) if load else 0
    return member, 30_000 * (1 - strain / 0.002) * 190**3 / 12


@pytest.mark.parametrize(("load", "eccentricity"), [(0, 0), (80, 0), (200, 0), (80, 20)])
def test_the_elastic_range_matches_the_exact_beam_column(load, eccentricity):
    member, rigidity = uncracked(load, eccentricity=eccentricity)
    u = member.height / 2 * math.sqrt(load / rigidity)
    magnified = 12 * (2 / math.cos(u) - 2 - u**2) / (5 * u**4) if load else 1
    by_pressure = 5 * member.height**4 / (384 * rigidity) * magnified
    by_load = eccentricity / 2 * (1 / math.cos(u) - 1)
    start, (deflection, pressure) = push(member).curve[:2]
    assert start == pytest.approx((by_load, 0), rel=0.005, abs=0.01)
    assert deflection == pytest.approx(by_load + pressure * by_pressure, rel=0.01)


@pytest.mark.parametrize("spring", [2000, 1e12])
def test_a_spring_restrains_an_elastic_wall_as_beam_theory_says(spring):
    member, rigidity = uncracked(0, spring=spring)
    height, (deflection, pressure) = member.height, push(member).curve[1]
    moment = pressure * height**2 / 8 / (1 + 3 * rigidity / (member.base_stiffness * height))
    assert deflection == pytest.approx((5 * pressure * height**4 / 384 - moment * height**2 / 16) / rigidity, rel=0.01)


def test_a_wall_buckles_at_the_euler_load_and_under_its_own_weight():
    euler = brentq(lambda load: math.pi**2 * uncracked(load)[1] / (120 * 190) ** 2 - load, 1, 1000)
    assert push(uncracked(0.99 * euler)[0]).peak.pressure > 0
    for load in (1.01 * euler, 10 * euler):
        found = push(uncracked(load)[0])
        assert (found.end, found.peak, found.curve) == ("instability", None, ())
    critical = 18.57 * uncracked(euler)[1] / (120 * 190) ** 3  # for a pinned column under its own weight
    for share, buckles in ((0.97, False), (1.03, True)):
        member = replace(uncracked(0)[0], weight=share * critical)
        assert Mesh(member, FibreSection(member.section, member.laws), 40).buckles() == buckles


def test_with_no_axial_load_the_peak_is_the_sections_strength():
    """The parabola's block at a strain of 0.002 has two thirds of f'm, at three eighths of its depth."""
    depth = 0.3 * 400 / (2 / 3 * 20)
    found = push(wall(20, 300, 0, fm=20, hardening=0, crushing=0.002))
    assert found.end == "crushing"
    assert found.peak.pressure * 3800**2 / 8 == pytest.approx(0.3 * 400 * (95 - 3 / 8 * depth), rel=1e-4)


def test_a_bar_breaks_at_its_strain():
    found = push(wall(15, 150, 0, fm=20, rupture=0.01))
    assert (found.end, found.peak.bar_strain) == ("bar_rupture", pytest.approx(0.01, rel=1e-4))


@pytest.mark.parametrize(
    ("member", "end"),
    [
        (wall(10, load=2100), "crushing"),
        (wall(10, load=300, eccentricity=200), "crushing"),
        (wall(50, load=100, eccentricity=90), "instability"),
    ],
)
def test_a_wall_that_its_vertical_load_fails_has_no_peak(member, end):
    found = push(member)
    assert (found.end, found.peak) == (end, None)


def test_the_path_goes_through_the_dip_after_cracking_and_past_the_peak():
    found = push(wall(50, 500, 25, fm=20, tension=0.65, weight=4))
    pressures = np.array([pressure for _, pressure in found.curve])
    turns = np.sign(np.diff(pressures))
    assert turns[np.append(True, np.diff(turns) != 0)].tolist() == [1, -1, 1, -1]
    assert (found.end, found.peak.at_cracking) == ("instability", False)


def test_a_wall_too_lightly_reinforced_to_outlast_cracking_falls_past_its_peak():
    found = push(wall(20, 60, 5, fm=20, tension=1.2))
    assert (found.end, found.peak.at_cracking) == ("instability", True)
    assert found.curve[-1][1] < 0.5 * found.peak.pressure


@pytest.mark.parametrize("tension", [0, 0.65])
@pytest.mark.parametrize("name", VARIED)
def test_doubling_the_mesh_moves_the_peak_by_under_one_per_cent(name, tension):
    member = replace(VARIED[name], laws=replace(VARIED[name].laws, tension=tension))
    assert push(member).peak.pressure == pytest.approx(push(member, 2).peak.pressure, rel=0.01)


def test_a_peak_just_before_crushing_is_not_stepped_over():
    member = wall(19, 947, 200, thickness=290, depths=(145,), hardening=0, eccentricity=230, tied=False)
    assert push(member, 2).peak.pressure == pytest.approx(push(member, 3).peak.pressure, rel=0.002)


def test_walls_of_every_kind_end_in_equilibrium():
    pick = random.Random(9)
    for _ in range(40):
        member = wall(
            pick.uniform(10, 45), pick.uniform(150, 2500), pick.uniform(0, 40), fm=pick.choice([6, 10, 30]),
            tension=pick.choice([0, 0.65]), grouted=pick.choice([1, 0.25]), depths=(pick.uniform(70, 130),),
            eccentricity=pick.uniform(0, 90), spring=pick.choice([0, 100, 10_000]), tied=False,
        )  # fmt: skip
        peak = push(member).peak
        lateral = peak.pressure * member.height**2 / 8 - peak.base_moment / 2
        assert peak.moment == pytest.approx(
            lateral + member.top_load * (member.eccentricity / 2 + peak.deflection), rel=1e-4
        )


def test_a_run_that_does_not_converge_has_no_capacity(monkeypatch):
    solve = Mesh.solve
    monkeypatch.setattr(
        Mesh, "solve", lambda self, guess, node: solve(self, guess, node) if guess.levels.max() < 0.7 else None
    )
    found = push(VARIED["instability"])
    assert (found.end, found.peak, found.curve) == ("not_converged", None, ())
    assert "no equilibrium" in found.reason


@pytest.mark.parametrize("change", [{"load": -1}, {"slenderness": 0}, {"tension": math.nan}, {"depths": ()}])
def test_an_impossible_wall_is_refused(change):
    with pytest.raises(SectionError):
        wall(**change)
