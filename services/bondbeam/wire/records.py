"""Converts reports, rules and codes to their messages and back, with nothing lost."""

from collections.abc import Callable, Iterable
from functools import cache
from typing import Any, NamedTuple, TypeVar, get_args, get_origin

from google.protobuf.message import Message
from pydantic import BaseModel
from pydantic.fields import FieldInfo

from bondbeam.v1 import report_pb2
from bondbeam.wire.naming import fields_of, numbers_of, words_of
from bondbeam_rules.engine.report import Record, Value
from bondbeam_rules.facts.field_shapes import FieldShape

R = TypeVar("R", bound=Record)
M = TypeVar("M", bound=Message)


class UnreadableError(ValueError):
    """A message lacks something, or holds something that this version does not know."""


def record_to_message(record: Record, kind: type[M]) -> M:
    return kind(**_record_codec(type(record), kind.DESCRIPTOR).write(record))


def record_messages(records: Iterable[Record], kind: type[M]) -> list[M]:
    return [record_to_message(record, kind) for record in records]


def record_from_message(message: Message, model: type[R]) -> R:
    """Raises UnreadableError rather than guess at an enum number or a value."""
    return model.model_validate(_record_codec(model, message.DESCRIPTOR).read(message))


def require_known_fields(message: Message) -> None:
    """Raises UnreadableError if the message, or any inside it, has a field that this version does not know."""
    size = message.ByteSize()
    message.DiscardUnknownFields()
    if message.ByteSize() != size:
        raise UnreadableError("it has fields that this version does not know")


class _Codec(NamedTuple):
    """`write` gives what a message's constructor takes, and `read` what a model's does."""

    write: Callable[[Any], Any]
    read: Callable[[Any], Any]


_AS_IT_IS = _Codec(lambda value: value, lambda value: value)


@cache
def _record_codec(model: type[BaseModel], descriptor: Any) -> _Codec:
    fields = [
        (shape.name, name, field.has_presence, _field_codec(shape, field, model.model_fields[shape.name]))
        for name, shape in fields_of(model).items()
        for field in [descriptor.fields_by_name[name]]
    ]

    def write(record: BaseModel) -> dict[str, Any]:
        values = vars(record)
        return {name: codec.write(values[key]) for key, name, _, codec in fields if values[key] is not None}

    def read(message: Message) -> dict[str, Any]:
        return {
            key: None if optional and not message.HasField(name) else codec.read(getattr(message, name))
            for key, name, optional, codec in fields
        }

    return _Codec(write, read)


def _field_codec(shape: FieldShape, field: Any, declared: FieldInfo) -> _Codec:
    if get_origin(shape.item) is dict:
        return _counts_codec(get_args(shape.item)[0], field)
    if shape.model:
        item = _record_codec(shape.model, field.message_type)
    elif field.enum_type:
        item = _choice_codec(shape.item, field, declared.default if declared.exclude_if else None)
    else:
        item = _Codec(_write_value, _read_value) if shape.item == Value else _AS_IT_IS
    if not shape.many:
        return item
    if item is _AS_IT_IS:
        return _Codec(list, tuple)
    return _Codec(lambda values: list(map(item.write, values)), lambda values: tuple(map(item.read, values)))


def _choice_codec(choice: Any, field: Any, unwritten: str | None) -> _Codec:
    """The `unwritten` word is a default that the JSON leaves out. It is sent as UNSPECIFIED, which takes no bytes, so
    a client that was built before the field was added can still read the message."""
    words, numbers = words_of(choice, field.enum_type), numbers_of(choice, field.enum_type)
    if unwritten:
        words, numbers = words | {0: unwritten}, numbers | {unwritten: 0}

    def read(number: int) -> Any:
        if number not in words:
            fault = f"is enum number {number}, which this version does not know" if number else "is not set"
            raise UnreadableError(f"{field.containing_type.name}.{field.name} {fault}")
        return words[number]

    return _Codec(numbers.__getitem__, read)


def _counts_codec(choice: Any, field: Any) -> _Codec:
    """Converts a count for each word to a list of messages, since a protobuf map has no order and no enum keys."""
    key = field.message_type.fields[0]
    word = _choice_codec(choice, key, None)
    return _Codec(
        lambda counts: [{key.name: word.write(each), "count": count} for each, count in counts.items()],
        lambda entries: {word.read(getattr(each, key.name)): each.count for each in entries},
    )


def _write_value(value: Value) -> dict[str, Any]:
    if isinstance(value, tuple):
        return {"numbers": {"values": value}}
    return {"flag" if isinstance(value, bool) else "text" if isinstance(value, str) else "number": value}


def _read_value(message: report_pb2.Value) -> Any:
    kind = message.WhichOneof("kind")
    if kind is None:
        raise UnreadableError("a value is of no kind that this version knows")
    return tuple(message.numbers.values) if kind == "numbers" else getattr(message, kind)
