"""Which results a revised project may have, given those that it had."""

from collections.abc import Collection

from bondbeam.suggesting import rule_queries
from bondbeam_rules.engine.library import Rulebook
from bondbeam_rules.engine.report import Report, Result, Status
from bondbeam_rules.facts.project import Project

DOUBT = "import-doubt"
"""The check that keeps a wall under review while it has a `doubt`, or is `revised`."""


def calculated(result: Result) -> Status:
    """Without any attestation, which could otherwise answer a question that only the new design raises."""
    answer = result.attestation
    return (answer.calculated or "needs_review") if answer and answer.accepted else result.status


class Baseline:
    """A project as it is, and its report."""

    def __init__(self, project: Project, report: Report, rulebook: Rulebook) -> None:
        self.project, self.report, self.rulebook = project, report, rulebook
        self._statuses = {(each.code, each.check, each.subject): calculated(each) for each in report.results}
        self._questions = {(each.code, each.name) for each in rulebook.checks if rule_queries.only_asks(each)}
        self._results: dict[str, list[Result]] = {}
        for each in report.results:
            self._results.setdefault(each.subject, []).append(each)
        self.walls = {each.id for each in project.walls}
        self.reads = rule_queries.reads(rulebook, bool(report.load_cases) or any(each.loads for each in project.walls))

    def results(self, subject: str) -> list[Result]:
        return self._results.get(subject, [])

    def failures(self, subject: str) -> list[Result]:
        """Those that the rules find. No design clears one that a person's answer of no makes."""
        return [each for each in self.results(subject) if calculated(each) == "fail"]

    def status(self, code: str, check: str, subject: str) -> Status:
        return self._statuses[code, check, subject]

    def steel_to_keep(self, wall: str) -> list[str]:
        """Steel on which no failure depends is not saved, while a check that is undecided or excluded may need it."""
        failed, undecided = set[str](), set[str]()
        for check, reads in self.reads.items():
            status = self.status(check.code, check.name, wall) if check.subject == "wall" else None
            if status == "fail":
                failed |= reads.own
            elif status in ("missing_data", "unsupported") or (status and {*check.topics} & {*self.project.exclude}):
                undecided |= reads.own

        def among(paths: set[str], steel: str) -> bool:
            return any(path.startswith(f"wall.{steel}") for path in paths)

        return [each for each in ("vertical", "horizontal") if among(undecided, each) and not among(failed, each)]

    def allows(self, code: str, check: str, subject: str, status: Status, changed: Collection[str]) -> bool:
        """A changed wall may not fail. No result may become undecided, but for a question put to every such wall."""
        before = self.status(code, check, subject)
        if status == "fail":
            return before == "fail" and subject not in changed
        if status == "needs_review" and before != status:
            newly_asked = before == "not_applicable" and (code, check) in self._questions
            return newly_asked or before in ("missing_data", "unsupported")
        return status in ("pass", "not_applicable", before)
