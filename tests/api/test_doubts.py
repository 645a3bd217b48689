"""Each doubt: when it is raised, when it is decisive, and that its pointer settles it."""

import copy
import json
import math

import pytest

from service.core.materials.library import LIBRARY
from tests.support.quantities import si
from tests.support.server import ROOT
from tests.support.shafts import FIRST, MODULUS, RIGID, RIGIDITY, STEEL, STIFF, bar, bending

CHECK, SIZE = "/v1/shafts/check", "/v1/shafts/size"
IDLER = {"position": "0.5 m", "pitch_diameter": "200 mm", "torque": "0 N*m"}
STEP = [{"length": "0.5 m", "diameter": "20 mm"}, {"length": "0.5 m", "diameter": "28 mm"}]
INSET = [STIFF[0], STIFF[1] | {"position": "0.8 m"}]
BELT = {"pitch_diameter": "200 mm", "torque": "20 N*m", "tension_ratio": 3, "mass": "0 kg", "mounting": "integral"}
STOUT = [{"length": "0.2 m", "diameter": "40 mm"}]
HEAVY = {"segments": STOUT, "disks": [{"position": "0.1 m", "mass": "50 kg", "mounting": "integral"}]}


def near(stress, **shaft):
    return bar(moments=bending(stress), **shaft)


def notch(kind, **fields):
    return [{"position": "0.5 m", "type": kind} | fields]


def loose_seat(position):
    return notch("custom", position=position, kt=1, kts=1)


OPEN = {
    "strength_unknown": (bar(material=STEEL | {"yield_strength": None}), "530 MPa"),
    "speed_unknown": (bar(operating_speed=None), "100 rpm"),
    "strength_for_size": (
        near(1100, segments=[{"length": "1 m", "diameter": "40 mm"}], material={"name": "AISI 1045 CD"})
        | {"limits": {"yield_factor": 3.8, "fatigue_factor": 1}},
        "530 MPa",
    ),
    "second_order_off": (
        near(120, forces=[{"position": "1 m", "x": "-3 kN"}], operating_speed="1 rpm") | {"second_order": False},
        None,
    ),
    "thrust_relied_on": (bar(forces=[{"position": "1 m", "x": "16 kN"}], operating_speed=f"{FIRST} rad/s"), True),
    "thrust_path_unknown": (
        bar(
            supports=[STIFF[0] | {"type": "fixed"}, STIFF[1] | {"type": "fixed"}],
            forces=[{"position": "1 m", "x": "-60 kN"}],
        ),
        True,
    ),
    "angle_unknown": (
        bar(
            pulleys=[BELT | {"position": "0.5 m"}, BELT | {"position": "1 m", "torque": "-20 N*m"}],
            notches=loose_seat("0.8 m"),
            supports=INSET,
        ),
        "0 deg",
    ),
    "mass_unknown": (bar(gears=[IDLER | {"mounting": "integral"}], operating_speed=f"{0.5 * FIRST} rad/s"), "1 kg"),
    "inertia_unknown": (
        bar(
            supports=[STIFF[0], STIFF[1] | {"position": "0.7 m"}],
            gears=[IDLER | {"position": "1 m", "pitch_diameter": "600 mm", "mass": "10 kg", "mounting": "integral"}],
            operating_speed="95 rad/s",
        ),
        "0 kg*m^2",
    ),
    "bearing_stiffness_unknown": (
        bar(**HEAVY, supports=[RIGID[0], STIFF[1] | {"position": "0.2 m"}], operating_speed="1300 rad/s"),
        "1e13 N/m",
    ),
    "tilt_stiffness_unknown": (
        bar(**HEAVY, supports=[STIFF[0] | {"type": "fixed"}], operating_speed="900 rad/s"),
        "1e12 N*m/rad",
    ),
    "mounting_unknown": (near(110, gears=[IDLER | {"mass": "1 kg", "pitch_diameter": "24 mm"}]), "integral"),
    "hub_length_unknown": (
        bar(
            supports=[STIFF[0], STIFF[1] | {"position": "0.98 m"}],
            forces=[{"position": "1 m", "y": "-5 kN"}],
            notches=loose_seat("0.98 m"),
            gears=[IDLER | {"position": "1 m", "pitch_diameter": "100 mm", "mass": "1 kg", "mounting": "keyed"}],
        ),
        "10 mm",
    ),
    "shoulder_unknown": (near(80, segments=STEP, notches=notch("custom", kt=1.55, kts=1.3)), "shoulder"),
    "notch_depth_unknown": (near(30, notches=notch("thread")), "0 mm"),
    "notch_factor_unknown": (
        near(
            35,
            segments=[{"length": "1 m", "diameter": "20 mm", "bore": "14 mm"}],
            notches=notch("keyseat", length="9 mm", kts=3),
        ),
        2.5,
    ),
}


def settled(request, pointer, value):
    changed = node = copy.deepcopy(request)
    *path, last = pointer.split("/")[1:]
    for key in path:
        node = node[int(key) if key.isdigit() else key]
    node[last] = value
    return changed


def decisive(results):
    return [(doubt["code"], doubt["pointer"]) for doubt in results["doubts"] if doubt["decisive"]]


@pytest.mark.parametrize("code", OPEN)
def test_a_doubt_is_decisive_until_it_is_waived_or_its_field_is_given(api, code):
    request, value = OPEN[code]
    results = api.results(CHECK, request)
    assert (results["passed"], results["verdict"]) == (True, "unproven")
    assert {found for found, _ in decisive(results)} == {code}
    waived = api.results(CHECK, request | {"waive": [code]})
    assert (waived["verdict"], waived["doubts"][0]["waived"], waived["doubts"][0]["decisive"]) == ("pass", True, True)
    for _, pointer in decisive(results):
        request = settled(request, pointer, value)
    after = api.results(CHECK, request)
    assert after["verdict"] == ("fail" if code == "second_order_off" else "pass")


SHORT_CONE = [
    {"length": "3 mm", "diameter": "20 mm", "diameter_end": "22 mm"},
    {"length": "497 mm", "diameter": "22 mm"},
]
WIDE_GROOVE = [
    {"length": "498 mm", "diameter": "21 mm"},
    {"length": "3 mm", "diameter": "20 mm"},
    {"length": "499 mm", "diameter": "21 mm"},
]
OVERHUNG_DISK = {"position": "1 m", "mass": "25 kg", "mounting": "integral"}


@pytest.mark.parametrize(
    ("code", "request_"),
    [
        ("seat_unknown", bar(supports=INSET, forces=[{"position": "1 m", "y": f"{110e6 * MODULUS / 0.2} N"}])),
        ("shoulder_unknown", near(90, segments=[STEP[0], *SHORT_CONE])),
        ("groove_as_segment", near(45, segments=WIDE_GROOVE)),
        ("inertia_unknown", bar(supports=INSET, disks=[OVERHUNG_DISK], operating_speed="90 rad/s")),
        (
            "inertia_unknown",
            bar(supports=INSET, disks=[OVERHUNG_DISK | {"polar_inertia": "0.5 kg*m^2"}], operating_speed="65 rad/s"),
        ),
        (
            "mass_unknown",
            settled(OPEN["mass_unknown"][0], "/shaft/disks", [OVERHUNG_DISK | {"position": "0.5 m", "mass": "0.1 kg"}]),
        ),
    ],
)
def test_a_hurried_description_is_unproven(api, code, request_):
    results = api.results(CHECK, request_)
    assert (results["verdict"], [found for found, _ in decisive(results)]) == ("unproven", [code])


def test_what_is_stated_but_often_meant_otherwise_is_warned_of(api):
    critical = math.sqrt(48 * RIGIDITY / 30)
    weight = bar(forces=[{"position": "0.5 m", "y": "-30 kgf"}], operating_speed=f"{critical} rad/s")
    assert (
        f"{critical:.6g} rad/s"
        in api.warnings(CHECK, weight | {"output_units": "si"})["force_may_be_weight"]["message"]
    )
    assert "force_may_be_weight" not in api.warnings(CHECK, settled(weight, "/shaft/operating_speed", "10 rad/s"))
    assert "integral_without_step" in api.warnings(CHECK, bar(gears=[IDLER | {"mounting": "integral"}]))
    assert "surface_may_be_rough" in api.warnings(CHECK, bar({"fatigue": None}, material="AISI 1045 HR"))


def test_the_check_of_a_doubt_is_that_of_its_stand_in(api):
    doubt = api.results(CHECK, OPEN["mass_unknown"][0])["doubts"][0]
    mass = 7850 * math.pi / 4 * (0.2**2 - 0.02**2) * 0.02
    assert f"{mass:.6g} kg" in doubt["assumed"]
    # Rayleigh's quotient with the static shape, which is within 0.1 % here.
    critical = math.sqrt(48 * RIGIDITY / (mass + 17 / 35 * 7850 * math.pi * 0.01**2))
    assert si(doubt["check"]["value"]) == pytest.approx(max(critical / (0.5 * FIRST) - 1, 0), abs=2e-3)


def test_a_critical_speed_cannot_jump_the_operating_speed_unseen(api):
    """The shaft is well below it with no mass, and well above it with the stand-in's."""
    gear = IDLER | {"pitch_diameter": "400 mm", "mounting": "integral"}
    request = bar(gears=[gear], operating_speed=f"{0.5 * FIRST} rad/s")
    assert api.results(CHECK, settled(request, "/shaft/gears/0/face_width", "40 mm"))["verdict"] == "pass"
    assert decisive(api.results(CHECK, request)) == [("mass_unknown", "/shaft/gears/0/mass")]


def test_two_doubts_that_pass_alone_are_decisive_together_unless_one_is_waived(api):
    weight = 7850 * math.pi / 4 * (0.2**2 - 0.02**2) * 0.02 * 9.80665
    load = 70e6 * MODULUS * 4 - 12.1
    request = bar({"self_weight": True}, gears=[IDLER], forces=[{"position": "0.5 m", "y": f"{-load} N"}])
    assert weight / 4 / MODULUS > 10e6
    assert {code for code, _ in decisive(api.results(CHECK, request))} == {"mass_unknown", "mounting_unknown"}
    waived = api.results(CHECK, request | {"waive": ["mass_unknown"]})
    assert waived["verdict"] == "pass"
    assert [(each["code"], each["waived"]) for each in waived["doubts"] if each["decisive"]] == [("mass_unknown", True)]


def test_a_doubt_that_adds_nothing_is_not_blamed(api):
    results = api.results(CHECK, near(110, gears=[IDLER | {"mass": "1 kg"}], supports=RIGID))
    assert [doubt["decisive"] for doubt in results["doubts"]] == [True, False, False]


def test_one_soft_bearing_can_be_worse_than_all(api):
    """Equal bearings sink together and leave the shaft level. One alone tilts it by 5 kN / 80 kN/mm / 200 mm."""
    supports = [RIGID[0], {"position": "0.2 m"}]
    forces = [{"position": at, "y": "-5 kN"} for at in ("0 m", "0.2 m")]
    limits = {"limits": {"slopes": [{"position": "0.1 m", "max": "0.0002 rad"}]}}
    results = api.results(CHECK, bar(limits, segments=STOUT, supports=supports, forces=forces))
    assert results["verdict"] == "unproven"
    assert si(results["doubts"][0]["check"]["value"]) == pytest.approx(5e3 / 8e7 / 0.2)


def test_many_other_doubts_do_not_hide_one_soft_bearing(api):
    """Both bearings together would leave the shaft level. Each of the small forces may be a weight."""
    supports = [{"position": at} for at in ("0 m", "0.2 m")]
    forces = [{"position": at, "y": "-5 kN", "weight": False} for at in ("0 m", "0.2 m")]
    forces += [{"position": "0.1 m", "y": "-1 N"}] * 20
    limits = {"limits": {"slopes": [{"position": "0.1 m", "max": "0.0002 rad"}]}}
    results = api.results(CHECK, bar(limits, segments=STOUT, supports=supports, forces=forces))
    assert results["verdict"] == "unproven"
    assert si(results["doubts"][0]["check"]["value"]) == pytest.approx(5e3 / 8e7 / 0.2, rel=0.01)


def test_the_speed_that_a_doubt_calls_safe_passes(api):
    request = bar({"output_units": "si"}, supports=RIGID, gears=[IDLER], operating_speed=None)
    message = api.results(CHECK, request)["doubts"][0]["message"]
    safe = float(message.split("up to ")[1].split()[0])
    verdicts = [
        api.results(CHECK, settled(request, "/shaft/operating_speed", f"{safe * share} rad/s"))["verdict"]
        for share in (1, 1.01)
    ]
    assert verdicts == ["pass", "unproven"]


def test_a_disk_and_a_coupling_are_doubted_only_where_it_matters(api):
    def doubts(stress):
        disks = [{"position": "0.5 m", "mass": "1 kg"}]
        torque = [{"position": "0.2 m", "x": "1 N*m"}, {"position": "0.5 m", "x": "-1 N*m"}]
        return [
            each["pointer"] for each in api.results(CHECK, bar(moments=bending(stress) + torque, disks=disks))["doubts"]
        ]

    assert (doubts(10), doubts(110)) == ([], ["/shaft/disks/0/mounting", "/shaft/notches"])


def test_many_doubts_of_a_kind_are_tried_as_one(api):
    gears = [IDLER | {"position": f"{at * 45} mm", "pitch_diameter": "30 mm", "mass": "0 kg"} for at in range(1, 21)]
    assert len(decisive(api.results(CHECK, near(110, gears=gears)))) == 20


def test_every_library_strength_has_its_bar_size():
    sized = [entry.material for entry in LIBRARY if entry.material.strength_basis]
    assert sized and all(material.reference_diameter for material in sized)


@pytest.mark.parametrize("increment", [None, "1 mm"])
@pytest.mark.parametrize("code", ["mass_unknown", "mounting_unknown", "strength_for_size", "notch_depth_unknown"])
def test_a_proven_size_answers_the_doubt_and_no_more(api, code, increment):
    request = OPEN[code][0] | {"resize": [{"segments": [0], "min": "15 mm", "max": "60 mm"}], "increment": increment}
    request["limits"] = request.get("limits", {}) | {"subcritical": True}
    results = api.results(SIZE, request | {"proven": True})
    assert results["check"]["verdict"] == "pass"
    thinner = si(results["diameters"][0]) - (0.001 if increment else 0.0001)
    check = {key: value for key, value in request.items() if key not in ("resize", "increment")}
    assert api.results(CHECK, settled(check, "/shaft/segments/0/diameter", f"{thinner} m"))["verdict"] != "pass"


def test_a_doubt_that_no_size_answers_is_named(api):
    request = OPEN["mounting_unknown"][0] | {
        "resize": [{"segments": [0], "min": "15 mm", "max": "20 mm"}],
        "proven": True,
    }
    assert api.faults(SIZE, request)["/shaft/gears/0/mounting"]["code"] == "no_size_passes"


@pytest.mark.parametrize(
    "path",
    [*ROOT.glob("examples/*.json"), *ROOT.glob("service/web/static/examples/*.json")],
    ids=lambda path: path.stem,
)
def test_every_example_passes_on_its_merits(api, path):
    document = json.loads(path.read_text(encoding="utf-8"))
    assert "waive" not in document
    if "shafts" in document:
        assert api.results("/v1/trains/check", document)["verdict"] == "pass"
    elif "resize" in document:
        assert api.results(SIZE, document)["check"]["verdict"] == "pass"
    else:
        assert api.results(CHECK, document)["verdict"] == "pass"
