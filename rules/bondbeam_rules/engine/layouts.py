"""The parts of a step's or a result's JSON that are the same wherever a rule goes one way."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from bondbeam_rules.engine import phrasing
from bondbeam_rules.engine.cells import Basis, Grounds, Way
from bondbeam_rules.engine.frames import Frame
from bondbeam_rules.engine.phrasing import Form, Phrase, conjoined, joined
from bondbeam_rules.engine.quoting import with_values
from bondbeam_rules.engine.report.display import Display
from bondbeam_rules.engine.report.models import Interpretation
from bondbeam_rules.engine.spelling import escaped, string, strings
from bondbeam_rules.language.rules import Check, Definition, Rule
from bondbeam_rules.language.terms import Expression

if TYPE_CHECKING:
    from bondbeam_rules.engine.program import Program


def id_part(name: str) -> str:
    return escaped(name.replace("%", "%25").replace("/", "%2F"))


def _last_fields(grounds: Grounds) -> str:
    overrides = ",".join(each.model_dump_json() for each in grounds.overrides)
    return f'"interpretations":{strings(grounds.interpretations)},"overrides":[{overrides}]'


class Layout:
    def __init__(self, way: Way, rule: Rule, program: "Program") -> None:
        branch = way.branch
        self.substituted = Form(conjoined(way.formulas, phrasing.substituted, " and "), program)
        self.when = Form(conjoined(way.conditions, phrasing.condition, " and " if branch else "; "), program)
        """With no case chosen, what stood in the way."""
        self.formula = "".join(map(str, conjoined(way.formulas, lambda each: each.text, " and ").pieces))
        self.opening = f'"code":{string(rule.code)},"clause":{string(way.clause)},'
        self.interpretations = {
            (rule.code, name): Interpretation(code=rule.code, name=name, text=text)
            for name, text in (branch.interpretations if branch else ())
        }


class StepLayout(Layout):
    def __init__(self, way: Way, program: "Program") -> None:
        rule = way.rule
        assert isinstance(rule, Definition)
        super().__init__(way, rule, program)
        self._way, self._grounds = way, dict[tuple[Rule, ...], str]()
        self.id_start, self.id_end = f'"{id_part(rule.code)}/', f'/{id_part(rule.name)}"'
        title, formula = string(rule.written.entry.title), string(self.formula)
        self.naming = f',"name":{string(rule.name)},"title":{title},"formula":{formula},"substituted":"'
        self.unit = rule.type.element.unit
        self.turns = "direction" in rule.scope
        self.report = [program.quick(each.term) for each in rule.report]
        way.written = self

    def grounds(self, tables: tuple[Rule, ...]) -> str:
        """Its fields from `evidence` to `overrides`."""
        if tables not in self._grounds:
            own = self._way.own_grounds(tables)
            assumption = string("".join(own.assumptions))
            self._grounds[tables] = f'"evidence":"{own.evidence}","assumption":{assumption},{_last_fields(own)}'
        return self._grounds[tables]


class ResultLayout(Layout):
    def __init__(self, way: Way, program: "Program") -> None:
        check = way.rule
        assert isinstance(check, Check)
        super().__init__(way, check, program)
        self._way, branch = way, way.branch
        if not branch:  # say what it might have required
            self.formula = "; ".join(dict.fromkeys(each.text for case in check.branches for each in case.formulas))
        self.opening = f'{{{self.opening}"check":{string(check.name)},"title":{string(check.written.entry.title)},'
        self.naming = f',"formula":{string(self.formula)},"substituted":"'
        self.source = string(check.source)
        self.met = Form(Phrase("Met: ", _detail(way.formulas), "."), program)
        self.unmet: Form | None = None
        """None where it depends on which of several requirements fail, or its question quotes values."""
        if branch and len(way.formulas) == 1 and not branch.wording.values:
            self.unmet = Form(_unmet(way.formulas, branch.otherwise_review), program)
        elif not branch and way.conditions:
            self.unmet = Form(phrasing.inapplicability(way.conditions[0]), program)
        way.written = self

    def partly_unmet(self, frame: Frame, display: Display) -> str:
        failing = [each for each in self._way.formulas if each.term.evaluate(frame) is False]
        assert self._way.branch
        return escaped(_unmet(failing, with_values(self._way.branch.wording, frame)).plain(frame, display))


def _unmet(formulas: Iterable[Expression], question: str) -> Phrase:
    return Phrase("Not met: ", _detail(formulas), f". {question}".rstrip())


def _detail(formulas: Iterable[Expression]) -> Phrase:
    return joined(map(phrasing.condition, formulas), "; ")


def basis_fields(basis: Basis) -> tuple[str, str]:
    """A result's `assumptions`, if it has one case; and its fields after them."""
    basis.written = fields = strings(basis.grounds.assumptions), _last_fields(basis.grounds)
    return fields
