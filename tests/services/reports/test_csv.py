import csv
import hashlib
import io

import pytest

import bondbeam
from support import checked, conventional


def rows_of(report, **dialect):
    return list(csv.DictReader(io.StringIO(bondbeam.render(report, "csv").decode("utf-8-sig"), newline=""), **dialect))


def test_each_result_is_a_row_with_its_provenance():
    report = checked(conventional(id="Mur é, 墙"))
    rows = rows_of(report)
    assert bondbeam.render(report, "csv").startswith(b"\xef\xbb\xbfsubject,")
    assert [(row["subject"], row["check"], row["status"]) for row in rows] == [
        (each.subject, each.check, each.status) for each in report.results
    ]
    assert {row["input_sha256"] for row in rows} == {hashlib.sha256(report.provenance.input.encode()).hexdigest()}
    assert all(f"csa-s304-14:{report.provenance.packs[-1].sha256}" in row["pack_sha256"] for row in rows)
    assert {row["version"] for row in rows} == {report.provenance.version}


def test_an_absent_utilization_is_empty():
    report = checked(conventional())
    cells = [row["utilization"] for row in rows_of(report)]
    assert "" in cells
    assert [float(cell) if cell else None for cell in cells] == [each.utilization for each in report.results]


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1+1", "@SUM(1)", "＝1+1"])
def test_text_that_a_spreadsheet_would_run_stays_text(name):
    rows = rows_of(checked(conventional(id=name) | {"name": name}))
    assert {row["subject"] for row in rows if row["kind"] == "wall"} == {row["project"] for row in rows} == {f"'{name}"}
    assert [cell for row in rows for cell in row.values() if cell.startswith(tuple("=+-@\t\r"))] == []


def test_no_formula_starts_after_a_semicolon():
    text = bondbeam.render(checked(conventional(id="W;=1+1")), "csv").decode()
    assert "W;'=1+1" in text
    assert ";=" not in text


def test_a_doubt_is_given_in_its_own_words():
    rows = rows_of(checked(conventional(doubt="A column is not checked.")))
    (row,) = (row for row in rows if row["check"] == "import-doubt")
    assert row["reason"].endswith("Doubt about the wall as described: A column is not checked.")


@pytest.mark.parametrize("format", ["text", "html", "csv"])
def test_what_a_suggestion_left_to_do_is_shown_beside_a_doubt(format):
    report = checked(conventional(doubt="A column is not checked.", revised="Run the analysis again."))
    shown = bondbeam.render(report, format).decode()
    assert "A column is not checked." in shown
    assert "Run the analysis again." in shown
