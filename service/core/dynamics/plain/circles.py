"""The unbalance response on plain supports, where every orbit is a circle."""

from collections.abc import Sequence

import numpy as np

from service.core.beam.structure import TILT
from service.core.buckling.column import Column
from service.core.dynamics.effort import Effort
from service.core.dynamics.excitation import Complexes, Excitation, unbalance_loads
from service.core.dynamics.peaks import Peak, find_peaks
from service.core.dynamics.record import record_accuracy, record_model, warn_if_damping_unused
from service.core.dynamics.refinement import Attempt, WhirlProblem, refuse_faults
from service.core.dynamics.response import RANGE_END, Response
from service.core.dynamics.rotor import Rotor
from service.core.dynamics.speed_range import SpeedRange
from service.core.dynamics.steady import (
    REACH,
    StationResponse,
    SupportResponse,
    UnbalanceResponse,
    polar,
    probe_deflections,
    record_peaks,
    record_phases,
    speed_squares,
)
from service.core.dynamics.whirl import Family
from service.core.errors import Remark
from service.core.shaft.model import Shaft, Theory
from service.core.statics.polynomials import Reals
from service.core.validity import warn_if_steep
from service.core.work import Work

_SPEEDS_AT_ONCE = 256


class Circles:
    """The converged response to one excitation, over a range of speeds. It can be read at any of `positions`."""

    def __init__(
        self,
        shaft: Shaft,
        theory: Theory,
        speeds: SpeedRange,
        excitation: Excitation,
        positions: list[float],
        work: Work,
        thrust: Column | None,
    ) -> None:
        reach, effort, unbalances = REACH * speeds.end, Effort(work), excitation.unbalances

        def analyse(rotor: Rotor) -> Attempt[Response]:
            loads = unbalance_loads(rotor, unbalances, excitation.eccentricity or 0.0)
            response = Response(rotor, loads, reach, effort, work)
            return Attempt(response, reach, reach, response.mesh_error, response.error)

        self.rotor, attempt = _problem(shaft, theory, speeds, excitation, positions, work, thrust).solve(analyse)
        self.response, self._work = attempt.outcome, work
        self.motions = self.rotor.structure.move_all(self.response.space.vectors)
        self.error, self.undamped = attempt.solver_error + attempt.mesh_error, self.response.poles.undamped()
        self._residues: dict[tuple[float, ...], Complexes] = {}

    def residues(self, positions: list[float]) -> Complexes:
        """Of each pole, at these positions and then at points all along the shaft."""
        if (key := tuple(positions)) not in self._residues:
            deflections = probe_deflections(self.rotor, self.motions, self.response.support_deflections(), positions)
            self._residues[key] = self.response.poles.shapes @ deflections
        return self._residues[key]

    def peaks(self, positions: list[float], start: float, end: float) -> list[Peak]:
        limits = start, end, self.response.reach
        return find_peaks(self.response.poles, self.residues(positions), positions, limits, self._work)

    def amplitudes(self, positions: list[float], spins: Reals) -> Reals:
        """Over Ω², shaped (speed, position)."""
        return np.abs(self.response.poles.terms(spins) @ self.residues(positions)[:, : len(positions)])


def _problem(
    shaft: Shaft,
    theory: Theory,
    speeds: SpeedRange,
    excitation: Excitation,
    positions: list[float],
    work: Work,
    thrust: Column | None,
) -> WhirlProblem:
    reach, cuts = REACH * speeds.end, [*positions, *(each.position for each in excitation.unbalances)]

    def screen(rotor: Rotor) -> None:
        Family.of(rotor, 1.0, 1, reach, RANGE_END).refuse_if_crowded(rotor)

    return WhirlProblem(shaft, theory, work, modes=1, reach=reach, positions=cuts, thrust=thrust, screen=screen)


class PlainResponses:
    """The responses of a shaft over a range of speeds. It refuses an unsound shaft, with the caller's `faults`."""

    at_once = 1
    """How many excitations are best solved together."""

    def __init__(
        self, shaft: Shaft, theory: Theory, speeds: SpeedRange, thrust: Column | None, work: Work, faults: list[Remark]
    ) -> None:
        refuse_faults(shaft, faults)
        self._given, self._work, self._thrust = (shaft, theory, speeds), work, thrust

    def estimate(self, excitations: Sequence[Excitation], positions: list[float]) -> None:
        for each in excitations:
            _problem(*self._given, each, positions, self._work, self._thrust).estimate()

    def solve(self, excitations: Sequence[Excitation], positions: list[float]) -> list[Circles]:
        solved = [Circles(*self._given, each, positions, self._work, self._thrust) for each in excitations]
        record_damping(self._given[0], self._work)
        return solved

    def describe(self, excitation: Excitation, positions: list[float]) -> UnbalanceResponse:
        return on_plain_supports(*self._given, excitation, positions, self._work, self._thrust)


def on_plain_supports(
    shaft: Shaft,
    theory: Theory,
    speeds: SpeedRange,
    excitation: Excitation,
    positions: list[float],
    work: Work,
    thrust: Column | None,
) -> UnbalanceResponse:
    solved, spins = Circles(shaft, theory, speeds, excitation, positions, work, thrust), speeds.values()
    rotor, response, motions, residues = solved.rotor, solved.response, solved.motions, solved.residues(positions)
    peaks = solved.peaks(positions, speeds.start, speeds.end)
    record_model(rotor, theory, work)
    record_accuracy(solved.error, 0, work)
    record_peaks(peaks, work)
    record_damping(shaft, work)
    squares = speed_squares(solved.undamped, spins, work)
    _warn_if_steep(response, motions, [*spins[np.isfinite(squares)], *(p.speed for p in peaks if p.amplitude)], work)
    terms = response.poles.terms(spins)
    whirls, forces = (terms @ residues[:, : len(positions)]).T, support_forces(response, motions, spins, terms).T
    if shaft.rotation == "negative":
        whirls, forces = whirls.conj(), forces.conj()
    return UnbalanceResponse(
        speeds=spins,
        stations=[_circle(x, *polar(each, squares)) for x, each in zip(positions, whirls, strict=True)],
        supports=[
            SupportResponse(support.position, *polar(each, squares), support.name)
            for support, each in zip(shaft.supports, forces, strict=True)
        ],
        peaks=peaks,
        permissible_unbalance=None,
        permissible_unbalance_position=None,
        error_estimate=solved.error,
    )


def _circle(position: float, amplitude: Reals, phase: Reals) -> StationResponse:
    return StationResponse(position, amplitude, phase, amplitude, amplitude)


def support_forces(response: Response, motions: Reals, spins: Reals, terms: Complexes) -> Complexes:
    """Over Ω²: (k + iΩc) times the deflection, or for a rigid support what balances all the other forces."""
    rotor, shapes, speeds = response.rotor, response.poles.shapes, spins[:, None]
    deflections = terms @ (shapes @ response.support_deflections())
    dampers = 1j * speeds * response.damping * deflections
    forces: Complexes = np.array([each.stiffness or 0.0 for each in rotor.shaft.supports]) * deflections + dampers
    if response.rigid.any():
        reactions, loads = rotor.structure.reactions, response.loads
        net, runs = rotor.inertia.mass - rotor.inertia.gyroscopic, rotor.structure.runs(len(motions))
        inertia = terms @ (shapes @ np.concatenate([reactions(motions[run] * net) for run in runs]))
        direct = np.array([1, 1j]) @ reactions(np.array([loads.real, loads.imag]))
        balance = dampers @ reactions(response.unit_loads) - direct - speeds**2 * inertia
        forces[:, response.rigid] = balance[:, response.rigid]
    return forces


def record_damping(shaft: Shaft, work: Work) -> None:
    record_phases(shaft, work)
    for index, support in enumerate(shaft.supports):
        warn_if_damping_unused(support, f"/shaft/supports/{index}", work)


def _warn_if_steep(response: Response, motions: Reals, speeds: list[float], work: Work) -> None:
    tilts, steepest = motions[:, TILT, :, -1].copy(), 0.0
    for first in range(0, len(speeds), _SPEEDS_AT_ONCE):
        spins = np.array(speeds[first : first + _SPEEDS_AT_ONCE])
        whirls = (spins[:, None] ** 2 * response.poles.terms(spins)) @ response.poles.shapes
        steepest = max(steepest, float(((whirls.real @ tilts) ** 2 + (whirls.imag @ tilts) ** 2).max()))
    warn_if_steep(steepest**0.5, "/speeds", work)
