"""The checks of a rotor beyond its undamped critical speeds: stability, torsion, and the API 617 rules."""

from collections.abc import Sequence
from dataclasses import replace

from service.core.design.case import DesignCase
from service.core.design.measures import at_least, at_most
from service.core.design.plan import NAMES, Plan
from service.core.design.speeds import Bands, running, thrusts, variant
from service.core.design.verdict import Check
from service.core.duty import Loading
from service.core.dynamics.api617 import Api617, judge_api617, required_margin
from service.core.dynamics.bearings.stability import least_log_decrement
from service.core.dynamics.torsion.modes import torsional_margin, torsional_modes
from service.core.work import Work

SEPARATION = "Separation margin by API 617"
ROWS = 4
"""How many `shortfalls` there are."""

_POINTER = "/limits/separation"
_STAYS = 1.01


def rotor_checks(case: DesignCase, plan: Plan, loading: Loading, work: Work) -> list[Check]:
    """Each at the worst level of the duty. Only those at the operating speed are recorded."""
    return judge_rotor(case, plan, loading, work)[0]


def judge_rotor(case: DesignCase, plan: Plan, loading: Loading, work: Work) -> tuple[list[Check], Api617 | None]:
    """The `rotor_checks`, and what the API 617 rules found at the speed and the torque as given."""
    if not plan.has_rotor_checks:
        return [], None
    found = [
        _at_one_level(each, plan, loading, work.scratch() if at else work) for at, each in enumerate(running(case))
    ]
    by_check = zip(*(checks for checks, _ in found), strict=True)
    return [max(same, key=lambda check: check.utilization) for same in by_check], found[0][1]


def _at_one_level(case: DesignCase, plan: Plan, loading: Loading, work: Work) -> tuple[list[Check], Api617 | None]:
    """Each in the worse sense of the torque, where that changes a journal's load or the thrust."""
    checks, judged = _damped_checks(case, plan, loading, 0, work)
    if len(thrusts(loading)) > 1 or case.shaft.has_journals:
        for index in range(1, len(case.duty.senses)):
            others, _ = _damped_checks(case, plan, loading, index, work.scratch())
            checks = [max(pair, key=lambda check: check.utilization) for pair in zip(checks, others, strict=True)]
    if plan.torsional_margin is not None:
        margin = torsional_margin(case.shaft, work, case.orders).margin
        checks.append(_torsion_check(margin, plan.torsional_margin, work))
    return checks, judged


def _damped_checks(
    case: DesignCase, plan: Plan, loading: Loading, index: int, work: Work
) -> tuple[list[Check], Api617 | None]:
    checks, judged = [], None
    shaft, column = variant(case.shaft, 1.0, case.duty.senses[index]), loading.columns[index]
    thrust = column if loading.solution.second_order and column.is_loaded else None
    if plan.log_decrement is not None:
        least = least_log_decrement(shaft, case.theory, work, thrust).log_decrement
        checks.append(at_least("stability", "/limits/log_decrement", None, least, plan.log_decrement, work))
    if plan.api_617:
        judged = judge_api617(shaft, case.theory, work, thrust)
        peak = judged.governing
        checks.append(
            _separation_check(peak.margin, peak.required, work) if peak else _separation_check(None, 0.0, work)
        )
        position, limit = judged.vibration_position, judged.vibration_limit
        checks.append(at_most("vibration", NAMES["vibration"], _POINTER, position, judged.vibration, limit, work))
    return checks, judged


def _separation_check(margin: float | None, required: float, work: Work) -> Check:
    return replace(at_least("speed_margin", _POINTER, None, margin, required, work), name=SEPARATION)


def _torsion_check(margin: float | None, limit: float, work: Work) -> Check:
    return at_least("torsional_margin", "/limits/torsional_margin", None, margin, limit, work)


def torsion_between(cases: Sequence[DesignCase], limit: float, work: Work) -> Check:
    """The torsional margin to every frequency between those of these rotors."""
    shaft, orders = cases[0].shaft, cases[0].orders
    count = 1 + max(margin.mode for case in cases for margin in torsional_modes(case.shaft, 1, work, orders).margins)
    lists = [torsional_modes(case.shaft, count, work).natural_frequencies for case in cases]
    by_order = (Bands.over([[each / order for each in speeds] for speeds in lists]) for order in orders)
    return _torsion_check(min(bands.margin(shaft, False) or 0.0 for bands in by_order), limit, work)


def separation_between(bands: Bands, case: DesignCase, work: Work) -> Check:
    """The damping of a mode that may lie anywhere in its band is not known, so it needs the whole margin."""
    checks = [_separation_check(None, 0.0, work)]
    for low, high in zip(bands.low, bands.high, strict=True):
        if high > _STAYS * low:
            required = required_margin(float("inf"), above=low > (case.shaft.operating_speed or 0.0))
            checks.append(_separation_check(Bands([low], [high]).margin(case.shaft, False), required, work))
    return max(checks, key=lambda check: check.utilization)


def shortfalls(checks: Sequence[Check]) -> list[float]:
    """The checks as utilizations for an optimiser: 1 at each limit, and with no pole where a margin is 0."""
    rows = [0.0] * ROWS
    for row, check in enumerate(checks):
        if check.kind == "vibration":
            rows[row] = min(check.utilization, 100.0)
        elif check.value is not None:
            rows[row] = min(max(1 + 3 * (check.limit[0] - check.value[0]), 0.0), 100.0)
    return rows
