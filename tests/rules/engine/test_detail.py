"""A summary, calculations and a derivation say what the full report says, and trace no more than they need."""

import gc
import weakref

import pytest

import bondbeam
from bondbeam.records.abridging import abridged
from bondbeam.reports.explanation import needed_by, render_explanation
from bondbeam_rules.engine import check as engine
from bondbeam_rules.engine.evaluate.definitions import Evaluator
from bondbeam_rules.engine.report.derivation import ResultName
from bondbeam_rules.engine.trace.steps import Tracer
from many_walls import walls
from support import BUILDINGS, EXAMPLE, WALL_CASES, conventional, report_of

FIELD_HOUSE = EXAMPLE.with_stem("field-house")
FILES = [*BUILDINGS, EXAMPLE.with_stem("us-warehouse"), EXAMPLE.with_stem("slender-walls"), *WALL_CASES[::4]]


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_less_detail_agrees_with_the_full_report(path):
    project, full = bondbeam.load(path), report_of(path)
    summary = bondbeam.check(project, detail="summary")
    assert summary.to_json() == bondbeam.Summary.of(full).to_json() == summary.model_dump_json() + "\n"
    short, cut = bondbeam.check(project, detail="calculations", units="si"), abridged(full, "calculations")
    assert (short.results, set(short.steps)) == (cut.results, set(cut.steps))
    assert bondbeam.render(short, "text") == bondbeam.render(full, "text")
    rulebook = bondbeam.Library().rulebook(project.codes)
    outcomes = [(r.code, r.check, r.subject, r.status, r.utilization) for r in full.results]
    assert list(engine.outcomes_of(rulebook.checks, project, rulebook)) == outcomes


@pytest.mark.parametrize("answer", [True, False])
def test_a_summary_counts_a_persons_answer(answer):
    person = {"who": "A", "when": "2026-01-01", "note": "S4", "answer": answer}
    data = walls(2, cases=2) | {"attestations": [person | {"check": "steel-placement", "subjects": ["W1"]}]}
    summary = bondbeam.check(project := bondbeam.parse(data), detail="summary")
    found = [(each.status, each.rests_on_answer) for each in summary.results if each.check == "steel-placement"]
    assert found == [("needs_review", False), ("pass" if answer else "fail", True)]
    assert summary == bondbeam.Summary.of(bondbeam.check(project))


def test_the_summary_of_the_residence_is_small_and_makes_no_step(monkeypatch):
    monkeypatch.delattr(Tracer, "read")
    assert len(bondbeam.check(bondbeam.load(EXAMPLE), detail="summary").to_json()) < 150_000


def test_calculations_trace_only_design_values_failures_and_questions():
    short = bondbeam.check(bondbeam.load(EXAMPLE), detail="calculations")
    assert {each.status for each in short.results if each.steps} == {"fail", "needs_review"}
    ids = {each.id for each in short.steps}
    used = {step for each in short.steps for step in each.uses} | {
        step for each in short.results for step in each.steps
    }
    assert used | {each.id for each in short.steps if each.design_value} == ids
    assert len(ids) < len(report_of(EXAMPLE).steps) / 2


@pytest.mark.parametrize("selector", ["S2", "in-plane-shear", "S2:in-plane-flexure", "V_r", "S2:M_r", "building"])
def test_explain_traces_what_it_prints(selector):
    project, full = bondbeam.load(FIELD_HOUSE), report_of(FIELD_HOUSE)
    rulebook = bondbeam.Library().rulebook(project.codes)
    needed = needed_by([selector], rulebook, {wall.id for wall in project.walls})
    short = engine.calculations(project, rulebook, "si", False, needed)
    assert len(short.steps) < len(full.steps)
    same_names = short.model_copy(update={"facts": full.facts})  # a fact has the name by which it was first read
    assert sorted(render_explanation(same_names, [selector])) == sorted(render_explanation(full, [selector]))


def test_a_derivation_is_that_of_the_full_report():
    project, full = bondbeam.load(FIELD_HOUSE), report_of(FIELD_HOUSE)
    for each in [each for each in full.results if each.status != "not_applicable"][::40]:
        found = bondbeam.explain(project, each.subject, each.check, code=each.code, units="si")
        wanted = bondbeam.Derivation.of(full, ResultName(each.subject, each.check, each.code))
        assert (found.result, found.steps, found.interpretations) == (each, wanted.steps, wanted.interpretations)
        assert [(f.path, f.value) for f in found.facts] == [(f.path, f.value) for f in wanted.facts]


@pytest.mark.parametrize(
    ("subject", "check", "path", "words"),
    [
        ("WW1", "in-plane-shear", "subject", "did you mean W1"),
        ("W1", "in-plane-sheer", "check", "did you mean in-plane-shear"),
        ("building", "in-plane-shear", "check", "has no check"),
    ],
)
def test_a_result_that_does_not_exist_is_refused(subject, check, path, words):
    with pytest.raises(bondbeam.InputError) as error:
        bondbeam.explain(bondbeam.parse(conventional()), subject, check)
    assert [(each.path, words in each.message) for each in error.value.problems] == [(path, True)]


@pytest.mark.parametrize("detail", ["summary", "full"])
def test_the_columns_are_freed_without_the_cycle_collector(monkeypatch, detail):
    made = []

    def watched(*arguments):
        made.append(weakref.ref(evaluator := Evaluator(*arguments)))
        return evaluator

    monkeypatch.setattr(engine, "Evaluator", watched)
    gc.disable()
    try:
        bondbeam.check(bondbeam.parse(conventional()), detail=detail)
        assert [each() for each in made] == [None]
    finally:
        gc.enable()


def test_a_summary_tells_of_a_no_that_an_exclusion_set_aside():
    no = {"check": "steel-placement", "who": "A", "when": "2026-01-01", "note": "Not as drawn", "answer": False}
    project = bondbeam.parse(walls(2, cases=2) | {"attestations": [no], "exclude": ["construction", "detailing"]})
    summary = bondbeam.check(project, detail="summary")
    assert (summary.unused_no, summary) == (2, bondbeam.Summary.of(bondbeam.check(project)))
    assert b"2 of the results that do not apply had an answer of no" in bondbeam.render(summary, "text")
