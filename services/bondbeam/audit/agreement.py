"""Says whether a report that differs from a new run still comes to the same conclusions."""

from collections import defaultdict

from bondbeam_rules.engine.report import Record, Report, Verdict


class Agreement(Record):
    verdict_agrees: bool
    statuses_agree: bool
    """It is true if every result has the same status. One that is in only the report or the new run does not agree."""
    saved_verdict: Verdict
    new_verdict: Verdict
    results: int
    """It counts the results that are in the report or in the new run."""
    changed_statuses: int

    def describe(self) -> str:
        if self.verdict_agrees and self.statuses_agree:
            return f"The verdict ({_word(self.new_verdict)}) and every result's status agree with a new run."
        old, new = _word(self.saved_verdict), _word(self.new_verdict)
        verdict = f"agrees ({new})" if self.verdict_agrees else f"differs: the report says {old}, and a new run {new}"
        changed = f"Statuses differ in {self.changed_statuses} of {self.results} results."
        return f"The verdict {verdict}. {'Every result has the same status.' if self.statuses_agree else changed}"


def agreement_of(saved: Report, fresh: Report) -> Agreement:
    old, new = _statuses(saved), _statuses(fresh)
    changed = sum(old.get(key) != new.get(key) for key in old | new)
    return Agreement(
        verdict_agrees=saved.verdict == fresh.verdict,
        statuses_agree=not changed,
        saved_verdict=saved.verdict,
        new_verdict=fresh.verdict,
        results=len(old | new),
        changed_statuses=changed,
    )


def _statuses(report: Report) -> dict[tuple[str, str, str], list[str]]:
    """Gives a list for each result, since an edited report can hold one twice."""
    found = defaultdict[tuple[str, str, str], list[str]](list)
    for each in report.results:
        found[each.subject, each.code, each.check].append(each.status)
    return found


def _word(verdict: Verdict) -> str:
    return verdict.replace("_", "-")
