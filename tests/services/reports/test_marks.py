"""Every format tells an answer from a calculation, names what is unconfirmed, and lists what an import skipped."""

import csv
import io
import json
import re

import pypdf
import pytest
import yaml
from playwright.sync_api import expect

import bondbeam
from bondbeam.reports import attestations
from bondbeam.reports.comparison_text import render_comparison
from bondbeam.reports.diagram_svg import render_diagrams
from bondbeam.reports.explanation import render_explanation
from bondbeam.reports.unconfirmed import Unconfirmed
from bondbeam.v1 import report_pb2
from bondbeam.wire.records import record_from_message, record_to_message
from bondbeam_rules.engine.report import json_lists as rows
from browsing import chromium, opened
from support import checked, conventional, result, write_pack

RULES = {
    "check: in-plane-flexure, for: wall, require: wall.thickness <= 0.2 m, otherwise_review: 'Is it so?'": "secondary",
    "check: stout, for: wall, require: wall.thickness <= 500 mm": "secondary",
    "define: G, unit: mm, value: 0.4 * wall.length": "unconfirmed",
    "define: K, unit: mm, value: 'sum(walls.G)'": "secondary",
    "define: share, value: wall.length / K": "secondary",
    "check: shared, for: wall, require: share <= 2": "secondary",
    "check: recalled, for: wall, require: wall.thickness <= 1 m": "unconfirmed",
    "check: aside, for: wall, when: wall.thickness > 1 m, needs_review: 'Is it tied?'": "unconfirmed",
}
THICKNESSES = {"Thin": 190, "Thick": 290}
"""Thick is over the limit of 200 mm by 1.45, and has 4 / (0.4 * 8) / 2 = 0.625 in `shared`."""
WHO = {"who": "A reviewer", "when": "2026-03-31", "note": "Seen on site"}
YES, NO = WHO | {"check": "in-plane-flexure", "subjects": ["Thick"]}, WHO | {"answer": "no"}
SKIPPED = [
    {"source": "<i>a</i>.ifc", "item": "=1+1 <script>alert(1)</script>", "reason": "#import is concrete."},
    {"source": "piers.csv", "item": 'row 4],"results":[', "reason": "It has no label."},
]


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    path = write_pack(tmp_path_factory.mktemp("pack"), list(RULES))
    pack = yaml.safe_load(path.read_text())
    for rule, evidence in zip(pack["rules"], RULES.values(), strict=True):
        rule |= {"evidence": evidence, "title": "Shear modulus" if rule.get("define") == "G" else "Limit"}
    path.write_text(yaml.safe_dump(pack))
    return bondbeam.Library([path])


def report_with(library, *answers, **fields):
    walls = [
        {"id": name, "thickness": f"{t} mm", "length": "4 m", "direction": "x", "centre": {"x": "2 m", "y": f"{t}0 mm"}}
        for name, t in THICKNESSES.items()
    ]
    data = {"format": "bondbeam/1", "codes": ["trial"], "walls": walls, "attestations": list(answers)}
    return checked(data | fields, library)


@pytest.fixture(scope="module")
def report(library):
    return report_with(library, YES, skipped=SKIPPED)


def text_of(report):
    return bondbeam.render(report, "text").decode()


def row_of(text, start):
    return next(line for line in text.splitlines() if line.startswith(start)).split()


def csv_rows(report):
    return list(csv.DictReader(io.StringIO(bondbeam.render(report, "csv").decode("utf-8-sig"), newline="")))


def test_the_text_counts_an_attested_result_apart_and_never_calls_it_a_pass(report):
    text = text_of(report)
    assert text.startswith("COMPLIANT  (1 result rests on attestation, not on calculation)")
    assert "\n1 attested, 7 pass, 2 not applicable\n" in text
    assert row_of(text, "Thin ")[:3] == ["Thin", "pass", "0.95"]
    assert row_of(text, "Thick ")[:8] == [
        "Thick",
        "attested",
        "attested",
        "-",
        "-",
        "1.45",
        "in-plane-flexure",
        "(attested)",
    ]
    assert "(trial 1): attested, utilization 1.45\n" in render_explanation(report, ["Thick:in-plane-flexure"])
    assert result(report, "in-plane-flexure", "Thick").status == "pass"


def test_a_no_shows_as_a_failure_and_one_that_changes_nothing_is_not_hidden(library):
    report = report_with(library, NO | {"check": "in-plane-flexure", "subjects": ["Thin"]}, NO | {"check": "aside"})
    text = text_of(report)
    assert row_of(text, "Thin ")[:3] == ["Thin", "FAIL", "FAIL"]
    assert "Thin  in-plane-flexure  (trial 1): FAIL, answered no\n" in text
    assert "1 of the failures is a person's answer of no" in text
    assert "2 of the results that do not apply had an answer of no" in text
    shown = "Seen on site. The answer is no. It has no effect on a result of not applicable."
    assert f"aside [Thin, Thick]: A reviewer, 2026-03-31: {shown}" in " ".join(text.split())
    assert shown in " ".join(render_explanation(report, ["Thin:aside"]).split())


def test_the_hint_shows_an_attestation_that_works(library):
    assert attestations.EXAMPLE in text_of(report_with(library))
    assert attestations.EXAMPLE not in text_of(report_with(library, YES))
    filled = attestations.EXAMPLE.replace("check: NAME", "check: in-plane-flexure").replace(
        "YYYY-MM-DD", "'2026-03-31'"
    )
    (entry,) = yaml.safe_load(filled)
    assert entry["answer"] is True
    assert report_with(library, entry).verdict == "compliant"


@pytest.mark.parametrize("plain_bytes", [rows.PLAIN_BYTES, 0])
def test_an_unconfirmed_result_names_its_cause_in_any_subject(library, monkeypatch, plain_bytes):
    monkeypatch.setattr(rows, "PLAIN_BYTES", plain_bytes)
    report = report_with(library)
    text, unconfirmed = text_of(report), Unconfirmed(report)
    assert "4 of the results that apply rest on a value or rule that no source confirms" in text
    assert "\nG, shear modulus\n    shared\nthe check's own rule\n    recalled\n    found not to apply: aside\n" in text
    shared = result(report, "shared", "Thin")
    assert not any(step.endswith("/G") for step in shared.steps)
    assert unconfirmed.words(shared) == "G, shear modulus"
    assert unconfirmed.words(result(report, "stout", "Thin")) == ""
    stored = bondbeam.read_report(report.to_json())
    assert "Evidence: unconfirmed: G, shear modulus." in render_explanation(stored, ["Thin:shared"])


def test_a_line_names_the_nearest_causes_and_the_derivation_names_all(tmp_path):
    steps = [
        "define: a0, unit: mm, value: wall.thickness",
        *(f"define: a{n + 1}, unit: mm, value: 2 * a{n}" for n in range(4)),
    ]
    library = bondbeam.Library([write_pack(tmp_path, [*steps, "check: deep, for: wall, require: a4 <= 1 m"])])
    report = report_with(library)
    assert "(unconfirmed: a4, T; a3, T; a2, T; and 2 more)" in text_of(report)
    assert "unconfirmed: a4, T; a3, T; a2, T; a1, T; a0, T." in render_explanation(report, ["Thin:deep"])


def test_what_was_skipped_comes_before_the_walls_and_survives_json_and_grpc(report):
    head = text_of(report).partition("\nWalls\n")[0]
    assert "(2 items were skipped by the import)" in head.splitlines()[0]
    assert all(text in head for each in SKIPPED for text in each.values())
    written = report.to_json()
    assert json.loads(written)["skipped"] == SKIPPED
    assert bondbeam.Report.from_json(written.encode()).to_json() == bondbeam.read_report(written).to_json() == written


def test_a_no_and_what_was_skipped_survive_a_message(library):
    report = report_with(library, YES, NO | {"check": "stout"}, skipped=SKIPPED)
    message = record_to_message(report, report_pb2.Report)
    answer = next(each.attestation for each in message.results if each.check == "stout")
    assert answer == report_pb2.Attested(accepted=True, answer=False, calculated=report_pb2.STATUS_PASS, **WHO)
    assert record_from_message(message, bondbeam.Report).to_json() == report.to_json()


def test_the_csv(report):
    first, second, *results = csv_rows(report)
    assert (first["kind"], first["status"], first["subject"]) == ("skipped", "skipped", "'" + SKIPPED[0]["item"])
    assert (second["source"], second["reason"], second["verdict"]) == ("piers.csv", "It has no label.", "compliant")
    thick = {row["check"]: row for row in results if row["subject"] == "Thick"}
    attested = thick["in-plane-flexure"]
    assert [attested[name] for name in ("status", "answer", "results_on_attestation")] == ["attested", "yes", "1"]
    assert [thick[check]["unconfirmed"] for check in ("stout", "shared", "recalled")] == [
        "",
        "G, shear modulus",
        "the check's own rule",
    ]


def test_the_pdf(report, library):
    reader = pypdf.PdfReader(io.BytesIO(bondbeam.render(report, "pdf", library=library)))
    pages = [" ".join(page.extract_text().replace("\u200b", "").split()) for page in reader.pages]
    assert "1 result rests on attestation" in pages[0]
    assert "2 items were skipped by the import" in pages[0]
    assert re.search(r"Thick ?Attested ?Attested", pages[0])
    assert all("COMPLIANT, with attestations and skipped items" in page for page in pages)
    whole = " ".join(pages)
    assert all(text in whole for text in ("#import is concrete.", "=1+1 <script>", "Unconfirmed: G, shear modulus."))


def test_the_page(report, library, tmp_path):
    (file := tmp_path / "report.html").write_bytes(bondbeam.render(report, "html", library=library))
    with chromium() as browser, opened(browser, file) as page:
        assert "1 result rests on attestation" in page.inner_text("#verdict")
        assert all(text in page.inner_text("#skipped") for each in SKIPPED for text in each.values())
        thick = page.locator("#ranking tbody tr", has_text="Thick")
        assert (thick.locator(".attested").count(), thick.locator(".pass, .compliant").count()) == (3, 0)
        assert {"Thick 1.45 attested", "Thin 0.95"} <= set(page.locator("#plan text").all_text_contents())
        sheet = page.locator(".sheet:visible")
        expect(sheet.locator("h3 .attested")).to_have_count(1)
        assert sheet.locator(".checks .status").all_inner_texts() == ["AAttested", *["✓Pass"] * 3]
        page.click("a[href='#status-pass']")
        expect(page.locator("#tally")).to_contain_text("7 of 10 ")
        page.click("a[href='#status-attested']")
        expect(page.locator("#rows > details .status.attested")).to_have_count(1)
        page.click("a[href='#evidence-unconfirmed']")
        expect(page.locator("#tally")).to_contain_text("4 of 10 ")
        row = page.locator("#rows > details", has_text="shared").first
        row.locator("summary").click()
        expect(row.locator(".trace")).to_contain_text("G, shear modulus")


def test_a_comparison_shows_answers_and_what_was_skipped():
    answers = [WHO | {"check": "steel-grade"}, NO | {"check": "in-plane-shear"}]
    compared = bondbeam.compare(
        bondbeam.parse(conventional(fy="500 MPa") | {"attestations": answers, "skipped": SKIPPED})
    )
    assert [side.report.verdict for side in compared.sides] == ["non_compliant"] * 2
    wall = compared.subjects[-1]
    assert wall.sides[0].attested == ("steel-grade",)
    assert next(each for each in wall.checks if each.check == "steel-grade").sides[0].attestation.accepted
    text = render_comparison(compared)
    assert row_of(text, "steel-grade ")[1] == "attested"
    assert re.search(r"FAIL \[W1\]: .*in-plane-shear \([^)]*, answered no\)", text)
    assert SKIPPED[0]["item"] in text
    assert "rest on attestation" in render_diagrams(compared)


def test_a_comparison_refuses_to_drop_a_no():
    data = conventional() | {"attestations": [NO | {"check": "liquefaction"}]}
    with pytest.raises(bondbeam.InputError, match=r"attestations\[0\].answer: is no, and neither side"):
        bondbeam.compare(bondbeam.parse(data), sides=[["tms-402-16"], ["csa-s304-14"]])
