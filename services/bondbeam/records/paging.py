"""Makes and reads page tokens.

Each names the last filing given, so that later ones cannot shift the pages that follow.
"""

import re

from bondbeam_rules.facts.digests import canonical_json, sha256
from bondbeam_rules.facts.problems import InputError, Problem

DEFAULT_SIZE = 50
MAX_SIZE = 1000


def page_size(asked: int) -> int:
    if asked < 0:
        raise InputError([Problem("page_size", "must not be negative")])
    return min(asked or DEFAULT_SIZE, MAX_SIZE)


def token_after(position: int, project: str | None) -> str:
    return f"{position:x}.{sha256(canonical_json([position, project]))[:12]}"


def position_of(token: str, project: str | None) -> int:
    found = re.match(r"([0-9a-f]{1,15})\.", token)
    if found and token == token_after(position := int(found[1], 16), project):
        return position
    raise InputError([Problem("page_token", "did not come from a list with this filter")])
