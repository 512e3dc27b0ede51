"""P-M diagrams. Expected values are worked out here, from the stress block and one layer of bars."""

import math

import numpy as np
import pytest
import yaml

import bondbeam
from bondbeam_rules.engine.diagrams.sweep import sweep as sweeping
from support import CASES, TWO_CODES, checked, conventional, load_case, sample, step, write_pack

S304, TMS = "csa-s304-14", "tms-402-16"
T, D, FM, STEEL = 190, 95, 13.5, 0.3  # the example's tall wall: 300 mm2 a metre, centred


def tall(**changes):
    data = yaml.safe_load(TWO_CODES.read_text())
    data["walls"] = [{key: value for key, value in (data["walls"][0] | changes).items() if value is not None}]
    return data


def diagram(data, plane="out_of_plane", library=None, **options):
    project = bondbeam.parse(data, library=library)
    return bondbeam.interaction_diagram(project, project.walls[0].id, plane, library=library, **options)


def strip(load, stress, width, strain, steel_factor):
    """The moment, in kN*m/m, of a strip whose bars are in tension, by bisection on the neutral axis."""
    low, high = 1e-9, D
    for _ in range(60):
        c = (low + high) / 2
        block = stress * width * 0.8 * c
        tension = steel_factor * STEEL * min(400, 200_000 * strain * (D - c) / c)
        low, high = (c, high) if block - tension < load else (low, c)
    return block * (T - 0.8 * c) / 2 / 1000


def plain(load, stress):
    return load * (T - load / stress) / 2 / 1000


S304_STRESS = 0.85 * 0.6 * FM
S304_STEP = S304_STRESS * 0.76 * 0.8 * D  # the bars stop pulling, on a width of 4 t to each metre


def s304(load):
    if load < S304_STEP:
        return strip(load, S304_STRESS, 0.76, 0.003, 0.85)
    return min(plain(load, S304_STRESS), load * T / 3 / 1000)


def tms(load):
    nominal, stress = load / 0.9, 0.8 * FM
    return 0.9 * (strip(nominal, stress, 1, 0.0025, 1) if nominal < stress * 0.8 * D else plain(nominal, stress))


@pytest.mark.parametrize(
    ("code", "moment", "top"), [(S304, s304, S304_STRESS * T), (TMS, tms, 0.9 * 0.8 * FM * T)], ids=[S304, TMS]
)
def test_the_curve_and_the_lines_between_its_points_follow_the_stress_block(code, moment, top):
    curve = diagram(tall(), code=code).curve
    axial, moments = [each.axial for each in curve], [each.moment for each in curve]
    assert axial == sorted(set(axial))
    assert (axial[0], axial[-1]) == (0, pytest.approx(top, rel=1e-4))
    assert moments == pytest.approx(list(map(moment, axial)), rel=1e-3, abs=1e-6)
    between = np.linspace(0, axial[-1], 400)
    assert np.interp(between, axial, moments) == pytest.approx(list(map(moment, between)), abs=0.002 * max(moments))


def test_the_curve_steps_where_the_effective_width_ends():
    curve = diagram(tall(), code=S304).curve
    (index,) = (index for index, point in enumerate(curve) if point.step)
    assert [point.axial for point in curve[index - 1 : index + 1]] == pytest.approx([S304_STEP] * 2, rel=1e-4)
    assert curve[index - 1].moment == pytest.approx(S304_STEP * (T - 0.8 * D) / 2000, rel=1e-4)
    assert curve[index].moment == pytest.approx(S304_STEP * T / 3000, rel=1e-4)


def test_the_caps():
    radius, yielding = T / math.sqrt(12), 0.0025 / (0.0025 + 1.5 * 0.002)
    expected = {
        S304: {
            "P_r_max_out": 0.8 * S304_STRESS * T,
            "P_ductile": S304_STRESS * 0.76 * 0.8 * 0.6 * D - 0.85 * 400 * STEEL,
            "P_tall_max": 0.1 * 0.6 * FM * T,
        },
        TMS: {
            "P_r_max_out": 0.9 * 0.8 * 0.8 * FM * T * (70 * radius / 6400) ** 2,
            "P_ductile": 0.64 * FM * yielding * D - 400 * STEEL,
            "P_stress_max": 0.2 * FM * T,
            "P_tall_max": 0.05 * FM * T,
        },
    }
    for code, caps in expected.items():
        found = diagram(tall(), code=code).caps
        assert {cap.name: cap.axial for cap in found} == pytest.approx(caps, rel=1e-3)
        assert all(cap.applies for cap in found)
    assert "unfactored D + 0.75 L" in found[1].note


def test_a_cap_that_does_not_apply_is_still_given():
    caps = diagram(tall(height="3 m", unsupported_height="3 m"), code=S304).caps
    assert [(cap.applies, cap.axial is None) for cap in caps] == [(True, False), (False, False), (False, False)]
    assert [cap.applies for cap in diagram(tall(unsupported_height=None), code=S304).caps] == [True, None, None]


@pytest.mark.parametrize("code", [S304, TMS])
@pytest.mark.parametrize("plane", ["in_plane", "out_of_plane"])
def test_a_point_of_the_curve_is_the_resistance_of_the_check_at_that_load(code, plane):
    data = conventional() | {"codes": [code]}
    made = diagram(data, plane, seismic=False, units="si")
    points = made.curve[5:-5:15]
    if plane == "in_plane":
        cases = [load_case(str(i), seismic=False, P=f"{each.axial} kN") for i, each in enumerate(points)]
    else:
        actions = {"pressure": "1 kPa", "P_top": "0 kN/m"}
        cases = [{"name": str(i), "P_self": f"{each.axial} kN/m"} | actions for i, each in enumerate(points)]
    report = checked(
        conventional(**{plane: cases}, second_order="magnifier") | {"codes": [code]}, trace_all=True, units="si"
    )
    resistances = [step(report, made.resistance, case=case["name"]).value for case in cases]
    assert len(points) > 3
    assert resistances == pytest.approx([each.moment for each in points], abs=1e-4)


def test_in_plane_the_curve_runs_from_the_bars_in_tension_to_the_crushed_section():
    made = diagram(conventional(), "in_plane")
    ends = [value for point in (made.curve[0], made.curve[-1]) for value in (point.axial, point.moment)]
    assert ends == pytest.approx([-0.85 * 400 * 7 * 200 / 1000, 0, 0.85 * 0.6 * 10 * 190 * 5, 0], abs=0.2)
    assert (made.axial_unit, made.moment_unit, made.seismic) == ("kN", "kN*m", True)
    ((case, axial, moment, resistance, _),) = (dict(each).values() for each in made.demands)
    assert (case, axial, moment) == ("E1", 420, 1650)
    assert (axial, resistance) in [(point.axial, point.moment) for point in made.curve]


def test_a_case_is_plotted_only_against_the_curve_that_judges_it():
    data = conventional(in_plane=[load_case(), load_case("wind", seismic=False), load_case("pier", N="100 kN")])
    assert [each.case for each in diagram(data, "in_plane").demands] == ["E1", "wind"]  # one curve serves both
    data["building"]["sfrs"] = "ductile"
    for seismic, case in ((None, "E1"), (False, "wind")):
        assert [each.case for each in diagram(data, "in_plane", seismic=seismic).demands] == [case]
    wind, pier = diagram(data, "in_plane").other_cases
    assert "without earthquake" in wind.reason
    assert "coupled" in pier.reason
    data["walls"][0]["in_plane"][1]["M"] = "3000 kN*m"
    assert not diagram(data, "in_plane").seismic  # the default shows the most critical case


def test_each_segment_has_its_own_curve_and_cases():
    data = conventional(
        changes=[{"storey": "S2", "thickness": "140 mm"}], in_plane=[load_case(), load_case("up", storey="S2")]
    )
    for storey, thickness, case in ((None, 190, "E1"), ("S2", 140, "up")):
        made = diagram(data, "in_plane", storey=storey)
        assert made.caps[0].axial == pytest.approx(0.8 * 0.85 * 0.6 * 10 * thickness * 5)
        assert ([each.case for each in made.demands], len(made.other_cases)) == ([case], 1)
    assert diagram(conventional(height="3 m"), "in_plane", storey="S2").reason == "The wall does not reach S2."


def test_a_service_case_is_no_point_and_a_wall_needs_no_case():
    wind = tall()["walls"][0]["out_of_plane"][0]
    made = diagram(tall(out_of_plane=[wind, wind | {"name": "service", "service": True}]), code=S304)
    assert ([each.case for each in made.demands], made.other_cases) == (["wind"], ())
    bare = diagram(tall(out_of_plane=None), code=S304)
    assert (bare.status, bare.demands, bare.other_cases) == ("drawn", (), ())


def test_a_wall_that_buckles_has_a_curve_and_no_moment():
    made = diagram((CASES / "slender-wall-s304-buckles.yaml").read_text())
    assert (made.status, made.demands[0].moment) == ("drawn", None)
    assert "buckles" in made.demands[0].reason


@pytest.mark.parametrize("code", [S304, TMS])
@pytest.mark.parametrize(
    ("changes", "plane", "status", "words"),
    [
        ({"grouting": None}, "out_of_plane", "missing_data", "walls[0].grouting"),
        ({"role": None}, "out_of_plane", "missing_data", "walls[0].role"),
        ({"role": "veneer", "out_of_plane": None}, "out_of_plane", "not_applicable", "veneer"),
        ({"openings": {"width": "900 mm"}}, "out_of_plane", "unsupported", "openings"),
        ({}, "in_plane", "not_applicable", "shear_wall"),
    ],
)
def test_a_diagram_that_cannot_be_made_says_why(code, changes, plane, status, words):
    made = diagram(tall(**changes), plane, code=code)
    assert (made.status, made.curve, made.caps, made.demands) == (status, (), (), ())
    assert words in made.reason


def test_an_unreinforced_wall_has_no_negative_moment():
    assert min(point.moment for point in diagram(sample("plain"), "in_plane").curve) >= 0


def test_an_amendment_moves_the_curve(tmp_path):
    library = bondbeam.Library([write_pack(tmp_path, ["define: phi_m, value: 0.5, overrides: true"], amends=S304)])
    made = diagram(tall() | {"codes": [S304, "trial"]}, library=library)
    assert made.curve[-1].axial == pytest.approx(0.85 * 0.5 * FM * T, rel=1e-4)


SOUND = {"resistance": "M_r", "axial": "P_f", "demand": "M_f", "sweep": {"from": "-T_r", "to": "P_squash"}}


@pytest.mark.parametrize(
    ("changes", "path", "words"),
    [
        ({"resistance": "M_rr"}, "resistance", "did you mean M_r?"),
        ({"resistance": "V_r"}, "resistance", "is a force, where a value in kN*m is needed"),
        ({"axial": "T_r"}, "axial", "does not vary by in_plane"),
        ({"demand": "nothing"}, "demand", "nothing"),
        ({"when": "seismic"}, "when", "varies by in_plane"),
        ({"cases": "service"}, "cases", "varies by out_of_plane"),
        ({"sweep": {"from": "0 kN"}}, "sweep.to", "is required"),
        ({"caps": [{"limit": "P_r_max", "when": "t"}]}, "caps[0].when", "true or false"),
    ],
)
def test_a_faulty_diagram_is_refused_as_its_pack_loads(tmp_path, changes, path, words):
    pack = write_pack(tmp_path, [], amends=S304, diagrams={"in_plane": SOUND | changes})
    with pytest.raises(bondbeam.InputError) as error:
        bondbeam.Library([pack])
    (problem,) = error.value.problems
    assert (problem.file, problem.path, bool(problem.line)) == (str(pack), f"diagrams.in_plane.{path}", True)
    assert words in problem.message


def sweep(curve, *arguments):
    def at_once(places):
        yield places
        return curve(places)

    work = sweeping(at_once, *arguments)
    while True:
        try:
            next(work)
        except StopIteration as finished:
            return finished.value


def test_the_sweep_finds_a_jump_and_both_ends():
    samples = sweep(lambda places: [x + (x > 0.4321) if 0.11 < x < 0.93 else None for x in places], 0, 1, [0.5, 7])
    assert (samples[0].at, samples[-1].at) == pytest.approx((0.11, 0.93), abs=1e-5)
    assert [each.at for each in samples if each.jump] == pytest.approx([0.4321], abs=1e-5)
    assert len(sweep(lambda places: [math.sin(1e7 * x) + 1 for x in places], 0, 1)) <= 2000
