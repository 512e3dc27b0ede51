"""Pushes each wall of a project under each of its cases, and works the governing one through."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bondbeam.api import accepted
from bondbeam.comparing import require_known
from bondbeam.nonlinear.allowed_pressure import AllowedPressure, PushedCase, allowed_pressures
from bondbeam.nonlinear.cases import FactoredCases, LocatedCase
from bondbeam.nonlinear.code_comparison import set_allowed, set_beside
from bondbeam.nonlinear.fibre_strip import GapError, Strip, complete, require_modelled, strip_of
from bondbeam.nonlinear.models import CODE, GAPS, Pushover, PushoverCase, PushoverPoint, WallPushover
from bondbeam.nonlinear.standards import S304, TITLES, TMS, Standards, WallLocation
from bondbeam.nonlinear.worked_steps import FACTORED, WorkedSteps
from bondbeam_core.fibre import Member, Response, push
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Step
from bondbeam_rules.engine.report.display import figure, rounded
from bondbeam_rules.engine.report.provenance import provenance_of
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.segments import segments_of
from bondbeam_rules.facts.units import UnitSystem, shown_in
from bondbeam_rules.facts.wall import Wall

_MESH_ERROR, _LARGE_DEFLECTION = 0.01, 1 / 15
_WALLS_A_BATCH = 20
_ENDS = {
    "crushing": "The masonry crushes",
    "bar_rupture": "The bars break",
    "instability": "The wall becomes unstable",
}


def pushover(
    project: Project, *, walls: Sequence[str] = (), units: UnitSystem | None = None, library: Library | None = None
) -> Pushover:
    """Pushes the walls with these ids, or all of them, out of their plane until they fail. Raises InputError.

    It is advice, and not a code check. A wall that cannot be analysed says why, and has no capacity.
    """
    if isinstance(walls, str):
        raise TypeError("walls is a list of ids")
    library, units = accepted(project, units, library)
    require_known(project, "walls", walls, None)
    analyst = _WallAnalyser(Standards(project.codes, library, units), FactoredCases(project, library), units)
    chosen = [(each, f"walls[{at}]") for at, each in enumerate(project.walls) if each.id in walls or not walls]
    batches = (chosen[at : at + _WALLS_A_BATCH] for at in range(0, len(chosen), _WALLS_A_BATCH))
    found = tuple(each for batch in batches for each in analyst.walls(batch))
    return Pushover(
        project=project.name or "",
        input_sha256=provenance_of(project, (), trace_all=False).input_sha256,
        units=units,
        deflection_unit=shown_in("mm", units).name,
        pressure_unit=shown_in("kPa", units).name,
        walls=found,
        steps=tuple(analyst.steps.values()),
    )


class _CaseRun(NamedTuple):
    loaded: LocatedCase
    strip: Strip
    place: WallLocation
    member: Member
    response: Response
    assumptions: tuple[str, ...]
    allowed: dict[str, AllowedPressure]
    """What each standard allows. It is filled in once all the walls of a batch have been pushed."""

    @property
    def peak(self) -> float | None:
        return self.response.peak.pressure if self.response.peak else None

    @property
    def pressure(self) -> float:
        return abs(self.loaded.case.pressure or 0.0)

    def gravity(self) -> tuple[float, float]:
        if (peak := self.response.peak) is None:
            return float("inf"), 0.0
        return self.pressure / peak.pressure, -peak.pressure

    def reason(self) -> str:
        ending = "" if self.response.peak else " under its vertical loads alone, and carries no pressure"
        return f"{_ENDS[self.response.end]}{ending}."


_CaseOutcome = tuple[LocatedCase, _CaseRun | GapError]


class _WallAnalyser:
    def __init__(self, standards: Standards, cases: FactoredCases, units: UnitSystem) -> None:
        self.standards, self.cases, self.units = standards, cases, units
        self.steps: dict[str, Step] = {}

    def shown(self, value: float | None, unit: str) -> float | None:
        return None if value is None else rounded(value / shown_in(unit, self.units).factor)

    def walls(self, walls: Sequence[tuple[Wall, str]]) -> Iterator[WallPushover]:
        """Analyses some walls, each with its path. The pressures that they are allowed are searched for together."""
        pushed = [self._pushed(*each) for each in walls]
        self._find_allowed([outcomes for outcomes, _ in pushed])
        return (self._wall(wall, *each) for (wall, _), each in zip(walls, pushed, strict=True))

    def _pushed(self, wall: Wall, path: str) -> tuple[list[_CaseOutcome], list[GapError]]:
        """Pushes a wall in each of its cases. Also gives all that stops its analysis, the gravest first."""
        try:
            require_modelled(wall)
            outcomes = list(self._outcomes(wall, path))
        except GapError as gap:
            return [], [gap]
        gaps = [each for _, each in outcomes if isinstance(each, GapError)]
        if len({each.segment for each, _ in outcomes}) <= len(wall.changes):
            gaps.append(GapError("missing_data", "A segment has no case across it.", [f"{path}.out_of_plane"]))
        return outcomes, sorted(gaps, key=lambda each: GAPS.index(each.status))

    def _wall(self, wall: Wall, outcomes: list[_CaseOutcome], gaps: list[GapError]) -> WallPushover:
        runs = [each for _, each in outcomes if isinstance(each, _CaseRun)]
        blank = WallPushover(
            wall=wall.id,
            status=gaps[0].status if gaps else "analysed",
            reason=" ".join(dict.fromkeys(gap.reason for gap in gaps)),
            missing=tuple(dict.fromkeys(path for gap in gaps for path in gap.missing)),
            case=None,
            end=None,
            curve=(),
            steps=(),
            cases=tuple(self._case(*each) for each in outcomes),
            assumptions=(),
            warnings=(),
        )
        if not runs or blank.status == "not_converged":
            return blank
        worked = self._worked(blank, max(runs, key=_CaseRun.gravity))
        return worked.model_copy(update={"warnings": (*worked.warnings, *self._above_peak(runs))})

    def _find_allowed(self, walls: Sequence[list[_CaseOutcome]]) -> None:
        """Puts into each run of some walls the pressure that each standard allows."""
        segments: dict[tuple[int, int], list[_CaseRun]] = {}
        for index, outcomes in enumerate(walls):
            for located, outcome in outcomes:
                if isinstance(outcome, _CaseRun):
                    segments.setdefault((index, located.segment), []).append(outcome)
        pushed = [
            (runs[0].strip.wall, [PushedCase(run.loaded.case, run.member, run.peak) for run in runs])
            for runs in segments.values()
        ]
        for runs, found in zip(segments.values(), allowed_pressures(self.standards, pushed), strict=True):
            for run, allowed in zip(runs, found, strict=True):
                run.allowed.update(allowed)

    def _above_peak(self, runs: Sequence[_CaseRun]) -> Iterator[str]:
        """Warns of the worst case in which a standard allows more than the model carries, governing or not."""

        def said(pressure: float) -> str:
            shown = shown_in("kPa", self.units)
            return f"{figure(pressure / shown.factor, 4)} {shown.name}"

        worst = max(runs, key=_CaseRun.gravity)
        if worst.peak and worst.pressure > worst.peak:
            yield f"The factored pressure of {said(worst.pressure)} is above the model's peak of {said(worst.peak)}."
        for standard, title in TITLES.items():
            over = [
                (run, run.allowed[standard].pressure or 0.0) for run in runs if run.allowed[standard].exceeds(run.peak)
            ]
            if not over:
                continue
            run, most = max(over, key=lambda each: (_relies(*each), each[1] / (each[0].peak or 1e-99)))
            model = f"the model's peak of {said(run.peak)}" if run.peak else "the model, which carries no pressure"
            text = f"{title} allows more than {model}: its flexure check accepts {said(most)} in case "
            text += f"{run.loaded.case.name}."
            if _relies(run, most):
                text += " The factored pressure is within that, but the wall fails in the model."
            yield text + f" It allows more than the peak in {len(over)} cases." * (len(over) > 1)

    def _outcomes(self, wall: Wall, path: str) -> Iterator[_CaseOutcome]:
        """Yields each case with its run, or with why it has none. Cases that share their vertical loads share a run."""
        segments = segments_of(wall)
        strips: dict[int, Strip | GapError] = {}
        pushed: dict[tuple[float | None, ...], tuple[Member, Response]] = {}
        for loaded in self.cases.of(wall, path):
            segment = segments[loaded.segment]
            place = WallLocation(path, segment.sources)
            if loaded.segment not in strips:
                try:
                    strips[loaded.segment] = strip_of(segment.wall, place, self.standards)
                except GapError as gap:
                    strips[loaded.segment] = gap
            strip = strips[loaded.segment]
            try:
                case, assumed = complete(loaded.case, wall, loaded.path)
            except GapError as gap:
                also = strip.missing if isinstance(strip, GapError) and gap.missing else ()
                yield loaded, GapError(gap.status, missing=also + gap.missing) if also else gap
                continue
            if isinstance(strip, GapError):
                yield loaded, strip
                continue
            if (key := (loaded.segment, case.P_top, case.e_top, case.P_self)) not in pushed:
                pushed[key] = strip.pushed(case)
            member, response = pushed[key]
            if response.end == "not_converged":
                yield loaded, GapError("not_converged", f"The run did not converge: {response.reason}.")
            else:
                yield loaded, _CaseRun(loaded._replace(case=case), strip, place, member, response, assumed, {})

    def _case(self, loaded: LocatedCase, outcome: _CaseRun | GapError) -> PushoverCase:
        name, pressure = loaded.case.name, self.shown(loaded.case.pressure and abs(loaded.case.pressure), "kPa")
        if isinstance(outcome, GapError):
            return PushoverCase(
                case=name, status=outcome.status, reason=outcome.reason, end=None, pressure=pressure, peak_pressure=None
            )
        end, peak = outcome.response.end, outcome.response.peak
        assert end != "not_converged"
        most = self.shown(peak.pressure if peak else None, "kPa")
        return PushoverCase(
            case=name,
            status="analysed",
            reason=outcome.reason(),
            end=end,
            pressure=pressure,
            peak_pressure=most,
            allowed_s304=self.shown(outcome.allowed[S304].pressure, "kPa"),
            allowed_tms=self.shown(outcome.allowed[TMS].pressure, "kPa"),
        )

    def _worked(self, blank: WallPushover, run: _CaseRun) -> WallPushover:
        case, peak = run.loaded.case, run.response.peak
        working = WorkedSteps(blank.wall, case.name, self.units)
        working.pushed(run.member, peak, "" if peak else run.reason())
        path = run.loaded.path
        subject = working, self.standards, run.strip.wall, case, run.place, path
        if peak:
            set_beside(*subject)
            for equation in ("MLR1", "MLR2"):
                working.regression(run.member, equation)
        if peak and case.pressure is not None:
            state = push(run.member, pressure=run.pressure).at_pressure
            working.factored(run.member, case.pressure, state, path if path.endswith(".loads") else f"{path}.pressure")
            set_beside(*subject, FACTORED)
        set_allowed(*subject, run.allowed)
        self.steps |= working.steps
        own = [each for each in working.steps.values() if each.code == CODE]
        others = f" Not every case was analysed, so another may govern: {blank.reason}" if blank.reason else ""
        assumed = (*run.strip.assumptions, *run.assumptions, *(each.assumption for each in own if each.assumption))
        curve = (
            PushoverPoint(deflection=self.shown(round(at, 6), "mm") or 0.0, pressure=self.shown(pressure, "kPa") or 0.0)
            for at, pressure in run.response.curve
        )
        return blank.model_copy(
            update={
                "reason": run.reason() + others,
                "case": case.name,
                "end": run.response.end,
                "curve": tuple(curve),
                "steps": tuple(each.id for each in own),
                "assumptions": tuple(dict.fromkeys(assumed)),
                "warnings": (*_warnings(run.member, run.response), *run.strip.warnings),
            }
        )


def _relies(run: _CaseRun, allowed: float) -> bool:
    """Tells whether the case's own pressure is one that a standard allows and the model does not carry."""
    known = run.loaded.case.pressure is not None
    return known and run.pressure <= allowed and (run.peak is None or run.pressure > run.peak)


def _warnings(member: Member, response: Response) -> Iterator[str]:
    if (peak := response.peak) is None:
        return
    if peak.at_cracking:
        yield (
            "The peak comes as the wall cracks, so it rests on the masonry's tensile strength, which an earlier crack "
            "would remove. Run it with masonry_tension of 0 MPa too."
        )
    if member.base_stiffness:
        yield "The standards' stiffness and magnifier take no account of the base spring."
    if response.at_base:
        yield "The run ends as the section at the base reaches its greatest moment. No redistribution is counted."
    if peak.deflection > _LARGE_DEFLECTION * member.height:
        yield "The deflection at the peak is over h / 15, and the model takes rotations as small."
    finer = push(member, 2).peak
    if finer is None:
        yield "A mesh twice as fine finds no peak."
    elif abs(change := finer.pressure / peak.pressure - 1) > _MESH_ERROR:
        yield f"A mesh twice as fine moves the peak by {change:+.1%}."
