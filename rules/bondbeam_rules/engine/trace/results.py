"""Makes the results of one check, for several subjects at once."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from bondbeam_rules.engine.evaluate.checks import NOT_APPLICABLE, PASS, Findings, excluded_topic
from bondbeam_rules.engine.evaluate.columns import at, distinct, some
from bondbeam_rules.engine.evaluate.truth import FALSE
from bondbeam_rules.engine.report.json_text import escaped, string, strings
from bondbeam_rules.engine.report.models import STATUSES, UnconfirmedValue
from bondbeam_rules.engine.rows.scopes import subject_scope
from bondbeam_rules.engine.trace.choices import Choice, Choices, choices_of_findings
from bondbeam_rules.engine.trace.evidence import CaveatColumns
from bondbeam_rules.engine.trace.numbering import by_finding, number_at
from bondbeam_rules.engine.trace.steps import Inputs, TracedStep, Tracer, ids_behind
from bondbeam_rules.engine.trace.templates import Template, last_caveats, not_met
from bondbeam_rules.language.rules import Definition
from bondbeam_rules.language.scopes import Scope


class TracedResult(NamedTuple):
    json: str
    template: Template
    inputs: Inputs
    """The steps and the facts that must be in the report for it."""


class ResultMaker:
    """Makes one check's results. With `trace_all`, a traced one has the steps of all its cases."""

    def __init__(self, tracer: Tracer, caveats: CaveatColumns, findings: Findings, trace_all: bool) -> None:
        self._tracer, self._numbered, self.findings, self._trace_all = tracer, caveats.numbered, findings, trace_all
        check = findings.check
        self._subjects, self._excluded = subject_scope(check.scope), excluded_topic(check, tracer.scopes.projects[0])
        if self._excluded:
            self._choices = Choices([Choice(check, None, ())], *distinct(()))
        else:
            self._choices = choices_of_findings(tracer.evaluator, findings)
        self._of_subject = set(takewhile(lambda each: each.scope <= self._subjects, check.when))
        """The first conditions. One that is false of a subject is reported once, and not for each of its cases."""
        self._caveats = by_finding(self._choices, findings, caveats.of_choice)
        all_known = not some(findings.status < PASS)
        self._causes = 0 if all_known else by_finding(self._choices, findings, tracer.reader.of_choice)
        self._last: dict[tuple[int, ...], str] = {}

    def results(self, subjects: Sequence[int], governing: Sequence[int], traced: Sequence[bool]) -> list[TracedResult]:
        """Gives each subject's result in its `governing` finding. One that is not `traced` has no steps."""
        alike: dict[tuple[int, int, bool], dict[int, int]] = defaultdict(dict)
        for subject, finding, is_traced in zip(subjects, governing, traced, strict=True):
            alike[at(self._choices.of_row, finding), self.findings.status.item(finding), is_traced][subject] = finding
        made: dict[int, TracedResult] = {}
        for (number, status, is_traced), own in alike.items():
            made.update(zip(own, self._alike(self._choices.made[number], status, is_traced, own), strict=True))
        return [made[subject] for subject in subjects]

    def _alike(self, choice: Choice, status: int, traced: bool, governing: dict[int, int]) -> Iterator[TracedResult]:
        """Makes the results of subjects whose governing findings have one choice and one status."""
        tracer, findings, template = self._tracer, self.findings, self._tracer.templates[choice]
        once = status == NOT_APPLICABLE and bool(self._excluded or choice.conditions[0] in self._of_subject)
        places = [(self._subjects, each) for each in governing] if once else findings.places(list(governing.values()))
        scope, rows = places[0][0], [row for _, row in places]
        uses = template.uses if traced else [use for use in template.uses if not isinstance(use.symbol, Definition)]
        if traced and self._trace_all and not once:
            self._make_every_case(governing)
        source = string(findings.check.source)
        for (subject, finding), name, inputs, reason, substituted, when in zip(
            governing.items(),
            [tracer.name(scope, row) for row in rows],
            tracer.inputs(uses, scope, rows),
            self._reasons(template, status, scope, rows, list(governing.values())),
            tracer.filler.json(template.substituted, scope, rows),
            tracer.filler.json(template.when, scope, rows),
            strict=True,
        ):
            own = slice(finding, finding + 1) if once else findings.of(subject)
            cases, steps = self._cases(own, name.subject, traced) if name.case or own.stop - own.start > 1 else ("", [])
            missing = strings(tracer.reader.missing(self._causes, own)) if status < PASS else "[]"
            caveats = number_at(self._caveats, finding)
            json = (
                f'{{{template.before_subject}{name.fields},"status":"{STATUSES[status]}",'
                f'"utilization":{tracer.values.ratio(findings.utilization.item(finding))},"reason":"{reason}",'
                f'"missing":{missing}{template.after_case},"substituted":"{substituted}","when":"{when}",'
                f'"evidence":"{self._numbered[caveats].evidence}","source":{source},'
                f'"steps":[{ids_behind(inputs.steps, name.subject) if traced else ""}],"facts":[{inputs.paths()}],'
                f'"cases":[{cases}],{self._last_fields(caveats, own, traced)}}}'
            )
            yield TracedResult(json, template, Inputs(steps + inputs.steps if traced else [], inputs.facts, []))

    def _make_every_case(self, subjects: Iterable[int]) -> None:
        """Makes the steps of all these subjects' cases together, so that `_cases` finds each one ready."""
        every_case = [finding for each in subjects for finding in range(len(self.findings.row))[self.findings.of(each)]]
        for number, alike in self._choices.grouped(every_case).items():
            places, template = self.findings.places(alike), self._tracer.templates[self._choices.made[number]]
            self._tracer.inputs(template.uses, places[0][0], [row for _, row in places])

    def _cases(self, own: slice, subject: str, traced: bool) -> tuple[str, list[TracedStep]]:
        """Gives the entries of a result's `cases`, and any steps that they name."""
        tracer, findings, written, steps = self._tracer, self.findings, list[str](), list[TracedStep]()
        columns = findings.status[own].tolist(), findings.utilization[own].tolist(), range(own.start, own.stop)
        for (scope, row), status, ratio, finding in zip(findings.places(own), *columns, strict=True):
            if case := tracer.name(scope, row).case:
                ids = ""
                if traced and self._trace_all:
                    template = tracer.templates[self._choices.made[at(self._choices.of_row, finding)]]
                    (inputs,) = tracer.inputs(template.uses, scope, [row])
                    ids, steps = ids_behind(inputs.steps, subject), steps + inputs.steps
                outcome = f'"status":"{STATUSES[status]}","utilization":{tracer.values.ratio(ratio)}'
                written.append(f'{{"case":{case},{outcome},"steps":[{ids}]}}')
        return ",".join(written), steps

    def _reasons(
        self, template: Template, status: int, scope: Scope, rows: list[int], findings: list[int]
    ) -> list[str]:
        if self._excluded:
            return [f"Not checked: the project excludes {self._excluded}."] * len(rows)
        if status in (PASS, NOT_APPLICABLE):
            return self._tracer.filler.json(template.reason, scope, rows)
        return [self._objection(template.choice, scope, row, each) for row, each in zip(rows, findings, strict=True)]

    def _objection(self, choice: Choice, scope: Scope, row: int, finding: int) -> str:
        """Says which requirements are not met, or else what is unknown."""
        tracer, reader = self._tracer, self._tracer.reader
        unmet = [each for each in choice.formulas if at(tracer.evaluator.truth(each, scope), row) == FALSE]
        if unmet and choice.branch:
            return tracer.filler.json(not_met(unmet, reader.worded(choice.branch.wording, scope, row)), scope, [row])[0]
        return escaped(reader.display.reason(reader.unknown(number_at(self._causes, finding))))

    def _last_fields(self, governing: int, own: slice, traced: bool) -> str:
        """A result has the assumptions of all its `own` findings, and its other caveats from the governing one."""
        cases = (governing,) if isinstance(self._caveats, int) else dict.fromkeys(self._caveats[own].tolist())
        if (fields := self._last.get(key := (traced, governing, *cases))) is None:
            assumptions = strings({text: None for each in cases for text in self._numbered[each].assumptions})
            fields = f'"assumptions":{assumptions},{last_caveats(self._numbered[governing])},"attestation":null'
            if not traced and (rules := self._numbered[governing].unconfirmed):
                values = (UnconfirmedValue(code=r.code, name=r.name, title=r.written.entry.title) for r in rules)
                fields += f',"unconfirmed":[{",".join(each.model_dump_json() for each in values)}]'
            self._last[key] = fields
        return fields
