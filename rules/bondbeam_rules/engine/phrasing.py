"""Formulas with their numbers in place. A phrase is laid out once, with a blank for each value."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from bondbeam_rules.engine.frames import Frame
from bondbeam_rules.engine.report.display import DIGITS, STORED_DIGITS, Display
from bondbeam_rules.engine.spelling import escaped
from bondbeam_rules.engine.tiering import Function, tiered
from bondbeam_rules.language.inlining import reads
from bondbeam_rules.language.operations import applied
from bondbeam_rules.language.terms import Call, Expression, Term, Use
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
    """A phrase, escaped for JSON. Once it is written out, it takes each value's text from its cell, which keeps it."""

    filled: Callable[[Frame], str]

    def __init__(self, phrase: Phrase, program: "Program") -> None:
        self._phrase, self._program = phrase, program
        if any(isinstance(each, _Blank) for each in phrase.pieces):
            self.fixed = None
            tiered(self._plain, self._written, lambda function: setattr(self, "filled", function))
        else:
            self.fixed = escaped("".join(map(str, phrase.pieces)))
            """The whole text, if it has no blank. It then has no `filled`."""

    def _plain(self, frame: Frame) -> str:
        return escaped(self._phrase.plain(frame, frame.frames.spelling.display))

    def _written(self) -> Callable[[Frame], str]:
        function, fields, waiting = Function(self._program), list[str](), ""
        blanks = [each for each in self._phrase.pieces if isinstance(each, _Blank)]
        for tie in dict.fromkeys(tie for blank in blanks for tie in blank.ties):
            function.fetch(tie)
            left, right = map(function.inliner.source, tie.form.arguments if isinstance(tie.form, Call) else ())
            function.line(f"try: t = isclose(a := {left}, b := {right}, rel_tol=NEAR) and not same(a, b)")
            unknown = " or ".join(f"type({function.cell(use)}.value) is Unknown" for use in reads(tie)) or "False"
            function.line(f"except DOUBTS: t = not ({unknown}) and {function.constant(tie.evaluate)}(f) is True")
            function.line("if t: return plain(f)")
        for piece in self._phrase.pieces:
            if isinstance(piece, str):
                waiting += piece
                continue
            term, text = piece.term, function.inliner.name("s")
            if isinstance(term.form, Use) and not piece.by_name:
                cell = function.cell(term.form)
                function.line(f"{text} = {cell}.text or f.frames.spelling.show({cell})")
            else:
                function.evaluate("value", term)
                spelt = f"f.frames.spelling.text(value, {function.constant(term.type)})"
                named = f"'?' if type(value) is Unknown else {function.constant(escaped(term.text))}"
                function.line(f"{text} = {named if piece.by_name else spelt}")
            if piece.guard:
                plain = not set("*/") & set(term.type.unit) and piece.guard("1 mm") == "1 mm"
                function.line(f"if {text}[0] == '-': " * plain + f"{text} = {function.constant(piece.guard)}({text})")
            fields += function.constant(escaped(waiting)), text
            waiting = ""
        fields.append(function.constant(escaped(waiting)))
        function.line(f"return f'{{{'}{'.join(fields)}}}'")
        return function.compiled(plain=self._plain, NEAR=_NEAR, same=same, Unknown=Unknown)
