"""The work of one trial, counted from the request alone so that every machine agrees."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from service.core.design.case import DesignCase
from service.core.design.resize import ResizeGroup
from service.core.shaft.coefficients import Seal
from service.core.shaft.model import Shaft

_OVERHEAD, _OVERHEAD_WITH_CONES = 80, 240
_COSTLY, _CROSSINGS_PER_ITEM = 5, 4
_SPEEDS, _SPEEDS_ON_BEARINGS = 3, 10
"""The work of finding the critical speeds, in solves of the statics."""
_ROTORS = 2
"""A trial of whirl solves the softest rotor and the stiffest."""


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
