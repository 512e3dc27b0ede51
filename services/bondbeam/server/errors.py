"""Decides which status a caller gets for each error, and what the log may say of it."""

import traceback
from pathlib import PurePath

from google.rpc import code_pb2, status_pb2  # type: ignore[import-untyped, unused-ignore]

from bondbeam.importers.outcome import ImporterStoppedError, MissingExtraError
from bondbeam.records.errors import (
    DamagedRecordError,
    StorageError,
    StorageFullError,
    TooLargeError,
    UnknownReportError,
)
from bondbeam.wire.statuses import Reason, plain_status, reasoned_status, refusal_status
from bondbeam_rules.engine.library import UnknownRuleError
from bondbeam_rules.facts.problems import InputError, printable
from bondbeam_rules.language.rules import RuleError

_FRAMES = 12


class CallError(Exception):
    """Ends a call with a status. `logged` is for the operator, and holds nothing of the request."""

    def __init__(self, status: status_pb2.Status, logged: str = "") -> None:
        super().__init__(status, logged)
        self.status, self.logged = status, logged


def failure(code: int, reason: Reason, message: str, logged: str = "") -> CallError:
    return CallError(reasoned_status(code, message, reason), logged)


def overloaded() -> CallError:
    return failure(code_pb2.RESOURCE_EXHAUSTED, "OVERLOADED", "it is overloaded; try again shortly")


def cancelled() -> CallError:
    return CallError(plain_status(code_pb2.CANCELLED, "the call was cancelled"))


def call_error(error: BaseException) -> CallError:
    """Makes a new error, with no traceback to keep the request alive."""
    match error:
        case CallError():
            return CallError(error.status, error.logged)
        case InputError():
            return CallError(refusal_status(error.problems))
        case UnknownRuleError():
            return CallError(plain_status(code_pb2.NOT_FOUND, str(error)))
        case RuleError():
            return CallError(plain_status(code_pb2.FAILED_PRECONDITION, str(error)), whereabouts(error))
        case UnknownReportError():
            return failure(code_pb2.NOT_FOUND, "UNKNOWN_REPORT", str(error))
        case TooLargeError():
            return failure(code_pb2.RESOURCE_EXHAUSTED, "REPORT_TOO_LARGE", str(error))
        case MissingExtraError():
            return failure(code_pb2.UNIMPLEMENTED, "IMPORTER_UNAVAILABLE", f"on the server, {error}")
        case ImporterStoppedError():
            return failure(code_pb2.ABORTED, "IMPORTER_STOPPED", str(error))
        case StorageFullError():
            return failure(code_pb2.RESOURCE_EXHAUSTED, "STORAGE_FULL", str(error), for_log(error))
        case DamagedRecordError():
            return failure(code_pb2.DATA_LOSS, "RECORD_DAMAGED", str(error), for_log(error))
        case StorageError():
            return failure(code_pb2.UNAVAILABLE, "STORAGE_UNAVAILABLE", str(error), for_log(error))
    status = plain_status(code_pb2.INTERNAL, "an internal error; the server's log says where")
    return CallError(status, whereabouts(error))


def for_log(error: StorageError) -> str:
    return printable(f"{error}: {error.logged}" if error.logged else str(error))


def whereabouts(error: BaseException) -> str:
    """Gives an error's type and the lines that raised it, the innermost first. Its message may quote a project."""
    frames = list(traceback.walk_tb(error.__traceback__))[: -_FRAMES - 1 : -1]
    files = ((PurePath(frame.f_code.co_filename), line) for frame, line in frames)
    return f"{type(error).__name__} at {' < '.join(f'{file.parent.name}/{file.name}:{line}' for file, line in files)}"
