"""The work of one trial and of one check, counted from the request alone so that every machine agrees."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from service.core.design.case import DesignCase
from service.core.design.resize import ResizeGroup
from service.core.duty.cost import MAX_SOLVES, added_solves, piece_count, refuse_solves
from service.core.duty.directions import turning_groups
from service.core.duty.model import STEADY
from service.core.dynamics.bearings.turned_loads import sensitive_parts
from service.core.errors import remark
from service.core.shaft.coefficients import Seal
from service.core.shaft.model import Shaft
from service.core.work import Work

_OVERHEAD, _OVERHEAD_WITH_CONES = 80, 240
_COSTLY, _CROSSINGS_PER_ITEM = 5, 4
_SPEEDS, _SPEEDS_ON_BEARINGS = 3, 10
"""The work of finding the critical speeds, in solves of the statics."""
_ROTORS = 2
"""A trial of whirl solves the softest rotor and the stiffest."""

IN_A_CHECK, IN_A_STAND_IN, IN_A_TRIAL = 5, 10, 60
"""How much `trial_cost` makes one unit of `Work.spend`: with a record, under a stand-in, and for its rows alone."""

TOO_MANY_TRIALS = remark("too_many_trials", "", "The shaft is too large for so many trials.")


def trial_cost(shaft: Shaft, groups: Sequence[ResizeGroup]) -> int:
    """The work of solving and rating the shaft once, in units of what one more force adds."""
    group_of = {index: number for number, group in enumerate(groups) for index in group.segments}
    outlines = [
        (group_of.get(index), None if index in group_of else each.diameter, each.bore)
        for index, each in enumerate(shaft.segments)
    ]
    steps = sum(left != right for left, right in pairwise(outlines))
    cones = sum((each.diameter, each.bore) != (each.right_diameter, each.right_bore) for each in shaft.segments)
    items = (item for _, item in shaft.items() if not isinstance(item, Seal))
    points = [*shaft.edges, *(position for item in items for position in item.positions().values())]
    middles, lengths = np.array([(each.position, each.length or 0.0) for each in shaft.notches]).reshape(-1, 2).T
    first, last = np.sort(points).searchsorted([middles - lengths / 2, middles + lengths / 2])
    costly = max(steps, cones) + len(shaft.supports) + len(shaft.notches)
    overhead = _OVERHEAD_WITH_CONES if cones else _OVERHEAD
    return overhead + len(points) + (_COSTLY - 1) * costly + int((last - first).sum()) // _CROSSINGS_PER_ITEM


def parts_cost(case: DesignCase) -> float:
    """What `added_solves` counts for one load case, with the whirl under each load that is extreme for a bearing."""
    shaft, duty = case.shaft, case.duty
    statics = added_solves(shaft, duty)
    if not statics or not (bearings := len(sensitive_parts(shaft))):
        return statics
    loads = min((1 + len(duty.spectrum)) * len(duty.senses), 1 + 2 * len(shaft.ball_bearings))
    rotor = _SPEEDS_ON_BEARINGS + bearings + piece_count(shaft) / 10
    turned = added_solves(shaft, STEADY) + 2 * bearings * rotor if turning_groups(shaft) else 0.0
    return statics + loads * (rotor + turned)


def check_cost(case: DesignCase) -> float:
    """The work of a check in all its load cases, before any doubt, in the units of `Work.spend`."""
    return sum(trial_cost(each.shaft, ()) / IN_A_CHECK + rows_cost(each) for each in case.each)


def rows_cost(case: DesignCase) -> float:
    """The work of one trial of a sizing in one load case. Each further load of the duty costs half the first."""
    return trial_cost(case.shaft, ()) * (1 + duty_loads(case)) / 2 / IN_A_TRIAL + parts_cost(case)


def duty_loads(case: DesignCase) -> int:
    return len(case.duty.factors) * len(case.duty.senses)


def refuse_costly(designs: Sequence[DesignCase], work: Work, pointer: str = "/shaft") -> None:
    """Refuse the checks of one request if they are too much work. Plain shafts that have all of it always fit."""
    if work.share < 1 or any(parts_cost(each) for design in designs for each in design.each):
        cost, limit = sum(map(check_cost, designs)), MAX_SOLVES * work.share
        if cost > limit:
            refuse_solves(cost, limit, pointer)


def refuse_long_report(designs: Sequence[DesignCase], pointer: str) -> None:
    """Writing up several shafts takes longer than checking them, so their checks may count half as much."""
    if (cost := sum(map(check_cost, designs))) > MAX_SOLVES / 2:
        refuse_solves(cost, MAX_SOLVES / 2, pointer)


class Cost(NamedTuple):
    """The work of making a case's checks again, in the same units: its static checks, and its critical speeds.

    It leaves out what any solve costs, however small the shaft, since `Work.spent` counts that.
    """

    static: int
    whirl: int

    @classmethod
    def of(cls, case: DesignCase) -> "Cost":
        once, duty = max(trial_cost(case.shaft, ()) - _OVERHEAD_WITH_CONES, 1), case.duty
        speeds = _SPEEDS if case.shaft.whirls_plainly else _SPEEDS_ON_BEARINGS
        solves = len(duty.factors) * len(duty.senses) + speeds * case.excitation.acts
        return cls(once * solves, once * _ROTORS * speeds)
