"""Makes P-M diagrams. A curve is the pack's own resistance, evaluated in made-up load cases of the wall."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from bondbeam_rules.engine.diagrams.models import Cap, CurvePoint, Demand, Diagram
from bondbeam_rules.engine.diagrams.sweep import HALVINGS, sweep
from bondbeam_rules.engine.frames import SEGMENT, Frame, Frames
from bondbeam_rules.engine.library import Rulebook
from bondbeam_rules.engine.members import Member
from bondbeam_rules.engine.phrasing import inapplicability
from bondbeam_rules.engine.report.display import Display
from bondbeam_rules.facts.actions import InPlaneCase, OutOfPlaneCase
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.segments import elevation_in
from bondbeam_rules.facts.units import UnitSystem
from bondbeam_rules.facts.wall_faults import ROUNDING
from bondbeam_rules.language.diagrams import AXIAL_UNIT, MOMENT_UNIT, CapRule, DiagramRule
from bondbeam_rules.language.rules import RuleError
from bondbeam_rules.language.scopes import LoadAxis
from bondbeam_rules.language.terms import Expression
from bondbeam_rules.language.values import Unknown, same, settle, unknown_among, unsupported
from bondbeam_rules.language.vocabulary import facts


class Plotter:
    """The diagrams of a project's walls under one of its codes. The building is analysed once for them all."""

    def __init__(
        self, project: Project, rulebook: Rulebook, code: str, units: UnitSystem, halvings: int = HALVINGS
    ) -> None:
        self.halvings = halvings
        self.code, self.rules, self.display = code, rulebook.compiled[code].diagrams, Display(units)
        self.frames = Frames(project, rulebook.program)
        self._walls = {frame.subject: frame.place for frame in self.frames.at({}).along("wall")}

    def wall(self, name: str) -> Frame:
        return self.frames.at(self._walls[name])

    def critical(self, wall: str, plane: LoadAxis, storey: str | None) -> tuple[float, bool]:
        """The greatest demand over resistance in this storey's segment, and whether its case is seismic."""
        section, seismic = _Section(self, self.wall(wall), plane, storey, False), facts()[f"{plane}.seismic"]
        cases = filter(section.holds, section.own_cases()) if plane in self.rules else ()
        return max(((section.ratio(case), case.value(seismic) is True) for case in cases), default=(-1.0, False))

    def diagram(self, wall: str, plane: LoadAxis, storey: str | None, seismic: bool) -> Diagram:
        return _Section(self, self.wall(wall), plane, storey, seismic).diagram()

    def forget(self, wall: str) -> None:
        self.frames.forget(self.wall(wall))


def _truth(conditions: Sequence[Expression], frame: Frame) -> bool | Unknown:
    return settle([each.term.evaluate(frame) for each in conditions], decisive=False)


class _Section:
    """One wall at one height, bent in one plane, with earthquake load or without."""

    def __init__(self, plotter: Plotter, wall: Frame, plane: LoadAxis, storey: str | None, seismic: bool) -> None:
        self.plotter, self.display = plotter, plotter.display
        self.wall, self.plane, self.storey, self.seismic = wall, plane, storey, seismic
        self.trials: dict[float, Frame] = {}
        (self.unloaded,) = self.under([0.0])

    @cached_property
    def rule(self) -> DiagramRule:
        return self.plotter.rules[self.plane]

    def under(self, loads: Sequence[float]) -> list[Frame]:
        """A made-up case for each axial load."""
        new = [load for load in dict.fromkeys(loads) if load not in self.trials]
        path = f"{self.wall.place['wall'][1].path}.{self.plane}"
        members = [Member("diagram", path, self._actions(load), listed=False, storey=self.storey) for load in new]
        self.trials.update(zip(new, self.wall.made_up(self.plane, members), strict=True))
        return [self.trials[load] for load in loads]

    def _actions(self, load: float) -> InPlaneCase | OutOfPlaneCase:
        common: dict[str, Any] = {"name": "diagram", "seismic": self.seismic, "storey": self.storey}
        if self.plane == "in_plane":
            return InPlaneCase.model_construct(**common, P=load, N=0.0)
        return OutOfPlaneCase.model_construct(**common, P_top=load, P_self=0.0, service=False)

    def holds(self, case: Frame) -> bool:
        return case.widened(SEGMENT) is self.unloaded.widened(SEGMENT)

    def diagram(self) -> Diagram:
        rule = self.plotter.rules.get(self.plane)
        blank = Diagram(
            code=self.plotter.code,
            wall=self.wall.subject,
            plane=self.plane,
            storey=self.storey,
            seismic=self.seismic,
            status="not_applicable",
            reason="",
            missing=(),
            units=self.display.system,
            axial_unit=self.display.unit_named(AXIAL_UNIT[self.plane]),
            moment_unit=self.display.unit_named(MOMENT_UNIT[self.plane]),
            resistance=rule.resistance.name if rule else "",
            clause=rule.resistance.written.entry.clause if rule else "",
            curve=(),
            caps=(),
            demands=(),
            other_cases=(),
            assumptions=(),
        )
        if rule is None:
            fields = self._obstacle(unsupported(f"{self.plotter.code} has no {self.plane} diagram."))
        else:
            fields = {"reason": reason} if (reason := self._ruled_out()) else self._drawn()
        return blank.model_copy(update=fields)

    def _obstacle(self, unknown: Unknown) -> dict[str, Any]:
        return {"status": unknown.status, "reason": self.display.reason(unknown), "missing": unknown.missing}

    def _ruled_out(self) -> str:
        wall = self.wall.place["wall"][1].data
        foot = elevation_in(wall, self.plotter.frames.storeys, self.storey)
        if foot and wall.height and foot >= wall.height - ROUNDING:
            return f"The wall does not reach {self.storey}."
        for condition in self.rule.when:
            if condition.term.evaluate(self.unloaded) is False:
                return inapplicability(condition).plain(self.unloaded, self.display)
        return ""

    def _drawn(self) -> dict[str, Any]:
        rule, ends = self.rule, [each.term.evaluate(self.unloaded) for each in self.rule.sweep]
        if (unknown := unknown_among([_truth(rule.when, self.unloaded), *ends])) is not None:
            whole = unknown_among([unknown, self.unloaded.value(rule.resistance)])  # names every absent fact at once
            return self._obstacle(unknown if whole is None else whole)
        if not (all(map(math.isfinite, ends)) and ends[0] < ends[1]):
            return self._obstacle(unsupported("The range of axial loads to sweep is empty or has no end."))
        cases = self._cases()
        judged = [case for case, objection in cases.items() if not objection]
        loads = [rule.axial.term.evaluate(case) for case in judged]
        bounds = [self._bound(cap, judged or [self.unloaded]) for cap in rule.caps]
        limits = [frame.value(cap.limit) for cap, (frame, _) in zip(rule.caps, bounds, strict=True)]
        carried = [load for load, moment in zip(loads, self._moments(loads), strict=True) if moment is not None]
        through = [0.0, *carried, *(limit for limit in limits if not isinstance(limit, Unknown))]
        low, high = min([ends[0], *carried]), max([ends[1], *carried])
        samples = sweep(self._moments, low, high, through, self.plotter.halvings)
        values = [frame.value(rule.resistance) for frame in self.trials.values()]
        gap = unknown_among(each for each in values if isinstance(each, Unknown) and each.status != "fail")
        if len(samples) < 2:
            none = unsupported("The section resists no moment at any axial load.")
            return self._obstacle(next(each for each in (gap, values[0], none) if isinstance(each, Unknown)))
        peak = self.trials[max(samples, key=lambda each: each.value).at]
        cell = peak.cell(rule.resistance)
        points = (
            CurvePoint(axial=self._shown(at, AXIAL_UNIT), moment=self._shown(value, MOMENT_UNIT), step=jump)
            for at, value, jump in samples
        )
        return {
            "status": "drawn",
            "reason": "" if gap is None else f"The curve is not whole. {self.display.reason(gap)}",
            "missing": () if gap is None else gap.missing,
            "clause": cell.way.clause,
            "curve": tuple({point.axial: point for point in points}.values()),
            "caps": tuple(self._cap(cap, *bound) for cap, bound in zip(rule.caps, bounds, strict=True)),
            "demands": tuple(self._demand(case, "") for case in judged),
            "other_cases": tuple(self._demand(case, objection) for case, objection in cases.items() if objection),
            "assumptions": cell.basis.grounds.assumptions,
        }

    def _moments(self, loads: Sequence[float]) -> list[float | None]:
        """None where the section cannot carry the load, or its resistance is unknown."""
        frames, rule = self.under(loads), self.rule
        for load, frame in zip(loads, frames, strict=True):
            if isinstance(axial := rule.axial.term.evaluate(frame), Unknown) or not same(axial, load):
                message = f"{rule.axial.text} is not the axial load of the case"
                raise RuleError(f"{self.plotter.code}: diagrams.{self.plane}.axial: {message}")
        values = [frame.value(rule.resistance) for frame in frames]
        return [None if isinstance(each, Unknown) or not 0 <= each < math.inf else each for each in values]

    def own_cases(self) -> list[Frame]:
        """The wall's factored ones."""
        return [
            case
            for case in self.wall.along(self.plane)
            if (case.place[self.plane][1].listed or case.place[self.plane][1].origin)
            and _truth(self.rule.cases, case) is not False
        ]

    def ratio(self, case: Frame) -> float:
        """Demand over resistance: infinite for a failure with no ratio, and below zero where it is unknown."""
        demand, resistance = self.rule.demand.term.evaluate(case), case.value(self.rule.resistance)
        if (unknown := unknown_among([demand, resistance])) is not None:
            return math.inf if unknown.status == "fail" else -1.0
        return float(demand / resistance) if resistance > 0 else math.inf

    def _cases(self) -> dict[Frame, str]:
        """Each of the wall's own cases, and why this curve does not judge it, if it does not."""
        loads = {case: self.rule.axial.term.evaluate(case) for case in self.own_cases()}
        self.under([load for case, load in loads.items() if self.holds(case) and not isinstance(load, Unknown)])
        return {case: self._objection(case, load) for case, load in loads.items()}

    def _objection(self, case: Frame, load: float | Unknown) -> str:
        """A curve judges a case if it gives the case's own resistance, whatever else the two differ in."""
        if not self.holds(case):
            return "It acts in another segment of the wall."
        if isinstance(load, Unknown):
            return self.display.reason(load)
        own, here = (frame.value(self.rule.resistance) for frame in (case, self.trials[load]))
        if isinstance(own, Unknown) and own.status != "fail":
            return self.display.reason(own)
        if isinstance(own, Unknown) or isinstance(here, Unknown):
            alike = isinstance(own, Unknown) and isinstance(here, Unknown)
        else:
            alike = same(own, here)
        if alike:
            return ""
        if (seismic := case.value(facts()[f"{self.plane}.seismic"])) is (not self.seismic):
            return f"It is judged by the curve {'with' if seismic else 'without'} earthquake load."
        return "Its own resistance is not this curve's, as for a coupled pier or a section at another height."

    def _demand(self, case: Frame, objection: str) -> Demand:
        axial, moment = (each.term.evaluate(case) for each in (self.rule.axial, self.rule.demand))
        resistance = case.value(self.rule.resistance)
        unknown = unknown_among([moment, resistance])
        return Demand(
            case=case.case or "",
            axial=self._known(axial, AXIAL_UNIT),
            moment=self._known(moment, MOMENT_UNIT),
            resistance=self._known(resistance, MOMENT_UNIT),
            reason=objection or ("" if unknown is None else self.display.reason(unknown)),
        )

    def _bound(self, cap: CapRule, cases: Sequence[Frame]) -> tuple[Frame, bool | Unknown]:
        """The case in which a cap is least, of those in which it applies; and whether there are any."""
        truths = [_truth(cap.when, case) for case in cases]
        binding = [case for case, truth in zip(cases, truths, strict=True) if truth is True] or cases
        unknown = [case for case in binding if isinstance(case.value(cap.limit), Unknown)]
        least = unknown[0] if unknown else min(binding, key=lambda case: case.value(cap.limit))
        return least, settle(truths, decisive=True)

    def _cap(self, cap: CapRule, case: Frame, applies: bool | Unknown) -> Cap:
        cell, entry = case.cell(cap.limit), cap.limit.written.entry
        axial, unknown = self._known(cell.value, AXIAL_UNIT), unknown_among([cell.value, applies])
        return Cap(
            name=cap.limit.name,
            title=entry.title,
            clause=cell.way.clause,
            axial=axial,
            applies=None if isinstance(applies, Unknown) else applies,
            when=" and ".join(f"({each.text})" if each.term.operator == "or" else each.text for each in cap.when),
            note=cap.note,
            reason=self.display.reason(unknown) if unknown is not None else "Unlimited." if axial is None else "",
        )

    def _shown(self, number: float, units: dict[LoadAxis, str]) -> float:
        return self.display.number(number, units[self.plane])

    def _known(self, value: float | Unknown, units: dict[LoadAxis, str]) -> float | None:
        return None if isinstance(value, Unknown) or not math.isfinite(value) else self._shown(value, units)
