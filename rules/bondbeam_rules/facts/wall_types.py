"""Shared wall types. A wall takes from its type each field that it leaves out, whole."""

from collections.abc import Sequence

from bondbeam_rules.facts.document import MAX_BYTES
from bondbeam_rules.facts.wall import Wall


def resolved(types: Sequence[Wall]) -> dict[str, Wall]:
    """Gives the wall types by id, each filled in from the earlier type that it builds on, if any."""
    known: dict[str, Wall] = {}
    for each in types:
        known[each.id] = _filled(each, known)
    return known


def typed(walls: Sequence[Wall], types: Sequence[Wall]) -> tuple[Wall, ...]:
    """Fills in each wall from its type. A wall whose type is unknown is left as it is."""
    known = resolved(types)
    sizes = {name: len(repr(known[name])) for name in {wall.type for wall in walls} if name and name in known}
    if sum(sizes.get(wall.type or "", 0) for wall in walls) > 4 * MAX_BYTES:
        raise ValueError("with their types written out, they would be far over the limit on the size of a file")
    return tuple(_filled(wall, known) for wall in walls)


def _filled(wall: Wall, known: dict[str, Wall]) -> Wall:
    if not (kind := known.get(wall.type or "")):
        return wall
    left_out = {name: value for name, value in kind if getattr(wall, name) in (None, ())}
    # The type's face shell and weight belong to its own block and grout, so a wall that alters those loses them.
    altered = [name for name in ("thickness", "grouting") if getattr(kind, name) not in (None, getattr(wall, name))]
    if altered := [name for name in altered if name not in left_out]:
        if "thickness" in altered:
            left_out.pop("face_shell", None)
        if loads := left_out.get("loads"):
            left_out["loads"] = loads.model_copy(update={"self_weight": None})
    return wall.model_copy(update=left_out)
