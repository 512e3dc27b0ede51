"""docs/nonlinear.md stays true."""

import re

import pytest

from support import ROOT
from thesis import specimens

PAGE = (ROOT / "docs" / "nonlinear.md").read_text(encoding="utf-8")


def test_the_predictions_for_tested_walls_are_current():
    assert "\n".join(specimens.seasc()) in PAGE
    listed = re.search(r"\| W8 \| 33.9 \| \d+ \| (\d+) ", PAGE)[1]
    assert specimens.mohsin_load(33.9, 1 / 3) == pytest.approx(float(listed), abs=6)
