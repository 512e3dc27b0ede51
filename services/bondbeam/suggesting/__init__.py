"""Searches the buildable options of each failing wall for those that pass the project's own rules."""

from bondbeam.suggesting.advice import suggest
from bondbeam.suggesting.answers import Suggestions
from bondbeam.suggesting.edits import applied
from bondbeam.suggesting.options import SuggestOptions, read_options
from bondbeam.suggesting.rewriting import RewriteError, rewritten

__all__ = ["RewriteError", "SuggestOptions", "Suggestions", "applied", "read_options", "rewritten", "suggest"]
