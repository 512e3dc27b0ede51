"""Formulas with their numbers in place. A phrase is laid out once, with a blank for each value."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from bondbeam_rules.engine.cells import Cell, Way
from bondbeam_rules.engine.display import DIGITS, STORED_DIGITS, Display
from bondbeam_rules.engine.frames import Frame
from bondbeam_rules.engine.spelling import Spelling, escaped
from bondbeam_rules.language.operations import applied, logical
from bondbeam_rules.language.terms import Expression, Term
from bondbeam_rules.language.types import FLAG
from bondbeam_rules.language.values import Unknown, same

if TYPE_CHECKING:
    from bondbeam_rules.engine.program import Program

_Guard = Callable[[str], str]


class _Blank(NamedTuple):
    term: Term
    guard: _Guard | None = None
    """Puts brackets around a value that would be misread without them."""
    ties: tuple[Term, ...] = ()
    """Where one of these holds, the value is shown with more digits."""
    by_name: bool = False
    """A solver's record keeps its name, unless it is unknown."""


class Phrase:
    def __init__(self, *pieces: "str | _Blank | Phrase") -> None:
        self.pieces: list[str | _Blank] = []
        for piece in pieces:
            self.pieces += piece.pieces if isinstance(piece, Phrase) else [piece]

    def plain(self, frame: Frame, display: Display) -> str:
        return "".join(each if isinstance(each, str) else _filled(each, frame, display) for each in self.pieces)


def _filled(blank: _Blank, frame: Frame, display: Display) -> str:
    value, tied = blank.term.evaluate(frame), any(each.evaluate(frame) is True for each in blank.ties)
    if blank.by_name and not isinstance(value, Unknown):
        return blank.term.text
    text = display.text(value, blank.term.type, STORED_DIGITS if tied else DIGITS)
    return blank.guard(text) if blank.guard else text


def joined(phrases: Iterable[Phrase | str], joint: str) -> Phrase:
    return Phrase(*[piece for phrase in phrases for piece in (joint, phrase)][1:])


def conjoined(expressions: Sequence[Expression], phrase: Callable[[Expression], Phrase | str], joint: str) -> Phrase:
    several = len(expressions) > 1
    return joined(
        (Phrase("(", phrase(e), ")") if several and e.term.operator == "or" else phrase(e) for e in expressions), joint
    )


def substituted(expression: Expression) -> Phrase:
    text, done, ties = expression.text, 0, tuple(_ties(expression.term))
    pieces: list[str | _Blank] = []
    for start, end, term in expression.slots:
        guard = _guard(text[:start].rstrip(), text[end:].lstrip()) if term.type.shape == "number" else None
        pieces += text[done:start], _Blank(term, guard, ties, bool(term.type.element.record))
        done = end
    return Phrase(*pieces, text[done:])


def condition(expression: Expression) -> Phrase:
    """A condition, followed by its numbers if it has any."""
    if all(slot.term.type.shape != "number" for slot in expression.slots):
        return Phrase(expression.text)
    return Phrase(expression.text, " (", substituted(expression), ")")


def inapplicability(false: Expression) -> Phrase:
    terms = {slot.term.text: slot.term for slot in false.slots if slot.term.type.shape != "table"}
    here = joined((Phrase(f"{text} is ", _Blank(term)) for text, term in terms.items()), ", ")
    return Phrase(f"Applies only when {false.text}", "; here " if terms else "", here, ".")


def _near(left: float, right: float) -> bool:
    return math.isclose(left, right, rel_tol=_NEAR) and not same(left, right)


_NEAR = 10 ** (2 - DIGITS)


def _ties(term: Term) -> Iterator[Term]:
    """For each comparison, whether its sides differ by less than the usual digits would show."""
    if len(term.operands) == 2 and term.operands[1].type.shape == "number":
        if 0.0 not in (each.literal for each in term.operands):
            yield applied("", FLAG, _near, term.operands)
    else:
        yield from (tie for operand in term.operands for tie in _ties(operand))


def _guard(before: str, after: str) -> _Guard | None:
    if after.startswith("**"):
        return lambda shown: f"({shown})" if shown[0] == "-" or " " in shown else shown
    signed = before.endswith(tuple("+-*/"))
    if before.endswith(tuple("*/")) or after.startswith(tuple("*/")):
        return lambda shown: f"({shown})" if "*" in shown or "/" in shown or (signed and shown[0] == "-") else shown
    return (lambda shown: f"({shown})" if shown[0] == "-" else shown) if signed else None


class Form:
    """A phrase of one way, escaped for JSON. It takes each value's text from the cell that the way drew on."""

    def __init__(self, phrase: Phrase, way: Way, program: "Program") -> None:
        self._phrase, self._parts = phrase, [""]
        self._cells: list[tuple[int, int, _Guard | None]] = []
        self._others: list[tuple[int, _Blank]] = []
        for piece in phrase.pieces:
            if isinstance(piece, str):
                self._parts[-1] += escaped(piece)
                continue
            if piece.term.form in way.uses and not piece.by_name:
                self._cells.append((len(self._parts), way.uses.index(piece.term.form), piece.guard))
            else:
                self._others.append((len(self._parts), piece))
            self._parts += "", ""
        self._terms = [(at, blank, program.quick(blank.term)) for at, blank in self._others]
        ties = tuple({tie: None for each in phrase.pieces if isinstance(each, _Blank) for tie in each.ties})
        self._tied = program.quick(Term("", FLAG, logical(ties, decisive=True), None, "or", ties)) if ties else None
        self.fixed = self._parts[0] if len(self._parts) == 1 else None
        """The whole text, if it has no blank."""

    def filled(self, uses: Sequence[Cell], frame: Frame, spelling: Spelling) -> str:
        if self.fixed is not None:
            return self.fixed
        if self._tied and self._tied.run(frame) is True:
            return escaped(self._phrase.plain(frame, spelling.display))
        parts = self._parts.copy()
        for at, index, guard in self._cells:
            text = uses[index].text or spelling.show(uses[index])
            parts[at] = guard(text) if guard else text
        for at, (term, guard, _, by_name), quick in self._terms:
            value = quick.run(frame)
            text = escaped(term.text) if by_name and type(value) is not Unknown else spelling.text(value, term.type)
            parts[at] = guard(text) if guard else text
        return "".join(parts)
