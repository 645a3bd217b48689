"""Forces of any direction on bearings with clearance, against the same forces fixed at many angles."""

import cmath
import math
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from pytest import approx

from service.core.duty import solve_duty
from service.core.elements.bearings.inner_sizes import find_balls
from service.core.materials import Material
from service.core.shaft.model import PointLoad, Segment, Shaft, Support
from service.core.shaft.support import BearingData
from service.core.statics import solve
from service.core.work import Work
from tests.support.shafts import STEEL

BALLS = find_balls(None, BearingData("6208", clearance=30e-6), "")


def sizes(solution):
    states = solution.at(np.linspace(0.0, 0.6, 13))
    return [np.abs(states.deflection), np.abs(states.moment), [each.radial for each in solution.reactions]]


@pytest.mark.parametrize(
    ("places", "loads", "above"),
    [
        ((0.05, 0.5), [(0.6, 100.0)], 0.3),
        ((0.05, 0.5), [(0.6, 2000.0)], 0.04),
        ((0.0, 0.25, 0.5), [(0.6, 600.0)], 0.02),
        ((0.0, 0.25, 0.5), [(0.3, 3000.0)], 0.08),
        ((0.05, 0.5), [(0.6, 150.0), (0.3, 400.0)], 0.3),
    ],
)
def test_the_worst_direction_holds_a_search_over_angles(places, loads, above):
    """`above` is wide where a direction about unloads a bearing, so that the shaft crosses its clearance."""
    supports = tuple(Support(at, balls=BALLS) for at in places)
    shaft, weight = Shaft((Segment(0.6, 0.04),), supports, Material(210e9, 0.3, 7850.0)), PointLoad(0.2, 0, -500, 90)
    turning = [PointLoad(at, z=size, direction="any") for at, size in loads]
    worst = solve_duty(replace(shaft, forces=(weight, *turning)), "timoshenko", True, Work(show=False))
    searched = []
    for angles in product(np.linspace(0, 2 * math.pi, 100 if len(loads) == 1 else 14), repeat=len(loads)):
        turned = [each.turned(cmath.rect(1, angle)) for each, angle in zip(turning, angles, strict=True)]
        searched.append(sizes(solve(replace(shaft, forces=(weight, *turned)), "timoshenko", True, Work(show=False))))
    for found, each in zip(sizes(worst.nominal[0]), zip(*searched, strict=True), strict=True):
        expected = np.max(each, axis=0)
        assert (found >= expected - 1e-6 * expected.max()).all()
        assert found == approx(expected, abs=above * expected.max())
    assert (worst.least_radial_loads <= np.min([each[2] for each in searched], axis=0) + 1e-6).all()


@pytest.mark.parametrize("turn", [1, 1j, -1, -1j, cmath.rect(1, 1)])
def test_a_loose_bearing_that_only_some_directions_reach_is_loaded_however_the_force_is_written(turn):
    """The middle of the shaft sags by 6.5 µm under each force, and the bearing there has 12 µm to give."""
    loose = find_balls(None, BearingData("6208", clearance=24e-6), "")
    shaft = Shaft((Segment(0.6, 0.04),), (Support(0.0), Support(0.3, balls=loose), Support(0.6)), Material(210e9, 0.3))
    force = PointLoad(0.3, y=-38.0)
    aligned = solve(replace(shaft, forces=(force, force)), "euler-bernoulli", False, Work(show=False))
    turning = replace(force, direction="any").turned(turn)
    worst = solve_duty(replace(shaft, forces=(force, turning)), "euler-bernoulli", False, Work(show=False))
    assert worst.nominal[0].reactions[1].radial >= 0.99 * aligned.reactions[1].radial > 1


def check(api, forces, places=("0 mm", "400 mm")):
    shaft = {
        "material": STEEL,
        "operating_speed": "3000 rpm",
        "segments": [{"length": "400 mm", "diameter": "40 mm"}],
        "disks": [{"position": "200 mm", "mass": "30 kg", "mounting": "integral"}],
        "supports": [
            {"position": at, "stiffness_from_bearing": True, "bearing": {"designation": "6208"}} for at in places
        ],
        "forces": [{"position": "200 mm", "weight": False} | each for each in forces],
    }
    return api.results("/v1/shafts/check", {"shaft": shaft})


def test_the_speed_margin_is_that_of_the_direction_which_lifts_the_weight(api):
    forces = {"z": "250 N", "direction": "any"}, {"y": "250 N"}, {"z": "250 N"}
    found, lifted, written = (
        next(each["utilization"] for each in check(api, [force])["checks"] if each["kind"] == "speed_margin")
        for force in forces
    )
    assert found == approx(lifted, rel=1e-3)
    assert found > 1.1 * written


def test_forces_that_can_unload_a_bearing_or_share_its_clearance_are_in_doubt(api):
    forces = [{"z": "250 N", "direction": "any"}] * 2
    for places, codes in ((("0 mm", "400 mm"), set()), (("0 mm", "150 mm", "400 mm"), {"directions_interact"})):
        found = {each["code"] for each in check(api, forces, places)["doubts"] if each["decisive"]}
        assert found & {"bearing_load_turns", "directions_interact"} == {"bearing_load_turns", *codes}
