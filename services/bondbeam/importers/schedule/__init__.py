"""Imports wall schedules, which have a row for each wall."""

from bondbeam.importers.schedule.reading import import_schedule

__all__ = ["import_schedule"]
