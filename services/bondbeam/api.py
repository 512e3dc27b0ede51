"""The one way through: a project in, a report out."""

from collections.abc import Mapping
from functools import cache
from os import PathLike
from pathlib import Path
from typing import Any, Literal, overload

from bondbeam.arguments import require_detail, require_project
from bondbeam_rules.engine.check import calculations, derive, evaluate, summarise
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Detail, Report
from bondbeam_rules.engine.report.derivation import Derivation, ResultName
from bondbeam_rules.engine.report.summary import Summary
from bondbeam_rules.facts.consistency import contradictions
from bondbeam_rules.facts.document import Document, parse_document, read_document
from bondbeam_rules.facts.problems import InputError, Problem, field_path
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.units import UnitSystem
from bondbeam_rules.facts.validation import validate_project


@cache
def built_in() -> Library:
    return Library()


def load(path: str | PathLike[str], *, library: Library | None = None) -> Project:
    """Read a project file, YAML or JSON. Raises InputError, which lists every fault."""
    return validate_project(read_document(Path(path)), (library or built_in()).code_faults)


def parse(data: Mapping[str, Any] | str | bytes, *, file: str = "", library: Library | None = None) -> Project:
    """Read a project from a file's content, or from plain data of the same shape. `file` names it in errors."""
    document = parse_document(data, file) if isinstance(data, str | bytes) else Document(dict(data), file)
    return validate_project(document, (library or built_in()).code_faults)


@overload
def check(
    project: Project,
    *,
    detail: Literal["calculations", "full"] = "full",
    units: UnitSystem | None = None,
    trace_all: bool = False,
    library: Library | None = None,
) -> Report: ...
@overload
def check(
    project: Project,
    *,
    detail: Literal["summary"],
    units: UnitSystem | None = None,
    trace_all: bool = False,
    library: Library | None = None,
) -> Summary: ...
def check(
    project: Project,
    *,
    detail: Detail = "full",
    units: UnitSystem | None = None,
    trace_all: bool = False,
    library: Library | None = None,
) -> Report | Summary:
    """Check a project against its codes.

    A `detail` of `summary` gives the verdict and each result's status, and is much the quickest. `calculations` gives
    a report with the steps of the design values and of the results that fail or ask a question. `full` gives the steps
    of every result. `trace_all` traces every load case, not only the governing ones.

    Without `units`, the report is in US units if every one of the codes says so, and otherwise in SI.
    """
    require_detail(detail)
    library, units = accepted(project, units, library)
    rulebook = library.rulebook(project.codes)
    if detail == "summary":
        return summarise(project, rulebook)
    if detail == "calculations":
        return calculations(project, rulebook, units, trace_all)
    return evaluate(project, rulebook, units, trace_all)


def explain(
    project: Project,
    subject: str,
    check: str,
    *,
    code: str | None = None,
    units: UnitSystem | None = None,
    trace_all: bool = False,
    library: Library | None = None,
) -> Derivation:
    """Give one result with every step and fact behind it, as the full report has them.

    `subject` is a wall's id, a storey's name or `building`. `code` is needed only where two of the project's codes have
    a check of that name. Raises InputError if the project has no such result.
    """
    library, units = accepted(project, units, library)
    return derive(project, library.rulebook(project.codes), units, trace_all, ResultName(subject, check, code))


def accepted(project: Project, units: UnitSystem | None, library: Library | None) -> tuple[Library, UnitSystem]:
    """The library and units to use for a project. Raises InputError for a faulty one that was built in code."""
    require_project(project, units)
    library = library or built_in()
    if faults := [*contradictions(project), *library.code_faults(project.codes)]:
        raise InputError(Problem(field_path(at), message) for at, message in faults)
    return library, units or library.units(project.codes)
