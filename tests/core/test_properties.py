"""What must hold for any section."""

from dataclasses import astuple, fields
from math import fsum, isfinite

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from bondbeam_core import Bar, Capacities, Face, Materials, Region, Section, forces, interaction_diagram, solve

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)

# Round values make edges, bars and breakpoints coincide.
positions = st.floats(-2000, 2000) | st.sampled_from([0.0, 100.0, 200.0])
lengths = st.floats(1, 3000) | st.sampled_from([100.0, 200.0])
shares = st.floats(0, 1) | st.sampled_from([0.0, 1.0, 1e-13, 1 - 1e-13])
faces = st.sampled_from(Face)
any_materials = st.builds(
    Materials,
    st.floats(0.3, 1),
    st.floats(0.5, 1),
    st.floats(0.001, 0.004) | st.just(0.002),
    st.floats(200, 900) | st.just(400.0),
    st.just(200_000.0),
    st.floats(0.5, 1.25),
)


def between(low, high, share):
    return high if share == 1 else min(low + share * (high - low), high)


@st.composite
def any_sections(draw):
    shapes = draw(
        st.lists(st.tuples(positions, lengths, st.floats(10, 2000), st.floats(3, 40)), min_size=1, max_size=9)
    )
    regions = tuple(Region(start, start + length, width, strength) for start, length, width, strength in shapes)
    low, high = min(r.start for r in regions), max(r.end for r in regions)
    bars = draw(st.lists(st.tuples(shares, st.floats(10, 5000), st.booleans()), max_size=10))
    bars = tuple(Bar(between(low, high, share), area, tied) for share, area, tied in bars)
    return Section(regions, bars, between(low, high, draw(shares)))


def load_at(section, materials, face, share):
    ends = solve([section], [materials], 0, face)
    return between(ends.axial_min[0], ends.axial_max[0], share)


@seeded
@given(any_sections(), any_materials, faces, shares)
def test_free_body_balances_the_load_and_gives_the_results(section, materials, face, share):
    load = load_at(section, materials, face, share)
    found = solve([section], [materials], load, face)
    assert found.in_range[0]
    body = forces(section, materials, found.neutral_axis[0], face)
    assert all(type(value) is float and isfinite(value) for force in body for value in force[1:])

    slack, depth = 1e-10 * (found.axial_max[0] - found.axial_min[0]), section.end - section.start
    pulled = [f for f in body if f.force < 0]
    assert fsum(f.force for f in body) == approx(load, abs=slack)
    assert fsum(f.force * f.arm for f in body) == approx(found.moment[0], abs=slack * depth)
    assert -fsum(f.force for f in pulled) == approx(found.tension[0], abs=slack)
    assert -fsum(f.force * f.depth for f in pulled) == approx(
        found.tension[0] * found.tension_depth[0], abs=slack * depth
    )
    assert fsum(f.area for f in pulled) == approx(found.tension_area[0])


@seeded
@given(any_sections(), any_materials, shares)
def test_mirroring_swaps_the_faces(section, materials, share):
    mirrored = Section(
        tuple(Region(-r.end, -r.start, r.width, r.strength) for r in section.regions),
        tuple(Bar(-b.position, b.area, b.tied) for b in section.bars),
        -section.axis,
    )
    load = load_at(section, materials, Face.START, share)
    one, other = solve([section], [materials], load, Face.START), solve([mirrored], [materials], load, Face.END)
    assert [x.tolist() for x in astuple(one)] == [x.tolist() for x in astuple(other)]


@settings(seeded, max_examples=60)
@given(st.lists(st.tuples(any_sections(), any_materials, shares | st.just(-0.1)), min_size=2, max_size=5), faces)
def test_a_row_has_the_same_bits_alone_and_in_a_batch(rows, face):
    rows = [(s, m, load_at(s, m, face, share)) for s, m, share in rows] * 2
    batch = solve(*zip(*rows, strict=True), face)
    for i, (section, materials, load) in enumerate(rows):
        alone = solve([section], [materials], load, face)
        for field in fields(Capacities):
            assert getattr(batch, field.name)[i].tobytes() == getattr(alone, field.name).tobytes(), field.name


@settings(seeded, max_examples=60)
@given(any_sections(), any_materials, faces)
def test_diagram_is_finite_and_its_neutral_axis_only_deepens(section, materials, face):
    found = interaction_diagram([section], [materials], face)
    assert np.isfinite(found.moment).all()
    assert found.neutral_axis[0, 0] == 0
    assert (np.diff(found.neutral_axis) > 0).all()
