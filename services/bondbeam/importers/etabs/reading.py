"""Builds a project from ETABS tables, with every row accounted for."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from bondbeam.importers.draft import ProjectDraft
from bondbeam.importers.etabs.case_kinds import CaseSelection, matching, select_cases
from bondbeam.importers.etabs.cases import ForceUnits, WallCases
from bondbeam.importers.etabs.forces import ForceRow, read_forces
from bondbeam.importers.etabs.layouts import FORCES, SECTIONS, unit_of
from bondbeam.importers.etabs.piers_to_walls import TargetWall, new_walls, places_with_walls, project_walls
from bondbeam.importers.etabs.sections import PierSection, PierStorey, read_sections
from bondbeam.importers.etabs.unused_forces import across_doubts, left_out_doubts
from bondbeam.importers.etabs.wall_cases import assign_cases
from bondbeam.importers.findings import Findings, listing
from bondbeam.importers.options import EtabsOptions
from bondbeam.importers.outcome import Imported, Progress
from bondbeam.importers.tables.source import TableFile

_IDLE = "dead or live load with no case or whole sum to go in"


def import_etabs(
    content: bytes, *, file: str = "", options: EtabsOptions | None = None, progress: Progress | None = None
) -> Imported:
    """Imports ETABS pier forces as walls and load cases. Raises InputError, which lists every fault by its cell."""
    options, findings = options or EtabsOptions(), Findings(file)
    source = TableFile(content, [FORCES, SECTIONS], options, findings)
    table, section_table = source.main(FORCES), source.optional(SECTIONS)
    forces, repeats = read_forces(table, progress)
    sections = read_sections(section_table) if section_table else {}
    source.note_unread()
    if not forces:
        findings.raise_faults()
        findings.stop(table.sheet.line(table.header.number), "has no rows under it")
    by_place: dict[PierStorey, list[ForceRow]] = defaultdict(list)
    for force in forces:
        by_place[force.pier, force.story].append(force)
    selection, places = select_cases(forces, options, findings), _chosen(list(by_place), sections, options, findings)
    draft, units = ProjectDraft(options, findings), ForceUnits(*(unit_of(table, name) for name in ("P", "V2", "M3")))
    _refuse_used_rows(forces, sections, places_with_walls(draft, places), selection, findings)

    targets = list((project_walls if draft.before else new_walls)(draft, places, sections))
    findings.raise_faults()
    made, doubted = [], []
    for target in targets:
        own = [force for place in target.places for force in by_place[place] if not force.faults]
        made.append(cases := WallCases(own, selection, units, target.storeys, target.base))
        if any(force.row == table.sheet.unended for force in own):  # ETABS and spreadsheets end every line
            draft.doubt(target.wall, "The file stops in its last row with no line end, so a force may be cut short.")
        for doubt in _unused_doubts(target, by_place, sections, selection, units):
            draft.doubt(target.wall, doubt, quietly=True)
            doubted.append(target.wall["id"])
        assign_cases(draft, target.wall, cases)
    if doubted:
        message = "forces that are not checked could govern; each wall's doubt gives them"
        findings.note("doubtful", f"{len(set(doubted))} of the walls ({listing(doubted, 3)})", message)
    draft.validate()
    findings.raise_faults()
    _note_signs(made, findings)

    chosen, placed = set(places), {place for target in targets for place in target.places}
    gravity = {row for cases in made for row in cases.gravity_rows}

    def fate(force: ForceRow) -> str:
        if (place := (force.pier, force.story)) not in placed:
            return f"left out ({'no wall for the pier' if place in chosen else 'piers not chosen'})"
        if force.case in selection.actions:
            return "used as factored actions"
        if force.row in gravity:
            return "used for P_dead or P_live"
        return f"left out ({selection.left_out.get(force.case, _IDLE)})"

    by_row = {force.row: fate(force) for force in forces}
    fates = Counter(by_row.values()) + Counter({"left out (repeated)": len(repeats) + table.repeated_headers})
    if unchosen := ["/".join(place) for place in by_place if place not in chosen]:
        findings.note("skipped", "piers", f"not chosen by --pier or --material: {listing(unchosen, 30)}")
    if idle := [row for row, became in by_row.items() if became == f"left out ({_IDLE})"]:
        findings.note("skipped", table.sheet.lines(idle), _IDLE)
    if repeats:
        findings.note("skipped", table.sheet.lines(repeats), "the same forces as an earlier row")
    counts = {"force rows": table.size} | {f"force rows {name}": fates[name] for name in sorted(fates, reverse=True)}
    if section_table:
        used = len(placed & sections.keys())
        counts |= {"section rows": section_table.size, "section rows used": used}
        if rest := section_table.size - used:
            counts["section rows left out (no wall with forces)"] = rest
        if bare := ["/".join(place) for place in sections if place not in by_place]:
            findings.note("skipped", "piers", f"have a section but no forces: {listing(bare, 30)}")
    counts["load cases in the project"] = sum(len(wall.get("in_plane", ())) for wall in draft.walls)
    return Imported(draft.data, tuple(findings.notes), counts)


def _refuse_used_rows(
    forces: Sequence[ForceRow],
    sections: Mapping[PierStorey, PierSection],
    taken: Collection[PierStorey],
    selection: CaseSelection,
    findings: Findings,
) -> None:
    """Raises InputError for the faults so far and those of the rows that are used. An unused row's are ignored."""
    used = (force for force in forces if (force.pier, force.story) in taken and force.case not in selection.left_out)
    faults = [fault for force in used for fault in force.faults]
    faults += [fault for place, section in sections.items() if place in taken for fault in section.faults]
    for fault in dict.fromkeys(faults):
        findings.fault(*fault)
    findings.raise_faults()


def _unused_doubts(
    target: TargetWall,
    forces: Mapping[PierStorey, list[ForceRow]],
    sections: Mapping[PierStorey, PierSection],
    selection: CaseSelection,
    units: ForceUnits,
) -> Iterator[str]:
    """Yields a wall's doubts about forces that are not checked. Each kind comes from the first storey that has it."""
    across: list[str] = []
    left_out: list[str] = []
    for place in target.places:
        rows, own = forces[place], target.before if place[1] == target.base else None
        used = [force for force in rows if force.case in selection.actions]
        across = across or list(across_doubts(used, units, target.before, sections.get(place)))
        left_out = left_out or list(left_out_doubts(rows, selection, units, own))
    yield from (*across, *left_out)


def _chosen(
    places: list[PierStorey], sections: Mapping[PierStorey, PierSection], options: EtabsOptions, findings: Findings
) -> list[PierStorey]:
    if options.piers:
        piers = set(matching(options.piers, (pier for pier, _ in places), "--pier", "pier", findings))
        places = [place for place in places if place[0] in piers]
    if options.materials:  # a pier of no known material may be masonry, so it stays
        known = (sections[place].material for place in places if place in sections)
        materials = {"", *matching(options.materials, filter(None, known), "--material", "pier's material", findings)}
        places = [place for place in places if place not in sections or sections[place].material in materials]
    return places


def _note_signs(made: Sequence[WallCases], findings: Findings) -> None:
    if names := sorted({name for cases in made for name in cases.enveloped}):
        message = "Max and Min are not concurrent, so every combination of them for P, V and M is a case"
        findings.note("read", listing(names), f"{message}; P Max is the table's, the least compression")
    if names := sorted({name for cases in made for name in cases.unsigned}):
        findings.note("read", listing(names), "one bound alone is taken as unsigned, with every sign of P, V and M")
