"""The lowest whirl modes, by a block Davidson iteration.

A mode u that whirls at ω, forward if positive, while the shaft spins at Ω obeys K u = (ω² M - ω Ω G) u. With K = I
that is (M - (Ω/ω) G) u = u / ω². The lowest modes have the largest 1/ω², and those without inertia have zero.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from service.core.beam.mesh import Mesh
from service.core.budget import Budget
from service.core.dynamics.rotor import Rotor
from service.core.dynamics.sturm import count_under
from service.core.dynamics.subspace import Subspace, row_norms
from service.core.errors import TooLargeError, remark
from service.core.statics.polynomials import Reals
from service.core.work import Work

MAX_MODES_PASSED = 100
"""The most critical speeds that may lie below the highest speed of a request."""
GUARD_MODES = 2
"""How many modes past the wanted ones are followed, to measure the gap to the rest."""
ROUNDING = 8 * float(np.finfo(float).eps)

_BASIS_SIZE = 280
_MAX_ITERATIONS = 300
_PATIENCE = 30
_CLUSTER_TOLERANCE = 2e-6
SURELY_UNDER = 0.95
"""Modes are counted up to this share of a speed, since the count may put them a little low."""


@dataclass(frozen=True, slots=True)
class Trial:
    """Modes of one kind in the reduced basis, lowest first: `wanted` of them, and then guards.

    `values` are 1/ω², `spin_ratios` Ω/ω and `vectors` unit rows. A value under `noise` is lost in rounding.
    `complete` says that the rotor has no more modes of this kind. `passed` of them lie under the reach of the `family`.
    """

    values: Reals
    spin_ratios: Reals
    vectors: Reals
    wanted: int
    noise: float
    complete: bool
    family: "Family | None" = None
    passed: int = 0


@dataclass(frozen=True, slots=True)
class Modes:
    """Frequencies, lowest first, with their strain coordinates and estimates of their relative errors.

    `lost` more were wanted, but are too far above the lowest for double precision.
    """

    frequencies: Reals
    coordinates: Reals
    errors: Reals
    lost: int


@dataclass(frozen=True, slots=True)
class Family:
    """The modes with one ratio Ω/ω: 0 at rest, 1 for forward critical speeds and -1 for backward ones.

    The lowest `count` are wanted, and as many more as it takes to pass the speed `reach`, of the `available`.
    """

    spin_ratio: float
    count: int
    available: float
    reach: float = 0.0
    reach_pointer: str = ""

    @classmethod
    def of(cls, rotor: Rotor, spin_ratio: float, count: int, reach: float, pointer: str) -> "Family":
        inertia = rotor.inertia
        return cls(spin_ratio, count, rotor.count_modes(inertia.mass - spin_ratio * inertia.gyroscopic), reach, pointer)

    def refuse_if_crowded(self, rotor: Rotor) -> None:
        """Refuse if too many modes surely lie under the reach, without finding any."""
        self.refuse_by_count(rotor.mesh, lambda speed: count_under(rotor, speed, self.spin_ratio))

    def refuse_by_count(self, mesh: Mesh, count: Callable[[float], int]) -> None:
        """Most meshes need no count. Cut loose, a piece has two rigid modes, and two more for each half wave."""
        if self.reach and 2 * (len(mesh.nodes) + mesh.capacity.sum() / math.pi) > MAX_MODES_PASSED:
            self.refuse_past_limit(count(SURELY_UNDER * self.reach))

    def refuse_past_limit(self, passed: int) -> None:
        if passed > MAX_MODES_PASSED:
            message = "More than {limit} critical speeds lie below this speed. Check its unit, and the shaft's."
            raise TooLargeError(remark("too_many_modes", self.reach_pointer, message, limit=MAX_MODES_PASSED))

    def trial(self, space: Subspace) -> Trial:
        values, vectors = np.linalg.eigh(space.mass - self.spin_ratio * space.gyroscopic)
        passed = int((values * self.reach**2 >= 1).sum())
        wanted = int(min(max(self.count, passed + 1), self.available))
        taken = int(min(wanted + GUARD_MODES, self.available, len(values)))
        noise = ROUNDING * (space.mass.diagonal().max() + abs(self.spin_ratio) * space.gyroscopic.diagonal().max())
        ratios = np.full(taken, self.spin_ratio)
        complete = taken == self.available
        return Trial(values[::-1][:taken], ratios, vectors.T[::-1][:taken], wanted, noise, complete, self, passed)


class Progress:
    """Tells when an iteration is only stirring rounding errors: its error has not halved in `patience` steps."""

    def __init__(self, patience: int) -> None:
        self._patience, self._best, self._since = patience, math.inf, 0

    def stalled(self, error: float) -> bool:
        self._since += 1
        if error < self._best / 2:
            self._best, self._since = error, 0
        return self._since > self._patience


def prime(space: Subspace, count: int) -> None:
    """Start a basis for `count` modes. One blind sweep costs less than the eigenproblems that would choose it."""
    space.seed(2 * count + 2 * GUARD_MODES)
    space.take_in(space.mass_images + space.gyroscopic_images)


def solve_families(space: Subspace, families: Sequence[Family], tolerance: float, work: Work) -> list[Modes]:
    """The modes of each family, all in one basis."""
    prime(space, max(family.count for family in families))
    solved = converge(space, lambda: [family.trial(space) for family in families], tolerance, work)
    return [found(space, trial, errors) for trial, errors in solved]


def converge(
    space: Subspace, trials: Callable[[], list[Trial]], tolerance: float, work: Work
) -> list[tuple[Trial, Reals]]:
    """Grow the basis by the residuals of the `trials` until they are solved. Each comes back with its errors."""
    earlier: list[Reals] = []
    progress = Progress(_PATIENCE)
    for iteration in range(_MAX_ITERATIONS + 1):
        work.spend(1.5)
        current = trials()
        for trial in current if work.budget is Budget.OPTIONAL else ():
            if trial.family:
                trial.family.refuse_past_limit(trial.passed)
        judged = [_judge(space, trial, tolerance) for trial in current]
        worst = max(
            float(errors[: trial.wanted].max(initial=0)) for trial, (errors, _) in zip(current, judged, strict=True)
        )
        if iteration == _MAX_ITERATIONS or progress.stalled(worst):
            break
        needed = max(trial.wanted for trial in current) + GUARD_MODES
        short = any(len(trial.values) < trial.wanted + GUARD_MODES and not trial.complete for trial in current)
        if (short or space.seeds < needed) and space.seed(max(space.seeds + GUARD_MODES, needed + needed // 2)):
            continue
        residuals = np.concatenate([unsolved for _, unsolved in judged])
        if not len(residuals):
            break
        earlier = [*earlier[-1:], np.concatenate([trial.vectors for trial in current])]
        if len(space.mass) + len(residuals) > min(max(_BASIS_SIZE, 4 * len(earlier[-1])), space.room):
            _restart(space, earlier)
            earlier = []
        if not space.take_in(residuals):
            current = trials()
            judged = [_judge(space, trial, tolerance) for trial in current]
            break
    return [(trial, errors) for trial, (errors, _) in zip(current, judged, strict=True)]


def found(space: Subspace, trial: Trial, errors: Reals) -> Modes:
    """The wanted modes of a solved trial."""
    count = int((trial.values[: trial.wanted] > trial.noise).sum())
    coordinates = trial.vectors[:count] @ space.vectors
    return Modes(trial.values[:count] ** -0.5, coordinates, errors[:count], trial.wanted - count)


def estimate_errors(values: Reals, residuals: Reals, complete: bool | np.ndarray) -> Reals:
    """Relative errors of ω, from 1/ω² and the relative residuals r of the modes along the last axis.

    An eigenvalue is within r of its estimate, and within r² / gap if the modes not followed are a gap away (Parlett's
    gap theorem). The gap is measured to the last guard, less that guard's own uncertainty.
    """
    beyond = np.where(complete, 0.0, values[..., -1] * (1 + residuals[..., -1]))
    gaps = np.maximum(1 - beyond[..., None] / values, ROUNDING)
    errors: Reals = residuals * np.minimum(1, residuals / gaps)
    return errors


def _judge(space: Subspace, trial: Trial, tolerance: float) -> tuple[Reals, Reals]:
    """The errors of a trial's modes, and the residuals that would improve it."""
    if not len(trial.values):
        return trial.values, space.vectors[:0]
    residuals = space.residuals(trial.vectors, trial.values, trial.spin_ratios)
    sizes, values = row_norms(residuals), np.maximum(trial.values, max(trial.noise, math.ulp(0)))
    errors = estimate_errors(values, sizes / values, trial.complete)
    unsolved = (errors > tolerance) & (sizes > np.maximum(_CLUSTER_TOLERANCE * values, 4 * trial.noise))
    unsolved[trial.wanted :] &= unsolved[: trial.wanted].any()
    unsolved[trial.wanted :] |= sizes[trial.wanted :] > 0.1 * values[trial.wanted :] + 4 * trial.noise
    if not unsolved.any():
        return errors + trial.noise / values, residuals[:0]
    whirls = values[unsolved] ** -0.5
    return errors + trial.noise / values, space.directions(
        residuals[unsolved], whirls, whirls * trial.spin_ratios[unsolved]
    )


def _restart(space: Subspace, earlier: list[Reals]) -> None:
    """Keep the last two sets of trial modes, which hold the direction of progress, and the lowest modes at rest."""
    size = len(space.mass)
    if sum(map(len, earlier)) + size // 4 > 0.8 * space.room:
        earlier = earlier[-1:]
    padded = [np.pad(vectors, ((0, 0), (0, size - vectors.shape[1]))) for vectors in earlier]
    lowest = np.linalg.eigh(space.mass)[1].T[-(size // 4) :]
    space.shrink(np.concatenate([*padded, lowest]))
