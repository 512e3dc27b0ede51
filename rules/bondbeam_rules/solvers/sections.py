"""A wall's bars and cross-section, as rules build them: a web, and then whatever its ends add."""

from collections.abc import Callable, Sequence
from typing import Any

from bondbeam_core import Bar, Face, Region, Section, SectionError, cellular_regions, gross_inertia
from bondbeam_rules.facts.bars import MAX_BARS, spaced_positions
from bondbeam_rules.solvers.guards import row_solver
from bondbeam_rules.solvers.interface import Kind, Message, Sheet, Solution, Solver, many, number

SECTION = Kind("record", name="section", parts={"area": "mm^2", "mean_strength": "MPa", "inertia": "mm^4"})
FACES = {"start": Face.START, "end": Face.END}
NOT_BUILT = "The section cannot be built"

Sections = dict[Face, Section]
"""The section with each face in compression. They share their masonry, and differ in the bars of any flanges."""

_MM, _MPA, _AREA, _FLAG = number("mm"), number("MPa"), number("mm^2"), Kind("flag")
_BARS = {"bars": many(_MM), "bar_area": _AREA, "tied": _FLAG}


def section_solver(function: Callable[..., Any], result: Kind, **parameters: Kind) -> Solver:
    return row_solver(function, parameters, result, SectionError, NOT_BUILT)


def _spaced_bars(length: float, spacing: float, end_distance: float, diameter: float) -> tuple[float, ...]:
    if not (0 < 2 * end_distance < length <= spacing * MAX_BARS and diameter > 0):
        raise SectionError("the bars do not fit the wall")
    return spaced_positions(length, spacing, end_distance, diameter)


def _at_both_ends(bars: Sequence[float], length: float, offsets: Sequence[float]) -> tuple[float, ...]:
    return tuple(sorted((*bars, *offsets, *(length - each for each in offsets))))


def section_solution(sections: Sections) -> Solution:
    section = sections[Face.START]

    def sheets() -> list[Sheet]:
        columns = {"from": "mm", "to": "mm", "width": "mm", "area": "mm^2", "strength": "MPa"}
        rows = [
            ("masonry", (r.start, r.end, r.width, (r.end - r.start) * r.width, r.strength)) for r in section.regions
        ]
        return [Sheet(Message("The masonry, from the start of the wall"), columns, rows)]

    return Solution(
        {"area": section.area, "mean_strength": section.mean_strength, "inertia": gross_inertia(section)},
        sheets,
        sections,
    )


def _web(regions: tuple[Region, ...], length: float, bars: Sequence[float], bar_area: float, tied: bool) -> Solution:
    section = Section(regions, tuple([Bar(position, bar_area, tied) for position in sorted(bars)]), axis=length / 2)
    return section_solution(dict.fromkeys(FACES.values(), section))


def _solid_section(length: float, thickness: float, strength: float, **bars: Any) -> Solution:
    return _web((Region(0.0, length, thickness, strength),), length, **bars)


def _cellular_section(length: float, thickness: float, face_shell: float, cell: float, **rest: Any) -> Solution:
    cells, grouted, hollow = (rest.pop(key) for key in ("cells", "grouted", "hollow"))
    return _web(cellular_regions(length, thickness, face_shell, cell, cells, grouted, hollow), length, **rest)


def _joined(section: Section, regions: Sequence[Region], bars: Sequence[Bar]) -> Section:
    ordered = sorted((*section.bars, *bars), key=lambda bar: bar.position)
    return Section((*section.regions, *regions), tuple(ordered), section.axis)


def _add_end_bars(section: Solution, offsets: Sequence[float], bar_area: float, tied: bool) -> Solution:
    bars = [Bar(each, bar_area, tied) for each in _at_both_ends((), section.payload[Face.START].end, offsets)]
    return section_solution({face: _joined(each, (), bars) for face, each in section.payload.items()})


def _thicken_ends(section: Solution, length: float, extra: float, strength: float) -> Solution:
    end = section.payload[Face.START].end
    regions = [Region(start, start + length, extra, strength) for start in (0.0, end - length)] if extra > 0 else []
    return section_solution({face: _joined(each, regions, ()) for face, each in section.payload.items()})


def _add_flange(section: Solution, at: str, thickness: float, shell: float, width: float, **rest: float) -> Solution:
    """Adds a flange of two shells, which meet if it is solid.

    Its steel is untied, and the area of it that counts depends on whether the flange is in compression.
    """
    if at not in FACES:
        raise SectionError("a flange is at the start or the end")
    start = 0.0 if at == "start" else section.payload[Face.START].end - thickness
    spans = (start, start + shell), (start + thickness - shell, start + thickness)
    regions = [Region(*span, width, rest["strength"]) for span in spans]
    areas = {face: rest["compression_steel" if face is FACES[at] else "tension_steel"] for face in FACES.values()}
    bars = {face: [Bar(start + thickness / 2, area, False)] if area else [] for face, area in areas.items()}
    return section_solution({face: _joined(each, regions, bars[face]) for face, each in section.payload.items()})


SOLVERS = {
    "spaced_bars": section_solver(_spaced_bars, many(_MM), length=_MM, spacing=_MM, end_distance=_MM, diameter=_MM),
    "at_both_ends": section_solver(_at_both_ends, many(_MM), bars=many(_MM), length=_MM, offsets=many(_MM)),
    "solid_section": section_solver(_solid_section, SECTION, length=_MM, thickness=_MM, strength=_MPA, **_BARS),
    "cellular_section": section_solver(
        _cellular_section,
        SECTION,
        length=_MM,
        thickness=_MM,
        face_shell=_MM,
        cell=_MM,
        cells=many(_MM),
        grouted=_MPA,
        hollow=_MPA,
        **_BARS,
    ),
    "add_end_bars": section_solver(
        _add_end_bars, SECTION, section=SECTION, offsets=many(_MM), bar_area=_AREA, tied=_FLAG
    ),
    "thicken_ends": section_solver(_thicken_ends, SECTION, section=SECTION, length=_MM, extra=_MM, strength=_MPA),
    "add_flange": section_solver(
        _add_flange,
        SECTION,
        section=SECTION,
        at=Kind("text"),
        thickness=_MM,
        shell=_MM,
        width=_MM,
        strength=_MPA,
        compression_steel=_AREA,
        tension_steel=_AREA,
    ),
}
