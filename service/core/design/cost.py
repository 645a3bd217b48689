"""The work of one trial, counted from the request alone so that every machine agrees."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from service.core.design.resize import ResizeGroup
from service.core.shaft.coefficients import Seal
from service.core.shaft.model import Shaft

_OVERHEAD, _OVERHEAD_WITH_CONES = 80, 240
_COSTLY, _CROSSINGS_PER_ITEM = 5, 4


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
