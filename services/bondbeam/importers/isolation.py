"""Runs an importer in a child process, so that a crash or a hang in a native library is an error like any other."""

import os
import pickle
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from queue import Empty, SimpleQueue
from time import monotonic
from typing import IO, Any

from bondbeam.importers.outcome import Imported, ImporterStoppedError, MissingExtraError, Progress
from bondbeam_rules.facts.problems import InputError

TIME_LIMIT = 240.0  # seconds, which is less than a client waits for a reply

_PATIENCE = 0.1  # seconds between reports of progress, and between checks of the time limit
# The child is given the parent's sys.path, so that it runs the same code whatever the working folder holds.
_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import _serve; _serve()"

_Message = tuple[str, Any]


def isolated(
    importer: str,
    content: bytes,
    *,
    progress: Progress | None = None,
    time_limit: float = TIME_LIMIT,
    wanted: Callable[[], bool] = lambda: True,
    extra: str | None = None,
    **options: Any,
) -> Imported:
    """Calls `importer`, given as `module:function`, with `content`, `progress` and `options`.

    Only the child imports the module. It is ended once `wanted` gives false. Raises the importer's own InputError,
    MissingExtraError where a library of `extra` is absent, and ImporterStoppedError.
    """
    command = [sys.executable, "-c", _START, *sys.path]
    messages: SimpleQueue[_Message] = SimpleQueue()
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as child:
        relay = threading.Thread(target=_relay, args=(child, (importer, content, options), messages), daemon=True)
        relay.start()
        try:
            kind, value = _ending(messages, progress, time_limit, wanted)
            if kind == "gone":
                with suppress(subprocess.TimeoutExpired):
                    child.wait(5)
        finally:
            child.kill()
            relay.join()
    match kind:
        case "done" if isinstance(value, Imported):
            return value
        case "refused":
            raise InputError(value)
        case "missing":
            remedy = f"install Bondbeam with its '{extra}' extra" if extra else "install Bondbeam again"
            raise MissingExtraError(f"this needs {value}: {remedy}")
        case "gone":
            raise ImporterStoppedError(f"the importer crashed ({_cause(child.returncode)}); the file may be damaged")
    error = RuntimeError(f"the importer failed: {str(value).strip().splitlines()[-1]}")
    error.add_note(str(value))
    raise error


def _ending(
    messages: SimpleQueue[_Message], progress: Progress | None, time_limit: float, wanted: Callable[[], bool]
) -> _Message:
    deadline = monotonic() + time_limit
    while monotonic() < deadline:
        if not wanted():
            raise ImporterStoppedError("the import was cancelled")
        with suppress(Empty):
            kind, value = messages.get(timeout=_PATIENCE)
            if kind != "progress":
                return kind, value
            if progress:
                progress(*value)
    raise ImporterStoppedError(f"the importer did not finish within {time_limit:g} s")


def _relay(child: "subprocess.Popen[bytes]", job: object, messages: SimpleQueue[_Message]) -> None:
    assert child.stdin and child.stdout
    try:
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            with child.stdin:
                pickle.dump(job, child.stdin)
            while True:
                messages.put(pickle.load(child.stdout))
    finally:
        messages.put(("gone", None))


def _cause(code: int) -> str:
    with suppress(ValueError):
        return signal.Signals(-code).name
    return f"exit code {code}"


def _serve() -> None:
    """Runs in the child process: reads the job from stdin, runs the importer, and sends back progress and outcome."""
    pipe = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # what a library prints must not reach the pipe
    importer, content, options = pickle.load(sys.stdin.buffer)
    module, _, name = importer.partition(":")
    told = 0.0

    def progress(done: int, total: int) -> None:
        nonlocal told
        if done >= total or monotonic() - told >= _PATIENCE:
            told = monotonic()
            _send(pipe, ("progress", (done, total)))

    try:
        _send(pipe, ("done", getattr(import_module(module), name)(content, progress=progress, **options)))
    except InputError as error:
        _send(pipe, ("refused", error.problems))
    except ModuleNotFoundError as error:
        _send(pipe, ("missing", error.name))
    except BaseException:  # a panic in a Rust library is no Exception
        _send(pipe, ("failed", traceback.format_exc()))


def _send(pipe: IO[bytes], message: _Message) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()
