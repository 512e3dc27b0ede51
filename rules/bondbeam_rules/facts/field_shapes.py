"""What a model's fields hold, for code that walks models instead of naming their fields."""

import types
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import BaseModel

from bondbeam_rules.facts.fields import Reader


@dataclass(frozen=True)
class FieldShape:
    name: str
    key: str
    """The field's name in a file."""
    item: Any
    """The type of the value, or of each value where `many` is true."""
    many: bool
    reader: Reader | None

    @property
    def model(self) -> type[BaseModel] | None:
        return self.item if isinstance(self.item, type) and issubclass(self.item, BaseModel) else None


@cache
def shape_of(model: type[BaseModel]) -> dict[str, FieldShape]:
    """Describes each field of a model, keyed by the field's name in a file."""
    shapes = {}
    for name, field in model.model_fields.items():
        item: Any = field.annotation
        many, notes = False, list(field.metadata)
        while True:
            options = [option for option in get_args(item) if option is not type(None)]
            if get_origin(item) is Annotated:
                notes += options[1:]
            elif get_origin(item) in (tuple, Sequence):
                many = True
            elif get_origin(item) not in (Union, types.UnionType) or len(options) > 1:
                break
            item = options[0]
        reader = next((note for note in notes if isinstance(note, Reader)), None)
        key = field.alias or name
        shapes[key] = FieldShape(name, key, item, many, reader)
    return shapes
