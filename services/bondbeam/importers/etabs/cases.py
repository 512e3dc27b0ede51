"""Turns one wall's rows of pier forces into its load cases."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any, NamedTuple

from bondbeam.importers.etabs.case_kinds import CaseSelection
from bondbeam.importers.etabs.forces import ForceRow
from bondbeam.importers.findings import listing
from bondbeam.importers.tables.measures import TableUnit

Case = dict[str, Any]
_Bounds = dict[str, ForceRow]
"""The rows of one set of forces: one that is concurrent, or Max and Min, or + and - where it is unsigned."""


class ForceUnits(NamedTuple):
    P: TableUnit
    V: TableUnit
    M: TableUnit


class WallCases:
    """The load cases of one wall, built from its rows of pier forces.

    `storeys` gives the project's name for each of the table's storeys, where cases name their storey. `base` is the
    table's storey in which the wall starts, if the table has it.
    """

    def __init__(
        self,
        forces: Sequence[ForceRow],
        selection: CaseSelection,
        units: ForceUnits,
        storeys: Mapping[str, str],
        base: str | None,
    ) -> None:
        self._selection, self._units, self._storeys, self._base = selection, units, storeys, base
        self._stories = list(dict.fromkeys(force.story for force in forces))
        self._loads = {(each.story, each.end, each.case): each for each in forces if each.case not in selection.actions}
        self.doubts: list[str] = []
        self.unsigned: set[str] = set()
        self.enveloped: set[str] = set()
        self.gravity_rows: set[int] = set()
        """The numbers of the rows that went into some `P_dead` or `P_live`."""
        found: dict[tuple[str, str, str, str, bool], _Bounds] = defaultdict(dict)
        for each in forces:
            if each.case in selection.actions:
                found[each.case, each.step, each.story, each.end, bool(each.bound)][each.bound] = each
        self._sets = {key: self._completed(bounds) for key, bounds in found.items()}
        have = {(case, story, end) for case, _, story, end, _ in found}
        wanted = product(selection.actions, self._stories, ("Bottom", "Top"))
        ends = {"Bottom", *(end for _, _, end in have)}
        if gaps := [
            f"{story} {end}: {case}" for case, story, end in wanted if end in ends and (case, story, end) not in have
        ]:
            self.doubts.append(f"The table lacks its forces for {listing(gaps, 3)}.")
        elif have and "Top" not in ends:
            self.doubts.append("The table lacks its forces at the Top.")

    def by_combination(self, *, greater_shear_only: bool = False) -> list[list[Case]]:
        groups: dict[tuple[str, str], list[Case]] = defaultdict(list)
        for (case, step, story, end, bounded), bounds in self._sets.items():
            hinge = None
            if self._base is not None and (story, end) != (self._base, "Bottom"):
                hinge = self._sets.get((case, step, self._base, "Bottom", bounded))
            groups[case, step] += self._cases(bounds, hinge, greater_shear_only)
        return list(groups.values()) if self._selection.actions else [[case] for case in self._gravity_alone()]

    def _gravity_alone(self) -> Iterator[Case]:
        """Yields cases that hold only the dead and live loads, for a table that has no factored combination."""
        for force in {(each.story, each.end): each for each in self._loads.values()}.values():
            if gravity := dict(self._gravity(force)):
                storey = {"storey": self._storeys[force.story]} if force.story in self._storeys else {}
                yield {"name": f"{force.story} {force.end}: no factored actions yet"} | storey | gravity

    def _completed(self, bounds: _Bounds) -> _Bounds:
        force = next(iter(bounds.values()))
        if len(bounds) == 2:
            self.enveloped.add(force.case)
            return dict(sorted(bounds.items()))
        if not force.bound:
            return bounds
        self.unsigned.add(force.case)
        if force.bound == "Min" or min(force.P, force.V, force.M) < 0:
            doubt = f"{force.case} has signed {force.bound} forces without the other bound, which may govern."
            self.doubts += [doubt] * (doubt not in self.doubts)
        size = force._replace(P=abs(force.P), V=abs(force.V), M=abs(force.M))
        return {"+": size._replace(P=-size.P), "-": size}

    def _cases(self, bounds: _Bounds, hinge: _Bounds | None, greater_shear_only: bool) -> Iterator[Case]:
        """Yields a load case for each combination of the bounds of P, V and M at one section.

        Both signs of V and M are checked in any case, so cases that differ only in those signs are given once.
        """
        first, units = next(iter(bounds.values())), self._units
        seismic = self._selection.actions[first.case]
        title = f"{first.story} {first.end}: {first.case}" + f", {first.step}" * bool(first.step)
        gravity = dict(self._gravity(first))
        shears = [max(bounds, key=lambda side: abs(bounds[side].V))] if greater_shear_only else list(bounds)
        seen: set[tuple[object, ...]] = set()
        for p, v, m in product(bounds, shears, bounds):
            # Only capacity design sets the base's moment against this section's, and only under earthquake.
            for h in [m] if not hinge or (seismic is False and m in hinge) else hinge:
                below = []
                if hinge:  # where only one of the two sections is unsigned, its sides have other names
                    below = [(hinge.get(p) or list(hinge.values())[-list(bounds).index(p) - 1]).P, hinge[h].M]
                key = bounds[p].P, abs(bounds[v].V), abs(bounds[m].M), *below[:1], *map(abs, below[1:])
                if key in seen:
                    continue
                seen.add(key)
                case: Case = {"name": title + _sides(p, v, m, h)}
                if seismic is not None:
                    case["seismic"] = seismic
                if first.story in self._storeys:
                    case["storey"] = self._storeys[first.story]
                case |= {
                    "P": units.P.write(-bounds[p].P),
                    "V": units.V.write(bounds[v].V),
                    "M": units.M.write(bounds[m].M),
                }
                if below:
                    case |= {"P_hinge": units.P.write(-below[0]), "M_hinge": units.M.write(below[1])}
                yield case | gravity

    def _gravity(self, at: ForceRow) -> Iterator[tuple[str, str]]:
        """Yields `P_dead` and `P_live` at a section. Each is left out unless all of its load cases have a row there."""
        for key, names in self._selection.gravity.items():
            rows = [row for name in names if (row := self._loads.get((at.story, at.end, name)))]
            if len(rows) == len(names):
                self.gravity_rows.update(row.row for row in rows)
                yield key, self._units.P.write(-sum(row.P for row in rows))


def _sides(p: str, v: str, m: str, hinge: str) -> str:
    base = f", base M {hinge}" if hinge != m else ""
    if p in ("+", "-"):
        return f" (unsigned: {p}P, ±V, ±M{base})"
    return f" (envelope: P {p}, V {v}, M {m}{base})" if p else ""
