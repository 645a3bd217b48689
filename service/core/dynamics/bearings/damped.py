"""Damped modes at any spin: the eigenvalues λ of λ² M + λ (C + Ω J G) + K.

With λ = σ + 1/μ and M = L Lᵀ, the μ are the eigenvalues of [[-K'⁻¹ D', -K'⁻¹ L], [Lᵀ, 0]], where K' and D' are the
stiffness and damping about the shift σ. The lowest modes have the largest μ, motions without mass have none, and a
bearing that holds nothing at some speed does no harm. LAPACK gives all of them, so the basis alone could skip a mode.
"""

import math
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from service.core.dynamics.bearings.links import Links
from service.core.dynamics.bearings.reduced import Basis, Model, Motions, least_size
from service.core.dynamics.effort import Effort, poles_effort
from service.core.dynamics.refinement import Attempt, WhirlProblem
from service.core.dynamics.rotor import Rotor
from service.core.dynamics.spinning import Branches, spinning_trials
from service.core.dynamics.whirl import ROUNDING
from service.core.statics.polynomials import Complexes, Indices, Reals
from service.core.work import Work

MOST_DAMPED = 0.9
"""A mode with a higher damping ratio hardly swings, and is left out."""
NEUTRAL = 1e-7
"""A damping ratio nearer to 0 than this is rounding."""
CAUTION = 5.0
"""The error estimate is exact to first order without damping. This covers the rest."""

_SAMPLE_TOLERANCE = 4e-6
_SWEEP_TOLERANCE = 8e-6
_SHIFT = 0.3
_SPLIT = 1e-7
"""A trace of gyroscopic coupling, which parts two modes of one frequency into a backward and a forward one."""
_RESOLVED = 1e-7
_STILL = 1e-4
_UNREFINED = 1e100
"""Only the sign of a motion that does not swing is used, so its residual is not followed."""

Chooser = Callable[[Complexes, Reals], Indices]
"""Picks from the modes that swing, lowest first, given their eigenvalues and their circulations."""


def damping_ratios(values: Complexes) -> Reals:
    """ζ = -Re λ / |λ|."""
    ratios = -values.real / np.abs(values)
    return np.where(np.abs(ratios) < NEUTRAL, 0.0, ratios)


def log_decrements(values: Complexes) -> Reals:
    """δ = -2π Re λ / Im λ.

    >>> log_decrements(np.array([-1 + 100j])).round(5).tolist()
    [0.06283]
    """
    decrements: Reals = 2 * math.pi * damping_ratios(values) * np.abs(values) / values.imag
    return decrements


def swings(values: Complexes) -> NDArray[np.bool_]:
    """Which of these are modes to list: one of each conjugate pair, unless it is too heavily damped."""
    return (values.imag > _STILL * np.abs(values)) & (-values.real <= MOST_DAMPED * np.abs(values))


def modes_at(model: Model, speeds: Reals, choose: Chooser) -> list[Motions]:
    """At each speed, the chosen modes, and after them any motion that grows without swinging."""
    model.effort.spend(len(speeds) * solve_effort(model))
    size, shift = 2 * model.size, _SHIFT * model.typical_frequency
    mass, root = model.both_masses, np.kron(np.eye(2), model.root)
    split = _SPLIT * shift * np.kron([[0, 1], [-1, 0]], model.mass)
    found = []
    for run in model.batches(speeds):
        stiffness, damping = model.matrices(model.links.at(run))
        damping = damping + run[:, None, None] * model.turned_gyroscopic + split
        matrices = np.zeros((len(run), size + root.shape[1], size + root.shape[1]))
        matrices[:, :size, :size], matrices[:, :size, size:] = damping + 2 * shift * mass, root
        matrices[:, :size] = -np.linalg.solve(stiffness + shift * damping + shift**2 * mass, matrices[:, :size])
        matrices[:, size:, :size] = root.T
        for speed, drag, inverses, states in zip(run, damping, *np.linalg.eig(matrices), strict=True):
            kept = (np.abs(inverses) * shift > _RESOLVED) & (inverses.imag <= 0)
            values, flat = shift + 1 / inverses[kept].astype(complex), states[:size, kept].T.astype(complex)
            vectors, moves = flat.reshape(len(flat), 2, model.size), np.abs(values) > _STILL * shift
            listed = (moves & swings(values)).nonzero()[0]
            listed = listed[values.imag[listed].argsort(kind="stable")]
            drifts = (moves & (values.real > 0) & ~swings(values)).nonzero()[0]
            chosen = np.concatenate([listed[choose(values[listed], model.circulation(vectors[listed]))], drifts])
            values, flat = values[chosen], flat[chosen]
            slopes = ((2 * values[:, None] * (flat @ mass) + flat @ drag.T) * flat.conj()).sum(axis=1)
            energies = np.abs(values * slopes) * np.where(swings(values), 1.0, _UNREFINED)
            found.append(Motions(values, np.full(len(chosen), speed), vectors[chosen], energies))
    return found


def solve_effort(model: Model) -> float:
    """Of the eigenproblem at one speed."""
    return effort_at_size(model.size)


def effort_at_size(size: int) -> float:
    """The same, for a model that is not made yet."""
    return 2 * poles_effort(2 * size)


def sweep_problem(
    links: Links, samples: Sequence[float], pairs: int, planned: int, effort: Effort, work: Work
) -> WhirlProblem:
    """That of a `Sweep` with these arguments."""

    def screen(rotor: Rotor) -> None:
        size = least_size(rotor, links, pairs + len(links.items))
        effort.foresee((planned + len(set(samples))) * effort_at_size(size))

    return WhirlProblem(links.reference, links.theory, work, modes=pairs, thrust=links.thrust, screen=screen)


class Sweep:
    """The damped modes of a rotor, converged at whatever speeds are asked for among and between the `samples`.

    `choose` picks up to about `pairs` modes each way round. Each link can carry a mode past one neighbour, so the first
    basis holds as many more. `planned` speeds will be asked for: too many are refused before any is solved.
    """

    def __init__(
        self, links: Links, samples: Sequence[float], pairs: int, choose: Chooser, planned: int, work: Work
    ) -> None:
        self._choose, effort = choose, Effort(work)
        spins, count = np.unique(samples), pairs + len(links.items)
        ends = sorted({float(spins[0]), float(spins[-1])})

        def analyse(rotor: Rotor) -> Attempt[Basis]:
            branches = Branches.of(rotor, count)
            basis = Basis(rotor, links, count, lambda space: spinning_trials(space, branches, ends), effort, work)
            effort.foresee((planned + len(spins)) * solve_effort(basis.model))
            motions, error = basis.converge(
                lambda model: Motions.join(modes_at(model, spins, choose)), _SAMPLE_TOLERANCE
            )
            highest = float(np.abs(motions.values[swings(motions.values)]).max(initial=0))
            self._rounding = ROUNDING * (highest / basis.model.typical_frequency) ** 2
            fewest = min(int(swings(motions.values[motions.spins == spin]).sum()) for spin in spins)
            self.lost = max(2 * pairs - fewest, 0) if rotor.shaft_mass.any() else 0
            return Attempt(basis, highest, ends[-1], basis.model.mesh_error(motions), error)

        self.rotor, attempt = sweep_problem(links, samples, pairs, planned, effort, work).solve(analyse)
        self._basis, self._mesh_error, self._error = attempt.outcome, attempt.mesh_error, attempt.solver_error
        effort.foresee(planned * solve_effort(self.model))

    @property
    def model(self) -> Model:
        return self._basis.model

    @property
    def error(self) -> float:
        """A cautious estimate of the relative error of every eigenvalue that has been given."""
        return self._mesh_error + CAUTION * self._error + self._rounding + _SPLIT

    def at(self, speeds: Reals) -> list[tuple[Model, Motions]]:
        """The modes at each speed, with the model that their vectors belong to."""
        found = []
        for run in self.model.batches(speeds):
            for speed, motions in zip(run, modes_at(model := self.model, run, self._choose), strict=True):
                error = float(model.errors(motions).max(initial=0))
                if error <= max(_SWEEP_TOLERANCE, self._error):
                    found.append((model, motions))
                else:
                    motions, error = self._converge(speed)
                    found.append((self.model, motions))
                self._error = max(self._error, error)
        return found

    def _converge(self, speed: float) -> tuple[Motions, float]:
        speeds = np.array([speed])
        return self._basis.converge(lambda model: modes_at(model, speeds, self._choose)[0], _SAMPLE_TOLERANCE)
