"""Models in ifcZIP files."""

import struct
import zipfile

import pytest

import bondbeam
from bondbeam.importers.ifc import archive, file_checks, import_ifc
from ifc_models import house_of, zipped

MODEL = house_of().content()


def patched(content, offset, value):
    """Changes a field of the first entry in the archive's directory."""
    at = content.index(b"PK\x01\x02") + offset
    return content[:at] + value + content[at + len(value) :]


@pytest.mark.parametrize("method", [zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED])
def test_a_zipped_model_gives_the_same_walls_and_lists_the_other_files(method):
    files = {"job/": b"", "job/House.IFC": MODEL, "__MACOSX/job/._House.IFC": b"x", "job/brick.png": b"x"}
    data = import_ifc(zipped(files, method), file="house.ifczip").data
    assert data["walls"] == import_ifc(MODEL).data["walls"]
    assert [each["item"] for each in data["skipped"]] == ["job/brick.png"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (zipped({"a.ifc": MODEL, "b.ifc": MODEL}), r"2 models \(a.ifc, b.ifc\)"),
        (zipped({"a.ifcxml": b"<ifc/>"}), "no .ifc file; it holds a.ifcxml"),
        (zipped({}), "it holds nothing"),
        (zipped({"a.ifc": zipped({"a.ifc": MODEL})}), "not an IFC model"),
        (zipped({"a.ifc": MODEL})[:-30], "cut short or damaged"),
        (zipped({"a.ifc": MODEL}, zipfile.ZIP_BZIP2), "not compressed with Deflate"),
        (patched(zipped({"a.ifc": MODEL}), 8, b"\x01"), "password"),
        (zipped({"a.ifc": MODEL + b" " * 2**20}), "unpacks to more than the limit of 1 MiB"),
        (patched(zipped({"a.ifc": MODEL + b" " * 2**21}), 24, struct.pack("<I", len(MODEL))), "damaged"),
        (zipped({f"{number}.png": b"" for number in range(11)}), "more than 10 files"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refused_archives(content, message, monkeypatch):
    monkeypatch.setattr(file_checks, "MAX_MODEL_BYTES", 2**20)
    monkeypatch.setattr(archive, "_MOST_FILES", 10)
    with pytest.raises(bondbeam.InputError, match=f"house.ifczip: .*{message}"):
        import_ifc(content, file="house.ifczip")
