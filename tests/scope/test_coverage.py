"""The fourth rule of a pass: it says what it covers."""

import pytest

from service.core.design.coverage import MODES
from service.core.design.rules.table import RULES

PATH = "/v1/shafts/check"
BEARING = {"bearing_type": "deep-groove-ball", "bearing": {"dynamic_rating": "30 kN", "static_rating": "20 kN"}}
KEY = {"material": "C45 +N", "hub_material": "C45 +N", "length": "40 mm"}
SHAFT = {
    "material": "C45 +N",
    "operating_speed": "300 rpm",
    "segments": [{"length": "400 mm", "diameter": "40 mm"}],
    "supports": [{"position": "0 mm", "locating": True}, {"position": "400 mm"}],
    "disks": [{"position": "200 mm", "mass": "5 kg", "polar_inertia": "0.1 kg*m^2", "mounting": "keyed"}],
    "moments": [{"position": "0 mm", "x": "50 N*m"}, {"position": "200 mm", "x": "-50 N*m"}],
}
RATED = {"supports": [each | BEARING for each in SHAFT["supports"]]}


def rows(api, shaft=(), **request):
    return {row["mode"]: row for row in api.results(PATH, {"shaft": SHAFT | dict(shaft), **request})["coverage"]}


def test_every_kind_of_check_belongs_to_one_row():
    kinds = [kind for mode in MODES.values() for kind in mode.kinds]
    assert sorted(kinds) == sorted({kind for rule in RULES for kind in rule.kinds})


def test_a_bare_request_says_what_it_leaves_out(api):
    by_status = {}
    for mode, row in rows(api).items():
        by_status.setdefault(row["status"], set()).add(mode)
    assert by_status["checked"] == {"yield", "fatigue", "whirl"}
    assert by_status["not-applicable"] == {"buckling", "stability", "gear-teeth"}
    assert by_status["not-checked"] >= {"deflection", "slope", "bearings", "corrosion", "creep", "brittle-fracture"}


@pytest.mark.parametrize(
    ("mode", "pointer", "shaft", "request_"),
    [
        ("deflection", "/limits/max_deflection", {}, {"limits": {"max_deflection": "1 mm"}}),
        ("slope", "/shaft/supports/0/bearing_type", RATED, {}),
        ("twist", "/limits/twist_per_length", {}, {"limits": {"twist_per_length": "1 deg/m"}}),
        ("unbalance", "/balance_grade", {}, {"balance_grade": "6.3 mm/s"}),
        ("torsion", "/limits/torsional_margin", {}, {"limits": {"torsional_margin": 0.1}}),
        ("bearings", "/shaft/supports/0/bearing", RATED, {"limits": {"bearing_life": "1000 h"}}),
        (
            "joints",
            "/shaft/disks/0/key",
            {"disks": [SHAFT["disks"][0] | {"key": KEY, "position": at} for at in ("0 mm", "200 mm")]},
            {},
        ),
    ],
)
def test_the_field_that_a_row_points_at_turns_it_on(api, mode, pointer, shaft, request_):
    assert (rows(api)[mode]["status"], rows(api)[mode]["pointer"]) == ("not-checked", pointer)
    assert rows(api, shaft, **request_)[mode]["status"] == "checked"


def test_a_mode_that_is_checked_in_part_is_not_called_checked(api):
    row = rows(api, RATED)["bearings"]
    assert (row["status"], row["pointer"]) == ("not-checked", "/limits/bearing_life")


def test_an_axle_that_stands_still_cannot_whirl(api):
    found = rows(api, {"operating_speed": "0 rpm"})
    assert {found[mode]["status"] for mode in ("whirl", "stability", "unbalance", "torsion")} == {"not-applicable"}
