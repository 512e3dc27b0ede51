"""What is read from a few rules, for many walls together, is what a whole report of each wall says."""

import pytest

import bondbeam
from bondbeam.api import built_in
from bondbeam.nonlinear.code_comparison import COMPARED_STEPS
from bondbeam.nonlinear.standards import FLEXURE, S304, TMS, Standards
from bondbeam_rules.engine.report import STATUSES

LOADS = {"P_top": "30 kN/m", "P_top_dead": "20 kN/m", "e_top": "20 mm", "P_self": "10 kN/m"}
CASES = [LOADS | {"name": f"{each} kPa", "pressure": f"{each} kPa"} for each in (0.2, 2, 40)]
WALL = {
    "id": "W",
    "role": "loadbearing",
    "thickness": "190 mm",
    "unsupported_height": "7 m",
    "grouting": "full",
    "bond": "running",
    "masonry": {"fm": "15 MPa", "mortar": "S", "mortar_binder": "portland_lime"},
    "fy": "400 MPa",
    "vertical": {"bar": "15M", "spacing": "400 mm"},
    "second_order": "magnifier",
    "out_of_plane": CASES,
}
WALLS = [
    WALL,
    WALL | {"unsupported_height": "1 m", "out_of_plane": CASES[1:]},
    WALL | {"masonry": {"fm": "15 MPa"}, "out_of_plane": [CASES[0] | {"P_top_dead": None}, CASES[1]]},
]


def briefly(step):
    return step and (step.value, step.unit, step.reason)


@pytest.mark.parametrize("standard", [S304, TMS])
def test_values_and_statuses_are_those_of_whole_reports(standard):
    projects = [bondbeam.parse({"format": "bondbeam/1", "codes": [standard], "walls": [each]}) for each in WALLS]
    walls = [(each.walls[0], each.walls[0].out_of_plane) for each in projects]
    standards, names, kinds = Standards((), built_in(), "si"), COMPARED_STEPS[standard], set()
    together = standards.values(standard, walls, names), standards.flexure_statuses(standard, walls)
    for project, (wall, cases), values, statuses in zip(projects, walls, *together, strict=True):
        report, few = bondbeam.check(project, units="si", trace_all=True), standards.steps(standard, wall, cases, names)
        steps = {(each.name, each.case): each for each in report.steps}
        flexure = [case for each in report.results if each.check in FLEXURE for case in each.cases]
        for case in cases:
            own = (each.status for each in flexure if each.case == case.name)
            assert statuses[case.name] == min(own, key=STATUSES.index)
            for name in names:
                whole = steps.get((name, case.name)) or steps.get((name, None))
                assert few.step(name, case.name) == whole
                assert briefly(values.step(name, case.name)) == briefly(whole)
                kinds.add("unused" if whole is None else "unknown" if whole.value is None else "known")
    assert kinds == {"known", "unknown"} | ({"unused"} if standard == S304 else set())  # S304 spares a stocky wall
