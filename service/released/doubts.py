"""From `service.core.design.doubts`. Each kind of doubt took a case and its plan, where it now takes their analyses."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace

from service.core.design.analyses import Analyses
from service.core.design.case import DesignCase
from service.core.design.doubts import weigh
from service.core.design.doubts.kinds import table
from service.core.design.doubts.stand_ins import Question
from service.core.design.doubts.trials import StandInTrials
from service.core.design.evaluator import CheckedShaft
from service.core.design.planning import Plan
from service.core.design.verdict import Check, Doubt
from service.core.strength.survey import Memo
from service.core.work import Work

Trial = Callable[[list[Question]], list[Check]]


def _taking_a_plan(find: Callable[[Analyses], Iterable[Question]]) -> Callable[[DesignCase, Plan], Iterable[Question]]:
    return lambda case, plan: find(Analyses(case, plan, Work(show=False)))


DOUBTS = {code: _taking_a_plan(find) for code, find in table.DOUBTS.items()}
globals().update(DOUBTS)  # Each function was named after its code.
find_questions = _taking_a_plan(table.find_questions)


class Retrial(StandInTrials):
    def __init__(self, case: DesignCase, checked: CheckedShaft, memo: Memo, work: Work) -> None:
        super().__init__(_of(case, checked, work), work)
        self.checked = checked


class Weighing(weigh.Weighing):
    def __init__(self, case: DesignCase, checked: CheckedShaft, memo: Memo, work: Work) -> None:
        super().__init__(_of(case, checked, work), work)


def weigh_doubts(case: DesignCase, checked: CheckedShaft, memo: Memo, work: Work) -> tuple[Doubt, ...]:
    return tuple(Weighing(case, checked, memo, work).doubts())


def rotor_of(case: DesignCase) -> Hashable:
    return case.shaft.supports, case.shaft.bodies, case.second_order


def _of(case: DesignCase, checked: CheckedShaft, work: Work) -> CheckedShaft:
    """A result that was built by hand has no analyses."""
    return replace(checked, analyses=(checked.analyses or Analyses(case, checked.plan, work.scratch())).under(case))
