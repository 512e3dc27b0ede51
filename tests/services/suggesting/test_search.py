"""The search against trying everything, and every suggestion against a fresh check."""

import copy
import itertools
import math

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import bondbeam
from bondbeam.suggesting import applied, read_options, suggest
from support import CASES, checked, conventional, load_case, result, statuses

AREAS = {"10M": 100, "15M": 200, "20M": 300, "25M": 500, "#4": 129.032, "#5": 199.9996, "#6": 283.8704}
UNDECIDED = "missing_data", "unsupported"


def case_file(name):
    return yaml.safe_load((CASES / f"{name}.yaml").read_text())


def found_for(data, **options):
    (wall,) = suggest(bondbeam.parse(data), options=read_options(options)).walls
    return wall


def sound(before, report, wall):
    """Nothing of the wall fails, nothing else newly does, and nothing is newly undecided."""
    return all(
        not (status == "fail" and key[1] == wall) and (status not in ("fail", *UNDECIDED) or before[key] == status)
        for key, status in statuses(report).items()
    )


def mm(text):
    number, unit = text.split()
    return float(number) * {"mm": 1, "in": 25.4, "MPa": 1, "psi": 0.00689476}[unit]


def cost(wall, steel=3, block=400, strength=4):
    """Of a square metre of a fully grouted wall, worked out apart from the product."""
    bars, length = wall["vertical"], mm(wall["length"])
    beams = wall["horizontal"] != "none" and wall["horizontal"]["bond_beams"]
    count = math.ceil((length - 2 * mm(bars["end_distance"])) / mm(bars["spacing"]) - 1e-9) + 1
    kilograms = 7.85 * (count * AREAS[bars["bar"]] / length + (beams and AREAS[beams["bar"]] / mm(beams["spacing"])))
    return steel * kilograms + mm(wall["thickness"]) / 1000 * (
        0.48 * 400 + block + strength * mm(wall["masonry"]["fm"])
    )


def every_wall(data, catalogue):
    names = "bars", "spacings", "beam_bars", "beam_spacings", "masonry_strengths"
    for bar, spacing, beam_bar, beam_spacing, fm in itertools.product(*(catalogue[name] for name in names)):
        trial = copy.deepcopy(data)
        wall = trial["walls"][0]
        wall["vertical"] |= {"bar": bar, "spacing": spacing}
        wall["horizontal"]["bond_beams"] |= {"bar": beam_bar, "spacing": beam_spacing}
        wall["masonry"]["fm"] = fm
        yield trial
        if (beam_bar, beam_spacing) == (catalogue["beam_bars"][0], catalogue["beam_spacings"][0]):
            yield trial | {"walls": [wall | {"horizontal": "none"}]}


METRIC = {
    "bars": ["15M", "20M", "25M"],
    "spacings": ["400 mm", "800 mm"],
    "beam_bars": ["15M", "20M"],
    "beam_spacings": ["400 mm", "800 mm", "1200 mm"],
    "masonry_strengths": ["10 MPa", "13.5 MPa"],
}
US = {
    "bars": ["#4", "#5", "#6"],
    "spacings": ["16 in", "32 in"],
    "beam_bars": ["#4", "#5"],
    "beam_spacings": ["16 in", "48 in"],
    "masonry_strengths": ["2000 psi", "3000 psi"],
}


def windy():
    data = case_file("shear-wall-tms")
    data["walls"][0]["in_plane"][0] |= {"V": "190 kip", "M": "1500 kip*ft"}
    return data


@pytest.mark.parametrize(
    ("data", "catalogue"),
    [(conventional(in_plane=[load_case(V="430 kN", M="2100 kN*m")]), METRIC), (windy(), US)],
    ids=["S304", "TMS"],
)
def test_the_suggestions_are_the_best_of_an_exhaustive_search(data, catalogue):
    before = statuses(checked(data))
    trials = list(every_wall(data, catalogue))
    passing = [each["walls"][0] for each in trials if sound(before, checked(each), "W1")]
    assert 3 <= len(passing) <= len(trials) / 2
    for weights in ({}, {"steel": 50, "strength": 0.5}):
        options = {"catalogue": catalogue | {"beam_counts": [1]}, "lock": ["joint_reinforcement", "thickness"]}
        found = found_for(data, weights=weights, **options)
        ranked = sorted(passing, key=lambda wall: cost(wall, **weights))
        assert found.outcome == "cheapest"
        assert [each.quantities.cost for each in found.suggestions] == pytest.approx(
            [cost(wall, **weights) for wall in ranked[:3]]
        )
        best = applied(bondbeam.parse(data), found.suggestions[0].edits).walls[0].model_copy(update={"revised": None})
        assert best == bondbeam.parse(data | {"walls": ranked[:1]}).walls[0]
        assert found.trials < len(trials)


SMALL = {
    "bars": ["15M", "25M"],
    "spacings": ["400 mm", "800 mm"],
    "beam_bars": ["20M"],
    "beam_counts": [1],
    "beam_spacings": ["400 mm"],
    "wires": ["4.76 mm"],
    "wire_spacings": ["400 mm"],
    "thicknesses": ["240 mm"],
    "unit_strengths": ["30 MPa"],
}


def test_every_suggestion_passes_a_fresh_check():
    offered = []

    @settings(max_examples=10)
    @given(
        shear=st.integers(250, 480),
        moment=st.integers(1800, 2700),
        fields=st.fixed_dictionaries(
            {},
            optional={
                "grouting": st.just("partial"),
                "sfrs": st.just("moderately_ductile"),
                "masonry": st.just({"unit_strength": "20 MPa", "mortar": "S"}),
                "face_shell": st.just("32 mm"),
                "detailing": st.just({"embedment": "500 mm", "vertical_laps": {"length": "700 mm", "share": 1}}),
            },
        ),
    )
    def holds(shear, moment, fields):
        cases = [load_case(V=f"{shear} kN", M=f"{moment} kN*m", top_displacement="2 mm"), load_case("W", seismic=False)]
        project = bondbeam.parse(conventional(in_plane=cases, grout={"strength": "15 MPa"}, **fields))
        before = statuses(bondbeam.check(project))
        found = suggest(project, options=read_options({"catalogue": SMALL, "count": 2, "effort": 12}))
        for suggestion in (each for wall in found.walls for each in wall.suggestions):
            report = bondbeam.check(applied(project, suggestion.edits))
            assert sound(before, report, "W1")
            most = max(each.utilization or 0 for each in report.results if each.subject == "W1")
            assert suggestion.governing.utilization == most
            offered.append(suggestion)

    holds()
    assert len(offered) >= 10


def test_more_steel_can_be_the_fault():
    """The shear that the wall must resist is that at which it yields in bending."""
    data = conventional(vertical={"bar": "25M", "spacing": "400 mm", "end_distance": "100 mm"})
    found = found_for(data, lock=["horizontal", "strength", "thickness"], count=1)
    assert "capacity-shear" in [each.check for each in found.failures]
    assert found.suggestions[0].quantities.steel < found.quantities.steel
    assert {each.path.split(".")[1] for each in found.suggestions[0].edits} == {"vertical"}


def test_thickness_comes_last_even_when_it_is_free():
    bars = {"bar": "20M", "spacing": "800 mm", "end_distance": "100 mm"}
    data = conventional(in_plane=[load_case(V="430 kN", M="2100 kN*m")], vertical=bars)
    catalogue = {"beam_bars": ["15M"], "beam_counts": [1], "beam_spacings": ["400 mm", "600 mm", "800 mm"]}
    options = {
        "lock": ["vertical", "strength", "joint_reinforcement"],
        "weights": {"block": 0, "grout": 0, "strength": 0},
    }
    found = found_for(data, catalogue=catalogue, count=5, **options).suggestions
    thicker = [each.quantities.block > 190 for each in found]
    assert thicker == sorted(thicker) and set(thicker) == {False, True}
    assert found[thicker.index(True)].quantities.cost < found[thicker.index(True) - 1].quantities.cost


def test_the_ductile_wall_cannot_be_mended_from_the_standard_catalogue():
    data = case_file("shear-wall-ductile")
    found = found_for(data)
    assert (found.outcome, found.suggestions) == ("impossible", ())
    assert any(each.startswith("ductility (csa-s304-14 16.8.8") for each in found.obstacles)
    report = bondbeam.check(applied(bondbeam.parse(data), found.nearest.edits))
    failing = [(each.check, each.utilization) for each in report.results if each.status == "fail"]
    assert [(each.check, each.utilization) for each in found.nearest.blockers] == failing
    for bar, spacing in itertools.product(["10M", "15M", "20M", "25M"], range(200, 1201, 200)):
        bars = {"bar": bar, "spacing": f"{spacing} mm", "end_distance": "100 mm"}
        thickest = data["walls"][0] | {"thickness": "290 mm", "vertical": bars}
        assert result(checked(data | {"walls": [thickest]}), "ductility").status == "fail"
    stronger = found_for(data, catalogue={"masonry_strengths": ["25 MPa"]}, lock=["horizontal"], count=1)
    assert stronger.outcome == "cheapest"


def test_the_wall_that_buckles_is_made_thicker():
    data = case_file("slender-wall-s304-buckles")
    project = bondbeam.parse(data)
    found = suggest(project, options=read_options({"count": 1}))
    revised = applied(project, found.revision.edits)
    assert (found.walls[0].outcome, revised.walls[0].thickness, found.revision.failures) == ("cheapest", 290, ())
    assert sound(statuses(checked(data)), bondbeam.check(revised), "W1")
    assert "run the analysis again" in revised.walls[0].revised
    assert found_for(data, lock=["thickness"], catalogue={"bars": ["25M"]}).outcome == "impossible"


def test_a_search_that_is_cut_short_claims_nothing():
    data = conventional(in_plane=[load_case(V="480 kN")])
    assert found_for(data, effort=1, lock=["horizontal"], catalogue={"thicknesses": ["140 mm"]}).outcome == "unfinished"
    found = found_for(data, effort=10)
    assert found.outcome == "passing"
    report = bondbeam.check(applied(bondbeam.parse(data), found.suggestions[0].edits))
    assert sound(statuses(checked(data)), report, "W1")
