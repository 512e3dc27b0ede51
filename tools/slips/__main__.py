"""Lists the slips that leave a building compliant and lower one of its utilizations by more than a fifth."""

import argparse
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from random import Random
from typing import Literal

import bondbeam
from bondbeam.api import built_in
from bondbeam_rules.engine.check import outcomes_of
from slips.buildings import Data, compliant_buildings
from slips.catalogue import Slip, slipped, slips_of

LOWERED = 0.8
LEAST_UTILIZATION = 0.2
"""A utilization below this is so far from its limit that lowering it misleads nobody."""

Ending = Literal["refused", "noticed", "harmless", "unnoticed"]
Utilizations = dict[tuple[str, str], float]


def utilizations(data: Data) -> Utilizations | None:
    """Gives the utilizations by check and subject, or None if the building is not compliant. Raises InputError."""
    project = bondbeam.parse(data)
    rulebook, found = built_in().rulebook(project.codes), {}
    for outcome in outcomes_of(rulebook.checks, project, rulebook):
        if outcome.status not in ("pass", "not_applicable"):
            return None
        found[outcome.check, outcome.subject] = outcome.utilization or 0.0
    return found


def ending(data: Data, before: Utilizations, slip: Slip) -> tuple[Ending, list[str]]:
    """Gives what became of a slip, and the checks whose utilization it lowered."""
    try:
        after = utilizations(slipped(data, slip))
    except bondbeam.InputError:
        return "refused", []
    if after is None:
        return "noticed", []
    lowered = (key for key, old in before.items() if old >= LEAST_UTILIZATION and after.get(key, 0.0) < LOWERED * old)
    checks = sorted({check for check, _ in lowered})
    return "unnoticed" if checks else "harmless", checks


@cache
def _buildings() -> dict[str, tuple[Data, Utilizations]]:
    return {name: (data, utilizations(data) or {}) for name, data in compliant_buildings()}


def _run(trial: tuple[str, Slip]) -> tuple[Ending, list[str]]:
    return ending(*_buildings()[trial[0]], trial[1])


def main() -> None:
    parser = argparse.ArgumentParser(prog="slips", description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--runs", type=int, help="how many slips to draw (default: all)")
    parser.add_argument("--jobs", type=int, help="default: one for each core")
    arguments = parser.parse_args()
    every = [(name, slip) for name, (data, _) in _buildings().items() for slip in slips_of(data)]
    trials = Random(arguments.seed).sample(every, min(arguments.runs or len(every), len(every)))
    counts: Counter[Ending] = Counter()
    unnoticed: dict[str, tuple[set[str], set[str]]] = {}
    with ProcessPoolExecutor(arguments.jobs) as pool:
        for (_, slip), (end, checks) in zip(trials, pool.map(_run, trials, chunksize=8), strict=True):
            counts[end] += 1
            if end == "unnoticed":
                kinds, lowered = unnoticed.setdefault(slip.field, (set(), set()))
                kinds.add(slip.kind)
                lowered.update(checks)
    for field, (kinds, lowered) in sorted(unnoticed.items()):
        print(f"{field}: {'; '.join(sorted(kinds))}\n    lowers {', '.join(sorted(lowered))}")
    print(f"{len(trials)} of {len(every)} slips:", ", ".join(f"{number} {end}" for end, number in counts.most_common()))


if __name__ == "__main__":
    main()
