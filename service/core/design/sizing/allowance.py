"""How much searching one request for sizes may do, counted and never timed, so that the load does not matter.

Trials are counted by the size of the shaft, which bounds a large one. `Work.spent` bounds one that is slow to solve.
"""

from collections.abc import Sequence

from service.core.design.cost import trial_cost
from service.core.design.resize import ResizeGroup
from service.core.errors import InputError, Remark, remark
from service.core.shaft.model import Shaft
from service.core.work import Work

MAX_SIZING_COST = 48_000
"""The most that a shaft's `trial_cost`, times ten more than the number of its resize groups, may be."""

_SPARE_GROUPS = 10
_WHOLE_SEARCH = 650_000
_MOST_SPENT = 8_000
_FOR_REFINING = 0.7
_WINDING_UP = 60
"""The trials to keep in hand for making a stopped search pass, and for the last checks."""


class Allowance:
    """Tells a search when to wind up with what it has. It refuses a request that could not get a few steps downhill."""

    def __init__(self, shaft: Shaft, groups: Sequence[ResizeGroup], work: Work) -> None:
        self._cost, self._trials = trial_cost(shaft, groups), 0
        if self._cost * (len(groups) + _SPARE_GROUPS) > MAX_SIZING_COST:
            raise InputError(_too_large(self._cost, len(groups)))
        self._work, self._before = work, work.spent
        self.cut_short_by: str | None = None

    def spend(self, trials: int = 1) -> None:
        self._trials += trials

    def allows(self, refining: bool = False) -> bool:
        """Ask before work that can be left out. `refining` a design stops first, to leave some for making it pass."""
        share = _FOR_REFINING if refining else 1
        is_within = (self._trials + _WINDING_UP) * self._cost <= _WHOLE_SEARCH * share
        if is_within and self._work.spent - self._before <= _MOST_SPENT * share:
            return True
        self.cut_short_by = "its allowance of trials"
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
