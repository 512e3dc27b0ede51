"""Opens the server's port, or says plainly why it cannot."""

import errno
import ipaddress
import os
import socket
from collections.abc import Callable

from bondbeam.server.settings import ServeError
from bondbeam_rules.facts.problems import printable


def is_loopback(host: str) -> bool:
    """Says whether only this machine can reach it. Any name but `localhost` could be made to mean another address."""
    try:
        return ipaddress.ip_address(host.removeprefix("[").removesuffix("]")).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def bind(host: str, port: int, listen: Callable[[str, int], int]) -> str:
    """Listens on the address, and gives it as `host:port` with the port that `listen` took."""
    host = host.removeprefix("[").removesuffix("]")
    bracketed = f"[{host}]" if ":" in host else host
    if not (obstacle := _obstacle(host, port)):
        try:
            return f"{bracketed}:{listen(bracketed, port)}"
        except (RuntimeError, OSError):
            obstacle = "the address is in use or not available"
    raise ServeError(printable(f"cannot listen on {bracketed}:{port}: {obstacle}"))


def _obstacle(host: str, port: int) -> str:
    """Tries the address, and says why it cannot be had.

    gRPC gives no reason. It is also content with any one of a name's addresses, which would leave another program
    answering on the others.
    """
    if not 0 <= port <= 65535:
        return "a port is a number from 0 to 65535"
    if not host:
        return "the host is empty"
    try:
        addresses = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    except (OSError, ValueError):
        return "the host name is not known"
    failures = []
    for family, _, _, _, address in addresses:
        try:
            socket.create_server(address, family=family).close()
        except OSError as error:
            if error.errno == errno.EADDRINUSE:
                return "the port is already in use"
            failures.append(os.strerror(error.errno or errno.EINVAL).lower())
    return failures[0] if len(failures) == len(addresses) else ""
