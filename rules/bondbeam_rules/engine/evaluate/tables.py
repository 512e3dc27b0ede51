"""The operations on a table, for one row. The placeholder of an unknown table is None, and its answer is not read."""

from bisect import bisect_left
from typing import Any

from bondbeam_rules.language.terms import Term
from bondbeam_rules.language.values import NUMBER_TESTS, Unknown, same, unsupported


def of_points(term: Term, *values: Any) -> dict[float, Any]:
    return dict(zip(term.keys, values, strict=True))


def look_up(term: Term, rows: dict[Any, Any] | None, wanted: Any) -> Any:
    table = term.operands[0]
    if rows is None or wanted is None:
        return None
    if isinstance(wanted, str):
        return rows[wanted] if wanted in rows else unsupported(f"{table.text} has no entry for {wanted}.")
    assert table.type.key
    found = [value for key, value in rows.items() if same(key, wanted)]
    return found[0] if found else unsupported(f"{table.text} has no entry for {{}}.", (wanted, table.type.key.unit))


def interpolate(term: Term, x: float, points: dict[float, float] | None) -> float | Unknown | None:
    if points is None:
        return None
    xs, key = list(points), term.operands[1].type.key
    if NUMBER_TESTS["<"](x, xs[0]) or NUMBER_TESTS[">"](x, xs[-1]):
        assert key
        quantities = ((each, key.unit) for each in (x, xs[0], xs[-1]))
        return unsupported("{} is outside the table, which runs from {} to {}.", *quantities)
    index = min(bisect_left(xs, x), len(xs) - 1)
    if index == 0 or x >= xs[index]:
        return points[xs[index]]
    x0, x1 = xs[index - 1], xs[index]
    found = points[x0] + (points[x1] - points[x0]) * (x - x0) / (x1 - x0)
    return found if found == found else unsupported(f"{term.text} has no value for these inputs.")
