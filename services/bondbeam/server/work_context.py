"""Holds what a piece of work may use, wherever it runs."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Protocol

from google.protobuf.message import Message

from bondbeam.records.archive import Archive
from bondbeam.server.requests import stray_fields
from bondbeam.server.settings import Settings
from bondbeam.v1 import project_pb2, report_pb2
from bondbeam.wire.naming import words_of
from bondbeam.wire.projects import project_from_message
from bondbeam.wire.unknown_fields import unknown_choice
from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.problems import InputError, Problem
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.units import UnitSystem

UNITS: dict[int, UnitSystem | None] = {
    report_pb2.UNIT_SYSTEM_UNSPECIFIED: None,
    **words_of(UnitSystem, report_pb2.UnitSystem.DESCRIPTOR),
}


class ProjectRequest(Protocol):
    @property
    def project(self) -> project_pb2.Project: ...
    @property
    def units(self) -> int: ...


@dataclass(frozen=True)
class WorkContext:
    library: Library
    settings: Settings
    archive: Archive
    """It holds the caller's records, and no other tenant's."""
    announce: Callable[[tuple[str, ...]], None]
    """It is told which codes are in use, so that this worker's successor starts with them compiled."""

    def accepted(self, request: ProjectRequest, faults: Iterable[Problem] = ()) -> Project:
        """Gives the request's project, unless anything in the whole request is at fault."""
        assert isinstance(request, Message)
        problems = [*stray_fields(request), *faults]
        if request.units not in UNITS:
            problems.append(Problem("units", unknown_choice(report_pb2.UnitSystem.DESCRIPTOR, request.units)))
        if not request.HasField("project"):
            raise InputError([*problems, Problem("project", "is required")])
        try:
            project = project_from_message(request.project, self.library)
        except InputError as error:
            raise InputError([*problems, *error.problems]) from None
        if problems:
            raise InputError(problems)
        self.announce(project.codes)
        return project
