"""A revised file keeps all but the edits, and no edit leaks into another wall."""

import codecs
import json

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import bondbeam
from bondbeam.suggesting import RewriteError, applied, rewriting, rewritten
from bondbeam.suggesting.answers import Edit
from support import EXAMPLE

HEAD = "format: bondbeam/1\ncodes: [csa-s304-14]\n"
BLOCK = (
    HEAD
    + """\
name: Café 🧱  # by the river
walls:
  # The first wall.
  - id: W1
    thickness: "190 mm"   # actual
    face_shell: 32 mm
    vertical: {bar: 15M, spacing: 800 mm}  # centred
    horizontal:
      bond_beams:
        bar: 15M
        spacing: 1200 mm  # to suit the sills
    fy: 400 MPa
"""
)
SHARED = (
    HEAD
    + """\
walls:
  - &first
    id: W1
    thickness: &t 190 mm
    face_shell: 32 mm
    vertical: &bars {bar: 15M, spacing: 800 mm}
    horizontal: &steel
      bond_beams: &beams {bar: 15M, count: 1, spacing: 1200 mm}
  - {<<: *first, id: W2}
  - {id: W3, thickness: *t, vertical: *bars, horizontal: {bond_beams: {<<: *beams, count: 2}}}
  - <<: [*first]
    id: W4
    horizontal: *steel
"""
)


def edits(**values):
    """`W1_vertical__bar` is `walls[0].vertical.bar`."""
    paths = {name: f"walls[{int(name[1]) - 1}].{name[3:].replace('__', '.')}" for name in values}
    return [Edit(path=paths[name], before="?", after=after) for name, after in values.items()]


def revised(text, **values):
    return rewritten(text.encode(), edits(**values)).decode()


def test_only_the_values_change():
    new = revised(BLOCK, W1_thickness="240 mm", W1_vertical__bar="#5", W1_horizontal__bond_beams__spacing="400 mm")
    assert new == BLOCK.replace("190", "240").replace("{bar: 15M", "{bar: '#5'").replace("1200", "400")


def test_fields_come_and_go_and_their_comments_stay():
    new = revised(
        BLOCK,
        W1_face_shell="",
        W1_vertical__spacing="",
        W1_vertical__depth="90 mm",
        W1_horizontal__bond_beams__spacing="",
        W1_horizontal__bond_beams__count="2",
        W1_horizontal__joint_reinforcement__spacing="400 mm",
    )
    assert new.partition("# actual\n")[2] == (
        "    vertical: {bar: 15M, depth: 90 mm}  # centred\n"
        "    horizontal:\n"
        "      bond_beams:\n"
        "        bar: 15M\n"
        "        # to suit the sills\n"
        "        count: 2\n"
        "      joint_reinforcement: {spacing: 400 mm}\n"
        "    fy: 400 MPa\n"
    )


def test_none_gives_way_to_steel_and_back():
    gone = {"W1_horizontal__bond_beams__bar": "", "W1_horizontal__bond_beams__spacing": "", "W1_horizontal": "none"}
    plain = revised(BLOCK, **gone)
    assert yaml.safe_load(plain)["walls"][0]["horizontal"] == "none"
    again = revised(plain, W1_horizontal="", W1_horizontal__bond_beams__bar="20M")
    assert yaml.safe_load(again)["walls"][0]["horizontal"] == {"bond_beams": {"bar": "20M"}}


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-16-le"),
        (codecs.BOM_UTF32_LE, "utf-32-le"),
    ],
)
def test_the_encoding_and_line_ends_stay(mark, encoding, newline):
    def saved(text):
        return mark + text.rstrip().replace("\n", newline).encode(encoding)

    expected = BLOCK.replace("    face_shell: 32 mm\n", "").replace("800", "600") + "    grouting: full"
    assert rewritten(saved(BLOCK), edits(W1_face_shell="", W1_vertical__spacing="600 mm", W1_grouting="full")) == saved(
        expected
    )


@pytest.mark.parametrize("indent", [None, 2, "\t"])
def test_json_stays_json(indent):
    data = yaml.safe_load(BLOCK)
    text = json.dumps(data, indent=indent)
    new = revised(text, W1_face_shell="", W1_fy="", W1_horizontal__bond_beams__count="2", W1_vertical__bar="#5")
    wall = data["walls"][0]
    del wall["face_shell"], wall["fy"]
    wall["horizontal"]["bond_beams"]["count"], wall["vertical"]["bar"] = 2, "#5"
    assert new == json.dumps(data, indent=indent)


_VALUES = {
    "thickness": ["240 mm"],
    "face_shell": ["", "35 mm"],
    "vertical__bar": ["20M"],
    "vertical__spacing": ["", "400 mm"],
    "horizontal__bond_beams__count": ["", "3"],
    "horizontal__joint_reinforcement__count": ["2"],
}
_NAMED = {f"W{wall}_{name}": st.sampled_from(values) for wall in range(1, 5) for name, values in _VALUES.items()}


@settings(max_examples=60)
@given(st.fixed_dictionaries({}, optional=_NAMED))
def test_an_edit_reaches_no_wall_that_shares_an_anchor(values):
    expected = json.loads(json.dumps(yaml.safe_load(SHARED)))
    for name, value in values.items():
        *parents, key = name[3:].split("__")
        fields = expected["walls"][int(name[1]) - 1]
        for parent in parents:
            fields = fields.setdefault(parent, {})
        fields[key] = value or None
    assert bondbeam.parse(yaml.safe_load(revised(SHARED, **values))) == bondbeam.parse(expected)


def test_an_anchor_that_is_removed_is_written_out_where_it_was_used():
    gone = {f"W1_horizontal__bond_beams__{name}": "" for name in ("bar", "count", "spacing")}
    before, after = (yaml.safe_load(text)["walls"] for text in (SHARED, revised(SHARED, **gone, W1_horizontal="none")))
    assert (after[0]["horizontal"], after[1:]) == ("none", before[1:])


def test_a_wall_takes_a_copy_of_its_types_field():
    text = EXAMPLE.read_text()
    changes = edits(W3_vertical__spacing="600 mm", W7_thickness="290 mm")
    changes += [
        Edit(path="walls[6].changes[0].vertical.bar", before="20M", after="25M"),
        Edit(path="building.storeys[0].weight_parts.dead", before="3080 kN", after="3100 kN"),
    ]
    new = rewritten(text.encode(), changes).decode()
    old, project = bondbeam.parse(text), bondbeam.parse(new)
    assert [each.id for each, was in zip(project.walls, old.walls, strict=True) if each != was] == ["X3", "Y1"]
    assert project.wall_types == old.wall_types
    assert (project.walls[2].vertical.bar, project.walls[6].changes[0].vertical.bar) == ("20M", "25M")
    assert [each.weight_parts.dead for each in project.building.storeys] == [3100e3, 3080e3, 3080e3, 2220e3]
    assert [line for line in new.splitlines() if "#" in line] == [line for line in text.splitlines() if "#" in line]
    assert project == applied(old, changes)


def test_a_file_that_would_read_back_otherwise_is_refused(monkeypatch):
    monkeypatch.setattr(rewriting, "patched", lambda text, root, data: text)
    with pytest.raises(RewriteError):
        revised(BLOCK, W1_thickness="240 mm")
