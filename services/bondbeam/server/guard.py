"""Admits every RPC: it finds who calls, whether there is room, and how the call ended."""

import threading
from collections import Counter
from collections.abc import Callable, Iterator
from time import monotonic
from typing import Any

import grpc
from google.protobuf.descriptor import MethodDescriptor, ServiceDescriptor
from google.protobuf.message import DecodeError, Message
from google.protobuf.message_factory import GetMessageClass
from google.rpc import code_pb2  # type: ignore[import-untyped, unused-ignore]

from bondbeam.records.store import Store
from bondbeam.server.calls import Call
from bondbeam.server.errors import CallError, call_error, cancelled, failure
from bondbeam.server.gates import PATIENCE, Gate
from bondbeam.server.logs import Level, log
from bondbeam.server.metrics import Metrics
from bondbeam.server.tokens import Tokens
from bondbeam.wire.statuses import plain_status, reason_in
from bondbeam_rules.facts.problems import InputError, Problem

_CODES = {code.value[0]: code for code in grpc.StatusCode}


class CallGuard:
    def __init__(self, store: Store, tokens: Tokens | None, max_calls: int, metrics: Metrics) -> None:
        self._store, self._tokens, self._metrics = store, tokens, metrics
        self.calls, self.draining = Gate(max_calls, 0), threading.Event()
        metrics.open_calls.set_function(lambda: self.calls.taken)

    def handler(self, service: ServiceDescriptor, servicer: object) -> grpc.GenericRpcHandler:
        """Gives gRPC a handler for every method of the service.

        Each takes its request, or an iterator of them, and a Call.

        All are registered as streams, which is the same on the wire. gRPC would read a unary request, of up to 32 MiB,
        before anything here could refuse it.
        """
        handlers: dict[str, grpc.RpcMethodHandler[bytes, bytes]] = {
            method.name: grpc.stream_stream_rpc_method_handler(self._guarded(method, getattr(servicer, method.name)))
            for method in service.methods
        }
        return grpc.method_handlers_generic_handler(service.full_name, handlers)

    def _guarded(self, method: MethodDescriptor, answer: Callable[[Any, Call], Any]) -> Any:
        def guarded(received: Iterator[bytes], context: grpc.ServicerContext) -> Iterator[bytes]:
            start, tenant, peer, counts = monotonic(), None, context.peer(), Counter[str]()
            ending: CallError | None = cancelled()  # gRPC drops this generator if the caller goes
            try:
                store = self._store_of(context)
                tenant = store.tenant
                with self.calls.turn():
                    call = Call(store, context.is_active, self.draining.is_set, counts=counts)
                    yield from _replies(method, answer, self._while_admitted(received, context), call)
                ending = None
            except Exception as error:
                ending = call_error(error) if context.is_active() else cancelled()
                context.set_code(_CODES[ending.status.code])
                context.set_details(ending.status.message)
                context.set_trailing_metadata((("grpc-status-details-bin", ending.status.SerializeToString()),))
            finally:
                if ending and ending.status.code == code_pb2.CANCELLED and context.time_remaining() < PATIENCE:
                    ending = CallError(plain_status(code_pb2.DEADLINE_EXCEEDED, ""))
                self._note(method.name, ending, monotonic() - start, tenant=tenant, peer=peer, **counts)

        return guarded

    def _while_admitted(self, received: Iterator[bytes], context: grpc.ServicerContext) -> Iterator[bytes]:
        """Checks the token again at each request, since a stream may stay open for days and its token be revoked."""
        for content in received:
            self._store_of(context)
            yield content

    def _store_of(self, context: grpc.ServicerContext) -> Store:
        if not self._tokens:
            return self._store
        given = [str(value) for key, value in context.invocation_metadata() if key == "authorization"]
        scheme, _, token = given[0].partition(" ") if len(given) == 1 else ("", "", "")
        if scheme.lower() == "bearer" and (tenant := self._tokens.tenant_of(token.strip())):
            return self._store.of(tenant)
        message = "the token is not valid" if given else "a bearer token is required"
        raise failure(code_pb2.UNAUTHENTICATED, "TOKEN_REFUSED", message)

    def _note(self, method: str, ending: CallError | None, seconds: float, **fields: object) -> None:
        code = _CODES[ending.status.code if ending else code_pb2.OK].name
        reason, logged = (reason_in(ending.status), ending.logged) if ending else ("", "")
        self._metrics.calls.labels(method, code, reason).inc()
        self._metrics.call_seconds.labels(method).observe(seconds)
        level: Level = "error" if logged else "warning" if reason in ("OVERLOADED", "TOKEN_REFUSED") else "info"
        log(level, "call", method=method, code=code, reason=reason, seconds=round(seconds, 4), **fields, error=logged)


def _replies(
    method: MethodDescriptor, answer: Callable[[Any, Call], Any], received: Iterator[bytes], call: Call
) -> Iterator[bytes]:
    """Runs a method and serialises its replies, unless it has done so itself."""
    requests = (_decoded(method, content) for content in received)
    if (asked := requests if method.client_streaming else next(requests, None)) is None:
        raise InputError([Problem("", "no request came")])
    replies = answer(asked, call)
    for reply in replies if method.server_streaming else [replies]:
        yield reply if isinstance(reply, bytes) else reply.SerializeToString()


def _decoded(method: MethodDescriptor, content: bytes) -> Message:
    try:
        return GetMessageClass(method.input_type).FromString(content)
    except DecodeError:
        raise InputError([Problem("", f"is not a {method.input_type.name} in protobuf")]) from None
