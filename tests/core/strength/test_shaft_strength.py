import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from service.core.errors import InputError
from service.core.materials import Material
from service.core.shaft.model import DistributedLoad, Notch, PointLoad, Segment, Shaft, Support
from service.core.statics import solve
from service.core.strength.endurance import FatigueOptions
from service.core.strength.section import LoadedSection, SectionLoads, rate_section
from service.core.strength.shaft_strength import shaft_strength
from service.core.work import Work

STEEL = Material(210e9, 0.3, 7850, 530e6, 630e6)
GIVEN = FatigueOptions(endurance_limit=200e6)
PLAIN = Shaft((Segment(1.0, 0.04),), (Support(0.0), Support(1.0)), STEEL, forces=(PointLoad(0.5, y=-2000),))
STEPPED = replace(PLAIN, segments=(Segment(0.3, 0.04), Segment(0.7, 0.05)))


def rate(shaft, *notches, fatigue=GIVEN):
    work = Work()
    strength = shaft_strength(replace(shaft, notches=notches), "timoshenko", False, fatigue, work)
    return strength, {(warning.code, warning.pointer) for warning in work.warnings}


def bending_factor(moment, diameter, kf=1.0):
    return 200e6 * math.pi * diameter**3 / (32 * kf * moment)


def test_a_tapered_cantilever_is_weakest_where_it_is_half_as_thick_again_as_its_tip():
    shaft = Shaft(
        (Segment(1.0, 0.06, diameter_end=0.02),), (Support(0.0, "fixed"),), STEEL, forces=(PointLoad(1, y=500),)
    )
    strength, _ = rate(shaft)
    assert strength.min_fatigue_factor_position == pytest.approx(0.75, abs=1e-6)
    assert strength.min_fatigue_factor == pytest.approx(bending_factor(125, 0.03), rel=1e-12)


@pytest.mark.parametrize("length", [0.356, 0.7, 0.913, 1.3])
def test_the_free_end_of_a_spread_thrust_is_unloaded_and_not_left_with_its_rounding(length):
    shaft = Shaft(
        (Segment(length, 0.04),),
        (Support(0.0, "fixed"),),
        STEEL,
        distributed_loads=(DistributedLoad(0.1, length, x=-13.7, x_end=-11.3),),
    )
    strength, _ = rate(shaft, Notch(length, "custom", kt=2.0, kts=2.0))
    assert [each.stress_max for each in strength.sections if each.notch == 0] == [0]


@pytest.mark.parametrize("cuts", [(0.45,), (0.42, 0.5, 0.58)])
@pytest.mark.parametrize(
    "notch",
    [
        Notch(0.5, "press-fit", length=0.2),
        Notch(0.5, "spline", length=0.2),
        Notch(0.5, "keyseat", radius=4e-4, length=0.2),
    ],
    ids=lambda notch: notch.type,
)
def test_cutting_a_cone_under_a_notch_changes_no_factor(notch, cuts):
    def least(*inner):
        edges = pairwise((0.0, *inner, 1.0))
        cones = tuple(Segment(end - start, 0.06 - 0.04 * start, diameter_end=0.06 - 0.04 * end) for start, end in edges)
        strength, _ = rate(replace(PLAIN, segments=cones), notch)
        return min(each.fatigue_factor for each in strength.sections if each.notch == 0)

    assert least(*cuts) == pytest.approx(least(), rel=1e-9)


def test_a_ramp_load_peaks_between_the_features():
    strength, _ = rate(replace(PLAIN, forces=(), distributed_loads=(DistributedLoad(0, 1, y=0, y_end=-9000),)))
    assert strength.min_fatigue_factor_position == pytest.approx(3**-0.5)
    assert strength.min_fatigue_factor == pytest.approx(bending_factor(1000 / 3**0.5, 0.04), rel=1e-12)


@pytest.mark.parametrize("seed", range(8))
def test_no_sampled_plain_section_is_weaker_than_the_one_found(seed):
    random = np.random.default_rng(seed)
    ends, bores = random.uniform(0.03, 0.07, 4), random.uniform(0, 0.025, 4)
    at = random.uniform(0, 0.9, 3)
    shaft = Shaft(
        tuple(Segment(0.3, ends[n], bores[n], ends[n + 1], bores[n + 1]) for n in range(3)),
        (Support(0.0, "fixed"), Support(0.7)),
        STEEL,
        forces=(PointLoad(at[0], *random.normal(0, 2000, 3)),),
        moments=(PointLoad(at[1], *random.normal(0, 200, 3)),),
        distributed_loads=(DistributedLoad(at[2] / 3, 0.9, *random.normal(0, 9000, 4)),),
    )
    options = FatigueOptions(criterion=["goodman", "gerber", "asme-elliptic", "soderberg"][seed % 4])
    strength, _ = rate(shaft, fatigue=options)
    solution, sampled = solve(shaft, "timoshenko", False, Work()), []
    for side in ("left", "right"):
        states = solution.at([*np.linspace(0, 0.9, 451), *at], side)
        for diameter, bore, moment, torque, thrust in zip(
            states.diameter, states.bore, abs(states.moment), states.torque, states.thrust, strict=True
        ):
            section = LoadedSection(diameter, bore, (1, 1, 1), SectionLoads(moment, 0, 0, torque, 0, thrust))
            rating = rate_section(section, STEEL, options, "", Work(show=False))
            sampled.append((rating.fatigue_factor or math.inf, rating.yield_factor or math.inf))
    for found, least in zip(
        (strength.min_fatigue_factor, strength.min_yield_factor), np.min(sampled, axis=0), strict=True
    ):
        assert least * (1 - 1e-3) < found <= least * (1 + 1e-12)


@pytest.mark.parametrize("end", [0.0, 1.0])
def test_a_notch_takes_the_worse_side_of_a_jump_in_torque(end):
    shaft = replace(STEPPED, moments=(PointLoad(0.3, 300), PointLoad(end, -300)))
    strength, _ = rate(shaft, Notch(0.3, "shoulder", kt=2, kts=1.5))
    shoulder = strength.sections[0]
    assert (shoulder.diameter, abs(shoulder.torque)) == pytest.approx((0.04, 300))
    steady = 1.5 * 3**0.5 * 16 * 300 / (math.pi * 0.04**3) / 630e6
    assert 1 / shoulder.goodman == pytest.approx(1 / bending_factor(300, 0.04, 2) + steady)


def test_an_undeclared_step_is_a_sharp_shoulder_and_worse_than_a_filleted_one():
    sharp, warnings = rate(STEPPED)
    assert warnings == {("sharp_shoulder", "/shaft/segments/0")}
    assert [section.type for section in sharp.sections] == ["shoulder", "plain"]
    filleted, warnings = rate(STEPPED, Notch(0.3, "shoulder", 0.004))
    assert warnings == set()
    assert sharp.min_fatigue_factor < filleted.min_fatigue_factor < bending_factor(300, 0.04)
    assert rate(STEPPED, Notch(0.3, "shoulder"))[0].min_fatigue_factor == sharp.min_fatigue_factor


def test_a_keyseat_is_rated_at_its_worst_point():
    for position, worst in ((0.2, 0.25), (0.48, 0.5), (0.99, 0.94)):
        keyseat = rate(PLAIN, Notch(position, "keyseat", length=0.1, kt=2, kts=3))[0].sections[0]
        assert keyseat.position == pytest.approx(worst)
        assert keyseat.goodman == pytest.approx(bending_factor(1000 * min(worst, 1 - worst), 0.04, 2))


def test_a_keyseat_that_ends_at_a_step_stays_out_of_the_next_segment():
    strength, warnings = rate(STEPPED, Notch(0.33, "keyseat", length=0.06), Notch(0.27, "keyseat", length=0.06))
    assert [section.diameter for section in strength.sections[:2]] == [0.05, 0.04]
    assert {code for code, _ in warnings} == {"sharp_shoulder"}


def test_a_groove_is_rated_on_its_root_and_as_a_ring_groove_without_a_radius():
    strength, warnings = rate(PLAIN, Notch(0.2, "groove", depth=0.002, length=0.004))
    assert strength.min_fatigue_factor == pytest.approx(bending_factor(202, 0.036, 5))
    assert warnings == {("notch_estimated", "/shaft/notches/0/radius")}


def test_overlapping_notches_add_their_effects():
    keyseat, groove = Notch(0.2, "keyseat", length=0.1, kt=2, kts=3), Notch(0.22, "groove", depth=0.001, kt=3, kts=2)
    strength, warnings = rate(PLAIN, keyseat, groove)
    assert [section.type for section in strength.sections] == ["keyseat", "groove", "overlap", "plain"]
    assert strength.min_fatigue_factor == pytest.approx(bending_factor(220, 0.038, 4))
    assert warnings == {("notches_overlap", "/shaft/notches/1")}


def test_a_keyseat_that_runs_through_a_step_overlaps_it():
    strength, _ = rate(STEPPED, Notch(0.3, "shoulder", kt=2, kts=2), Notch(0.31, "keyseat", length=0.1, kt=2, kts=2))
    assert strength.min_fatigue_factor == pytest.approx(bending_factor(300, 0.04, 3))


def test_a_step_in_the_bore_is_rated_at_the_bore():
    strength, warnings = rate(replace(PLAIN, segments=(Segment(0.3, 0.04, 0.03), Segment(0.7, 0.04))))
    step = strength.sections[0]
    assert (step.type, warnings) == ("bore-step", {("sharp_shoulder", "/shaft/segments/0")})
    assert step.stress_alternating == pytest.approx(step.kf * 300 * 0.015 / (math.pi * (0.04**4 - 0.03**4) / 64))


@pytest.mark.parametrize(("length", "types"), [(0.002, ["shoulder", "plain"]), (0.1, ["plain"])])
def test_a_steep_cone_is_a_shoulder_and_a_shallow_one_is_not(length, types):
    segments = (Segment(0.3, 0.04), Segment(length, 0.04, diameter_end=0.05), Segment(0.7 - length, 0.05))
    assert [section.type for section in rate(replace(PLAIN, segments=segments))[0].sections] == types


def test_a_shoulder_between_equal_diameters_is_a_plain_section():
    strength, warnings = rate(replace(PLAIN, segments=(Segment(0.5, 0.04),) * 2), Notch(0.5, "shoulder", 0.001))
    assert strength.min_fatigue_factor == pytest.approx(bending_factor(500, 0.04))
    assert warnings == {("shoulder_without_step", "/shaft/notches/0")}


def test_fatigue_and_yield_can_be_least_in_different_places():
    strength, _ = rate(replace(PLAIN, moments=(PointLoad(0.9, 800), PointLoad(1.0, -800))))
    assert (strength.min_fatigue_factor_position, strength.min_yield_factor_position) == pytest.approx((0.5, 0.9))


def test_each_segment_has_its_own_strength():
    segments = (Segment(0.3, 0.04, material=replace(STEEL, yield_strength=100e6)), Segment(0.7, 0.04))
    strength, _ = rate(replace(PLAIN, segments=segments))
    assert strength.min_yield_factor == pytest.approx(bending_factor(300, 0.04) / 2)


def test_what_carries_no_load_has_no_factor():
    overhung = replace(PLAIN, supports=(Support(0.0), Support(0.7)))
    assert rate(overhung, Notch(0.9, "keyseat"))[0].sections[0].fatigue_factor is None
    assert rate(replace(overhung, forces=(PointLoad(0.7, y=-2000),)))[0].min_fatigue_factor is None


def test_notches_that_cannot_be_are_refused_together():
    with pytest.raises(InputError) as caught:
        rate(STEPPED, Notch(0.31, "shoulder", 0.001), Notch(0.2, "groove", depth=0.02), Notch(0.6, "custom"))
    assert [(fault.code, fault.pointer) for fault in caught.value.faults] == [
        ("shoulder_off_step", "/shaft/notches/0/position"),
        ("notch_too_deep", "/shaft/notches/1/depth"),
        ("notch_incomplete", "/shaft/notches/2/kt"),
    ]


def test_too_many_stretches_are_refused_before_any_notch_is_rated(monkeypatch):
    monkeypatch.delattr("service.core.strength.survey.factors_of")
    shaft = replace(PLAIN, forces=tuple(PointLoad(x, y=-1) for x in np.linspace(0.01, 0.99, 1000).tolist()))
    with pytest.raises(InputError, match="too_many_sections"):
        rate(shaft, *[Notch(0.5, "custom", kt=2.0, kts=2.0, length=0.9)] * 60)
