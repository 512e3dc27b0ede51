"""The fibre model against OpenSees, which follows unloading and large rotations as well."""

import os

import pytest

from bondbeam_core.fibre import push
from core.fibre.opensees_wall import pushed
from core.fibre.walls import VARIED
from core.lateral.test_opensees import opensees

# With 20 or 40 elements, OpenSees does not get the wall with tension through cracking.
SETTINGS = {"tension": (10, 20, 5.0), "peak at cracking": (20, 30, 4.0)}


@pytest.mark.parametrize("name", VARIED)
def test_the_peak_agrees(name):
    ops, member = opensees(), VARIED[name]
    ops.logFile(os.devnull, "-noEcho")
    theirs, ours = pushed(ops, member, *SETTINGS.get(name, (20, 30, 4.0, "dispBeamColumn"))), push(member).peak
    assert ours.pressure == pytest.approx(theirs.pressure, rel=0.01)
    assert ours.moment == pytest.approx(theirs.moment, rel=0.02)
    assert ours.deflection == pytest.approx(theirs.deflection, rel=0.1)  # a flat peak is hard to place
    assert ours.at_cracking == (name == "peak at cracking")
