"""Finds what each step of a report rests on, through its `uses`, to any depth and into any subject."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

from bondbeam_rules.engine.report import Report, Step
from bondbeam_rules.engine.report.json_lists import streamed

Mark = TypeVar("Mark", bound=Hashable)


def marked_steps(report: Report, mark_of: Callable[[Step], Mark | None]) -> Iterator[tuple[Step, tuple[Mark, ...]]]:
    """Gives each step that has a mark or rests on one, with all those marks in the order they were worked out."""
    beneath: dict[str, tuple[Mark, ...]] = {}
    distinct: dict[tuple[Mark, ...], tuple[Mark, ...]] = {}
    for step in streamed(report.steps):
        own = mark_of(step)
        if marks := merged([*(beneath.get(each, ()) for each in step.uses), (own,) if own else ()]):
            beneath[step.id] = distinct.setdefault(marks, marks)
            yield step, beneath[step.id]


def merged(sets: Iterable[tuple[Mark, ...]]) -> tuple[Mark, ...]:
    """Joins ordered sets. Steps share theirs, so one that comes again is passed over at once."""
    distinct = {id(each): each for each in sets if each}
    return tuple(dict.fromkeys(mark for each in distinct.values() for mark in each))
