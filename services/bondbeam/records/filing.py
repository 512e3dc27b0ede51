"""Describes a report's place in the records."""

from pydantic import TypeAdapter, ValidationError

from bondbeam_rules.engine.report import Record, Verdict
from bondbeam_rules.facts.fields import Name
from bondbeam_rules.facts.problems import InputError, Problem

_NAME: TypeAdapter[str] = TypeAdapter(Name)


class Filing(Record):
    """Ties a report to a project and a revision. One report may have several."""

    id: str
    """It is the SHA-256 of the report's JSON."""
    project: str
    """It is empty for a project with no name and no label."""
    revision: str
    """It is the caller's label, if any."""
    number: int
    """This is its place among the project's filings, from 1."""
    time: str
    """It says when it was first filed, by the server's clock, in UTC."""
    verdict: Verdict


class Page(Record):
    records: tuple[Filing, ...]
    """The newest comes first."""
    next_page_token: str
    """It is empty on the last page."""


def label(text: str, field: str) -> str:
    """Reads a project's or a revision's label as the names in a project file are read. Raises InputError."""
    try:
        return _NAME.validate_python(text)
    except ValidationError as error:
        raise InputError([Problem(field, error.errors()[0]["msg"].removeprefix("Value error, "))]) from None
