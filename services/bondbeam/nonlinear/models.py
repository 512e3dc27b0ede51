"""The records that a pushover gives. The same input gives the same JSON."""

from typing import Literal

from bondbeam_rules.engine.report import Record, Step
from bondbeam_rules.facts.units import UnitSystem

PushoverStatus = Literal["analysed", "not_converged", "missing_data", "unsupported", "not_applicable"]
PushoverEnd = Literal["crushing", "bar_rupture", "instability"]

GAPS: tuple[PushoverStatus, ...] = ("not_converged", "missing_data", "unsupported")
"""The statuses that leave a wall undecided, with the gravest first."""
CODE = "analysis"
"""The code of the steps that the analysis itself makes."""
NOTICE = (
    "Advice, and not a code check. It takes specified strengths, with no resistance factor and no creep, and "
    "considers neither shear nor the supports' strength."
)


class PushoverPoint(Record):
    deflection: float
    """The deflection at mid-height."""
    pressure: float


class PushoverCase(Record):
    """The wall pushed under the vertical loads of one factored case."""

    case: str
    status: PushoverStatus
    reason: str
    end: PushoverEnd | None
    """What limits the pressure. `instability` means that it peaks before any masonry crushes or any bar breaks."""
    pressure: float | None
    """The size of the case's own, factored pressure."""
    peak_pressure: float | None
    """The model's peak. It is None without an analysis, or where the wall fails under its vertical loads alone."""
    allowed_s304: float | None = None
    """The greatest pressure that S304's flexure check allows with these vertical loads. It is zero if the check fails
    at every pressure, and None if the check is undecided or there is no analysis. Other checks may allow less."""
    allowed_tms: float | None = None
    """The greatest pressure that TMS 402's flexure check allows, with the same meanings of zero and None."""


class WallPushover(Record):
    wall: str
    status: PushoverStatus
    """It is `analysed` only if every case was. Otherwise it is the gravest status among the cases."""
    reason: str
    missing: tuple[str, ...]
    """The paths of the absent fields that the analysis needs."""
    case: str | None
    """The analysed case whose pressure is the greatest share of its peak. The curve and the steps are for this case.
    It is None if there is none, or if any run did not converge."""
    end: PushoverEnd | None
    curve: tuple[PushoverPoint, ...]
    """The pressure against the deflection, from no pressure to past the peak."""
    steps: tuple[str, ...]
    """The ids of the wall's steps whose code is `analysis`. Their `uses` lead to the steps of the standards."""
    cases: tuple[PushoverCase, ...]
    assumptions: tuple[str, ...]
    """What was assumed for absent facts."""
    warnings: tuple[str, ...]
    """Reasons to trust this result less, and where a standard allows, or a case has, more pressure than the peak."""


class Pushover(Record):
    format: Literal["bondbeam-pushover/1"] = "bondbeam-pushover/1"
    project: str
    input_sha256: str
    """The digest of the project, as in a report's provenance."""
    notice: str = NOTICE
    units: UnitSystem
    deflection_unit: str
    pressure_unit: str
    walls: tuple[WallPushover, ...]
    steps: tuple[Step, ...]
    """The steps of all the walls. Each comes after those that it uses."""

    def to_json(self) -> str:
        return self.model_dump_json() + "\n"
