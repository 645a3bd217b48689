"""Where API 617's test unbalance stops falling, and which modes a limit on the log decrement holds for."""

import math

import pytest

from service.core.dynamics.api617 import trial_unbalance
from service.core.dynamics.bearings.stability import least_log_decrement
from service.core.shaft.coefficients import Row, Seal
from service.core.shaft.model import Disk
from service.core.work import Work
from tests.core.dynamics.rotors import MASSLESS, RIGIDITY, plain

MASS, STIFFNESS = 20.0, 48 * RIGIDITY
NATURAL = math.sqrt(STIFFNESS / MASS)


@pytest.mark.parametrize(("rpm", "gram_millimetres"), [(10_000, 12.7), (25_000, 5.08), (60_000, 5.08)])
def test_the_test_unbalance_of_ten_kilograms(rpm, gram_millimetres):
    assert trial_unbalance(10.0, rpm * math.pi / 30) == pytest.approx(gram_millimetres * 1e-6)


def least(seal, up_to, **speeds):
    shaft = plain(None, MASSLESS, disks=(Disk(0.5, MASS),), seals=(seal,), operating_speed=50.0, **speeds)
    return least_log_decrement(shaft, "euler-bernoulli", Work(), up_to=up_to).log_decrement


def decrement(damping, frequency):
    """Of a mass on a spring and a damper, from its damped frequency."""
    return math.pi * damping / (MASS * frequency)


def test_a_mode_above_the_highest_frequency_counts_only_if_it_grows():
    assert least(Seal(0.5, damping=20.0), 1.01 * NATURAL) == pytest.approx(decrement(20, NATURAL), rel=1e-4)
    assert least(Seal(0.5, damping=20.0), 0.99 * NATURAL) == math.inf
    assert least(Seal(0.5, damping=-20.0), 0.5 * NATURAL) == pytest.approx(decrement(-20, NATURAL), rel=1e-4)


def test_a_mode_counts_until_it_rises_past_the_highest_frequency():
    seal = Seal(0.5, coefficients=(Row(0.0, 0.0, 200.0), Row(50.0, 3 * STIFFNESS, 200.0)))
    assert least(seal, 1.23 * NATURAL, min_speed=0.0) == pytest.approx(decrement(200, 1.23 * NATURAL), rel=1e-3)
