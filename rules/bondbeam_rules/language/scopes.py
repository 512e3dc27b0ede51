"""What a value varies over. A definition's scope is never declared: it follows from what the definition uses."""

from dataclasses import dataclass
from functools import cache
from typing import Literal

LoadAxis = Literal["in_plane", "out_of_plane"]
Axis = Literal["wall", "storey", "direction", "combination", "segment", LoadAxis]
Scope = frozenset[Axis]

AXES: tuple[Axis, ...] = ("wall", "storey", "direction", "combination", "segment", "in_plane", "out_of_plane")
"""The first wall or storey of a scope is its subject. The other axes, in this order, name its case."""
LOAD_AXES: tuple[LoadAxis, ...] = ("in_plane", "out_of_plane")


def scope(*axes: Axis) -> Scope:
    return _shared(frozenset(axes))


@cache
def _shared(axes: Scope) -> Scope:
    """Gives one object for equal scopes, so that they are quick to compare."""
    return axes


NO_AXES = scope()


@cache
def settled(axes: Scope) -> Scope:
    """A storey or a load case lies in one segment of its wall, so what varies by it has no need of that axis."""
    return _shared(axes if axes.isdisjoint(("storey", *LOAD_AXES)) else axes - {"segment"})


@cache
def is_possible(axes: Scope) -> bool:
    """A wall's load case has its own storey and direction, so it crosses with no other axis."""
    return all(axes == {"wall", axis} for axis in LOAD_AXES if axis in axes) and (
        "wall" in axes or "segment" not in axes
    )


def subject_of(axes: Scope) -> Literal["building", "storey", "wall"]:
    return "wall" if "wall" in axes else "storey" if "storey" in axes else "building"


@dataclass(frozen=True, eq=False)
class Collection:
    """`storeys.W_x` is the list of W_x along an axis. `within` is what the list itself still varies over."""

    axis: Axis
    within: Scope = frozenset()
    part: Literal["all", "above", "below"] = "all"
    nearest: int | None = None
    """Takes only this many of those above or below."""
    role: str = ""
    """Takes only the walls of this role, and is unknown if there are none."""
    single: bool = False
    """Gives the value of the first member, and not a list."""


COLLECTIONS = {
    "storeys": Collection("storey"),
    "storeys_above": Collection("storey", scope("storey"), "above"),
    "storeys_below": Collection("storey", scope("storey"), "below"),
    "next_above": Collection("storey", scope("storey"), "above", 1),
    "next_below": Collection("storey", scope("storey"), "below", 1),
    "three_above": Collection("storey", scope("storey"), "above", 3),
    "three_below": Collection("storey", scope("storey"), "below", 3),
    "directions": Collection("direction"),
    "walls": Collection("wall"),
    "shear_walls": Collection("wall", role="shear_wall"),
    "segments": Collection("segment", scope("wall")),
    "bottom": Collection("segment", scope("wall"), single=True),
    "segment_cases": Collection("in_plane", scope("wall", "segment")),
    "segment_cases_out": Collection("out_of_plane", scope("wall", "segment")),
    "in_plane_cases": Collection("in_plane", scope("wall")),
    "out_of_plane_cases": Collection("out_of_plane", scope("wall")),
}
