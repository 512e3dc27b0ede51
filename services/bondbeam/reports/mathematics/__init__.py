"""Typesets a report's formulas: text -> tree (`parsing`) -> boxes (`typesetting`) -> MathML, or data for typst."""

from bondbeam.reports.mathematics.markup import mathml
from bondbeam.reports.mathematics.parsing import parse
from bondbeam.reports.mathematics.typesetting import typeset
from bondbeam.reports.mathematics.values import chain, value_text

__all__ = ["chain", "mathml", "parse", "typeset", "value_text"]
