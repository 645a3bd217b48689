"""How much of the strength a stand-in that only notches a few seats could use, without trying it."""

from collections.abc import Iterable

import numpy as np

from service.core.design.doubts.stand_ins import Question
from service.core.design.planning import Plan
from service.core.design.verdict import Check
from service.core.shaft.model import NEARBY
from service.core.strength.survey import Survey


def strength_used(checks: Iterable[Check]) -> float:
    return max((check.utilization for check in checks if check.kind in ("fatigue", "yield")), default=0.0)


def used_at_seats(question: Question, found: Survey, plan: Plan) -> float:
    """The highest utilization in fatigue or yield within the question's `reach` of its `seats`, times its `gain`."""
    seats, (starts, ends) = np.array(question.seats)[:, None], found.stretches.position.T
    nearby = NEARBY * found.shaft.length
    at_start, at_end = ((np.abs(each - seats) <= nearby).any(axis=0) for each in (starts, ends))
    within = ((starts < seats + question.reach) & (ends > seats - question.reach)).any(axis=0)
    there = found.usage[:, at_start, 0], found.usage[:, at_end, 1], found.usage[:, within].max(axis=2)
    tiring, yielding = np.concatenate(there, axis=1).max(axis=1, initial=0.0).tolist()
    return float(max(tiring * (plan.fatigue_factor or 0.0), yielding * (plan.yield_factor or 0.0)) * question.gain)
