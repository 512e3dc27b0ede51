"""The records from the command line."""

import json
import re
import subprocess
import sys

import pytest

from bondbeam.cli import main
from bondbeam_rules.facts.digests import sha256
from records_support import trial


@pytest.fixture
def run(sqlite, capsys, tmp_path, monkeypatch):
    def run(*arguments, server=True):
        try:
            code = main([*arguments, *(["--server", client.address] if server else [])])
        except SystemExit as stop:
            code = stop.code
        return code, *capsys.readouterr()

    monkeypatch.chdir(tmp_path)
    for name, thickness in (("thick", 190), ("thin", 140)):
        (tmp_path / f"{name}.json").write_text(json.dumps(trial.stated(thickness), indent=1))
    with sqlite.client() as client:
        yield run


def test_a_report_is_filed_listed_fetched_and_verified(run, tmp_path):
    assert run("records", "list") == (0, "No records.\n", "")
    code, out, err = run("check", "thin.json", "--format", "json", "--project", "P-17", "--revision", "B")
    id = sha256(out)
    assert (code, err) == (1, f"Recorded as {id}\n")
    text = run("check", "thick.json")[1]
    (latest,) = json.loads(run("records", "list", "--format", "json", "--limit", "1")[1])
    assert run("records", "get", latest["id"]) == (0, text, "")
    _, row = run("records", "list", "--project", "P-17")[1].splitlines()
    assert re.fullmatch(rf"{id}  \S+Z  NON-COMPLIANT +P-17 +1 +B", row)
    assert run("records", "get", id, "--format", "json", "--output", "saved.json")[0] == 0
    assert sha256((tmp_path / "saved.json").read_bytes()) == id
    assert run("records", "get", id, "--format", "pdf", "--output", "saved.pdf")[0] == 0
    assert (tmp_path / "saved.pdf").read_bytes().startswith(b"%PDF")
    for given in (id, "saved.json"):
        assert run("records", "verify", given) == (0, "REPRODUCED: a new run gives the same report\n", "")
    (tmp_path / "saved.json").write_text(out.replace('"non_compliant"', '"compliant"'))
    assert run("records", "verify", "saved.json")[0] == 1


def test_diff_takes_ids_reports_and_projects(run, tmp_path):
    old = run("check", "thick.json")[2].split()[-1]
    new = run("check", "thin.json", "--format", "json", "--output", "report.json")[2].split()[-1]
    ((code, out, _),) = {run("diff", old, each) for each in (new, "report.json", "thin.json")}
    assert (code, out.splitlines()[0]) == (1, "COMPLIANT -> NON-COMPLIANT")
    assert run("diff", new, old)[0] == 0
    (tmp_path / "odd.json").write_text(json.dumps(trial.stated() | {"codes": ["nowhere"]}, indent=1))
    (tmp_path / "report.json").write_text(trial.report().to_json()[:200])
    code, _, err = run("diff", "report.json", "odd.json")
    assert code == 2
    assert "report.json: is cut short" in err
    assert "odd.json:4: codes[0]: 'nowhere' is not a known code" in err


def test_mistakes_are_put_plainly(run):
    assert run("records", "get", "0" * 64) == (4, "", f"bondbeam: there is no report {'0' * 64}\n")
    for (code, _, err), words in [
        (run("check", "thin.json", "--revision", "B", server=False), "add --server"),
        (run("check", "thin.json", "--revision", ""), "--revision: must be 1 to"),
        (run("records", "list", server=False), "required: --server"),
        (run("records", "list", "--limit", "0"), "--limit: must be"),
        (run("diff", "thin.json", "thick.json", "--output", "thin.json"), "would overwrite"),
        (run("serve", "--port", "0", "--database", ":memory:", server=False), "cannot open the records"),
    ]:
        assert (code, words in err) == (4, True), err


def test_serve_says_where_it_listens_and_then_where_the_records_are(sqlite):
    command = [
        sys.executable,
        "-m",
        "bondbeam",
        "serve",
        "--port",
        "0",
        "--workers",
        "0",
        "--database",
        sqlite.location,
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout.readline().startswith("Listening on 127.0.0.1:")
            assert json.loads(process.stderr.readline())["database"] == sqlite.location
        finally:
            process.terminate()
    assert sqlite.counts() == (0, 0, 0, 0)


def test_only_the_server_imports_the_database_libraries():
    code = "import sys, bondbeam.cli, bondbeam.client; print({'sqlalchemy', 'alembic', 'psycopg'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
