"""Makes the suggestions for one failing wall."""

from collections.abc import Iterable
from typing import NamedTuple

from bondbeam.suggesting.answers import Finding, Suggestion, WallSuggestions
from bondbeam.suggesting.baseline import Baseline
from bondbeam.suggesting.catalogue import listed_steel
from bondbeam.suggesting.design_space import Design, DesignSpace
from bondbeam.suggesting.edits import edits_between
from bondbeam.suggesting.notes import notes, taken
from bondbeam.suggesting.options import SuggestOptions
from bondbeam.suggesting.redesign import revised, with_new_weight, with_wall
from bondbeam.suggesting.search import search
from bondbeam.suggesting.trials import Trials
from bondbeam_rules.engine.batches import CheckedProject
from bondbeam_rules.engine.check import Outcome
from bondbeam_rules.engine.report import Result
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.wall import Wall


class WallSearch(NamedTuple):
    answer: WallSuggestions
    space: DesignSpace
    best: Design | None


def suggest_for(baseline: Baseline, index: int, options: SuggestOptions) -> WallSearch:
    """Searches the segments of a wall that fail, and all of its segments only if that finds nothing."""
    project = baseline.project
    failures = [baseline.checked.result(each) for each in baseline.failures(project.walls[index].id)]
    kept = {*baseline.steel_to_keep(project.walls[index].id)} - listed_steel(options.catalogue)
    space = DesignSpace(project, index, options, _failing_segments(project, project.walls[index], failures), kept)
    whole = DesignSpace(project, index, options, kept=kept) if space.wall.changes else space
    widens = len(whole.variables) > len(space.variables)
    trials = Trials(baseline, space)
    found = search(trials, options.count, options.effort * (0.7 if widens else 1))
    if widens and not found.passing:
        space, earlier = whole, trials
        trials = Trials(baseline, space)
        trials.runs = earlier.runs
        found = search(trials, options.count, options.effort - earlier.work)
    obstacles = () if found.passing else trials.obstacles
    ruling = (each.rule for each in trials.criteria if each in obstacles and each.stage != "fit")
    nearest = None if found.nearest == space.own else found.nearest
    answer = WallSuggestions(
        wall=space.wall.id,
        failures=tuple(map(Finding.of, failures)),
        quantities=space.quantities(space.own, baseline.units),
        outcome=found.outcome,
        suggestions=tuple(_suggestion(baseline, space, each, passes=True) for each in found.passing),
        nearest=_suggestion(baseline, space, nearest, passes=False) if nearest else None,
        obstacles=tuple(dict.fromkeys(f"{each.name} ({each.code} {each.written.entry.clause})" for each in ruling)),
        options=space.size,
        trials=trials.runs,
    )
    return WallSearch(answer, space, found.passing[0] if found.passing else None)


def _failing_segments(project: Project, wall: Wall, failures: list[Result]) -> set[int]:
    """Gives the numbers of the segments that fail, or none if some failure is of the whole wall."""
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


def _suggestion(baseline: Baseline, space: DesignSpace, design: Design, *, passes: bool) -> Suggestion:
    """Describes a design from a full check of the project that has it, which owes nothing to the search."""
    project = revised(space, design, baseline.project.model_copy(update={"attestations": ()}))
    checked, wall = CheckedProject(project, baseline.rulebook, baseline.units), space.wall.id
    if passes and _barred(baseline, space, checked.outcomes):
        raise RuntimeError(f"the search and a full check disagree on wall {wall}")
    blockers = [] if passes else _blockers(baseline, space, design, project, checked)
    failed = {(each.code, each.check) for each in baseline.failures(wall)}
    failed -= {(each.code, each.check) for each in blockers if each.subject == wall}
    outcomes = [each for each in checked.outcomes if each.subject == wall]
    rated = [each for each in outcomes if each.utilization is not None]
    return Suggestion(
        edits=edits_between(baseline.project, taken(baseline, space, design, baseline.project)),
        quantities=space.quantities(design, baseline.units),
        governing=Finding.of(checked.result(max(rated, key=lambda each: each.utilization or 0.0))) if rated else None,
        cleared=tuple(Finding.of(checked.result(each)) for each in outcomes if (each.code, each.check) in failed),
        blockers=tuple(map(Finding.of, blockers)),
        notes=tuple(notes(baseline, space, design, outcomes)),
    )


def _barred(baseline: Baseline, space: DesignSpace, outcomes: Iterable[Outcome]) -> list[Outcome]:
    return [each for each in outcomes if not baseline.allows(each, [space.wall.id])]


def _blockers(
    baseline: Baseline, space: DesignSpace, design: Design, project: Project, checked: CheckedProject
) -> list[Result]:
    """Gives the results that rule a design out, at the first stage that it does not pass."""
    barred = _barred(baseline, space, checked.outcomes)
    if own := [each for each in barred if each.subject == space.wall.id]:
        return list(map(checked.result, own))
    if wall := with_new_weight(space, design, project.walls[space.index], project):
        weighed = CheckedProject(with_wall(project, space.index, wall), baseline.rulebook, baseline.units)
        note = "With an estimate of its load cases at its new weight and stiffness. "
        if own := _barred(baseline, space, (each for each in weighed.outcomes if each.subject == wall.id)):
            return [each.model_copy(update={"reason": note + each.reason}) for each in map(weighed.result, own)]
    return list(map(checked.result, barred))
