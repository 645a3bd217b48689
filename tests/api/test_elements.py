"""What the reference cases of bearings, keys, fits and finite life leave out."""

import math

import pytest

from service.api.examples import SHAFT
from tests.support.quantities import check_steps, si

LIFE, KEY, FIT, FATIGUE = "/v1/bearings/life", "/v1/joints/key", "/v1/joints/press-fit", "/v1/sections/fatigue"
RATINGS = {"dynamic_rating": "30 kN", "static_rating": "20 kN"}
BODIES = {
    LIFE: {"bearing_type": "deep-groove-ball", "bearing": RATINGS, "radial": "3 kN", "speed": "1000 rpm"},
    KEY: {"diameter": "30 mm", "torque": "100 N*m", "material": {"yield_strength": "400 MPa"}},
    FIT: {
        **{"diameter": "50 mm", "hub_diameter": "100 mm", "length": "50 mm", "interference": "50 um", "friction": 0.1},
        "material": {"modulus": "200 GPa", "yield_strength": "500 MPa"},
    },
    FATIGUE: {
        **{"diameter": "20 mm", "material": {"tensile_strength": "400 MPa", "yield_strength": "300 MPa"}},
        **{"moment_alternating": "200 N*m", "fatigue": {"endurance_limit": "160 MPa", "cycles": 1e4}},
    },
}
STEP = {"share": 1, "radial": "3 kN", "speed": "1000 rpm"}
NO_LOAD = {"radial": None, "speed": None}


def results(api, path, **change):
    answer = api.answer(path, BODIES[path] | change)
    check_steps(answer["steps"])
    return answer["results"]


def test_a_designation_is_its_row_of_the_catalogue_and_says_so(api):
    listing = api.get("/v1/bearings")
    assert "second-hand" in listing["notice"]
    for row in listing["bearings"]:
        code = int(row["designation"][2:])
        assert row["bore"]["value"] == ((10, 12, 15, 17)[code] if code < 4 else 5 * code)
    named = BODIES[LIFE] | {"bearing_type": None, "bearing": {"designation": "6208-2rs"}, "axial": "1 kN"}
    given = {"dynamic_rating": "29.1 kN", "static_rating": "17.9 kN", "f0": 14}
    assert api.results(LIFE, named) == results(api, LIFE, bearing=given, axial="1 kN")
    assert list(api.warnings(LIFE, named)) == ["second_hand_rating"]
    assert si(results(api, LIFE, bearing={"designation": "6208", "dynamic_rating": "3 kN"})["life"]) == pytest.approx(
        6e4
    )


@pytest.mark.parametrize(
    ("kind", "given", "axial", "dynamic", "static"),
    [
        ("deep-groove-ball", {}, 15, 0.56 * 3 + 15, 0.6 * 3 + 0.5 * 15),
        ("deep-groove-ball", {"e": 0.1, "y": 0.5}, 0.6, 3, 3),
        ("angular-contact-ball", {"contact_angle": "25 deg"}, 5, 0.41 * 3 + 0.87 * 5, 0.5 * 3 + 0.38 * 5),
        ("cylindrical-roller", {}, 1, 0.92 * 3 + 0.6, 3),
        ("tapered-roller", {"e": 0.3}, 2, 0.4 * 3 + 2 * 2, 0.5 * 3 + 1.1 * 2),
        ("spherical-ball", {"e": 0.3}, 0.5, 3 + 2.1 * 0.5, 3 + 2.2 * 0.5),
        ("self-aligning-ball", {"e": 0.3}, 2, 0.65 * 3 + 3.25 * 2, 3 + 2.2 * 2),
    ],
)
def test_equivalent_loads_in_kilonewtons(api, kind, given, axial, dynamic, static):
    found = results(api, LIFE, bearing_type=kind, bearing=RATINGS | given, axial=f"-{axial} kN")
    assert (si(found["equivalent_load"]), si(found["static_load"])) == pytest.approx((dynamic * 1e3, static * 1e3))


@pytest.mark.parametrize("steps", [1, 20])
def test_a_step_at_rest_counts_as_time_and_as_a_static_load(api, steps):
    found = results(api, LIFE, spectrum=[STEP, {"share": 1, "radial": "10 kN", "speed": "0 rpm"}] * steps, **NO_LOAD)
    assert (si(found["life"]), found["static_factor"]) == pytest.approx((1e9 / 500 * 60, 2))


def test_the_rating_needed_gives_the_life_asked_for(api):
    options = {"bearing_type": "cylindrical-roller", "reliability": 0.97, "required_life": "5000 h"}
    bearing = RATINGS | {"dynamic_rating": results(api, LIFE, **options)["required_rating"]}
    assert si(results(api, LIFE, bearing=bearing, **options)["life"]) == pytest.approx(5000 * 3600)


def test_what_does_not_exist_is_absent(api):
    assert not {"life", "revolutions", "static_factor"} & set(results(api, LIFE, radial=None))
    assert "life" not in results(api, LIFE, speed="0 rpm")
    assert "life" not in results(api, LIFE, spectrum=[STEP | {"speed": "0 rpm"}] * 2, **NO_LOAD)
    idle = results(api, KEY, torque="0 N*m", length="28 mm")
    assert "shear_factor" not in idle
    assert si(idle["torque_capacity"]) == pytest.approx(0.9 * 400e6 * 0.003 * 0.02 * 0.015)


@pytest.mark.parametrize(
    ("change", "size"),
    [
        ({"diameter": "30.01 mm"}, (10, 8, 5)),
        ({"diameter": "44.45 mm", "standard": "ansi-b17.1"}, (9.525, 9.525, 4.7625)),
        ({"diameter": "7 in", "standard": "ansi-b17.1"}, (44.45, 38.1, 19.05)),
        ({"diameter": "600 mm", "width": "120 mm", "height": "60 mm"}, (120, 60, 30)),
        ({"keyseat_depth": "3 mm"}, (8, 7, 3)),
    ],
)
def test_key_sizes(api, change, size):
    found = results(api, KEY, **change)
    assert [found[name]["value"] for name in ("width", "height", "keyseat_depth")] == pytest.approx(size)


def test_a_key_of_the_length_needed_has_the_safety_factor(api):
    needed = results(api, KEY, safety_factor=2)
    assert needed["standard_length"]["value"] == 22  # 2 * 6667 N / (3 mm * 360 MPa) + 8 mm = 20.3 mm
    assert results(api, KEY, safety_factor=2, length=needed["required_length"])["least_factor"] == pytest.approx(2)


def test_a_hub_material_borrows_nothing(api):
    found = results(api, FIT, hub_material={"modulus": "200 GPa"})
    assert si(found["pressure"]) == pytest.approx(200e9 * 0.001 * (1 - 0.5**2) / 2)
    assert ("hub_yield_factor" in found, "slip_factor" in found) == (False, False)


@pytest.mark.parametrize(("cycles", "strength"), [(1e3, 360), (10**4.5, 240), (1e6, 160), (1e9, 160)])
def test_the_s_n_line(api, cycles, strength):
    found = results(api, FATIGUE, fatigue={"endurance_limit": "160 MPa", "cycles": cycles})
    assert (found["fatigue_strength"]["value"], found["endurance_limit"]["value"]) == pytest.approx((strength, 160))


@pytest.mark.parametrize("criterion", ["goodman", "gerber", "asme-elliptic", "soderberg"])
def test_a_section_sized_for_a_life_fails_at_it(api, criterion):
    body = BODIES[FATIGUE] | {"torque_mean": "60 N*m", "fatigue": {"cycles": 2e5, "criterion": criterion}}
    del body["diameter"]
    answer = api.answer("/v1/sections/diameter", body | {"safety_factor": 1})
    assert answer["results"]["cycles_to_failure"] == pytest.approx(2e5)
    check_steps(answer["steps"])


def test_cycles_to_failure_off_the_line(api):
    def life(alternating, mean=0):
        moments = {"moment_alternating": alternating, "moment_mean": mean}
        loads = {name: f"{stress * math.pi * 20**3 / 32} N*mm" for name, stress in moments.items()}
        return results(api, FATIGUE, **loads).get("cycles_to_failure")

    assert life(159) is None
    assert life(400 * 0.9 ** (1 / 3)) == pytest.approx(10)
    assert life(500) == life(0, 401) == 1


@pytest.mark.parametrize("analysis", ["strength", "check", "report"])
def test_a_whole_shaft_refuses_cycles(api, analysis):
    assert list(api.faults(f"/v1/shafts/{analysis}", {"shaft": SHAFT, "fatigue": {"cycles": 1e4}})) == [
        "/fatigue/cycles"
    ]


@pytest.mark.parametrize(
    ("path", "change", "codes"),
    [
        (LIFE, {"radial": "16 kN"}, {"bearing_load_high"}),
        (LIFE, {"radial": "21 kN", "speed": "0 rpm"}, {"bearing_at_rest", "bearing_static_overload"}),
        (LIFE, {"axial": "10.5 kN"}, {"bearing_thrust_high"}),
        (LIFE, {"bearing": {"designation": "6010"}, "axial": "4.2 kN"}, {"bearing_thrust_high", "second_hand_rating"}),
        (LIFE, {"bearing_type": "cylindrical-roller", "axial": "1.6 kN"}, {"bearing_thrust_high"}),
        (KEY, {"length": "10 mm"}, {"key_overloaded"}),
        (KEY, {"length": "56 mm"}, {"long_key"}),
        (FIT, {"hub_material": {"modulus": "70 GPa", "temperature": "90 degC"}}, {"fit_temperature"}),
        (FIT, {"torque": "2000 N*m"}, {"fit_slips"}),
        (FIT, {"max_interference": "0.5 mm"}, {"above_yield", "unusual_value"}),
        (FATIGUE, {"moment_alternating": "300 N*m"}, {"low_cycle", "above_yield"}),
        *((path, {}, set()) for path in BODIES),
    ],
)
def test_warnings(api, path, change, codes):
    assert set(api.warnings(path, BODIES[path] | change)) == codes


@pytest.mark.parametrize(
    ("path", "change", "pointer"),
    [
        (LIFE, {"bearing": {"designation": "6408"}}, "/bearing/designation"),
        (LIFE, {"bearing": {"designation": "6208"}, "bearing_type": "tapered-roller"}, "/bearing_type"),
        (LIFE, {"bearing_type": None}, "/bearing_type"),
        (LIFE, {"bearing": {"dynamic_rating": "30 kN"}, "axial": "1 N"}, "/bearing/static_rating"),
        (LIFE, {"bearing_type": "tapered-roller", "axial": "1 N"}, "/bearing/e"),
        (LIFE, {"bearing": RATINGS | {"y1": 2}}, "/bearing/y1"),
        (
            LIFE,
            {"bearing_type": "angular-contact-ball", "bearing": RATINGS | {"contact_angle": "35 deg"}},
            "/bearing/contact_angle",
        ),
        (LIFE, {"speed": None}, "/speed"),
        (LIFE, {"spectrum": [STEP], "speed": None}, "/radial"),
        (LIFE, {"spectrum": [STEP | {"share": 0}], **NO_LOAD}, "/spectrum"),
        (KEY, {"diameter": "5 mm"}, "/diameter"),
        (KEY, {"diameter": "12 in", "standard": "ansi-b17.1"}, "/diameter"),
        (KEY, {"hub_material": {"name": "C45", "temperature": "900 degC"}}, "/hub_material/temperature"),
        (KEY, {"length": "8 mm"}, "/length"),
        (KEY, {"width": "8 mm"}, "/height"),
        (KEY, {"width": "30 mm", "height": "8 mm"}, "/width"),
        (KEY, {"keyseat_depth": "7 mm"}, "/keyseat_depth"),
        (KEY, {"hub_material": "steel"}, "/hub_material/yield_strength"),
        (FIT, {"hub_diameter": "50 mm"}, "/hub_diameter"),
        (FIT, {"max_interference": "40 um"}, "/max_interference"),
        (FIT, {"bore": "50 mm"}, "/bore"),
        (FIT, {"hub_material": {"yield_strength": "200 MPa"}}, "/hub_material/modulus"),
        (FATIGUE, {"material": "6061-T6"}, "/fatigue/cycles"),
        (FATIGUE, {"fatigue": {"cycles": 999}}, "/fatigue/cycles"),
    ],
)
def test_refusals(api, path, change, pointer):
    assert list(api.faults(path, BODIES[path] | change)) == [pointer]


def test_a_standard_length_lies_in_the_range_of_the_keys_size(api):
    """A 14 x 9 key is made from 36 to 160 mm."""
    body = {"diameter": "45 mm", "material": {"yield_strength": "400 MPa"}}
    assert api.results(KEY, body | {"torque": "10 N*m"})["standard_length"]["value"] == 36
    assert "standard_length" not in api.results(KEY, body | {"torque": "5 kN*m"})


@pytest.mark.parametrize(("torque", "moment"), [("0.1 hp/rpm", 74.569987 * 9.5492966), ("1 kW/Hz", 159.154943)])
def test_a_torque_may_be_a_power_per_speed(api, torque, moment):
    body = {"diameter": "40 mm", "torque": torque, "material": {"yield_strength": "400 MPa"}}
    assert api.results(KEY, body)["force"]["value"] == pytest.approx(moment / 0.02)
