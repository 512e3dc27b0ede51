"""The command line and the library write each level of detail, and never take less than a full report for one."""

import csv
import io
import json

import pytest
import yaml

import bondbeam
from bondbeam.audit.envelope import enclose
from bondbeam.cli import main
from bondbeam.records.abridging import abridged
from bondbeam.records.entries import entry_of
from records_support.serving import served
from support import CASES, ROOT, report_of, write_pack

WALL, ONE_WALL = CASES / "shear-wall-ductile.yaml", ROOT / "examples" / "one-wall.yaml"
RULES = [
    "define: least, unit: mm, value: 190 mm",
    "define: most, unit: mm, value: 4 * wall.thickness",
    "define: twice, unit: mm, value: 2 * least",
    "check: thick, for: wall, require: wall.thickness >= twice / 2",
    "check: short, for: wall, require: wall.length <= 5 m, otherwise_review: 'Is it so?'",
    "check: sane, for: wall, require: wall.thickness <= most",
    "check: aside, for: wall, when: wall.thickness > 1 m, needs_review: 'Is it tied?'",
]
WHO = {"who": "A reviewer", "when": "2026-03-31", "note": "Seen on site"}
PROJECT = {
    "format": "bondbeam/1",
    "name": "=Shed",
    "codes": ["trial"],
    "walls": [
        {"id": "Thin", "thickness": "95 mm", "length": "4 m"},
        {"id": "Long", "thickness": "380 mm", "length": "6 m"},
        {"id": "Asked", "thickness": "380 mm", "length": "7 m"},
        {"id": "Denied", "thickness": "380 mm", "length": "1 m"},
        {"id": "Bare", "thickness": "380 mm"},
        {"id": "Bare2", "thickness": "380 mm"},
        {"id": "Sound", "thickness": "380 mm", "length": "3 m"},
    ],
    "attestations": [
        WHO | {"check": "short", "subjects": ["Long"]},
        WHO | {"check": "short", "subjects": ["Denied"], "answer": "no"},
    ],
    "skipped": [{"source": "a.ifc", "item": "Wall 7", "reason": "It is curved."}],
}
"""Of 7 walls by 4 checks, `aside` never applies. Thin fails `thick` at 190 / 95, and the others have 190 / 380."""


@pytest.fixture
def run(capsys):
    def run(*arguments):
        return main([str(each) for each in arguments]), *capsys.readouterr()

    return run


@pytest.fixture
def shed(tmp_path):
    """Gives the arguments that check PROJECT."""
    (path := tmp_path / "shed.yaml").write_text(yaml.safe_dump(PROJECT))
    return "check", path, "--pack", write_pack(tmp_path, RULES)


@pytest.fixture
def parts(tmp_path):
    """Saves the full report of WALL, and each thing that is less than it."""
    project, report = bondbeam.load(WALL), report_of(WALL)
    pruned = abridged(report, "calculations").to_json()
    contents = {
        "full": report.to_json(),
        "summary": bondbeam.check(project, detail="summary").to_json(),
        "derivation": bondbeam.explain(project, "W1", "in-plane-flexure").to_json(),
        "calculations": bondbeam.check(project, detail="calculations").to_json(),
        "relabelled": json.dumps(json.loads(report.to_json()) | {"detail": "calculations"}),
        "unlabelled": pruned.replace('"detail":"calculations",', ""),
        "called_full": pruned.replace('"detail":"calculations"', '"detail":"full"'),
    }
    for name, content in contents.items():
        (tmp_path / f"{name}.json").write_text(content, encoding="utf-8")
    return {name: tmp_path / f"{name}.json" for name in contents}


def test_a_summary_as_text(run, shed):
    code, out, _ = run(*shed, "--detail", "summary")
    lines = [" ".join(line.split()) for line in out.splitlines() if line.strip("-")]
    assert code == 1
    assert lines[: lines.index("Sound pass 0.60 short 1") + 1] == [
        "NON-COMPLIANT (2 results rest on attestation, not on calculation) (1 item was skipped by the import)",
        "=Shed, checked against trial",
        "2 fail, 2 missing data, 1 needs review, 1 attested, 15 pass, 7 not applicable",
        "Skipped by the import, so not checked",
        "a.ifc: It is curved.",
        "Wall 7",
        "Failures",
        "Thin thick (trial 1): FAIL, utilization 2.00",
        "Denied short (trial 1): FAIL, answered no",
        "Missing facts",
        "short (trial 1): Bare, Bare2",
        "needs walls[4].length; and likewise for the others",
        "For a person to review",
        "short (trial 1): Asked",
        "Attested by a person, and not calculated",
        "short (trial 1): Long",
        "Highest utilization",
        "Subject Status Highest Governing check Clause Case",
        "Thin FAIL 2.00 thick 1",
        "Long attested 1.20 short (attested) 1",
        "Asked incomplete >= 1.40 short 1",
        "Denied FAIL - short (answered no) 1",
        "Bare incomplete >= 0.50 thick 1",
        "Bare2 incomplete >= 0.50 thick 1",
        "Sound pass 0.60 short 1",
    ]


def test_a_summary_as_csv(run, shed):
    code, out, _ = run(*shed, "--detail", "summary", "--format", "csv")
    skipped, *rows = csv.DictReader(io.StringIO(out.removeprefix("\ufeff")))
    assert (code, len(rows), skipped["status"], skipped["subject"]) == (1, 21, "skipped", "Wall 7")
    assert {(row["project"], row["verdict"], row["results_on_attestation"]) for row in rows} == {
        ("'=Shed", "non_compliant", "2")
    }
    short = {row["subject"]: row for row in rows if row["check"] == "short"}
    shown = {name: [row[key] for key in ("status", "utilization", "answer", "missing")] for name, row in short.items()}
    assert shown["Long"] == ["attested", "1.2", "yes", ""]
    assert shown["Denied"] == ["fail", "", "no", ""]
    assert shown["Bare2"] == ["missing_data", "", "", "walls[5].length"]


def test_a_summary_has_the_exit_code_and_names_the_exclusions(run):
    code, out, _ = run("check", ONE_WALL, "--detail", "summary")
    assert code == 0
    assert out.startswith("COMPLIANT  (excluded by the submitter: seismic, out_of_plane,")
    code, out, _ = run("check", CASES / "shear-wall-conventional.yaml", "--detail", "summary", "--format", "json")
    assert (code, json.loads(out)["format"], json.loads(out)["verdict"]) == (3, "bondbeam-summary/1", "incomplete")


@pytest.mark.parametrize(
    ("options", "detail"),
    [
        ([], "calculations"),
        (["--suggest"], "calculations"),
        (["--detail", "full"], "full"),
        (["--format", "json"], "full"),
        (["--format", "csv"], "full"),
        (["--format", "csv", "--detail", "calculations"], "calculations"),
    ],
    ids=str,
)
def test_only_plain_text_has_less_than_full_by_default(run, monkeypatch, options, detail):
    def noted(project, **named):
        asked.append(named.get("detail"))
        return check(project, **named)

    asked, check = [], bondbeam.check
    monkeypatch.setattr("bondbeam.api.check", noted)
    assert (run("check", ONE_WALL, *options)[0], asked[0]) == (0, detail)


def test_the_default_text_is_that_of_the_full_report(run, shed):
    for arguments in shed, ("check", WALL), (*shed, "--explain", "all"):
        assert run(*arguments) == run(*arguments, "--detail", "full")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        *((f"--detail summary --format {each}", f"{each.upper()} needs a full") for each in ("html", "pdf", "bcf")),
        *((f"--detail calculations --output a.{each}", f"{each.upper()} needs a full") for each in ("html", "pdf")),
        ("--detail summary --explain", "--explain needs a full"),
        ("--detail summary --output a.json --envelope", "--envelope needs a full"),
        ("--detail calculations --output a.json --sign key.pem", "--sign needs a full"),
        ("--detail summary --suggest", "not in a summary"),
        ("--no-record", "--no-record is for --server"),
    ],
)
def test_what_cannot_be_done_is_refused_before_the_project_is_read(run, tmp_path, options, words):
    code, out, err = run("check", tmp_path / "absent.yaml", *options.split())
    assert (code, out) == (4, "")
    assert words in err


def test_a_server_gives_each_detail_and_records_only_if_asked(run, shed, tmp_path):
    with served(tmp_path, bondbeam.Library([shed[-1]])) as server:
        remote, summary = ("--server", server.address), ("--detail", "summary")
        for options in summary, (*summary, "--format", "json"), ("--detail", "calculations", "--format", "json"), ():
            assert run(*shed[:2], *remote, "--no-record", *options) == run(*shed, *options)
        code, _, err = run(*shed[:2], *remote, "--no-record", "--revision", "B")
        assert (code, "leave out --no-record" in err) == (4, True)
        assert run("records", "list", *remote)[1] == "No records.\n"
        code, out, err = run(*shed[:2], *remote, *summary)
        get = "records", "get", err.removeprefix("Recorded as ").strip(), *remote
        assert (code, run(*get, *summary)[1]) == (1, out)
        assert run(*get, "--format", "json")[1] == run(*shed, "--format", "json")[1]
        assert run(*get, *summary, "--format", "html")[0] == 4


@pytest.mark.parametrize("name", ["summary", "derivation", "calculations", "relabelled"])
def test_less_than_a_full_report_is_not_verified(run, parts, name):
    code, out, _ = run("verify", parts[name])
    assert (code, out[:12], "a full report is needed" in " ".join(out.split())) == (1, "NOT VERIFIED", True)
    code, out, err = run("render", parts[name])
    assert (code, out, "a full report is needed" in err) == (2, "", True)


@pytest.mark.parametrize("name", ["unlabelled", "called_full"])
def test_calculations_that_claim_to_be_full_differ_from_a_new_run(run, parts, name, tmp_path):
    code, out, _ = run("verify", parts[name])
    assert (code, out.splitlines()[0]) == (1, "NOT VERIFIED: a result differs")
    assert run("render", parts[name])[:2] == (2, "")
    for format in "text", "html", "csv", "bcf", "pdf":
        assert "internal" not in run("render", parts[name], "--no-verify", "--output", tmp_path / f"a.{format}")[2]


def test_a_saved_report_is_rendered_at_its_own_detail_or_less(run, parts):
    assert run("render", parts["full"], "--detail", "summary") == run("check", WALL, "--detail", "summary")
    as_saved = "render", parts["calculations"], "--no-verify"
    assert run(*as_saved)[:2] == run("check", WALL)[:2]
    assert run(*as_saved, "--detail", "summary")[:2] == run("check", WALL, "--detail", "summary")[:2]
    assert (run(*as_saved, "--format", "html")[0], run(*as_saved, "--detail", "full")[0]) == (4, 2)


def test_a_difference_takes_calculations_and_nothing_less(run, parts):
    code, out, _ = run("diff", parts["full"], parts["calculations"], "--format", "json")
    assert (code, json.loads(out)["results"]) == (0, [])
    for name in "summary", "derivation":
        code, _, err = run("diff", parts["full"], parts[name])
        assert (code, f"{name}.json" in err, "a full report is needed" in err) == (2, True, True)
        assert "not a project" in run("check", parts[name])[2]


def test_the_library_says_where_it_needs_a_full_report():
    project, full = bondbeam.load(WALL), report_of(WALL)
    summary, calculations = bondbeam.Summary.of(full), abridged(full, "calculations")
    derivation = bondbeam.explain(project, "W1", "in-plane-flexure")
    for call in (
        *(lambda each=each, use=use: use(each) for each in (summary, calculations) for use in (enclose, entry_of)),
        lambda: bondbeam.diff(full, summary),
        lambda: bondbeam.verify(summary),
        lambda: bondbeam.read_report(derivation.to_json()),
        lambda: bondbeam.render(derivation, "text"),
        lambda: bondbeam.render(summary, "bcf"),
        lambda: bondbeam.render(calculations, "html"),
        lambda: bondbeam.render(summary, "text", suggestions=object()),
    ):
        with pytest.raises((TypeError, ValueError, bondbeam.InputError), match="full report"):
            call()
    assert bondbeam.render(calculations, "bcf") == bondbeam.render(full, "bcf")


def test_the_calculations_of_a_made_report_keep_the_steps_of_failures_and_questions(run, shed):
    full = bondbeam.read_report(run(*shed, "--format", "json")[1])
    report = bondbeam.read_report(abridged(full, "calculations").to_json())
    results = {(each.subject, each.check): each for each in report.results}
    assert [each.status for each in report.results] == [each.status for each in full.results]
    assert (report.detail, [step.name for step in report.steps]) == ("calculations", ["least", "twice"])
    assert (len(results["Thin", "thick"].steps), results["Sound", "thick"].steps) == (1, ())
    assert [each.name for each in results["Sound", "thick"].unconfirmed] == ["least", "twice"]


def test_those_calculations_keep_the_design_values_and_all_that_they_use():
    full = report_of(CASES / "torsion-one-storey.yaml")
    report = abridged(full, "calculations")
    ids = {step.id for step in report.steps}
    assert {step.id for step in full.steps if step.design_value} <= ids < {step.id for step in full.steps}
    assert {used for step in report.steps for used in step.uses} <= ids
    assert {path for step in report.steps for path in step.facts} <= {fact.path for fact in report.facts}
