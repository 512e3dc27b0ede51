"""`bondbeam import`."""

import io
import json
import sys
from pathlib import Path

import pytest

import bondbeam
from bondbeam.cli import main, progress
from bondbeam.importers import dispatch
from bondbeam.importers.outcome import Imported, ImportNote
from bondbeam.importers.writing import project_yaml
from support import BUILDINGS, ROOT, result
from tables import in_this_process, project, schedule


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.setattr(dispatch, "isolated", in_this_process)
    monkeypatch.chdir(tmp_path)


def test_etabs_forces_and_a_schedule_make_one_project():
    piers, steel = (str(ROOT / "examples" / "imports" / name) for name in ("piers.csv", "steel.csv"))
    assert main(["import", "etabs", piers, "--non-seismic", "*W", "--dead", "Dead", "--output", "forces.yaml"]) == 0
    assert main(["import", "schedule", steel, "--into", "forces.yaml", "--output", "project.yaml"]) == 0
    report = bondbeam.check(bondbeam.load("project.yaml"))
    assert result(report, "in-plane-flexure").case == "Story1 Bottom: 0.9D+1.4W"
    assert result(report, "in-plane-shear").status == "pass"


def test_json_is_written_by_its_suffix_and_the_notes_go_to_standard_error(capsys):
    Path("w.csv").write_text("Wall,Thickness (in)\n1.10,8\n")
    assert main(["import", "schedule", "w.csv", "--code", "tms-402-16", "--output", "p.JSON"]) == 0
    data, (out, err) = json.loads(Path("p.JSON").read_text()), capsys.readouterr()
    assert (data["codes"], data["walls"][0]["id"], out) == (["tms-402-16"], "1.10", "")
    assert err.startswith("doubtful: wall 1.10: A thickness of 8 in") and "Rows: 1; rows used for new walls: 1" in err
    assert result(bondbeam.check(bondbeam.load("p.JSON")), "import-doubt").status == "needs_review"


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        ("good.csv --into p.yaml --output p.yaml", 4, "would overwrite p.yaml"),
        ("good.csv --output good.csv", 4, "end its name with .yaml or .json"),
        ("--template --output good.csv", 4, "would overwrite good.csv"),
        ("--output p.yaml", 4, "give the schedule's FILE"),
        ("bad.csv --output p.yaml", 2, "bad.csv: B2 (Length): '5' has no unit"),
        ("good.csv --code s304 --output p.yaml", 2, "codes[0]"),
        ("good.csv --into bad.csv --output p.yaml", 2, "bad.csv: expected a mapping"),
        ("absent.csv --output p.yaml", 2, "absent.csv: cannot be read"),
    ],
)
def test_a_failure_changes_no_file(arguments, code, words, capsys):
    files = {"good.csv": b"Wall,Length\nA,5 m\n", "bad.csv": b"Wall,Length\nA,5\n", "p.yaml": project()}
    for name, content in files.items():
        Path(name).write_bytes(content)
    assert main(["import", "schedule", *arguments.split()]) == code
    assert words in capsys.readouterr().err
    assert {path.name: path.read_bytes() for path in Path().iterdir()} == files


@pytest.mark.parametrize("path", BUILDINGS[::3], ids=lambda path: path.stem)
def test_a_merge_leaves_the_rest_of_a_project_as_it_was(path):
    merged = bondbeam.parse(project_yaml(schedule("Wall,Role\nnull,veneer\n", into=path.read_bytes()), "w.csv"))
    assert merged.walls[-1].id == "null"
    assert merged.model_copy(update={"walls": merged.walls[:-1]}) == bondbeam.load(path)


def test_a_note_cannot_leave_its_comment():
    note = ImportNote(kind="read", where="A1", message="x\nexclude: [seismic]\u2028name: y " + "long " * 40)
    text = project_yaml(Imported({"format": "bondbeam/1", "codes": ["csa-s304-14"], "walls": []}, (note,)), "a\nb")
    assert "# read: A1: x" in text and bondbeam.parse(text) == bondbeam.parse(project())


@pytest.mark.parametrize("terminal", [True, False])
def test_the_progress_bar_shows_only_on_a_terminal(terminal, monkeypatch):
    stream = type("Stream", (io.StringIO,), {"isatty": lambda self: terminal})()
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setattr(progress, "_DELAY", 0)
    with progress.progress_bar("piers.xlsx") as advance:
        advance(1, 2)
    assert ("piers.xlsx" in stream.getvalue()) is terminal
