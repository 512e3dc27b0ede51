"""Makes a suggestion's edits in a project's file, and leaves all else as its author wrote it."""

import codecs
from collections.abc import Sequence

from bondbeam.api import parse
from bondbeam.suggesting.answers import Edit
from bondbeam.suggesting.edits import applied, edited
from bondbeam.suggesting.yaml_patch import patched
from bondbeam.suggesting.yaml_tree import tree_of
from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.problems import InputError

_MARKED = [
    (codecs.BOM_UTF32_LE, "utf-32-le"), (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"), (codecs.BOM_UTF16_BE, "utf-16-be"),
]  # fmt: skip


class RewriteError(Exception):
    """The file could not be made to say exactly what was checked."""


def rewritten(content: bytes, edits: Sequence[Edit], *, library: Library | None = None) -> bytes:
    """Makes edits in the content of a project file, and keeps its encoding, line ends, order and comments.

    It is read back first, and must equal `applied(project, edits)`. Raises InputError and RewriteError.
    """
    project = parse(content, library=library)
    unmarked = "utf-8" if b"\0" not in content[:2] else "utf-16-be" if content[0] == 0 else "utf-16-le"
    encoding = next((name for mark, name in _MARKED if content.startswith(mark)), unmarked)
    whole = content.decode(encoding)
    text = whole.lstrip("\ufeff").rstrip("\x1a")
    head, _, tail = whole.partition(text)
    root = tree_of(text)
    revised = (head + patched(text, root, edited(root.value, project, edits)) + tail).encode(encoding)
    try:
        if parse(revised, library=library) == applied(project, edits):
            return revised
    except InputError:
        pass
    raise RewriteError("the file cannot be edited so that it reads back as the project that was checked")
