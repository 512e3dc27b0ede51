"""Calls a solver for the rows that need it, and makes a column of its answers."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from bondbeam_rules.engine.evaluate.columns import Array, Column, Records, at, distinct, not_numbers, pack, spread
from bondbeam_rules.engine.rows.members import Indices
from bondbeam_rules.language.terms import Term
from bondbeam_rules.language.values import GRAVITY
from bondbeam_rules.solvers.interface import ColumnSolver, Message, Refusal, Solutions, Solver


def solve(
    solver: Solver | ColumnSolver, call: Term, arguments: list[Any], rows: Indices, count: int
) -> tuple[Column, dict[int, Refusal]]:
    """Answers these `rows` of a scope that has `count`. Gives the answers, and the refusal of each row that has none.

    `arguments` has the values of each of the call's operands, for every row of the scope.
    """
    given = {name: each.take(rows) if len(each) > 1 else each for name, each in zip(call.keys, arguments, strict=True)}
    if isinstance(solver, ColumnSolver):
        values, refused = _together(solver, given, len(rows))
        answer = np.arange(len(rows))
    else:
        first, answer = distinct(list(given.values()))
        values, refused = _one_by_one(solver, call, given, first)
    if call.type.element.shape == "number":
        refused = dict.fromkeys(not_numbers(values), _no_value(call)) | refused
    answer_of_row = np.zeros(count, np.intp)
    answer_of_row[rows] = answer
    if not refused:
        return Column(values.take(answer_of_row)), {}
    gravities, unknown = np.zeros(len(values), np.int8), np.zeros(count, np.int8)
    gravities[list(refused)] = [GRAVITY[each.status] for each in refused.values()]
    unknown[rows] = gravities[answer]
    refusals = {row: refused[answer_of_row.item(row)] for row in unknown.nonzero()[0].tolist()}
    return Column(values.take(answer_of_row), unknown), refusals


def _together(solver: ColumnSolver, given: Mapping[str, Any], count: int) -> tuple[Any, dict[int, Refusal]]:
    values, refused = solver.solve({name: spread(_as_array(each), count) for name, each in given.items()})
    return Records([values], np.arange(count)) if isinstance(values, Solutions) else values, dict(refused)


def _as_array(values: Any) -> Array:
    if isinstance(values, np.ndarray):
        return values
    if isinstance(values, Records):
        _, rows, pattern = np.unique(values.index, return_index=True, return_inverse=True)
    else:
        rows = pattern = np.arange(len(values))
    return np.fromiter(map(values.item, rows.tolist()), object, len(rows))[pattern]


def _one_by_one(
    solver: Solver, call: Term, given: Mapping[str, Any], rows: list[int]
) -> tuple[Any, dict[int, Refusal]]:
    answers = solver.run([{name: at(each, row) for name, each in given.items()} for row in rows])
    refused = {index: each for index, each in enumerate(answers) if isinstance(each, Refusal)}
    return pack([None if index in refused else each for index, each in enumerate(answers)], call.type), refused


def _no_value(call: Term) -> Refusal:
    return Refusal("unsupported", Message(f"{call.text} has no value for these inputs."))
