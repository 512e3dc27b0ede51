"""Has IfcOpenShell parse a model, and refuses one of which it dropped a part."""

import re
from collections.abc import Callable
from typing import Any

import ifcopenshell

from bondbeam.importers.ifc.file_checks import refusal
from bondbeam.importers.ifc.records import clean

_log: Callable[[], str] = ifcopenshell.get_log


def logged_error() -> str | None:
    """Returns the first error that IfcOpenShell has logged since the last call. It logs most errors without raising."""
    found = re.search(r"\[error\](?: *\[[^\]]*\])* *(.*)", _log(), re.IGNORECASE)
    return clean(found[1]) if found else None


def parsed(text: str, file: str) -> Any:
    """Parses STEP text into an IfcOpenShell model. Raises InputError if it is damaged, or if any wall was dropped."""
    logged_error()  # clears earlier errors from the log
    try:
        model = ifcopenshell.file.from_string(text)
    except (ifcopenshell.Error, RuntimeError, OSError) as error:
        raise refusal(file, f"cannot be read as IFC: {clean(str(error))}") from None
    if (fault := logged_error()) is not None:
        raise refusal(file, f"is damaged ({fault}); export it again")
    written = len(re.findall(r"#[0-9]+\s*=\s*IFCWALL(?:STANDARDCASE|ELEMENTEDCASE)?\s*\(", text, re.IGNORECASE))
    if (read := len(model.by_type("IfcWall"))) < written:
        raise refusal(file, f"is damaged: only {read} of its {written} walls can be read; export it again")
    return model
