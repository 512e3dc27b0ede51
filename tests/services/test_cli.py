import json
import os
import socket
import subprocess
import sys
from contextlib import contextmanager

import pytest

import bondbeam
from bondbeam.cli import main
from support import AMENDMENT, CASES, EXAMPLE, conventional, load_case, write_pack

SHOP, WALL = CASES / "torsion-one-storey.yaml", CASES / "shear-wall-ductile.yaml"
COMMAND = [sys.executable, "-m", "bondbeam"]


@pytest.fixture
def run(capsys):
    def run(*arguments):
        try:
            code = main([str(each) for each in arguments])
        except SystemExit as stop:
            code = stop.code
        return code, *capsys.readouterr()

    return run


@pytest.fixture
def saved(tmp_path):
    def saved(data):
        path = tmp_path / "project.json"
        path.write_text(json.dumps(data, indent=1))
        return path

    return saved


@contextmanager
def server(*arguments):
    with subprocess.Popen([*COMMAND, "serve", "--port", "0", *arguments], stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process.stdout.readline().split()[-1]
        finally:
            process.terminate()
    assert process.returncode == 0


def test_the_exit_code_is_the_verdict(run, saved):
    narrowed = {
        "codes": ["csa-s304-14"],
        "exclude": ["seismic", "out_of_plane", "detailing", "diaphragms", "construction"],
    }
    code, out, _ = run("check", saved(conventional(in_plane=[load_case(seismic=False)]) | narrowed))
    assert code == 0
    assert out.startswith(
        "COMPLIANT  (excluded by the submitter: seismic, out_of_plane, detailing, diaphragms, construction)\n"
    )
    assert run("check", saved(conventional(in_plane=[load_case(V="900 kN")])))[0] == 1
    assert run("check", saved(conventional(length=5)))[0] == 2
    assert run("check", saved(conventional()))[0] == 3


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["check"], "required: FILE"),
        (["check", EXAMPLE, "--units", "cubits"], "invalid choice"),
        (["check", WALL, "--explain", "W1:capacity-sheer"], "did you mean W1:capacity-shear?"),
        (["check", EXAMPLE, "--explain", "--format", "json"], "already holds every step"),
        (["check", WALL, "--output", EXAMPLE.parent / "absent" / "out.txt"], "cannot write"),
        (["serve", "--port", "70000"], "from 0 to 65535"),
        (["rules", "list", "nbc-1941"], "not a known code"),
        (["rules", "show", "csa-s304-14", "V_mm"], "did you mean V_m?"),
    ],
)
def test_any_other_failure_has_its_own_code(run, arguments, cause):
    code, out, err = run(*arguments)
    assert (code, out) == (4, "")
    assert cause in err


def test_an_internal_error_is_not_mistaken_for_a_verdict(run, monkeypatch):
    monkeypatch.setattr("bondbeam.api.check", lambda *_, **__: 1 / 0)
    code, out, err = run("check", EXAMPLE)
    assert (code, out) == (4, "")
    assert "internal error" in err
    assert "Traceback" not in err


def test_refused_input_names_the_file_and_leaves_an_earlier_report_alone(run, tmp_path):
    earlier = tmp_path / "report.txt"
    earlier.write_text("earlier")
    code, _, err = run("check", tmp_path / "absent.yaml", "--output", earlier)
    assert (code, earlier.read_text()) == (2, "earlier")
    assert "absent.yaml: cannot be read: No such file" in err


def test_the_report_never_overwrites_the_project(run, saved):
    path = saved(conventional())
    assert run("check", path, "--output", path)[0] == 4
    assert bondbeam.load(path) == bondbeam.parse(conventional())


def test_the_text_report_leads_with_the_verdict_the_walls_and_the_failure(run, residence_checked_once):
    lines = run("check", EXAMPLE)[1].splitlines()
    assert lines[0] == "NON-COMPLIANT"
    walls = lines[lines.index("Walls") + 3 : lines.index("Failures") - 1]
    assert len(walls) == 10
    assert [line.split()[0] for line in walls if "FAIL" in line] == ["Y3"]
    failure = "\n".join(lines[lines.index("Failures") :][:10])
    assert "V_required <= V_r" in failure
    assert "V_r = min(k_m * V_m + V_s, V_r_max)" in failure


def test_the_text_report_lists_missing_facts_with_their_formulas(run, saved):
    out = run("check", saved(conventional(base=None)))[1]
    assert "walls[0].base\n    W1  sliding-shear (10.10.5)" in out
    assert "V_f <= V_r_sliding" in out


def test_explain_goes_from_the_facts_to_the_result(run):
    out = run("check", CASES / "published-wall-shear.yaml", "--explain", "W1:in-plane-shear")[1]
    landmarks = ["t = 190 mm", "d_v = min(0.8 * l_w, l_w - x_end)", "V_m = max(", "Met: V_f <= V_r (200 kN <="]
    places = [out.index(each) for each in landmarks]
    assert places == sorted(places)


@pytest.mark.parametrize(
    ("selector", "expected"), [("V", "V_formula ="), ("S1", "F_x ="), ("W2", "V_E ="), ("all", "S1  drift")]
)
def test_explain_takes_steps_and_subjects(run, selector, expected):
    assert expected in run("check", SHOP, "--explain", selector, "--trace-all")[1].split("replace one.")[1]


def test_the_same_input_gives_the_same_bytes(tmp_path):
    for seed in "12":
        arguments = ["check", EXAMPLE.with_stem("field-house"), "--format", "json", "--output", tmp_path / seed]
        subprocess.run([*COMMAND, *arguments], env=os.environ | {"PYTHONHASHSEED": seed}, check=False)
    assert (tmp_path / "1").read_bytes() == (tmp_path / "2").read_bytes()
    assert json.loads((tmp_path / "1").read_bytes())["verdict"] == "compliant"


def test_a_pack_is_applied_or_refused_but_never_ignored(run, saved):
    code, _, err = run("check", saved(conventional()), "--pack", AMENDMENT)
    assert code == 2
    assert "add example-town here" in err
    code, out, _ = run(
        "check", saved(conventional() | {"codes": ["nbc-2015", "csa-s304-14", "example-town"]}), "--pack", AMENDMENT
    )
    assert code == 1
    assert "s_seismic_max of csa-s304-14 16.4.5.3 is overridden by example-town 7.1." in out


def test_a_server_gives_what_the_command_gives_alone(run, saved):
    with server("--workers", "0", "--pack", str(AMENDMENT)) as address:
        assert address.startswith("127.0.0.1:")
        for options in (["--format", "json"], [], ["--units", "us", "--explain", "W1", "--detail", "full"]):
            assert run("check", WALL, "--server", address, *options)[:2] == run("check", WALL, *options)[:2]
        town = saved(conventional() | {"codes": ["csa-s304-14", "example-town"]})
        assert "example-town" in run("check", town, "--server", address)[1]
        code, _, err = run("check", saved(conventional() | {"codes": ["nowhere"]}), "--server", address)
        assert code == 2
        assert "project.json:5: codes[0]: 'nowhere' is not a known code" in err
        assert run("serve", "--workers", "0", "--port", address.split(":")[1])[0] == 4
    with socket.socket() as held:  # it refuses connections, and nothing else can have its port
        held.bind(("127.0.0.1", 0))
        assert run("check", EXAMPLE, "--server", f"127.0.0.1:{held.getsockname()[1]}")[0] == 4


def test_rules_are_listed_and_shown(run):
    listing = run("rules", "list")[1]
    assert "height-limit" in listing
    assert "gamma_g" not in listing
    assert "gamma_g" in run("rules", "list", "csa-s304-14")[1]
    shown = run("rules", "show", "csa-s304-14", "gamma_g")[1]
    assert "min(A_e / A_g, 0.5)" in shown
    assert "Brzev and Anderson" in shown
    assert "shear_span" not in shown


def test_a_pack_is_validated_with_its_examples(run, tmp_path):
    assert run("rules", "validate", AMENDMENT)[:2] == (
        0,
        "example-town is valid: 1 definition, 1 check, 3 passing examples\n",
    )
    path = write_pack(tmp_path, ["define: x, value: 1, examples: [{expect: 2}]"], amends="nbc-2015")
    code, _, err = run("rules", "validate", path)
    assert code == 2
    assert "trial.yaml:6: x: example 1: expected 2, got 1" in err


def test_the_schema_is_printed(run):
    assert "walls" in json.loads(run("schema")[1])["required"]
