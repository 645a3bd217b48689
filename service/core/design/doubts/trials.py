"""The table of rules run again under stand-ins. Nothing is recorded."""

from collections.abc import Iterable, Sequence

from service.core.buckling.column import BUCKLED
from service.core.design.analyses import Analyses, Trial
from service.core.design.case import DesignCase
from service.core.design.cost import IN_A_STAND_IN, TOO_MANY_TRIALS, Cost, parts_cost
from service.core.design.doubts.kinds.warned import unanswerable
from service.core.design.doubts.stand_ins import Question, extremes, under
from service.core.design.evaluator import OF_RUNNING, CheckedShaft
from service.core.design.rules.table import RULES, plan_of, rules_of
from service.core.design.sharing import CHANGES, FOR_STATICS, alike, for_plan, for_whirl
from service.core.design.verdict import Check
from service.core.duty.cost import added_solves
from service.core.errors import InputError, Remark, TooLargeError, remark
from service.core.work import Work

TRIALS_ALLOWANCE = 90_000
"""The most work that the trials of one check may take, in the units of `trial_cost`."""
_MOST_SPENT = 6_000
"""The same in those of `Work.spent`, for a small shaft whose whirl is slow to solve."""
_A_TRIAL = 3


class VoidError(InputError):
    """The stand-ins bring void warnings that nothing can stand in for."""


class TrialAllowance:
    """The work that the trials of one case may take. It is counted and never timed, so that any load gives the same."""

    def __init__(self, case: DesignCase, work: Work, among: int) -> None:
        """The case shares the allowance `among` this many load cases."""
        self._cost, self._left, self._work = Cost.of(case), TRIALS_ALLOWANCE // among, work
        self._until = work.spent + _MOST_SPENT

    def spend_on_statics(self, tried: DesignCase) -> None:
        self._spend(self._cost.static, added_solves(tried.shaft, tried.duty))

    def spend_on_whirl(self, tried: DesignCase) -> None:
        self._spend(self._cost.whirl, parts_cost(tried))

    def _spend(self, cost: int, solves: float) -> None:
        """Raise if there is no room for the trial. `solves` count themselves as they are made."""
        work, charge = self._work, _A_TRIAL + cost / IN_A_STAND_IN
        if cost > self._left or work.spent > self._until or charge + solves > work.left:
            raise TooLargeError(TOO_MANY_TRIALS)
        self._left -= cost
        work.charge(charge)


class StandInTrials:
    """Each method raises `InputError` if the stand-ins make a shaft that cannot be calculated, or is too large."""

    def __init__(self, checked: CheckedShaft, work: Work, known: Iterable[Remark] = (), among: int = 1) -> None:
        """`known` are the warnings of the case itself, whose doubts are weighed already.

        It shares the allowance of trials `among` this many load cases.
        """
        self._known = {(each.code, each.pointer) for each in known}
        own, trial = checked.analyses, Trial(BUCKLED, negligible=min(checked.verdict.utilization, 1.0))
        self.case, self._given = own.case, Analyses(own.case, own.plan, work, trial, own.store)
        self._allowance = TrialAllowance(own.case, work, among)

    def static_checks(self, questions: Sequence[Question]) -> list[Check]:
        """Every check but those of whirl."""
        return self.tried(questions)[1] or []

    def tried(self, questions: Sequence[Question]) -> tuple[Analyses, list[Check] | None]:
        """The case under these stand-ins, and its `static_checks`. They are None if they are those of the request."""
        case = under(self.case, (each.stand_in for each in questions))
        if case is self.case or (case.duty is not self.case.duty and alike(case, self.case, CHANGES)):
            return self._of(case), None
        self._allowance.spend_on_statics(case)
        analyses = self._of(case)
        if self._given.loading.whirl and not analyses.loading.whirl:
            raise InputError(remark("unbalance_not_checked", "", "The response to the unbalance has no bound."))
        checks = [check for rule in rules_of(case) if not rule.is_of_whirl for check in rule.under_stand_ins(analyses)]
        return analyses, self._unless_void(checks, analyses)

    def speed_check(self, questions: Sequence[Question]) -> list[Check]:
        """The checks of whirl, if the stand-ins move any speed. Every speed between theirs and the request's counts."""
        if not self.moves_speeds(questions):
            return []
        rules, (softest, stiffest) = [rule for rule in RULES if rule.is_of_whirl], extremes(self.case, questions)
        self._allowance.spend_on_whirl(softest)
        with self._given.work.optional():
            ends = self._of(softest), self._of(stiffest)
            checks = [check for rule in rules for check in rule.between(self._given, *ends)]
            for case in distinct_rotors([softest, under(softest, (each.stiffened for each in questions))]):
                analyses = ends[0].under(case)
                checks += [check for rule in rules for check in rule.under_stand_ins(analyses)]
        return self._unless_void(checks, ends[0])

    def moves_speeds(self, questions: Sequence[Question]) -> bool:
        return len(distinct_rotors([self.case, *extremes(self.case, questions)])) > 1

    def keeps_loads(self, question: Question) -> bool:
        """Whether its stand-in changes neither the statics nor the whirl."""
        return alike(under(self.case, [question.stand_in]), self.case, FOR_STATICS) and not self.moves_speeds(
            [question]
        )

    def first_critical_speed(self, questions: Sequence[Question]) -> float | None:
        """The lowest that it may be."""
        with self._given.work.optional():
            lists = self._of(under(self.case, (each.softened for each in questions))).forward_speeds()
        return min((speeds[0] for speeds in lists if speeds), default=None)

    def _unless_void(self, checks: list[Check], analyses: Analyses) -> list[Check]:
        """Checks that pass prove nothing under a void warning that only the stand-ins bring."""
        warnings = self._given.work.warnings
        new = [each for each in warnings if (each.code, each.pointer) not in self._known]
        new = [each for each in new if not (self.case.is_occasional and each.code in OF_RUNNING)]
        warnings.clear()
        if all(check.passed for check in checks) and (void := unanswerable(new, analyses)):
            raise VoidError(*void)
        return checks

    def _of(self, case: DesignCase) -> Analyses:
        return varied(self._given, case)


def varied(given: Analyses, case: DesignCase) -> Analyses:
    """Those of a case with stand-ins, which may give a check the data or the limit that it lacked."""
    if case is given.case:
        return given
    return given.under(case, None if alike(case, given.case, for_plan(case)) else plan_of(case, given.work))


def distinct_rotors(cases: Iterable[DesignCase]) -> list[DesignCase]:
    """The first of each group of cases that whirl alike, and are held to the same limits."""
    kept: list[DesignCase] = []
    for case in cases:
        if not any(case.limits == other.limits and alike(case, other, for_whirl(case)) for other in kept):
            kept.append(case)
    return kept
