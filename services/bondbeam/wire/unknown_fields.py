"""Finds what protobuf lets through and a check must not: fields and enum numbers from a newer version of the protos."""

from google.protobuf.descriptor import EnumDescriptor
from google.protobuf.message import Message
from google.protobuf.unknown_fields import UnknownFieldSet

_NAMED_NUMBERS = 10


def unknown_fields(message: Message) -> str:
    """Describes the unknown fields of this message, but not of those inside it. It is empty if there are none."""
    unknown = UnknownFieldSet(message)
    numbers = sorted({unknown[index].field_number for index in range(len(unknown))})
    if not numbers:
        return ""
    named = ", ".join(map(str, numbers[:_NAMED_NUMBERS])) + (", ..." if len(numbers) > _NAMED_NUMBERS else "")
    fields = "field" if len(numbers) == 1 else "fields"
    return f"has {message.DESCRIPTOR.name} {fields} {named}, which this server does not know and so cannot check"


def holds_unknown_fields(message: Message) -> bool:
    """Says whether this message or any inside it has an unknown field. It is far quicker than asking each."""
    known = type(message)()
    known.CopyFrom(message)
    known.DiscardUnknownFields()
    return known.ByteSize() != message.ByteSize()


def unknown_choice(enum: EnumDescriptor, number: int) -> str:
    """Describes a number that is none of an enum's choices."""
    given = enum.values_by_number[0].name if number == 0 else f"enum number {number}"
    return f"{given} is not one of: {', '.join(value.name for value in enum.values if value.number)}"
