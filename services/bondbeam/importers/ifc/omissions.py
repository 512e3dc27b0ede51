"""Masonry of the model that becomes no wall. A report holds only its project, so this goes into a wall's doubt."""

import hashlib
from collections import Counter
from collections.abc import Sequence

from bondbeam.importers.findings import listing
from bondbeam.importers.ifc.records import OmittedMasonry

_MOST_NAMED = 8


def omission_doubt(omitted: Sequence[OmittedMasonry]) -> str:
    """Writes the doubt that lists the masonry which became no wall.

    The text changes with any of the ids, even one that it has no room for, so that an earlier answer lapses.
    """
    kinds = ", ".join(f"{count} {kind}" for kind, count in sorted(Counter(each.kind for each in omitted).items()))
    ids = sorted({each.id for each in omitted})
    named = listing(ids, _MOST_NAMED)
    if len(ids) > _MOST_NAMED:
        named += f"; list {hashlib.sha256(' '.join(ids).encode()).hexdigest()[:8]}"
    return f"Apart from this wall, the model holds masonry that is not checked: {kinds} ({named})."
