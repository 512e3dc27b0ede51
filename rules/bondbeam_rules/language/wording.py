"""Splits a question or a reason that quotes values, as in `Can the diaphragm carry {{F_diaphragm}}?`."""

import re
from typing import NamedTuple

from bondbeam_rules.language.terms import Expression

_QUOTED = re.compile(r"\{\{ *([^{}]+?) *\}\}")


class Wording(NamedTuple):
    """A text that quotes values. One of the `values` stands between each two stretches of `words`."""

    words: tuple[str, ...] = ("",)
    values: tuple[Expression, ...] = ()


NO_WORDING = Wording()


def split_wording(text: str) -> tuple[list[str], list[str]]:
    """Gives the stretches of words in a text, and the expressions that it quotes between them."""
    pieces = _QUOTED.split(text)
    return pieces[::2], pieces[1::2]
