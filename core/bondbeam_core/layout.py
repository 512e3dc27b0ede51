"""Makes the regions of common wall layouts."""

from collections.abc import Iterable

from bondbeam_core.section import Region
from bondbeam_core.validation import SectionError, require_positive

# A gap shorter than this share of the wall is rounding, as between cells that touch.
_ROUNDING = 1e-12


def cellular_regions(
    length: float,
    thickness: float,
    face_shell: float,
    cell_length: float,
    cell_centres: Iterable[float],
    grouted_strength: float,
    hollow_strength: float,
) -> tuple[Region, ...]:
    """Makes the regions of a partly grouted wall bent in its plane, in order from 0 to `length`.

    A cell of the full thickness is centred on each centre, clipped to the wall and merged with any that it meets.
    Elsewhere one region stands for the two face shells.
    """
    require_positive("length", length)
    require_positive("thickness", thickness)
    require_positive("face_shell", face_shell)
    require_positive("cell_length", cell_length)
    require_positive("grouted_strength", grouted_strength)
    require_positive("hollow_strength", hollow_strength)
    if 2 * face_shell > thickness:
        raise SectionError(f"two face shells of {face_shell} do not fit in a thickness of {thickness}")

    rounding = _ROUNDING * length
    cells: list[list[float]] = []
    for centre in sorted(cell_centres):
        if not 0 <= centre <= length:
            raise SectionError(f"the cell centre at {centre} is outside the wall, 0 to {length}")
        start, end = centre - cell_length / 2, centre + cell_length / 2
        start, end = start if start > rounding else 0.0, end if end < length - rounding else length
        if cells and start <= cells[-1][1] + rounding:
            cells[-1][1] = end
        else:
            cells.append([start, end])

    regions = []
    reached = 0.0
    for start, end in cells:
        if start > reached:
            regions.append(Region(reached, start, 2 * face_shell, hollow_strength))
        regions.append(Region(start, end, thickness, grouted_strength))
        reached = end
    if reached < length:
        regions.append(Region(reached, length, 2 * face_shell, hollow_strength))
    return tuple(regions)
