"""Buckling, second order and frequencies under thrust, on seeded random shafts, against `elements.Model`."""

import random
from dataclasses import replace

import numpy as np
import pytest

from service.core.buckling import geometric
from service.core.duty import solve_duty
from service.core.dynamics.critical_speeds import critical_speeds
from service.core.dynamics.excitation import Excitation, Unbalance
from service.core.dynamics.speed_range import SpeedRange
from service.core.dynamics.thrust import whirl_thrust
from service.core.dynamics.unbalance import unbalance_response
from service.core.errors import InputError
from service.core.materials import Material
from service.core.shaft.model import Disk, DistributedLoad, PointLoad, Segment, Shaft, Support
from service.core.statics import solve
from service.core.strength.buckling import buckling_share
from service.core.work import Work
from tests.core.buckling.elements import Model

STEEL = Material(210e9, 0.3, 7850.0)


def column(seed, scale=1.0):
    """A shaft held along x at its left end, and its tension along x. Part of it may be in tension."""
    chance = random.Random(seed)
    segments = []
    for length in (0.3, 0.2, 0.5):
        diameter = chance.uniform(0.02, 0.05)
        end = chance.choice([None, diameter * chance.uniform(0.8, 1.3)])
        segments.append(Segment(length, diameter, chance.choice([0, diameter / 2]), end))
    supports = chance.choice(
        [
            (Support(0.0, "fixed"),),
            (Support(0.0, locating=True), Support(0.8, stiffness=2e6)),
            (Support(0.0, "fixed", tilt_stiffness=1e4), Support(0.6, stiffness=1e6), Support(1.0)),
            (Support(0.0, locating=True), Support(1.0, stiffness=0.0, tilt_stiffness=3e4)),
        ]
    )
    end, middle, spread = -scale, scale * chance.choice([0, 2.5, -1]), scale * chance.choice([0, -1.5])
    forces = (PointLoad(1.0, end, 30.0), PointLoad(0.4, middle, -100.0))
    loads = (DistributedLoad(0.0, 1.0, x=0.0, x_end=spread),) if spread else ()
    shaft = Shaft(tuple(segments), supports, STEEL, forces=forces, distributed_loads=loads, disks=(Disk(0.7, 4.0),))
    return shaft, lambda x: end + middle * (x < 0.4) + spread * (1 - x**2) / 2


@pytest.mark.parametrize("theory", ["timoshenko", "euler-bernoulli"])
@pytest.mark.parametrize("seed", range(12))
def test_random_columns_agree_with_finite_elements(seed, theory, monkeypatch):
    if seed % 3 == 2:
        monkeypatch.setattr(geometric, "_DENSE_POINTS", 0)
    shaft, tension = column(seed)
    factor = Model(shaft, theory, tension).buckling_factor()
    (found,) = solve_duty(shaft, theory, False, Work()).columns
    assert found.factor == pytest.approx(factor, rel=1e-4)
    assert found.bound >= max(found.share, found.reversed_share)

    shaft, tension = column(seed, factor * (0.6 if seed % 2 else -0.02))
    model = Model(shaft, theory, tension)
    solution = solve_duty(shaft, theory, False, Work(), second_order=True).solution
    expected = model.deflections()
    assert solution.at(np.linspace(0, 1, 101)).deflection.real == pytest.approx(
        expected, abs=1e-4 * abs(expected).max()
    )
    thrust = whirl_thrust(shaft, theory, False, True, Work())
    frequencies = critical_speeds(shaft, theory, 3, Work(), thrust=thrust).natural_frequencies
    assert frequencies == pytest.approx(model.frequencies(), rel=2e-4)


def strut(thrust, segments=1, **others):
    forces = (PointLoad(1.0, thrust), PointLoad(0.5, y=-20.0))
    supports = (Support(0.0, locating=True), Support(1.0))
    return Shaft((Segment(1 / segments, 0.02),) * segments, supports, STEEL, forces=forces, **others)


EULER = np.pi**3 * 210e9 * 0.02**4 / 64


def test_a_thousand_segments_buckle_as_one():
    assert buckling_share(solve(strut(-EULER / 2, 1000), "euler-bernoulli", False, Work())) == pytest.approx(0.5, 1e-6)


def test_the_equilibrium_of_second_order_closes():
    work = Work()
    solve_duty(column(1, 3000.0)[0], "timoshenko", True, work, second_order=True)
    residuals = [step.result[0] for step in work.steps if step.symbol.startswith("residual")]
    assert residuals == pytest.approx([0] * 6, abs=1e-8)


@pytest.mark.parametrize(("thrust", "code"), [(-1.2 * EULER, "buckled"), (1e6 * EULER, "too_slender")])
def test_second_order_is_refused_where_there_is_none(thrust, code):
    with pytest.raises(InputError, match=f"/second_order: {code}"):
        solve_duty(strut(thrust), "euler-bernoulli", False, Work(), second_order=True)
    assert not solve_duty(strut(thrust), "euler-bernoulli", False, Work(), second_order=None).solution.second_order


def test_a_slight_compression_beside_a_great_tension_errs_low():
    shaft = replace(strut(-1e-3), forces=(PointLoad(1.0, -1e-3), PointLoad(0.5, 1e5)))
    (found,) = solve_duty(shaft, "euler-bernoulli", False, Work()).columns
    # The taut half clamps the other, which then buckles at 2.046 times Euler's load of half the length.
    assert EULER / 1e-3 < found.factor < 4 * 2.046 * EULER / 1e-3
    assert found.is_estimate


def test_a_bearing_force_under_thrust_is_that_of_the_statics():
    """At a low speed, an unbalance is a static force. Three bearings share it by the stiffness that thrust leaves."""
    shaft = replace(strut(-2 * EULER), supports=(Support(0.0, locating=True), Support(0.4), Support(1.0)))
    shaft = replace(shaft, forces=(PointLoad(1.0, -2 * EULER), PointLoad(0.7, y=1.0)))
    reactions = solve_duty(shaft, "timoshenko", False, Work(), second_order=True).solution.reactions
    thrust, excitation = whirl_thrust(shaft, "timoshenko", False, True, Work()), Excitation((Unbalance(0.7, 100.0),))
    response = unbalance_response(shaft, "timoshenko", SpeedRange(0.1, 0.1, 1), excitation, [], Work(), thrust)
    assert [each.force[0] for each in response.supports] == pytest.approx([each.radial for each in reactions], 1e-5)


def test_the_iteration_gives_one_request_one_answer():
    """Beside a great tension ARPACK draws further random vectors on its way."""
    shaft = replace(strut(-1.0), forces=(PointLoad(1.0, -1e3), PointLoad(0.9, 1e5)))
    assert len({solve_duty(shaft, "timoshenko", False, Work()).columns[0].factor for _ in range(4)}) == 1
