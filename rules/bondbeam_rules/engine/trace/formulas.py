"""Formulas with their numbers in place. A phrase is laid out once, with a blank for each value."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np

from bondbeam_rules.engine.evaluate.columns import Column, at, some, spread, worst
from bondbeam_rules.engine.evaluate.operations import within
from bondbeam_rules.engine.report.display import DIGITS, STORED_DIGITS
from bondbeam_rules.engine.report.json_text import JsonValues, escaped
from bondbeam_rules.engine.rows.members import Mask
from bondbeam_rules.engine.trace.reasons import Reader
from bondbeam_rules.language.scopes import Scope
from bondbeam_rules.language.terms import Expression, Term

_NEAR = 10 ** (2 - DIGITS)
_KEPT_TEXTS = 5000

_Position = Literal["alone", "after a sign", "factor", "factor after a sign", "base of a power", "record"]
"""Where a value stands in its formula. That decides whether it needs brackets, and a record keeps its name."""


class _Blank(NamedTuple):
    term: Term
    position: _Position = "alone"
    comparisons: tuple[Term, ...] = ()
    """Where the sides of one of these differ by less than the usual digits would show, the value has more digits."""


class Phrase:
    """Text with blanks, each of which takes the value of a term."""

    def __init__(self, *pieces: "str | _Blank | Phrase") -> None:
        self.pieces: list[str | _Blank] = []
        for piece in pieces:
            self.pieces += piece.pieces if isinstance(piece, Phrase) else [piece]
        self.blanks = [each for each in self.pieces if isinstance(each, _Blank)]
        self.template = "".join(
            [escaped(each).replace("%", "%%") if isinstance(each, str) else "%s" for each in self.pieces]
        )
        """The phrase as it stands between the quotes of a JSON string, with `%s` for each blank."""


def joined(phrases: Iterable[Phrase | str], joint: str) -> Phrase:
    return Phrase(*[piece for phrase in phrases for piece in (joint, phrase)][1:])


def conjoined(expressions: Sequence[Expression], phrase: Callable[[Expression], Phrase | str], joint: str) -> Phrase:
    several = len(expressions) > 1
    return joined(
        (Phrase("(", phrase(e), ")") if several and e.term.operation == "or" else phrase(e) for e in expressions), joint
    )


def substituted(expression: Expression) -> Phrase:
    text, done, comparisons = expression.text, 0, tuple(_comparisons(expression.term))
    pieces: list[str | _Blank] = []
    for start, end, term in expression.slots:
        pieces += (
            text[done:start],
            _Blank(term, _position(term, text[:start].rstrip(), text[end:].lstrip()), comparisons),
        )
        done = end
    return Phrase(*pieces, text[done:])


def condition(expression: Expression) -> Phrase:
    """Gives a condition, followed by its numbers if it has any."""
    if all(slot.term.type.shape != "number" for slot in expression.slots):
        return Phrase(expression.text)
    return Phrase(expression.text, " (", substituted(expression), ")")


def inapplicability(false: Expression) -> Phrase:
    terms = {slot.term.text: slot.term for slot in false.slots if slot.term.type.shape != "table"}
    here = joined((Phrase(f"{text} is ", _Blank(term)) for text, term in terms.items()), ", ")
    return Phrase(f"Applies only when {false.text}", "; here " if terms else "", here, ".")


def _comparisons(term: Term) -> Iterator[Term]:
    """Gives a condition's comparisons of two numbers, but for those with zero."""
    if term.is_condition and term.operands[-1].type.shape == "number":
        if 0.0 not in (each.literal for each in term.operands):
            yield term
    elif term.is_condition:
        yield from (comparison for operand in term.operands for comparison in _comparisons(operand))


def _position(term: Term, before: str, after: str) -> _Position:
    if term.type.shape != "number":
        return "record" if term.type.element.record else "alone"
    if after.startswith("**"):
        return "base of a power"
    signed = before.endswith(tuple("+-*/"))
    if before.endswith(tuple("*/")) or after.startswith(tuple("*/")):
        return "factor after a sign" if signed else "factor"
    return "after a sign" if signed else "alone"


def _bracketed(shown: str, position: _Position) -> str:
    """Puts brackets around a value that would be misread without them."""
    if position == "alone":
        return shown
    negative = shown[0] == "-" and position != "factor"
    compound = (
        " " in shown if position == "base of a power" else position != "after a sign" and ("*" in shown or "/" in shown)
    )
    return f"({shown})" if negative or compound else shown


class _NumberTexts(dict[float, str]):
    """Numbers in one unit, as they are shown in one position. NaN stands for an unknown."""

    def __init__(self, quantities: dict[float, str], position: _Position) -> None:
        self._quantities, self._position = quantities, position

    def __missing__(self, value: float) -> str:
        if value != value:
            return "?"
        if len(self) > _KEPT_TEXTS:
            self.clear()
        text = self[value] = _bracketed(self._quantities[value], self._position)
        return text


class _RowTexts:
    """Shows any kind of value, by its row."""

    def __init__(self, blank: _Blank, column: Column, values: JsonValues, digits: int = DIGITS) -> None:
        self._blank, self._column, self._values, self._digits = blank, column, values, digits

    def __getitem__(self, row: int) -> str:
        (term, position, _), column, values = self._blank, self._column, self._values
        if column.unknown is not None and not column.known(row):
            return "?"
        if position == "record":
            return escaped(term.text)
        if self._digits == DIGITS:
            return values.text(at(column.values, row), term.type)
        return _bracketed(escaped(values.display.text(at(column.values, row), term.type, self._digits)), position)


class PhraseFiller:
    """Fills the blanks of phrases from the columns of one project."""

    def __init__(self, reader: Reader, values: JsonValues) -> None:
        self._reader, self._values = reader, values
        self._numbers: dict[tuple[str, _Position], _NumberTexts] = {}
        self._texts: dict[tuple[object, _Position], tuple[Any, Sequence[Any]]] = {}
        self._close: dict[tuple[Term, Scope], Mask | None] = {}

    def json(self, phrase: Phrase, scope: Scope, rows: Sequence[int]) -> list[str]:
        """Gives a phrase in each of some rows, as it stands between the quotes of a JSON string."""
        if not phrase.blanks:
            return [phrase.template % ()] * len(rows)
        columns = []
        for blank in phrase.blanks:
            term, position, comparisons = blank
            if (found := self._texts.get(key := (term.use or term, position))) is None:
                found = self._texts[key] = self._texts_of(blank)
            (texts, keys), own = found, self._reader.scopes.wider_rows(scope, rows, term.scope)
            columns.append(shown := [texts[keys[row]] for row in own])
            for comparison in comparisons:
                if (comparison, scope) not in self._close:
                    self._close[comparison, scope] = self._close_rows(comparison, scope)
                if (close := self._close[comparison, scope]) is not None:
                    longer = _RowTexts(blank, self._reader.column(term), self._values, STORED_DIGITS)
                    for index in [index for index, row in enumerate(rows) if at(close, row)]:
                        shown[index] = longer[own[index]]
        return [phrase.template % each for each in zip(*columns, strict=True)]

    def _texts_of(self, blank: _Blank) -> tuple[Any, Sequence[Any]]:
        """Gives texts and keys, such that a row shows `texts[keys[row]]`. Walls repeat numbers, so those are keys."""
        (term, position, _), column = blank, self._reader.column(blank.term)
        count = self._reader.scopes.rows(term.scope).count
        if term.type.shape == "flag" and column.unknown is None:
            return ("false", "true"), spread(column.values, count).data
        if term.type.shape != "number":
            return _RowTexts(blank, column, self._values), range(count)
        if (texts := self._numbers.get(key := (term.type.unit, position))) is None:
            texts = self._numbers[key] = _NumberTexts(self._values.quantities[term.type.unit], position)
        values = column.values if column.unknown is None else np.where(column.unknown > 0, np.nan, column.values)
        return texts, spread(values, count).data

    def _close_rows(self, comparison: Term, scope: Scope) -> Mask | None:
        """Gives the rows in which the two sides are known, and are near each other without being equal."""
        left, right = (self._reader.evaluator.evaluate(side, scope) for side in comparison.operands)
        if not some(close := within(left.values, right.values, _NEAR)):
            return None
        close &= ~within(left.values, right.values)
        if (unknown := worst(left.unknown, right.unknown)) is not None:
            close = close & (unknown == 0)
        return close if some(close) else None
