"""Three-valued logic over rows.

A truth is `TRUE`, `FALSE`, or between them the gravity of an unknown. In that order, `and` is simply the greater of
two truths: one false operand settles it, and otherwise it takes the gravest unknown.
"""

import numpy as np
from numpy.typing import NDArray

from bondbeam_rules.engine.evaluate.columns import Column, Gravities, every, some
from bondbeam_rules.language.values import GRAVITY

Truths = NDArray[np.int8]

TRUE, FALSE = np.int8(0), np.int8(len(GRAVITY) + 1)

_NEGATED = np.array([FALSE, *GRAVITY.values(), TRUE], np.int8)
_UNDECIDED = np.array([0, *GRAVITY.values(), 0], np.int8)
_OF_FLAGS = np.array([FALSE, TRUE], np.int8)


def truths_of(flags: Column) -> Truths:
    truths = _OF_FLAGS.take(flags.values)
    return truths if flags.unknown is None else np.where(flags.unknown > 0, flags.unknown, truths)


def flags_of(truths: Truths) -> Column:
    unknown = undecided(truths)
    return Column(truths == TRUE, unknown if some(unknown) else None)


def all_false(truths: Truths) -> bool:
    return truths.item(0) == len(GRAVITY) + 1 and (len(truths) == 1 or every(truths == FALSE))


def negated(truths: Truths) -> Truths:
    return _NEGATED.take(truths)


def undecided(truths: Truths) -> Gravities:
    """Gives the gravity of each unknown truth, and zero for one that is true or false."""
    return _UNDECIDED.take(truths)
