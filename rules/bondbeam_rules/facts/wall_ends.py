"""What thickens the ends of a wall: flanges and boundary elements."""

from typing import Annotated, Literal

from pydantic import Field

from bondbeam_rules.facts.fields import BarName, Choice, Count, Distance, Length, OrNone, Plain, SteelStrength
from bondbeam_rules.facts.steel import MAX_END_BARS, PlacedBars, WithBarSize

Grouting = Literal["full", "partial", "none"]
HoopShape = Literal["rectangular", "circular"]


class Flange(OrNone):
    """A return wall across one end, within the wall's length, and of the same masonry and steel strength."""

    thickness: Length | None = None
    """The thickness of the flange, measured along the wall."""
    left: Distance | None = None
    """Overhang from one face of the web: to the flange's end or an opening, or half way to the next web."""
    right: Distance | None = None
    """Overhang from the other face of the web. Either `left` or `right` is zero for an L or a C."""
    grouting: Annotated[Grouting, Choice(Grouting)] | None = None
    """The grouting of the overhangs. Unless it is full, only their face shells count."""
    face_shell: Length | None = None
    """Bedded thickness of one face shell, where the grouting is not full."""
    bars: PlacedBars | None = None
    """Each vertical bar of both overhangs, with its position from the face of the web, or `none`."""


class Flanges(OrNone):
    """The flanges of a T, L, I or C wall."""

    start: Flange | None = None
    """The flange at the start of the wall. Assumed to be none."""
    end: Flange | None = None
    """The flange at the end of the wall. Assumed to be none."""


class Hoops(WithBarSize):
    """The hoops and cross ties of a boundary element. Give `bar` or `wire_diameter`."""

    shape: Annotated[HoopShape, Choice(HoopShape)] | None = None
    """The shape of the hoops."""
    bar: BarName | None = None
    """Bar size."""
    wire_diameter: Length | None = None
    """The diameter of the wire, where the hoops are made of wire."""
    fy: SteelStrength | None = None
    """Specified yield strength."""
    spacing: Length | None = None
    """The vertical spacing of the hoops in the plastic hinge."""
    spacing_outside: Length | None = None
    """The vertical spacing of the hoops outside the plastic hinge."""
    core_length: Length | None = None
    """The length of the confined core along the wall, measured to the outside of the hoops."""
    core_thickness: Length | None = None
    """The thickness of the confined core across the wall. For circular hoops, it is their diameter."""
    legs_along: Count | None = None
    """The number of legs that run along the wall in one set of hoops and cross ties."""
    legs_across: Count | None = None
    """The number of legs that run across the wall in one set of hoops and cross ties."""
    supported_bars: Count | None = None
    """The number of vertical bars that a corner of a hoop or a cross tie holds."""


class BoundaryElements(OrNone, WithBarSize):
    """A fully grouted, confined zone at each end of a wall, within the wall's length."""

    length: Length | None = None
    """The length of each boundary element, along the wall."""
    thickness: Length | None = None
    """The thickness of each boundary element, across the wall."""
    bar: BarName | None = None
    """The size of the boundary element's vertical bars."""
    positions: tuple[Length, ...] = Field((), max_length=MAX_END_BARS)
    """The distance from the end of the wall to each row of bars."""
    count: Count | None = None
    """The number of bars in each row."""
    strain: Annotated[float, Plain(0.1)] | None = None
    """The compressive strain for which the boundary element is designed."""
    hoops: Hoops | None = None
    """The transverse reinforcement of the boundary element."""
