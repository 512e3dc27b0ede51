"""What each operation of the language computes, for all rows at once.

A row is unknown if any operand is unknown there. Otherwise it is unsupported if the operation has no answer for it.
"""

import math
import sys
from collections.abc import Callable
from itertools import pairwise
from typing import Any

import numpy as np

from bondbeam_rules.engine.evaluate import tables
from bondbeam_rules.engine.evaluate.columns import (
    UNSUPPORTED,
    Array,
    Column,
    Gravities,
    Lists,
    at,
    distinct,
    every,
    marked,
    pack,
    placeholder,
    spread,
    worst,
)
from bondbeam_rules.engine.rows.members import Mask
from bondbeam_rules.language.terms import Operation, Term
from bondbeam_rules.language.values import TOLERANCE, Unknown, unsupported


def apply(term: Term, operands: list[Any], unknown: Gravities | None) -> Column:
    """Computes a term from the values of its operands. `unknown` is the gravest of their unknowns in each row."""
    if unknown is None:
        return OPERATIONS[term.operation](term, *operands)
    if every(unknown):
        return Column(placeholder(term.type), unknown)
    found = OPERATIONS[term.operation](term, *operands)
    return Column(found.values, unknown if found.unknown is None else np.where(unknown > 0, unknown, found.unknown))


def why_no_answer(term: Term, operands: list[Any]) -> Unknown:
    """Says why an operation has no answer in one row, given the Python values of its operands there."""
    if term.operation in _OF_TABLES:
        reason: Unknown = _OF_TABLES[term.operation](term, *operands)
        return reason
    divisors = operands[-1] if isinstance(operands[-1], tuple) else (operands[-1],)
    if term.operation in ("/", "round") and 0 in divisors:
        return unsupported(f"{term.text} divides by zero.")
    return unsupported(f"{term.text} has no value for these inputs.")


def within(left: Array, right: Array, tolerance: float = TOLERANCE) -> Mask:
    """Tells where two numbers agree to a relative tolerance. An infinite one agrees only with itself."""
    apart: Mask = np.abs(left - right) > _margin(left, right, tolerance)
    return ~apart


def _less(left: Array, right: Array) -> Mask:
    """Tells where one number is below another by more than the tolerance."""
    return right - left > _margin(left, right, TOLERANCE)


def _margin(left: Array, right: Array, tolerance: float) -> Array:
    margin: Array = tolerance * np.minimum(np.maximum(np.abs(left), np.abs(right)), sys.float_info.max)
    return margin


def _where(answered: Mask, values: Array) -> Column:
    """Makes a column of numbers that is unsupported in the rows that have no answer."""
    return Column(values) if every(answered) else Column(np.where(answered, values, 1.0), ~answered * UNSUPPORTED)


def _unless_nan(values: Array) -> Column:
    return _where(values == values, values)


def _paired(left: Any, right: Any) -> tuple[Array, Array, Array, Gravities | None]:
    """Lines up the items of two lists, or of a list and a single value.

    Gives the items of each side, the length of each row's list, and the rows whose two lists differ in length.
    """
    count = max(len(left), len(right))
    sides = spread(left, count), spread(right, count)
    lengths = [side.counts for side in sides if isinstance(side, Lists)]
    counts = np.minimum(lengths[0], lengths[-1])
    left, right = (
        Lists(side.items, counts, side.starts).flat() if isinstance(side, Lists) else side.repeat(counts)
        for side in sides
    )
    return left, right, counts, marked(lengths[0] != lengths[-1], UNSUPPORTED)


def _arithmetic(function: np.ufunc) -> Callable[..., Column]:
    def compute(term: Term, left: Any, right: Any) -> Column:
        if term.type.shape != "list":
            values = function(left, right)
            return _where(np.isfinite(values), values)
        left, right, counts, unequal = _paired(left, right)
        items = function(left, right)
        return _of_numbers(items, np.isfinite(items), counts, unequal)

    return compute


def _of_numbers(items: Array, answered: Mask, counts: Array, unknown: Gravities | None) -> Column:
    """Makes a column of lists that is unsupported in each row where some item has no answer."""
    if not every(answered):
        unanswered = Lists(~answered, counts).reduce(np.logical_or, False)
        items, unknown = np.where(answered, items, 1.0), worst(unknown, unanswered * UNSUPPORTED)
    return Column(Lists(items, counts), unknown)


def _comparison(of_numbers: Callable[..., Mask], of_words: np.ufunc | None = None) -> Callable[..., Column]:
    def compute(term: Term, left: Any, right: Any) -> Column:
        if term.type.shape == "list":
            left, right, counts, unequal = _paired(left, right)
            return Column(Lists(of_numbers(left, right), counts), unequal)
        return Column(of_words(left, right) if of_words and left.dtype == object else of_numbers(left, right))

    return compute


def _among(term: Term, value: Array, choices: Lists) -> Column:
    left, right, counts, _ = _paired(value, choices)
    found = Lists(left == right if value.dtype == object else within(left, right), counts).reduce(np.logical_or, False)
    return Column(found if term.operation == "in" else ~found)


def _extreme(function: np.ufunc, of_none: float) -> Callable[..., Column]:
    def compute(_: Term, *operands: Any) -> Column:
        found, *others = (each.reduce(function, of_none) if isinstance(each, Lists) else each for each in operands)
        for other in others:
            found = function(found, other)
        if not all(isinstance(each, Lists) for each in operands):
            return Column(found)
        return _where(sum((each.counts for each in operands[1:]), operands[0].counts) > 0, found)

    return compute


def _trigonometry(function: np.ufunc) -> Callable[..., Column]:
    """The result is exactly zero at a right angle, so that a wall along y has no part along x."""
    return lambda _, angle: _unless_nan(np.where(np.abs(values := function(angle)) < TOLERANCE, 0.0, values))


def _clamp(_: Term, value: Array, low: Array, high: Array) -> Column:
    return _where(~_less(high, low), np.minimum(np.maximum(value, low), high))


def _round(_: Term, value: Array, step: Array) -> Column:
    values = np.rint(value / step) * step + 0.0
    return _where(np.isfinite(values), values)


def _sum(_: Term, lists: Lists) -> Column:
    """Each sum is exactly rounded, so the order of the walls or the storeys cannot change it."""

    def total(items: list[float]) -> float:
        try:
            return math.fsum(items)
        except (OverflowError, ValueError):
            return math.nan

    items = lists.flat().tolist()
    return _unless_nan(np.array([total(items[a:b]) for a, b in pairwise([0, *lists.counts.cumsum().tolist()])]))


def _count(term: Term, lists: Lists) -> Column:
    """Counts the numbers in a list, or the flags that are true."""
    if term.operands[0].type.element.shape == "number":
        return Column(lists.counts.astype(float))
    return Column(Lists(lists.flat().astype(float), lists.counts).reduce(np.add, 0.0))


def _gaps(_: Term, lists: Lists) -> Column:
    items, row = lists.flat(), np.arange(len(lists)).repeat(lists.counts)
    gaps = np.diff(items[np.lexsort((items, row))])[row[1:] == row[:-1]]
    return _of_numbers(gaps, gaps == gaps, np.maximum(lists.counts - 1, 0), None)


def _only_where(_: Term, numbers: Lists, flags: Lists) -> Column:
    items, kept, counts, unequal = _paired(numbers, flags)
    return Column(Lists(items[kept], Lists(kept.astype(np.intp), counts).reduce(np.add, 0)), unequal)


def _of_table(term: Term, *operands: Array) -> Column:
    """Works out each distinct row by itself, since tables are small and few rows differ."""
    rows, pattern = distinct(operands)
    found = [_OF_TABLES[term.operation](term, *[at(each, row) for each in operands]) for row in rows]
    absent = np.array([type(each) is Unknown for each in found])
    values = pack([None if type(each) is Unknown else each for each in found], term.type)
    return Column(values, marked(absent, UNSUPPORTED)).take(pattern)


_OF_TABLES: dict[Operation, Callable[..., Any]] = {
    "lookup": tables.look_up,
    "points": tables.of_points,
    "interpolate": tables.interpolate,
}

OPERATIONS: dict[Operation, Callable[..., Column]] = {
    "+": _arithmetic(np.add),
    "-": _arithmetic(np.subtract),
    "*": _arithmetic(np.multiply),
    "/": _arithmetic(np.divide),
    "**": _arithmetic(np.float_power),  # np.power's last bit depends on the processor and on the length of the array
    "negative": lambda _, number: Column(0.0 - number),
    "==": _comparison(within, np.equal),
    "!=": _comparison(lambda left, right: ~within(left, right), np.not_equal),
    "<": _comparison(_less),
    ">": _comparison(lambda left, right: _less(right, left)),
    "<=": _comparison(lambda left, right: ~_less(right, left)),
    ">=": _comparison(lambda left, right: ~_less(left, right)),
    "in": _among,
    "not in": _among,
    "not": lambda _, flag: Column(~flag),
    "part": lambda term, records: _unless_nan(records.part(term.keys[0])),
    "min": _extreme(np.minimum, math.inf),
    "max": _extreme(np.maximum, -math.inf),
    "abs": lambda _, number: Column(np.abs(number)),
    "sqrt": lambda _, number: _unless_nan(np.sqrt(number)),
    "cos": _trigonometry(np.cos),
    "sin": _trigonometry(np.sin),
    "clamp": _clamp,
    "round": _round,
    "sum": _sum,
    "count": _count,
    "gaps": _gaps,
    "only_where": _only_where,
    "any": lambda _, flags: Column(flags.reduce(np.logical_or, False)),
    "all": lambda _, flags: Column(flags.reduce(np.logical_and, True)),
    **dict.fromkeys(_OF_TABLES, _of_table),
}
"""The evaluator itself does `literal`, `read` and `solve`, and `and` and `or`, which may settle despite an unknown."""
