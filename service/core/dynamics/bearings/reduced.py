"""The equations of both planes in a small basis: M u'' + (C + Ω J G) u' + K u = f, with J = [[0, 1], [-1, 0]].

One real basis serves both planes. It holds the static response to a force at each link, so the links act wholly within
it, and all that it leaves out of a motion is part of the inertia forces. That residual is known exactly: it gives the
error, and the directions in which the basis grows. A vector is shaped (plane, coordinate), with the pedestals last.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from service.core.beam.structure import DEFLECTION
from service.core.dynamics.bearings.links import Links
from service.core.dynamics.effort import Effort, iteration_effort
from service.core.dynamics.rotor import Rotor
from service.core.dynamics.subspace import Subspace, condense, span
from service.core.dynamics.whirl import ROUNDING, Progress, Trial, converge, prime
from service.core.lazy import cached_property
from service.core.statics.polynomials import Complexes, Reals
from service.core.work import Work

_TURN = np.array([[0.0, 1.0], [-1.0, 0.0]])
_START_TOLERANCE = 1e-3
_START_SPAN = 3e-2
_MAX_BASIS = 260
_PATIENCE = 8
_ENTRIES_AT_ONCE = 250_000


@dataclass(frozen=True, slots=True)
class Motions:
    """Motions u exp(λ t) at their spins. A residual r makes a relative error of about |r|² over the motion's energy."""

    values: Complexes
    spins: Reals
    vectors: Complexes
    energies: Reals

    @classmethod
    def join(cls, parts: Sequence["Motions"]) -> "Motions":
        names = ("values", "spins", "vectors", "energies")
        return cls(*(np.concatenate([getattr(part, name) for part in parts]) for name in names))

    def take(self, chosen: np.ndarray | slice) -> "Motions":
        return Motions(self.values[chosen], self.spins[chosen], self.vectors[chosen], self.energies[chosen])


class Model:
    """The matrices in the basis as it stands. `mass` and `gyroscopic` are those of one plane."""

    def __init__(self, basis: "Basis") -> None:
        space, links = basis.space, basis.links
        self.rotor, self.links, self.effort, self.work = basis.rotor, links, basis.effort, basis.work
        self.vectors, self.count = space.vectors, len(space.mass)
        self._images = space.mass_images, space.gyroscopic_images
        self._inertias = space.mass, space.gyroscopic
        pedestals = [(index, link.pedestal) for index, link in enumerate(links.items) if link.pedestal]
        self.size = size = self.count + len(pedestals)
        self.at_links = np.zeros((len(links.items), size))
        """The shaft's deflection at each link."""
        self.at_links[:, : self.count] = basis.attachments @ space.vectors.T
        self.across_links = self.at_links.copy()
        """The same, less that of the link's pedestal."""
        self.mass = (self.at_links.T * [link.carried for link in links.items]) @ self.at_links
        self.mass[: self.count, : self.count] += space.mass
        self.gyroscopic = np.zeros((size, size))
        self.gyroscopic[: self.count, : self.count] = space.gyroscopic
        self._fixed = np.zeros((2, 2, size, size))
        """K and C of each plane, without the links."""
        self._fixed[0] = np.eye(size) - (self.at_links.T * links.springs) @ self.at_links
        for own, (index, pedestal) in enumerate(pedestals, self.count):
            softer = min(pedestal.stiffnesses)
            self.across_links[index, own] = -(softer**-0.5)
            self.mass[own, own] = pedestal.mass / softer
            self._fixed[0, :, own, own] = np.divide(pedestal.stiffnesses, softer)
            self._fixed[1, :, own, own] = pedestal.damping / softer
        self.both_masses, self.turned_gyroscopic = np.kron(np.eye(2), self.mass), np.kron(_TURN, self.gyroscopic)

    @cached_property
    def root(self) -> Reals:
        """L, with M = L Lᵀ and no column for a motion without mass."""
        masses, modes = np.linalg.eigh(self.mass)
        kept = masses > 4 * ROUNDING * masses[-1]
        root: Reals = modes[:, kept] * np.sqrt(masses[kept])
        return root

    @cached_property
    def typical_frequency(self) -> float:
        """The lowest on the stand-in springs."""
        return 1 / float(np.linalg.norm(self.root[:, -1]))

    def matrices(self, coefficients: Reals) -> tuple[Reals, Reals]:
        """K and C of both planes, for each set of the links' coefficients."""
        blocks = (self.across_links.T * np.moveaxis(coefficients, 1, -1)[..., None, :]) @ self.across_links
        blocks[:, :, (0, 1), (0, 1)] += self._fixed
        both = blocks.transpose(1, 0, 2, 4, 3, 5).reshape(2, len(coefficients), 2 * self.size, 2 * self.size)
        return both[0], both[1]

    def batches(self, speeds: Reals) -> Iterator[Reals]:
        """The speeds in runs whose matrices take little memory."""
        length = max(_ENTRIES_AT_ONCE // (4 * self.size) ** 2, 1)
        for first in range(0, len(speeds), length):
            self.work.check_time()
            yield speeds[first : first + length]

    def circulation(self, vectors: Complexes) -> Reals:
        """Positive where most of the mass whirls forward, and negative where backward."""
        circulation: Reals = ((vectors[:, 0] @ self.mass) * vectors[:, 1].conj()).sum(axis=1).imag
        return circulation

    def errors(self, motions: Motions) -> Reals:
        """From the basis."""
        errors: Reals = (np.abs(self._inertia_forces(motions) @ self._condensed) ** 2).sum(axis=(1, 2))
        return errors

    def mesh_error(self, motions: Motions) -> float:
        """The largest share of a motion's energy that is in the elements' highest terms."""
        scaled = motions.vectors[:, :, : self.count] / np.sqrt(motions.energies)[:, None, None]
        unresolved = self.rotor.structure.unresolved_energy
        return max((float(unresolved(np.vstack([u.real, u.imag]) @ self.vectors).sum()) for u in scaled), default=0.0)

    def lacking(self, motions: Motions, tolerance: float) -> Reals:
        """The fewest directions that hold these motions' residuals, all but errors under `tolerance`."""
        forces = self._inertia_forces(motions).reshape(-1, 2 * self.count)
        rows = np.concatenate([forces.real, forces.imag])
        mixes, sizes, _ = np.linalg.svd(rows @ self._condensed, full_matrices=False)
        directions: Reals = mixes.T[sizes**2 > max(tolerance / 2, 1e-6 * sizes[0] ** 2)] @ rows @ self._outside
        return directions

    def _inertia_forces(self, motions: Motions) -> Complexes:
        """The factors of M and G times each basis vector, for unit energy."""
        vectors, values = motions.vectors[:, :, : self.count], motions.values[:, None, None]
        forces = np.concatenate([values * vectors, motions.spins[:, None, None] * (_TURN @ vectors)], axis=2)
        scaled: Complexes = forces * (values / np.sqrt(motions.energies)[:, None, None])
        return scaled

    @cached_property
    def _outside(self) -> Reals:
        return np.concatenate(self._images) - np.concatenate(self._inertias) @ self.vectors

    @cached_property
    def _condensed(self) -> Reals:
        return condense(self._outside)


def least_size(rotor: Rotor, links: Links, count: int) -> int:
    """What the `size` of a `Model` for `count` modes will surely reach, known before any is found.

    It has those modes, the response at each sprung bearing, and the pedestals. Without a mass of the shaft's own, the
    modes may be those very responses.
    """
    sprung, pedestals = int((links.springs > 0).sum()), sum(link.pedestal is not None for link in links.items)
    if not rotor.shaft_mass[DEFLECTION, 1:, :-1].all():
        return sprung + pedestals
    return min(count + sprung, rotor.shaft_mass[DEFLECTION].size // 2) + pedestals


class Basis:
    """Starts from the `count` lowest modes on the stand-in springs, as `trials` finds them, and grows from there."""

    def __init__(
        self,
        rotor: Rotor,
        links: Links,
        count: int,
        trials: Callable[[Subspace], list[Trial]],
        effort: Effort,
        work: Work,
    ) -> None:
        self.rotor, self.links, self.effort, self.work = rotor, links, effort, work
        structure = rotor.structure
        self.space = space = Subspace(structure, rotor.inertia)
        self.held = structure.nodes[structure.support_flexibilities[:, 0] == 0]
        self.unit_loads = np.zeros((len(links.items), *structure.shape))
        nodes = rotor.nodes(link.position for link in links.items)
        self.unit_loads[np.arange(len(nodes)), DEFLECTION, nodes, -1] = ~np.isin(nodes, self.held)
        self.attachments = structure.strain(self.unit_loads) if len(nodes) else space.vectors

        def counted() -> list[Trial]:
            current = trials(space)
            effort.iterate(space, iteration_effort(space, sum(len(trial.values) for trial in current)), ahead=3)
            return current

        prime(space, count)
        modes = np.concatenate([trial.vectors for trial, _ in converge(space, counted, _START_TOLERANCE, work)])
        space.shrink(span(modes, _START_SPAN))
        self.add(self.attachments)

    def add(self, coordinates: Reals) -> bool:
        """Take in these coordinates, and say whether any was new."""
        grew = len(coordinates) > 0 and self.space.extend(coordinates)
        self.model = Model(self)
        return grew

    def converge(self, solve: Callable[[Model], Motions], tolerance: float) -> tuple[Motions, float]:
        """Grow until the motions that `solve` finds have errors under `tolerance`. Return them, and the largest."""
        progress = Progress(_PATIENCE)
        while True:
            self.work.spend(1.5)
            motions = solve(self.model)
            errors = self.model.errors(motions)
            worst = float(errors.max(initial=0))
            if worst <= tolerance or progress.stalled(worst) or self.model.count >= _MAX_BASIS:
                return motions, worst
            directions = self.model.lacking(motions.take(errors > tolerance), tolerance)
            self.effort.spend(iteration_effort(self.space, len(directions) + self.model.count))
            if not self.add(directions):
                return motions, worst
