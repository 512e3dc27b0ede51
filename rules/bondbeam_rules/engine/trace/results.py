"""Writes a check's findings for one subject as a report's result."""

from collections.abc import Sequence
from itertools import takewhile

from bondbeam_rules.engine.evaluate.checks import NOT_APPLICABLE, PASS, Findings, excluded_topic
from bondbeam_rules.engine.evaluate.columns import at, distinct, some, spread
from bondbeam_rules.engine.evaluate.truth import FALSE
from bondbeam_rules.engine.report.json_text import escaped, string, strings
from bondbeam_rules.engine.report.models import STATUSES, UnconfirmedValue
from bondbeam_rules.engine.rows.scopes import subject_scope
from bondbeam_rules.engine.trace.choices import Choice, Choices, choices_of_findings
from bondbeam_rules.engine.trace.formulas import FilledPhrase
from bondbeam_rules.engine.trace.numbering import by_finding, number_at
from bondbeam_rules.engine.trace.steps import Trace, Working
from bondbeam_rules.engine.trace.templates import last_caveats, not_met
from bondbeam_rules.language.scopes import Scope


class ResultWriter:
    """Writes the results of one check, for a trace of one project."""

    def __init__(self, trace: Trace, findings: Findings) -> None:
        self._trace, self.findings, check = trace, findings, findings.check
        self._subjects = subject_scope(check.scope)
        self._excluded = excluded_topic(check, trace.scopes.projects[0])
        if self._excluded:
            choices = Choices([Choice(check, None, ())], *distinct(()))
        else:
            choices = choices_of_findings(trace.evaluator, findings)
        self._choices, self._choice_of = choices.made, spread(choices.of_row, len(findings.row))
        self._of_subject = set(takewhile(lambda each: each.scope <= self._subjects, check.when))
        """The first conditions. One that is false of a subject is reported once, and not for each of its cases."""
        self._caveats = by_finding(choices, findings, trace.caveats.of_choice)
        self._causes = by_finding(choices, findings, trace.reader.of_choice) if some(findings.status < PASS) else 0
        self._workings: dict[tuple[int, Scope], Working] = {}
        self._reasons: dict[tuple[Choice, Scope, bool], FilledPhrase] = {}
        self._caveat_fields: dict[tuple[int, ...], str] = {}

    def json(self, subject: int, governing: int, traced: bool, trace_all: bool) -> str:
        """Unless it is `traced`, the result has no steps."""
        trace, findings, number = self._trace, self.findings, self._choice_of.item(governing)
        status, choice, own = findings.status.item(governing), self._choices[number], findings.of(subject)
        scope, row = findings.place(governing)
        if status == NOT_APPLICABLE and (self._excluded or choice.conditions[0] in self._of_subject):
            scope, row, own = self._subjects, subject, slice(governing, governing + 1)
        name, (template, sources, substituted, when) = trace.name(scope, row), self._working(number, scope)
        cases = self._cases(own, traced and trace_all) if name.case or own.stop - own.start > 1 else ""
        missing = trace.reader.missing(self._causes, own) if status < PASS else ()
        inputs, caveats = sources.inputs(row), number_at(self._caveats, governing)
        of_cases = (caveats,) if isinstance(self._caveats, int) else dict.fromkeys(self._caveats[own].tolist())
        steps = trace.ids_behind(inputs.steps) if traced else ""
        if template.interpretations:
            trace.interpretations |= template.interpretations
        return (
            f'{{{template.before_subject}{name.fields},"status":"{STATUSES[status]}",'
            f'"utilization":{trace.values.ratio(findings.utilization.item(governing))},'
            f'"reason":"{self._reason(governing, status, number, scope, row)}",'
            f'"missing":{strings(missing) if missing else "[]"}{template.after_case},'
            f'"substituted":"{substituted.json(row)}","when":"{when.json(row)}",'
            f'"evidence":"{trace.caveats.numbered[caveats].evidence}","source":{string(findings.check.source)},'
            f'"steps":[{steps}],"facts":[{trace.cite(inputs.facts) if inputs.facts else ""}],"cases":[{cases}],'
            f"{self._last_fields((caveats, *of_cases))}}}"
        )

    def _working(self, number: int, scope: Scope) -> Working:
        if (working := self._workings.get((number, scope))) is None:
            working = self._workings[number, scope] = self._trace.working(self._choices[number], scope)
        return working

    def _cases(self, own: slice, traced: bool) -> str:
        trace, findings, check, written = self._trace, self.findings, self.findings.check, []
        columns = findings.status, findings.utilization, findings.when_row, findings.row, self._choice_of
        for status, utilization, when_row, row, number in zip(*[each[own].tolist() for each in columns], strict=True):
            scope, row = (check.scope, row) if row >= 0 else (check.when_scope, when_row)
            if case := trace.name(scope, row).case:
                steps = trace.ids_behind(self._working(number, scope).sources.inputs(row).steps) if traced else ""
                ratio = trace.values.ratio(utilization)
                written.append(
                    f'{{"case":{case},"status":"{STATUSES[status]}","utilization":{ratio},"steps":[{steps}]}}'
                )
        return ",".join(written)

    def _reason(self, finding: int, status: int, number: int, scope: Scope, row: int) -> str:
        if self._excluded:
            return f"Not checked: the project excludes {self._excluded}."
        trace, choice, met = self._trace, self._choices[number], status == PASS
        if status not in (PASS, NOT_APPLICABLE):
            unmet = [each for each in choice.formulas if at(trace.evaluator.truth(each, scope), row) == FALSE]
            if not (unmet and choice.branch):
                return escaped(trace.values.display.reason(trace.reader.unknown(number_at(self._causes, finding))))
            if len(choice.formulas) > 1 or choice.branch.wording.values:
                question = trace.reader.worded(choice.branch.wording, scope, row)
                return trace.filler.fill(not_met(unmet, question), scope).json(row)
        if (reason := self._reasons.get((choice, scope, met))) is None:
            phrase = self._working(number, scope).template.reason(met)
            reason = self._reasons[choice, scope, met] = trace.filler.fill(phrase, scope)
        return reason.json(row)

    def _last_fields(self, numbers: Sequence[int]) -> str:
        """`numbers` are the caveats of the governing case, and then those of each case in turn."""
        if (fields := self._caveat_fields.get(key := tuple(numbers))) is None:
            governing, *cases = [self._trace.caveats.numbered[each] for each in numbers]
            assumptions = strings({text: None for each in cases for text in each.assumptions})
            fields = f'"assumptions":{assumptions},{last_caveats(governing)},"attestation":null'
            if rules := governing.unconfirmed:
                values = (UnconfirmedValue(code=r.code, name=r.name, title=r.written.entry.title) for r in rules)
                fields += f',"unconfirmed":[{",".join(each.model_dump_json() for each in values)}]'
            self._caveat_fields[key] = fields
        return fields
