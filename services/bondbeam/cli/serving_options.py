"""Defines the options of `serve`, each of which may also come from the environment."""

import os
import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from bondbeam.cli.exits import CommandError

_LEVELS = "debug", "info", "warning", "error"


def whole(least: int, most: int, noun: str = "it") -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (re.fullmatch(r"[0-9]{1,9}", text) and least <= int(text) <= most):
            raise ArgumentTypeError(f"{noun} is a number from {least} to {most}")
        return int(text)

    return read


def _level(text: str) -> str:
    if text.lower() not in _LEVELS:
        raise ArgumentTypeError(f"it is one of {', '.join(_LEVELS)}")
    return text.lower()


def switch(text: str) -> bool:
    if text.lower() not in ("1", "true", "yes", "0", "false", "no"):
        raise ArgumentTypeError("it is 1, true or yes, or else 0, false or no")
    return text.lower() in ("1", "true", "yes")


class _Option(NamedTuple):
    read: Callable[[str], Any]
    metavar: str
    help: str


_PORT, _SIZE = whole(0, 65535, "a port"), whole(1, 1_000_000)
OPTIONS = {
    "host": _Option(str, "HOST", "default: 127.0.0.1; beyond loopback it needs TLS and tokens, or --insecure"),
    "port": _Option(_PORT, "PORT", "default: 50051; 0 takes any free port"),
    "database": _Option(
        str, "URL-OR-PATH", "a SQLite file or a postgresql:// URL for the records; default: a file in your data folder"
    ),
    "no_migrate": _Option(switch, "", "refuse a database that `bondbeam migrate` has not brought up to date"),
    "workers": _Option(whole(0, 1024), "N", "processes that do the work; default: one for each core"),
    "tls_cert": _Option(Path, "FILE", "the server's certificate chain, in PEM"),
    "tls_key": _Option(Path, "FILE", "its private key"),
    "tls_client_ca": _Option(Path, "FILE", "admit only clients with a certificate from these authorities"),
    "tokens": _Option(Path, "FILE", "the hashes of the tenants' tokens, as `bondbeam token` writes them"),
    "insecure": _Option(switch, "", "serve beyond loopback without TLS or without tokens"),
    "health_port": _Option(_PORT, "PORT", "also serve gRPC health, alone and in plain text, on this port"),
    "metrics_port": _Option(_PORT, "PORT", "serve Prometheus metrics over HTTP on this port"),
    "drain_seconds": _Option(whole(0, 86400), "S", "how long calls may go on after SIGTERM; default: 25"),
    "log_level": _Option(_level, "LEVEL", f"{', '.join(_LEVELS)}; default: info"),
    "max_calls": _Option(whole(1, 10_000), "N", "calls that may be open at once; default: 128"),
    "max_queue": _Option(whole(0, 10_000), "N", "calls that may wait for a worker; default: 32"),
    "max_work_seconds": _Option(_SIZE, "S", "the longest that a worker may spend on one project; default: 900"),
    "max_worker_mib": _Option(_SIZE, "MIB", "the memory that a worker may take; default: 4096"),
    "max_report_mib": _Option(_SIZE, "MIB", "the largest report, as JSON; default: 4096"),
    "max_parsed_mib": _Option(_SIZE, "MIB", "the largest to give as messages, render, verify or diff; default: 512"),
    "max_pdf_mib": _Option(_SIZE, "MIB", "the largest to render as a PDF; default: 24"),
}


def add(parser: ArgumentParser, *names: str) -> None:
    for name in names:
        flag, (read, metavar, help) = f"--{name.replace('_', '-')}", OPTIONS[name]
        if read is switch:
            parser.add_argument(flag, action="store_true", default=None, help=help)
        else:
            parser.add_argument(flag, type=read, metavar=metavar, help=help)


def chosen(arguments: Namespace) -> dict[str, Any]:
    """Gives the command's options that are given, by a flag or else by the environment."""
    found = {
        name: from_environment(name, option.read) if (given := getattr(arguments, name)) is None else given
        for name, option in OPTIONS.items()
        if name in arguments
    }
    return {name: value for name, value in found.items() if value is not None}


def from_environment(name: str, read: Callable[[str], Any] = str) -> Any:
    """Reads a `BONDBEAM_` variable. It gives None if that is unset or empty."""
    text = os.environ.get(variable := f"BONDBEAM_{name.upper()}", "")
    if not text or (read is _PORT and text.startswith("tcp://")):  # Kubernetes' own, for a Service named bondbeam
        return None
    try:
        return read(text)
    except ArgumentTypeError as error:
        raise CommandError(f"{variable}: {error}") from None
