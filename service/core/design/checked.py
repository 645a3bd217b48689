"""The checks of a shaft as the request describes it, before any doubt."""

from dataclasses import dataclass

from service.core.buckling.warnings import warn_of_buckling_risk
from service.core.design.allowance import trial_cost
from service.core.design.case import DesignCase
from service.core.design.elements.checks import check_elements, with_radial_loads
from service.core.design.measures import buckling_checks, crushing_checks, stiffness_checks, strength_checks
from service.core.design.plan import NOTHING_TO_CHECK, Plan, plan_checks
from service.core.design.rotor_checks import judge_rotor
from service.core.design.screening import screen_whirl
from service.core.design.slips import warn_of_slips
from service.core.design.speeds import Bands, forward_speeds, margin_check, thrusts, warn_if_supercritical
from service.core.design.verdict import Verdict
from service.core.duty import Loading, solve_duty
from service.core.dynamics.admission import under_way
from service.core.dynamics.api617 import Api617
from service.core.dynamics.critical_speeds import CriticalSpeeds, check_nearest, critical_speeds
from service.core.errors import InputError, Remark
from service.core.statics import Solution, warn_outside_theory
from service.core.strength.din743.sites import heat_treated
from service.core.strength.shaft_strength import ShaftStrength, rate_survey
from service.core.strength.survey import NOT_GIVEN, Memo, Survey, survey
from service.core.work import Work

_QUICKLY_RATED = 1_000
"""Up to this `trial_cost`, a check reaches its critical speeds in a moment, which then screen themselves."""


@dataclass(frozen=True, slots=True)
class CheckedShaft:
    """A verdict with the analyses behind it. Those that were not made are None."""

    verdict: Verdict
    solution: Solution
    strength: ShaftStrength | None
    critical_speeds: CriticalSpeeds | None
    plan: Plan = NOT_GIVEN
    loading: Loading = NOT_GIVEN
    survey: Survey | None = None
    forward: list[list[float]] = NOT_GIVEN
    """The forward critical speeds under each thrust."""
    api617: Api617 | None = None
    """At the speed and the torque as given."""


def load_case(
    case: DesignCase, work: Work, faults: tuple[Remark, ...] = (), least_factor: float | None = None
) -> Loading:
    """`solve_duty` for a case."""
    return solve_duty(
        case.shaft,
        case.theory,
        case.self_weight,
        work,
        faults,
        duty=case.duty,
        second_order=case.second_order,
        least_factor=least_factor,
    )


def make_checks(case: DesignCase, work: Work, modes: int = 0, memo: Memo | None = None) -> CheckedShaft:
    """Make every check that the case has the data for, or refuse it if there is none."""
    plan = plan_checks(case, work)
    loading = load_case(case, work, plan.faults)
    if not plan.has_rotor_checks and trial_cost(case.shaft, ()) * len(case.duty.factors) <= _QUICKLY_RATED:
        return _make_planned(case, plan, loading, work, modes, memo)
    screen_whirl(case, plan, loading, work)
    with under_way():
        return _make_planned(case, plan, loading, work, modes, memo)


def _make_planned(
    case: DesignCase, plan: Plan, loading: Loading, work: Work, modes: int, memo: Memo | None
) -> CheckedShaft:
    warn_outside_theory(loading.solution, work)
    warn_of_buckling_risk(loading.compressed, work)
    checks = list(stiffness_checks(loading, plan, case.limits, work))
    found = strength = speeds = speed_check = None
    if plan.fatigue_factor or plan.yield_factor:
        fatigue = case.fatigue if plan.fatigue_factor else None
        found = survey(loading, fatigue, work, memo)
        strength = rate_survey(found, case.duty, fatigue, work)
        checks += strength_checks(strength, plan, work)
    forward: list[list[float]] = []
    if plan.speed_margin is not None:
        shaft, speed = case.shaft, case.shaft.operating_speed or 0.0
        if modes:
            speeds = critical_speeds(shaft, case.theory, modes, work, thrust=thrusts(loading)[0])
        forward = forward_speeds(case, loading, speed, work.scratch() if modes else work)
        nearest = min(forward, key=lambda each: Bands(each, each).margin(shaft, False) or (0.0 if each else 1e300))
        speed_check = check_nearest(speed, nearest, work.scratch() if modes else work, shaft.min_speed)
        checks.append(margin_check(Bands.over(forward), case, plan.speed_margin, work))
        warn_if_supercritical(Bands.over(forward), case, work)
    of_rotor, api617 = judge_rotor(case, plan, loading, work)
    checks += of_rotor
    checks += buckling_checks(loading, plan, work)
    checks += list(crushing_checks(loading, heat_treated(case.shaft, case.fatigue), plan, checks, work))
    elements = check_elements(case, loading, found, work)
    checks += elements.checks
    plan = with_radial_loads(plan, loading)
    if not checks:
        raise InputError(NOTHING_TO_CHECK)
    warn_of_slips(case, plan, loading, work)
    worst = max(checks, key=lambda check: check.utilization)
    verdict = Verdict(
        worst.passed,
        worst.name,
        worst.utilization,
        tuple(checks),
        plan.skipped,
        speed_check,
        second_order=loading.solution.second_order,
        bearings=elements.bearings or None,
        keys=elements.keys or None,
        fits=elements.fits or None,
    )
    return CheckedShaft(verdict, loading.solution, strength, speeds, plan, loading, found, forward, api617)
