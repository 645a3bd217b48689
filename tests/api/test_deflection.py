import json
import math
from pathlib import Path

import pytest

from schemas import limits
from tests.support.quantities import si

PATH = "/v1/shafts/deflection"
ROOT = Path(__file__).parents[2]
EXAMPLES = ("gearbox-countershaft", "pump-shaft", "line-shaft")
GEAR = {"position": "0.5 m", "pitch_diameter": "100 mm"}


def example(name):
    return json.loads((ROOT / "examples" / f"{name}.json").read_text(encoding="utf-8"))


def bar(**changes):
    shaft = {
        "material": {"name": "steel"},
        "segments": [{"length": "1 m", "diameter": "40 mm"}],
        "supports": [{"position": "0 m"}, {"position": "1 m"}],
    }
    return {"shaft": shaft | changes}


@pytest.mark.parametrize("name", EXAMPLES)
def test_examples_are_sound_and_their_steps_can_be_redone(api, name):
    assert not api.warnings(PATH, example(name))
    api.redo_steps(PATH, example(name))


def test_the_countershaft_by_the_lever_rule(api):
    results = api.results(PATH, example("gearbox-countershaft") | {"self_weight": False})
    torque = 18_500 / (480 * math.tau / 60)
    wheel, pinion = torque / 0.12, torque / 0.048
    first, second = results["reactions"]
    assert (first["name"], second["name"]) == ("A", "B")
    assert si(first["x"]) == pytest.approx(wheel * math.tan(math.radians(15)))
    assert si(second["z"]) == pytest.approx(-(wheel * 60 + pinion * 190) / 260)
    assert [si(station["torque"]) for station in results["stations"]] == pytest.approx([torque, torque])


def test_results_keep_the_order_of_the_request(api):
    body = bar(supports=[{"position": "1 m"}, {"position": "0 m"}], forces=[{"position": "0.25 m", "y": "-4 N"}])
    results = api.results(PATH, body | {"self_weight": False, "stations": ["0.9 m", "0.1 m"]})
    assert [si(each["y"]) for each in results["reactions"]] == pytest.approx([1, 3])
    assert [si(each["moment"]) for each in results["stations"]] == pytest.approx([0.1, 0.3])


def test_mass_is_absent_without_a_density(api):
    assert "mass" not in api.results(PATH, bar(material={"modulus": "200 GPa"}) | {"self_weight": False})


def test_points_set_the_diagrams_and_nothing_else(api):
    coarse, fine = (api.results(PATH, example("pump-shaft") | {"points": n}) for n in (2, limits.DIAGRAM_POINTS))
    assert len(coarse.pop("diagrams")["position"]["values"]) < 30
    assert len(fine.pop("diagrams")["position"]["values"]) >= limits.DIAGRAM_POINTS
    assert coarse == fine


@pytest.mark.parametrize(
    ("body", "pointer", "advice"),
    [
        (bar(supports=[{"position": "0 m"}]), "/shaft/supports", "two supports"),
        (bar(supports=[{"position": "1 in"}, {"position": "25.4 mm"}]), "/shaft/supports/1/position", "Move"),
        (bar(disks=[{"position": "1.2 m", "mass": "1 kg"}]), "/shaft/disks/0/position", "200 mm past"),
        (bar(segments=[{"length": "1 m", "diameter": "3 in", "bore": "76.2 mm"}]), "/shaft/segments/0/bore", "bore"),
        (bar(gears=[GEAR | {"torque": "50 N*m"}]), "/shaft/moments", "x = -50 N*m"),
        (bar(gears=[GEAR | {"power": "5 kW"}]), "/shaft/gears/0/power", "operating_speed"),
        (bar(forces=[{"position": "0 m", "x": "1 kN"}]), "/shaft/supports", "locating"),
        (bar() | {"stations": ["1001 mm"]}, "/stations/0", "past the end"),
        (bar() | {"points": limits.DIAGRAM_POINTS + 1}, "/points", "5000"),
    ],
)
def test_a_refusal_points_at_the_item_and_says_what_to_change(api, body, pointer, advice):
    faults = api.faults(PATH, body)
    assert list(faults) == [pointer]
    assert advice in faults[pointer]["detail"]


def test_every_limit_at_once(api):
    places = [f"{index + 0.3} mm" for index in range(limits.ITEMS)]
    torques = [f"{(-1) ** index} N*m" for index in range(limits.ITEMS)]
    wheels = [GEAR | {"position": at, "torque": torque} for at, torque in zip(places, torques, strict=True)]
    body = bar(
        segments=[{"length": "1 mm", "diameter": "30 mm", "diameter_end": "50 mm"}] * limits.SEGMENTS,
        supports=[{"position": f"{20 * index} mm"} for index in range(limits.SUPPORTS)],
        forces=[{"position": at, "y": "-1 N"} for at in places],
        moments=[{"position": at, "y": "1 N*m"} for at in places],
        distributed_loads=[{"start": at, "end": "1 m", "z_end": "1 N/m"} for at in places],
        disks=[{"position": at, "mass": "1 kg"} for at in places],
        gears=wheels,
        pulleys=[wheel | {"tension_ratio": 3} for wheel in wheels],
    )
    results = api.results(PATH, body | {"stations": places, "points": limits.DIAGRAM_POINTS})
    weight = 9.80665 * (1000 + si(results["mass"]))
    expected = 1000 * (1 + 20 * math.tan(math.radians(20)) - 40) + weight
    assert sum(si(each["y"]) for each in results["reactions"]) == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize("name", EXAMPLES)
def test_without_diagrams_their_series_are_empty_and_nothing_else_changes(api, monkeypatch, name):
    whole = api.answer(PATH, example(name))
    monkeypatch.delattr("service.core.deflection.draw_diagrams")
    bare = api.answer(PATH, example(name) | {"diagrams": False})
    emptied = {key: {"values": [], "unit": series["unit"]} for key, series in whole["results"]["diagrams"].items()}
    assert all(series["values"] for series in whole["results"]["diagrams"].values())
    assert bare == whole | {"results": whole["results"] | {"diagrams": emptied}}
