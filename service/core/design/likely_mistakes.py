"""Warnings for what a request states plainly, and so is believed, but is often meant otherwise."""

import math

from service.core.design.case import DesignCase
from service.core.design.planning import Plan
from service.core.dimensions import Dimension
from service.core.duty import Loading
from service.core.strength.steps import find_steps
from service.core.work import Work


def warn_of_likely_mistakes(case: DesignCase, plan: Plan, loading: Loading, work: Work) -> None:
    if plan.speed_margin is not None:
        _weight_as_force(case, plan.speed_margin, loading, work)
    if plan.fatigue_factor:
        _integral_without_step(case, work)
        _rough_bar(case, work)


def _weight_as_force(case: DesignCase, margin: float, loading: Loading, work: Work) -> None:
    """Rayleigh's sqrt(g / δ) tells whether it would matter."""
    shaft = case.shaft
    gravity = complex(shaft.gravity.y, shaft.gravity.z)
    downward = [
        (abs(load), shaft.ref(kind, index))
        for kind in ("forces", "distributed_loads")
        for index, each in enumerate(getattr(shaft, kind))
        if (load := complex(each.y, each.z)) and gravity and abs(load / abs(load) - gravity / abs(gravity)) < 0.01
    ]
    sag = loading.solution.maximum("deflection").value if downward else 0.0
    if sag * ((1 + margin) * (shaft.operating_speed or 0.0)) ** 2 > abs(gravity):
        work.warn(
            "force_may_be_weight",
            max(downward)[1],
            "This load acts along gravity, and is taken to have no mass. If it is the weight of something that turns "
            "with the shaft, give that as a disk: the first critical speed is then near {critical}.",
            critical=(math.sqrt(abs(gravity) / sag), Dimension.SPEED),
        )


def _integral_without_step(case: DesignCase, work: Work) -> None:
    shaft = case.shaft
    for pointer, wheel in shaft.wheels:
        if wheel.mounting == "integral" and wheel.pitch_diameter > 1.25 * shaft.diameter_at(wheel.position):
            work.warn(
                "integral_without_step",
                f"{pointer}/mounting",
                "This wheel is one with the shaft, and far thicker than its segment. The fillets at its sides are not "
                "rated: draw it as a segment of its root diameter, with a shoulder at each side.",
            )


def _rough_bar(case: DesignCase, work: Work) -> None:
    shaft, fatigue = case.shaft, case.fatigue
    rolled = (shaft.material.condition or "").startswith("hot-rolled")
    if (
        rolled
        and not fatigue.is_din
        and fatigue.surface == "machined"
        and fatigue.endurance_limit is None
        and not find_steps(shaft)
    ):
        message = "The bar is hot-rolled and has no step, and is taken as machined. If it keeps its skin, say so here."
        work.warn("surface_may_be_rough", "/fatigue/surface", message)
