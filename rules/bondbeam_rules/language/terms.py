"""A compiled expression is a tree of named operations. The engine evaluates the same tree that a report prints."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, Protocol

from bondbeam_rules.language.scopes import NO_AXES, Collection, Scope, settled
from bondbeam_rules.language.types import Type
from bondbeam_rules.solvers.interface import ColumnSolver, Solver

Logic = Literal["and", "or", "not"]
Comparison = Literal["==", "!=", "<", "<=", ">", ">=", "in", "not in"]
Arithmetic = Literal["+", "-", "*", "/", "**", "negative"]
FunctionName = Literal[
    "min", "max", "abs", "sqrt", "cos", "sin", "clamp", "round", "interpolate",
    "sum", "count", "gaps", "only_where", "any", "all",
]  # fmt: skip
Operation = Literal["literal", "read", "part", "lookup", "points", "solve", Logic, Comparison, Arithmetic, FunctionName]
"""`read` takes a fact, a table or a definition. `part` takes one number of a solver's record. `lookup` takes an entry
of a table, and `points` makes a table from its operands. `solve` stands for the arguments of a solver."""

_OF_A_SEGMENT = {"wall", "segment", "direction"}
_CONDITIONS = frozenset({"and", "or", "not", "==", "!=", "<", "<=", ">", ">=", "in", "not in"})


class Symbol(Protocol):
    """The meaning of a name in an expression: a fact, a table, a definition, or an import that no code gives."""

    @property
    def name(self) -> str: ...
    @property
    def type(self) -> Type: ...
    @property
    def scope(self) -> Scope: ...


class Use(NamedTuple):
    """Something that an expression reads: a symbol, or its values along a collection."""

    symbol: Symbol
    collection: Collection | None = None
    given: bool = False
    """Whether the expression reads only that the fact is there, and not its value."""

    @property
    def scope(self) -> Scope:
        symbol, collection, _ = self
        return settled(symbol.scope - {collection.axis} | collection.within) if collection else symbol.scope

    @property
    def single(self) -> bool:
        """Whether a collection gives the value of its first member, and not a list."""
        return bool(self.collection and self.collection.single and self.symbol.scope <= _OF_A_SEGMENT)

    @property
    def item(self) -> "Use":
        """The use that a collection makes of each of its members."""
        return Use(self.symbol, None, self.given)


@dataclass(slots=True, eq=False)
class Term:
    """A node of an expression. Its `scope` is the narrowest over which it varies."""

    text: str
    type: Type
    operation: Operation
    scope: Scope
    operands: tuple["Term", ...] = ()
    literal: Any = None
    use: Use | None = None
    keys: tuple[Any, ...] = ()
    """The name of a `part`, the written keys of `points`, or the parameter that each operand of `solve` is for."""

    @property
    def is_condition(self) -> bool:
        """Whether the term is logic, or a comparison of single values."""
        return self.operation in _CONDITIONS and self.type.shape == "flag"

    def reads(self) -> Iterator[Use]:
        """Yields everything that the term reads, including the facts that it only asks to be `given`."""
        if self.use:
            yield self.use
        for operand in self.operands:
            yield from operand.reads()


def constant(text: str, kind: Type, value: Any) -> Term:
    return Term(text, kind, "literal", NO_AXES, literal=value)


def reading(text: str, kind: Type, use: Use) -> Term:
    return Term(text, kind, "read", use.scope, use=use)


def applied(text: str, kind: Type, operation: Operation, *operands: Term, keys: tuple[Any, ...] = ()) -> Term:
    return Term(text, kind, operation, settled(scope_of(operands)), operands, keys=keys)


def scope_of(parts: Iterable["Term | Expression"]) -> Scope:
    """Gives every axis over which any of the parts varies."""
    axes = NO_AXES
    for part in parts:
        axes |= part.scope
    return axes


class Slot(NamedTuple):
    """A stretch of an expression's text that its value replaces, when the numbers are put in place."""

    start: int
    end: int
    term: Term


@dataclass(slots=True, eq=False)
class Expression:
    text: str
    term: Term
    slots: tuple[Slot, ...]
    uses: tuple[Use, ...]
    """The values that the expression reads, in written order, without the facts that it only asks to be `given`."""
    scope: Scope
    depth: int
    """The depth to which the expression nests, counted through every definition beneath it."""
    solver: Solver | ColumnSolver | None = None
