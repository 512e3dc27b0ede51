"""Says which results a revised project may have, given those that it had."""

from collections.abc import Collection

from bondbeam.suggesting import rule_queries
from bondbeam_rules.engine.batches import CheckedProject
from bondbeam_rules.engine.check import Outcome, verdict_of
from bondbeam_rules.engine.library import Rulebook
from bondbeam_rules.engine.report import Status
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.units import UnitSystem

DOUBT = "import-doubt"
"""The check that keeps a wall under review while it has a `doubt`, or is `revised`."""


class Baseline:
    """A project as it is, with the outcomes of a full check of it.

    The outcomes are those that the rules calculate. An attestation could otherwise answer a question that only a new
    design raises, and no design clears a failure that a person's answer of no makes.
    """

    def __init__(self, project: Project, rulebook: Rulebook, units: UnitSystem) -> None:
        self.project, self.rulebook, self.units = project, rulebook, units
        self.checked = checked = CheckedProject(project, rulebook, units)
        self.verdict = verdict_of({checked.answered.get(each, each.status) for each in checked.outcomes})
        self.has_made_cases = checked.has_made_cases
        self._statuses = {(each.code, each.check, each.subject): each.status for each in checked.outcomes}
        self._questions = {(each.code, each.name) for each in rulebook.checks if rule_queries.only_asks(each)}
        self._failures: dict[str, list[Outcome]] = {}
        for each in checked.outcomes:
            if each.status == "fail":
                self._failures.setdefault(each.subject, []).append(each)
        self.walls = {each.id for each in project.walls}
        self.reads = rule_queries.reads(rulebook, self.has_made_cases or any(each.loads for each in project.walls))

    def failures(self, subject: str) -> list[Outcome]:
        return self._failures.get(subject, [])

    def status(self, code: str, check: str, subject: str) -> Status:
        return self._statuses[code, check, subject]

    def steel_to_keep(self, wall: str) -> list[str]:
        """Names the steel on which no failure depends, and which a check that is undecided or excluded may need."""
        failed, undecided = set[str](), set[str]()
        for check in self.rulebook.checks:
            status = self.status(check.code, check.name, wall) if check.subject == "wall" else None
            if status == "fail":
                failed |= self.reads[check].own
            elif status in ("missing_data", "unsupported") or (status and {*check.topics} & {*self.project.exclude}):
                undecided |= self.reads[check].own

        def among(paths: set[str], steel: str) -> bool:
            return any(path.startswith(f"wall.{steel}") for path in paths)

        return [each for each in ("vertical", "horizontal") if among(undecided, each) and not among(failed, each)]

    def allows(self, outcome: Outcome, changed: Collection[str]) -> bool:
        """Tells whether a project in which these walls are `changed` may have an outcome.

        A changed wall may not fail. No result may become undecided, but for a question that is put to every such wall.
        """
        code, check, subject, status, _ = outcome
        before = self.status(code, check, subject)
        if status == "fail":
            return before == "fail" and subject not in changed
        if status == "needs_review" and before != status:
            newly_asked = before == "not_applicable" and (code, check) in self._questions
            return newly_asked or before in ("missing_data", "unsupported")
        return status in ("pass", "not_applicable", before)
