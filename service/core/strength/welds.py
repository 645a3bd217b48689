"""The fatigue strength of a weld, by the detail categories of EN 1993-1-9.

A weld's residual stress is near yield, so neither the mean stress nor the steel's strength counts.
"""

import math

import numpy as np

from service.core.dimensions import Dimension
from service.core.duty.model import Miner
from service.core.materials import Material
from service.core.shaft.model import Shaft
from service.core.statics.polynomials import Reals
from service.core.strength.concentration import Factors
from service.core.strength.metal import is_steel
from service.core.strength.sites import Site
from service.core.work import Work

_KNEE, _CUT_OFF = 5e6, 1e8
_SHEAR_LIMIT = 80e6 * (2e6 / _CUT_OFF) ** (1 / 5) / 2
"""The amplitude at the cut-off of the category 80, which welds have in shear."""


def weld_limit(shaft: Shaft, site: Site, work: Work | None = None) -> float | None:
    """The amplitude that a weld stands for ever: half the range at 5 million cycles. None at a site with no weld."""
    welds = (each.notch for each in site.members or (site,) if each.type == "weld" and each.notch is not None)
    if (category := min((shaft.notches[each].detail_category or 0.0 for each in welds), default=None)) is None:
        return None
    limit = category * math.cbrt(2e6 / _KNEE) / 2
    if work is not None:
        work.assume(
            "A weld is rated by EN 1993-1-9 on its nominal stress. Its detail category includes its size effect."
        )
        work.given(sigma_C=(category, Dimension.STRESS))
        work.step("S_e", "Endurance limit of the weld", "sigma_C * (2 / 5)^(1 / 3) / 2", limit, Dimension.STRESS)
    return limit


def weld_factors(limit: float) -> Factors:
    """1, but in torsion as much as keeps a weld of a high category within its limit in shear."""
    return 1.0, max(1.0, limit / (math.sqrt(3) * _SHEAR_LIMIT)), 1.0


def weld_damage(ratio: Reals, miner: Miner) -> Reals:
    """That of one cycle, by [level, ...], at these stresses over the limit.

    The standard has a cut-off, and counts no level unless one is over the limit. The two stricter rules count all.
    """
    each: Reals = np.minimum(np.where((ratio > 1) | (miner == "elementary"), ratio**3, ratio**5) / _KNEE, 1.0)
    if miner in ("haibach", "elementary"):
        return each
    return np.where((each >= 1 / _CUT_OFF) & (ratio > 1).any(axis=0), each, 0.0)


def warn_of_softening(material: Material, site: Site, work: Work) -> None:
    if not is_steel(material):
        message = (
            "EN 1993-1-9 is for steel, and welding softens other metals. The factors at this weld may be too high: "
            "rate it by a standard for its metal."
        )
        work.warn("weld_not_steel", site.pointer, message)
