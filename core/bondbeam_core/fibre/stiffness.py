"""Finds the stiffness of a whole wall, as against that of one of its sections."""

import math

from bondbeam_core.fibre.member import Member
from bondbeam_core.fibre.push import Peak


def primary_moment(member: Member, peak: Peak) -> float:
    """Finds the moment at mid-height that does not come from the deflection."""
    return peak.pressure * member.height**2 / 8 + (member.top_load * member.eccentricity - peak.base_moment) / 2


def member_stiffness(member: Member, state: Peak) -> float | None:
    """Finds the one EI, for the whole height, that gives the wall's mid-height deflection under its moments.

    Each part of the moment diagram deflects the wall as beam theory says: a parabola from the pressure, a triangle
    from each end moment, and half a sine wave from the deflection itself. None if the wall is not bowed by them.
    """
    ends = member.top_load * member.eccentricity - state.base_moment
    primary = 5 * state.pressure * member.height**2 / 384 + ends / 16
    if primary <= 0 or state.deflection <= 0:
        return None
    secondary = (state.moment - primary_moment(member, state)) / math.pi**2
    return (primary + secondary) * member.height**2 / state.deflection
