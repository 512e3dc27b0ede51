"""Fuzzes the readers. Anything but a success or a clean refusal is a finding, and the exit code is then 1."""

import argparse
import sys
import time
from collections import Counter
from collections.abc import Callable, Sequence
from hashlib import sha256
from itertools import count
from pathlib import Path
from random import Random
from typing import NamedTuple

import bondbeam
from fuzz import packs, projects, tables
from fuzz.running import Runner


class Target(NamedTuple):
    make: Callable[[Random], bytes]
    run: Callable[[bytes], None]


TARGETS = {
    "project": Target(projects.make, projects.run),
    "pack": Target(packs.make, packs.run),
    "schedule": Target(tables.make_schedule, tables.run_schedule),
    "etabs": Target(tables.make_etabs, tables.run_etabs),
}


def fuzz(name: str, seed: int, runs: int | None, seconds: float, output: Path) -> int:
    """Prints a line of counts, and saves the shortest input for each cause. Gives the number of causes."""
    target, start, spent = TARGETS[name], time.process_time(), 0.0
    kinds: Counter[str] = Counter()
    shortest: dict[str, int] = {}
    with Runner(target.run) as runner:
        for index in range(runs) if runs else count():
            if not runs and spent + time.process_time() - start > seconds:
                break
            outcome = runner.outcome(content := target.make(Random(f"{seed} {name} {index}")))
            kinds[outcome.kind] += 1
            spent += outcome.seconds
            if outcome.kind == "finding" and len(content) < shortest.get(outcome.cause, sys.maxsize):
                path = output / f"{name}-{sha256(outcome.cause.encode()).hexdigest()[:8]}.input"
                if outcome.cause not in shortest:
                    print(f"{path}: {outcome.cause}", flush=True)
                shortest[outcome.cause] = len(content)
                output.mkdir(parents=True, exist_ok=True)
                path.write_bytes(content)
                path.with_suffix(".txt").write_text(f"{outcome.cause}\n{outcome.details}", errors="backslashreplace")
    print(
        f"{name}: {kinds.total()} runs in {spent + time.process_time() - start:.0f} s of CPU; {kinds['accepted']} "
        f"accepted, {kinds['refused']} refused, {kinds['finding']} findings with {len(shortest)} causes",
        flush=True,
    )
    return len(shortest)


def replay(path: Path) -> bool:
    """Whether a saved input is still a finding. Its name starts with its target's."""
    with Runner(TARGETS[path.name.partition("-")[0]].run) as runner:
        outcome = runner.outcome(path.read_bytes())
    print(f"{path}: {outcome.cause or outcome.kind}\n{outcome.details}".rstrip())
    return outcome.kind == "finding"


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="fuzz", description=__doc__)
    parser.add_argument("--target", action="append", choices=TARGETS, help="may be repeated (default: all)")
    bound = parser.add_mutually_exclusive_group()
    bound.add_argument("--seconds", type=float, default=30, help="of CPU, for each target (default: 30)")
    bound.add_argument("--runs", type=int, help="for each target")
    parser.add_argument("--seed", type=int, default=0, help="the same seed gives the same inputs (default: 0)")
    parser.add_argument("--output", type=Path, default=Path("build/fuzz"), help="for findings (default: build/fuzz)")
    parser.add_argument("--replay", type=Path, nargs="+", metavar="INPUT", help="run saved inputs again instead")
    options = parser.parse_args(argv)
    bondbeam.check(bondbeam.load(projects.ROOT / "tests/cases/shear-wall-conventional.yaml"))  # each child starts warm
    if options.replay:
        return int(sum(map(replay, options.replay)) > 0)
    names = options.target or TARGETS
    return int(sum(fuzz(name, options.seed, options.runs, options.seconds, options.output) for name in names) > 0)


if __name__ == "__main__":
    sys.exit(main())
