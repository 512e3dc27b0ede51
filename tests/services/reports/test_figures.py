import xml.etree.ElementTree as ET

import pytest
import yaml

from bondbeam.api import built_in
from bondbeam.reports import overview
from bondbeam.reports.figures import building_figures, wall_figures
from bondbeam_rules.engine.compare.models import Standing
from support import CASES, checked, conventional, load_case, step

SVG = "{http://www.w3.org/2000/svg}"
LIBRARY = built_in()


def words(figure):
    return [each.text for each in ET.fromstring(figure.svg).iter(f"{SVG}text")]


def shapes(figure, tag, **attributes):
    found = ET.fromstring(figure.svg).iter(SVG + tag)
    return [each.attrib for each in found if attributes.items() <= each.attrib.items()]


def bars(figure):
    return [each for each in shapes(figure, "circle") if "fill" not in each]


def of_wall(data, **options):
    return wall_figures(checked(data | {"exclude": ["out_of_plane"]}, **options), LIBRARY)["W1"]


def standing(verdict, utilization, gaps=()):
    return Standing(verdict=verdict, utilization=utilization, code="", check="", clause="", case=None, gaps=gaps)


def test_failures_rank_first_and_an_unrated_wall_is_not_taken_for_a_light_one():
    order = [
        standing("non_compliant", None),
        standing("non_compliant", 1.2),
        standing("incomplete", None, ["a"]),
        standing("compliant", 0.9),
        standing("incomplete", 0.5, ["a"]),
        standing("compliant", None),
    ]
    assert sorted(order[3:] + order[:3], key=overview.rank) == order
    assert [overview.highest(each) for each in order[2:5]] == ["-", "0.90", "≥ 0.50"]
    assert overview.standing_word(standing("incomplete", None)) == "not checked"


def test_the_plan_gives_status_in_words_and_names_the_walls_it_cannot_place():
    placed = {"direction": "x", "centre": {"x": "0 m", "y": "0 m"}}
    walls = [
        conventional(id="<b>", **placed, in_plane=[load_case(M="9000 kN*m")])["walls"][0],
        {"id": "bare", "length": "4 m", "angle": "30 deg", "centre": {"x": "9 m", "y": "4 m"}},
        {"id": "lost", "length": "4 m"},
    ]
    plan = building_figures(checked(conventional() | {"walls": walls}))[0]
    assert any(each.startswith("<b> ") and each.endswith(" FAIL") for each in words(plan))
    assert "bare ?" in words(plan)
    assert "Not shown, for want of centre, direction: lost (incomplete)." in plan.notes
    (bare,) = (each for each in ET.fromstring(plan.svg).iter(f"{SVG}g") if each.get("data-wall") == "1")
    assert any(line.get("stroke-dasharray") for line in bare)


@pytest.mark.parametrize(("units", "unit"), [("si", "kN"), ("us", "kip")])
def test_the_spectrum_and_forces_are_the_reports(units, unit):
    report = checked(conventional() | {"walls": []}, units=units)
    plan, spectrum, forces = building_figures(report)
    assert (plan.drawn, plan.notes) == (False, ("The project has no walls.",))
    assert {"0.851", "0.758", "0.029"} <= set(words(spectrum))
    assert any(each.startswith(f"T = {step(report, 'T_a').value:.3g} s") for each in words(spectrum))
    shown = {f"{step(report, 'F_x', 'S2').value:.4g}", f"{step(report, 'V').value:.4g}", f"Storey shear ({unit})"}
    assert shown <= set(words(forces))


def test_a_us_spectrum():
    data = yaml.safe_load((CASES.parent.parent / "examples" / "us-warehouse.yaml").read_text())
    _, spectrum, forces = building_figures(checked(data | {"walls": [], "attestations": []}))
    assert {"SDS = 0.42", "SD1 = 0.16", "T = 0.243 s, S = 0.42 g"} <= set(words(spectrum))
    assert {"85.2", "Roof, 28 ft"} <= set(words(forces))


def test_without_a_site_there_is_no_spectrum_or_force():
    data = conventional() | {"walls": []}
    del data["site"]
    for figure in building_figures(checked(data))[1:]:
        assert not figure.drawn
        assert "site" in " ".join(figure.notes)


def test_a_section_has_the_bars_and_cells_that_were_checked():
    report = checked(conventional(grouting="partial") | {"exclude": ["out_of_plane"]})
    section, diagram = wall_figures(report, LIBRARY)["W1"]
    positions, drawn = step(report, "x_bars").value, [float(each["cx"]) for each in bars(section)]
    shares = [[(at - row[0]) / (row[-1] - row[0]) for at in row] for row in (drawn, positions)]
    assert shares[0] == pytest.approx(shares[1], abs=1e-3)
    assert len(shapes(section, "rect", fill="#9fb0c3")) == len(positions) + 1  # and the legend's
    assert {"5000 mm", "190 mm", "800 mm"} <= set(words(section))
    assert [each.text for each in ET.fromstring(diagram.svg).iter(f"{SVG}title")][1:] == ["csa-s304-14: E1"]


@pytest.mark.parametrize(
    ("absent", "said"), [("thickness", "thickness"), ("vertical", "need vertical"), ("grouting", "needs grouting")]
)
def test_a_picture_says_what_it_lacks(absent, said):
    section, diagram = of_wall(conventional(**{absent: None}))
    assert said in " ".join(section.notes)
    assert bool(bars(section)) == (absent == "grouting")
    assert not diagram.drawn
    assert f"walls[0].{absent}" in " ".join(diagram.notes)


def test_flanges_boundary_elements_and_changes_are_drawn():
    flange = {"thickness": "190 mm", "left": "600 mm", "right": "0 mm", "grouting": "full"}
    flange["bars"] = {"bar": "15M", "positions": ["400 mm"]}
    ends = {"length": "400 mm", "thickness": "390 mm", "bar": "20M", "count": 2, "positions": ["300 mm"]}
    change = {"storey": "S2", "flanges": "none", "boundary_elements": ends}
    low, high, *_ = of_wall(conventional(flanges={"start": flange}, changes=[change]))
    assert (low.title, high.title) == ("Section, from the base up", "Section, from S2 up")
    assert (len(bars(low)), len(bars(high))) == (7 + 1, 7 + 4)


def test_no_curve_is_drawn_with_other_packs():
    report = checked(conventional())
    packs = tuple(each.model_copy(update={"sha256": "0" * 64}) for each in report.provenance.packs)
    older = report.model_copy(update={"provenance": report.provenance.model_copy(update={"packs": packs})})
    section, diagram = wall_figures(older, LIBRARY)["W1"]
    assert section.drawn
    assert not diagram.drawn
    assert "csa-s304-14" in diagram.notes[0]
