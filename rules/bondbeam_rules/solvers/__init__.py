"""The core's functions as rules call them, after `solve:`."""

from bondbeam_rules.solvers import (
    bars,
    bending,
    footprints,
    level_motions,
    overhangs,
    responses,
    second_order,
    sections,
    strips,
    structures,
    wall_shares,
)
from bondbeam_rules.solvers.interface import ColumnSolver, Solver

SOLVERS: dict[str, Solver | ColumnSolver] = {
    name: solver
    for module in (
        bars,
        sections,
        bending,
        strips,
        second_order,
        structures,
        responses,
        level_motions,
        wall_shares,
        footprints,
        overhangs,
    )
    for name, solver in module.SOLVERS.items()
}
