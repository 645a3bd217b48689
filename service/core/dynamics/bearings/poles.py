"""The complex speeds Ω at which K + iΩC - Ω² (M - iJG) is singular, with K and C held at those of one speed.

They come from the shifted and inverted problem of `damped`. LAPACK gives them all. In a large model, those nearest a
guess are far cheaper: with the shift beside it they are the largest eigenvalues, which ARPACK finds.
"""

import numpy as np
from scipy.linalg import lu_factor, lu_solve

from service.core.dynamics.bearings.damped import solve_effort
from service.core.dynamics.bearings.reduced import Model
from service.core.dynamics.whirl import ROUNDING
from service.core.statics.polynomials import Complexes

SPLIT = 1e-9
"""A trace of gyroscopic coupling, which parts two modes of one frequency into a backward and a forward one."""
SAME_POLE = 1e-5

_MOST_DAMPED = 0.7
_LARGE = 24
"""From this size of model on, ARPACK is the quicker."""
_NEIGHBOURS = 4
_BESIDE = 1e-3


class DampedPoles:
    """Those of one model that are sharp enough to resonate."""

    def __init__(self, model: Model) -> None:
        self._model, self._shift = model, 0.3 * model.typical_frequency
        self._inertia = model.both_masses - 1j * np.kron([[0, 1], [-1, 0]], model.gyroscopic + SPLIT * model.mass)
        values, modes = np.linalg.eigh(self._inertia)
        kept = np.abs(values) > 4 * ROUNDING * np.abs(values).max()
        self._root = modes[:, kept] * np.sqrt(np.abs(values[kept]))
        self._lower = (self._root * np.sign(values[kept])).conj().T
        self._known: dict[float, Complexes] = {}

    def modes(self, speed: float) -> tuple[Complexes, Complexes]:
        """All the poles, and their vectors."""
        self._spend()
        return self._modes(speed)

    def at(self, speed: float) -> Complexes:
        """All the poles."""
        if speed not in self._known:
            self._spend()
            poles, sharp = self._poles(np.linalg.eigvals(self._matrix(speed)), self._shift)
            self._known[speed] = poles[sharp]
        return self._known[speed]

    def nearest(self, speed: float, guess: complex) -> complex:
        """0 if there is none."""
        if speed not in self._known and (found := self._search(speed, guess)):
            self._spend()
            poles = found[0]
        else:
            poles = self.at(speed)
        return complex(poles[np.abs(poles - guess).argmin()]) if len(poles) else 0j

    def modes_of(self, speed: float, pole: complex) -> tuple[Complexes, Complexes]:
        """A pole that was found at this speed and any twin of it, with their vectors.

        Unbalance may drive only one of a forward and a backward mode that have the same frequency.
        """
        poles, vectors = self._search(speed, pole) or self._modes(speed)
        distances = np.abs(poles / pole - 1)
        alike = distances <= distances.min() + SAME_POLE
        return poles[alike], vectors[alike]

    def _spend(self) -> None:
        self._model.effort.spend(2 * solve_effort(self._model))

    def _modes(self, speed: float) -> tuple[Complexes, Complexes]:
        inverses, states = np.linalg.eig(self._matrix(speed))
        poles, sharp = self._poles(inverses, self._shift)
        return poles[sharp], self._vectors(states)[sharp]

    def _search(self, speed: float, guess: complex) -> tuple[Complexes, Complexes] | None:
        """A few poles that surely hold the nearest and its twins, with their vectors. None in a small model."""
        if self._model.size < _LARGE or self._root.shape[1] < _LARGE:
            return None
        from scipy.sparse.linalg import ArpackError, LinearOperator, eigs

        aside = _BESIDE * abs(guess)
        shift = 1j * guess + aside
        shifted, right = self._equations(speed, shift)
        factors, (size, whole) = lu_factor(shifted, check_finite=False), right.shape

        def times(state: np.ndarray) -> Complexes:
            return np.concatenate([-lu_solve(factors, right @ state, check_finite=False), self._lower @ state[:size]])

        matrix = LinearOperator((whole, whole), matvec=times, dtype=complex)
        random = np.random.default_rng(0)
        start = np.asarray(random.standard_normal(whole), complex)
        try:
            inverses, states = eigs(matrix, _NEIGHBOURS, v0=start, ncv=14, maxiter=20, tol=1e-11, rng=random)
        except ArpackError:
            return None
        poles, sharp = self._poles(inverses, shift)
        needed = np.abs(poles[sharp] - guess).min(initial=np.inf) + aside + SAME_POLE * abs(guess)
        return (poles[sharp], self._vectors(states)[sharp]) if needed < 1 / np.abs(inverses).min() else None

    def _matrix(self, speed: float) -> Complexes:
        shifted, right = self._equations(speed, self._shift)
        return np.block([[-np.linalg.solve(shifted, right)], [self._lower, np.zeros((len(self._lower),) * 2)]])

    def _equations(self, speed: float, shift: complex) -> tuple[Complexes, Complexes]:
        """K' and [D', L], which give the matrix's upper rows."""
        model, inertia = self._model, self._inertia
        model.work.check_time()
        (stiffness,), (damping,) = model.matrices(model.links.at(np.array([speed])))
        return stiffness + shift * damping + shift**2 * inertia, np.hstack([damping + 2 * shift * inertia, self._root])

    def _poles(self, inverses: np.ndarray, shift: complex) -> tuple[Complexes, np.ndarray]:
        """The pole of each eigenvalue, and whether it is finite and sharp."""
        finite = np.abs(inverses) * self._shift > 1e-7
        poles: Complexes = -1j * (shift + 1 / np.where(finite, inverses, 1))
        return poles, finite & (poles.real > 1e-4 * self._shift) & (np.abs(poles.imag) < _MOST_DAMPED * np.abs(poles))

    def _vectors(self, states: np.ndarray) -> Complexes:
        return states[: 2 * self._model.size].T.reshape(-1, 2, self._model.size)
