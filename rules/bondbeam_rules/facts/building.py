"""The building and its storeys. A field left out is unknown; a pack may state an assumption in its place."""

from typing import Annotated, Literal

from pydantic import Field

from bondbeam_rules.facts.fields import (
    BuildingLength,
    Choice,
    Coordinate,
    Deflection,
    Flag,
    Load,
    Model,
    Name,
    OrNone,
    Period,
    Plain,
    Stiffness,
    Weight,
)
from bondbeam_rules.facts.loads import WeightParts

MAX_STOREYS = 200

Importance = Literal["low", "normal", "high", "post_disaster"]
Sfrs = Literal[
    "conventional", "moderately_ductile", "moderately_ductile_squat", "ductile",
    "unreinforced", "conventional_frame", "other",
]  # fmt: skip
Diaphragm = Literal["rigid", "flexible"]
Analysis = Literal["static", "dynamic", "simplified"]
Roof = Literal["concrete", "steel_deck", "wood"]
Devices = Literal["none", "isolation", "damping"]
DesignCategory = Literal["A", "B", "C", "D", "E", "F"]
ShearWallType = Literal["special", "intermediate", "ordinary_reinforced", "detailed_plain", "ordinary_plain"]
RiskCategory = Literal["I", "II", "III", "IV"]
StructuralSystem = Literal["bearing_wall", "building_frame"]


class Point(Model):
    """A position in plan."""

    x: Coordinate | None = None
    y: Coordinate | None = None


class Plan(Model):
    """A length along each plan axis."""

    x: BuildingLength | None = None
    y: BuildingLength | None = None


class Periods(Model):
    """Fundamental periods from an analysis, by direction of loading."""

    x: Period | None = None
    y: Period | None = None


class Forces(Model):
    """A force in each direction of loading."""

    x: Load | None = None
    y: Load | None = None


class Stiffnesses(Model):
    """A lateral stiffness in each direction of loading."""

    x: Stiffness | None = None
    y: Stiffness | None = None


class Deflections(Model):
    """A deflection in each direction of loading."""

    x: Deflection | None = None
    y: Deflection | None = None


class Gap(Model):
    gap: Deflection | None = None
    """The clear distance to the adjacent structure."""
    neighbour_deflection: Deflection | None = None
    """The anticipated deflection of the adjacent structure, including its inelastic part."""


class Separation(OrNone):
    """The most critical adjacent structure in each direction."""

    x: Gap | None = None
    y: Gap | None = None


class BaseShears(Model):
    base_shear: Weight | None = None
    """The design base shear to which the member forces and drifts correspond."""
    elastic_base_shear: Weight | None = None
    """The base shear of a dynamic analysis on the unreduced design spectrum, before any scaling."""


class Results(Model):
    """The results of the submitter's own analysis."""

    x: BaseShears | None = None
    y: BaseShears | None = None
    B: Annotated[float, Plain(1000)] | None = None
    """Torsional sensitivity, for rigid diaphragms."""


class Storey(Model):
    name: Name
    """The name of the storey in the report."""
    height: BuildingLength | None = None
    """The floor-to-floor height."""
    weight: Weight | None = None
    """Seismic weight assigned to the level on top of this storey."""
    mass_centre: Point | None = None
    """The centre of the level's seismic weight. Assumed to be the centre of the plan."""
    weight_parts: WeightParts | None = None
    """The loads that make up the seismic weight, given in place of `weight`."""
    sfrs: Annotated[Sfrs, Choice(Sfrs)] | None = None
    """A seismic force resisting system, other than the building's, that acts in this storey."""
    plan: Plan | None = None
    """The plan dimensions of the level on top of this storey, where it is set back from the building's plan."""
    plan_origin: Point | None = None
    """The corner with the least x and y of the level on top of this storey."""
    wind: Forces | None = None
    """Unfactored wind force at the level on top of this storey."""
    stiffness: Stiffnesses | None = None
    """Lateral stiffness of the storey, from the submitter's own analysis."""
    strength: Forces | None = None
    """Shear strength of the storey."""
    drift: Deflections | None = None
    """Largest elastic drift under the design forces, with torsion, from the submitter's own analysis."""
    mean_drift: Deflections | None = None
    """Mean elastic drift of the storey's walls, from the submitter's own analysis."""
    diaphragm_deflection: Deflections | None = None
    """Largest elastic deflection of a flexible diaphragm, relative to its walls, under the design forces."""
    diaphragm_resistance: Forces | None = None
    """The lateral force, spread over the level, that the diaphragm can carry."""


class Building(Model):
    importance: Annotated[Importance, Choice(Importance)] | None = None
    """Importance category."""
    sfrs: Annotated[Sfrs, Choice(Sfrs)] | None = None
    """Seismic force resisting system. The first four are classes of reinforced shear wall."""
    diaphragm: Annotated[Diaphragm, Choice(Diaphragm)] | None = None
    """How the floors and roof share lateral load among the walls."""
    irregularities: tuple[Annotated[int, Plain(10, whole=True)], ...] | None = Field(None, max_length=10)
    """Type numbers of the structural irregularities. An empty list declares a regular building."""
    storeys: tuple[Storey, ...] = Field((), max_length=MAX_STOREYS)
    """The storeys, listed from the bottom up."""
    period: Periods | None = None
    """Fundamental periods from an analysis. Without one, the code's empirical period is used."""
    plan: Plan | None = None
    """Overall plan dimensions."""
    height_above_grade: BuildingLength | None = None
    """The height to compare with the system's height limit, where the base of the structure is not at grade."""
    plan_origin: Point | None = None
    """The corner of the plan with the least x and y. Assumed to be as near (0, 0) as the walls allow."""
    analysis: Annotated[Analysis, Choice(Analysis)] | None = None
    """The method of analysis. Assumed to be static."""
    results: Results | None = None
    """The results of the submitter's own analysis, by the method that `analysis` names."""
    roof: Annotated[Roof, Choice(Roof)] | None = None
    """What the roof diaphragm is made of."""
    diaphragm_span: Plan | None = None
    """The roof's shortest span between lines of walls, for loading in each direction.

    Without it, the span is found from the layout of the walls.
    """
    ductile_roof: Flag | None = None
    """Whether a steel deck or wood roof is detailed to yield. Assumed false."""
    gravity_demand_ratio: Annotated[float, Plain(10, or_zero=True)] | None = None
    """Gravity-induced lateral demand over the resistance of the yielding mechanism, in the worse direction."""
    self_centring: Flag | None = None
    """Whether the system is self-centring. Assumed false."""
    separation: Separation | None = None
    """Gaps to adjacent structures, or `none` where there are no such structures."""
    seismic_devices: Annotated[Devices, Choice(Devices)] | None = None
    """Seismic isolation or supplemental damping."""
    design_category: Annotated[DesignCategory, Choice(DesignCategory)] | None = None
    """Seismic design category, for the US codes."""
    shear_wall_type: Annotated[ShearWallType, Choice(ShearWallType)] | None = None
    """Type of the masonry shear walls, for the US codes."""
    risk_category: Annotated[RiskCategory, Choice(RiskCategory)] | None = None
    """Risk category, for ASCE 7."""
    structural_system: Annotated[StructuralSystem, Choice(StructuralSystem)] | None = None
    """Whether walls or a frame carry the gravity load, for ASCE 7."""
    redundancy: Annotated[float, Plain(2)] | None = None
    """Redundancy factor of ASCE 7. Assumed to be the greatest that the design category can require."""
    cantilever_shear_walls: Flag | None = None
    """Whether the shear walls are cantilevers from the base, with negligible coupling. Assumed false."""
