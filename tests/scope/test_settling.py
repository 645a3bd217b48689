"""Each doubt is decisive where it matters, and is settled by what it asks for, by a waiver or by a proven size."""

import json

import pytest

from tests.scope.bars import BALL, STEEL, bar, bending, open_doubts

CHECK, SIZE = "/v1/shafts/check", "/v1/shafts/size"
STIFF = {"stiffness": "1e10 N/m"}
TORQUE = [{"position": "0 mm", "x": "200 N*m"}, {"position": "600 mm", "x": "-200 N*m"}]
PLAIN_ENDS = [{"position": at, "type": "custom", "kt": 1, "kts": 1} for at in ("0 mm", "600 mm")]
HUB = {"position": "300 mm", "mass": "1 kg"}
KEY = {"material": {"yield_strength": "600 MPa"}, "length": "36 mm"}
HOT = {"name": "42CrMo4", "temperature": "300 degC"}
TUBE = [
    {"length": "200 mm", "diameter": "40 mm"},
    {"length": "200 mm", "diameter": "80 mm", "bore": "70 mm"},
    {"length": "200 mm", "diameter": "90 mm", "bore": "60 mm"},
]
HALF = {"length": "300 mm", "diameter": "40 mm"}
FLYWHEELS = [
    {"position": at, "mass": "1 kg", "polar_inertia": "2 kg*m^2", "diametral_inertia": "1 kg*m^2"}
    for at in ("0 mm", "600 mm")
]

# The code, a request, the pointer of the doubt, and what settles it there.
OPEN = [
    ("strength_unknown", bar({"material": "C45", "forces": [bending(125)]}, fatigue={}), "/shaft/material", STEEL),
    (
        "surface_may_be_rough",
        bar({"material": "S355", "forces": [bending(81)]}, fatigue={}),
        "/fatigue/surface",
        "machined",
    ),
    (
        "force_may_be_weight",
        bar({"operating_speed": "1500 rpm", "forces": [{"position": "300 mm", "y": "-2 kN"}]}, STIFF, STIFF),
        "/shaft/forces/0/weight",
        False,
    ),
    (
        "force_may_follow_torque",
        bar({"forces": [bending(-90, follows_torque=False), bending(90)]}, duty={"torque": "reversing"}),
        "/shaft/forces/1/follows_torque",
        False,
    ),
    (
        "peak_under_service",
        bar({"forces": [bending(40)]}, duty={"service_factor": 3, "peak_factor": 1}, limits={"yield_factor": 5}),
        "/duty/peak_factor",
        None,
    ),
    (
        "miner_unknown",
        bar(
            {"forces": [bending(120)]},
            duty={"life": "1e8 s", "spectrum": [{"share": 1, "load_factor": 1.6}, {"share": 1e-4, "load_factor": 2}]},
        ),
        "/duty/miner",
        "original",
    ),
    (
        "torsional_resonance",
        bar(
            {"operating_speed": "184 rad/s", "disks": FLYWHEELS, "moments": TORQUE, "notches": PLAIN_ENDS},
            duty={"torque": "pulsating"},
            limits={"speed_margin": 0},
        ),
        "/limits/torsional_margin",
        0,
    ),
    (
        "strengths_at_unknown",
        bar({"material": HOT | STEEL, "forces": [bending(100)]}, limits={"yield_factor": 4.5}),
        "/shaft/material/strengths_at",
        "temperature",
    ),
    (
        "temperature_unknown",
        bar(
            {"material": HOT, "segments": [HALF, HALF | {"material": "316L"}], "forces": [bending(100)]},
            fatigue={"endurance_limit": "300 MPa"},
        ),
        "/shaft/segments/1/material",
        {"name": "316L", "temperature": "20 degC"},
    ),
    (
        "field_unused",
        bar({"forces": [bending(100)]}, fatigue={"roughness": "100 um"}),
        "/fatigue/roughness",
        None,
    ),
    (
        "clamp_notch_unknown",
        bar({"disks": [HUB | {"mounting": "clamped"}], "forces": [bending(100)]}),
        "/shaft/disks/0/mounting",
        "integral",
    ),
    (
        "weld_unknown",
        bar({"segments": TUBE, "forces": [bending(18)]}),
        "/shaft/notches",
        [{"position": "200 mm", "type": "weld", "detail_category": "71 MPa"}],
    ),
    (
        "hub_material_unknown",
        bar(
            {
                "disks": [HUB | {"key": KEY}],
                "moments": [TORQUE[0] | {"x": "400 N*m"}, {"position": "300 mm", "x": "-400 N*m"}],
            }
        ),
        "/shaft/disks/0/key/hub_material",
        STEEL,
    ),
    (
        "bearing_speed_unknown",
        bar({"operating_speed": "9000 rpm"}, BALL | STIFF, STIFF, limits={"speed_margin": 0}),
        "/shaft/supports/0/bearing/limiting_speed",
        "11000 rpm",
    ),
    (
        "bearing_life_short",
        bar({"forces": [bending(100)]}, BALL | {"max_slope": "0.1 rad"}, duty={"life": "1e6 h"}),
        "/limits/bearing_life",
        "1000 h",
    ),
    (
        "tilt_stiffness_unknown",
        bar({"forces": [bending(160)]}, {"type": "fixed", "bearing_type": "spherical-roller"}),
        "/shaft/supports/0/type",
        "pinned",
    ),
]


def with_value(body, pointer, value):
    node = document = json.loads(json.dumps(body))
    *steps, last = pointer.split("/")[1:]
    for step in steps:
        node = node[int(step)] if isinstance(node, list) else node.setdefault(step, {})
    node[last] = value
    return document


@pytest.mark.parametrize(("code", "body", "pointer", "value"), OPEN, ids=[each[0] for each in OPEN])
def test_a_doubt_points_at_what_settles_it(api, code, body, pointer, value):
    results = api.results(CHECK, body)
    assert (results["verdict"], set(open_doubts(results))) == ("unproven", {code})
    assert results["doubts"][0]["pointer"].startswith(pointer)
    assert not results["doubts"][0]["check"]["passed"]
    assert api.results(CHECK, with_value(body, pointer, value))["verdict"] != "unproven"
    assert api.results(CHECK, body | {"waive": [code]})["verdict"] == "pass"


BY_SIZE = [each for each in OPEN if not each[0].startswith(("bearing_", "weld", "torsional"))]


@pytest.mark.parametrize(("code", "body"), [each[:2] for each in BY_SIZE], ids=[each[0] for each in BY_SIZE])
def test_a_proven_size_passes_under_the_stand_in(api, code, body):
    group = {"segments": list(range(len(body["shaft"]["segments"]))), "min": "30 mm", "max": "90 mm"}
    sized = api.results(SIZE, body | {"resize": [group], "increment": "1 mm", "proven": True, "show_work": False})
    assert sized["check"]["verdict"] == "pass"
    assert 40 < sized["diameters"][0]["value"] < 70


def test_the_weakest_grade_is_tried_under_every_other_doubt_too(api):
    """The bar would do in S235, but not with a keyseat."""
    body = bar({"material": "steel", "disks": [HUB], "forces": [bending(55)]}, fatigue={"surface": "machined"})
    results = api.results(CHECK, body)
    assert open_doubts(results) == ["strength_unknown", "mounting_unknown"]
    assert "'S355'" in results["doubts"][0]["message"]
    assert api.results(CHECK, with_value(body, "/shaft/disks", [HUB | {"mounting": "integral"}]))["verdict"] == "pass"


def test_a_material_with_no_name_has_no_stand_in(api):
    results = api.results(CHECK, bar({"material": {"modulus": "210 GPa", "density": "7850 kg/m^3"}}))
    assert (open_doubts(results), "check" in results["doubts"][0]) == (["strength_unknown"], False)


def test_a_certificates_strengths_fall_as_the_librarys_do(api):
    """EN 10216-2 has 132 MPa at 300 °C for 235 MPa at 20 °C."""
    material = STEEL | {"name": "S355", "temperature": "300 degC", "strengths_at": "room"}
    body = bar({"material": material, "forces": [bending(100)]})
    assert api.results("/v1/shafts/strength", body)["min_yield_factor"] == pytest.approx(5 * 132 / 235)
    api.redo_steps("/v1/shafts/strength", body)


def test_a_sized_material_says_that_its_strengths_are_hot_already(api):
    material = STEEL | {"name": "S355", "temperature": "300 degC", "strengths_at": "room"}
    body = bar({"segments": [HALF | {"material": material}, HALF | {"material": material}], "forces": [bending(100)]})
    sized = api.results(SIZE, body | {"resize": [{"segments": [0, 1], "min": "20 mm", "max": "60 mm"}]})
    assert sized["segments"][0]["material"]["strengths_at"] == "temperature"
    again = api.results(CHECK, with_value(body, "/shaft/segments", sized["segments"]))
    assert (again["verdict"], again["utilization"]) == ("pass", pytest.approx(sized["check"]["utilization"]))


def test_a_limit_under_one_is_warned_of(api):
    assert api.warnings(CHECK, bar(limits={"fatigue_factor": 0.8}))["low_limit"]["pointer"] == "/limits/fatigue_factor"


DISKS = [HUB | {"position": at, "name": name} for at, name in (("280 mm", "left"), ("320 mm", "right"))]
TWO = bar({"disks": [each | {"mounting": "clamped"} for each in DISKS], "forces": [bending(100)]})


@pytest.mark.parametrize(
    "where", [{"item": "right"}, {"pointer": "/shaft/disks/1"}, {"pointer": "/shaft/disks/1/mounting"}]
)
def test_a_waiver_reaches_one_item(api, where):
    waiver = {"code": "clamp_notch_unknown", "reason": "It is a light collar.", **where}
    results = api.results(CHECK, TWO | {"waivers": [waiver]})
    found = [(each["item"], each["waived"], each.get("reason")) for each in results["doubts"][:2]]
    assert found == [("/shaft/disks/0", False, None), ("/shaft/disks/1", True, "It is a light collar.")]
    assert results["verdict"] == "unproven"


@pytest.mark.parametrize("where", [{"pointer": "/shaft/notches"}, {"item": "middle"}])
def test_a_waiver_that_suits_several_items_or_none_waives_nothing_and_says_so(api, where):
    shaft = {"moments": [each | {"position": at} for each, at in zip(TORQUE, ("280 mm", "320 mm"), strict=True)]}
    body = bar(shaft | {"forces": [bending(100)]}, waivers=[{"code": "mounting_unknown", "reason": "None.", **where}])
    answer = api.answer(CHECK, body)
    assert open_doubts(answer["results"]) == ["mounting_unknown"] * 2
    assert [each["pointer"] for each in answer["warnings"] if each["code"] == "waiver_unused"] == ["/waivers/0"]


def test_a_waiver_needs_a_place_and_a_reason(api):
    faults = api.faults(CHECK, TWO | {"waivers": [{"code": "mounting_unknown", "reason": " "}]})
    assert faults.keys() == {"/waivers/0/pointer", "/waivers/0/reason"}
