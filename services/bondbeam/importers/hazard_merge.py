"""Puts an imported `site` block into a project's document."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from copy import copy
from dataclasses import replace
from typing import Any

from bondbeam.importers.designations import Designation, class_holds
from bondbeam_rules.facts.document import Document
from bondbeam_rules.facts.field_shapes import shape_of
from bondbeam_rules.facts.problems import InputError
from bondbeam_rules.facts.site import Site
from bondbeam_rules.facts.validation import Fault

_GROUND = "site_class", "Vs30"


def merge_hazard(document: Document, site: Mapping[str, Any]) -> Document:
    """Gives a new document with the site merged in. The project's own fields keep their lines. Raises InputError."""
    if not isinstance(document.data, dict) or not isinstance(own := document.data.get("site"), dict | None):
        return document  # validation refuses it, and says why
    given = {key: value for key, value in (own or {}).items() if value is not None}
    faults = [*_code_faults(document.data.get("codes")), *_ground_faults(given, site)]
    repeated = [key for key in site if key in given and key not in _GROUND]
    faults += [(("site", key), "is also in the hazard reply; remove it, or leave out the reply") for key in repeated]
    if faults:
        problems = [*document.problems, *(document.problem(at, message) for at, message in faults)]
        raise InputError(sorted(problems, key=lambda problem: problem.line or 0))
    data = copy(document.data)  # unlike dict(), a copy keeps the mapping's lines
    data["site"] = {} if own is None else copy(own)
    data["site"].update({key: copy(value) for key, value in site.items() if key not in given})
    return replace(document, data=data)


def _code_faults(codes: object) -> Iterator[Fault]:
    for index, code in enumerate(codes if isinstance(codes, list | tuple) else ()):
        if isinstance(code, str) and code.strip().lower() == "nbc-2015":
            cause = "the reply's values are those of the site for NBC 2020, and nbc-2015 would wrongly amplify them"
            yield ("codes", index), f"{cause}; use nbc-2020, or give the NBC 2015 values in `site` with no reply"


def _ground_faults(given: Mapping[str, Any], site: Mapping[str, Any]) -> Iterator[Fault]:
    own = _ground(given)
    for key, replied in _ground(site).items():
        # Class is compared with class and Vs30 with Vs30 where possible, since a class need not follow from Vs30 alone.
        for name in [key] if key in own else own:
            if not _agree(own[name], replied):
                yield ("site", name), f"the project has {own[name]}, but the hazard reply is for {replied}"


def _ground(site: Mapping[str, Any]) -> dict[str, Designation]:
    """Reads a site's class and Vs30. A value that cannot be read is left out, since validation refuses it."""
    ground = {}
    for key in _GROUND:
        if site.get(key) is not None and (reader := shape_of(Site)[key].reader):
            with suppress(ValueError):
                value = reader.read(site[key])
                ground[key] = Designation(vs30=round(value / 1000, 6)) if key == "Vs30" else Designation(value)
    return ground


def _agree(one: Designation, other: Designation) -> bool:
    site_class, vs30 = one.site_class or other.site_class, one.vs30 or other.vs30
    return class_holds(site_class, vs30) if site_class and vs30 else one == other
