"""The default limit on the log decrement, on a Jeffcott rotor whose one mode is at 252 rad/s."""

import pytest

SWIRL = {"damping": "20 N*s/m", "stiffness_yz": "1000 N/m", "stiffness_zy": "-1000 N/m"}


def stability(client, speed, seal, **others):
    shaft = {
        "material": {"modulus": "210 GPa", "density": "0 kg/m^3"},
        "operating_speed": f"{speed} rad/s",
        "segments": [{"length": "1 m", "diameter": "40 mm"}],
        "supports": [{"position": "0 m"}, {"position": "1 m"}],
        "disks": [{"position": "0.5 m", "mass": "20 kg"}],
        "seals": [{"position": "0.5 m"} | seal],
    }
    checks = client.post("/v1/shafts/check", json={"shaft": shaft} | others).json["results"]["checks"]
    return [each["utilization"] <= 1 for each in checks if each["kind"] == "stability"]


@pytest.mark.parametrize(("speed", "passes"), [(60, True), (66, False)])
def test_it_holds_up_to_four_times_the_speed(client, speed, passes):
    assert stability(client, speed, SWIRL) == [passes]


def test_a_given_limit_holds_for_a_high_mode(client):
    assert stability(client, 60, SWIRL, limits={"log_decrement": 0.1}) == [False]


def test_a_high_mode_must_not_grow(client):
    assert stability(client, 60, SWIRL | {"damping": "1 N*s/m"}) == [False]


def test_equal_cross_stiffnesses_feed_no_whirl(client):
    assert stability(client, 100, {"stiffness_yz": "1000 N/m", "stiffness_zy": "1000 N/m"}) == []
