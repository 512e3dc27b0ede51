"""The mechanics of masonry sections, in any consistent units, with compression positive. It knows no building code."""

from bondbeam_core.diagram import Diagram, interaction_diagram
from bondbeam_core.elastic import cracked, gross_inertia, masonry_within
from bondbeam_core.free_body import Force, forces
from bondbeam_core.layout import cellular_regions
from bondbeam_core.second_order import InstabilityError, Rigidity, Support, beam_column, p_delta
from bondbeam_core.section import Bar, Face, Materials, Region, Section
from bondbeam_core.solver import Capacities, solve
from bondbeam_core.strip import strip_section
from bondbeam_core.validation import SectionError

__all__ = [
    "Bar",
    "Capacities",
    "Diagram",
    "Face",
    "Force",
    "InstabilityError",
    "Materials",
    "Region",
    "Rigidity",
    "Section",
    "SectionError",
    "Support",
    "beam_column",
    "cellular_regions",
    "cracked",
    "forces",
    "gross_inertia",
    "interaction_diagram",
    "masonry_within",
    "p_delta",
    "solve",
    "strip_section",
]
