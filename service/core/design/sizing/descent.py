"""One descent, from a start to the nearest lightest diameters.

The variables are the logarithms of the diameters, in which the logarithms of most utilizations are nearly straight.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.core.design.resize import Choices, Joint
from service.core.design.sizing.optimiser import AIM, PENALTY, minimise
from service.core.design.sizing.trials import Trials
from service.core.statics.polynomials import Indices, Reals

_INSIDE = -AIM / 5
"""The overload at which a point counts as inside a limit."""

_DIFFERENCE = 1e-5
_OFFSET = 0.1
_NEAR_MISS = 0.2
_GRAIN, _APART = 1e-7, 2e-9
_PENALTIES = (PENALTY, 50 * PENALTY)
_NUDGES = (0.0, 1e-5, -1e-5, 1e-4, -1e-4, 5e-4)
_SHOVES = (0.0, 0.003, 0.02, 0.1, 0.3, 1.0, np.inf)
"""For a descent that is stopped on its way. The last goes to the upper bounds."""


@dataclass(frozen=True, slots=True)
class Layout:
    """The free variables when the `tied` joints have equal diameters: `variable` has each group's."""

    tied: frozenset[Joint]
    variable: Indices
    low: Reals
    high: Reals

    def diameters(self, logarithms: Reals) -> Reals:
        return np.clip(np.exp(logarithms), self.low, self.high)[self.variable]

    def logarithms(self, diameters: Reals) -> Reals:
        """The variables nearest to these diameters."""
        means = np.bincount(self.variable, np.log(diameters)) / np.bincount(self.variable)
        return np.clip(means, np.log(self.low), np.log(self.high))

    def problem(self, choices: Choices) -> tuple[Reals, Reals]:
        """Each variable's weight in the mass, and its bounds as two rows."""
        return np.bincount(self.variable, choices.weights).astype(float), np.log([self.low, self.high])

    def apart(self, diameters: Reals) -> Reals:
        """A hair off these diameters, so that every joint that is not tied has its step and no row jumps."""
        return apart(diameters, np.where((self.low < self.high)[self.variable], self.variable, -1))


@dataclass(frozen=True, slots=True)
class Design:
    """Diameters that a search reached. `excess` is 0 if they meet every limit, and grows with the worst miss."""

    diameters: Reals
    mass: float
    excess: float
    layout: Layout
    gap: int | None

    def beats(self, other: "Design", by: float = 1e-5) -> bool:
        if self.excess or other.excess:
            return self.excess < other.excess * (1 - 100 * abs(by))
        return self.mass < other.mass * (1 - by)


def untied(choices: Choices) -> Layout:
    """A variable for each group."""
    return Layout(frozenset(), np.arange(len(choices.groups)), choices.low, choices.high)


def lay_out(choices: Choices, tied: frozenset[Joint]) -> Layout | None:
    """Merge the groups that are tied together. None if their bounds have no diameter in common."""
    labels, low, high = np.arange(len(choices.groups)), choices.low.copy(), choices.high.copy()
    for joint in sorted(tied, key=lambda each: each.edge):
        if joint.other is None:
            low[joint.group], high[joint.group] = (
                max(low[joint.group], joint.beside),
                min(high[joint.group], joint.beside),
            )
        else:
            labels[labels == labels[joint.other]] = labels[joint.group]
    names, variable = np.unique(labels, return_inverse=True)
    low, high = np.array([(low[labels == name].max(), high[labels == name].min()) for name in names]).T
    return None if (low > high * (1 + 1e-10)).any() else Layout(tied, variable, np.minimum(low, high), high)


def apart(diameters: Reals, labels: Indices) -> Reals:
    """Each diameter moved by a hair, so that no two with different labels are equal. The label -1 stays put."""
    grains = np.rint(np.log(diameters) / _GRAIN)
    return np.where(labels < 0, diameters, np.exp(grains * _GRAIN - _APART * labels))


def overload(utilizations: Reals) -> Reals:
    """The logarithm of each utilization, offset so that one that passes through 0 has no infinite slope."""
    return np.log((utilizations + _OFFSET) / (1 + _OFFSET))


def gradients(function: Callable[[Reals], Reals], point: Reals, free: NDArray[np.bool_]) -> Reals:
    """Forward differences in each free variable."""
    here = function(point)
    columns = [
        (function(point + _DIFFERENCE * direction) - here) / _DIFFERENCE if moves else np.zeros_like(here)
        for direction, moves in zip(np.eye(len(point)), free, strict=True)
    ]
    return np.array(columns).T


def descend(trials: Trials, layout: Layout, gap: int | None, start: Reals) -> Design:
    """The lightest design near `start` that meets every limit, or else the one that misses by least."""
    reached: list[Design] = []

    def overloads(point: Reals) -> Reals:
        return overload(trials.utilizations(layout.apart(np.exp(point)[layout.variable]), gap))

    def visit(point: Reals) -> Reals:
        values, diameters = overloads(point), layout.diameters(point)
        reached.append(Design(diameters, trials.mass(diameters), max(values.max() - _INSIDE, 0.0), layout, gap))
        return values

    def slopes(point: Reals) -> Reals:
        return gradients(overloads, point, free)

    point, free = layout.logarithms(start), layout.low < layout.high
    visit(point)
    for penalty in _PENALTIES if free.any() else ():
        point = minimise(*layout.problem(trials.choices), visit, slopes, point, penalty, trials.allowance.allows)
        if not trials.allowance.allows():
            _inside_near(point, layout, visit, _SHOVES)
            break
        # A heavier penalty helps only where a limit is nearly met, and costs a great deal of metal.
        if _inside_near(point, layout, visit, _NUDGES) or overloads(point).max() > _NEAR_MISS:
            break
    return min(reached, key=lambda design: (design.excess, design.mass))


def _inside_near(point: Reals, layout: Layout, visit: Callable[[Reals], Reals], nudges: tuple[float, ...]) -> bool:
    """The optimiser may stop a little outside a limit, from where a little more or less metal often gets inside."""
    low, high = np.log(layout.low), np.log(layout.high)
    return any(visit(np.clip(point + nudge, low, high)).max() <= _INSIDE for nudge in nudges)
