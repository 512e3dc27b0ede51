"""Holds the channel to a server, and calls on it that are tried again."""

import ipaddress
import random
import re
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, Self, TypeVar

import grpc
from google.protobuf.message import Message

from bondbeam.client.errors import ServiceError, error_for, failure_in
from bondbeam.v1 import service_pb2, service_pb2_grpc
from bondbeam.wire.pem import File, read_pem_files
from bondbeam.wire.records import UnreadableError, require_known_fields
from bondbeam_rules.facts.problems import printable, quoted

M = TypeVar("M", bound=Message)
T = TypeVar("T")

_ADDRESS = re.compile(r"(?:\[(?P<ipv6>[0-9A-Fa-f:.]+)\]|(?P<host>[\w.-]+)):(?P<port>[0-9]{1,5})", re.ASCII)
_OPTIONS = [
    ("grpc.max_receive_message_length", -1),
    ("grpc.min_reconnect_backoff_ms", 5000),  # despite its name, how long an attempt to connect may take
    ("grpc.max_reconnect_backoff_ms", 2000),
    ("grpc.use_local_subchannel_pool", 1),  # or a new client would inherit another's wait after a failed attempt
    ("grpc.lb_policy_name", "round_robin"),  # where a name stands for several replicas
]
_FIRST_PAUSE, _LONGEST_PAUSE = 0.1, 5.0  # s


class Connection:
    def __init__(
        self,
        address: str,
        *,
        timeout: float = 300,
        retries: int = 0,
        token: str | None = None,
        tls: bool = False,
        ca: File | None = None,
        certificate: File | None = None,
        key: File | None = None,
        insecure: bool = False,
    ) -> None:
        found = _ADDRESS.fullmatch(address)
        if not found or not 0 < int(found["port"]) <= 65535:
            raise ServiceError(printable(f"{quoted(address)} is not HOST:PORT, such as 127.0.0.1:50051 or [::1]:50051"))
        self.address, self.timeout, self.retries = address, timeout, retries
        self._tls, local = bool(tls or ca or certificate or key), _is_local(found["ipv6"] or found["host"])
        if token is not None and not re.fullmatch(r"[!-~]{1,1000}", token := token.strip()):
            raise ServiceError("the token is not one that `bondbeam token` made")
        if token and not (self._tls or local or insecure):
            raise ServiceError(f"a token would go to {address} in the clear: use TLS")
        self._metadata = (("authorization", f"Bearer {token}"),) if token else ()
        target, options = f"dns:///{address}", [*_OPTIONS, ("grpc.enable_http_proxy", int(not local))]
        if self._tls:
            self._channel = grpc.secure_channel(target, _credentials(ca, certificate, key), options)
        else:
            self._channel = grpc.insecure_channel(target, options)
        self._stub = service_pb2_grpc.BondbeamServiceStub(self._channel)

    def close(self) -> None:
        self._channel.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @contextmanager
    def _reply(self, method: Callable[..., M], request: Message | Callable[[], Iterator[Message]]) -> Iterator[M]:
        """Makes a call with one reply, which the block reads. A stream of requests is made anew for each try."""

        def attempt() -> M:
            return method(request() if callable(request) else request, timeout=self.timeout, metadata=self._metadata)

        reply = self._tried(attempt)
        with self._plain_errors():
            require_known_fields(reply)
            yield reply

    def _streamed(self, method: Callable[..., Any], request: Message | list[Message], read: Callable[[Any], T]) -> T:
        """Makes a call with a stream of replies, and gives what `read` makes of them."""

        def attempt() -> T:
            asked = iter(request) if isinstance(request, list) else request
            replies = method(asked, timeout=self.timeout, metadata=self._metadata)
            try:
                value = read(replies)
                with suppress(grpc.RpcError):  # the answer is whole, however the call ends
                    next(replies, None)
                return value
            finally:
                replies.cancel()

        return self._tried(attempt)

    def _tried(self, attempt: Callable[[], T]) -> T:
        failures = 0
        while True:
            try:
                with self._plain_errors():
                    return attempt()
            except ServiceError as error:
                if not self._waited(error, failures):
                    raise
                failures += 1

    def _waited(self, error: Exception, failures: int) -> bool:
        """Pauses before another try, if one is due after so many earlier failures."""
        if due := isinstance(error, ServiceError) and error.retryable and failures < self.retries:
            time.sleep(min(_FIRST_PAUSE * 2 ** min(failures, 10), _LONGEST_PAUSE) * random.uniform(0.5, 1))
        return due

    @contextmanager
    def _plain_errors(self) -> Iterator[None]:
        try:
            yield
        except grpc.RpcError as error:
            raise self._error(failure_in(error)) from None
        except UnreadableError as error:
            message = f"cannot read the reply from {self.address}: {error}; use the server's version of Bondbeam"
            raise ServiceError(message) from None

    def _error(self, failure: service_pb2.Failure) -> Exception:
        return error_for(failure, self.address, self.timeout, tls=self._tls)


def _credentials(ca: File | None, certificate: File | None, key: File | None) -> grpc.ChannelCredentials:
    if bool(certificate) != bool(key):
        raise ServiceError("a client's certificate and its key go together")
    try:
        files = read_pem_files(certificate, key, ca)
    except ValueError as error:
        raise ServiceError(str(error)) from None
    return grpc.ssl_channel_credentials(files.authorities, files.key, files.certificate)


def _is_local(host: str) -> bool:
    """Says whether the host is this machine, which a proxy would take to mean itself."""
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return host.lower().removesuffix(".").rpartition(".")[2] == "localhost"
    address = getattr(address, "ipv4_mapped", None) or address
    return address.is_loopback or address.is_unspecified
