"""What is taken from a model, as plain values. Lengths are in mm and angles in radians."""

from dataclasses import dataclass, field
from math import cos, sin
from typing import Any, NamedTuple

from bondbeam.importers.outcome import ImportNote


class Layer(NamedTuple):
    material: str
    thickness: float | None
    alias: str = ""
    """The other names and descriptions that the model gives the layer."""
    share: float | None = None
    """A constituent's fraction of the wall, where nothing better gives its thickness."""


class Opening(NamedTuple):
    """The size of an opening in mm. A size is None where it could not be measured."""

    width: float | None
    height: float | None


class Level(NamedTuple):
    name: str
    elevation: float


class OmittedMasonry(NamedTuple):
    """Something of masonry that is not taken as a wall."""

    id: str
    kind: str
    """The element's IFC class."""


class BuildingAxes(NamedTuple):
    """The building's origin, and the angle of its x axis, in the model's world."""

    x: float = 0.0
    y: float = 0.0
    z: float = 0.0
    angle: float = 0.0

    def in_world(self, x: float, y: float, z: float) -> tuple[float, float, float]:
        c, s = cos(self.angle), sin(self.angle)
        return self.x + c * x - s * y, self.y + s * x + c * y, self.z + z


@dataclass(frozen=True)
class Shape:
    """The box around a wall's body, in the building's frame."""

    x: float
    y: float
    angle: float
    """The angle of the wall's length, in radians anticlockwise from x; at least zero and under a half turn."""
    length: float
    thickness: float
    base: float
    top: float
    straight: bool
    """Whether the wall is straight in plan. If not, its length, thickness, centre and angle here mean nothing."""
    openings: tuple[Opening, ...]

    @property
    def height(self) -> float:
        return self.top - self.base


@dataclass(frozen=True)
class WallElement:
    """A wall of the model that is masonry, or may be; or a stack of them."""

    id: str
    guid: str | None
    name: str
    type_names: tuple[str, ...]
    """Every name of the wall's type, the plainest first."""
    layers: tuple[Layer, ...]
    properties: dict[str, Any]
    """The fields of a wall that the property set `Bondbeam_Masonry` states."""
    shape: Shape | None
    origin: tuple[float, float, float] | None
    has_openings: bool
    doubts: tuple[str, ...]
    above: tuple["WallElement", ...] = ()
    """The walls above that were joined to this one."""
    tallest: float | None = None
    """The greatest height of one of the joined walls."""
    alias: str = ""
    """A text of the model that suggests masonry, where its materials say only concrete."""

    @property
    def where(self) -> str:
        return f"{self.id} ({self.name})" if self.name else self.id


@dataclass(frozen=True)
class LengthWriter:
    """A writer of lengths as text, in the model's system of units."""

    imperial: bool

    def size(self, mm: float) -> str:
        return f"{plain(mm / 25.4, 3)} in" if self.imperial else f"{plain(mm, 1)} mm"

    def position(self, mm: float) -> str:
        return self.size(mm) if self.imperial else f"{plain(mm / 1000, 4)} m"


@dataclass
class BuildingModel:
    name: str
    frame: BuildingAxes
    levels: list[Level]
    write: LengthWriter
    elements: list[WallElement] = field(default_factory=list)
    skipped: list[ImportNote] = field(default_factory=list)
    """A note for each wall that is left out."""
    notes: list[ImportNote] = field(default_factory=list)
    omitted: list[OmittedMasonry] = field(default_factory=list)


def plain(number: float, decimals: int) -> str:
    return f"{round(number, decimals) + 0.0:.{decimals}f}".rstrip("0").removesuffix(".")


def clean(name: object) -> str:
    """Gives a model's text as one short line that a project file accepts."""
    text = "".join(char if char.isprintable() else " " for char in name) if isinstance(name, str) else ""
    return " ".join(text.split())[:150].strip()
