"""Bearings with two rows, and a life without a static rating. The factors are those of ISO 281 and ISO 76."""

import pytest

from tests.support.quantities import si

PATH = "/v1/bearings/life"
RATINGS = {"dynamic_rating": "100 kN", "static_rating": "140 kN"}
LOAD = {"radial": "10 kN", "speed": "600 rpm"}


@pytest.mark.parametrize(
    ("kind", "factors", "axial", "dynamic", "static"),
    [
        ("tapered-roller", {"e": 0.4, "y1": 1.7, "y": 2.5, "y0": 1.6}, 2, 10 + 1.7 * 2, 10 + 1.6 * 2),
        ("tapered-roller", {"e": 0.4, "y1": 1.7, "y": 2.5, "y0": 1.6}, 8, 6.7 + 2.5 * 8, 10 + 1.6 * 8),
        ("tapered-roller", {"e": 0.4, "y1": 0, "y": 1.5, "y0": 0.8}, 8, 4 + 1.5 * 8, 5 + 0.8 * 8),
        ("angular-contact-ball", {"y1": 0.55}, 2, 10 + 0.55 * 2, 10 + 0.52 * 2),
        ("angular-contact-ball", {"y1": 0.55}, 20, 5.7 + 0.93 * 20, 10 + 0.52 * 20),
    ],
)
def test_y1_brings_all_factors_of_two_rows(api, kind, factors, axial, dynamic, static):
    body = LOAD | {"bearing_type": kind, "bearing": RATINGS | factors, "axial": f"{axial} kN"}
    results = api.results(PATH, body)
    assert (si(results["equivalent_load"]), si(results["static_load"])) == pytest.approx((1e3 * dynamic, 1e3 * static))
    api.redo_steps(PATH, body)


def test_a_static_rating_is_asked_for_only_where_the_life_needs_it(api):
    body = LOAD | {"bearing_type": "deep-groove-ball", "bearing": {"dynamic_rating": "100 kN"}}
    reply = api.answer(PATH, body)
    assert reply["results"]["revolutions"] == pytest.approx(1e9)
    assert not {"static_rating", "static_factor"} & reply["results"].keys()
    assert [warning["code"] for warning in reply["warnings"]] == ["static_rating_unknown"]
    assert list(api.faults(PATH, body | {"axial": "1 kN"})) == ["/bearing/static_rating"]


def test_a_matched_pair_on_a_shaft_induces_no_thrust(api):
    pair = {"bearing_type": "tapered-roller", "bearing": RATINGS | {"e": 0.4, "y1": 1.7, "y": 2.5}}
    shaft = {
        "material": "C45",
        "operating_speed": "600 rpm",
        "segments": [{"length": "400 mm", "diameter": "50 mm"}],
        "supports": [pair | {"position": "0 mm", "locating": True}, pair | {"position": "400 mm"}],
        "forces": [{"position": "200 mm", "x": "2 kN", "y": "-20 kN"}],
    }
    bearings = api.results("/v1/shafts/bearings", {"shaft": shaft, "self_weight": False})["bearings"]
    assert [si(each["equivalent_load"]) for each in bearings] == pytest.approx([13_400, 10_000])
