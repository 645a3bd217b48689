"""Elastic stress concentration factors of shoulders, grooves and keyseats."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from service.core.dimensions import Dimension
from service.core.strength import kt_fits
from service.core.work import Work

SHARP = 0.02
"""The r/d of a sharp shoulder and of an end-milled keyseat in Shigley's table 7-1."""

LOADS = ("bending", "torsion", "thrust")
SYMBOLS = ("K_t", "K_ts", "K_tx")
"""Factors come in threes, in the order of `LOADS`."""

Factors = tuple[float, float, float]

SHARP_SHOULDER: Factors = (2.7, 2.2, 3.0)
RING_GROOVE: Factors = (5.0, 3.0, 5.0)
KEYSEAT: Factors = (2.14, 3.0, 3.0)
"""Table 7-1 has no figure for a keyseat under thrust, so it takes the larger of the other two."""

_FITS = {
    "shoulder": (kt_fits.SHOULDER_BENDING, kt_fits.SHOULDER_TORSION, kt_fits.SHOULDER_TENSION),
    "groove": (kt_fits.GROOVE_BENDING, kt_fits.GROOVE_TORSION, kt_fits.GROOVE_TENSION),
}
_DEEPEST = 2 / 3
_ROUNDING = 1 + 1e-9


@dataclass(frozen=True, slots=True)
class Concentration:
    """K_t for each of `LOADS`, with the root radius where it is known.

    `extended` marks the factors that were carried past the sharp end of their data.
    """

    factors: Factors
    radius: float | None = None
    extended: tuple[bool, ...] = (False, False, False)


class Cut(NamedTuple):
    """A shoulder or groove that takes the diameter from `large` to `small`, with the root `radius`."""

    kind: Literal["shoulder", "groove"]
    small: float
    large: float
    bore: float
    radius: float


def fitted(cut: Cut, pointer: str | None, work: Work) -> Concentration:
    """K_t from Pilkey's fits. Outside them it errs high, and warns at `pointer` if there is one.

    K_t rises with h/r and falls with 2h/D. So a blunter notch takes the bluntest fitted value, a sharper one grows at
    the rate of a sharp corner, and 2h/D is held at 2/3, past which the cubics turn over. In a tube whose bore is over
    half of d, 2h/D is scaled toward 0 with the wall.

    >>> [round(factor, 2) for factor in fitted(Cut("shoulder", 0.02, 0.03, 0.0, 0.002), None, Work()).factors]
    [1.74, 1.41, 1.86]
    """
    length = Dimension.LENGTH
    work.given(D=(cut.large, length), d=(cut.small, length), d_i=(cut.bore, length), r=(cut.radius, length))
    height = work.step("h", f"Height of the {cut.kind}", "(D - d) / 2", (cut.large - cut.small) / 2, length)
    sharpness = work.step("s", "Sharpness", "h / r", height / cut.radius)
    full_depth = 2 * height / cut.large
    wall = min(1.0, 2 * (1 - cut.bore / cut.small))
    formula = "min(2 * h / D, 2 / 3)" + (" * 2 * (1 - d_i / d)" if wall < 1 else "")
    depth = work.step("u", "Relative depth", formula, min(full_depth, _DEEPEST) * wall)
    fits = _FITS[cut.kind]
    bending, torsion, thrust = (_evaluate(fit, load, sharpness, depth, work) for load, fit in enumerate(fits))
    if pointer is not None:
        reasons = [
            f"h/r is {sharpness:.3g}, and the {load} fit runs from {fit.bluntest:g} to {fit.sharpest:g}"
            for load, fit in zip(LOADS, fits, strict=True)
            if not fit.bluntest / _ROUNDING <= sharpness <= fit.sharpest * _ROUNDING
        ]
        if full_depth > _DEEPEST * _ROUNDING:
            reasons.append(f"D/d is {cut.large / cut.small:.3g}, and the fits are used up to 3")
        if wall * _ROUNDING < 1:
            reasons.append("the bore is over half the diameter, and the fits are for solid bars")
        if reasons:
            _warn_outside("; ".join(reasons), pointer, work)
    return Concentration((bending, torsion, thrust), cut.radius, tuple(sharpness > fit.sharpest for fit in fits))


def _evaluate(fit: kt_fits.Fit, load: int, sharpness: float, depth: float, work: Work) -> float:
    held = min(max(sharpness, fit.bluntest), fit.sharpest)
    root, table = math.sqrt(held), fit.table(held)
    first, second, third, fourth = terms = [c1 + c2 * root + c3 * held for c1, c2, c3 in table]
    factor = max(1.0, first + depth * (second + depth * (third + depth * fourth)))
    factor *= max(1.0, sharpness / held) ** fit.singularity
    if work.show:
        s = "s" if held == sharpness else f"{held:g}"
        for order, ((c1, c2, c3), term) in enumerate(zip(table, terms, strict=True), start=1):
            formula = f"{c1} + {c2} * sqrt({s}) + {c3} * {s}".replace("+ -", "- ")
            work.step(f"C_{order}", f"Coefficient {order} of the {LOADS[load]} fit", formula, term)
        growth = f" * (s / {s})^(1 / {round(1 / fit.singularity)})" if sharpness > held else ""
        formula = f"max(1, C_1 + C_2 * u + C_3 * u^2 + C_4 * u^3){growth}"
        work.step(SYMBOLS[load], f"Stress concentration in {LOADS[load]}", formula, factor)
    return float(factor)


def sharp_shoulder(small: float, large: float, bore: float, work: Work) -> Concentration:
    """A shoulder with r/d = 0.02: Shigley's table 7-1, or the fit where a tall shoulder makes that higher."""
    work.given(d=(small, Dimension.LENGTH))
    radius = work.step("r", "Radius of a sharp shoulder", f"{SHARP} * d", SHARP * small, Dimension.LENGTH)
    fit = fitted(Cut("shoulder", small, large, bore, radius), None, work)
    bending, torsion, thrust = (
        work.step(symbol, f"Sharp shoulder in {load}, at least table 7-1", f"max({symbol}, {least})", max(value, least))
        for symbol, load, value, least in zip(SYMBOLS, LOADS, fit.factors, SHARP_SHOULDER, strict=True)
    )
    return Concentration((bending, torsion, thrust), radius, fit.extended)


def tabled(factors: Factors, diameter: float, radius: float | None, pointer: str, work: Work) -> Concentration:
    """A row of Shigley's table 7-1 that holds at r/d = 0.02.

    A rounder root gets no credit. A sharper one raises K_t at the rate of a sharp corner.
    """
    work.given(d=(diameter, Dimension.LENGTH))
    if radius is None:
        radius = work.step("r", "Root radius of table 7-1", f"{SHARP} * d", SHARP * diameter, Dimension.LENGTH)
    sharper = SHARP * diameter / radius
    if sharper <= _ROUNDING:
        return noted(Concentration(factors, radius), "Shigley, table 7-1", work)
    _warn_outside(f"r/d is {radius / diameter:.3g}, and the table is for {SHARP}", pointer, work)
    work.given(r=(radius, Dimension.LENGTH))
    bending, torsion, thrust = (
        work.step(
            symbol,
            f"Stress concentration in {load}",
            f"{factor} * ({SHARP} * d / r)^(1 / {root})",
            factor * sharper ** (1 / root),
        )
        for symbol, load, factor, root in zip(SYMBOLS, LOADS, factors, (2, 3, 2), strict=True)
    )
    return Concentration((bending, torsion, thrust), radius, (True, True, True))


def noted(concentration: Concentration, origin: str, work: Work) -> Concentration:
    """Record factors that no formula gave."""
    for symbol, load, factor in zip(SYMBOLS, LOADS, concentration.factors, strict=True):
        work.note(symbol, f"Stress concentration in {load}", origin, factor)
    return concentration


def paired(bending: float | None, torsion: float | None) -> tuple[float, float]:
    """Fill in a factor from its partner, erring high.

    A notch raises bending stress by up to twice what it raises shear (1 + 2 sqrt(h/r) against 1 + sqrt(h/r) for an
    elliptical one), and shear by no more than bending.

    >>> paired(None, 1.5), paired(2.0, None)
    ((2.0, 1.5), (2.0, 2.0))
    """
    if bending is None:
        bending = 1.0 if torsion is None else 2 * torsion - 1
    return bending, bending if torsion is None else torsion


def warn_of_estimate(missing: str, given: str, pointer: str, work: Work) -> None:
    """Say that `paired` filled in the field `missing` of the notch at `pointer`."""
    work.warn(
        "notch_estimated",
        f"{pointer}/{missing}",
        "The notch has {given} but no {missing}, which is estimated from it on the high side. Give both.",
        given=given,
        missing=missing,
    )


def _warn_outside(reasons: str, pointer: str, work: Work) -> None:
    work.mention(
        "kt_out_of_range",
        pointer,
        "This notch lies outside the data for its stress concentration ({reasons}), so the factors are taken on the "
        "high side. Give kt and kts if you have better ones.",
        reasons=reasons,
    )
