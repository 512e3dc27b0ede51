"""Finds contradictions between the fields of one wall.

Any field may be absent here, even a required one that was itself refused.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import pairwise

from bondbeam_rules.facts.bars import BAR_SIZES, MAX_BARS
from bondbeam_rules.facts.field_shapes import shape_of
from bondbeam_rules.facts.fields import Model, OrNone
from bondbeam_rules.facts.problems import Location
from bondbeam_rules.facts.steel import Horizontal, Vertical
from bondbeam_rules.facts.wall import Wall
from bondbeam_rules.facts.wall_ends import BoundaryElements, Flange

Faults = Iterator[tuple[Location, str]]

ROUNDING, _JOINT, _LEAST_COURSE = 1e-6, 10, 50  # mm


def under(at: Location, faults: Faults) -> Faults:
    """Yields the faults of a part, with the part's own location put before each of theirs."""
    for where, message in faults:
        yield (*at, *where), message


def wall_faults(wall: Wall) -> Faults:
    if wall.direction and wall.angle is not None:
        yield ("angle",), "give direction or angle, but not both"
    if wall.loads and wall.loads.levels and wall.role not in (None, "shear_wall", "loadbearing"):
        yield ("role",), f"a wall that carries floors or a roof is loadbearing, not {wall.role}"
    if wall.in_plane and wall.role not in (None, "shear_wall"):
        yield ("role",), f"a wall with in_plane actions is a shear_wall, not {wall.role}"
    if wall.role not in (None, "shear_wall", "loadbearing") and any(case.P_top for case in wall.out_of_plane):
        yield ("role",), f"a wall with a load on top is loadbearing, not {wall.role}"
    yield from _supports(wall)
    if wall.horizontal:
        yield from under(("horizontal",), _courses(wall, wall.horizontal))
    if wall.face_shell and wall.thickness and 2 * wall.face_shell >= wall.thickness:
        yield ("face_shell",), "two face shells must be thinner than the wall"
    if wall.friction and wall.base not in (None, "flashing"):
        yield ("friction",), f"is for a flashing base; the code prescribes the friction of {wall.base}"
    if masonry := wall.masonry:
        routes = [masonry.fm, masonry.fm_grouted or masonry.fm_hollow, masonry.unit_strength]
        if sum(route is not None for route in routes) > 1:
            yield ("masonry",), "give only one of: fm; fm_grouted and fm_hollow; unit_strength and mortar"
    yield from _false_nones(wall)
    yield from _kinds(wall)
    yield from _ends(wall)
    if wall.vertical:
        if wall.vertical.bar and wall.grouting == "none":
            yield ("grouting",), "vertical bars need grouted cells; use partial or full"
        yield from under(("vertical",), _bars(wall, wall.vertical))


def _supports(wall: Wall) -> Faults:
    free = wall.cantilever or wall.role == "parapet"
    for key in ("height", "unsupported_height"):
        if (size := getattr(wall, key)) and size < _LEAST_COURSE:
            yield (key,), "is less than any course of masonry; is its unit right?"
    if free and wall.fixed_base is False:
        yield ("fixed_base",), "a wall whose top is free must be fixed at its base"
    if wall.parapet_height and free:
        yield ("parapet_height",), "is for a wall that a roof holds, and this one's top is free"
    if wall.parapet_height and wall.height and wall.parapet_height >= wall.height:
        yield ("parapet_height",), "must be less than the wall's height, which includes it"
    for index, case in enumerate(wall.out_of_plane):
        if case.parapet_pressure and not wall.parapet_height:
            yield ("out_of_plane", index, "parapet_pressure"), "needs the wall's parapet_height"


def _courses(wall: Wall, steel: Horizontal) -> Faults:
    for key in ("bond_beams", "joint_reinforcement"):
        spacing = getattr(getattr(steel, key), "spacing", None)
        if spacing and spacing < _LEAST_COURSE:
            yield (key, "spacing"), "is less than any course of masonry; is its unit right?"
        elif spacing and wall.height and spacing > wall.height + ROUNDING:
            yield (key, "spacing"), "is more than the wall's height, so the wall may hold none of this steel"
    if steel.joint_reinforcement and (steel.joint_reinforcement.wire_diameter or 0) >= _JOINT:
        yield ("joint_reinforcement", "wire_diameter"), "is too thick to lie in a mortar joint"


def _bars(wall: Wall, bars: Vertical) -> Faults:
    diameter = BAR_SIZES[bars.bar].diameter if bars.bar else 0.0

    def outside(position: float | None, extent: float | None) -> bool:
        if position is None:
            return False
        return min(position, extent - position if extent else position) < diameter / 2 - ROUNDING

    if bars.positions and (bars.spacing or bars.end_distance):
        yield ("positions",), "give positions, or spacing with end_distance, but not both"
    for index, position in enumerate(bars.positions):
        if outside(position, wall.length):
            yield ("positions", index), "the bar lies outside the wall's length"
    yield from _overlaps(diameter, bars.positions)
    if bars.end_bars:
        yield from under(("end_bars",), _crowded(bars.end_bars.bar, bars.end_bars.positions))
    for index, position in enumerate(bars.end_bars.positions if bars.end_bars else ()):
        if position and wall.length and 2 * position >= wall.length:
            yield ("end_bars", "positions", index), "is from the nearer end, so it must be under half the length"
    if wall.thickness and diameter >= wall.thickness:
        yield ("bar",), "is too thick to lie inside the wall"
    elif outside(bars.depth, wall.thickness):
        yield ("depth",), "the bars lie outside the wall's thickness"
    elif bars.layers == 2 and bars.depth and wall.thickness and abs(wall.thickness - 2 * bars.depth) < diameter:
        yield ("depth",), "leaves no room for two layers of bars"
    if outside(bars.end_distance, wall.length):
        yield ("end_distance",), "the end bars lie outside the wall's length"
    elif bars.end_distance and wall.length and 2 * bars.end_distance + diameter >= wall.length:
        yield ("end_distance",), "leaves no room for a bar at each end of the wall"
    if bars.spacing and bars.spacing < diameter:
        yield ("spacing",), "is less than the bar's diameter"
    elif bars.spacing and wall.length and wall.length / bars.spacing > MAX_BARS:
        yield ("spacing",), f"gives more than the limit of {MAX_BARS} bars in a wall"


def _overlaps(diameter: float, positions: Sequence[float | None]) -> Faults:
    ordered = sorted((position, index) for index, position in enumerate(positions) if position is not None)
    for (before, other), (position, index) in pairwise(ordered):
        if position - before < max(diameter, ROUNDING * 2) - ROUNDING:
            yield ("positions", index), f"the bar overlaps the one at positions[{other}]"


def _crowded(bar: str | None, positions: Sequence[float | None]) -> Faults:
    """Yields a fault for each bar that is outside the wall or overlaps another. Positions are from the wall's end."""
    diameter = BAR_SIZES[bar].diameter if bar else 0.0
    for index, position in enumerate(positions):
        if position and position < diameter / 2 - ROUNDING:
            yield ("positions", index), "the bar lies outside the wall's length"
    yield from _overlaps(diameter, positions)


def _false_nones(model: Model) -> Faults:
    """Yields a fault for each part of the model, at any depth, that says `none` and also has other fields."""
    for key in _part_names(type(model)):
        if (part := getattr(model, key)) is None:
            continue
        if isinstance(part, OrNone) and part.none and any(v not in (None, ()) for name, v in part if name != "none"):
            yield (
                (key,),
                "says none, and also describes " + ("reinforcement" if key in ("vertical", "horizontal") else "some"),
            )
        elif isinstance(part, Model):
            yield from under((key,), _false_nones(part))


@cache
def _part_names(model: type[Model]) -> tuple[str, ...]:
    """Gives the names of a model's fields that each hold one other model."""
    return tuple(shape.name for shape in shape_of(model).values() if shape.model and not shape.many)


def _kinds(wall: Wall) -> Faults:
    for key, role in (("infill", "shear_wall"), ("coupled", "shear_wall"), ("veneer_ties", "veneer")):
        if getattr(wall, key) and wall.role not in (None, role):
            yield (key,), f"is for a wall whose role is {role}, not {wall.role}"
    for key in ("width", "height"):
        size, most = getattr(wall.openings, key, None), wall.length if key == "width" else wall.height
        if size and most and size >= most:
            yield ("openings", key), "is as large as the wall"
    if (ties := wall.veneer_ties) and ties.resistance and (ties.material_strength or ties.anchorage_strength):
        yield ("veneer_ties", "resistance"), "give resistance, or the two strengths, but not both"
    if (grout := wall.grout) and grout.pour_height and (grout.lift_height or 0) > grout.pour_height + ROUNDING:
        yield ("grout", "lift_height"), "is more than the pour that holds it"


def _ends(wall: Wall) -> Faults:
    for end in ("start", "end"):
        if flange := getattr(wall.flanges, end, None):
            yield from under(("flanges", end), _flange(wall, flange))
    if wall.boundary_elements:
        yield from under(("boundary_elements",), _boundary(wall, wall.boundary_elements))


def _flange(wall: Wall, flange: Flange) -> Faults:
    if flange.thickness and wall.length and 2 * flange.thickness >= wall.length:
        yield ("thickness",), "must be under half the wall's length"
    if flange.thickness and flange.face_shell and 2 * flange.face_shell >= flange.thickness:
        yield ("face_shell",), "two face shells must be thinner than the flange"
    if flange.bars and flange.bars.bar and flange.grouting == "none":
        yield ("grouting",), "vertical bars need grouted cells; use partial or full"
    if flange.left is not None and flange.right is not None:
        if not flange.left + flange.right:
            yield (), "has no overhang; write none"
        for index, position in enumerate(flange.bars.positions if flange.bars else ()):
            if position and position >= max(flange.left, flange.right):
                yield ("bars", "positions", index), "the bar lies beyond the overhang"


def _boundary(wall: Wall, element: BoundaryElements) -> Faults:
    if element.length and wall.length and 2 * element.length >= wall.length:
        yield ("length",), "must be under half the wall's length"
    if element.thickness and wall.thickness and element.thickness < wall.thickness - ROUNDING:
        yield ("thickness",), "is less than the wall's"
    if element.bar and wall.vertical and wall.vertical.none:
        yield (), "are for a reinforced wall, and vertical says none"
    for index, position in enumerate(element.positions):
        if position and element.length and position >= element.length:
            yield ("positions", index), "the bars lie outside the boundary element"
    yield from _crowded(element.bar, element.positions)
    row = BAR_SIZES[element.bar].diameter * (element.count or 0) if element.bar else 0.0
    if element.thickness and row >= element.thickness:
        yield ("count",), "is more bars than fit across the boundary element"
    if not (hoops := element.hoops):
        return
    if hoops.bar and hoops.wire_diameter:
        yield ("hoops",), "give bar or wire_diameter, but not both"
    for key in ("length", "thickness"):
        if (core := getattr(hoops, f"core_{key}")) and (size := getattr(element, key)) and core >= size:
            yield ("hoops", f"core_{key}"), f"must be less than the boundary element's {key}"
    most = element.count * len(element.positions) if element.count and element.positions else MAX_BARS
    if hoops.supported_bars and not 3 <= hoops.supported_bars <= max(most, 3):
        yield ("hoops", "supported_bars"), "must be at least 3, and at most the bars in the boundary element"
