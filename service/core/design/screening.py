"""Refuses a check whose whirl is too large to solve, before any of the check's long work."""

from collections.abc import Callable, Iterator
from functools import partial

from service.core.design.case import DesignCase
from service.core.design.plan import Plan
from service.core.design.speeds import forward_speeds, running, thrusts
from service.core.duty import Loading
from service.core.dynamics.admission import rehearse
from service.core.dynamics.api617 import judge_api617
from service.core.dynamics.bearings.stability import least_log_decrement
from service.core.dynamics.torsion.modes import torsional_margin
from service.core.work import Work


def screen_whirl(case: DesignCase, plan: Plan, loading: Loading, work: Work) -> None:
    """Rehearse each planned analysis, at the duty's highest speed and under the thrust as given."""
    rehearse(*_analyses(case, plan, loading, work.scratch()))


def _analyses(case: DesignCase, plan: Plan, loading: Loading, work: Work) -> Iterator[Callable[[], object]]:
    if plan.speed_margin is not None:
        yield partial(forward_speeds, case, loading, case.shaft.operating_speed or 0.0, work)
    if not plan.has_rotor_checks:
        return
    fastest = max((each.shaft for each in running(case)), key=lambda shaft: shaft.operating_speed or 0.0)
    thrust = thrusts(loading)[0]
    if plan.log_decrement is not None:
        yield partial(least_log_decrement, case.shaft, case.theory, work, thrust)
    if plan.api_617:
        yield partial(judge_api617, fastest, case.theory, work, thrust)
    if plan.torsional_margin is not None:
        yield partial(torsional_margin, fastest, work, case.orders)
