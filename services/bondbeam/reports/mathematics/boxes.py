"""What typeset mathematics is made of. MathML and the PDF's template each draw these few kinds of box."""

from typing import Literal, NamedTuple

Kind = Literal[
    "symbol", "word", "number", "unit", "string", "sign", "operator", "space",  # these have text
    "row", "fraction", "root", "subscript", "power", "fence", "break",
]  # fmt: skip


class Box(NamedTuple):
    """One piece of typeset mathematics.

    A `sign` has no space around it. The text of a `fence` is its two brackets, and that of a `space` its width in ems.
    """

    kind: Kind
    text: str = ""
    parts: tuple["Box", ...] = ()


Boxes = tuple[Box, ...]

BREAK = Box("break")
"""A marker of a place where a line may end."""
THIN, WORD_SPACE, WIDE = (Box("space", ems) for ems in ("0.17", "0.33", "0.6"))


def row(boxes: Boxes) -> Box:
    """Joins boxes into one, inside which no line can end."""
    kept = tuple(box for box in boxes if box != BREAK)
    return kept[0] if len(kept) == 1 else Box("row", "", kept)


def width(boxes: Boxes) -> float:
    """Estimates the width of the boxes, in ems."""
    return sum(map(_width, boxes))


def _width(box: Box) -> float:
    match box.kind:
        case "space":
            return float(box.text)
        case "operator":
            return 1.3
        case "fraction":
            return max(map(_width, box.parts)) + 0.3
        case "subscript" | "power":
            return _width(box.parts[0]) + 0.75 * _width(box.parts[1])
        case "root" | "fence":
            return width(box.parts) + 1
    return 0.52 * len(box.text) + width(box.parts)


def is_tall(boxes: Boxes) -> bool:
    return any(box.kind == "fraction" or is_tall(box.parts) for box in boxes)
