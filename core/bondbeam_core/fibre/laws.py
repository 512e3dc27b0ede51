"""Gives stress against strain, with compression positive. The masonry's falling branch is empirical, in MPa."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.interpolate import PPoly

from bondbeam_core.section import Floats
from bondbeam_core.validation import SectionError, require_finite, require_positive

PEAK_STRAIN = 0.002
_RESIDUAL = 0.2  # of the strength


@dataclass(frozen=True, slots=True)
class Laws:
    """Priestley and Elder's masonry, with tension that softens, and bilinear steel."""

    tension: float
    """The masonry's tensile strength. It may be zero."""
    softening: float
    """The slope at which that tension is lost, over the masonry's initial modulus."""
    crushing_strain: float
    steel_yield: float
    steel_modulus: float
    hardening: float
    """The steel's slope after yield, over its modulus. It may be zero."""
    rupture_strain: float

    def __post_init__(self) -> None:
        for name in ("softening", "crushing_strain", "steel_yield", "steel_modulus", "rupture_strain"):
            require_positive(name, getattr(self, name))
        for name in ("tension", "hardening"):
            require_not_negative(name, getattr(self, name))

    @property
    def yield_strain(self) -> float:
        return self.steel_yield / self.steel_modulus

    def steel(self, strain: Floats, tied: bool) -> tuple[Floats, Floats]:
        """Returns the stress and its slope. An untied bar carries no compression."""
        working = strain if tied else np.minimum(strain, 0.0)
        elastic = np.minimum(np.maximum(working, -self.yield_strain), self.yield_strain)
        slope = (working == strain) * (self.hardening + (1 - self.hardening) * (elastic == working))
        return self.steel_modulus * (elastic + self.hardening * (working - elastic)), self.steel_modulus * slope


def require_not_negative(name: str, value: float) -> None:
    require_finite(name, value)
    if value < 0:
        raise SectionError(f"{name} must not be negative, not {value}")


def descent(strength: float) -> float:
    """Returns Z, the share of the strength (in MPa) that is lost for each unit of strain past the peak.

    The formula has none below 6.9 MPa.
    """
    if 145 * strength <= 1000:
        return 0.0
    return 0.5 / ((3 + 0.29 * strength) / (145 * strength - 1000) - PEAK_STRAIN)


@lru_cache(maxsize=64)
def masonry(strength: float, tension: float, softening: float) -> PPoly:
    """Gives the stress at a strain, and its first and second integrals over strain, along a last axis."""
    modulus, falling = 2 * strength / PEAK_STRAIN, descent(strength)
    cracks = -tension / modulus
    opens = cracks * (1 + 1 / softening)
    levels = PEAK_STRAIN + (1 - _RESIDUAL) / falling if falling else 1.0
    pieces = [(opens - 1.0, 0.0, 0.0, 0.0)]  # where each starts, and its coefficients from there
    if opens < cracks:
        pieces += (opens, 0.0, -softening * modulus, 0.0), (cracks, 0.0, modulus, -tension)
    pieces += (
        (0.0, -strength / PEAK_STRAIN**2, modulus, 0.0),
        (PEAK_STRAIN, 0.0, -falling * strength, strength),
        (levels, 0.0, 0.0, (_RESIDUAL if falling else 1.0) * strength),
    )
    table = np.array(pieces).T
    knots = np.append(table[0], levels + 1.0)
    stress = PPoly(table[1:], knots)
    padded = [np.pad(stress.antiderivative(order).c, ((2 - order, 0), (0, 0))) for order in range(3)]
    return PPoly(np.stack(padded, axis=-1), knots)
