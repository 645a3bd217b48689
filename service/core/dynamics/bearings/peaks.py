"""The peaks of the orbits' semi-major axes. Coefficients that change with speed leave no sum of poles to search."""

import math
from functools import partial

import numpy as np

from service.core.dynamics.bearings.orbits import semi_axes
from service.core.dynamics.bearings.response import EllipticResponse
from service.core.dynamics.bearings.synchronous import find_root
from service.core.dynamics.peaks import Peak, half_power_bracket
from service.core.dynamics.response import UNDAMPED
from service.core.statics.polynomials import Complexes, Reals

_NOISE = 1e-6
_BESIDE = 1e-5
_RIVALS = 3
_RIVALRY = 0.9


def elliptic_peaks(
    response: EllipticResponse, deflections: Reals, positions: list[float], start: float, end: float
) -> list[Peak]:
    """Each resonance from `start` to `end` once, at the station where it is highest, lowest speed first.

    `deflections` has a row for each basis vector, and a column for each of `positions` and then for other points along
    the shaft, which tell a true amplitude from rounding.
    """
    from scipy.optimize import minimize_scalar

    def amplitudes_at(speeds: Reals, solutions: Complexes, columns: Reals) -> Reals:
        return speeds[:, None] ** 2 * semi_axes(solutions[:, :, : len(columns)] @ columns)[0]

    def amplitude(station: int, speed: float) -> float:
        return float(amplitudes_at(np.array([speed]), response.solve_at(speed), deflections[:, [station]])[0, 0])

    def top(index: int, station: int) -> tuple[float, int, float]:
        low, width = speeds[index - 1], speeds[index + 1] - speeds[index - 1]
        best = minimize_scalar(lambda t: -amplitude(station, low + t * width), bounds=(0, 1), options={"xatol": 1e-5})
        return -float(best.fun), station, float(low + best.x * width)

    def half_power(station: int, speed: float, height: float, side: int) -> float | None:
        beyond = half_power_bracket(speeds, own[:, station], speed, height, side)
        curve = partial(amplitude, station)
        return None if beyond is None else find_root(lambda at: curve(at) - height / math.sqrt(2), speed, beyond)

    speeds, undamped = response.scan, response.undamped
    peaks = [Peak(speed) for speed in undamped.tolist() if start * (1 - 1e-9) <= speed <= end * (1 + 1e-9)]
    every = amplitudes_at(speeds, response.scanned, deflections)
    own = every[:, : len(positions)]
    turning = (own[1:-1] > own[:-2]) & (own[1:-1] >= own[2:]) & (own > _NOISE * every.max(axis=1, keepdims=True))[1:-1]
    # Beside a mode that nothing damps, a maximum is either unbounded or made by rounding.
    sharp = response.resonances.real[np.abs(response.resonances.imag) < UNDAMPED * response.resonances.real]
    bounded = sharp.searchsorted(speeds[:-2] * (1 - _BESIDE)) == sharp.searchsorted(speeds[2:] * (1 + _BESIDE))
    index, station = (turning & (bounded & (speeds[2:] >= start) & (speeds[:-2] <= end))[:, None]).nonzero()
    index += 1
    poles = response.resonances if len(response.resonances) else np.zeros(1)
    nearest = np.abs(speeds[index, None] - poles).argmin(axis=1)
    for each in np.unique(nearest).tolist():
        members = (nearest == each).nonzero()[0]
        heights = own[index[members], station[members]]
        order = np.argsort(-heights, kind="stable")
        rivals = set(station[members[order[heights[order] >= _RIVALRY * heights.max()][:_RIVALS]]].tolist())
        tops = [top(int(index[member]), int(station[member])) for member in members if station[member] in rivals]
        tops = [found for found in tops if start <= found[2] <= end]
        level = max((height for height, _, _ in tops), default=0.0) * (1 - 1e-7)
        winner = min((at for height, at, _ in tops if height >= level), default=-1)
        for height, at, speed in (found for found in tops if found[1] == winner):
            low, high = (half_power(at, speed, height, side) for side in (-1, 1))
            factor = None if low is None or high is None else speed / (high - low)
            peaks.append(Peak(speed, positions[at], height, factor, low, high))
    return sorted(peaks, key=lambda peak: peak.speed)
