"""Gives a plain error for each way in which a call can fail."""

from contextlib import suppress
from typing import Any

import grpc
from google.protobuf.message import DecodeError
from google.rpc import status_pb2  # type: ignore[import-untyped, unused-ignore]
from grpc_status import rpc_status  # type: ignore[import-untyped, unused-ignore]

from bondbeam.records.errors import UnknownReportError
from bondbeam.v1 import service_pb2
from bondbeam.wire.statuses import failure_of
from bondbeam_rules.engine.library import UnknownRuleError
from bondbeam_rules.facts.problems import InputError, Problem, printable

_CODES = {code.value[0]: code.name for code in grpc.StatusCode}


class ServiceError(Exception):
    """The server could not be reached, or gave no usable answer."""

    def __init__(self, message: str, code: str = "", reason: str = "") -> None:
        super().__init__(message)
        self.code = code
        """It names the gRPC status, such as `UNAVAILABLE`, and is empty if there was none."""
        self.reason = reason
        """It is the server's own reason, such as `OVERLOADED`, and may be empty."""

    @property
    def retryable(self) -> bool:
        """Says whether the same call may succeed later, or on another replica. Sending one again is always safe."""
        return self.code in ("UNAVAILABLE", "CANCELLED") or self.reason == "OVERLOADED"


def failure_in(call: Any) -> service_pb2.Failure:
    """Reads the failure of a call that raised RpcError."""
    failure = service_pb2.Failure()
    with suppress(ValueError, DecodeError):  # details that are damaged, or disagree with the call's status
        failure = failure_of(rpc_status.from_call(call) or status_pb2.Status())
    failure.code, failure.message = call.code().value[0], printable(call.details() or "")
    return failure


def error_for(failure: service_pb2.Failure, address: str, timeout: float, *, tls: bool) -> Exception:
    code, server = _CODES.get(failure.code, "UNKNOWN"), f"the server at {address}"
    details = printable(failure.message or code)
    if code == "INVALID_ARGUMENT" and failure.violations:
        return InputError(Problem(each.field, each.description) for each in failure.violations)
    match failure.reason or code:
        case "UNKNOWN_REPORT":
            return UnknownReportError(details)
        case "NOT_FOUND":
            return UnknownRuleError(details)
        case "TOKEN_REFUSED":
            message = f"{server} refused the call: {details}"
        case "UNAVAILABLE":
            manner = "with TLS, and does each side trust the other's certificate" if tls else "without TLS"
            message = f"cannot reach a server at {address}; is `bondbeam serve` running there {manner}?"
        case "DEADLINE_EXCEEDED":
            message = f"{server} did not answer within {timeout:g} s"
        case "UNIMPLEMENTED":
            message = f"{server} does not offer this call; is it a Bondbeam server?"
        case "FAILED_PRECONDITION":
            message = f"{server} has a fault in a rule pack: {details}"
        case _:
            message = f"{server} could not answer: {details}"
    return ServiceError(message, code, printable(failure.reason))
