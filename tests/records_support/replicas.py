"""`bondbeam serve` in a process of its own, as an operator runs it."""

import json
import os
import subprocess
import sys
from pathlib import Path

from records_support.serving import cpu_seconds, descendants, eventually


class Replica:
    """It is killed when its `with` block ends. `ready` waits for it, so that several can start at once."""

    def __init__(self, log, *arguments, **variables):
        self.log, self._arguments, self._variables = Path(log), list(map(str, arguments)), variables
        self.address = self.health = self.metrics = None
        self.start()

    def start(self):
        """On the same port as before."""
        port = self.address.rpartition(":")[2] if self.address else "0"
        ports = "--port", port, "--health-port", "0", "--metrics-port", "0"
        self.log.touch()
        self._starts = len(self.events("started"))
        with self.log.open("a") as log:
            self.process = subprocess.Popen(
                [sys.executable, "-m", "bondbeam", "serve", *ports, *self._arguments],
                stdout=subprocess.DEVNULL,
                stderr=log,
                env=os.environ | {name: str(value) for name, value in self._variables.items()},
            )

    def ready(self):
        eventually(lambda: self.process.poll() is not None or len(self.events("started")) > self._starts, 120)
        assert self.process.poll() is None, self.log.read_text()
        started = self.events("started")[-1]
        self.address, self.health, self.metrics = started["address"], started["health"], started["metrics"]
        return self

    def events(self, name):
        """Every whole line must be JSON."""
        return [event for event in map(json.loads, self.log.read_text().split("\n")[:-1]) if event["event"] == name]

    def pids(self):
        """Its own, that of the workers' template, and the workers'."""
        return [self.process.pid, *descendants(self.process.pid)]

    def memory_mib(self):
        """Of all its processes, with a page that they share counted once."""
        rollups = (Path(f"/proc/{pid}/smaps_rollup").read_text() for pid in self.pids())
        return sum(int(text.partition("\nPss_Anon:")[2].split()[0]) for text in rollups) / 1024

    def cpu_seconds(self):
        """That of its own process so far, and that of the others."""
        own, *others = map(cpu_seconds, self.pids())
        return own, sum(others)

    def kill(self):
        self.process.kill()
        self.process.wait()

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.kill()
