"""Steel that a project file may give as a callout: `15M @ 400`, or `{callout: 15M @ 400, end_distance: 100 mm}`."""

from typing import Any, ClassVar

from pydantic import BaseModel, GetJsonSchemaHandler, model_validator
from pydantic_core import CoreSchema

from bondbeam_rules.facts.bars import NUMBER_TEN, names_number_ten
from bondbeam_rules.facts.callouts import EXAMPLES, Kind, read_callout
from bondbeam_rules.facts.field_shapes import shape_of
from bondbeam_rules.facts.fields import Model, OrNone, says_none
from bondbeam_rules.facts.problems import quoted


def _callout_schema(model: Any) -> dict[str, Any]:
    return {"type": "string", "pattern": "[0-9]", "examples": EXAMPLES[model.callout_kind].split(" or ")}


class CalledOut(Model):
    """A model whose fields a callout can give. The callout itself is no field, so the model does not keep it."""

    callout_kind: ClassVar[Kind]

    @classmethod
    def spelled_out(cls, value: Any) -> Any:
        """Gives the value with any callout replaced by the fields that it states. Raises ValueError."""
        if isinstance(value, str) and not (says_none(value) and issubclass(cls, OrNone)):
            value = {"callout": value}
        if not isinstance(value, dict) or "callout" not in value:
            return value
        if not isinstance(text := value["callout"], str):
            raise ValueError(f"its callout must be text in quotes, such as {EXAMPLES[cls.callout_kind]}")
        fields = read_callout(cls.callout_kind, text)
        if names_number_ten(text) and fields.get("spacing", "").endswith("m"):
            forms = f"write 10M or #3, or for the large bar {{bar: '#10', spacing: {fields['spacing']}}}"
            raise ValueError(f"with a metric spacing, the bar of {quoted(text)} could be {NUMBER_TEN}; {forms}")
        rest = {key: each for key, each in value.items() if key != "callout"}
        if twice := [key for key in fields if rest.get(key) is not None]:
            raise ValueError(f"{twice[0]} is also given by the callout {quoted(text)}; keep one of them")
        return rest | {key: each for key, each in fields.items() if each is not None}

    @model_validator(mode="before")
    @classmethod
    def _read_callout(cls, value: object) -> object:
        return cls.spelled_out(value)

    @classmethod
    def complete_schema(cls, schema: dict[str, Any]) -> None:
        super().complete_schema(schema)
        schema["properties"]["callout"] = _callout_schema(cls) | {"description": "As a drawing calls the steel out."}

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"anyOf": [handler(schema), _callout_schema(cls), {"const": "none"}]}


def without_callouts(data: Any, model: type[BaseModel]) -> Any:
    """Copies a model's valid data with each callout replaced by its fields, for code that edits those fields."""
    if isinstance(data, list):
        return [without_callouts(each, model) for each in data]
    if issubclass(model, CalledOut):
        data = model.spelled_out(data)
    if not isinstance(data, dict):
        return data
    parts = {key: shape.model for key, shape in shape_of(model).items() if shape.model}
    return {key: without_callouts(value, parts[key]) if key in parts else value for key, value in data.items()}
