"""Which rows a collection such as `storeys_above` gathers, for each row in which it is read."""

from typing import NamedTuple

import numpy as np

from bondbeam_rules.engine.rows.facts import member_path
from bondbeam_rules.engine.rows.members import Indices, Mask, starts_of
from bondbeam_rules.engine.rows.scopes import Scopes
from bondbeam_rules.language.scopes import Collection, Scope, settled


class Gathered(NamedTuple):
    """A list of rows for each row in which a collection is read. The lists are laid end to end."""

    rows: Indices
    """The rows of the gathered symbol's own scope."""
    members: Indices
    """The member of the collection's axis that each of those stands for."""
    starts: Indices
    counts: Indices
    incomplete: Mask
    """Where the project does not say what belongs in the list. `absent_from` gives the fields that would."""

    def span(self, row: int) -> slice:
        start = self.starts.item(row)
        return slice(start, start + self.counts.item(row))


def runs(starts: Indices, counts: Indices) -> Indices:
    """Gives `counts[i]` consecutive numbers from each `starts[i]`, laid end to end."""
    return (starts - starts_of(counts)).repeat(counts) + np.arange(counts.sum())


def gather(scopes: Scopes, collection: Collection, item_scope: Scope) -> Gathered:
    axis = collection.axis
    outer = settled(item_scope - {axis} | collection.within)
    whole = settled(outer | {axis})
    member, members = scopes.rows(whole).member[axis], scopes.members(axis)
    grouped_by = outer if collection.part == "all" else settled(outer - {axis})
    group = scopes.up(whole, grouped_by)
    order = group.argsort(kind="stable")
    if collection.role:
        takes = np.array([wall.role in (collection.role, None) for wall in members.models], bool)
        order = order[takes[member[order]]]
    counts = np.bincount(group[order], minlength=scopes.rows(grouped_by).count)
    starts = starts_of(counts)
    if collection.part != "all":
        place = members.place[member]
        available = counts[group] - 1 - place if collection.part == "above" else place
        here, counts = starts[group] + place, np.minimum(available, collection.nearest or len(member))
        starts = here + 1 if collection.part == "above" else here - counts
    elif collection.single:
        counts = np.minimum(counts, 1)
    chosen = order[runs(starts, counts)]
    gathered = Gathered(scopes.up(whole, item_scope)[chosen], member[chosen], starts_of(counts), counts, counts < 0)
    incomplete = [bool(absent_from(scopes, collection, gathered, row)) for row in range(len(counts))]
    return gathered._replace(incomplete=np.array(incomplete, bool))


def absent_from(scopes: Scopes, collection: Collection, gathered: Gathered, row: int) -> tuple[str, ...]:
    """Gives the paths of the fields for want of which a row's list is not whole."""
    listed, members = gathered.members[gathered.span(row)].tolist(), scopes.members(collection.axis)
    if collection.role:
        roleless = (member_path(scopes, "wall", each) for each in listed if members.models[each].role is None)
        return tuple(f"{wall}.role" for wall in roleless) if listed else ("walls",)
    return (member_path(scopes, collection.axis, listed[-1]),) if listed and members.stands_in(listed[-1]) else ()
