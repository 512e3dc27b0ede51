"""Ties an attestation to the doubt that it answered, so that it does not settle a new doubt from a revised model."""

import hashlib
from collections.abc import Sequence
from typing import Any

from bondbeam.importers.outcome import ImportNote
from bondbeam_rules.facts.fields import MAX_NOTE
from bondbeam_rules.facts.project import Attestation

CHECK = "import-doubt"
_DIGITS = 6


def doubt_text(doubts: Sequence[str]) -> str:
    """Joins a wall's doubts into one text, which ends with a short hash of them as their reference."""
    text = " ".join(dict.fromkeys(doubts))
    reference = hashlib.sha256(text.encode()).hexdigest()[:_DIGITS]
    return f"{text if len(text) < MAX_NOTE - 20 else text[: MAX_NOTE - 23] + '...'} [ref {reference}]"


def narrow_attestations(
    stated: Sequence[Attestation], written: Sequence[dict[str, Any]], walls: Sequence[dict[str, Any]]
) -> tuple[list[dict[str, Any]], list[ImportNote]]:
    """Narrows each yes to a doubt to the walls whose reference its note quotes. A no stands whatever it quotes.

    Gives the attestations that remain, and a note of each one that was dropped or lost a wall that it named.
    """
    references = {wall["id"]: wall["doubt"][-_DIGITS - 1 : -1] for wall in walls if "doubt" in wall}
    refused = {id for each in stated if each.check == CHECK and each.answer is False for id in each.subjects}
    kept, notes = [], []
    for index, (answer, entry) in enumerate(zip(stated, written, strict=True)):
        if answer.check != CHECK or answer.answer is False:
            kept.append(entry)
            continue
        asked = [
            id for id in answer.subjects or references if id in references and (answer.subjects or id not in refused)
        ]
        if subjects := [id for id in asked if references[id] in answer.note.lower()]:
            kept.append(entry | {"subjects": subjects})
        if not subjects or (answer.subjects and subjects != asked):
            whose = ", ".join(id for id in asked if id not in subjects) if answer.subjects else ""
            message = f"its note does not quote the ref of the present doubt of {whose or 'any wall'}"
            notes.append(ImportNote(kind="skipped", where=f"attestations[{index}]", message=message))
    return kept, notes
