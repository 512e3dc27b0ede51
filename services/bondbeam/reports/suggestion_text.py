"""Suggestions as text: each failing wall with its ways out, and then the project with all of them."""

from collections.abc import Iterable, Iterator, Sequence

from bondbeam.reports.layout import heading, listed, ratio, status_word, table, verdict_word, wrapped
from bondbeam.reports.text import NOTICE
from bondbeam.suggesting.answers import Edit, Finding, Quantities, Suggestion, Suggestions, WallSuggestions
from bondbeam_rules.engine.display import figure
from bondbeam_rules.facts.units import UnitSystem

_MOST_FAILURES = 30


def render_suggestions(found: Suggestions) -> str:
    lines = wrapped(f"{found.project or 'The project'}: {verdict_word(found.verdict)}")
    if found.excluded:
        lines += wrapped(f"Excluded by the submitter, and so from the search: {', '.join(found.excluded)}")
    if not found.walls:
        lines.append("No wall that was asked for fails." if found.revision.failures else "Nothing fails.")
    for wall in found.walls:
        lines += [*heading(f"Wall {wall.wall}"), *_wall(wall, found.units)]
    if found.revision.edits or found.revision.failures:
        lines += [*heading("The whole project"), *_revision(found)]
    return "\n".join([*lines, "", *wrapped(NOTICE, hang=0)]) + "\n"


def outcome_words(wall: WallSuggestions) -> str:
    options = f"{wall.options:,.0f} option{'s' * (wall.options != 1)} in the catalogue"
    return {
        "cheapest": f"The cheapest that pass, of {options}:",
        "passing": f"This passes. The search ran out of effort, so another of the {options} may be cheaper:",
        "impossible": f"Nothing passes, of {options}. The search does not change a wall's length, loads, flanges "
        "or boundary elements.",
        "unfinished": f"The search ran out of effort with nothing found. One of the {options} may still pass: "
        "allow more effort, or narrow the catalogue.",
    }[wall.outcome]


def quantity_words(quantities: Quantities, units: UnitSystem) -> str:
    mass, volume, scale = ("lb/ft²", "ft³/ft²", 1 / 12) if units == "us" else ("kg/m²", "L/m²", 1)
    grout, block = (f"{figure(each * scale, 3)} {volume}" for each in (quantities.grout, quantities.block))
    return f"steel {figure(quantities.steel, 3)} {mass}, grout {grout}, block {block}"


def finding_words(finding: Finding) -> str:
    case = f", case {finding.case}" if finding.case else ""
    used = f", utilization {ratio(finding.utilization)}" if finding.utilization is not None else ""
    return f"{finding.check} ({finding.code} {finding.clause}{case}): {status_word(finding.status)}{used}"


def _findings(findings: Iterable[Finding], indent: int, wall: str = "") -> Iterator[str]:
    for each in findings:
        yield from wrapped(f"{each.subject}  " * (each.subject != wall) + finding_words(each), indent)
        yield from wrapped(each.reason, indent + 2, hang=0)


def _wall(wall: WallSuggestions, units: UnitSystem) -> Iterator[str]:
    yield from _findings(wall.failures, 0, wall.wall)
    yield f"It has {quantity_words(wall.quantities, units)}."
    yield from ["", *wrapped(outcome_words(wall), hang=0)]
    if wall.obstacles:
        yield from wrapped(f"Options were ruled out by {', '.join(wall.obstacles)}.", hang=0)
    for number, suggestion in enumerate(wall.suggestions, 1):
        yield from _suggestion(f"{number}.", suggestion, wall, units)
    if wall.nearest:
        yield from _suggestion("The nearest, which does NOT pass.", wall.nearest, wall, units)
    elif not wall.suggestions:
        yield "None that was tried comes nearer than the wall as it is."


def _suggestion(title: str, suggestion: Suggestion, wall: WallSuggestions, units: UnitSystem) -> Iterator[str]:
    change = f" {suggestion.quantities.cost / wall.quantities.cost - 1:+.1%}" if wall.quantities.cost else " unranked"
    yield from ["", *wrapped(f"{title} Cost{change}: {quantity_words(suggestion.quantities, units)}")]
    yield from _edits(suggestion.edits, 3)
    for each in suggestion.cleared:
        yield from wrapped(f"Now {finding_words(each)}", 3)
    if suggestion.governing and not suggestion.blockers:
        yield from wrapped(f"Governs: {finding_words(suggestion.governing)}", 3)
    if suggestion.blockers:
        yield "   Blocked by:"
        yield from _findings(suggestion.blockers[:_MOST_FAILURES], 5, wall.wall)
    for note in suggestion.notes:
        yield from wrapped(f"Note: {note}", 3)


def _edits(edits: Sequence[Edit], indent: int) -> Iterator[str]:
    """A doubt is among the notes."""
    shown = [each for each in edits if not each.path.endswith(".doubt")]
    return table([(each.path, _short(each.before), "->", _short(each.after)) for each in shown], indent)


def _short(value: str) -> str:
    return "absent" if not value else value if len(value) <= 32 else f"{value[:29]}..."


def _revision(found: Suggestions) -> Iterator[str]:
    revision = found.revision
    if revision.edits:
        changed = listed(each.wall for each in found.walls if each.suggestions)
        taken = "With these edits" if revision.notes else f"With the first suggestion for {changed}"
        yield from (line for note in revision.notes for line in wrapped(note, hang=0))
        yield from _edits(revision.edits if revision.notes else (), 2)
        yield from wrapped(f"{taken}, checked again as a whole: {verdict_word(revision.verdict)}", hang=0)
    if any(each.path.endswith(".doubt") for each in revision.edits):
        yield "A wall whose notes ask something of you is given a doubt, and needs review until you delete it."
    if revision.failures:
        yield "Still failing:"
        yield from (line for each in revision.failures[:_MOST_FAILURES] for line in _still(each))
        if more := revision.failures[_MOST_FAILURES:]:
            yield f"  and {len(more)} more"
    elif revision.edits:
        yield "Nothing fails."


def _still(finding: Finding) -> list[str]:
    return wrapped(f"{finding.subject}  {finding_words(finding)}", 2)
