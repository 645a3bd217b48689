"""The third rule of a pass: more harm never helps, and a fact about one item settles nothing at another."""

import json

import numpy as np
import pytest

from schemas.design import ShaftCheckRequest
from service.api.design_inputs import to_design_case
from service.core.design.doubts.kinds.table import find_questions
from service.core.design.evaluator import evaluate
from service.core.work import Work
from tests.scope.bars import STEEL

CHECK, STRENGTH = "/v1/shafts/check", "/v1/shafts/strength"
SEEDS = range(25)
DIN = {"fatigue": {"method": "din-743", "roughness": "6.3 um"}}


def draw(seed):
    """A stepped shaft with a heavy gear, whose mesh force may lift it, and a pulley on its overhang."""
    random = np.random.default_rng(seed)
    diameter, torque = random.uniform(35, 70), random.uniform(100, 900)
    shaft = {
        "material": str(random.choice(["C45 +QT", "42CrMo4", "S355"])),
        "operating_speed": f"{random.uniform(50, 900)} rpm",
        "segments": [{"length": "300 mm", "diameter": f"{diameter * each} mm"} for each in (1, 1.2, 0.95)],
        "supports": [{"position": "20 mm", "locating": True}, {"position": "700 mm"}],
        "gears": [
            {
                "position": f"{random.uniform(360, 540)} mm",
                "pitch_diameter": "250 mm",
                "torque": f"{torque} N*m",
                "helix_angle": f"{random.choice([0, 15])} deg",
                "mass": f"{random.uniform(5, 600)} kg",
                "mesh_angle": f"{random.choice([270, random.uniform(0, 360)])} deg",
                "mounting": str(random.choice(["keyed", "press-fit", "locking-assembly"])),
            }
        ],
        "pulleys": [
            {
                "position": "830 mm",
                "pitch_diameter": "500 mm",
                "torque": f"{-torque} N*m",
                "tension_ratio": 5,
                "belt_angle": f"{random.uniform(0, 360)} deg",
                "mounting": "keyed",
            }
        ],
    }
    duty = {"torque": str(random.choice(["steady", "pulsating", "reversing"])), "service_factor": random.uniform(1, 2)}
    return {"shaft": shaft, "duty": duty, "show_work": False}, random


def factors(api, body):
    results = api.results(STRENGTH, body)
    return np.array([results["min_fatigue_factor"], results["min_yield_factor"]])


@pytest.mark.parametrize("seed", SEEDS)
def test_another_level_never_raises_a_factor(api, seed):
    body, random = draw(seed)
    body["duty"] |= {"life": "1000 h"} if seed % 2 else {}
    levels, before = [], factors(api, body)
    for factor in random.permutation([0.0, random.uniform(0, 1), random.uniform(1, 2)]):
        levels.append(
            {"share": 1, "load_factor": float(factor)} | ({"speed": "0 rpm"} if random.random() < 0.2 else {})
        )
        after = factors(api, body | {"duty": body["duty"] | {"spectrum": levels}})
        assert (after <= before * (1 + 1e-9)).all()
        before = after


@pytest.mark.parametrize("seed", SEEDS)
def test_another_notch_never_raises_a_factor(api, seed):
    """A custom notch at a step or a hub describes it, so those are kept clear of both. A weld describes neither."""
    body, random = draw(seed)
    body |= DIN if seed % 2 else {}
    notches, before = [], factors(api, body)
    for notch in (
        {"type": "groove", "radius": "0.8 mm", "depth": "1.5 mm", "position": f"{random.uniform(20, 880)} mm"},
        {"type": "cross-hole", "radius": "2 mm", "position": body["shaft"]["gears"][0]["position"]},
        {"type": "weld", "detail_category": "160 MPa", "position": str(random.choice(["300 mm", "600 mm", "830 mm"]))},
        {"type": "thread", "depth": "0 mm", "length": "40 mm", "position": f"{random.uniform(280, 320)} mm"},
        {"type": "custom", "kt": 1.05, "kts": 1.05, "position": f"{random.uniform(40, 280)} mm"},
    ):
        notches.append(notch)
        after = factors(api, body | {"shaft": body["shaft"] | {"notches": notches}})
        assert (after <= before * (1 + 1e-9)).all(), notch
        before = after


@pytest.mark.parametrize("seed", SEEDS[:8])
def test_an_unbalance_never_raises_a_factor(api, seed):
    body, random = draw(seed)
    body |= DIN if seed % 2 else {}
    unbalance = {"position": f"{random.uniform(0, 900)} mm", "amount": f"{random.uniform(0, 0.5)} kg*m"}
    assert (factors(api, body | {"unbalances": [unbalance]}) <= factors(api, body) * (1 + 1e-9)).all()


FACTS = {"mesh_angle": "0 deg", "mass": "3 kg", "mounting": "integral", "face_width": "30 mm"}


@pytest.mark.parametrize("field", FACTS)
@pytest.mark.parametrize("seed", SEEDS[:4])
def test_a_fact_about_one_gear_leaves_the_questions_about_another(seed, field):
    body, random = draw(seed)
    torque = random.uniform(100, 500)
    gears = [
        {"position": f"{at} mm", "pitch_diameter": "200 mm", "torque": f"{sense * torque} N*m"}
        for at, sense in ((200, 1), (450, -1))
    ]
    body["shaft"]["material"] = STEEL
    body["shaft"] |= {"gears": gears, "pulleys": [], "forces": [{"position": "330 mm", "y": "3 kN", "z": "-2 kN"}]}

    def about_the_second(document):
        analyses = evaluate(to_design_case(ShaftCheckRequest().load(document)), Work()).analyses
        return {each.code for each in find_questions(analyses) if each.subject == "/shaft/gears/1"}

    before, stated = about_the_second(body), json.loads(json.dumps(body))
    stated["shaft"]["gears"][0][field] = FACTS[field]
    assert about_the_second(stated) == before >= {"angle_unknown", "mass_unknown", "mounting_unknown"}
