"""The masonry's stress block and the steel's law, as the solvers of sections and strips take them."""

from collections.abc import Mapping
from dataclasses import fields
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from bondbeam_core import Materials, SectionError
from bondbeam_rules.solvers.distinct import Indices, group_by
from bondbeam_rules.solvers.guards import unsupported
from bondbeam_rules.solvers.interface import Arguments, Refusal, number

MATERIALS = {
    field.name: number("MPa" if field.name in ("steel_yield", "steel_modulus") else "") for field in fields(Materials)
}

_materials = lru_cache(maxsize=256)(Materials)
_STAND_IN = Materials(*[1.0] * len(MATERIALS))


class MaterialPairings(NamedTuple):
    """Each pairing of a record with materials that the calls use, so that it is prepared once for all its loads."""

    payloads: list[Any]
    materials: list[Materials]
    of_call: Indices
    """The pairing that each call uses."""
    refusals: Mapping[int, Refusal]
    """The calls whose materials cannot exist. Their pairings hold a stand-in, so that they need not be taken out."""


def pair_with_materials(records: NDArray[Any], arguments: Arguments, words: str) -> MaterialPairings:
    columns = [arguments[name] for name in MATERIALS]
    examples, of_call = group_by(records, *columns)
    materials, refused = [], {}
    for pairing, values in enumerate(zip(*[column[examples].tolist() for column in columns], strict=True)):
        try:
            materials.append(_materials(*values))
        except SectionError as error:
            materials.append(_STAND_IN)
            refused[pairing] = unsupported(words, error)
    calls = np.flatnonzero(np.isin(of_call, list(refused))).tolist() if refused else []
    refusals = {call: refused[of_call.item(call)] for call in calls}
    return MaterialPairings([record.payload for record in records[examples].tolist()], materials, of_call, refusals)
