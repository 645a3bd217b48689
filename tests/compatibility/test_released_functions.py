"""The functions that the table of rules replaced still give, from their old paths, what the closed forms say."""

import math
from dataclasses import replace

import pytest

from service.core.design.case import DesignCase, Limits
from service.core.design.checked import load_case, make_checks
from service.core.design.doubts import DOUBTS, weigh_doubts
from service.core.design.doubts.question import Question, changing, title
from service.core.design.doubts.retrial import Retrial
from service.core.design.elements.checks import check_elements, element_rows
from service.core.design.measures import at_least, buckling_checks, crushing_checks, stiffness_checks, survey_checks
from service.core.design.plan import Plan, plan_checks
from service.core.design.rotor_checks import rotor_checks, shortfalls
from service.core.design.screening import screen_whirl
from service.core.design.speeds import forward_speeds
from service.core.elements.bearings.model import BearingData
from service.core.materials import Material
from service.core.shaft.model import Gear, PointLoad, Segment, Shaft, Support, wheel_body
from service.core.statics.drives import gear_action
from service.core.work import Work

RIGIDITY, AREA = 210e9 * math.pi * 0.04**4 / 64, math.pi * 0.04**2 / 4
BEARING = {"bearing_type": "self-aligning-ball", "bearing": BearingData(None, 2e4, 1e4)}
SHAFT = Shaft(
    (Segment(1.0, 0.04),),
    (Support(0.0, locating=True), Support(1.0, **BEARING)),
    Material(210e9, 0.3, 7850.0, 400e6, 600e6),
    100.0,
    forces=(PointLoad(0.5, y=-1000.0), PointLoad(1.0, -1000.0)),
)
CASE = DesignCase(SHAFT, "euler-bernoulli", False, limits=Limits(max_deflection=1e-3, torsional_margin=0.1))
SAG = 1000 / 48 / RIGIDITY


def values(checks):
    return {check.kind: check.value[0] for check in checks}


def test_the_checks_of_a_loading():
    work = Work()
    plan, loading = plan_checks(CASE, work), load_case(CASE, work)
    screen_whirl(CASE, plan, loading, work)
    assert values(stiffness_checks(loading, plan, CASE.limits, work))["max_deflection"] == pytest.approx(SAG)
    assert values(buckling_checks(loading, plan, work)) == {
        "buckling": pytest.approx(math.pi**2 * RIGIDITY / 1000, 1e-4)
    }
    first = math.pi**2 * math.sqrt(RIGIDITY / (7850 * AREA))
    assert forward_speeds(CASE, loading, 0.0, work) == [[pytest.approx(first, 1e-4)]]
    twisting, made = math.pi * math.sqrt(210e9 / 2.6 / 7850), rotor_checks(CASE, plan, loading, work)
    assert values(made) == {"torsional_margin": pytest.approx(twisting / 200 - 1, 1e-4)}
    assert shortfalls(made) == [0.0] * 4
    assert values(check_elements(CASE, loading, None, work).checks) == {"bearing_static": pytest.approx(1e4 / 500)}
    assert element_rows(CASE, loading, work).tolist() == pytest.approx([500 / 1e4])


def test_the_checks_of_strength():
    checked, work = make_checks(CASE, Work()), Work()
    made = list(survey_checks(checked.survey, checked.plan, work))
    assert values(made)["yield"] == pytest.approx(400e6 / (250 / (AREA * 0.04 / 8) + 1000 / AREA))
    assert list(crushing_checks(checked.loading, SHAFT, checked.plan, made, work)) == []
    assert at_least("yield", "", None, 3.0, 1.5, work).utilization == 0.5


def test_the_doubts():
    checked = make_checks(CASE, Work())
    assert len(list(DOUBTS["bearing_stiffness_unknown"](CASE, checked.plan))) == 2
    assert {each.code for each in weigh_doubts(CASE, checked, {}, Work())} >= {"bearing_stiffness_unknown"}
    doubled = Question("", "", "", changing("/shaft/forces/0", y=-2000.0))
    assert values(Retrial(CASE, checked, {}, Work()).static_checks([doubled]))["max_deflection"] == pytest.approx(
        2 * SAG
    )


def test_a_plan_from_its_old_arguments():
    plan = replace(Plan((), 1e-3, None, None, 0.2, (), (), 0), second_order=True)
    assert (plan.max_deflection, plan.second_order, plan.rests_on_whirl, plan.has_rotor_checks) == (
        1e-3,
        True,
        True,
        False,
    )


def test_the_functions_on_items():
    gear, work = Gear(0.0, 0.2, 100.0, face_width=0.01, name="pinion"), Work()
    assert gear_action(gear, "the gear", None, work).force.imag == pytest.approx(1000)
    assert work.steps[0].name == "Tangential force of the gear"
    assert wheel_body(gear, 0.0, "/shaft/gears/0").mass == pytest.approx(7850 * math.pi * 0.01 * 0.01)
    assert title("/shaft/gears/0", "pinion") == "Gear 0 (pinion)"
