"""Reinforcing bars: nominal sizes, and where a spacing puts them."""

import math
import re
from typing import NamedTuple

from bondbeam_rules.facts.problems import quoted
from bondbeam_rules.facts.synonyms import unquoted

MAX_BARS = 1000


class BarSize(NamedTuple):
    area: float
    diameter: float


_INCH = 25.4
_CANADIAN = {10: (100, 11.3), 15: (200, 16.0), 20: (300, 19.5), 25: (500, 25.2), 30: (700, 29.9), 35: (1000, 35.7)}
_US = {
    3: (0.11, 0.375), 4: (0.20, 0.500), 5: (0.31, 0.625), 6: (0.44, 0.750), 7: (0.60, 0.875),
    8: (0.79, 1.000), 9: (1.00, 1.128), 10: (1.27, 1.270), 11: (1.56, 1.410),
}  # fmt: skip
BAR_SIZES = {f"{size}M": BarSize(float(area), diameter) for size, (area, diameter) in _CANADIAN.items()} | {
    f"#{size}": BarSize(area * _INCH**2, diameter * _INCH) for size, (area, diameter) in _US.items()
}

# Canadian bars also go by their number alone, and US bars by their diameter in mm ("soft metric").
_METRIC_NUMBERS = {f"#{size}": f"{size}M" for size in (15, 20, 30, 35)} | {
    f"#{metric}": f"#{size}" for metric, size in {13: 4, 16: 5, 19: 6, 22: 7, 29: 9, 32: 10, 36: 11}.items()
}
NUMBER_TEN = "the US #10 (819 mm2), the Canadian 10M (100 mm2) or the soft-metric name of a #3 (71 mm2)"
"""The bars that `#10` or `No. 10` could mean, as words for a message."""


def bar_name(value: object) -> str:
    """Gives the catalogue's name of a bar written as `15M`, `15 m`, `#5`, `No. 5`, `No. 15` or `#16`.

    The last two are metric numbers. Raises ValueError if the size is unknown or ambiguous.
    """
    name = re.sub(r"^NO\.?", "#", "".join(unquoted(value).upper().split())) if isinstance(value, str) else ""
    if name == "#25":
        raise ValueError(f"{quoted(value)} could be a Canadian bar or a soft-metric one; write 25M or '#8'")
    if (name := _METRIC_NUMBERS.get(name, name)) not in BAR_SIZES:
        raise ValueError(f"{quoted(value)} is not a bar size (known: {', '.join(BAR_SIZES)})")
    return name


def names_number_ten(text: str) -> bool:
    """Tells whether a size or a callout has `#10` or `No. 10`, the one number that both US and metric bars have."""
    return bool(re.search(r"(?:#|No\.?) ?10(?![0-9])", text, re.IGNORECASE))


def spaced_positions(length: float, spacing: float, end_distance: float, diameter: float) -> tuple[float, ...]:
    """Gives the positions of bars laid at `spacing` from the wall's start, with a last bar at its other end.

    Each end bar is `end_distance` from its end. A bar that would touch the last one is left out.
    """
    last = length - end_distance
    count = max(math.ceil((last - end_distance - diameter) / spacing), 0)
    return (*(end_distance + index * spacing for index in range(count)), last)
