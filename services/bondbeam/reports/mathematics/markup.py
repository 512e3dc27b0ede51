"""A formula as MathML."""

from functools import lru_cache
from html import escape

from bondbeam.reports.mathematics.boxes import Box
from bondbeam.reports.mathematics.typesetting import typeset

_TAGS = {"row": "mrow", "fraction": "mfrac", "root": "msqrt", "subscript": "msub", "power": "msup"}


@lru_cache(maxsize=16384)
def mathml(text: str) -> str:
    """Writes a formula or a name as HTML with MathML. Text that cannot be read as one is only escaped.

    Browsers do not wrap a `math` element, so a formula is several, with a `wbr` between each two.
    """
    pieces = typeset(text)
    if pieces is None:
        return escape(text)
    return "<wbr>".join(map(_piece, pieces))


def _piece(box: Box) -> str:
    inside = "".join(map(_element, box.parts)) if box.kind == "row" else _element(box)
    return f'<math displaystyle="true">{inside}</math>' if "<mfrac>" in inside else f"<math>{inside}</math>"


def _element(box: Box) -> str:
    text, inside = escape(box.text), "".join(map(_element, box.parts))
    match box.kind:
        case "symbol":
            letters = "".join(f"<mi>{letter}</mi>" for letter in box.text)
            return f"<mrow>{letters}</mrow>" if box.text[1:] else letters
        case "number":
            return f"<mn>{text}</mn>"
        case "word" | "unit" | "string":
            return f"<mtext>{text}</mtext>"
        case "sign":
            return f'<mi mathvariant="normal">{text}</mi>' if text in "−+×" else f"<mtext>{text}</mtext>"
        case "operator":
            return f'<mo form="infix">{text}</mo>'
        case "space":
            return f'<mspace width="{text}em"></mspace>'
        case "fence":
            return f"<mrow><mo>{text[0]}</mo>{inside}<mo>{text[1]}</mo></mrow>"
    return f"<{_TAGS[box.kind]}>{inside}</{_TAGS[box.kind]}>"
