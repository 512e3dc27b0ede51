"""Tries designs against the rules, and remembers each result for every design that must share it."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from operator import itemgetter
from typing import Any, Literal

from bondbeam.suggesting import rule_queries
from bondbeam.suggesting.baseline import Baseline
from bondbeam.suggesting.buildability import REQUIREMENTS
from bondbeam.suggesting.design_space import Design, Space
from bondbeam.suggesting.influence import Influence, Traits
from bondbeam.suggesting.redesign import revised, with_new_weight
from bondbeam_rules.engine.report import Status
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.wall import Wall
from bondbeam_rules.language.rules import Check
from bondbeam_rules.language.scopes import LOAD_AXES

Stage = Literal["fit", "wall", "weight", "others"]
"""Whether it can be built; the wall's checks; those again, with its own cases at its new weight; every other result."""
_STAGES: tuple[Stage, ...] = ("fit", "wall", "weight", "others")

Distance = tuple[int, float]
"""The stages that a design has yet to pass, and by how much it misses the first of them."""
PASSES: Distance = (0, 0.0)
FAR: Distance = (len(_STAGES), math.inf)

# Work, in checks of one wall. It is counted and not timed, so that every machine gives the same answer.
_LOOK_UP, _RUN, _ANALYSIS, _EVERY_CHECK = 0.005, 0.25, 0.035, 0.5
_WORST = 2.0  # the miss of a result that has no ratio


@dataclass(eq=False)
class Test:
    """One check at one stage, or else a requirement of building it."""

    stage: Stage
    rule: Any
    traits: Traits
    misses: dict[Any, float] = field(default_factory=dict)
    """For each value of its traits that was tried, by how much it missed. Zero is a pass."""
    suspect: bool = False


@dataclass
class _Group:
    """The tests that have the same traits."""

    key: Callable[[dict[str, Any]], Any]
    size: int
    """How many values the traits have between them."""
    tests: list[Test] = field(default_factory=list)
    failed: set[Any] = field(default_factory=set)


class Trials:
    def __init__(self, baseline: Baseline, space: Space) -> None:
        self.baseline, self.space = baseline, space
        self.runs, self.work = 0, 0.0
        self._project = baseline.project.model_copy(update={"attestations": ()})
        self._influence = Influence(space, weighed_storeys=bool(self._project.building))
        self._groups: dict[Traits, _Group] = {}
        self._failing: list[tuple[Traits, _Group]] = []
        self.tests = list(self._tests())
        for test in self.tests:
            self._group(test.traits).tests.append(test)
        self._per_result = _EVERY_CHECK / max(sum(each.stage == "wall" for each in self.tests), 1)
        self._per_run = _RUN + (_ANALYSIS * len(self._project.walls) if baseline.report.load_cases else 0.0)
        self._start()

    def _tests(self) -> Iterator[Test]:
        influence, wall = self._influence, self.space.wall
        given = tuple(f"{axis}." for axis in LOAD_AXES if getattr(wall, axis))
        yield from (Test("fit", rule, influence.traits((), *names)) for rule, names in REQUIREMENTS)
        for check, reads in self.baseline.reads.items():
            if check.subject == "wall":
                yield Test("wall", check, influence.traits(reads.own))
                if any(name.startswith(given) for name in reads.own):
                    yield Test("weight", check, influence.traits(reads.own, "weight", "strength"))
            traits = influence.traits(reads.shared if check.subject == "wall" else reads.own)
            if traits and (check.subject != "wall" or len(self._project.walls) > 1):
                yield Test("others", check, traits)

    def _group(self, traits: Traits) -> _Group:
        if traits not in self._groups:
            variables = self._influence.variables(traits, self.space.own)
            size = math.prod(len(self.space.variables[each].options) for each in variables)
            self._groups[traits] = _Group(itemgetter(*sorted(traits)) if traits else lambda _: (), size)
        return self._groups[traits]

    def _start(self) -> None:
        """The report already has the results of the wall as it is."""
        values = self._influence.values(self.space.own)
        found = {(each.code, each.check): each for each in self.baseline.failures(self.space.wall.id)}
        for test in self.tests:
            failure = found.get((test.rule.code, test.rule.name)) if test.stage == "wall" else None
            self._record(test, values, _miss("fail", failure.utilization) if failure else 0.0)

    def _record(self, test: Test, values: dict[str, Any], miss: float) -> None:
        group = self._groups[test.traits]
        test.misses[key := group.key(values)] = miss
        if miss:
            if not group.failed:
                self._failing = sorted([*self._failing, (test.traits, group)], key=lambda each: each[1].size)
            group.failed.add(key)
            test.suspect = True

    def conflict(self, design: Design) -> list[int] | None:
        """None if it passes. Otherwise, variables whose options rule out every design that has them."""
        self.work += _LOOK_UP
        values = self._influence.values(design)
        traits = next((traits for traits, group in self._failing if group.key(values) in group.failed), None)
        if traits is None:
            traits = next((test.traits for test, miss in self._tried(design, values, _STAGES) if miss), None)
        return None if traits is None else self._influence.variables(traits, design)

    def distance(self, design: Design, most: Distance = FAR) -> Distance:
        """How far it is from passing, or at least further than `most`."""
        self.work += _LOOK_UP
        values = self._influence.values(design)
        for left, stage in zip(range(len(_STAGES), 0, -1), _STAGES, strict=True):
            tests = (each for each in self.tests if each.stage == stage)
            total = sum(each.misses.get(self._groups[each.traits].key(values), 0.0) for each in tests)
            for _, miss in self._tried(design, values, [stage]) if not total or (left, total) <= most else ():
                if (total := total + miss) and (left, total) > most:
                    break
            if total:
                return left, round(total, 9)
        return PASSES

    def _tried(self, design: Design, values: dict[str, Any], stages: Sequence[Stage]) -> Iterator[tuple[Test, float]]:
        """The tests whose results are not yet known, each only when it is asked for."""
        waiting: dict[Stage, list[Test]] = {stage: [] for stage in _STAGES}
        for group in self._groups.values():
            key = group.key(values)
            for test in group.tests:
                if key not in test.misses:
                    waiting[test.stage].append(test)
        if not any(waiting[stage] for stage in stages):
            return
        project = revised(self.space, design, self._project)
        for stage in stages:
            # First those that could rule out the most, and that have ruled some out before.
            tests = sorted(waiting[stage], key=lambda each: self._groups[each.traits].size / (1 + 19 * each.suspect))
            for test, miss in self._run(stage, tests, design, project) if tests else ():
                self._record(test, values, miss)
                yield test, miss

    def _run(self, stage: Stage, tests: list[Test], design: Design, project: Project) -> Iterator[tuple[Test, float]]:
        wall = project.walls[self.space.index]
        if stage == "fit":
            yield from ((test, 0.0 if test.rule(self.space, design, wall) else math.inf) for test in tests)
        elif stage == "others":
            for suspect in (True, False):
                if chosen := [each for each in tests if each.suspect is suspect]:
                    yield from self._others(chosen, project)
        elif subject := (wall if stage == "wall" else with_new_weight(self.space, design, wall, project)):
            found = self._outcomes([test.rule for test in tests], first(project, self.space.index, subject))
            yield from zip(tests, (miss for _, _, miss in islice(found, len(tests))), strict=True)
        else:
            yield from ((test, 0.0) for test in tests)

    def _others(self, tests: list[Test], project: Project) -> Iterator[tuple[Test, float]]:
        """A test passes only once every subject has."""
        waiting = {(test.rule.code, test.rule.name): test for test in tests}
        for name, subject, miss in self._outcomes([test.rule for test in tests], project):
            if miss and subject != self.space.wall.id and name in waiting:
                yield waiting.pop(name), miss
        yield from ((test, 0.0) for test in waiting.values())

    def _outcomes(self, checks: list[Check], project: Project) -> Iterator[tuple[tuple[str, str], str, float]]:
        self.runs += 1
        self.work += self._per_run
        for code, check, subject, status, utilization in rule_queries.outcomes(checks, project, self.baseline.rulebook):
            self.work += self._per_result
            allowed = self.baseline.allows(code, check, subject, status, [self.space.wall.id])
            yield (code, check), subject, 0.0 if allowed else _miss(status, utilization)


def first(project: Project, index: int, wall: Wall) -> Project:
    """With this wall in place of the one at `index`, and changing places with the first, to be checked first."""
    walls = list(project.walls)
    walls[index], walls[0] = walls[0], wall
    return project.model_copy(update={"walls": tuple(walls)})


def _miss(status: Status, utilization: float | None) -> float:
    if status != "fail" or utilization is None:
        return _WORST
    return 0.05 + min(math.log(max(utilization, 1.0)), _WORST - 0.1)
