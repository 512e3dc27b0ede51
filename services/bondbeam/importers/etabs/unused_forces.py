"""Forces that become no load case, and yet could govern a wall. Each such finding is a `doubt` on that wall."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from bondbeam.importers.etabs.case_kinds import CaseSelection
from bondbeam.importers.etabs.cases import ForceUnits
from bondbeam.importers.etabs.forces import ForceRow
from bondbeam.importers.etabs.sections import PierSection
from bondbeam.importers.findings import listing
from bondbeam.importers.tables.measures import TableUnit
from bondbeam_rules.facts.units import quantity
from bondbeam_rules.facts.wall import Wall

# These thresholds only decide whether to raise a doubt. They are not limits of any code.
_USUAL_SIZE = {"length": 5000.0, "thickness": 190.0}  # mm, for a pier whose size is not known
_SHARE = 0.5  # the fraction of the in-plane action above which an action across the wall matters
_SHEAR, _BENDING = 0.1, 0.5  # MPa on the gross section; the second is about what mortar can take in tension
_NEGLIGIBLE = 0.1  # the fraction of those stresses below which an action never matters
_MARGIN = 1.02  # the factor by which a case that is left out must exceed those that are used
_LEAST_FORCE, _LEAST_MOMENT = 1e3, 1e6  # N and N*mm that are added to that margin


def across_doubts(
    used: Sequence[ForceRow], units: ForceUnits, wall: Wall | None, section: PierSection | None
) -> Iterator[str]:
    """Questions V3, M2 or T where it rivals the action in the wall's plane, or is large for the section.

    `used` are the rows of one storey that became load cases.
    """
    if any(force.across is None for force in used):
        yield "Its V3, M2 or T cannot be read in some rows, so they may be large."
    length, thickness = (
        getattr(wall, key, None) or (quantity(section.sizes[key])[0] if section else usual)
        for key, usual in _USUAL_SIZE.items()
    )
    rows = [force.across for force in used if force.across]
    V3, T, M2 = (max((abs(row[index]) for row in rows), default=0.0) for index in range(3))
    V2 = max((abs(force.V) for force in used), default=0.0) * units.V.factor
    M3 = max((abs(force.M) for force in used), default=0.0) * units.M.factor
    area, found = length * thickness, []
    if _matters(V3, V2, _SHEAR * area):
        found.append(f"V3 of {_shown(V3, units.V)} beside V2 of {_shown(V2, units.V)}")
    if _matters(M2, M3, _BENDING * area * thickness / 6):
        found.append(f"M2 of {_shown(M2, units.M)} beside M3 of {_shown(M3, units.M)}")
    if _BENDING * area * thickness < 3 * T:
        found.append(f"T of {_shown(T, units.M)}")
    if found:
        question = "Is the pier one flat wall, and do its cases across the wall cover this?"
        if V3 > V2 and M2 > M3:
            question = "Has the pier flanges, or are its local axes turned? Give each leg a pier label of its own."
        yield f"In {used[0].story} it has {', and '.join(found)}, and only P, V2 and M3 are checked. {question}"


def _matters(action: float, in_plane: float, large: float) -> bool:
    return action > large or action > max(_SHARE * in_plane, _NEGLIGIBLE * large)


class _Demand(NamedTuple):
    """The shear, moment, compression and tension of one case, in N and N*mm."""

    shear: float
    moment: float
    compression: float
    tension: float


def left_out_doubts(
    rows: Sequence[ForceRow], selection: CaseSelection, units: ForceUnits, wall: Wall | None
) -> Iterator[str]:
    """Questions a combination or load case that is left out, where it exceeds every case that the wall is given.

    `rows` are all those of one storey. `wall` is the project's, where its own cases act in that storey.
    """
    given = [_demand(force, units) for force in rows if force.case in selection.actions]
    for case in wall.in_plane if wall else ():
        given.append(_Demand(abs(case.V or 0), abs(case.M or 0), case.P or 0, -(case.P or 0)))
    if not given:  # with no cases at all, the report itself asks for them
        return
    greatest = _Demand(*(max(0.0, *column) for column in zip(*given, strict=True)))
    over: dict[str, list[tuple[float, str]]] = defaultdict(list)
    for force in rows:
        if force.case in selection.left_out and not force.modal and not force.faults:
            for name, size, most in zip(_Demand._fields, _demand(force, units), greatest, strict=True):
                if size > _MARGIN * most + (_LEAST_MOMENT if name == "moment" else _LEAST_FORCE):
                    over[name].append((size, force.case))
    if over:
        shown: Mapping[str, TableUnit] = {"shear": units.V, "moment": units.M}
        sizes = (
            f"{name} of {_shown(max(found)[0], unit)} against {_shown(getattr(greatest, name), unit)}"
            for name, found in over.items()
            for unit in [shown.get(name, units.P)]
        )
        cases = listing((case for found in over.values() for _, case in sorted(found, reverse=True)), 3)
        yield f"In {rows[0].story}, what is left out ({cases}) exceeds every case that is checked: {', '.join(sizes)}."


def _demand(force: ForceRow, units: ForceUnits) -> _Demand:
    axial = force.P * units.P.factor
    return _Demand(abs(force.V) * units.V.factor, abs(force.M) * units.M.factor, -axial, axial)


def _shown(size: float, unit: TableUnit) -> str:
    number = size / unit.factor * unit.scale
    return f"{number:,.0f} {unit.name}" if number >= 100 else f"{number:.3g} {unit.name}"
