"""Converts the options and the outcome of an import to their messages and back."""

import json
from collections.abc import Sequence
from typing import Any

from bondbeam.importers.options import PATTERNS, DecimalMark, EtabsOptions, IfcOptions, ImportOptions, ScheduleOptions
from bondbeam.importers.outcome import Imported, ImportNote
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.naming import numbers_of, words_of
from bondbeam.wire.records import UnreadableError, record_from_message, record_to_message
from bondbeam.wire.unknown_fields import unknown_choice, unknown_fields
from bondbeam_rules.facts.problems import InputError, Problem, printable


def options_to_message(options: ImportOptions, *, file: str, size: int, codes: Sequence[str]) -> pb.ImportOptions:
    message = pb.ImportOptions(file_name=printable(file), size=size, codes=map(printable, codes))
    if isinstance(options, IfcOptions):
        message.ifc.CopyFrom(pb.IfcOptions(types=options.types, join_storeys=options.join_storeys))
        return message
    marks: dict[str, Any] = numbers_of(DecimalMark, pb.DecimalMark.DESCRIPTOR)
    table = pb.TableOptions(
        sheet=options.sheet and printable(options.sheet),
        decimal=marks.get(options.decimal or "", pb.DECIMAL_MARK_UNSPECIFIED),
        ignore_columns=map(printable, options.ignore_columns),
        into=options.into,
    )
    if isinstance(options, EtabsOptions):
        patterns = {name: map(printable, getattr(options, name)) for name in PATTERNS}
        message.etabs.CopyFrom(pb.EtabsOptions(table=table, **patterns))
    else:
        message.schedule.CopyFrom(pb.ScheduleOptions(table=table))
    return message


def options_from_message(message: pb.ImportOptions) -> ImportOptions:
    """Raises InputError."""
    kind = message.WhichOneof("kind")
    table = message.etabs.table if kind == "etabs" else message.schedule.table
    marks: dict[int, Any] = {0: None, **words_of(DecimalMark, pb.DecimalMark.DESCRIPTOR)}
    parts = message, message.ifc, message.etabs, message.schedule, table
    problems = [Problem("options", fault) for fault in map(unknown_fields, parts) if fault]
    if not kind:
        problems.append(Problem("options", "needs one of: schedule, etabs, ifc"))
    if not message.HasField("size"):
        problems.append(Problem("options.size", "is required"))
    if table.decimal not in marks:
        problems.append(
            Problem(f"options.{kind}.table.decimal", unknown_choice(pb.DecimalMark.DESCRIPTOR, table.decimal))
        )
    if problems:
        raise InputError(problems)
    if kind == "ifc":
        types = message.ifc.types if message.ifc.HasField("types") else None
        return IfcOptions(types=types, join_storeys=message.ifc.join_storeys)
    common: dict[str, Any] = {
        "sheet": table.sheet if table.HasField("sheet") else None,
        "decimal": marks[table.decimal],
        "ignore_columns": tuple(table.ignore_columns),
        "into": table.into if table.HasField("into") else None,
    }
    if kind == "schedule":
        return ScheduleOptions(**common)
    return EtabsOptions(**common | {name: tuple(getattr(message.etabs, name)) for name in PATTERNS})


def imported_to_message(imported: Imported) -> pb.ImportResponse:
    return pb.ImportResponse(
        project_json=json.dumps(imported.data).encode(),
        notes=[record_to_message(note, pb.ImportNote) for note in imported.notes],
        counts=[pb.ImportCount(name=name, count=count) for name, count in imported.counts.items()],
    )


def imported_from_message(message: pb.ImportResponse) -> Imported:
    """Raises UnreadableError."""
    try:
        data = json.loads(message.project_json)
    except ValueError:
        data = None
    if not isinstance(data, dict):
        raise UnreadableError("its project is not a JSON object")
    notes = tuple(record_from_message(note, ImportNote) for note in message.notes)
    return Imported(data, notes, {each.name: each.count for each in message.counts})
