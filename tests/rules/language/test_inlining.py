"""An inlined term gives what the term's own evaluation gives, or else declines."""

import math
from random import Random
from types import SimpleNamespace

from hypothesis import given, settings
from hypothesis import strategies as st

from bondbeam_rules.language.expressions import compile_expression
from bondbeam_rules.language.inlining import DOUBTS, Inliner
from bondbeam_rules.language.rules import AbsentImport
from bondbeam_rules.language.scopes import scope
from bondbeam_rules.language.syntax import parse
from bondbeam_rules.language.types import number_in
from bondbeam_rules.language.values import Unknown

ABSENT = Unknown("missing_data", missing=("a field",))
SYMBOLS = {name: AbsentImport(name, number_in(""), scope(), ABSENT) for name in "abc"}


def shaped(shapes, *parts):
    return st.builds(str.format, st.sampled_from(shapes), *parts)


ARITHMETIC = [f"({{}} {sign} {{}})" for sign in ("+", "-", "*", "/", "**")]
CALLS = ["min({}, {})", "max({}, 1, {})", "sqrt({})", "abs({})", "(-{})", "clamp({}, 0, {})", "round({}, {})"]
NUMBERS = st.recursive(
    st.sampled_from(["a", "b", "c", "0", "1", "2.5"]),
    lambda inner: shaped(ARITHMETIC + CALLS, inner, inner),
    max_leaves=5,
)
COMPARISONS = [f"{{}} {sign} {{}}" for sign in ("<", "<=", "==", "!=", ">=", ">")] + ["0 < {} <= {}", "{} in [1, 2.5]"]
FLAGS = st.recursive(
    shaped(COMPARISONS, NUMBERS, NUMBERS),
    lambda inner: shaped(["({} and {})", "({} or {})", "(not {})"], inner, inner),
    max_leaves=3,
)
VALUES = [0.0, -1.0, 1.0, 1.0 + 1e-12, 1.0 + 1e-8, 2.5, 1e308, math.inf, ABSENT]


@settings(max_examples=250, derandomize=True, deadline=None)
@given(st.one_of(NUMBERS, FLAGS), st.integers())
def test_it_agrees_or_declines(text, seed):
    random = Random(seed)
    term = compile_expression(parse(text), SYMBOLS).term
    inliner = Inliner(lambda use: f"{use.symbol.name}.known")
    code = compile(inliner.source(term), "", "eval")
    for _ in range(40):
        values = {name: random.choice(VALUES) for name in SYMBOLS}
        cells = {name: SimpleNamespace(**{} if each is ABSENT else {"known": each}) for name, each in values.items()}
        wanted = term.evaluate(SimpleNamespace(read=lambda use, values=values: values[use.symbol.name]))
        try:
            found = eval(code, inliner.constants | cells)
        except DOUBTS:
            assert isinstance(wanted, Unknown | bool), values  # logic alone can be settled in spite of an unknown
        else:
            assert (found, type(found)) == (wanted, type(wanted)), values
