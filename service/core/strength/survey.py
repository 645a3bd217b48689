"""The search of a solved shaft for the worst point of every site, in fatigue and in yield."""

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from service.core.duty import Loading
from service.core.materials import Material
from service.core.shaft.model import Shaft
from service.core.statics import Solution
from service.core.statics.peaks import largest_by_piece
from service.core.statics.polynomials import Indices, Reals
from service.core.strength import criteria
from service.core.strength.concentration import Factors
from service.core.strength.cycle import Cycle
from service.core.strength.din743.search import din_usage, site_limits
from service.core.strength.din743.sites import blank_materials
from service.core.strength.endurance import FatigueOptions, endurance_before_size, size_factor
from service.core.strength.metal import options_for
from service.core.strength.mountings import with_mountings
from service.core.strength.overlaps import find_overlaps
from service.core.strength.section import AXIAL_LOAD_FACTOR
from service.core.strength.sensitivity import fatigue_factors
from service.core.strength.site_factors import combined, site_concentration
from service.core.strength.sites import Site, find_sites
from service.core.strength.stretches import Stretches, along, cut_stretches
from service.core.strength.welds import weld_factors, weld_limit
from service.core.work import Work

_GRID = np.linspace(0.0, 1.0, 33)
_FIRST_GRID = np.insert(_GRID, [1, -1], [1e-7, 1 - 1e-7])
"""The points next to the ends tell whether the usage falls away from an end."""
_NARROWINGS = 5
_BLOCK = 2000

Usage = Callable[[Indices, Reals], Reals]
Memo = dict[Hashable, Any]
"""Notch factors, to share among surveys of shafts that have sites in common."""

NOT_GIVEN: Any = None
"""The default of a field that a result built by hand may lack. A rating that needs it then raises, and cannot pass."""


@dataclass(frozen=True, slots=True)
class Survey:
    """`usage` is 1 / n, by [fatigue or yield, stretch, the start or the end or the worst point], at the like `t`.

    It is 0 where there is no stress, or the strength is unknown. `factors` go with `sites`, and `materials` with the
    segments of `shaft`, which has the notches of its mountings too. `stretches` is the first of the `cycle`.
    Under DIN 743 there are no `factors`.
    """

    sites: list[Site]
    factors: list[Factors]
    materials: list[tuple[Material, str]]
    stretches: Stretches
    t: Reals
    usage: Reals
    shaft: Shaft = NOT_GIVEN
    cycle: Cycle = NOT_GIVEN
    properties: Reals = NOT_GIVEN


def sized_materials(shaft: Shaft, work: Work) -> list[tuple[Material, str]]:
    """Each segment's material and pointer, with the strengths of the bar that the shaft is turned from."""
    found = list(map(shaft.material_of, range(len(shaft.segments))))
    distinct = {pointer: material for material, pointer in found}
    sized = {pointer: material.sized(shaft.ruling_diameter, pointer, work) for pointer, material in distinct.items()}
    return [(sized[pointer], pointer) for _, pointer in found]


def factors_of(shaft: Shaft, site: Site, material: tuple[Material, str], work: Work) -> Factors:
    """K_f for bending, torsion and thrust at a site that is no overlap."""
    if site.type == "plain":
        return 1.0, 1.0, 1.0
    if weld := weld_limit(shaft, site):
        return weld_factors(weld)
    return fatigue_factors(site_concentration(shaft, site, work, material[0]), *material, work)


def survey(
    solution: Solution | Loading,
    fatigue: FatigueOptions | None,
    work: Work,
    memo: Memo | None = None,
    shaft: Shaft | None = None,
) -> Survey:
    """Search every notch, step, overlap and plain segment. It records nothing in `work`.

    On a cylinder both factors are least where the moment is greatest, which is found exactly. On a cone the section
    and the size factor change too, so each local maximum on a grid is narrowed down to 1e-7 of the piece. So it
    is where the thrust changes, on an axle, under unbalance and under loads that have no fixed direction. A `shaft`
    may have other notches and strengths than the one that was solved.
    """
    loading = solution if isinstance(solution, Loading) else Loading.steady(solution)
    shaft, work = with_mountings(shaft or loading.solution.shaft), work.scratch()
    sites, memo = find_sites(shaft, work), {} if memo is None else memo
    sites += find_overlaps(shaft, sites, work)
    sites += [Site("plain", index, start, end) for index, (start, end) in enumerate(pairwise(shaft.edges))]
    stretches = cut_stretches(loading.service[0], sites, work)
    if fatigue is not None and fatigue.is_din:
        materials, factors = blank_materials(shaft, fatigue, work), []
        by_site = [site_limits(shaft, site, fatigue, memo, work) for site in sites]
    else:
        materials = sized_materials(shaft, work)
        factors = _site_factors(shaft, sites, materials, memo, work)
        strengths = {
            pointer: _strengths(material, options_for(material, fatigue), work)
            for material, pointer in dict.fromkeys(materials)
        }
        by_site = [
            _properties(shaft, site, each, strengths[materials[site.segment][1]])
            for site, each in zip(sites, factors, strict=True)
        ]
    cycle, properties = Cycle.of(stretches, loading), np.array(by_site)[stretches.site]
    worst = _worst_points(cycle, _usage(cycle, properties, fatigue), work)
    return Survey(sites, factors, materials, stretches, *worst, shaft, cycle, properties)


def _properties(shaft: Shaft, site: Site, factors: Factors, strengths: tuple[float, ...]) -> tuple[float, ...]:
    """The factors, whether the site is in a bore, the `_strengths`, and whether it is a weld."""
    if (weld := weld_limit(shaft, site)) and math.isfinite(strengths[0]):
        strengths = weld, math.inf, strengths[2]
    gain = site.suspicion(shaft)
    return *(each * gain for each in factors), site.at_bore, *strengths, weld is not None


def _site_factors(
    shaft: Shaft, sites: list[Site], materials: list[tuple[Material, str]], memo: Memo, work: Work
) -> list[Factors]:
    """An overlap comes after its members."""
    known: dict[int, Factors] = {}
    for site in sites:
        if site.type == "overlap":
            work.check_time()
            known[id(site)] = combined(site, [known[id(member)] for member in site.members], work.scratch())
        if site.type in ("overlap", "plain"):
            continue
        material, notch = materials[site.segment], None if site.notch is None else shaft.notches[site.notch]
        key = site, shaft.segments[site.segment], notch, material[0]
        if (own := memo.get(key)) is None:
            own = memo[key] = factors_of(shaft, site, material, work.scratch())
        known[id(site)] = own
    return [known.get(id(site), (1.0, 1.0, 1.0)) for site in sites]


def survey_again(found: Survey, loading: Loading, fatigue: FatigueOptions | None, work: Work) -> Survey:
    """The same sites under other loads, solved on the same pieces."""
    return survey_under(found, Cycle.of(found.stretches.under(loading.service[0]), loading), fatigue, work)


def survey_under(found: Survey, cycle: Cycle, fatigue: FatigueOptions | None, work: Work) -> Survey:
    """The same sites under another cycle, whose stretches have the rows of the survey's `properties`."""
    t, usage = _worst_points(cycle, _usage(cycle, found.properties, fatigue), work)
    return replace(found, stretches=cycle.service[0], cycle=cycle, t=t, usage=usage)


def _strengths(material: Material, fatigue: FatigueOptions | None, work: Work) -> tuple[float, float, float]:
    """What the alternating, the mean and the largest stress are weighed against, the first before its size factor."""
    yield_strength = material.yield_strength or math.inf
    if fatigue is None or material.tensile_strength is None:
        return math.inf, math.inf, yield_strength
    limit = fatigue.endurance_limit or endurance_before_size(material.tensile_strength, fatigue, work)
    return (
        limit,
        yield_strength if fatigue.criterion in criteria.BY_YIELD else material.tensile_strength,
        yield_strength,
    )


def _usage(cycle: Cycle, properties: Reals, fatigue: FatigueOptions | None) -> Usage:
    """That of the worse of its cycles."""
    first, *others = (cycle_usage(each, properties, fatigue) for each in cycle.each)
    return (lambda rows, t: np.maximum(first(rows, t), others[0](rows, t))) if others else first


def cycle_usage(cycle: Cycle, properties: Reals, fatigue: FatigueOptions | None) -> Usage:
    """`section.rate_section` under one cycle, as 1 / n for arrays of points."""
    if fatigue is not None and fatigue.is_din:
        return din_usage(cycle, properties, fatigue.load_case or 2)
    criterion = "goodman" if fatigue is None else fatigue.criterion

    def usage(rows: Indices, t: Reals) -> Reals:
        alternating, mean, limit, largest, mean_strength, yield_strength = stresses(cycle, properties, fatigue, rows, t)
        return np.array(
            [criteria.usage(criterion, alternating / limit, mean / mean_strength), largest / yield_strength]
        )

    return usage


def stresses(
    cycle: Cycle, properties: Reals, fatigue: FatigueOptions | None, rows: Indices, t: Reals
) -> tuple[Reals, ...]:
    """By Shigley: the alternating and the mean stress, S_e, the largest stress, and the last two of `_strengths`."""
    stretches = cycle.service[0]
    kf, kfs, kf_axial, at_bore, limit, mean_strength, yield_strength, is_weld = properties[rows].T[:, :, None]
    diameter, bore = along(stretches.diameter[rows], t), along(stretches.bore[rows], t)
    area = np.pi / 4 * (diameter - bore) * (diameter + bore)
    modulus = area * (diameter**2 + bore**2) / (8 * np.where(at_bore, bore, diameter))
    bending, axial, shear = kf / modulus, kf_axial / area, math.sqrt(3) / 2 * kfs / modulus
    service, peak = cycle.swings(rows, t)
    alternating, thrust, torque = bending * service.moment, np.abs(peak.thrust_mean), np.abs(peak.torque_mean)
    if not cycle.is_steady:
        pull = axial * np.abs(service.thrust_alternating) / AXIAL_LOAD_FACTOR
        alternating = np.hypot(alternating + pull, shear * service.torque_alternating)
        thrust, torque = thrust + np.abs(peak.thrust_alternating), torque + np.abs(peak.torque_alternating)
    if fatigue is not None and fatigue.endurance_limit is None:
        limit = limit * np.where(is_weld, 1.0, size_factor(diameter))
    mean = np.hypot(bending * service.moment_mean + axial * np.abs(service.thrust_mean), shear * service.torque_mean)
    largest = np.hypot(bending * (peak.moment + peak.moment_mean) + axial * thrust, shear * torque)
    return alternating, mean, limit, largest, mean_strength, yield_strength


def _worst_points(cycle: Cycle, usage: Usage, work: Work) -> tuple[Reals, Reals]:
    stretches = cycle.distinct[0]
    rows = np.arange(len(stretches.site))
    points, used = _at_ends_and_tops(cycle.distinct, usage, work)
    diameter, bore = stretches.diameter, stretches.bore
    changing = (diameter[:, 0] != diameter[:, 1]) | (bore[:, 0] != bore[:, 1])
    if stretches.thrust_curves is not None:
        changing |= stretches.thrust_curves[:, 1:].any(axis=1)
    cones = rows[changing] if cycle.follows_moment else rows
    # On a cylinder the stress is smooth, so fewer steps give its value to 1e-8. A whirl is known only to 0.5 %.
    narrowings = _NARROWINGS if changing.any() else 2 if cycle.whirl is None else 0
    for first in range(0, len(cones), _BLOCK):
        work.spend(1)
        for kind, row, place, value in _cone_peaks(cones[first : first + _BLOCK], usage, narrowings):
            if value > used[kind, row, 2]:
                points[kind, row, 2], used[kind, row, 2] = place, value
    return points, used


def _at_ends_and_tops(states: Sequence[Stretches], usage: Usage, work: Work) -> tuple[Reals, Reals]:
    """The t and the usage at both ends of each row, and at the worst of the points where some state bends it most."""
    count = len(states[0].site)
    t = np.empty((count, 2 + len(states)))
    t[:, 0], t[:, 1] = 0.0, 1.0
    for column, state in enumerate(states, 2):
        t[:, column] = largest_by_piece(state.moment, work)[1]
    points, used, rows = np.array([t[:, :3], t[:, :3]]), np.empty((2, count, 3)), np.arange(count)
    length = max(_BLOCK * len(_GRID) // t.shape[1], 1)
    for block in (slice(first, first + length) for first in range(0, count, length)):
        work.check_time()
        values = usage(rows[block], t[block])
        used[:, block, :2], used[:, block, 2] = values[:, :, :2], values[:, :, 2:].max(axis=2)
        points[:, block, 2] = t[rows[block], 2 + values[:, :, 2:].argmax(axis=2)]
    return points, used


def _cone_peaks(rows: Indices, usage: Usage, narrowings: int) -> list[tuple[int, int, float, float]]:
    """Every local maximum along these rows, as (fatigue or yield, row, t, usage). One at an end is exact already."""
    values = usage(rows, np.broadcast_to(_FIRST_GRID, (len(rows), len(_FIRST_GRID))))
    peak = np.ones(values.shape, bool)
    peak[:, :, 1:] &= values[:, :, 1:] > values[:, :, :-1]
    peak[:, :, :-1] &= values[:, :, :-1] >= values[:, :, 1:]
    kind, which, point = peak.nonzero()
    rows, middle, best, reach = rows[which], _FIRST_GRID[point], values[kind, which, point], _GRID[1]
    inner = ((middle > 0) & (middle < 1)).nonzero()[0]
    each = np.arange(len(inner))
    for _ in range(narrowings if len(inner) else 0):
        t = np.clip(middle[inner, None] + reach * (2 * _GRID - 1), 0.0, 1.0)
        values = usage(rows[inner], t)[kind[inner], each]
        point = values.argmax(axis=1)
        middle[inner], best[inner], reach = t[each, point], values[each, point], reach * 2 * _GRID[1]
    return list(zip(kind.tolist(), rows.tolist(), middle.tolist(), best.tolist(), strict=True))
