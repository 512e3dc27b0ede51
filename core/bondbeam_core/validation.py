"""Refuses values that no section can have."""

import numpy as np
from numpy.typing import NDArray

# Wide enough for any system of units, and narrow enough that no product in the solver overflows.
SMALLEST = 1e-30
LARGEST = 1e30


class SectionError(ValueError):
    """A section, material or request that cannot exist."""


def require_finite(name: str, value: float) -> None:
    if not -LARGEST <= value <= LARGEST:
        raise SectionError(f"{name} must be finite (at most {LARGEST:g} in size), not {value}")


def require_positive(name: str, value: float) -> None:
    if not SMALLEST <= value <= LARGEST:
        raise SectionError(f"{name} must be positive and finite ({SMALLEST:g} to {LARGEST:g}), not {value}")


def are_positive(values: NDArray[np.float64]) -> NDArray[np.bool_]:
    """Says which of the values `require_positive` accepts."""
    return (values >= SMALLEST) & (values <= LARGEST)


def are_finite(values: NDArray[np.float64]) -> NDArray[np.bool_]:
    """Says which of the values `require_finite` accepts."""
    return np.abs(values) <= LARGEST
