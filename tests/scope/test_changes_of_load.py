"""The cycle that the changes between load cases make, against closed forms."""

import math

import pytest

from tests.scope.twisted import CHECK, FULL_AND_HALF, LOADED, START, check_of, goodman, twisted
from tests.support.quantities import check_steps, si
from tests.support.shafts import MODULUS, RIGIDITY, STEEL, STIFF, bar


@pytest.mark.parametrize(
    ("cases", "changes", "factor"),
    [
        (FULL_AND_HALF, None, goodman(60, 60)),
        (FULL_AND_HALF, 1000, goodman(60, 60)),
        (FULL_AND_HALF, 1001, goodman(60, 0)),
        ([*FULL_AND_HALF, START], 1e6, goodman(120, 0)),
        (None, 1e6, goodman(60, 0)),
    ],
)
def test_many_changes_are_a_cycle_from_rest(api, cases, changes, factor):
    answer = api.answer(CHECK, twisted(60, {"load_cases": cases, "duty": {"changes": changes}}))
    assert si(check_of(answer["results"], "fatigue")["value"]) == pytest.approx(factor)
    check_steps(answer["steps"])


def test_the_strength_of_one_case_counts_the_changes_too(api):
    results = api.results("/v1/shafts/strength", twisted(60, {"duty": {"changes": 1e6}}))
    assert results["min_fatigue_factor"] == results["sections"][-1]["fatigue_factor"] == pytest.approx(goodman(60, 0))


def test_unknown_changes_are_endless_between_the_running_cases(api):
    body = twisted(60, {"load_cases": [*FULL_AND_HALF, START], "limits": {"fatigue_factor": 4.5}})
    doubt = next(each for each in api.results(CHECK, body)["doubts"] if each["code"] == "changes_unknown")
    assert (doubt["decisive"], si(doubt["check"]["value"])) == (True, pytest.approx(goodman(60, 30)))


def test_loads_at_different_places_make_their_range_where_they_overlap(api):
    def case(name, start, end, sign):
        torque = sign * 60 * 2e6 * MODULUS
        ends = [
            {"name": f"at {at}", "position": f"{at} m", "x": f"{x} N*m"} for at, x in ((start, torque), (end, -torque))
        ]
        return {"name": name, "moments": ends}

    def factor(second_start):
        cases = [case("left", 0.1, 0.5, 1), case("right", second_start, 0.9, -1)]
        return si(
            check_of(api.results(CHECK, bar({"load_cases": cases, "duty": {"changes": 1e6}})), "fatigue")["value"]
        )

    assert (factor(0.4), factor(0.5)) == pytest.approx((goodman(60, -60), goodman(60, 0)))


def test_an_axle_swings_between_loads_that_oppose_each_other(api):
    cases = [{"name": name, "forces": [{"name": "load", "y": y}]} for name, y in (("up", "200 N"), ("down", "-200 N"))]
    body = bar(
        {"load_cases": cases, "duty": {"changes": 1e6}},
        operating_speed="0 rpm",
        forces=[{"name": "load", "position": "0.5 m"}],
    )
    assert si(check_of(api.results(CHECK, body), "fatigue")["value"]) == pytest.approx(200e6 * MODULUS / 50)


def test_an_axle_takes_a_force_once_whichever_way_it_turns_in_each_case(api):
    cases = [{"name": "still"}, {"name": "swirl", "forces": [{"name": "load", "direction": "rotating"}]}]
    body = bar({"load_cases": cases, "duty": {"changes": 1e6}}, operating_speed="0 rpm", **LOADED)
    assert si(check_of(api.results(CHECK, body), "fatigue")["value"]) == pytest.approx(200e6 * MODULUS / 50)


def test_the_bow_of_an_unbalance_turns_round_across_a_critical_speed(api):
    """A disk on a massless bar bows it by e r² / (1 - r²), which changes its sign at r = 1."""
    stiffness, ratios = 48 * RIGIDITY, (0.7, 1.5)
    cases = [{"name": f"r {each}", "operating_speed": f"{each * math.sqrt(stiffness / 10)} rad/s"} for each in ratios]
    beside = {
        "load_cases": cases,
        "duty": {"changes": 1e7},
        "unbalances": [{"position": "0.5 m", "amount": "0.01 kg*m"}],
    }
    disk = {"position": "0.5 m", "mass": "10 kg", "mounting": "integral"}
    results = api.results(CHECK, bar(beside, material=STEEL | {"density": "0 kg/m^3"}, disks=[disk]))
    high, low = (stiffness * 1e-3 * each**2 / (1 - each**2) / 4 / MODULUS / 1e6 for each in ratios)
    factor = 1 / ((high - low) / 2 / 200 + abs(high + low) / 2 / 630)
    assert si(check_of(results, "fatigue")["value"]) == pytest.approx(factor, rel=5e-3)


KEYED = {
    "name": "hub",
    "position": "0 m",
    "mass": "1 kg",
    "key": {"material": "C45 +N", "hub_material": "C45 +N", "length": "30 mm"},
}


@pytest.mark.parametrize(
    ("second", "changes", "codes"),
    [(-1, 1e6, {"joint_reverses"}), (-1, None, {"joint_reverses"}), (-1, 100, set()), (0, 1e6, set())],
)
def test_a_key_is_judged_by_its_torque_in_all_the_cases(api, second, changes, codes):
    cases = [{"name": "one"}, {"name": "two", "moments": [{"name": "in", "x": f"{second * 30} N*m"}]}]
    body = twisted(20, {"load_cases": cases, "duty": {"changes": changes}})
    answer = api.answer(CHECK, body | {"shaft": body["shaft"] | {"disks": [KEYED]}})
    found = {each["code"] for each in (*answer["results"]["doubts"], *answer["warnings"])}
    assert found & {"joint_reverses", "joint_unloaded"} == codes


def test_a_thrust_that_reverses_between_cases_needs_a_bearing_for_each_sense(api):
    cases = [
        {"name": name, "forces": [{"name": "thrust", "position": "0 m", "x": x}]}
        for name, x in (("a", "50 N"), ("b", "-50 N"))
    ]
    supports = [STIFF[0] | {"bearing_type": "angular-contact-ball"}, STIFF[1]]
    doubts = api.results(CHECK, bar({"load_cases": cases}, supports=supports))["doubts"]
    assert "thrust_sense_unknown" in {each["code"] for each in doubts if each["decisive"]}


@pytest.mark.parametrize(
    ("beside", "diameter"),
    [
        (
            {"load_cases": [{"name": "run"}, START], "limits": {"yield_factor": 3}},
            (120 * math.sqrt(3) * 3 / 530) ** (1 / 3),
        ),
        ({"load_cases": FULL_AND_HALF, "duty": {"changes": 1e6}}, (1.5 / goodman(60, 0)) ** (1 / 3)),
        ({"load_cases": FULL_AND_HALF, "proven": True}, (1.5 / goodman(60, 30)) ** (1 / 3)),
    ],
)
def test_sizing_holds_in_every_case_and_between_them(api, beside, diameter):
    resize = {"resize": [{"segments": [0], "min": "5 mm", "max": "60 mm"}]}
    results = api.results("/v1/shafts/size", twisted(60, beside | resize))
    assert (si(results["diameters"][0]), results["check"]["verdict"]) == (pytest.approx(0.02 * diameter, 1e-4), "pass")
