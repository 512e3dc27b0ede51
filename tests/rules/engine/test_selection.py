"""durable-rules selects the checks; the evaluator accounts for the rest."""

import itertools
import operator
from concurrent.futures import ThreadPoolExecutor

import pytest

import bondbeam
from bondbeam_rules.engine.evaluate import durable
from bondbeam_rules.engine.evaluate.selection import SelectionError
from support import checked, conventional, result, write_pack

pytestmark = pytest.mark.skipif(not durable.AVAILABLE, reason="durable-rules does not run on this Python")

SIGNS = {"<": operator.lt, "<=": operator.le, "==": operator.eq, "!=": operator.ne, ">=": operator.ge, ">": operator.gt}


def test_a_ruleset_fires_exactly_the_rules_that_hold_and_none_on_an_unknown():
    numbers = [-3.0, 0.0, 1e-05, 0.35, 1200.0, 1e22]
    rules = list(itertools.product(SIGNS, numbers))
    ruleset = durable.Ruleset([[durable.Test(0, sign, limit)] for sign, limit in rules])
    for value in numbers * 2:
        assert ruleset.fired([value]) == {n for n, (sign, limit) in enumerate(rules) if SIGNS[sign](value, limit)}
    assert ruleset.fired([None]) == set()


def test_a_ruleset_is_safe_between_threads():
    ruleset = durable.Ruleset([[durable.Test(0, ">", float(limit))] for limit in range(50)])
    with ThreadPoolExecutor(8) as pool:
        counts = list(pool.map(lambda value: len(ruleset.fired([value % 50 + 0.5])), range(600)))
    assert counts == [value % 50 + 1 for value in range(600)]


def test_more_checks_and_attributes_than_one_ruleset_holds(tmp_path):
    def conditions(n):
        return ", ".join(f"wall.length + {n * 5 + extra} mm > 5400 mm" for extra in range(5))

    rules = [f"check: c{n}, for: wall, when: [{conditions(n)}], require: wall.length > 0 mm" for n in range(150)]
    library = bondbeam.Library([write_pack(tmp_path, rules)])
    report = checked(conventional() | {"codes": ["trial"]}, library)
    assert [each.status for each in report.results] == ["not_applicable"] * 81 + ["pass"] * 69


@pytest.mark.parametrize("length", ["1219.2 mm", "48 in", "4 ft", "1.2192 m"])
def test_a_value_on_a_limit_lands_on_the_same_side_in_any_unit(tmp_path, length):
    rules = [f"check: c{n}, for: wall, when: wall.length {sign} 48 in, require: 'true'" for n, sign in enumerate(SIGNS)]
    library = bondbeam.Library([write_pack(tmp_path, rules)])
    report = checked(conventional(length=length) | {"codes": ["trial"]}, library)
    assert [each.status == "pass" for each in report.results] == [test(1, 1) for test in SIGNS.values()]


@pytest.mark.parametrize("wrong", [frozenset(), frozenset(range(60))])
def test_a_disagreement_with_the_evaluator_gives_no_report(monkeypatch, tmp_path, wrong):
    monkeypatch.setattr(durable.Ruleset, "fired", lambda self, values: wrong)
    rules = [
        f"check: {name}, for: wall, when: wall.length {sign} 1 m, require: wall.height > 1 m"
        for name, sign in (("long", ">"), ("short", "<"))
    ]
    pack, data = write_pack(tmp_path, rules), conventional() | {"codes": ["trial"]}
    with pytest.raises(SelectionError):
        checked(data, bondbeam.Library([pack]))
    assert result(checked(data, bondbeam.Library([pack], use_durable=False)), "long").status == "pass"
