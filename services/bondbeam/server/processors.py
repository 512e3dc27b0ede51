"""Finds how many cores this process may use."""

import math
import os
from contextlib import suppress
from pathlib import Path


def usable_cores(quota: Path = Path("/sys/fs/cgroup/cpu.max")) -> int:
    """A container sees all of its machine's cores, and is held to its share of their time."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with suppress(OSError, ValueError):  # no such file, or "max"
        allowed, period = map(int, quota.read_bytes().split())
        return min(cores, math.ceil(allowed / period))
    return cores
