"""Reads a study file. It has sweeps, each of which is one wall with some of its fields varied."""

import math
from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any, Literal, NamedTuple

from pydantic import Field, ValidationError

from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.document import Document
from bondbeam_rules.facts.fields import AreaLoad, Keyword, Model, Name, Offset, WallLoad
from bondbeam_rules.facts.problems import InputError, Location, Problem
from bondbeam_rules.facts.validation import Fault, model_faults
from bondbeam_rules.facts.wall import Wall
from bondbeam_rules.facts.wall_faults import wall_faults

MAX_WALLS = 100_000
_NOT_OF_A_SWEEP = "out_of_plane", "in_plane", "loads", "changes", "type"


class Load(Model):
    """The vertical loads, all taken as dead."""

    P_top: WallLoad
    e_top: Offset
    self_weight: AreaLoad
    """The weight of a unit area of the wall's face."""


class _Sweep(Model):
    name: Name
    wall: dict[str, Any] = Field(default_factory=dict)
    load: dict[str, Any] = Field(default_factory=dict)
    vary: dict[str, tuple[Any, ...]] = Field(default_factory=dict, max_length=20)
    """The values to try, by a path such as `wall.masonry.fm` or `load.P_top`. Every combination is run."""


class _StudyFile(Model):
    format: Literal["bondbeam-study/1"]
    name: Name | None = None
    codes: tuple[Keyword, ...] = Field((), max_length=20)
    sweeps: tuple[_Sweep, ...] = Field(max_length=50)


class SweptWall(NamedTuple):
    """One wall of a sweep, under each of its loads. `varied` gives the values of each, as they were written."""

    sweep: str
    path: str
    wall: Wall
    loads: tuple[Load, ...]
    varied: tuple[dict[str, str], ...]


class Plan(NamedTuple):
    name: str
    codes: tuple[str, ...]
    groups: tuple[SweptWall, ...]


class _Variant(NamedTuple):
    data: dict[str, Any]
    chosen: dict[str, int]
    """The index of each varied path's value."""


def read_study(document: Document, library: Library) -> Plan:
    """Reads the plan of a study. Raises InputError, which lists every fault once."""
    groups: list[SweptWall] = []
    try:
        file = _StudyFile.model_validate(document.data)
    except ValidationError as error:
        raise _refusal(document, list(model_faults(_StudyFile, error))) from None
    if faults := [*library.code_faults(file.codes), *_shape_faults(file)]:
        raise _refusal(document, faults)
    for index, sweep in enumerate(file.sweeps):
        at: Location = ("sweeps", index)
        walls = list(_read(Wall, "wall", sweep, at, faults))
        loads = list(_read(Load, "load", sweep, at, faults))
        for wall, words in walls:
            varied = tuple(words | more for _, more in loads)
            groups.append(
                SweptWall(sweep.name, f"sweeps[{index}].wall", wall, tuple(each for each, _ in loads), varied)
            )
    if faults or document.problems:
        raise _refusal(document, faults)
    return Plan(file.name or "", file.codes, tuple(groups))


def _refusal(document: Document, faults: list[Fault]) -> InputError:
    problems: list[Problem] = [*document.problems, *(document.problem(*each) for each in dict.fromkeys(faults))]
    return InputError(sorted(problems, key=lambda problem: problem.line or 0))


def _shape_faults(file: _StudyFile) -> Iterator[Fault]:
    names: set[str] = set()
    if not file.sweeps:
        yield ("sweeps",), "must not be empty"
    for index, sweep in enumerate(file.sweeps):
        if sweep.name in names:
            yield ("sweeps", index, "name"), "is that of an earlier sweep"
        names.add(sweep.name)
        for path, values in sweep.vary.items():
            at: Location = ("sweeps", index, "vary", path)
            if not path.startswith(("wall.", "load.")) or not all(path.split(".")):
                yield at, "expected the path of a field, such as wall.masonry.fm or load.P_top"
            elif not values:
                yield at, "must not be empty"
            elif other := next((each for each in sweep.vary if path.startswith(f"{each}.")), None):
                yield at, f"is within {other}, which is varied too"
    count = sum(math.prod(map(len, sweep.vary.values())) for sweep in file.sweeps)
    if count > MAX_WALLS:
        yield ("sweeps",), f"make {count:,} walls, more than the limit of {MAX_WALLS:,}"


def _read(
    model: type[Any], root: str, sweep: _Sweep, at: Location, faults: list[Fault]
) -> Iterator[tuple[Any, dict[str, str]]]:
    """Yields each variant of the sweep's wall or load, with its varied values in words. It adds to `faults`."""
    for data, chosen in _variants(root, sweep):
        found: list[Fault]
        try:
            value = model.model_validate({"id": "W"} | data if model is Wall else data)
        except ValidationError as error:
            found = list(model_faults(model, error))
        else:
            found = list(_wall_faults(value)) if model is Wall else []
            yield value, {path: _words(sweep.vary[path][index]) for path, index in chosen.items()}
        faults += (((*at, *_source((root, *where), chosen)), message) for where, message in found)


def _wall_faults(wall: Wall) -> Iterator[Fault]:
    yield from wall_faults(wall)
    yield from (((name,), "has no place in a sweep") for name in _NOT_OF_A_SWEEP if getattr(wall, name))


def _variants(root: str, sweep: _Sweep) -> Iterator[_Variant]:
    paths = [path for path in sweep.vary if path.startswith(f"{root}.")]
    for indices in product(*(range(len(sweep.vary[path])) for path in paths)):
        data = getattr(sweep, root)
        for path, index in zip(paths, indices, strict=True):
            data = _with(data, path.split(".")[1:8], sweep.vary[path][index])
        yield _Variant(data, dict(zip(paths, indices, strict=True)))


def _with(data: Any, keys: list[str], value: Any) -> Any:
    if not keys:
        return value
    fields = data if isinstance(data, Mapping) else {}
    return {**fields, keys[0]: _with(fields.get(keys[0]), keys[1:], value)}


def _source(where: Location, chosen: Mapping[str, int]) -> Location:
    """Gives a field's place in the sweep, which is among the varied values if that is where it came from."""
    for path, index in chosen.items():
        keys = tuple(path.split("."))
        if where[: len(keys)] == keys or (len(where) > 1 and keys[: len(where)] == where):
            return ("vary", path, index, *where[len(keys) :])
    return where


def _words(value: Any) -> str:
    if isinstance(value, Mapping):
        return ", ".join(f"{key} {_words(each)}" for key, each in value.items())
    return ", ".join(map(_words, value)) if isinstance(value, list) else str(value)
