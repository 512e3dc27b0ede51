"""A yes answers a question, and nothing else. A no fails any check that applies."""

import json

import pytest

import bondbeam
from bondbeam.reports.text import render_text
from bondbeam_rules.engine.check import outcomes_of
from support import checked, conventional, load_case, result, write_pack

ANSWER = {"who": "The engineer of record", "when": "2026-03-31", "note": "Shown on sheet S2."}


def attested(check, subjects=(), **wall):
    return conventional(**wall) | {"attestations": [{"check": check, "subjects": list(subjects)} | ANSWER]}


def test_it_settles_a_review_and_the_report_says_so():
    assert result(checked(conventional()), "load-path").status == "needs_review"
    report = checked(attested("load-path"))
    found = result(report, "load-path")
    assert (found.status, found.attestation.accepted) == ("pass", True)
    assert found.reason.startswith("Attested by The engineer of record on 2026-03-31, and not calculated.")
    assert "load-path [building]: The engineer of record, 2026-03-31: Shown on sheet S2." in render_text(report)


@pytest.mark.parametrize(
    ("wall", "status"),
    [
        ({"in_plane": [load_case(V="900 kN")]}, "fail"),
        ({"base": "smooth_concrete", "in_plane": [load_case(), load_case("over", V="900 kN")]}, "fail"),
        ({"base": None}, "missing_data"),
        ({"role": "loadbearing", "in_plane": None}, "not_applicable"),
    ],
)
def test_it_changes_no_other_status(wall, status):
    found = result(checked(attested("sliding-shear", **wall)), "sliding-shear")
    assert (found.status, found.attestation.accepted) == (status, False)


def test_it_covers_only_the_subjects_that_it_names():
    data = attested("steel-grade", ["W2"], fy="500 MPa")
    data["walls"].append(data["walls"][0] | {"id": "W2"})
    report = checked(data)
    assert [result(report, "steel-grade", wall).status for wall in ("W1", "W2")] == ["needs_review", "pass"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (attested("load-paths"), "did you mean load-path?"),
        (attested("steel-grade", ["W9"]), "'W9' is not a subject of steel-grade"),
        (conventional() | {"attestations": [{"check": "load-path"} | ANSWER] * 2}, "already answers load-path"),
        (conventional() | {"attestations": [{"check": "load-path"} | ANSWER | {"when": "March"}]}, "is not a date"),
    ],
)
def test_one_that_could_answer_nothing_is_refused(data, cause):
    with pytest.raises(bondbeam.InputError) as error:
        checked(data)
    assert cause in error.value.problems[0].message


RULES = {
    "asked": "for: wall, needs_review: 'Is it tied?'",
    "met": "for: wall, require: wall.thickness <= 300 mm",
    "over": "for: wall, require: wall.thickness <= 100 mm, otherwise_review: 'Will it do?'",
    "unmet": "for: wall, require: wall.thickness <= 100 mm",
    "lacking": "for: wall, require: wall.length <= 9 m",
    "unencoded": "for: wall, unsupported: Not encoded.",
    "deferred": "for: wall, require: settled",
    "aside": "for: wall, when: wall.thickness > 300 mm, needs_review: 'Is it tied?'",
    "topical": "for: wall, topics: [seismic], needs_review: 'Is it tied?'",
    "floor": "for: storey, needs_review: 'Is it tied?'",
}


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    rules = [f"check: {name}, {rule}" for name, rule in RULES.items()]
    settled = (
        "define: settled, cases: [{when: wall.thickness < 1 m, needs_review: 'Is it settled?'}, "
        "{when: wall.thickness >= 1 m, value: wall.thickness < 2 m}]"
    )
    return bondbeam.Library([write_pack(tmp_path_factory.mktemp("pack"), [*rules, settled])])


def answered(*attestations):
    return {
        "format": "bondbeam/1",
        "codes": ["trial"],
        "exclude": ["seismic"],
        "walls": [{"id": name, "thickness": "190 mm"} for name in ("W1", "W2")],
        "attestations": [ANSWER | each for each in attestations],
    }


@pytest.mark.parametrize(
    ("check", "calculated"),
    [
        ("asked", "needs_review"),
        ("over", "needs_review"),
        ("deferred", "needs_review"),
        ("met", "pass"),
        ("lacking", "missing_data"),
        ("unencoded", "unsupported"),
    ],
)
def test_a_no_fails_any_check_that_applies_and_says_who_said_so(library, check, calculated):
    data = answered({"check": check, "subjects": ["W1"], "answer": "no"})
    report = checked(data, library)
    found = result(report, check, "W1")
    assert (found.status, found.utilization, result(report, check, "W2").status) == ("fail", None, calculated)
    assert found.reason.startswith("Answered no by The engineer of record on 2026-03-31: Shown on sheet S2.")
    answer = found.attestation
    assert (answer.accepted, answer.answer, answer.calculated) == (True, False, calculated)
    rulebook = library.rulebook(("trial",))
    assert ("trial", check, "W1", "fail", None) in outcomes_of(
        rulebook.checks, bondbeam.parse(data, library=library), rulebook
    )


@pytest.mark.parametrize(
    ("check", "status"), [("aside", "not_applicable"), ("topical", "not_applicable"), ("unmet", "fail")]
)
def test_a_no_leaves_a_failure_or_a_check_that_does_not_apply_and_is_shown(library, check, status):
    found = result(checked(answered({"check": check, "answer": False}), library), check, "W1")
    assert (found.status, found.attestation.accepted, found.attestation.answer) == (status, False, False)
    assert found.utilization == (pytest.approx(190 / 100) if status == "fail" else None)


def test_a_no_reaches_a_storeys_check_where_no_storey_is_listed(library):
    assert result(checked(answered({"check": "floor", "answer": "no"}), library), "floor").status == "fail"


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("blanket", "own", "wanted"), [("yes", "no", ["pass", "fail"]), ("no", "yes", ["fail", "pass"])]
)
def test_an_answer_for_one_wall_stands_over_an_answer_for_all(library, order, blanket, own, wanted):
    answers = [{"check": "asked", "answer": blanket}, {"check": "asked", "subjects": ["W2"], "answer": own}]
    report = checked(answered(*answers[::order]), library)
    assert [result(report, "asked", wall).status for wall in ("W1", "W2")] == wanted


def test_two_answers_that_name_one_wall_are_refused(library):
    answers = [{"check": "asked", "subjects": ["W2"], "answer": each} for each in ("yes", "no")]
    with pytest.raises(bondbeam.InputError, match="already answers asked"):
        checked(answered(*answers), library)


def test_the_json_has_no_field_that_the_project_did_not_give_cause_for(library):
    written = json.loads(checked(answered({"check": "asked"}), library).to_json())
    assert "skipped" not in written
    assert [each["attestation"] for each in written["results"] if each["attestation"]] == [
        ANSWER | {"accepted": True}
    ] * 2


def test_a_no_is_read_from_yaml(library, tmp_path):
    text = json.dumps(answered({"check": "asked", "answer": "no"})).replace('"no"', "no")
    (path := tmp_path / "project.yaml").write_text(text)
    report = bondbeam.check(bondbeam.load(path, library=library), library=library)
    assert result(report, "asked", "W1").status == "fail"
    assert bondbeam.read_report(report.to_json()) == bondbeam.Report.from_json(report.to_json().encode()) == report
