"""Divides a wall into segments: the stretches between its changes of section, from the bottom up."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from bondbeam_rules.facts.building import Storey
from bondbeam_rules.facts.wall import Change, Wall

_WEIGHT = "loads.self_weight"
_REPLACED = tuple(name for name in Change.model_fields if name in Wall.model_fields)
VARYING = (*_REPLACED, _WEIGHT)
"""The paths, within a wall, of the fields that a change can replace."""


class Segment(NamedTuple):
    storey: str | None
    """The name of the storey in which the segment starts, or None for the lowest segment."""
    wall: Wall
    """The wall with every change up to this segment applied."""
    sources: Mapping[str, str]
    """For each field that a change replaced, the path within the wall of its new value: `changes[0].thickness`."""


def segments_of(wall: Wall) -> list[Segment]:
    segments = [Segment(None, wall, {})]
    for index, change in enumerate(wall.changes):
        _, below, sources = segments[-1]
        values: dict[str, Any] = {name: value for name in _REPLACED if (value := getattr(change, name)) is not None}
        altered = {name for name in ("thickness", "grouting") if values.get(name) not in (None, getattr(below, name))}
        if "thickness" in altered:
            values.setdefault("face_shell", None)
        sources = {**sources, **{name: f"changes[{index}].{name}" for name in values}}
        if below.loads and (altered or change.self_weight):
            values["loads"] = below.loads.model_copy(update={"self_weight": change.self_weight})
            sources[_WEIGHT] = f"changes[{index}].self_weight"
        segments.append(Segment(change.storey, below.model_copy(update=values), sources))
    return segments


def elevation_in(wall: Wall, storeys: Sequence[Storey], name: str | None) -> float | None:
    """Gives the height in mm of a storey's bottom above the wall's base, or zero if it is not above the base.

    Gives None where the height of a storey below it is unknown.
    """
    height = 0.0
    for storey in storeys if name else ():
        if storey.name == name:
            break
        if storey.height is None:
            return None
        height += storey.height
    return max(height - (wall.base_elevation or 0.0), 0.0)
