"""A unit length of wall bent out of its plane: its section, its cracked stiffness and its moment resistance."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from bondbeam_core import Bar, Face, Section, cracked, gross_inertia, strip_section
from bondbeam_rules.solvers.bending import NOT_SOLVED, axial_at_depth, solve_ways
from bondbeam_rules.solvers.free_bodies import PER_LENGTH, beyond_range, free_body
from bondbeam_rules.solvers.guards import column_solver
from bondbeam_rules.solvers.interface import (
    Answers,
    Arguments,
    ColumnSolver,
    Kind,
    Message,
    Sheet,
    Solution,
    Solutions,
    Solver,
    number,
)
from bondbeam_rules.solvers.materials import MATERIALS, pair_with_materials
from bondbeam_rules.solvers.sections import FACES, NOT_BUILT, section_solver

STRIP = Kind("record", name="strip", parts={"area": "mm^2/m", "inertia": "mm^4/m", "mean_strength": "MPa"})

_MM, _MPA, _SHARE = number("mm"), number("MPa"), number("mm/m")
_STEEL_AND_STRAIN = "block_depth", "crushing_strain", "steel_yield", "steel_modulus", "steel_factor"
"""A strip with no bars is given 1 for each of these, since none has any effect on the moment."""


class _StripSections(NamedTuple):
    whole: Section
    """All the masonry, without the bars."""
    effective: Section
    """The bars, and the width of masonry that works with them."""


def _strip(thickness: float, face_shell: float, grouted_width: float, grouted: float, hollow: float) -> Solution:
    section = strip_section(thickness, face_shell, 1.0, grouted_width, grouted, hollow)
    parts = {"area": section.area, "inertia": gross_inertia(section), "mean_strength": section.mean_strength}

    def sheets() -> list[Sheet]:
        columns = {"from": "mm", "to": "mm", "width": "mm/m", "strength": "MPa"}
        rows = [("masonry", (each.start, each.end, each.width, each.strength)) for each in section.regions]
        return [Sheet(Message("The masonry in a unit length, from the near face"), columns, rows)]

    return Solution(parts, sheets, _StripSections(section, section))


def _reinforce_strip(strip: Solution, width: float, depth: float, paired: bool, bar_area: float) -> Solution:
    """Adds bars, and the `width` of masonry that works with them.

    That is taken from the grouted masonry first, since the bars lie in it.
    """
    whole: Section = strip.payload.whole
    first = whole.regions[0]
    solid = first.width if first.end == whole.end else 0.0
    bars = [Bar(each, bar_area, tied=False) for each in ([depth, whole.end - depth] if paired else [depth])]
    shell = whole.regions[-1]
    effective = strip_section(whole.end, shell.end - shell.start, width, solid, first.strength, shell.strength, bars)
    return replace(strip, sheets=list, payload=_StripSections(whole, effective))


def _cracked_strip(strip: Solution, modular_ratio: float) -> Solution:
    found = {side: cracked(strip.payload.effective, modular_ratio, face) for side, face in FACES.items()}
    side, softer = min(found.items(), key=lambda item: item[1].inertia)

    def sheets() -> list[Sheet]:
        columns = {"depth": "mm", "area": "mm^2/m", "own inertia": "mm^4/m", "arm": "mm", "area * arm^2": "mm^4/m"}
        rows = [
            (each.kind, (each.depth, each.area, each.inertia, arm, each.area * arm**2))
            for each in softer.pieces
            for arm in [softer.neutral_axis - each.depth]
        ]
        text = f"Compression at {PER_LENGTH.sides[side]}, the softer way: the transformed areas balance about kd = {{}}"
        return [Sheet(Message(text, ((softer.neutral_axis, "mm"),)), columns, rows)]

    return Solution({"kd": softer.neutral_axis, "inertia": softer.inertia}, sheets)


def _strip_axial(arguments: Arguments) -> Answers:
    pairings = pair_with_materials(arguments["strip"], arguments, NOT_BUILT)
    sections = [dict.fromkeys(FACES.values(), strip.effective) for strip in pairings.payloads]
    return axial_at_depth(sections, pairings, arguments, PER_LENGTH)


def _bend_strip(arguments: Arguments) -> Answers:
    """Bends each strip its weaker way. With no bar in tension the whole width works, up to the eccentricity."""
    pairings = pair_with_materials(arguments["strip"], arguments, NOT_SOLVED)
    loads, limits = arguments["axial"], arguments["eccentricity"]
    strips = list(zip(pairings.payloads, pairings.materials, strict=True))
    setups = [(strip.effective, materials, face) for face in FACES.values() for strip, materials in strips]
    setups += [(strip.whole, materials, Face.START) for strip, materials in strips]
    # The ways are the reinforced strip with each face in compression, and then the plain strip.
    found = solve_ways(setups, pairings, loads)
    in_range, moment, depth = found.in_range, found.moment, found.neutral_axis
    in_tension = in_range[:2] & (found.tension[:2] > 0)
    limited = ~in_tension & (loads * limits < moment[2])
    moments = np.where(in_tension, moment[:2], np.where(limited, loads * limits, moment[2]))
    depths = np.where(in_tension, depth[:2], depth[2])
    at_end = moments[1] < moments[0]
    parts = {"M": np.where(at_end, moments[1], moments[0]), "c": np.where(at_end, depths[1], depths[0])}

    # Where both faces are out of range, the near face's range is the one that is quoted.
    beyond = {call: way for way, call in np.argwhere(~in_tension & ~in_range[2])[::-1].tolist()}
    refusals = {
        call: beyond_range(loads.item(call), found.axial_min.item(way, call), found.axial_max.item(2, call), PER_LENGTH)
        for call, way in beyond.items()
    }

    def sheets(call: int) -> list[Sheet]:
        way, side = (1, "end") if at_end[call] else (0, "start")
        strip, materials = strips[pairings.of_call.item(call)]
        section, where = strip.effective, PER_LENGTH.sides[side]
        if not in_tension[way, call]:
            section, where = strip.whole, f"{where}, on the whole width since no bar is in tension"
        sheet = free_body(section, materials, parts["c"].item(call), FACES[side], where, PER_LENGTH)
        if not limited[way, call]:
            return [sheet]
        text = sheet.title.text + ". The moment is limited to the load times an eccentricity of {}"
        return [Sheet(Message(text, (*sheet.title.quantities, (limits.item(call), "mm"))), sheet.columns, sheet.rows)]

    return Answers(Solutions(parts, sheets), {**refusals, **pairings.refusals})


def _bend_plain_strip(arguments: Arguments) -> Answers:
    return _bend_strip({**dict.fromkeys(_STEEL_AND_STRAIN, np.ones(len(arguments["axial"]))), **arguments})


_BENT = Kind("record", name="strip bending", parts={"M": "kN*m/m", "c": "mm"})
_LOADED = {"strip": STRIP, "axial": number("kN/m"), "eccentricity": _MM}

SOLVERS: dict[str, Solver | ColumnSolver] = {
    "strip": section_solver(
        _strip, STRIP, thickness=_MM, face_shell=_MM, grouted_width=_SHARE, grouted=_MPA, hollow=_MPA
    ),
    "reinforce_strip": section_solver(
        _reinforce_strip, STRIP, strip=STRIP, width=_SHARE, depth=_MM, paired=Kind("flag"), bar_area=number("mm^2/m")
    ),
    "cracked_strip": section_solver(
        _cracked_strip,
        Kind("record", name="cracked strip", parts={"kd": "mm", "inertia": "mm^4/m"}),
        strip=STRIP,
        modular_ratio=number(),
    ),
    "strip_axial": column_solver(
        _strip_axial,
        {"strip": STRIP, "depth_ratio": number()} | MATERIALS,
        Kind("record", name="strip load", parts={"P": "kN/m", "c": "mm"}),
        NOT_BUILT,
    ),
    "bend_strip": column_solver(_bend_strip, _LOADED | MATERIALS, _BENT, NOT_SOLVED),
    "bend_plain_strip": column_solver(_bend_plain_strip, _LOADED | {"block_stress": number()}, _BENT, NOT_SOLVED),
}
