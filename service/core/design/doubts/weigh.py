"""Which doubts are decisive.

Each stand-in is tried alone. Those that pass are tried together, and then in the combination that their single effects
point to as the worst, since one soft bearing can be worse than two. Critical speeds only fall as stand-ins are added,
so they are found for all together, and for each alone only if that fails.
"""

import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from service.core.design.doubts.kinds.table import find_questions
from service.core.design.doubts.stand_ins import Question
from service.core.design.doubts.trials import StandInTrials
from service.core.design.evaluator import CheckedShaft
from service.core.design.verdict import Check, Doubt
from service.core.dimensions import Dimension
from service.core.errors import InputError, OutOfTimeError
from service.core.shaft.model import NEARBY
from service.core.speed_check import SEPARATION_MARGIN
from service.core.work import Work

MOST_TRIED_ALONE = 16
"""Past this many stand-ins, those of one code are tried as one."""

_NEAR_LIMIT = 0.7
_CONTRIBUTES = 0.02
_TO_SPARE = 1.5
_NO_TIME, _NO_ANSWER = "Time ran out before it was tried.", "The shaft could not be calculated with it."

Group = tuple[Question, ...]
_Trial = Callable[[Sequence[Question]], list[Check]]


class Weighing:
    """`failing` has each set of stand-ins under which a check failed, and that holds none that was waived."""

    def __init__(self, checked: CheckedShaft, work: Work) -> None:
        self._case, self._checked, self._work = checked.analyses.case, checked, work
        self._given = {check.key: check for check in checked.verdict.checks}
        found = find_questions(checked.analyses)
        found = [each for each in found if checked.verdict.passed or not each.quiet]
        now = time.monotonic()
        silent = work.scratch()
        silent.deadline = now + work.trial_share * (work.deadline - now)
        self._trials = StandInTrials(checked, silent)
        self._start([each for each in found if not each.seats])
        if any(each.seats and self._may_matter(each) for each in found):
            self._start(found)

    def _start(self, questions: list[Question]) -> None:
        self._questions, self._highest = questions, self._strength_used(self._given.values())
        self._found: dict[Group, list[Check]] = {group: [] for group in self._groups()}
        self._untried: dict[Group, str] = {}
        self.failing: list[Group] = []
        if self._found:
            self._weigh()

    @staticmethod
    def _strength_used(checks: Iterable[Check]) -> float:
        return max((check.utilization for check in checks if check.kind in ("fatigue", "yield")), default=0.0)

    def _may_matter(self, question: Question) -> bool:
        """Whether the fatigue or yield check could fail at the bearing seats that this stand-in notches.

        The estimate is their utilization, times the notch's factor, times the rise that the other stand-ins caused.
        Where there are other stand-ins, it is taken 1.5 times as high, since their rise may be larger at the seats.
        """
        found, plan, given = self._checked.survey, self._checked.plan, self._strength_used(self._given.values())
        if found is None or not given or self._case.duty.life is not None:
            return self._case.duty.life is not None
        seats, (starts, ends) = np.array(question.seats)[:, None], found.stretches.position.T
        nearby = NEARBY * self._case.shaft.length
        at_start, at_end = ((np.abs(each - seats) <= nearby).any(axis=0) for each in (starts, ends))
        usage = np.concatenate([found.usage[:, at_start, 0], found.usage[:, at_end, 1]], axis=1).max(
            axis=1, initial=0.0
        )
        used = max(usage[0] * (plan.fatigue_factor or 0.0), usage[1] * (plan.yield_factor or 0.0))
        return bool(used * question.gain * (_TO_SPARE if self._found else 1.0) * self._highest / given > 1)

    def doubts(self) -> list[Doubt]:
        listed, group_of = [], {question: group for group in self._found for question in group}
        worst_of = {
            group[0]: max([*found, *self._given.values()], key=lambda check: check.utilization, default=None)
            for group, found in self._found.items()
        }
        for question in self._questions:
            worst, decisive = None, True
            if question.code == "speed_unknown":
                question = self._with_safe_speed(question)
            elif (group := group_of.get(question, ())) in self._untried:
                question = replace(question, assumed=f"{question.assumed} {self._untried[group]}")
            elif group and (worst := worst_of[group[0]]):
                decisive = not worst.passed
            if decisive or not question.quiet:
                waived = question.code in self._case.waive
                listed.append(Doubt(question.code, question.pointer, *question.remarks(), decisive, waived, worst))
        if self._found:
            self._work.assume("A doubt is tried with an unfavourable but ordinary stand-in. The truth may be worse.")
        return sorted(listed, key=lambda doubt: (not doubt.decisive, doubt.waived))

    def _groups(self) -> list[Group]:
        tried = [question for question in self._questions if question.stand_in]
        if len(tried) <= MOST_TRIED_ALONE:
            return [(question,) for question in tried]
        return [tuple(same) for _, same in groupby(tried, key=lambda question: question.code)]

    def _weigh(self) -> None:
        trials, groups = self._trials, list(self._found)
        for group in groups:
            self._found[group] = self._try(trials.static_checks, [group])
        margin = self._clear_margin(groups)
        for group in filter(trials.moves_speeds, groups):
            self._found[group] += self._try(trials.speed_check, [group]) if margin is None else margin
        rest = [group for group in groups if self._holds(group) and group[0].code not in self._case.waive]
        if len(rest) < 2:
            return
        together = self._try(trials.static_checks, rest)
        if margin is None:
            together += self._try(trials.speed_check, rest)
        self._blame(rest, together)
        for corner in self._corners(rest):
            if all(map(self._holds, rest)):
                self._blame(corner, self._try(trials.static_checks, corner))

    def _clear_margin(self, groups: Sequence[Group]) -> list[Check] | None:
        """The speed margin under every stand-in, if it is met."""
        try:
            checks = self._trials.speed_check([question for group in groups for question in group])
        except (InputError, ArithmeticError):
            return None
        return checks if all(check.passed for check in checks) else None

    def _try(self, trial: _Trial, groups: Sequence[Group]) -> list[Check]:
        """Stand-ins that cannot be calculated, or not in time, are not cleared."""
        questions = tuple(question for group in groups for question in group)
        try:
            checks = trial(questions)
        except (InputError, ArithmeticError) as error:
            self._untried |= dict.fromkeys(groups, _NO_TIME if isinstance(error, OutOfTimeError) else _NO_ANSWER)
            return []
        self._highest = max(self._highest, self._strength_used(checks))
        if not all(check.passed for check in checks) and questions[0].code not in self._case.waive:
            self.failing.append(questions)
        return checks

    def _holds(self, group: Group) -> bool:
        return (
            self._checked.verdict.passed
            and group not in self._untried
            and all(each.passed for each in self._found[group])
        )

    def _rises(self, group: Group) -> dict[tuple[str, str], float]:
        """What this stand-in alone adds to the utilization of each check."""
        rises: dict[tuple[str, str], float] = {}
        for check in self._found[group]:
            rise = check.utilization - (self._given[check.key].utilization if check.key in self._given else 0.0)
            rises[check.key] = max(rise, rises.get(check.key, rise))
        return rises

    def _corners(self, groups: list[Group]) -> list[list[Group]]:
        """For each check that the stand-ins could bring near its limit, those that harm it, if others help it."""
        corners, added = [], [self._rises(group) for group in groups]
        for key, check in self._given.items():
            rises = [each.get(key, 0.0) for each in added]
            near = check.utilization + sum(rise for rise in rises if rise > 0) > _NEAR_LIMIT
            corner = [group for group, rise in zip(groups, rises, strict=True) if rise >= 0]
            if near and sum(rise > 0 for rise in rises) > 1 and corner != groups and corner not in corners:
                corners.append(corner)
        return corners[:MOST_TRIED_ALONE]

    def _blame(self, groups: list[Group], checks: list[Check]) -> None:
        """A failure under several stand-ins goes to those that add to it, or else to all."""
        added = [self._rises(group) for group in groups]
        for check in (each for each in checks if not each.passed):
            rises = [each.get(check.key, 0.0) for each in added]
            for group, rise in zip(groups, rises, strict=True):
                if max(rises) <= 0 or rise >= _CONTRIBUTES * max(rises):
                    self._found[group].append(check)

    def _with_safe_speed(self, question: Question) -> Question:
        """The speed that would pass, with the stand-ins that a speed would bring."""
        margin = self._case.limits.speed_margin or SEPARATION_MARGIN
        turning = self._checked.analyses.under(self._case, replace(self._checked.plan, rests_on_whirl=True))
        questions = [each for each in find_questions(turning) if each.code != "thrust_relied_on"]
        try:
            first = self._trials.first_critical_speed(questions)
        except (InputError, ArithmeticError):
            return question
        if first is None:
            return question
        values = question.values | {"safe": (first / (1 + margin) * (1 - 1e-4), Dimension.SPEED)}
        return replace(
            question, message=question.message + " It is clear of its critical speeds up to {safe}.", values=values
        )
