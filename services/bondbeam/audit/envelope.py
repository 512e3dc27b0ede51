"""Holds what goes with a report but would spoil its repeatable bytes: the time, the source file and the packs."""

from collections.abc import Iterable
from datetime import UTC, datetime
from typing import Literal

from pydantic import Field

from bondbeam.audit.environment import Environment, this_environment
from bondbeam.audit.reading import read_record, require_full
from bondbeam_rules.engine.report import Record, Report
from bondbeam_rules.facts.digests import canonical_json, sha256
from bondbeam_rules.language.packs import Pack


class SourceFile(Record):
    name: str
    sha256: str


class KeptPack(Record):
    id: str
    files: dict[str, str]
    """It holds the text of each file, by name."""


class Signature(Record):
    algorithm: Literal["ed25519"]
    key: str
    """It is the SHA-256 of the raw public key. It says which key to ask for, and proves nothing."""
    value: str
    """It is written in hexadecimal."""


class Envelope(Record):
    format: Literal["bondbeam-envelope/1"] = "bondbeam-envelope/1"
    report_sha256: str
    created: str
    """It is the time in UTC, by the clock of the machine that made the envelope."""
    source: SourceFile | None
    environment: Environment | None = Field(default=None, exclude_if=lambda environment: environment is None)
    """It says where the report was calculated.

    If unknown it is not written, so an envelope without one keeps its signature.
    """
    packs: tuple[KeptPack, ...]
    signature: Signature | None

    def signed_bytes(self) -> bytes:
        """Gives all but the signature. The report's hash covers the report, and through it the input and the rules."""
        return canonical_json(self.model_dump(mode="json", exclude={"signature"})).encode(errors="surrogatepass")

    def to_json(self) -> str:
        return self.model_dump_json(indent=2) + "\n"


def enclose(
    report: Report, packs: Iterable[Pack] = (), source: SourceFile | None = None, *, made_here: bool = True
) -> Envelope:
    """Makes an unsigned envelope. Of the packs on offer, it keeps those that made the report.

    It records this program's environment, unless `made_here` is false, as it is for a report from a server.
    """
    require_full(report, "an envelope")
    used = {each.sha256 for each in report.provenance.packs}
    return Envelope(
        report_sha256=sha256(report.to_json()),
        created=datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
        source=source,
        environment=this_environment() if made_here else None,
        packs=tuple(KeptPack(id=pack.id, files=dict(pack.files)) for pack in packs if pack.digest in used),
        signature=None,
    )


def read_envelope(content: str | bytes, *, file: str = "") -> Envelope:
    return read_record(content, Envelope, "report's envelope", file)
