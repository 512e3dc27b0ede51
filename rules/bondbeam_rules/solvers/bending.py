"""A section's moment at a given axial load, and its axial load at a given neutral axis, in both directions."""

import math
from collections.abc import Sequence

import numpy as np

from bondbeam_core import Capacities
from bondbeam_core.at_depth import areas_within, axial_loads
from bondbeam_core.packing import Setup
from bondbeam_core.section import Floats
from bondbeam_core.solver import solve_setups
from bondbeam_rules.solvers.distinct import Indices, group_by
from bondbeam_rules.solvers.free_bodies import WHOLE, SheetStyle, beyond_range, free_body
from bondbeam_rules.solvers.guards import column_solver, unsupported
from bondbeam_rules.solvers.interface import Answers, Arguments, Kind, Sheet, Solutions, number
from bondbeam_rules.solvers.materials import MATERIALS, MaterialPairings, pair_with_materials
from bondbeam_rules.solvers.sections import FACES, NOT_BUILT, SECTION, Sections

NOT_SOLVED = "The section cannot be solved"

_PARTS = {
    "M": ("moment", "kN*m"),
    "c": ("neutral_axis", "mm"),
    "T": ("tension", "kN"),
    "d": ("tension_depth", "mm"),
    "A_t": ("tension_area", "mm^2"),
}
_SIDED_PARTS = {f"{part}_{side}": unit for side in FACES for part, (_, unit) in _PARTS.items()}


def _each_way(index: Indices, count: int, ways: int) -> Indices:
    """Repeats an index for a list that holds `count` items bent the first way, then those bent the next, and so on."""
    return (index + count * np.arange(ways)[:, None]).ravel()


def solve_ways(setups: Sequence[Setup], pairings: MaterialPairings, loads: Floats) -> Capacities:
    """Solves every call in each way of bending, and gives arrays of [way, call].

    `setups` holds all the pairings for one way at a time. A building's load cases repeat a few axial loads many times,
    so each distinct load on a pairing is solved once.
    """
    count = len(pairings.payloads)
    ways = len(setups) // count
    examples, of_call = group_by(loads, pairings.of_call)
    index = _each_way(pairings.of_call[examples], count, ways)
    found = solve_setups(setups, index, np.concatenate([loads[examples]] * ways))
    return Capacities(**{name: each.reshape(ways, -1).take(of_call, axis=1) for name, each in vars(found).items()})


def _both_ways(sections: Sequence[Sections], pairings: MaterialPairings) -> list[Setup]:
    return [
        (each[face], materials, face)
        for face in FACES.values()
        for each, materials in zip(sections, pairings.materials, strict=True)
    ]


def _bend(arguments: Arguments) -> Answers:
    pairings, loads = pair_with_materials(arguments["section"], arguments, NOT_SOLVED), arguments["axial"]
    found = solve_ways(_both_ways(pairings.payloads, pairings), pairings, loads)
    parts = {
        f"{part}_{side}": getattr(found, field)[way]
        for way, side in enumerate(FACES)
        for part, (field, _) in _PARTS.items()
    }
    # Where both ways are out of range, the start's range is the one that is quoted.
    beyond = {call: way for way, call in np.argwhere(~found.in_range)[::-1].tolist()}
    refusals = {
        call: beyond_range(loads.item(call), found.axial_min.item(way, call), found.axial_max.item(way, call), WHOLE)
        for call, way in beyond.items()
    }
    by_side = [(parts[f"{part}_start"], parts[f"{part}_end"]) for part in _PARTS]

    def sheets(call: int) -> list[Sheet]:
        pairing = pairings.of_call.item(call)
        sections, materials = pairings.payloads[pairing], pairings.materials[pairing]
        alike = all(math.isclose(start.item(call), end.item(call), rel_tol=1e-9) for start, end in by_side)
        sides = {"start": "the start (the end gives the same)"} if alike else WHOLE.sides
        return [
            free_body(sections[FACES[side]], materials, parts[f"c_{side}"].item(call), FACES[side], where, WHOLE)
            for side, where in sides.items()
        ]

    return Answers(Solutions(parts, sheets), {**refusals, **pairings.refusals})


def axial_at_depth(
    sections: Sequence[Sections], pairings: MaterialPairings, arguments: Arguments, style: SheetStyle
) -> Answers:
    """Finds the lesser of the two loads that put the neutral axis at `depth_ratio` of the deepest bar's depth."""
    setups, index = _both_ways(sections, pairings), _each_way(pairings.of_call, len(sections), 2)
    deepest = np.array([max(each.bar_depths(face), default=math.nan) for each, _, face in setups])[index].reshape(2, -1)
    depths = arguments["depth_ratio"] * deepest
    possible = (depths >= 0) & (depths < math.inf)
    loads = axial_loads(setups, index, np.where(possible, depths, 0.0).ravel()).reshape(2, -1)
    at_end = loads[1] < loads[0]
    parts = {"P": np.where(at_end, loads[1], loads[0]), "c": np.where(at_end, depths[1], depths[0])}

    refusals = {}
    for way, call in np.argwhere(~possible)[::-1].tolist():
        impossible = f"the neutral axis depth must be finite and not negative, not {depths.item(way, call)}"
        refusals[call] = unsupported(NOT_BUILT, "it has no bars" if math.isnan(deepest[way, call]) else impossible)

    def sheets(call: int) -> list[Sheet]:
        side, pairing = "end" if at_end[call] else "start", pairings.of_call.item(call)
        section, materials = sections[pairing][FACES[side]], pairings.materials[pairing]
        return [free_body(section, materials, parts["c"].item(call), FACES[side], style.sides[side], style)]

    return Answers(Solutions(parts, sheets), {**refusals, **pairings.refusals})


def _section_axial(arguments: Arguments) -> Answers:
    pairings = pair_with_materials(arguments["section"], arguments, NOT_BUILT)
    return axial_at_depth(pairings.payloads, pairings, arguments, WHOLE)


def _compressed_area(arguments: Arguments) -> Answers:
    """Finds the lesser of the areas of masonry within `start` of the wall's start and within `end` of its end."""
    examples, of_call = group_by(arguments["section"])
    records = arguments["section"][examples].tolist()
    sections = [record.payload[face] for face in FACES.values() for record in records]
    faces = [face for face in FACES.values() for _ in records]
    index, depths = _each_way(of_call, len(records), 2), [arguments[side] for side in FACES]
    return Answers(areas_within(sections, faces, index, np.concatenate(depths)).reshape(2, -1).min(axis=0), {})


SOLVERS = {
    "bend": column_solver(
        _bend,
        {"section": SECTION, "axial": number("kN")} | MATERIALS,
        Kind("record", name="bending", parts=_SIDED_PARTS),
        NOT_SOLVED,
    ),
    "section_axial": column_solver(
        _section_axial,
        {"section": SECTION, "depth_ratio": number()} | MATERIALS,
        Kind("record", name="section load", parts={"P": "kN", "c": "mm"}),
        NOT_BUILT,
    ),
    "compressed_area": column_solver(
        _compressed_area, {"section": SECTION, "start": number("mm"), "end": number("mm")}, number("mm^2"), NOT_BUILT
    ),
}
