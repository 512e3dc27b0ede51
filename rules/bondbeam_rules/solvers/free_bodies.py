"""How the working of a section is shown: its free body, and the words for a load that it cannot carry."""

from math import fsum
from typing import NamedTuple

from bondbeam_core import Face, Materials, Section
from bondbeam_core.free_body import force_rows
from bondbeam_rules.solvers.interface import Message, Refusal, Sheet


class SheetStyle(NamedTuple):
    """The units and words of a sheet, which differ between a whole wall and a unit length of one."""

    area: str
    force: str
    moment: str
    origins: str
    sides: dict[str, str]


WHOLE = SheetStyle(
    "mm^2",
    "kN",
    "kN*m",
    "depths are from the compressed end, and arms from mid-length",
    {"start": "the start", "end": "the end"},
)
PER_LENGTH = SheetStyle(
    "mm^2/m",
    "kN/m",
    "kN*m/m",
    "depths are from that face, and arms from mid-thickness",
    {"start": "the near face", "end": "the far face"},
)


def beyond_range(load: float, least: float, most: float, style: SheetStyle) -> Refusal:
    text = "The axial load of {} is beyond the section's range, {} to {}, so it resists no moment."
    return Refusal("fail", Message(text, ((load, style.force), (least, style.force), (most, style.force))))


def free_body(section: Section, materials: Materials, depth: float, face: Face, where: str, style: SheetStyle) -> Sheet:
    """Lists the forces on the section when its neutral axis is `depth` mm from the compressed face."""
    rows = [
        (kind, (at, area, strain, stress, force, arm, force * arm))
        for kind, at, area, strain, stress, force, arm in force_rows(section, materials, depth, face)
    ]
    forces = [row[4] for _, row in rows]
    axial, moment = fsum(forces), fsum([row[6] for _, row in rows])
    if abs(axial) < 1e-9 * fsum(map(abs, forces)):
        axial = 0.0
    text = f"Compression at {where}: c = {{}}, block depth {{}}; the forces sum to {{}} and their moments to {{}}"
    text += f" (compression is positive, {style.origins})"
    quantities = (depth, "mm"), (materials.block_depth * depth, "mm"), (axial, style.force), (moment, style.moment)
    columns = {"depth": "mm", "area": style.area, "strain": "", "stress": "MPa", "force": style.force}
    return Sheet(Message(text, quantities), columns | {"arm": "mm", "moment": style.moment}, rows)
