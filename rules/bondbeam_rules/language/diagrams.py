"""Compiles what a pack's header says of its P-M interaction diagrams."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from bondbeam_rules.facts.problems import Location, did_you_mean
from bondbeam_rules.language.compiler import Compiler
from bondbeam_rules.language.entries import CapEntry, DiagramEntry
from bondbeam_rules.language.expressions import compile_expression
from bondbeam_rules.language.packs import Pack
from bondbeam_rules.language.rules import Definition
from bondbeam_rules.language.scopes import LoadAxis, Scope, scope
from bondbeam_rules.language.syntax import parse
from bondbeam_rules.language.terms import Expression
from bondbeam_rules.language.types import FLAG, LanguageError, Type, number_in

AXIAL_UNIT: dict[LoadAxis, str] = {"in_plane": "kN", "out_of_plane": "kN/m"}
MOMENT_UNIT: dict[LoadAxis, str] = {"in_plane": "kN*m", "out_of_plane": "kN*m/m"}


@dataclass(frozen=True)
class CapRule:
    limit: Definition
    when: tuple[Expression, ...]
    note: str


@dataclass(frozen=True)
class DiagramRule:
    """A compiled P-M interaction diagram. `DiagramEntry` describes its fields."""

    when: tuple[Expression, ...]
    cases: tuple[Expression, ...]
    resistance: Definition
    axial: Expression
    demand: Expression
    sweep: tuple[Expression, Expression]
    caps: tuple[CapRule, ...]


def compile_diagrams(compiler: Compiler) -> dict[LoadAxis, DiagramRule]:
    """Compiles the diagrams of a code whose rules are all compiled.

    A later pack's diagram replaces an earlier pack's. The first fault of each is added to the compiler's problems.
    """
    written = {plane: (pack, entry) for pack in compiler.layers.packs for plane, entry in pack.header.diagrams.items()}
    diagrams = {}
    for plane, (pack, entry) in written.items():
        with suppress(_Reported):
            diagrams[plane] = _DiagramCompiler(compiler, pack, plane).diagram(entry)
    return diagrams


class _Reported(Exception):
    """The diagram is faulty, and the fault is on record."""


class _DiagramCompiler:
    def __init__(self, compiler: Compiler, pack: Pack, plane: LoadAxis) -> None:
        self.compiler, self.pack, self.plane = compiler, pack, plane
        self.force, self.moment = number_in(AXIAL_UNIT[plane]), number_in(MOMENT_UNIT[plane])
        self.of_case = scope("wall", "segment", plane)

    def diagram(self, entry: DiagramEntry) -> DiagramRule:
        diagram = DiagramRule(
            when=self.conditions(("when",), entry.when, scope("wall", "segment")),
            cases=self.conditions(("cases",), entry.cases, self.of_case),
            resistance=self.definition(("resistance",), entry.resistance, self.moment),
            axial=self.expression(("axial",), entry.axial, self.force, self.of_case),
            demand=self.expression(("demand",), entry.demand, self.moment, self.of_case),
            sweep=(
                self.expression(("sweep", "from"), entry.sweep.start, self.force, self.of_case),
                self.expression(("sweep", "to"), entry.sweep.end, self.force, self.of_case),
            ),
            caps=tuple(self.cap(("caps", index), cap) for index, cap in enumerate(entry.caps)),
        )
        for key, varies in (("resistance", diagram.resistance.scope), ("axial", diagram.axial.scope)):
            if self.plane not in varies:
                raise self.fault((key,), f"{getattr(entry, key)} does not vary by {self.plane} load case")
        return diagram

    def cap(self, at: Location, entry: CapEntry) -> CapRule:
        limit = self.definition((*at, "limit"), entry.limit, self.force)
        return CapRule(limit, self.conditions((*at, "when"), entry.when, self.of_case), entry.note or "")

    def conditions(self, at: Location, texts: Sequence[str], within: Scope) -> tuple[Expression, ...]:
        return tuple(self.expression(at, text, FLAG, within) for text in texts)

    def definition(self, at: Location, name: str, wanted: Type) -> Definition:
        known = {name: rule for name, rule in self.compiler.rules.items() if isinstance(rule, Definition)}
        if name not in known:
            raise self.fault(at, f"{name} is not a definition of {self.compiler.layers.id}{did_you_mean(name, known)}")
        self.expression(at, name, wanted, self.of_case)
        return known[name]

    def expression(self, at: Location, text: str, wanted: Type, within: Scope) -> Expression:
        try:
            expression = compile_expression(parse(text), self.compiler.symbols, solve=False)
        except LanguageError as error:
            raise self.fault(at, str(error)) from None
        if not expression.term.type.fits(wanted):
            needed = f"a value in {wanted.unit}" if wanted.unit else wanted
            raise self.fault(at, f"{text} is {expression.term.type}, where {needed} is needed")
        if strange := expression.scope - within:
            raise self.fault(at, f"{text} varies by {min(strange)}, and here it cannot")
        return expression

    def fault(self, at: Location, message: str) -> _Reported:
        self.compiler.problems.append(self.pack.document.problem(("diagrams", self.plane, *at), message))
        return _Reported()
