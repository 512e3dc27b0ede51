"""A saved hazard reply becomes a site block, or is refused with its cause. The numbers are invented."""

import json
import math
import socket

import pytest

from bondbeam import InputError
from bondbeam.importers.hazard import hazard_yaml, read_hazard
from bondbeam_rules.facts.document import parse_document
from bondbeam_rules.facts.site import Site

SA = {"0.2": 0.9, "1.0": 0.4}


def row(poe50=2.0, **fields):
    return {"poe50": poe50, "sa0p2": 0.9, "sa1p0": 0.4} | fields


def reply(**lists):
    return {"data": {"NBC2020": lists}}


@pytest.fixture
def read(tmp_path):
    def read(body, encoding="utf-8", **choice):
        path = tmp_path / "reply.json"
        path.write_text(body if isinstance(body, str) else json.dumps(body, indent=1), encoding=encoding)
        return read_hazard(path, **choice)

    return read


@pytest.fixture
def refusal(read):
    def refusal(body, **choice):
        with pytest.raises(InputError) as caught:
            read(body, **choice)
        (problem,) = caught.value.problems
        return problem

    return refusal


def test_a_full_reply_gives_every_block_and_pastes_as_yaml(read):
    full = row(pga=0.45, pgv=0.5, sa0p05=0.6, sa0p5=0.7, sa2p0=0.2, sa5p0=0.06, sa10p0=2e-05)
    rows = [row(10, sa0p2=0.5), row(2.5, sa0p2=0.8), full, row(5, sa0p2=0.6, pga=0.3)]
    body = reply(
        metadata={"zones": ["z"]}, mine=[each | {"vs30": 300.0} for each in rows], other=[row(vs30=450, sa0p2=0.75)]
    )
    site = read(body, vs30=300)
    assert site == {
        "Vs30": "300 m/s",
        "Sa": {"0.2": 0.9, "0.5": 0.7, "1.0": 0.4, "2.0": 0.2, "5.0": 0.06, "10.0": 2e-05},
        "PGA": 0.45,
        "Sa_5_percent": {"0.2": 0.6, "1.0": 0.4},
        "Sa_10_percent": {"0.2": 0.5, "1.0": 0.4},
        "Sa_X450": {"0.2": 0.75, "1.0": 0.4},
    }
    assert Site.model_validate(parse_document(hazard_yaml(site)).data["site"]) == Site.model_validate(site)


def test_the_yaml_is_written_as_a_project_file_is():
    site = {"site_class": "C", "Sa": SA, "PGA": 0.45}
    assert hazard_yaml(site) == "site:\n  site_class: C\n  Sa: {0.2: 0.9, 1.0: 0.4}\n  PGA: 0.45\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_what_the_reply_lacks_stays_absent(read, encoding):
    assert read(reply(siteDesignationsXv=[row(sa0p5=None)]), encoding) == {"Sa": SA}


def test_no_socket_is_opened(read, monkeypatch):
    monkeypatch.setattr(socket, "socket", lambda *_, **__: pytest.fail("a socket was opened"))
    assert read(reply(rows=[row()])) == {"Sa": SA}


@pytest.mark.parametrize(
    ("lists", "choice", "ground"),
    [
        ({"any": [row(vs30=450.0)]}, {}, {"Vs30": "450 m/s", "Sa_X450": SA}),
        ({"siteDesignationsXv": [row()]}, {"vs30": 450}, {"Vs30": "450 m/s", "Sa_X450": SA}),
        ({"any": [row()]}, {"vs30": 312.5}, {"Vs30": "312.5 m/s"}),
        ({"any": [row()]}, {"site_class": "d"}, {"site_class": "D"}),
        ({"any": [row(siteClass="B")]}, {}, {"site_class": "B"}),
        ({"any": [row(vs30="360-760")]}, {}, {"site_class": "C"}),
        ({"any": [row(vs30=[180, 360])]}, {}, {"site_class": "D"}),
        ({"X148": [row(vs30=300)]}, {}, {"Vs30": "300 m/s"}),
        ({"X450": [row()]}, {}, {}),
        ({"siteDesignationsXs": [row(vs30=450)]}, {}, {}),
        ({"XC": [row(sa0p2=0.1)], "XD": [row()], "x": [row(sa0p2=0.2)]}, {"site_class": "D"}, {"site_class": "D"}),
        ({"one": [row(vs30=200, sa0p2=0.1), row(vs30=300)]}, {"vs30": 300}, {"Vs30": "300 m/s"}),
        ({"one": [row(vs30=300)], "two": [row(vs30=300)]}, {}, {"Vs30": "300 m/s"}),
        (
            {"siteDesignationsXs": [row()], "v": [row(vs30=450, sa0p2=0.8)]},
            {"site_class": "C"},
            {"site_class": "C", "Sa_X450": SA | {"0.2": 0.8}},
        ),
        ({"c": [row(vs30="360-760")], "v": [row(5, vs30=450)]}, {"site_class": "C"}, {"site_class": "C"}),
    ],
)
def test_the_rows_or_the_caller_say_what_ground_it_is_for(read, lists, choice, ground):
    assert read(reply(**lists), **choice) == {"Sa": SA} | ground


@pytest.mark.parametrize("root", ["NBC2020", "nbc_2020_school"])
def test_the_2020_root_is_taken_from_among_others(read, root):
    roots = {"NBC2025": {"rows": [row(sa0p2=0.1)]}, "zone": {"id": "z"}, root: {"rows": [row()]}}
    assert read({"errors": [], "data": roots}) == {"Sa": SA}


def test_locations_are_never_mixed(read):
    roots = {"NBC2020_a": {"rows": [row(vs30=300)]}, "NBC2020_b": {"rows": [row(vs30=450, sa0p2=0.1)]}}
    assert read({"data": roots}, vs30=300) == {"Vs30": "300 m/s", "Sa": SA}


@pytest.mark.parametrize(
    ("body", "path", "words"),
    [
        (reply(rows=[row()]) | {"errors": [{"message": "bad latitude"}]}, "errors[0]", "an error: bad latitude"),
        ({"errors": "busy"}, "errors[0]", "an error: busy"),
        ([row()], "", "not a reply"),
        ("<html>Bad gateway</html>", "", "not a reply"),
        ('{"data": {', "", "not valid YAML or JSON"),
        ('{"data": null, "data": null}', "data", "is repeated"),
        ({"data": None}, "data", "outside its coverage"),
        ({"data": {"NBC2020": None, "NBC2025": {"rows": [row()]}}}, "data.NBC2020", "outside its coverage"),
        ({"data": {"site": None}}, "data.site", "outside its coverage"),
        (reply(rows=None), "data.NBC2020.rows", "outside its coverage"),
        (reply(rows=[None]), "data.NBC2020.rows", "outside its coverage"),
        (reply(rows=[row(sa0p2=None, sa1p0=None)]), "data.NBC2020.rows", "outside its coverage"),
        (reply(metadata={"zones": ["z"]}), "data.NBC2020", "holds no rows"),
        (reply(rows=[row(10), row(5)]), "data.NBC2020.rows", "no row for 2% in 50 years (poe50: 2); it has only 5%, "),
        (reply(rows=[{"sa0p2": 0.9}]), "data.NBC2020.rows", "ask for poe50"),
        (reply(rows=[{"poe50": 2, "pga": 0.4}]), "data.NBC2020.rows", "has none of sa0p2"),
        (reply(rows=[row("two")]), "data.NBC2020.rows[0].poe50", "expected a finite number"),
        (reply(rows=[row(vs30=-450)]), "data.NBC2020.rows[0].vs30", "expected a Vs30 in m/s"),
        (reply(rows=[row(vs30="200-900")]), "data.NBC2020.rows[0].vs30", "not the range of one site class"),
        (reply(rows=[row(), row(sa1p0=0.5)]), "data.NBC2020.rows[1].sa1p0", "conflicts with 0.4 in data.NBC2020.rows"),
        (reply(a=[row(vs30=300)], b=[row(vs30=300, sa0p2=1)]), "data.NBC2020.b[0].sa0p2", "conflicts with 0.9"),
        ({"data": {"NBC2025": {"rows": [row()]}}}, "data.NBC2025", "NBC 2025, not of NBC 2020"),
        ({"data": {"site": {"rows": [row()]}}}, "data.site", "hides which edition"),
        ({"data": {"NBC2020": {"rows": [row()]}, "p1": {"rows": [row()]}}}, "data.p1", "hides which edition"),
    ],
)
def test_an_unusable_reply_is_refused_with_its_cause(refusal, body, path, words):
    problem = refusal(body)
    assert problem.path == path
    assert words in problem.message


@pytest.mark.parametrize("value", [0, -0.4, math.nan, math.inf, "1e999", 40, True, "high", [0.4], {}], ids=repr)
@pytest.mark.parametrize("poe50", [2, 5])
def test_a_faulty_value_is_refused_by_file_line_and_field(refusal, tmp_path, poe50, value):
    rows = f'{{"poe50": 2, "sa0p2": 0.9}},\n{{"poe50": {poe50},\n"sa1p0": {json.dumps(value)}}}'
    problem = refusal(f'{{"data": {{"NBC2020": {{"r": [\n{rows}]}}}}}}')
    assert (problem.file, problem.line, problem.path) == (str(tmp_path / "reply.json"), 4, "data.NBC2020.r[1].sa1p0")


@pytest.mark.parametrize(
    ("body", "choice", "words"),
    [
        (reply(XC=[row()], v=[row(vs30=450)]), {}, "site class C in NBC2020.XC, Vs30 450 m/s in NBC2020.v"),
        (reply(a=[row()], b=[row()]), {"site_class": "C"}, "several site designations"),
        ({"data": {"NBC2020_a": {"r": [row()]}, "NBC2020_b": {"r": [row()]}}}, {}, "several locations"),
        ({"data": {"NBC2020_a": {"r": [row(vs30=300)]}, "NBC2020_b": {"r": [row()]}}}, {"vs30": 300}, "NBC2020_b.r"),
    ],
)
def test_several_are_listed_with_the_options(refusal, body, choice, words):
    message = refusal(body, **choice).message
    assert [each for each in (words, "--site-class", "--vs30") if each not in message] == []


@pytest.mark.parametrize(
    ("lists", "choice", "words"),
    [
        ({"r": [row(vs30=450)]}, {"vs30": 300}, "no rows for Vs30 300 m/s, only Vs30 450 m/s"),
        ({"r": [row(vs30=450)]}, {"site_class": "C"}, "no rows for site class C, only Vs30 450 m/s"),
        ({"r": [row(vs30="360-760")]}, {"vs30": 450}, "only site class C"),
        ({"XC": [row()], "XD": [row()]}, {"site_class": "E"}, "site class C in NBC2020.XC, site class D in"),
        ({"siteDesignationsXv": [row()]}, {"site_class": "C"}, "only an unstated Vs30"),
        ({"siteDesignationsXs": [row()]}, {"vs30": 450}, "only an unstated site class"),
        ({"r": [row()]}, {"site_class": "F"}, "--site-class: 'F' is not one of"),
        ({"r": [row()]}, {"vs30": math.nan}, "--vs30: expected a Vs30 in m/s"),
        ({"r": [row()]}, {"vs30": 0}, "--vs30: expected a Vs30 in m/s"),
        ({"r": [row()]}, {"site_class": "C", "vs30": 450}, "not both"),
    ],
)
def test_a_choice_that_the_reply_cannot_meet_is_refused(refusal, lists, choice, words):
    assert words in str(refusal(reply(**lists), **choice))


def test_a_missing_file_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"absent\.json: cannot be read"):
        read_hazard(tmp_path / "absent.json")
