"""The stock sizes of each resize group, numbered from thin to thick."""

import math

import numpy as np

from service.core.design.resize import Choices
from service.core.statics.polynomials import Indices, Reals

_FINE = 1.01
_ROUNDING = 1e-9


class Ladders:
    """A size is a place in its group's list or, with no list, a diameter over the increment.

    A group with neither is `free`. It gets a list in fine steps, with the diameters at which it would have no step.
    """

    def __init__(self, choices: Choices) -> None:
        self._increment = choices.increment or 1.0
        self.free = np.array([not group.sizes and choices.increment is None for group in choices.groups])
        self._lists = {
            number: _fine(choices, number) if self.free[number] else np.array(group.sizes)
            for number, group in enumerate(choices.groups)
            if group.sizes or self.free[number]
        }
        self.low, self.high = (
            self._listed(np.rint(bound / self._increment), bound) for bound in (choices.low, choices.high)
        )

    def of(self, group: int, sizes: Indices) -> Reals:
        """The diameters of one group's sizes."""
        if group in self._lists:
            return self._lists[group][sizes]
        return np.multiply(sizes, self._increment, dtype=np.float64)

    def diameters(self, sizes: Indices) -> Reals:
        """The last axis runs over the groups."""
        diameters = np.multiply(sizes, self._increment, dtype=np.float64)
        for group, listed in self._lists.items():
            diameters[..., group] = listed[sizes[..., group]]
        return diameters

    def round_up(self, diameters: Reals) -> Indices:
        """The next sizes up, within the bounds."""
        multiples = np.ceil(diameters / self._increment * (1 - _ROUNDING))
        return np.clip(self._listed(multiples, diameters), self.low, self.high)

    def _listed(self, multiples: Reals, diameters: Reals) -> Indices:
        """These multiples of the increment, but in a group with a list the next size up from its diameter."""
        sizes: Indices = multiples.astype(np.intp)
        for group, listed in self._lists.items():
            sizes[group] = min(listed.searchsorted(diameters[group] * (1 - _ROUNDING)), len(listed) - 1)
        return sizes


def _fine(choices: Choices, number: int) -> Reals:
    low, high = choices.low[number], choices.high[number]
    flush = [joint.beside for joint in choices.joints if joint.group == number and joint.other is None]
    for joint in choices.joints:
        if joint.other is not None and number in (joint.group, joint.other):
            flush += choices.groups[joint.group + joint.other - number].sizes
    steps = _FINE ** np.arange(math.ceil(math.log(low, _FINE)), math.log(high, _FINE))
    return np.unique(np.clip([low, high, *steps, *flush], low, high))
