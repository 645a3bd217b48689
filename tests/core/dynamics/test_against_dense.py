"""Seeded random rotors on real bearings, against a dense solve of a second model. `ROTORS=200` tries more."""

import os
from dataclasses import replace

import numpy as np
import pytest

from service.core.dynamics.bearings.stability import stability
from service.core.dynamics.campbell import campbell
from service.core.dynamics.critical_speeds import critical_speeds
from service.core.dynamics.excitation import Excitation, Unbalance
from service.core.dynamics.speed_range import SpeedRange
from service.core.dynamics.unbalance import unbalance_response
from service.core.shaft.coefficients import TERMS
from service.core.work import Work
from tests.core.dynamics.dense import Dense, random_machine

SEEDS = range(int(os.environ.get("ROTORS", "6")))
FEWER = SEEDS[: len(SEEDS) // 2]


def decrements(values):
    return -2 * np.pi * values.real / values.imag


@pytest.mark.parametrize("seed", SEEDS)
def test_no_damped_mode_is_skipped(seed):
    shaft = random_machine(seed)
    found, exact = stability(shaft, "timoshenko", 8, Work()), Dense(shaft, 16).modes(shaft.operating_speed)
    assert [mode.frequency for mode in found.modes] == pytest.approx(exact[:8].imag, rel=1e-4)
    assert [mode.log_decrement for mode in found.modes] == pytest.approx(decrements(exact[:8]), rel=1e-3, abs=1e-5)
    assert found.error_estimate < 1e-4
    if abs(decrements(exact[:16]).min()) > 1e-5:
        assert found.stable == (decrements(exact[:16]).min() > 0)


@pytest.mark.parametrize("seed", FEWER)
def test_a_campbell_diagram_holds_between_the_speeds_that_made_its_basis(seed):
    shaft = random_machine(seed)
    diagram = campbell(shaft, "timoshenko", SpeedRange(0.0, 2000.0, 9), 2, Work())
    exact = Dense(shaft).modes(diagram.speeds[1]).imag
    lines = [[branch.frequencies[1] for branch in way] for way in (diagram.forward, diagram.backward)]
    whole = min(way[-1] for way in lines)
    listed = sorted(each for way in lines for each in way if each <= whole)
    assert listed == pytest.approx(exact[: len(listed)], rel=1e-4)


@pytest.mark.parametrize("seed", FEWER)
def test_orbits_forces_and_peaks(seed):
    shaft = random_machine(seed)
    dense, unbalance = Dense(shaft), Unbalance(shaft.seals[0].position, 1e-4, 0.7)
    places = [0.0, unbalance.position, shaft.length]
    found = unbalance_response(shaft, "timoshenko", SpeedRange(100, 1500, 4), Excitation((unbalance,)), places, Work())
    sense = -1 if shaft.rotation == "negative" else 1

    def largest(orbit):
        return np.linalg.norm([orbit.real, orbit.imag], 2)

    for index, speed in enumerate(found.speeds):
        motion, forces = dense.response(speed, unbalance)
        orbits = [motion[:, dense.at(place)] for place in places]
        close = {"rel": 2e-3, "abs": 1e-4 * np.abs(orbits).max() + 1e-11}
        for station, orbit in zip(found.stations, orbits, strict=True):
            y = station.amplitude_y[index] * np.exp(1j * sense * station.phase[index])
            z = station.amplitude_z[index] * np.exp(1j * sense * station.phase_z[index]) * -1j * sense
            assert [y, z, station.amplitude[index]] == pytest.approx([*orbit, largest(orbit)], **close)
        sizes = [largest(force) for force in forces]
        assert [each.force[index] for each in found.supports] == pytest.approx(sizes, rel=2e-3, abs=1e-4 * max(sizes))
    for peak in (each for each in found.peaks if each.amplification_factor):
        speeds = (peak.half_power_start, peak.speed, peak.half_power_end)
        heights = [largest(dense.response(speed, unbalance)[0][:, dense.at(peak.position)]) for speed in speeds]
        assert heights == pytest.approx(peak.amplitude * np.sqrt([0.5, 1, 0.5]), rel=1e-2)


@pytest.mark.parametrize("seed", FEWER)
def test_at_a_critical_speed_a_mode_whirls_at_that_speed(seed):
    def direct(owner):
        rows = {"coefficients": tuple(map(direct, owner.coefficients))} if hasattr(owner, "coefficients") else {}
        pedestal = getattr(owner, "pedestal", None)
        under = {"pedestal": replace(pedestal, damping=0.0)} if pedestal else {}
        mean = ((owner.stiffness_yz or 0.0) + (owner.stiffness_zy or 0.0)) / 2
        undamped = {name: None for name in TERMS if name.startswith("damping")}
        return replace(owner, stiffness_yz=mean, stiffness_zy=mean, **undamped, **rows, **under)

    shaft = random_machine(seed)
    found = critical_speeds(shaft, "timoshenko", 2, Work())
    dense = Dense(replace(shaft, supports=tuple(map(direct, shaft.supports)), seals=tuple(map(direct, shaft.seals))))
    assert found.natural_frequencies == pytest.approx(dense.modes(0.0).imag[:2], rel=1e-4)
    for speed in (found.forward[0].speed, found.backward[-1].speed):
        assert np.abs(dense.modes(speed).imag / speed - 1).min() < 1e-4
