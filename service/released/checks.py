"""From `service.core.design.checked`, `measures`, `rotor_checks`, `screening`, `speeds` and `elements.checks`.

Each ran a few checks on analyses that its caller had made. Here it runs their rules on the same.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from service.core.design.analyses import Analyses, Trial
from service.core.design.case import DesignCase, Limits
from service.core.design.evaluator import CheckedShaft, evaluate, refuse_if_too_large
from service.core.design.likely_mistakes import warn_of_likely_mistakes
from service.core.design.planning import Plan, Planning
from service.core.design.rules import buckling, elements, rotor, stiffness, strength
from service.core.design.rules.rule import Limit, Rule
from service.core.design.speeds import thrusts
from service.core.design.verdict import Check
from service.core.dimensions import Dimension
from service.core.duty import Loading
from service.core.dynamics.api617 import Api617
from service.core.dynamics.critical_speeds import critical_speeds
from service.core.elements.bearings.mounted import MountedBearing
from service.core.elements.hubs import MountedFit, MountedKey, joints
from service.core.errors import Remark
from service.core.shaft.model import Segment, Shaft
from service.core.statics.polynomials import Reals
from service.core.strength.shaft_strength import ShaftStrength, least_factors
from service.core.strength.survey import Memo, Survey
from service.core.work import Work
from service.released.plan import NAMES, as_released

ROWS = 4

_ANY_CASE = DesignCase(Shaft((Segment(1.0, 1.0),), ()))
"""For a rule whose analysis is handed to it, so that it reads no shaft."""
_MEASURED = {
    "max_deflection": ("delta", Dimension.LENGTH),
    "deflection": ("delta", Dimension.LENGTH),
    "vibration": ("A", Dimension.LENGTH),
    "twist": ("phi", Dimension.SLOPE),
    "twist_per_length": ("phi_l", Dimension.TWIST_PER_LENGTH),
}


class Elements(NamedTuple):
    checks: tuple[Check, ...] = ()
    bearings: tuple[MountedBearing, ...] = ()
    keys: tuple[MountedKey, ...] = ()
    fits: tuple[MountedFit, ...] = ()


def load_case(
    case: DesignCase, work: Work, faults: tuple[Remark, ...] = (), least_factor: float | None = None
) -> Loading:
    return Analyses(case, Plan(faults=faults), work, None if least_factor is None else Trial(least_factor)).loading


def make_checks(case: DesignCase, work: Work, modes: int = 0, memo: Memo | None = None) -> CheckedShaft:
    checked = evaluate(case, work)
    if modes and checked.plan.speed_margin is not None:
        whirl = critical_speeds(case.shaft, case.theory, modes, work, thrust=checked.analyses.thrusts[0])
        checked = replace(checked, critical_speeds=whirl)
    return replace(checked, plan=with_radial_loads(checked.plan, checked.loading))


def stiffness_checks(loading: Loading, plan: Plan, limits: Limits, work: Work) -> Iterator[Check]:
    plan = replace(plan, max_twist=limits.max_twist, twist_per_length=limits.twist_per_length)
    rules = stiffness.MaxDeflection(), stiffness.Places(), stiffness.Twist(), stiffness.TwistPerLength()
    return _run(rules, _with(_ANY_CASE, plan, work, loading=loading))


def strength_checks(strength: ShaftStrength, plan: Plan, work: Work) -> Iterator[Check]:
    return _run(_STRENGTH_RULES, _with(_ANY_CASE, plan, work, strength=strength))


def survey_checks(found: Survey, plan: Plan, work: Work) -> Iterator[Check]:
    return strength_checks(least_factors(found), plan, work)


def buckling_checks(loading: Loading, plan: Plan, work: Work, above: float = 0.0) -> Iterator[Check]:
    analyses = _with(_ANY_CASE, plan, work, loading=loading, trial=Trial(1.0, above))
    return _run((buckling.Buckling(), buckling.WallBuckling()), analyses)


def crushing_checks(loading: Loading, shaft: Shaft, plan: Plan, others: Sequence[Check], work: Work) -> Iterator[Check]:
    least = min((each.value[0] for each in others if each.kind == "yield" and each.value), default=None)
    analyses = _with(
        DesignCase(shaft), plan, work, loading=loading, strength=ShaftStrength((), None, None, least, None)
    )
    return _run((buckling.InelasticBuckling(), strength.Shear()), analyses)


def at_most(
    kind: str, name: str, pointer: str, position: float | None, value: float, limit: float, work: Work
) -> Check:
    symbol, dimension = _MEASURED.get(kind, ("theta", Dimension.SLOPE))
    return Limit(kind, name, pointer, limit, dimension).at_most(value, position, symbol, "given", work)


def at_least(kind: str, pointer: str, position: float | None, value: float | None, limit: float, work: Work) -> Check:
    is_margin = kind in ("speed_margin", "torsional_margin", "stability")
    return Limit(kind, NAMES[kind], pointer, limit).at_least(value, position, work, is_margin)


def judge_rotor(case: DesignCase, plan: Plan, loading: Loading, work: Work) -> tuple[list[Check], Api617 | None]:
    analyses = _with(case, plan, work, loading=loading)
    checks = list(_run((rotor.Stability(), rotor.Api617Rules(), rotor.TorsionalMargin()), analyses))
    return checks, rotor.api617_findings(analyses)[0] if plan.api_617 else None


def rotor_checks(case: DesignCase, plan: Plan, loading: Loading, work: Work) -> list[Check]:
    return judge_rotor(case, plan, loading, work)[0]


def shortfalls(checks: Sequence[Check]) -> list[float]:
    return rotor.shortfalls(checks) + [0.0] * (ROWS - len(checks))


def screen_whirl(case: DesignCase, plan: Plan, loading: Loading, work: Work) -> None:
    refuse_if_too_large(_with(case, plan, work, loading=loading))


def forward_speeds(case: DesignCase, loading: Loading, reach: float, work: Work) -> list[list[float]]:
    return _with(case, Plan(), work, thrusts=thrusts(loading)).forward_speeds(reach)


def check_elements(case: DesignCase, loading: Loading, found: Survey | None, work: Work) -> Elements:
    plan = replace(Planning(case, work).finish(), fatigue_factor=None if found is None else 1.0, yield_factor=None)
    analyses = _with(case, plan, work, loading=loading, survey=found)
    checks = tuple(_run((elements.Bearings(), elements.Joints(), strength.Damage()), analyses))
    rated = [elements.rated_joint(analyses, *each) for each in joints(case.shaft)]
    keys = tuple(each for each in rated if isinstance(each, MountedKey))
    fits = tuple(each for each in rated if isinstance(each, MountedFit))
    return Elements(checks, tuple(elements.rated_bearings(analyses)), keys, fits)


def element_rows(case: DesignCase, loading: Loading, work: Work) -> Reals:
    analyses = _with(case, Planning(case, work).finish(), work.scratch(), loading=loading)
    return np.concatenate([elements.Bearings().rows(analyses), elements.Joints().rows(analyses)])


def with_radial_loads(plan: Plan, loading: Loading) -> Plan:
    is_rated = any(support.bearing for support in loading.solution.shaft.supports)
    return as_released(plan, radial_loads=loading.least_radial_loads if is_rated else ())


def warn_of_slips(case: DesignCase, plan: Plan, loading: Loading, work: Work) -> None:
    warn_of_likely_mistakes(case, plan, loading, work)


_STRENGTH_RULES = strength.Fatigue(), strength.Yield()


def _with(case: DesignCase, plan: Plan, work: Work, **solved: Any) -> Analyses:
    """Analyses of which these are made already."""
    analyses = Analyses(case, plan, work)
    vars(analyses).update(solved)
    return analyses


def _run(rules: Sequence[Rule], analyses: Analyses) -> Iterator[Check]:
    return (check for rule in rules for check in rule.checks(analyses))
