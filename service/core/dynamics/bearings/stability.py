"""Whether a rotor's free whirl dies away, and the speed from which it does not."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import pairwise

import numpy as np

from service.core.buckling.column import Column
from service.core.dimensions import Dimension
from service.core.dynamics.bearings.damped import NEUTRAL, Sweep, damping_ratios, log_decrements, sweep_problem, swings
from service.core.dynamics.bearings.journal import JournalState
from service.core.dynamics.bearings.links import Links, film_faults, running_range
from service.core.dynamics.bearings.orbits import OrbitShape, Whirl, mode_orbits
from service.core.dynamics.bearings.reduced import Motions
from service.core.dynamics.bearings.synchronous import find_root
from service.core.dynamics.effort import Effort
from service.core.dynamics.record import record_accuracy
from service.core.dynamics.refinement import station_faults
from service.core.dynamics.shapes import shape_positions
from service.core.dynamics.speed_range import SpeedRange
from service.core.errors import Remark, remark
from service.core.shaft.model import Shaft, Theory
from service.core.statics.polynomials import Complexes, Indices, Reals
from service.core.work import Work

_OPERATING_SPEED = "/shaft/operating_speed"
_FEWEST_SPEEDS = 17
"""A search takes at least this many, so that a coarse request does not step over an unstable stretch."""
_MOST_BODIES = 8


@dataclass(frozen=True, slots=True)
class DampedMode:
    frequency: float
    log_decrement: float
    damping_ratio: float
    whirl: Whirl
    mode_shape: OrbitShape


@dataclass(frozen=True, slots=True)
class LeastDamping:
    """The least log decrement over some speeds, and where it is.

    It is -inf if the rotor drifts away without swinging, and inf if every mode is too heavily damped to list or too
    high to count.
    """

    log_decrement: float
    speed: float


@dataclass(frozen=True, slots=True)
class Stability:
    """`min_log_decrements` go with `speeds`, and `running_range` is over those that the shaft runs at."""

    modes: list[DampedMode]
    min_log_decrement: float | None
    stable: bool
    journals: list[JournalState]
    error_estimate: float
    threshold_speed: float | None = None
    speeds: Reals | None = None
    min_log_decrements: Reals | None = None
    running_range: LeastDamping | None = None


class Watch:
    """The modes that are watched for growth between the speeds in `ends`. `planned` speeds will be asked for.

    Each span, pedestal and body brings a pair of low modes, and the one that grows may be the last of them.
    """

    def __init__(self, links: Links, ends: Sequence[float], modes: int, planned: int, work: Work) -> None:
        self.links, self.ends, self.modes, self._planned, self._work = links, ends, modes, planned, work
        shaft, self._samples = links.shaft, [*ends, (min(ends) + max(ends)) / 2]
        parts = sum(2 if each.pedestal else 1 for each in shaft.supports) - 1 + min(len(shaft.bodies), _MOST_BODIES)
        self._pairs = max(modes, parts if shaft.can_drive_whirl else 0)

    @classmethod
    def at_speed(
        cls,
        shaft: Shaft,
        theory: Theory,
        modes: int,
        work: Work,
        speeds: SpeedRange | None,
        stations: Sequence[float],
        thrust: Column | None,
    ) -> "Watch":
        """For `stability`."""
        faults, ends = _speed_faults(shaft) + station_faults(shaft, stations), [*running_range(shaft)]
        if speeds:
            faults += speeds.faults() + film_faults(shaft, speeds.start, "/speeds/start")
            ends += [speeds.start, speeds.end]
        links = Links(shaft, theory, (min(ends), max(ends)), thrust, work, faults)
        return cls(links, ends, modes, 1 + (len(_search_speeds(links, speeds.values())) if speeds else 0), work)

    @classmethod
    def while_running(cls, shaft: Shaft, theory: Theory, work: Work, thrust: Column | None, modes: int = 4) -> "Watch":
        """For `least_log_decrement`."""
        ends = running_range(shaft)
        links = Links(shaft, theory, ends, thrust, work, _speed_faults(shaft))
        return cls(links, ends, judged_modes(shaft, modes), _FEWEST_SPEEDS, work)

    def estimate(self) -> None:
        sweep_problem(self.links, self._samples, self._pairs, self._planned, Effort(self._work), self._work).estimate()

    def sweep(self) -> Sweep:
        watched = 2 * self._pairs
        self._work.assume(
            f"The lowest {watched} modes are watched for growth. A higher one is left to the rotor's own damping."
        )

        def lowest(values: Complexes, circulations: Reals) -> Indices:
            return np.arange(min(len(values), watched))

        return Sweep(self.links, self._samples, self._pairs, lowest, self._planned, self._work)


def stability(
    shaft: Shaft,
    theory: Theory,
    modes: int,
    work: Work,
    speeds: SpeedRange | None = None,
    stations: Sequence[float] = (),
    thrust: Column | None = None,
) -> Stability:
    """The lowest `modes` damped modes at the operating speed, and the threshold of instability within `speeds`.

    At least twice as many modes are watched for growth.
    """
    watch, speed = Watch.at_speed(shaft, theory, modes, work, speeds, stations, thrust), shaft.operating_speed or 0.0
    sweep, links, ends = watch.sweep(), watch.links, watch.ends
    ((model, motions),) = sweep.at(np.array([speed]))
    listed = motions.take(swings(motions.values).nonzero()[0][:modes])
    orbits = mode_orbits(model, listed.vectors, shape_positions(shaft, (modes + 1) // 2, stations))
    figures = (listed.values.imag, log_decrements(listed.values), damping_ratios(listed.values))
    found = [
        DampedMode(frequency, decrement, ratio, *orbit)
        for (frequency, decrement, ratio), orbit in zip(np.transpose(figures).tolist(), orbits, strict=True)
    ]
    _record(sweep, links, ends, work)
    journals = [film.state(shaft, index, speed, work) for index, film in links.films.items()]
    _record_modes(found, work)
    warn_if_growing([motions], _OPERATING_SPEED, work)
    threshold, least = _threshold(sweep, speeds, modes, work) if speeds else (None, None)
    running = None if shaft.min_speed is None else _least(sweep, *running_range(shaft), modes, work)
    record_accuracy(sweep.error, sweep.lost, work)
    return Stability(
        modes=found,
        min_log_decrement=min((mode.log_decrement for mode in found), default=None),
        stable=not _grows(motions),
        journals=journals,
        error_estimate=sweep.error,
        threshold_speed=threshold,
        speeds=speeds.values() if speeds else None,
        min_log_decrements=least,
        running_range=running,
    )


def judged_modes(shaft: Shaft, least: int = 4) -> int:
    """How many modes a limit on the log decrement holds for: two a span, or `least`."""
    return max(least, 2 * (len(shaft.supports) - 1))


def least_log_decrement(
    shaft: Shaft, theory: Theory, work: Work, thrust: Column | None = None, modes: int = 4, up_to: float = math.inf
) -> LeastDamping:
    """Of the `judged_modes`, and of any higher that grows, from `min_speed` to `operating_speed`.

    A mode above the frequency `up_to` counts only if it grows.
    """
    watch = Watch.while_running(shaft, theory, work, thrust, modes)
    sweep = watch.sweep()
    _record(sweep, watch.links, watch.ends, work)
    if math.isfinite(up_to):
        origin = "a higher mode need only not grow"
        work.note("omega_max", "Highest frequency at which the damping is judged", origin, up_to, Dimension.FREQUENCY)
    least = _least(sweep, *running_range(shaft), watch.modes, work, up_to)
    record_accuracy(sweep.error, sweep.lost, work)
    return least


def warn_if_growing(found: Sequence[Motions], pointer: str, work: Work) -> None:
    """Warn of the first of these speeds at which a motion grows."""
    if growing := next((motions for motions in found if _grows(motions)), None):
        value = growing.values[damping_ratios(growing.values).argmin()]
        work.warn(
            "unstable",
            pointer,
            "At {speed} a motion at {frequency} grows by itself, so the rotor cannot run steadily there. Add damping, "
            "lessen the cross-coupling, or stiffen the shaft.",
            speed=(float(growing.spins[0]), Dimension.SPEED),
            frequency=(float(value.imag), Dimension.FREQUENCY),
        )


def _speed_faults(shaft: Shaft) -> list[Remark]:
    if shaft.operating_speed is None:
        return [remark("missing_speed", _OPERATING_SPEED, "Stability is found at the operating speed. Give it.")]
    return film_faults(shaft, shaft.operating_speed, _OPERATING_SPEED)


def _grows(motions: Motions) -> bool:
    return bool((damping_ratios(motions.values) < 0).any())


def _decrement(motions: Motions, modes: int, up_to: float = math.inf) -> float:
    if not swings(motions.values).all():
        return -math.inf
    decrements = log_decrements(motions.values)
    if not _grows(motions):
        decrements = decrements[:modes][motions.values.imag[:modes] <= up_to]
    return float(decrements.min(initial=math.inf))


def _search_speeds(links: Links, speeds: Reals) -> Reals:
    """These speeds, filled in if they are few, with the rows of the tables, at which the coefficients bend."""
    low, high, rows = speeds[0], speeds[-1], links.rows
    rows = rows[(rows > low) & (rows < high)]
    filling = np.linspace(low, high, _FEWEST_SPEEDS if len(speeds) < _FEWEST_SPEEDS else 0)
    return np.unique(np.concatenate([speeds, filling, rows]))


def _threshold(sweep: Sweep, speeds: SpeedRange, modes: int, work: Work) -> tuple[float | None, Reals]:
    """The lowest speed of the range at which a motion grows, and the least log decrement at each of its speeds."""
    spins = _search_speeds(sweep.model.links, speeds.values())
    found = [motions for _, motions in sweep.at(spins)]
    least = np.array([_decrement(found[index], modes) for index in spins.searchsorted(speeds.values())])
    least[np.isinf(least)] = np.nan
    first = next((index for index, motions in enumerate(found) if _grows(motions)), None)
    if first is None:
        return None, least
    if not first:
        message = "The rotor is unstable from the start of the range, so the threshold is there or lower. Start lower."
        work.warn("unstable", "/speeds/start", message)
        return speeds.start, least

    def reserve(speed: float) -> float:
        known = spins.searchsorted(speed)
        values = (found[known] if spins[known] == speed else sweep.at(np.array([speed]))[0][1]).values
        return float((-values.real / np.abs(values)).min(initial=1.0)) + NEUTRAL

    threshold = find_root(reserve, spins[first - 1], spins[first], tolerance=1e-7)
    origin = "the root of the least damping ratio against speed"
    return work.note("N_t", "Threshold of instability", origin, threshold, Dimension.SPEED), least


def _least(sweep: Sweep, low: float, high: float, modes: int, work: Work, up_to: float = math.inf) -> LeastDamping:
    """The least at a row of speeds, refined between the neighbours of that one."""
    solve = cache(lambda speed: sweep.at(np.array([speed]))[0][1])

    def decrement(speed: float) -> float:
        return _decrement(solve(speed), modes, up_to)

    spins = _search_speeds(sweep.model.links, np.array([low, high])).tolist()
    index = int(np.argmin([decrement(spin) for spin in spins]))
    speed = spins[index]
    if 0 < index < len(spins) - 1 and math.isfinite(decrement(speed)):
        from scipy.optimize import minimize_scalar

        between = minimize_scalar(
            lambda spin: np.clip(decrement(spin), -1e3, 1e3),
            bounds=(spins[index - 1], spins[index + 1]),
            options={"xatol": 1e-4 * high},
        )
        speed = min(speed, float(between.x), key=decrement)
    if math.isfinite(up_to):
        speed = min([speed, *_crossings(solve, spins, modes, up_to)], key=decrement)
    least = LeastDamping(decrement(speed), speed)
    if math.isfinite(least.log_decrement):
        work.note("delta_min", "Least log decrement at the running speeds", "a search over them", least.log_decrement)
    warn_if_growing([solve(speed)], _OPERATING_SPEED if speed == high else "/shaft/min_speed", work)
    return least


def _crossings(solve: Callable[[float], Motions], spins: list[float], modes: int, up_to: float) -> Iterator[float]:
    """The speeds at which one of the lowest `modes` is just under the frequency `up_to`, on its way in or out."""

    def excess(index: int, speed: float) -> float:
        values = solve(speed).values
        return float(values.imag[index] / up_to if index < len(values) else 2.0) - (1 - 1e-4)

    for index in range(modes):
        for low, high in pairwise(spins):
            if (excess(index, low) < 0) != (excess(index, high) < 0):
                yield find_root(partial(excess, index), low, high, tolerance=1e-5)


def _record(sweep: Sweep, links: Links, ends: Sequence[float], work: Work) -> None:
    links.record(sweep.rotor, min(ends), max(ends), work)
    work.assume(
        "Only bearings, seals and pedestals damp or drive the whirl. Friction in the rotor's own fits and material, "
        "which drives it above a critical speed, is left out."
    )
    work.note("n_r", "Coordinates of each plane in the reduced model", "grown by the residuals", sweep.model.size)


def _record_modes(found: list[DampedMode], work: Work) -> None:
    for number, mode in enumerate(found, 1):
        work.note("zeta", f"Damping ratio of mode {number}", "-Re / modulus of its eigenvalue", mode.damping_ratio)
        work.step("delta", f"Log decrement of mode {number}", "2 * pi * zeta / sqrt(1 - zeta^2)", mode.log_decrement)
