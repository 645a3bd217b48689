"""The thrust in two tapered or angular-contact bearings that are set against each other."""

from service.core.dimensions import Dimension
from service.core.elements.bearings.factors import PAIRED, load_factors
from service.core.elements.bearings.model import Bearing
from service.core.work import Work

OPPOSED_TYPES = PAIRED
"""The types in which a radial load induces a thrust."""


def opposed_thrusts(
    bearings: tuple[Bearing, Bearing], radial: tuple[float, float], thrust: float, pointers: tuple[str, str], work: Work
) -> tuple[float, float]:
    """The axial loads of A and B, where the outside `thrust` K presses into A, the first, whichever its sign.

    Each induces S = 0.5 F_r / Y. A carries max(S_A, S_B + K), and B that less K (NTN, CAT. No. 2202/E, table 4.5).

    >>> pair = (Bearing("angular-contact-ball", 30e3, 20e3),) * 2
    >>> [round(load) for load in opposed_thrusts(pair, (570, 1140), 300, ("", ""), Work())]
    [1300, 1000]
    """
    work.assume("An opposed pair is set without play or preload, and each support is at its bearing's pressure centre.")
    thrust, induced = abs(thrust), []
    for side, bearing, load, pointer in zip("AB", bearings, radial, pointers, strict=True):
        y = load_factors(bearing, 0.0, pointer, work.scratch()).y
        work.given(F_r=(abs(load), Dimension.FORCE), Y=(y, Dimension.NUMBER))
        value = 0.5 * abs(load) / y
        induced.append(work.step(f"S_{side}", f"Thrust induced in {side}", "0.5 * F_r / Y", value, Dimension.FORCE))
    work.given(K=(thrust, Dimension.FORCE))
    first, second = max(induced[0], induced[1] + thrust), max(induced[1], induced[0] - thrust)
    work.step("F_aA", "Axial load of A, which holds the thrust", "max(S_A, S_B + K)", first, Dimension.FORCE)
    work.step("F_aB", "Axial load of B", "max(S_B, S_A - K)", second, Dimension.FORCE)
    return first, second
