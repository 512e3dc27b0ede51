"""Irregularities, diaphragms and doubtful readings of the building codes, on whole buildings."""

import copy

import pytest

import bondbeam
from bondbeam_rules.engine.check import results_of
from support import checked, result, step

VANCOUVER = {
    "site_class": "C",
    "Sa": {"0.2": 0.851, "0.5": 0.758, "1.0": 0.427, "2.0": 0.258, "5.0": 0.081, "10.0": 0.029},
    "PGA": 0.369,
}
US = {
    "codes": ["asce-7-16", "tms-402-16"],
    "site": {"site_class": "C", "SDS": 1.0, "SD1": 0.5, "S1": 0.5, "TL": "8 s"},
}
SPECIAL = {"risk_category": "II", "structural_system": "bearing_wall", "shear_wall_type": "special"}
BLOCK = {
    "role": "shear_wall",
    "length": "6 m",
    "thickness": "190 mm",
    "grouting": "full",
    "bond": "running",
    "masonry": {"fm": "10 MPa", "mortar": "S"},
    "fy": "400 MPa",
    "vertical": {"bar": "15M", "spacing": "800 mm", "end_distance": "100 mm"},
    "horizontal": {"bond_beams": {"bar": "15M", "count": 1, "spacing": "800 mm"}},
    "base": "roughened_concrete",
}
SIDES = {"S": ("x", 7, 0), "N": ("x", 7, 14), "W": ("y", 0, 7), "E": ("y", 14, 7)}
HEAVIER_STEEL = {"horizontal": {"bond_beams": {"bar": "20M", "count": 1, "spacing": "400 mm"}}}
THICKER = {"thickness": "240 mm", "self_weight": "5 kPa"}


def box(weights, height=3, places=SIDES, wall=None, storey=None, **building):
    """A 14 m square building with a 6 m wall in each side, under NBC 2015. Weights are in kN, from the bottom up."""
    names = [f"S{number + 1}" for number in range(len(weights))]
    level = {"at": names, "dead": "20 kN/m", "live": "8 kN/m", "snow": "4 kN/m", "eccentricity": "20 mm"}
    walls = BLOCK | {"height": f"{height * len(names)} m", "loads": {"self_weight": "4 kPa", "levels": [level]}}
    data = {
        "format": "bondbeam/1",
        "codes": ["nbc-2015", "csa-s304-14"],
        "site": VANCOUVER,
        "building": {
            "importance": "normal",
            "sfrs": "conventional",
            "diaphragm": "rigid",
            "irregularities": [],
            "plan": {"x": "14 m", "y": "14 m"},
            "storeys": [
                {"name": name, "height": f"{height} m", "weight": f"{weight} kN"} | (storey or {})
                for name, weight in zip(names, weights, strict=True)
            ],
        }
        | building,
        "walls": [
            walls | {"id": name, "direction": along, "centre": {"x": f"{x} m", "y": f"{y} m"}} | (wall or {})
            for name, (along, x, y) in places.items()
        ],
    }
    return copy.deepcopy(data)


def changed_above(*changes, **options):
    change = {"storey": "S2"} | {key: value for each in changes for key, value in each.items()}
    return box([850, 850], wall={"changes": [change]}, **options)


def in_the_us(data):
    return data | US | {"building": data["building"] | SPECIAL}


def answered(data, *checks):
    answer = {"who": "The engineer of record", "when": "2026-03-31", "note": "Yes."}
    return data | {"attestations": [answer | {"check": check} for check in checks]}


def results(data, *names):
    """The results of some checks that apply, by check and subject."""
    project = bondbeam.parse(data)
    rulebook = bondbeam.Library().rulebook(project.codes)
    checks = [each for each in rulebook.checks if each.name in names]
    assert {each.name for each in checks} == set(names)
    found = results_of(checks, project, rulebook)
    return {(each.check, each.subject): each for each in found if each.status != "not_applicable"}


def statuses(data, *names):
    return {(check, each.status) for (check, _), each in results(data, *names).items()}


IRREGULAR = ("discontinuity", "strength-irregularity", "weak-storey", "storey-strength")


@pytest.mark.parametrize("edition", ["nbc-2015", "nbc-2020"])
@pytest.mark.parametrize("declared", [{}, {"strength": {"x": "2000 kN", "y": "2000 kN"}}], ids=["walls", "declared"])
def test_walls_that_are_thicker_and_stronger_above_give_types_4_and_6(edition, declared):
    data = changed_above(THICKER, HEAVIER_STEEL, storey=declared) | {"codes": [edition, "csa-s304-14"]}
    assert statuses(data, *IRREGULAR) == {(check, "fail") for check in IRREGULAR[:3]}


def test_more_steel_above_gives_a_weak_storey_but_no_discontinuity():
    assert statuses(changed_above(HEAVIER_STEEL), *IRREGULAR) == {(check, "fail") for check in IRREGULAR[1:3]}


def test_a_storey_that_only_its_dead_load_saves_is_asked_about():
    # Each wall: 276.7 kN of masonry, 244.8 kN of steel below and 279.8 kN above, and 51.8 kN for its dead load.
    steel = {"horizontal": {"bond_beams": {"bar": "15M", "count": 1, "spacing": "700 mm"}}}
    (asked,) = results(changed_above(steel), *IRREGULAR).values()
    assert (asked.check, asked.subject, asked.status) == ("storey-strength", "S1", "needs_review")
    assert all(force in asked.reason for force in ("1,043 kN", "1,147 kN", "1,113 kN"))


@pytest.mark.parametrize(
    "change",
    [
        {"thickness": "140 mm", "self_weight": "3 kPa"},
        {"grouting": "partial", "face_shell": "32 mm", "self_weight": "3 kPa"},
        {"vertical": {"bar": "15M", "spacing": "1200 mm", "end_distance": "100 mm"}},
        {"horizontal": {"bond_beams": {"bar": "15M", "count": 1, "spacing": "1200 mm"}}},
    ],
    ids=lambda change: next(iter(change)),
)
def test_walls_that_step_down_are_regular(change):
    assert not results(changed_above(change), *IRREGULAR)
    us = in_the_us(changed_above(change))
    assert statuses(us, "weak-storey", "storey-strength", "irregularities") == {("irregularities", "pass")}


def test_a_weak_storey_of_walls_fails_under_asce_7_whatever_is_attested():
    # In kN, at a shear span of 5 m / 6 m: 0.8 (760.8 + 402 / 4) below, and the limit of 0.8 x 4.444 x 378.1 above.
    data = in_the_us(changed_above(THICKER, HEAVIER_STEEL))
    for wall in data["walls"]:
        wall["horizontal"] = "none"
    found = results(answered(data, "irregularities", "weak-storey"), "weak-storey")["weak-storey", "S1"]
    assert (found.status, found.utilization) == ("fail", pytest.approx(0.65 * 1344.4 / 689.1, rel=0.002))


def test_the_least_diaphragm_force_of_2020_rests_on_the_static_base_shear():
    shears = {"base_shear": "4000 kN", "elastic_base_shear": "10000 kN"}
    data = box(
        [3000] * 10,
        places={},
        storey={"diaphragm_resistance": {"x": "400 kN", "y": "400 kN"}},
        sfrs="moderately_ductile",
        analysis="dynamic",
        period={"x": "0.9 s", "y": "0.9 s"},
        results={"B": 1.2, "x": shears, "y": shears},
    )
    found = results(data | {"codes": ["nbc-2020"]}, "diaphragm")["diaphragm", "S1"]
    # S(0.9) = 0.4932, so V / N = 0.4932 x 30,000 kN / 3 / 10.
    assert (found.status, found.utilization) == ("fail", pytest.approx(493.2 / 400, rel=0.001))


def test_no_answer_passes_a_diaphragm_that_is_weaker_than_its_walls():
    # The design force is 0.758 x 300 kN / 2.25 = 101 kN, and the walls resist several times that.
    data = box([300], storey={"diaphragm_resistance": {"x": "170 kN", "y": "170 kN"}})
    assert statuses(answered(data, "diaphragm"), "diaphragm") == {("diaphragm", "fail")}
    data["building"]["storeys"][0]["diaphragm_resistance"] = {"x": "180 kN", "y": "180 kN"}
    asked = results(data, "diaphragm")["diaphragm", "S1"]
    assert asked.status == "needs_review"
    assert all(force in asked.reason for force in ("180 kN", "174.9 kN", "227.4 kN"))


def test_the_deck_ratio_is_of_a_drift_without_the_allowance_for_torsion():
    # Each wall takes 240 kN and has a stiffness of 162.8 kN/mm, so it drifts 1.474 mm.
    deflection = {"diaphragm_deflection": {"x": "0.7956 mm", "y": "0.7956 mm"}}
    data = box([1900], 4, storey=deflection, sfrs="moderately_ductile", diaphragm="flexible", roof="steel_deck")
    report = checked(data, trace_all=True)
    assert step(report, "deck_ratio", "S1", "x").value == pytest.approx(0.54, rel=0.005)
    assert result(report, "flexible-roof").status == "needs_review"


def test_a_flexible_roof_is_no_part_of_the_drift_under_asce_7():
    deflection = {"diaphragm_deflection": {"x": "3 mm", "y": "8 mm"}}
    data = in_the_us(box([900], 4, storey=deflection, diaphragm="flexible"))
    found = results(data, "drift", "diaphragm-deflection")
    # 3.5 x 8 mm alone is the whole of 0.007 x 4 m.
    assert found["drift", "S1"].status == "pass"
    assert found["diaphragm-deflection", "S1"].status == "needs_review"


def overhanging(weight, west=12, east=28):
    places = {"S": ("x", 20, 0), "N": ("x", 20, 14), "W": ("y", west, 7), "E": ("y", east, 7)}
    plan = {"plan": {"x": "40 m", "y": "14 m"}, "plan_origin": {"x": "0 m", "y": "0 m"}}
    return box([weight], 4, places, diaphragm="flexible", **plan)


def test_an_overhang_shows_both_readings_where_they_differ():
    found = results(overhanging(1500), "overhang-torsion")
    assert {key[1]: each.status for key, each in found.items()} == {"W": "needs_review", "E": "needs_review"}
    # Of 505.3 kN: a half and 10%, then a half and 2 m or 4 m over the 16 m between the walls.
    assert all(force in found["overhang-torsion", "W"].reason for force in ("277.9 kN", "315.8 kN", "379 kN"))


def test_an_overhang_asks_nothing_where_the_readings_agree_or_there_is_none():
    assert statuses(overhanging(800), "overhang-torsion") == {("overhang-torsion", "pass")}
    assert not results(overhanging(1500, 0, 40), "overhang-torsion")


def test_a_wall_that_an_overhang_balances_takes_the_whole_of_the_torsion():
    report = checked(overhanging(600, 0, 20), trace_all=True)
    assert step(report, "V_E", "W").value == pytest.approx(0, abs=1e-6)
    assert step(report, "V_moved_10", "W", "S1, D + E").value == pytest.approx(0.758 * 600 / 2.25 * 4 / 20)


def with_penthouse(length):
    data = box([1500, 1500], sfrs="moderately_ductile")
    plan = {"plan": {"x": "4 m", "y": "4 m"}, "plan_origin": {"x": "5 m", "y": "5 m"}}
    data["building"]["storeys"].append({"name": "S3", "height": "3 m", "weight": "145 kN"} | plan)
    core = {"P0": ("x", 7, 5), "P1": ("x", 7, 9), "P2": ("y", 5, 7), "P3": ("y", 9, 7)}
    data["walls"] += box([1, 1, 1], places=core, wall={"length": length})["walls"]
    return data


def test_a_penthouse_shows_both_readings_where_they_differ():
    # 0.3 x 0.851 x 3 x 145 kN as a component, against 0.758 x 3145 kN / 3 x 1305 / 14,805 as a storey.
    found = results(with_penthouse("1.6 m"), "penthouse-wall")
    assert {key[1]: each.status for key, each in found.items()} == {f"P{n}": "needs_review" for n in range(4)}
    assert all(force in found["penthouse-wall", "P0"].reason for force in ("111.1 kN", "70.04 kN"))


def test_a_penthouse_asks_nothing_where_its_walls_pass_on_both():
    assert statuses(with_penthouse("2.4 m"), "penthouse-wall", "penthouse-force") == {("penthouse-wall", "pass")}


@pytest.mark.parametrize("factor", [0.1, 10])
@pytest.mark.parametrize("period", VANCOUVER["Sa"])
def test_a_decimal_slip_in_one_spectral_value_is_asked_about(period, factor):
    data = box([850], places={})
    data["site"]["Sa"][period] = slipped = round(VANCOUVER["Sa"][period] * factor, 4)
    (asked,) = results(data, "spectrum-shape").values()
    assert asked.status == "needs_review"
    assert str(slipped) in asked.reason


@pytest.mark.parametrize("field", ["SDS", "SD1", "S1"])
def test_a_decimal_slip_in_the_us_ground_motion_is_asked_about(field):
    data = copy.deepcopy(in_the_us(box([850], places={})))
    data["site"][field] /= 10
    assert ("spectrum-shape", "needs_review") in statuses(data, "spectrum-shape")
