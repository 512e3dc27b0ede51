"""The `site` block of a project, from a saved reply of Natural Resources Canada's seismic hazard service."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from bondbeam.importers.designations import Designation, of_class, of_vs30
from bondbeam.importers.hazard_merge import merge_hazard
from bondbeam.importers.hazard_reply import NO_COVERAGE, PERIODS, HazardSeries, find_series, listed, read_field, refusal
from bondbeam_rules.facts.document import Document, read_document
from bondbeam_rules.facts.field_shapes import shape_of
from bondbeam_rules.facts.fields import Plain
from bondbeam_rules.facts.problems import InputError, Location, Problem, field_path
from bondbeam_rules.facts.site import Site

__all__ = ["hazard_yaml", "merge_hazard", "read_hazard"]

_X450 = Designation(vs30=450)
_PERCENT = Plain(100)
_ACCELERATION = shape_of(Site)["PGA"].reader


def read_hazard(
    path: str | PathLike[str], *, site_class: str | None = None, vs30: float | None = None
) -> dict[str, Any]:
    """Reads a saved reply into the fields of a project's `site`. Raises InputError.

    `site_class`, or `vs30` in m/s, chooses among the reply's rows or says what ground they are for.
    """
    wanted = _wanted(site_class, vs30)
    reply = read_document(Path(path))
    found = find_series(reply)
    series = _chosen(reply, found, wanted)
    ground = wanted or series.stated
    design = _design_values(reply, series)
    site: dict[str, Any] = {**ground.fields(), "Sa": _spectrum(design), "PGA": design.get("pga")}
    site["Sa_5_percent"] = _spectrum(_values(reply, series, 5))
    site["Sa_10_percent"] = _spectrum(_values(reply, series, 10))
    references = (each for each in found if each.root == series.root and each.stated == _X450)
    if reference := series if ground == _X450 else next(references, None):
        site["Sa_X450"] = _spectrum(_values(reply, reference, 2))
    return {key: value for key, value in site.items() if value}


def hazard_yaml(site: Mapping[str, Any]) -> str:
    """Writes the block that `read_hazard` gives as YAML, to paste into a project file."""

    def written(value: Any) -> str:
        if isinstance(value, Mapping):
            return "{" + ", ".join(f"{period}: {item}" for period, item in value.items()) + "}"
        return str(value)

    return "site:\n" + "".join(f"  {key}: {written(value)}\n" for key, value in site.items())


def _wanted(site_class: str | None, vs30: float | None) -> Designation:
    if site_class is not None and vs30 is not None:
        raise InputError([Problem("", "give --site-class or --vs30, but not both")])
    try:
        if site_class is not None:
            return of_class(site_class)
        return Designation() if vs30 is None else of_vs30(vs30)
    except ValueError as error:
        raise InputError([Problem("--vs30" if site_class is None else "--site-class", str(error))]) from None


def _chosen(reply: Document, found: list[HazardSeries], wanted: Designation) -> HazardSeries:
    options = found
    if wanted:
        options = [series for series in found if series.could_be(wanted)]
        if len({series.root for series in options}) == 1:
            stated = [series for series in options if series.stated]
            options = stated or [series for series in options if series.label] or options
    if not options:
        raise refusal(
            reply, found[0].at if len(found) == 1 else ("data",), f"has no rows for {wanted}, only {listed(found)}"
        )
    if len(options) == 1:
        return options[0]
    several = "locations" if len({series.root for series in options}) > 1 else "site designations"
    remedy = "save a reply for one location" if several == "locations" else "ask for vs30 in each row of the query"
    if wanted:
        advice = f"--site-class and --vs30 cannot tell them apart, so {remedy}"
    else:
        advice = f"choose with --site-class or --vs30 (in m/s), and if they cannot tell them apart, {remedy}"
    raise refusal(reply, ("data",), f"holds several {several}: {listed(options)}; {advice}")


def _design_values(reply: Document, series: HazardSeries) -> dict[str, float]:
    if _spectrum(values := _values(reply, series, 2)):
        return values
    accelerations = [row.values[key] for row in series.rows for key in ("pga", *PERIODS) if key in row.values]
    if accelerations and all(value is None for value in accelerations):
        raise refusal(reply, series.at, f"its accelerations are null: {NO_COVERAGE}")
    chances = sorted({_PERCENT.read(row.values["poe50"]) for row in series.rows if row.values.get("poe50") is not None})
    if 2 in chances:
        raise refusal(reply, series.at, f"its row for 2% in 50 years has none of {', '.join(PERIODS)}")
    held = f"it has only {listed([f'{each:g}%' for each in chances])}" if chances else "ask for poe50 in each row"
    raise refusal(reply, series.at, f"has no row for 2% in 50 years (poe50: 2); {held}")


def _values(reply: Document, series: HazardSeries, percent: float) -> dict[str, float]:
    """Gives the accelerations at one probability, by the service's names. Rows may repeat or complete each other."""
    assert _ACCELERATION
    values: dict[str, float] = {}
    first: dict[str, Location] = {}
    for row in series.rows:
        if row.values.get("poe50") is None or read_field(reply, row, "poe50", _PERCENT.read) != percent:
            continue
        for key in ("pga", *PERIODS):
            if row.values.get(key) is not None:
                value, at = read_field(reply, row, key, _ACCELERATION.read), (*row.at, key)
                first.setdefault(key, at)
                if values.setdefault(key, value) != value:
                    other = f"{values[key]} in {field_path(first[key])}"
                    raise refusal(
                        reply, at, f"{value} conflicts with {other}, which is also for {percent:g}% in 50 years"
                    )
    return values


def _spectrum(values: Mapping[str, float]) -> dict[str, float]:
    return {period: values[key] for key, period in PERIODS.items() if key in values}
