"""A guarded use of the durable-rules C engine.

It is given only what it handles safely: one flat fact, conditions of the form attribute, operator, literal joined by
AND, made-up attribute names, floats written in full, and small rulesets. Its joins, `$not`, `$or` and arithmetic can
crash the process, and its Host class starts timer threads, so none of those is used.
"""

import itertools
import json
import threading
import weakref
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

try:
    import durable_rules_engine as _engine
except ImportError:  # Python 3.13 and later, and Windows
    _engine = None

AVAILABLE = _engine is not None
MAX_RULES = 60
MAX_ATTRIBUTES = 250

Atom = float | str
"""A finite number, or a plain ASCII word."""

_OPERATORS = {"!=": "$neq", "<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}
_serial = itertools.count()
_REGISTRY_LOCK = threading.RLock()  # the C module keeps one table of rulesets


class Test(NamedTuple):
    attribute: int
    operator: str
    literal: Atom


def _field(attribute: int, value: Atom) -> str:
    return f'"a{attribute}":' + (f'"{value}"' if isinstance(value, str) else f"{value:.16e}")


def _pattern(test: Test) -> str:
    field = "{" + _field(test.attribute, test.literal) + "}"
    return field if test.operator == "==" else f'{{"{_OPERATORS[test.operator]}":{field}}}'


def _delete(handle: int) -> None:
    with _REGISTRY_LOCK:
        _engine.delete_ruleset(handle)


class Ruleset:
    def __init__(self, rules: Sequence[Sequence[Test]]) -> None:
        # Each rule also tests a marker of its own, so that rules with the same conditions stay distinct.
        patterns = ([f'{{"$gt":{{"mark":{-1 - n}}}}}', *map(_pattern, rule)] for n, rule in enumerate(rules))
        body = ",".join(f'"r{n}":{{"all":[{{"m":{{"$and":[{",".join(p)}]}}}}]}}' for n, p in enumerate(patterns))
        with _REGISTRY_LOCK:
            self._handle = _engine.create_ruleset(f"bondbeam{next(_serial)}", "{" + body + "}")
        weakref.finalize(self, _delete, self._handle).atexit = False
        self._lock = threading.Lock()

    def fired(self, values: Sequence[Atom | None]) -> frozenset[int]:
        """Gives the rules whose tests all hold. None is an unknown value, for which no test holds."""
        fields = (_field(attribute, value) for attribute, value in enumerate(values) if value is not None)
        fact = "{" + ",".join(['"mark":0', *fields]) + "}"
        with self._lock:
            try:
                return self._match(fact)
            except BaseException:
                with suppress(_engine.error):
                    _engine.delete_state(self._handle, "0")
                raise

    def _match(self, fact: str) -> frozenset[int]:
        unhandled, state = _engine.assert_fact(self._handle, fact)
        if unhandled == 1:
            return frozenset()
        fired: set[int] = set()
        started = _engine.start_action_for_state(self._handle, state)
        action = started[1] if started else None
        while action:
            fired.update(int(name[1:]) for name in json.loads(action))
            action = _engine.complete_and_start_action(self._handle, state)
        _engine.retract_fact(self._handle, fact)
        return frozenset(fired)
