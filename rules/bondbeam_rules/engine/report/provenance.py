"""What a report was made from, in a form that lets anyone make it again."""

from collections.abc import Iterable
from functools import cache
from importlib import metadata

from bondbeam_rules.engine.report.models import PackDigest, Provenance
from bondbeam_rules.facts.digests import canonical_json, sha256
from bondbeam_rules.facts.project import Project
from bondbeam_rules.language.packs import Pack


@cache
def program_version() -> str:
    return metadata.version("bondbeam")


def provenance_of(project: Project, packs: Iterable[Pack], trace_all: bool) -> Provenance:
    stated = _canonical(project)
    unsealed = Provenance(
        version=program_version(),
        input=stated,
        input_sha256=sha256(stated),
        packs=tuple(PackDigest(id=pack.id, sha256=pack.digest) for pack in packs),
        trace_all=trace_all,
        seal="",
    )
    return unsealed.model_copy(update={"seal": seal_of(unsealed)})


def _canonical(project: Project) -> str:
    """Makes the canonical JSON of `project.stated()` a wall at a time, so that a large project is not held twice."""
    before, walls, after = canonical_json(project.model_copy(update={"walls": ()}).stated()).rpartition('"walls":[')
    return "".join((before, walls, ",".join(canonical_json(wall.stated()) for wall in project.walls), after))


def seal_of(provenance: Provenance) -> str:
    """A later program cannot reproduce the version, so this is what shows an edit to it."""
    packs = [[pack.id, pack.sha256] for pack in provenance.packs]
    return sha256(canonical_json([provenance.version, provenance.input_sha256, packs, provenance.trace_all]))
