"""Sets bounds on how much is done at once, and on how much may wait."""

import threading
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from bondbeam.server.errors import cancelled, overloaded

PATIENCE = 0.05
"""A wait looks at whether its caller is still there after this many seconds."""


class Gate:
    """Lets `places` threads through at a time, in the order that they came. At most `queue` more may wait."""

    def __init__(self, places: int, queue: int) -> None:
        self.places, self._queue, self.taken = places, queue, 0
        self._line: deque[object] = deque()
        self._changed = threading.Condition()

    @property
    def waiting(self) -> int:
        return len(self._line)

    @contextmanager
    def turn(self, wanted: Callable[[], bool] = lambda: True, *, admitted: bool = False) -> Iterator[None]:
        """Raises CallError if the queue is full, unless the caller is already `admitted`; or once it is not wanted."""
        with self._changed:
            if not admitted and self.taken + self.waiting >= self.places + self._queue:
                raise overloaded()
            self._line.append(ticket := object())
            try:
                while (still := wanted()) and (self.taken >= self.places or self._line[0] is not ticket):
                    self._changed.wait(PATIENCE)
            finally:
                self._line.remove(ticket)
                self._changed.notify_all()
            if not still:
                raise cancelled()
            self.taken += 1
        try:
            yield
        finally:
            with self._changed:
                self.taken -= 1
                self._changed.notify_all()

    def wait_until_empty(self, seconds: float | None) -> bool:
        with self._changed:
            return self._changed.wait_for(lambda: not self.taken, seconds)
