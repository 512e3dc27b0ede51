"""Strips of wall a millimetre long, in N and mm, so that a load in N/mm reads as kN/m."""

from bondbeam_core import Bar, strip_section
from bondbeam_core.fibre import Laws, Member


def wall(
    slenderness=30, steel=500, load=20, *, fm=10, hollow=None, tension=0.0, grouted=1.0, depths=(95,), thickness=190,
    hardening=0.01, rupture=0.05, crushing=0.003, softening=0.1, eccentricity=0.0, weight=0.0, spring=0.0, tied=True,
):  # fmt: skip
    """`steel` is in mm2/m for each depth, `weight` in kPa and `spring` in kN*m/m for each radian."""
    bars = [Bar(depth, steel / 1000, tied) for depth in depths]
    section = strip_section(thickness, min(36.2, thickness / 4), 1.0, grouted, fm, hollow or fm, bars)
    laws = Laws(tension, softening, crushing, 400, 200_000, hardening, rupture)
    return Member(section, laws, slenderness * thickness, load, eccentricity, weight / 1000, spring * 1000)


VARIED = {
    "crushing": wall(40, 1000, 50),
    "instability": wall(30, 500, 20),
    "eccentric": wall(30, 1000, 60, fm=15, eccentricity=90),
    "self-weight": wall(50, 1500, 15, fm=20, weight=4),
    "partial grout": wall(30, 333, 30, hollow=13, grouted=1 / 3, weight=2.7),
    "off-centre bars": wall(30, 1000, 40, fm=15, depths=(60,)),
    "two layers": wall(40, 500, 40, fm=15, depths=(55, 135)),
    "sprung base": wall(40, 1000, 50, fm=15, spring=300, eccentricity=40, weight=4),
    "tension": wall(30, 1000, 40, fm=15, tension=0.65, weight=4),
    "peak at cracking": wall(60, 500, 80, fm=20, tension=0.65, weight=4),
}
