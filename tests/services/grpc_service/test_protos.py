"""The protos, the generated code and the models stay in step."""

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

import pytest
from google.protobuf.descriptor import FieldDescriptor
from google.protobuf.descriptor_pb2 import FileDescriptorProto, FileDescriptorSet
from pydantic import BaseModel, create_model

from bondbeam import Derivation, Difference, Summary, Verification
from bondbeam.nonlinear import Pushover
from bondbeam.records.filing import Page
from bondbeam.suggesting import Suggestions, SuggestOptions
from bondbeam.suggesting.options import Catalogue
from bondbeam.v1 import (
    comparison_pb2,
    derivation_pb2,
    diagram_pb2,
    project_pb2,
    pushover_pb2,
    records_pb2,
    report_pb2,
    service_pb2,
    suggestions_pb2,
    summary_pb2,
)
from bondbeam_rules.engine.compare.models import Comparison
from bondbeam_rules.engine.report import Detail, Report, RuleInfo, Value
from bondbeam_rules.facts.field_shapes import FieldShape, shape_of
from bondbeam_rules.facts.fields import Flag, Measure, Name
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.steel import BondBeams

PROTOS = Path(__file__).parents[3] / "protos"
MODULES = comparison_pb2, diagram_pb2, project_pb2, pushover_pb2, records_pb2, report_pb2, service_pb2, suggestions_pb2
MODULES += derivation_pb2, summary_pb2
SCALARS = {
    str: FieldDescriptor.TYPE_STRING,
    float: FieldDescriptor.TYPE_DOUBLE,
    int: FieldDescriptor.TYPE_INT32,
    bool: FieldDescriptor.TYPE_BOOL,
}


def differences(model: type[BaseModel], message: Any, facts: bool) -> Iterator[str]:
    """`facts` is true for what a caller sends, where even a required scalar must show whether it was sent."""
    shapes = {shape.name.lower(): shape for shape in shape_of(model).values()}
    assert len(shapes) == len(model.model_fields), f"two fields of {model.__name__} differ only in letter case"
    for name in sorted(shapes.keys() ^ message.fields_by_name.keys()):
        yield f"{message.name}.{name} is only in the {'model' if name in shapes else 'proto'}"
    for name, shape in shapes.items():
        if field := message.fields_by_name.get(name):
            nullable = type(None) in get_args(model.model_fields[shape.name].annotation)
            yield from field_differences(shape, field, nullable or model is Catalogue, facts)


def field_differences(shape: FieldShape, field: Any, nullable: bool, facts: bool) -> Iterator[str]:
    place = f"{field.containing_type.name}.{field.name}"
    if get_origin(shape.item) is dict:
        key, count = get_args(shape.item)
        entry = create_model("Entry", status=(key, ...), count=(count, ...))
        yield from differences(entry, field.message_type, facts) if field.is_repeated else [f"{place} must be a list"]
        return
    if shape.many and nullable:
        if field.is_repeated or not field.message_type or len(field.message_type.fields) != 1:
            yield f"{place} must wrap its list, or absent would arrive as empty"
            return
        (field,) = field.message_type.fields
    if field.is_repeated != shape.many:
        yield f"{place} is a list on one side only"
    held = field.message_type and field.message_type.name
    if shape.model:
        yield from differences(shape.model, field.message_type, facts) if held else [f"{place} must be a message"]
    elif isinstance(shape.reader, Measure) or shape.item == Value:
        if held != (wanted := "Value" if shape.item == Value else "Quantity"):
            yield f"{place} must be a {wanted}"
    elif get_origin(shape.item) is Literal:
        choice = Detail if place == "Report.detail" else shape.item  # it shares its enum with the requests
        if not field.enum_type or enum_words(field.enum_type) != literal_words(choice):
            yield f"{place} must be an enum of {', '.join(get_args(choice))}"
        if not facts and field.has_presence != nullable:  # a record's enums are never unspecified
            yield f"{place} must {'not ' * field.has_presence}be optional"
    elif field.type != SCALARS[shape.item]:
        yield f"{place} must hold a {shape.item.__name__}"
    elif not shape.many and field.has_presence != (facts or nullable):
        yield f"{place} must {'not ' * field.has_presence}be optional"


def enum_words(enum: Any) -> list[str]:
    prefix = enum.values_by_number[0].name.removesuffix("UNSPECIFIED")
    return sorted(value.name.removeprefix(prefix) for value in enum.values if value.number)


def literal_words(literal: Any) -> list[str]:
    return sorted(re.sub("[-/]", "_", word).upper() for word in get_args(literal))


@pytest.mark.parametrize(
    ("model", "message"),
    [
        (Project, project_pb2.Project),
        (Report, report_pb2.Report),
        (Summary, summary_pb2.Summary),
        (Derivation, derivation_pb2.Derivation),
        (RuleInfo, service_pb2.RuleInfo),
        (Comparison, comparison_pb2.Comparison),
        (Pushover, pushover_pb2.Pushover),
        (SuggestOptions, suggestions_pb2.SuggestOptions),
        (Suggestions, suggestions_pb2.Suggestions),
        (Page, service_pb2.ListReportsResponse),
        (Verification, records_pb2.Verification),
        (Difference, records_pb2.Difference),
    ],
)
def test_a_model_and_its_message_have_the_same_fields_kinds_and_choices(model, message):
    assert list(differences(model, message.DESCRIPTOR, facts=model in (Project, SuggestOptions))) == []


def test_the_comparison_notices_drift():
    drifted = create_model("BondBeams", bar=(Name | None, None), count=(Flag | None, None), grade=(Name | None, None))
    assert list(differences(drifted, project_pb2.BondBeams.DESCRIPTOR, facts=True)) == [
        "BondBeams.grade is only in the model",
        "BondBeams.spacing is only in the proto",
        "BondBeams.count must hold a bool",
    ]
    assert "BondBeams.bar must not be optional" in differences(
        create_model("Plain", __base__=BondBeams, bar=(str, ...)), project_pb2.BondBeams.DESCRIPTOR, facts=False
    )


def test_a_value_has_one_kind_for_each_that_the_report_allows():
    assert get_args(Value) == (bool, float, str, tuple[float, ...], type(None))
    kinds = report_pb2.Value.DESCRIPTOR.oneofs_by_name["kind"].fields
    assert [field.name for field in kinds] == ["flag", "number", "text", "numbers"]
    assert list(report_pb2.Value.DESCRIPTOR.fields) == list(kinds)


def test_the_generated_code_matches_the_protos(tmp_path):
    out = tmp_path / "descriptors.binpb"
    command = [sys.executable, "-m", "grpc_tools.protoc", f"--proto_path={PROTOS}", f"--descriptor_set_out={out}"]
    subprocess.run([*command, *PROTOS.rglob("*.proto")], check=True)
    fresh = {file.name: file for file in FileDescriptorSet.FromString(out.read_bytes()).file}
    committed = {module.DESCRIPTOR.name: module.DESCRIPTOR for module in MODULES}
    assert fresh.keys() == committed.keys()
    for name, descriptor in committed.items():
        file = FileDescriptorProto.FromString(descriptor.serialized_pb)
        for message in file.message_type:  # generated code leaves out the JSON names that follow from the field names
            for field in message.field:
                field.json_name = descriptor.message_types_by_name[message.name].fields_by_name[field.name].json_name
        assert file == fresh[name], "run `make stubs`"


def test_buf_lint_passes(tmp_path, monkeypatch):
    buf = shutil.which("buf", path=sysconfig.get_path("scripts")) or shutil.which("buf")
    assert buf, "buf is not installed; the `test` extra has it"
    monkeypatch.setenv("BUF_CACHE_DIR", str(tmp_path))
    linted = subprocess.run([buf, "lint"], cwd=PROTOS, capture_output=True, text=True, check=False)
    assert linted.returncode == 0, linted.stdout + linted.stderr
