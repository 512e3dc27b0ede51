"""The same wall in OpenSees: corotational beam-columns of Concrete02 and Steel01 fibres, under displacement control."""

from typing import NamedTuple


class Found(NamedTuple):
    pressure: float
    deflection: float
    moment: float
    stalled: bool


def pushed(ops, member, elements=20, fibres=100, step=1.0, kind="forceBeamColumn", points=3):
    """The greatest pressure before the masonry crushes, or the pressure falls by a fifth. `step` is in mm."""
    _build(ops, member, elements, fibres, kind, points)
    height, middle, section = member.height, elements // 2, member.section
    nodes = range(elements + 1)
    shares = [(0.5 if node in (0, elements) else 1.0) * height / elements for node in nodes]
    ops.system("BandGeneral"), ops.numberer("Plain"), ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-6, 30), ops.algorithm("Newton")

    ops.timeSeries("Linear", 1), ops.pattern("Plain", 1, 1)
    ops.load(elements, 0.0, -member.top_load, member.top_load * member.eccentricity)
    for node in nodes:
        ops.load(node, 0.0, -member.weight * shares[node], 0.0)
    ops.integrator("LoadControl", 0.25), ops.analysis("Static")
    assert ops.analyze(4) == 0
    ops.loadConst("-time", 0.0)

    ops.pattern("Plain", 2, 1)
    for node in nodes:
        ops.load(node, shares[node], 0.0, 0.0)
    ops.integrator("DisplacementControl", middle, 1, step)
    watched = [1, *range(middle, middle + elements // 5 + 1)] if member.eccentricity or member.weight else [middle]
    best = last = (0.0, 0.0, 0.0, 0.0)
    while True:
        if not _advanced(ops, middle, step):
            return Found(*best[:3], stalled=True)
        shapes = [ops.sectionDeformation(each, 1 if each == 1 else points) for each in watched]
        strain = max(abs(curvature) * section.axis - axial for axial, curvature in (each[:2] for each in shapes))
        here = ops.getLoadFactor(2), ops.nodeDisp(middle, 1), abs(ops.sectionForce(middle, points, 2)), strain
        if crushed := strain >= member.laws.crushing_strain:
            share = (member.laws.crushing_strain - last[3]) / (strain - last[3])
            here = tuple(before + share * (after - before) for before, after in zip(last, here, strict=True))
        best, last = max(best, here), here
        if crushed or here[0] < 0.8 * best[0]:
            return Found(*best[:3], stalled=False)


def _advanced(ops, node, step):
    if ops.analyze(1) == 0:
        return True
    for algorithm, parts in (("KrylovNewton", 1), ("NewtonLineSearch", 4), ("KrylovNewton", 16)):
        ops.algorithm(algorithm), ops.integrator("DisplacementControl", node, 1, step / parts)
        if ops.analyze(1) == 0:
            ops.algorithm("Newton"), ops.integrator("DisplacementControl", node, 1, step)
            return True
    return False


def _build(ops, member, elements, fibres, kind, points):
    section, laws = member.section, member.laws
    ops.wipe(), ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node in range(elements + 1):
        ops.node(node, 0.0, member.height * node / elements)
    ops.fix(0, 1, 1, 0), ops.fix(elements, 1, 0, 0)
    ops.uniaxialMaterial("Steel01", 1, laws.steel_yield, laws.steel_modulus, laws.hardening)
    for tag, region in enumerate(section.regions, 10):
        fm = region.strength
        slope = 0.5 / ((3 + 0.29 * fm) / (145 * fm - 1000) - 0.002)
        curve = -fm, -0.002, -0.2 * fm, -(0.002 + 0.8 / slope)
        ops.uniaxialMaterial("Concrete02", tag, *curve, 0.1, laws.tension, laws.softening * 1000 * fm)
    ops.section("Fiber", 1, "-noCentroid")
    for tag, region in enumerate(section.regions, 10):
        count = max(round(fibres * (region.end - region.start) / section.end), 2)
        ops.patch("rect", tag, count, 1, section.axis - region.end, 0.0, section.axis - region.start, region.width)
    for bar in section.bars:
        ops.fiber(section.axis - bar.position, 0.0, bar.area, 1)
    ops.geomTransf("Corotational", 1), ops.beamIntegration("Lobatto", 1, 1, points)
    for tag in range(1, elements + 1):
        ops.element(kind, tag, tag - 1, tag, 1, 1)
    if member.base_stiffness:
        ops.node(-1, 0.0, 0.0), ops.fix(-1, 1, 1, 1)
        ops.uniaxialMaterial("Elastic", 2, member.base_stiffness)
        ops.element("zeroLength", elements + 1, -1, 0, "-mat", 2, "-dir", 3)
