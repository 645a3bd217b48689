"""`proof.prove` for a turning shaft, as 1 / S for arrays of points, so that a survey can search with it."""

import math
from collections.abc import Callable, Hashable
from typing import Any

import numpy as np

from service.core.shaft.model import Shaft
from service.core.statics.polynomials import Indices, Reals
from service.core.strength.cycle import Cycle
from service.core.strength.din743.proof import ROUNDING
from service.core.strength.din743.sites import blank_of, hole_radius, site_resistance
from service.core.strength.endurance import FatigueOptions
from service.core.strength.sites import Site
from service.core.strength.stretches import along
from service.core.work import Work

_NO_STRENGTH = 1e6
"""The usage where the mean stress leaves no amplitude strength."""


def site_limits(
    shaft: Shaft, site: Site, options: FatigueOptions, memo: dict[Hashable, Any], work: Work
) -> tuple[float, ...]:
    """A cross hole's radius, and then the fatigue limit, psi and yield limit for thrust, for bending and for torsion.

    On a cone they are those of the thick end, where the size factors are worst.
    """
    ends = [shaft.outline_at(site.segment, at) for at in (site.start, site.end)]
    diameter, bore = max(ends)[0] - 2 * site.depth, max(each[1] for each in ends)
    bore = bore if bore < diameter else max(ends)[1]
    parts = site.members or (site,)
    notches = tuple(None if each.notch is None else shaft.notches[each.notch] for each in parts)
    key = site if site.type != "plain" else None, notches, diameter, bore, blank_of(shaft, options)
    known = memo.setdefault(key, [])
    material = shaft.material_of(site.segment)[0]
    if (row := next((row for made_of, row in known if made_of is material), None)) is None:
        work.spend(0.4)
        limits = site_resistance(shaft, site, diameter, bore, options, work.scratch()).limits
        values = (value for each in limits for value in (each.fatigue_limit, each.sensitivity, each.yield_limit))
        known.append((material, row := (hole_radius(shaft, site, bore), *values)))
    gain = site.suspicion(shaft)
    return tuple(value / gain if number and number % 3 != 2 else value for number, value in enumerate(row))


def din_usage(cycle: Cycle, properties: Reals, load_case: int) -> Callable[[Indices, Reals], Reals]:
    """`properties` has `site_limits` for each stretch."""
    stretches = cycle.service[0]

    def usage(rows: Indices, t: Reals) -> Reals:
        own = properties[rows].T[:, :, None]
        hole, limit, psi, yield_limit = own[0], own[1::3], own[2::3], own[3::3]
        diameter, bore = along(stretches.diameter[rows], t), along(stretches.bore[rows], t)
        area = np.pi / 4 * (diameter - bore) * (diameter + bore)
        modulus, lost = area * (diameter**2 + bore**2) / (8 * diameter), hole * diameter**2 / 3
        area, bending, torsion = area - 2 * hole * diameter, modulus - lost, 2 * modulus - lost
        service, peak = cycle.swings(rows, t)
        peaks = np.array(
            [
                (np.abs(peak.thrust_mean) + np.abs(peak.thrust_alternating)) / area,
                (peak.moment + peak.moment_mean) / bending,
                (np.abs(peak.torque_mean) + np.abs(peak.torque_alternating)) / torsion,
            ]
        )
        amplitudes = np.abs(
            [service.thrust_alternating / area, service.moment / bending, service.torque_alternating / torsion]
        )
        normal = service.thrust_mean / area + service.moment_mean / bending
        square = normal * np.abs(normal) + 3 * (service.torque_mean / torsion) ** 2
        mean = np.copysign(np.sqrt(np.abs(square)), square)
        means = np.array([mean, mean, np.maximum(mean, 0.0) / math.sqrt(3)])
        crushing = np.where(means < 0, yield_limit[0], np.inf)
        if load_case == 1:
            strength = np.minimum(np.minimum(limit - psi * means, yield_limit - means), crushing + means)
            used = np.where(strength > 0, amplitudes / np.maximum(strength, 1e-9), _NO_STRENGTH)
        else:
            used = np.maximum((amplitudes + psi * means) / limit, (amplitudes + means) / yield_limit)
            used = np.maximum(used, (amplitudes - means) / crushing)
        both = np.array([used * (amplitudes > ROUNDING * peaks.max(axis=0)), peaks / yield_limit])
        combined: Reals = np.hypot(both[:, 0] + both[:, 1], both[:, 2])
        return combined

    return usage
