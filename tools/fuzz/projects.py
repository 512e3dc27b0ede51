"""Project files: read, written back, checked and reported."""

import math
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from random import Random
from typing import Any

from pydantic import BaseModel

import bondbeam
from bondbeam_rules.facts.called_out import CalledOut
from bondbeam_rules.facts.callouts import EXAMPLES
from bondbeam_rules.facts.field_shapes import FieldShape, shape_of
from bondbeam_rules.facts.fields import Choice, Measure, Plain
from fuzz.mutation import Slot, copied, few, mutate_tree, mutated_bytes, mutated_text, read_tree, slots, written

ROOT = Path(__file__).parents[2]


@cache
def _files() -> list[str]:
    paths = sorted([*ROOT.glob("examples/*.yaml"), *ROOT.glob("tests/cases/**/*.yaml")])
    return [text for path in paths if "format: bondbeam/1" in (text := path.read_text(encoding="utf-8"))]


@cache
def _seeds() -> list[Any]:
    samples = [sample for pack in bondbeam.Library().packs.values() for sample in pack.header.samples.values()]
    return [*map(read_tree, _files()), *({"format": "bondbeam/1", "walls": []} | copied(each) for each in samples)]


@cache
def _donors() -> list[Slot]:
    return list(slots(_seeds()))


def make(random: Random) -> bytes:
    if (draw := random.random()) < 0.4:
        return mutated_bytes(random, random.choice(_files()).encode())
    data = min(random.sample(_seeds(), 2), key=lambda seed: len(str(seed)))  # a small one is checked sooner
    for _ in few(random) if draw < 0.8 else range(40):
        changed = _changed(random, data)
        # A check costs as much as a hundred readings, so some inputs gather many changes that the reader lets by.
        if draw < 0.8 or (len(str(changed)) > 0.9 * len(str(data)) and not _is_refused(changed)):
            data = changed
    return written(random, data)


def _changed(random: Random, data: Any) -> Any:
    data = copied(data)
    if random.random() < 0.3:
        parent, shape = random.choice(list(_fields(bondbeam.Project, data)))
        parent[shape.key] = _value(random, shape)
    else:
        mutate_tree(random, data, _donors())
    return data


def _is_refused(data: Any) -> bool:
    try:
        bondbeam.parse(data)
    except Exception as error:  # any other is met again when the input is run
        return isinstance(error, bondbeam.InputError)
    return False


def _fields(model: type[BaseModel], data: Any) -> Iterator[tuple[Any, FieldShape]]:
    """Every field that the data's mappings could have, and so those that no seed has."""
    for each in data if isinstance(data, list) else [data]:
        for key, shape in shape_of(model).items() if isinstance(each, dict) else ():
            yield each, shape
            if shape.model:
                yield from _fields(shape.model, each.get(key))


def _value(random: Random, shape: FieldShape) -> Any:
    def one() -> Any:
        if shape.model and issubclass(shape.model, CalledOut) and random.random() < 0.5:
            text = random.choice(EXAMPLES[shape.model.callout_kind].split(" or "))
            return mutated_text(random, text) if random.random() < 0.5 else text
        if shape.model:
            return {key: _value(random, part) for key, part in shape_of(shape.model).items() if random.random() < 0.6}
        if isinstance(shape.reader, Measure | Plain):
            text = shape.reader.example if isinstance(shape.reader, Measure) else "1"
            return mutated_text(random, text) if random.random() < 0.3 else text
        if isinstance(shape.reader, Choice):
            return random.choice(shape.reader.options)
        schema = shape.reader.schema() if shape.reader else {}
        return random.choice(schema.get("enum", ("true", "false")))

    return [one() for _ in range(random.randrange(3))] if shape.many else one()


def run(content: bytes) -> None:
    project = bondbeam.parse(content)
    assert bondbeam.Project.model_validate(project.stated()) == project, "the project does not read back"
    reported(project)


def reported(project: bondbeam.Project, library: bondbeam.Library | None = None) -> None:
    report = bondbeam.check(project, library=library)
    report.to_json().encode()
    for result in report.results:  # JSON would hide a NaN as null
        assert math.isfinite(result.utilization or 0), "a utilization is not finite"
    assert not any(isinstance(step.value, float) and math.isnan(step.value) for step in report.steps), "a step is NaN"
