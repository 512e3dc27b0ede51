"""Says how a model's fields and choices are named in protobuf."""

import re
from functools import cache
from typing import Any, get_args

from google.protobuf.descriptor import EnumDescriptor
from pydantic import BaseModel

from bondbeam_rules.facts.field_shapes import FieldShape, shape_of


@cache
def fields_of(model: type[BaseModel]) -> dict[str, FieldShape]:
    """Gives a model's fields by their protobuf names: `P_dead` is `p_dead`."""
    return {shape.name.lower(): shape for shape in shape_of(model).values()}


@cache
def numbers_of(choice: Any, enum: EnumDescriptor) -> dict[str, int]:
    """Gives the enum's number for each word of a Literal: `shear_wall` is `ROLE_SHEAR_WALL`. No word is UNSPECIFIED."""
    prefix = enum.values_by_number[0].name.removesuffix("UNSPECIFIED")
    names = {word: prefix + re.sub(r"\W", "_", word).upper() for word in get_args(choice)}
    return {word: enum.values_by_name[name].number for word, name in names.items()}


@cache
def words_of(choice: Any, enum: EnumDescriptor) -> dict[int, Any]:
    return {number: word for word, number in numbers_of(choice, enum).items()}
