"""The stiffness of a ball bearing, alone and as a support of a shaft."""

import json
import math

import pytest

from tests.support.quantities import si

PATH, CHECK = "/v1/bearings/stiffness", "/v1/shafts/check"
DEFLECTION, CRITICALS = "/v1/shafts/deflection", "/v1/shafts/critical-speeds"
BALLS = {"stiffness_from_bearing": True, "bearing": {"designation": "6208"}}
SPEEDS = {"start": "500 rpm", "end": "4000 rpm", "count": 3}
UNBALANCES = [{"position": "200 mm", "amount": "100 g*mm"}]
WHEEL = {"mass": "4 kg", "polar_inertia": "0.05 kg*m^2", "mounting": "integral"}
WEIGHT = 40 * 9.80665


def rotor(mount=BALLS, places=(0, 400), **fields):
    """A disk of 40 kg in the middle of a massless shaft."""
    shaft = {
        "material": {"name": "42CrMo4 +QT", "modulus": "210 GPa", "density": "0 kg/m^3"},
        "operating_speed": "1500 rpm",
        "segments": [{"length": "400 mm", "diameter": "40 mm"}],
        "supports": [{"position": f"{place} mm", **mount} for place in places],
        "disks": [{"position": "200 mm", "mass": "40 kg", "mounting": "integral"}],
    }
    return json.loads(json.dumps({"theory": "euler-bernoulli", "shaft": shaft | fields}))


def alone(api, load, **bearing):
    found = api.results(PATH, {"bearing": {"designation": "6208"} | bearing, "radial": f"{load} N"})
    return {name: si(value) for name, value in found.items() if name != "ball_count"}


def jeffcott(stiffness):
    return math.sqrt(1 / (0.4**3 / (48 * 210e9 * math.pi * 0.04**4 / 64) + 1 / (2 * stiffness)) / 40)


def decisive(results):
    return {each["code"] for each in results["doubts"] if each["decisive"]}


def critical_margin(results):
    return next(each for each in results["checks"] if each["kind"] == "speed_margin")["value"]["value"]


@pytest.mark.parametrize(
    ("bearing", "clearance"),
    [
        ({}, 20e-6),
        ({"clearance_class": "C4"}, 46e-6),
        ({"designation": "6208-2RS1/C3"}, 33e-6),
        ({"designation": "6209/C3", "clearance_class": "C2"}, 11e-6),
        ({"clearance": "0 um"}, 0.0),
    ],
)
def test_a_class_gives_its_largest_clearance(api, bearing, clearance):
    assert alone(api, 1000, **bearing)["clearance"] == pytest.approx(clearance)


def test_the_answer_says_what_was_estimated(api):
    body = {"bearing": {"designation": "6208", "ball_count": 9, "clearance": "9 um"}, "radial": "-2 kN"}
    assert "its ball_diameter, pitch_diameter." in api.warnings(PATH, body)["bearing_estimated"]["message"]
    body["bearing"] |= {"ball_diameter": "12 mm", "pitch_diameter": "60 mm"}
    assert not api.warnings(PATH, body)
    api.redo_steps(PATH, body)


def test_a_static_rating_alone_gives_about_the_catalogue_bearings_stiffness(api):
    body = {"bearing_type": "deep-groove-ball", "bearing": {"static_rating": "17.9 kN"}, "radial": "2500 N"}
    assert si(api.results(PATH, body)["secant_stiffness"]) == pytest.approx(alone(api, 2500)["secant_stiffness"], 0.1)


@pytest.mark.parametrize(("load", "code"), [("0 N", "bearing_floats"), ("20 kN", "bearing_static_overload")])
def test_a_load_outside_the_range_of_the_law_is_warned_of(api, load, code):
    assert code in api.warnings(PATH, {"bearing": {"designation": "6208"}, "radial": load})


@pytest.mark.parametrize(
    ("kind", "bearing", "pointer"),
    [
        ("cylindrical-roller", {"static_rating": "9 kN"}, "/bearing_type"),
        (None, {"designation": "NU 208 ECP"}, "/bearing/designation"),
        (None, {"designation": "6208", "arrangement": "tandem"}, "/bearing/arrangement"),
        (None, {"ball_diameter": "9 mm"}, "/bearing_type"),
        ("deep-groove-ball", {"ball_count": 9}, "/bearing/ball_diameter"),
        (None, {"designation": "6208", "ball_count": 30}, "/bearing/ball_count"),
        (None, {"designation": "6208", "pitch_diameter": "79 mm"}, "/bearing/pitch_diameter"),
        (None, {"designation": "6208", "ball_diameter": "0.5 m"}, "/bearing/ball_diameter"),
        (None, {"designation": "6208", "clearance": "9 um", "clearance_class": "C3"}, "/bearing/clearance_class"),
        ("deep-groove-ball", {"ball_diameter": "40 mm", "pitch_diameter": "400 mm"}, "/bearing/clearance"),
    ],
)
def test_a_bearing_that_has_no_law_is_refused(api, kind, bearing, pointer):
    assert list(api.faults(PATH, {"bearing_type": kind, "bearing": bearing, "radial": "1 kN"})) == [pointer]


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"stiffness": "1e8 N/m"}, "stiffness"),
        ({"stiffness_y": "1e8 N/m"}, "stiffness_y"),
        ({"journal": {"length": "20 mm", "radial_clearance": "40 um", "viscosity": "0.02 Pa*s"}}, "journal"),
        ({"bearing": None}, "bearing"),
        ({"bearing_type": "tapered-roller", "bearing": {"dynamic_rating": "9 kN"}}, "stiffness_from_bearing"),
    ],
)
def test_a_support_that_cannot_take_the_law_is_refused(api, change, field):
    assert f"/shaft/supports/0/{field}" in api.faults(DEFLECTION, rotor(BALLS | change))


def test_it_reaches_a_batch(api):
    request = {"id": "a", "path": PATH, "body": {"bearing": {"designation": "6208"}, "radial": "1 kN"}}
    (response,) = api.client.post("/v1/batch", json={"requests": [request]}).json["responses"]
    assert response["body"]["results"] == api.results(PATH, request["body"])


def test_it_reaches_a_design_table(api):
    table = "bearing.designation,bearing.clearance_class,radial [kN]\n6208,C3,1\n"
    reply = api.client.post(f"/v1/tables?path={PATH}", data=table, content_type="text/csv")
    assert reply.status_code == 200, reply.text
    (row,) = reply.json["responses"]
    assert si(row["body"]["results"]["clearance"]) == pytest.approx(33e-6)


def test_a_support_gives_way_as_its_bearing_does_alone_and_needs_no_ratings(api):
    sizes = {"ball_count": 9, "ball_diameter": "12 mm", "pitch_diameter": "60 mm", "clearance": "20 um"}
    mount = BALLS | {"bearing_type": "deep-groove-ball", "bearing": sizes, "pedestal": {"stiffness": "1e8 N/m"}}
    body = rotor(mount) | {"stations": ["0 mm"]}
    moved = si(api.results(DEFLECTION, body)["stations"][0]["deflection_y"])
    assert moved == pytest.approx(-alone(api, WEIGHT / 2)["displacement"] - WEIGHT / 2e8)
    api.redo_steps(DEFLECTION, body)
    assert "/shaft/supports/0/bearing/dynamic_rating" in api.faults(CHECK, body)


@pytest.mark.parametrize("rotation", ["positive", "negative"])
@pytest.mark.parametrize("push", [0, 3000])
def test_a_jeffcott_rotor_whirls_on_the_tangents_along_and_across_its_load(api, push, rotation):
    body = rotor(forces=[{"position": "200 mm", "z": f"{push} N"}], rotation=rotation)
    bearing = alone(api, math.hypot(WEIGHT, push) / 2)
    found = [si(each) for each in api.results(CRITICALS, body)["natural_frequencies"]]
    assert found == pytest.approx([jeffcott(bearing[name]) for name in ("secant_stiffness", "stiffness_along")], 1e-6)


@pytest.mark.parametrize(
    ("path", "fields", "result"),
    [
        ("campbell", {"speeds": SPEEDS}, "forward"),
        ("stability", {}, "modes"),
        ("unbalance-response", {"speeds": SPEEDS, "unbalances": UNBALANCES, "stations": ["200 mm"]}, "stations"),
    ],
)
def test_each_whirl_is_that_on_the_same_springs_turned_to_the_load(api, path, fields, result):
    bearing, (y, z) = alone(api, 2500), (0.6, 0.8)
    along, across = bearing["stiffness_along"], bearing["secant_stiffness"]
    terms = {"y": along * y * y + across * z * z, "z": along * z * z + across * y * y}
    terms |= dict.fromkeys(("yz", "zy"), (along - across) * y * z)
    springs = {f"stiffness_{name}": f"{value} N/m" for name, value in terms.items()}

    def numbers(mount):
        body = rotor(mount | {"damping": "2000 N*s/m"}, forces=[{"position": "200 mm", "y": "3 kN", "z": "4 kN"}])
        found = []
        text = json.dumps(api.results(f"/v1/shafts/{path}", body | fields | {"self_weight": False})[result])
        json.loads(text, parse_float=lambda each: found.append(float(each)))
        assert found
        return found

    assert numbers(BALLS) == pytest.approx(numbers(springs), rel=1e-5, abs=1e-6)


def test_the_speed_margin_is_that_of_the_lightest_running_load(api):
    body = rotor(forces=[{"position": "200 mm", "y": "-4 kN", "weight": False}])
    levels = [{"share": 1, "load_factor": 1}, {"share": 1, "load_factor": 0.1}, {"share": 1, "load_factor": 0.5}]
    for duty, push in (({}, 4000), ({"spectrum": levels}, 400)):
        lowest = jeffcott(alone(api, (WEIGHT + push) / 2)["secant_stiffness"])
        assert critical_margin(api.results(CHECK, body | {"duty": duty})) == pytest.approx(lowest / (50 * math.pi) - 1)


def test_the_speed_margin_is_that_of_the_lighter_end_of_the_torques_cycle(api):
    gear = {"position": "200 mm", "pitch_diameter": "100 mm", "torque": "100 N*m", "mesh_angle": "0 deg"}
    body = rotor(gears=[gear], moments=[{"position": "0 mm", "x": "-100 N*m"}]) | {"duty": {"torque": "pulsating"}}
    lowest = jeffcott(alone(api, WEIGHT / 2)["secant_stiffness"])
    assert critical_margin(api.results(CHECK, body)) == pytest.approx(lowest / (50 * math.pi) - 1)


def test_each_load_case_whirls_at_its_own_load(api):
    body = rotor(forces=[{"name": "push", "position": "200 mm", "y": "-4 kN", "weight": False}])
    body["load_cases"] = [{"name": "full"}, {"name": "idle", "forces": [{"name": "push", "y": "-100 N"}]}]
    lowest = jeffcott(alone(api, (WEIGHT + 100) / 2)["secant_stiffness"])
    assert critical_margin(api.results(CHECK, body)) == pytest.approx(lowest / (50 * math.pi) - 1)


def test_a_load_of_any_direction_may_lift_the_weight_off_the_bearings(api):
    def results(size):
        force = {"position": "200 mm", "y": f"{-size} N", "direction": "any", "weight": False}
        return api.results(CHECK, rotor(forces=[force]))

    lowest = jeffcott(alone(api, (WEIGHT - 250) / 2)["secant_stiffness"])
    assert critical_margin(results(250)) == pytest.approx(lowest / (50 * math.pi) - 1)
    assert "bearing_floats" in decisive(results(WEIGHT))


def test_a_magnetic_pull_acts_on_the_give_of_the_bearings_too(api):
    """The shaft is all but rigid, so the pull is its stiffness times the displacement of the rings."""
    sleeve = {"start": "0 mm", "end": "400 mm", "mass": "1 g", "air_gap": "1 mm", "eccentricity": "0 mm"}
    body = rotor(sleeves=[sleeve | {"stiffness_diameter": "600 mm", "magnetic_stiffness": "3e7 N/m"}])
    results = api.results(DEFLECTION, body | {"stations": ["0 mm"]})
    load, moved = si(results["reactions"][0]["y"]), -si(results["stations"][0]["deflection_y"])
    assert 2 * load == pytest.approx(WEIGHT + 3e7 * moved, rel=1e-3)
    assert moved == pytest.approx(alone(api, load)["displacement"])


def test_a_shaft_that_floats_in_its_bearings_is_never_passed(api):
    body = rotor() | {"self_weight": False}
    for path in (DEFLECTION, CRITICALS):
        assert api.warnings(path, body)["bearing_floats"]["level"] == "void"
    assert "bearing_floats" in decisive(api.results(CHECK, body))
    assert "bearing_floats" not in decisive(api.results(CHECK, rotor()))


def test_a_spare_bearing_that_floats_holds_nothing_in_whirl_and_is_tried_stiff(api):
    def body(speed):
        found = rotor({"stiffness": "1e9 N/m"}, operating_speed=speed)
        loose = {"designation": "6208", "clearance": "0.1 mm", "limiting_speed": "20000 rpm"}
        found["shaft"]["supports"].append(BALLS | {"position": "150 mm", "bearing": loose})
        return found

    answer = api.answer(CRITICALS, body("1500 rpm"))
    assert si(answer["results"]["natural_frequencies"][0]) == pytest.approx(jeffcott(1e9))
    assert "bearing_floats" in {each["code"] for each in answer["warnings"]}
    assert "bearing_floats" not in decisive(api.results(CHECK, body("1500 rpm")))
    assert "bearing_floats" in decisive(api.results(CHECK, body("10000 rpm")))


def test_a_spare_bearing_is_tried_stiff_in_torsion_at_every_level_of_a_spectrum(api):
    body = rotor(places=(0, 200, 400), disks=[WHEEL | {"position": at} for at in ("20 mm", "380 mm")])
    levels = [{"share": 1, "load_factor": factor} for factor in (0.5, 1.2)]
    body["shaft"]["supports"][::2] = [{"position": at} for at in ("0 mm", "400 mm")]
    results = api.results(CHECK, body | {"duty": {"spectrum": levels}, "limits": {"torsional_margin": 0.1}})
    torsion = next(each for each in results["checks"] if each["kind"] == "torsional_margin")
    twisting = math.sqrt(2 * 210e9 / 2.6 * math.pi * 0.04**4 / 32 / 0.36 / 0.05)
    assert si(torsion["value"]) == pytest.approx(twisting / (2 * 50 * math.pi) - 1, rel=0.01)


def test_a_shaft_that_runs_above_its_critical_speeds_is_tried_on_stiffer_bearings(api):
    """At 8,000 rpm the margin asks for critical speeds under 6,400 rpm, which stiff bearings would pass."""
    assert jeffcott(alone(api, WEIGHT / 2)["stiffness_along"]) < 6400 * math.pi / 30 < jeffcott(3e8)
    assert "bearing_stiffness_varies" in decisive(api.results(CHECK, rotor(operating_speed="8000 rpm")))
    assert "bearing_stiffness_varies" not in decisive(api.results(CHECK, rotor(operating_speed="8450 rpm")))


def test_a_slender_shaft_between_its_first_two_critical_speeds_passes(api):
    """Its bearings are far stiffer than it is, so no stiffness that they may have moves those speeds much."""
    steel = {"name": "42CrMo4 +QT"}
    body = rotor(places=(0, 900), material=steel, segments=[{"length": "900 mm", "diameter": "40 mm"}])
    body["shaft"]["disks"][0] |= {
        "position": "450 mm",
        "polar_inertia": "0.02 kg*m^2",
        "diametral_inertia": "0.01 kg*m^2",
    }
    body["shaft"]["operating_speed"] = "4000 rpm"
    results = api.results(CHECK, body | {"theory": "timoshenko"})
    assert (results["verdict"], decisive(results)) == ("pass", set())


@pytest.mark.parametrize(("thrust", "doubted"), [("0 N", False), ("50 N", True), ("1 kN", False)])
def test_a_light_axial_load_is_tried_as_softening_its_bearing(api, thrust, doubted):
    speed = jeffcott(alone(api, WEIGHT / 2)["secant_stiffness"]) / 1.22
    body = rotor(operating_speed=f"{speed} rad/s", forces=[{"position": "0 mm", "x": thrust}])
    body["shaft"]["supports"][0]["locating"] = True
    assert ("bearing_stiffness_varies" in decisive(api.results(CHECK, body))) == doubted


@pytest.mark.parametrize(("amount", "lifts"), [("5000 g*mm", False), ("20000 g*mm", True)])
def test_an_unbalance_that_outweighs_the_static_load_is_a_doubt(api, amount, lifts):
    """At 1,500 rpm, 15,900 g mm pulls as hard as the rotor's weight."""
    body = rotor() | {"unbalances": [{"position": "200 mm", "amount": amount}]}
    assert ("large_orbit" in decisive(api.results(CHECK, body))) == lifts


def test_the_stand_in_gives_way_as_the_bearing_does_and_whirls_as_under_its_least_load(api):
    body = rotor({"bearing": {"designation": "6208", "clearance_class": "C3"}})
    body["shaft"]["forces"] = [{"position": "200 mm", "y": "-4 kN", "weight": False}]
    body["duty"] = {"spectrum": [{"share": 1, "load_factor": 1}, {"share": 1, "load_factor": 0.1}]}
    body["limits"] = {"deflections": [{"position": "0 mm", "max": "40 um"}]}
    doubt = next(each for each in api.results(CHECK, body)["doubts"] if each["code"] == "bearing_stiffness_unknown")
    light, heavy = (alone(api, (WEIGHT + each) / 2, clearance_class="C3") for each in (400, 4000))
    assert float(doubt["assumed"].split()[4]) * 1e3 == pytest.approx(light["secant_stiffness"], rel=1e-5)
    assert si(doubt["check"]["value"]) == pytest.approx(heavy["displacement"])


def test_a_bearing_that_sizing_picks_gives_way_by_its_own_balls(api):
    body = rotor(BALLS | {"bearing": {"series": ["62"]}}) | {"limits": {"max_deflection": "35 um"}}
    sized = api.results("/v1/shafts/size", body | {"resize": [{"segments": [0], "min": "25 mm", "max": "80 mm"}]})
    assert sized["supports"][0]["bearing"]["designation"] != "6208"
    body["shaft"] |= {"segments": sized["segments"], "supports": sized["supports"]}
    reached = next(each for each in sized["check"]["checks"] if each["kind"] == "max_deflection")
    assert si(reached["value"]) == pytest.approx(si(api.results(DEFLECTION, body)["max_deflection"]))


def test_the_outer_sizes_give_the_balls_of_a_bearing_that_is_not_listed(api):
    bearing = {"bore": "40 mm", "outer_diameter": "80 mm"}
    found = api.results(PATH, {"bearing_type": "deep-groove-ball", "bearing": bearing, "radial": "2500 N"})
    assert si(found["displacement"]) == pytest.approx(alone(api, 2500)["displacement"])


def test_a_shaft_on_ball_bearings_is_sized_and_reported(api):
    body = rotor(segments=[{"length": f"{each} mm", "diameter": "40 mm"} for each in (20, 360, 20)])
    body["limits"] = {"max_deflection": "25 um"}
    sized = api.results("/v1/shafts/size", body | {"resize": [{"segments": [1], "min": "40 mm", "max": "90 mm"}]})
    reached = next(each for each in sized["check"]["checks"] if each["kind"] == "max_deflection")
    assert reached["utilization"] == pytest.approx(1, abs=1e-3)
    assert "Squeeze of the ball" in api.client.post("/v1/shafts/report", json=body).text
