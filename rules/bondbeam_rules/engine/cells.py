"""A cell is one value in one frame, with the cells that it drew on. The trace is read off them."""

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from bondbeam_rules.engine.report.models import Override
from bondbeam_rules.language.entries import EVIDENCE, Evidence
from bondbeam_rules.language.rules import Branch, Check, Rule
from bondbeam_rules.language.terms import Expression, Use
from bondbeam_rules.language.types import FLAG, Type
from bondbeam_rules.language.values import Unknown

if TYPE_CHECKING:
    from bondbeam_rules.engine.frames import Frame
    from bondbeam_rules.engine.reading import Fact

Kind = Literal["step", "fact", "bundle", "nothing"]
"""A step is a definition or a check. A bundle is a table, a collection or a fact of a case that a code made: it is no
step itself, and stands for what it draws on. An absent fact is nothing."""

_STRENGTH = {level: index for index, level in enumerate(EVIDENCE)}


class Way:
    """How a value came about, whatever its numbers: for a rule, the case taken and the conditions that chose it.

    With no `branch`, the conditions are those that were false or undecided.
    """

    draw: Callable[["Frame"], tuple[Sequence["Cell"], "Basis"]]
    """For a rule's way: the cells of its `uses` in a frame, and the basis that they give it."""

    def __init__(
        self,
        kind: Kind,
        type: Type = FLAG,
        rule: Rule | None = None,
        branch: Branch | None = None,
        conditions: tuple[Expression, ...] = (),
        fact: "Fact | None" = None,
    ) -> None:
        self.kind, self.type, self.fact = kind, type, fact
        self.rule, self.branch, self.conditions = rule, branch, conditions
        self.formulas = branch.formulas if branch else ()
        shown = rule.shows if branch and isinstance(rule, Check) else ()
        expressions = *conditions, *self.formulas, *shown, *(branch.wording.values if branch else ())
        self.uses: tuple[Use, ...] = tuple(dict.fromkeys(use for each in expressions for use in each.uses))
        self.written: Any = None
        """What the trace has prepared for it."""
        self._own: dict[tuple[Rule, ...], Grounds] = {}

    @property
    def clause(self) -> str:
        assert self.rule
        return self.branch.clause if self.branch else self.rule.written.entry.clause

    def own_grounds(self, tables: tuple[Rule, ...]) -> "Grounds":
        """Those of a step itself, without the steps beneath it."""
        return self._own.get(tables) or self._own.setdefault(tables, _own_grounds(self, tables))


class Grounds(NamedTuple):
    """What a value rests on, besides numbers. The tuples are ordered sets."""

    evidence: Evidence = EVIDENCE[-1]
    assumptions: tuple[str, ...] = ()
    interpretations: tuple[str, ...] = ()
    overrides: tuple[Override, ...] = ()
    inherited: tuple[str, ...] = ()
    """Of a fact or a bundle: what its walls inherit, which the step that reads it assumes."""
    tables: tuple[Rule, ...] = ()
    """Of a bundle: the tables and supplies that count as part of the step that reads it."""


def _own_grounds(way: Way, tables: Iterable[Rule]) -> Grounds:
    assert way.rule
    written, branch = [rule.written for rule in (way.rule, *tables)], way.branch
    overrides = (
        Override(rule=new.entry.name, pack=new.pack, clause=new.entry.clause, replaces=f"{old.pack} {old.entry.clause}")
        for new in written
        if (old := new.replaces)
    )
    return Grounds(
        min((each.entry.evidence for each in written), key=EVIDENCE.index),
        (branch.assumption,) if branch and branch.assumption else (),
        tuple(name for name, _ in branch.interpretations) if branch else (),
        tuple(dict.fromkeys(overrides)),
    )


class Basis:
    """Grounds, as one object for all the cells that have the same. It can then be a cheap key."""

    __slots__ = ("grounds", "written")

    def __init__(self, grounds: Grounds) -> None:
        self.grounds = grounds
        self.written: Any = None


class Bases:
    """The bases of one project. Few are distinct, so each is worked out once from a way and the bases that it uses."""

    def __init__(self) -> None:
        self.known: dict[tuple[Any, ...], Basis] = {}
        self._distinct: dict[Grounds, Basis] = {}
        self.none = self.of(Grounds())
        self.inherited: dict[int | None, Basis] = {}
        """That of each wall's facts."""

    def of(self, grounds: Grounds) -> Basis:
        return self._distinct.get(grounds) or self._distinct.setdefault(grounds, Basis(grounds))

    def beneath(self, way: Way, uses: Sequence["Cell"]) -> Basis:
        key = way, *dict.fromkeys([use.basis for use in uses])
        return self.known.get(key) or self.merged(key)

    def merged(self, key: tuple[Any, ...]) -> Basis:
        way: Way = key[0]
        evidence, assumptions, interpretations, overrides, inherited, tables = self.none.grounds
        for basis in dict.fromkeys(key[1:]):
            part: Grounds = basis.grounds
            evidence = evidence if _STRENGTH[evidence] <= _STRENGTH[part.evidence] else part.evidence
            assumptions += part.assumptions
            interpretations += part.interpretations
            overrides += part.overrides
            inherited += part.inherited
            tables += part.tables
        if way.kind == "step":
            own = way.own_grounds(tables)
            evidence = evidence if _STRENGTH[evidence] <= _STRENGTH[own.evidence] else own.evidence
            assumptions = inherited + assumptions + own.assumptions
            interpretations, overrides = interpretations + own.interpretations, overrides + own.overrides
            inherited = tables = ()
        elif way.rule:
            tables += (way.rule,)
        sets: list[Any] = [assumptions, interpretations, overrides, inherited, tables]
        grounds = Grounds(evidence, *[tuple(dict.fromkeys(each)) if len(each) > 1 else each for each in sets])
        basis = self.known[key] = self.of(grounds)
        return basis


class Cell:
    """`known` is the value too, but it is not set for an unknown. Inlined code reads that, and so never meets one."""

    __slots__ = ("basis", "beneath", "frame", "id", "known", "text", "uses", "value", "way")

    beneath: dict[str, None]

    def __init__(self, value: Any, way: Way, frame: "Frame", uses: Sequence["Cell"], basis: Basis) -> None:
        self.value = value
        self.way = way
        self.frame = frame
        self.uses = uses
        self.basis = basis
        self.text = self.id = ""
        if type(value) is not Unknown:
            self.known = value
