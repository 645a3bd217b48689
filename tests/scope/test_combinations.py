"""What is harmless alone and harmful together: loads that add, and doubts that only another's stand-in wakes."""

import math

import pytest

from tests.scope.bars import AREA, BALL, LENGTH, MODULUS, SECOND_MOMENT, STEEL, bar, bending, open_doubts
from tests.support.quantities import si

CHECK, STRENGTH, BEARINGS = (f"/v1/shafts/{each}" for each in ("check", "strength", "bearings"))
TAPERED = {"bearing_type": "tapered-roller", "bearing": {"dynamic_rating": "60 kN", "static_rating": "70 kN", "e": 0.4}}
FACE_TO_FACE = TAPERED | {"holds_thrust": "negative"}, TAPERED | {"holds_thrust": "positive"}
WARM = {"material": STEEL | {"expansion": "12e-6 1/K"}, "temperature_rise": "3 K"}
LOCATING = BALL | {"locating": True}
HUB = {"position": "300 mm", "mass": "1 kg"}


def axial_loads(api, body):
    return [si(each["axial"]) for each in api.results(BEARINGS, body)["bearings"]]


def test_a_clamped_pair_carries_its_growth_and_its_share_of_the_thrust(api):
    thermal = 3 * 12e-6 * MODULUS * AREA
    body = bar(WARM | {"forces": [{"position": "300 mm", "x": "4 kN"}]}, *FACE_TO_FACE)
    assert axial_loads(api, body) == pytest.approx([thermal - 2000, thermal + 2000])


def test_an_unbalance_induces_thrust_in_a_pair(api):
    shaft = {"material": STEEL | {"density": "0 kg/m^3"}, "operating_speed": "100 rad/s"}
    body = bar(shaft, *FACE_TO_FACE, unbalances=[{"position": "300 mm", "amount": "0.3 kg*m"}])
    assert axial_loads(api, body) == pytest.approx([0.5 * 1500 / 1.5] * 2, rel=1e-6)


def test_a_warm_pair_with_no_senses_may_be_clamped(api):
    body = bar(WARM | {"temperature_rise": "40 K"}, TAPERED | {"locating": True}, TAPERED)
    assert open_doubts(api.results(CHECK, body)) == ["thrust_sense_unknown"]


def test_one_bearings_sense_does_not_settle_the_others(api):
    shaft = {"forces": [{"position": "300 mm", "x": "3 kN"}]}
    body = bar(shaft, LOCATING | {"holds_thrust": "both"}, LOCATING, limits={"bearing_life": "2e5 h"})
    assert set(open_doubts(api.results(CHECK, body))) == {"thrust_sense_unknown"}


def test_a_void_warning_that_only_a_stand_in_brings_is_decisive(api):
    """Half of the thrust is under C0 / 2, and all of it is over."""
    results = api.results(CHECK, bar({"forces": [{"position": "300 mm", "x": "14 kN"}]}, LOCATING, LOCATING))
    assert set(open_doubts(results)) == {"thrust_sense_unknown"}
    assert "bearing_thrust_high" in results["doubts"][0]["assumed"]


def test_haibachs_rule_is_tried_under_a_keyseat_that_may_be_there(api):
    """Only the keyseat lifts the heavy level over the endurance limit, and the light one then does the damage."""
    spectrum = [{"share": 1, "load_factor": 1.5}, {"share": 1e-5, "load_factor": 2.2}]
    body = bar({"disks": [HUB], "forces": [bending(60)]}, duty={"life": "1e9 s", "spectrum": spectrum})
    assert open_doubts(api.results(CHECK, body | {"duty": body["duty"] | {"miner": "original"}})) == []
    assert "mounting_unknown" in open_doubts(api.results(CHECK, body))


def test_the_critical_speed_falls_under_the_thrust_of_a_heavy_level(api):
    """ω = ω0 sqrt(1 - P / P_e) for a pinned bar."""
    euler = math.pi**2 * MODULUS * SECOND_MOMENT / LENGTH**2
    first = (math.pi / LENGTH) ** 2 * math.sqrt(MODULUS * SECOND_MOMENT / (7850 * AREA))
    shaft = {"operating_speed": f"{first / 2} rad/s", "forces": [{"position": "600 mm", "x": f"{-euler / 10} N"}]}
    body = bar(shaft, {"locating": True}, duty={"spectrum": [{"share": 1, "load_factor": 5}]})
    (margin,) = (each for each in api.results(CHECK, body)["checks"] if each["kind"] == "speed_margin")
    assert si(margin["value"]) == pytest.approx(2 * math.sqrt(0.5) - 1, rel=1e-3)


def test_a_long_mild_notch_does_not_take_the_place_of_a_keyseat(api):
    keyed = {"disks": [HUB | {"mounting": "keyed"}], "forces": [bending(60)]}
    mild = {"position": "300 mm", "type": "custom", "kt": 1.1, "kts": 1.1, "length": "600 mm"}
    plain, notched = (api.results(STRENGTH, bar(keyed | each)) for each in ({}, {"notches": [mild]}))
    assert 200 / 60 / notched["min_fatigue_factor"] == pytest.approx(200 / 60 / plain["min_fatigue_factor"] + 0.1)


def test_a_notch_at_a_weld_multiplies_its_stress(api):
    weld = {"position": "300 mm", "type": "weld", "detail_category": "71 MPa"}
    notches = [weld, {"position": "300 mm", "type": "custom", "kt": 2, "kts": 2, "depth": "2 mm"}]
    body = bar({"forces": [bending(10)], "notches": notches})
    expected = 0.7368 * 71 / 2 / (2 * 10 / 0.9**3)
    assert api.results(STRENGTH, body)["min_fatigue_factor"] == pytest.approx(expected, rel=1e-4)
    api.redo_steps(STRENGTH, body)


def test_a_steel_that_the_library_has_only_hardened_may_be_soft(api):
    body = bar({"material": "AISI 4340", "forces": [bending(120)]}, fatigue={"surface": "machined"})
    assert open_doubts(api.results(CHECK, body)) == ["strength_unknown"]


@pytest.mark.parametrize("own", [{}, {"hub_material": "42CrMo4"}])
def test_a_hub_that_is_thicker_than_the_librarys_bars_is_tried_at_its_weakest(api, own):
    fit = {"hub_diameter": "400 mm", "length": "40 mm", "interference": "20 um", "friction": 0.1, **own}
    results = api.results(CHECK, bar({"material": "42CrMo4", "disks": [HUB | {"fit": fit}]}))
    assert results["verdict"] == "pass"
    assert "strength_unknown_for_size" in [doubt["code"] for doubt in results["doubts"]]


def test_each_material_without_strengths_is_a_doubt_of_its_own(api):
    segments = [{"length": "300 mm", "diameter": "40 mm", "material": each} for each in ("aluminium", "titanium")]
    waiver = {"code": "strength_unknown", "pointer": "/shaft/segments/0", "reason": "It carries nothing."}
    doubts = api.results(CHECK, bar({"segments": segments}, waivers=[waiver]))["doubts"]
    found = [(each["item"], each["waived"]) for each in doubts if each["code"] == "strength_unknown"]
    assert found == [("/shaft/segments/0", True), ("/shaft/segments/1", False)]


def test_a_waiver_that_suits_nothing_clears_no_stand_in(api):
    waiver = {"code": "bearing_thrust_high", "item": "none", "reason": "None."}
    body = bar({"forces": [{"position": "300 mm", "x": "14 kN"}]}, LOCATING, LOCATING, waivers=[waiver])
    assert api.results(CHECK, body)["verdict"] == "unproven"


def test_the_shafts_grade_does_not_answer_for_a_hubs(api):
    fit = {"hub_diameter": "400 mm", "length": "40 mm", "interference": "100 um", "friction": 0.1}
    body = bar({"material": "AISI 4140", "disks": [HUB | {"fit": fit | {"hub_material": "C45 +QT"}}]})
    assert "strength_unknown_for_size" in open_doubts(api.results(CHECK, body))


def test_a_segments_own_steel_may_keep_its_skin(api):
    body = bar({"segments": [{"length": "600 mm", "diameter": "40 mm", "material": "S355"}]}, fatigue={})
    assert "surface_may_be_rough" in api.warnings(CHECK, body)


def test_a_little_torque_at_a_hub_does_not_hide_a_large_one_beside_it(api):
    key = {"material": STEEL, "hub_material": STEEL, "length": "16 mm"}
    moments = [{"position": f"{at} mm", "x": f"{torque} N*m"} for at, torque in ((0, -400), (300, 5), (350, 395))]
    results = api.results(CHECK, bar({"disks": [HUB | {"key": key}], "moments": moments}))
    assert open_doubts(results) == ["joint_unloaded"]


@pytest.mark.parametrize(("stress", "verdict"), [(20, "pass"), (90, "unproven")])
def test_a_cold_shaft_is_in_doubt_unless_it_is_lightly_stressed(api, stress, verdict):
    shaft = {"material": {"name": "S355", "temperature": "-5 degC"}, "forces": [bending(stress)]}
    assert api.results(CHECK, bar(shaft))["verdict"] == verdict


@pytest.mark.parametrize(("speed", "codes"), [(55, []), (65, ["drive_inertia_unknown"])])
def test_a_drive_with_no_inertia_may_hold_its_end_of_the_shaft_still(api, speed, codes):
    """A flywheel on a held shaft has sqrt(GJ / L I) = 130 rad/s, against the second order and a margin of 0.1."""
    flywheel = {"position": "600 mm", "mass": "1 kg", "polar_inertia": "2 kg*m^2", "diametral_inertia": "1 kg*m^2"}
    moments = [{"position": "0 mm", "x": "20 N*m"}, {"position": "600 mm", "x": "-20 N*m"}]
    shaft = {"operating_speed": f"{speed} rad/s", "disks": [flywheel], "moments": moments}
    assert open_doubts(api.results(CHECK, bar(shaft, duty={"torque": "pulsating"}))) == codes
