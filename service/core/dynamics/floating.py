"""A shaft that nothing holds, as on the slings of a hammer test."""

import numpy as np

from service.core.beam.mesh import Mesh
from service.core.beam.structure import DEFLECTION, TILT, Structure
from service.core.shaft.model import Support
from service.core.statics.polynomials import Reals


class Floating(Structure):
    """A cantilever's strains, with the rigid motion added that leaves no momentum: inertia relief.

    So the rigid-body modes never arise, and the others are exact, with no soft springs to stand in for the slings.
    """

    def __init__(self, mesh: Mesh, mass: Reals) -> None:
        super().__init__(mesh, (Support(0.0, "fixed"),), np.zeros(1, np.intp))
        self.nodes = self.nodes[:0]
        places = np.column_stack([mesh.points, mesh.boundaries])
        centre = float((mass[DEFLECTION] * places).sum() / (mass[DEFLECTION].sum() or 1.0))
        rigid = np.zeros((2, *self.shape))
        rigid[0, DEFLECTION], rigid[1, DEFLECTION], rigid[1, TILT] = mesh.boundaries[-1], places - centre, 1.0
        # About the centre of mass, the two rigid motions are orthogonal. One without inertia is left to the clamp.
        inertias = (rigid**2 * mass).sum(axis=(1, 2, 3))
        kept = inertias > 1e-20 * inertias.max()
        self.rigid_modes = int(kept.sum())
        self._rigid = (rigid[kept] / np.sqrt(inertias[kept])[:, None, None, None]).reshape(-1, mass.size)
        self._momenta = self._rigid * mass.ravel()

    def move(self, coordinates: Reals) -> Reals:
        return _relieve(super().move(coordinates), self._momenta, self._rigid)

    def strain(self, loads: Reals) -> Reals:
        return super().strain(_relieve(loads, self._rigid, self._momenta))


def _relieve(fields: Reals, measures: Reals, parts: Reals) -> Reals:
    flat = fields.reshape(len(fields), measures.shape[1])
    relieved: Reals = (flat - flat @ measures.T @ parts).reshape(fields.shape)
    return relieved
