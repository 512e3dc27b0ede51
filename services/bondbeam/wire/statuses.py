"""Writes errors as gRPC statuses, small enough for any client to receive.

A status travels in trailing metadata, which clients limit to 8 KiB by default. Past that, the caller would see
RESOURCE_EXHAUSTED and learn nothing of what was wrong.
"""

from collections.abc import Sequence
from typing import Literal

from google.rpc import code_pb2, error_details_pb2, status_pb2  # type: ignore[import-untyped, unused-ignore]

from bondbeam.v1 import service_pb2
from bondbeam_rules.facts.problems import Problem, printable

# In bytes of UTF-8. A message is sent twice: percent-encoded, which may triple it, and with the details in base64.
_MESSAGE_BYTES = 1500
_SUMMARY_BYTES = 200
_VIOLATIONS_BYTES = 4600
_DESCRIPTION_BYTES = 800
_FIELD_BYTES = 200
_DOMAIN = "bondbeam"

Reason = Literal[
    "UNKNOWN_REPORT",
    "STORAGE_UNAVAILABLE",
    "STORAGE_FULL",
    "RECORD_DAMAGED",
    "FORMAT_UNAVAILABLE",
    "IMPORTER_UNAVAILABLE",
    "IMPORTER_STOPPED",
    "FILE_TOO_LARGE",
    "REPORT_TOO_LARGE",
    "OVERLOADED",
    "DRAINING",
    "WORKER_LOST",
    "TIME_LIMIT",
    "MEMORY_LIMIT",
    "TOKEN_REFUSED",
]


def plain_status(code: int, message: str) -> status_pb2.Status:
    return status_pb2.Status(code=code, message=_clipped(message, _MESSAGE_BYTES))


def reasoned_status(code: int, message: str, reason: Reason) -> status_pb2.Status:
    """Adds a reason to a code that alone would mislead: gRPC's own UNAVAILABLE means that there is no server."""
    status = plain_status(code, message)
    status.details.add().Pack(error_details_pb2.ErrorInfo(reason=reason, domain=_DOMAIN))
    return status


def reason_in(status: status_pb2.Status) -> str:
    for detail in status.details:
        if detail.Unpack(info := error_details_pb2.ErrorInfo()) and info.domain == _DOMAIN:
            return str(info.reason)
    return ""


def refusal_status(problems: Sequence[Problem]) -> status_pb2.Status:
    """Makes an INVALID_ARGUMENT with as many field violations as fit. A last one, with no field, counts the rest."""
    details = error_details_pb2.BadRequest()
    for problem in problems:
        violation = _violation(problem)
        if details.ByteSize() + violation.ByteSize() > _VIOLATIONS_BYTES:
            break
        details.field_violations.append(violation)
    total = len(problems)
    if rest := total - len(details.field_violations):
        details.field_violations.add(description=_more(rest))
    first = details.field_violations[0]
    summary = _clipped(str(Problem(first.field, first.description)), _SUMMARY_BYTES)
    status = status_pb2.Status(
        code=code_pb2.INVALID_ARGUMENT, message=f"{summary} ({_more(total - 1)})" if total > 1 else summary
    )
    status.details.add().Pack(details)
    return status


def problems_in(status: status_pb2.Status) -> list[Problem]:
    """Gives the field violations of a status, if it has any."""
    problems = []
    for detail in status.details:
        if detail.Unpack(request := error_details_pb2.BadRequest()):
            problems += [Problem(violation.field, violation.description) for violation in request.field_violations]
    return problems


def failure_of(status: status_pb2.Status) -> service_pb2.Failure:
    """Converts a status to the failure of one project of a stream."""
    violations = [service_pb2.Violation(field=each.path, description=each.message) for each in problems_in(status)]
    return service_pb2.Failure(
        code=status.code, message=status.message, reason=reason_in(status), violations=violations
    )


def _violation(problem: Problem) -> error_details_pb2.BadRequest.FieldViolation:
    # Only a pack's problem names a file. Its path is no field of the project, whose choice of codes brought it out.
    field, description = ("codes", str(problem)) if problem.file else (problem.path, problem.message)
    return error_details_pb2.BadRequest.FieldViolation(
        field=_clipped(field, _FIELD_BYTES), description=_clipped(description, _DESCRIPTION_BYTES)
    )


def _more(count: int) -> str:
    return f"and {count} more problem{'' if count == 1 else 's'}"


def _clipped(text: str, limit: int) -> str:
    encoded = printable(text[: limit + 1]).encode()
    return encoded.decode() if len(encoded) <= limit else encoded[: limit - 3].decode(errors="ignore") + "..."
