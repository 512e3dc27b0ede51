"""The source of a definition's value: it chooses the case that applies, and evaluates it."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from bondbeam_rules.engine.cells import Cell, Way
from bondbeam_rules.engine.frames import Frame
from bondbeam_rules.engine.quoting import with_values
from bondbeam_rules.engine.reading import Fact
from bondbeam_rules.engine.sources import Source
from bondbeam_rules.engine.tiering import Function, tiered
from bondbeam_rules.facts.problems import InputError
from bondbeam_rules.language.rules import Branch, Check, Definition, RuleError
from bondbeam_rules.language.scopes import LOAD_AXES
from bondbeam_rules.language.terms import Expression, Use
from bondbeam_rules.language.values import Unknown, unknown_among
from bondbeam_rules.solvers.interface import ColumnSolver, Message, Refusal, Solver

if TYPE_CHECKING:
    from bondbeam_rules.engine.program import Program


def choose(rule: Definition | Check, frame: Frame) -> tuple[Unknown | None, Branch | None, tuple[Expression, ...]]:
    """What stands in the way of a value, if anything; the case that applies; and the conditions that say so."""
    open_conditions: dict[str, tuple[Expression, Unknown]] = {}
    for branch in rule.branches:
        undecided = []
        for condition in branch.when:
            if (truth := condition.term.evaluate(frame)) is False:
                break
            if truth is not True:
                undecided.append((condition.text, (condition, truth)))
        else:
            if not undecided:
                return _obstacle(branch, frame), branch, branch.when
            open_conditions.update(undecided)
    if not open_conditions:
        raise RuleError(str(rule.written.problem(("cases",), "no case applies")))
    conditions, truths = zip(*open_conditions.values(), strict=True)
    return unknown_among(truths), None, conditions


def _obstacle(branch: Branch, frame: Frame) -> Unknown | None:
    obstacle = branch.obstacle
    if obstacle is not None and branch.wording.values:
        obstacle = replace(obstacle, reasons=(Message(with_values(branch.wording, frame)),))
    if obstacle is None or not branch.needs:
        return obstacle
    fact = frame.frames.program[Use(branch.needs)]
    assert isinstance(fact, Fact)
    return replace(obstacle, missing=(fact.path(frame.widened(fact.scope)),))


class Derivation(Source):
    _derive: Callable[[Frame], Cell]
    """For a definition that calls a solver, the cell holds the call's arguments, and is not left in the frame."""

    def __init__(self, use: Use, program: "Program") -> None:
        super().__init__(use, program)
        assert isinstance(use.symbol, Definition)
        self._rule = use.symbol
        self._axis = next((axis for axis in LOAD_AXES if axis in self.scope), None)
        place = "_derive" if self._rule.solves else "work"  # and so a plain definition's `work` is that function
        tiered(self._plain, self._written, lambda function: setattr(self, place, function))

    def _plain(self, frame: Frame) -> Cell:
        value, branch, conditions = choose(self._rule, frame)
        way = self.program.way(self._rule, branch, conditions)
        uses, basis = way.draw(frame)
        cell = Cell(way.formulas[0].term.evaluate(frame) if value is None else value, way, frame, uses, basis)
        if not self._rule.solves:
            frame.cells[self] = cell
        return cell

    def _written(self) -> Callable[[Frame], Cell]:
        function = Function(self.program, self.scope)
        kept = "" if self._rule.solves else f"f.cells[{function.constant(self)}] = "

        def taken(branch: Branch) -> None:
            function.evaluate("value", branch.formulas[0].term)
            way, uses, basis = function.drawn_on(self.program.way(self._rule, branch, branch.when))
            function.line(f"cell = {kept}new(Cell)")  # as Cell.__init__ does, without the cost of a call
            function.line(f"cell.value = value; cell.way = {way}; cell.frame = f; cell.text = cell.id = ''")
            function.line(f"cell.uses = {uses}; cell.basis = {basis}")
            function.line("if type(value) is not Unknown: cell.known = value")
            function.line("return cell")

        function.choose(self._rule.branches, taken, self._plain)
        return function.compiled(Cell=Cell, Unknown=Unknown, new=object.__new__)

    def work(self, frame: Frame) -> Cell:
        """Calls each solver once, for this frame and the load cases that are likely to need it too."""
        calls: dict[Solver | ColumnSolver, list[Cell]] = {}
        for cell in (self._derive(frame), *self._companions(frame)):
            if (solver := _solver(cell.way)) and type(cell.value) is not Unknown:
                calls.setdefault(solver, []).append(cell)
            else:
                cell.frame.cells[self] = cell
        for solver, waiting in calls.items():
            for cell, answer in zip(waiting, solver.run([cell.value for cell in waiting]), strict=True):
                value = Unknown(answer.status, (answer.reason,)) if type(answer) is Refusal else answer
                cell.frame.cells[self] = Cell(value, cell.way, cell.frame, cell.uses, cell.basis)
        return frame.cells[self]

    def _companions(self, frame: Frame) -> Iterator[Cell]:
        if not self._axis:
            return
        own = frame.batch or frame.along(self._axis)
        yield from self._derived([each for each in own if each is not frame])
        upcoming = frame.frames.upcoming
        if upcoming and upcoming[0].key[0] == frame.key[0]:
            for wall in upcoming[1:]:
                with suppress(InputError, RuleError):  # raised in that wall's own turn, if it does need the value
                    yield from self._derived(wall.along(self._axis))

    def _derived(self, frames: Sequence[Frame]) -> list[Cell]:
        return [self._derive(each) for each in frames if self not in each.cells]


def _solver(way: Way) -> Solver | ColumnSolver | None:
    return way.formulas[0].solver if way.formulas else None
