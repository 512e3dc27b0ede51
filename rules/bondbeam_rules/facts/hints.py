"""Hints at what a misspelt name meant, for input that may have any number of them."""

from collections.abc import Iterable

from bondbeam_rules.facts.problems import did_you_mean

MAX_HINTS = 50


class Hints:
    """`did_you_mean` for the first faults of one input. Each search is slow, and a file can ask for a million."""

    def __init__(self) -> None:
        self._asked = 0

    def __call__(self, word: str, known: Iterable[str]) -> str:
        self._asked += 1
        return did_you_mean(word, known) if self._asked <= MAX_HINTS else ""
