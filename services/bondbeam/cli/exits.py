"""Gives a command its exit code, and writes its output."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from bondbeam_rules.engine.report import Verdict

EXIT_BY_VERDICT: dict[Verdict, int] = {"compliant": 0, "non_compliant": 1, "incomplete": 3}
EXIT_REFUSED = 2
EXIT_FAILED = 4


class CommandError(Exception):
    """The command could not do its work, through no fault of the project."""


@contextmanager
def needing(extra: str) -> Iterator[None]:
    """Turns a failed import in its block into advice to install the extra."""
    try:
        yield
    except ModuleNotFoundError as error:
        remedy = f"install Bondbeam with its '{extra}' extra, as with pip install '.[{extra}]'"
        raise CommandError(f"this needs {error.name}: {remedy}") from None


def protect(output: Path | None, inputs: Sequence[Path | None]) -> None:
    for path in inputs:
        if output and path and output.exists() and path.exists() and output.samefile(path):
            raise CommandError(f"--output would overwrite {path}")


def deliver(content: str | bytes | Iterator[bytes], path: Path | None, *, exact: bool = False) -> None:
    """Writes to standard output, or replaces a file whole or not at all. `exact` text is UTF-8 on any terminal."""
    if isinstance(content, str) and (exact or path):
        content = content.encode()
    data = [content] if isinstance(content, bytes) else content
    if path is None or isinstance(data, str):
        _print(data)
        return
    try:
        if path.exists() and not path.is_file():
            with path.open("wb") as file:  # a pipe or a device
                file.writelines(data)
        else:
            _replace(path.resolve(), data)
    except OSError as error:
        raise CommandError(f"cannot write {path}: {error.strerror}") from None


def discard_output() -> None:
    """Drops standard output after a failed write, or Python would try again as it exits and change the exit code."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _print(content: str | Iterable[bytes]) -> None:
    try:
        if isinstance(content, str):
            sys.stdout.write(content)
        else:
            sys.stdout.buffer.writelines(content)
        sys.stdout.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        discard_output()
        raise CommandError(f"cannot write to standard output: {error.strerror}") from None


def _replace(target: Path, data: Iterable[bytes]) -> None:
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        with draft.open("wb") as file:
            file.writelines(data)
            file.flush()
            os.fsync(file.fileno())  # some file systems tell of a full disk only now
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
