"""What follows from a change: dependent facts, other walls, questions and attestations. Small packs make each case."""

import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bondbeam
from bondbeam.reports.suggestion_text import render_suggestions
from bondbeam.suggesting import SuggestOptions, applied, read_options, suggest
from bondbeam.suggesting.design_space import DesignSpace
from bondbeam.suggesting.edits import edits_between
from bondbeam.suggesting.influence import Influence
from bondbeam.suggesting.redesign import revised
from bondbeam_rules.facts.segments import segments_of
from bondbeam_rules.language.vocabulary import facts
from support import conventional, sample, statuses, write_pack

THICK = "check: thick, for: wall, require: wall.thickness >= 240 mm"
STEEL = "check: steel, for: wall, require: wall.vertical.bar.area >= 300 mm2"
LOADS = {"self_weight": "4.2 kPa"}
ONE_WAY = ["horizontal", "vertical_spacing", "strength"]


@pytest.fixture
def trial(tmp_path):
    def run(rules, data, lock=ONE_WAY, **options):
        library = bondbeam.Library([write_pack(tmp_path, rules)])
        project = bondbeam.parse(data | {"codes": ["trial"]}, library=library)
        found = suggest(project, options=read_options({"lock": lock} | options), library=library)
        return found, applied(project, found.revision.edits)

    return run


def pair(**second):
    data = conventional(in_plane=None)
    data["walls"].append(data["walls"][0] | {"id": "W2"} | second)
    return data


def test_a_thicker_wall_is_heavier_and_loses_its_face_shell(trial):
    bars = {"bar": "15M", "spacing": "800 mm", "end_distance": "100 mm", "depth": "95 mm"}
    _, project = trial([THICK], conventional(loads=LOADS, face_shell="32 mm", vertical=bars, stiffness="190 kN/mm"))
    (wall,) = project.walls
    assert (wall.thickness, wall.face_shell, wall.vertical.depth) == (240, None, 120)
    assert wall.loads.self_weight * 1e3 == pytest.approx(4.2 + 5.22 - 4.12, abs=0.02)  # tabulated weights, in kPa
    assert wall.stiffness == pytest.approx(240e3)
    # The wall is 5 m long. The lower level carries 3 m of it, and the upper 1.5 m.
    gains = [each.weight / 1e3 - 3000 for each in project.building.storeys]
    assert gains == pytest.approx([1.1 * 5 * 3, 1.1 * 5 * 1.5], rel=0.02)


def test_grout_adds_its_weight(trial):
    plain = conventional(loads={"self_weight": "2.19 kPa"}, grouting="none", vertical="none", horizontal="none")
    found, project = trial(['check: solid, for: wall, require: wall.grouting == "full"'], plain)
    assert project.walls[0].loads.self_weight * 1e3 == pytest.approx(4.12, rel=0.02)
    assert "fm was given for hollow masonry" in project.walls[0].revised
    assert found.walls[0].suggestions[0].quantities.steel == 0


def test_new_bars_come_with_grout_and_a_modular_spacing(trial):
    rule = "check: bars, for: wall, require: given(wall.vertical.bar)"
    for thickness, spacing, bar in (("190 mm", 1200, "10M"), ("7.625 in", 48 * 25.4, "#4")):
        plain = conventional(thickness=thickness, grouting="none", vertical="none", horizontal="none")
        (wall,) = trial([rule], plain, lock=["horizontal"])[1].walls
        assert (wall.grouting, wall.vertical.bar, wall.vertical.spacing) == ("partial", bar, pytest.approx(spacing))


def test_a_bar_must_fit_its_cell(trial):
    data = conventional(thickness="90 mm", face_shell="26 mm")
    assert trial([STEEL], data, lock=[*ONE_WAY, "thickness"])[0].walls[0].outcome == "impossible"
    assert trial([STEEL], data)[1].walls[0].thickness == 140


def test_a_failure_is_not_dodged_by_the_old_weight(trial):
    """At 240 mm the given 20 kN/m would be 25 kN/m."""
    data = conventional(out_of_plane=[{"name": "wind", "P_self": "20 kN/m"}])
    found, _ = trial([THICK, "check: light, for: wall, require: out_of_plane.P_self <= 24 kN/m"], data)
    assert found.walls[0].outcome == "impossible"
    (blocker,) = found.walls[0].nearest.blockers
    assert (blocker.check, blocker.utilization) == ("light", pytest.approx(20 * 240 / 190 / 24))


def test_laps_grow_only_as_far_as_the_new_bar_needs(trial):
    rule = "check: lap, for: wall, require: wall.detailing.vertical_laps.length >= 50 * wall.vertical.bar.diameter"
    data = conventional(detailing={"embedment": "500 mm", "vertical_laps": {"length": "850 mm"}})
    found, project = trial([STEEL, rule], data)
    assert (project.walls[0].detailing.vertical_laps.length, project.walls[0].detailing.embedment) == (1000, 500)
    assert len({each.quantities for each in found.walls[0].suggestions}) == 3
    assert trial([STEEL, rule], data, lock=[*ONE_WAY, "detailing"])[0].walls[0].outcome == "impossible"


@pytest.mark.parametrize("gap", ["missing_data: No., needs: wall.friction", "unsupported: No.", "needs_review: Why?"])
def test_no_result_becomes_undecided(trial, gap):
    cases = f'[{{when: wall.vertical.bar == "20M", {gap}}}, {{when: wall.vertical.bar != "20M", require: "true"}}]'
    data = conventional() | {"attestations": [{"check": "odd", "who": "A", "when": "2026-01-01", "note": "Yes."}]}
    _, project = trial([STEEL, f"check: odd, for: wall, cases: {cases}"], data)
    assert project.walls[0].vertical.bar == "25M"


def test_a_question_put_to_every_such_wall_is_allowed_and_named(trial):
    rule = "check: asks, for: wall, when: wall.vertical.bar.area >= 300 mm2, needs_review: Is it placed well?"
    found, _ = trial([STEEL, rule], conventional(), lock=["strength"])
    assert "It raises questions for a person: asks." in found.walls[0].suggestions[0].notes


def test_an_attestation_of_the_old_design_leaves_the_wall_in_doubt():
    data = conventional(vertical={"bar": "15M", "spacing": "1200 mm", "end_distance": "100 mm"})
    data["attestations"] = [{"check": "steel-placement", "who": "A", "when": "2026-01-01", "note": "Sheet S4."}]
    project = bondbeam.parse(data)
    found = suggest(project, options=read_options({"lock": ["horizontal", "strength"], "count": 1}))
    project = applied(project, found.revision.edits)
    assert "steel-placement" in project.walls[0].revised
    assert statuses(bondbeam.check(project))["csa-s304-14", "W1", "import-doubt"] == "needs_review"


@pytest.mark.parametrize(("thickness", "searched"), [("190 mm", ["W1"]), ("240 mm", [])])
def test_no_design_clears_an_answer_of_no(trial, thickness, searched):
    answer = {"check": "thick", "who": "A", "when": "2026-01-01", "answer": "no", "note": "It is chased."}
    found, _ = trial([THICK], conventional(thickness=thickness) | {"attestations": [answer]})
    assert [each.wall for each in found.walls] == searched
    assert (found.revision.verdict, found.revision.attested) == ("non_compliant", 1)
    assert "W1  thick (trial 1): FAIL, answered no" in render_suggestions(found)


def test_another_wall_is_not_made_to_fail(trial):
    rules = [
        "define: t_here, value: wall.thickness, unit: mm",
        "define: t, value: bottom.t_here, unit: mm",
        'check: stout, for: wall, when: wall.id == "W1", require: t >= 240 mm or wall.vertical.bar.area >= 500 mm2',
        'check: even, for: wall, when: wall.id == "W2", require: max(walls.t) <= t',
    ]
    found, _ = trial(rules, pair(), count=20)
    assert [each.quantities.block for each in found.walls[0].suggestions] == [190]
    found, _ = trial(rules, pair(), lock=[*ONE_WAY, "vertical"])
    assert [(each.subject, each.check) for each in found.walls[0].nearest.blockers] == [("W2", "even")]


def test_suggestions_that_clash_are_searched_again_together(trial):
    rules = [
        "define: A_here, value: wall.vertical.bar.area, unit: mm^2",
        "define: A, value: bottom.A_here, unit: mm^2",
        "check: steel, for: wall, require: A >= 300 mm2 or wall.thickness >= 240 mm",
        "check: total, for: building, require: sum(walls.A) <= 500 mm2",
    ]
    found, project = trial(rules, pair())
    assert [each.suggestions[0].edits[0].after for each in found.walls] == ["20M", "20M"]
    assert [(each.vertical.bar, each.thickness) for each in project.walls] == [("20M", 190), ("10M", 240)]
    assert (found.revision.verdict, len(found.revision.notes)) == ("compliant", 1)


def test_only_the_segment_that_fails_is_changed(trial):
    upper = {"storey": "S2", "vertical": {"bar": "10M", "spacing": "800 mm", "end_distance": "100 mm"}}
    data = conventional(changes=[upper], vertical=upper["vertical"] | {"bar": "25M"})
    found, _ = trial([STEEL], data)
    assert [(each.path, each.after) for each in found.revision.edits] == [("walls[0].changes[0].vertical.bar", "20M")]


def test_walls_can_be_chosen(trial):
    found, _ = trial([STEEL], pair(), walls=["W2"])
    assert ([each.wall for each in found.walls], [each.subject for each in found.revision.failures]) == (["W2"], ["W1"])
    with pytest.raises(bondbeam.InputError, match="'W22' is not a wall; did you mean W2"):
        trial([STEEL], pair(), walls=["W22"])


def test_a_stiffer_wall_is_checked_for_the_force_that_it_draws():
    data = sample("box", "nbc-2015", thickness="140 mm", unsupported_height="2800 mm", loads=None)
    data["building"] |= {"sfrs": "conventional", "storeys": [{"name": "S1", "height": "3 m", "weight": "1500 kN"}]}
    loads = {"self_weight": "3 kPa", "levels": [{"at": ["S1"], "dead": "20 kN/m", "live": "0 kN/m", "snow": "0 kN/m"}]}
    data["walls"] = [each | {"height": "3 m", "loads": loads} for each in data["walls"]]
    project = bondbeam.parse(data | {"exclude": ["wind", "out_of_plane"]})
    found = suggest(project, options=read_options({"walls": ["W1"], "lock": ["vertical", "horizontal"], "count": 1}))
    before, after = (bondbeam.check(each) for each in (project, applied(project, found.revision.edits)))

    def shear(report):
        cases = (each for each in report.load_cases if (each.subject, each.kind) == ("W1", "in_plane"))
        return max(action.value for case in cases for action in case.actions if action.name == "V")

    assert shear(after) > 1.02 * shear(before)
    (cleared, *_) = found.walls[0].suggestions[0].cleared
    (fresh,) = (each for each in after.results if (each.subject, each.check) == ("W1", cleared.check))
    assert (fresh.status, fresh.utilization) == ("pass", pytest.approx(cleared.utilization))


def _varied():
    bars = {"bar": "15M", "positions": ["100 mm", "2500 mm", "4900 mm"], "depth": "70 mm"}
    detailing = {"embedment": "500 mm", "vertical_laps": {"length": "700 mm"}, "horizontal_laps": {"length": "700 mm"}}
    common = {"loads": LOADS, "stiffness": "100 kN/mm", "face_shell": "32 mm", "grouting": "partial"}
    upper = {"storey": "S2", "thickness": "140 mm", "self_weight": "3 kPa", "horizontal": "none"}
    stepped = conventional(vertical=bars, detailing=detailing, changes=[upper], **common)
    plain = conventional(vertical="none", masonry={"fm_grouted": "8 MPa", "fm_hollow": "11 MPa"}, **common)
    typed = conventional()
    typed["wall_types"] = [conventional(thickness="240 mm", **common)["walls"][0]]
    typed["walls"] = [{"id": "A", "type": "W1", "thickness": "190 mm"}]
    return [bondbeam.parse(each) for each in (stepped, plain, typed)]


@settings(max_examples=60)
@given(st.sampled_from(_varied()), st.randoms(use_true_random=False))
def test_the_pruning_knows_every_fact_that_a_design_changes(project, random):
    """Designs that it takes to be alike for a fact must have the same value of it."""
    space = DesignSpace(project, 0, SuggestOptions())
    influence = Influence(space, weighed_storeys=True)
    one = tuple(random.randrange(len(each.options)) for each in space.variables)
    other = tuple(
        random.randrange(len(each.options)) if random.random() < 0.2 else option
        for each, option in zip(space.variables, one, strict=True)
    )
    designs = [space.design(each) for each in (one, other)]
    projects = [revised(space, each, project) for each in designs]
    assert applied(project, edits_between(project, projects[0])) == projects[0]
    top = tuple(map(max, one, other))
    assert space.rank(one, designs[0]) <= space.rank(top, space.design(top))
    roots = [
        {"wall": [s.wall for s in segments_of(each.walls[0])], "storey": each.building.storeys} for each in projects
    ]
    for fact in (each for each in facts().values() if each.root in roots[0] and each.name != "wall.changes"):
        read = [[fact.read(each, "x") for each in root[fact.root]] for root in roots]
        if fact.type.shape == "group":
            read = [[each is None for each in values] for values in read]
        if read[0] != read[1]:
            traits = influence.traits([fact.root + fact.field("x")])
            assert any(
                a != b for a, b in zip(*([influence.values(d)[t] for t in traits] for d in designs), strict=True)
            )
            assert any(
                itertools.starmap(int.__ne__, ((one[n], other[n]) for n in influence.variables(traits, designs[0])))
            )


@pytest.mark.parametrize(("limit", "saved"), [("wall.grout.pour_height", False), ("9 m", True)])
def test_other_steel_is_not_saved_while_a_check_of_it_is_undecided(trial, limit, saved):
    rule = f"check: beams, for: wall, require: wall.horizontal.bond_beams.spacing <= {limit}"
    found, _ = trial([STEEL, rule], conventional(), lock=["strength"])
    assert any("horizontal" in each.path for each in found.walls[0].suggestions[0].edits) is saved
