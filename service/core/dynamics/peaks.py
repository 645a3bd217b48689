"""The peaks of an unbalance response, found from its poles and not from the speeds that it is reported at."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from service.core.dynamics.excitation import Complexes
from service.core.dynamics.response import Poles
from service.core.statics.polynomials import Reals
from service.core.work import Work

_RIVALS = 6
"""How many stations are compared exactly for the highest peak of one resonance."""
_NOISE = 1e-6


@dataclass(frozen=True, slots=True)
class Peak:
    """A maximum of the amplitude at the station at `position`. An undamped resonance has its speed alone.

    The amplification factor is the speed over the width between the half-power speeds. It is absent when the
    amplitude does not fall that far on both sides.
    """

    speed: float
    position: float | None = None
    amplitude: float | None = None
    amplification_factor: float | None = None
    half_power_start: float | None = None
    half_power_end: float | None = None


class _Curve:
    """The amplitude at one station, with its values at the speeds of a scan."""

    def __init__(self, poles: Poles, residues: Complexes, speeds: Reals, amplitudes: Reals) -> None:
        self._rates, self._residues = 1j * poles.inverses, residues
        self._speeds, self._amplitudes = speeds, amplitudes

    def amplitude(self, speed: float) -> float:
        return speed**2 * abs(complex((self._residues / (1 - speed * self._rates)).sum()))

    def rise(self, speed: float) -> float:
        """This has the sign of the amplitude's derivative."""
        terms = 1 / (1 - speed * self._rates)
        value = complex(terms @ self._residues)
        slope = complex((terms * terms * self._rates) @ self._residues)
        return (value.conjugate() * (2 * value + speed * slope)).real

    def top(self, index: int) -> float:
        """The speed of the maximum between the scan's speeds `index` and `index + 1`."""
        low, high = float(self._speeds[index]), float(self._speeds[index + 1])
        if self.rise(low) <= 0 or self.rise(high) >= 0:
            return max((low, high), key=self.amplitude)
        return _root(self.rise, low, high)

    def half_power(self, top: float, side: int) -> float | None:
        """The nearest speed on that side at which the amplitude is 1/√2 of the peak's, before a higher peak."""
        height = self.amplitude(top)
        beyond, level = half_power_bracket(self._speeds, self._amplitudes, top, height, side), height / math.sqrt(2)
        return None if beyond is None else _root(lambda speed: self.amplitude(speed) - level, top, beyond)


def half_power_bracket(speeds: Reals, amplitudes: Reals, top: float, height: float, side: int) -> float | None:
    """The first speed of a scan, on that side of a peak, that is under half power, unless a higher peak comes first."""
    level = height / math.sqrt(2)
    beyond = (side * (speeds - top) > 0).nonzero()[0][::side]
    passed = amplitudes[beyond]
    stops = ((passed < level * (1 - 1e-9)) | (passed > height * (1 + 1e-6))).nonzero()[0]
    return None if not len(stops) or passed[stops[0]] > level else float(speeds[beyond[stops[0]]])


def _root(function: Callable[[float], float], one: float, other: float) -> float:
    from scipy.optimize import brentq

    return brentq(function, one, other, xtol=1e-13 * max(one, other))


def find_peaks(
    poles: Poles, residues: Complexes, positions: list[float], limits: tuple[float, float, float], work: Work
) -> list[Peak]:
    """Each resonance between the first two `limits` once, at the station where it is highest, lowest speed first.

    `residues` has a column for each of `positions`, and then for other points along the shaft that tell a true
    amplitude from rounding. The response is known up to the third limit.
    """
    start, end, reach = limits
    if not len(poles.inverses):
        return []
    undamped = poles.undamped()
    peaks = [Peak(speed) for speed in undamped.tolist() if start * (1 - 1e-9) <= speed <= end * (1 + 1e-9)]
    speeds = poles.scan(reach)
    terms = poles.terms(speeds)
    values, slopes = terms @ residues, (terms * terms * (1j * poles.inverses)) @ residues[:, : len(positions)]
    amplitudes = speeds[:, None] ** 2 * np.abs(values)
    values = values[:, : len(positions)]
    rising = (values.conj() * (2 * values + speeds[:, None] * slopes)).real > 0
    turning = rising[:-1] & ~rising[1:]
    turning &= (amplitudes[:, : len(positions)] > _NOISE * amplitudes.max(axis=1, keepdims=True))[1:]
    turning &= ((speeds[1:] >= start) & (speeds[:-1] <= end) & (np.diff(undamped.searchsorted(speeds)) == 0))[:, None]
    index, station = turning.nonzero()
    # A maximum belongs to the pole that curves the response most there.
    weights, curvatures = np.abs(residues.T * poles.inverses**2), np.abs(terms) ** 3
    resonance = np.empty(len(index), np.intp)
    for at in np.unique(station).tolist():
        resonance[station == at] = (weights[at] * curvatures[index[station == at]]).argmax(axis=1)
    heights = np.maximum(amplitudes[index, station], amplitudes[index + 1, station])
    for each in np.unique(resonance).tolist():
        work.check_time()
        members = (resonance == each).nonzero()[0]
        rivals = members[np.argsort(-heights[members], kind="stable")[:_RIVALS]]
        curves = {at: _Curve(poles, residues[:, at], speeds, amplitudes[:, at]) for at in station[rivals].tolist()}
        tops = [(int(station[rival]), curves[station[rival]].top(index[rival])) for rival in rivals]
        peaks += _highest(curves, [(at, top) for at, top in tops if start <= top <= end], positions)
    return sorted(peaks, key=lambda peak: peak.speed)


def _highest(curves: dict[int, _Curve], tops: list[tuple[int, float]], positions: list[float]) -> list[Peak]:
    """The peaks of the station with the highest top, or of the first such station."""
    heights = [curves[station].amplitude(top) for station, top in tops]
    level = max(heights, default=0) * (1 - 1e-7)
    winner = min((station for (station, _), height in zip(tops, heights, strict=True) if height >= level), default=-1)
    peaks = []
    for (station, top), height in zip(tops, heights, strict=True):
        if station == winner:
            low, high = (curves[station].half_power(top, side) for side in (-1, 1))
            factor = None if low is None or high is None else top / (high - low)
            peaks.append(Peak(top, positions[station], height, factor, low, high))
    return peaks
