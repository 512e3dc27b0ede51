"""Holds a published figure, Bondbeam's own, and the cause of any difference."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

CHART_TOLERANCE = 0.03


@dataclass(frozen=True)
class Cause:
    kind: Literal["Confirmed", "Likely", "Input not stated", "Not found"]
    text: str
    gives: Sequence[float] = ()
    """The values that a separate calculation gives, done the way that the text describes."""


@dataclass(frozen=True)
class Figure:
    section: str
    quantity: str
    published: str
    """The figure as printed: a number, several with commas between, or a range, as in `10 to 15`."""
    unit: str
    ours: Sequence[float]
    cause: Cause | None = None

    @property
    def decimals(self) -> int:
        return max(len(each.partition(".")[2]) for each in self.published.split(", "))

    def matches(self, values: Sequence[float]) -> bool:
        """Tells whether values agree to one in the last printed digit. A load, read from a chart, has more room."""
        if " to " in self.published:
            low, high = map(float, self.published.split(" to "))
            return all(low <= value <= high for value in values)
        return all(
            abs(value - printed) <= (CHART_TOLERANCE * printed if self.unit == "kN/m" else 10**-self.decimals)
            for value, printed in zip(values, map(float, self.published.split(", ")), strict=True)
        )


def above(value: float, base: float) -> float:
    """Gives how far a value is above its base, in per cent of the base."""
    return 100 * (value / base - 1)


def below(value: float, base: float) -> float:
    return 100 * (1 - value / base)


def on_mean(larger: float, smaller: float) -> float:
    """Gives the difference between two values, in per cent of their mean."""
    return 200 * (larger - smaller) / (larger + smaller)
