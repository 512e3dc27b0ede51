"""A person's answers to the checks that need review. An attestation settles that status and no other."""

from collections.abc import Sequence

from bondbeam_rules.engine.judging import Finding
from bondbeam_rules.engine.report import Attested, Result, Status
from bondbeam_rules.facts.problems import InputError, Problem, did_you_mean, quoted
from bondbeam_rules.facts.project import Attestation, Project
from bondbeam_rules.language.rules import Check


class Attestations:
    def __init__(self, project: Project, checks: Sequence[Check]) -> None:
        """Raises InputError for an attestation that could answer nothing, or that repeats another."""
        storeys = project.building.storeys if project.building else ()
        subjects = {
            "building": ["building"],
            "storey": [s.name for s in storeys],
            "wall": [w.id for w in project.walls],
        }
        self.answers: dict[tuple[str, str], Attestation] = {}
        problems = []
        for index, attestation in enumerate(project.attestations):
            name, path = attestation.check, f"attestations[{index}]"
            possible = {each for check in checks if check.name == name for each in subjects[check.subject]}
            if name not in (names := [check.name for check in checks]):
                problems.append(Problem(f"{path}.check", f"{quoted(name)} is not a check{did_you_mean(name, names)}"))
            elif strange := [each for each in attestation.subjects if each not in possible]:
                problems.append(Problem(f"{path}.subjects", f"{quoted(strange[0])} is not a subject of {name}"))
            elif any(
                self.answers.setdefault((name, each), attestation) is not attestation
                for each in attestation.subjects or possible
            ):
                problems.append(Problem(path, f"an earlier attestation already answers {name} for the same subject"))
        if problems:
            raise InputError(problems)

    def settle(self, check: Check, subject: str, findings: Sequence[Finding]) -> Status:
        """The status of a result that needs review, once any answer to it is counted."""
        answered = (check.name, subject) in self.answers
        asking = [finding for finding in findings if finding.status == "needs_review"]
        return "pass" if answered and all(finding.open_to_attestation for finding in asking) else "needs_review"

    def applied(self, result: Result, settled: Status) -> Result:
        """A result that has an answer, with that answer in it."""
        answer, accepted = self.answers[result.check, result.subject], settled != result.status
        attested = Attested(who=answer.who, when=answer.when, note=answer.note, accepted=accepted)
        if not accepted:
            return result.model_copy(update={"attestation": attested})
        statement = f"Attested by {answer.who} on {answer.when}, and not calculated."
        changes = {"status": "pass", "reason": f"{statement} {result.reason} Answer: {answer.note}"}
        return result.model_copy(
            update=changes | {"attestation": attested, "assumptions": (*result.assumptions, statement)}
        )
