"""Natural frequencies and critical speeds on bearings that differ by direction or speed."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np

from service.core.buckling.column import Column
from service.core.dynamics.bearings.crowding import following_effort, refuse_if_crowded
from service.core.dynamics.bearings.damped import CAUTION
from service.core.dynamics.bearings.links import Links, film_faults, lowest_speed
from service.core.dynamics.bearings.orbits import mode_orbits
from service.core.dynamics.bearings.reduced import Basis, Model, Motions, least_size
from service.core.dynamics.bearings.synchronous import (
    critical_modes,
    resonances,
    resonances_effort,
    synchronous_basis,
    undamped,
)
from service.core.dynamics.effort import Effort
from service.core.dynamics.record import record_accuracy
from service.core.dynamics.refinement import Attempt, WhirlProblem, refuse_faults, station_faults
from service.core.dynamics.results import CriticalSpeed, CriticalSpeeds, check_nearest
from service.core.dynamics.rotor import Rotor
from service.core.dynamics.shapes import ModeShape, shape_positions
from service.core.errors import InputError
from service.core.shaft.model import Shaft, Theory
from service.core.statics.polynomials import Reals
from service.core.work import Work

_OPERATING_SPEED = "/shaft/operating_speed"
_TOLERANCE = 1e-7
_PEAK_TOLERANCE = 2e-5
_SHARP = 0.2
"""The damping ratio at which a peak's amplification factor is 2.5."""
_BEYOND = 1.5
"""Damped resonances are sought up to this many times the speed."""
_DISTINCT = 0.005
_GROWTH, _STEPS_EACH = 1.35, 2
"""The vectors in the basis for each mode in reach, and the steps to each resonance: see `crowding`."""


@dataclass(frozen=True, slots=True)
class Criticals:
    """`modes` are the undamped critical speeds, of which those marked `forward` whirl mostly with the spin.

    `driven` are the speeds to keep clear of: all that unbalance drives, damped or not, lowest first.
    """

    model: Model
    natural_frequencies: list[float]
    modes: Motions
    forward: np.ndarray
    errors: Reals
    driven: list[float]
    error: float


class BearingCriticals:
    """As `PlainCriticals`, from `solve_criticals`."""

    def __init__(
        self, shaft: Shaft, theory: Theory, count: int, speed: float, work: Work, thrust: Column | None
    ) -> None:
        self._shaft, self._count, self._speed, self._work = shaft, count, speed, work
        self._arguments = shaft, theory, count, speed, work, thrust

    def estimate(self) -> None:
        _prepare(*self._arguments)[2].estimate()

    def describe(self, stations: Sequence[float]) -> CriticalSpeeds:
        shaft, work = self._shaft, self._work
        if faults := station_faults(shaft, stations):
            refuse_faults(shaft, faults)
        speed, positions = shaft.operating_speed, shape_positions(shaft, self._count, stations)
        found = solve_criticals(*self._arguments, at_rest=True)
        orbits = mode_orbits(found.model, found.modes.vectors, positions)
        listed = [
            CriticalSpeed(critical, error, ModeShape(positions, shape.deflections))
            for critical, error, (_, shape) in zip(
                found.modes.spins.tolist(), found.errors.tolist(), orbits, strict=True
            )
        ]
        forward, backward = (list(compress(listed, way))[: self._count] for way in (found.forward, ~found.forward))
        work.assume("Rayleigh's and Dunkerley's estimates are given only on plain supports.")
        check = None if speed is None else check_nearest(speed, found.driven, work, shaft.min_speed)
        return CriticalSpeeds(found.natural_frequencies, forward, backward, None, None, found.error, check)

    def driven(self) -> list[float]:
        driven = solve_criticals(*self._arguments).driven
        return driven[: bisect_right(driven, self._speed) + 1]

    def lowest(self) -> tuple[Rotor, list[float], float]:
        found = solve_criticals(*self._arguments)
        return found.model.rotor, found.modes.spins[found.forward][: self._count].tolist(), found.error


def solve_criticals(
    shaft: Shaft, theory: Theory, count: int, speed: float, work: Work, thrust: Column | None, at_rest: bool = False
) -> Criticals:
    """`count` critical speeds each way round, and all up to the first past `speed`.

    Unequal bearings let unbalance drive the backward modes too. Damping and cross terms can move a peak far from its
    undamped speed, so the sharp peaks of the damped rotor count as well.
    """
    prepared = _prepare(shaft, theory, count, speed, work, thrust)
    try:
        return _solve(*prepared, count, speed, at_rest)
    except InputError as refusal:
        if refusal.faults[0].code != "statically_unstable" or not prepared[0].leave_out_indefinite():
            raise
    return _solve(*prepared, count, speed, at_rest)


def _solve(links: Links, effort: Effort, problem: WhirlProblem, count: int, speed: float, at_rest: bool) -> Criticals:
    typical, work = links.shaft.operating_speed or speed, problem.work
    is_round, reach = links.is_round(with_damping=False), _BEYOND * speed
    rest_count, rest_speed = at_rest * count * (1 + is_round), typical if links.films else 0.0

    def solve(model: Model) -> Motions:
        modes = critical_modes(model, count, speed)
        return Motions.join([undamped(model, rest_speed, 0.0).take(np.s_[:rest_count]), modes]) if at_rest else modes

    def analyse(rotor: Rotor) -> Attempt[tuple[Basis, Motions]]:
        basis = synchronous_basis(rotor, links, count, (reach, _OPERATING_SPEED), effort, work)
        _foresee(links, effort, basis.model.size, speed)
        motions, error = basis.converge(solve, _TOLERANCE)
        highest = float(motions.values.imag.max(initial=0))
        return Attempt((basis, motions), highest, highest, basis.model.mesh_error(motions), error)

    rotor, attempt = problem.solve(analyse)
    basis, motions = attempt.outcome
    model = basis.model
    errors, turning = CAUTION * model.errors(motions) + attempt.mesh_error + 1e-9, motions.spins > 0
    modes = motions.take(turning)
    forward = model.circulation(modes.vectors) > 0
    speeds = modes.spins[forward] if is_round else modes.spins
    peaks = np.abs(basis.converge(lambda each: _sharp_resonances(each, speed), _PEAK_TOLERANCE)[0].values)
    driven = np.sort(np.append(speeds, peaks[(np.abs(speeds / peaks[:, None] - 1) > _DISTINCT).all(axis=1)])).tolist()
    links.record(rotor, float(motions.spins.min(initial=typical)), float(motions.spins.max(initial=typical)), work)
    _record(links, is_round, at_rest, work)
    error = float(errors.max(initial=0))
    record_accuracy(error, 0, work)
    frequencies = motions.values.imag[~turning][:: 1 + is_round].tolist()
    return Criticals(model, frequencies, modes, forward, errors[turning], driven, error)


def _prepare(
    shaft: Shaft, theory: Theory, count: int, speed: float, work: Work, thrust: Column | None
) -> tuple[Links, Effort, WhirlProblem]:
    typical, reach, effort = shaft.operating_speed or speed, _BEYOND * speed, Effort(work)
    links = Links(shaft, theory, (typical, typical), thrust, work, film_faults(shaft, typical, _OPERATING_SPEED))

    def likely(size: int, resonances: int) -> float:
        return following_effort(links, size, _STEPS_EACH * resonances)

    def screen(rotor: Rotor) -> None:
        _foresee(links, effort, least_size(rotor, links, count + len(links.items)), speed)
        refuse_if_crowded(rotor, links, (reach, _OPERATING_SPEED), _GROWTH, likely)

    problem = WhirlProblem(links.reference, theory, work, modes=count, reach=reach, thrust=links.thrust, screen=screen)
    return links, effort, problem


def _foresee(links: Links, effort: Effort, size: int, speed: float) -> None:
    if speed:
        effort.foresee(resonances_effort(links, size, lowest_speed(links.shaft, speed), _BEYOND * speed))


def _sharp_resonances(model: Model, speed: float) -> Motions:
    """The damped resonances that unbalance drives, from rest to well past `speed`."""
    links = model.links
    found = resonances(model, lowest_speed(links.shaft, speed), _BEYOND * speed) if speed else []
    poles = np.array([each.speed for each in found], complex)
    vectors = np.array([each.vector for each in found], complex).reshape(-1, 2, model.size)
    inertias = ((vectors @ (model.mass + model.gyroscopic)) * vectors.conj()).real.sum(axis=(1, 2))
    driven = (model.circulation(vectors) > 0) | (not links.is_round(with_damping=True))
    motions = Motions(1j * poles, poles.real, vectors, np.abs(poles) ** 2 * inertias)
    return motions.take(driven & (np.abs(poles.imag) < _SHARP * np.abs(poles)))


def _record(links: Links, is_round: bool, at_rest: bool, work: Work) -> None:
    work.assume(
        "Critical speeds are undamped, on the direct stiffnesses at each critical speed itself. The operating speed is "
        "also checked against each damped resonance with an amplification factor over 2.5."
    )
    if any(each.table.is_cross_coupled for kind in (links.shaft.supports, links.shaft.seals) for each in kind):
        work.assume(
            "The mean of stiffness_yz and stiffness_zy acts with the direct stiffnesses, and turns their principal "
            "planes. Their difference acts only in the damped resonances."
        )
    links.warn_of_cross_stiffness(work)
    if not is_round:
        work.assume(
            "The bearings differ by plane, so unbalance drives the backward critical speeds too, and the operating "
            "speed is checked against both kinds. A mode is listed by the way that most of its mass whirls."
        )
    if at_rest and links.films:
        work.assume("A journal has no film at rest, so the natural frequencies use those of the operating speed.")
    if links.shaft.can_drive_whirl:
        work.assume("Bearings and seals can make a rotor unstable far from a critical speed: see /v1/shafts/stability.")
