"""Takes the model out of an ifcZIP file, without ever unpacking more than the limit."""

import io
import zipfile
import zlib

from bondbeam.importers.findings import listing
from bondbeam.importers.ifc.records import clean
from bondbeam.importers.outcome import ImportNote

_MOST_FILES = 10_000
_DIRECTORY_ENTRY = b"PK\x01\x02"
_BOUNDED_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)  # zipfile unpacks the others with no limit on size
_BROKEN = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError, OverflowError, ValueError)


class ArchiveError(Exception):
    """The archive gives no model. The message is worded to follow the file's name."""


def unpacked(content: bytes, limit: int) -> tuple[bytes, list[ImportNote]]:
    """Returns the archive's one .ifc file, of at most `limit` bytes, and a note of each other file.

    Raises ArchiveError.
    """
    if content.count(_DIRECTORY_ENTRY) > _MOST_FILES:
        raise ArchiveError(f"is a zip archive of more than {_MOST_FILES:,} files; give the .ifc file alone")
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            files = [each for each in archive.infolist() if not _is_clutter(each.filename)]
            model = _model(files, limit)
            with archive.open(model) as stream:
                text = stream.read(model.file_size + 1)
    except _BROKEN:
        raise ArchiveError("is a zip archive that is cut short or damaged; export or copy it again") from None
    message = "is in the archive, and is not its .ifc model"
    others = (clean(each.filename) for each in files if each is not model)
    return text, [ImportNote(kind="skipped", where=name, message=message) for name in others]


def _is_clutter(name: str) -> bool:
    """Tells whether an entry is a folder, or a file that macOS adds to an archive. Neither holds the user's data."""
    return name.endswith(("/", ".DS_Store")) or name.startswith("__MACOSX/") or name.split("/")[-1].startswith("._")


def _model(files: list[zipfile.ZipInfo], limit: int) -> zipfile.ZipInfo:
    models = [each for each in files if each.filename.lower().endswith((".ifc", ".ifcxml", ".ifczip"))]
    if len(models) > 1:
        names = listing((clean(each.filename) for each in models), 5)
        raise ArchiveError(f"is a zip archive of {len(models)} models ({names}); give one at a time")
    if not models or not models[0].filename.lower().endswith(".ifc"):
        names = listing((clean(each.filename) for each in files), 5) or "nothing"
        raise ArchiveError(f"is a zip archive with no .ifc file; it holds {names}")
    (model,) = models
    if model.file_size > limit:
        raise ArchiveError(f"unpacks to more than the limit of {limit // 2**20} MiB; export only the walls")
    if model.flag_bits & 1:
        raise ArchiveError("is a zip archive with a password; unpack it, and give the .ifc file that it holds")
    if model.compress_type not in _BOUNDED_METHODS:
        raise ArchiveError("is not compressed with Deflate; unpack it, and give the .ifc file that it holds")
    return model
