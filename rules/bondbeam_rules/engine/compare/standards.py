"""Which codes go together. A side is a material standard, which is a code with diagrams, and those that serve it."""

from collections.abc import Iterable, Sequence

from bondbeam_rules.engine.library import Library
from bondbeam_rules.facts.problems import InputError, Problem, quoted
from bondbeam_rules.facts.project import Project

Codes = tuple[str, ...]


def standards_among(codes: Iterable[str], library: Library) -> list[str]:
    return [
        code
        for code in codes
        if not library.packs[code].header.amends and any(pack.header.diagrams for pack in library.ancestry(code))
    ]


def default_sides(project: Project, library: Library) -> list[Codes]:
    """Gives a side for each standard that the project lists, made up to two from the built-in ones."""
    standards = standards_among(project.codes, library)
    if len(standards) < 2:
        related = {pack.id for code in standards for pack in library.ancestry(code)}
        standards += (code for code in standards_among(_built_in(library), library) if code not in related)
    if len(standards) != 2:
        raise InputError([Problem("sides", f"choose the two to compare, from {', '.join(standards)}")])
    return [side_of(standard, project, library) for standard in standards]


def side_of(standard: str, project: Project, library: Library) -> Codes:
    """Gives a standard with every listed code, but for other standards, what serves only them, and their amendments."""
    standards = standards_among(library.packs, library)
    others = [code for code in project.codes if code not in standards and not library.packs[code].header.amends]
    kept = [
        code
        for code in others
        if _serves(code, standard, library) or not any(_serves(code, each, library) for each in standards)
    ]
    if any(wall.loads for wall in project.walls) and not any(_serves(code, standard, library) for code in kept):
        offered = (code for code in _built_in(library) if code not in standards)
        kept += [code for code in offered if _serves(code, standard, library)][:1]
    kept.append(standard)
    listed = [code for code in project.codes if code in kept or library.packs[code].header.amends in kept]
    return (*(code for code in kept if code not in listed), *listed)


def chosen_sides(sides: Sequence[Sequence[str]], library: Library) -> list[Codes]:
    """Raises InputError unless they are two different lists of known codes, each with one standard."""
    if len(sides) != 2:
        raise InputError([Problem("sides", f"a comparison has two sides, not {len(sides)}")])
    problems = [Problem("sides", fault) for codes in sides for fault in _faults(codes, library)]
    if not problems and set(sides[0]) == set(sides[1]):
        problems.append(Problem("sides", "the two are the same"))
    if problems:
        raise InputError(problems)
    return [tuple(codes) for codes in sides]


def chosen_standard(code: str | None, project: Project, library: Library) -> str:
    """Gives the standard asked for, or else the only one that the project lists. Raises InputError."""
    known, listed = standards_among(library.packs, library), standards_among(project.codes, library)
    if code is None and len(listed) != 1:
        raise InputError([Problem("code", f"choose one of {', '.join(listed or known)}")])
    if code is not None and code not in known:
        raise InputError(
            [Problem("code", f"{quoted(code)} is not a code with diagrams (these are: {', '.join(known)})")]
        )
    return code or listed[0]


def _faults(codes: Sequence[str], library: Library) -> list[str]:
    if faults := [message for _, message in library.code_faults(codes)]:
        return faults
    if len(set(codes)) != len(codes):
        return [f"{quoted('+'.join(codes))} repeats a code"]
    if len(standards_among(codes, library)) != 1:
        return [f"{quoted('+'.join(codes))} needs exactly one of {', '.join(standards_among(library.packs, library))}"]
    return []


def _built_in(library: Library) -> list[str]:
    """Gives the built-in codes without the later editions, which a project gets only by listing them."""
    own = {pack.id for pack in library.own}
    return [each.id for each in library.codes() if each.id not in own and not library.packs[each.id].header.extends]


def _serves(code: str, standard: str, library: Library) -> bool:
    exports = {name for pack in library.ancestry(code) for name in pack.header.exports}
    return any(name in exports for pack in library.ancestry(standard) for name in pack.header.imports)
