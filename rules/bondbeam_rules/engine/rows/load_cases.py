"""Lists a wall's load cases: its own, then those that a code makes, then a stand-in for each segment that has none."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from bondbeam_rules.engine.rows.members import BASE, NOT_MADE, Indices, Member, Members
from bondbeam_rules.engine.rows.scopes import Scopes
from bondbeam_rules.facts.problems import InputError, Problem
from bondbeam_rules.language.scopes import LoadAxis, Scope


def made_cases(scopes: Scopes, supply_scope: Scope, origins: Indices) -> dict[int, list[Member]]:
    """Makes a case of each of these rows of a supply's scope, and gives them by wall."""
    member, made = scopes.rows(supply_scope).member, defaultdict(list)
    storeys = scopes.members("storey")
    for origin in origins.tolist():
        storey = member["storey"].item(origin) if "storey" in member else None
        number = BASE if storey is None or storeys.stand_ins[storey] else storeys.place.item(storey)
        name = scopes.case(supply_scope, origin) or "loads"
        made[member["wall"].item(origin)].append(Member(name, None, number, origin))
    return made


def load_cases(scopes: Scopes, axis: LoadAxis, made: dict[int, list[Member]]) -> Members:
    """Raises InputError where one of a wall's own cases has the name of one that is made for it."""
    walls, segments, held = scopes.members("wall"), scopes.members("segment"), []
    for index, (wall, project) in enumerate(zip(walls.models, walls.holder.tolist(), strict=True)):
        numbers = scopes.storey_numbers[project]
        cases = [(case.name, case, numbers[case.storey], NOT_MADE) for case in getattr(wall, axis)]
        if index in made:
            names, path = {case.name for case in made[index]}, f"walls[{walls.place[index]}].{axis}"
            if clashes := [place for place, case in enumerate(cases) if case[0] in names]:
                raise InputError(Problem(f"{path}[{n}].name", "is also a case made from the loads") for n in clashes)
            cases += made[index]
        held.append(cases + _stand_ins(cases, segments, index) if wall.changes or not cases else cases)
    return Members(held)


def _stand_ins(cases: Sequence[tuple[Any, ...]], segments: Members, wall: int) -> list[Member]:
    """Every fact of a stand-in is absent, so a segment with no load case is reported and does not pass unchecked."""
    own = segments.held_by(wall)
    starts = [segments.storey.item(each) for each in own]
    loaded = {bisect_right(starts, storey) - 1 for _, _, storey, _ in cases}
    return [Member(segments.names[own[n]], None, start) for n, start in enumerate(starts) if n not in loaded]
