"""Sets a tree as boxes, in pieces short enough that a line can end after any of them.

A bracket of the text is dropped only where a fraction bar, a radical or an exponent does its work.
"""

from functools import lru_cache
from itertools import groupby

from bondbeam.reports.mathematics.boxes import BREAK, THIN, WIDE, WORD_SPACE, Box, Boxes, is_tall, row, width
from bondbeam.reports.mathematics.parsing import Node, parse
from bondbeam.reports.mathematics.symbols import is_symbol, name_boxes, number_boxes
from bondbeam_rules.facts.units import REPORT_UNITS

WIDEST = 28
"""The width in ems above which a fraction takes a slash, and a root an exponent, so that they can wrap."""
_SHORT = 14
"""The width in ems up to which a term, or a pair of brackets, is kept on one line."""
_OPERATORS = {"-": "−", "*": "×", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈", "not in": "∉"}


@lru_cache(maxsize=16384)
def typeset(text: str) -> Boxes | None:
    """Gives the pieces of a formula, or None if it cannot be read. As JSON, they are what the PDF's template draws."""
    if (tree := parse(text)) is None:
        return None
    return tuple(row(tuple(run)) for ends, run in groupby(_set(tree), key=BREAK.__eq__) if not ends)


def _set(node: Node) -> Boxes:
    marks, parts = node.marks, node.parts
    match node.kind:
        case "number":
            return number_boxes(*marks)
        case "name":
            return name_boxes(marks[0])
        case "string":
            return (Box("string", f"“{marks[0]}”"),)
        case "prefix" if marks[0] == "not":
            return (Box("word", "not"), WORD_SPACE, *_set(parts[0]))
        case "prefix":
            return (Box("sign", _OPERATORS.get(marks[0], marks[0])), *_set(parts[0]))
        case "infix":
            return _product(node) if marks[0] in ("*", "/") else _series(node)
        case "power":
            return _power(parts[0], _set(_bare(parts[1])))
        case "brackets":
            return _fenced(_set(parts[0]) if parts else (), "".join(marks))
        case "call":
            return _call(marks[0], parts[0])
        case "index":
            return tuple(box for part in parts for box in _set(part))
        case "aside":
            return (*_set(parts[0]), WIDE, BREAK, *_set(parts[1]))


def _bare(node: Node) -> Node:
    return _bare(node.parts[0]) if node.marks == ("(", ")") and node.parts else node


def _fenced(inside: Boxes, brackets: str = "()") -> Boxes:
    if is_tall(inside) and width(inside) <= WIDEST:
        return (Box("fence", brackets, (row(inside),)),)
    return (Box("sign", brackets[0]), *_kept(inside), Box("sign", brackets[1]))


def _kept(boxes: Boxes) -> Boxes:
    return tuple(box for box in boxes if box != BREAK) if width(boxes) <= _SHORT else boxes


def _series(node: Node) -> Boxes:
    """Sets terms with the operators between them. A line ends between two terms sooner than inside a short one."""
    boxes = list(_kept(_set(node.parts[0])))
    for mark, part in zip(node.marks, node.parts[1:], strict=True):
        if mark in ("and", "or"):
            boxes += WIDE, BREAK, Box("word", mark), WIDE
        elif mark in (",", ";", ":"):
            boxes += Box("sign", mark), WIDE if mark == ";" else WORD_SPACE, *[BREAK] * (mark != ":")
        else:
            boxes += BREAK, Box("operator", _OPERATORS.get(mark, mark))
        boxes += _kept(_set(part))
    return tuple(boxes)


def _product(node: Node) -> Boxes:
    """Sets a product. A divisor goes under the factors since the last fraction: a * b / c * d / e is (ab/c) (d/e)."""
    done: Boxes = ()
    last = node.parts[0]
    run, alone, divided = _set(last), True, False
    for mark, part in zip(node.marks, node.parts[1:], strict=True):
        if mark == "/":
            over, under = _set(_bare(last)) if alone else run, _set(_bare(part))
            if max(width(over), width(under)) <= WIDEST:
                run = (Box("fraction", "", (row(over), row(under))),)
            else:
                run = (*run, BREAK, Box("operator", "/"), *_single(part))
            alone, divided = False, True
        elif divided:
            done += (*run, BREAK, Box("operator", "×"))
            run, alone, divided = _set(part), True, False
        else:
            run += (THIN, BREAK) if _adjoin(last, part) else (BREAK, Box("operator", "×"))
            run, alone = run + _set(part), False
        last = part
    return done + run


def _adjoin(left: Node, right: Node) -> bool:
    """Tells whether two factors need no sign between them. A letter that is also a unit does: `2 s` is a time."""
    coefficient = left.kind == "number" and not left.marks[1] and "e" not in left.marks[0].lower()
    return (coefficient or _is_letter(left)) and _is_letter(right)


def _is_letter(node: Node) -> bool:
    if node.kind == "power":
        return _is_letter(node.parts[0])
    return node.kind == "name" and is_symbol(node.marks[0]) and node.marks[0] not in REPORT_UNITS


def _single(node: Node) -> Boxes:
    """Sets a node in brackets, unless it already reads as one thing."""
    boxes = _set(node)
    whole = node.kind == "brackets" or (node.kind in ("name", "number") and len(boxes) == 1)
    return boxes if whole else _fenced(boxes)


def _power(base: Node, exponent: Boxes) -> Boxes:
    return _raised(_single(base), exponent)


def _raised(base: Boxes, exponent: Boxes) -> Boxes:
    """Puts an exponent on the base's last box, which is the closing bracket of a base that can wrap."""
    if width(exponent) > WIDEST / 2:
        return (*base, Box("operator", "^"), *_fenced(exponent))
    return (*base[:-1], Box("power", "", (base[-1], row(exponent))))


def _call(name: str, arguments: Node) -> Boxes:
    if name not in ("sqrt", "abs") or not arguments.parts:
        return (Box("word", name), *_set(arguments))
    inside = _set(arguments.parts[0])
    if width(inside) > WIDEST:
        return (
            _raised(_fenced(inside), (Box("number", "0.5"),))
            if name == "sqrt"
            else (Box("word", name), *_fenced(inside))
        )
    return (Box("root", "", (row(inside),)),) if name == "sqrt" else (Box("fence", "||", (row(inside),)),)
