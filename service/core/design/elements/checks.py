"""The checks of a shaft's bearings, keys and fits, and of its life under a spectrum."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from service.core.design.case import DEFAULT_FACTOR, DesignCase
from service.core.design.elements.needs import ElementKind
from service.core.design.measures import FULL
from service.core.design.plan import Plan
from service.core.design.verdict import Check
from service.core.dimensions import Dimension
from service.core.duty import Loading
from service.core.elements.bearings.mounted import MountedBearing, rate_bearings
from service.core.elements.hubs import MountedFit, MountedKey, joints, rate_joint
from service.core.shaft.item import label
from service.core.shaft.joints import Key
from service.core.statics.polynomials import Reals
from service.core.strength.damage import Wear
from service.core.strength.din743.sites import heat_treated
from service.core.strength.survey import Survey
from service.core.work import Work

_SLIP, _YIELD = "Slip of the fit of ", "Yield in the fit of "


class Elements(NamedTuple):
    """The checks, and the ratings behind them."""

    checks: tuple[Check, ...] = ()
    bearings: tuple[MountedBearing, ...] = ()
    keys: tuple[MountedKey, ...] = ()
    fits: tuple[MountedFit, ...] = ()


def check_elements(case: DesignCase, loading: Loading, found: Survey | None, work: Work) -> Elements:
    """For the check, its retrials and sizing alike. Miner's sum needs `found`, the survey of this loading."""
    shaft, limits, mounted = case.shaft, case.limits, list(joints(case.shaft))
    if not (mounted or case.duty.life or any(support.bearing for support in shaft.supports)):
        return Elements()
    bearings = rate_bearings(shaft, loading, limits.bearing_reliability, limits.bearing_life, work)
    checks = [check for each in bearings for check in _of_bearing(each, case, work)]
    keys, fits = [], []
    bar = heat_treated(shaft, case.fatigue) if mounted else shaft
    for pointer, hub, joint in mounted:
        rating, name = rate_joint(shaft, pointer, hub, joint, case.duty, bar, work), pointer.label
        if isinstance(rating, MountedFit):
            fits.append(rating)
            checks += _of_fit(rating, name, limits.slip_factor or DEFAULT_FACTOR, work)
        elif isinstance(joint, Key):
            keys.append(rating)
            if joint.length is not None:
                limit, factor = (f"{pointer}/key/safety_factor", joint.safety_factor), rating.least_factor
                checks.append(_at_least("key", f"Key of {name}", hub.position, factor, limit, work))
    if case.duty.life is not None and found is not None:
        damage, most = Wear(found, loading, case.fatigue, work).worst(work), limits.damage or 1.0
        work.given(D_allow=(most, Dimension.NUMBER))
        used = work.step("U", "Fatigue damage: utilization", "D / D_allow", damage.value / most)
        amounts = (damage.value, Dimension.NUMBER), (most, Dimension.NUMBER)
        checks.append(Check("damage", "Fatigue damage", "/duty/life", damage.position, *amounts, used, used <= FULL))
    return Elements(tuple(checks), tuple(bearings), tuple(keys), tuple(fits))


def element_rows(case: DesignCase, loading: Loading, work: Work) -> Reals:
    """The same for an optimiser, but for Miner's sum. Their number does not change with diameters or stand-ins.

    A life goes with the cube of the load, so its row is the cube root.
    """
    checks = check_elements(case, loading, None, work.scratch()).checks
    bearings = [
        math.cbrt(each.utilization) if each.kind == "bearing_life" else each.utilization
        for each in checks
        if each.kind.startswith("bearing")
    ]
    used = {(each.kind, each.name): each.utilization for each in checks}
    names = [pointer.label for pointer, hub, _ in joints(case.shaft)]
    kinds: tuple[tuple[ElementKind, str], ...] = ("key", "Key of "), ("fit", _SLIP), ("fit", _YIELD)
    return np.array([*bearings, *(used.get((kind, lead + name), 0.0) for name in names for kind, lead in kinds)])


def with_radial_loads(plan: Plan, loading: Loading) -> Plan:
    """A ball bearing is softest under its least load."""
    if not any(support.bearing for support in loading.solution.shaft.supports):
        return plan
    reactions = (each.reactions for senses in (loading.nominal, *loading.levels) for each in senses)
    return replace(plan, radial_loads=tuple(min(each.radial for each in own) for own in zip(*reactions, strict=True)))


def _of_bearing(bearing: MountedBearing, case: DesignCase, work: Work) -> Iterator[Check]:
    name, limits = label("supports", bearing.support, bearing.name), case.limits
    if limits.bearing_life is not None:
        limit = "/limits/bearing_life", limits.bearing_life
        yield _at_least("bearing_life", f"Life of {name}", bearing.position, bearing.life, limit, work, Dimension.TIME)
    limit = "/limits/bearing_static_factor", limits.bearing_static_factor or 1.0
    yield _at_least("bearing_static", f"Static factor of {name}", bearing.position, bearing.static_factor, limit, work)


def _of_fit(fit: MountedFit, name: str, least: float, work: Work) -> Iterator[Check]:
    """A fit that yields holds less than its elastic pressure says."""
    yield _at_least("fit", _SLIP + name, fit.position, fit.slip_factor, ("/limits/slip_factor", least), work)
    if known := [each for each in (fit.hub_yield_factor, fit.shaft_yield_factor) if each is not None]:
        yield _at_least("fit", _YIELD + name, fit.position, min(known), (f"{fit.hub}/fit", 1.0), work)


def _at_least(
    kind: ElementKind,
    name: str,
    position: float,
    value: float | None,
    limit: tuple[str, float],
    work: Work,
    dimension: Dimension = Dimension.NUMBER,
) -> Check:
    """`limit` comes after its pointer. A part with no load has no value."""
    pointer, least = limit[0], (limit[1], dimension)
    if value is None or math.isinf(value):
        return Check(kind, name, pointer, position, None, least, 0.0, True, is_least=True)
    symbol = "L" if dimension is Dimension.TIME else "n"
    work.given(**{symbol: (value, dimension), f"{symbol}_required": least})
    used = work.step("U", f"{name}: utilization", f"{symbol}_required / {symbol}", limit[1] / value)
    return Check(kind, name, pointer, position, (value, dimension), least, used, used <= FULL, is_least=True)
