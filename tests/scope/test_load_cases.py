"""Load cases against documents of their own, and what they share."""

import json
import math
import re
from itertools import pairwise

import pytest

import shaftcalc
from tests.fuzz.shafts.requests import draw_request
from tests.fuzz.shafts.units import spelt
from tests.scope.twisted import CHECK, LOADED, START, check_of
from tests.support.quantities import check_steps, si
from tests.support.server import ROOT
from tests.support.shafts import AREA, FIRST, MODULUS, RIGID, STIFF, bar

LISTS = ("forces", "moments", "distributed_loads", "gears", "pulleys")
LOADS = ("x", "y", "z", "x_end", "y_end", "z_end", "torque", "power")
HELD_OCCASIONALLY = {
    "yield",
    "shear",
    "buckling",
    "inelastic_buckling",
    "wall_buckling",
    "key",
    "fit",
    "bearing_static",
}
SEEDS = [seed for seed in range(60) if "load_cases" in draw_request(seed, "check")][:8]


def on_its_own(request, case):
    """The case as a document with no load cases, written apart from the service's own merging."""
    shaft = request["shaft"] | {
        name: case[name] for name in ("operating_speed", "min_speed", "rotation", "gravity") if name in case
    }
    if "min_speed" in shaft:
        shaft["min_speed"] = min(shaft["min_speed"], shaft["operating_speed"], key=lambda each: each.value)
    for kind in LISTS:
        items = {each["name"]: each for each in shaft.get(kind, ())}
        for entry in case.get(kind, ()):
            items[entry["name"]] = items.get(entry["name"], {}) | entry
        factors = [1 if each.get("weight") else case.get("load_factor", 1) for each in items.values()]
        shaft[kind] = [
            each | {name: each[name].times(factor) for name in LOADS if name in each}
            for each, factor in zip(items.values(), factors, strict=True)
        ]
    others = {name: each for name, each in request.items() if name not in ("load_cases", "load_case")}
    duty = {name: each for name, each in request.get("duty", {}).items() if name != "changes"}
    return others | {"shaft": shaft, "limits": request["limits"] | case.get("limits", {}), "duty": duty}


def used(checks):
    return {check["id"]: check["utilization"] for check in checks if check["kind"] not in ("bearing_life", "damage")}


def results_of(api, request):
    return api.results(CHECK, json.loads(json.dumps(spelt(request | {"show_work": False}, "si"))))


@pytest.mark.parametrize("seed", SEEDS)
def test_each_case_has_the_checks_of_its_own_document(api, seed):
    request = draw_request(seed, "check")
    whole = results_of(api, request)
    for case, found in zip(request["load_cases"], whole["load_cases"], strict=True):
        own, alone = used(found["checks"]), used(results_of(api, on_its_own(request, case))["checks"])
        if case.get("occasional"):
            assert {each for each in alone if each.split(":")[0] in HELD_OCCASIONALLY} <= set(own)
            alone = {name: alone[name] for name in own}
        assert own == pytest.approx(alone, rel=1e-6, abs=1e-9)
        assert all(used(whole["checks"])[name] >= value * (1 - 1e-9) for name, value in own.items())


@pytest.mark.parametrize("seed", SEEDS[:4])
def test_adding_a_case_never_raises_a_factor(api, seed):
    request = draw_request(seed, "check")
    request = request | {"duty": request.get("duty", {}) | {"changes": 1e6}, "load_case": None}
    cases = [{name: each for name, each in case.items() if name != "limits"} for case in request["load_cases"]]
    cases = [{name: each for name, each in case.items() if name != "share"} for case in cases] + [{"name": "base"}]
    factors = []
    for count in range(1, len(cases) + 1):
        checks = results_of(api, request | {"load_cases": cases[:count]})["checks"]
        factors.append([-check["utilization"] for check in checks if check["kind"] in ("fatigue", "yield")])
    assert factors[0]
    for fewer, more in pairwise(factors):
        assert all(after <= before + 1e-9 for before, after in zip(fewer, more, strict=True))


BEARING = {
    "bearing_type": "cylindrical-roller",
    "bearing": {"dynamic_rating": "1 kN", "static_rating": "1 kN"},
    "max_slope": "0.1 rad",
}
TWO_SPEEDS = [
    {"name": "light", "share": 3},
    {"name": "heavy", "share": 1, "load_factor": 1.5, "operating_speed": "4 rad/s"},
]


def test_a_bearing_is_rated_over_the_running_cases_and_dented_by_any(api):
    limits = {"bearing_life": "1000 h"}
    body = bar(
        {"load_cases": [*TWO_SPEEDS, START], "limits": limits}, supports=[each | BEARING for each in STIFF], **LOADED
    )
    answer = api.answer(CHECK, body)
    results, lives = (
        answer["results"],
        [2e6 * math.pi / speed * (1000 / load) ** (10 / 3) for speed, load in ((10, 100), (4, 150))],
    )
    life, bearing = 1 / (0.75 / lives[0] + 0.25 / lives[1]), results["bearings"][0]
    assert [si(check_of(results, "bearing_life")["value"]), si(bearing["life"])] == pytest.approx([life] * 2)
    assert 2e6 * math.pi / si(bearing["mean_speed"]) * (1000 / si(bearing["equivalent_load"])) ** (
        10 / 3
    ) == pytest.approx(life)
    assert si(bearing["required_rating"]) == pytest.approx(1000 * (3.6e6 / life) ** 0.3)
    assert (bearing["static_factor"], check_of(results, "bearing_static")["load_case"]) == (pytest.approx(5), "start")
    assert "load_case" not in check_of(results, "bearing_life")
    assert not any(check["kind"] == "bearing_life" for case in results["load_cases"] for check in case["checks"])
    check_steps(answer["steps"])


def test_damage_is_that_of_the_same_spectrum(api):
    duty, limits = {"life": "1000 h", "miner": "elementary"}, {"fatigue_factor": 0.5}
    spectrum = [{"share": 3}, {"share": 1, "load_factor": 1.5, "speed": "4 rad/s"}]
    loads = {"forces": [LOADED["forces"][0] | {"y": "-500 N"}]}
    by_cases = api.results(CHECK, bar({"load_cases": TWO_SPEEDS, "duty": duty, "limits": limits}, **loads))
    by_levels = api.results(CHECK, bar({"duty": duty | {"spectrum": spectrum}, "limits": limits}, **loads))
    assert check_of(by_cases, "damage")["utilization"] == pytest.approx(check_of(by_levels, "damage")["utilization"])
    assert check_of(by_cases, "damage")["utilization"] > 0.1


def test_a_doubt_is_weighed_in_every_case_and_points_at_the_case_that_adds_its_load(api):
    added = {"name": "drum", "position": "0.5 m", "y": "-100 N"}
    cases = [{"name": "empty"}, {"name": "full", "forces": [added]}]
    body = bar({"load_cases": cases, "duty": {"changes": 10}}, operating_speed=f"{FIRST / 3} rad/s")
    results = api.results(CHECK, body)
    (doubt,) = (each for each in results["doubts"] if each["decisive"])
    assert (doubt["pointer"], doubt["load_cases"]) == ("/load_cases/1/forces/0/weight", ["full"])
    assert [each["verdict"] for each in (results, *results["load_cases"])] == ["unproven", "pass", "unproven"]
    waiver = {"code": doubt["code"], "pointer": doubt["pointer"], "reason": "It is a pull."}
    answer = api.answer(CHECK, body | {"waivers": [waiver]})
    assert answer["results"]["verdict"] == "pass"
    assert "waiver_unused" not in {each["code"] for each in answer["warnings"]}
    assert api.results(CHECK, body | {"waivers": [waiver | {"pointer": "/shaft/forces/0"}]})["verdict"] == "unproven"


def test_an_occasional_case_keeps_only_the_limits_that_it_sets(api):
    def kinds(**own):
        cases = [{"name": "run"}, START | {"operating_speed": f"{FIRST} rad/s"} | own]
        results = api.results(CHECK, bar({"load_cases": cases, "limits": {"max_deflection": "3 mm"}}, **LOADED))
        return results["verdict"], {each["kind"]: each["pointer"] for each in results["load_cases"][1]["checks"]}

    assert kinds() == ("pass", {"yield": "/limits/yield_factor"})
    verdict, pointers = kinds(limits={"max_deflection": "3 mm", "speed_margin": 0.1, "fatigue_factor": 1})
    assert (verdict, set(pointers)) == ("fail", {"max_deflection", "speed_margin", "fatigue", "yield"})
    assert pointers["speed_margin"] == "/load_cases/1/limits/speed_margin"


def test_a_warning_of_a_shared_analysis_is_that_of_every_case(api):
    cases = [{"name": "one"}, {"name": "two", "load_factor": 2}, {"name": "slow", "operating_speed": "10 rad/s"}]
    body = bar({"load_cases": cases}, operating_speed=f"{2 * FIRST} rad/s", **LOADED)
    assert api.warnings(CHECK, body)["supercritical"]["message"].startswith("In the load cases 'one', 'two': ")


def test_the_pump_holds_its_seal_over_its_load_cases_with_nothing_waived(api):
    path = ROOT / "examples/pump.yaml"
    answer = api.answer(CHECK, shaftcalc.load(path))
    seal = check_of(answer["results"], "deflection")
    assert (answer["results"]["verdict"], seal["load_case"], si(seal["limit"])) == (
        "pass",
        "shut-off",
        pytest.approx(50e-6),
    )
    assert {each["level"] for each in answer["warnings"]} == {"note"}
    assert not any(each["waived"] for each in answer["results"]["doubts"])
    assert len(path.read_text(encoding="utf-8").splitlines()) < 50


def test_a_weight_keeps_its_mass_under_the_gravity_of_a_case(api):
    cases = [{"name": "run"}, {"name": "drop", "occasional": True, "gravity": {"z": "6 g"}}]
    weight = {"position": "0.5 m", "y": "-100 N", "weight": True}
    results = api.results(CHECK, bar({"load_cases": cases}, forces=[weight]))
    assert si(check_of(results, "yield")["value"]) == pytest.approx(530e6 * MODULUS / (600 / 4))


def test_a_weight_whose_components_a_case_states_is_not_weighed_again(api):
    case = {"name": "tilted", "gravity": {"z": "2 g"}, "forces": [{"name": "rotor", "y": "-150 N"}]}
    weight = {"name": "rotor", "position": "0.5 m", "y": "-100 N", "weight": True}
    body = bar({"load_cases": [case], "load_case": "tilted"}, forces=[weight])
    reaction = api.results("/v1/shafts/deflection", body)["reactions"][0]
    assert (si(reaction["y"]), si(reaction["z"])) == pytest.approx((75, 0))


def test_a_rotor_has_one_unbalance_in_all_its_cases(api):
    cases, speeds = [{"name": "fast", "operating_speed": "50 rad/s"}], {"end": "60 rad/s", "count": 2}
    body = bar({"load_cases": cases, "load_case": "fast", "balance_grade": "10 mm/s", "speeds": speeds})
    found = api.results("/v1/shafts/unbalance-response", body)["permissible_unbalance"]
    assert si(found) == pytest.approx(0.01 * 7850 * AREA / 10)


def test_an_occasional_limit_is_tried_on_bearings_that_give(api):
    press = {"name": "press", "position": "0.01 m", "y": "-1 kN", "weight": False}
    cases = [
        {"name": "run"},
        START | {"forces": [press], "limits": {"deflections": [{"position": "0 m", "max": "1 um"}]}},
    ]
    doubts = api.results(CHECK, bar({"load_cases": cases}, supports=RIGID))["doubts"]
    assert ["start"] in [each.get("load_cases") for each in doubts if each["code"] == "bearing_stiffness_unknown"]


def test_a_case_at_rest_is_held_to_no_limit_of_whirl_and_needs_no_speed_for_no_power(api):
    parked = {"name": "parked", "operating_speed": "0 rpm", "load_factor": 0}
    moments = [{"position": "0 m", "power": "10 W"}, {"position": "1 m", "balances": True}]
    body = bar({"load_cases": [{"name": "run"}, parked], "limits": {"subcritical": True}}, moments=moments)
    assert api.results(CHECK, body)["verdict"] == "pass"


def test_the_picture_of_utilizations_agrees_with_the_verdict(client):
    def drawn(**fields):
        return client.post("/v1/pictures/utilization", json=shaftcalc.load(ROOT / "examples/pump.yaml") | fields).text

    assert ("93.6" in drawn(), "93.6" in drawn(load_case="best efficiency")) == (True, False)
    assert max(map(float, re.findall(r"([\d.]+)\s%", drawn(load_case="shut-off")))) == 93.6
