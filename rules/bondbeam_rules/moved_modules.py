"""Keeps a released module importable by its former name, so that older programs and their pickles still work."""

import sys
from collections.abc import Mapping
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "engine.attesting": "engine.report.attestations",
    "engine.collecting": "engine.garbage_collection",
    "engine.comparison": "engine.compare.models",
    "engine.describing": "engine.report.rule_info",
    "engine.diagram": "engine.diagrams.models",
    "engine.display": "engine.report.display",
    "engine.durable": "engine.evaluate.durable",
    "engine.evaluation": "engine.check",
    "engine.pairing": "engine.compare.side_by_side",
    "engine.plotting": "engine.diagrams.curves",
    "engine.provenance": "engine.report.provenance",
    "engine.selection": "engine.evaluate.selection",
    "engine.sides": "engine.compare.standards",
    "engine.sweeping": "engine.diagrams.sweep",
    "facts.ends": "facts.wall_ends",
    "facts.origin": "facts.ifc_place",
    "facts.shape": "facts.field_shapes",
    "language.partition": "language.case_coverage",
    "solvers.bowing": "solvers.second_order",
    "solvers.shares": "solvers.wall_shares",
}
"""Each former name within this package, and the module's name today."""


class _Redirect:
    """Finds and loads the former names of one package's modules."""

    def __init__(self, package: str, moved: Mapping[str, str]) -> None:
        self._moved = {f"{package}.{former}": f"{package}.{current}" for former, current in moved.items()}

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in self._moved else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """Leaves Python to make a placeholder, which `exec_module` replaces."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(self._moved[module.__name__])


def redirect(package: str, moved: Mapping[str, str]) -> None:
    sys.meta_path.append(_Redirect(package, moved))
