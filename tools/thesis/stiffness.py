"""Recomputes the figures of section 4.3.3, on effective stiffness."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from scipy.optimize import brentq

from thesis import by_formula as formula
from thesis.figures import Cause, Figure, above, below
from thesis.walls import DEPTH, FACE_SHELL, S304, THICKNESS, TMS, Case, Wall

CANADIAN = Wall(S304, fm=15, factored=True)
AMERICAN = Wall(TMS, fm=15, factored=True, second_order="p_delta")
"""The wall under TMS 402. It takes the P-delta method, which traces I_cr whether or not the wall cracks."""
MOMENT = 15.0
"""The moment, which the thesis does not state. Each loss in Table 4.2 is the load times 19 mm, over this."""

# Table 4.2, for dead loads of 5 to 105 kN/m.
LOADS = range(5, 106, 5)
CREEP_FACTORS = (
    "0.01, 0.01, 0.02, 0.03, 0.03, 0.04, 0.04, 0.05, 0.06, 0.06, 0.07, "
    "0.08, 0.08, 0.09, 0.10, 0.10, 0.11, 0.11, 0.12, 0.13, 0.13"
)
LOSSES = (
    "0.63, 1.27, 1.90, 2.53, 3.17, 3.80, 4.43, 5.07, 5.70, 6.33, 6.97, "
    "7.60, 8.23, 8.87, 9.50, 10.13, 10.77, 11.40, 12.03, 12.67, 13.30"
)
WITHOUT_CREEP = (
    "0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.15, 0.17, 0.18, 0.19, 0.20, "
    "0.21, 0.22, 0.22, 0.23, 0.23, 0.23, 0.24, 0.24, 0.24, 0.24"
)
WITH_CREEP = (
    "0.15, 0.14, 0.14, 0.14, 0.14, 0.14, 0.15, 0.16, 0.17, 0.18, 0.19, "
    "0.20, 0.20, 0.20, 0.21, 0.21, 0.21, 0.21, 0.21, 0.21, 0.21"
)


def _tms(case: Case, wall: Wall = AMERICAN, inertia: str = "I_cr") -> float:
    """Gives E_m times an inertia by TMS 402. E_m is reported in GPa, and the inertia in mm4/m."""
    return wall.under([case], "E_m")[0] * wall.under([case], inertia)[0] / 1e6


def _s304(case: Case, wall: Wall = CANADIAN, name: str = "EI_eff") -> float:
    return wall.under([case], name)[0]


def _cracked(fm: float = 15, steel_ratio: float | None = None) -> tuple[float, float]:
    """Gives S304's and TMS's stiffness of a fully grouted wall under no axial load. The ratio is A_s over b d."""
    bars = 100 / (steel_ratio * DEPTH) if steel_ratio else 200
    s304, tms = (replace(wall, fm=fm, spacing=bars, solid=True) for wall in (CANADIAN, AMERICAN))
    return _s304(Case(), s304), _tms(Case(), tms)


def axial_load() -> Iterator[Figure]:
    figure = partial(Figure, "4.3.3.4.1")
    three_kerns = Case(1000 * MOMENT / (3 * _s304(Case(1, MOMENT), name="e_k")), MOMENT)
    at_rest, slope = AMERICAN["M_cr"], AMERICAN["S_strip"] / AMERICAN["A_strip"] / 1000
    cracking = Case((MOMENT - at_rest) / slope, MOMENT)
    needed = brentq(lambda M: formula.stiffness_ratio(formula.load_at_three_kerns(M), M) - 1.59, 10, 25)

    cause = Cause("Input not stated", f"The moment. The gap is 59% at {needed:.1f} kN·m/m")
    gap = above(_tms(three_kerns), _s304(three_kerns))
    yield figure("EI, TMS above S304, at e = 3 e_k", "59", "%", [gap], cause)
    then = above(formula.stiffness_ratio(formula.load_at_cracking(needed), needed), 1)
    why = f"The moment is not stated, but the one that fits the row above gives {then:.0f}% here"
    gap = above(_tms(cracking), _s304(cracking))
    yield figure("The same, at the load where M = M_cr", "114", "%", [gap], Cause("Not found", why))

    uncracked = Case(500, MOMENT)
    tms, s304 = _tms(uncracked, replace(AMERICAN, second_order="magnifier"), "I_eff"), _s304(uncracked)
    cause = Cause("Confirmed", "It compares 0.75 with 0.25, without the moduli of 900 and 850 f'm", [above(0.75, 0.25)])
    yield figure("The same, uncracked", "200", "%", [above(tms, s304)], cause)

    figure = partial(Figure, "4.3.3.4.2")
    falls = [below(_s304(case, name="EI_design"), _s304(case)) for case in (three_kerns, uncracked)]
    yield figure("Fall in EI from φ_er, cracked and uncracked", "25, 25", "%", falls)
    cause = Cause("Likely", "It carries the 25% over, but dividing by 0.75 adds a third")
    rise = above(tms / _s304(uncracked, name="EI_design"), tms / s304)
    yield figure("Rise in the ratio of TMS to S304", "25", "%", [rise], cause)


def creep() -> Iterator[Figure]:
    figure = partial(Figure, "4.3.3.4.3")
    least = 0.1 * THICKNESS
    cases = [*(Case(load, MOMENT, least) for load in LOADS), Case(100, 5, 50)]  # in the last, all the moment is dead
    *factors, _ = CANADIAN.under(cases, "beta_d")
    *short, short_dead = CANADIAN.under(cases, "EI_eff")
    *long, long_dead = (each / CANADIAN["phi_er"] for each in CANADIAN.under(cases, "EI_design"))
    gross = CANADIAN["E_strip"] * CANADIAN["I_o"] / 1e9
    losses = list(map(below, long, short))
    betas = [load * least / (1000 * MOMENT) for load in LOADS]

    yield figure("Table 4.2, β_d at 5, 10, … 105 kN/m", CREEP_FACTORS, "", factors)
    why = "It divides by 1 + β_d, not 1 + 0.5 β_d, and takes the reduced stiffness as the base"
    theirs = [above(1, 1 / (1 + beta)) for beta in betas]
    yield figure("Table 4.2, loss of EI to creep", LOSSES, "%", losses, Cause("Confirmed", why, theirs))
    cause = Cause("Confirmed", "The same", [theirs[3], theirs[-1]])
    yield figure("That loss in the text, at 20 and 105 kN/m", "3, 13", "%", [losses[3], losses[-1]], cause)
    cause = Cause("Confirmed", "It divides by 1 + β_d", [below(1 / (1 + 1), 1)])
    yield figure("That loss at β_d = 1", "50", "%", [below(long_dead, short_dead)], cause)

    fitted = [formula.s304_share(load, 3.5, floor=0.15) for load in LOADS]
    why = "It fits a moment of 3.5 kN·m/m, not the 15 of its β_d, and twice the I_cr of the stated bars"
    shares = [each / gross for each in short]
    yield figure("Table 4.2, EI_eff over E_m I_o", WITHOUT_CREEP, "", shares, Cause("Not found", why, fitted))
    followed = [float(share) / (1 + beta) for share, beta in zip(WITHOUT_CREEP.split(", "), betas, strict=True)]
    cause = Cause("Confirmed", "It is the published row above, over 1 + β_d", followed)
    yield figure("Table 4.2, the same with creep", WITH_CREEP, "", [each / gross for each in long], cause)


def materials() -> Iterator[Figure]:
    figure = partial(Figure, "4.3.3.4.4")
    gaps = [above(tms, s304) for s304, tms in map(_cracked, (10, 20))]
    gives = [above(formula.tms_cracked(fm), formula.s304_cracked(fm, ratio_from=900)) for fm in (10, 20)]
    cause = Cause("Likely", "It takes the modular ratio of TMS, from 900 f'm, for both codes", gives)
    yield figure("Cracked EI, TMS above S304, at 10 and 20 MPa", "8, 20", "%", gaps, cause)
    gains = [above(_cracked(fm + 10)[code], _cracked(fm)[code]) for code in (0, 1) for fm in (10, 15)]
    cause = Cause("Input not stated", "The code, and the strength to start from")
    yield figure("Gain from 10 MPa more, from 10 and 15 MPa, S304 then TMS", "10 to 15", "%", gains, cause)

    figure = partial(Figure, "4.3.3.4.5")
    gains = list(map(above, _cracked(steel_ratio=0.01), _cracked(steel_ratio=0.005)))
    on_gross = above(formula.s304_cracked(15, 10 * THICKNESS), formula.s304_cracked(15, 5 * THICKNESS))
    why = f"Whether ρ is on b d, as ours is, or on b t, where S304 gains {on_gross:.1f}%. It rounds both to one figure"
    yield figure("Gain from ρ = 0.5% to 1%, S304 and TMS", "60, 60", "%", gains, Cause("Input not stated", why))
    limit = 100 * (100 / (200 * DEPTH)) * FACE_SHELL / AMERICAN["c_cracked"]  # c is in proportion to the steel
    both = 100 * 0.64 * 15 * 2 * FACE_SHELL / (formula.F_Y * DEPTH)
    cause = Cause("Not found", f"Its Table 4.5 gives 1.5%. At {both:.2f}%, c is two face shells deep")
    yield figure("ρ at which c of TMS leaves the face shell", "1.8", "%", [limit], cause)


def figures() -> Iterator[Figure]:
    for part in (axial_load, creep, materials):
        yield from part()
