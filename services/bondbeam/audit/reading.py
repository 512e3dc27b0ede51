"""Reads a saved report or envelope strictly, so that every reader of one sees the same values."""

import codecs
import json
from typing import Any, TypeVar

from pydantic import ValidationError

from bondbeam_rules.engine.report import Record, Report
from bondbeam_rules.facts.digests import sha256
from bondbeam_rules.facts.document import Document
from bondbeam_rules.facts.problems import InputError, Problem, field_path, printable, quoted
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.validation import validate_project

R = TypeVar("R", bound=Record)

FULL_REPORT = "a full report is needed, as `bondbeam check --format json` gives with no --detail"
_PARTS = {"bondbeam-summary": "a summary", "bondbeam-derivation": "the derivation of one result"}
"""These formats hold only part of a report."""


def read_report(content: str | bytes, *, file: str = "") -> Report:
    """Reads a report from its JSON. Raises InputError, which names what is wrong with it.

    It takes a `calculations` report too, which says so in its `detail`. A summary or a derivation is refused.
    """
    return read_record(content, Report, "report", file)


def require_report(report: object, purpose: str) -> None:
    """Raises TypeError for anything but a report, such as a summary or a derivation."""
    if not isinstance(report, Report):
        raise TypeError(f"{purpose} needs a full report, not a {type(report).__name__}")


def require_full(report: Report, purpose: str) -> None:
    """Raises TypeError for anything but a report, and ValueError for one that has only the calculations."""
    require_report(report, purpose)
    if report.detail != "full":
        raise ValueError(f"{purpose} needs a full report, and this one's detail is {report.detail}")


def input_of(report: Report) -> Project:
    """Gives the project that a report was made from, whether or not its packs are here. Raises InputError."""
    origin = report.provenance
    if sha256(origin.input) != origin.input_sha256:
        raise InputError([Problem("provenance.input", "does not match its hash, so one of them was changed")])
    try:
        return validate_project(Document(json.loads(origin.input)), lambda _: ())
    except (json.JSONDecodeError, RecursionError):
        raise InputError([Problem("provenance.input", "is not JSON")]) from None


def read_record(content: str | bytes, model: type[R], noun: str, file: str) -> R:
    def refusal(message: str, path: str = "", line: int | None = None) -> InputError:
        return InputError([Problem(path, printable(message), line, file)])

    if isinstance(content, Record):
        raise TypeError(f"this takes the JSON of a full {noun}, not a {type(content).__name__}")
    try:
        text = (content if isinstance(content, str) else _decoded(content)).lstrip("\ufeff")
        data = json.loads(text, object_pairs_hook=_without_repeats, parse_constant=_no_constant)
    except json.JSONDecodeError as error:
        opened = text.lstrip().startswith("{")
        if opened and (error.msg.startswith("Unterminated") or not any(c in text[error.pos :] for c in ",]}")):
            raise refusal(f"is cut short: its JSON ends after {len(text)} characters") from None
        raise refusal(f"is not a {noun} in JSON: {error.msg}, at column {error.colno}", line=error.lineno) from None
    except (ValueError, RecursionError) as error:
        raise refusal(f"is not a {noun} in JSON: {error}") from None
    wanted = model.model_fields["format"].default
    if not isinstance(data, dict) or data.get("format") != wanted:
        if model is Report and isinstance(data, dict) and (part := _PARTS.get(str(data.get("format")).split("/")[0])):
            raise refusal(f"is {part}, not a report; {FULL_REPORT}")
        found = quoted(data["format"]) if isinstance(data, dict) and "format" in data else "absent"
        raise refusal(f"is {found}, and a {noun}'s is {wanted}", "format")
    try:
        return model.model_validate_json(text, strict=True)
    except ValidationError as error:
        first = error.errors(include_url=False, include_input=False)[0]
        raise refusal(f"is not as a {noun} holds it: {first['msg'].lower()}", field_path(first["loc"])) from None


def _decoded(content: bytes) -> str:
    """Decodes UTF-8, or the UTF-16 in which PowerShell saves redirected output."""
    return content.decode("utf-16" if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8")


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(found := dict(pairs)) < len(pairs):
        keys = [key for key, _ in pairs]
        raise ValueError(f"the key {quoted(next(key for i, key in enumerate(keys) if key in keys[:i]))} is repeated")
    return found


def _no_constant(name: str) -> None:
    raise ValueError(f"{name} is not a number")
