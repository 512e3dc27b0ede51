"""Rules that run often are written out as functions. That must change no byte of any report."""

import json
import pickle
from dataclasses import replace

import pytest
from bondbeam_rules.engine.spelling import Spelling
from hypothesis import given, settings
from hypothesis import strategies as st

import bondbeam
from bondbeam_rules.engine import tiering
from bondbeam_rules.engine.check import outcomes_of
from bondbeam_rules.engine.report import Action
from bondbeam_rules.engine.report import json_lists as rows
from bondbeam_rules.engine.report.display import Display
from bondbeam_rules.language.types import number_in
from bondbeam_rules.solvers.interface import Message, Sheet
from many_walls import walls
from support import AMENDMENT, CASE_FILES, EXAMPLE, ROOT, conventional, write_pack

NEVER = 10**9


def reports(monkeypatch, hot_after, projects, packs):
    """With rulebooks of their own, since the usual ones have been warmed by other tests."""
    monkeypatch.setattr(tiering, "HOT_AFTER", hot_after)
    library = bondbeam.Library.holding(map(replace, packs.values()))
    return [bondbeam.check(project, library=library).to_json() for project in projects]


@pytest.mark.parametrize("codes", [("nbc-2015", "csa-s304-14"), ("asce-7-16", "tms-402-16")])
def test_the_built_in_rules_give_the_same_reports_either_way(monkeypatch, codes):
    files = [*CASE_FILES, *(ROOT / "examples" / f"{name}.yaml" for name in ("field-house", "us-warehouse"))]
    projects = [each for each in map(bondbeam.load, files) if each.codes == codes][-12:]
    projects.append(bondbeam.parse(walls(3, cases=4) | {"codes": list(codes)}))
    packs = bondbeam.Library().packs
    assert len(projects) > 1
    assert reports(monkeypatch, 0, projects, packs) == reports(monkeypatch, NEVER, projects, packs)


AWKWARD = [
    "min(big['a'] * 2, 3)",
    "3 / (big['a'] * 2)",
    "3 / big['a']",
    "big['a'] - big['a']",
    "min(big['a'], 3)",
    "max(1, 2, 0.5, min(4, 3))",
    "1 / (wall.length - wall.length) * 1 m",
    "sqrt(0 - wall.length / 1 m)",
    "(0 - 8) ** 0.5",
    "10 ** 400",
    "-(wall.length / 1 m)",
    "wall.face_shell / 1 m + 1 / 0",
    "abs(wall.face_shell / 1 m)",
    "clamp(1, 3, 2)",
    "interpolate(5, {1: 1, 2: 4})",
    "big['b'] * 1.0000000001",
]


def test_arithmetic_with_no_answer_and_absent_facts_give_the_same_either_way(monkeypatch, tmp_path):
    rules = ["table: big, rows: {a: unlimited, b: 1}"]
    for n, formula in enumerate(AWKWARD):
        either = f"x{n} < 1 or wall.role != 'loadbearing'"
        rules += [
            f'define: x{n}, value: "{formula}"',
            f'define: y{n}, cases: [{{when: x{n} >= 1, value: 2 * x{n}}}, {{when: x{n} < 1, value: "x{n} ** 2"}}]',
            f'check: a{n}, for: wall, require: ["y{n} <= 2", "1 <= x{n} < 5"]',
            f'check: b{n}, for: wall, when: "{either}", require: "not (x{n} == 1) and 2 > x{n}"',
        ]
    packs = bondbeam.Library([write_pack(tmp_path, rules)]).packs
    projects = [
        bondbeam.parse(conventional(role=role)).model_copy(update={"codes": ("trial",)})
        for role in (None, "shear_wall")
    ]
    hot = reports(monkeypatch, 0, projects, packs)
    assert hot == reports(monkeypatch, NEVER, projects, packs)
    values = {step["name"]: step["value"] for step in json.loads(hot[0])["steps"]}
    assert [values[f"x{n}"] for n in range(11)] == [None, None, 0, None, 3, 3, None, None, None, None, -5]


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    st.one_of(st.floats(allow_nan=False, allow_infinity=False), st.floats(-2e5, 2e5), st.floats(9e4, 2e10)),
    st.sampled_from(["", "kN", "mm^4"]),
)
def test_numbers_are_spelt_as_the_models_would_spell_them(value, unit):
    spelling, display, kind = Spelling("si"), Display("si"), number_in(unit)
    fact = Action(name="", value=display.value(value, kind), unit="")
    assert fact.model_dump_json() == f'{{"name":"","value":{spelling.value(value, kind)},"unit":""}}'
    assert spelling.text(value, kind) == display.text(value, kind)


def test_the_json_is_what_the_models_would_write_whatever_the_names():
    data = conventional(id='W "1" \\ /%é𝔴')
    data["name"] = data["walls"][0]["in_plane"][0]["name"] = '],"steps":[],"facts":['
    report = bondbeam.check(bondbeam.parse(data), trace_all=True)
    written = report.to_json()
    assert written == report.model_dump_json() + "\n" == bondbeam.Report.model_validate_json(written).to_json()
    for copy in (bondbeam.Report.from_json(written.encode()), pickle.loads(pickle.dumps(report))):
        assert (copy.to_json(), copy) == (written, report)
    assert bondbeam.Report.from_json(json.dumps(json.loads(written), indent=1).encode()) == report


def test_a_report_that_is_held_compressed_reads_the_same(monkeypatch):
    data, library = walls(18, cases=2), bondbeam.Library([AMENDMENT])
    data["codes"] += [library.own[0].id]
    data["attestations"] = [
        {"check": "steel-placement", "subjects": ["W9"], "who": "A", "when": "2026-01-01", "note": "S4"}
    ]
    project = bondbeam.parse(data, library=library)
    plain = bondbeam.check(project, library=library)
    assert all(each in bondbeam.render(plain, "text") for each in (b"Overridden rules", b"Attested by a person"))
    monkeypatch.setattr(rows, "PLAIN_BYTES", 1000)
    monkeypatch.setattr(rows, "_RUN", 5)
    monkeypatch.setattr(rows, "_LARGEST_DICTIONARY", 150_000)
    packed = bondbeam.check(project, library=library)
    for kind in ("json", "text", "csv"):
        assert bondbeam.render(packed, kind) == bondbeam.render(plain, kind)


def test_outcomes_are_the_results_without_their_traces():
    project = bondbeam.load(EXAMPLE.with_stem("field-house"))
    rulebook = bondbeam.Library().rulebook(project.codes)
    wanted = [(r.code, r.check, r.subject, r.status, r.utilization) for r in bondbeam.check(project).results]
    assert list(outcomes_of(rulebook.checks, project, rulebook)) == wanted


def test_what_rounding_leaves_of_a_zero_is_written_as_zero():
    """Even a whole column of it, or a report would not verify with another build of numpy."""
    sheet = Sheet(Message("Motion"), {"x": "mm", "y": "mm", "twist": ""}, [("1", (3.0, 1e-15, 1e-12))])
    assert json.loads(Spelling("si").worksheet(sheet))["rows"][0]["values"] == [3, 0, 1e-12]
