"""A section's moment at a given axial load, and its axial load at a given neutral axis, in both directions."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import fields
from functools import lru_cache, partial
from operator import itemgetter
from typing import Any, NamedTuple

from bondbeam_core import Face, Materials, Section, SectionError, forces, masonry_within, solve
from bondbeam_rules.solvers.interface import Kind, Message, Refusal, Run, Sheet, Solution, Solver, number
from bondbeam_rules.solvers.sections import FACES, SECTION, Sections, section_solver

MATERIALS = {
    field.name: number("MPa" if field.name in ("steel_yield", "steel_modulus") else "") for field in fields(Materials)
}

_PARTS = {
    "M": ("moment", "kN*m"),
    "c": ("neutral_axis", "mm"),
    "T": ("tension", "kN"),
    "d": ("tension_depth", "mm"),
    "A_t": ("tension_area", "mm^2"),
}
_SIDED_PARTS = {f"{part}_{side}": unit for side in FACES for part, (_, unit) in _PARTS.items()}
_ENDS = {"start": "the start", "end": "the end"}


class Extent(NamedTuple):
    """How a section's working is shown: for a whole wall, or for a unit length of one."""

    area: str
    force: str
    moment: str
    origins: str


WHOLE = Extent("mm^2", "kN", "kN*m", "depths are from the compressed end, and arms from mid-length")
PER_LENGTH = Extent("mm^2/m", "kN/m", "kN*m/m", "depths are from that face, and arms from mid-thickness")


def materials_of(call: Mapping[str, Any]) -> Materials:
    """One object for equal materials, so that the solver prepares a section once for all its loads."""
    return _materials(*_material_fields(call))


_materials, _material_fields = lru_cache(maxsize=256)(Materials), itemgetter(*MATERIALS)


def batched(run: Run) -> Run:
    """A call that cannot be solved is unsupported, and does not take the others with it."""

    def guarded(calls: Sequence[Mapping[str, Any]]) -> Sequence[Any]:
        try:
            return run(calls)
        except SectionError as error:
            if len(calls) > 1:
                return [guarded([call])[0] for call in calls]
            return [Refusal("unsupported", Message(f"The section cannot be solved: {error}."))]

    return guarded


def beyond_range(load: float, least: float, most: float, extent: Extent) -> Refusal:
    text = "The axial load of {} is beyond the section's range, {} to {}, so it resists no moment."
    return Refusal("fail", Message(text, tuple((force, extent.force) for force in (load, least, most))))


def _bend(calls: Sequence[Mapping[str, Any]]) -> list[Solution | Refusal]:
    sections = [call["section"].payload for call in calls]
    materials, loads = list(map(materials_of, calls)), [call["axial"] for call in calls]
    found = {side: solve([each[face] for each in sections], materials, loads, face) for side, face in FACES.items()}
    columns = [getattr(found[side], array).tolist() for side in FACES for array, _ in _PARTS.values()]
    answers: list[Solution | Refusal] = []
    for section, material, values in zip(sections, materials, zip(*columns, strict=True), strict=True):
        parts = dict(zip(_SIDED_PARTS, values, strict=False))
        answers.append(Solution(parts, partial(_sheets, section, material, parts)))
    for side in reversed(FACES):
        for row in (~found[side].in_range).nonzero()[0]:
            least, most = float(found[side].axial_min[row]), float(found[side].axial_max[row])
            answers[row] = beyond_range(loads[row], least, most, WHOLE)
    return answers


def _sheets(sections: Sections, materials: Materials, parts: Mapping[str, float]) -> list[Sheet]:
    alike = all(math.isclose(parts[f"{part}_start"], parts[f"{part}_end"], rel_tol=1e-9) for part in _PARTS)
    sides = {"start": "the start (the end gives the same)"} if alike else _ENDS
    return [
        free_body(sections[FACES[side]], materials, parts[f"c_{side}"], FACES[side], at, WHOLE)
        for side, at in sides.items()
    ]


def axial_at_depth(
    sections: Sections, ratio: float, materials: Materials, names: Mapping[str, str], extent: Extent
) -> Solution:
    """The lesser of the two loads that put the neutral axis at that ratio of the deepest bar's depth."""
    found = []
    for side, face in FACES.items():
        if not (section := sections[face]).bars:
            raise SectionError("it has no bars")
        depth = ratio * max(section.depth(bar.position, face) for bar in section.bars)
        found.append((math.fsum(each.force for each in forces(section, materials, depth, face)), depth, side))
    load, depth, side = min(found, key=lambda each: each[0])
    face = FACES[side]
    return Solution(
        {"P": load, "c": depth}, lambda: [free_body(sections[face], materials, depth, face, names[side], extent)]
    )


def _section_axial(section: Solution, depth_ratio: float, **materials: float) -> Solution:
    return axial_at_depth(section.payload, depth_ratio, Materials(**materials), _ENDS, WHOLE)


def _compressed_area(section: Solution, start: float, end: float) -> float:
    return min(
        math.fsum(each.area for each in masonry_within(section.payload[face], depth, face))
        for face, depth in zip(FACES.values(), (start, end), strict=True)
    )


def free_body(section: Section, materials: Materials, depth: float, face: Face, where: str, extent: Extent) -> Sheet:
    body = forces(section, materials, depth, face)
    rows = [(f.kind, (f.depth, f.area, f.strain, f.stress, f.force, f.arm, f.force * f.arm)) for f in body]
    axial, moment = math.fsum(f.force for f in body), math.fsum(f.force * f.arm for f in body)
    if abs(axial) < 1e-9 * math.fsum(abs(f.force) for f in body):
        axial = 0.0
    text = f"Compression at {where}: c = {{}}, block depth {{}}; the forces sum to {{}} and their moments to {{}}"
    text += f" (compression is positive, {extent.origins})"
    quantities = (depth, "mm"), (materials.block_depth * depth, "mm"), (axial, extent.force), (moment, extent.moment)
    columns = {"depth": "mm", "area": extent.area, "strain": "", "stress": "MPa", "force": extent.force}
    return Sheet(Message(text, quantities), columns | {"arm": "mm", "moment": extent.moment}, rows)


SOLVERS = {
    "bend": Solver(
        {"section": SECTION, "axial": number("kN")} | MATERIALS,
        Kind("record", name="bending", parts=_SIDED_PARTS),
        batched(_bend),
    ),
    "section_axial": section_solver(
        _section_axial,
        Kind("record", name="section load", parts={"P": "kN", "c": "mm"}),
        section=SECTION,
        depth_ratio=number(),
        **MATERIALS,
    ),
    "compressed_area": section_solver(
        _compressed_area, number("mm^2"), section=SECTION, start=number("mm"), end=number("mm")
    ),
}
