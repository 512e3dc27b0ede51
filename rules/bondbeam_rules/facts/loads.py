"""Unfactored loads. A load that is left out is unknown, not zero."""

from pydantic import Field

from bondbeam_rules.facts.fields import Area, AreaLoad, Load, Model, Name, Offset, PositivePressure, WallLoad, Weight

_MAX_LEVELS = 200


class WeightParts(Model):
    """The loads on one level that count towards its seismic weight."""

    dead: Weight | None = None
    """Dead load, including the level's share of the walls but not the partitions."""
    partitions: AreaLoad | None = None
    """The allowance for partitions."""
    floor_area: Area | None = None
    """The floor area that carries the allowance for partitions."""
    snow: Load | None = None
    """Design snow load."""
    storage: Load | None = None
    """Live load of storage areas other than garages."""
    tanks: Load | None = None
    """Full contents of any tanks."""


class LevelLoad(Model):
    """The loads that a floor or roof puts on a unit length of wall."""

    at: tuple[Name, ...] = Field(min_length=1, max_length=_MAX_LEVELS)
    """The storeys on top of which these loads act."""
    dead: WallLoad | None = None
    live: WallLoad | None = None
    snow: WallLoad | None = None
    """The snow load. For ASCE 7, it is the greatest of the roof live, snow and rain loads."""
    storage: WallLoad | None = None
    """Further live load, from storage, equipment and service areas. Assumed to be none."""
    eccentricity: Offset | None = None
    """The eccentricity of these loads, measured across the wall from its centre."""


class Loads(Model):
    self_weight: PositivePressure | None = None
    """Weight of a unit area of the wall's face."""
    wind_pressure: AreaLoad | None = None
    """The greater of the wind's pressure and suction on the wall's face."""
    levels: tuple[LevelLoad, ...] = Field((), max_length=_MAX_LEVELS)
    """The loads of the floors and roof that the wall carries."""
    parapet_wind_pressure: AreaLoad | None = None
    """Net pressure of the wind on the part of the wall above the roof."""
