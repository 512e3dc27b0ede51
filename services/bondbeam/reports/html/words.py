"""How the page spells statuses and evidence. Each status has a sign and a word, so that colour is never alone."""

from bondbeam.reports.attestations import ShownStatus
from bondbeam_rules.language.entries import Evidence

STATUS: dict[ShownStatus, tuple[str, str]] = {
    "fail": ("✕", "Fail"),
    "missing_data": ("?", "Missing data"),
    "unsupported": ("∅", "Unsupported"),
    "needs_review": ("!", "Needs review"),
    "attested": ("A", "Attested"),
    "pass": ("✓", "Pass"),
    "not_applicable": ("–", "Not applicable"),
}
VERDICT_SIGNS = {"non_compliant": "✕", "incomplete": "?", "attested": "A", "compliant": "✓"}
"""The sign for each verdict of a project or a wall. Only a wall is shown as `attested`."""
EVIDENCE: dict[Evidence, str] = {
    "code_text": "Code text",
    "secondary": "Secondary source",
    "unconfirmed": "Unconfirmed",
}
