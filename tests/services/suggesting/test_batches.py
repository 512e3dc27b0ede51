"""Batches change when a design is evaluated, and never what is found."""

import random

import pytest

import bondbeam
from bondbeam.api import built_in
from bondbeam.suggesting import SuggestOptions, evaluations, influence, read_options, suggest
from bondbeam.suggesting.design_space import DesignSpace
from bondbeam.suggesting.redesign import revised
from bondbeam_rules.engine.batches import CheckedProject, outcomes_of_one_wall
from support import EXAMPLE, ROOT, conventional, load_case, write_pack

SHEAR = conventional(in_plane=[load_case(V="480 kN")])


def briefly(results):
    return [(each.code, each.check, each.subject, each.status, each.utilization) for each in results]


@pytest.mark.parametrize(("name", "index"), [("vancouver-residence", 8), ("steel-deck-warehouse", 1), ("fire-hall", 2)])
def test_one_wall_of_each_variant_fares_as_in_a_full_check(name, index):
    project = bondbeam.load(ROOT / f"examples/{name}.yaml").model_copy(update={"attestations": ()})
    space, draw = DesignSpace(project, index, SuggestOptions()), random.Random(1)
    points = [tuple(draw.randrange(len(each.options)) for each in space.variables) for _ in range(2)]
    variants = [project, *(revised(space, space.design(each), project) for each in points), project]
    rulebook, wall = built_in().rulebook(project.codes), project.walls[index].id
    checks = [each for each in rulebook.checks if each.subject == "wall"]
    found = outcomes_of_one_wall(checks, variants, index, rulebook, lambda _: [0, 1, 2, 0])
    whole = [briefly(each for each in bondbeam.check(one).results if each.subject == wall) for one in variants]
    assert whole[0] != whole[1] != whole[2]
    assert list(map(briefly, found)) == whole


def test_a_result_written_on_demand_is_the_reports_without_its_steps():
    project = bondbeam.load(EXAMPLE)
    checked, report = CheckedProject(project, built_in().rulebook(project.codes), "si"), bondbeam.check(project)
    assert checked.has_made_cases
    assert len(checked.answered) == sum(each.rests_on_answer for each in report.results)
    pairs = list(zip(checked.outcomes, report.results, strict=True))
    for outcome, result in pairs[::7]:
        assert checked.result(outcome) == result.model_copy(update={"steps": ()})


@pytest.mark.parametrize(
    ("project", "options"),
    [
        (bondbeam.parse(SHEAR), {"effort": 15}),
        (bondbeam.load(EXAMPLE), {"lock": ["vertical_spacing", "joint_reinforcement"], "count": 2}),
    ],
    ids=["by descent", "in a building"],
)
def test_the_answer_is_that_of_one_design_at_a_time_in_far_fewer_calls(monkeypatch, project, options):
    calls = []

    def counted(*arguments):
        calls.append(len(arguments[1]))
        return outcomes_of_one_wall(*arguments)

    monkeypatch.setattr(evaluations, "outcomes_of_one_wall", counted)
    together, batches = suggest(project, options=read_options(options)), len(calls)
    monkeypatch.setattr(evaluations, "_FIRST_BATCH", dict.fromkeys(evaluations._FIRST_BATCH, 1))
    monkeypatch.setattr(evaluations, "_LARGEST_BATCH", 1)
    assert suggest(project, options=read_options(options)) == together
    assert set(calls[batches:]) == {1}
    assert 3 * batches <= len(calls[batches:])


@pytest.mark.parametrize("spoilt", ["wall", "building"])
def test_a_search_that_a_full_check_contradicts_is_an_error(monkeypatch, tmp_path, spoilt):
    """The search is made blind to the strength's reach, and takes the second check's pass to hold for every design."""
    rules = [
        "define: f_here, value: wall.masonry.fm, unit: MPa",
        "define: f, value: bottom.f_here, unit: MPa",
        "check: weighty, for: wall, require: wall.stiffness > 100 kN/mm",
        f"check: weak, for: {spoilt}, require: {'f' if spoilt == 'wall' else 'max(walls.f)'} <= 10 MPa",
    ]
    library = bondbeam.Library([write_pack(tmp_path, rules)])
    data = conventional(stiffness="100 kN/mm", masonry={"fm": "10 MPa"}) | {"codes": ["trial"]}
    project, options = bondbeam.parse(data, library=library), read_options({"lock": ["thickness"]})
    assert suggest(project, options=options, library=library).walls[0].outcome == "impossible"
    monkeypatch.delitem(influence._REACHED, "wall.masonry.fm")
    with pytest.raises(RuntimeError, match="the search and a full check disagree"):
        suggest(project, options=options, library=library)
