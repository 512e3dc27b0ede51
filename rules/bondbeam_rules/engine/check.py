"""Evaluates a rulebook against a project."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from bondbeam_rules.engine.frames import Frame, Frames
from bondbeam_rules.engine.garbage_collection import collector_paused
from bondbeam_rules.engine.judging import Finding, Judge, gravity
from bondbeam_rules.engine.library import Rulebook
from bondbeam_rules.engine.report.attestations import Attestations
from bondbeam_rules.engine.report.derivation import Derivation, ResultName
from bondbeam_rules.engine.report.display import rounded
from bondbeam_rules.engine.report.json_lists import JsonList, JsonPieces
from bondbeam_rules.engine.report.models import (
    Fact,
    LoadCase,
    Report,
    Result,
    SkippedItem,
    Status,
    Step,
    Subject,
    Verdict,
)
from bondbeam_rules.engine.report.provenance import provenance_of
from bondbeam_rules.engine.report.summary import Summary
from bondbeam_rules.engine.results import result_json
from bondbeam_rules.engine.selection import Selection, Selector
from bondbeam_rules.engine.spelling import string
from bondbeam_rules.engine.trace import Trace
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.units import UnitSystem
from bondbeam_rules.language.rules import Check
from bondbeam_rules.language.scopes import subject_of
from bondbeam_rules.language.terms import Use
from bondbeam_rules.language.vocabulary import facts

_Kind = Literal["building", "storey", "wall"]
_TOGETHER = 16
"""How many walls share a call of a solver."""


class Outcome(NamedTuple):
    """A result without its trace."""

    code: str
    check: str
    subject: str
    status: Status
    utilization: float | None


@collector_paused()
def evaluate(project: Project, rulebook: Rulebook, units: UnitSystem, trace_all: bool) -> Report:
    provenance = provenance_of(project, rulebook.packs, trace_all)  # first, while there is most room for it
    run = _Run(project, rulebook, rulebook.checks, units)
    trace = Trace(run.frames)
    subjects: list[Subject] = []
    results, steps, cited, load_cases = JsonPieces(), JsonPieces(), JsonPieces(), JsonPieces()
    waiting = list(subject_frames(run.frames))
    for index, (kind, frame) in enumerate(waiting):
        subjects.append(Subject(id=frame.subject, kind=kind))
        if kind == "wall":
            upcoming = run.frames.upcoming[1:] or [wall for _, wall in waiting[index : index + _TOGETHER]]
            run.frames.upcoming = upcoming
        run.record_design_values(kind, frame, trace)
        results.add(run.results(kind, frame, trace, trace_all))
        if kind == "wall":
            load_cases.add(run.load_cases(frame, trace, trace_all))
            trace.close(frame)
            run.frames.forget(frame)
        steps.add(trace.steps)
        cited.add(trace.facts)
        trace.steps, trace.facts = [], []
    run.frames.forget_all()
    return Report(
        project=project.name or "",
        verdict=verdict_of(run.statuses),
        excluded=tuple(dict.fromkeys(project.exclude)),
        skipped=tuple(SkippedItem(source=each.source, item=each.item, reason=each.reason) for each in project.skipped),
        units=units,
        codes=rulebook.codes,
        subjects=tuple(subjects),
        results=JsonList(Result, results),
        steps=JsonList(Step, steps),
        facts=JsonList(Fact, cited),
        interpretations=tuple(trace.interpretations.values()),
        load_cases=JsonList(LoadCase, load_cases),
        provenance=provenance,
    )


def summarise(project: Project, rulebook: Rulebook) -> Summary:
    return Summary.of(evaluate(project, rulebook, "si", trace_all=False))


def calculations(project: Project, rulebook: Rulebook, units: UnitSystem, trace_all: bool) -> Report:
    return evaluate(project, rulebook, units, trace_all).model_copy(update={"detail": "calculations"})


def derive(project: Project, rulebook: Rulebook, units: UnitSystem, trace_all: bool, name: ResultName) -> Derivation:
    return Derivation.of(evaluate(project, rulebook, units, trace_all), name)


def results_of(
    checks: Sequence[Check], project: Project, rulebook: Rulebook, units: UnitSystem = "si"
) -> Iterator[Result]:
    """The results of some checks alone, subject by subject, each worked out only when it is asked for."""
    run = _Run(project, rulebook, checks, units)
    trace = Trace(run.frames)
    for kind, frame in subject_frames(run.frames):
        yield from map(Result.model_validate_json, run.results(kind, frame, trace, trace_all=False))


def outcomes_of(checks: Sequence[Check], project: Project, rulebook: Rulebook) -> Iterator[Outcome]:
    """As `results_of`, but with no trace, and so much quicker."""
    run = _Run(project, rulebook, checks)
    for kind, frame in subject_frames(run.frames):
        for check, subject, _, governing, status in run.judged(kind, frame):
            answered_no = status == "fail" and governing.status != "fail"
            utilization = None if governing.utilization is None or answered_no else rounded(governing.utilization)
            yield Outcome(check.code, check.name, subject, status, utilization)


def verdict(results: Iterable[Result]) -> Verdict:
    return verdict_of({result.status for result in results})


def verdict_of(statuses: set[Status]) -> Verdict:
    counted = statuses - {"not_applicable"}
    return "non_compliant" if "fail" in counted else "compliant" if counted == {"pass"} else "incomplete"


def subject_frames(frames: Frames) -> Iterator[tuple[_Kind, Frame]]:
    building = frames.at({})
    yield "building", building
    yield from (("storey", frame) for frame in building.along("storey") if frame.place["storey"][1].listed)
    yield from (("wall", frames.at(frame.place)) for frame in building.along("wall"))


class _Run:
    def __init__(self, project: Project, rulebook: Rulebook, checks: Sequence[Check], units: UnitSystem = "si") -> None:
        self.rulebook, self.frames = rulebook, Frames(project, rulebook.program, units)
        self.statuses: set[Status] = set()
        self._attestations = Attestations(project, rulebook.checks)
        self._excluded = {
            check: topics[0]
            for check in (checks if project.exclude else ())
            if (topics := [topic for topic in check.topics if topic in project.exclude])
        }
        self._judges: dict[str, list[Judge]] = {"building": [], "storey": [], "wall": []}
        for check in checks:
            self._judges[check.subject].append(rulebook.judges[check])

    def record_design_values(self, kind: _Kind, frame: Frame, trace: Trace) -> None:
        program = self.rulebook.program
        for definition in self.rulebook.design_values:
            if subject_of(definition.scope) == kind:
                source, conditions = program[Use(definition)], [program.quick(each.term) for each in definition.report]
                for case in frame.cases(definition.scope):
                    if all(each.run(case) is True for each in conditions) and not (cell := source.cell(case)).id:
                        trace.record(cell)

    def judged(self, kind: _Kind, frame: Frame) -> Iterator[tuple[Check, str, list[Finding], Finding, Status]]:
        """Each check with its subject, its findings, the governing one, and its status once any answer is counted."""
        subject, answers, settle = frame.subject, self._attestations.answers, self._attestations.settle
        selections: dict[Selector, list[tuple[Frame, Selection]]] = {}
        for judge in self._judges[kind]:
            check = judge.check
            findings = [judge.excluded(frame)] if check in self._excluded else judge.findings(frame, selections)
            governing = findings[0] if len(findings) == 1 else max(findings, key=gravity)
            status = settle(check, subject, findings, governing.status) if answers else governing.status
            yield check, subject, findings, governing, status
        if kind == "building" and not (first := frame.along("storey")[0]).place["storey"][1].listed:
            yield from self.judged("storey", first)  # with no storeys listed, so that none of theirs goes unreported

    def results(self, kind: _Kind, frame: Frame, trace: Trace, trace_all: bool) -> Iterator[str]:
        answers = self._attestations.answers
        for check, subject, findings, governing, status in self.judged(kind, frame):
            self.statuses.add(status)
            written = result_json(trace, findings, governing, trace_all, self._excluded.get(check, ""))
            if answers and (check.name, subject) in answers:
                written = self._attestations.applied(Result.model_validate_json(written), status).model_dump_json()
            yield written

    def load_cases(self, wall: Frame, trace: Trace, trace_all: bool) -> Iterator[str]:
        spelling, program = trace.spelling, self.rulebook.program
        for supply in program.supplies.values():
            fields = [
                (f'{{"name":{string(key)},"value":', program[Use(fact)], fact.type)
                for key in supply.facts
                for fact in [facts()[f"{supply.axis}.{key}"]]
            ]
            for case in wall.along(supply.axis):
                if origin := case.place[supply.axis][1].origin:
                    actions = ",".join(
                        f"{start}{spelling.value(source.cell(case).value, kind)},"
                        f'"unit":{spelling.units[kind.element.unit]}}}'
                        for start, source, kind in fields
                    )
                    names = f'"subject":{string(wall.subject)},"kind":"{supply.axis}","name":{string(case.case or "")}'
                    yield f'{{{names},"actions":[{actions}]}}'
                    for definition in supply.facts.values() if trace_all else ():
                        trace.record(origin.frame.cell(definition))
