"""The engine writes a report's JSON itself. It must be what the models would write, byte for byte."""

import json
import pickle

from hypothesis import given, settings
from hypothesis import strategies as st

import bondbeam
from bondbeam_rules.engine.report import Action
from bondbeam_rules.engine.report import json_lists as rows
from bondbeam_rules.engine.report.display import Display
from bondbeam_rules.engine.report.json_text import JsonValues
from bondbeam_rules.language.types import number_in
from bondbeam_rules.solvers.interface import Message, Sheet
from many_walls import walls
from support import AMENDMENT, conventional


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    st.one_of(st.floats(allow_nan=False, allow_infinity=False), st.floats(-2e5, 2e5), st.floats(9e4, 2e10)),
    st.sampled_from(["", "kN", "mm^4"]),
)
def test_numbers_are_spelt_as_the_models_would_spell_them(value, unit):
    spelling, display, kind = JsonValues("si"), Display("si"), number_in(unit)
    fact = Action(name="", value=display.value(value, kind), unit="")
    assert fact.model_dump_json() == f'{{"name":"","value":{spelling.value(value, kind)},"unit":""}}'
    assert spelling.text(value, kind) == display.text(value, kind)


def test_the_json_is_what_the_models_would_write_whatever_the_names():
    data = conventional(id='W "1" \\ /%é𝔴')
    data["name"] = data["walls"][0]["in_plane"][0]["name"] = '],"steps":[],"facts":['
    report = bondbeam.check(bondbeam.parse(data), trace_all=True)
    written = report.to_json()
    assert written == report.model_dump_json() + "\n" == bondbeam.Report.model_validate_json(written).to_json()
    for copy in (bondbeam.Report.from_json(written.encode()), pickle.loads(pickle.dumps(report))):
        assert (copy.to_json(), copy) == (written, report)
    assert bondbeam.Report.from_json(json.dumps(json.loads(written), indent=1).encode()) == report


def test_a_report_that_is_held_compressed_reads_the_same(monkeypatch):
    data, library = walls(18, cases=2), bondbeam.Library([AMENDMENT])
    data["codes"] += [library.own[0].id]
    data["attestations"] = [
        {"check": "steel-placement", "subjects": ["W9"], "who": "A", "when": "2026-01-01", "note": "S4"}
    ]
    project = bondbeam.parse(data, library=library)
    plain = bondbeam.check(project, library=library)
    assert all(each in bondbeam.render(plain, "text") for each in (b"Overridden rules", b"Attested by a person"))
    monkeypatch.setattr(rows, "PLAIN_BYTES", 1000)
    monkeypatch.setattr(rows, "_RUN", 5)
    monkeypatch.setattr(rows, "_LARGEST_DICTIONARY", 150_000)
    packed = bondbeam.check(project, library=library)
    for kind in ("json", "text", "csv"):
        assert bondbeam.render(packed, kind) == bondbeam.render(plain, kind)


def test_what_rounding_leaves_of_a_zero_is_written_as_zero():
    """Even a whole column of it, or a report would not verify with another build of numpy."""
    sheet = Sheet(Message("Motion"), {"x": "mm", "y": "mm", "twist": ""}, [("1", (3.0, 1e-15, 1e-12))])
    assert json.loads(JsonValues("si").worksheet(sheet))["rows"][0]["values"] == [3, 0, 1e-12]
