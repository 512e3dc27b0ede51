"""`suggest` against the last release, in CPU time. Run with -s to see the table."""

import json

import pytest
from released_code import run_current, run_released

from support import EXAMPLE, conventional, load_case

ROUNDS = 3
SCRIPT = """
import json, time
import bondbeam
from bondbeam.suggesting import suggest

project = bondbeam.parse({content!r})
bondbeam.check(project)  # compiles the rules
start = time.process_time()
(wall,) = suggest(project).walls
print(json.dumps([time.process_time() - start, wall.outcome, wall.options, wall.trials]))
"""


def wall(V="330 kN", M="1650 kN*m", **fields):
    cases = [load_case(f"C{n}", P=f"{400 + 10 * n} kN", V=V, M=M, seismic=n % 3 == 0) for n in range(20)]
    return conventional(in_plane=cases, **fields)


FAILING = {
    "bending": wall(M="2600 kN*m"),
    "shear": wall(V="480 kN"),
    "partial grout": wall(grouting="partial", masonry={"unit_strength": "15 MPa", "mortar": "S"}),
    "thickness": wall(V="680 kN", M="2500 kN*m"),
    "nothing passes": wall(V="2000 kN", M="2500 kN*m"),
    "residence": EXAMPLE.read_text(encoding="utf-8"),
}


@pytest.mark.parametrize("name", FAILING)
def test_against_the_last_release(name):
    """The two are run in turn, and each one's least time counts. Only the outcome is asserted."""
    script = SCRIPT.format(content=FAILING[name])
    rounds = [[json.loads(run(script)) for run in (run_released, run_current)] for _ in range(ROUNDS)]
    (before, released_outcome, _, _), (now, outcome, options, trials) = map(min, zip(*rounds, strict=True))
    print(f"\n{name}: {outcome}, {options:,.0f} options, {trials} trials,", end=" ")
    print(f"{now:.2f} s against {before:.2f} s in the release, so {before / now:.1f} times as quick")
    assert outcome == released_outcome
