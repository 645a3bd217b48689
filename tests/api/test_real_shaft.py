"""Gravity, rotation, wheels, mountings, duty and speed range, each against a closed form."""

import math

import numpy as np
import pytest

from tests.support.quantities import si
from tests.support.shafts import AREA, FIRST, MODULUS, RIGID, RIGIDITY, STEEL, bar, bending, only

DEFLECTION, STRENGTH, CHECK, SIZE = (f"/v1/shafts/{name}" for name in ("deflection", "strength", "check", "size"))
RESIZE = {"resize": [{"segments": [0], "min": "5 mm", "max": "100 mm"}]}
TORQUE = [{"position": "0 m", "x": "-20 N*m"}]
GEAR = {"position": "0.5 m", "pitch_diameter": "100 mm", "torque": "20 N*m"}


def check_of(results, kind):
    return next(check for check in results["checks"] if check["kind"] == kind)


def test_a_hanging_cone_carries_the_weight_below_each_section(api):
    cone = [{"length": "1 m", "diameter": "40 mm", "diameter_end": "10 mm"}]
    request = only(bar(segments=cone, gravity={"x": "10 m/s^2"})) | {"self_weight": True}
    diagrams = api.results(DEFLECTION, request)["diagrams"]
    x = si(diagrams["position"])
    diameter = 0.04 - 0.03 * x
    assert si(diagrams["thrust"]) == pytest.approx(78500 * np.pi / 12 * (diameter**3 - 0.01**3) / 0.03, abs=1e-9)
    assert len(set(x)) == len(x)


def test_a_ramp_of_thrust_between_two_locating_bearings_divides_one_to_two(api):
    ramp = [{"start": "0 m", "end": "1 m", "x": "0 N/m", "x_end": "600 N/m"}]
    request = only(bar(supports=[each | {"locating": True} for each in RIGID], distributed_loads=ramp))
    assert [si(each["x"]) for each in api.results(DEFLECTION, request)["reactions"]] == pytest.approx([-100, -200])


def test_weight_along_the_shaft_must_be_held(api):
    request = only(bar(supports=[{"position": "0 m"}, {"position": "1 m"}], gravity={"x": "-1 g"})) | {
        "self_weight": True
    }
    assert api.faults(DEFLECTION, request)["/shaft/supports"]["code"] == "unheld_thrust"


def test_the_worst_point_under_a_changing_thrust_is_found(api):
    """The stress is w x (1 - x) / 2Z + p (1 - x) / A, which peaks left of the middle."""
    w, p = 400.0, 20000.0
    request = bar(distributed_loads=[{"start": "0 m", "end": "1 m", "y": f"{w} N/m", "x": f"{p} N/m"}])
    x = 0.5 - p * MODULUS / (w * AREA)
    stress = w * x * (1 - x) / (2 * MODULUS) + p * (1 - x) / AREA
    assert api.results(STRENGTH, request)["min_yield_factor"] == pytest.approx(530e6 / stress, rel=1e-9)


def test_a_negative_rotation_mirrors_the_unbalance_response(api):
    supports = [each | {"stiffness": "1 kN/mm", "damping": "300 N*s/m"} for each in RIGID]

    def station(rotation, phase):
        unbalances = [
            {"position": "0.3 m", "amount": "50 g*mm"},
            {"position": "0.8 m", "amount": "80 g*mm", "phase": phase},
        ]
        sweep = {"speeds": {"start": "500 rpm", "end": "9000 rpm", "count": 5}, "unbalances": unbalances}
        request = only(bar(supports=supports, rotation=rotation)) | sweep
        return api.results("/v1/shafts/unbalance-response", request)["stations"][0]

    negative, mirrored = station("negative", "70 deg"), station("positive", "-70 deg")
    assert si(negative["amplitude"]) == pytest.approx(si(mirrored["amplitude"]))
    assert si(negative["phase"]) == pytest.approx(-si(mirrored["phase"]))


def test_a_face_width_is_the_disk_that_it_stands_for(api):
    mass = 7850 * math.pi / 4 * (0.1**2 - 0.02**2) * 0.03
    polar = mass * (0.05**2 + 0.01**2) / 2
    disk = {"position": "0.2 m", "mass": f"{mass} kg", "polar_inertia": f"{polar} kg*m^2"}
    disk["diametral_inertia"] = f"{mass * (3 * (0.05**2 + 0.01**2) + 0.03**2) / 12} kg*m^2"
    wheel = only(bar(gears=[GEAR | {"position": "0.2 m", "face_width": "30 mm"}]))
    found, expected = (api.results("/v1/shafts/critical-speeds", each) for each in (wheel, only(bar(disks=[disk]))))
    assert [si(each["speed"]) for each in found["forward"]] == pytest.approx(
        [si(each["speed"]) for each in expected["forward"]]
    )
    api.redo_steps("/v1/shafts/critical-speeds", wheel)
    twice = only(bar(gears=[GEAR | {"position": "0.2 m", "mass": "1 kg"}], disks=[disk]))
    assert api.warnings("/v1/shafts/critical-speeds", twice)["mass_given_twice"]["pointer"] == "/shaft/gears/0"


def size_ratio(factor, specimen):
    first, second = (1 - 0.2 * math.log10(factor) * math.log(size / 7.5, 20) for size in (specimen, 20))
    return factor * first / second


FIT, SPLINE = 2.7 * 0.63**0.43, math.exp(4.2e-7 * 630**2)


@pytest.mark.parametrize(
    ("notch", "kf", "kfs", "diameter"),
    [
        ({"type": "press-fit"}, size_ratio(FIT, 40), size_ratio(0.65 * FIT, 40), 0.02),
        ({"type": "spline", "depth": "0 mm"}, size_ratio(1 + 0.65 * (SPLINE - 1), 29), size_ratio(SPLINE, 29), 0.02),
        ({"type": "thread", "depth": "1 mm"}, 3.8, 3.04, 0.018),
        ({"type": "press-fit", "kt": 1.5, "radius": "0.01 mm"}, 1.5, size_ratio(0.65 * FIT, 40), 0.02),
    ],
)
def test_the_factors_of_joints(api, notch, kf, kfs, diameter):
    request = bar(moments=bending(10), notches=[{"position": "0.5 m"} | notch])
    section = api.results(STRENGTH, request)["sections"][0]
    assert (section["kf"], section["kfs"], si(section["diameter"])) == pytest.approx((kf, kfs, diameter))
    api.redo_steps(STRENGTH, request)


def test_a_cross_hole_needs_a_radius_that_fits(api):
    def request(**hole):
        return bar(moments=bending(10), notches=[{"position": "0.5 m", "type": "cross-hole"} | hole])

    assert api.faults(STRENGTH, request())["/shaft/notches/0/radius"]["code"] == "notch_incomplete"
    assert api.faults(STRENGTH, request(radius="6 mm"))["/shaft/notches/0/radius"]["code"] == "notch_too_deep"
    api.redo_steps(STRENGTH, request(radius="1 mm"))


@pytest.mark.parametrize(
    ("mounting", "kind"), [("keyed", "keyseat"), ("press-fit", "press-fit"), ("splined", "spline")]
)
def test_a_mounting_is_its_notch_and_is_not_counted_twice(api, mounting, kind):
    gear, notch = GEAR | {"face_width": "40 mm"}, {"position": "0.5 m", "type": kind, "length": "40 mm"}
    mounted = gear | {"mounting": mounting}
    shafts = {"gears": [mounted]}, {"gears": [gear], "notches": [notch]}, {"gears": [mounted], "notches": [notch]}
    implied, declared, both = (api.results(STRENGTH, bar(moments=TORQUE, **each)) for each in shafts)
    assert implied["min_fatigue_factor"] == declared["min_fatigue_factor"] == both["min_fatigue_factor"]
    assert (implied["sections"][0]["type"], "notch" in implied["sections"][0]) == (kind, False)


def test_a_press_fit_at_a_step_leaves_the_shoulder(api):
    segments = [{"length": "0.5 m", "diameter": "20 mm"}, {"length": "0.5 m", "diameter": "28 mm"}]
    request = bar(segments=segments, moments=bending(10), notches=[{"position": "0.5 m", "type": "press-fit"}])
    assert {"shoulder", "press-fit", "overlap"} <= {each["type"] for each in api.results(STRENGTH, request)["sections"]}


def test_a_reversing_helical_gear_takes_the_worse_sense_and_its_thrust_alternates(api):
    tangential, helix = 400.0, math.radians(25)
    radial, thrust = tangential * math.tan(math.radians(20)) / math.cos(helix), tangential * math.tan(helix)
    gear = GEAR | {"helix_angle": "25 deg", "mounting": "integral"}
    duty = {"duty": {"torque": "reversing", "service_factor": 1.5, "peak_factor": 2}, "second_order": False}
    request = bar(duty, gears=[gear], moments=TORQUE, forces=[{"position": "0.5 m", "z": "-100 N"}], supports=RIGID)
    # Left of the gear, in the sense in which the tangential force adds to the other load.
    moments = [math.hypot(radial / 4 + side * thrust * 0.05 / 2, (100 - side * tangential) / 4) for side in (1, -1)]
    moment, shear = max(moments), math.sqrt(3) * 20 / (2 * MODULUS)
    results = api.results(STRENGTH, request)
    alternating = math.hypot(moment / MODULUS + thrust / AREA / 0.85, shear)
    right = math.hypot(radial / 4 + thrust * 0.05 / 2, (100 + tangential) / 4) / MODULUS
    assert results["min_fatigue_factor"] == pytest.approx(200e6 / (1.5 * max(alternating, right)))
    peak = max(right, math.hypot(moment / MODULUS + thrust / AREA, shear))
    assert results["min_yield_factor"] == pytest.approx(530e6 / (2 * peak))
    api.redo_steps(STRENGTH, request)


def test_the_factors_spare_weight_and_deflection_but_not_buckling(api):
    forces = [{"position": "0.5 m", "y": "-20 N"}, {"position": "1 m", "x": "-100 N"}]
    beside = {
        "self_weight": True,
        "duty": {"service_factor": 2, "peak_factor": 3},
        "limits": {"max_deflection": "1 mm"},
    }
    results, weight = api.results(CHECK, bar(beside, forces=forces)), 7850 * AREA * 9.80665
    assert si(check_of(results, "max_deflection")["value"]) == pytest.approx((20 / 48 + 5 * weight / 384) / RIGIDITY)
    assert si(check_of(results, "buckling")["value"]) == pytest.approx(math.pi**2 * RIGIDITY / 300)
    assert si(check_of(results, "yield")["value"]) == pytest.approx(530e6 / ((15 + weight / 8) / MODULUS + 300 / AREA))


def test_a_factor_never_eases_the_bending_of_a_load_that_opposes_the_weight(api):
    shaft = {"disks": [{"position": "0.5 m", "mass": "300 kg"}], "forces": [{"position": "0.5 m", "y": "1 kN"}]}
    plain, factored = (
        api.results(STRENGTH, bar({"self_weight": True, "duty": {"service_factor": each}}, **shaft)) for each in (1, 3)
    )
    assert factored["min_fatigue_factor"] == pytest.approx(plain["min_fatigue_factor"])


def test_a_stocky_column_follows_johnsons_parabola(api):
    """Shigley's form: P / A = Sy - (Sy l / (2 pi k))^2 / E, with k = d / 4."""
    supports = [RIGID[0], RIGID[1] | {"position": "0.3 m"}]
    shaft = {"segments": [{"length": "0.3 m", "diameter": "20 mm"}], "forces": [{"position": "0.3 m", "x": "-100 kN"}]}
    request = bar(supports=supports, operating_speed="1 rpm", **shaft)
    results, critical = api.results(CHECK, request), AREA * (530e6 - (530e6 * 60 / (2 * math.pi)) ** 2 / 210e9)
    assert [check["kind"] for check in results["checks"] if not check["passed"]] == ["inelastic_buckling"]
    assert si(check_of(results, "inelastic_buckling")["value"]) == pytest.approx(critical / 100e3, rel=1e-6)
    assert api.results(SIZE, request | RESIZE)["check"]["governing"] == "Inelastic buckling factor"
    api.redo_steps(CHECK, request)


def test_a_load_beside_a_bearing_shears_the_shaft(api):
    results = api.results(CHECK, bar(forces=[{"position": "1 mm", "y": "-60 kN"}]))
    assert si(check_of(results, "shear")["value"]) == pytest.approx(530e6 / (3**0.5 * 4 / 3 * 59940 / AREA))
    assert (results["verdict"], results["governing"]) == ("fail", "Yield factor in shear")


def test_a_reversing_thrust_is_checked_for_buckling_in_the_sense_that_compresses(api):
    gear = GEAR | {"position": "1 m", "helix_angle": "-45 deg", "mounting": "integral"}
    steady, reversing = (
        api.results(CHECK, bar({"duty": {"torque": cycle}}, gears=[gear], moments=TORQUE))
        for cycle in ("steady", "reversing")
    )
    assert "buckling" not in {check["kind"] for check in steady["checks"]}
    assert si(check_of(reversing, "buckling")["value"]) == pytest.approx(math.pi**2 * RIGIDITY / 400)


@pytest.mark.parametrize(("low", "high", "margin"), [(1.5, 2, 1 / 3), (0, 0.5, 1), (2, 3.5, 1 / 7), (0.9, 1.1, 0)])
def test_the_margin_is_the_least_over_the_speed_range(api, low, high, margin):
    request = bar(min_speed=f"{low * FIRST} rad/s", operating_speed=f"{high * FIRST} rad/s")
    assert si(check_of(api.results(CHECK, request), "speed_margin")["value"]) == pytest.approx(margin, abs=1e-5)
    found = api.results("/v1/shafts/critical-speeds", only(request))["speed_check"]
    assert found["separation_margin"] == pytest.approx(margin, abs=1e-5)


@pytest.mark.parametrize(
    ("shaft", "pointer"),
    [
        ({"min_speed": "20 rad/s"}, "/shaft/min_speed"),
        ({"min_speed": "1 rpm", "operating_speed": None}, "/shaft/operating_speed"),
        ({"gravity": {}}, "/shaft/gravity"),
        ({"supports": [RIGID[0], RIGID[1] | {"stiffness": "0 N/m"}]}, "/shaft/supports"),
    ],
)
def test_a_shaft_that_contradicts_itself_is_refused(api, shaft, pointer):
    assert list(api.faults(CHECK, bar(**shaft))) == [pointer]


@pytest.mark.parametrize("margin", [0, 0.2])
def test_a_shaft_that_must_be_subcritical_fails_above_its_first_critical_speed(api, margin):
    request = bar({"limits": {"subcritical": True, "speed_margin": margin}}, operating_speed=f"{2 * FIRST} rad/s")
    results = api.results(CHECK, request)
    assert (results["verdict"], si(check_of(results, "speed_margin")["value"])) == ("fail", pytest.approx(-0.5, 1e-5))


TWISTED = {"moments": [{"position": "0 m", "x": "20 N*m"}, {"position": "1 m", "x": "-20 N*m"}]}
TWIST = 20 * 1.3 / RIGIDITY


@pytest.mark.parametrize(
    ("beside", "shaft", "diameter"),
    [
        ({"limits": {"max_twist": f"{TWIST / 16} rad"}}, TWISTED, 0.04),
        ({"limits": {"twist_per_length": f"{TWIST / 81} rad/m"}}, TWISTED, 0.06),
        ({}, {"min_speed": "0 rpm", "operating_speed": f"{2 * FIRST} rad/s"}, 0.048),
        ({"duty": {"service_factor": 2}}, {"moments": bending(1800)}, 0.06),
    ],
)
def test_sizing_meets_each_new_limit(api, beside, shaft, diameter):
    assert si(api.results(SIZE, bar(beside | RESIZE, **shaft))["diameters"][0]) == pytest.approx(diameter, rel=1e-3)


def test_sizing_leaves_a_wall_that_does_not_buckle(api):
    tube = [{"length": "1 m", "diameter": "220 mm", "bore": "200 mm"}]
    plastic = STEEL | {"modulus": "3 GPa", "density": "1200 kg/m^3"}
    moments = [{"position": "0 m", "x": "5 kN*m"}, {"position": "1 m", "x": "-5 kN*m"}]
    resize = {"resize": [{"segments": [0], "min": "201 mm", "max": "260 mm"}]}
    request = bar(resize, segments=tube, material=plastic, moments=moments)
    check = api.results(SIZE, request)["check"]
    assert (check["governing"], check["utilization"]) == ("Wall buckling factor", pytest.approx(1, abs=1e-3))
    api.redo_steps(SIZE, request)
