"""A module that has been renamed since a release can still be imported by its former name."""

import pickle
from importlib import import_module

import pytest

import bondbeam
from bondbeam import moved_modules as services
from bondbeam_rules import moved_modules as rules

MOVES = [
    (f"{package}.{former}", f"{package}.{current}")
    for package, table in (("bondbeam", services.MOVED), ("bondbeam_rules", rules.MOVED))
    for former, current in table.items()
]


@pytest.mark.parametrize(("former", "current"), MOVES)
def test_the_former_name_gives_the_module_itself(former, current):
    module = import_module(former)
    assert module is import_module(current)
    assert module.__name__ == module.__spec__.name == current


@pytest.mark.parametrize(
    ("module", "name"), [("comparison", "Comparison"), ("diagram", "Diagram"), ("report", "Report")]
)
def test_a_pickle_finds_a_public_class_where_it_was_released(module, name):
    assert pickle.loads(f"cbondbeam_rules.engine.{module}\n{name}\n.".encode()) is getattr(bondbeam, name)
