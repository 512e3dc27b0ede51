"""Gives a wall its load cases, within the limit on their number."""

from bondbeam.importers.draft import Fields, ProjectDraft
from bondbeam.importers.etabs.cases import Case, WallCases
from bondbeam_rules.facts.actions import MAX_CASES


def assign_cases(draft: ProjectDraft, wall: Fields, cases: WallCases) -> None:
    """Puts the load cases into the wall, and drops none that could govern.

    Over the limit on cases, a new wall is repeated with a part of them in each copy, and a project's wall is refused.
    """
    where = f"wall {wall['id']}"
    for doubt in cases.doubts:
        draft.doubt(wall, doubt)
    if not (groups := cases.by_combination()):
        return
    names = {case["name"] for group in groups for case in group}
    earlier = draft.inherited(wall, "in_plane") or []
    kept = [case for case in earlier if case["name"].strip() not in names]
    if earlier:
        message = (
            f"of its earlier load cases, {len(earlier) - len(kept)} are replaced by name, and {len(kept)} are kept"
        )
        draft.findings.note("read", where, message)
    if len(kept) + len(names) > MAX_CASES:
        groups = cases.by_combination(greater_shear_only=True)
        if len(names) > sum(map(len, groups)):
            reason = "each equals another but for a smaller shear"
            draft.findings.note("skipped", where, f"envelope cases over the limit are left out: {reason}")
    parts: list[list[Case]] = [kept]
    for group in groups:
        if len(parts[-1]) + len(group) > MAX_CASES:
            parts.append([])
        parts[-1] += group
    if len(parts) > 1 and draft.before:  # a second copy would add stiffness to the project's building
        remedy = "import fewer combinations at a time with --combination, each into its own copy of the project"
        total = sum(map(len, parts))
        draft.findings.fault(where, f"needs {total:,} load cases, and the limit is {MAX_CASES:,}; {remedy}")
        return
    wall["in_plane"] = parts[0]
    draft.walls.extend(
        wall | {"id": f"{wall['id']} (part {n})", "in_plane": part} for n, part in enumerate(parts[1:], 2)
    )
    if len(parts) > 1:
        message = f"has over {MAX_CASES:,} load cases, so it is listed {len(parts)} times, each with a part of them"
        draft.findings.note("doubtful", where, f"{message}; describe every part alike")
