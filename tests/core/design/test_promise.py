"""The promise of the verdict: a shaft that fails never passes because facts within the stand-ins were left out."""

import random
from dataclasses import replace

import pytest

from service.core.design.case import DesignCase, LimitAt, Limits
from service.core.design.check import check_shaft
from service.core.design.evaluator import evaluate
from service.core.duty import Duty
from service.core.materials import Material
from service.core.shaft.model import Gear, Notch, PointLoad, Pulley, Segment, Shaft, Support
from service.core.work import Work

STEEL = Material(210e9, 0.3, 7850.0, 530e6, 630e6)


def described(chance):
    """A whole shaft whose every optional fact is as kind as its stand-in, or kinder."""
    segments = tuple(Segment(chance.uniform(0.08, 0.3), chance.uniform(0.025, 0.06)) for _ in range(4))
    bare = Shaft(segments, ())
    shares = chance.choice([(0.03, 0.97), (0.03, 0.7), (0.03, 0.5, 0.97)])
    supports = tuple(
        Support(at, stiffness=2e9 * bare.diameter_at(at) * 10 ** chance.uniform(0, 1.5), locating=not index)
        for index, at in enumerate(share * bare.length for share in shares)
    )
    torque, places = (
        chance.uniform(50, 400),
        [bare.edges[at] + segments[at].length * chance.uniform(0.3, 0.7) for at in (1, 3)],
    )

    def body(diameter):
        return {
            "face_width": diameter / 10 * chance.uniform(0.2, 1),
            "mounting": chance.choice(["keyed", "keyed", "integral"]),
        }

    first, second = chance.uniform(0.1, 0.5), chance.uniform(0.1, 0.5)
    gear = Gear(
        places[0], first, torque, helix_angle=chance.choice([0, 0.3]), mesh_angle=chance.uniform(0, 6), **body(first)
    )
    pulley = Pulley(places[1], second, 3.0, -torque, belt_angle=chance.uniform(0, 6), **body(second))
    notches = tuple(Notch(edge, "shoulder", radius=0.003) for edge in bare.edges[1:-1])
    forces = (PointLoad(bare.length * 0.4, y=chance.uniform(-2000, 2000)),)
    speed = 10 ** chance.uniform(1.8, 3.2)
    shaft = Shaft(segments, supports, STEEL, speed, forces, gears=(gear,), pulleys=(pulley,), notches=notches)
    return DesignCase(shaft, duty=Duty(chance.choice(["steady", "steady", "reversing"])))


def just_failing(case, kind):
    """The case with one limit set 1 % past what the shaft has, and the others out of the way."""
    easy = Limits(fatigue_factor=1e-3, yield_factor=1e-3, speed_margin=1e-6, buckling_factor=1.0)
    slope = LimitAt(case.shaft.supports[-1].position, 1.0)
    probe = replace(case, limits=replace(easy, max_deflection=1.0, slopes=(slope,)))
    value = next(check.value[0] for check in evaluate(probe, Work(show=False)).verdict.checks if check.kind == kind)
    tight = {
        "fatigue": {"fatigue_factor": value * 1.01},
        "yield": {"yield_factor": value * 1.01},
        "speed_margin": {"speed_margin": value * 1.01},
        "max_deflection": {"max_deflection": value / 1.01},
        "slope": {"slopes": (replace(slope, max=value / 1.01),)},
    }
    return replace(case, limits=replace(easy, **tight[kind]))


def with_facts_left_out(case, chance):
    def forget(item, *fields):
        return replace(item, **{field: None for field in fields if chance.random() < 0.6})

    shaft = case.shaft
    supports = tuple(forget(each, "stiffness") for each in shaft.supports)
    gears, pulleys = (
        tuple(forget(each, "face_width", "mounting") for each in kind) for kind in (shaft.gears, shaft.pulleys)
    )
    return replace(case, shaft=replace(shaft, supports=supports, gears=gears, pulleys=pulleys))


def verdicts(kind, seeds):
    for seed in seeds:
        chance = random.Random(f"{kind} {seed}")
        case = just_failing(described(chance), kind)
        assert not evaluate(case, Work(show=False)).verdict.passed
        yield seed, check_shaft(with_facts_left_out(case, chance), Work(show=False)).verdict.verdict


@pytest.mark.parametrize("kind", ["fatigue", "yield", "speed_margin", "max_deflection", "slope"])
def test_leaving_facts_out_never_turns_a_fail_into_a_pass(kind):
    found = dict(verdicts(kind, range(30)))
    assert [seed for seed, verdict in found.items() if verdict == "pass"] == []
    assert "unproven" in found.values()
