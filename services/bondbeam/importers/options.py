"""The options of each importer. The command line, the client and the server all take these."""

from dataclasses import dataclass
from typing import Literal

DecimalMark = Literal["point", "comma"]


@dataclass(frozen=True, kw_only=True)
class TableOptions:
    sheet: str | None = None
    """Which sheet to read, where several could be meant."""
    decimal: DecimalMark | None = None
    """The table's decimal mark, which settles numbers such as `1,200`."""
    ignore_columns: tuple[str, ...] = ()
    """Headings of columns to leave out."""
    into: bytes | None = None
    """The content of a project file to merge into."""
    into_file: str = "into"
    """The name by which errors refer to the `into` file."""

    def __post_init__(self) -> None:
        if any(isinstance(getattr(self, name), str) for name in _LISTS if hasattr(self, name)):
            raise TypeError("patterns and headings are given as a tuple of texts")
        if self.decimal not in (None, "point", "comma"):
            raise ValueError(f"decimal is 'point' or 'comma', not {self.decimal!r}")


@dataclass(frozen=True, kw_only=True)
class ScheduleOptions(TableOptions):
    """The options for importing a wall schedule."""


@dataclass(frozen=True, kw_only=True)
class EtabsOptions(TableOptions):
    """The options for importing ETABS pier forces.

    Patterns match whole names in any letter case, with `*` and `?` as wildcards.
    """

    combinations: tuple[str, ...] = ()
    """The factored combinations. Without them, every row whose Case Type is Combination is taken as factored."""
    seismic: tuple[str, ...] = ()
    """The combinations that include earthquake load."""
    non_seismic: tuple[str, ...] = ()
    """The combinations that include no earthquake load. One that `seismic` also matches is seismic."""
    dead: tuple[str, ...] = ()
    """The load cases that add up to the unfactored dead load."""
    live: tuple[str, ...] = ()
    """The load cases that add up to the unfactored live load."""
    piers: tuple[str, ...] = ()
    """The piers to import. Without them, all are imported."""
    materials: tuple[str, ...] = ()
    """The materials whose piers are imported. Without them, all are imported."""


@dataclass(frozen=True, kw_only=True)
class IfcOptions:
    """The options for importing an IFC model."""

    types: bytes | None = None
    """The content of a file of wall types."""
    types_file: str = "types"
    """The name by which errors refer to the `types` file."""
    join_storeys: bool = False


ImportOptions = ScheduleOptions | EtabsOptions | IfcOptions

PATTERNS = "combinations", "seismic", "non_seismic", "dead", "live", "piers", "materials"
_LISTS = *PATTERNS, "ignore_columns"
