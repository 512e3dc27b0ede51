"""Each wall's P-M diagrams, worked out again with the packs that the report was made with."""

from collections.abc import Iterator

from bondbeam.reports.diagram_svg import plot_notes, render_plot
from bondbeam.reports.figures.figure import Figure, undrawn
from bondbeam.reports.overview import changed_packs
from bondbeam.reports.wording import section_words
from bondbeam_rules.engine.compare.standards import standards_among
from bondbeam_rules.engine.diagrams.curves import Plotter, Wanted
from bondbeam_rules.engine.diagrams.models import Diagram
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Report
from bondbeam_rules.facts.project import Project
from bondbeam_rules.facts.wall import Wall
from bondbeam_rules.language.scopes import LOAD_AXES

_TITLE = "P-M diagram"
_HALVINGS = 4
"""These place a curve's ends and jumps to about a pixel. Each load case has an exact point of its own."""


class Interaction:
    def __init__(self, report: Report, project: Project, library: Library) -> None:
        self._changed = changed_packs(report, library)
        self._standards = [] if self._changed else standards_among(project.codes, library)
        self._diagrams: dict[str, list[Diagram]] = {wall.id: [] for wall in project.walls}
        sections = [
            (wall.id, plane, storey)
            for wall in project.walls
            for plane in LOAD_AXES
            if plane not in report.excluded
            for storey in (None, *(change.storey for change in wall.changes))
        ]
        for code in self._standards:
            plotter = Plotter(project, library.rulebook(project.codes), code, report.units, _HALVINGS)
            for diagram in plotter.diagrams([Wanted(*each, plotter.critical(*each)[1]) for each in sections]):
                self._diagrams[diagram.wall].append(diagram)

    def of(self, wall: Wall) -> Iterator[Figure]:
        """Gives, for each standard, plane and segment, the curve of the case that is most critical in bending."""
        if self._changed:
            packs = ", ".join(self._changed)
            yield undrawn(_TITLE, f"The curve needs the packs that the report was made with. These are not: {packs}.")
        yield from (self._figure(each) for each in self._diagrams[wall.id] if each.status != "not_applicable")

    def _figure(self, diagram: Diagram) -> Figure:
        title = f"{_TITLE}, {section_words(diagram)}" + (f" ({diagram.code})" if self._standards[1:] else "")
        if not diagram.curve:
            return undrawn(title, *plot_notes(diagram))
        unloaded = ["No load case lies on this diagram."] * (not diagram.demands)
        return Figure(title, render_plot(diagram, title), (*plot_notes(diagram), *unloaded))
