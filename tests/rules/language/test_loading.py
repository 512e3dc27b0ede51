"""A faulty pack is refused when it loads, by file and line."""

import pytest

import bondbeam
from support import write_pack


def faults(path):
    with pytest.raises(bondbeam.InputError) as caught:
        bondbeam.Library([path])
    return caught.value.problems


def cases(*conditions):
    return "define: x, cases: [" + ", ".join(f"{{when: '{each}', value: 1}}" for each in conditions) + "]"


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("define: x, value: wall.lenght, unit: mm", "did you mean wall.length?"),
        ("define: x, value: y + 1", "y is not defined"),
        ("define: x, value: x + 1", "depends on itself: x -> x"),
        ("define: x, value: wall.length + wall.fy, unit: mm", "mixes a length with a stress"),
        ("define: x, value: wall.length + 10, unit: mm", "mixes a length with a plain number"),
        ("define: x, value: wall.length, unit: kN", "gives a length, but kN is a force"),
        ("define: x, value: wall.length", "gives a length, but it has no unit"),
        ("define: x, value: sqrt(wall.fy), unit: MPa", "gives force^1/2 * length^-1"),
        ("define: x, value: wall.length, unit: furlong", "cannot show the unit"),
        ("define: x, value: wall.length ** wall.friction", "must be a plain number, written out"),
        ("define: x, value: 'min(wall.length, 3)'", "min mixes a length with a plain number"),
        ("define: x, value: 'min(3)'", "does not fit min("),
        ("define: x, value: wall.role + 1", "does arithmetic on text"),
        ("define: x, value: not wall.length", "where true or false is needed"),
        ("define: x, value: wall.role < wall.bond", "cannot compare text"),
        ('define: x, value: wall.grouting == "ful"', 'has no "ful"'),
        ('define: x, value: \'wall.bond in ["running", "flemish"]\'', 'has no "flemish"'),
        ("define: x, value: wall.vertical", "is a set of fields"),
        ("define: x, value: given(1)", "not a function"),
        ("define: x, value: in_plane.M / storey.height", "cannot vary by in_plane and storey and wall"),
        ("define: x, value: 'interpolate(1, {2: 1, 1: 2})'", "in rising order"),
        ("define: x, value: 'interpolate(1 s, {1 m: 1, 2 m: 2})'", "looks up a time"),
        ("define: x, value: 1e999", "not a finite number"),
        ("define: x, value: '1 +'", "not a valid expression"),
        ("define: x, value: wall.friction > 1or true", "put a space before 'or'"),
        ("define: x, value: 8in, unit: in", "put a space before 'in'"),
        ("define: x, value: '1 # + 2'", "cannot hold a comment"),
        ("define: x, value: '" + "-" * 40 + "wall.friction'", "limited to 30 levels"),
        ("define: x, value: '" + "1+" * 600 + "1'", "limited to 1000 characters"),
        ("define: x, value: 'spaced_bars(1 m, 1 m, 1 m, 1 m)'", "call it after solve"),
        ("define: x, solve: 'spaced_bars(1 m, 1 m)'", "takes each of these once"),
        ("define: x, solve: 'spaced_bars(1 m, 1 m, 1 m, 1 s)', unit: mm", "diameter of spaced_bars is a length"),
        ("define: min, value: 1", "already taken"),
        ("define: x, value: 1, when: 'true'", "only inside its cases"),
        ("define: x, value: 1, interpretation: nowhere", "not among the pack's interpretations"),
        ("define: x, value: 1, vlaue: 2", "did you mean value?"),
        ("define: x", "needs exactly one of"),
        ("check: x, for: wall, require: wall.length", "where true or false is needed"),
        ("check: x, for: building, require: wall.length > 1 m", "uses a value that varies by wall"),
        ("check: x, for: wall, topics: seismik, require: 'true'", "must be 'seismic'"),
        ("table: x, columns: [1, 2], rows: {a: [1]}", "needs a list of 2 values"),
        ("table: x, rows: {2: 1, 1: 2}", "rising order"),
        ("table: x, rows: {a: nan}", "a cell holds a number"),
        ("title2: x", "starts with table:, define:, check: or supply:"),
        (cases("wall.length < 1 m", "wall.length > 1 m"), "no case applies when wall.length == 1 m"),
        (cases("wall.length <= 1 m", "1000 mm <= wall.length"), "cases 1 and 2 apply together"),
        (cases("wall.length <= 1 m", "wall.length >= 2 m"), "when 1 m < wall.length < 2 m"),
        (cases("wall.length < wall.height", "wall.length > wall.height"), "when wall.length == wall.height"),
        (cases('wall.grouting == "full"', 'wall.grouting == "partial"'), 'when wall.grouting is "none"'),
        (cases("given(wall.fy) or given(wall.base)", "given(wall.fy)"), "apply together"),
        (cases("given(wall.fy)", "not given(wall.fy)"), "say so with assume"),
    ],
)
def test_a_fault_names_its_file_and_line(tmp_path, rule, message):
    path = write_pack(tmp_path, ["define: sound, value: 1", rule])
    (problem,) = faults(path)
    assert message in problem.message
    assert (problem.file, problem.line) == (str(path), 7)


@pytest.mark.parametrize(
    "code",
    [
        '__import__("os")', 'open("x")', "wall.length.__class__", "(lambda: 1)()", "[x for x in [1]]",
        "1 if true else 2",
        'f"{1}"', "(y := 1)", "abs(*[1])", "1 // 2", "1 is 1", "None", 'b"x"', "1j", "abs.__call__(1)", '"a" * 9',
    ],
)  # fmt: skip
def test_nothing_outside_the_language_loads(tmp_path, code):
    (problem,) = faults(write_pack(tmp_path, [f"define: x, value: '{code}'"]))
    assert problem.line == 6


def test_every_faulty_rule_is_listed_but_not_those_that_merely_rest_on_one(tmp_path):
    rules = ["define: a, value: nothing", "define: b, value: a + 1", "define: c, value: 1 m + 1 s"]
    assert [(each.path, each.line) for each in faults(write_pack(tmp_path, rules))] == [("a", 6), ("c", 8)]


def test_a_long_cycle_is_spelt_out(tmp_path):
    (problem,) = faults(write_pack(tmp_path, ["define: a, value: b", "define: b, value: c", "define: c, value: a"]))
    assert "a -> b -> c -> a" in problem.message


def test_an_endless_chain_of_definitions_is_refused(tmp_path):
    rules = ["define: x0, value: 1", *(f"define: x{n + 1}, value: x{n} + 1" for n in range(200))]
    (problem,) = faults(write_pack(tmp_path, rules))
    assert "too long a chain" in problem.message


def test_a_rule_cannot_claim_more_evidence_than_its_source_gives(tmp_path):
    path = write_pack(tmp_path, ["define: x, value: 1"])
    path.write_text(path.read_text().replace("evidence: unconfirmed", "evidence: code_text"))
    assert "gives at most secondary" in faults(path)[0].message


def test_a_name_is_given_once(tmp_path):
    assert "also given at" in faults(write_pack(tmp_path, ["define: x, value: 1", "define: x, value: 2"]))[0].message


@pytest.mark.parametrize(("fact", "unit"), [("wall.thickness", "mm"), ("in_plane.P", "kN")])
def test_what_varies_within_a_wall_is_not_gathered_across_walls(tmp_path, fact, unit):
    """Each wall would be read in the segment or the case of the one that asks."""
    rules = [f"define: own, value: {fact}, unit: {unit}", f"define: most, value: max(walls.own), unit: {unit}"]
    (problem,) = faults(write_pack(tmp_path, rules))
    assert "cannot be gathered across walls" in problem.message
