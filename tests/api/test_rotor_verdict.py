"""Stability, torsion and the API 617 rules in the check, on rotors with closed forms."""

import math

import pytest

from tests.support.quantities import si
from tests.support.shafts import RIGIDITY, STEEL, STIFF, bar

CHECK, SIZE = "/v1/shafts/check", "/v1/shafts/size"
MASSLESS = STEEL | {"density": "0 kg/m^3"}
MASS, DAMPING, STIFFNESS = 10.0, 100.0, 48 * RIGIDITY
NATURAL = math.sqrt(STIFFNESS / MASS)


def jeffcott(cross=0.0, damping=DAMPING, speed=0.5, limits=None):
    seal = {"position": "0.5 m", "damping": f"{damping} N*s/m"}
    seal |= {"stiffness_yz": f"{cross} N/m", "stiffness_zy": f"{-cross} N/m"}
    disk = {"position": "0.5 m", "mass": f"{MASS} kg", "mounting": "clamped"}
    shaft = {"material": MASSLESS, "disks": [disk], "seals": [seal], "operating_speed": f"{speed * NATURAL} rad/s"}
    return bar({"limits": limits}, **shaft)


def decrement(cross, stiffness=STIFFNESS):
    """From m s^2 + c s + k - i q = 0."""
    root = (-DAMPING + (DAMPING**2 - 4 * MASS * complex(stiffness, -cross)) ** 0.5) / (2 * MASS)
    return -2 * math.pi * root.real / abs(root.imag)


def checks(api, request):
    results = api.results(CHECK, request)
    return results["verdict"], {check["kind"]: check for check in results["checks"]}


@pytest.mark.parametrize(("share", "verdict"), [(0.5, "pass"), (0.9, "fail"), (1.5, "fail")])
def test_cross_coupling_brings_the_check_of_stability(api, share, verdict):
    cross = share * DAMPING * NATURAL
    found, made = checks(api, jeffcott(cross))
    assert (found, si(made["stability"]["value"])) == (verdict, pytest.approx(decrement(cross), abs=1e-4))
    api.redo_steps(CHECK, jeffcott(cross))


def test_without_cross_coupling_stability_is_checked_only_when_asked(api):
    assert "stability" not in checks(api, jeffcott())[1]
    assert checks(api, jeffcott(limits={"log_decrement": 0.4}))[0] == "fail"


def test_sizing_stiffens_a_rotor_until_it_is_stable(api):
    cross = 0.75 * DAMPING * NATURAL
    request = jeffcott(cross) | {"resize": [{"segments": [0], "min": "18 mm", "max": "40 mm"}]}
    diameter = si(api.results(SIZE, request)["diameters"][0])
    assert decrement(cross, STIFFNESS * (diameter / 0.02) ** 4) == pytest.approx(0.1, abs=1e-3)


def test_api_617_asks_for_a_margin_by_the_amplification_factor(api):
    api_617 = {"separation": "api-617"}
    verdict, made = checks(api, jeffcott(speed=0.9, limits=api_617))
    assert (verdict, si(made["speed_margin"]["value"])) == ("fail", pytest.approx(1 / 0.9 - 1, abs=5e-3))
    assert si(made["speed_margin"]["limit"]) == pytest.approx(0.27 - 0.17 / (MASS * NATURAL / DAMPING - 1.5), abs=1e-3)
    damped = jeffcott(speed=1.0, damping=0.6 * MASS * NATURAL)
    assert (checks(api, damped | {"limits": api_617})[0], checks(api, damped)[0]) == ("pass", "fail")
    api.redo_steps(CHECK, jeffcott(speed=0.9, limits=api_617))


@pytest.mark.parametrize(
    ("request_", "pointer"),
    [
        (jeffcott(limits={"separation": "api-617", "speed_margin": 0.1}), "/limits/speed_margin"),
        (bar({"limits": {"separation": "api-617"}}, operating_speed=None), "/shaft/operating_speed"),
        (bar({"limits": {"torsional_margin": 0.1}}, operating_speed="0 rpm"), "/shaft/operating_speed"),
    ],
)
def test_a_limit_that_cannot_be_checked_is_refused(api, request_, pointer):
    assert list(api.faults(CHECK, request_)) == [pointer]


def two_flywheels(speed, **wheel):
    ends = [
        {"position": at, "mass": "5 kg", "polar_inertia": "1 kg*m^2", "diametral_inertia": "0.5 kg*m^2"}
        for at in ("0 m", "1 m")
    ]
    gears = [{"position": "1 m", "pitch_diameter": "600 mm", "torque": "0 N*m"} | wheel] if wheel else []
    shaft = {"disks": ends, "gears": gears, "supports": STIFF, "operating_speed": f"{speed} rad/s"}
    return bar({"limits": {"torsional_margin": 0.1, "speed_margin": 0}}, material=MASSLESS, **shaft)


TORSIONAL = math.sqrt(2 * RIGIDITY / 1.3)


@pytest.mark.parametrize(("share", "margin"), [(0.25, 1), (0.48, 1 / 24), (1.25, 0.2)])
def test_the_torsional_margin_is_to_the_nearer_order(api, share, margin):
    verdict, made = checks(api, two_flywheels(share * TORSIONAL))
    assert si(made["torsional_margin"]["value"]) == pytest.approx(margin, rel=1e-5)
    assert verdict == ("pass" if margin > 0.1 else "fail")


def test_a_wheel_of_unknown_inertia_may_bring_a_torsional_resonance(api):
    results = api.results(CHECK, two_flywheels(0.42 * TORSIONAL, mounting="clamped"))
    doubt = results["doubts"][0]
    assert (results["verdict"], doubt["code"], doubt["check"]["kind"]) == (
        "unproven",
        "mass_unknown",
        "torsional_margin",
    )


def test_the_orders_of_the_request_are_those_of_the_check(api):
    verdict, made = checks(api, two_flywheels(0.32 * TORSIONAL) | {"orders": [1, 3]})
    assert (verdict, si(made["torsional_margin"]["value"])) == ("fail", pytest.approx(1 / 24, rel=1e-5))


def test_negative_damping_brings_the_check_of_stability(api):
    verdict, made = checks(api, jeffcott(damping=-DAMPING))
    assert (verdict, si(made["stability"]["value"])) == ("fail", pytest.approx(-decrement(0.0), abs=1e-4))


def test_the_highest_of_many_spans_is_watched_for_growth(api):
    """Between clamps, each span whirls by itself, with four times the stiffness of one that is pinned."""
    spans, cross = 8, 3 * DAMPING * NATURAL
    disks = [{"position": f"{at + 0.5} m", "mass": f"{MASS * (spans - at)} kg"} for at in range(spans)]
    seals = [{"position": disk["position"], "damping": f"{DAMPING} N*s/m"} for disk in disks]
    seals[-1] |= {"stiffness_yz": f"{cross} N/m", "stiffness_zy": f"{-cross} N/m"}
    supports = [{"position": f"{at} m", "type": "fixed"} for at in range(spans + 1)]
    segments = [{"length": f"{spans} m", "diameter": "20 mm"}]
    request = bar(material=MASSLESS, segments=segments, supports=supports, disks=disks, seals=seals)
    assert si(checks(api, request)[1]["stability"]["value"]) == pytest.approx(decrement(cross, 4 * STIFFNESS), abs=1e-4)
    assert not api.results("/v1/shafts/stability", request | {"modes": 2})["stable"]


@pytest.mark.parametrize(("min_speed", "verdict"), [("6 rad/s", "pass"), ("2 rad/s", "unproven")])
def test_the_statics_are_tried_where_a_table_is_softest(api, min_speed, verdict):
    rows = [{"speed": "0 rad/s", "stiffness": "0 N/m"}, {"speed": "10 rad/s", "stiffness": "1e6 N/m"}]
    supports = [{"position": at, "coefficients": rows} for at in ("0 m", "1 m")]
    forces, limits = [{"position": "0 m", "y": "-100 N"}], {"max_deflection": "0.2 mm"}
    results = api.results(CHECK, bar({"limits": limits}, supports=supports, forces=forces, min_speed=min_speed))
    found = [(doubt["code"], si(doubt["check"]["value"])) for doubt in results["doubts"]]
    found = [each for each in found if each[0] != "outside_table"]
    assert (results["verdict"], found) == (verdict, [("bearing_softens", pytest.approx(100 / 2e5))] * len(found))


def on_journals(ratio, length=0.008, **shaft):
    """At 10 rad/s each journal carries 5 N at this eccentricity ratio, by Ocvirk's load equation."""
    sommerfeld = (1 - ratio**2) ** 2 / (ratio * math.sqrt(math.pi**2 * (1 - ratio**2) + 16 * ratio**2))
    viscosity = sommerfeld * 8 * 5 * 20e-6**2 / (0.02 * 10 * length**3)
    journal = {"length": f"{length} m", "radial_clearance": "0.02 mm", "viscosity": f"{viscosity} Pa*s"}
    supports = [{"position": at, "journal": journal, "max_slope": "0.01 rad"} for at in ("0 m", "1 m")]
    forces = [{"position": "0.5 m", "y": "-10 N"}]
    return bar({"limits": {"log_decrement": 0}}, supports=supports, forces=forces, **shaft)


@pytest.mark.parametrize(
    ("request_", "codes"),
    [
        (on_journals(0.89), set()),
        (on_journals(0.91), {"thin_film"}),
        (on_journals(0.89, min_speed="5 rad/s"), {"thin_film"}),
        (on_journals(0.8, length=0.03), {"long_journal"}),
    ],
)
def test_a_film_that_the_theory_cannot_vouch_for_is_a_doubt(api, request_, codes):
    results = api.results(CHECK, request_)
    assert {doubt["code"] for doubt in results["doubts"]} == codes
    assert results["verdict"] == ("unproven" if codes else "pass")
