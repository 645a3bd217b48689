"""The loads from unbalance, against closed forms and the dense model."""

import math
from dataclasses import replace

import numpy as np
import pytest

from service.core.dynamics.excitation import Excitation, Unbalance
from service.core.dynamics.thrust import whirl_thrust
from service.core.dynamics.whirl_loads import whirl_loads
from service.core.errors import InputError
from service.core.shaft.coefficients import Journal, Row
from service.core.shaft.model import Disk, PointLoad, Support
from service.core.work import Work
from tests.core.dynamics.dense import Dense, random_machine
from tests.core.dynamics.rotors import MASS_PER_LENGTH, MASSLESS, RIGIDITY, plain, two_disks

MASS, AMOUNT, STIFFNESS = 20.0, 1e-3, 48 * RIGIDITY
NATURAL = math.sqrt(STIFFNESS / MASS)
MIDDLE = Excitation((Unbalance(0.5, AMOUNT),))


def ends(**terms):
    return Support(0.0, **terms), Support(1.0, **terms)


def jeffcott(supports=None, **others):
    return plain(supports, MASSLESS, disks=(Disk(0.5, MASS),), **others)


def loads(shaft, *speeds, excitation=MIDDLE, theory="euler-bernoulli", work=None, thrust=None):
    ranges = [each if isinstance(each, tuple) else (each, each) for each in speeds]
    return whirl_loads(shaft, theory, excitation, ranges, work or Work(), thrust)


def test_an_excitation_acts_if_any_source_is_above_zero():
    assert not Excitation((Unbalance(0.5, 0.0),), 0.0, 0.0).acts
    assert all(each.acts for each in (MIDDLE, Excitation(eccentricity=1e-5), Excitation(balance_grade=1e-3)))


@pytest.mark.parametrize("rotation", ["positive", "negative"])
@pytest.mark.parametrize(
    ("ratios", "worst"),
    [([0.5], 0.5), ([3.0], 3.0), ([(0.0, 0.8)], 0.8), ([0.5, (1.2, 4.0)], 1.2), ([0.9, 0.0, 1.5], 0.9)],
)
def test_jeffcott_rotor(ratios, worst, rotation):
    speeds = [tuple(NATURAL * np.broadcast_to(each, 2)) for each in ratios]
    work = Work()
    found = loads(jeffcott(rotation=rotation), *speeds, work=work)
    force = AMOUNT * (worst * NATURAL) ** 2 / abs(1 - worst**2)
    x = found.positions
    assert (x[0], x[-1]) == (0, 1)
    assert 0.5 in x
    assert (np.diff(x) > 0).all()
    assert found.steady == pytest.approx(force * np.minimum(x, 1 - x) / 2, abs=1e-6 * force)
    assert not found.alternating.any()
    assert found.forces == pytest.approx([force / 2] * 2)
    assert found.orbit.max() == pytest.approx(force / STIFFNESS)
    assert found.tilt.max() == pytest.approx(force / (16 * RIGIDITY))
    assert found.speed == pytest.approx(worst * NATURAL)
    assert not work.warnings


def test_shear_lowers_the_jeffcott_rotors_critical_speed():
    shear = 7.8 / 8.8 * 210e9 / 2.6 * math.pi * 0.04**2 / 4
    force = AMOUNT * 200**2 / (1 - 200**2 * MASS * (1 / STIFFNESS + 1 / (4 * shear)))
    assert loads(jeffcott(), 200.0, theory="timoshenko").steady.max() == pytest.approx(force / 4)


def test_a_balance_grade_is_an_unbalance_at_the_centre_of_mass():
    found = loads(jeffcott(operating_speed=100.0), 50.0, excitation=Excitation(balance_grade=6.3e-3))
    assert found.forces.sum() == pytest.approx(6.3e-3 * MASS / 100 * 50**2 / (1 - (50 / NATURAL) ** 2))


@pytest.mark.parametrize("speed", [10.0, 400.0, 3000.0, (2000.0, 2100.0)])
def test_uniform_eccentric_shaft(speed):
    """EI w'''' = m Ω² (w + e). The second mode, at 2042 rad/s, is not driven."""
    found, x = loads(plain(), speed, excitation=Excitation(eccentricity=1e-4)), np.linspace(0, 1, 1001)
    b = (MASS_PER_LENGTH * np.linspace(*np.broadcast_to(speed, 2))[:, None] ** 2 / RIGIDITY) ** 0.25
    waves = np.cos(b * (x - 0.5)) / np.cos(b / 2), np.cosh(b * (x - 0.5)) / np.cosh(b / 2)
    moments, orbits = RIGIDITY * 1e-4 * b**2 / 2 * (waves[0] - waves[1]), 1e-4 * ((waves[0] + waves[1]) / 2 - 1)
    for mine, exact in ((found.steady, moments), (found.orbit, orbits)):
        assert np.interp(x, found.positions, mine) == pytest.approx(abs(exact).max(axis=0), abs=5e-3 * abs(exact).max())
    force = abs(RIGIDITY * 1e-4 * b**3 / 2 * (np.tan(b / 2) + np.tanh(b / 2))).max()
    assert found.forces == pytest.approx([force] * 2, rel=1e-4)


def test_the_gyroscopic_couple_of_an_overhung_disk_makes_the_moment_jump():
    a, speed, disk = 0.4, 600.0, Disk(0.4, MASS, 0.8, 0.4)
    shaft = plain((Support(0.0, "fixed"),), MASSLESS, disks=(disk,))
    flexibility = np.array([[a**3 / 3, a**2 / 2], [a**2 / 2, a]]) / RIGIDITY
    inertia = speed**2 * np.diag([MASS, disk.diametral_inertia - disk.polar_inertia])
    force, couple = np.linalg.solve(np.eye(2) - inertia @ flexibility, [AMOUNT * speed**2, 0])
    found = loads(shaft, speed, excitation=Excitation((Unbalance(a, AMOUNT),)))
    moments = np.interp([0, a, a + 1e-3], found.positions, found.steady)
    assert moments == pytest.approx([abs(force * a + couple), abs(couple), 0], abs=1e-6)
    assert found.forces == pytest.approx([abs(force)])


def plane_force(speed, stiffness, damping):
    """Of the Jeffcott rotor on two like supports."""
    return AMOUNT * speed**2 / (1 - MASS * speed**2 * (1 / STIFFNESS + 0.5 / (stiffness + 1j * speed * damping)))


@pytest.mark.parametrize("damping", [2.0, 300.0, 8000.0])
@pytest.mark.parametrize("stiffness_z", [None, 3e5])
def test_the_peaks_within_a_range_are_found(stiffness_z, damping):
    found = loads(jeffcott(ends(stiffness=1e6, stiffness_z=stiffness_z, damping=damping)), (0.0, 900.0))
    speeds = np.linspace(0, 900, 900_001)
    y, z = (plane_force(speeds, each, damping) for each in (1e6, stiffness_z or 1e6))
    forward, backward = abs(y + z) / 2, abs(y - z) / 2
    assert found.steady.max() == pytest.approx(forward.max() / 4, rel=1e-3)
    assert found.alternating.max() == pytest.approx(backward.max() / 4, rel=1e-3)
    assert found.forces == pytest.approx([(forward + backward).max() / 2] * 2, rel=1e-3)
    assert found.speed == pytest.approx(speeds[(forward + backward).argmax()], rel=1e-3)


def test_between_the_two_critical_speeds_of_unequal_springs_the_moment_mostly_alternates():
    found = loads(jeffcott(ends(stiffness_y=1e6, stiffness_z=3e5)), 165.0)
    y, z = plane_force(165.0, 1e6, 0), plane_force(165.0, 3e5, 0)
    assert (found.steady.max(), found.alternating.max()) == pytest.approx((abs(y + z) / 8, abs(y - z) / 8))


@pytest.mark.parametrize("supports", [ends(stiffness=1e6), ends(stiffness_y=1e6, stiffness_z=3e6)])
@pytest.mark.parametrize("ratios", [(1, 1), (0, 1.01), (1, 1.01), (0.9, 1)])
def test_an_undamped_resonance_at_a_running_speed_is_refused(supports, ratios):
    critical = (MASS * (1 / STIFFNESS + 0.5e-6)) ** -0.5
    with pytest.raises(InputError) as refusal:
        loads(jeffcott(supports), (ratios[0] * critical, ratios[1] * critical))
    assert [(each.code, each.pointer) for each in refusal.value.faults] == [("undamped_resonance", "/shaft/supports")]


@pytest.mark.parametrize("supports", [None, ends(stiffness_y=1e6, stiffness_z=3e6)])
@pytest.mark.parametrize("speed", [100.0, (0.0, 100.0)])
@pytest.mark.parametrize("position", [0.0, 0.25])
def test_a_shaft_with_no_mass_carries_the_unbalance_as_a_static_load(supports, speed, position):
    found = loads(plain(supports, MASSLESS), speed, excitation=Excitation((Unbalance(position, AMOUNT),)))
    assert found.forces == pytest.approx([10 * (1 - position), 10 * position], abs=1e-6)
    assert found.steady.max() == pytest.approx(10 * position * (1 - position), abs=1e-6)


def test_at_rest_there_is_no_load():
    found = loads(jeffcott(), 0.0)
    assert not found.steady.any()
    assert found.forces.tolist() == [0, 0]


@pytest.mark.parametrize("speed", [100.0, (0.0, 100.0)])
def test_thrust_adds_its_own_moment(speed):
    """A beam-column with a load in the middle: Timoshenko and Gere's formulas."""
    push = 0.5 * math.pi**2 * RIGIDITY
    shaft = jeffcott((Support(0.0, locating=True), Support(1.0)), forces=(PointLoad(1.0, x=-push),))
    u = math.sqrt(push / RIGIDITY) / 2
    force = AMOUNT * 100**2 / (1 - MASS * 100**2 * 3 * (math.tan(u) - u) / u**3 / STIFFNESS)
    found = loads(shaft, speed, thrust=whirl_thrust(shaft, "euler-bernoulli", False, True, Work()))
    assert found.steady.max() == pytest.approx(force / 4 * math.tan(u) / u, rel=1e-3)
    assert found.forces == pytest.approx([force / 2] * 2, rel=1e-4)


def test_journals_run_from_rest():
    """Far under the first critical speed, the two journals share U Ω²."""
    shaft = jeffcott(ends(journal=Journal(0.02, 4e-5, 0.03)), operating_speed=10.0)
    assert loads(shaft, (0.0, 10.0)).forces == pytest.approx([AMOUNT * 100 / 2] * 2, rel=0.01)


def test_a_table_is_warned_of_only_if_the_running_speeds_leave_it():
    shaft = jeffcott(ends(coefficients=(Row(100.0, 1e6, 500.0), Row(300.0, 2e6, 500.0))))
    for top, codes in ((300.0, set()), (310.0, {"outside_table"})):
        loads(shaft, (100.0, top), work=(work := Work()))
        assert {each.code for each in work.warnings} == codes


def dense_envelope(shaft, unbalance, speeds):
    """The middles of the elements, the steady and alternating moments there, and the supports' forces."""
    dense, sense = Dense(shaft, 24), -1 if shaft.rotation == "negative" else 1
    lengths = np.diff(dense.nodes)
    middles, points = dense.nodes[:-1] + lengths / 2, 3 * len(dense.nodes) - 2
    segments = [shaft.segments[index - 1] for index in np.searchsorted(shaft.edges, middles)]
    rigidity = np.array([shaft.material.modulus * math.pi * (s.diameter**4 - s.bore**4) / 64 for s in segments])
    found = []
    for speed in speeds:
        motion, forces = dense.response(speed, unbalance)
        t = motion[:, points : 2 * points]
        moments = rigidity * (t[:, :-1:3] - 27 * t[:, 1::3] + 27 * t[:, 2::3] - t[:, 3::3]) / (8 * lengths)
        y, z = np.hstack([moments, np.transpose(forces)])
        forward, backward = abs(y + 1j * sense * z) / 2, abs(y - 1j * sense * z) / 2
        found.append([forward, backward, forward + backward])
    forward, backward, major = np.max(found, axis=0)
    return middles, forward[: len(middles)], backward[: len(middles)], major[len(middles) :]


@pytest.mark.parametrize("shaft", [two_disks(300.0), *map(random_machine, range(8))])
def test_against_the_dense_model(shaft):
    unbalance, speeds = Unbalance(shaft.supports[0].position, AMOUNT, 1.0), [300.0, 1100.0]
    if shaft.disks:
        unbalance = replace(unbalance, position=shaft.disks[0].position)
    found = loads(shaft, *speeds, excitation=Excitation((unbalance,)), theory="timoshenko")
    x, steady, alternating, forces = dense_envelope(shaft, unbalance, speeds)
    assert np.interp(x, found.positions, found.steady) == pytest.approx(steady, abs=5e-3 * steady.max())
    assert np.interp(x, found.positions, found.alternating) == pytest.approx(alternating, abs=5e-3 * steady.max())
    assert found.forces == pytest.approx(forces, abs=1e-3 * forces.max())


def test_a_backward_mode_that_round_bearings_leave_alone_is_no_resonance():
    """The range holds the first backward critical speed, and ends just under the forward one."""
    rows = (Row(0.0, 1e6), Row(1e3, 1e6))
    shaft = replace(two_disks(), supports=tuple(Support(x, coefficients=rows) for x in (0.0, 1.5)))
    found = loads(shaft, (0.0, 86.6), theory="timoshenko")
    assert found.forces == pytest.approx(dense_envelope(shaft, MIDDLE.unbalances[0], [86.6])[3], rel=5e-3)
    assert found.alternating.max() < 1e-6 * found.steady.max()
