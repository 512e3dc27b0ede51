"""A picture with its caption."""

from dataclasses import dataclass

from bondbeam.reports.svg import GREY, element, picture, text

WIDTH = 700
"""The width of every picture in SVG units. They share it so that their lettering is of one size on a page."""
BLUE, RED = "#14375e", "#b2182b"


@dataclass(frozen=True)
class Figure:
    title: str
    svg: str
    """The figure as a whole SVG picture. Where nothing could be drawn, the picture says so and `notes` say why."""
    notes: tuple[str, ...] = ()
    drawn: bool = True


def undrawn(title: str, *reasons: str) -> Figure:
    frame = element("rect", x=1, y=1, width=WIDTH - 2, height=30, fill="none", stroke=GREY, stroke_dasharray="4 4")
    words = text(WIDTH / 2, 20, "Not drawn", text_anchor="middle", fill=GREY)
    return Figure(title, picture(frame + words, WIDTH, 32, title), reasons, drawn=False)
