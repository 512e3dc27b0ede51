"""Columns of small numbers, each of which stands for something that many rows share: some caveats, or some causes.

Zero stands for nothing. Where every row has the same number, the column is that one integer.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from bondbeam_rules.engine.evaluate.checks import NO_ROW, Findings
from bondbeam_rules.engine.evaluate.columns import distinct, every, spread
from bondbeam_rules.engine.rows.collections import Gathered
from bondbeam_rules.engine.rows.members import Indices, Mask
from bondbeam_rules.engine.rows.scopes import Scopes
from bondbeam_rules.engine.trace.choices import Choice, Choices
from bondbeam_rules.language.scopes import Scope

Numbers = int | Indices
Join = Callable[[tuple[int, ...]], int]
"""Gives the number that stands for some others together. Any of them may be zero, or be repeated."""
OfChoice = Callable[[Choice, Scope], Numbers]
"""Gives the number that each row of a scope would have, had it made that choice."""


def number_at(numbers: Numbers, row: int) -> int:
    return numbers if isinstance(numbers, int) else int(numbers.item(row))


def taken(numbers: Numbers, rows: Indices) -> Numbers:
    return numbers if isinstance(numbers, int) else numbers[rows]


def narrowed(scopes: Scopes, numbers: Numbers, own: Scope, scope: Scope) -> Numbers:
    return numbers if isinstance(numbers, int) or own is scope else numbers[scopes.up(scope, own)]


def either(rows: Mask, chosen: Numbers, otherwise: Numbers) -> Numbers:
    return chosen if every(rows) else shortened(np.where(rows, chosen, otherwise))


def unrepeated(parts: Sequence[Numbers]) -> list[Numbers]:
    """Leaves out each column that is the same as an earlier one."""
    return list({each if isinstance(each, int) else each.tobytes(): each for each in parts}.values())


def joined(parts: Sequence[Numbers], join: Join) -> Numbers:
    """Joins some columns row by row, once for each distinct pattern."""
    if not (varying := [each for each in parts if not isinstance(each, int)]):
        return join(tuple(parts))  # type: ignore[arg-type]
    rows, pattern = distinct(varying)
    table = np.stack([spread(np.atleast_1d(each), len(varying[0]))[rows] for each in parts], axis=1)
    found = list(map(join, map(tuple, table.tolist())))
    return shortened(np.array(found)[pattern])


def of_lists(items: Numbers, gathered: Gathered, join: Join) -> Numbers:
    """Joins the numbers of the members that each row gathers."""
    if isinstance(items, int):
        return either(gathered.counts > 0, items, 0)
    numbers, ends = items[gathered.rows].tolist(), gathered.counts.cumsum().tolist()
    lists = [tuple(dict.fromkeys(numbers[start:end])) for start, end in pairwise([0, *ends])]
    found = {each: join(each) for each in dict.fromkeys(lists)}
    return shortened(np.array([found[each] for each in lists]))


def by_choice(choices: Choices, scope: Scope, of_choice: OfChoice) -> Numbers:
    numbers = of_choice(choices.made[0], scope)
    for number, choice in enumerate(choices.made[1:], 1):
        numbers = either(choices.of_row == number, of_choice(choice, scope), numbers)
    return numbers


def by_finding(choices: Choices, findings: Findings, of_choice: OfChoice) -> Numbers:
    numbers: Numbers = 0
    for number, (choice, first) in enumerate(zip(choices.made, choices.first_rows, strict=True)):
        found = of_choice(choice, findings.place(first)[0])
        found = taken(found, findings.when_row if findings.row.item(first) == NO_ROW else findings.row)
        numbers = either(choices.of_row == number, found, numbers) if number else found
    return numbers


def shortened(numbers: Indices) -> Numbers:
    return int(numbers[0]) if len(numbers) == 1 or every(numbers == numbers[0]) else numbers
