"""The cycles of stress of light levels, standing axles, unbalance and welds, against closed forms."""

import math

import pytest

from tests.scope.bars import BALL, LENGTH, MODULUS, SECOND_MOMENT, SECTION_MODULUS, STEEL, bar, bending
from tests.support.quantities import si

STRENGTH, CHECK, BEARINGS = (f"/v1/shafts/{each}" for each in ("strength", "check", "bearings"))
DIN = {"method": "din-743", "roughness": "6.3 um"}
MASSLESS = STEEL | {"density": "0 kg/m^3"}
DIN_STEEL = STEEL | {"steel_group": "quenched-tempered"}


def factors(api, body):
    results = api.results(STRENGTH, body)
    return results.get("min_fatigue_factor"), results["min_yield_factor"]


def test_an_idle_level_leaves_the_weight_that_the_load_had_lifted(api):
    forces = [bending(-80, weight=True), bending(70)]
    spectrum = [{"share": 1}, {"share": 1, "load_factor": 0.1}]
    body = bar({"forces": forces}, duty={"spectrum": spectrum})
    assert factors(api, body) == pytest.approx((200 / 73, 500 / 73))
    api.redo_steps(STRENGTH, body)
    spectrum[1]["speed"] = "0 rpm"
    assert factors(api, body) == pytest.approx((200 / 10, 500 / 73))


def test_a_standing_axle_swings_about_its_weight(api):
    body = bar({"operating_speed": "0 rpm", "forces": [bending(30, weight=True), bending(100)]})
    assert factors(api, body) == pytest.approx((1 / (50 / 200 + 80 / 700), 500 / 130))
    assert any("does not reverse" in each for each in api.answer(STRENGTH, body)["assumptions"])
    api.redo_steps(STRENGTH, body)
    assert factors(api, body | {"duty": {"torque": "reversing"}})[0] == pytest.approx(200 / 130)


def test_din_743_takes_a_standing_axle_as_one_section_under_the_same_loads(api):
    body = bar({"operating_speed": "0 rpm", "material": DIN_STEEL, "forces": [bending(100)]}, fatigue=DIN)
    half = f"{50e6 * SECTION_MODULUS} N*m"
    section = {"diameter": "40 mm", "material": DIN_STEEL, "roughness": "6.3 um"}
    alone = api.results("/v1/sections/din743", section | {"moment_alternating": half, "moment_mean": half})
    assert factors(api, body) == pytest.approx((alone["fatigue_factor"], alone["yield_factor"]))


def test_an_unbalance_is_a_steady_stress_and_a_load_on_the_bearings(api):
    """Jeffcott's rotor pulls with U Ω² / (1 - r²)."""
    mass, amount, speed = 20.0, 0.05, 200.0
    stiffness = 48 * MODULUS * SECOND_MOMENT / LENGTH**3
    force = amount * speed**2 / (1 - mass * speed**2 / stiffness)
    steady = force * LENGTH / 4 / SECTION_MODULUS / 1e6
    shaft = {"material": MASSLESS, "operating_speed": "200 rad/s", "forces": [bending(40)]}
    shaft["disks"] = [{"position": "300 mm", "mass": "20 kg", "mounting": "integral"}]
    body = bar(shaft, BALL, BALL, unbalances=[{"position": "300 mm", "amount": "0.05 kg*m"}])
    assert factors(api, body) == pytest.approx((1 / (40 / 200 + steady / 700), 500 / (40 + steady)), rel=1e-3)
    static = 40e6 * SECTION_MODULUS * 4 / LENGTH
    assert si(api.results(BEARINGS, body)["bearings"][0]["equivalent_load"]) == pytest.approx(
        (static + force) / 2, 1e-3
    )
    checks = api.results(CHECK, body | {"limits": {"max_deflection": "1 mm"}})["checks"]
    assert si(checks[0]["value"]) == pytest.approx((static + force) / stiffness, rel=1e-3)
    api.redo_steps(CHECK, body)


def test_an_unbalance_that_cannot_be_followed_is_a_decisive_doubt(api):
    shaft = {"operating_speed": "30000 rpm", "min_speed": "0 rpm"}
    results = api.results(CHECK, bar(shaft, balance_grade="6.3 mm/s", limits={"speed_margin": 0}))
    assert results["verdict"] == "unproven"
    assert "unbalance_not_checked" in [doubt["code"] for doubt in results["doubts"] if doubt["decisive"]]


WELD = {"position": "300 mm", "type": "weld", "detail_category": "71 MPa"}
WELD_LIMIT = 0.7368 * 71 / 2


@pytest.mark.parametrize("fatigue", [{}, DIN])
def test_a_weld_stands_half_its_range_at_five_million_cycles_whatever_the_mean(api, fatigue):
    moments = [{"position": "0 mm", "x": "300 N*m"}, {"position": "600 mm", "x": "-300 N*m"}]
    shaft = {"material": DIN_STEEL, "forces": [bending(20)], "moments": moments, "notches": [WELD]}
    body = bar(shaft, fatigue=fatigue)
    assert factors(api, body)[0] == pytest.approx(WELD_LIMIT / 20, rel=1e-4)
    api.redo_steps(STRENGTH, body)


def test_a_weld_takes_damage_on_the_two_slopes_of_its_standard(api):
    levels = [{"share": 1, "load_factor": each} for each in (2, 1, 0.5)]
    body = bar({"forces": [bending(20)], "notches": [WELD]}, duty={"life": "3e6 s", "spectrum": levels})
    expected = 1e6 / 5e6 * ((40 / WELD_LIMIT) ** 3 + (20 / WELD_LIMIT) ** 5)
    assert api.results(STRENGTH, body)["damage"] == pytest.approx(expected, rel=1e-4)
    api.redo_steps(STRENGTH, body)


@pytest.mark.parametrize("rule", ["original", "haibach", "elementary"])
def test_the_three_rules_of_miner(api, rule):
    top = (1.06 - 4.1e-4 * 700 + 1.5e-7 * 700**2) * 700
    slope = 3 / math.log10(top / 200)
    under = {"original": 0.0, "haibach": 0.8 ** (2 * slope - 1), "elementary": 0.8**slope}[rule]
    levels = [{"share": 1, "load_factor": 1.5}, {"share": 99}]
    body = bar({"forces": [bending(160)]}, duty={"life": "1e6 s", "spectrum": levels, "miner": rule})
    assert api.results(STRENGTH, body)["damage"] == pytest.approx(0.01 * 1.2**slope + 0.99 * under)
    api.redo_steps(STRENGTH, body)


def test_a_weight_whirls_as_a_mass_and_takes_no_factor(api):
    weight = {"position": "300 mm", "y": "-196.133 N", "weight": True}
    body = bar({"material": MASSLESS, "forces": [weight]}, duty={"service_factor": 2})
    first = api.results("/v1/shafts/critical-speeds", body)["forward"][0]["speed"]
    assert si(first) == pytest.approx(math.sqrt(48 * MODULUS * SECOND_MOMENT / LENGTH**3 / 20))
    assert factors(api, body)[1] == pytest.approx(500e6 * SECTION_MODULUS / (196.133 * LENGTH / 4))


def test_a_spread_weight_whirls_as_the_mass_of_a_uniform_beam(api):
    load = {"start": "0 mm", "end": "600 mm", "y": "-980.665 N/m", "weight": True}
    first = api.results("/v1/shafts/critical-speeds", bar({"material": MASSLESS, "distributed_loads": [load]}))
    exact = (math.pi / LENGTH) ** 2 * math.sqrt(MODULUS * SECOND_MOMENT / 100)
    assert si(first["forward"][0]["speed"]) == pytest.approx(exact, rel=1e-4)
