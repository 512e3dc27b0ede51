"""Holds the client's calls for advice, which the server does not record.

Each imports its records only when it is made.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from bondbeam.client.checking import asked
from bondbeam.client.connection import Connection
from bondbeam.v1 import service_pb2
from bondbeam.wire.records import record_from_message
from bondbeam_rules.facts.problems import InputError, printable
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.units import UnitSystem

if TYPE_CHECKING:
    from bondbeam.nonlinear import Pushover
    from bondbeam.suggesting import Suggestions, SuggestOptions


class AdviceCalls(Connection):
    def pushover(self, project: Project, *, walls: Sequence[str] = (), units: UnitSystem | None = None) -> "Pushover":
        """Does as `bondbeam.nonlinear.pushover`, with the server's rule packs."""
        from bondbeam.nonlinear import Pushover

        if isinstance(walls, str):
            raise TypeError("walls is a list of ids")
        request = service_pb2.PushoverRequest(**asked(project, units), walls=map(printable, walls))
        with self._reply(self._stub.Pushover, request) as reply:
            return record_from_message(reply.pushover, Pushover)

    def suggest(
        self, project: Project, *, options: "SuggestOptions | None" = None, units: UnitSystem | None = None
    ) -> "Suggestions":
        """Does as `bondbeam.suggesting.suggest`, with the server's rule packs. `applied` makes the revised project."""
        from bondbeam.suggesting import Suggestions, SuggestOptions
        from bondbeam.wire.suggest_options import suggest_options_to_message

        if not isinstance(options, SuggestOptions | None):
            raise TypeError("options is a SuggestOptions; make one with bondbeam.suggesting.read_options")
        message = suggest_options_to_message(options or SuggestOptions())
        request = service_pb2.SuggestRequest(**asked(project, units), options=message)
        try:
            with self._reply(self._stub.Suggest, request) as reply:
                return record_from_message(reply.suggestions, Suggestions)
        except InputError as error:  # by the library's paths
            raise InputError(
                replace(each, path=each.path.removeprefix("options.")) for each in error.problems
            ) from None
