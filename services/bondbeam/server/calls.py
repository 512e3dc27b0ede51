"""What a method of the service is told about its call."""

from collections.abc import Callable
from dataclasses import dataclass

from bondbeam.records.store import Store


@dataclass(frozen=True)
class Call:
    store: Store
    """The records of the caller's tenant."""
    wanted: Callable[[], bool]
    """False once the caller has cancelled or gone, or its deadline has passed."""
    draining: Callable[[], bool]
    admitted: bool = False
    """Whether it has had a place in the queue already, so that more of its work waits and is not refused."""
