"""What a wall takes from its type, or a segment from the one below, in words. Each is an assumption of the trace."""

from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.wall import Wall
from bondbeam_rules.facts.wall_types import resolved


class Inheritance:
    def __init__(self, project: Project) -> None:
        self._types = resolved(project.wall_types)
        self._several_storeys = bool(project.building and len(project.building.storeys) > 1)

    def of(self, wall: Wall) -> tuple[str, ...]:
        return tuple(filter(None, (self._from_type(wall), self._from_below(wall))))

    def _from_type(self, wall: Wall) -> str:
        if not (kind := self._types.get(wall.type or "")):
            return ""
        own = [name for name, value in wall if name not in ("id", "type") and value != getattr(kind, name)]
        return f"The wall is as its type, {kind.id}" + (f", but for its {', '.join(own)}." if own else ".")

    def _from_below(self, wall: Wall) -> str:
        if not wall.changes:
            return "The wall is the same in every storey (changes is not given)." if self._several_storeys else ""
        changed = (
            f"{', '.join(name for name, value in each if value is not None and name != 'storey') or 'nothing'}"
            f" from {each.storey}"
            for each in wall.changes
        )
        return f"The wall is the same in every storey, but for its {'; '.join(changed)}."
