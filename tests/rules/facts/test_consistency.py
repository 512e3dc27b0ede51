"""Facts that cannot all be so are refused, by field."""

import pytest

import bondbeam
from bondbeam_rules.facts import validation
from support import conventional

LEVEL = {"at": ["S1"], "dead": "5 kN/m"}
FLANGE = {"left": "1 m", "right": "0 m"}
PLAN = {"x": "24 m", "y": "18 m"}


def problems(data):
    with pytest.raises(bondbeam.InputError) as error:
        bondbeam.parse(data)
    return [(each.path, each.message) for each in error.value.problems]


@pytest.mark.parametrize(
    ("wall", "path", "cause"),
    [
        ({"direction": "x", "angle": "10 deg"}, "angle", "not both"),
        ({"loads": {"levels": [LEVEL | {"at": ["S9"]}]}}, "loads.levels[0].at[0]", "is not a storey"),
        ({"loads": {"levels": [LEVEL, LEVEL]}}, "loads.levels[1].at[0]", "repeats"),
        ({"role": "parapet", "in_plane": None, "loads": {"levels": [LEVEL]}}, "role", "is loadbearing"),
        ({"horizontal": {"bond_beams": {"spacing": "7 m"}}}, "horizontal.bond_beams.spacing", "the wall's height"),
        ({"horizontal": {"bond_beams": {"spacing": "8 mm"}}}, "horizontal.bond_beams.spacing", "any course"),
        ({"type": "typical"}, "type", "is not a wall type"),
        ({"changes": [{"storey": "S1"}]}, "changes[0].storey", "above the wall's lowest storey"),
        ({"changes": [{"storey": "S2"}, {"storey": "S2"}]}, "changes[1].storey", "the change before"),
        ({"changes": [{"storey": "S2"}], "height": "3 m"}, "changes[0].storey", "does not reach"),
        ({"changes": [{"storey": "S2", "grouting": "none"}]}, "changes[0].grouting", "need grouted cells"),
        ({"in_plane": [{"name": "E", "storey": "S3"}]}, "in_plane[0].storey", "is not a storey"),
        ({"changes": [{"storey": "S2"}], "in_plane": [{"name": "E", "P_hinge": "1 kN"}]}, "in_plane[0]", "its storey"),
        ({"flanges": {"start": {"left": "0 m", "right": "0 m"}}}, "flanges.start", "no overhang"),
        ({"flanges": {"end": FLANGE | {"bars": {"positions": ["1 m"]}}}}, "flanges.end.bars.positions[0]", "beyond"),
        ({"flanges": {"none": True, "end": FLANGE}}, "flanges", "says none"),
        ({"boundary_elements": {"thickness": "140 mm"}}, "boundary_elements.thickness", "less than the wall's"),
        ({"boundary_elements": {"length": "2500 mm"}}, "boundary_elements.length", "under half"),
        ({"boundary_elements": {"hoops": {"supported_bars": 2}}}, "boundary_elements.hoops.supported_bars", "least 3"),
        ({"vertical": {"end_bars": {"positions": ["2500 mm"]}}}, "vertical.end_bars.positions[0]", "under half"),
        ({"boundary_elements": {"bar": "25M", "positions": ["1 mm"]}}, "boundary_elements.positions[0]", "outside"),
        ({"boundary_elements": {"bar": "25M", "count": 9, "thickness": "190 mm"}}, "boundary_elements.count", "fit"),
        ({"openings": {"width": "5 m"}}, "openings.width", "as large as the wall"),
        ({"veneer_ties": {"backing": "rigid"}}, "veneer_ties", "whose role is veneer"),
        ({"grout": {"pour_height": "1 m", "lift_height": "2 m"}}, "grout.lift_height", "more than the pour"),
    ],
)
def test_a_wall_that_contradicts_itself(wall, path, cause):
    ((found, message),) = problems(conventional(**wall))
    assert found == f"walls[0].{path}"
    assert cause in message


@pytest.mark.parametrize(
    ("building", "path", "cause"),
    [
        ({"results": {"B": 0.9}}, "building.results.B", "at least 1"),
        ({"plan": PLAN, "diaphragm_span": {"x": "19 m"}}, "building.diaphragm_span.x", "building.plan.y"),
        ({"plan": PLAN, "plan_origin": {"x": "5 m"}}, "walls[0].centre.x", "outside the plan"),
        ({"separation": {"none": True, "x": {"gap": "5 mm"}}}, "building.separation", "says none"),
    ],
)
def test_a_building_that_contradicts_itself(building, path, cause):
    data = conventional(centre={"x": "1 m", "y": "1 m"})
    data["building"] |= building
    ((found, message),) = problems(data)
    assert found == path
    assert cause in message


@pytest.mark.parametrize(
    ("wall", "words"),
    [
        ({"unsupported_height": "9 mm"}, "unsupported_height: is less than any course"),
        ({"cantilever": True, "fixed_base": False}, "fixed_base: a wall whose top is free"),
        ({"cantilever": True, "parapet_height": "1 m"}, "parapet_height: is for a wall that a roof holds"),
        ({"parapet_height": "60 m"}, "parapet_height: must be less than the wall's height"),
        ({"out_of_plane": [{"name": "W", "parapet_pressure": "1 kPa"}]}, "needs the wall's parapet_height"),
        ({"out_of_plane": [{"name": "W", "P_self": "-1 kN/m"}]}, "P_self: '-1 kN/m' must not be negative"),
        ({"vertical": {"bar": "15M", "layers": 2, "depth": "90 mm"}}, "no room for two layers"),
    ],
)
def test_a_span_that_cannot_be_is_refused(wall, words):
    with pytest.raises(bondbeam.InputError, match=words):
        bondbeam.parse(conventional(**wall))


@pytest.mark.parametrize("fault", [{"type": "blok"}, {"lenght": "5 m"}, {"in_plane": [{"name": "E", "storey": "Rof"}]}])
def test_every_misspelling_is_listed_but_only_the_first_get_the_slow_search_for_a_hint(fault):
    data = conventional() | {"wall_types": [{"id": "block"}], "building": {"storeys": [{"name": "Roof"}]}}
    found = problems(data | {"walls": [{"id": f"W{number}"} | fault for number in range(300)]})
    assert len(found) == 300 and sum("did you mean" in message for _, message in found) == 50


def test_faulty_periods_are_traced_to_their_keys_in_one_pass(monkeypatch):
    spelled, period_key = [], validation.period_key
    monkeypatch.setattr(validation, "period_key", lambda key: spelled.append(key) or period_key(key))
    keys = [f"{number}.00" for number in range(20, 320)]
    found = problems(conventional() | {"site": {"Sa": dict.fromkeys(keys, "1")}})
    assert [path for path, _ in found] == [f"site.Sa.{key}" for key in keys] and spelled == keys
