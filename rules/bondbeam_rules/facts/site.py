"""The ground, and the seismic hazard. A field left out is unknown."""

from typing import Annotated, Literal

from pydantic import Field, model_validator

from bondbeam_rules.facts.fields import Acceleration, Choice, Model, Period, Plain, PositivePressure, Speed

SiteClass = Literal["A", "B", "C", "D", "E", "F"]


def period_key(key: object) -> str:
    """Gives the standard spelling of a period: `1`, `1.00` and `1.0` all become `1.0`."""
    try:
        return repr(float(str(key)))
    except ValueError:
        return str(key)


class Spectrum(Model):
    """Spectral accelerations in g, by period in seconds."""

    T_0_2: Acceleration | None = Field(None, alias="0.2")
    T_0_5: Acceleration | None = Field(None, alias="0.5")
    T_1_0: Acceleration | None = Field(None, alias="1.0")
    T_2_0: Acceleration | None = Field(None, alias="2.0")
    T_5_0: Acceleration | None = Field(None, alias="5.0")
    T_10_0: Acceleration | None = Field(None, alias="10.0")

    @model_validator(mode="before")
    @classmethod
    def _spell_periods(cls, value: object) -> object:
        if not isinstance(value, dict):
            return value
        spelled = {period_key(key): item for key, item in value.items()}
        if len(spelled) < len(value):
            raise ValueError("a period is given twice")
        return spelled


class Site(Model):
    site_class: Annotated[SiteClass, Choice(SiteClass)] | None = None
    """Site class for seismic response. Without it, the class follows from `Vs30`, `N60` or `su`."""
    Sa: Spectrum | None = None
    """Spectral accelerations, 2% in 50 years. They are those of site class C for NBC 2015, and of the site for 2020."""
    PGA: Acceleration | None = None
    """Peak ground acceleration in g."""
    Vs30: Speed | None = None
    """Average shear wave velocity in the top 30 m."""
    N60: Annotated[float, Plain(1000)] | None = None
    """Average standard penetration resistance in the top 30 m."""
    su: PositivePressure | None = None
    """Average undrained shear strength in the top 30 m."""
    site_specific: Spectrum | None = None
    """For site class F: the accelerations at the site itself, from a site-specific evaluation."""
    Sa_5_percent: Spectrum | None = None
    """Spectral accelerations of the site, 5% in 50 years."""
    Sa_10_percent: Spectrum | None = None
    """Spectral accelerations of the site, 10% in 50 years."""
    Sa_X450: Spectrum | None = None
    """Spectral accelerations for a Vs30 of 450 m/s, which the simplified method of NBC 2020 uses."""
    SDS: Acceleration | None = None
    """Design spectral acceleration at short periods, in g, for ASCE 7."""
    SD1: Acceleration | None = None
    """Design spectral acceleration at 1 s, in g, for ASCE 7."""
    S1: Acceleration | None = None
    """Mapped spectral acceleration at 1 s, in g, for ASCE 7."""
    TL: Period | None = None
    """Long-period transition period, for ASCE 7."""
