"""Speeds up the iterations where gyroscopic moments far outweigh the shaft's own stiffness.

In a fast forward whirl, polar inertia acts as a tilt spring D. A residual is then a poor direction to search in, and
(K + D)⁻¹ times it a good one. The springs are lumped at the nodes, and the beam is solved for its deflections, tilts,
shears and moments at once, in a banded system that slivers leave well conditioned. No answer depends on this.
"""

import numpy as np
from scipy.linalg import solve_banded

from service.core.beam.structure import TILT, Structure
from service.core.dynamics.rotor import Inertia
from service.core.statics.polynomials import Reals

_SHEAR, _MOMENT, _DEFLECTION, _TILT = range(4)
_BAND = 2
_RIGID = 1e30
_FEWEST_ELEMENTS = 40
_LEAST_STIFFENING = 3.0


def precondition(
    structure: Structure, inertia: Inertia, residuals: Reals, whirls: Reals, spins: Reals, largest: float
) -> Reals:
    """Better directions for the residuals of these signed whirls and spins. `largest` is about the norm of G.

    Residuals whose products of whirl and spin are within a factor of two share one solve.
    """
    if len(structure.mesh.length) < _FEWEST_ELEMENTS:
        return residuals
    products = whirls * spins
    stiffened = products * largest > _LEAST_STIFFENING
    directions = residuals.copy()
    levels = np.floor(np.log2(np.where(stiffened, products, 1.0)))
    for level in np.unique(levels[stiffened]).tolist():
        rows = (stiffened & (levels == level)).nonzero()[0]
        springs = products[rows].mean() * inertia.gyroscopic[TILT] - (whirls[rows] ** 2).mean() * inertia.mass[TILT]
        for run in structure.runs(len(rows)):
            directions[rows[run]] -= _relief(structure, np.maximum(springs, 0), residuals[rows[run]])
    return directions


def _relief(structure: Structure, springs: Reals, residuals: Reals) -> Reals:
    """The strains that the tilt springs take back, by Woodbury's identity."""
    within = springs[:, :-1].sum(axis=1) / 2
    nodal = springs[:, -1] + within + np.append(within[1:], 0)
    tilts = structure.move(residuals)[:, TILT, :, -1]
    known = np.zeros((len(nodal), 4, len(residuals)))
    known[:, _TILT] = (nodal * tilts).T
    solved = solve_banded(
        (_BAND, _BAND), _bands(structure, nodal), known.reshape(-1, len(residuals)), check_finite=False
    )
    loads = np.zeros((len(residuals), *structure.shape))
    loads[:, TILT, :, -1] = nodal * (tilts - solved[_TILT::4].T)
    return structure.strain(loads)


def _bands(structure: Structure, springs: Reals) -> Reals:
    """The symmetric equations of each element's end forces and its end node, in LAPACK's band storage."""
    mesh = structure.mesh
    weights, arms = mesh.length * mesh.rule.weights, mesh.length * (1 - mesh.rule.points)
    bending = weights * mesh.beam.bending_flexibility
    # lower[k, element, unknown] couples that unknown with the one k places after it.
    lower = np.zeros((_BAND + 1, len(springs), 4))
    lower[0, :, _SHEAR] = -(bending * arms**2 + weights * mesh.beam.shear_flexibility).sum(axis=1)
    lower[1, :, _SHEAR] = -(bending * arms).sum(axis=1)
    lower[0, :, _MOMENT] = -bending.sum(axis=1)
    lower[2, 1:, :_DEFLECTION] = 1
    lower[2, :-1, _DEFLECTION:] = -1
    lower[1, :-1, _TILT] = -mesh.length[1:, 0]
    lower[0, 0, :_DEFLECTION] = 1
    lower[0, :, _TILT] = springs
    lower[0, structure.nodes, _DEFLECTION:] += 1 / np.maximum(structure.support_flexibilities, 1 / _RIGID)
    flat = lower.reshape(_BAND + 1, -1)
    return np.array([*(np.roll(flat[offset], offset) for offset in range(_BAND, 0, -1)), *flat])
