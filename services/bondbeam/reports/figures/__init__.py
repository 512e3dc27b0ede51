"""A report's pictures, as plain SVG. They are drawn from the report and the project in its provenance."""

from bondbeam.audit.reading import input_of
from bondbeam.reports.figures.figure import Figure
from bondbeam.reports.figures.forces import force_figures
from bondbeam.reports.figures.interaction import Interaction
from bondbeam.reports.figures.plan import plan_figure
from bondbeam.reports.figures.section import SectionFigures
from bondbeam.reports.figures.spectrum import spectrum_figure
from bondbeam_rules.engine.library import Library
from bondbeam_rules.engine.report import Report

__all__ = ["Figure", "building_figures", "wall_figures"]


def building_figures(report: Report) -> list[Figure]:
    """Draws the plan, the design spectrum and the storey forces, in order. Raises InputError for a damaged report."""
    project = input_of(report)
    return [plan_figure(report, project), spectrum_figure(report, project), *force_figures(report, project)]


def wall_figures(report: Report, library: Library) -> dict[str, list[Figure]]:
    """Draws each wall's sections and then its P-M diagrams, keyed by its id. Raises InputError for a damaged report."""
    project = input_of(report)
    sections, diagrams = SectionFigures(report), Interaction(report, project, library)
    return {wall.id: [*sections.of(wall), *diagrams.of(wall)] for wall in project.walls}
