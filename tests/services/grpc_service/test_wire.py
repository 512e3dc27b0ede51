"""Nothing is lost, and nothing is made up, on the way through protobuf."""

import math
from collections.abc import Iterator
from datetime import date
from itertools import count
from typing import Any, get_args

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from pydantic import BaseModel

import bondbeam
from bondbeam.v1 import project_pb2 as pb
from bondbeam.v1 import report_pb2, service_pb2
from bondbeam.wire import projects
from bondbeam.wire.projects import project_from_message, project_to_message
from bondbeam.wire.records import record_from_message, record_to_message
from bondbeam_rules.engine.report import Action, CaseResult, Fact, LoadCase, Report, RuleInfo, Value
from bondbeam_rules.facts.field_shapes import FieldShape, shape_of
from bondbeam_rules.facts.fields import BAR, Choice, Measure, Plain

HEAD = {"format": "bondbeam/1", "codes": ["csa-s304-14"], "walls": []}


def sent(message):
    return type(message).FromString(message.SerializeToString())


def stated_values(shape: FieldShape) -> st.SearchStrategy[Any]:
    reader = shape.reader
    if shape.model:
        return stated_models(shape.model)
    if isinstance(reader, Measure):
        least = {"positive": 1e-6, "not_negative": 0, "any": -reader.most}[reader.sign]
        return st.floats(least, reader.most).map(reader.write)
    if isinstance(reader, Plain):
        least = 0 if reader.or_zero else 1e-6
        return st.integers(1, int(reader.most)) if reader.whole else st.floats(least, reader.most)
    if isinstance(reader, Choice):
        return st.sampled_from(reader.options)
    if reader.schema().get("format") == "date":
        return st.dates().map(str)
    if "pattern" in reader.schema():
        return st.just("2O2Fr$t4X7Zf8NOew3FNqI")
    return st.booleans() if shape.item is bool else st.sampled_from(["15M", "#5"] if reader is BAR else ["É 1", "0"])


def stated_models(model: type[BaseModel]) -> st.SearchStrategy[dict[str, Any]]:
    """File data with any of its fields left out. Each field is sound, though they may contradict each other."""
    fields: dict[bool, dict[str, Any]] = {True: {}, False: {}}
    for key, shape in shape_of(model).items():
        required, values = model.model_fields[shape.name].is_required(), stated_values(shape)
        fields[required][key] = st.lists(values, min_size=required, max_size=2) if shape.many else values
    return st.fixed_dictionaries(fields[True], optional=fields[False])


def filled(model: type[BaseModel], serial: Iterator[int]) -> dict[str, Any]:
    """File data with every field set. Numbers and names all differ, so that no two can change places unseen."""

    def value(shape: FieldShape) -> Any:
        reader, number = shape.reader, next(serial)
        if shape.model:
            return filled(shape.model, serial)
        if isinstance(reader, Measure):
            return reader.write(number / 1000)
        if isinstance(reader, Plain):
            return 1 + number % int(reader.most) if reader.whole else number / 10_000
        if isinstance(reader, Choice):
            return reader.options[-1]
        if reader.schema().get("format") == "date":
            return str(date.fromordinal(740_000 + number))
        if "pattern" in reader.schema():
            return f"{number:022}"
        return number % 2 == 0 if shape.item is bool else "15M" if reader is BAR else f"name {number}"

    return {key: [value(shape)] if shape.many else value(shape) for key, shape in shape_of(model).items()}


def unset_fields(message) -> Iterator[str]:
    stated = dict(message.ListFields())
    for field in message.DESCRIPTOR.fields:
        if field not in stated:
            yield field.full_name
        elif field.message_type:
            for item in stated[field] if field.is_repeated else [stated[field]]:
                yield from unset_fields(item)


def unjudged(message: pb.Project) -> bondbeam.Project:
    """Reads a message, and lets its fields contradict each other."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(projects, "parse", lambda data, library: bondbeam.Project.model_validate(data))
        return project_from_message(message)


def records(model: type[BaseModel]) -> st.SearchStrategy[Any]:
    numbers = st.floats(allow_nan=False)
    scalars = {str: st.text(max_size=3), float: numbers, bool: st.booleans()}
    scalars[Value] = st.one_of(*scalars.values(), st.lists(numbers, max_size=2).map(tuple))
    fields = {}
    for name, shape in shape_of(model).items():
        if shape.model:
            values = records(shape.model)
        else:
            values = scalars[shape.item] if shape.item in scalars else st.sampled_from(get_args(shape.item))
        values = st.lists(values, max_size=2).map(tuple) if shape.many else values
        fields[name] = st.none() | values if type(None) in get_args(model.model_fields[name].annotation) else values
    return st.builds(model, **fields)


@settings(max_examples=50, deadline=None, suppress_health_check=[HealthCheck.too_slow])
@given(stated_models(bondbeam.Project))
def test_any_project_comes_back_equal(data):
    project = bondbeam.Project.model_validate(data)
    assert unjudged(sent(project_to_message(project))) == project


def test_a_project_with_every_field_set_comes_back_equal():
    data = filled(bondbeam.Project, count(1))
    message = sent(project_to_message(bondbeam.Project.model_validate(data)))
    assert list(unset_fields(message)) == []
    assert unjudged(message).stated() == data


@settings(max_examples=15, deadline=None, suppress_health_check=[HealthCheck.too_slow])
@given(records(Report), records(RuleInfo))
def test_any_report_or_rule_comes_back_with_the_same_json(report, rule):
    assert record_from_message(sent(record_to_message(report, report_pb2.Report)), Report).to_json() == report.to_json()
    assert record_from_message(sent(record_to_message(rule, service_pb2.RuleInfo)), RuleInfo) == rule


@pytest.mark.parametrize(
    "stated",
    [
        {},
        {"site": {}},
        {"site": {"Sa": {}}},
        {"site": {"Sa": {"1.0": 0.4, "10.0": 0.03}}},
        {"building": {}},
        {"building": {"irregularities": []}},
        {"building": {"irregularities": [1, 7]}},
        {"building": {"separation": {}}},
        {"building": {"separation": {"x": {"gap": "0.0 mm"}}, "seismic_devices": "none"}},
        {"building": {"gravity_demand_ratio": 0.0, "ductile_roof": False}},
        {"walls": [{"id": "W"}]},
        {"walls": [{"id": "W", "angle": "0.0 rad", "cantilever": False, "loads": {}}]},
        {"walls": [{"id": "W", "horizontal": {}}]},
        {"walls": [{"id": "W", "horizontal": {"bond_beams": {}}}]},
        {"walls": [{"id": "W", "horizontal": {"none": True}, "vertical": {"none": False, "tied": False}}]},
        {"walls": [{"id": "W", "grouting": "none", "nonlinear": {"steel_hardening": 0.0}}]},
        {"walls": [{"id": "W", "in_plane": [{"name": "a"}, {"name": "b", "seismic": False, "P": "0.0 N"}]}]},
    ],
    ids=str,
)
def test_absent_empty_zero_and_false_stay_distinct(stated):
    project = bondbeam.parse(HEAD | stated)
    assert project_from_message(sent(project_to_message(project))).stated() == HEAD | stated


def test_no_adjacent_structure_is_a_flag():
    project = bondbeam.parse(HEAD | {"building": {"separation": "none"}})
    message = sent(project_to_message(project))
    assert message.building.separation == pb.Separation(none=True)
    assert project_from_message(message) == project


def test_an_angle_is_taken_in_degrees_and_sent_in_radians(message):
    message.walls[0].angle.CopyFrom(pb.Quantity(value=-30, unit="deg"))
    project = project_from_message(message)
    back = sent(project_to_message(project))
    assert (back.walls[0].angle.value, back.walls[0].angle.unit) == (pytest.approx(-math.pi / 6), "rad")
    assert project_from_message(back) == project


def test_a_period_lands_on_its_own_key(message):
    message.site.sa.MergeFrom(pb.Spectrum(t_0_2=0.9, t_1_0=0.4, t_10_0=0.03))
    assert project_from_message(message).stated()["site"] == {"Sa": {"0.2": 0.9, "1.0": 0.4, "10.0": 0.03}}


@pytest.mark.parametrize("value", [None, False, True, 0.0, -0.0, 1.0, "", "0", (), (0.0,), 0.1 + 0.2], ids=repr)
def test_a_value_keeps_its_kind(value):
    message = sent(record_to_message(Fact(path="p", symbol="s", value=value, unit=""), report_pb2.Fact))
    assert message.HasField("value") == (value is not None)
    assert repr(record_from_message(message, Fact).value) == repr(value)


@pytest.mark.parametrize("utilization", [None, 0.0])
def test_no_utilization_is_not_zero(utilization):
    case = CaseResult(case="wind", status="fail", utilization=utilization, steps=())
    assert record_from_message(sent(record_to_message(case, report_pb2.CaseResult)), CaseResult) == case


@pytest.mark.parametrize("kind", ["in_plane", "out_of_plane"])
def test_a_load_case_keeps_an_unknown_action_apart_from_zero(kind):
    values = {"seismic": False, "P": 0.0, "V": None}
    actions = tuple(Action(name=name, value=value, unit="") for name, value in values.items())
    case = LoadCase(subject="W1", kind=kind, name="1.4D", actions=actions)
    message = sent(record_to_message(case, report_pb2.LoadCase))
    assert [action.value.WhichOneof("kind") for action in message.actions] == ["flag", "number", None]
    assert record_from_message(message, LoadCase).model_dump_json() == case.model_dump_json()
