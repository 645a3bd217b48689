"""Refuse a shaft that cannot whirl, and refine the mesh of one that can until an analysis has converged."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from service.core.beam.mesh import Mesher
from service.core.buckling.column import Column
from service.core.dynamics.admission import admit, is_under_way
from service.core.dynamics.rotor import Rotor
from service.core.errors import InputError, Remark, remark
from service.core.shaft.checks import layout_faults, position_faults, property_faults, wall_faults
from service.core.shaft.model import Shaft, Theory
from service.core.statics.pieces import cut
from service.core.work import Work

ACCURACY = 1e-4
"""The relative error of a frequency above which the answer carries a warning."""

_MESH_TOLERANCE = 2e-5
_MAX_MESHES = 6

Outcome = TypeVar("Outcome")


@dataclass(frozen=True, slots=True)
class Attempt(Generic[Outcome]):
    """An analysis on one mesh, with the highest frequency that it relies on, the spin there, and its errors."""

    outcome: Outcome
    frequency: float
    spin: float
    mesh_error: float
    solver_error: float


def refuse_faults(shaft: Shaft, faults: Iterable[Remark] = ()) -> None:
    """Refuse a shaft that lacks what dynamics needs, together with the caller's own `faults`."""
    if found := [*shaft_faults(shaft), *faults]:
        raise InputError(*found)


def shaft_faults(shaft: Shaft, held: bool = True) -> list[Remark]:
    """Unless it must be `held`, the shaft may be free to move sideways."""
    found = [fault for fault in layout_faults(shaft) if held or fault.code != "mechanism"] + wall_faults(shaft)
    materials = [segment.material or shaft.material for segment in shaft.segments]
    if any(each.modulus is None or each.density is None for each in materials):
        found += property_faults(shaft, "modulus", "the shaft's stiffness")
        found += property_faults(shaft, "density", "the shaft's inertia (0 makes the shaft massless)")
    return found


def station_faults(shaft: Shaft, stations: Iterable[float]) -> list[Remark]:
    return position_faults(shaft, ((f"/stations/{index}", position) for index, position in enumerate(stations)))


def item_positions(shaft: Shaft) -> list[float]:
    """Where the supports, the disks and the seals are."""
    return [each.position for kind in (shaft.supports, shaft.bodies, shaft.seals) for each in kind]


def refine(
    shaft: Shaft,
    theory: Theory,
    analyse: Callable[[Rotor], Attempt[Outcome]],
    work: Work,
    *,
    modes: int,
    reach: float = 0.0,
    positions: Iterable[float] = (),
    thrust: Column | None = None,
    screen: Callable[[Rotor], None] | None = None,
) -> tuple[Rotor, Attempt[Outcome]]:
    """Run `analyse` on finer meshes until one carries the shortest wave that it found, with a small error.

    The first mesh is meant for `modes` modes, and for a whirl at the speed `reach`. It has nodes at `positions`.
    `screen` refuses the rotor on that mesh, if the analysis would be too large.
    """
    loads = () if thrust is None else thrust.pieces.features.tolist()
    pieces = cut(shaft, [*item_positions(shaft), *positions, *loads], work)
    mesher, bent = Mesher(pieces, theory), np.zeros(len(pieces.length))
    if thrust is not None:
        bent = thrust.phases_of(pieces)
    phases = np.maximum(mesher.share(np.pi * (modes + (len(shaft.supports) or 2))), mesher.phases(reach, reach))
    phases = np.hypot(phases, bent)
    for earlier in range(_MAX_MESHES):
        mesh = mesher.divide(phases, first=not earlier)
        rotor = Rotor(shaft, pieces, mesh, thrust)
        _refuse_if_massless(rotor)
        if screen and not (earlier or is_under_way()):
            screen(rotor)
        admit()
        attempt = analyse(rotor)
        needed = np.hypot(mesher.phases(attempt.frequency, attempt.spin), bent)
        if (needed > mesh.capacity).any():
            # A mesh that is far too coarse overrates the frequency, and so what it needs.
            phases = np.maximum(phases, np.minimum(1.1 * needed, 6 * np.maximum(mesh.capacity, 1)))
        elif attempt.mesh_error > max(_MESH_TOLERANCE, attempt.solver_error):
            phases = 1.5 * np.maximum(mesh.capacity, 0.2)
        else:
            return rotor, attempt
    if (needed > 2 * mesh.capacity).any():
        message = "No mesh within the limits carries the highest mode. Ask for fewer modes or a lower speed."
        work.warn("not_converged", "/shaft", message)
    return rotor, attempt


def _refuse_if_massless(rotor: Rotor) -> None:
    if rotor.inertia.mass.any():
        return
    if any(disk.mass or disk.diametral_inertia for disk in rotor.shaft.bodies):
        message = (
            "Nothing can whirl: the shaft's density is 0 and rigid supports hold every disk still. "
            "Give the shaft its density, or those supports their stiffness."
        )
    else:
        message = "Nothing can whirl: the shaft's density is 0 and no disk has mass. Give a density or add disks."
    raise InputError(remark("no_mass", "/shaft/disks", message))
