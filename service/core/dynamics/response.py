"""The steady response to a load that turns with the shaft: (K + iΩC - Ω²(M - G)) u = Ω² f.

It is solved in a basis of the forward modes in range and the static responses to the load and to each damper, which
grows by the exact residuals until they vanish. The poles then give it at any speed for the price of a sum.
"""

from dataclasses import dataclass

import numpy as np

from service.core.beam.structure import DEFLECTION
from service.core.dynamics.effort import Effort, elimination_effort, iteration_effort, poles_effort
from service.core.dynamics.excitation import Complexes
from service.core.dynamics.rotor import Rotor
from service.core.dynamics.subspace import Subspace, condense, row_norms
from service.core.dynamics.whirl import Family, Progress, Trial, converge, found, prime
from service.core.statics.polynomials import Reals
from service.core.work import Work

UNDAMPED = 1e-6
"""A mode whose damping ratio is under this counts as undamped."""
RANGE_END = "/speeds/end"

_TOLERANCE = 5e-7
_SCAN_TOLERANCE = 2e-5
_MAX_BASIS = 450
_MAX_ROUNDS = 4
_PATIENCE = 12
_PRECONDITIONED = 2.2
"""How much more a step costs when nearly all its residuals are preconditioned and kept."""
_UNEXCITED = 1e-6
_EVEN_SCAN = np.linspace(0, 1, 161)
_OFFSETS = 2.0 ** np.arange(-2, 18)


@dataclass(frozen=True, slots=True)
class Poles:
    """u / Ω² = Σ shapes_j / (1 - iΩ λ_j), over the `inverses` λ.

    `resonances` are the complex speeds -i/λ of the excited modes that whirl forward: the real part is the speed, and
    the imaginary part half the width.
    """

    inverses: Complexes
    shapes: Complexes
    resonances: Complexes

    def terms(self, speeds: Reals) -> Complexes:
        """The factor of each shape at each speed. It stays finite exactly on an undamped pole."""
        denominators: Complexes = 1 - 1j * speeds[:, None] * self.inverses
        denominators[denominators == 0] = np.finfo(float).eps
        return 1 / denominators

    def undamped(self) -> Reals:
        """The speeds of the resonances that nothing limits, each once, lowest first."""
        speeds = np.sort(self.resonances.real[self.resonances.imag < UNDAMPED * self.resonances.real])
        return speeds[np.diff(speeds, prepend=0) > UNDAMPED * speeds]

    def scan(self, reach: float) -> Reals:
        """Speeds up to `reach` that crowd toward each resonance, so that no peak can hide between two of them."""
        near = self.resonances[self.resonances.real < 1.2 * reach]
        offsets = np.maximum(near.imag, UNDAMPED * near.real)[:, None] * _OFFSETS
        close = offsets < reach / 16
        around = [(near.real[:, None] + side * offsets)[close] for side in (-1, 1)]
        speeds = np.unique(np.concatenate([reach * _EVEN_SCAN, *around]))
        return speeds[(speeds >= 0) & (speeds <= reach)]


class Response:
    """A rotor's response to `loads` times Ω², converged at every speed up to `reach`."""

    def __init__(self, rotor: Rotor, loads: Complexes, reach: float, effort: Effort, work: Work) -> None:
        self.rotor, self.loads, self.reach, self._effort = rotor, loads, reach, effort
        structure, supports = rotor.structure, rotor.shaft.supports
        self.space = Subspace(structure, rotor.inertia)
        self.rigid = np.array([each.stiffness is None for each in supports])
        self.damping = np.array([each.damping for each in supports]) * ~self.rigid
        self.unit_loads = np.zeros((len(supports), *structure.shape))
        self.unit_loads[np.arange(len(supports)), DEFLECTION, structure.nodes, -1] = ~self.rigid
        moving = np.array([loads.real, loads.imag])
        moving[:, DEFLECTION, structure.nodes[self.rigid], -1] = 0
        self._static, self._bearings = structure.strain(moving), structure.strain(self.unit_loads)
        self._deflections = np.empty((0, len(supports)))
        coarseness, mode_error = self._start(work)
        count = 3 + len(self.space.mass) // 12
        samples = reach * np.sin(np.arange(1, count + 1) * (np.pi / 2 / count))
        self.poles, residual = self._converge(samples, work)
        self.error = max(mode_error, residual)
        solutions = self._solve(samples)
        energies = sum(
            structure.unresolved_energy(each @ self.space.vectors) for each in (solutions.real, solutions.imag)
        )
        shares = np.concatenate([energies / _sizes(solutions) ** 2, coarseness])
        self.mesh_error = float(shares.max()) / 2

    def support_deflections(self) -> Reals:
        """Of each basis vector. By reciprocity, they are its products with the responses to unit forces there."""
        added = self.space.vectors[len(self._deflections) :]
        self._deflections = np.concatenate([self._deflections, added @ self._bearings.T])
        return self._deflections

    def _start(self, work: Work) -> tuple[Reals, float]:
        """Make the first basis, and return the unresolved energies of the modes in range, and their largest error."""
        space, family = self.space, Family.of(self.rotor, 1.0, 1, self.reach, RANGE_END)

        def trials() -> list[Trial]:
            current = family.trial(space)
            self._effort.iterate(space, _PRECONDITIONED * iteration_effort(space, len(current.values)), ahead=8)
            return [current]

        prime(space, 1)
        ((trial, errors),) = converge(space, trials, 1e-9, work)
        modes = found(space, trial, errors)
        space.shrink(trial.vectors)
        space.extend(np.concatenate([self._static, self._bearings[self.damping > 0]]))
        in_range = modes.frequencies <= self.reach
        coarseness = space.structure.unresolved_energy(modes.coordinates[in_range])
        return coarseness, float(modes.errors[in_range].max(initial=0))

    def _converge(self, samples: Reals, work: Work) -> tuple[Poles, float]:
        """Converge at a few speeds, check at all of the scan, and go on at its worst speeds until it passes."""
        for repeat in range(_MAX_ROUNDS):
            grew = self._enrich(samples, work)
            self._effort.spend(poles_effort(len(self.space.mass)) + iteration_effort(self.space, len(self.space.mass)))
            work.spend(1.5)
            poles, whole = self._find_poles()
            speeds = poles.scan(self.reach)
            errors = self._residual_sizes(speeds, whole.terms(speeds) @ whole.shapes)
            if errors.max() <= _SCAN_TOLERANCE or (repeat and not grew):
                break
            parts = np.array_split(np.arange(len(speeds)), 24)
            worst = np.array([part[errors[part].argmax()] for part in parts])
            samples = speeds[worst[errors[worst] > _SCAN_TOLERANCE / 4]]
        return poles, float(errors.max())

    def _enrich(self, samples: Reals, work: Work) -> bool:
        """Add the residuals at these speeds until they vanish, and say whether that got anywhere."""
        space, size, progress = self.space, len(self.space.mass), Progress(_PATIENCE)
        while len(space.mass) < _MAX_BASIS:
            work.check_time()
            step = _PRECONDITIONED * iteration_effort(space, 2 * len(samples))
            self._effort.spend(step + elimination_effort(len(space.mass), len(samples)), ahead=3)
            solutions = self._solve(samples)
            scaled = solutions * (samples**2 / _sizes(solutions))[:, None]
            residuals = self._outside(np.concatenate([scaled.real, scaled.imag]))
            sizes = row_norms(residuals)
            if progress.stalled(sizes.max()):
                return False
            chosen = sizes > _TOLERANCE
            speeds = np.tile(samples, 2)[chosen]
            if not space.take_in(space.directions(residuals[chosen], speeds, speeds)):
                break
            samples = np.unique(speeds)
        return len(space.mass) > size

    def _reduced(self) -> tuple[Reals, Reals, Complexes]:
        """M - G, C and f."""
        space, deflections = self.space, self.support_deflections()
        load = space.vectors @ self._static.T @ np.array([1, 1j])
        return space.mass - space.gyroscopic, (deflections * self.damping) @ deflections.T, load

    def _outside(self, vectors: Reals | None = None) -> Reals:
        """The part of (M - G) times each of these reduced vectors, or each basis vector, that the basis lacks."""
        space = self.space
        images, inertia = space.mass_images - space.gyroscopic_images, space.mass - space.gyroscopic
        if vectors is not None:
            images, inertia = vectors @ images, vectors @ inertia
        images -= inertia @ space.vectors
        return images

    def _solve(self, speeds: Reals) -> Complexes:
        """u / Ω² by elimination. A trace of damping keeps a speed that falls on a resonance solvable."""
        inertia, damping, load = self._reduced()
        spins = speeds[:, None, None]
        matrices = np.eye(len(load)) * (1 + 1e-12j) + 1j * spins * damping - spins**2 * inertia
        return np.asarray(np.linalg.solve(matrices, load), complex)

    def _residual_sizes(self, speeds: Reals, solutions: Complexes) -> Reals:
        """The residual of the full model against the solution, both in the energy norm."""
        inertia, damping, load = self._reduced()
        spins = speeds[:, None]
        inside = solutions + 1j * spins * (solutions @ damping) - spins**2 * (solutions @ inertia) - load
        outside = spins**2 * (solutions @ condense(self._outside()))
        sizes: Reals = np.hypot(np.linalg.norm(inside, axis=1), np.linalg.norm(outside, axis=1))
        return sizes / np.maximum(_sizes(solutions), np.linalg.norm(load))

    def _find_poles(self) -> tuple[Poles, Poles]:
        """The poles that the load excites, and all of them.

        With M - G = L S Lᵀ and S a diagonal of signs, they are the eigenvalues of [[-C, -L], [S Lᵀ, 0]].
        """
        inertia, damping, load = self._reduced()
        values, modes = np.linalg.eigh(inertia)
        root, size = modes * np.sqrt(np.abs(values)), len(load)
        matrix = np.block([[-damping, -root], [(root * np.sign(values)).T, np.zeros((size, size))]])
        inverses, vectors = (each.astype(complex) for each in np.linalg.eig(matrix))
        shapes = (vectors[:size] * np.linalg.solve(vectors, np.concatenate([load, np.zeros(size)]))).T
        # A mode that the load leaves alone, by symmetry, keeps a share from rounding that would resonate.
        sizes = np.abs(inverses)
        sharp = (np.abs(inverses.real) < 1e-3 * sizes) & (sizes * self.reach > 0.5)
        lowest = np.abs(inverses.imag).max(initial=0)
        excited = ~sharp | (np.linalg.norm(shapes, axis=1) * lowest > _UNEXCITED * np.linalg.norm(load) * sizes)
        resonances = -1j / inverses[excited & (inverses.imag < 0) & (sizes * self.reach > 1e-3)]
        return Poles(inverses[excited], shapes[excited], resonances), Poles(inverses, shapes, resonances)


def _sizes(solutions: Complexes) -> Reals:
    """Norms that can be divided by."""
    sizes: Reals = np.maximum(np.linalg.norm(solutions, axis=1), 1e-100)
    return sizes
