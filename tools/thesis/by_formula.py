"""Textbook formulas for a metre of the thesis's wall, to try what the thesis may have done. None of it uses Bondbeam.

Lengths are in mm, stresses in MPa, steel in mm2/m, loads in kN/m, moments in kN*m/m and stiffness in kN*m2/m.
"""

import math
from dataclasses import dataclass

from scipy.optimize import brentq

T, D, F_Y, E_S = 190.0, 95.0, 400.0, 200_000.0
I_O, KERN = 1000 * T**3 / 12, T / 6
RUPTURE = 1.124
"""The modulus of rupture, which is 163 psi for grouted units in Type S mortar."""


@dataclass(frozen=True)
class Strip:
    """A metre of wall that has one 10M bar in one grouted 200 mm cell at each spacing."""

    stress: float
    """The stress in the rectangular block, over f'm."""
    crushing: float
    widest: float
    grouted: float
    hollow: float
    spacing: float
    face_shell: float
    phi_s: float = 1

    def block(self, depth: float, width: float) -> tuple[float, float]:
        """Gives the force and the moment about mid-thickness, for a block that stops short of the far face shell."""
        cell, shell = 200 / self.spacing, min(depth, self.face_shell)
        web, flange = cell * self.grouted * depth, (width - cell) * self.hollow * shell
        return self.stress * (web + flange), self.stress * (web * (T - depth) + flange * (T - shell)) / 2000

    def tension(self, c: float) -> float:
        return self.phi_s * 100 / self.spacing * min(max(E_S * self.crushing * (D - c) / c, 0), F_Y)

    def moment(self, load: float) -> float:
        """Gives the moment resistance of a wall whose whole width works, or whose bars are in tension."""
        width = min(self.widest / self.spacing, 1)
        depth = brentq(lambda a: self.block(a, width)[0] - self.tension(a / 0.8) - load, 1e-6, T)
        return self.block(depth, width)[1]

    def peak_moment(self) -> float:
        return self.block(T / 2, 1)[1]


def s304(
    grouted: float = 7.5,
    hollow: float = 10,
    spacing: float = 200,
    face_shell: float = 36.2,
    phi_m: float = 1,
    phi_s: float = 1,
) -> Strip:
    return Strip(0.85 * phi_m, 0.003, 4 * T, grouted, hollow, spacing, face_shell, phi_s)


def tms(fm: float = 10, spacing: float = 200, face_shell: float = 36.2) -> Strip:
    return Strip(0.80, 0.0025, 6 * (T + 10), fm, fm, spacing, face_shell)


def s304_cap(fm: float) -> float:
    """Gives S304's cap on the axial load of a fully grouted wall, unfactored."""
    return 0.80 * 0.85 * fm * T


def tms_cap(fm: float, radius: float = T / math.sqrt(12)) -> float:
    """Gives TMS 402's cap on the axial load of a fully grouted wall 4 m high, unfactored."""
    return 0.80 * 0.80 * fm * T * (1 - (4000 / (140 * radius)) ** 2)


def tms_slenderness(height: float, spacing: float, face_shell: float = 36.2) -> float:
    """Gives the factor on the axial cap up to h / r = 99, with r of the face shells and grouted cells alone."""
    void = (1 - 200 / spacing) * (T - 2 * face_shell)
    radius = math.sqrt((T**3 - void * (T - 2 * face_shell) ** 2) / (12 * (T - void)))
    return 1 - (height / (140 * radius)) ** 2


def s304_cracked(fm: float, steel: float = 500, ratio_from: float = 850) -> float:
    """Gives S304's E_m I_cr, with the modular ratio taken from a modulus of `ratio_from` times f'm."""
    transformed = steel * E_S / (ratio_from * fm)
    n_rho = transformed / (1000 * D)
    kd = D * (math.sqrt(2 * n_rho + n_rho**2) - n_rho)
    return 850 * fm * (1000 * kd**3 / 3 + transformed * (D - kd) ** 2) / 1e9


def s304_share(load: float, moment: float, floor: float) -> float:
    """Gives S304's EI_eff over E_m I_o, where `floor` is I_cr over I_o."""
    return min(max(0.25 - (0.25 - floor) * (1000 * moment / load - KERN) / (2 * KERN), floor), 0.25)


def tms_cracked(fm: float, steel: float = 500, load: float = 0) -> float:
    """Gives TMS 402's E_m I_cr."""
    force = steel * F_Y + 1000 * load
    c = force / (0.64 * fm * 1000)
    return (E_S * force / F_Y * (D - c) ** 2 + 900 * fm * 1000 * c**3 / 3) / 1e9


def load_at_three_kerns(moment: float) -> float:
    return 1000 * moment / (3 * KERN)


def load_at_cracking(moment: float) -> float:
    return 1000 * moment / KERN - RUPTURE * T


def stiffness_ratio(load: float, moment: float, fm: float = 15) -> float:
    """Gives E_m I_cr of TMS 402 over EI_eff of S304."""
    gross = 850 * fm * I_O / 1e9
    return tms_cracked(fm, load=load) / (gross * s304_share(load, moment, s304_cracked(fm) / gross))
