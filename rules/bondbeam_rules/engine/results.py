"""Writes a check's findings into a report as its result."""

from collections.abc import Iterable, Sequence

from bondbeam_rules.engine.cells import Basis, Cell
from bondbeam_rules.engine.judging import Finding
from bondbeam_rules.engine.layouts import ResultLayout, basis_fields
from bondbeam_rules.engine.spelling import escaped, strings
from bondbeam_rules.engine.trace import Trace
from bondbeam_rules.language.values import Unknown


def result_json(
    trace: Trace, findings: Sequence[Finding], governing: Finding, trace_all: bool, excluded: str = ""
) -> str:
    way, frame, value = governing.way, governing.frame, governing.value
    layout: ResultLayout = way.written or ResultLayout(way, trace.program)
    page, spelling = frame.page or trace.page(frame), trace.spelling
    ratios = spelling.numbers[""]
    assumptions, last = governing.basis.written or basis_fields(governing.basis)
    cases, missing = "", governing.missing
    if page.case or len(findings) > 1:
        cases = ",".join(
            [
                f'{{"case":{case},"status":"{each.status}",'
                f'"utilization":{"null" if each.utilization is None else ratios[each.utilization]},'
                f'"steps":[{_steps_of(trace, each, page.subject)[0] if trace_all else ""}]}}'
                for each in findings
                if (case := (each.frame.page or trace.page(each.frame)).case)
            ]
        )
        missing = tuple({path: None for each in findings for path in each.missing})
        if len(bases := {each.basis: None for each in findings}) > 1:
            assumptions = _assumptions(bases)
    if excluded:
        reason = f"Not checked: the project excludes {excluded}."
    elif type(value) is Unknown:
        reason = escaped(spelling.display.reason(value))
    elif form := layout.met if value else layout.unmet:
        reason = form.fixed or form.filled(frame)
    else:
        reason = layout.partly_unmet(frame, spelling.display)
    substituted, when = layout.substituted.fixed, layout.when.fixed
    if substituted is None:
        substituted = layout.substituted.filled(frame)
    if when is None:
        when = layout.when.filled(frame)
    steps, facts = _steps_of(trace, governing, page.subject)
    if layout.interpretations:
        trace.interpretations |= layout.interpretations
    return (
        f'{layout.opening}{page.names},"status":"{governing.status}",'
        f'"utilization":{"null" if governing.utilization is None else ratios[governing.utilization]},'
        f'"reason":"{reason}","missing":{strings(missing) if missing else "[]"}{layout.naming}'
        f'{substituted}","when":"{when}",'
        f'"evidence":"{governing.basis.grounds.evidence}","source":{layout.source},"steps":[{steps}],'
        f'"facts":[{trace.cited(facts) if facts else ""}],"cases":[{cases}],"assumptions":{assumptions},{last},'
        '"attestation":null}'
    )


def _steps_of(trace: Trace, finding: Finding, subject: str) -> tuple[str, list[Cell]]:
    """Those that it rests on, each after those that it uses, and its own facts. Only the building's results follow
    another subject's steps down."""
    _, beneath, facts, _ = trace.opened(finding.uses, subject)
    if subject == "building":
        _all_beneath(trace, finding.uses, beneath := {})
    return ",".join(beneath), facts


def _all_beneath(trace: Trace, cells: Sequence[Cell], found: dict[str, None]) -> None:
    for cell in cells:
        if cell.way.kind == "bundle":
            _all_beneath(trace, cell.uses, found)
        elif cell.way.kind == "step":
            if not cell.id:
                trace.record(cell)
            if cell.id not in found:
                _all_beneath(trace, cell.uses, found)
                found[cell.id] = None


def _assumptions(bases: Iterable[Basis]) -> str:
    return strings({text: None for basis in bases for text in basis.grounds.assumptions})
