"""A small orthonormal basis that grows until it holds the motions asked for."""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import blas, lapack

from service.core.beam.structure import Structure
from service.core.dynamics.preconditioner import precondition
from service.core.dynamics.rotor import Inertia
from service.core.errors import TooLargeError, remark
from service.core.statics.polynomials import Reals

_TINY = 1e-100
_NOISE = 1e-13
"""What is left of a unit vector that lay within the basis."""
_MOST_ENTRIES = 20_000_000
"""Of the vectors, which with their images then take 480 MB."""
_BLOCKS = 4
"""Adding a block takes several copies of it, so the room is filled in at least this many."""


@dataclass
class Reduction:
    """Rows of `vectors` are orthonormal strain coordinates, so the reduced stiffness matrix is the identity.

    `mass` and `gyroscopic` are the reduced M and G. The images are M and G applied to each vector in the full model,
    which gives the exact residual of any reduced solution without another solve.
    """

    vectors: Reals
    mass_images: Reals
    gyroscopic_images: Reals
    mass: Reals
    gyroscopic: Reals

    def within(self, basis: Reals) -> "Reduction":
        """The reduction to these orthonormal reduced vectors, in as few coordinates as keep every residual's size."""
        size = len(basis)
        reduced = np.concatenate([basis @ self.mass @ basis.T, basis @ self.gyroscopic @ basis.T])
        images = np.concatenate([basis @ self.mass_images, basis @ self.gyroscopic_images])
        rows = np.hstack([reduced, condense(images - reduced @ (basis @ self.vectors))])
        return Reduction(np.eye(size, rows.shape[1]), rows[:size], rows[size:], reduced[:size], reduced[size:])

    def residuals(self, vectors: Reals, values: Reals, spin_ratios: Reals) -> Reals:
        """(M - (Ω/ω) G) u - u / ω², for reduced vectors u with their 1/ω² and Ω/ω."""
        residuals = vectors @ self.mass_images
        residuals -= (vectors * values[..., None]) @ self.vectors
        if spin_ratios.any():
            residuals -= (vectors * spin_ratios[..., None]) @ self.gyroscopic_images
        return residuals


class Subspace(Reduction):
    """A reduction of a whole rotor, which can grow. A worker's memory has `room` for so many vectors."""

    def __init__(self, structure: Structure, inertia: Inertia) -> None:
        self.structure, self.inertia = structure, inertia
        self.spins = bool(inertia.gyroscopic.any())
        rows, square = np.empty((0, structure.size)), np.empty((0, 0))
        super().__init__(rows, rows, rows, square, square)
        self.seeds, self.room = 0, _MOST_ENTRIES // structure.size
        self._stores = [rows, rows, rows]
        self._inertias = np.array([inertia.mass, inertia.gyroscopic][: 1 + self.spins])[:, None]
        self._random = np.random.default_rng(0)

    def seed(self, count: int) -> bool:
        """Add responses to random inertia loads, up to `count` in all, and say whether the basis grew.

        A block of n random vectors has a part in every mode, and in n copies of a repeated one. The sequence is fixed,
        so that a request always has the same answer.
        """
        weights = np.sqrt(self.inertia.mass + self.inertia.gyroscopic)
        self._need(len(self.mass) + count - self.seeds)
        responses = np.empty((count - self.seeds, self.structure.size))
        for run in self.structure.runs(len(responses)):
            loads = (self._random.random((len(responses[run]), *weights.shape)) - 0.5) * weights
            responses[run] = self.structure.strain(loads)
        self.seeds = count
        return self.extend(responses)

    def take_in(self, candidates: Reals) -> bool:
        """`extend` by as many of these as there is room for at once."""
        self._need(len(self.mass) + min(len(candidates), self.room // 20))
        return self.extend(candidates[: min(self.room - len(self.mass), self.room // _BLOCKS)])

    def extend(self, candidates: Reals) -> bool:
        """Add what is new in these coordinates, and say whether anything was."""
        new = self._orthonormalise(candidates)
        if not len(new):
            return False
        old = len(self.mass)
        self._lengthen(old + len(new))
        self.vectors[old:] = new
        for run in self.structure.runs(len(new)):
            motions = self.structure.move(new[run])
            loads = (motions * self._inertias).reshape(-1, *motions.shape[1:])
            images = self.structure.strain(loads).reshape(len(self._inertias), len(motions), -1)
            self.mass_images[old:][run], self.gyroscopic_images[old:][run] = images[0], images[1] if self.spins else 0
        self.mass = _border(self.mass, self.mass_images[old:] @ self.vectors.T)
        self.gyroscopic = _border(self.gyroscopic, self.gyroscopic_images[old:] @ self.vectors.T)
        return True

    def directions(self, residuals: Reals, whirls: Reals, spins: Reals) -> Reals:
        """What best to add for these residuals, of whirls at spins that are negative for a backward whirl."""
        return precondition(
            self.structure, self.inertia, residuals, whirls, spins, self.gyroscopic.diagonal().max(initial=0)
        )

    def shrink(self, kept: Reals) -> None:
        """Keep only the span of these reduced vectors."""
        turn = span(kept, 1e-9)
        self.vectors = self._stores[0] = turn @ self.vectors
        self.mass_images = self._stores[1] = turn @ self.mass_images
        self.gyroscopic_images = self._stores[2] = turn @ self.gyroscopic_images
        self.mass, self.gyroscopic = turn @ self.mass @ turn.T, turn @ self.gyroscopic @ turn.T

    def _need(self, size: int) -> None:
        if size > self.room:
            message = (
                "So many modes on so fine a mesh do not fit in memory. Ask for fewer modes or a lower speed, or "
                "describe the shaft with fewer segments and disks."
            )
            raise TooLargeError(remark("mesh_too_large", "/shaft", message))

    def _lengthen(self, size: int) -> None:
        """Add unset rows to the vectors and their images. Spare rows save copying, and take no memory until used."""
        self._need(size)
        if size > len(self._stores[0]):
            old, length = len(self.mass), self.room if 6 * size > self.room else 3 * size
            self.vectors = self.mass_images = self.gyroscopic_images = np.empty(0)  # So that each is freed in turn.
            for index in range(len(self._stores)):
                longer = np.empty((length, self.structure.size))
                longer[:old] = self._stores[index][:old]
                self._stores[index] = longer
        self.vectors, self.mass_images, self.gyroscopic_images = (store[:size] for store in self._stores)

    def _orthonormalise(self, block: Reals) -> Reals:
        """Project and whiten twice: the second pass removes the rounding that the first one magnified."""
        before = after = row_norms(block)
        if len(self.vectors):
            block = block - (block @ self.vectors.T) @ self.vectors
            after = row_norms(block)
        new = after > _NOISE * before
        block = self.structure.compatible(_whiten(block[new] / after[new, None], 1e-13))
        return _whiten(block - (block @ self.vectors.T) @ self.vectors, 0.25)


def row_norms(block: Reals) -> Reals:
    norms: Reals = np.sqrt(np.einsum("ij,ij->i", block, block))
    return norms


def condense(block: Reals) -> Reals:
    """A narrow matrix F such that x F is as long as x times the block, for every x."""
    gram = block @ block.T
    sizes = np.sqrt(gram.diagonal()) + _TINY
    lower, order, rank, _ = lapack.dpstrf(gram / sizes / sizes[:, None], lower=1)
    factor = np.empty((len(block), rank))
    factor[order - 1] = np.tril(lower)[:, :rank]
    return factor * sizes[:, None]


def span(block: Reals, tolerance: float) -> Reals:
    """Orthonormal rows that hold each of these unit rows to about `tolerance`."""
    _, sizes, directions = np.linalg.svd(block, full_matrices=False)
    return directions[sizes > tolerance]


def _whiten(block: Reals, least: float) -> Reals:
    """Orthonormal rows with the same span, less those whose new part has a square under `least`."""
    if not len(block):
        return block
    gram = block @ block.T
    if gram.diagonal().max() <= least:
        return block[:0]
    factor, order, rank, _ = lapack.dpstrf(gram, tol=least, lower=1)
    inverse, _ = lapack.dtrtri(factor[:rank, :rank], lower=1)
    whitened: Reals = blas.dtrmm(1.0, inverse, block[order[:rank] - 1].T, side=1, lower=1, trans_a=1, overwrite_b=1).T
    return whitened


def _border(matrix: Reals, rows: Reals) -> Reals:
    """A symmetric matrix with these further rows."""
    old, size = len(matrix), rows.shape[1]
    grown = np.empty((size, size))
    grown[:old, :old], grown[old:], grown[:old, old:] = matrix, rows, rows[:, :old].T
    return grown
