"""A compiled expression. The one object both calculates a value and prints how, so the two cannot drift."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

from bondbeam_rules.language.scopes import Collection, Scope
from bondbeam_rules.language.types import Type
from bondbeam_rules.solvers.interface import ColumnSolver, Solver

if TYPE_CHECKING:
    from bondbeam_rules.language.rules import Symbol

_OF_A_SEGMENT = {"wall", "segment", "direction"}


class Context(Protocol):
    """One subject in one case, as an expression sees it."""

    def read(self, use: "Use") -> Any: ...


class Use(NamedTuple):
    """Something that an expression reads: a symbol, or its values along a collection."""

    symbol: "Symbol"
    collection: Collection | None = None
    given: bool = False
    """It reads only whether the fact is there."""

    @property
    def scope(self) -> Scope:
        symbol, collection, _ = self
        return symbol.scope - {collection.axis} | collection.within if collection else symbol.scope

    @property
    def single(self) -> bool:
        """Whether a collection gives the value of its first member, and not a list."""
        return bool(self.collection and self.collection.single and self.symbol.scope <= _OF_A_SEGMENT)


class Call(NamedTuple):
    """A function of known values. `sign` names it, where it is plain arithmetic or the like on single numbers."""

    function: Callable[..., Any]
    arguments: tuple["Term", ...]
    sign: str = ""


@dataclass(slots=True, eq=False)
class Term:
    """A node of an expression. Only logic and comparisons keep their `operator` and `operands`."""

    text: str
    type: Type
    evaluate: Callable[[Context], Any]
    literal: Any = None
    operator: str = ""
    operands: tuple["Term", ...] = ()
    form: Use | Call | None = None
    """What `evaluate` does. A literal has none, nor has `and` or `or`."""


class Slot(NamedTuple):
    """A stretch of an expression's text that its value replaces, when the numbers are put in place."""

    start: int
    end: int
    term: Term


@dataclass(slots=True, eq=False)
class Expression:
    text: str
    term: Term
    """For a solver's call, this evaluates to its arguments."""
    slots: tuple[Slot, ...]
    uses: tuple[Use, ...]
    scope: Scope
    depth: int
    """Of its nesting, through every definition beneath it."""
    solver: Solver | ColumnSolver | None = None
