"""Reads a fact in every row of its scope, and says where in the project each row's fact is written."""

from typing import Any

from bondbeam_rules.engine.rows.members import BASE, NOT_MADE
from bondbeam_rules.engine.rows.scopes import Scopes
from bondbeam_rules.facts.segments import elevation_in, segments_of
from bondbeam_rules.facts.wall import Wall
from bondbeam_rules.language.scopes import Axis
from bondbeam_rules.language.vocabulary import FactSymbol


def read_fact(scopes: Scopes, fact: FactSymbol) -> list[Any]:
    """Gives None for each row in which the fact is absent."""
    rows, root, read = scopes.rows(fact.scope), "segment" if "segment" in fact.scope else fact.root, fact.read
    if root == "site" or root == "building":
        models = [getattr(scopes.projects[each], root) for each in rows.project.tolist()]
    elif root == "level":
        levels = (_level(scopes, fact, row) for row in range(rows.count))
        models = [wall.loads.levels[index] if wall.loads and index is not None else None for wall, index in levels]
    elif fact.placed:
        return _elevations(scopes, root)
    elif len(models := scopes.members(root).models) != rows.count:  # type: ignore[assignment]
        models = [models[each] for each in rows.member[root].tolist()]
    if "direction" in fact.scope:
        return [read(model, direction) for model, direction in zip(models, _directions(scopes, fact), strict=True)]
    return [read(model, "") for model in models]


def fact_path(scopes: Scopes, fact: FactSymbol, row: int) -> str:
    """Gives the path of a row's fact. Where what would hold the fact is absent, it is the path of that."""
    member, root = scopes.rows(fact.scope).member, "segment" if "segment" in fact.scope else fact.root
    field = fact.field("xy"[member["direction"].item(row) % 2] if "direction" in member else "")
    if root == "site" or root == "building":
        return root + field
    if root == "level":
        levels = f"{member_path(scopes, 'wall', member['wall'].item(row))}.loads.levels"
        return levels if (index := _level(scopes, fact, row)[1]) is None else f"{levels}[{index}]{field}"
    members, index = scopes.members(root), member[root].item(row)
    if root == "segment" and (place := members.place.item(index)):
        wall = scopes.members("wall").models[members.holder.item(index)]
        for changed, source in segments_of(wall)[place].sources.items():
            if f"{field}.".startswith(f".{changed}."):
                return f"{member_path(scopes, root, index)}.{source}{field[len(changed) + 1 :]}"
    return member_path(scopes, root, index) + (field if members.in_file and members.models[index] is not None else "")


def member_path(scopes: Scopes, axis: Axis, index: int) -> str:
    """Gives where a project lists a member, or else where it would list one."""
    members = scopes.members(axis)
    listed = members.in_file and members.models[index] is not None
    place = f"[{members.place.item(index)}]" if listed else ""
    if axis == "wall" or axis == "storey":
        return ("walls" if axis == "wall" else "building.storeys") + place
    if axis == "direction" or axis == "combination":
        return axis if listed else "codes"
    wall = member_path(scopes, "wall", members.holder.item(index))
    if axis == "segment":
        return wall
    return f"{wall}.{axis}{place}" if members.origin.item(index) == NOT_MADE else f"{wall}.loads"


def _directions(scopes: Scopes, fact: FactSymbol) -> list[str]:
    return ["xy"[each % 2] for each in scopes.rows(fact.scope).member["direction"].tolist()]


def _level(scopes: Scopes, fact: FactSymbol, row: int) -> tuple[Wall, int | None]:
    """Gives a row's wall, and which of the wall's level loads is that of the level on top of the row's storey."""
    member = scopes.rows(fact.scope).member
    wall = scopes.members("wall").models[member["wall"].item(row)]
    storey = scopes.members("storey").names[member["storey"].item(row)]
    return wall, next(
        (n for n, level in enumerate(wall.loads.levels if wall.loads else ()) if storey in level.at), None
    )


def _elevations(scopes: Scopes, axis: Axis) -> list[float | None]:
    """Gives the height above its wall's base at which each segment starts, or each load case acts."""
    walls, members = scopes.members("wall"), scopes.members(axis)
    places = list(zip(members.holder.tolist(), members.storey.tolist(), strict=True))
    found: dict[tuple[int, int], float | None] = {}
    for wall, storey in dict.fromkeys(places):
        building = scopes.projects[walls.holder.item(wall)].building
        storeys = building.storeys if building else ()
        name = None if storey == BASE else storeys[storey].name
        found[wall, storey] = elevation_in(walls.models[wall], storeys, name)
    return [found[place] for place in places]
