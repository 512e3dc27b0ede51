"""Converts a project to its message and back.

A message becomes the plain data of a file, and `parse` alone judges it.
"""

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple, TypeVar

from google.protobuf.message import Message
from pydantic import BaseModel

from bondbeam.api import parse
from bondbeam.v1 import project_pb2
from bondbeam.wire.naming import fields_of, numbers_of, words_of
from bondbeam.wire.unknown_fields import holds_unknown_fields, unknown_choice, unknown_fields
from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.document import MAX_VALUES
from bondbeam_rules.facts.fields import Measure
from bondbeam_rules.facts.problems import InputError, Location, Problem, field_path
from bondbeam_rules.facts.project import Project

M = TypeVar("M", bound=Message)
T = TypeVar("T", bound=BaseModel)

_UNREADABLE = object()  # no field takes it
_STRAY_KEY = "?"  # no model has it


def project_to_message(project: Project) -> project_pb2.Project:
    """Converts a project. Its quantities are in the internal units, so that they read back to the same bits."""
    return model_to_message(project, project_pb2.Project)


def project_from_message(message: project_pb2.Project, library: Library | None = None) -> Project:
    """Raises InputError, which lists every fault by its path in a project file."""
    return model_from_message(message, Project, lambda data: parse(data, library=library))


def model_to_message(model: BaseModel, kind: type[M]) -> M:
    """Converts a project, or anything else that is made of the same kinds of field."""
    return kind(**_written(model, kind.DESCRIPTOR))


def model_from_message(message: Message, model: type[T], judge: Callable[[dict[str, Any]], T]) -> T:
    """Converts a message to a model. `judge` reads the plain data of a file, and raises InputError."""
    reader = _Reader(message)
    data = reader.mapping(model, message, ())
    try:
        read = judge(data)
    except InputError as error:
        raise InputError(reader.faults.get(problem.path, problem) for problem in error.problems) from None
    if reader.faults:
        raise InputError(reader.faults.values())
    return read


class _Field(NamedTuple):
    """Holds what converting a field needs, worked out once: a building has thousands of them."""

    name: str
    """It is the field's name in protobuf."""
    attribute: str
    key: str
    model: type[BaseModel] | None
    measure: Measure | None
    choice: Any
    many: bool
    wrapper: str
    """It is the one field of the message that holds a list whose empty and absent differ."""
    item: Any
    """It is the descriptor of the field that holds the values."""


@cache
def _plan(model: type[BaseModel], descriptor: Any) -> dict[str, _Field]:
    plan = {}
    for name, shape in fields_of(model).items():
        item, wrapper = descriptor.fields_by_name[name], ""
        if shape.many and not item.is_repeated:
            (item,) = item.message_type.fields
            wrapper = item.name
        measure = shape.reader if isinstance(shape.reader, Measure) else None
        choice = shape.item if item.enum_type else None
        plan[name] = _Field(name, shape.name, shape.key, shape.model, measure, choice, shape.many, wrapper, item)
    return plan


@cache
def _plain_lists(model: type[BaseModel], descriptor: Any) -> tuple[str, ...]:
    """Gives the keys of the lists that are empty if nothing is sent."""
    return tuple(field.key for field in _plan(model, descriptor).values() if field.many and not field.wrapper)


def _written(model: BaseModel, descriptor: Any) -> dict[str, Any]:
    fields, values = {}, vars(model)
    for name, field in _plan(type(model), descriptor).items():
        if (value := values[field.attribute]) is None:
            continue
        if not field.many:
            fields[name] = _written_item(field, value)
        else:
            items = [_written_item(field, item) for item in value]
            fields[name] = {field.wrapper: items} if field.wrapper else items
    return fields


def _written_item(field: _Field, value: Any) -> Any:
    if field.model:
        return _written(value, field.item.message_type)
    if field.measure:
        return {"value": value, "unit": field.measure.internal}
    return numbers_of(field.choice, field.item.enum_type)[value] if field.choice else value


class _Reader:
    """Turns a message into plain data.

    Where the message says what no file could, the data gets something that `parse` refuses, so that every fault is
    found and counted in one pass. `faults` holds the better words for those, by the path at which `parse` will object.
    """

    def __init__(self, whole: Message) -> None:
        self.faults: dict[str, Problem] = {}
        self.values = 0
        self.has_strays = holds_unknown_fields(whole)

    def mapping(self, model: type[BaseModel], message: Message, at: Location) -> dict[str, Any]:
        plan, stated = _plan(model, descriptor := message.DESCRIPTOR), message.ListFields()
        self.count(len(stated))
        data: dict[str, Any] = {key: [] for key in _plain_lists(model, descriptor)}
        for described, value in stated:
            field = plan[described.name]
            data[field.key] = (self.sequence if field.many else self.item)(field, value, (*at, field.key))
        if self.has_strays and (fault := unknown_fields(message)):
            data[_STRAY_KEY] = _UNREADABLE
            self.faults[field_path((*at, _STRAY_KEY))] = Problem(field_path(at), fault)
        return data

    def sequence(self, field: _Field, value: Any, at: Location) -> Any:
        if field.wrapper:
            if fault := unknown_fields(value):
                return self.unreadable(at, fault)
            value = getattr(value, field.wrapper)
        self.count(len(value))
        return [self.item(field, item, (*at, index)) for index, item in enumerate(value)]

    def item(self, field: _Field, value: Any, at: Location) -> Any:
        if field.model:
            return self.mapping(field.model, value, at)
        if field.measure:
            return self.quantity(field.measure, value, at)
        if field.choice:
            enum = field.item.enum_type
            return words_of(field.choice, enum).get(value) or self.unreadable(at, unknown_choice(enum, value))
        return value

    def quantity(self, measure: Measure, quantity: project_pb2.Quantity, at: Location) -> Any:
        if self.has_strays and (fault := unknown_fields(quantity)):
            return self.unreadable(at, fault)
        if not (number := quantity.value) and not quantity.HasField("value"):
            return self.unreadable(at, f"needs a value and a unit, as in {measure.example}; if unknown, leave it unset")
        return f"{number!r} {quantity.unit}".rstrip()

    def unreadable(self, at: Location, fault: str) -> object:
        self.faults[field_path(at)] = Problem(field_path(at), fault)
        return _UNREADABLE

    def count(self, values: int) -> None:
        self.values += values
        if self.values > MAX_VALUES:
            raise InputError([Problem("", f"holds more than the limit of {MAX_VALUES:,} values")])
