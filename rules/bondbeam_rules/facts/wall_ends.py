"""What thickens the ends of a wall: flanges and boundary elements."""

from typing import Annotated, Literal

from pydantic import Field

from bondbeam_rules.facts.fields import BarName, Choice, Count, Distance, Length, OrNone, Plain, SteelStrength
from bondbeam_rules.facts.steel import MAX_END_BARS, PlacedBars, Sized

Grouting = Literal["full", "partial", "none"]
HoopShape = Literal["rectangular", "circular"]


class Flange(OrNone):
    """A return wall across one end, within the wall's length, and of the same masonry and steel strength."""

    thickness: Length | None = None
    """Along the wall."""
    left: Distance | None = None
    """Overhang from one face of the web: to the flange's end or an opening, or half way to the next web."""
    right: Distance | None = None
    """Overhang from the other face. One of the two is zero for an L or a C."""
    grouting: Annotated[Grouting, Choice(Grouting)] | None = None
    """Of the overhangs. Unless it is full, only their face shells count."""
    face_shell: Length | None = None
    """Bedded thickness of one face shell, where the grouting is not full."""
    bars: PlacedBars | None = None
    """Each vertical bar of both overhangs, with its position from the face of the web, or `none`."""


class Flanges(OrNone):
    """The flanges of a T, L, I or C wall."""

    start: Flange | None = None
    """At the start of the wall. Assumed to be none."""
    end: Flange | None = None
    """At its end. Assumed to be none."""


class Hoops(Sized):
    """The hoops and cross ties of a boundary element. Give `bar` or `wire_diameter`."""

    shape: Annotated[HoopShape, Choice(HoopShape)] | None = None
    """Of the hoops."""
    bar: BarName | None = None
    """Bar size."""
    wire_diameter: Length | None = None
    """For hoops of wire."""
    fy: SteelStrength | None = None
    """Specified yield strength."""
    spacing: Length | None = None
    """In the plastic hinge."""
    spacing_outside: Length | None = None
    """Elsewhere."""
    core_length: Length | None = None
    """Of the confined core, along the wall, to the outside of the hoops."""
    core_thickness: Length | None = None
    """Of the core, across the wall. For circular hoops, their diameter."""
    legs_along: Count | None = None
    """Legs of one set of hoops and cross ties that run along the wall."""
    legs_across: Count | None = None
    """Legs that run across it."""
    supported_bars: Count | None = None
    """Vertical bars that a corner of a hoop or a cross tie holds."""


class BoundaryElements(OrNone, Sized):
    """A fully grouted, confined zone at each end, within the wall's length."""

    length: Length | None = None
    """Along the wall."""
    thickness: Length | None = None
    """Across the wall."""
    bar: BarName | None = None
    """Size of its vertical bars."""
    positions: tuple[Length, ...] = Field((), max_length=MAX_END_BARS)
    """From the end of the wall to each row of bars."""
    count: Count | None = None
    """Bars in each row."""
    strain: Annotated[float, Plain(0.1)] | None = None
    """Compressive strain for which it is designed."""
    hoops: Hoops | None = None
    """Its transverse reinforcement."""
