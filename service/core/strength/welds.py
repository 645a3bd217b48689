"""The fatigue strength of a weld, by the detail categories of EN 1993-1-9.

A weld's residual stress is near yield, so neither the mean stress nor the steel's strength counts.
"""

import math

import numpy as np

from service.core.dimensions import Dimension
from service.core.shaft.model import Shaft
from service.core.statics.polynomials import Reals
from service.core.strength.concentration import Factors
from service.core.strength.sites import Site
from service.core.work import Work

_KNEE, _CUT_OFF = 5e6, 1e8
_SHEAR_LIMIT = 80e6 * (2e6 / _CUT_OFF) ** (1 / 5) / 2
"""The amplitude at the cut-off of the category 80, which welds have in shear."""


def weld_limit(shaft: Shaft, site: Site, work: Work | None = None) -> float | None:
    """The amplitude that a weld stands for ever: half the range at 5 million cycles. None for any other site."""
    category = None if site.notch is None or site.type != "weld" else shaft.notches[site.notch].detail_category
    if category is None:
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


def weld_damage(ratio: Reals) -> Reals:
    """That of one cycle, by [level, ...], at these stresses over the limit. No level counts unless one is over it."""
    each = np.where(ratio > 1, ratio**3, ratio**5) / _KNEE
    return np.where((each >= 1 / _CUT_OFF) & (ratio > 1).any(axis=0), np.minimum(each, 1.0), 0.0)
