"""The checks of a shaft made again under stand-ins, with each analysis that they leave alone taken over."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from itertools import chain
from typing import get_args

from service.core.buckling.column import BUCKLED
from service.core.design.case import DesignCase
from service.core.design.checked import CheckedShaft, load_case
from service.core.design.doubts.question import Question, extremes, under
from service.core.design.elements.checks import check_elements
from service.core.design.elements.needs import ElementKind
from service.core.design.measures import buckling_checks, crushing_checks, stiffness_checks, survey_checks
from service.core.design.rotor_checks import rotor_checks, separation_between, torsion_between
from service.core.design.speeds import Bands, forward_speeds, margin_check, running
from service.core.design.verdict import Check
from service.core.duty import Loading
from service.core.dynamics.admission import optional
from service.core.statics.loads import has_thrust
from service.core.strength.din743.sites import heat_treated
from service.core.strength.survey import Memo, Survey, survey, survey_again
from service.core.work import Work

_REMADE = (
    "fatigue",
    "yield",
    "shear",
    "inelastic_buckling",
    "speed_margin",
    "stability",
    "torsional_margin",
    "vibration",
    *get_args(ElementKind),
)


class Retrial:
    """Records nothing. Each method raises `InputError` if the stand-ins make a shaft that cannot be calculated."""

    def __init__(self, case: DesignCase, checked: CheckedShaft, memo: Memo, work: Work) -> None:
        self.case, self.checked, self._memo, self._work = case, checked, memo, work
        self._loadings = {_loads_of(case): checked.loading}
        self._solved = {_loads_of(case): [each for each in checked.verdict.checks if each.kind not in _REMADE]}
        self._speeds = {rotor_of(case): checked.forward}
        self._damped: dict[Hashable, list[Check]] = {}
        self._surveys = {} if checked.survey is None else {_layout(case, checked.loading): checked.survey}

    def static_checks(self, questions: Sequence[Question]) -> list[Check]:
        """Every check but those of whirl."""
        case, plan, work = under(self.case, (each.stand_in for each in questions)), self.checked.plan, self._work
        if case is self.case:
            return []
        loading = self._loading(case)
        if (key := _loads_of(case)) not in self._solved:
            harmless = min(self.checked.verdict.utilization, 1.0)
            elastic = stiffness_checks(loading, plan, case.limits, work), buckling_checks(loading, plan, work, harmless)
            self._solved[key] = [*chain(*elastic)]
        checks = list(self._solved[key])
        if (found := self.checked.survey and self._survey(case, loading)) is not None:
            checks += survey_checks(found, plan, work)
        checks += check_elements(case, loading, found, work).checks
        return [*checks, *crushing_checks(loading, heat_treated(case.shaft, case.fatigue), plan, checks, work)]

    def speed_check(self, questions: Sequence[Question]) -> list[Check]:
        """The checks of whirl, if the stand-ins move any speed. Every speed between theirs and the request's counts."""
        plan, speed, work = self.checked.plan, self.case.shaft.operating_speed or 0.0, self._work
        if not self.moves_speeds(questions):
            return []
        (softest, stiffest), checks = extremes(self.case, questions), []
        if plan.speed_margin is not None or plan.api_617:
            given = self._forward(self.case, speed)
            lists = given + self._forward(softest, speed)
            if any(speeds and speeds[0] < max(speed, self.case.duty.top_speed) for speeds in given):
                lists += self._forward(stiffest, speed)
            if plan.speed_margin is not None:
                checks.append(margin_check(Bands.over(lists), self.case, plan.speed_margin, work))
            if plan.api_617:
                checks += [separation_between(Bands.over(lists), each, work) for each in running(self.case)]
        if plan.torsional_margin is not None:
            pairs = zip(running(self.case), running(stiffest), strict=True)
            with optional():
                checks += [torsion_between(pair, plan.torsional_margin, work) for pair in pairs]
        if plan.api_617 or plan.log_decrement is not None:
            both = under(softest, (each.stiffened for each in questions))
            for case in {rotor_of(each): each for each in (softest, both)}.values():
                checks += self._damped_checks(case)
        return checks

    def moves_speeds(self, questions: Sequence[Question]) -> bool:
        return any(rotor_of(each) != rotor_of(self.case) for each in extremes(self.case, questions))

    def first_critical_speed(self, questions: Sequence[Question]) -> float | None:
        """The lowest that it may be."""
        lists = self._forward(under(self.case, (each.stand_in for each in questions)), 0.0)
        return min((speeds[0] for speeds in lists if speeds), default=None)

    def _loading(self, case: DesignCase) -> Loading:
        if (key := _loads_of(case)) not in self._loadings:
            self._loadings[key] = load_case(case, self._work, least_factor=BUCKLED)
        return self._loadings[key]

    def _damped_checks(self, case: DesignCase) -> list[Check]:
        if (key := _loads_of(case)) not in self._damped:
            plan = replace(self.checked.plan, torsional_margin=None)
            with optional():
                self._damped[key] = rotor_checks(case, plan, self._loading(case), self._work)
        return self._damped[key]

    def _forward(self, case: DesignCase, reach: float) -> list[list[float]]:
        if not self._speeds.get(key := rotor_of(case)):
            loading = self._loading(case) if has_thrust(case.shaft, case.self_weight) else self.checked.loading
            with optional():
                self._speeds[key] = forward_speeds(case, loading, reach, self._work)
        return self._speeds[key]

    def _survey(self, case: DesignCase, loading: Loading) -> Survey:
        fatigue, key = case.fatigue if self.checked.plan.fatigue_factor else None, _layout(case, loading)
        if key in self._surveys:
            return survey_again(self._surveys[key], loading, fatigue, self._work)
        found = self._surveys[key] = survey(loading, fatigue, self._work, self._memo, case.shaft)
        return found


def rotor_of(case: DesignCase) -> Hashable:
    """All that a stand-in can change of the whirl."""
    return case.shaft.supports, case.shaft.bodies, case.second_order


def _loads_of(case: DesignCase) -> Hashable:
    """All that it can change of the statics."""
    return rotor_of(case), case.shaft.gears, case.shaft.pulleys, case.shaft.static_speed


def _layout(case: DesignCase, loading: Loading) -> Hashable:
    """All that it can change of a survey, but for the loads."""
    shaft = case.shaft
    return shaft.notches, shaft.material, shaft.segments, loading.solution.boundaries.tobytes()
