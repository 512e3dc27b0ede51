"""A built-in pack's examples are parsed only when they are asked for, and nothing else about the pack changes."""

from pathlib import Path

import pytest

import bondbeam
from bondbeam_rules.language.packs import read_pack

PACKS = bondbeam.Library().packs
HEADER = "format: bondbeam-pack/1\npack: mine\ntitle: Mine\nsources: {w: {title: W, evidence: code_text}}\n"
RULE = "- define: {}\n  title: T\n  clause: '1'\n  source: {{work: w, section: '1'}}\n  evidence: code_text\n"


def folder(path, rules):
    (path / "pack.yaml").write_text(HEADER)
    (path / "rules.yaml").write_bytes(rules.encode())
    return path


def assert_alike(deferred, whole):
    assert (deferred.header, deferred.digest) == (whole.header, whole.digest)
    for one, other in zip(deferred.rules, whole.rules, strict=True):
        assert one.entry.model_copy(update={"examples": one.examples}) == other.entry
        assert one.text == other.text
        assert one.problem(("examples", 0), "") == other.problem(("examples", 0), "")


@pytest.mark.parametrize("code", PACKS)
def test_a_built_in_pack_is_the_same_as_when_it_is_read_whole(code):
    pack = PACKS[code]
    assert not any(rule.entry.examples for rule in pack.rules)
    assert any(rule.examples for rule in pack.rules)
    assert_alike(pack, read_pack(Path(pack.document.file)))


@pytest.mark.parametrize(
    "rest",
    [
        "  value: 1\n  examples:\n    - {expect: 1}\n",
        "  value: 1\n  examples:\n  - {expect: 1}\n",
        "  value: 1\n  examples: [{expect: 1}]\n",
        "  examples:\n    - {expect: 1}\n\n# a comment\n  # another\n    - expect: 2\n  value: 1\n",
        "  value: 1\r\n  examples:\r\n    - {expect: 1}\r\n",
    ],
)
def test_examples_are_found_however_they_are_laid_out(tmp_path, rest):
    path = folder(tmp_path, (RULE.format("x") + rest + RULE.format("y") + rest).rstrip())
    assert_alike(read_pack(path, defer_examples=True), read_pack(path))


def test_a_faulty_example_is_refused_at_once_in_a_users_pack_and_on_use_where_it_is_deferred(tmp_path):
    path = folder(tmp_path, RULE.format("x") + "  value: 1\n  examples:\n    - {expect: 1, wth: {}}\n")
    with pytest.raises(bondbeam.InputError) as at_once:
        bondbeam.Library([path])
    (rule,) = read_pack(path, defer_examples=True).rules
    with pytest.raises(bondbeam.InputError) as on_use:
        _ = rule.examples
    assert on_use.value.problems == at_once.value.problems
    assert on_use.value.problems[0].line == 8
