"""The lines of an undamped Campbell diagram."""

from collections.abc import Sequence

import numpy as np

from service.core.buckling.column import Column
from service.core.dynamics.effort import Effort, eigenvalue_effort, iteration_effort
from service.core.dynamics.record import record_accuracy, record_model, record_no_damping
from service.core.dynamics.refinement import ACCURACY, Attempt, WhirlProblem, refuse_faults
from service.core.dynamics.results import Branch, Campbell
from service.core.dynamics.rotor import Rotor
from service.core.dynamics.speed_range import SpeedRange
from service.core.dynamics.spinning import DIRECTIONS, Branches, errors_at, frequencies_at, spinning_trials
from service.core.dynamics.subspace import Reduction, Subspace, span
from service.core.dynamics.whirl import Trial, converge, found, prime
from service.core.shaft.model import Shaft, Theory
from service.core.statics.polynomials import Reals
from service.core.work import Work

_SAMPLE_TOLERANCE = 1e-6
_SWEEP_TOLERANCE = 2e-5
_SPEEDS_AT_ONCE = 128
_CHECKS = np.array([0, 0.0001, 0.004, 0.02, 0.06, 0.12, 0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9, 1])
"""Where in a run its residuals are found. They crowd toward the low end, where the modes change fastest."""


def estimate_undamped_campbell(
    shaft: Shaft, theory: Theory, speeds: SpeedRange, modes: int, work: Work, thrust: Column | None
) -> None:
    """Only its mesh is known in advance. The sweep counts its effort as it goes."""
    refuse_faults(shaft, speeds.faults())
    WhirlProblem(shaft, theory, work, modes=modes, thrust=thrust).estimate()


def undamped_campbell(
    shaft: Shaft, theory: Theory, speeds: SpeedRange, modes: int, work: Work, thrust: Column | None
) -> Campbell:
    refuse_faults(shaft, speeds.faults())
    spins, effort = speeds.values(), Effort(work)

    def analyse(rotor: Rotor) -> Attempt[Subspace]:
        space, branches = Subspace(rotor.structure, rotor.inertia), Branches.of(rotor, modes)
        prime(space, modes)
        ends = sorted({speeds.start, speeds.end})
        solved = [found(space, *each) for spin in ends for each in _sample(space, branches, [spin], effort, work)]
        highest = max(float(each.frequencies[:modes].max(initial=0)) for each in solved)
        coarseness = rotor.structure.unresolved_energy(np.concatenate([each.coordinates[:modes] for each in solved]))
        solver_error = max(float(each.errors.max(initial=0)) for each in solved)
        return Attempt(space, highest, speeds.end, float(coarseness.max(initial=0)), solver_error)

    rotor, attempt = WhirlProblem(shaft, theory, work, modes=modes, thrust=thrust).solve(analyse)
    branches = Branches.of(rotor, modes)
    if attempt.outcome.spins:
        frequencies, error = _sweep(attempt.outcome, branches, spins, effort, work)
    else:
        frequencies, error = _sweep(attempt.outcome, branches, spins[:1], effort, work)
        frequencies = frequencies.repeat(len(spins), axis=1)
        work.assume("Nothing in this model has polar inertia, so the frequencies do not change with the speed.")
    record_model(rotor, theory, work)
    record_no_damping(rotor, work)
    work.assume("Each branch is the n-th lowest frequency at every speed, so branches meet but do not cross.")
    expected = np.array([min(modes, branches.available(direction, speeds.end)) for direction in DIRECTIONS])
    lost = int((expected - np.isfinite(frequencies[:, -1]).sum(axis=1)).max())
    record_accuracy(error + attempt.mesh_error, lost, work)
    forward, backward = ([Branch(row.copy()) for row in each.T if np.isfinite(row).any()] for each in frequencies)
    return Campbell(spins, forward, backward, error + attempt.mesh_error)


def _sample(
    space: Subspace, branches: Branches, spins: Sequence[float], effort: Effort, work: Work
) -> list[tuple[Trial, Reals]]:
    distinct = sorted(set(spins)) if space.spins else [0.0]

    def trials() -> list[Trial]:
        current = spinning_trials(space, branches, distinct)
        step = iteration_effort(space, sum(len(trial.values) for trial in current))
        effort.iterate(space, step + eigenvalue_effort(len(space.mass), len(distinct), with_vectors=True), ahead=3)
        return current

    return converge(space, trials, _SAMPLE_TOLERANCE, work)


def _sweep(space: Subspace, branches: Branches, spins: Reals, effort: Effort, work: Work) -> tuple[Reals, float]:
    """Solve a run of speeds in the basis of the modes at its ends and middle, or in halves if its residuals fail."""
    solved = _sample(space, branches, _ends_and_middle(spins), effort, work)
    model = _within(space, [trial for trial, _ in solved], spins)
    tolerance = max(_SWEEP_TOLERANCE, *(4 * float(errors[: trial.wanted].max()) for trial, errors in solved))
    is_final = len(spins) <= 3 or tolerance > 100 * ACCURACY

    def solve(reduced: Reduction, run: Reals) -> tuple[Reals, float] | None:
        """A long run is cheaper in parts, each in a still smaller basis. None means that a basis fell short."""
        work.check_time()
        if len(run) <= _SPEEDS_AT_ONCE:
            effort.spend(eigenvalue_effort(len(reduced.mass), min(len(_CHECKS), len(run)), with_vectors=True))
            error, passed = _check(reduced, branches, run, tolerance)
            if not (passed or is_final):
                return None
            effort.spend(eigenvalue_effort(len(reduced.mass), len(run), with_vectors=False))
            return frequencies_at(reduced, branches, run), error
        parts = []
        for part in np.array_split(run, min(4, -(-len(run) // _SPEEDS_AT_ONCE))):
            effort.spend(eigenvalue_effort(len(reduced.mass), 3, with_vectors=True))
            trials = spinning_trials(reduced, branches, _ends_and_middle(part))
            outcome = solve(_within(reduced, trials, part), part)
            if outcome is None and reduced is not model:
                return None
            parts.append(outcome or _sweep(space, branches, part, effort, work))
        return _join(parts)

    return solve(model, spins) or _join(
        [_sweep(space, branches, half, effort, work) for half in np.array_split(spins, 2)]
    )


def _ends_and_middle(spins: Reals) -> list[float]:
    return sorted({float(spins[index]) for index in (0, len(spins) // 2, -1)})


def _within(model: Reduction, trials: list[Trial], spins: Reals) -> Reduction:
    """The span of these modes. What it drops is magnified by the gyroscopic moments, so strong ones keep more."""
    products = [abs(each.spin_ratios[0]) / max(each.values[0], each.noise) for each in trials]
    stiffening = max(products) * model.gyroscopic.diagonal().max()
    tolerance = max(1e-4 / (1 + 3 * stiffening), 1e-7) if len(spins) > 3 else 1e-10
    return model.within(span(np.concatenate([trial.vectors for trial in trials]), tolerance))


def _check(model: Reduction, branches: Branches, spins: Reals, tolerance: float) -> tuple[float, bool]:
    """The largest error at speeds between those that made the basis, and whether the basis is good enough."""
    errors, rounding = errors_at(model, branches, spins[np.unique(np.ceil(_CHECKS * (len(spins) - 1)).astype(int))])
    return float((errors + rounding).max(initial=0)), bool((errors <= np.maximum(tolerance, 8 * rounding)).all())


def _join(parts: list[tuple[Reals, float]]) -> tuple[Reals, float]:
    return np.concatenate([frequencies for frequencies, _ in parts], axis=1), max(error for _, error in parts)
