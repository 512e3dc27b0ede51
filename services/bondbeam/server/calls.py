"""Holds what a method of the service is told about its call."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from bondbeam.records.store import Store


@dataclass(frozen=True)
class Call:
    store: Store
    """These are the records of the caller's tenant."""
    wanted: Callable[[], bool]
    """It gives false once the caller has cancelled or gone, or its deadline has passed."""
    draining: Callable[[], bool]
    admitted: bool = False
    """It says whether it has had a place in the queue already, so that more of its work waits and is not refused."""
    counts: Counter[str] = field(default_factory=Counter)
    """These are added to the call's line in the log."""
