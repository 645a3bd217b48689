"""How much searching one request for sizes may do, counted from the request alone so that any machine agrees."""

import time
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from service.core.design.resize import ResizeGroup
from service.core.errors import InputError, Remark, remark
from service.core.shaft.coefficients import Seal
from service.core.shaft.model import Shaft
from service.core.work import Work

MAX_SIZING_COST = 48_000
"""The most that a shaft's `trial_cost`, times ten more than the number of its resize groups, may be."""

_SPARE_GROUPS = 10
_WHOLE_SEARCH = 650_000
_FOR_REFINING = 0.7
_OF_THE_TIME = 0.7
_WINDING_UP = 60
"""The trials to keep in hand for making a stopped search pass, and for the last checks."""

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


class Allowance:
    """Tells a search when to wind up with what it has. It refuses a request that could not get a few steps downhill.

    The clock counts only on a machine too slow or busy for the allowance, and leaves time to check the last shaft.
    """

    def __init__(self, shaft: Shaft, groups: Sequence[ResizeGroup], work: Work) -> None:
        self._cost, self._trials = trial_cost(shaft, groups), 0
        if self._cost * (len(groups) + _SPARE_GROUPS) > MAX_SIZING_COST:
            raise InputError(_too_large(self._cost, len(groups)))
        self._started, self._deadline = time.monotonic(), work.deadline
        self.cut_short_by: str | None = None

    def spend(self, trials: int = 1) -> None:
        self._trials += trials

    def allows(self, refining: bool = False) -> bool:
        """Ask before work that can be left out. `refining` a design stops first, to leave some for making it pass."""
        share = min(max(self._trials / (self._trials + _WINDING_UP), 0.4), _OF_THE_TIME)
        if (self._trials + _WINDING_UP) * self._cost > _WHOLE_SEARCH * (_FOR_REFINING if refining else 1):
            self.cut_short_by = self.cut_short_by or "its allowance of trials"
        elif time.monotonic() - self._started > share * (self._deadline - self._started):
            self.cut_short_by = "time"
        else:
            return True
        return False


def _too_large(cost: int, groups: int) -> Remark:
    most = MAX_SIZING_COST // cost - _SPARE_GROUPS
    return remark(
        "sizing_too_large",
        "/resize" if most > 0 else "/shaft",
        "This is too much to size in one request: the shaft counts as {cost} items, and {cost} x ({groups} resize "
        "groups + {spare}) is over the limit of {limit}. {fix} fewer segments, loads, supports and notches.",
        cost=cost,
        groups=groups,
        spare=_SPARE_GROUPS,
        limit=MAX_SIZING_COST,
        fix=f"Cut the resize groups to {most}, or give the shaft" if most > 0 else "Give the shaft",
    )
