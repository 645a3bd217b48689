"""Gears by their teeth, ring, bevel and worm gears, and sprockets, on one shaft."""

import math

import pytest

from tests.support.quantities import si
from tests.support.shafts import bar

CHECK = "/v1/shafts/check"
WORM = {"type": "worm", "pitch_diameter": "60 mm", "lead_angle": "10 deg", "friction": 0.05, "torque": "-20 N*m"}
WHEEL = WORM | {"type": "worm-wheel", "pitch_diameter": "200 mm", "torque": "20 N*m"}
BEVEL = {"type": "bevel", "pitch_diameter": "100 mm", "cone_angle": "30 deg", "apex": "left", "torque": "20 N*m"}
RING = {"internal": True, "teeth": 80, "module": "2 mm", "torque": "20 N*m"}
SPROCKET = {"pitch_diameter": "100 mm", "pull_factor": 1.2, "torque": "20 N*m"}


def document(wheel, kind="gears", **others):
    shaft = {
        "material": "C45 +N",
        "operating_speed": "100 rpm",
        "segments": [{"length": "200 mm", "diameter": "50 mm"}],
        "supports": [{"position": "0 mm", "locating": True}, {"position": "200 mm"}],
        "disks": [{"position": "0 mm", "mass": "1 kg", "polar_inertia": "1 kg*cm^2", "mounting": "keyed"}],
        "moments": [{"position": "0 mm", "balances": True}],
        kind: [{"position": "100 mm", "mounting": "keyed", "face_width": "30 mm"} | wheel],
    }
    return {"shaft": shaft, "self_weight": False, **others}


def open_doubts(api, body):
    return {each["code"] for each in api.results(CHECK, body)["doubts"] if each["decisive"] and not each["waived"]}


@pytest.mark.parametrize("gear", [WORM, WHEEL, BEVEL, RING], ids=["worm", "wheel", "bevel", "ring"])
def test_each_type_passes_and_is_drawn_and_reported(api, gear):
    assert api.results(CHECK, document(gear))["verdict"] == "pass"
    plain = {"pitch_diameter": "160 mm", "torque": gear["torque"]}
    pictures = {api.client.post("/v1/pictures/shaft", json=document(each)).text for each in (gear, plain)}
    assert len(pictures) == 2
    report = api.client.post("/v1/shafts/report", json=document(gear)).text
    assert gear.get("type", "Internal") in report


@pytest.mark.parametrize("gear", [WORM | {"torque": "20 N*m"}, WHEEL | {"torque": "-20 N*m"}], ids=["worm", "wheel"])
def test_a_wheel_that_drives_its_worm_is_a_doubt(api, gear):
    assert open_doubts(api, document(gear)) == {"worm_driven_back"}
    assert api.warnings("/v1/shafts/deflection", document(gear))["worm_driven_back"]["level"] == "void"
    assert not open_doubts(api, document(gear, waive=["worm_driven_back"]))
    turned = document(gear)
    turned["shaft"]["rotation"] = "negative"
    assert not open_doubts(api, turned)


@pytest.mark.parametrize(("cycle", "doubts"), [("reversing", {"worm_driven_back"}), ("pulsating", set())])
def test_a_reversing_torque_at_a_worm_is_a_doubt(api, cycle, doubts):
    assert open_doubts(api, document(WORM, duty={"torque": cycle})) == doubts


def test_a_straight_bevel_gear_pushes_one_way_under_a_reversing_torque(api):
    body = document(BEVEL, duty={"torque": "reversing"})
    body["shaft"]["supports"][0] = {"position": "0 mm", "holds_thrust": "positive"}
    thrust = 400 * math.tan(math.radians(20)) / 2
    assert si(api.results("/v1/shafts/deflection", body)["reactions"][0]["x"]) == pytest.approx(-thrust)
    assert api.results(CHECK, body)["passed"]
    body["shaft"]["gears"][0]["helix_angle"] = "35 deg"
    assert api.faults(CHECK, body)["/shaft/supports"]["code"] == "unheld_thrust"


def test_a_worm_with_no_mass_stands_in_as_a_long_one(api):
    (doubt,) = (
        each
        for each in api.results(CHECK, document(WORM | {"face_width": None}))["doubts"]
        if each["code"] == "mass_unknown"
    )
    assert "90 mm" in doubt["assumed"]


@pytest.mark.parametrize("pitch", [8, "8 1/in", {"value": 8, "unit": "1/in"}])
def test_a_diametral_pitch_is_in_teeth_per_inch(api, pitch):
    steps = api.answer("/v1/shafts/deflection", document({"teeth": 40, "diametral_pitch": pitch, "torque": "1 N*m"}))
    assert [si(each["result"]) for each in steps["steps"] if each["symbol"] == "d_p"] == pytest.approx([5 * 0.0254])


@pytest.mark.parametrize(
    ("kind", "wheel", "field", "code"),
    [
        ("gears", RING | {"teeth": None}, "teeth", "required"),
        ("gears", RING | {"pitch_diameter": "160 mm"}, "module", "conflict"),
        ("gears", RING | {"module": None}, "pitch_diameter", "required"),
        ("gears", RING | {"cone_angle": "20 deg"}, "cone_angle", "conflict"),
        ("gears", BEVEL | {"apex": None}, "apex", "required"),
        ("gears", BEVEL | {"internal": True}, "internal", "conflict"),
        ("gears", BEVEL | {"pitch_diameter": None, "module": "2 mm", "teeth": 30}, "module", "conflict"),
        ("gears", WORM | {"friction": None}, "friction", "required"),
        ("gears", WORM | {"lead_angle": "0 deg"}, "lead_angle", "out_of_range"),
        ("gears", WHEEL | {"helix_angle": "10 deg"}, "helix_angle", "conflict"),
        ("pulleys", SPROCKET | {"tension_ratio": 3}, "pull_factor", "conflict"),
        ("pulleys", SPROCKET | {"pull_factor": None}, "tension_ratio", "required"),
    ],
)
def test_a_field_of_another_type_or_a_missing_one_is_refused(api, kind, wheel, field, code):
    faults = api.faults(CHECK, document(wheel, kind))
    assert {pointer: each["code"] for pointer, each in faults.items()} == {f"/shaft/{kind}/0/{field}": code}


@pytest.mark.parametrize(("kind", "wheel"), [("gears", RING), ("pulleys", SPROCKET)])
def test_torsion_takes_the_new_fields(api, kind, wheel):
    body = document(wheel | {"face_width": None, "polar_inertia": "0.01 kg*m^2"}, kind)
    assert api.results("/v1/shafts/torsional-modes", body)["natural_frequencies"]


def test_a_wheel_and_a_disk_that_lie_apart_only_by_rounding_share_one_keyseat(api):
    def sections(apart):
        disk = {"position": f"{0.5 + apart!r} m", "mass": "1 kg", "mounting": "keyed"}
        gear = {"position": "0.5 m", "pitch_diameter": "0.1 m", "torque": "0 N*m", "mounting": "keyed"}
        body = bar(disks=[disk], gears=[gear], forces=[{"position": "0.5 m", "y": "-100 N"}])
        return [each["type"] for each in api.results("/v1/shafts/strength", body)["sections"]]

    assert sections(1e-15) == ["keyseat", "plain"]
    assert sections(0.1).count("keyseat") == 2
