"""Reinforcement as drawings call it out: `15M @ 400`, `2-15M @ 1200`, `(2) #5 @ 48" o.c.`, `9 ga @ 16`, `2-15M`.

Project files and wall schedules both read their callouts here.
"""

import re
from collections.abc import Callable
from typing import Any, Literal

from bondbeam_rules.facts import units
from bondbeam_rules.facts.bars import bar_name
from bondbeam_rules.facts.problems import quoted
from bondbeam_rules.facts.synonyms import unquoted

Kind = Literal["vertical", "bond_beams", "joint_reinforcement", "bars"]
"""The kind of steel that a callout describes. `bars` lie together and have no spacing, as at a jamb."""

BareSpacing = Callable[[str, Kind, bool], str]
"""A function that adds a unit to a spacing with none, given the kind of steel and whether its size is metric."""

EXAMPLES: dict[Kind, str] = {
    "vertical": '15M @ 400 or #5 @ 32" o.c.',
    "bond_beams": '2-15M @ 1200 or (2) #5 @ 48" o.c.',
    "joint_reinforcement": '2-3.66 mm @ 400 or 2-9 ga @ 16" o.c.',
    "bars": "2-15M or (2) #5",
}

_LONGEST = 200
_SURELY_MM = 200, 4800  # a bare spacing in this range makes sense in no other unit
_MOST_INCHES = 120
_LEAST_INCHES = {"vertical": 8, "joint_reinforcement": 8, "bond_beams": 16}  # a smaller number may be in feet
_POSSIBLE = 50, 500_000  # the range of a believable length, height or spacing, in mm
_WIRE_SIZES = {"9": "0.148 in", "8": "0.162 in", "1.7": "0.148 in", "2.1": "0.162 in", "2.8": "0.187 in"}

# These patterns are left for `re` to compile when they are first used, since many projects have no callout.
_COUNT = r"(?:\((?P<bracketed>[0-9]{1,2})\) ?-? ?|(?P<count>[0-9]{1,2})(?: ?[-x] ?| (?![0-9]+/)|(?=#)))?"
_BARS = rf"(?i){_COUNT}(?P<bar>[0-9]{{2}} ?M|(?:#|No\.?) ?[0-9]{{1,2}})(?![0-9a-z])(?:'s)?"
_WIRES = (
    rf"(?i){_COUNT}(?:(?:#|No\.? ?)?(?P<gauge>[89])[ -]?(?:gauge|gage|ga\b\.?)|W(?P<area>1\.7|2\.1|2\.8)(?![0-9])"
    r"""|(?P<size>[0-9./]+ ?(?:mm|in\b\.?|")))"""
)
_AT = r"(?i)@|\bat\b"
_SPACING = (
    r"""(?i)[0-9.](?:[0-9./'" -]|,(?=[0-9])|(?:mm|cm|m|milli(?:metre|meter)s?|met(?:re|er)s?|inch(?:es)?|ft|feet|foot"""
    r"|in(?!\.? (?:grout|wall|cell|core|bond|the|cent|each|bed|mortar)))(?![a-z]))*"
)
# The words that may stand beside the size and the spacing, by their meaning. Any other word, such as `staggered`, could
# change the steel, so it is refused.
_WORDS = {
    "each_face": r"e[./]? ?f|(?:each|ea\.?) face|both faces",
    "centred": r"(?:cent(?:re|ere)d|ctr'?d|cntr'?d|(?:in|at|@) (?:the )?cent(?:re|er)|cent(?:re|er)(?= of))"
    r"\.?(?: (?:in|of|on) (?:the )?(?:wall|cells?|cores?|cmu|block))?",
    "vertical": r"vert(?:ical(?:ly|s)?|s)?|full height",
    "horizontal": r"hor(?:iz(?:ontal(?:ly)?)?|z)?",
    "bond_beams": r"(?:in )?(?:bond beams?|b\.? ?b)",
    "joint_reinforcement": r"(?:ladder|truss)(?:[ -]type)?|(?:side )?(?:wires?|rods?)|joint|jt|galv(?:ani[sz]ed)?",
    "bars": r"(?:each|ea\.?) (?:side|jamb)|e\.?s",
    "nothing": r"o\.? ?c|o/c|c/c|c\.c|on cent(?:re|er)s?|crs|ctrs|typ(?:ical)?|max(?:imum)?|cont(?:inuous)?"
    r"|(?:re)?bars?|reinf(?:orcement|orcing)?|in grouted (?:cells?|cores?)|u\.?n\.?o",
}
_WORD = r"(?i)[ ,.()]*(?:" + "|".join(f"(?P<{name}>{words})" for name, words in _WORDS.items()) + r")(?![a-z])[.)]*"
_FITTING: dict[Kind, set[str]] = {
    "vertical": {"each_face", "centred", "vertical"},
    "bond_beams": {"each_face", "centred", "horizontal", "bond_beams"},
    "joint_reinforcement": {"horizontal", "joint_reinforcement"},
    "bars": {"centred", "vertical", "horizontal", "bond_beams", "bars"},
}


def is_wire(text: str) -> bool:
    """Tells whether a callout starts with a size of wire, and not of bar."""
    return bool(re.match(_WIRES, _tidied(text)))


def customary_spacing(number: str, kind: Kind, metric: bool) -> str:
    """Gives a bare spacing the one unit in which it makes sense. Raises ValueError if there is no such unit."""
    if _SURELY_MM[0] <= float(number) <= _SURELY_MM[1]:
        return f"{number} mm"
    if not metric and _LEAST_INCHES[kind] <= float(number) <= _MOST_INCHES:
        return f"{number} in"
    raise ValueError(f"the spacing {quoted(number)} has no unit; write it with one, as in 400 mm, 16 in or 4 ft")


def read_callout(kind: Kind, text: str, bare_spacing: BareSpacing = customary_spacing) -> dict[str, Any]:
    """Reads a callout into its fields, as a project file writes them. Raises ValueError.

    Vertical bars that are called centred have a `depth` of None. No callout gives an end distance.
    """
    clean = _tidied(text)
    if not (found := re.match(_WIRES if kind == "joint_reinforcement" else _BARS, clean)):
        raise _unreadable(kind, text, _cause(kind, clean))
    said, rest = _words(clean[found.end() :])
    spacing = ""
    if kind != "bars":
        if not (at := re.match(_AT, rest)) or not (given := re.match(_SPACING, rest := rest[at.end() :].lstrip())):
            raise _unreadable(kind, text, "it needs @ and a spacing after the size")
        spacing, (more, rest) = given[0].rstrip(" -"), _words(rest[given.end() :])
        said |= more
    if rest:
        raise _unreadable(kind, text, f"{quoted(rest)} is not understood")
    if unfit := [word for meaning, word in said.items() if meaning not in _FITTING[kind]]:
        raise _unreadable(kind, text, f"{quoted(unfit[0])} describes other steel than this")
    count = int(written) if (written := found["count"] or found["bracketed"]) else None
    if count == 0:
        raise ValueError(f"{quoted(text)} has no bars; write none")
    if kind == "joint_reinforcement":
        size = _WIRE_SIZES.get(found["gauge"] or found["area"]) or found["size"].lower()
        spacing = _spacing(spacing, kind, size.endswith("mm"), bare_spacing)
        return {"wire_diameter": size, **({"count": count} if count else {}), "spacing": spacing}
    bar = bar_name(found["bar"])
    if "each_face" in said and count not in (None, 1):
        raise ValueError(f"{quoted(text)} could be {count} bars in all, or {count} at each face; give the total alone")
    count = 2 if "each_face" in said else count or 1
    if kind == "bars":
        return {"bar": bar, "count": count}
    spacing = _spacing(spacing, kind, bar.endswith("M"), bare_spacing)
    if kind == "bond_beams":
        return {"bar": bar, "count": count, "spacing": spacing}
    if count > 2:
        raise ValueError(f"{quoted(text)} has {count} bars at each position, and a wall can have 1 or 2")
    if count == 2 and "centred" in said:
        raise _unreadable(kind, text, "two bars at a position lie one near each face, so they cannot be centred")
    across = {"layers": 2} if count == 2 else {"depth": None} if "centred" in said else {}
    return {"bar": bar, "spacing": spacing, **across}


def _tidied(text: str) -> str:
    return " ".join(units.plain_typography(unquoted(text).replace("×", "x")).split()) if len(text) <= _LONGEST else ""


def _words(text: str) -> tuple[dict[str, str], str]:
    """Splits off the known words at the start of the text. Gives them by their meaning, and the rest of the text."""
    said = {}
    while found := re.match(_WORD, text):
        if (meaning := str(found.lastgroup)) != "nothing":
            said[meaning] = found[meaning]
        text = text[found.end() :]
    return said, text.strip(" ,.")


def _spacing(text: str, kind: Kind, metric: bool, bare_spacing: BareSpacing) -> str:
    # 1,200 is the same spacing whether it means 1200 mm or 1.2 m, and 1.2 mm is not a possible spacing.
    text = re.sub(r"^([1-4])[, ]([0-9]{3})(?= ?mm$|$)", r"\1\2", text.lower())
    if re.fullmatch(units.NUMBER, text):
        text = bare_spacing(text, kind, metric)
    size, unit = units.quantity(text)
    if unit.dimension != units.unit("mm").dimension:
        raise ValueError(f"the spacing {quoted(text)} needs a unit of length, as in 400 mm or 16 in")
    require_possible(size)
    return re.sub(r"""^([0-9.]+) ?(?:"|'')$""", r"\1 in", text)


def require_possible(size: float) -> None:
    """Raises ValueError for a length, height or spacing, in mm, whose unit or separator of thousands must be wrong."""
    if not _POSSIBLE[0] <= size <= _POSSIBLE[1]:
        read = f"{size:g} mm" if size < _POSSIBLE[0] else f"{size / 1000:g} m"
        raise ValueError(f"is read as {read}, which no wall has; check its unit, and any separator of thousands")


def _cause(kind: Kind, clean: str) -> str:
    if re.fullmatch(r"""["']?\(?[0-9]{1,2}\)? ?-?""", clean):
        return "it is only a count. YAML takes # after a space as a comment, so put the callout in straight quotes"
    if clean.lower() == "none":
        return "where there is no horizontal steel at all, write horizontal: none"
    return f"it does not start with a size of {'wire' if kind == 'joint_reinforcement' else 'bar'}"


def _unreadable(kind: Kind, text: str, cause: str) -> ValueError:
    return ValueError(f"{quoted(text)} is not a callout that can be read: {cause}; write it as {EXAMPLES[kind]}")
