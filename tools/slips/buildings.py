"""The compliant buildings that the search starts from, as plain data with every wall written out."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import bondbeam
from bondbeam_rules.engine.report import Action

Data = dict[str, Any]

EXAMPLES = Path(__file__).parents[2] / "examples"
_FROM_LOADS = "field-house", "us-warehouse", "steel-deck-warehouse", "fire-hall", "vancouver-residence"
_WITH_OWN_CASES = "field-house", "us-warehouse"


def compliant_buildings() -> Iterator[tuple[str, Data]]:
    for name in (*_FROM_LOADS, "us-special-wall"):
        yield name, _answered(_example(name))
    for name in _WITH_OWN_CASES:
        yield f"{name}, own cases", _answered(_with_own_cases(_example(name)))


def _example(name: str) -> Data:
    data = bondbeam.load(EXAMPLES / f"{name}.yaml").stated()
    data.pop("wall_types", None)
    for wall in data["walls"]:
        wall.pop("type", None)
        if name == "vancouver-residence" and wall["id"] == "Y3":  # the wall that fails on purpose
            wall["horizontal"]["bond_beams"]["spacing"] = "400.0 mm"
    return data


def _with_own_cases(data: Data) -> Data:
    """Keeps the shear walls, and gives each the cases that its loads make, as if from the designer's own analysis."""
    walls = {wall["id"]: wall for wall in data["walls"] if wall["role"] == "shear_wall"}
    for case in bondbeam.check(bondbeam.parse(data), units="si").load_cases:
        if case.subject in walls:
            actions = {each.name: _written(each) for each in case.actions}
            walls[case.subject].setdefault(case.kind, []).append({"name": case.name} | actions)
    for wall in walls.values():
        del wall["loads"]
    data["walls"] = list(walls.values())
    data["exclude"] = ["diaphragms"]  # the earthquake force on an anchor needs the wall's loads
    return data


def _written(action: Action) -> object:
    """Writes an action. A lateral one is raised a little, as walls with no loads are softer and share otherwise."""
    if not isinstance(action.value, float):
        return action.value
    return f"{action.value * (1.05 if action.name in ('V', 'M', 'M_hinge') else 1)!r} {action.unit}"


def _answered(data: Data) -> Data:
    """Answers yes to each open question. Raises ValueError if the building is still not compliant."""
    data.pop("attestations", None)
    asked: dict[str, list[str]] = {}
    for result in bondbeam.check(bondbeam.parse(data)).results:
        if result.status == "needs_review":
            asked.setdefault(result.check, []).append(result.subject)
        elif result.status not in ("pass", "not_applicable"):
            raise ValueError(f"{data['name']} is not compliant: {result.subject} {result.check}: {result.reason}")
    answer = {"who": "The designer", "when": "2026-03-31", "note": "Yes."}
    return data | {"attestations": [answer | {"check": check, "subjects": who} for check, who in asked.items()]}
