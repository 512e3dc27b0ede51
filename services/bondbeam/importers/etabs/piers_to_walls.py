"""Decides which wall takes each pier's forces: a new one for each pier and storey, or one of the project's."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from bondbeam.importers.draft import Fields, ProjectDraft
from bondbeam.importers.etabs.sections import PierSection, PierStorey
from bondbeam.importers.findings import listing
from bondbeam.importers.nominal import nominal_doubt
from bondbeam_rules.facts.building import Storey
from bondbeam_rules.facts.problems import quoted
from bondbeam_rules.facts.segments import segments_of
from bondbeam_rules.facts.units import quantity
from bondbeam_rules.facts.wall import Wall

_STACKED = (
    "It is one storey of a pier that is in several, and is checked as a wall of its own. "
    "The whole wall's height and hinge may govern."
)
_TAPERED = "Its section differs between bottom and top; the lesser length and thickness are taken."
_TURNED = "Its section in the ETABS model is thicker than it is long, so the pier's local axes may be turned."
_ANGLE_TOLERANCE = 5  # degrees
_TOLERANCE = 0.01  # the fraction by which the model's size may differ from the project's


class TargetWall(NamedTuple):
    """A wall of the project, with the piers and storeys whose forces it takes."""

    wall: Fields
    places: list[PierStorey]
    storeys: dict[str, str]
    """The project's name for each of the table's storeys. It is empty where the cases name no storey."""
    base: str | None
    """The table's storey in which the wall starts."""
    before: Wall | None = None
    """The project's wall as it was before the import, or None if the wall is new."""


def new_walls(
    draft: ProjectDraft, places: Sequence[PierStorey], sections: Mapping[PierStorey, PierSection]
) -> Iterator[TargetWall]:
    stories: dict[str, set[str]] = defaultdict(set)
    for pier, story in (*places, *sections):
        stories[pier].add(story)
    doubts: dict[str, list[str]] = defaultdict(list)
    for place in places:
        pier, story = place
        wall: Fields = {"id": f"{pier}/{story}", "role": "shear_wall"}
        found = [_STACKED if len(stories[pier]) > 1 else None]
        if section := sections.get(place):
            wall |= ({"type": section.material} if section.material else {}) | section.sizes
            found += [_TAPERED if section.tapered else None, nominal_doubt(section.sizes["thickness"])]
            found += [_TURNED if _is_turned(section) else None]
        for doubt in filter(None, found):
            draft.doubt(wall, doubt, quietly=True)
            doubts[doubt].append(wall["id"])
        draft.walls.append(wall)
        yield TargetWall(wall, [place], {}, story)
    for doubt, ids in doubts.items():
        draft.findings.note("doubtful", f"{len(ids)} of the walls ({listing(ids, 3)})", doubt)
    if materials := list(dict.fromkeys(wall["type"] for wall in draft.walls if "type" in wall)):
        draft.data = {"wall_types": [{"id": name} for name in materials], **draft.data}
        message = "each material is an empty wall type, for you to fill in; keep only the masonry ones with --material"
        draft.findings.note("doubtful", listing(materials), message)


def places_with_walls(draft: ProjectDraft, places: Sequence[PierStorey]) -> set[PierStorey]:
    """Gives the pairs of pier and storey whose forces some wall will take."""
    if not draft.before:
        return set(places)
    found = _named(draft.before.walls, places)
    return {(pier, story) for pier, story in places if pier in found or f"{pier}/{story}" in found}


def _named(walls: Sequence[Wall], places: Sequence[PierStorey]) -> dict[str, int]:
    return _matches([wall.id for wall in walls], [name for pier, story in places for name in (f"{pier}/{story}", pier)])


def project_walls(
    draft: ProjectDraft, places: Sequence[PierStorey], sections: Mapping[PierStorey, PierSection]
) -> Iterator[TargetWall]:
    """Matches piers to the project's walls: a wall `P1/Story2` takes that storey of pier P1, and `P1` the others."""
    assert draft.before
    walls, storeys = draft.before.walls, draft.before.building.storeys if draft.before.building else ()
    found = _named(walls, places)
    untaken: dict[str, list[str]] = defaultdict(list)
    taken: dict[int, list[PierStorey]] = defaultdict(list)
    unmatched = []
    for pier, story in places:
        if (index := found.get(f"{pier}/{story}", found.get(pier))) is None:
            unmatched.append(f"{pier}/{story}")
            untaken[pier].append(story)
        else:
            taken[index].append((pier, story))
    if not taken:
        message = (
            f"no pier has a wall of its name, such as {listing((name for name, _ in places), 3)} or {unmatched[0]}"
        )
        draft.findings.stop("--into", message)
    if unmatched:
        draft.findings.note("skipped", "piers", f"no wall of the project is named for: {listing(unmatched, 30)}")
    if idle := [wall.id for index, wall in enumerate(walls) if index not in taken]:
        draft.findings.note("read", "walls", f"no pier is named for, so left as they were: {listing(idle)}")
    _compare_directions(draft, taken, sections)
    for index, own in taken.items():
        wall, fields = walls[index], draft.walls[index]
        target = TargetWall(fields, own, {}, own[0][1], wall)
        if others := untaken.get(own[0][0]):
            draft.doubt(fields, f"Its pier is also in {listing(others, 5)}, whose forces no wall takes.")
        if found.get("/".join(own[0])) != index:
            target = _through_storeys(draft, wall, target, storeys)
        _compare_sizes(draft, wall, target, storeys, sections)
        yield target


def _is_turned(section: PierSection) -> bool:
    return quantity(section.sizes["thickness"])[0] > 1.001 * quantity(section.sizes["length"])[0]


def _compare_directions(
    draft: ProjectDraft, taken: Mapping[int, list[PierStorey]], sections: Mapping[PierStorey, PierSection]
) -> None:
    """Puts a doubt on each wall that its pier's axis 2 does not run along, since V2 and M3 are then not its actions."""
    assert draft.before
    turns = []
    for index, places in taken.items():
        wall = draft.before.walls[index]
        own = math.degrees(wall.angle) if wall.angle is not None else {"x": 0, "y": 90}.get(wall.direction or "")
        for angle in {sections[place].angle for place in places if place in sections}:
            if own is not None and angle is not None:
                turns.append((index, own, angle))
    first = turns[0][2] - turns[0][1] if turns else 0
    if len({own % 180 for _, own, _ in turns}) > 1 and all(_is_parallel(angle - own, first) for _, own, angle in turns):
        return  # the whole model is drawn on other axes than the project's
    for index, own, angle in turns:
        if not _is_parallel(angle, own):
            runs = f"It runs at {own:.4g} deg from x, and its pier's axis 2 is at {angle:.4g} deg"
            draft.doubt(draft.walls[index], f"{runs}, so V2 and M3 may not be in its plane.")


def _is_parallel(one: float, other: float) -> bool:
    return abs((one - other + 90) % 180 - 90) <= _ANGLE_TOLERANCE


def _matches(own: Sequence[str], wanted: Sequence[str]) -> dict[str, int]:
    """Gives the index in `own` of each wanted name that is there.

    A name matches exactly, or else in another letter case if only one could be meant.
    """
    exact = {name: index for index, name in enumerate(own)}
    mine: dict[str, list[int]] = defaultdict(list)
    theirs: dict[str, set[str]] = defaultdict(set)
    for name, index in exact.items():
        mine[name.casefold()].append(index)
    for name in wanted:
        theirs[name.casefold()].add(name)
    loose = {name: mine[key][0] for key, names in theirs.items() for name in names if len(names) == len(mine[key]) == 1}
    return loose | {name: exact[name] for name in wanted if name in exact}


def _through_storeys(draft: ProjectDraft, wall: Wall, target: TargetWall, storeys: Sequence[Storey]) -> TargetWall:
    stories = [story for _, story in target.places]
    order = _matches([storey.name for storey in storeys], stories)
    if len(stories) == 1 and len(storeys) <= 1:
        return target
    if strange := [story for story in stories if story not in order]:
        remedy = f"name building.storeys as ETABS does, or have a wall for each, such as {wall.id}/{strange[0]}"
        draft.findings.fault(
            f"wall {wall.id}", f"its pier is in {quoted(listing(strange))}, which the project lacks; {remedy}"
        )
        return target
    names = {story: storeys[index].name for story, index in order.items()}
    spanned = _spanned(wall, storeys)
    if gaps := [name for name in spanned if name not in names.values()]:
        draft.doubt(target.wall, f"The table lacks its forces in {listing(gaps, 5)}.")
    lowest = min(stories, key=order.__getitem__)
    if spanned and order[lowest] < [storey.name for storey in storeys].index(spanned[0]):
        draft.doubt(target.wall, f"Its pier starts in {lowest}, below the wall's base.")
    return target._replace(storeys=names, base=None if spanned and spanned[0] in gaps else lowest)


def _spanned(wall: Wall, storeys: Sequence[Storey]) -> list[str]:
    """Gives the names of the storeys that the wall is known to be in."""
    base, bottom, names = wall.base_elevation or 0.0, 0.0, []
    top = base + (wall.height - (wall.parapet_height or 0.0) if wall.height else 2.0)
    for storey in storeys:
        if bottom < top - 1 and (bottom + storey.height > base + 1 if storey.height else bottom >= base):
            names.append(storey.name)
        if storey.height is None:
            break
        bottom += storey.height
    return names


def _compare_sizes(
    draft: ProjectDraft,
    wall: Wall,
    target: TargetWall,
    storeys: Sequence[Storey],
    sections: Mapping[PierStorey, PierSection],
) -> None:
    """Compares the wall's length and thickness with the ETABS model's, and adds a doubt where they differ.

    The project's sizes stand. A size that it lacks is taken from the model, where the pier has only one.
    """
    order = {storey.name: index for index, storey in enumerate(storeys)}
    own = {story: sections[pier, story] for pier, story in target.places if (pier, story) in sections}
    for key in ("length", "thickness"):
        differing = []
        for story, section in own.items():
            level = order.get(target.storeys.get(story, ""), 0)
            segment = [each for each in segments_of(wall) if order.get(each.storey or "", 0) <= level][-1]
            stated = getattr(segment.wall, key)
            if stated and abs(quantity(section.sizes[key])[0] - stated) > _TOLERANCE * stated:
                differing.append(f"{section.sizes[key]} in {story}")
        if differing:
            draft.doubt(target.wall, f"Its {key} differs from the ETABS model's: {listing(differing, 3)}.")
        sizes = {section.sizes[key] for section in own.values()}
        if getattr(wall, key) is None and len(sizes) == 1 and len(own) == len(target.places):
            target.wall[key] = sizes.pop()
            draft.findings.note("read", f"wall {wall.id}", f"its {key} is the model's, {target.wall[key]}")
            if key == "thickness" and (doubt := nominal_doubt(target.wall[key])):
                draft.doubt(target.wall, doubt)
    if any(map(_is_turned, own.values())):
        draft.doubt(target.wall, _TURNED)
    if any(section.tapered for section in own.values()):
        draft.doubt(target.wall, "Its section in the ETABS model differs between bottom and top.")
