"""A rotor beyond its undamped critical speeds: stability, the API 617 rules and torsion, each at the worst level."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

import numpy as np

from service.core.buckling.column import Column
from service.core.design.analyses import Analyses
from service.core.design.case import DEFAULT_LOG_DECREMENT, DesignCase
from service.core.design.cost import TOO_MANY_TRIALS
from service.core.design.planning import Planning
from service.core.design.rules.rule import Limit, Rule
from service.core.design.rules.speed_margin import NAME, bands_between, whirl_faults
from service.core.design.sharing import FOR_ROTOR, rotor_of
from service.core.design.speeds import Bands, running, variant
from service.core.design.verdict import Check
from service.core.dimensions import Dimension
from service.core.dynamics.api617 import Api617, estimate_api617, judge_api617, required_margin
from service.core.dynamics.bearings.stability import Watch, least_log_decrement
from service.core.dynamics.bearings.turned_loads import turned_states
from service.core.dynamics.torsion.margins import order_margins
from service.core.dynamics.torsion.modes import TorsionProblem, torsional_margin, torsional_modes
from service.core.errors import TooLargeError
from service.core.shaft.model import Shaft, Theory
from service.core.statics.polynomials import Reals
from service.core.work import Work

SEPARATION = "Separation margin by API 617"

_Found = TypeVar("_Found")
_API_POINTER = "/limits/separation"
_COST, _API_COST = 10, 50
"""Of one such check, in solves of the statics."""
_JUDGED_ORDERS = 4
"""The default limit on the log decrement holds for modes up to this many times the highest running speed."""
_STAYS = 1.01
"""A critical speed that stand-ins move by less than this ratio keeps the damping that was found for it."""


class _RotorRule(Rule):
    is_of_whirl = True

    def rows(self, analyses: Analyses) -> Reals:
        return np.array(shortfalls(list(self.checks(analyses))))


class Stability(_RotorRule):
    """By default, only where a bearing or a seal could feed a whirl."""

    kinds = ("stability",)
    name = "Log decrement"

    def plan(self, planning: Planning) -> None:
        case = planning.case
        if case.limits.log_decrement is not None or (case.shaft.can_drive_whirl and not case.is_occasional):
            least = planning.settle(
                "stability", self.name, "log_decrement", DEFAULT_LOG_DECREMENT, [whirl_faults(planning)]
            )
            if least is not None:
                _count(planning, _COST)

    def estimate(self, analyses: Analyses, work: Work) -> None:
        if analyses.plan.log_decrement is not None:
            watch = partial(Watch.while_running, analyses.shaft, analyses.case.theory, work, analyses.thrusts[0])
            analyses.shared_whirl("estimate of stability", lambda: watch().estimate())

    def checks(self, analyses: Analyses) -> Iterator[Check]:
        if (least := analyses.plan.log_decrement) is not None:
            limit = Limit("stability", self.name, "/limits/log_decrement", least)
            up_to = math.inf
            if analyses.case.limits.log_decrement is None:
                up_to = _JUDGED_ORDERS * (_fastest(analyses.case).operating_speed or 0.0)
                analyses.work.assume(
                    "The default limit on the log decrement holds for modes up to four times the highest running "
                    "speed. Any other mode need only not grow."
                )
            yield _worst(
                _in_every_state(partial(least_log_decrement, up_to=up_to), analyses, (least_log_decrement, up_to)),
                lambda found, work: limit.at_least(found.log_decrement, None, work, is_margin=True),
                analyses.work,
            )


class Api617Rules(_RotorRule):
    """The separation margins, and the vibration under the test unbalances."""

    kinds = ("speed_margin", "vibration")

    def plan(self, planning: Planning) -> None:
        if planning.case.limits.api_617:
            _count(planning, _API_COST)

    def estimate(self, analyses: Analyses, work: Work) -> None:
        if analyses.plan.api_617:
            fastest = _fastest(analyses.case)
            estimate = partial(estimate_api617, fastest, analyses.case.theory, work, analyses.thrusts[0])
            analyses.shared_whirl(("estimate of API 617", fastest.speed_range), estimate)

    def checks(self, analyses: Analyses) -> Iterator[Check]:
        if analyses.plan.api_617:
            yield _worst(api617_findings(analyses), _separation_of, analyses.work)
            yield _worst(api617_findings(analyses), _vibration_of, analyses.work)

    def between(self, given: Analyses, softest: Analyses, stiffest: Analyses) -> Iterator[Check]:
        if softest.plan.api_617:
            bands = bands_between(given, softest, stiffest)
            yield from (separation_between(bands, each, given.work) for each in running(softest.case))


GIVEN_MODES = "The torsional modes were given to the shaft's check, as torsional_frequencies, and not calculated in it."


class TorsionalMargin(_RotorRule):
    kinds = ("torsional_margin",)
    name = "Torsional margin"

    def plan(self, planning: Planning) -> None:
        if (least := planning.case.limits.torsional_margin) is not None:
            planning.settle("torsional_margin", self.name, "torsional_margin", least, [whirl_faults(planning)])
            _count(planning, _COST)

    def estimate(self, analyses: Analyses, work: Work) -> None:
        if analyses.plan.torsional_margin is not None and not analyses.case.torsional_frequencies:
            fastest, orders = _fastest(analyses.case), analyses.case.orders
            problem = partial(TorsionProblem, fastest, 1, orders, work)
            inputs = fastest.speed_range, rotor_of(analyses.case)
            analyses.shared("estimate of torsion", FOR_ROTOR, lambda: problem().estimate(), inputs)

    def checks(self, analyses: Analyses) -> Iterator[Check]:
        if (least := analyses.plan.torsional_margin) is not None:
            yield _worst(
                running(analyses.case),
                lambda case, work: _torsion_check(_torsional_margin(analyses, case, work), least, work),
                analyses.work,
            )

    def between(self, given: Analyses, softest: Analyses, stiffest: Analyses) -> Iterator[Check]:
        """Polar inertia, which makes the whirl stiffest, lowers the torsional frequencies."""
        if (least := softest.plan.torsional_margin) is not None and not given.case.torsional_frequencies:
            for own in running(given.case):
                speed = None if own is given.case else own.shaft.operating_speed
                other = replace(stiffest.case, shaft=variant(stiffest.shaft, 1.0, 1.0, speed))
                solve = partial(torsion_between, (own, other), least, given.work)
                yield given.shared("torsion between", FOR_ROTOR, solve, (least, rotor_of(own), rotor_of(other)))

    def under_stand_ins(self, analyses: Analyses) -> Iterable[Check]:
        return ()


def api617_findings(analyses: Analyses) -> list[Api617]:
    """The first is at the speed and the torque as given."""
    return _in_every_state(judge_api617, analyses)


def separation_between(bands: Bands, case: DesignCase, work: Work) -> Check:
    """The damping of a mode that may lie anywhere in its band is not known, so it needs the whole margin."""
    checks = [_separation_check(None, 0.0, work)]
    for low, high in zip(bands.low, bands.high, strict=True):
        if high > _STAYS * low:
            required = required_margin(math.inf, above=low > (case.shaft.operating_speed or 0.0))
            checks.append(_separation_check(Bands([low], [high]).margin(case.shaft, False), required, work))
    return max(checks, key=lambda check: check.utilization)


def torsion_between(cases: Sequence[DesignCase], limit: float, work: Work) -> Check:
    """The torsional margin to every frequency between those of these rotors."""
    shaft, orders = cases[0].shaft, cases[0].orders
    count = 1 + max(margin.mode for case in cases for margin in torsional_modes(case.shaft, 1, work, orders).margins)
    lists = [torsional_modes(case.shaft, count, work).natural_frequencies for case in cases]
    by_order = (Bands.over([[each / order for each in speeds] for speeds in lists]) for order in orders)
    return _torsion_check(min(bands.margin(shaft, False) or 0.0 for bands in by_order), limit, work)


def shortfalls(checks: Sequence[Check]) -> list[float]:
    """The checks as rows for sizing. A margin's row runs straight, since its utilization has a pole at 0."""
    rows = []
    for check in checks:
        if check.is_least and check.value is not None:
            rows.append(min(max(1 + 3 * (check.limit[0] - check.value[0]), 0.0), 100.0))
        else:
            rows.append(min(check.utilization, 100.0))
    return rows


def _count(planning: Planning, cost: int) -> None:
    planning.settled |= {"rests_on_whirl": True, "cost": max(planning.settled.get("cost", 0), cost)}


def _fastest(case: DesignCase) -> Shaft:
    return max((each.shaft for each in running(case)), key=lambda shaft: shaft.operating_speed or 0.0)


def _in_every_state(
    analyse: Callable[[Shaft, Theory, Work, Column | None], _Found], analyses: Analyses, key: Hashable = None
) -> list[_Found]:
    """At each level of the duty, and in each sense of the torque that changes a bearing's load or the thrust.

    Only the first, which is the request as it stands, is recorded. An `analyse` that is made anew for each call needs
    a `key` to be shared under. No estimate knows what the states cost, so a trial gives up once the allowance is spent.
    """
    case, work = analyses.case, analyses.work

    def solve() -> list[_Found]:
        loading, found = analyses.loading, list[_Found]()
        senses = case.duty.senses[: None if _whirls_by_sense(analyses) else 1]
        for level in running(case):
            for sense, column in zip(senses, loading.columns, strict=False):
                thrust = column if loading.solution.second_order and column.is_loaded else None
                for shaft in turned_states(variant(level.shaft, 1.0, sense), case.theory, work):
                    if analyses.trial and work.left < 0:
                        raise TooLargeError(TOO_MANY_TRIALS)
                    found.append(analyse(shaft, case.theory, work.scratch() if found else work, thrust))
        return found

    return analyses.shared_whirl((key or analyse, *(level.shaft.speed_range for level in running(case))), solve)


def _whirls_by_sense(analyses: Analyses) -> bool:
    """Whether the sense of the torque changes the thrust, or the load of a bearing that feels it. A belt's does not."""
    loading = analyses.loading
    if loading.solution.second_order and len({each.thrust.samples.tobytes() for each in loading.columns}) > 1:
        return True
    return analyses.shaft.whirls_under_load and len({tuple(each.bending.forces) for each in loading.nominal}) > 1


def _worst(states: Sequence[_Found], check_of: Callable[[_Found, Work], Check], work: Work) -> Check:
    """Only the first is recorded."""
    checks = (check_of(each, work.scratch() if number else work) for number, each in enumerate(states))
    return max(checks, key=lambda check: check.utilization)


def _separation_of(judged: Api617, work: Work) -> Check:
    peak = judged.governing
    return _separation_check(peak.margin, peak.required, work) if peak else _separation_check(None, 0.0, work)


def _separation_check(margin: float | None, required: float, work: Work) -> Check:
    limit = Limit("speed_margin", NAME, _API_POINTER, required, subject=_API_POINTER)
    return replace(limit.at_least(margin, None, work, is_margin=True), name=SEPARATION)


def _vibration_of(judged: Api617, work: Work) -> Check:
    limit = Limit("vibration", "Vibration at the bearings", _API_POINTER, judged.vibration_limit, Dimension.LENGTH)
    origin = "the response to the test unbalances, peak to peak"
    return limit.at_most(judged.vibration, judged.vibration_position, "A", origin, work)


def _torsional_margin(analyses: Analyses, case: DesignCase, work: Work) -> float:
    """At one level of the duty. Only the first level is recorded, so the others are shared under another name."""
    if not (case.torsional_frequencies and case.shaft.operating_speed):
        name, solve = ("torsion", work is analyses.work), partial(torsional_margin, case.shaft, work, case.orders)
        return analyses.shared(name, FOR_ROTOR, solve, rotor_of(case)).margin
    work.assume(GIVEN_MODES)
    return min(each.margin for each in order_margins(case.shaft, case.torsional_frequencies, case.orders, work))


def _torsion_check(margin: float | None, least: float, work: Work) -> Check:
    limit = Limit("torsional_margin", TorsionalMargin.name, "/limits/torsional_margin", least)
    return limit.at_least(margin, None, work, is_margin=True)
