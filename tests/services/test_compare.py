"""Two codes side by side: which codes, what is paired, the command, and its picture."""

import json
from xml.etree import ElementTree

import pytest
import yaml

import bondbeam
from bondbeam.cli import main
from bondbeam.reports.comparison_text import render_comparison
from bondbeam.reports.diagram_svg import render_diagram, render_diagrams
from bondbeam.reports.text import render_text
from bondbeam_rules.engine.compare.standards import default_sides
from support import AMENDMENT, CASES, TWO_CODES, checked, conventional, load_case, result, write_pack

S304, TMS, NBC, ASCE = "csa-s304-14", "tms-402-16", "nbc-2015", "asce-7-16"
SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture(scope="module")
def comparison():
    return bondbeam.compare(bondbeam.load(TWO_CODES))


@pytest.fixture(scope="module")
def library():
    return bondbeam.Library([AMENDMENT])


@pytest.fixture
def run(capsys):
    return lambda *arguments: (main(["compare", *map(str, arguments)]), *capsys.readouterr())


@pytest.mark.parametrize(
    ("codes", "loads", "sides"),
    [
        ([S304], False, [(S304,), (TMS,)]),
        ([TMS], False, [(TMS,), (S304,)]),
        ([NBC], False, [(S304, NBC), (TMS,)]),
        ([S304], True, [(NBC, S304), (ASCE, TMS)]),
        (["nbc-2020", S304, "example-town"], True, [("nbc-2020", S304, "example-town"), (ASCE, TMS)]),
        ([ASCE, NBC, TMS, S304], False, [(ASCE, TMS), (NBC, S304)]),
    ],
)
def test_the_sides_follow_from_the_listed_codes(library, codes, loads, sides):
    wall = {"loads": {"self_weight": "4 kPa"}} if loads else {}
    project = bondbeam.parse(conventional(**wall) | {"codes": codes}, library=library)
    assert default_sides(project, library) == sides


def test_each_side_is_an_ordinary_check(comparison):
    data = yaml.safe_load(TWO_CODES.read_text())
    assert [side.report for side in comparison.sides] == [
        checked(data | {"codes": [code]}, units="si") for code in (S304, TMS)
    ]
    assert bondbeam.Comparison.model_validate_json(comparison.to_json()) == comparison


def test_the_shared_steps_are_those_of_each_governing_case(comparison):
    wall = comparison.subjects[-1]
    steps = {each.name: each.sides for each in wall.steps}
    assert [side.value for side in steps["V_s"]] == pytest.approx(
        [0.6 * 0.85 * 200 * 400 * 4000 / 1200e3, 0.5 * 200 * 400 * 5000 / 1200e3]
    )
    flexure = next(each for each in wall.checks if each.check == "in-plane-flexure")
    assert [side.case for side in steps["M_r"]] == ["wind", "wind"]
    assert [side.utilization for side in flexure.sides] == pytest.approx([1500 / side.value for side in steps["M_r"]])


def test_a_gap_does_not_read_as_the_better_result():
    data = conventional(flanges={"start": {"thickness": "190 mm", "left": "1000 mm"}})
    found = bondbeam.compare(bondbeam.parse(data), walls=["W1"])
    (wall,) = found.subjects
    assert wall.sides[1].verdict != "compliant"
    assert "in-plane-flexure" in wall.sides[1].gaps
    text = render_comparison(found)
    assert "unsupported [W1]: " in text
    assert f"{TMS}: No curve (unsupported)" in text
    assert "whole project" in text


def test_an_attestation_goes_to_the_side_that_has_its_check():
    answer = {"who": "A. Engineer", "when": "2026-03-31", "note": "Seen."}
    data = conventional() | {"attestations": [{"check": "liquefaction"} | answer]}
    assert result(bondbeam.compare(bondbeam.parse(data)).sides[0].report, "liquefaction").attestation
    data["attestations"].append({"check": "nonesuch"} | answer)
    with pytest.raises(bondbeam.InputError, match=r"attestations\[1\].check"):
        bondbeam.compare(bondbeam.parse(data), sides=[[TMS], [NBC, S304]])


def test_reports_default_to_us_units_where_every_code_says_so(tmp_path):
    packs = [write_pack(tmp_path, [], "county", amends=TMS), write_pack(tmp_path, [], "next", extends=TMS)]
    library = bondbeam.Library(packs)
    lists = [TMS], [ASCE, TMS], [TMS, "county"], ["next"], [S304], [S304, TMS]
    assert [library.units(codes) for codes in lists] == ["us"] * 4 + ["si"] * 2
    project = bondbeam.load(CASES / "slender-wall-tms.yaml")
    assert (bondbeam.check(project).units, bondbeam.check(project, units="si").units) == ("us", "si")
    assert [side.report.units for side in bondbeam.compare(project).sides] == ["us", "us"]
    made = bondbeam.interaction_diagram(project, "W1", "out_of_plane")
    assert (made.demands[0].axial, made.axial_unit) == (pytest.approx(320 + 1008), "lbf/ft")


def test_a_check_under_both_codes_gives_each_its_own_row(comparison):
    lines = render_text(bondbeam.check(bondbeam.load(TWO_CODES))).splitlines()
    rows = [line.split() for line in lines if line.startswith("shear ")][:2]
    for row, side in zip(rows, comparison.sides, strict=True):
        checks = "in-plane-flexure", "in-plane-shear", "out-of-plane-flexure"
        assert row[1] == side.standard
        assert row[3:6] == [f"{result(side.report, check, 'shear').utilization:.2f}" for check in checks]


def test_the_picture_has_a_panel_for_each_wall_and_plane(comparison):
    root = ElementTree.fromstring(render_diagrams(comparison))
    words = [each.text for each in root.iter(f"{SVG}text")]
    assert {
        "tall: out of plane",
        "shear: in plane, at the base, without earthquake load",
        "shear: out of plane",
    } <= set(words)
    assert {"Moment (kN·m/m)", "Axial compression (kN)", "P_tall_max = 153.9 kN/m"} <= set(words)
    assert f"{S304} 10.7.4.6.4, does not apply" in words
    curves = [each for each in root.iter(f"{SVG}polyline") if each.get("points").count(",") > 20]
    assert [each.get("stroke-dasharray") == "none" for each in curves] == [True, False] * 3
    ElementTree.fromstring(render_diagram(comparison.subjects[-1].diagrams[:1]))


def test_the_picture_escapes_what_users_write():
    name = "<script>&\"'</svg>"
    data = conventional(id=name, in_plane=[load_case(name)]) | {"name": name, "codes": [S304]}
    root = ElementTree.fromstring(render_diagrams(bondbeam.compare(bondbeam.parse(data))))
    assert {each.tag.removeprefix(SVG) for each in root.iter()} <= {
        "svg",
        "title",
        "rect",
        "g",
        "text",
        "polyline",
        "circle",
    }
    assert root.find(f"{SVG}title").text.startswith(name)


def test_the_command_exits_as_the_worse_side_does(run, comparison, tmp_path):
    assert run(TWO_CODES, "--format", "json") == (3, comparison.to_json(), "")
    buckles, picture = CASES / "slender-wall-s304-buckles.yaml", tmp_path / "out.svg"
    code, out, _ = run(buckles, "--codes", TMS, S304, "--format", "json", "--units", "us")
    assert (code, json.loads(out)["verdict"], json.loads(out)["units"]) == (1, "non_compliant", "us")
    assert run(buckles, "--format", "svg", "--output", picture) == (1, "", "")
    assert "The wall buckles" in picture.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("options", "code", "words"),
    [
        (["--wall", "tal"], 4, "--wall: 'tal' is not a wall; did you mean tall?"),
        (["--storey", "S9"], 4, "--storey: 'S9' is not a storey"),
        (["--codes", S304, "tms"], 4, "--codes: 'tms' is not a known code"),
        (["--codes", S304, NBC], 4, "needs exactly one of"),
        (["--codes", S304, f"{TMS}+{TMS}"], 4, "repeats a code"),
        (["--codes", S304, S304], 4, "the two are the same"),
        (["--output", TWO_CODES], 4, "would overwrite"),
        (["--pack", AMENDMENT], 2, "add example-town here"),
    ],
)
def test_the_command_refuses_bad_options(run, options, code, words):
    status, out, err = run(TWO_CODES, *options)
    assert (status, out) == (code, "")
    assert words in err
