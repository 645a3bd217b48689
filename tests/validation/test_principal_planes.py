"""Supports that differ by direction through a cross stiffness or a pedestal."""

import math
from dataclasses import replace

import numpy as np
import pytest

from service.core.dynamics.bearings.stability import stability
from service.core.dynamics.critical_speeds import critical_speeds, forward_critical_speeds
from service.core.dynamics.excitation import Excitation, Unbalance
from service.core.dynamics.speed_range import SpeedRange
from service.core.dynamics.stiffness_map import StiffnessRange, critical_speed_map
from service.core.dynamics.unbalance import unbalance_response
from service.core.errors import InputError
from service.core.shaft.coefficients import Pedestal, Row, Seal
from service.core.shaft.model import Disk, Support
from service.core.work import Work
from tests.core.dynamics.dense import Dense
from tests.core.dynamics.rotors import MASSLESS, RIGIDITY, plain, two_disks

PLAIN_BEAM, MASS, SHAFT_STIFFNESS = "euler-bernoulli", 20.0, 48 * RIGIDITY


def jeffcott(seals=(), rotation="positive", **fields):
    supports = Support(0.0, **fields), Support(1.0, **fields)
    return plain(supports, MASSLESS, disks=(Disk(0.5, MASS),), seals=seals, rotation=rotation)


def frequencies(*bearings):
    return [(MASS * (1 / SHAFT_STIFFNESS + 0.5 / each)) ** -0.5 for each in bearings]


@pytest.mark.parametrize("rotation", ["positive", "negative"])
@pytest.mark.parametrize(
    "fields",
    [
        {"stiffness": 4e6, "stiffness_yz": 2e6, "stiffness_zy": 2e6},
        {"stiffness": 4e6, "stiffness_yz": -3e6, "stiffness_zy": -1e6},
        {"stiffness_y": 2.8e6, "stiffness_z": 5.2e6, "stiffness_yz": 1.6e6, "stiffness_zy": 1.6e6},
        {"coefficients": tuple(Row(at, 4e6, stiffness_yz=2e6, stiffness_zy=2e6) for at in (0.0, 1e3))},
        {"pedestal": Pedestal(stiffness_y=6e6, stiffness_z=2e6)},
        {"stiffness": 12e6, "pedestal": Pedestal(stiffness_y=2.4e6, stiffness_z=12e6)},
        {"stiffness": 6e6, "pedestal": Pedestal(stiffness_y=1e18, stiffness_z=3e6)},
    ],
)
def test_principal_stiffnesses_of_two_and_six_meganewtons_a_metre(fields, rotation):
    shaft, expected = jeffcott(rotation=rotation, **fields), pytest.approx(frequencies(2e6, 6e6), rel=1e-6)
    found = critical_speeds(shaft, PLAIN_BEAM, 2, Work())
    assert found.natural_frequencies == expected
    assert sorted(each.speed for each in found.forward + found.backward) == expected
    assert forward_critical_speeds(shaft, PLAIN_BEAM, 250.0, Work())[0] == pytest.approx(frequencies(2e6)[0])


def test_a_seals_mean_cross_stiffness_counts():
    shaft = jeffcott((Seal(0.5, stiffness_yz=5e5, stiffness_zy=1e5),))
    expected = [math.sqrt((SHAFT_STIFFNESS + each) / MASS) for each in (-3e5, 3e5)]
    assert critical_speeds(shaft, PLAIN_BEAM, 2, work := Work()).natural_frequencies == pytest.approx(expected)
    assert not work.warnings
    (line,) = critical_speed_map(shaft, PLAIN_BEAM, StiffnessRange(1e15, 1e15, 1), 1, Work()).forward
    assert line.speeds[0] in [pytest.approx(each) for each in expected]


def test_a_skew_cross_stiffness_leaves_the_undamped_rotor_round():
    shaft = jeffcott(stiffness=4e6, stiffness_yz=0.3e6, stiffness_zy=-(0.1 + 0.2) * 1e6)
    assert critical_speeds(shaft, PLAIN_BEAM, 2, Work()).natural_frequencies == pytest.approx(frequencies(4e6))


def test_turning_the_axes_of_a_gyroscopic_rotors_bearings_changes_no_speed():
    def speeds(**fields):
        shaft = replace(two_disks(), supports=(Support(0.0, **fields), Support(1.5, **fields)))
        found = critical_speeds(shaft, "timoshenko", 2, Work())
        return [*found.natural_frequencies, *(each.speed for each in found.forward + found.backward)]

    turned = speeds(stiffness=1e6, stiffness_yz=5e5, stiffness_zy=5e5)
    assert turned == pytest.approx(speeds(stiffness_y=1.5e6, stiffness_z=5e5), rel=1e-5)


def test_supports_that_push_the_shaft_aside_are_refused():
    with pytest.raises(InputError, match="statically_unstable"):
        critical_speeds(jeffcott(stiffness=1e6, stiffness_yz=1.1e6, stiffness_zy=1.1e6), PLAIN_BEAM, 2, Work())


def test_one_such_support_among_others_that_hold_the_shaft_is_warned_of():
    shaft, middle = jeffcott(), Support(0.5, stiffness=1e5, stiffness_yz=3e5, stiffness_zy=3e5)
    found = critical_speeds(replace(shaft, supports=(*shaft.supports, middle)), PLAIN_BEAM, 2, work := Work())
    assert found.natural_frequencies == pytest.approx([math.sqrt((SHAFT_STIFFNESS + k) / MASS) for k in (-2e5, 4e5)])
    assert [(each.code, each.pointer) for each in work.warnings] == [("unusual_value", "/shaft/supports/2")]


def test_a_film_that_stands_only_through_its_skew_part_keeps_its_direct_terms():
    shaft = jeffcott(stiffness_y=1e6, stiffness_z=5e6, stiffness_yz=1e6, stiffness_zy=-7e6)
    found = critical_speeds(shaft, PLAIN_BEAM, 2, work := Work())
    assert found.natural_frequencies == pytest.approx(frequencies(1e6, 5e6))
    assert [each.code for each in work.warnings] == ["cross_stiffness_left_out"] * 2


@pytest.mark.parametrize("bearing", [{}, {"stiffness": 5e6, "damping": 400.0}])
def test_unequal_pedestals_against_the_dense_model(bearing):
    pedestal = Pedestal(mass=15.0, damping=900.0, stiffness_y=4e6, stiffness_z=1e6)
    supports = tuple(Support(x, pedestal=pedestal, **bearing) for x in (0.0, 1.5))
    shaft, unbalance = replace(two_disks(operating_speed=400.0), supports=supports), Unbalance(0.5, 1e-3)
    dense, modes = Dense(shaft), stability(shaft, "timoshenko", 6, Work()).modes
    values = dense.modes(400.0)[:6]
    assert [each.frequency for each in modes] == pytest.approx(values.imag, rel=1e-4)
    assert [each.damping_ratio for each in modes] == pytest.approx(-values.real / np.abs(values), abs=1e-4)
    speeds = SpeedRange(400.0, 400.0, 1)
    (station,) = unbalance_response(shaft, "timoshenko", speeds, Excitation((unbalance,)), [0.0], Work()).stations
    expected = np.abs(dense.response(400.0, unbalance)[0][:, 0])
    assert [station.amplitude_y[0], station.amplitude_z[0]] == pytest.approx(expected, rel=1e-3)
