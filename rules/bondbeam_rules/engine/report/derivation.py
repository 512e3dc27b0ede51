"""One result, with every step and fact behind it."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple, Self

from bondbeam_rules.engine.report.json_lists import streamed
from bondbeam_rules.engine.report.models import Fact, Interpretation, Record, Report, Result, Step
from bondbeam_rules.facts.problems import InputError, Problem, did_you_mean, quoted
from bondbeam_rules.facts.units import UnitSystem


class ResultName(NamedTuple):
    """Names a result. `code` is needed only where two codes have a check of that name."""

    subject: str
    check: str
    code: str | None = None

    def among(self, names: Iterable["ResultName"]) -> "ResultName":
        """Finds the one full name that this means. Raises InputError if there is none, or more than one."""
        found = list(names)
        for field in ("subject", "check", "code") if self.code else ("subject", "check"):
            wanted, known = getattr(self, field), dict.fromkeys(getattr(each, field) for each in found)
            if wanted not in known:
                whose = {"subject": "the project", "check": quoted(self.subject), "code": quoted(self.check)}[field]
                message = f"{whose} has no {field} {quoted(wanted)}{did_you_mean(wanted, known)}"
                raise InputError([Problem(field, message)])
            found = [each for each in found if getattr(each, field) == wanted]
        if len(codes := [str(each.code) for each in found]) > 1:
            raise InputError([Problem("code", f"choose one of {', '.join(codes)}, which each have this check")])
        return found[0]


class Derivation(Record):
    """The result and the steps are as in the full report. A fact that has two symbols may have the other one."""

    format: Literal["bondbeam-derivation/1"] = "bondbeam-derivation/1"
    units: UnitSystem
    result: Result
    steps: tuple[Step, ...]
    """All that the result rests on, whatever their subject. Each comes after those that it uses."""
    facts: tuple[Fact, ...]
    interpretations: tuple[Interpretation, ...]

    @classmethod
    def of(cls, report: Report, name: ResultName) -> Self:
        """Takes a result from a report that has its steps. Raises InputError if the report has no such result."""
        name = name.among(ResultName(each.subject, each.check, each.code) for each in streamed(report.results))
        result = next(each for each in streamed(report.results) if (each.subject, each.check, each.code) == name)
        return cls.behind(result, report.steps, report.facts, report.interpretations, report.units)

    @classmethod
    def behind(
        cls,
        result: Result,
        all_steps: Sequence[Step],
        all_facts: Sequence[Fact],
        all_interpretations: Iterable[Interpretation],
        units: UnitSystem,
    ) -> Self:
        """Picks out the steps, facts and interpretations that a result rests on."""
        uses, order = {step.id: step.uses for step in streamed(all_steps)}, dict[str, None]()

        def visit(ids: Iterable[str]) -> None:
            for step in ids:
                if step not in order:
                    visit(uses[step])
                    order[step] = None

        visit([*result.steps, *(step for case in result.cases for step in case.steps)])
        found = {step.id: step for step in streamed(all_steps) if step.id in order}
        steps = tuple(found[step] for step in order)
        paths = dict.fromkeys([*(path for step in steps for path in step.facts), *result.facts])
        facts = {fact.path: fact for fact in streamed(all_facts) if fact.path in paths}
        chosen = {(step.code, each) for step in steps for each in step.interpretations}
        chosen |= {(result.code, each) for each in result.interpretations}
        interpretations = [each for each in all_interpretations if (each.code, each.name) in chosen]
        return cls(
            units=units,
            result=result,
            steps=steps,
            facts=tuple(facts[path] for path in paths),
            interpretations=tuple(sorted(interpretations, key=lambda each: (each.code, each.name))),
        )

    def to_json(self) -> str:
        return self.model_dump_json() + "\n"
