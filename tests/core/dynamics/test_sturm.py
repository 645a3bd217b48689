import math

import numpy as np
import pytest

from service.core.beam.mesh import Mesher
from service.core.duty import solve_duty
from service.core.dynamics import whirl
from service.core.dynamics.critical_speeds import forward_critical_speeds
from service.core.dynamics.refinement import item_positions
from service.core.dynamics.rotor import Rotor
from service.core.dynamics.sturm import count_under
from service.core.dynamics.subspace import Subspace
from service.core.dynamics.torsion.twisting import Twisting
from service.core.errors import InputError
from service.core.shaft.model import PointLoad, Segment, Shaft, Support
from service.core.statics.pieces import cut
from service.core.work import Work
from tests.core.dynamics.exact import count_below
from tests.core.dynamics.rotors import MASS_PER_LENGTH, RIGIDITY, STEEL, plain, random_rotor

FIRST = math.pi**2 * math.sqrt(RIGIDITY / MASS_PER_LENGTH) / 100**2
"""Of the long bar, whose n-th critical speed is n² times this."""
LONG_BAR = Shaft((Segment(0.1, 0.04),) * 1000, (Support(0.0), Support(100.0)), STEEL)


@pytest.mark.parametrize("theory", ["timoshenko", "euler-bernoulli"])
@pytest.mark.parametrize("seed", range(12))
def test_the_count_is_that_of_wittrick_and_williams_at_a_speed_within_3_percent(seed, theory):
    shaft = random_rotor(seed)
    mesher = Mesher(cut(shaft, item_positions(shaft), Work()), theory)
    for speed, ratio in ((2e3, 1), (2e4, -1), (1e5, 1)):
        rotor = Rotor(shaft, mesher.pieces, mesher.divide(2 * mesher.phases(speed, speed)))
        low, high = (count_below(shaft, theory, ratio * each, each) for each in (0.97 * speed, 1.03 * speed))
        assert low <= count_under(rotor, speed, ratio) <= high


@pytest.mark.parametrize("share", [-0.9, 3.0, 30.0])
def test_the_count_under_thrust_is_that_of_a_pinned_column(share):
    """Under a tension of `share` times Euler's load, ωₙ² is (n⁴ + share n²) ω₁²."""
    tension, first = share * math.pi**2 * RIGIDITY, math.pi**2 * math.sqrt(RIGIDITY / MASS_PER_LENGTH)
    shaft = plain((Support(0.0, locating=True), Support(1.0)), forces=(PointLoad(1.0, x=tension),))
    (column,) = solve_duty(shaft, "euler-bernoulli", False, Work(), second_order=True).columns
    mesher = Mesher(cut(shaft, item_positions(shaft), Work()), "euler-bernoulli")
    rotor = Rotor(shaft, mesher.pieces, mesher.divide(np.array([40.0])), column)
    for n in (1, 2, 6):
        speed = first * math.sqrt(n**4 + share * n**2)
        assert [count_under(rotor, each * speed, 1.0) for each in (0.97, 1.03)] == [n - 1, n]


@pytest.mark.parametrize(("supports", "missing"), [((), 0.0), ((Support(0.0, "fixed"),), 0.5)], ids=["free", "held"])
def test_the_count_in_torsion_is_that_of_a_uniform_bar(supports, missing):
    shaft = Shaft((Segment(1.0, 0.04),), supports, STEEL)
    pieces = cut(shaft, item_positions(shaft), Work())
    twisting = Twisting(shaft, pieces, Mesher(pieces, "timoshenko").divide(np.array([80.0])))
    for n in (1, 2, 11):
        frequency = (n - missing) * math.pi * math.sqrt(210e9 / 2.6 / 7850)
        assert [twisting.count_under(each * frequency) for each in (0.97, 1.03)] == [n - 1, n]


def test_too_many_modes_are_refused_before_any_is_sought(monkeypatch):
    monkeypatch.delattr(Subspace, "seed")
    with pytest.raises(InputError) as refusal:
        forward_critical_speeds(LONG_BAR, "euler-bernoulli", 105**2 * FIRST, Work())
    assert [(each.code, each.pointer) for each in refusal.value.faults] == [
        ("too_many_modes", "/shaft/operating_speed")
    ]


def test_the_most_modes_that_are_allowed_are_still_found(monkeypatch):
    monkeypatch.setattr(whirl, "MAX_MODES_PASSED", 10)
    speeds = forward_critical_speeds(LONG_BAR, "euler-bernoulli", 10.99**2 * FIRST, Work())
    assert speeds == pytest.approx([n**2 * FIRST for n in range(1, 12)], rel=1e-6)
