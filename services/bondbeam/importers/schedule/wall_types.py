"""The wall types that a schedule names: those of the project, or else new and empty ones."""

from bondbeam.importers.draft import Fields, ProjectDraft
from bondbeam.importers.findings import listing
from bondbeam_rules.facts.hints import SpellingHints
from bondbeam_rules.facts.problems import quoted
from bondbeam_rules.facts.units import plain_typography


class WallTypes:
    def __init__(self, draft: ProjectDraft) -> None:
        self._draft = draft
        self._known = {kind.id for kind in draft.before.wall_types} if draft.before else set()
        self._by_key = {_key(name): name for name in sorted(self._known)}
        self._new: dict[str, str] = {}

    def for_wall(self, wall: Fields, name: str) -> str | None:
        """Gives the id of the type that a wall is to take, or None where it keeps its own."""
        if name in self._known:
            return name
        for each in name, name.partition(": ")[2]:  # Revit's Family and Type is written `Basic Wall: CMU`
            if known := self._by_key.get(_key(each)):
                return known
        if (own := wall.get("type")) and self._is_filled(str(own)):
            message = f"The schedule's type for it, {quoted(name)}, is not in the project, so it is still a {own}."
            self._draft.doubt(wall, message)
            return None
        return self._new.setdefault(_key(name), name)

    def add_new(self) -> None:
        """Adds to the project an empty wall type for each one that it lacked."""
        if not self._new:
            return
        data, hint = self._draft.data, SpellingHints()
        kinds = [*data.get("wall_types", ()), *({"id": name} for name in self._new.values())]
        walls = data.pop("walls")
        data |= {"wall_types": kinds, "walls": walls}
        message = "each is a new, empty wall type, for you to fill in; delete any wall that is not masonry"
        hints = "".join(hint(name, self._known) for name in self._new.values())
        self._draft.findings.note("doubtful", listing(self._new.values(), 20), message + hints)

    def _is_filled(self, name: str) -> bool:
        return any(len(kind) > 1 and kind["id"].strip() == name.strip() for kind in self._draft.data["wall_types"])


def _key(name: str) -> str:
    return " ".join(plain_typography(name).casefold().split())
