"""A strip of wall bent out of its plane. Positions run through the thickness."""

from collections.abc import Sequence

from bondbeam_core.section import Bar, Region, Section
from bondbeam_core.validation import SectionError, require_positive


def strip_section(
    thickness: float,
    face_shell: float,
    width: float,
    grouted_width: float,
    grouted_strength: float,
    hollow_strength: float,
    bars: Sequence[Bar] = (),
) -> Section:
    """Makes a strip whose `grouted_width` is solid, with two face shells over the rest of its `width`.

    The axis is at mid-thickness.
    """
    require_positive("thickness", thickness)
    require_positive("width", width)
    if not grouted_width >= 0:
        raise SectionError(f"grouted_width must not be negative, not {grouted_width}")
    solid = min(grouted_width, width)
    regions = [Region(0.0, thickness, solid, grouted_strength)] if solid else []
    if solid < width:
        if not 0 < 2 * face_shell <= thickness:
            raise SectionError(f"two face shells of {face_shell} do not fit in a thickness of {thickness}")
        spans = (0.0, face_shell), (thickness - face_shell, thickness)
        regions += (Region(*span, width - solid, hollow_strength) for span in spans)
    return Section(tuple(regions), tuple(bars), axis=thickness / 2)
