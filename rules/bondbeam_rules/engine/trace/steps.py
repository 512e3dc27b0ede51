"""Writes rows of definitions as a report's steps, with the facts and interpretations that they use."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from bondbeam_rules.engine.evaluate.columns import at
from bondbeam_rules.engine.evaluate.definitions import Evaluator
from bondbeam_rules.engine.evaluate.truth import TRUE
from bondbeam_rules.engine.report.json_lists import JsonPieces
from bondbeam_rules.engine.report.json_text import JsonValues, escaped, string
from bondbeam_rules.engine.report.models import Interpretation
from bondbeam_rules.engine.trace.choices import Choice
from bondbeam_rules.engine.trace.directions import Directions
from bondbeam_rules.engine.trace.evidence import CaveatColumns
from bondbeam_rules.engine.trace.formulas import FilledPhrase, PhraseFiller
from bondbeam_rules.engine.trace.inputs import Inputs, SourceFinder, Sources
from bondbeam_rules.engine.trace.reasons import Reader
from bondbeam_rules.engine.trace.templates import Template, Templates, id_part
from bondbeam_rules.facts.units import UnitSystem
from bondbeam_rules.language.rules import Definition
from bondbeam_rules.language.scopes import Scope
from bondbeam_rules.language.terms import Use
from bondbeam_rules.language.values import Unknown
from bondbeam_rules.language.vocabulary import FactSymbol
from bondbeam_rules.solvers.interface import Solution

_STEPS_IN_A_PIECE = 20_000


class RowName(NamedTuple):
    """How a row is named in JSON."""

    subject: str
    case: str
    """The case as a JSON string, or empty if it has none."""
    fields: str
    """The fields `subject` and `case`."""
    path: str
    """The middle of its steps' ids."""


class Working(NamedTuple):
    """A template, tied to the columns of a project."""

    template: Template
    sources: Sources
    substituted: FilledPhrase
    when: FilledPhrase


class _Step:
    """A step that is in the report. Its id is a JSON string."""

    __slots__ = ("beneath", "id", "uses")

    def __init__(self, name: str) -> None:
        self.id, self.beneath = name, {name: None}
        """The ids of the subject's own steps that lead to it, each after those that it uses, and lastly its own."""
        self.uses: Sequence[_Step] = ()


class _Definition:
    """What the trace keeps of one definition."""

    def __init__(self, definition: Definition, reader: Reader) -> None:
        evaluator = reader.evaluator
        self.use, self.column = Use(definition), evaluator.column(Use(definition))
        count, choices = evaluator.scopes.rows(definition.scope).count, reader.choices(definition)
        self.choices, self.choice_of_row = choices.made, choices.of_row.data if len(choices.made) > 1 else None
        self.workings: list[Working | None] = [None] * len(self.choices)
        self.written = bytearray(count)
        self.id_start, self.id_end = f'"{id_part(definition.code)}/', f'/{id_part(definition.name)}"'
        self.reported = evaluator.all_of(definition.report, definition.scope) == TRUE if definition.report else None


class Trace:
    """Writes each step and fact once, however many results use it. It takes the subjects one at a time."""

    def __init__(self, evaluator: Evaluator, templates: Templates, units: UnitSystem, name_unconfirmed: bool) -> None:
        self.evaluator, self.scopes, self.values = evaluator, evaluator.scopes, JsonValues(units)
        self.reader = Reader(evaluator, self.values.display)
        self.caveats, self.filler = CaveatColumns(self.reader, name_unconfirmed), PhraseFiller(self.reader, self.values)
        self.steps, self.facts = JsonPieces(), JsonPieces()
        self.interpretations: dict[tuple[str, str], Interpretation] = {}
        self._templates, self._finder = templates, SourceFinder(evaluator)
        self._directions = Directions(self.reader)
        self._definitions: dict[Definition, _Definition] = {}
        self._cited: set[str] = set()
        self._new_steps: list[str] = []
        self._new_facts: list[str] = []
        self.begin("building")

    def begin(self, subject: str) -> None:
        """Turns to another subject, and drops what was kept for the last, so that a large project stays small."""
        self.flush()
        self._subject = subject
        self._steps: dict[tuple[Definition, int], _Step] = {}
        self._paths: dict[tuple[FactSymbol, int], str] = {}
        self._names: dict[tuple[Scope, int], RowName] = {}
        self.values.tidy()

    def flush(self) -> None:
        """Moves what has been written into `steps` and `facts`."""
        self.steps.add(self._new_steps)
        self.facts.add(self._new_facts)
        self._new_steps, self._new_facts = [], []

    def name(self, scope: Scope, row: int) -> RowName:
        if (name := self._names.get((scope, row))) is None:
            name = self._names[scope, row] = _named(self.scopes.subject(scope, row), self.scopes.labels(scope, row))
        return name

    def working(self, choice: Choice, scope: Scope) -> Working:
        template, fill = self._templates[choice], self.filler.fill
        sources = self._finder.sources(template.uses, scope)
        return Working(template, sources, fill(template.substituted, scope), fill(template.when, scope))

    def ids_behind(self, steps: Iterable[tuple[Definition, int]]) -> str:
        """Writes some steps, and gives the ids of all that they rest on, each after those that it uses.

        Only for the building does the list go on past the first step of another subject.
        """
        written = [self._steps.get(each) or self._write(each) for each in steps]
        return ",".join(_all_behind(written, {}) if self._subject == "building" else _all_beneath(written))

    def record(self, definition: Definition, row: int) -> None:
        if (definition, row) not in self._steps:
            self._write((definition, row))

    def cite(self, facts: Iterable[tuple[FactSymbol, int]]) -> str:
        """Writes some facts, and gives their paths."""
        paths = {self._paths.get(each) or self._write_fact(each): None for each in facts if each[0].trail}
        return ",".join(paths)

    def _write_fact(self, key: tuple[FactSymbol, int]) -> str:
        fact, row = key
        path = self._paths[key] = string(self.evaluator.facts.path(fact, row) + fact.part)
        if path not in self._cited:
            self._cited.add(path)
            value = self.values.value(at(self.evaluator.column(Use(fact)).values, row), fact.type)
            unit = self.values.units[fact.type.element.unit]
            self._new_facts.append(f'{{"path":{path},"symbol":{string(fact.name)},"value":{value},"unit":{unit}}}')
        return path

    def _kept(self, definition: Definition) -> _Definition:
        if (kept := self._definitions.get(definition)) is None:
            kept = self._definitions[definition] = _Definition(definition, self.reader)
        return kept

    def _working_in(self, kept: _Definition, row: int) -> Working:
        number = kept.choice_of_row[row] if kept.choice_of_row else 0
        if (working := kept.workings[number]) is None:
            working = kept.workings[number] = self.working(kept.choices[number], kept.use.symbol.scope)
        return working

    def _choice_and_inputs(self, definition: Definition, row: int) -> tuple[Choice, Inputs]:
        working = self._working_in(self._kept(definition), row)
        return working.template.choice, working.sources.inputs(row)

    def _write(self, key: tuple[Definition, int]) -> _Step:
        """Puts a step in the report, after all that it uses, unless an earlier subject has done so."""
        definition, row = key
        kept, scope = self._definitions.get(definition) or self._kept(definition), definition.scope
        if (
            "direction" not in scope
            or (shared := self._directions.shared_row(definition, row, self._choice_and_inputs)) is None
        ):
            name = self._names.get((scope, row)) or self.name(scope, row)
        elif shared != row:
            step = self._steps[key] = self._steps.get((definition, shared)) or self._write((definition, shared))
            return step
        else:
            name = _named(self.scopes.subject(scope, row), self.scopes.labels(scope, row, without="direction"))
        step = self._steps[key] = _Step(f"{kept.id_start}{name.path}{kept.id_end}")
        is_own = name.subject == self._subject
        if kept.written[row] and not is_own and self._subject != "building":
            return step
        working = self._working_in(kept, row)
        inputs = working.sources.inputs(row)
        step.uses = [self._steps.get(each) or self._write(each) for each in inputs.steps]
        if is_own and step.uses and self._subject != "building":
            step.beneath = _all_beneath(step.uses)
            step.beneath[step.id] = None
        if not kept.written[row]:
            kept.written[row] = True
            self._new_steps.append(self._json(step, kept, row, name, working, inputs))
            if len(self._new_steps) >= _STEPS_IN_A_PIECE:
                self.flush()
        return step

    def _json(self, step: _Step, kept: _Definition, row: int, name: RowName, working: Working, inputs: Inputs) -> str:
        template, values, kind = working.template, self.values, kept.use.symbol.type
        if template.interpretations:
            self.interpretations |= template.interpretations
        value = at(kept.column.values, row) if kept.column.unknown is None else self.reader.read(kept.use, row)
        reason = escaped(values.display.reason(value)) if type(value) is Unknown else ""
        sheets = ",".join(map(values.worksheet, value.sheets())) if type(value) is Solution else ""
        reported = kept.reported is not None and at(kept.reported, row)
        return (
            f'{{"id":{step.id},{template.before_subject}{name.fields}{template.after_case},'
            f'"substituted":"{working.substituted.json(row)}","value":{values.value(value, kind)},'
            f'"unit":{values.units[kind.element.unit]},"when":"{working.when.json(row)}","reason":"{reason}",'
            f'"uses":[{",".join({each.id: None for each in step.uses})}],'
            f'"facts":[{self.cite(inputs.facts) if inputs.facts else ""}],{template.caveats(inputs.tables)},'
            f'"worksheets":[{sheets}],"design_value":{"true" if reported else "false"}}}'
        )


def _named(subject: str, labels: Sequence[str]) -> RowName:
    case = string(", ".join(labels)) if labels else ""
    fields = f'"subject":{string(subject)},"case":{case or "null"}'
    return RowName(subject, case, fields, "/".join(map(id_part, (subject, *labels))))


def _all_beneath(steps: Sequence[_Step]) -> dict[str, None]:
    found: dict[str, None] = {}
    for step in steps:
        if step.id not in found:
            found |= step.beneath
    return found


def _all_behind(steps: Sequence[_Step], found: dict[str, None]) -> dict[str, None]:
    """Adds these steps to those `found`, each after all that it uses, whatever their subject."""
    for step in steps:
        if step.id not in found:
            _all_behind(step.uses, found)[step.id] = None
    return found
