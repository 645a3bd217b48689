"""/v1/shafts/torsional-modes asks only for what it uses."""

import math

import pytest

from tests.support.quantities import si

FIRST, SECOND = {"position": "0 m", "polar_inertia": "2 kg*m^2"}, {"position": "1 m", "polar_inertia": "3 kg*m^2"}


def post(client, path="torsional-modes", **parts):
    material = {"modulus": "210 GPa", "poisson_ratio": 0.3, "density": "0 kg/m^3"}
    shaft = {"material": material, "segments": [{"length": "1 m", "diameter": "50 mm"}]}
    return client.post(f"/v1/shafts/{path}", json={"shaft": shaft | parts})


@pytest.mark.parametrize(
    "parts",
    [
        {"disks": [FIRST, SECOND]},
        {"disks": [FIRST | {"mass": None}, SECOND], "supports": []},
        {"gears": [FIRST], "pulleys": [SECOND]},
        {"gears": [FIRST | {"power": "1 kW"}, {"position": "1 m"}], "disks": [SECOND]},
    ],
)
def test_two_inertias_need_no_supports_masses_or_loads(client, parts):
    answer, stiffness = post(client, **parts).json, 210e9 / 2.6 * math.pi * 0.05**4 / 32
    assert si(answer["results"]["natural_frequencies"][0]) == pytest.approx(math.sqrt(stiffness * (1 / 2 + 1 / 3)))
    assert not answer["warnings"]


def test_a_disk_with_no_inertia_is_still_warned_of(client):
    answer = post(client, disks=[FIRST, SECOND, {"position": "0.5 m"}]).json
    assert [each["code"] for each in answer["warnings"]] == ["inertia_missing"]


@pytest.mark.parametrize(
    ("path", "parts", "pointer"),
    [
        ("torsional-modes", {"gears": [{"position": "0 m", "face_width": "20 mm"}]}, "/shaft/gears/0/pitch_diameter"),
        ("torsional-modes", {"disks": [FIRST, 3]}, "/shaft/disks/1"),
        ("torsional-modes", {"disks": "two"}, "/shaft/disks"),
        ("critical-speeds", {"disks": [FIRST], "supports": [{"position": "1 m"}]}, "/shaft/disks/0/mass"),
    ],
)
def test_what_is_used_is_still_required(client, path, parts, pointer):
    answer = post(client, path, **parts)
    assert (answer.status_code, [each["pointer"] for each in answer.json["errors"]]) == (422, [pointer])
