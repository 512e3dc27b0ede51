"""Writes an imported project as a file that a person can read and edit."""

import json
import textwrap
from collections.abc import Iterator
from typing import Any

import yaml

from bondbeam.importers.outcome import Imported, ImportNote
from bondbeam_rules.facts.problems import printable

_WIDTH = 120
_DUMPER: Any = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


class _Dumper(_DUMPER):  # type: ignore[misc]
    def ignore_aliases(self, data: object) -> bool:
        return True  # with aliases, an edit to one wall would change another


_Dumper.add_multi_representer(dict, yaml.SafeDumper.represent_dict)
_Dumper.add_multi_representer(list, yaml.SafeDumper.represent_list)


def project_json(imported: Imported) -> str:
    return json.dumps(imported.data, indent=2, ensure_ascii=False) + "\n"


def project_yaml(imported: Imported, source: str) -> str:
    """Writes the project as YAML, with the counts and the notes as comments at its head."""
    head = [f"Imported from {printable(source)}. {counts_line(imported)}", *map(note_line, imported.notes)]
    lines = [
        line for text in head for line in textwrap.wrap(text, _WIDTH, initial_indent="# ", subsequent_indent="#   ")
    ]
    return "\n".join([*lines, *_sections(imported.data)])


def note_line(note: ImportNote) -> str:
    return printable(": ".join(part for part in (note.kind, note.where, note.message) if part))


def counts_line(imported: Imported) -> str:
    counts = {**imported.counts, "walls in the project": len(imported.data.get("walls", ()))}
    text = printable("; ".join(f"{name}: {count}" for name, count in counts.items()))
    return f"{text[0].upper()}{text[1:]}."


def _sections(data: dict[str, Any]) -> Iterator[str]:
    for key, value in data.items():
        if key in ("walls", "wall_types") and value:
            yield f"{key}:"
            yield from (_wall(wall) for wall in value)
        elif key == "skipped":
            yield _dumped({key: value}, False)
        else:
            yield _dumped({key: value}, None if isinstance(value, dict | list) else False)
    yield ""


def _wall(wall: dict[str, Any]) -> str:
    """Writes a wall as YAML, with a line for each field and for each load case."""
    nested = any(isinstance(value, dict | list | tuple) for value in wall.values())
    return "\n".join(f"  {line}" for line in _dumped([wall], None if nested else False).split("\n"))


def _dumped(value: object, flow: bool | None) -> str:
    text = yaml.dump(value, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=flow, width=10**6)
    return str(text).rstrip("\n")
