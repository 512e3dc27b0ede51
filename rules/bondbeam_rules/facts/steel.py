"""A wall's reinforcement, and how it is detailed."""

from typing import Annotated, Any

from pydantic import Field, field_validator

from bondbeam_rules.facts.bars import MAX_BARS
from bondbeam_rules.facts.called_out import CalledOut
from bondbeam_rules.facts.callouts import is_wire
from bondbeam_rules.facts.fields import BarName, Count, Distance, Flag, Hook, Length, Model, OrNone, Plain, says_none

MAX_END_BARS = 50


class WithBarSize(Model):
    """A base for models with a `bar` field, which refuses an empty size: YAML takes an unquoted #5 as a comment."""

    @field_validator("bar", mode="before", check_fields=False)
    @classmethod
    def _catch_comment(cls, value: object) -> object:
        if value is None:
            raise ValueError("is empty; in YAML a US bar size needs quotes, as in '#5'")
        return value


class PlacedBars(OrNone, WithBarSize):
    """Bars of one size, each at its own position."""

    bar: BarName | None = None
    """Bar size."""
    positions: tuple[Length, ...] = Field((), max_length=MAX_END_BARS)
    """The distance to the centre of each bar, from the end or face that the enclosing field names."""


class Bars(CalledOut, OrNone, WithBarSize):
    """A group of bars of one size that lie together."""

    callout_kind = "bars"

    bar: BarName | None = None
    """Bar size."""
    count: Count | None = None
    """Number of bars."""


class Vertical(CalledOut, OrNone, WithBarSize):
    """A wall's vertical bars. Give `spacing` with `end_distance`, or `positions`."""

    callout_kind = "vertical"

    bar: BarName | None = None
    """Bar size."""
    spacing: Length | None = None
    """The spacing of the bars, which are laid out from one end of the wall. There is a bar at each end."""
    end_distance: Length | None = None
    """The distance from each end of the wall to the centre of its end bar."""
    positions: tuple[Length, ...] = Field((), max_length=MAX_BARS)
    """The distance from the start of the wall to the centre of each bar."""
    depth: Length | None = None
    """The distance from one face of the wall to the centre of the bars, where they are not centred."""
    tied: Flag | None = None
    """Whether ties let the bars carry compression. Assumed false."""
    end_bars: PlacedBars | None = None
    """Further bars at each end of the wall, with their positions from that end. Assumed to be none."""
    layers: Annotated[int, Plain(2, whole=True)] | None = None
    """The number of bars at each position. With 2, one lies at `depth` from each face. Assumed to be 1."""


class BondBeams(CalledOut, WithBarSize):
    callout_kind = "bond_beams"

    bar: BarName | None = None
    """Bar size."""
    count: Count | None = None
    """The number of bars in each bond beam."""
    spacing: Length | None = None
    """Vertical spacing of the bond beams."""


class JointReinforcement(CalledOut):
    callout_kind = "joint_reinforcement"

    wire_diameter: Length | None = None
    """Diameter of the longitudinal wires."""
    count: Count | None = None
    """The number of longitudinal wires in each reinforced joint."""
    spacing: Length | None = None
    """Vertical spacing of the reinforced joints."""


class Horizontal(CalledOut, OrNone):
    """A wall's horizontal steel. Give `bond_beams`, `joint_reinforcement` or both."""

    callout_kind = "bond_beams"

    bond_beams: BondBeams | None = None
    """Bars in grouted courses."""
    joint_reinforcement: JointReinforcement | None = None
    """Wire in the bed joints."""

    @classmethod
    def spelled_out(cls, value: Any) -> Any:
        """Reads a callout as bond beams or as joint reinforcement, according to whether its size is a bar or a wire.

        Either kind may be `none` where the other is stated.
        """
        if isinstance(value, str) and not says_none(value):
            value = {"callout": value}
        if not isinstance(value, dict):
            return value
        if isinstance(text := value.get("callout"), str):
            key, model = ("joint_reinforcement", JointReinforcement) if is_wire(text) else ("bond_beams", BondBeams)
            if value.get(key) is not None:
                raise ValueError(f"{key} is also given by the callout; keep one of them")
            value = {name: each for name, each in value.items() if name != "callout"} | {key: model.spelled_out(text)}
        kinds = value.get("bond_beams"), value.get("joint_reinforcement")
        if None in kinds or not any(map(says_none, kinds)):
            return value
        rest = {name: each for name, each in value.items() if not says_none(each)}
        return rest | {"none": True} if all(map(says_none, kinds)) else rest


class VerticalLaps(OrNone):
    """Lap splices of the vertical bars, those with the dowels included."""

    length: Length | None = None
    """The length of the shortest lap."""
    share: Annotated[float, Plain(1)] | None = None
    """Greatest share of the steel's area that is lapped at one section."""
    in_hinge: Flag | None = None
    """Whether any lap lies in the plastic hinge. Assumed true."""


class HorizontalLaps(OrNone):
    """Lap splices of the bond beam bars."""

    length: Length | None = None
    """The length of the shortest lap."""
    end_distance: Distance | None = None
    """The distance from an end of the wall to the nearest lap."""


class Ties(Model):
    """Ties around vertical bars that carry compression."""

    diameter: Length | None = None
    """The diameter of a tie."""
    spacing: Length | None = None
    """The vertical spacing of the ties."""


class Detailing(Model):
    """How the bars are anchored, lapped and tied."""

    embedment: Length | None = None
    """Length of the vertical bars or their dowels in the support."""
    hooked: Flag | None = None
    """Whether the embedded length ends in a hook. Assumed false."""
    vertical_laps: VerticalLaps | None = None
    """The lap splices of the vertical bars, or `none`."""
    horizontal_laps: HorizontalLaps | None = None
    """The lap splices of the bond beam bars, or `none`."""
    hooks: Hook | None = None
    """Angle of the bond beam bars' hooks at the ends of the wall, as in 90 deg; 0 deg for straight bars."""
    top_bars: Bars | None = None
    """Horizontal bars at the top of the wall and at each floor, or `none`."""
    ties: Ties | None = None
    """The ties around the vertical bars, where those are tied."""
    epoxy_coated: Flag | None = None
    """Whether the bars are coated. Assumed false."""
