"""The ground that a row of hazard values is for: a site class, or a Vs30."""

import re
from dataclasses import dataclass

from bondbeam_rules.facts.problems import quoted

LEAST_VS30, MOST_VS30 = 140, 3000  # m/s
# The service names a class by its range of Vs30. These only recognise a reply; the packs classify a site.
CLASS_RANGES = {"A": (1500, MOST_VS30), "B": (760, 1500), "C": (360, 760), "D": (180, 360), "E": (LEAST_VS30, 180)}

_NUMBER = r"[0-9]+(?:\.[0-9]+)?"


@dataclass(frozen=True)
class Designation:
    """A site class or a Vs30 in m/s, but not both. With neither, the ground is not stated."""

    site_class: str | None = None
    vs30: float | None = None

    def __bool__(self) -> bool:
        return self.site_class is not None or self.vs30 is not None

    def __str__(self) -> str:
        if self.vs30 is not None:
            return f"Vs30 {self.vs30:.15g} m/s"
        return f"site class {self.site_class}" if self.site_class else "no stated site class or Vs30"

    def fields(self) -> dict[str, str]:
        """Gives the designation as fields of a project file's `site` block."""
        if self.vs30 is not None:
            return {"Vs30": f"{self.vs30:.15g} m/s"}
        return {"site_class": self.site_class} if self.site_class else {}


def of_class(value: object) -> Designation:
    """Reads a site class written as `C` or `XC`. Raises ValueError."""
    letter = str(value).strip().upper().removeprefix("X")
    if letter not in CLASS_RANGES:
        raise ValueError(f"{quoted(value)} is not one of the service's site classes: {', '.join(CLASS_RANGES)}")
    return Designation(site_class=letter)


def of_vs30(value: object) -> Designation:
    """Reads a Vs30 written as a number of m/s. Raises ValueError."""
    if not re.fullmatch(_NUMBER, text := str(value).strip()) or not LEAST_VS30 <= float(text) <= MOST_VS30:
        raise ValueError(f"expected a Vs30 in m/s, from {LEAST_VS30} to {MOST_VS30}, not {quoted(value)}")
    return Designation(vs30=float(text))


def of_row(value: object) -> Designation:
    """Reads a row's `vs30`, which is one value, or the range of a class as text or as a list. Raises ValueError."""
    if isinstance(value, list) and value:
        ends = value
    elif isinstance(value, str) and (found := re.fullmatch(rf"\W*({_NUMBER})[^0-9.]+({_NUMBER})\D*", value[:80])):
        ends = list(found.groups())
    else:
        return of_vs30(value)
    speeds = sorted(of_vs30(end).vs30 or 0 for end in ends)
    if speeds[0] == speeds[-1]:
        return Designation(vs30=speeds[0])
    for letter, (least, most) in CLASS_RANGES.items():
        if least <= speeds[0] and speeds[-1] <= most:
            return Designation(site_class=letter)
    raise ValueError(f"{speeds[0]:g} to {speeds[-1]:g} m/s is not the range of one site class")


def of_alias(key: str) -> Designation:
    """Gives the designation that a list's key suggests, where the key is written as `C`, `XC` or `X450`."""
    if found := re.fullmatch(r"X?([A-E])|X([0-9]{3,4})", key):
        return Designation(site_class=found[1]) if found[1] else Designation(vs30=float(found[2]))
    return Designation()


def class_holds(site_class: str, vs30: float) -> bool:
    least, most = CLASS_RANGES.get(site_class, (0, LEAST_VS30))
    return least < vs30 <= most or (site_class == "A" and vs30 > most)
