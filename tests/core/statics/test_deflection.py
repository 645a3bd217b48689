"""Stations, diagrams, warnings and refusals."""

from dataclasses import astuple

import numpy as np
import pytest

from service.core.deflection import analyse_deflection
from service.core.errors import InputError, OutOfTimeError
from service.core.materials import Material, StrengthBand
from service.core.shaft.model import DistributedLoad, Gear, PointLoad, Segment, Support
from service.core.work import Work
from tests.core.statics.shafts import PINS, bar, nasty, ordinary

MIDDLE = (PointLoad(0.5, y=-1000.0),)


def warnings_of(shaft, theory="timoshenko"):
    work = Work()
    analyse_deflection(shaft, work, theory, self_weight=False)
    return [(each.code, each.pointer) for each in work.warnings]


def test_a_station_on_a_jump_gives_both_sides_and_the_larger():
    moments = (PointLoad(0.25, x=40.0, z=200.0), PointLoad(0.0, x=-40.0))
    shaft = bar(segments=[Segment(0.25, 0.02), Segment(0.75, 0.04)], moments=moments)
    (station,) = analyse_deflection(shaft, Work(), self_weight=False, stations=[0.25 + 1e-14]).stations
    assert (station.left.moment_z, station.right.moment_z, station.moment) == pytest.approx((50, -150, 150))
    assert (station.left.torque, station.right.torque, station.torque) == (40, 0, 40)
    assert station.bending_stress == pytest.approx(32 * 50 / (np.pi * 0.02**3))


def test_signs_in_the_second_plane():
    shaft = bar([Support(0.0, "fixed")], forces=(PointLoad(1.0, z=10.0),))
    result = analyse_deflection(shaft, Work(), self_weight=False, stations=[0.0, 1.0])
    root, tip = result.stations
    assert (result.reactions[0].z, result.reactions[0].moment_y) == pytest.approx((-10, 10))
    assert (root.right.shear_z, root.right.moment_y, result.diagrams.moment_y[0]) == pytest.approx((-10, -10, -10))
    assert tip.deflection_z > 0
    assert tip.slope_z > 0
    assert (root.left, tip.right) == (root.right, tip.left)


def test_diagrams_double_only_the_jumps():
    shaft = bar(segments=[Segment(0.2, 0.04), Segment(0.6, 0.04), Segment(0.2, 0.03)], forces=MIDDLE)
    result = analyse_deflection(shaft, Work(), self_weight=False, points=5)
    peak = result.max_deflection_position
    assert result.diagrams.position == pytest.approx([0, 0.2, 0.25, 0.5, 0.5, peak, 0.75, 0.8, 0.8, 1])
    assert result.diagrams.shear_y == pytest.approx([500] * 4 + [-500] * 6)


@pytest.mark.parametrize("make", [ordinary, nasty])
@pytest.mark.parametrize("seed", range(20))
def test_diagrams_run_from_end_to_end_through_the_maxima(make, seed):
    shaft = make(seed)
    result = analyse_deflection(shaft, Work(), points=2 + seed)
    diagrams = result.diagrams
    assert {len(series) for series in astuple(diagrams)} == {len(diagrams.position)}
    assert (diagrams.position[0], diagrams.position[-1]) == (0, shaft.length)
    assert (np.diff(diagrams.position) >= 0).all()
    for curve in ("deflection", "moment", "bending_stress"):
        assert getattr(diagrams, curve).max() == pytest.approx(getattr(result, f"max_{curve}"), rel=1e-9)


@pytest.mark.parametrize("seed", range(5))
def test_the_recorded_residuals_vanish(seed):
    work = Work()
    analyse_deflection(ordinary(seed), work)
    residuals = [step.result[0] for step in work.steps if step.symbol.startswith("residual_")]
    assert residuals == pytest.approx([0] * 6, abs=1e-9)


def test_density_is_needed_only_for_weight():
    shaft = bar(material=Material(210e9), forces=MIDDLE)
    assert analyse_deflection(shaft, Work(), self_weight=False).mass is None
    with pytest.raises(InputError, match="/shaft/material/density"):
        analyse_deflection(shaft, Work())


def test_short_beam_is_for_euler_bernoulli_only():
    stubby = bar([Support(0.0), Support(0.39), Support(1.0)])
    assert warnings_of(stubby, "euler-bernoulli") == [("short_beam", "/theory")]
    assert warnings_of(stubby) == []
    assert warnings_of(bar([Support(0.05), Support(0.95)]), "euler-bernoulli") == []
    assert warnings_of(bar([Support(0.0, "fixed")], [Segment(0.3, 0.04)]), "euler-bernoulli") != []


@pytest.mark.parametrize(("share", "expected"), [(0.99, []), (1.01, [("large_deflection", "/shaft/segments/0")])])
def test_large_deflection_starts_at_a_slope_of_a_tenth(share, expected):
    force = 0.1 * share * 16 * 210e9 * np.pi * 0.04**4 / 64
    assert warnings_of(bar(forces=(PointLoad(0.5, z=force),))) == expected


def test_above_yield_names_the_weak_segment_rather_than_the_most_stressed():
    weak, strong = Material(210e9, yield_strength=15e6), Material(210e9, yield_strength=500e6)
    shaft = bar(segments=[Segment(0.8, 0.04), Segment(0.2, 0.04, material=weak)], material=strong, forces=MIDDLE)
    assert warnings_of(shaft) == [("above_yield", "/shaft/segments/1")]


@pytest.mark.parametrize(("share", "count"), [(0.99, 0), (1.01, 1)])
def test_above_yield_counts_torque_against_the_strength_for_the_bar_size(share, count):
    steel = Material(210e9, strength_by_size=(StrengthBand(0.016, 900e6, None), StrengthBand(0.1, 300e6, None)))
    torque = share * 300e6 / np.sqrt(3) * np.pi * 0.04**3 / 16
    shaft = bar([Support(0.0, "fixed")], material=steel, moments=(PointLoad(1.0, x=torque),))
    assert len(warnings_of(shaft)) == count


@pytest.mark.parametrize(
    ("shaft", "code", "pointer"),
    [
        (bar(PINS[:1]), "mechanism", "/shaft/supports"),
        (bar([Support(0.0, "fixed", tilt_stiffness=0.0)]), "mechanism", "/shaft/supports"),
        (bar([*PINS, Support(1 - 1e-13)]), "coincident_supports", "/shaft/supports/2/position"),
        (bar(forces=(PointLoad(1.000001),)), "off_shaft", "/shaft/forces/0/position"),
        (bar(distributed_loads=(DistributedLoad(0.5, 0.5),)), "empty_span", "/shaft/distributed_loads/0/end"),
        (bar(segments=[Segment(1.0, 0.04, 0.04 - 1e-17)]), "no_wall", "/shaft/segments/0/bore"),
        (bar(segments=[Segment(1.0, 0.04, bore_end=0.05)]), "no_wall", "/shaft/segments/0/bore_end"),
        (bar(moments=(PointLoad(0.1, x=100.0), PointLoad(0.9, x=-98.9))), "unbalanced_torque", "/shaft/moments"),
        (bar(forces=(PointLoad(0.1, x=-1.0),)), "unheld_thrust", "/shaft/supports"),
        (bar(gears=(Gear(0.5, 0.1, power=1.0),), operating_speed=0.0), "power_without_speed", "/shaft/gears/0/power"),
        (bar(material=Material(density=7850.0)), "missing_property", "/shaft/material/modulus"),
    ],
)
def test_faults_are_refused_together_with_a_station_off_the_shaft(shaft, code, pointer):
    with pytest.raises(InputError) as refusal:
        analyse_deflection(shaft, Work(), stations=[0.5, 2.0])
    assert [(each.code, each.pointer) for each in refusal.value.faults] == [
        (code, pointer),
        ("off_shaft", "/stations/1"),
    ]


def test_the_time_budget_is_kept():
    with pytest.raises(OutOfTimeError):
        analyse_deflection(bar(), Work(deadline=0.0))


def test_cones_that_would_exhaust_memory_are_refused():
    with pytest.raises(InputError, match="too_many_steep_cones"):
        analyse_deflection(bar(segments=[Segment(1e-3, 1e-6, diameter_end=1e3)] * 1000), Work())
