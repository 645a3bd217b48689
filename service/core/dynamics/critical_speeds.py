"""Natural frequencies at rest and synchronous critical speeds: the eigenvalues of K against M, M - G and M + G."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from service.core.buckling.column import Column
from service.core.dimensions import Dimension
from service.core.dynamics.bearings.criticals import solve_criticals
from service.core.dynamics.bearings.orbits import mode_orbits
from service.core.dynamics.estimates import dunkerley, rayleigh
from service.core.dynamics.record import record_accuracy, record_model, record_no_damping
from service.core.dynamics.refinement import Attempt, refine, refuse_faults, station_faults
from service.core.dynamics.rotor import Rotor
from service.core.dynamics.shapes import ModeShape, plane_shapes, shape_positions
from service.core.dynamics.subspace import Subspace
from service.core.dynamics.whirl import Family, Modes, solve_families
from service.core.shaft.model import Shaft, Theory
from service.core.speed_check import RESONANT_BAND, SpeedCheck, check_speed
from service.core.statics.polynomials import Reals
from service.core.work import Work

_REST, _FORWARD, _BACKWARD = 0.0, 1.0, -1.0
_OPERATING_SPEED, _MIN_SPEED = "/shaft/operating_speed", "/shaft/min_speed"


@dataclass(frozen=True, slots=True)
class CriticalSpeed:
    speed: float
    error_estimate: float
    mode_shape: ModeShape


@dataclass(frozen=True, slots=True)
class CriticalSpeeds:
    natural_frequencies: list[float]
    forward: list[CriticalSpeed]
    backward: list[CriticalSpeed]
    rayleigh: float | None
    dunkerley: float | None
    error_estimate: float
    speed_check: SpeedCheck | None
    mode_shapes: list[ModeShape] | None = None


def critical_speeds(
    shaft: Shaft, theory: Theory, modes: int, work: Work, stations: Sequence[float] = (), thrust: Column | None = None
) -> CriticalSpeeds:
    """The lowest `modes` of each kind, the textbook estimates, and the check of the operating speed if there is one.

    >>> from service.core.materials import Material
    >>> from service.core.shaft.model import Segment, Support
    >>> shaft = Shaft((Segment(1.0, 0.04),), (Support(0.0), Support(1.0)), Material(210e9, density=7850))
    >>> [round(each.speed, 2) for each in critical_speeds(shaft, "euler-bernoulli", 2, Work()).forward]
    [510.48, 2041.9]
    """
    if not shaft.whirls_plainly:
        return _on_real_bearings(shaft, theory, modes, work, stations, thrust)
    refuse_faults(shaft, station_faults(shaft, stations))
    speed = shaft.operating_speed
    rotor, (rest, forward, backward) = _solve(
        shaft, theory, (_REST, _FORWARD, _BACKWARD), modes, speed or 0.0, work, thrust
    )
    record_model(rotor, theory, work)
    record_no_damping(rotor, work)
    error = _record_accuracy([rest, forward, backward], work)
    if not len(forward.frequencies):
        work.assume("The disks' gyroscopic stiffening outruns the speed, so there is no forward critical speed.")
    elif len(forward.frequencies) + forward.lost < modes:
        work.assume("A massless shaft has only as many modes as its disks have inertias. All of them are listed.")
    shaped = _with_shapes(rotor, [forward, backward], modes, shape_positions(shaft, modes, stations))
    return CriticalSpeeds(
        natural_frequencies=rest.frequencies[:modes].tolist(),
        forward=shaped[0],
        backward=shaped[1],
        rayleigh=rayleigh(rotor, float(rest.frequencies.min(initial=np.inf)), work),
        dunkerley=dunkerley(rotor, work),
        error_estimate=error,
        speed_check=None
        if speed is None
        else check_nearest(speed, forward.frequencies.tolist(), work, shaft.min_speed),
    )


def forward_critical_speeds(
    shaft: Shaft, theory: Theory, speed: float, work: Work, thrust: Column | None = None
) -> list[float]:
    """Every forward critical speed up to `speed` and the first one past it, lowest first, with nothing else.

    The list is shorter, or empty, if a massless shaft has no more. Refusals are those of `critical_speeds`.
    On other than plain supports it holds every speed that unbalance drives: see `solve_criticals`.
    """
    if not shaft.whirls_plainly:
        driven = solve_criticals(shaft, theory, 1, speed, work, thrust).driven
        return driven[: bisect_right(driven, speed) + 1]
    refuse_faults(shaft)
    rotor, (forward,) = _solve(shaft, theory, (_FORWARD,), 1, speed, work, thrust)
    record_model(rotor, theory, work)
    record_no_damping(rotor, work)
    _record_accuracy([forward], work)
    speeds: list[float] = forward.frequencies.tolist()
    return speeds


def lowest_forward_speeds(
    shaft: Shaft, theory: Theory, modes: int, work: Work, thrust: Column | None = None
) -> tuple[Rotor, list[float], float]:
    """The lowest `modes` undamped forward critical speeds of a sound shaft, with its rotor and the error estimate."""
    if shaft.whirls_plainly:
        rotor, (forward,) = _solve(shaft, theory, (_FORWARD,), modes, 0.0, work, thrust)
        return rotor, forward.frequencies[:modes].tolist(), float(forward.errors.max(initial=0))
    found = solve_criticals(shaft, theory, modes, 0.0, work, thrust)
    return found.model.rotor, found.modes.spins[found.forward][:modes].tolist(), found.error


def modes_at_rest(shaft: Shaft, theory: Theory, modes: int, work: Work) -> tuple[Rotor, Modes]:
    """The lowest `modes` of a sound shaft on plain supports, or on none, with its rotor."""
    rotor, (rest,) = _solve(shaft, theory, (_REST,), modes, 0.0, work, None)
    return rotor, rest


def _on_real_bearings(
    shaft: Shaft, theory: Theory, modes: int, work: Work, stations: Sequence[float], thrust: Column | None
) -> CriticalSpeeds:
    if faults := station_faults(shaft, stations):
        refuse_faults(shaft, faults)
    speed, positions = shaft.operating_speed, shape_positions(shaft, modes, stations)
    found = solve_criticals(shaft, theory, modes, speed or 0.0, work, thrust, at_rest=True)
    listed = [
        CriticalSpeed(critical, error, ModeShape(positions, shape.deflections))
        for critical, error, (_, shape) in zip(
            found.modes.spins.tolist(),
            found.errors.tolist(),
            mode_orbits(found.model, found.modes.vectors, positions),
            strict=True,
        )
    ]
    forward, backward = (list(compress(listed, way))[:modes] for way in (found.forward, ~found.forward))
    work.assume("Rayleigh's and Dunkerley's estimates are given only on plain supports.")
    check = None if speed is None else check_nearest(speed, found.driven, work, shaft.min_speed)
    return CriticalSpeeds(found.natural_frequencies, forward, backward, None, None, found.error, check)


def check_nearest(
    speed: float, forward: Sequence[float], work: Work, min_speed: float | None = None
) -> SpeedCheck | None:
    """Check an operating speed against the nearest of the forward critical speeds that bracket it, if there are any.

    With a `min_speed`, the speed in the range that has the least margin is checked.
    """
    if not forward:
        return None

    def closest(critical: float) -> float:
        return min(max(critical, speed if min_speed is None else min_speed), speed)

    nearest = min(forward, key=lambda each: abs(each - closest(each)) / (closest(each) or 1.0))
    origin = f"forward mode {forward.index(nearest) + 1}"
    work.note("N_cr", "Nearest forward critical speed", origin, nearest, Dimension.SPEED)
    check = check_speed(closest(nearest), nearest, _OPERATING_SPEED if closest(nearest) == speed else _MIN_SPEED, work)
    # The band under a critical speed is wider than that over a lower one, so it can reach past their midpoint.
    following = min((each for each in forward if each > speed), default=np.inf)
    if check.zone == "above" and speed >= RESONANT_BAND[0] * following:
        work.warn(
            "near_critical_speed",
            _OPERATING_SPEED,
            "The operating speed is clear of the nearest critical speed, but is {ratio} times the next, {critical}. "
            "Run under {low}, or change the shaft's stiffness.",
            ratio=speed / following,
            critical=(following, Dimension.SPEED),
            low=(RESONANT_BAND[0] * following, Dimension.SPEED),
        )
    return check


def _solve(
    shaft: Shaft,
    theory: Theory,
    spin_ratios: Sequence[float],
    count: int,
    speed: float,
    work: Work,
    thrust: Column | None,
) -> tuple[Rotor, list[Modes]]:
    def family(rotor: Rotor, ratio: float) -> Family:
        return Family.of(rotor, ratio, count, speed if ratio == _FORWARD else 0.0, _OPERATING_SPEED)

    def screen(rotor: Rotor) -> None:
        family(rotor, _FORWARD).refuse_if_crowded(rotor)

    def analyse(rotor: Rotor) -> Attempt[list[Modes]]:
        space = Subspace(rotor.structure, rotor.inertia)
        families = [family(rotor, ratio) for ratio in (spin_ratios if space.spins else [_FORWARD])]
        solved = solve_families(space, families, 1e-8, work)
        solver_error = max(float(each.errors.max(initial=0)) for each in solved)
        coarseness = [rotor.structure.unresolved_energy(each.coordinates) / 2 for each in solved]
        solved = [replace(each, errors=each.errors + more) for each, more in zip(solved, coarseness, strict=True)]
        highest = max(float(each.frequencies.max(initial=0)) for each in solved)
        mesh_error = max(float(each.max(initial=0)) for each in coarseness)
        return Attempt(solved if space.spins else solved * len(spin_ratios), highest, highest, mesh_error, solver_error)

    rotor, attempt = refine(shaft, theory, analyse, work, modes=count, reach=speed, thrust=thrust, screen=screen)
    return rotor, attempt.outcome


def _record_accuracy(solved: list[Modes], work: Work) -> float:
    error = max(float(each.errors.max(initial=0)) for each in solved)
    record_accuracy(error, max(each.lost for each in solved), work)
    return error


def _with_shapes(rotor: Rotor, families: list[Modes], count: int, positions: Reals) -> list[list[CriticalSpeed]]:
    """The lowest `count` of each family."""
    shapes = iter(plane_shapes(rotor, np.concatenate([each.coordinates[:count] for each in families]), positions))
    return [
        [
            CriticalSpeed(speed, error, ModeShape(positions, next(shapes)))
            for speed, error in zip(each.frequencies[:count].tolist(), each.errors.tolist(), strict=False)
        ]
        for each in families
    ]
