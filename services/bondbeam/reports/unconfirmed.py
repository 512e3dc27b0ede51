"""Finds the values and rules that make a result unconfirmed, from the evidence of a report's own steps."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from bondbeam.reports.step_marks import marked_steps, merged
from bondbeam_rules.engine.report import Report, Result, Step
from bondbeam_rules.engine.report.json_lists import streamed

TITLE = "Unconfirmed values and rules, and the checks that rest on them"
OWN_RULE = "the check's own rule"
_NAMED = 3
"""How many causes a line of a report names. A result's derivation names them all."""


class UnconfirmedValue(NamedTuple):
    """A step whose own rule, or a table that it reads, no source confirms."""

    code: str
    name: str
    title: str

    @property
    def words(self) -> str:
        """Its name and title, as in `G_m, shear modulus`. An abbreviation keeps its capital."""
        title = self.title[0].lower() + self.title[1:] if self.title[1:2].islower() else self.title
        return f"{self.name}, {title}"


class Reliance(NamedTuple):
    """Unconfirmed values or rules, and the checks that rest on them."""

    causes: str
    checks: list[str]
    set_aside: list[str]
    """Checks that were found not to apply, because of them."""


class Unconfirmed:
    """Names the causes of a report's unconfirmed results. It reads the steps once, when first asked.

    A result has only the weakest evidence of its rule and its steps. So its own rule is known to be unconfirmed, and
    is named, only where none of its steps is.
    """

    def __init__(self, report: Report) -> None:
        self._report = report

    @cached_property
    def _beneath(self) -> dict[str, tuple[UnconfirmedValue, ...]]:
        return {step.id: values for step, values in marked_steps(self._report, _unconfirmed)}

    def values(self, result: Result) -> tuple[UnconfirmedValue, ...]:
        """Gives the unconfirmed values behind a result, the last to be worked out first."""
        if result.evidence != "unconfirmed":
            return ()
        if not result.steps:  # a report of calculations lists them in place of the steps
            return tuple(UnconfirmedValue(each.code, each.name, each.title) for each in reversed(result.unconfirmed))
        return merged(self._beneath.get(step, ()) for step in result.steps)[::-1]

    def words(self, result: Result, most: int | None = _NAMED) -> str:
        """Gives the names and titles of the `most` nearest causes, or of all, if the result is unconfirmed."""
        if result.evidence != "unconfirmed":
            return ""
        return _listed([each.words for each in self.values(result)] or [OWN_RULE], "; ", most)

    def names(self, result: Result) -> str:
        """Gives the names of the two nearest causes, for a narrow column."""
        if result.evidence != "unconfirmed":
            return ""
        return _listed([each.name for each in self.values(result)] or [OWN_RULE], ", ", 2)

    def reliances(self) -> list[Reliance]:
        """Gives every check that has an unconfirmed result, with its nearest causes over all its subjects."""
        found: dict[tuple[bool, str, str], dict[tuple[UnconfirmedValue, ...], None]] = defaultdict(dict)
        for each in streamed(self._report.results, b'"evidence":"unconfirmed"'):
            if each.evidence == "unconfirmed" and not is_excluded(each):
                found[each.status == "not_applicable", each.code, each.check][self.values(each)] = None
        entries: dict[str, Reliance] = {}
        for (set_aside, _, check), sets in sorted(found.items(), key=lambda item: item[0][0]):
            words = [OWN_RULE] * (() in sets) + [value.words for values in sets for value in values]
            causes = _listed(words, "; ", _NAMED)
            entry = entries.setdefault(causes, Reliance(causes, [], []))
            if check not in entry.checks + entry.set_aside:
                (entry.set_aside if set_aside else entry.checks).append(check)
        return list(entries.values())


def _unconfirmed(step: Step) -> UnconfirmedValue | None:
    return UnconfirmedValue(step.code, step.name, step.title) if step.evidence == "unconfirmed" else None


def is_excluded(result: Result) -> bool:
    return result.status == "not_applicable" and result.reason.startswith("Not checked: the project excludes")


def _listed(causes: Sequence[str], joint: str, most: int | None) -> str:
    distinct = list(dict.fromkeys(causes))
    shown = distinct[:most]
    return joint.join(shown) + (f"{joint}and {len(distinct) - len(shown)} more" if shown != distinct else "")
