"""A structure under thrust, in coordinates that make its stiffness the identity again.

Thrust makes the stiffness I + K_g. With T = (I + K_g)^(-1/2), the strains are T times the new coordinates, and every
solver works as it does without thrust. On a small mesh T comes from the eigenvectors of K_g. On a large one it is a
Chebyshev series in K_g, which needs only its products: SciPy's matrix functions would need the dense matrix.
"""

import math

import numpy as np
from numpy.polynomial import Chebyshev

from service.core.beam.mesh import Mesh
from service.core.beam.structure import Structure
from service.core.buckling.column import Column
from service.core.buckling.geometric import Geometric
from service.core.statics.polynomials import Indices, Reals

_SERIES_DIGITS = 10


class Stiffened(Structure):
    """A meshed shaft under the thrust of `column`, which must not buckle it."""

    def __init__(self, mesh: Mesh, column: Column, nodes: Indices) -> None:
        super().__init__(mesh, column.shaft.supports, nodes)
        self._geometric = Geometric(self, column.tension_at(mesh.points), column.work)
        if self._geometric.is_small:
            values, self._vectors = self._geometric.decompose()
            # A mesh that is still too coarse may overrate the compression.
            self._changes = np.maximum(1 + values, (1 - column.share) / 2) ** -0.5 - 1
        else:
            low, high = -min(1.01 * column.share, (1 + column.share) / 2), 1.01 * column.reversed_share
            degree = math.ceil(_SERIES_DIGITS * math.log(10) / math.acosh((2 + low + high) / (high - low))) + 1
            self._series = Chebyshev.interpolate(lambda value: (1 + value) ** -0.5, degree, domain=[low, high])

    def move(self, coordinates: Reals) -> Reals:
        return super().move(self._transform(coordinates))

    def strain(self, loads: Reals) -> Reals:
        return self._transform(super().strain(loads))

    def reactions(self, loads: Reals, shears: Reals | None = None) -> Reals:
        pull = self._geometric.shears(self._transform(self.strain(loads)))
        return super().reactions(loads, -pull if shears is None else shears - pull)

    def unresolved_energy(self, coordinates: Reals) -> Reals:
        return super().unresolved_energy(self._transform(coordinates))

    def strains(self, coordinates: Reals) -> Reals:
        """The coordinates that these motions have in the structure without thrust."""
        return self._transform(coordinates)

    def _transform(self, coordinates: Reals) -> Reals:
        """T times each row. The series is summed by Clenshaw's recurrence."""
        if not len(coordinates):
            return coordinates
        if self._geometric.is_small:
            return coordinates + ((coordinates @ self._vectors.T) * self._changes) @ self._vectors
        (offset, scale), (first, *others) = self._series.mapparms(), self._series.coef.tolist()

        def mapped(block: Reals) -> Reals:
            product: Reals = offset * block + scale * self._geometric.apply(block)
            return product

        later = last = np.zeros_like(coordinates)
        for coefficient in reversed(others):
            last, later = coefficient * coordinates + 2 * mapped(last) - later, last
        total: Reals = first * coordinates + mapped(last) - later
        return total
