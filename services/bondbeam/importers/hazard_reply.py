"""Finds the NBC 2020 rows in a reply of the hazard service, whatever aliases its query used."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, TypeVar

from bondbeam.importers.designations import Designation, of_alias, of_class, of_row
from bondbeam_rules.facts.document import Document
from bondbeam_rules.facts.problems import InputError, Location, field_path

T = TypeVar("T")

PERIODS = {"sa0p2": "0.2", "sa0p5": "0.5", "sa1p0": "1.0", "sa2p0": "2.0", "sa5p0": "5.0", "sa10p0": "10.0"}
NO_COVERAGE = "the service gives no values for a location outside its coverage; check the latitude and longitude"

_ROW_KEYS = {"poe50", "pga", *PERIODS}
_BY_CLASS, _BY_VS30 = "siteDesignationsXs", "siteDesignationsXv"
_MOST_LISTED = 12


@dataclass(frozen=True)
class Row:
    at: Location
    values: dict[str, Any]


@dataclass
class HazardSeries:
    """The reply's rows for one location and one ground. `at` locates the first list that holds any of them."""

    at: tuple[str, str, str]
    stated: Designation
    rows: list[Row] = field(default_factory=list)

    @property
    def root(self) -> str:
        return self.at[1]

    @property
    def label(self) -> Designation:
        """The ground that the rows state, or else that their key suggests.

        The caller chose the key, so it may be wrong.
        """
        return self.stated or of_alias(self.at[2])

    def could_be(self, wanted: Designation) -> bool:
        if self.label:
            return self.label == wanted
        return self.at[2] != (_BY_VS30 if wanted.site_class else _BY_CLASS)

    def __str__(self) -> str:
        unstated = {_BY_CLASS: "an unstated site class", _BY_VS30: "an unstated Vs30"}.get(self.at[2], self.label)
        return f"{self.label or unstated} in {field_path(self.at[1:])}"


def refusal(reply: Document, at: Location, message: str) -> InputError:
    return InputError([reply.problem(at, message)])


def listed(items: list[Any]) -> str:
    rest = len(items) - _MOST_LISTED
    return ", ".join(map(str, items[:_MOST_LISTED])) + (f" and {rest} more" if rest > 0 else "")


def read_field(reply: Document, row: Row, key: str, reader: Callable[[Any], T]) -> T:
    try:
        return reader(row.values[key])
    except ValueError as error:
        raise refusal(reply, (*row.at, key), str(error)) from None


def find_series(reply: Document) -> list[HazardSeries]:
    """Groups the reply's rows by location and ground. Gives at least one series, or raises InputError."""
    data = _data(reply)
    found: dict[tuple[str, Designation | str], HazardSeries] = {}
    for root in _roots_of_2020(reply, data):
        if not (rows := list(_rows(root, data[root]))):
            raise _no_rows(reply, ("data", root), data[root])
        for key, row in rows:
            stated = _stated(reply, key, row)
            found.setdefault((root, stated or key), HazardSeries(("data", root, key), stated)).rows.append(row)
    return list(found.values())


def _data(reply: Document) -> dict[str, Any]:
    if reply.problems:
        raise InputError(reply.problems)
    body = reply.data if isinstance(reply.data, dict) else {}
    if errors := body.get("errors"):
        each = enumerate(errors if isinstance(errors, list) else [errors])
        raise InputError(
            reply.problem(("errors", index), f"the service reported an error: {_words(error)}") for index, error in each
        )
    if "data" not in body:
        raise refusal(reply, (), "is not a reply of the hazard service: it has no `data`; save the whole reply")
    if not isinstance(data := body["data"], dict):
        raise _no_rows(reply, ("data",), data)
    return data


def _words(error: object) -> str:
    message = error.get("message") if isinstance(error, dict) else error
    return message[:500] if isinstance(message, str) else "(no message)"


def _roots_of_2020(reply: Document, data: dict[str, Any]) -> list[str]:
    editions = {root: set(re.findall(r"nbc_?(20[0-9]{2})(?![0-9])", root.lower())) for root in data}
    for root, years in editions.items():
        if len(years) != 1 and any(_rows(root, data[root])):
            advice = "query NBC2020 with no alias, or with one that holds that name, such as NBC2020_site"
            raise refusal(reply, ("data", root), f"this alias hides which edition's hazard it holds; {advice}")
    if roots := [root for root, years in editions.items() if years == {"2020"}]:
        return roots
    for root, years in editions.items():
        if len(years) == 1:
            raise refusal(reply, ("data", root), f"is the hazard of NBC {min(years)}, not of NBC 2020; query NBC2020")
    raise _no_rows(reply, ("data",), data)


def _rows(root: str, lists: object) -> Iterator[tuple[str, Row]]:
    for key, items in lists.items() if isinstance(lists, dict) else ():
        for index, item in enumerate(items if isinstance(items, list) else ()):
            if isinstance(item, dict) and not _ROW_KEYS.isdisjoint(item):
                yield key, Row(("data", root, key, index), item)


def _no_rows(reply: Document, at: Location, value: object) -> InputError:
    if value is None:
        return refusal(reply, at, f"is null: {NO_COVERAGE}")
    for key, item in value.items() if isinstance(value, dict) else ():
        if item is None or (isinstance(item, list) and all(each is None for each in item)):
            return refusal(reply, (*at, key), f"is {'null' if item is None else 'empty'}: {NO_COVERAGE}")
    return refusal(reply, at, "holds no rows of hazard values, with fields such as poe50, pga and sa0p2")


def _stated(reply: Document, key: str, row: Row) -> Designation:
    if row.values.get("siteClass") is not None:
        return read_field(reply, row, "siteClass", of_class)
    if row.values.get("vs30") is None:
        return Designation()
    stated = read_field(reply, row, "vs30", of_row)
    # A class's values are the greatest over its range, and so are not those of any one Vs30.
    return Designation() if key == _BY_CLASS and stated.vs30 else stated
