"""The steps of one wall at its peak, each with a formula that can be redone by hand."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from bondbeam.nonlinear import equations
from bondbeam.nonlinear.records import CODE
from bondbeam_core.fibre import Member, Peak
from bondbeam_rules.engine.display import figure, rounded
from bondbeam_rules.engine.report import Column, Row, Step, Worksheet
from bondbeam_rules.facts.units import UnitSystem, shown_in

MOMENT, RIGIDITY = "kN*m/m", "kN*m^2/m"
_SYMBOL = re.compile(r"\b[A-Za-z]\w*\b(?!\()")


class Known(NamedTuple):
    """A value in newtons and millimetres, the SI unit to show it in, and the step that it is from."""

    value: float | None
    unit: str = ""
    step: str = ""


class Working:
    def __init__(self, wall: str, case: str, units: UnitSystem) -> None:
        self.wall, self.case, self.units = wall, case, units
        self.steps: dict[str, Step] = {}
        self.known: dict[str, Known] = {}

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
        symbols: dict[str, Known] | None = None,
        **more: object,
    ) -> None:
        """The formula may name what is `known`, and these further `symbols`. `more` are other fields of the step."""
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
        self.steps[step.id], self.known[name] = step, Known(value, unit, step.id)

    def _quantity(self, known: Known) -> str:
        shown = shown_in(known.unit, self.units)
        return "?" if known.value is None else f"{figure(known.value / shown.factor)} {shown.name}".rstrip()

    def number(self, name: str) -> float:
        value = self.known[name].value
        assert value is not None
        return value

    def pushed(self, member: Member, peak: Peak | None, reason: str) -> None:
        """The analysis itself. With no peak there is one step, which gives the reason."""
        self.known |= {
            "h": Known(member.height, "mm"),
            "d": Known(max(bar.position for bar in member.section.bars), "mm"),
            "P_top": Known(member.top_load, "kN/m"),
            "e_top": Known(member.eccentricity, "mm"),
            "P_self": Known(member.weight * member.height / 2, "kN/m"),
            "base_stiffness": Known(member.base_stiffness, MOMENT),
        }
        call, sheets = "push(strip, h, P_top, e_top, P_self, base_stiffness)", (self._section(member),)
        pressure = peak.pressure if peak else None
        self.add("peak_pressure", "Greatest pressure", call, pressure, "kPa", reason=reason, worksheets=sheets)
        if peak is None:
            return
        primary = primary_moment(member, peak)
        by_weight = peak.moment - primary - member.top_load * peak.deflection if member.weight else 0.0
        for name, title, value, unit in (
            ("delta", "Deflection at mid-height", peak.deflection, "mm"),
            ("eps_m", "Strain of the compressed face at mid-height", peak.masonry_strain, ""),
            ("eps_s", "Tensile strain of the deepest bars at mid-height", peak.bar_strain, ""),
            ("M_base", "Restraining moment at the base", peak.base_moment, MOMENT),
            ("M_weight", "Second-order moment of the wall's own weight at mid-height", by_weight, MOMENT),
        ):
            self.add(name, title, "state_at(peak_pressure)", value, unit)
        formula = "peak_pressure * h ** 2 / 8 + P_top * e_top / 2 - M_base / 2"
        self.add("M_1", "Primary moment at mid-height", formula, primary, MOMENT)
        self.add("M_t", "Total moment at mid-height", "M_1 + P_top * delta + M_weight", peak.moment, MOMENT)
        self.add("M1_over_Mt", "Primary share of the moment", "M_1 / M_t", primary / peak.moment)
        reason = "" if primary > 0 else "The base takes so much moment that none is left to magnify."
        self.add("magnifier", "Moment magnifier", "M_t / M_1", None if reason else peak.moment / primary, reason=reason)
        title, rigidity = "Effective stiffness: moment over curvature at mid-height", peak.moment / peak.curvature
        self.add("EI_peak", title, "M_t * d / (eps_m + eps_s)", rigidity, RIGIDITY)

    def ratio(self, label: str, words: str) -> None:
        other = self.known[f"EI_{label}"]
        value, reason = other.value and self.number("EI_peak") / other.value, self.steps[other.step].reason
        self.add(f"EI_over_{label}", f"Effective stiffness over {words}", f"EI_peak / EI_{label}", value, reason=reason)

    def regression(self, member: Member, equation: str) -> None:
        """One of the thesis's equations, unless the wall is unlike those that it was fitted on."""
        name, title = f"EI_{equation}", f"Stiffness by the thesis's {equation}"
        magnifier = f"magnifier_{equation}", f"Moment magnifier with {equation}"
        if faults := list(equations.beyond_fit(member)):
            reason = f"The wall is unlike those that the equation was fitted on: {'; '.join(faults)}."
            self.add(name, title, "", None, RIGIDITY, reason=reason)
            self.add(*magnifier, "", None, reason=reason)
        else:
            variables = equations.Variables.of(member)
            a, b, c, d, constant = variables.coefficients(equation)
            formula = f"({a} * P + {b} * A_s + {c} * f_m + {d} * h_over_t - {-constant}) * 1 N*m^2 / (1.2 m)"
            symbols = dict(zip(("P", "A_s", "f_m", "h_over_t"), map(Known, variables[:4]), strict=True))
            when = f"P in kN and A_s in mm^2 are for 1.2 m of wall, f_m is in MPa, and rho is {variables.ratio:.3g}%"
            rigidity = variables.stiffness(equation)
            self.add(name, title, formula, rigidity, RIGIDITY, symbols=symbols, when=when)
            share = (member.top_load + self.number("P_self")) * member.height**2 / (math.pi**2 * rigidity)
            buckles = "" if share < 1 else "With this stiffness the wall buckles under its axial load."
            formula = f"1 / (1 - (P_top + P_self) * h ** 2 / (pi ** 2 * {name}))"
            self.add(*magnifier, formula, None if buckles else 1 / (1 - share), reason=buckles)
        self.ratio(equation, f"{equation}'s")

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


def primary_moment(member: Member, peak: Peak) -> float:
    return peak.pressure * member.height**2 / 8 + (member.top_load * member.eccentricity - peak.base_moment) / 2
