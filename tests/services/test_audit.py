"""Provenance, verification, envelopes and signatures."""

import hashlib
import json
import platform
import random
from collections import defaultdict

import numpy
import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

import bondbeam
from bondbeam.cli import main
from bondbeam_rules.engine.report import provenance
from support import AMENDMENT, CASES, ROOT, checked, conventional, report_of, sample, write_pack

RULES = [
    "define: stout, value: wall.thickness >= 100 mm",
    "define: ratio, value: wall.height / wall.thickness",
    "check: slender, for: wall, when: stout, require: ratio <= 20",
]
PROJECT = "{format: bondbeam/1, name: Shed, codes: [trial], walls: [{id: A, height: 3 m, thickness: 190 mm}]}"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """The command, in a folder that holds a small pack, a project, and its report with an envelope."""

    def command(line):
        capsys.readouterr()
        code = main(line.split())
        return code, "".join(capsys.readouterr())

    monkeypatch.chdir(tmp_path)
    write_pack(tmp_path, RULES)
    (tmp_path / "shed.yaml").write_text(PROJECT)
    assert command("check shed.yaml --pack trial.yaml --format json --output r.json --envelope")[0] == 0
    return command


def leaves(data, at=()):
    items = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else None
    if not data or items is None:
        yield at
    for key, value in items or ():
        yield from leaves(value, (*at, key))


def edited(text, at):
    data = node = json.loads(text)
    for key in at[:-1]:
        node = node[key]
    old, swaps = node[at[-1]], {"pass": "fail", "fail": "pass", "si": "us", "compliant": "incomplete"}
    if isinstance(old, str):
        node[at[-1]] = swaps.get(old, old + "0")
    else:
        node[at[-1]] = not old if isinstance(old, bool) else old * 1.0001 or 1e-5 if isinstance(old, float) else ["x"]
    return json.dumps(data)


def causes(verification):
    return {each.cause for each in verification.discrepancies}


def test_the_hashes_can_be_made_with_no_help_from_the_program():
    origin = report_of(CASES / "base-shear-2020.yaml").provenance
    assert origin.input_sha256 == hashlib.sha256(origin.input.encode()).hexdigest()
    assert [each.id for each in origin.packs] == ["common", "nbc-2015", "nbc-2020"]
    files = {each.name: each.read_text() for each in (ROOT / "rules/bondbeam_rules/packs/nbc-2020").iterdir()}
    text = json.dumps(files, sort_keys=True, separators=(",", ":"), ensure_ascii=False)
    assert origin.packs[2].sha256 == hashlib.sha256(text.encode()).hexdigest()


def test_the_way_that_a_file_is_written_changes_no_hash(run, tmp_path):
    saved = (tmp_path / "r.json").read_bytes()
    (tmp_path / "shed.yaml").write_text("# A shed\n" + PROJECT.replace("height: 3 m", "height: 3000 mm"), "utf-16")
    (tmp_path / "moved.yaml").write_bytes((tmp_path / "trial.yaml").read_bytes().replace(b"\n", b"\r\n"))
    run("check shed.yaml --pack moved.yaml --format json --output r.json")
    assert (tmp_path / "r.json").read_bytes() == saved


@pytest.mark.parametrize(
    "data",
    [
        sample("stepped"),
        sample("wall", thickness="240 mm", type="T")
        | {"wall_types": [{"id": "T", "thickness": "190 mm", "face_shell": "30 mm"}]},
        sample("bearing", "tms-402-16", id="墙 <1>"),
        conventional() | {"codes": ["nbc-2015", "csa-s304-14", "example-town"]},
    ],
    ids=["segments", "types", "us", "amended"],
)
def test_a_report_reproduces(data):
    library = bondbeam.Library([AMENDMENT]) if "example-town" in data["codes"] else None
    assert bondbeam.verify(checked(data, library, trace_all=True).to_json(), library=library).reproduced


def test_changing_any_one_value_fails(run, tmp_path):
    text, library = (tmp_path / "r.json").read_text(), bondbeam.Library([tmp_path / "trial.yaml"])
    places = list(leaves(json.loads(text)))
    assert len(places) > 80
    assert [at for at in places if bondbeam.verify(edited(text, at), library=library).reproduced] == []


def test_and_so_does_a_value_of_each_kind_in_a_real_report():
    text = report_of(CASES / "slender-wall-tms.yaml").to_json()
    kinds = defaultdict(list)
    for at in leaves(json.loads(text)):
        kinds[tuple(key for key in at if isinstance(key, str))].append(at)
    chosen = [random.Random(1).choice(places) for places in kinds.values()]
    assert any("worksheets" in at for at in chosen)
    assert [at for at in chosen if bondbeam.verify(edited(text, at)).reproduced] == []


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("190.0 mm", "290.0 mm", "the input differs"),
        ('"status":"pass"', '"status":"fail"', 'results[A trial slender].status: The report has "fail"'),
        ('"value":true', '"value":1', "The report has 1.0, and a new run gives true"),
        ('"version":"', '"version":"9', "the provenance was changed"),
        ('"verdict":', '"verdict":"incomplete","verdict":', "the key 'verdict' is repeated"),
        ('"verdict":', '"approved":true,"verdict":', "approved: is not as a report holds it"),
        ('"format":"bondbeam-report/1",', "", "format: is absent"),
        ("bondbeam-report/1", "bondbeam-report/9", "format: is 'bondbeam-report/9'"),
    ],
)
def test_an_edit_is_named(run, tmp_path, old, new, words):
    report = tmp_path / "r.json"
    report.write_text(report.read_text().replace(old, new, 1))
    code, said = run("verify r.json --pack trial.yaml")
    assert (code, words in said) == (1, True), said


def test_a_report_cut_anywhere_says_so(run, tmp_path):
    text = (tmp_path / "r.json").read_text().rstrip()
    assert {bondbeam.verify(text[:end]).discrepancies[0].message[:12] for end in range(1, len(text))} == {
        "is cut short"
    }


@pytest.mark.parametrize("content", [b"", b"\xff\xfe\x00", b"\x80", b"[" * 100_000, PROJECT.encode(), b'{"a": NaN}'])
def test_what_is_not_a_report_is_unreadable(content):
    assert causes(bondbeam.verify(content)) == {"unreadable"}


def test_a_report_that_was_only_laid_out_again_verifies(run, tmp_path):
    report = tmp_path / "r.json"
    report.write_text(json.dumps(json.loads(report.read_text()), indent=2, sort_keys=True), "utf-16", newline="\r\n")
    assert run("verify r.json --pack trial.yaml")[0] == 0


def test_a_later_version_verifies_an_earlier_report(run, tmp_path, monkeypatch):
    monkeypatch.setattr(provenance, "program_version", lambda: "0.0.1")
    run("check shed.yaml --pack trial.yaml --format json --output r.json --envelope")
    monkeypatch.undo()
    code, said = run(f"verify {tmp_path}/r.json --pack {tmp_path}/trial.yaml")
    assert (code, "'0.0.1' made the report" in said) == (0, True)


def test_a_changed_pack_is_named_and_the_kept_one_still_serves(run, tmp_path):
    assert "trial: This pack is not here" in run("verify r.json")[1]
    write_pack(tmp_path, [rule.replace("<= 20", "<= 15") for rule in RULES])
    code, said = run("verify r.json --pack trial.yaml")
    assert (code, said.splitlines()[0]) == (1, "NOT VERIFIED: a rule differs; a result differs")
    assert said.splitlines()[1].startswith(
        "The verdict differs: the report says compliant, and a new run non-compliant"
    )
    assert said.splitlines()[-1] == "bondbeam verify r.json --kept-packs"
    code, said = run("render r.json --pack trial.yaml")
    assert (code, "--kept-packs verifies and renders it" in said) == (2, True)
    code, said = run("render r.json --kept-packs")
    assert (code, "COMPLIANT" in said, "not a pack of this program" in said) == (0, True, True)
    code, said = run("verify r.json --kept-packs")
    assert (code, "not a pack of this program" in said) == (0, True)
    (tmp_path / "r.envelope.json").unlink()
    assert "No envelope here holds its packs" in " ".join(run("verify r.json --pack trial.yaml")[1].split())
    assert run("render r.json --kept-packs")[0] == 4


def test_a_difference_within_rounding_is_noted_with_both_environments(run, tmp_path):
    report, envelope = (json.loads((tmp_path / name).read_text()) for name in ("r.json", "r.envelope.json"))
    made = envelope["environment"]
    assert (made["numpy"], made["python"].split()[1]) == (numpy.__version__, platform.python_version())
    assert not any("/" in value for value in made.values())
    assert run("verify r.json --pack trial.yaml") == (0, "REPRODUCED: a new run gives the same report\n")
    report["results"][0]["utilization"] += 1e-10
    (tmp_path / "r.json").write_text(text := json.dumps(report))
    envelope |= {"report_sha256": hashlib.sha256(text.encode()).hexdigest(), "environment": made | {"numpy": "1.0"}}
    (tmp_path / "r.envelope.json").write_text(json.dumps(envelope))
    code, said = run("verify r.json --pack trial.yaml")
    assert (code, said.splitlines()[1]) == (
        0,
        "The verdict (compliant) and every result's status agree with a new run.",
    )
    assert all(words in said for words in ("1 value differs", "numpy 1.0,", f"numpy {numpy.__version__},"))


def test_a_changed_status_is_listed_before_any_number_of_other_differences():
    report = json.loads(report_of(CASES / "slender-wall-tms.yaml").to_json())
    for each in report["results"]:
        each |= {"title": "Another", "source": "Another", "clause": "Another"}
    last = report["results"][-1]
    last["status"] = "pass" if last["status"] == "fail" else "fail"
    found = bondbeam.verify(json.dumps(report))
    assert found.discrepancies[0].where.endswith(f"{last['check']}].status")
    assert (found.agreement.verdict_agrees, found.agreement.changed_statuses) == (True, 1)


def write_keys(folder, name, form=serialization.Encoding.PEM, password=None):
    key, ssh = Ed25519PrivateKey.generate(), form is serialization.Encoding.OpenSSH
    private = serialization.PrivateFormat.OpenSSH if ssh else serialization.PrivateFormat.PKCS8
    public = serialization.PublicFormat.OpenSSH if ssh else serialization.PublicFormat.SubjectPublicKeyInfo
    lock = serialization.BestAvailableEncryption(password) if password else serialization.NoEncryption()
    (folder / name).write_bytes(key.private_bytes(serialization.Encoding.PEM, private, lock))
    (folder / f"{name}.pub").write_bytes(key.public_key().public_bytes(form, public))


SIGN = "check shed.yaml --pack trial.yaml --format json --output r.json --sign mine"
VERIFY = "verify r.json --pack trial.yaml"


@pytest.mark.parametrize("form", [serialization.Encoding.PEM, serialization.Encoding.OpenSSH])
def test_a_signature_is_good_for_its_own_key_alone(run, tmp_path, form):
    write_keys(tmp_path, "mine", form)
    write_keys(tmp_path, "other", form)
    unsigned = (tmp_path / "r.json").read_bytes()
    assert "is not signed" in run(f"{VERIFY} --key mine.pub")[1]
    run(SIGN)
    assert (tmp_path / "r.json").read_bytes() == unsigned
    assert [run(f"{VERIFY} --key {name}")[0] for name in ("mine.pub", "other.pub", "mine")] == [0, 1, 2]
    assert "signature was not checked" in run(VERIFY)[1]
    (tmp_path / "r.envelope.json").unlink()
    assert run(f"{VERIFY} --key mine.pub")[0] == 1


def test_a_signature_covers_the_whole_envelope_and_the_report(run, tmp_path):
    write_keys(tmp_path, "mine")
    run(SIGN)
    envelope = tmp_path / "r.envelope.json"
    text = envelope.read_text()
    assert json.loads(text)["source"] == {"name": "shed.yaml", "sha256": hashlib.sha256(PROJECT.encode()).hexdigest()}
    for at in leaves(json.loads(text)):
        envelope.write_text(edited(text, at))
        assert run(f"{VERIFY} --key mine.pub")[0] in (1, 2), at
    envelope.write_text(text)
    (tmp_path / "shed.yaml").write_text(PROJECT.replace("3 m", "2 m"))
    run("check shed.yaml --pack trial.yaml --format json --output r.json")
    assert "made for another report" in run(f"{VERIFY} --key mine.pub")[1]


def test_a_locked_key_needs_its_password_before_anything_is_written(run, tmp_path, monkeypatch):
    write_keys(tmp_path, "mine", password=b"secret")
    (tmp_path / "r.json").unlink()
    assert (run(SIGN)[0], (tmp_path / "r.json").exists()) == (2, False)
    monkeypatch.setenv("BONDBEAM_KEY_PASSWORD", "secret")
    assert [run(SIGN)[0], run(f"{VERIFY} --key mine.pub")[0]] == [0, 0]


def test_an_envelope_needs_a_saved_json_report(run):
    assert run("check shed.yaml --pack trial.yaml --envelope")[0] == 4
