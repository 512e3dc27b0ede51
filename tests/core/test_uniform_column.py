"""The search for a beam-column's peaks, against the solution in sines and cosines at all of its 401 points."""

import numpy as np
import pytest

from bondbeam_core.uniform_column import Support, peaks


def by_sines(support, z, w, top):
    """Solves M = A cos kx + B sin kx - w / z and y'' = M down from the top, with y = -M / z - w x^2 / 2z + C x + D."""
    k, x = np.sqrt(z), np.linspace(0, 1, 401)
    a = top + w / z
    sine, cosine = np.sin(k), np.cos(k)
    if support is Support.PINNED:
        b = (w / z - a * cosine) / sine
    elif support is Support.FIXED_BASE:  # y(0) = y(1) and y'(1) = 0
        b = (a * (cosine - 1 + k * sine) - w / 2) / (k * cosine - sine)
    else:  # the shear at the base is the whole pressure
        b = (a * k * sine - w) / (k * cosine)
    moment = a * np.cos(k * x) + b * np.sin(k * x) - w / z
    y = -moment / z - w * x**2 / (2 * z)
    if support is Support.CANTILEVER:
        y = y - y[-1] - (x - 1) * ((a * k * sine - b * k * cosine) / z - w / z)
    else:
        y = y - y[0] - (y[-1] - y[0]) * x
    return np.abs(moment).max(), np.abs(y).max()


@pytest.mark.parametrize("support", Support)
def test_no_peak_is_missed(support):
    random = np.random.default_rng(1)
    z, w = random.uniform(0.02, 0.98, 300) * support.value, random.normal(size=300)
    top = random.normal(size=300) * random.choice([0, 0.03, 0.1, 1, 30], 300)
    expected = [
        np.maximum(by_sines(support, *wall, each), by_sines(support, *wall, -each))
        for *wall, each in zip(z, w, top, strict=True)
    ]
    assert pytest.approx(np.array(expected), rel=1e-9) == peaks(support, z, w, top).T
