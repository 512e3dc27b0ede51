"""Lists the functions that an expression may call, and the types that each takes and gives.

The engine computes their values.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from bondbeam_rules.facts.units import Dimension
from bondbeam_rules.language.terms import FunctionName
from bondbeam_rules.language.types import FLAG, LanguageError, Type, common

_NUMBER = Type("number")


@dataclass(frozen=True)
class Function:
    usage: str
    result: Callable[[Sequence[Type]], Type | None]
    """A function that gives the result's type from the arguments' types, or None where they do not fit `usage`."""


def _shapes(arguments: Sequence[Type]) -> list[str]:
    return [f"{each.shape} of {each.item.shape}" if each.item else each.shape for each in arguments]


def _extreme(name: str) -> Function:
    def result(arguments: Sequence[Type]) -> Type | None:
        shapes = _shapes(arguments)
        if not shapes or shapes == ["number"] or set(shapes) - {"number", "list of number"}:
            return None
        return common((each.element for each in arguments), name)

    return Function(f"{name}(a, b, ...), of numbers or lists", result)


def _fixed(usage: str, shapes: list[str], result: Callable[..., Type]) -> Function:
    """Makes a function whose arguments have exactly these shapes."""
    return Function(usage, lambda arguments: result(*arguments) if _shapes(arguments) == shapes else None)


def _of_an_angle(arguments: Sequence[Type]) -> Type | None:
    return _NUMBER if _shapes(arguments) == ["number"] and not any(arguments[0].dimension) else None


def _counted(arguments: Sequence[Type]) -> Type | None:
    return _NUMBER if _shapes(arguments) in (["list of number"], ["list of flag"]) else None


def _root(number: Type) -> Type:
    return Type("number", Dimension().times(number.dimension, Fraction(1, 2)))


def _interpolated(at: Type, table: Type) -> Type:
    assert table.key and table.item
    if not at.fits(table.key):
        raise LanguageError(f"interpolate looks up {at} in a table whose keys are each {table.key}")
    return table.item


FUNCTIONS: dict[FunctionName, Function] = {
    "min": _extreme("min"),
    "max": _extreme("max"),
    "abs": _fixed("abs(number)", ["number"], lambda number: number),
    "sqrt": _fixed("sqrt(number)", ["number"], _root),
    "cos": Function("cos(angle)", _of_an_angle),
    "sin": Function("sin(angle)", _of_an_angle),
    "clamp": _fixed("clamp(number, low, high)", ["number"] * 3, lambda *types: common(types, "clamp")),
    "round": _fixed("round(number, step)", ["number"] * 2, lambda *types: common(types, "round")),
    "interpolate": _fixed("interpolate(number, table of numbers)", ["number", "table of number"], _interpolated),
    "sum": _fixed("sum(list)", ["list of number"], lambda items: items.element),
    "count": Function("count(list)", _counted),
    "gaps": _fixed("gaps(list)", ["list of number"], lambda items: items),
    "only_where": _fixed(
        "only_where(list of numbers, list of true or false)", ["list of number", "list of flag"], lambda items, _: items
    ),
    "any": _fixed("any(list of true or false)", ["list of flag"], lambda _: FLAG),
    "all": _fixed("all(list of true or false)", ["list of flag"], lambda _: FLAG),
}
