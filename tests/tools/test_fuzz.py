"""The fuzzer still reaches the readers, and notices each kind of fault."""

import os
import re
import subprocess
import sys
from contextlib import suppress
from random import Random

import pytest

from bondbeam import InputError, RuleError
from support import ROOT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the fuzzer's limits are Linux's")

# In a process of its own, since the fuzzer forks, and this one has gRPC's threads.
PLANTED = """
import os, sys, warnings
from itertools import repeat
from pathlib import Path
from bondbeam import InputError, Problem
from fuzz.__main__ import TARGETS, Target, fuzz
from fuzz.running import Runner

def refuse():
    raise InputError([Problem("", "is wrong")])

def spin():
    while True:
        pass

with Runner(eval, seconds=0.1, memory=2**26) as runner:
    for code in sys.argv[2:]:
        outcome = runner.outcome(f"eval({code!r}, vars(__import__('__main__')))".encode())
        print("planted", outcome.cause.split(" at ")[0] or outcome.kind, flush=True)
TARGETS["project"] = Target(lambda random: random.choice([b"1/0", b"1/00000"]), eval)
fuzz("project", 0, 9, 0, Path(sys.argv[1]))
"""
FAULTS = {
    "1": "accepted",
    "refuse()": "refused",
    "int('x')": "ValueError",
    "warnings.warn('x')": "UserWarning",
    "bytes(2**28)": "MemoryError",
    "spin()": "hang",
    "all(repeat(1))": "hang in native code",
    "os._exit(3)": "crash with exit code 3",
}


def test_planted_faults_are_found_and_the_shortest_input_is_saved(tmp_path):
    path = os.pathsep.join(filter(None, (str(ROOT / "tools"), os.environ.get("PYTHONPATH"))))
    command = [sys.executable, "-c", PLANTED, tmp_path, *FAULTS]
    ran = subprocess.run(command, env=os.environ | {"PYTHONPATH": path}, capture_output=True, text=True, timeout=240)
    assert re.findall("planted (.*)", ran.stdout) == list(FAULTS.values()), ran.stderr
    assert "9 findings with 1 causes" in ran.stdout
    assert [path.read_bytes() for path in tmp_path.glob("project-*.input")] == [b"1/0"]


@pytest.mark.parametrize("name", ["project", "pack", "schedule", "etabs"])
def test_some_inputs_of_a_target_are_accepted_and_the_rest_are_refused(name):
    from fuzz.__main__ import TARGETS

    accepted, (make, run) = 0, TARGETS[name]
    for index in range(12):
        with suppress(InputError, RuleError):
            run(make(Random(f"0 {name} {index}")))
            accepted += 1
    assert 0 < accepted < 12
