"""Another machine's rounding does not fail a report, and an edit of one part in 10,000 does."""

import json
import math
import os
import random
import re
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

import bondbeam
from bondbeam.audit.matching import match
from bondbeam.audit.rounding import Tolerance
from bondbeam_rules.solvers import SOLVERS
from bondbeam_rules.solvers.interface import ColumnSolver, Solution, Solutions
from released import files_of, kept_library, unpack
from support import checked, write_pack

RELEASE = "4aea242"
RULES = [
    "define: gap, value: wall.height - wall.length, unit: mm",
    "define: twice, value: 2 * gap, unit: mm",
    "define: demand, value: in_plane.V + 0 kN, unit: kN",
    "check: near, for: wall, require: twice <= wall.thickness",
    "check: short, for: wall, require: wall.height <= 5 m",
    "check: shear, for: wall, require: demand <= 500 kN",
]


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return bondbeam.Library([write_pack(tmp_path_factory.mktemp("pack"), RULES)])


def wall_report(library, height=3000.0, shears=(100e3, 50e3)):
    cases = [{"name": f"C{n}", "V": f"{V!r} N"} for n, V in enumerate(shears, 1)]
    wall = {"id": "A", "height": f"{height!r} mm", "length": "3 m", "thickness": "190 mm", "in_plane": cases}
    return json.loads(checked({"format": "bondbeam/1", "codes": ["trial"], "walls": [wall]}, library).to_json())


def verified_as(saved, honest, library):
    """A report of a slightly different input, filed as that of the honest one, stands for another's arithmetic."""
    assert saved | {"provenance": None} != honest | {"provenance": None}
    return bondbeam.verify(json.dumps(saved | {"provenance": honest["provenance"]}), library=library)


def result(report, check):
    return next(each for each in report["results"] if each["check"] == check)


@pytest.mark.parametrize(("saved", "fresh"), [(1, 0), (-1, 0), (0, -1), (1, -1), (-2, 1), (3, 1)])
def test_the_remains_of_a_zero_may_have_any_size_and_sign(library, saved, fresh):
    old, new = (wall_report(library, 3000 + ulps * math.ulp(3000)) for ulps in (saved, fresh))
    assert result(old, "near")["substituted"] != result(new, "near")["substituted"]
    found = verified_as(old, new, library)
    assert (found.discrepancies, found.agreement.statuses_agree) == ((), True)


def test_a_small_value_is_not_a_zero(library):
    assert not verified_as(wall_report(library, 3000 + 1e-7), wall_report(library), library).reproduced


def test_a_last_digit_in_text_may_flip_only_with_the_stored_number(library):
    below, above = (wall_report(library, 3034.5500005 + each) for each in (-1e-11, 1e-11))
    if result(below, "short")["substituted"] == result(above, "short")["substituted"]:  # as 3034.55 itself rounds
        below, above = (wall_report(library, 3034.5499995 + each) for each in (-1e-11, 1e-11))
    assert result(below, "short")["substituted"] != result(above, "short")["substituted"]
    assert verified_as(below, above, library).discrepancies == ()
    edited = json.loads(json.dumps(above))
    result(edited, "short")["substituted"] = result(below, "short")["substituted"]
    assert [each.where for each in verified_as(edited, above, library).discrepancies] == [
        "results[A trial short].substituted"
    ]


def test_either_of_two_tied_cases_may_govern_and_its_steps_are_still_compared(library):
    first, second = (wall_report(library, shears=(100e3, 100e3 + each)) for each in (0, 1e-10))
    assert [result(each, "shear")["case"] for each in (first, second)] == ["C1", "C2"]
    found = verified_as(second, first, library)
    assert (found.discrepancies, "In 1 result, load cases tie" in " ".join(found.notes)) == ((), True)
    assert verified_as(first, second, library).reproduced
    next(each for each in second["steps"] if each["case"] == "C2")["value"] *= 1.0001
    assert [each.where for each in verified_as(second, first, library).discrepancies] == [
        "steps[trial/A/C2/demand].value"
    ]


def test_a_case_that_does_not_tie_may_not_govern(library):
    honest, other = wall_report(library, shears=(100e3, 99.99e3)), wall_report(library, shears=(99.98e3, 99.99e3))
    result(other, "shear").update({key: result(honest, "shear")[key] for key in ("utilization", "cases")})
    assert "results[A trial shear].case" in [each.where for each in verified_as(other, honest, library).discrepancies]


def test_a_status_is_exact_even_where_the_numbers_agree(library):
    found = verified_as(wall_report(library, 5000.0), wall_report(library, 5000.00001), library)
    assert found.discrepancies[0].where == "results[A trial short].status"
    assert found.notes[0] == "The verdict agrees (non-compliant). Statuses differ in 1 of 3 results."


@pytest.mark.parametrize(
    ("saved", "fresh", "same"),
    [
        ("abs(-1e-13 kN) < 5 kN", "abs(0 kN) < 5 kN", True),
        ("1.234567891 kN <= 1.2346 kN", "1.234567892 kN <= 1.2346 kN", True),
        ("1.0001 kN", "1 kN", False),
        ("9.9998 kN", "9.9999 kN", False),
        ("1.0001e-07", "1e-07", False),
        ("-5 kN", "5 kN", False),
        ("5.0 kN", "5 kN", False),
        ("1e-13 mm", "0 kN", False),
        ("1e999 kN", "5 kN", False),
        ("2 * (1e-13 kN + 1 kN)", "2 * 0 kN + 1 kN", False),
        ("wall W123456788", "wall W123456789", False),
        ("Answer: permit 123456788", "Answer: permit 123456789", False),
    ],
)
def test_numbers_in_text(saved, fresh, same):
    assert Tolerance([(500.0, "kN")], stated='{"note":"permit 123456789"}').same_text(saved, fresh) is same


def test_a_key_on_one_side_only_is_a_difference(library):
    report = wall_report(library)
    more = json.loads(json.dumps(report)) | {"later": [1]}
    more["results"][0]["later"] = None
    for pair, side in ((more, report), "the report"), ((report, more), "a new run"):
        assert [each.message for each in match(*pair, "").mismatches] == [f"This is only in {side}."] * 2


def test_solvers_that_are_a_few_ulps_off_still_verify(monkeypatch):
    rng, library, ties = random.Random(1), kept_library(RELEASE, "us-special-wall"), 0

    def nudged(answer):
        if isinstance(answer, Solution):
            return replace(answer, parts={name: nudged(value) for name, value in answer.parts.items()})
        return answer + rng.randint(-4, 4) * math.ulp(answer) if answer and isinstance(answer, float) else answer

    def nudged_columns(answers):
        def each(values):
            return np.array([nudged(value) for value in values.tolist()])

        if isinstance(values := answers.values, Solutions):
            return answers._replace(values=values._replace(parts={name: each(v) for name, v in values.parts.items()}))
        return answers._replace(values=each(values))

    for solver in SOLVERS.values():
        if isinstance(solver, ColumnSolver):
            monkeypatch.setitem(vars(solver), "solve", lambda given, solve=solver.solve: nudged_columns(solve(given)))
        else:
            monkeypatch.setitem(vars(solver), "run", lambda calls, run=solver.run: list(map(nudged, run(calls))))
    for _ in range(8):
        found = bondbeam.verify(files_of(RELEASE)["us-special-wall.json"], library=library)
        assert found.discrepancies == ()
        ties += "load cases tie" in " ".join(found.notes)
    assert ties


def test_a_building_verifies_under_another_blas_kernel(tmp_path):
    unpack(RELEASE, tmp_path)
    command = [sys.executable, "-m", "bondbeam", "verify", "field-house.json", "--kept-packs"]
    done = subprocess.run(command, cwd=tmp_path, env=os.environ | {"OPENBLAS_CORETYPE": "Nehalem"}, capture_output=True)
    assert (done.returncode, done.stdout[:10]) == (0, b"REPRODUCED"), done


def edited_everywhere(data, edit):
    """A copy with `edit` applied to every value, and the values that it changed."""
    changed = []

    def walk(node):
        if isinstance(node, dict):
            return {key: walk(value) for key, value in node.items()}
        if isinstance(node, list):
            return list(map(walk, node))
        if (new := edit(node)) != node:
            changed.append(node)
        return new

    return walk(data), changed


def body(name):
    report = json.loads(files_of(RELEASE)[f"{name}.json"])
    return report, report.pop("provenance")["input"]


@pytest.mark.parametrize("name", ["field-house", "us-special-wall"])
def test_an_edit_of_one_part_in_10000_fails_in_every_field(name):
    rng, (report, stated) = random.Random(2), body(name)

    def edit(value):
        real = isinstance(value, float) and abs(value) > 1e-20  # the field house has one twist of 1e-21 radians
        return value * rng.choice((0.9999, 1.0001)) if real else value

    edited, changed = edited_everywhere(report, edit)
    found = match(edited, report, stated)
    assert (len(found.mismatches), found.rounded) == (len(changed), 0)
    assert min(map(abs, changed)) < 1e-3


@pytest.mark.parametrize(("name", "digits"), [("field-house", 5), *(("us-special-wall", n) for n in (5, 6, 10))])
def test_and_inside_every_text(name, digits):
    rng, (report, stated) = random.Random(digits), body(name)

    def edit(text):
        numbers = isinstance(text, str) and list(re.finditer(r"(?<![\w.])\d+(\.\d+)?(e[-+]\d+)?(?![\w.])", text))
        if not numbers or not float((number := rng.choice(numbers))[0]):
            return text
        new = float(number[0]) * rng.choice((0.9999, 1.0001))
        return f"{text[: number.start()]}{new:.{digits}g}{text[number.end() :]}"

    names = {"id", "subject", "code", "check", "path", "kind", "name"}  # an edit to these makes it another item
    edited, count = dict(report), 0
    for section in "results", "steps":
        edited[section] = []
        for item in report[section]:
            new, changed = edited_everywhere({key: item[key] for key in item if key not in names}, edit)
            edited[section].append(item | new)
            count += len(changed)
    found = match(edited, report, stated)
    assert (len(found.mismatches), found.rounded, count > 300) == (count, 0, True)
