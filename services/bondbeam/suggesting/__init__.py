"""What would pass: a search of buildable options for each failing wall, through the rules themselves."""

from bondbeam.suggesting.advice import suggest
from bondbeam.suggesting.answers import Suggestions
from bondbeam.suggesting.edits import applied
from bondbeam.suggesting.options import SuggestOptions, read_options
from bondbeam.suggesting.rewriting import RewriteError, rewritten

__all__ = ["RewriteError", "SuggestOptions", "Suggestions", "applied", "read_options", "rewritten", "suggest"]
