"""The sections of advice, after the calculations and their appendices."""

from collections.abc import Iterable, Iterator, Sequence

from bondbeam.reports.advice import Section
from bondbeam.reports.mathematics import value_text
from bondbeam.reports.mathematics.symbols import unit_words
from bondbeam.reports.passages import Changes, Equation, Group, Pair, Passage, Plot, Sentence, Table
from bondbeam.reports.pdf import blocks
from bondbeam.reports.pdf.blocks import Data, heading, paragraph, styled, table
from bondbeam.reports.pdf.lines import equation, prose


def blocks_of(sections: Sequence[Section]) -> Iterator[Data]:
    for section in sections:
        yield heading(1, section.title, new_page=True)
        yield blocks.panel("notice", [paragraph(section.notice)])
        yield from _blocks(section.opening)
        for number, topic in enumerate(section.topics):
            plotted = any(isinstance(each, Pair) for each in topic.passages)
            yield heading(2, topic.title, new_page=plotted and number > 0) | {"name": section.anchor(number)}
            yield from _blocks(topic.passages)


def _blocks(passages: Iterable[Passage]) -> Iterator[Data]:
    for each in passages:
        match each:
            case Sentence():
                yield _sentence(each)
            case Table():
                yield blocks.panel("whole", [_table(each)])
            case Changes(rows):
                yield table("*3 *1 *1", each.head, ((path, old, styled("strong", new)) for path, old, new in rows))
            case Equation(step, sides, where):
                lines, _ = equation(step, [*sides, value_text(step.value, step.unit)])
                note = where and styled("aside", f"where {where}")
                yield blocks.calculation([blocks.calculation_row("", step.title, [*lines, note], "")])
            case Plot(figure):
                yield blocks.picture(figure.title, figure.svg, figure.notes)
            case Pair(first, second):
                yield from _blocks([*first, *second])
            case Group("working", title, inner):
                yield from (heading(4, title), *_blocks(inner))
            case Group("list", title, inner):
                yield from (heading(4, title), blocks.panel("list", _blocks(inner)))
            case Group(kind, title, inner):
                named = paragraph(styled("alarm" if kind == "blocked" else "strong", title))
                yield blocks.panel(kind, [named, *_blocks(inner)])


def _table(shown: Table) -> Data:
    """Lays out a table, with each column's width following its longest cell, within limits. Headings may wrap."""
    longest = (max(len(row[at]) for row in shown.rows) for at in range(len(shown.head)))
    widths = (f"*{min(max(size, 10), 26)}{'>' * (at in shown.right)}" for at, size in enumerate(longest))
    rows = ([blocks.narrow(first) if shown.of_walls else first, *rest] for first, *rest in shown.rows)
    return table(" ".join(widths), list(map(unit_words, shown.head)), rows)


def _sentence(sentence: Sentence) -> Data:
    if sentence.tone == "reason":
        return blocks.panel("reason", [paragraph(styled("aside", prose(sentence.text)))])
    if sentence.tone == "opening":
        return paragraph(styled("strong", sentence.text))
    lead = sentence.lead and styled("alarm" if sentence.tone == "failure" else "strong", f"{sentence.lead} ")
    words = paragraph(lead, sentence.text)
    return blocks.panel("warning", [words]) if sentence.tone == "warning" else words
