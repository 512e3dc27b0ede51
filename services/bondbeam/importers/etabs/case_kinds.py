"""Sorts output cases into factored actions, dead load and live load, by their Case Type and the user's patterns."""

import fnmatch
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from bondbeam.importers.etabs.forces import ForceRow
from bondbeam.importers.findings import Findings, listing
from bondbeam.importers.options import EtabsOptions
from bondbeam_rules.facts.problems import quoted

UNTOLD = "the table has no Case Type, and no --combination names them"


class CaseSelection(NamedTuple):
    """The use that is made of each output case of the table."""

    actions: dict[str, bool | None]
    """The factored combinations, in the table's order, and whether each is seismic."""
    gravity: dict[str, list[str]]
    """The load cases that add up to `P_dead` and to `P_live`."""
    left_out: dict[str, str]
    """Every output case that is not used, with the reason."""


def matching(patterns: Sequence[str], names: Iterable[str], option: str, what: str, findings: Findings) -> list[str]:
    """Gives the names that match any of the patterns. A pattern that matches nothing is a fault, as a likely slip."""
    known, found = list(dict.fromkeys(names)), set()
    for pattern in patterns:
        form = re.compile(fnmatch.translate(" ".join(pattern.split()).replace("[", "[[]")), re.IGNORECASE)
        if not (matches := [name for name in known if form.match(name)]):
            findings.fault(option, f"{quoted(pattern)} matches no {what}; there are: {listing(known, 20) or 'none'}")
        found.update(matches)
    return [name for name in known if name in found]


def select_cases(forces: Sequence[ForceRow], options: EtabsOptions, findings: Findings) -> CaseSelection:
    kinds = {force.case: force.kind for force in forces}
    for name in dict.fromkeys(force.case for force in forces if force.kind != kinds[force.case]):
        findings.fault("Case Type", f"{quoted(name)} is a combination in some rows, and a load case in others")
    cases = [name for name, kind in kinds.items() if kind != "combination"]
    gravity = {
        "P_dead": matching(options.dead, cases, "--dead", "load case", findings),
        "P_live": matching(options.live, cases, "--live", "load case", findings),
    }
    factored = [name for name, kind in kinds.items() if kind == "combination"]
    if options.combinations:
        possible = [name for name, kind in kinds.items() if kind != "load case"]
        factored = matching(options.combinations, possible, "--combination", "combination", findings)
    uses = [*factored, *gravity["P_dead"], *gravity["P_live"]]
    for name in dict.fromkeys(name for name in uses if uses.count(name) > 1):
        findings.fault("", f"{quoted(name)} matches more than one of --combination, --dead and --live")
    stepped = _stepped([force for force in forces if force.case in uses and force.case not in factored])
    for name in (name for names in gravity.values() for name in names if name in stepped):
        findings.fault("", f"{quoted(name)} has steps, or Max and Min, so it is not one dead or live load")
    seismic = matching(options.seismic, factored, "--seismic", "combination that is used", findings)
    calm = matching(options.non_seismic, factored, "--non-seismic", "combination that is used", findings)
    reasons = {
        "combination": "combinations that no --combination names",
        "load case": "load cases, which are not factored",
        "unknown": "cases that no --combination names" if options.combinations else UNTOLD,
    }
    selection = CaseSelection(
        {name: True if name in seismic else False if name in calm else None for name in factored},
        {key: names for key, names in gravity.items() if names},
        {name: reasons[kind] for name, kind in kinds.items() if name not in uses},
    )
    if factored and "unknown" in kinds.values():
        message = "the table has no Case Type, so only your pattern says that these are factored"
        findings.note("doubtful", "--combination", f"{message}: {listing(factored)}")
    _explain(selection, findings)
    return selection


def _stepped(forces: Sequence[ForceRow]) -> set[str]:
    """Finds the cases that have no single axial force at some section. A Max that equals its Min is a single force."""
    sections: dict[tuple[str, ...], list[ForceRow]] = defaultdict(list)
    for force in forces:
        if force.bound or force.step:
            sections[force.case, force.pier, force.story, force.end].append(force)
    return {
        rows[0].case
        for rows in sections.values()
        if len({row.P for row in rows}) > 1 or rows[0].modal or len({row.bound for row in rows} - {""}) == 1
    }


def _explain(selection: CaseSelection, findings: Findings) -> None:
    for flag, words in ((True, "seismic"), (False, "not seismic")):
        if names := [name for name, seismic in selection.actions.items() if seismic is flag]:
            findings.note("read", "", f"taken as factored, and {words}: {listing(names)}")
    if names := [name for name, seismic in selection.actions.items() if seismic is None]:
        unknown = "`seismic` is absent, since neither --seismic nor --non-seismic names them"
        findings.note("doubtful", "", f"taken as factored: {listing(names)}; {unknown}")
    for key, option in (("P_dead", "--dead"), ("P_live", "--live")):
        if key in selection.gravity:
            findings.note("read", "", f"{key} is the sum of: {listing(selection.gravity[key])}")
        elif selection.actions:
            findings.note("read", "", f"{key} is absent, since no {option} names its load cases")
    for reason in dict.fromkeys(selection.left_out.values()):
        names = [name for name, why in selection.left_out.items() if why == reason]
        findings.note("skipped", "output cases", f"{listing(names, 30)}: {reason}")
    if not selection.actions:
        findings.note("doubtful", "", "no row is known to be of a factored combination, so no wall gets any action")
