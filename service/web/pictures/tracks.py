"""Joins damped modes from speed to speed.

A damped branch is the n-th lowest mode at each speed, so it steps where a mode joins or leaves its list. Drawn as it
stands, the step would be a line on which there is no mode.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from service.core.dynamics.campbell import Branch
from service.core.statics.polynomials import Reals

_HEAVY_DAMPING = 0.2
_DRIFT = 0.2
"""The share of itself by which an eigenvalue may move in one step, beyond twice the step in speed."""


def tracks(speeds: Reals, branches: Sequence[Branch]) -> list[Branch]:
    """A branch for each unbroken run of one mode, and NaN elsewhere. Undamped branches are unbroken already.

    Modes at neighbouring speeds are the same if each eigenvalue is the other's nearest.
    """
    if not branches or branches[0].log_decrements is None:
        return list(branches)
    figures = np.array([(each.frequencies, each.log_decrements) for each in branches], float)
    values = figures[:, 0] * (1j - figures[:, 1] / (2 * np.pi))
    runs: list[Reals] = []
    before: dict[int, Reals] = {}
    for index, step in enumerate(np.diff(speeds, prepend=speeds[0])):
        gaps = np.nan_to_num(np.abs(values[:, index, None] - values[:, index - 1]), nan=np.inf)
        now = {}
        for row in np.flatnonzero(np.isfinite(values[:, index])).tolist():
            last = int(gaps[row].argmin())
            is_near = gaps[row, last] <= _DRIFT * abs(values[row, index]) + 2 * step
            if last in before and is_near and gaps[:, last].argmin() == row:
                now[row] = before[last]
            else:
                now[row] = np.full((2, len(speeds)), np.nan)
                runs.append(now[row])
            now[row][:, index] = figures[row, :, index]
        before = now
    return [Branch(*run) for run in runs]


def crossings(speeds: Reals, frequencies: Reals) -> Iterator[float]:
    """The speeds at which a line, straight between its points, meets once per turn."""
    gaps = frequencies - speeds
    for at in np.flatnonzero(np.isfinite(gaps[:-1] + gaps[1:]) & ((gaps[:-1] > 0) != (gaps[1:] > 0))):
        yield float(speeds[at] + (speeds[at + 1] - speeds[at]) * gaps[at] / (gaps[at] - gaps[at + 1]))


def resonates(speeds: Reals, track: Branch, speed: float) -> bool:
    """Whether a damped mode's amplification factor, 1 / (2 zeta), is over 2.5 at this speed, as the check asks."""
    decrement = float(np.interp(speed, speeds, np.asarray(track.log_decrements)))
    return not decrement / math.hypot(2 * math.pi, decrement) >= _HEAVY_DAMPING
