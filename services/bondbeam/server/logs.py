"""Writes the log: a JSON object on each line, with nothing from a request."""

import json
import logging
import sys
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import Literal

Level = Literal["debug", "info", "warning", "error"]

_LOG = logging.getLogger("bondbeam.server")


def log(level: Level, event: str, **fields: object) -> None:
    """Writes one line of the log, and leaves out its empty fields."""
    if _LOG.isEnabledFor(number := logging.getLevelNamesMapping()[level.upper()]):
        _LOG.log(number, "%s", _line(level, event, fields))


@contextmanager
def logging_to_stderr(level: Level) -> Iterator[None]:
    """Takes over the process's logging, its warnings and its threads' last words."""
    handler, hook = logging.StreamHandler(sys.stderr), threading.excepthook
    handler.setFormatter(_Formatter())
    logging.root.addHandler(handler)
    logging.captureWarnings(True)
    _LOG.setLevel(level.upper())
    threading.excepthook = lambda failed: log("error", "thread failed", error=failed.exc_type.__name__)
    try:
        yield
    finally:
        threading.excepthook = hook
        _LOG.setLevel(logging.NOTSET)
        logging.captureWarnings(False)
        logging.root.removeHandler(handler)


class _Formatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        """A library's message may quote a request, so only its origin is given."""
        if record.name == _LOG.name:
            return record.getMessage()
        error = record.exc_info and record.exc_info[0] and record.exc_info[0].__name__
        fields = {"logger": record.name, "where": f"{record.filename}:{record.lineno}", "error": error}
        return _line(record.levelname.lower(), "library message", fields)


def _line(level: str, event: str, fields: Mapping[str, object]) -> str:
    time = datetime.now(UTC).isoformat(timespec="milliseconds").replace("+00:00", "Z")
    stated = {name: value for name, value in fields.items() if value not in (None, "")}
    return json.dumps({"time": time, "level": level, "event": event, **stated})
