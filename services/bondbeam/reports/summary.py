"""What every format says of a report as a whole: its counts, its walls in rank, and what it rests on."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import get_args

from bondbeam.reports.layout import SUBJECT_WORDS, ratio
from bondbeam_rules.engine.comparison import Standing
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.pairing import standing
from bondbeam_rules.engine.report import STATUSES, Attested, Override, Report, Result, Status, Step
from bondbeam_rules.engine.rows import passing
from bondbeam_rules.language.entries import Evidence

COLUMNS = {"Flexure": "in-plane-flexure", "Shear": "in-plane-shear", "Out of plane": "out-of-plane-flexure"}
"""The checks that a table of walls shows for each, by their headings."""
DOUBTS, DOUBT = "Doubts about the walls as described", "Doubt about the wall as described"


@dataclass(frozen=True)
class Counts:
    """Of results. Every status and level of evidence has an entry."""

    statuses: dict[Status, int]
    evidence: dict[Evidence, int]
    attested: int
    """The passes that a person attested to."""

    @property
    def caveats(self) -> list[str]:
        """What belongs beside the verdict."""
        sentences = (
            (self.attested, "of the passes are attested by a person, and not calculated"),
            (self.evidence["unconfirmed"], "of the results rest on a value that no source confirms"),
        )
        return [f"{count} {words}" for count, words in sentences if count]


@dataclass(frozen=True)
class WallRow:
    wall: str
    standard: str
    """Empty unless the report has several material standards."""
    standing: Standing
    governing: Result | None
    columns: tuple[Result | None, ...]
    """The result of each of `COLUMNS`."""


def counts(report: Report) -> Counts:
    found: Counter[str] = Counter()
    for each in passing(report.results):
        found.update((each.status, each.evidence, "attested" if each.attestation and each.attestation.accepted else ""))
    return Counts(
        {status: found[status] for status in STATUSES},
        {level: found[level] for level in get_args(Evidence)},
        found["attested"],
    )


def wall_results(report: Report) -> Iterator[tuple[str, list[Result]]]:
    """Each wall with its results, one wall at a time."""
    waiting = {subject.id: list[Result]() for subject in report.subjects if subject.kind == "wall"}
    left = Counter(result.subject for result in passing(report.results))
    results = passing(report.results)
    for wall in list(waiting):
        while len(waiting[wall]) < left[wall]:
            waiting.get((result := next(results)).subject, []).append(result)
        yield wall, waiting.pop(wall)


def wall_rows(report: Report) -> Iterator[WallRow]:
    """In the project's order, a row for each wall; with several material standards, for each wall and standard."""
    base = {code.id: code.amends or code.id for code in report.codes}
    standards = list(
        dict.fromkeys(base[each.code] for each in passing(report.results) if each.check in COLUMNS.values())
    )
    apart = standards if len(standards) > 1 else []
    for wall, every in wall_results(report):
        for standard in apart or [""]:
            found = [each for each in every if base[each.code] == standard or base[each.code] not in apart]
            named, worst = {each.check: each for each in found}, standing(found)
            governing = next((each for each in found if (each.code, each.check) == (worst.code, worst.check)), None)
            yield WallRow(wall, standard, worst, governing, tuple(map(named.get, COLUMNS.values())))


def ranked_walls(report: Report) -> list[WallRow]:
    return sorted(wall_rows(report), key=lambda row: rank(row.standing))


def rank(wall: Standing) -> tuple[bool, float]:
    """Sorts failures first, and then by falling utilization. Having none counts as the highest, except in a pass."""
    unrated = 0.0 if wall.verdict == "compliant" else float("inf")
    return wall.verdict != "non_compliant", -(unrated if wall.utilization is None else wall.utilization)


def standing_word(wall: Standing) -> str:
    return "not checked" if wall.verdict == "incomplete" and not wall.gaps else SUBJECT_WORDS[wall.verdict]


def highest(wall: Standing) -> str:
    """The governing utilization, which is only a lower bound while a check is undecided."""
    return ("≥ " if wall.gaps and wall.utilization is not None else "") + ratio(wall.utilization)


def assumptions(report: Report) -> dict[str, list[str]]:
    """Each assumption, and the subjects for which it was made."""
    subjects: dict[str, dict[str, None]] = defaultdict(dict)
    for step in passing(report.steps):
        if step.assumption:
            subjects[step.assumption][step.subject] = None
    for result in passing(report.results):
        for text in result.assumptions:
            subjects[text][result.subject] = None
    return {text: list(names) for text, names in subjects.items()}


def doubts(report: Report) -> dict[str, list[str]]:
    """What an import or a suggestion left in doubt, and of which walls."""
    texts = {each.path: str(each.value) for each in passing(report.facts) if each.path.endswith((".doubt", ".revised"))}
    walls: dict[str, dict[str, None]] = defaultdict(dict)
    for result in passing(report.results) if texts else ():
        for path in (path for path in result.facts if path in texts):
            walls[texts[path]][result.subject] = None
    return {text: list(names) for text, names in walls.items()}


def attestations(report: Report) -> dict[tuple[str, Status, Attested], list[str]]:
    """The subjects of each answer, by its check and the status that they have."""
    groups: dict[tuple[str, Status, Attested], list[str]] = defaultdict(list)
    for result in passing(report.results, b'"attestation":{'):
        if result.attestation:
            groups[result.check, result.status, result.attestation].append(result.subject)
    applying = {answer.note for _, _, answer in groups if answer.accepted}
    return {key: each for key, each in groups.items() if not (key[1] == "not_applicable" and key[2].note in applying)}


def changed_packs(report: Report, library: Library) -> list[str]:
    """Those of the report that the library lacks, or holds in another version."""
    held = {pack.id: pack.digest for pack in library.packs.values()}
    return [pack.id for pack in report.provenance.packs if held.get(pack.id) != pack.sha256]


def overrides(report: Report) -> list[Override]:
    found = chain[Step | Result](passing(report.steps, some := b'"overrides":[{'), passing(report.results, some))
    return list(dict.fromkeys(override for each in found for override in each.overrides))
