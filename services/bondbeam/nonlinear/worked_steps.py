"""Writes the steps of a wall at its peak and at its factored pressure, with formulas that can be redone by hand."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from bondbeam.nonlinear import thesis_regressions
from bondbeam.nonlinear.models import CODE
from bondbeam_core.fibre import Member, Peak, member_stiffness
from bondbeam_core.fibre import primary_moment as primary_moment
from bondbeam_rules.engine.report import Column, Row, Step, Worksheet
from bondbeam_rules.engine.report.display import figure, rounded
from bondbeam_rules.facts.units import UnitSystem, shown_in

MOMENT, RIGIDITY = "kN*m/m", "kN*m^2/m"
_SYMBOL = re.compile(r"\b[A-Za-z]\w*\b(?!\()")
_ON_TENSION = "the model's stiffness rests on the masonry's tensile strength, which an earlier crack would remove"
_SPRUNG = "The base spring lowers the model's primary moment and not the formula's, so their magnifiers do not compare."


class ComparedPressure(NamedTuple):
    """A pressure at which the model and the standards are compared."""

    pressure: str
    """The name of its step."""
    case: str
    """The words that follow the case's name in the standards' steps."""
    suffix: str = ""
    """The ending of the name of each step that is taken at this pressure."""
    words: str = ""
    """The ending of the title of each such step."""


PEAK = ComparedPressure("peak_pressure", "at the peak")
FACTORED = ComparedPressure("factored_pressure", "at its factored pressure", "_factored", ", at the factored pressure")


class SymbolValue(NamedTuple):
    """A value in newtons and millimetres, the SI unit to show it in, and the step that it is from."""

    value: float | None
    unit: str = ""
    step: str = ""


class WorkedSteps:
    def __init__(self, wall: str, case: str, units: UnitSystem) -> None:
        self.wall, self.case, self.units = wall, case, units
        self.steps: dict[str, Step] = {}
        self.known: dict[str, SymbolValue] = {}

    def cite(self, steps: Iterable[Step]) -> None:
        self.steps |= {step.id: step for step in steps}

    def add(
        self,
        name: str,
        title: str,
        formula: str,
        value: float | None,
        unit: str = "",
        *,
        symbols: dict[str, SymbolValue] | None = None,
        **more: object,
    ) -> None:
        """Adds a step, whose other fields are in `more`. Its formula may name what is `known`, and these `symbols`."""
        table, shown = self.known | (symbols or {}), shown_in(unit, self.units)
        used = [table[each] for each in _SYMBOL.findall(formula) if each in table]
        bare = formula in table

        def placed(found: re.Match[str]) -> str:
            text = self._quantity(table[found[0]]) if found[0] in table else found[0]
            inside = formula[: found.start()].endswith(("(", ", ")) and formula[found.end() :].startswith((",", ")"))
            return f"({text})" if (" " in text or text.startswith("-")) and not bare and not inside else text

        fields = {
            "id": f"{CODE}/{self.wall}/{self.case}/{name}",
            "code": CODE,
            "clause": "",
            "subject": self.wall,
            "case": self.case,
            "name": name,
            "title": title,
            "formula": formula,
            "substituted": _SYMBOL.sub(placed, formula),
            "value": None if value is None else rounded(value / shown.factor),
            "unit": shown.name,
            "uses": tuple(dict.fromkeys(each.step for each in used if each.step)),
            "evidence": "secondary",
            "design_value": True,
        }
        blank = dict.fromkeys(("when", "reason", "assumption"), "")
        none = dict.fromkeys(("facts", "interpretations", "overrides", "worksheets"), ())
        step = Step.model_validate(blank | none | fields | more)
        self.steps[step.id], self.known[name] = step, SymbolValue(value, unit, step.id)

    def _quantity(self, known: SymbolValue) -> str:
        shown = shown_in(known.unit, self.units)
        return "?" if known.value is None else f"{figure(known.value / shown.factor)} {shown.name}".rstrip()

    def number(self, name: str) -> float:
        value = self.known[name].value
        assert value is not None
        return value

    def pushed(self, member: Member, peak: Peak | None, reason: str) -> None:
        """Adds the steps of the analysis itself. With no peak there is one step, which gives the reason."""
        self.known |= {
            "h": SymbolValue(member.height, "mm"),
            "d": SymbolValue(max(bar.position for bar in member.section.bars), "mm"),
            "P_top": SymbolValue(member.top_load, "kN/m"),
            "e_top": SymbolValue(member.eccentricity, "mm"),
            "P_self": SymbolValue(member.weight * member.height / 2, "kN/m"),
            "base_stiffness": SymbolValue(member.base_stiffness, MOMENT),
        }
        call, sheets = "push(strip, h, P_top, e_top, P_self, base_stiffness)", (self._section(member),)
        pressure = peak.pressure if peak else None
        self.add("peak_pressure", "Greatest pressure", call, pressure, "kPa", reason=reason, worksheets=sheets)
        if peak is None:
            return
        self._state(member, peak, PEAK)
        self.add("eps_m", "Strain of the compressed face at mid-height", "state_at(peak_pressure)", peak.masonry_strain)
        self.add(
            "eps_s", "Tensile strain of the deepest bars at mid-height", "state_at(peak_pressure)", peak.bar_strain
        )
        self.add("M1_over_Mt", "Primary share of the moment", "M_1 / M_t", self.number("M_1") / peak.moment)
        title = "Stiffness of the one section at mid-height, which is not the member's: moment over curvature"
        self.add("EI_peak", title, "M_t * d / (eps_m + eps_s)", peak.moment / peak.curvature, RIGIDITY)

    def factored(self, member: Member, pressure: float, state: Peak | None, fact: str) -> None:
        """Adds the model's state under the case's own pressure, whose path is `fact`. There is none above the peak."""
        symbols = {"pressure": SymbolValue(pressure, "kPa")}
        self.add(
            FACTORED.pressure,
            "Factored pressure",
            "abs(pressure)",
            abs(pressure),
            "kPa",
            symbols=symbols,
            facts=(fact,),
        )
        if state and (pressure or member.top_load * member.eccentricity):
            self._state(member, state, FACTORED)
            return
        reason = "Nothing bends the wall in this case." if state else "The model fails below this pressure."
        self.add("magnifier_factored", f"Moment magnifier{FACTORED.words}", "", None, reason=reason)
        self.add("EI_member_factored", f"Stiffness of the member{FACTORED.words}", "", None, RIGIDITY, reason=reason)

    def _state(self, member: Member, state: Peak, stage: ComparedPressure) -> None:
        """Adds the deflection and moments at one pressure, and the magnifier and member's stiffness that they give."""
        primary, pressure = primary_moment(member, state), stage.pressure
        by_weight = state.moment - primary - member.top_load * state.deflection if member.weight else 0.0
        delta, base, weight, first, total = (
            each + stage.suffix for each in ("delta", "M_base", "M_weight", "M_1", "M_t")
        )
        for name, title, value, unit in (
            (delta, "Deflection at mid-height", state.deflection, "mm"),
            (base, "Restraining moment at the base", state.base_moment, MOMENT),
            (weight, "Second-order moment of the wall's own weight at mid-height", by_weight, MOMENT),
        ):
            self.add(name, title + stage.words, f"state_at({pressure})", value, unit)
        formula = f"{pressure} * h ** 2 / 8 + P_top * e_top / 2 - {base} / 2"
        self.add(first, f"Primary moment at mid-height{stage.words}", formula, primary, MOMENT)
        formula = f"{first} + P_top * {delta} + {weight}"
        self.add(total, f"Total moment at mid-height{stage.words}", formula, state.moment, MOMENT)

        reason = "" if primary > 0 else "The base takes so much moment that none is left to magnify."
        magnifier, title = None if reason else state.moment / primary, f"Moment magnifier{stage.words}"
        self.add(f"magnifier{stage.suffix}", title, f"{total} / {first}", magnifier, reason=reason)
        rigidity, title = member_stiffness(member, state), f"Stiffness of the member{stage.words}"
        moments = f"5 * {pressure} * h ** 2 / 384 + (P_top * e_top - {base}) / 16 + ({total} - {first}) / pi ** 2"
        reason = "" if rigidity else "The wall does not bow with its loads, so its deflection gives no stiffness."
        when = _ON_TENSION if state.at_cracking and stage is FACTORED else ""
        formula = f"({moments}) * h ** 2 / {delta}"
        self.add(f"EI_member{stage.suffix}", title, formula, rigidity, RIGIDITY, reason=reason, when=when)

    def quotient(self, name: str, title: str, above: str, below: str, unlike: str = "") -> None:
        """Adds one step over another. It has no value if either has none, or if there is a reason they are `unlike`."""
        top, bottom = self.known[above], self.known[below]
        reason = self.steps[bottom.step].reason or self.steps[top.step].reason or unlike
        value = None if reason or top.value is None or not bottom.value else top.value / bottom.value
        self.add(name, title, f"{above} / {below}", value, reason=reason)

    def ratio(self, label: str, words: str) -> None:
        """Adds the section's stiffness over a formula's, which is the thesis's measure."""
        title = f"One section's stiffness over {words}. It is no measure of safety: see EI_member_over_{label}"
        self.quotient(f"EI_over_{label}", title, "EI_peak", f"EI_{label}")

    def compare(self, label: str, words: str, stage: ComparedPressure = PEAK) -> None:
        """Compares a formula's stiffness and magnifier with the member's. A ratio above 1 is on the safe side."""
        suffix, theirs = stage.suffix, f"magnifier_{label}{stage.suffix}"
        title = f"The member's stiffness over {words}{stage.words}"
        self.quotient(f"EI_member_over_{label}{suffix}", title, f"EI_member{suffix}", f"EI_{label}{suffix}")
        if theirs in self.known:
            name, title = f"magnifier_{label}_over_model{suffix}", f"{words} magnifier over the model's{stage.words}"
            self.quotient(name, title, theirs, f"magnifier{suffix}", _SPRUNG * bool(self.number("base_stiffness")))

    def regression(self, member: Member, equation: str) -> None:
        """Adds one of the thesis's equations. It has no value if the wall is unlike those that it was fitted on."""
        name, title = f"EI_{equation}", f"Stiffness by the thesis's {equation}"
        magnifier = f"magnifier_{equation}", f"Moment magnifier with {equation}"
        if faults := list(thesis_regressions.beyond_fit(member)):
            reason = f"The wall is unlike those that the equation was fitted on: {'; '.join(faults)}."
            self.add(name, title, "", None, RIGIDITY, reason=reason)
            self.add(*magnifier, "", None, reason=reason)
        else:
            variables = thesis_regressions.RegressionVariables.of(member)
            a, b, c, d, constant = variables.coefficients(equation)
            formula = f"({a} * P + {b} * A_s + {c} * f_m + {d} * h_over_t - {-constant}) * 1 N*m^2 / (1.2 m)"
            symbols = dict(zip(("P", "A_s", "f_m", "h_over_t"), map(SymbolValue, variables[:4]), strict=True))
            when = f"P in kN and A_s in mm^2 are for 1.2 m of wall, f_m is in MPa, and rho is {variables.ratio:.3g}%"
            rigidity = variables.stiffness(equation)
            self.add(name, title, formula, rigidity, RIGIDITY, symbols=symbols, when=when)
            share = (member.top_load + self.number("P_self")) * member.height**2 / (math.pi**2 * rigidity)
            buckles = "" if share < 1 else "With this stiffness the wall buckles under its axial load."
            formula = f"1 / (1 - (P_top + P_self) * h ** 2 / (pi ** 2 * {name}))"
            self.add(*magnifier, formula, None if buckles else 1 / (1 - share), reason=buckles)
        self.ratio(equation, f"{equation}'s")
        self.compare(equation, f"{equation}'s")

    def _section(self, member: Member) -> Worksheet:
        units = [shown_in(each, self.units) for each in ("mm", "mm", "mm^2/m", "MPa")]
        rows = [
            ("masonry", (each.start, each.end, each.width * (each.end - each.start), each.strength))
            for each in member.section.regions
        ]
        rows += (
            ("bars", (bar.position, bar.position, bar.area, member.laws.steel_yield)) for bar in member.section.bars
        )
        names = "from", "to", "area", "strength"
        return Worksheet(
            title="The strip, from the face in compression",
            columns=tuple(Column(name=name, unit=unit.name) for name, unit in zip(names, units, strict=True)),
            rows=tuple(
                Row(
                    label=label,
                    values=tuple(rounded(each / unit.factor) for each, unit in zip(values, units, strict=True)),
                )
                for label, values in rows
            ),
        )
