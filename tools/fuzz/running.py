"""Runs inputs in a child process with limits, so that a hang, a crash or a blow-up of memory is a finding too."""

import multiprocessing
import resource
import signal
import time
import traceback
import warnings
from collections.abc import Callable
from multiprocessing.connection import Connection
from pathlib import Path
from types import FrameType
from typing import Literal, NamedTuple, Self

from bondbeam import InputError, RuleError

SECONDS = 10.0  # of CPU, for one input
MEMORY = 2 * 2**30  # beyond what the process has mapped at its start


class Outcome(NamedTuple):
    kind: Literal["accepted", "refused", "finding"]
    seconds: float = 0.0
    cause: str = ""
    """The same for inputs that meet the same fault."""
    details: str = ""


class _Hang(BaseException):
    pass


class Runner:
    """Gives inputs to `run`, which either returns or refuses them. Linux only."""

    def __init__(self, run: Callable[[bytes], None], seconds: float = SECONDS, memory: int = MEMORY) -> None:
        self._run, self._seconds, self._memory = run, seconds, memory

    def __enter__(self) -> Self:
        context = multiprocessing.get_context("fork")
        self._pipe, theirs = context.Pipe()
        self._child = context.Process(target=self._serve, args=(theirs,), daemon=True)
        self._child.start()
        theirs.close()
        return self

    def __exit__(self, *_: object) -> None:
        self._child.kill()
        self._child.join()
        self._pipe.close()

    def outcome(self, content: bytes) -> Outcome:
        self._pipe.send_bytes(content)
        try:
            outcome: Outcome = self._pipe.recv()
        except EOFError:
            self._child.join()
            hung = self._child.exitcode == -signal.SIGPROF
            cause = "hang in native code" if hung else f"crash with exit code {self._child.exitcode}"
            outcome = Outcome("finding", self._seconds * 2 * hung, cause)
        if outcome.kind == "finding":  # it may have left anything half done
            self.__exit__()
            self.__enter__()
        return outcome

    def _serve(self, pipe: Connection) -> None:
        def hang(_: int, __: FrameType | None) -> None:
            raise _Hang

        self._pipe.close()
        most = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize() + self._memory
        resource.setrlimit(resource.RLIMIT_AS, (most, most))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        signal.signal(signal.SIGVTALRM, hang)
        while True:
            content, start = pipe.recv_bytes(), time.process_time()
            signal.setitimer(signal.ITIMER_VIRTUAL, self._seconds)
            signal.setitimer(signal.ITIMER_PROF, self._seconds * 2)  # kills code that never returns to Python
            pipe.send(self._tried(content)._replace(seconds=time.process_time() - start))

    def _tried(self, content: bytes) -> Outcome:
        try:
            with warnings.catch_warnings(record=True) as warned:
                try:
                    self._run(content)
                    outcome = Outcome("accepted")
                except (InputError, RuleError) as error:
                    assert str(error).encode(), "the refusal says nothing"
                    outcome = Outcome("refused")
        except BaseException as error:  # a panic in a Rust library is no Exception
            frames = traceback.extract_tb(error.__traceback__)
            last = next((each for each in reversed(frames) if "/bondbeam" in each.filename), frames[-1])
            name = type(error).__name__.replace("_Hang", "hang")
            return Outcome("finding", 0, f"{name} at {Path(last.filename).name}:{last.lineno}", traceback.format_exc())
        for warning in warned:  # a user would see it on standard error
            cause = f"{warning.category.__name__} at {Path(warning.filename).name}:{warning.lineno}"
            return Outcome("finding", 0, cause, str(warning.message))
        return outcome
