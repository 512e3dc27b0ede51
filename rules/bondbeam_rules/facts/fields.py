"""The kinds of field that a project has. Each reads what people type, and says plainly what it will not take."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Annotated, Any, Literal, get_args

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, GetJsonSchemaHandler, model_validator
from pydantic_core import CoreSchema, core_schema

from bondbeam_rules.facts import units
from bondbeam_rules.facts.bars import BAR_SIZES, bar_name
from bondbeam_rules.facts.field_docstrings import field_docstrings
from bondbeam_rules.facts.problems import quoted
from bondbeam_rules.facts.synonyms import synonyms, unquoted, word_key, words_pattern, yield_strength

LARGEST, SMALLEST = 1e15, 1e-9  # in internal units; keeps every product and quotient finite
MAX_NAME, MAX_NOTE = 200, 2000


def _complete_schema(schema: dict[str, Any], model: type["Model"]) -> None:
    model.complete_schema(schema)


class Model(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, json_schema_extra=_complete_schema, serialize_by_alias=True, defer_build=True
    )

    @classmethod
    def complete_schema(cls, schema: dict[str, Any]) -> None:
        """Adds the docstring of each field to the model's JSON Schema, as that field's description."""
        for key, text in field_docstrings(cls).items():
            schema["properties"][key]["description"] = text

    def stated(self) -> dict[str, Any]:
        """Gives the fields that have a value, as a project file would hold them. They read back to an equal model."""
        return self.model_dump(mode="json", exclude_defaults=True)


class CompactModel(Model):
    """A base for models of which a project may have very many, such as load cases.

    Instances that were given the same fields share one set of those names, which would otherwise be half their size.
    """

    def model_post_init(self, _: Any) -> None:
        object.__setattr__(self, "__pydantic_fields_set__", _shared(frozenset(self.__pydantic_fields_set__)))


_shared = lru_cache(maxsize=256)(set[str])


class Reader:
    """An annotation that gives a field its own way to be read, written and described in the JSON Schema."""

    def read(self, value: object) -> Any:
        raise NotImplementedError

    def write(self, value: Any) -> Any:
        return value

    def schema(self) -> dict[str, Any]:
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        writer = core_schema.plain_serializer_function_ser_schema(self.write)
        return core_schema.no_info_plain_validator_function(self.read, serialization=writer)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return self.schema()


@dataclass(frozen=True)
class Measure(Reader):
    """A reader of a quantity, written with its unit and held as a float in `internal` units.

    Reports show it in `shown` units.
    """

    shown: str
    internal: str
    example: str
    sign: Literal["positive", "not_negative", "any"] = "positive"
    most: float = LARGEST

    def read(self, value: object) -> float:
        wanted = units.unit(self.internal).dimension
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise ValueError(f"expected {wanted} such as {self.example}, not {quoted(value)}")
        try:
            number, written = units.quantity(unquoted(str(value)))
        except units.UnitError as error:
            if "; " in str(error):  # it already gives a form to use
                raise
            raise units.UnitError(f"{error}; write {wanted} such as {self.example}") from None
        if not written.name:
            raise ValueError(f"{quoted(value)} needs a unit, as in {self.example}")
        if written.dimension != wanted:
            raise ValueError(f"{quoted(value)} is {written.dimension}; expected {wanted} such as {self.example}")
        if self.sign == "positive" and number <= 0:
            raise ValueError(f"{quoted(value)} must be greater than zero")
        if self.sign == "not_negative" and number < 0:
            raise ValueError(f"{quoted(value)} must not be negative")
        if abs(number) > self.most or (self.sign == "positive" and number < SMALLEST):
            raise ValueError(f"{quoted(value)} is far outside the range of any building; is its unit right?")
        return number

    def write(self, value: float) -> str:
        return f"{value!r} {self.internal}"

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "pattern": r"[0-9].*[^0-9. ]", "examples": [self.example]}


class _YieldStrength(Measure):
    """A reader of a yield strength, written as a stress or as the grade of the steel."""

    def read(self, value: object) -> float:
        return super().read(yield_strength(value) if isinstance(value, str) else value)

    def schema(self) -> dict[str, Any]:
        plain = super().schema()
        return plain | {"pattern": f"{plain['pattern']}|[Gg][Rr].*[0-9]", "examples": [self.example, "Grade 60"]}


@dataclass(frozen=True)
class Plain(Reader):
    """A reader of a number with no unit, which must be above zero (or at it, with `or_zero`) and at most `most`."""

    most: float
    whole: bool = False
    or_zero: bool = False

    def read(self, value: object) -> float:
        text = unquoted(str(value)).strip() if isinstance(value, str | int | float) else ""
        if len(text) > 80 or not re.fullmatch(rf"[-+]?{units.NUMBER}", text):
            example = (
                "2" if self.whole else text.replace(",", ".") if re.fullmatch("[0-9],[0-9]{1,9}", text) else "0.05"
            )
            raise ValueError(f"expected a finite number with no unit, such as {example}, not {quoted(value)}")
        number = float(text)
        if not (0 if self.or_zero else SMALLEST) <= number <= self.most:
            least = "at least" if self.or_zero else "greater than"
            raise ValueError(f"{quoted(value)} must be {least} zero and at most {self.most:g}")
        if self.whole and not number.is_integer():
            raise ValueError(f"{quoted(value)} must be a whole number")
        return int(number) if self.whole else number

    def schema(self) -> dict[str, Any]:
        least = "minimum" if self.or_zero else "exclusiveMinimum"
        return {"type": "integer" if self.whole else "number", least: 0, "maximum": self.most}


class Choice(Reader):
    """A reader of one word from the options of a Literal.

    The word may be in any letter case, have spaces or hyphens for its underscores, or be worded as on drawings.
    """

    def __init__(self, literal: object) -> None:
        self.options: tuple[str, ...] = get_args(literal)
        self._by_key = synonyms(self.options) | {word_key(option): option for option in self.options}

    def read(self, value: object) -> str:
        key = "" if not isinstance(value, str) else value if value in self._by_key else word_key(value)
        if key not in self._by_key:
            raise ValueError(f"{quoted(value)} is not one of: {', '.join(self.options)}")
        return self._by_key[key]

    def schema(self) -> dict[str, Any]:
        if len(self._by_key) == len(self.options):
            return {"type": "string", "enum": list(self.options)}
        return {"type": "string", "anyOf": [{"enum": list(self.options)}, {"pattern": words_pattern(self._by_key)}]}


class _Custom(Reader):
    def __init__(self, reader: Callable[[object], Any], **schema: Any) -> None:
        self._reader, self._schema = reader, schema

    def read(self, value: object) -> Any:
        return self._reader(value)

    def schema(self) -> dict[str, Any]:
        return dict(self._schema)


def _flag(value: object) -> bool:
    word = unquoted(str(value)).strip().lower() if isinstance(value, str | bool) else ""
    if word not in ("true", "yes", "false", "no"):
        raise ValueError(f"expected true or false, not {quoted(value)}")
    return word in ("true", "yes")


def _date(value: object) -> str:
    try:
        return date.fromisoformat(unquoted(str(value)).strip()).isoformat()
    except ValueError:
        raise ValueError(f"{quoted(value)} is not a date written as 2026-03-31") from None


def _note(value: object) -> str:
    return _name(" ".join(value.split()) if isinstance(value, str) else value, MAX_NOTE)


def _name(value: object, most: int = MAX_NAME) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise ValueError(f"expected text, not {quoted(value)}")
    text = unicodedata.normalize("NFC", str(value)).strip()
    if not 0 < len(text) <= most:
        raise ValueError(f"must be 1 to {most} characters long")
    if any(unicodedata.category(char) in ("Cc", "Cs", "Zl", "Zp") or char in _REORDERING for char in text):
        raise ValueError("must be one line, with no control characters")
    return text.encode().decode()  # a copy, since the original would keep a large file's memory from being freed


_REORDERING = frozenset(map(chr, (*range(0x202A, 0x202F), *range(0x2066, 0x206A))))  # bidirectional overrides
_TEXT = {"type": "string", "minLength": 1, "maxLength": MAX_NAME}
_NUMBERED_BAR = r"^[“‘]?((#|[Nn][Oo]\.?) ?([3-9]|1[013569]|2[029]|3[0256])|([123][05]) ?[Mm])[”’]?$"
BAR = _Custom(bar_name, type="string", anyOf=[{"enum": list(BAR_SIZES)}, {"pattern": _NUMBERED_BAR}])

Name = Annotated[str, _Custom(_name, **(_TEXT | {"type": ["string", "integer"]}))]
Keyword = Annotated[
    str, _Custom(lambda value: _name(unquoted(value) if isinstance(value, str) else value).lower(), **_TEXT)
]
Note = Annotated[str, _Custom(_note, **(_TEXT | {"maxLength": MAX_NOTE}))]
Date = Annotated[str, _Custom(_date, type="string", format="date")]
Flag = Annotated[bool, _Custom(_flag, type="boolean")]
BarName = Annotated[str, BAR]
Count = Annotated[int, Plain(20, whole=True)]
Acceleration = Annotated[float, Plain(10)]

Length = Annotated[float, Measure("mm", "mm", "190 mm")]
Distance = Annotated[float, Measure("mm", "mm", "400 mm", "not_negative")]
Inertia = Annotated[float, Measure("mm^4", "mm^4", "2.1e9 mm^4")]
Modulus = Annotated[float, Measure("MPa", "MPa", "25000 MPa", most=3e5)]
Resistance = Annotated[float, Measure("kN", "N", "1.6 kN")]
Hook = Annotated[float, Measure("deg", "rad", "180 deg", "not_negative", most=3.2)]
Offset = Annotated[float, Measure("mm", "mm", "40 mm", "any")]
BuildingLength = Annotated[float, Measure("m", "mm", "3 m")]
Coordinate = Annotated[float, Measure("m", "mm", "12 m", "any")]
Period = Annotated[float, Measure("s", "s", "0.4 s")]
MasonryStrength = Annotated[float, Measure("MPa", "MPa", "10 MPa", most=300)]
SteelStrength = Annotated[float, _YieldStrength("MPa", "MPa", "400 MPa", most=3000)]
TensileStrength = Annotated[float, Measure("MPa", "MPa", "0.65 MPa", "not_negative")]
Pressure = Annotated[float, Measure("kPa", "MPa", "1.4 kPa", "any")]
Weight = Annotated[float, Measure("kN", "N", "4200 kN")]
Force = Annotated[float, Measure("kN", "N", "200 kN", "any")]
Moment = Annotated[float, Measure("kN*m", "N*mm", "1000 kN*m", "any")]
LineLoad = Annotated[float, Measure("kN/m", "N/mm", "25 kN/m", "any")]
Stiffness = Annotated[float, Measure("kN/mm", "N/mm", "120 kN/mm")]
Angle = Annotated[float, Measure("deg", "rad", "30 deg", "any", most=7)]
Speed = Annotated[float, Measure("m/s", "mm/s", "450 m/s", most=1e7)]
Elevation = Annotated[float, Measure("m", "mm", "3 m", "not_negative")]
Deflection = Annotated[float, Measure("mm", "mm", "4 mm", "not_negative")]
Area = Annotated[float, Measure("m^2", "mm^2", "400 m^2")]
Load = Annotated[float, Measure("kN", "N", "300 kN", "not_negative")]
WallLoad = Annotated[float, Measure("kN/m", "N/mm", "25 kN/m", "not_negative")]
AreaLoad = Annotated[float, Measure("kPa", "MPa", "1 kPa", "not_negative")]
PositivePressure = Annotated[float, Measure("kPa", "MPa", "4 kPa")]


def says_none(value: object) -> bool:
    return isinstance(value, str) and unquoted(value).strip().lower() == "none"


class OrNone(Model):
    """Something that may be declared absent with the word `none`."""

    none: Flag | None = None
    """True if there is none. The word `none` in place of the whole mapping says the same."""

    @model_validator(mode="before")
    @classmethod
    def _read_none(cls, value: object) -> object:
        return {"none": True} if says_none(value) else value

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"anyOf": [handler(schema), {"const": "none"}]}
