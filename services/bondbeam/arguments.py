"""Mistakes in a Python caller's arguments, refused alike by the library and the client."""

from collections.abc import Sequence
from typing import get_args

from bondbeam_rules.engine.report import Detail
from bondbeam_rules.facts.problems import InputError, Problem, quoted
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.units import UnitSystem
from bondbeam_rules.language.scopes import LOAD_AXES


def require_project(project: object, units: object) -> None:
    if not isinstance(project, Project):
        raise TypeError("this takes a Project; make one with bondbeam.load or bondbeam.parse")
    if units not in (None, *get_args(UnitSystem)):
        raise ValueError(f"units is 'si' or 'us', not {units!r}")


def require_detail(detail: str) -> None:
    if detail not in get_args(Detail):
        raise InputError([Problem("detail", f"{quoted(detail)} is not one of {', '.join(get_args(Detail))}")])


def require_plane(plane: object) -> None:
    if plane not in LOAD_AXES:
        raise ValueError(f"plane is 'in_plane' or 'out_of_plane', not {plane!r}")


def require_comparable(sides: Sequence[Sequence[str]], walls: Sequence[str]) -> None:
    if any(isinstance(each, str) for each in (sides, *sides, walls)):
        raise TypeError("sides is two lists of codes, and walls a list of ids")
