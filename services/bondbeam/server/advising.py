"""Does the work behind the RPCs that give advice, and record nothing. As in `work`, each function may run in a worker.

They import their solvers when called, so a server that is never asked for advice starts no slower for them.
"""

from collections.abc import Iterable
from dataclasses import replace

from google.protobuf.message import Message

from bondbeam.records.errors import TooLargeError
from bondbeam.server.work_context import UNITS, WorkContext
from bondbeam.v1 import pushover_pb2, suggestions_pb2
from bondbeam.v1 import service_pb2 as pb
from bondbeam.wire.projects import project_to_message
from bondbeam.wire.records import record_to_message
from bondbeam_rules.facts.problems import InputError, Problem

MAX_PUSHED_WALLS, MAX_PUSHED_CASES = 1_000, 20_000
MAX_EFFORT = 100_000
"""It limits the effort of all the searches of one call together."""


def pushover(context: WorkContext, request: pb.PushoverRequest) -> bytes:
    from bondbeam import nonlinear
    from bondbeam.reports.figures.pushover import render_pushover_svg

    project, ids = context.accepted(request), dict.fromkeys(request.walls)
    chosen = [wall for wall in project.walls if wall.id in ids or not ids]
    for count, most, things in (
        (len(chosen), MAX_PUSHED_WALLS, "walls"),
        (sum(len(wall.out_of_plane) for wall in chosen), MAX_PUSHED_CASES, "out_of_plane cases"),
    ):
        if count > most:
            fault = f"a server pushes at most {most:,} {things} in one call, not {count:,}; name fewer walls"
            raise InputError([Problem("walls", fault)])
    found = nonlinear.pushover(project, walls=tuple(ids), units=UNITS[request.units], library=context.library)
    svg = render_pushover_svg(found) if request.plot else None
    return _sendable(context, pb.PushoverResponse(pushover=record_to_message(found, pushover_pb2.Pushover), svg=svg))


def suggest(context: WorkContext, request: pb.SuggestRequest) -> bytes:
    from bondbeam import suggesting
    from bondbeam.wire.suggest_options import suggest_options_from_message

    options, faults = suggesting.SuggestOptions(), []
    try:
        options = suggest_options_from_message(request.options)
    except InputError as error:
        faults = _of_options(error.problems)
    project = context.accepted(request, faults)

    def require_bounded(_: int, failing: int) -> None:
        """Refuses too much effort. It is first called before any search."""
        if failing * options.effort > MAX_EFFORT:
            fault = (
                f"{options.effort:,} times the {failing:,} failing wall{'s' * (failing != 1)} is over a server's "
                f"limit of {MAX_EFFORT:,} for one call; lower it, or name fewer walls"
            )
            raise InputError([Problem("effort", fault)])

    try:
        found = suggesting.suggest(
            project, options=options, units=UNITS[request.units], library=context.library, progress=require_bounded
        )
    except InputError as error:
        if all(each.path in ("walls", "effort") and not each.file for each in error.problems):
            raise InputError(_of_options(error.problems)) from None
        raise
    reply = pb.SuggestResponse(
        suggestions=record_to_message(found, suggestions_pb2.Suggestions),
        revised_project=project_to_message(suggesting.applied(project, found.revision.edits)),
    )
    return _sendable(context, reply)


def _of_options(problems: Iterable[Problem]) -> list[Problem]:
    return [replace(each, path=f"options.{each.path}".rstrip(".")) for each in problems]


def _sendable(context: WorkContext, reply: Message) -> bytes:
    if len(content := reply.SerializeToString()) > context.settings.max_parsed_mib * 2**20:
        raise TooLargeError("the reply", context.settings.max_parsed_mib, "one call; name fewer walls")
    return content
