"""Rules made from the language's grammar. They are well typed, so most get as far as being evaluated."""

import re
from random import Random
from typing import Any

# A capital letter in angle brackets is a plain Number, a List of them or a Flag. Each has leaves, then compounds.
_LEAVES = {
    "N": (
        "0", "1", "-1", "2", "0.5", "1e-320", "1e-9", "1e16", "1e308", "-1e308", "pi", "90 deg", "(wall.length / 1 m)",
        "(in_plane.P / 1 kN)", "wall.friction", "site.PGA", "x", "x", 'grid[wall.grouting][1]', 'grid["full"][2]',
    ),
    "L": ("[1]", "[1e308, 1e308]", "[0, -1, 1]", "walls.n", "in_plane_cases.p", "storeys.h", "gaps([1])"),
    "F": ("true", "false", "in_plane.seismic", "given(wall.friction)", 'wall.bond in ["stack"]', '"a" == wall.id'),
}  # fmt: skip
_COMPOUNDS = {
    "N": (
        *(f"(<N> {sign} <N>)" for sign in ("+", "-", "*", "/", "**")), "(-<N>)", "abs(<N>)", "sqrt(<N>)", "cos(<N>)",
        "min(<N>, <N>)", "max(<L>)", "min(<L>, <N>)", "sum(<L>)", "count(<L>)", "count(<L> > <N>)", "round(<N>, <N>)",
        "clamp(<N>, <N>, <N>)", "interpolate(<N>, {-1e308: <N>, 1e308: <N>})", "interpolate(<N>, {0: <N>, 2: <N>})",
        'interpolate(<N>, grid["full"])', "{0: <N>, 1: <N>}[<N>]", "((<N> * 1 m) ** 1e308 / 1 m ** 1e308)",
    ),
    "L": ("(<L> * <N>)", "(<N> / <L>)", "(<L> - <L>)", "(<L> ** <N>)", "gaps(<L>)"),
    "F": (
        *(f"<N> {sign} <N>" for sign in ("<", "<=", "==", "!=", ">", ">=")), "<N> < <N> <= <N>", "<N> in <L>",
        "<N> not in <L>", "not <F>", "(<F> and <F>)", "(<F> or <F>)", "any(<L> < <N>)", "all(<L> == <L>)",
    ),
}  # fmt: skip
_CITED = {"title": "T", "clause": "1", "source": {"work": "statics", "section": "1"}, "evidence": "unconfirmed"}


def _expression(random: Random, kind: str, depth: int) -> str:
    form = random.choice(_COMPOUNDS[kind] if depth > 0 else _LEAVES[kind])
    return re.sub("<([NLF])>", lambda hole: _expression(random, hole[1], depth - random.choice((1, 1, 2))), form)


def generated(random: Random, sample: Any) -> dict[str, Any]:
    """A pack of a table, some definitions and a check, with `sample` as its project."""

    def some(kind: str, depth: int = 2) -> str:
        return _expression(random, kind, depth)

    when, rows = some("F", 1), {"full": ["1", "unlimited"], "partial": ["0", "1e308"]}
    cases = [{"when": when, "value": some("N")}, {"when": f"not ({when})", "value": some("N", 1)}]
    rules: list[dict[str, Any]] = [
        {"table": "grid", "columns": ["1", "2"], "rows": rows},
        {"define": "n", "value": "wall.length / 1 m"},
        {"define": "p", "value": "in_plane.P / 1 kN"},
        {"define": "h", "value": "storey.height / 1 m"},
        {"define": "x", "value": re.sub(r"\bx\b", "n", some(random.choice("NNNNNNNL"))), "report": "true"},
        {"define": "y", "cases": cases, "report": "true"},
        {"check": "c", "for": "wall", "when": some("F", 0), "require": random.choice((some("F"), "x <= y", "y < x"))},
    ]
    return {
        "format": "bondbeam-pack/1",
        "pack": "generated",
        "title": "Generated",
        "sources": {"statics": {"title": "Statics", "evidence": "unconfirmed"}},
        "samples": {"wall": sample},
        "rules": [rule | _CITED for rule in rules],
    }
