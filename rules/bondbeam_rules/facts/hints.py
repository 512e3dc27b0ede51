"""Suggestions for misspelt names, limited in number since an input may have any number of misspellings."""

from collections.abc import Iterable

from bondbeam_rules.facts.problems import did_you_mean

MAX_HINTS = 50


class SpellingHints:
    """A `did_you_mean` that answers only for the first `MAX_HINTS` faults of one input.

    Each search is slow, and a file can ask for a million.
    """

    def __init__(self) -> None:
        self._asked = 0

    def __call__(self, word: str, known: Iterable[str]) -> str:
        self._asked += 1
        return did_you_mean(word, known) if self._asked <= MAX_HINTS else ""
