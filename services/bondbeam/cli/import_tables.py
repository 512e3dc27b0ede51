"""Runs the `import schedule` and `import etabs` commands."""

from argparse import Namespace
from typing import Any

from bondbeam.cli.exits import CommandError, deliver
from bondbeam.cli.importing import import_with, source_bytes
from bondbeam.importers.options import PATTERNS, EtabsOptions, ScheduleOptions
from bondbeam.importers.schedule.columns import TEMPLATE
from bondbeam_rules.facts.document import MAX_BYTES


def schedule(arguments: Namespace) -> int:
    if bool(arguments.file) == arguments.template:
        raise CommandError("give the schedule's FILE, or --template to write one to start from")
    if arguments.file:
        return import_with(arguments, ScheduleOptions(**_table(arguments)), [arguments.into])
    if arguments.output and arguments.output.suffix.lower() not in ("", ".csv"):
        raise CommandError("the template is CSV: end the name of --output with .csv")
    if arguments.output and arguments.output.is_file():
        raise CommandError(f"--output would overwrite {arguments.output}")
    deliver(TEMPLATE, arguments.output, exact=True)
    return 0


def etabs(arguments: Namespace) -> int:
    patterns = {name: tuple(getattr(arguments, name)) for name in PATTERNS}
    return import_with(arguments, EtabsOptions(**_table(arguments) | patterns), [arguments.into])


def _table(arguments: Namespace) -> dict[str, Any]:
    options = {"sheet": arguments.sheet, "decimal": arguments.decimal, "ignore_columns": tuple(arguments.ignore_column)}
    if arguments.into:
        options |= {"into": source_bytes(arguments.into, MAX_BYTES), "into_file": str(arguments.into)}
    return options
