"""What unbalance adds to the static loads."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from service.core.statics.polynomials import Reals

_ROUNDING = 1e-9


@dataclass(frozen=True, slots=True)
class WhirlLoads:
    """Each array holds the largest values over all the running speeds. `forces` has one for each support.
    The `positions` are close enough to interpolate between.

    `steady` is the bending moment of the forward whirl, which turns with the shaft. `alternating` is that of the
    backward whirl, which reverses in the shaft twice a turn. Where a moment jumps, they are of the larger side.
    `orbit` and `tilt` are semi-major axes. `speed` is that at which the sum of the two moments is largest.
    """

    positions: Reals
    steady: Reals
    alternating: Reals
    orbit: Reals
    tilt: Reals
    forces: Reals
    speed: float

    def at(self, values: Reals, positions: ArrayLike) -> Reals:
        """One of its arrays, read at any positions. What is only rounding is 0."""
        found = np.interp(np.asarray(positions, float), self.positions, values)
        return np.where(found > _ROUNDING * values.max(), found, 0.0)
