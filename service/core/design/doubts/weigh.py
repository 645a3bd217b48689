"""Which doubts are decisive.

Each stand-in is tried alone. Those that pass are tried together, and then in the combination that their single effects
point to as the worst, since one soft bearing can be worse than two. Critical speeds only fall as stand-ins are added,
so they are found for all together, and for each alone only if that fails.

A premise makes a check possible, so the case is first checked under its premises, and the rest is tried on that case.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

from service.core.design.cases.evaluator import evaluate_design
from service.core.design.doubts.cases import OpenCases
from service.core.design.doubts.finding import find_premises
from service.core.design.doubts.groups import MOST_TRIED_ALONE, Group, in_groups
from service.core.design.doubts.kinds.table import find_questions
from service.core.design.doubts.seats import strength_used
from service.core.design.doubts.stand_ins import Question, under
from service.core.design.doubts.trials import VoidError
from service.core.design.evaluator import CheckedShaft
from service.core.design.identities import identified
from service.core.design.verdict import Check, Doubt
from service.core.dimensions import Dimension
from service.core.errors import InputError, OutOfTimeError, TooLargeError, as_notes
from service.core.speed_check import SEPARATION_MARGIN
from service.core.work import Work

_NEAR_LIMIT = 0.7
_CONTRIBUTES = 0.02
_TO_SPARE = 1.5
_ONCE_FAILED = 0.6
"""The share of the request's allowance within which the doubts of a failed shaft are tried. They change no verdict."""

_Trial = Callable[[Sequence[Question]], list[Check]]


class Weighing:
    """`failing` has each set of stand-ins under which a check failed, and that holds none that was waived.

    `warnings` are those of the case, and those that it has only under its premises.
    """

    def __init__(self, checked: CheckedShaft, work: Work) -> None:
        self._work = work
        self._failed = {check.key for check in checked.checks if not check.passed}
        premises, self._checked = _supposed(checked, silent := work.scratch())
        self._case, self._given = self._checked.analyses.case, {check.key: check for check in self._checked.checks}
        records = [(work, silent)]
        if checked.cases:
            records = [
                (one.analyses.work, other.analyses.work)
                for one, other in zip(checked.cases, self._checked.cases, strict=True)
            ]
        known = [
            [*own.warnings, *(each for each in more.warnings if each not in own.warnings)] for own, more in records
        ]
        trying = work.scratch()
        trying.share *= 1 if checked.verdict.passed else _ONCE_FAILED
        self._trials = OpenCases(self._checked.each, premises, known, trying)
        self.warnings = self._trials.warnings
        found = [each for each in self._trials.questions if checked.verdict.passed or not each.quiet]
        self._made: dict[tuple[_Trial, frozenset[Question]], list[Check] | str] = {}
        self._start([each for each in found if not each.seats])
        if any(each.seats and self._may_matter(each) for each in found):
            self._start(found)

    def _start(self, questions: list[Question]) -> None:
        """Quiet questions that leave the loads alone can only add harm, so they are first tried as one."""
        tried = [each for each in questions if each.stand_in and not each.enables]
        quiet = [each for each in tried if each.quiet and not each.is_waived] if len(tried) <= MOST_TRIED_ALONE else []
        added = tuple(filter(self._trials.keeps_loads, quiet))
        if len(added) > 1:
            self._try_all(questions, [*in_groups([each for each in tried if each not in added]), added])
            if self._holds(added):
                return
        self._try_all(questions, in_groups(tried))

    def _try_all(self, questions: list[Question], groups: list[Group]) -> None:
        self._questions, self._highest = questions, strength_used(self._given.values())
        self._found: dict[Group, list[Check]] = {group: [] for group in groups}
        self._untried: dict[Group, str] = {}
        self._premises = tuple(each for each in questions if each.enables)
        self.failing: list[Group] = [] if self._checked.verdict.passed or not self._premises else [self._premises]
        if self._found:
            self._weigh()
            self._weigh_waived()

    def _may_matter(self, question: Question) -> bool:
        """The estimate is the use of the strength where the stand-in acts, times the rise that the others caused.

        Where there are other stand-ins, it is taken 1.5 times as high, since their rise may be larger there.
        """
        given = strength_used(self._given.values())
        counts_life = any(each.analyses.case.duty.life is not None for each in self._checked.each)
        if not given or counts_life:
            return counts_life
        used = self._trials.used_at_seats(question)
        return used * (_TO_SPARE if self._found else 1.0) * self._highest / given > 1

    def doubts(self) -> list[Doubt]:
        """Those of one code stay together, in their items' order. The codes with an open doubt come first."""
        listed, group_of = [], {question: group for group in self._found for question in group}
        outcomes = {group[0]: self._outcome(found) for group, found in self._found.items()}
        for question in self._questions:
            worded, outcome = question, None
            if question.code == "speed_unknown":
                worded = self._with_safe_speed(question)
            elif question.enables:
                outcome = self._outcome_of_premise(question)
            elif (group := group_of.get(question, ())) in self._untried:
                worded = replace(question, assumed=f"{question.assumed} {self._untried[group]}")
            elif group:
                outcome = outcomes[group[0]]
            worst, broken = outcome or (None, [])
            if (decisive := outcome is None or bool(broken)) or not question.quiet or question.waiver:
                doubt = worded.doubt(decisive, worst and self._identified(worst))
                listed.append(self._trials.as_written(question, doubt, broken))
            elif question.covers:
                self._work.warnings[:] = as_notes(self._work.warnings, [question.covers], question.pointer)
        if self._found or self._premises:
            self._work.assume("A doubt is tried with an unfavourable but ordinary stand-in. The truth may be worse.")
        self._work.warnings += self._trials.unused_waivers
        codes = list(dict.fromkeys(doubt.code for doubt in listed))
        ranks = {code: min((not each.decisive, each.waived) for each in listed if each.code == code) for code in codes}
        return sorted(listed, key=lambda doubt: (ranks[doubt.code], codes.index(doubt.code)))

    def _identified(self, check: Check) -> Check:
        given = self._given.get(check.key)
        return replace(check, id=given.id) if given else check if check.id else identified([check], self._case.shaft)[0]

    def _outcome(self, found: Sequence[Check]) -> tuple[Check | None, list[Check]]:
        """The worst check under a stand-in, and those that it fails and that had not failed without it."""
        broken = [
            each for each in found if not each.passed and (each.key not in self._given or self._given[each.key].passed)
        ]
        return max(broken or [*found, *self._given.values()], key=_used), broken

    def _outcome_of_premise(self, premise: Question) -> tuple[Check | None, list[Check]]:
        """It is decisive if a check that it enables fails, alone or under another doubt that is open."""
        tried = (check for group, found in self._found.items() if not group[0].is_waived for check in found)
        own = [each for each in (*self._given.values(), *tried) if each.kind in premise.enables]
        own = [each for each in own if each.key not in self._failed]
        return max(own, key=_used, default=None), [each for each in own if not each.passed]

    def _weigh(self) -> None:
        trials, groups = self._trials, list(self._found)
        for group in groups:
            self._found[group] = self._try(trials.static_checks, [group])
        margin = self._clear_margin(groups)
        for group in filter(trials.moves_speeds, (each for each in groups if each not in self._untried)):
            self._found[group] += self._try(trials.speed_check, [group]) if margin is None else margin
        rest = [group for group in groups if self._holds(group) and not group[0].is_waived]
        if len(rest) < 2:
            return
        together = self._try(trials.static_checks, rest)
        if margin is None:
            together += self._try(trials.speed_check, rest)
        self._blame(rest, together)
        for corner in self._corners(rest):
            if all(map(self._holds, rest)):
                self._blame(corner, self._try(trials.static_checks, corner))

    def _weigh_waived(self) -> None:
        """A waived stand-in that holds alone is decisive if it fails a check together with all the others that hold."""
        held = [group for group in self._found if self._holds(group)]
        waived = [group for group in held if group[0].is_waived]
        if (
            not waived
            or len(held) < 2
            or len(held) - len(waived) < sum(not group[0].is_waived for group in self._found)
        ):
            return
        questions = tuple(question for group in held for question in group)
        for trial in (self._trials.static_checks, self._trials.speed_check):
            if isinstance(checks := self._once(trial, questions), list):
                self._blame(waived, checks)

    def _clear_margin(self, groups: Sequence[Group]) -> list[Check] | None:
        """The speed margin under every stand-in, if it is met."""
        checks = self._once(self._trials.speed_check, tuple(question for group in groups for question in group))
        return checks if isinstance(checks, list) and all(check.passed for check in checks) else None

    def _once(self, trial: _Trial, questions: Group) -> list[Check] | str:
        """The checks under these stand-ins, or why there are none. No trial is made twice."""
        if (key := (trial, frozenset(questions))) not in self._made:
            try:
                self._made[key] = trial(questions)
            except OutOfTimeError:
                raise
            except (InputError, ArithmeticError) as error:
                self._made[key] = _why_not(error)
        return self._made[key]

    def _try(self, trial: _Trial, groups: Sequence[Group]) -> list[Check]:
        """Stand-ins that cannot be calculated, or not within the allowance, are not cleared."""
        questions = tuple(question for group in groups for question in group)
        if isinstance(checks := self._once(trial, questions), str):
            self._untried |= dict.fromkeys(groups, checks)
            return []
        self._highest = max(self._highest, strength_used(checks))
        if not all(check.passed for check in checks) and not questions[0].is_waived:
            self.failing.append((*self._premises, *questions))
        return list(checks)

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
        checked, trials = self._trials.case_of(question)
        margin = trials.case.limits.speed_margin or SEPARATION_MARGIN
        turning = checked.analyses.under(trials.case, replace(checked.plan, rests_on_whirl=True))
        questions = [each for each in find_questions(turning) if each.code != "thrust_relied_on" and not each.enables]
        try:
            first = trials.first_critical_speed(questions)
        except OutOfTimeError:
            raise
        except (InputError, ArithmeticError):
            return question
        if first is None:
            return question
        values = question.values | {"safe": (first / (1 + margin) * (1 - 1e-4), Dimension.SPEED)}
        return replace(
            question, message=question.message + " It is clear of its critical speeds up to {safe}.", values=values
        )


def _why_not(error: Exception) -> str:
    if isinstance(error, VoidError):
        return f"With it, the shaft has the void warning {error.faults[0].code}."
    if isinstance(error, TooLargeError):
        return "It was not tried: the shaft is too large for so many trials."
    return "The shaft could not be calculated with it."


def _used(check: Check) -> float:
    return check.utilization


def _supposed(checked: CheckedShaft, work: Work) -> tuple[list[list[Question]], CheckedShaft]:
    """The premises of each case, and the check under them. If it cannot be made, nothing is supposed."""
    premises = [find_premises(each.analyses) for each in checked.each]
    if any(premises):
        cases = [
            under(each.analyses.case, (one.stand_in for one in own))
            for each, own in zip(checked.each, premises, strict=True)
        ]
        design = replace(cases[0], load_cases=tuple(cases)) if checked.cases else cases[0]
        try:
            with work.optional():
                return premises, evaluate_design(design, work, checked.analyses.store)
        except OutOfTimeError:
            raise
        except (InputError, ArithmeticError):
            work.warnings.clear()
    return [[] for _ in premises], checked
