"""Writes a whole report, one subject at a time."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from bondbeam_rules.engine.evaluate.checks import Findings
from bondbeam_rules.engine.evaluate.columns import spread
from bondbeam_rules.engine.evaluate.subjects import SubjectRow, answered
from bondbeam_rules.engine.evaluate.truth import TRUE
from bondbeam_rules.engine.report.attestations import Attestations
from bondbeam_rules.engine.report.json_text import string
from bondbeam_rules.engine.report.models import STATUSES, CaseResult, Result, Status
from bondbeam_rules.engine.rows.members import NOT_MADE
from bondbeam_rules.engine.rows.scopes import subject_scope
from bondbeam_rules.engine.trace.results import ResultWriter
from bondbeam_rules.engine.trace.steps import Trace
from bondbeam_rules.language.rules import Check, Definition
from bondbeam_rules.language.scopes import subject_of
from bondbeam_rules.language.terms import Use
from bondbeam_rules.language.vocabulary import facts

IsTraced = Callable[[Check, str, Status], bool]
"""Tells whether a check's result for a subject, which has that status, is to have its steps."""
Preference = Callable[[Check, str, Callable[[], list[CaseResult]], int], int]
"""Given a check, a subject, a way to list its cases and the index of the governing one, it picks which to report."""


class ReportWriter:
    """Writes the results, design values and load cases of each subject of one project."""

    def __init__(self, trace: Trace, findings: Sequence[Findings], attestations: Attestations, trace_all: bool) -> None:
        self.trace, self._findings, self._attestations, self._trace_all = trace, findings, attestations, trace_all
        self.statuses: set[Status] = set()
        self._writers: dict[str, list[ResultWriter]] = {}

    def results(self, subject: SubjectRow, is_traced: IsTraced, preference: Preference | None = None) -> Iterator[str]:
        if subject.kind not in self._writers:
            own = (each for each in self._findings if each.check.subject == subject.kind)
            self._writers[subject.kind] = [ResultWriter(self.trace, each) for each in own]
        for writer in self._writers[subject.kind]:
            findings, check = writer.findings, writer.findings.check
            _, status = answered(self._attestations, findings, subject)
            self.statuses.add(status)
            governing = findings.governing.item(subject.row)
            if preference:
                governing = self._preferred(preference, findings, subject, governing)
            written = writer.json(subject.row, governing, is_traced(check, subject.name, status), self._trace_all)
            if (check.name, subject.name) in self._attestations.answers:
                written = self._attestations.applied(Result.model_validate_json(written), status).model_dump_json()
            yield written

    def _preferred(self, preference: Preference, findings: Findings, subject: SubjectRow, governing: int) -> int:
        own = findings.of(subject.row)

        def case(finding: int) -> CaseResult:
            name, ratio = self.trace.scopes.case(*findings.place(finding)), findings.utilization.item(finding)
            status = STATUSES[findings.status.item(finding)]
            return CaseResult(case=name or "", status=status, utilization=ratio if ratio == ratio else None, steps=())

        cases = range(own.start, own.stop)
        return cases[preference(findings.check, subject.name, lambda: list(map(case, cases)), governing - own.start)]

    def design_values(self, definitions: Sequence[Definition]) -> dict[tuple[str, int], list[tuple[Definition, int]]]:
        """Gives the rows that are reported for their own sake, by the kind and the row of their subject."""
        scopes, found = self.trace.scopes, defaultdict[tuple[str, int], list[tuple[Definition, int]]](list)
        for definition in definitions:
            if count := scopes.rows(definition.scope).count:
                reported = spread(self.trace.evaluator.all_of(definition.report, definition.scope) == TRUE, count)
                subjects = scopes.up(definition.scope, subject_scope(definition.scope))
                for row in reported.nonzero()[0].tolist():
                    found[subject_of(definition.scope), subjects.item(row)].append((definition, row))
        return found

    def load_cases(self, wall: SubjectRow, with_steps: bool) -> Iterator[str]:
        """Writes the load cases that a code made for a wall."""
        trace, values = self.trace, self.trace.values
        for supply in trace.evaluator.supplies.values():
            cases, fields = trace.scopes.members(supply.axis), [facts()[f"{supply.axis}.{key}"] for key in supply.facts]
            for row in cases.held_by(wall.row):
                if (origin := cases.origin.item(row)) == NOT_MADE:
                    continue
                actions = ",".join(
                    f'{{"name":{string(key)},"value":{values.value(trace.reader.read(Use(fact), row), fact.type)},'
                    f'"unit":{values.units[fact.type.element.unit]}}}'
                    for key, fact in zip(supply.facts, fields, strict=True)
                )
                names = f'"subject":{string(wall.name)},"kind":"{supply.axis}","name":{string(cases.names[row] or "")}'
                yield f'{{{names},"actions":[{actions}]}}'
                for definition in supply.facts.values() if with_steps else ():
                    trace.record(definition, trace.reader.wider(supply.scope, origin, definition.scope))
