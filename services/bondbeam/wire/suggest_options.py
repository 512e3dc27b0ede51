"""Converts the options of a search to their message and back."""

from bondbeam.suggesting.options import SuggestOptions, read_options
from bondbeam.v1 import suggestions_pb2 as pb
from bondbeam.wire.projects import model_from_message, model_to_message
from bondbeam.wire.unknown_fields import unknown_fields
from bondbeam_rules.facts.problems import InputError, Problem

_EMPTY = "is empty; leave it unset for the standard list, or use a lock to offer nothing"


def suggest_options_to_message(options: SuggestOptions) -> pb.SuggestOptions:
    message = model_to_message(options, pb.SuggestOptions)
    for name in _empty_lists(message.catalogue):  # the model's word for the standard one
        message.catalogue.ClearField(name)  # type: ignore[arg-type]
    return message


def suggest_options_from_message(message: pb.SuggestOptions) -> SuggestOptions:
    """Raises InputError. A caller with nothing in stock must not be offered the standard list in silence."""
    problems = [Problem(f"catalogue.{name}", _EMPTY) for name in _empty_lists(message.catalogue)]
    try:
        options = model_from_message(message, SuggestOptions, read_options)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(problems)
    return options


def _empty_lists(catalogue: pb.Catalogue) -> list[str]:
    return [field.name for field, held in catalogue.ListFields() if not (held.values or unknown_fields(held))]
