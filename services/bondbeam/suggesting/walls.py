"""The suggestions for one failing wall."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from bondbeam.suggesting import rule_queries
from bondbeam.suggesting.answers import Finding, Suggestion, WallSuggestions
from bondbeam.suggesting.baseline import Baseline
from bondbeam.suggesting.catalogue import listed_steel
from bondbeam.suggesting.design_space import Design, Space
from bondbeam.suggesting.edits import edits_between
from bondbeam.suggesting.notes import notes, taken
from bondbeam.suggesting.options import SuggestOptions
from bondbeam.suggesting.redesign import revised, with_new_weight
from bondbeam.suggesting.search import search
from bondbeam.suggesting.trials import Trials, first
from bondbeam_rules.engine.report import Result
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.units import UnitSystem
from bondbeam_rules.facts.wall import Wall


class Searched(NamedTuple):
    answer: WallSuggestions
    space: Space
    best: Design | None


def suggest_for(baseline: Baseline, index: int, options: SuggestOptions) -> Searched:
    """A wall with changes is searched in the segments that fail, and in all of them only if that finds nothing."""
    project, failures = baseline.project, baseline.failures(baseline.project.walls[index].id)
    kept = {*baseline.steel_to_keep(project.walls[index].id)} - listed_steel(options.catalogue)
    space = Space(project, index, options, _failing_segments(project, project.walls[index], failures), kept)
    whole = Space(project, index, options, kept=kept) if space.wall.changes else space
    widens = len(whole.variables) > len(space.variables)
    trials = Trials(baseline, space)
    found = search(trials, options.count, options.effort * (0.7 if widens else 1))
    if widens and not found.passing:
        space, earlier = whole, trials
        trials = Trials(baseline, space)
        trials.runs = earlier.runs
        found = search(trials, options.count, options.effort - earlier.work)
    ruling = (each.rule for each in trials.tests if each.suspect and each.stage != "fit" and not found.passing)
    answer = WallSuggestions(
        wall=space.wall.id,
        failures=tuple(map(Finding.of, failures)),
        quantities=space.quantities(space.own, baseline.report.units),
        outcome=found.outcome,
        suggestions=tuple(_suggestion(trials, each, passes=True) for each in found.passing),
        nearest=_suggestion(trials, found.nearest, passes=False) if found.nearest not in (None, space.own) else None,
        obstacles=tuple(dict.fromkeys(f"{each.name} ({each.code} {each.written.entry.clause})" for each in ruling)),
        options=space.size,
        trials=trials.runs,
    )
    return Searched(answer, space, found.passing[0] if found.passing else None)


def _failing_segments(project: Project, wall: Wall, failures: list[Result]) -> set[int]:
    """Empty if some failure is of the whole wall."""
    storeys = [each.name for each in project.building.storeys] if project.building else []
    starts = [storeys.index(each.storey) for each in wall.changes]
    places: dict[str, str | None] = {"base": None} | {f"from {each.storey}": each.storey for each in wall.changes}
    places |= {each: each for each in storeys}
    places |= {each.name: each.storey for each in wall.in_plane} | {
        each.name: each.storey for each in wall.out_of_plane
    }
    found = set()
    for failure in failures:
        for case in [each.case for each in failure.cases if each.status == "fail"] or [""]:
            if (name := case if case in places else case.partition(", ")[0]) not in places:
                return set()
            level = storeys.index(storey) if (storey := places[name]) else 0
            found.add(sum(start <= level for start in starts))
    return found


def _suggestion(trials: Trials, design: Design, *, passes: bool) -> Suggestion:
    baseline, space = trials.baseline, trials.space
    project = revised(space, design, baseline.project.model_copy(update={"attestations": ()}))
    results = list(_of_wall(baseline, project, space.index, project.walls[space.index], baseline.report.units))
    blockers = [] if passes else _blockers(trials, design, project, results)
    if passes and _barred(baseline, space, results):
        raise RuntimeError(f"the search and a full check disagree on wall {space.wall.id}")
    failed = {(each.code, each.check) for each in baseline.failures(space.wall.id)}
    failed -= {(each.code, each.check) for each in blockers if each.subject == space.wall.id}
    rated = [each for each in results if each.utilization is not None]
    return Suggestion(
        edits=edits_between(baseline.project, taken(baseline, space, design, baseline.project)),
        quantities=space.quantities(design, baseline.report.units),
        governing=Finding.of(max(rated, key=lambda each: each.utilization or 0.0)) if rated else None,
        cleared=tuple(Finding.of(each) for each in results if (each.code, each.check) in failed),
        blockers=tuple(map(Finding.of, blockers)),
        notes=tuple(notes(baseline, space, design, results)),
    )


def _of_wall(baseline: Baseline, project: Project, index: int, wall: Wall, units: UnitSystem) -> Iterator[Result]:
    checks = [each for each in baseline.rulebook.checks if each.subject == "wall"]
    found = rule_queries.results(checks, first(project, index, wall), baseline.rulebook, units)
    swapped = {"walls[0]": f"walls[{index}]", f"walls[{index}]": "walls[0]"}
    for each in islice(found, len(checks)):
        reason = re.sub(r"walls\[[0-9]+\]", lambda path: swapped.get(path[0], path[0]), each.reason)
        yield each if reason == each.reason else each.model_copy(update={"reason": reason})


def _barred(baseline: Baseline, space: Space, results: list[Result]) -> list[Result]:
    changed = [space.wall.id]
    return [each for each in results if not baseline.allows(each.code, each.check, each.subject, each.status, changed)]


def _blockers(trials: Trials, design: Design, project: Project, results: list[Result]) -> list[Result]:
    """Those of the first stage that it does not pass."""
    baseline, space = trials.baseline, trials.space
    if barred := _barred(baseline, space, results):
        return barred
    if wall := with_new_weight(space, design, project.walls[space.index], project):
        barred = _barred(baseline, space, list(_of_wall(baseline, project, space.index, wall, baseline.report.units)))
        note = "With an estimate of its load cases at its new weight and stiffness. "
        if barred:
            return [each.model_copy(update={"reason": note + each.reason}) for each in barred]
    checks = [each.rule for each in trials.tests if each.stage == "others" and each.suspect]
    return _barred(
        baseline, space, list(rule_queries.results(checks, project, baseline.rulebook, baseline.report.units))
    )
