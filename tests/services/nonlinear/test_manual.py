"""docs/nonlinear.md stays true."""

import re
import shlex
import shutil

import pytest

from bondbeam.cli import main
from support import ROOT
from thesis import specimens

PAGE = (ROOT / "docs" / "nonlinear.md").read_text(encoding="utf-8")


def block(language):
    return re.search(rf"```{language}\n(.*?)```", PAGE, re.DOTALL)[1]


def test_the_examples_run_and_show_real_output(tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    assert {main(shlex.split(line)[1:]) for line in block("sh").splitlines()} == {0}
    assert block("text") in capsys.readouterr().out
    exec(block("python"), {})
    assert capsys.readouterr().out.startswith("[3.19")


def test_the_predictions_for_tested_walls_are_current():
    assert "\n".join(specimens.seasc()) in PAGE
    listed = re.search(r"\| W8 \| 33.9 \| \d+ \| (\d+) ", PAGE)[1]
    assert specimens.mohsin_load(33.9, 1 / 3) == pytest.approx(float(listed), abs=6)
