"""Works on several of a stream's requests at once, and gives their outcomes in order."""

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import replace
from queue import Empty, SimpleQueue
from typing import TypeVar

from google.rpc import code_pb2  # type: ignore[import-untyped, unused-ignore]

from bondbeam.server.calls import Call
from bondbeam.server.errors import call_error, cancelled, failure
from bondbeam.server.gates import PATIENCE

R = TypeVar("R")
T = TypeVar("T")


def in_order(requests: Iterator[R], work: Callable[[R, Call], T], call: Call, window: int) -> Iterator[tuple[R, T]]:
    """At most `window` requests are read whose outcomes have not been dealt with. That is the backpressure.

    Once the server is draining, no more are started, and the stream fails after those under way.
    """
    ahead: SimpleQueue[tuple[R, Future[T]] | Exception | None] = SimpleQueue()
    room, ended = threading.Semaphore(window), threading.Event()
    threads = ThreadPoolExecutor(window, thread_name_prefix="bondbeam-stream")
    own = replace(call, wanted=lambda: call.wanted() and not ended.is_set())

    def read() -> None:
        last: Future[T] | None = None
        try:
            while room.acquire() and not ended.is_set():
                if (request := next(requests, None)) is None:
                    return ahead.put(None)
                if call.draining():
                    return None
                last = threads.submit(work, request, replace(own, admitted=bool(last and not last.done())))
                ahead.put((request, last))
        except Exception as error:
            ahead.put(call_error(error))

    threading.Thread(target=read, name="bondbeam-stream", daemon=True).start()
    try:
        while item := _next(ahead, call):
            if isinstance(item, Exception):
                raise call_error(item)
            yield item[0], item[1].result()
            room.release()
    finally:
        ended.set()
        room.release()
        threads.shutdown(wait=False, cancel_futures=True)


def _next(ahead: "SimpleQueue[T]", call: Call) -> T:
    while call.wanted():
        with suppress(Empty):
            return ahead.get(timeout=PATIENCE)
        if call.draining():
            raise failure(code_pb2.UNAVAILABLE, "DRAINING", "it is stopping; send the rest again")
    raise cancelled()
