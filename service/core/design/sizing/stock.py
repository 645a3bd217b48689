"""The lightest stock sizes near a design.

Rounding up is neither the lightest way nor sure to pass. So each diameter is moved alone by a few sizes, the effects
are added up to forecast every combination, and the lightest that promise to pass are checked on the shaft.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from service.core.design.sizing.descent import Design, apart
from service.core.design.sizing.ladders import Ladders
from service.core.design.sizing.trials import Trials
from service.core.statics.polynomials import Indices, Reals

_FORECAST_LIMITS = (1.0, 0.99, 0.96, 0.9, 1.01, 1.05)
_CHECKED_PER_LIMIT = 6
_ROUNDS = 5
_BEAM = 4000
_MOST_ROWS = 150
_LARGEST_GRID = 200_000
_EXHAUSTIVE_EFFORT = 700
_UNDERCUT = 0.98


class StockSearch:
    """Keeps the lightest diameters that were found to pass, as `best`. `Ladders` says what a size is."""

    def __init__(self, trials: Trials, increment: float | None) -> None:
        self.trials, self.increment = trials, increment
        self.ladders = Ladders(replace(trials.choices, increment=increment))
        self.low, self.high = self.ladders.low, self.ladders.high
        self.best: Reals | None = None
        self.mass = math.inf

    def diameters(self, sizes: Indices) -> Reals:
        return self.ladders.diameters(sizes)

    def round_up(self, diameters: Reals) -> Indices:
        """The next sizes up, within the bounds."""
        return self.ladders.round_up(diameters)

    def search_near(self, design: Design) -> None:
        """Search about the design's diameters, and again about each better point that this finds."""
        centre = self.round_up(design.diameters)
        self._accepts(centre)
        for _ in range(_ROUNDS):
            if not self.trials.allowance.allows():
                self._climb(centre)
                return
            before = self.mass
            sizes, forecast = self._forecast(centre, design.gap)
            for limit in _FORECAST_LIMITS:
                if self.trials.allowance.allows():
                    any(map(self._accepts, sizes[forecast <= limit][:_CHECKED_PER_LIMIT]))
            if self.best is None:
                centre = np.minimum(centre + 1, self.high)
            elif self.mass < before:
                centre = self.round_up(self.best)
            else:
                return

    def exhaust(self, least_mass: float) -> None:
        """Check every lighter combination if they are few.

        Failing that, check those that lie between `best` and `least_mass`, the lightest without stock sizes.
        """
        if math.prod((self.high - self.low + 1).tolist()) > _LARGEST_GRID:
            return
        grid = (
            self.low
            + np.array(np.unravel_index(np.arange((self.high - self.low + 1).prod()), self.high - self.low + 1)).T
        )
        masses = self.diameters(grid) ** 2 @ self.trials.choices.weights
        for floor in (0.0, least_mass * _UNDERCUT):
            lighter = np.flatnonzero((masses < self.mass) & (masses >= floor))
            if len(lighter) * self.trials.cost <= _EXHAUSTIVE_EFFORT:
                for sizes in grid[lighter[masses[lighter].argsort(kind="stable")]]:
                    if not self.trials.allowance.allows() or self._accepts(sizes):
                        break
                return

    def _climb(self, centre: Indices) -> None:
        """The quick way to sizes that pass: all go up together."""
        any(self._accepts(np.minimum(centre + rise, self.high)) for rise in (1, 2, 4, 16, self.high))

    def _accepts(self, sizes: Indices) -> bool:
        diameters = self.diameters(sizes)
        mass = self.trials.mass(diameters)
        if mass >= self.mass * (1 - 1e-12) or not self.trials.passes(diameters):
            return False
        self.best, self.mass = diameters, mass
        return True

    def _forecast(self, centre: Indices, gap: int | None) -> tuple[Indices, Reals]:
        """Combinations that may pass and are lighter than the best, lightest first, with their worst utilization."""
        reach = 3 if len(centre) <= 4 else 2
        options = [
            np.arange(max(size - reach, low), min(size + 2 * reach - 3, high) + 1)
            for size, low, high in zip(centre, self.low, self.high, strict=True)
        ]
        base = self._utilizations(centre, gap)
        effects = [np.array(list(self._moved(centre, group, sizes, gap))) - base for group, sizes in enumerate(options)]
        highest = base + sum(effect.max(axis=0) for effect in effects)
        rows = np.argsort(-highest, kind="stable")[: min(max((highest > min(_FORECAST_LIMITS)).sum(), 1), _MOST_ROWS)]
        return self._combine(options, base[rows], [effect[:, rows] for effect in effects], rows)

    def _moved(self, centre: Indices, group: int, sizes: Indices, gap: int | None) -> Iterator[Reals]:
        for size in sizes:
            yield self._utilizations(np.where(np.arange(len(centre)) == group, size, centre), gap)

    def _utilizations(self, sizes: Indices, gap: int | None) -> Reals:
        """With a step at every joint: `_combine` takes out those that equal sizes remove."""
        return self.trials.utilizations(apart(self.diameters(sizes), np.arange(len(sizes))), gap)

    def _combine(
        self, options: list[Indices], base: Reals, effects: list[Reals], rows: Indices
    ) -> tuple[Indices, Reals]:
        """A beam search, group by group, that drops a part choice as soon as no way of finishing it can do."""
        masses = [
            weight * self.ladders.of(group, sizes) ** 2
            for group, (weight, sizes) in enumerate(zip(self.trials.choices.weights, options, strict=True))
        ]
        prices = _prices(base, effects, masses)
        chosen, mass, used = np.zeros((1, 0), np.intp), np.zeros(1), base[None, :]
        for group, sizes in enumerate(options):
            self.trials.work.check_time()
            chosen = np.column_stack([chosen.repeat(len(sizes), axis=0), np.tile(sizes, len(chosen))])
            mass, used = (
                (mass[:, None] + masses[group]).ravel(),
                (used[:, None] + effects[group]).reshape(-1, len(rows)),
            )
            hoped = used + sum(effect.min(axis=0) for effect in effects[group + 1 :])
            self._clear_steps(hoped, chosen, rows)
            worst = hoped.max(axis=1)
            lightest = mass + sum(each[0] for each in masses[group + 1 :])
            kept = np.flatnonzero((worst <= max(_FORECAST_LIMITS)) & (lightest < self.mass * (1 - 1e-12)))
            if len(kept) > _BEAM and group < len(options) - 1:
                kept = kept[(mass[kept] + used[kept] @ prices).argsort(kind="stable")[:_BEAM]]
            chosen, mass, used, worst = chosen[kept], mass[kept], used[kept], worst[kept]
        order = mass.argsort(kind="stable")
        return chosen[order], worst[order]

    def _clear_steps(self, used: Reals, chosen: Indices, rows: Indices) -> None:
        """Zero the rows of each step that these sizes remove, or that sizes yet to be chosen may."""
        for joint in self.trials.choices.joints:
            first, second = self.trials.step_rows(joint.edge)
            columns = np.flatnonzero((rows == first) | (rows == second))
            if max(joint.group, joint.other or 0) >= chosen.shape[1]:
                used[:, columns] = 0.0
            elif len(columns):
                own = self.ladders.of(joint.group, chosen[:, joint.group])
                beside = joint.beside if joint.other is None else self.ladders.of(joint.other, chosen[:, joint.other])
                used[np.ix_(np.abs(own / beside - 1) < 1e-9, columns)] = 0.0


def _prices(base: Reals, effects: list[Reals], masses: list[Reals]) -> Reals:
    """What a unit of each tight row's utilization is worth in mass: the multipliers of a stationary point."""
    from scipy.optimize import nnls

    savings = np.array([effect[0] - effect[-1] for effect in effects]) * (base > 0.7)
    prices: Reals = nnls(savings, np.array([each[-1] - each[0] for each in masses]), maxiter=100 * len(base))[0]
    return prices
