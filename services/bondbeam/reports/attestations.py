"""How every format tells a person's answer from a calculation."""

from collections import defaultdict
from typing import Literal

from bondbeam_rules.engine.report import Attested, Report, Result, Status
from bondbeam_rules.engine.report.json_lists import streamed

ShownStatus = Status | Literal["attested"]
"""A status as people read it. In the JSON, an attested result is a `pass` whose attestation is `accepted`."""
SHOWN_STATUSES: tuple[ShownStatus, ...] = (
    "fail", "missing_data", "unsupported", "needs_review", "attested", "pass", "not_applicable",
)  # fmt: skip
"""Every status as people read it, from the gravest to the lightest."""

TITLE = "Attested by a person, and not calculated"
HOW_TO_ANSWER = (
    "To answer a question, add an entry to the project's attestations. Answer yes if the requirement is met; no fails "
    "the check. Add subjects: [ID] to answer for some walls or storeys only."
)
EXAMPLE = '- {check: NAME, answer: yes, who: "YOUR NAME", when: YYYY-MM-DD, note: "WHAT YOU FOUND"}'


def is_attested(result: Result) -> bool:
    """Tells whether a result passes only because a person said so."""
    return result.status == "pass" and result.rests_on_answer


def is_answered_no(result: Result) -> bool:
    """Tells whether a result fails only because a person said so."""
    return result.status == "fail" and result.rests_on_answer


def shown_status(result: Result) -> ShownStatus:
    return "attested" if is_attested(result) else result.status


def resting_words(count: int) -> str:
    """Gives the words that go beside a verdict, where attestations decided this many results."""
    return f"{count} {'result rests' if count == 1 else 'results rest'} on attestation, not on calculation"


def answer_word(answer: Attested) -> str:
    return "no" if answer.answer is False else "yes"


def effect(answer: Attested, status: Status) -> str:
    """Gives a sentence on what an answer did to a result of this status. It is empty for a yes that was accepted."""
    if answer.accepted:
        return "It fails the check." if status == "fail" else ""
    if status == "fail" and answer.answer is False:
        return "The calculation fails too."
    return f"It has no effect on a result of {status.replace('_', ' ')}."


def statement(answer: Attested, status: Status) -> str:
    """Says who answered, when and what, and the effect of the answer."""
    said = f"{answer.who}, {answer.when}: {answer.note}"
    if not (consequence := "The answer is no. " * (answer.answer is False) + effect(answer, status)):
        return said
    return f"{said}{'' if said.endswith(('.', '!', '?')) else '.'} {consequence}"


def grouped(report: Report) -> dict[tuple[str, Status, Attested], list[str]]:
    """Gives the subjects that each answer covers, keyed by its check, their status and the answer.

    A yes that settled some results is not listed again for those that do not apply. A no always is.
    """
    groups: dict[tuple[str, Status, Attested], list[str]] = defaultdict(list)
    for result in streamed(report.results, b'"attestation":{'):
        if answer := result.attestation:
            answer = answer.model_copy(update={"calculated": None}) if answer.calculated else answer
            groups[result.check, result.status, answer].append(result.subject)
    applying = {answer.note for _, _, answer in groups if answer.accepted}
    return {
        (check, status, answer): subjects
        for (check, status, answer), subjects in groups.items()
        if status != "not_applicable" or answer.answer is False or answer.note not in applying
    }
