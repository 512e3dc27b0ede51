"""Measures how well each formula predicts a sweep's stiffness, and fits the thesis's three regressions to it again.

Stiffnesses here are in N*m2 for the thesis's width of wall, so that coefficients and errors compare with its own.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from bondbeam.nonlinear.study import Outcome
from bondbeam.nonlinear.thesis_regressions import SPLIT, WIDTH
from bondbeam_core.section import Floats

_LINEAR = "1", "P", "A_s", "f_m", "h/t"
_QUADRATIC = (*_LINEAR, "P*P", "P*A_s", "P*f_m", "P*h/t", "A_s*A_s", "A_s*f_m", "A_s*h/t", "f_m*f_m")
_GIVEN = {
    "S304": "EI_S304",
    "S304 without phi_er or creep": "EI_S304_nominal",
    "TMS 402": "EI_TMS",
    "MLR1, as published": "EI_MLR1",
    "MLR2, as published": "EI_MLR2",
}
_SCALE = WIDTH / 1e6


class Fit(NamedTuple):
    name: str
    analysed: Floats
    predicted: Floats
    equation: str = ""
    """The fitted equation. It is empty for a formula that was not fitted here."""

    @property
    def r_squared(self) -> float | None:
        """Gives the square of the correlation, which ignores any bias, or None if either side is constant."""
        if any(np.ptp(each) <= 1e-9 * np.abs(each).max() for each in (self.analysed, self.predicted)):
            return None
        return float(np.corrcoef(self.analysed, self.predicted)[0, 1] ** 2)

    @property
    def rms_error(self) -> float:
        return float(np.sqrt(np.mean((self.analysed - self.predicted) ** 2)))

    @property
    def mean_error(self) -> float:
        return float(np.mean(self.analysed - self.predicted))

    @property
    def ratio(self) -> tuple[float, float] | None:
        """Gives the mean and standard deviation of analysed over predicted, if all predictions are positive."""
        if (self.predicted <= 0).any():
            return None
        ratios = self.analysed / self.predicted
        return float(ratios.mean()), float(ratios.std())


def populations(outcomes: Sequence[Outcome]) -> dict[str, list[Outcome]]:
    """Selects the walls that have a peak, with and without those that peak as they crack and so are far stiffer."""
    peaked = [each for each in outcomes if each.variables]
    cracked = [each for each in peaked if not each.at_cracking]
    found = {"a peak after cracking": cracked, "any peak": peaked if len(peaked) > len(cracked) else []}
    return {name: each for name, each in found.items() if each}


def _stiffnesses(outcomes: Sequence[Outcome], key: str) -> Floats:
    return np.array([each.values.get(key, np.nan) for each in outcomes]) * _SCALE


def _given(outcomes: Sequence[Outcome], analysed: Floats) -> Iterator[Fit]:
    for name, key in _GIVEN.items():
        predicted = _stiffnesses(outcomes, key)
        if (known := np.isfinite(predicted) & np.isfinite(analysed)).any():
            yield Fit(name, analysed[known], predicted[known])


def member_fits(outcomes: Sequence[Outcome]) -> Iterator[Fit]:
    """Compares each formula with the stiffness of the whole member, which is what a magnifier takes."""
    return _given(outcomes, _stiffnesses(outcomes, "EI_member"))


def fits(outcomes: Sequence[Outcome]) -> Iterator[Fit]:
    """Compares each formula with the stiffness of the section at mid-height, as the thesis does, for walls with a peak.

    A regression needs twice as many walls as it has terms.
    """
    analysed = _stiffnesses(outcomes, "EI_peak")
    yield from _given(outcomes, analysed)
    variables = np.array([each.variables for each in outcomes], dtype=float)
    every, light = np.ones(len(outcomes), bool), variables[:, 4] < SPLIT
    halves = {f"rho < {SPLIT}%: ": light, f"rho >= {SPLIT}%: ": ~light}
    for name, terms, parts in (
        ("MLR1", _LINEAR, {"": every}),
        ("MLR2", _LINEAR, halves if light.any() and not light.all() else {}),
        ("PR1", _QUADRATIC, {"": every}),
    ):
        if parts and all(rows.sum() >= 2 * len(terms) for rows in parts.values()):
            predicted, written = np.empty_like(analysed), []
            for words, rows in parts.items():
                predicted[rows], equation = _regression(terms, variables[rows], analysed[rows])
                written.append(words + equation)
            yield Fit(f"{name}, refitted", analysed, predicted, "; ".join(written))


def _regression(terms: Sequence[str], variables: Floats, analysed: Floats) -> tuple[Floats, str]:
    """Fits by least squares, without the terms that the sweep does not vary apart from those before them."""
    factors = dict(zip(_LINEAR, [np.ones(len(analysed)), *variables.T], strict=False))
    kept: dict[str, Floats] = {}
    for term in terms:
        column = np.prod([factors[each] for each in term.split("*")], axis=0)
        trial = np.column_stack([*kept.values(), column])
        if column.any() and np.linalg.matrix_rank(trial / np.abs(trial).max(axis=0), tol=1e-7) > len(kept):
            kept[term] = column
    design = np.column_stack(list(kept.values()))
    sizes = np.abs(design).max(axis=0)
    coefficients = np.linalg.lstsq(design / sizes, analysed)[0] / sizes
    written = (
        f"{value:+.6g}" + ("" if term == "1" else f" {term}") for term, value in zip(kept, coefficients, strict=True)
    )
    return design @ coefficients, " ".join(written).removeprefix("+").replace(" +", " + ").replace(" -", " - ")
