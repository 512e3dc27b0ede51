"""Recomputes the figures of Tables 3.12 and 3.14 and of section 3.3.4, on strength."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from scipy.optimize import brentq

from thesis import by_formula as formula
from thesis.figures import Cause, Figure, above, below, on_mean
from thesis.walls import FACE_SHELL, S304, THICKNESS, TMS, Case, Wall

CANADIAN, AMERICAN = Wall(S304), Wall(TMS, fm=10)
TALL = replace(CANADIAN, spacing=400, height=6)


def _pair(spacing: float = 200, factored: bool = False) -> tuple[Wall, Wall]:
    return replace(CANADIAN, spacing=spacing, factored=factored), replace(AMERICAN, spacing=spacing, factored=factored)


def _moment_gap(spacing: float, load: float) -> float:
    s304, tms = (wall.under([Case(load)], "M_r_out")[0] for wall in _pair(spacing))
    return above(tms, s304)


def _peak_moment(wall: Wall) -> float:
    """Gives the peak moment of a solid wall with centred bars, at which the stress block is half its thickness."""
    return wall.under([Case(wall["P_squash_out"] / 2)], "M_r_out")[0]


def ductility_table() -> Iterator[Figure]:
    figure = partial(Figure, "Table 3.12")
    s304, tms = TALL["c_over_d_max"], AMERICAN["c_over_d_max"]
    yield figure("Greatest c / d, S304", "0.6", "", [s304])
    yield figure("Greatest c / d, TMS", "0.45", "", [tms])
    yield figure("S304 over TMS", "1.32", "", [s304 / tms])


def width_table() -> Iterator[Figure]:
    figure = partial(Figure, "Table 3.14")
    s304, tms = zip(*map(_pair, (200, 600, 1000, 1400)), strict=True)
    yield figure("4t of S304, and 6t of TMS", "760, 1200", "mm", [s304[-1]["b_max"], 6 * tms[-1]["t_nominal"]])
    for code, walls, widths, shares in (
        ("S304", s304, "200, 600, 760, 760", "1000, 1000, 760, 542.9"),
        ("TMS", tms, "200, 600, 1000, 1200", "1000, 1000, 1000, 857.1"),
    ):
        quantity = f"b_eff, {code}, with bars at 200, 600, 1000 and 1400 mm"
        yield figure(quantity, widths, "mm", [wall["b_eff"] for wall in walls])
        yield figure(f"The same on a metre, {code}", shares, "mm/m", [1000 * w["b_eff"] / w["s_strip"] for w in walls])


def spacing() -> Iterator[Figure]:
    figure = partial(Figure, "3.3.4.1")

    def gap(load: float, bars: float, shell: float = FACE_SHELL) -> float:
        s304, tms = formula.s304(spacing=bars, face_shell=shell), formula.tms(spacing=bars, face_shell=shell)
        return above(tms.moment(load), s304.moment(load))

    full, partly = _moment_gap(200, 800), _moment_gap(600, 500)
    at_45, at_20 = brentq(lambda P: gap(P, 200) - 45, 800, 880), brentq(lambda P: gap(P, 600) - 20, 500, 560)
    why = f"The load of its greatest gap; 800 is only an example. The gap is 45% at {at_45:.0f} kN/m"
    yield figure("M_r, TMS above S304, bars at 200 mm, 800 kN/m", "45", "%", [full], Cause("Input not stated", why))
    why = f"Likewise. The gap is 20% at {at_20:.0f} kN/m, and {gap(500, 600, 32):.1f}% at 500 with 32 mm face shells"
    yield figure("The same, bars at 600 mm, 500 kN/m", "20", "%", [partly], Cause("Input not stated", why))
    cause = Cause("Likely", "A slip: its own two figures differ by 25")
    yield figure("The first gap less the second", "15", "%", [full - partly], cause)

    spacings = (200, 600, 1000)
    grout = [(_pair(each)[0]["A_strip"] - 2000 * FACE_SHELL) / 1000 for each in spacings]
    why = "It takes face shells of 32 mm here, and 36.2 mm in the next row"
    cause = Cause("Confirmed", why, [(THICKNESS - 2 * 32) * 200 / each for each in spacings])
    yield figure("Grout, bars at 200, 600 and 1000 mm", "126.0, 42.0, 25.2", "10³ mm²/m", grout, cause)

    close, wide = _pair(400), [replace(wall, bar="20M") for wall in _pair(1200)]
    areas = [close[0]["A_strip"] / 1000, wide[0]["A_strip"] / 1000]
    yield figure("Net area, bars at 400 and 1200 mm", "131.2, 92.0", "10³ mm²/m", areas)
    (s304_close, tms_close), (s304_wide, tms_wide) = ([w["P_r_max_out"] for w in walls] for walls in (close, wide))
    yield figure("Axial cap of those walls, S304", "720, 560", "kN/m", [s304_close, s304_wide])
    yield figure("Its fall", "22", "%", [below(s304_wide, s304_close)])
    yield figure("Axial cap, TMS, bars at 400 mm", "660", "kN/m", [tms_close])
    cause = Cause("Likely", "A misprint for 500, which also accounts for the next row")
    yield figure("The same, bars at 1200 mm", "550", "kN/m", [tms_wide], cause)
    why = f"660 to 550 is a fall of {below(550, 660):.0f}%. It takes 660 and 500, with the smaller as the base"
    yield figure("Its fall", "32", "%", [below(tms_wide, tms_close)], Cause("Likely", why, [above(660, 500)]))


def masonry_strength() -> Iterator[Figure]:
    figure = partial(Figure, "3.3.4.2")
    pairs = [(Wall(S304, block=block), Wall(TMS, block=block)) for block in (15, 20)]
    interpolated = 13.79 + (15 - 13.79) * (15.51 - 13.79) / (17.93 - 13.79)
    cause = Cause("Confirmed", f"A misprint. Its Table 3.2 interpolates to {interpolated:.2f}")
    yield figure("f'm of TMS, 15 MPa block", "13.29", "MPa", [pairs[0][1]["f_m"]], cause)
    yield figure("f'm of TMS, 20 MPa block", "16.31", "MPa", [pairs[1][1]["f_m"]])
    weak, strong = (tms["f_m"] - s304["f_m_grouted"] for s304, tms in pairs)
    cause = Cause("Likely", "It subtracts the hollow strength, and from 14.29, not 13.29", [interpolated - 10])
    yield figure("f'm of TMS less the grouted f'm of S304, 15 MPa block", "4.26", "MPa", [weak], cause)
    cause = Cause("Confirmed", "It subtracts the hollow strength", [16.31 - 13])
    yield figure("The same, 20 MPa block", "3.31", "MPa", [strong], cause)

    printed = ((13.29, 7.5, 10), (16.31, 10, 13))
    hollow = [formula.tms(fm).moment(0) / formula.s304(each).moment(0) for fm, _, each in printed]
    misprinted = formula.tms(13.29).moment(0) / formula.s304().moment(0)
    why = (
        f"13.29 MPa gives {misprinted:.3f}. With the hollow strength as well, for a block in the face shell, the two "
        f"are {hollow[0]:.3f} and {hollow[1]:.3f}"
    )
    ratios = [tms["M_r_out"] / s304["M_r_out"] for s304, tms in pairs]
    yield figure("M_r at no load, TMS over S304, 15 and 20 MPa", "1.15, 1.03", "", ratios, Cause("Not found", why))

    caps = [above(tms["P_r_max_out"], s304["P_r_max_out"]) for s304, tms in pairs]
    stocky = [above(formula.tms_cap(fm, float("inf")), formula.s304_cap(grouted)) for fm, grouted, _ in printed]
    why = (
        f"13.29 MPa gives {above(formula.tms_cap(13.29), formula.s304_cap(7.5)):.1f}%. With no slenderness factor as "
        f"well, the two are {stocky[0]:.1f}% and {stocky[1]:.1f}%"
    )
    yield figure("Axial cap, TMS above S304, 15 and 20 MPa", "42, 25", "%", caps, Cause("Not found", why))

    peaks = [above(_peak_moment(tms), _peak_moment(s304)) for s304, tms in pairs]
    peak = above(formula.tms(13.29).peak_moment(), formula.s304().peak_moment())
    cause = Cause("Not found", f"13.29 MPa gives {peak:.1f}%, which leaves both a few points above the thesis")
    yield figure("Greatest M_r, TMS above S304, 15 and 20 MPa", "61, 50", "%", peaks, cause)


def factors() -> Iterator[Figure]:
    figure = partial(Figure, "3.3.4.3")
    (s304, tms), (s304_r, tms_r) = _pair(), _pair(factored=True)
    cap = "P_r_max_out"
    falls = [below(s304_r[cap], s304[cap]), below(tms_r[cap], tms[cap])]
    yield figure("Fall in the axial cap from the factors, S304 and TMS", "40, 10", "%", falls)
    rounded = above(formula.s304_cap(7.5), formula.tms_cap(10, 0.3 * THICKNESS))
    cause = Cause("Not found", f"r = 0.3t, which its 3.2.3 mentions, gives {rounded:.1f}%")
    yield figure("Unfactored cap, S304 above TMS", "5", "%", [above(s304[cap], tms[cap])], cause)
    why = (
        f"Its own 5%, 40% and 10% imply {above(0.9, 1.05 * 0.6):.0f}%. With TMS as the base, the gap is "
        f"{below(0.6 * formula.s304_cap(7.5), 0.9 * formula.tms_cap(10)):.1f}%"
    )
    yield figure("Factored cap, TMS above S304", "25", "%", [above(tms_r[cap], s304_r[cap])], Cause("Not found", why))
    why = "It scales this limit by 0.9 with the rest of the curve. Ours is a limit on unfactored load, and has no φ"
    fall = below(tms_r["P_ductile"], tms["P_ductile"])
    yield figure("Fall in the ductility limit of TMS", "10", "%", [fall], Cause("Likely", why))

    moment = "M_r_out"
    yield figure("Fall in M_r at no load, TMS", "10", "%", [below(tms_r[moment], tms[moment])])
    gives = on_mean(0.9 * formula.tms().moment(0), formula.s304(phi_m=0.6, phi_s=0.85).moment(0))
    cause = Cause("Likely", "Its base is the mean of the two, as for the 114% of 3.3.4.4", [gives])
    yield figure("Factored M_r at no load, S304 below TMS", "18", "%", [below(s304_r[moment], tms_r[moment])], cause)
    s304_r, tms_r = _pair(1400, factored=True)
    gives = above(0.9 * formula.tms(spacing=1400).moment(0), formula.s304(spacing=1400, phi_m=0.6, phi_s=0.9).moment(0))
    cause = Cause("Likely", "It takes the φ_s = 0.9 of its 3.2.5 for 0.85, though the row above needs 0.85", [gives])
    yield figure("The same, TMS above S304, bars at 1400 mm", "3", "%", [above(tms_r[moment], s304_r[moment])], cause)


def height() -> Iterator[Figure]:
    figure = partial(Figure, "3.3.4.4")
    walls = [replace(AMERICAN, spacing=400, height=each) for each in (4, 5, 6)]
    yield figure("h / t at 4, 5 and 6 m", "21.05, 26.31, 31.57", "", [wall["kh"] / THICKNESS for wall in walls])
    low, middle, high = (wall["P_r_max_out"] for wall in walls)
    gives = below(formula.tms_slenderness(5000, 400), formula.tms_slenderness(4000, 400))
    cause = Cause("Likely", "It leaves the webs out of r, as it does out of its net areas", [gives])
    yield figure("Fall in the axial cap of TMS, 4 to 5 m", "15", "%", [below(middle, low)], cause)
    yield figure("The same, 5 to 6 m", "23", "%", [below(high, middle)])

    tall, ductile = TALL["P_tall_max"], TALL["P_ductile"]
    why = (
        f"The 15M bars of its Table 3.19 give {below(tall, replace(TALL, bar='15M')['P_ductile']):.1f}%. Leaving out "
        f"the bars' tension gives {below(tall, formula.s304(spacing=400).block(0.8 * 0.6 * formula.D, 1)[0]):.1f}%"
    )
    fall = below(tall, ductile)
    yield figure("Tall-wall limit of S304 below its ductility limit", "65", "%", [fall], Cause("Not found", why))
    yield figure("That limit, factored", "65", "kN/m", [replace(TALL, factored=True)["P_tall_max"]])

    tall, ductile = walls[-1]["P_tall_max"], walls[-1]["P_ductile"]
    strip, c = formula.tms(spacing=400), formula.D * 0.0025 / (0.0025 + 1.5 * 0.002)
    why = f"A stress block as deep as c, not 0.8c, would give {strip.block(c, 1)[0] - strip.tension(c):.0f} kN/m"
    yield figure("Ductility limit of TMS", "220", "kN/m", [ductile], Cause("Not found", why))
    why = (
        f"Its Table 3.10 takes 0.05 f'm on the net area, which gives {0.05 * 10 * 131.2:.1f} kN/m; the rest may be the "
        "reading of a chart. Ours is on the gross area, and binds only above 30 nominal thicknesses, which is 6 m"
    )
    yield figure("Tall-wall limit of TMS", "60", "kN/m", [tall], Cause("Likely", why))
    cause = Cause("Confirmed", "Its base is the mean of its 220 and 60", [on_mean(220, 60)])
    yield figure("Fall from the one to the other", "114", "%", [below(tall, ductile)], cause)


def figures() -> Iterator[Figure]:
    for part in (ductility_table, width_table, spacing, masonry_strength, factors, height):
        yield from part()
