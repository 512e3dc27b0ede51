"""The engineer's file beside a model: a project file in which everything is optional."""

import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from pydantic import ValidationError

from bondbeam_rules.facts.document import parse_document
from bondbeam_rules.facts.problems import InputError, Location, quoted
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.validation import Fault, model_faults
from bondbeam_rules.facts.wall import Wall
from bondbeam_rules.facts.wall_types import resolved

VENEER = "/veneer"
"""The suffix of the id of a veneer, and of the id of its type."""
_MODELLED = "modelled"
_STRAIGHT = str.maketrans("\u2010\u2011\u2013\u2014\u2212\u2018\u2019\u2032\u201c\u201d\u2033", "-----'''\"\"\"")
_OF_ONE_WALL = ("centre", "direction", "angle", "base_elevation", "ifc_guid", "ifc_joined", "ifc_place")


@dataclass(frozen=True)
class TypesEntry:
    """A wall or a wall type of the types file, both as it was written and as it was read."""

    written: dict[str, Any]
    wall: Wall
    """The entry as a model. A type includes what it takes from an earlier one."""
    spans_its_height: bool
    """Whether the entry says `unsupported_height: modelled`."""


@dataclass(frozen=True)
class TypesFile:
    written: dict[str, Any] = field(default_factory=dict)
    project: Project | None = None
    types: dict[str, TypesEntry] = field(default_factory=dict)
    """The wall types, by the `key` of their ids."""
    walls: dict[str, list[TypesEntry]] = field(default_factory=dict)
    """The walls' entries, by the id that the import gives the wall. Several entries for one wall are its piers."""
    not_masonry: frozenset[str] = frozenset()

    def type_for(self, names: Sequence[str], ending: str = "") -> TypesEntry | None:
        """Finds the type whose id is one of the names with `ending` added. The fullest name that matches decides."""
        return next((found for name in reversed(names) if (found := self.types.get(key(name + ending)))), None)

    def describes(self, id: str, names: Sequence[str]) -> bool:
        return id in self.walls or self.type_for(names) is not None

    def rules_out(self, id: str, names: Sequence[str]) -> bool:
        listed = id in self.not_masonry or any(key(name) in map(key, self.not_masonry) for name in names)
        return listed and id not in self.walls


def key(name: str) -> str:
    """Gives a name without what retyping changes: case, spacing, and the form of dashes and quotes."""
    return " ".join(unicodedata.normalize("NFKC", name.translate(_STRAIGHT)).casefold().split())


def read_types(content: bytes | None, file: str) -> TypesFile:
    """Reads a types file. Raises InputError, which gives each fault by its line in that file."""
    if content is None:
        return TypesFile()
    document = parse_document(content, file)
    if not isinstance(document.data, dict):
        raise InputError([document.problem((), "expected a mapping of fields, such as wall_types")])
    data, faults = _plain(document.data), list[Fault]()
    ruled_out = data.pop("not_masonry", [])
    if not isinstance(ruled_out, list) or not all(isinstance(each, str) for each in ruled_out):
        faults.append((("not_masonry",), "expected a list of type names and GlobalIds"))
    spanning = set(_prepare(data))
    try:
        project = Project.model_validate({"format": "bondbeam/1", "codes": ["any"], "walls": []} | data)
    except ValidationError as error:
        faults += model_faults(Project, error)
    else:
        faults += _faults(project)
    if faults or document.problems:
        raise InputError([*document.problems, *(document.problem(at, message) for at, message in faults)])
    types: dict[str, TypesEntry] = {}
    for index, (written, wall) in enumerate(
        zip(data.get("wall_types", ()), resolved(project.wall_types).values(), strict=True)
    ):
        inherits = wall.type and not written.get("unsupported_height") and types[key(wall.type)].spans_its_height
        types[key(wall.id)] = TypesEntry(written, wall, bool(inherits) or ("wall_types", index) in spanning)
    walls: dict[str, list[TypesEntry]] = {}
    for index, written in enumerate(data.get("walls", ())):
        wall = Wall.model_validate(written)
        target = wall.ifc_guid + VENEER * wall.id.endswith(VENEER) if wall.ifc_guid else wall.id
        walls.setdefault(target, []).append(TypesEntry(written, wall, ("walls", index) in spanning))
    return TypesFile(data, project, types, walls, frozenset(each.strip() for each in ruled_out))


def _plain(value: Any) -> Any:
    """Copies parsed data so that no two parts share an object, even where the file has a YAML alias."""
    if isinstance(value, dict):
        return {name: _plain(each) for name, each in value.items()}
    return [_plain(each) for each in value] if isinstance(value, list) else value


def _prepare(data: dict[str, Any]) -> Iterator[Location]:
    """Edits each entry into one that a project file could hold.

    Yields the location of each that said `unsupported_height: modelled`.
    """
    for section in ("wall_types", "walls"):
        for index, entry in enumerate(data[section] if isinstance(data.get(section), list) else ()):
            if not isinstance(entry, dict):
                continue
            if section == "walls" and "id" not in entry and "ifc_guid" in entry:
                entry["id"] = entry["ifc_guid"]
            if key(str(entry.get("unsupported_height"))) in (_MODELLED, "modeled"):
                del entry["unsupported_height"]
                yield section, index


def _faults(project: Project) -> Iterator[Fault]:
    known: dict[str, str] = {}
    for section in ("wall_types", "walls"):
        for index, each in enumerate(getattr(project, section)):
            if each.type and known.get(key(each.type)) != each.type:
                yield (section, index, "type"), f"{quoted(each.type)} is not an earlier wall type"
            if section == "wall_types":
                if key(each.id) in known:
                    yield (section, index, "id"), f"{quoted(each.id)} repeats an earlier type"
                known[key(each.id)] = each.id
                for name in (name for name in _OF_ONE_WALL if getattr(each, name) not in (None, ())):
                    yield (section, index, name), "belongs to one wall, and the model gives it"
