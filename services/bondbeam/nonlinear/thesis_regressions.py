"""The regressions for effective stiffness in Bilotta (2022), 5.4.7, and the walls that they were fitted on."""

from collections.abc import Iterator
from typing import NamedTuple

from bondbeam_core.fibre import Member

WIDTH = 1200.0
"""The width of the thesis's walls, in mm. Its equations take that width's load and steel, and give its stiffness."""
SPLIT = 1.5
"""The steel ratio, in per cent of b d, at which MLR2 changes."""

Coefficients = tuple[float, float, float, float, float]
MLR1: Coefficients = (3505.64, 611.717, 28517.94, 5616.90, -498664.35)
MLR2_LIGHT: Coefficients = (5607.70, 505.93, 10960.11, 10199.11, -211274.16)
MLR2_HEAVY: Coefficients = (2812.55, 599.40, 38155.99, 4456.93, -582060.06)


class RegressionVariables(NamedTuple):
    """The inputs of the equations. The load in the `WIDTH` is in kN, its steel in mm2, and the strength in MPa."""

    load: float
    steel: float
    strength: float
    slenderness: float
    ratio: float
    """The area of the steel, in per cent of b d."""

    @classmethod
    def of(cls, member: Member) -> "RegressionVariables":
        section = member.section
        area, depth = sum(bar.area for bar in section.bars), max(bar.position for bar in section.bars)
        load = member.top_load * WIDTH / 1000
        return cls(load, area * WIDTH, section.mean_strength, member.height / section.end, 100 * area / depth)

    def coefficients(self, equation: str) -> Coefficients:
        return MLR1 if equation == "MLR1" else MLR2_LIGHT if self.ratio < SPLIT else MLR2_HEAVY

    def stiffness(self, equation: str) -> float:
        """Gives an equation's stiffness in N*mm2 for each mm of wall."""
        *slopes, constant = self.coefficients(equation)
        return (sum(slope * value for slope, value in zip(slopes, self[:4], strict=True)) + constant) * 1e6 / WIDTH


def beyond_fit(member: Member) -> Iterator[str]:
    """Yields each way in which a wall is unlike those that the equations were fitted on."""
    section, variables = member.section, RegressionVariables.of(member)
    for name, value, least, most, unit in (
        ("the thickness", section.end, 189, 191, " mm"),
        ("fy", member.laws.steel_yield, 396, 404, " MPa"),
        ("P_top", member.top_load, 5, 105, " kN/m"),
        ("h / t", variables.slenderness, 20, 60, ""),
        ("the steel ratio", variables.ratio, 0.52, 2.64, "%"),
        ("f'm", variables.strength, 10, 30, " MPa"),
    ):
        if not least * (1 - 1e-9) <= value <= most * (1 + 1e-9):
            yield f"{name} is {value:.4g}{unit}, outside {least} to {most}{unit}"
    for unlike, how in (
        (len(section.regions) > 1, "it is not fully grouted"),
        (any(abs(bar.position - section.axis) > 0.5 for bar in section.bars), "its bars are not centred"),
        (member.eccentricity, "its load is eccentric"),
        (member.base_stiffness, "its base is not pinned"),
    ):
        if unlike:
            yield how
