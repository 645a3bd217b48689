"""What makes real bearings quick must find what the plain method finds."""

import numpy as np
import pytest

from service.core.dynamics.bearings import poles
from service.core.dynamics.bearings.ellipses import Ellipses
from service.core.dynamics.bearings.links import Links
from service.core.dynamics.excitation import Excitation, Unbalance
from service.core.dynamics.speed_range import SpeedRange
from service.core.shaft.coefficients import Journal
from service.core.shaft.model import Disk, Segment, Shaft, Support
from service.core.work import Work
from tests.core.dynamics.rotors import STEEL

SHAFT = Shaft(
    (Segment(3.0, 0.05),),
    tuple(Support(x, journal=Journal(0.02, 5e-5, 0.02)) for x in (0.0, 1.3, 3.0)),
    STEEL,
    disks=(Disk(0.6, 20.0, 0.2, 0.1), Disk(2.2, 30.0, 0.4, 0.2)),
)
SPEEDS, PLACES = SpeedRange(100.0, 1500.0, 2), [0.3, 0.6, 2.2]
CASES = [Excitation((Unbalance(0.6, 1e-4),)), Excitation((Unbalance(0.3, 2e-4), Unbalance(2.2, 1e-4, 2.0)))]


def solve(cases):
    links = Links(SHAFT, "timoshenko", (SPEEDS.start, SPEEDS.end), None, Work())
    return Ellipses.solve(links, SPEEDS, cases, PLACES, Work())


def test_the_search_for_the_nearest_poles_finds_the_resonances_of_the_whole_eigenproblem(monkeypatch):
    (searched,) = solve(CASES[:1])
    assert searched.response.model.size >= poles._LARGE
    monkeypatch.setattr(poles, "_LARGE", np.inf)
    (whole,) = solve(CASES[:1])
    assert len(whole.response.resonances) > 4
    assert searched.response.resonances == pytest.approx(whole.response.resonances, rel=1e-5)


def test_unbalances_that_share_a_model_move_it_as_each_does_alone():
    spins = np.linspace(SPEEDS.start, SPEEDS.end, 40)
    for shared, case in zip(solve(CASES), CASES, strict=True):
        (alone,) = solve([case])
        assert shared.amplitudes(PLACES, spins) == pytest.approx(alone.amplitudes(PLACES, spins), rel=1e-3)
        peaks = [[peak.speed for peak in each.peaks(PLACES, SPEEDS.start, SPEEDS.end)] for each in (shared, alone)]
        assert peaks[0] == pytest.approx(peaks[1], rel=1e-4)
        assert len(peaks[0]) > 2
