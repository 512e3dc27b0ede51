"""`buf breaking` holds the protos to their baseline, as `make breaking` runs it."""

import shutil
import subprocess
import sysconfig

import pytest
from google.protobuf import descriptor_pb2, message_factory

from bondbeam.v1.service_pb2 import CheckRequest
from bondbeam.wire.unknown_fields import holds_unknown_fields
from support import ROOT


@pytest.mark.parametrize(
    ("old", "new", "complaint"),
    [
        ("string unit = 2;", "string unit = 2; string note = 99;", ""),
        ("string unit = 2;", "", 'field "2" with name "unit" on message "Quantity" was deleted'),
        ("string unit = 2;", "string unit = 3;", 'field "2" with name "unit" on message "Quantity" was deleted'),
        ("optional double value = 1;", "optional float value = 1;", 'changed type from "double" to "float"'),
    ],
    ids=["added", "removed", "renumbered", "retyped"],
)
def test_a_field_may_be_added_and_nothing_else(tmp_path, monkeypatch, old, new, complaint):
    path = shutil.copytree(ROOT / "protos", tmp_path / "protos") / "bondbeam" / "v1" / "project.proto"
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1))
    monkeypatch.setenv("BUF_CACHE_DIR", str(tmp_path / "cache"))
    make = ["make", "--file", ROOT / "Makefile", "--old-file", ".venv/.dev", "VENV=.venv", "breaking"]
    ran = subprocess.run([*make, f"BIN={sysconfig.get_path('scripts')}"], cwd=tmp_path, capture_output=True, text=True)
    assert bool(ran.returncode) == bool(complaint) and complaint in ran.stdout, ran.stdout + ran.stderr


def test_the_reply_to_a_released_request_has_no_field_that_the_release_lacks(stub, message):
    """A released client refuses a reply that it cannot read in full."""
    files = descriptor_pb2.FileDescriptorSet.FromString((ROOT / "protos" / "baseline.binpb").read_bytes()).file
    released = message_factory.GetMessages(files)["bondbeam.v1.CheckResponse"]
    reply = released.FromString(stub.Check(CheckRequest(project=message)).SerializeToString())
    assert reply.report.results and not holds_unknown_fields(reply)
