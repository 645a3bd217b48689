"""Elliptical orbits: y = Re(Y exp(iωt)) and z = Re(Z exp(iωt)), with Y and Z along an array's last axis but one."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from service.core.beam.collocation import interpolate
from service.core.beam.structure import DEFLECTION, TILT
from service.core.dynamics.bearings.reduced import Model
from service.core.statics.polynomials import Complexes, Reals

Whirl = Literal["forward", "backward", "mixed"]

_NEAR_NODE = 0.05
"""An orbit under this share of the largest has no say in the direction of a whirl: beside a node it often reverses."""
_FLAT = 1e-4


@dataclass(frozen=True, slots=True)
class OrbitShape:
    """A mode whose largest semi-major axis is 1: y = A_y cos(ωt + phase_y) and z = A_z cos(ωt + phase_z).

    At t = 0 the largest orbit is at its tip, and `deflections` is the centre line then, along that direction.
    """

    positions: Reals
    deflections: Reals
    amplitude_y: Reals
    amplitude_z: Reals
    phase_y: Reals
    phase_z: Reals


def semi_axes(orbits: Complexes) -> tuple[Reals, Reals]:
    """The major one, and the minor one, which is negative in a backward whirl.

    >>> [each.tolist() for each in semi_axes(np.array([[3.0], [-1j]]))]
    [[3.0], [1.0]]
    """
    forward, backward = (np.abs(orbits[..., 0, :] + turn * orbits[..., 1, :]) / 2 for turn in (1j, -1j))
    return forward + backward, forward - backward


def mode_orbits(model: Model, vectors: Complexes, positions: Reals) -> list[tuple[Whirl, OrbitShape]]:
    """The direction and the shape of each mode."""
    mesh, shaft = model.rotor.mesh, model.links.shaft
    motions, own = model.rotor.structure.move(model.vectors), vectors[:, :, : model.count]
    deflections = own @ interpolate(mesh.rule, motions[:, DEFLECTION], mesh.boundaries, positions)
    tilts = own @ motions[:, TILT, :, -1]
    described = []
    for orbits, turns in zip(deflections, tilts, strict=True):
        # In Timoshenko's pure shear mode the sections tilt and the centre line stays straight.
        bends = np.abs(orbits).max() > 1e-5 * np.abs(turns).max() * shaft.length / len(positions)
        mirrored = orbits * [[1], [-1 if shaft.rotation == "negative" else 1]]
        described.append((_whirl(orbits if bends else turns), _shape(mirrored * bends, positions)))
    return described


def _whirl(orbits: Complexes) -> Whirl:
    major, minor = semi_axes(orbits)
    senses = set(np.sign(minor[(major >= _NEAR_NODE * major.max()) & (np.abs(minor) > _FLAT * major)]).tolist())
    return "forward" if senses == {1} else "backward" if senses == {-1} else "mixed"


def _shape(orbits: Complexes, positions: Reals) -> OrbitShape:
    major, _ = semi_axes(orbits)
    tip = orbits[:, (major >= 0.9999 * major.max()).argmax()]
    if major.any():
        squared = tip @ tip
        is_circle = abs(squared) < _FLAT * major.max() ** 2
        turn = np.exp(-1j * (np.angle(tip[0]) if is_circle else np.angle(squared) / 2)) / major.max()
        turn *= np.sign(max((tip * turn).real, key=abs))
        orbits, tip = orbits * turn, tip * turn / np.linalg.norm((tip * turn).real)
    sizes, phases = np.abs(orbits), np.angle(orbits)
    return OrbitShape(positions, tip.real @ orbits.real, sizes[0], sizes[1], phases[0], phases[1])
