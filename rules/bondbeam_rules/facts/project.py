"""The project: everything that a check is given."""

from typing import Annotated, Any, Literal

from pydantic import Field, ValidationInfo, field_validator

from bondbeam_rules.facts.building import Building
from bondbeam_rules.facts.fields import Choice, Date, Flag, Keyword, Model, Name, Note
from bondbeam_rules.facts.site import Site
from bondbeam_rules.facts.wall import Wall
from bondbeam_rules.facts.wall_types import typed

MAX_WALLS, MAX_WALL_TYPES = 20_000, 1000

Format = Literal["bondbeam/1"]
Topic = Literal[
    "seismic", "out_of_plane", "detailing", "foundations", "diaphragms", "components", "wind", "construction"
]


class Attestation(Model):
    """A person's answer to a check that needs review. It settles nothing else."""

    check: Keyword
    """The name of the check."""
    subjects: tuple[Name, ...] = Field((), max_length=MAX_WALLS)
    """The walls or storeys that the answer covers. Without them, it covers all."""
    who: Name
    """The person who is responsible for the answer."""
    when: Date
    """The date of the answer."""
    note: Note
    """What the person found."""
    answer: Flag | None = None
    """Yes if the requirement is met, which passes the check, or no, which fails it. Absent, it is yes."""


class Skipped(Model):
    """Something in an imported file that became no part of the project. The report lists it."""

    source: Name
    """The name of the file."""
    item: Note
    """The element or row that was left out, or a group of them."""
    reason: Note
    """Why it was left out."""


class Project(Model):
    """A Bondbeam project file. Every dimensional value carries its unit."""

    format: Annotated[Format, Choice(Format)]
    """The version of this file format."""
    name: Name | None = None
    """The name of the project, which heads the report."""
    codes: tuple[Keyword, ...] = Field(min_length=1, max_length=20)
    """The rule packs to check against, amendments included."""
    exclude: tuple[Annotated[Topic, Choice(Topic)], ...] = Field((), max_length=20)
    """Topics that the submitter leaves out. The report names them beside its verdict."""
    site: Site | None = None
    """Ground and seismic hazard."""
    building: Building | None = None
    """The structure as a whole."""
    wall_types: tuple[Wall, ...] = Field((), max_length=MAX_WALL_TYPES)
    """Fields that several walls share. A type is not itself checked."""
    walls: tuple[Wall, ...] = Field(max_length=MAX_WALLS)
    """The walls to check; may be empty."""
    attestations: tuple[Attestation, ...] = Field((), max_length=MAX_WALLS)
    """Answers to the checks that need a person's review."""
    skipped: tuple[Skipped, ...] = Field((), max_length=MAX_WALLS)
    """What the imports that made this project left out."""

    @field_validator("walls")
    @classmethod
    def _apply_types(cls, walls: tuple[Wall, ...], info: ValidationInfo) -> tuple[Wall, ...]:
        return typed(walls, info.data.get("wall_types", ()))


def json_schema() -> dict[str, Any]:
    """Gives a JSON Schema of the project file, for editors."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema"} | Project.model_json_schema()
