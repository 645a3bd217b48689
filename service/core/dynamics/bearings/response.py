"""The steady response to unbalance on bearings that differ by direction or speed, solved at each speed in turn."""

from copy import copy

import numpy as np

from service.core.beam.structure import DEFLECTION
from service.core.dynamics.bearings.crowding import following_effort, refuse_if_crowded
from service.core.dynamics.bearings.damped import modes_at
from service.core.dynamics.bearings.links import Links
from service.core.dynamics.bearings.orbits import semi_axes
from service.core.dynamics.bearings.reduced import Model, Motions, least_size
from service.core.dynamics.bearings.rolling import warn_if_unseated
from service.core.dynamics.bearings.synchronous import Resonance, resonances, resonances_effort, synchronous_basis
from service.core.dynamics.effort import Effort, elimination_effort
from service.core.dynamics.response import RANGE_END, UNDAMPED, Poles
from service.core.dynamics.rotor import Rotor
from service.core.statics.polynomials import Complexes, Reals
from service.core.validity import warn_if_steep
from service.core.work import Work

FORWARD = np.array([[1.0], [-1j]])
"""Y and Z of a unit circle that turns with the shaft."""

_TOLERANCE = 1e-11
_SCAN_TOLERANCE = 4e-10
_MAX_ROUNDS = 3
_UNEXCITED = 1e-6
_SAMPLES = np.linspace(0, 1, 9)
_GROWTH_SAMPLES = 9
_LINEAR_ORBIT = 0.4
_GROWTH, _STEPS_EACH, _SOLVES_EACH = 1.9, 3, 20
"""The vectors in the basis for each mode in reach, and the steps and speeds for each resonance: see `crowding`."""


def _solve_effort(size: int) -> float:
    return 2 * elimination_effort(2 * size, 1)


def _least_effort(links: Links, size: int, speeds: tuple[float, float, int]) -> float:
    """Each planned speed is solved twice: for the warnings, and for the answer."""
    low, reach, planned = speeds
    return 2 * planned * _solve_effort(size) + resonances_effort(links, size, low, 1.2 * reach)


def screen_response(rotor: Rotor, links: Links, speeds: tuple[float, float, int], effort: Effort) -> None:
    """Refuse an `EllipticResponse` that would be too large."""

    def likely(size: int, resonances: int) -> float:
        scans = resonances * _SOLVES_EACH * _solve_effort(size)
        return _least_effort(links, size, speeds) + scans + following_effort(links, size, _STEPS_EACH * resonances)

    effort.foresee(_least_effort(links, least_size(rotor, links, 1 + len(links.items)), speeds))
    refuse_if_crowded(rotor, links, (speeds[1], RANGE_END), _GROWTH, likely)


class EllipticResponse:
    """A rotor's response to `loads` times Ω², converged from the speed `low` to `reach`.

    `scan` has speeds so close together about each of the complex `resonances` that no peak can hide between two.
    `scanned` has the solution at each. `undamped` are the speeds of those that the loads drive and nothing limits.

    `loads` may be a stack of several cases, which then share the basis and the resonances. This is the response to the
    first, and `under` gives the others.
    """

    def __init__(
        self, rotor: Rotor, links: Links, loads: Complexes, speeds: tuple[float, float, int], effort: Effort, work: Work
    ) -> None:
        low, reach, _ = speeds
        self.rotor, self._cases = rotor, loads.reshape(-1, *rotor.structure.shape)
        self._basis = basis = synchronous_basis(rotor, links, 1, (reach, RANGE_END), effort, work)
        moving = np.concatenate([self._cases.real, self._cases.imag])
        moving[:, DEFLECTION, basis.held, -1] = 0
        static = rotor.structure.strain(moving)
        basis.add(static)
        self._static = static.reshape(2, len(self._cases), -1)
        effort.foresee(_least_effort(links, self.model.size, speeds))
        samples = low + (reach - low) * _SAMPLES
        motions, _ = basis.converge(lambda _: self._motions(samples), _TOLERANCE)
        self.mesh_error = self.model.mesh_error(motions)
        for repeat in range(_MAX_ROUNDS + 1):
            found = resonances(self.model, low, 1.2 * reach)
            self.resonances = np.array([each.speed for each in found], complex)
            widths = self.resonances.real + 1j * np.abs(self.resonances.imag)
            scan = Poles(widths[:0], widths[:0], widths).scan(reach)
            self.scan = np.union1d(
                scan[scan > low], np.append(links.rows[(links.rows > low) & (links.rows < reach)], low)
            )
            size, tolerance = self.model.size, _SCAN_TOLERANCE if repeat < _MAX_ROUNDS else np.inf
            motions, error = basis.converge(lambda _: self._motions(self.scan), tolerance)
            if self.model.size == size:
                break
        self.error = error**0.5
        self._loads, self._scanned, self._found = self._reduced_loads(), motions.vectors, found
        self._choose(0)

    @property
    def model(self) -> Model:
        return self._basis.model

    def under(self, case: int) -> "EllipticResponse":
        """The response to this one of the loads."""
        other = copy(self)
        other._choose(case)
        return other

    def solve(self, speeds: Reals) -> Complexes:
        """u / Ω², shaped (speed, plane, coordinate)."""
        return self._solve(speeds, self._load[None])

    def solve_at(self, speed: float) -> Complexes:
        """`solve` at one speed. The searches for peaks at different stations try many of the same."""
        if speed not in self._known:
            self._known[speed] = self.solve(np.array([speed]))
        return self._known[speed]

    def _choose(self, case: int) -> None:
        self._known: dict[float, Complexes] = {}
        self.loads, self._load = self._cases[case], self._loads[case]
        self.undamped, self.scanned = self._undamped(self._found), self._scanned[case :: len(self._cases)]

    def _solve(self, speeds: Reals, loads: Complexes) -> Complexes:
        """Under each of the loads at each speed. A trace of damping keeps a speed on a resonance solvable."""
        model, solved = self.model, []
        model.effort.spend(len(speeds) * _solve_effort(model.size))
        load = loads.reshape(1, len(loads), -1).swapaxes(1, 2)
        inertia, trace = model.both_masses - 1j * model.turned_gyroscopic, 1e-13j * np.eye(2 * model.size)
        for run in model.batches(speeds):
            stiffness, damping = model.matrices(model.links.at(run))
            spins = run[:, None, None]
            matrices = stiffness + trace + 1j * spins * damping - spins**2 * inertia
            solved.append(np.linalg.solve(matrices, load).swapaxes(1, 2))
        return np.concatenate(solved).reshape(-1, 2, model.size).astype(complex)

    def support_forces(self, speeds: Reals, solutions: Complexes) -> Complexes:
        """Of the shaft on each support, over Ω², shaped (speed, plane, support).

        That on a rigid support is what balances all the other forces.
        """
        model, structure, inertia = self.model, self.rotor.structure, self.rotor.inertia
        links, spins, own = model.links, speeds[:, None, None], solutions[:, :, : model.count]
        coefficients, deflections = links.at(speeds), solutions @ model.at_links.T
        impedances = coefficients[:, :, 0] + 1j * spins[..., None] * coefficients[:, :, 1]
        through = np.einsum("slab,sbl->sal", impedances, solutions @ model.across_links.T)
        through -= spins**2 * [link.carried for link in links.items] * deflections
        forces = np.zeros((len(speeds), 2, len(structure.nodes)), complex)
        if len(self._basis.held):
            motions, reactions = structure.move(model.vectors), structure.reactions
            forces -= FORWARD * (np.array([1, 1j]) @ reactions(np.array([self.loads.real, self.loads.imag])))
            forces -= spins**2 * (own @ reactions(motions * inertia.mass))
            forces += 1j * spins**2 * ((own[:, ::-1] * [[1], [-1]]) @ reactions(motions * inertia.gyroscopic))
            if links.items:
                forces += (through - links.springs * deflections) @ reactions(self._basis.unit_loads)
        for index, link in enumerate(links.items):
            if link.support is not None:
                forces[:, :, link.support] = through[:, :, index]
        return forces

    def free_modes(self, low: float, high: float) -> list[Motions]:
        """The damped modes that the basis resolves, at a few speeds of a range: enough to warn of growth."""
        reach = self.scan[-1]
        speeds = np.unique(np.linspace(low, high, _GROWTH_SAMPLES))
        return modes_at(
            self.model, speeds, lambda values, _: np.arange(len(values))[: max((values.imag < reach).sum(), 4)]
        )

    def warn_if_large(self, speeds: Reals, tilts: Reals, work: Work) -> None:
        """Warn if the motion at these speeds is too large to be linear. `tilts` are those of each basis vector."""
        model, steepest = self.model, 0.0
        for run in model.batches(speeds):
            solutions = self.solve(run) * run[:, None, None] ** 2
            steepest = max(steepest, float(semi_axes(solutions[:, :, : model.count] @ tilts)[0].max()))
            across = solutions @ model.across_links.T
            orbits = semi_axes(across)[0].max(axis=0)
            for number, (link, orbit) in enumerate(zip(model.links.items, orbits, strict=True)):
                if link.support in model.links.seated:
                    forces = semi_axes(model.links.at(run[:1])[0, number, 0] @ across[:, :, number, None])[0]
                    warn_if_unseated(link.support, model.links.seated[link.support], float(forces.max()), work)
                film = model.links.films.get(-1 if link.support is None else link.support)
                if film and orbit > _LINEAR_ORBIT * film.journal.radial_clearance:
                    message = "The journal's orbit passes {share} of its clearance, where the film is no longer linear."
                    work.warn("large_orbit", f"/shaft/supports/{link.support}/journal", message, share=_LINEAR_ORBIT)
        warn_if_steep(steepest, "/speeds", work)

    def _motions(self, speeds: Reals) -> Motions:
        solutions, spins = self._solve(speeds, self._reduced_loads()), speeds.repeat(len(self._cases))
        least = np.tile(np.maximum((self._static**2).sum(axis=(0, 2)), 1e-200), len(speeds))
        sizes = np.maximum((np.abs(solutions) ** 2).sum(axis=(1, 2)), least)
        return Motions(np.asarray(1j * spins, complex), spins, solutions, sizes)

    def _reduced_loads(self) -> Complexes:
        """Shaped (case, plane, coordinate)."""
        model = self.model
        real, imaginary = self._static @ model.vectors.T
        loads: Complexes = FORWARD * np.pad(real + 1j * imaginary, ((0, 0), (0, model.size - model.count)))[:, None]
        return loads

    def _undamped(self, found: list[Resonance]) -> Reals:
        """A mode that the loads leave alone, by symmetry, keeps only a share from rounding."""
        load = self._load
        speeds = np.array(
            [
                each.speed.real
                for each in found
                if abs(each.speed.imag) < UNDAMPED * each.speed.real
                and abs(np.vdot(each.vector, load)) > _UNEXCITED * np.linalg.norm(each.vector) * np.linalg.norm(load)
            ]
        )
        distinct: Reals = speeds[np.diff(speeds, prepend=0) > UNDAMPED * speeds]
        return distinct
