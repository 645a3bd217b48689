"""Supports that hold thrust in one sense, and the loads of bearings under a duty."""

import pytest

from tests.scope.bars import AREA, BALL, MODULUS, STEEL, bar, bending
from tests.support.quantities import si

DEFLECTION, BEARINGS = "/v1/shafts/deflection", "/v1/shafts/bearings"
POSITIVE, NEGATIVE, BOTH = ({"holds_thrust": each} for each in ("positive", "negative", "both"))
WARM = {"material": STEEL | {"expansion": "12e-6 1/K"}, "temperature_rise": "1 K"}
THERMAL = 12e-6 * MODULUS * AREA


def thrusts(api, body):
    return [si(each["x"]) for each in api.results(DEFLECTION, body)["reactions"]]


@pytest.mark.parametrize(
    ("left", "right", "force", "expected"),
    [
        (NEGATIVE, POSITIVE, 900, [0, -900]),
        (NEGATIVE, POSITIVE, -900, [900, 0]),
        (POSITIVE, NEGATIVE, 900, [-900, 0]),
        (POSITIVE, POSITIVE, 900, [-600, -300]),
        (BOTH, POSITIVE, -900, [900, 0]),
    ],
)
def test_a_thrust_goes_to_the_supports_that_hold_its_sense(api, left, right, force, expected):
    body = bar({"forces": [{"position": "200 mm", "x": f"{force} N"}]}, left, right)
    assert thrusts(api, body) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    ("left", "right", "force", "expected"),
    [
        (NEGATIVE, POSITIVE, 0, [THERMAL, -THERMAL]),
        (POSITIVE, NEGATIVE, 0, [0, 0]),
        (NEGATIVE, POSITIVE, 900, [THERMAL - 600, -THERMAL - 300]),
        (NEGATIVE, POSITIVE, 9000, [0, -9000]),
    ],
)
def test_growth_loads_a_pair_that_holds_it_until_a_thrust_lifts_one_off(api, left, right, force, expected):
    body = bar(WARM | {"forces": [{"position": "200 mm", "x": f"{force} N"}]}, left, right)
    assert thrusts(api, body) == pytest.approx(expected, abs=1e-6)


def test_a_thrust_must_be_held_at_both_ends_of_the_duty(api):
    shaft = {"forces": [{"position": "200 mm", "x": "900 N", "follows_torque": True}]}
    fault = api.faults("/v1/shafts/check", bar(shaft, POSITIVE, duty={"torque": "reversing"}))["/shaft/supports"]
    assert (fault["code"], "'negative'" in fault["detail"]) == ("unheld_thrust", True)


@pytest.mark.parametrize(("lift", "worst"), [(70, 60), (30, 50), (-10, 100)])
def test_the_service_factor_raises_the_loads_before_the_reactions(api, lift, worst):
    """The worse of |80 - lift| and |80 - 2 lift|, in the stress that each would make."""
    body = bar({"forces": [bending(-80, weight=True), bending(lift)]}, BALL, BALL, duty={"service_factor": 2})
    expected = float(bending(worst)["z"].split()[0]) / 2
    assert si(api.results(BEARINGS, body)["bearings"][0]["equivalent_load"]) == pytest.approx(expected)
