"""Every row of a column gets what that row alone would, known or not."""

import math
import random

import pytest

import bondbeam
from bondbeam_rules.engine.check import outcomes_of, outcomes_of_each
from bondbeam_rules.language.expressions import MAX_DEPTH
from many_walls import walls
from support import CASE_FILES, EXAMPLE, checked, conventional, load_case, result, step, write_pack

AWKWARD = {
    "min(big['a'] * 2, 3)": "big['a'] * 2 has no value for these inputs.",
    "3 / big['a']": 0,
    "big['a'] - big['a']": "big['a'] - big['a'] has no value for these inputs.",
    "min(big['a'], 3)": 3,
    "max(1, 2, 0.5, min(4, 3))": 3,
    "1 / (wall.length - wall.length) * 1 m": "1 / (wall.length - wall.length) divides by zero.",
    "round(2, 0)": "round(2, 0) divides by zero.",
    "round(2.5, 1) + round(-0.2, 1)": 2,
    "sqrt(0 - wall.length / 1 m)": "sqrt(0 - wall.length / 1 m) has no value for these inputs.",
    "(0 - 8) ** 0.5": "(0 - 8) ** 0.5 has no value for these inputs.",
    "10 ** 400": "10 ** 400 has no value for these inputs.",
    "cos(big['a'])": "cos(big['a']) has no value for these inputs.",
    "cos(pi / 2)": 0,
    "-(wall.length / 1 m)": -5,
    "wall.face_shell / 1 m + 1 / 0": "1 / 0 divides by zero.",
    "abs(wall.face_shell / 1 m)": "Needs walls[0].face_shell.",
    "clamp(1, 3, 2)": "clamp(1, 3, 2) has no value for these inputs.",
    "interpolate(5, {1: 1, 2: 4})": "5 is outside the table, which runs from 1 to 2.",
    "interpolate(1.5, {1: 1, 2: 4})": 2.5,
    "sum([1, 2] / [1, 0])": "[1, 2] / [1, 0] divides by zero.",
    "sum([1, 2] * [1, 2, 3])": "[1, 2] * [1, 2, 3] has no value for these inputs.",
    "max(only_where([1, 2], [1, 2] > 5))": "max(only_where([1, 2], [1, 2] > 5)) has no value for these inputs.",
    "sum(gaps([7, 1, 3]) * [1, 10]) + count([1, 2, 3] > 1)": 44,
    "sum([1e16, 1, -1e16])": 1,
}


def on_trial(tmp_path, rules, data):
    return checked(data | {"codes": ["trial"]}, bondbeam.Library([write_pack(tmp_path, rules)]))


def test_arithmetic_with_no_answer_says_why(tmp_path):
    rules = [f'define: x{n}, report: true, value: "{formula}"' for n, formula in enumerate(AWKWARD)]
    report = on_trial(tmp_path, ["table: big, rows: {a: unlimited, b: 1}", *rules], conventional())
    found = [step(report, f"x{n}") for n in range(len(AWKWARD))]
    assert [each.reason or each.value for each in found] == list(AWKWARD.values())


ABSENT, NO_ANSWER = "missing_data", "unsupported"
FACTS = {"(wall.length / 1 m)": "length", "(wall.face_shell / 10 mm)": "face_shell", "(wall.fy / 100 MPa)": "fy"}
NUMBERS = {
    "({} + {})": lambda a, b: a + b,
    "({} - {})": lambda a, b: a - b,
    "({} * {})": lambda a, b: a * b,
    "({} / {})": lambda a, b: a / b,
    "min({}, {})": min,
    "max({}, {})": max,
    "sqrt({})": math.sqrt,
    "abs({})": abs,
}
TESTS = {
    "({} < {})": lambda a, b: a < b and not math.isclose(a, b),
    "({} >= {})": lambda a, b: a > b or math.isclose(a, b),
    "({} == {})": math.isclose,
}


def gravest(values):
    return next((each for each in (NO_ANSWER, ABSENT) if each in values), None)


def one_value(function, *operands):
    """The language's rule for one row, written without the engine."""

    def value(facts):
        values = [each(facts) for each in operands]
        try:
            return gravest(values) or function(*values)
        except (ZeroDivisionError, ValueError):
            return NO_ANSWER

    return value


def number(draw, depth):
    if not depth:
        text = draw.choice([*FACTS, "0", "3", "4"])
        return text, lambda facts: facts[FACTS[text]] if text in FACTS else float(text)
    form = draw.choice(list(NUMBERS))
    texts, operands = zip(*(number(draw, draw.randrange(depth)) for _ in range(form.count("{}"))), strict=True)
    return form.format(*texts), one_value(NUMBERS[form], *operands)


def condition(draw, depth):
    if not depth:
        form, ((left, one), (right, other)) = draw.choice(list(TESTS)), (number(draw, 2), number(draw, 1))
        return form.format(left, right), one_value(TESTS[form], one, other)
    (left, one), (right, other) = condition(draw, depth - 1), condition(draw, draw.randrange(depth))
    if (word := draw.choice(["and", "or", "not"])) == "not":
        return f"(not {left})", one_value(lambda flag: not flag, one)

    def value(facts):
        values, decisive = (one(facts), other(facts)), word == "or"
        return decisive if any(each is decisive for each in values) else gravest(values) or not decisive

    return f"({left} {word} {right})", value


def test_random_requirements_of_walls_that_lack_different_facts(tmp_path):
    draw = random.Random(15)
    conditions = [condition(draw, draw.randrange(3)) for _ in range(150)]
    facts = [
        {"length": length, "face_shell": shell, "fy": fy}
        for length in (3.0, 4.0)
        for shell in (3.0, ABSENT)
        for fy in (4.0, ABSENT)
    ]
    units = {"length": (1, "m"), "face_shell": (10, "mm"), "fy": (100, "MPa")}
    stated = [{k: f"{v * units[k][0]} {units[k][1]}" for k, v in each.items() if v != ABSENT} for each in facts]
    data = conventional() | {"walls": [{"id": f"W{n}"} | each for n, each in enumerate(stated)]}
    rules = [f'check: c{n}, for: wall, require: "{text}"' for n, (text, _) in enumerate(conditions)]
    results = on_trial(tmp_path, rules, data).results
    values = [value(each) for each in facts for _, value in conditions]
    expected = ["pass" if each is True else "fail" if each is False else each for each in values]
    assert [each.status for each in results] == expected
    assert set(expected) == {"pass", "fail", ABSENT, NO_ANSWER}
    for each in results:
        lacking = {f"walls[{each.subject[1:]}].{k}" for k, v in facts[int(each.subject[1:])].items() if v == ABSENT}
        assert set(each.missing) <= lacking
        assert each.missing or each.status != ABSENT


def test_each_wall_gathers_its_own_cases_however_many_it_has(tmp_path):
    loads = [[1, 2, 3], [], [50], [7, None]]
    cases = [[load_case(f"C{n}", P=P and f"{P} kN", P_dead=None) for n, P in enumerate(each)] for each in loads]
    data = conventional() | {"walls": [{"id": f"W{n}", "in_plane": each} for n, each in enumerate(cases)]}
    rules = [
        "define: P, unit: kN, value: in_plane.P",
        "define: total, unit: kN, report: true, value: sum(in_plane_cases.P)",
    ]
    report = on_trial(tmp_path, rules, data)
    found = [step(report, "total", f"W{n}") for n in range(4)]
    assert [each.reason or each.value for each in found] == [
        6,
        "Needs walls[1].in_plane.",
        50,
        "Needs walls[3].in_plane[1].P.",
    ]


def test_the_longest_chain_that_a_pack_may_have_is_read_back(tmp_path):
    count = MAX_DEPTH // 4 - 1
    rules = ["define: x0, unit: mm, value: wall.face_shell"]
    rules += [f"define: x{n + 1}, unit: mm, value: x{n}" for n in range(count)]
    report = on_trial(tmp_path, [*rules, f"check: deep, for: wall, require: x{count} > 0 mm"], conventional())
    assert (result(report, "deep").missing, len(report.steps)) == (("walls[0].face_shell",), count + 1)


@pytest.mark.parametrize("codes", [("nbc-2015", "csa-s304-14"), ("asce-7-16", "tms-402-16")])
def test_projects_that_are_evaluated_together_do_not_touch_each_other(codes):
    files = [*CASE_FILES, *(EXAMPLE.with_stem(name) for name in ("field-house", "us-warehouse", "fire-hall"))]
    projects = [each for each in map(bondbeam.load, files) if each.codes == codes][-14:]
    many = walls(3, cases=4) | {"codes": list(codes)}
    projects += map(bondbeam.parse, (many | {"exclude": ["seismic"]}, many | {"walls": []}, many | {"building": None}))
    rulebook = bondbeam.Library().rulebook(codes)
    alone = [list(outcomes_of(rulebook.checks, each, rulebook)) for each in projects]
    assert outcomes_of_each(rulebook.checks, projects, rulebook) == alone


def test_a_wall_has_the_same_results_among_others_as_alone():
    """There are enough walls for the trace to take them in two batches."""
    data = walls(30, cases=2)
    together = checked(data)
    for number in (0, 29):
        alone = checked(data | {"walls": data["walls"][number : number + 1]})
        own = [[each for each in report.results if each.subject == f"W{number}"] for report in (together, alone)]
        ids = {step for each in own[1] for step in each.steps}
        for found, report in zip(own, (together, alone), strict=True):
            found += sorted((each for each in report.steps if each.id in ids), key=lambda each: each.id)
        texts = [[each.model_dump_json().replace(f"walls[{number}]", "walls[0]") for each in found] for found in own]
        assert texts[0] == texts[1] != []


@pytest.mark.parametrize("detail", ["summary", "full"])
@pytest.mark.parametrize("path", ["face_shell", "in_plane[0].N", "vertical.positions"])
def test_a_nan_that_code_put_in_a_project_is_not_taken_as_absent(path, detail):
    project = bondbeam.parse(conventional(vertical={"bar": "15M", "positions": ["100 mm", "4900 mm"]}))
    (wall,) = project.walls
    change = {
        "face_shell": {"face_shell": math.nan},
        "in_plane[0].N": {"in_plane": (wall.in_plane[0].model_copy(update={"N": math.nan}),)},
        "vertical.positions": {"vertical": wall.vertical.model_copy(update={"positions": (100.0, math.nan)})},
    }
    with pytest.raises(bondbeam.InputError) as error:
        bondbeam.check(project.model_copy(update={"walls": (wall.model_copy(update=change[path]),)}), detail=detail)
    assert error.value.problems[0].path.startswith(f"walls[0].{path}")


def test_a_case_that_has_the_name_of_an_unloaded_segment_is_still_checked_and_repeats_no_id(tmp_path):
    data = conventional(
        changes=[{"storey": "Upper", "thickness": "240 mm"}], in_plane=[load_case("base", storey="Upper")]
    )
    data["building"]["storeys"] = [{"name": name, "height": "2.5 m"} for name in ("Lower", "Upper")]
    rules = ["define: P, unit: kN, report: true, value: in_plane.P", "check: light, for: wall, require: P < 1 kN"]
    report = on_trial(tmp_path, rules, data)
    assert [(each.case, each.value) for each in report.steps] == [("base", 420)]
    assert [each.status for each in result(report, "light").cases] == ["fail", "missing_data"]
