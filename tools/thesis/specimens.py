"""Gives the fibre model's predictions for the tested walls of 5.3. Their measured curves are not available."""

from collections.abc import Iterator

from bondbeam_core import Bar, strip_section
from bondbeam_core.fibre import Laws, Member, push
from thesis.walls import FACE_SHELL

WIDTH = 1200.0
SOLID, PARTLY = 21e-6, 2.7e-3
"""The weights, which the thesis does not state: N/mm3 of grouted masonry, and N/mm2 of a partly grouted wall's face."""

# Tables 5.1, 5.2 and 5.4: thickness, load, eccentricity, h / t, f'm and the bars' mean depth.
SEASC = (
    (246, 4.67, 198.5, 30.6, 17.0, 128.5), (246, 15.3, 198.5, 30.6, 17.0, 111.5), (246, 15.3, 198.5, 30.6, 17.0, 133.3),
    (194, 15.3, 97.07, 38.8, 17.9, 104.1), (194, 15.3, 97.07, 38.8, 17.9, 112.7), (194, 5.7, 97.07, 38.8, 17.9, 81.7),
    (143, 5.7, 71.57, 52.6, 22.0, 77.9), (143, 5.7, 71.57, 52.6, 22.0, 56.8), (143, 5.7, 71.57, 52.6, 22.0, 77.2),
)  # fmt: skip
MOHSIN = {"W3": 28.6, "W8": 33.9}


def _laws(steel_yield: float, steel_modulus: float) -> Laws:
    return Laws(0.65, 0.1, 0.003, steel_yield, steel_modulus, 0.01, 0.05)


def seasc() -> Iterator[str]:
    yield "| Panel | t (mm) | d (mm) | P (kN/m) | Peak (kPa) | Deflection (mm) | M1 / Mt | End |"
    yield "|---|---|---|---|---|---|---|---|"
    for panel, (thickness, load, eccentricity, slenderness, fm, depth) in enumerate(SEASC, 1):
        bars = [Bar(depth, 5 * 0.20 * 25.4**2 / WIDTH, tied=False)]
        section, height = strip_section(thickness, FACE_SHELL, 1.0, 1.0, fm, fm, bars), slenderness * thickness
        found = push(Member(section, _laws(483, 197_190), height, load, eccentricity, SOLID * thickness))
        peak = found.peak
        assert peak
        share = (peak.pressure * height**2 / 8 + load * eccentricity / 2) / peak.moment
        results = f"{1000 * peak.pressure:.2f} | {round(peak.deflection, -1):.0f} | {share:.2f} | {found.end}"
        yield f"| {panel} | {thickness} | {depth} | {load} | {results} |"


def mohsin_load(slenderness: float, eccentricity: float) -> float:
    """Finds by bisection the greatest load, in kN, under which the wall still carries some pressure."""
    thickness, bars = 190.1, [Bar(190.1 / 2, 2 * 200 / WIDTH, tied=False)]
    section = strip_section(thickness, FACE_SHELL, 1.0, 2 / 6, 10.2, 14.6, bars)
    low, high = 0.0, 1200.0
    while high - low > 0.004 * high:
        load = (low + high) / 2
        found = push(
            Member(section, _laws(423, 215_000), slenderness * thickness, load, eccentricity * thickness, PARTLY)
        )
        if found.end == "not_converged":
            raise ArithmeticError(f"no result at {load} kN/m: {found.reason}")
        low, high = (load, high) if found.peak else (low, load)
    return low * WIDTH / 1000


def mohsin() -> Iterator[str]:
    yield "| Wall | h / t | Greatest load (kN) at e = t / 6 | t / 3 | t / 2 |"
    yield "|---|---|---|---|---|"
    for name, slenderness in MOHSIN.items():
        loads = (f"{round(mohsin_load(slenderness, 1 / part), -1):.0f}" for part in (6, 3, 2))
        yield f"| {name} | {slenderness} | {' | '.join(loads)} |"
