"""The S-N line of a steel, and Miner's damage (Shigley, chapter 6)."""

import math

from service.core.dimensions import Dimension
from service.core.materials import Material
from service.core.strength.criteria import BY_YIELD
from service.core.strength.endurance import FIT_UNITS, Criterion
from service.core.work import Work

UNDER_THE_LIMIT = "A level at or under the endurance limit does no damage, which flatters a duty with levels above it."
FEWEST_CYCLES = 1e3
_KNEE = 1e6
_REVERSED: dict[Criterion, str] = {
    "goodman": "sigma_a / (1 - sigma_m / S_ut)",
    "gerber": "sigma_a / (1 - (sigma_m / S_ut)^2)",
    "asme-elliptic": "sigma_a / sqrt(1 - (sigma_m / S_y)^2)",
    "soderberg": "sigma_a / (1 - sigma_m / S_y)",
}


def strength_fraction(tensile_strength: float) -> float:
    """f, the share of S_ut that a steel stands for 1,000 cycles.

    >>> round(strength_fraction(620.5e6), 3)
    0.863
    """
    megapascals = min(tensile_strength / 1e6, 1400)
    return min(0.9, 1.06 - 4.1e-4 * megapascals + 1.5e-7 * megapascals**2)


def _fraction(tensile_strength: float, limit: float, work: Work) -> float:
    work.given(S_ut=(tensile_strength, Dimension.STRESS), S_e=(limit, Dimension.STRESS), **FIT_UNITS)
    fraction = strength_fraction(tensile_strength)
    formula = "min(0.9, 1.06 - 4.1e-4 * min(S_ut / S_1, 1400) + 1.5e-7 * min(S_ut / S_1, 1400)^2)"
    return work.step("f", "Share of the tensile strength at 1,000 cycles", formula, fraction)


def fatigue_strength(tensile_strength: float, limit: float, cycles: float, work: Work) -> float:
    """S_f, on the straight log-log line from f S_ut at 10^3 cycles to S_e at 10^6, and never under S_e."""
    top = _fraction(tensile_strength, limit, work) * tensile_strength
    work.given(N=(cycles, Dimension.NUMBER))
    strength = max(limit, limit * math.pow(top / limit, math.log10(_KNEE / min(cycles, _KNEE)) / 3))
    formula = "S_e * max(1, f * S_ut / S_e)^(ln(10^6 / min(N, 10^6)) / ln(1000))"
    return work.step("S_f", "Fatigue strength", formula, strength, Dimension.STRESS)


def cycles_to_failure(
    alternating: float, mean: float, limit: float, material: Material, criterion: Criterion, pointer: str, work: Work
) -> float:
    """The S-N line, read at the fully reversed stress that does the same harm. Infinite at or under `limit`, S_e.

    `material` is a sized steel with the strengths that `criterion` needs.
    """
    tensile = material.require("tensile_strength", pointer, "a finite life")
    strength = material.require("yield_strength", pointer, "a finite life") if criterion in BY_YIELD else tensile
    name = "Cycles to failure"
    if (used := mean / strength) >= 1:
        return work.note("N_f", name, "1, as the mean stress reaches its strength", 1.0)
    left = {"gerber": 1 - used**2, "asme-elliptic": math.sqrt(1 - used**2)}.get(criterion, 1 - used)
    fraction = strength_fraction(tensile)
    if work.show:
        stresses = {
            "sigma_a": alternating,
            "sigma_m": mean,
            "S_e": limit,
            "S_ut": tensile,
            "S_y": material.yield_strength,
        }
        work.given(**{symbol: (value, Dimension.STRESS) for symbol, value in stresses.items() if value is not None})
        work.given(f=(fraction, Dimension.NUMBER))
    stress = alternating / left
    work.step("sigma_rev", "Equivalent reversed stress", _REVERSED[criterion], stress, Dimension.STRESS)
    if stress <= limit:
        return math.inf
    if stress <= fraction * tensile:
        cycles = _KNEE * math.pow(FEWEST_CYCLES, -math.log(stress / limit) / math.log(fraction * tensile / limit))
        return work.step("N_f", name, "10^6 / 1000^(ln(sigma_rev / S_e) / ln(f * S_ut / S_e))", cycles)
    cycles = max(1.0, math.pow(stress / tensile, 3 / math.log10(fraction)))
    return work.step("N_f", f"{name}, low-cycle", "max(1, (sigma_rev / S_ut)^(3 * ln(10) / ln(f)))", cycles)


def miner_damage(cycles: float, life: float, work: Work) -> float:
    """n / N of one stress level, where `life` is its `cycles_to_failure`. The part fails when the levels sum to 1."""
    work.assume(UNDER_THE_LIMIT)
    return damage_step(cycles, life, work)


def damage_step(cycles: float, life: float, work: Work) -> float:
    work.given(n=(cycles, Dimension.NUMBER), N_f=(life, Dimension.NUMBER))
    return work.step("D", "Miner's damage", "n / N_f", cycles / life)
