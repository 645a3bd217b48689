"""The endurance limit of a turning steel shaft: a test bar's, times the Marin factors."""

from dataclasses import dataclass
from statistics import NormalDist
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from service.core.dimensions import Dimension
from service.core.work import Work

Surface = Literal["ground", "machined", "cold-drawn", "hot-rolled", "as-forged"]
Criterion = Literal["goodman", "gerber", "asme-elliptic", "soderberg"]

FIT_UNITS = {"S_1": (1e6, Dimension.STRESS), "d_1": (1e-3, Dimension.LENGTH)}
"""The fits take strengths in MPa and lengths in mm, so their formulas divide by these."""

_SURFACE_FITS: dict[Surface, tuple[float, float]] = {
    "ground": (1.38, -0.067),
    "machined": (3.04, -0.217),
    "cold-drawn": (3.04, -0.217),
    "hot-rolled": (38.6, -0.650),
    "as-forged": (54.9, -0.758),
}
_SMALLEST, _KNEE, _LARGEST = 2.79e-3, 51e-3, 254e-3
_STRONGEST_GAINING = 1400e6


@dataclass(frozen=True, slots=True)
class FatigueOptions:
    """`endurance_limit` is fully corrected: where it is given, `surface` and `reliability` play no part.

    `cycles` is the life that one section is rated for. None is infinite. `roughness`, `blank_diameter` and
    `load_case` are for `din-743` alone. Without `surface_given`, the `surface` is only the default.
    """

    surface: Surface = "machined"
    reliability: float = 0.99
    criterion: Criterion = "goodman"
    endurance_limit: float | None = None
    cycles: float | None = None
    method: Literal["shigley", "din-743"] = "shigley"
    roughness: float | None = None
    blank_diameter: float | None = None
    load_case: int | None = None
    surface_given: bool = False

    @property
    def is_din(self) -> bool:
        return self.method == "din-743"


def size_factor(diameter: float | NDArray[np.float64]) -> NDArray[np.float64]:
    """k_b = 1.24 d^-0.107 from 2.79 to 51 mm, and 1.51 d^-0.157 from there to 254 mm (Shigley, chapter 6).

    A thinner bar is given no more than the fit's first value. For a thicker one the curve goes on falling.

    >>> round(float(size_factor(0.032)), 3)
    0.856
    """
    millimetres = np.maximum(diameter, _SMALLEST) * 1e3
    return np.where(diameter <= _KNEE, 1.24 * millimetres**-0.107, 1.51 * millimetres**-0.157)


def endurance_before_size(tensile_strength: float, options: FatigueOptions, work: Work) -> float:
    """k_a k_e S_e0, the part of a steel's endurance limit that is the same at every diameter (Shigley, chapter 6).

    S_e0 = S_ut / 2 up to 700 MPa, k_a = a S_ut^b but at most 1, and k_e = 1 - 0.08 z.
    """
    work.given(S_ut=(tensile_strength, Dimension.STRESS), **FIT_UNITS)
    specimen = min(tensile_strength, _STRONGEST_GAINING) / 2
    work.step("S_e0", "Endurance limit of a test bar", "min(0.5 * S_ut, 700 * S_1)", specimen, Dimension.STRESS)
    scale, exponent = _SURFACE_FITS[options.surface]
    surface = work.step(
        "k_a",
        f"Surface factor, {options.surface}",
        f"min(1, {scale} * (S_ut / S_1)^({exponent}))",
        min(1.0, scale * (tensile_strength / 1e6) ** exponent),
    )
    origin = f"normal distribution, at a reliability of {options.reliability:.10g}"
    variate = work.note("z_a", "Standard normal variate", origin, NormalDist().inv_cdf(options.reliability))
    reliability = work.step("k_e", "Reliability factor", "1 - 0.08 * z_a", 1 - 0.08 * variate)
    return float(surface * reliability * specimen)


def endurance_limit(
    tensile_strength: float, diameter: float, options: FatigueOptions, pointer: str, work: Work
) -> float:
    """S_e = k_a k_b k_c k_d k_e S_e0, or the given limit. `pointer` is where the request has the diameter."""
    if options.endurance_limit is not None:
        work.assume("The given endurance_limit is fully corrected: no surface, size or reliability factor is applied.")
        return work.note("S_e", "Endurance limit", "given", options.endurance_limit, Dimension.STRESS)
    work.assume("The endurance limit is for infinite life, without corrosion, fretting or plating.")
    before_size = endurance_before_size(tensile_strength, options, work)
    work.given(d=(diameter, Dimension.LENGTH))
    formula = "1.24 * max(d / d_1, 2.79)^(-0.107)" if diameter <= _KNEE else "1.51 * (d / d_1)^(-0.157)"
    size = work.step("k_b", "Size factor", formula, float(size_factor(diameter)))
    if not _SMALLEST * (1 - 1e-9) <= diameter <= _LARGEST * (1 + 1e-9):
        _warn_of_size(diameter, size, pointer, work)
    work.note("k_c", "Load factor", "1, as the loads are combined by distortion energy", 1.0)
    work.note("k_d", "Temperature factor", "1, as the tensile strength is that at the material's temperature", 1.0)
    return work.step(
        "S_e", "Endurance limit", "k_a * k_b * k_c * k_d * k_e * S_e0", size * before_size, Dimension.STRESS
    )


def _warn_of_size(diameter: float, size: float, pointer: str, work: Work) -> None:
    work.warn(
        "size_factor_out_of_range",
        pointer,
        "The size factor is fitted from {smallest} to {largest}. At {diameter} it is taken as {size}, on the safe "
        "side: {how}. Give fatigue.endurance_limit if you have test data.",
        smallest=(_SMALLEST, Dimension.LENGTH),
        largest=(_LARGEST, Dimension.LENGTH),
        diameter=(diameter, Dimension.LENGTH),
        size=size,
        how="it rises no further" if diameter < _SMALLEST else "it goes on falling along the same curve",
    )
