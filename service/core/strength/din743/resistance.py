"""What a section can bear, whatever its loads: its fatigue limits and its yield limits (DIN 743-1 and -2)."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from service.core.dimensions import Dimension
from service.core.errors import InputError, Remark, remark
from service.core.strength.din743 import shaped
from service.core.strength.din743.kinds import AXIAL, KINDS, TORSION, Kind
from service.core.strength.din743.model import JOINTS, DinSection, Pointers
from service.core.strength.din743.shaped import NotchFactors
from service.core.strength.din743.steel import Steel, steel_in_blank
from service.core.strength.din743.surface import roughness_factors
from service.core.strength.din743.tested import tested
from service.core.strength.endurance import FIT_UNITS
from service.core.strength.joint_factors import HELD_SIZE, WIDEST_HOLE, k3
from service.core.work import Work

_THINNEST, _THICKEST_BLANK, _WIDEST_NOTCHED_BORE = 0.0075, 0.5, 0.6
_YIELD_RISE = ((1.5, 1.0), (2.0, 1.05), (3.0, 1.1), (math.inf, 1.15))
"""gamma_F, up to each notch factor."""
_K2 = f"1 - 0.2 * ln({HELD_SIZE} / 7.5) / ln(20)"
_WHOLE = Pointers()


class Limits(NamedTuple):
    """Of one kind of load. `divisor` turns the load into nominal stress, and `sensitivity` is psi."""

    divisor: float
    notch_factor: float
    total_factor: float
    fatigue_limit: float
    sensitivity: float
    yield_limit: float


class Resistance(NamedTuple):
    steel: Steel
    limits: tuple[Limits, ...]


def section_resistance(
    section: DinSection, work: Work, at: Pointers = _WHOLE, blank_origin: str = "given"
) -> Resistance:
    """K = (beta / K2 + 1 / K_F - 1) / K_V lowers each fatigue limit, and K_2F gamma_F raises each yield limit."""
    if faults := list(_faults(section, at)):
        raise InputError(*faults)
    work.assume("DIN 743 is for unlimited life at ordinary temperatures, with no corrosion and no welds.")
    blank = section.blank_diameter or section.outer_diameter
    if work.show:
        notch = section.notch
        sizes = {"d": section.diameter, "d_i": section.bore} | ({"r": notch.radius, "t": notch.depth} if notch else {})
        work.given(**{symbol: (value, Dimension.LENGTH) for symbol, value in sizes.items()}, **FIT_UNITS)
        beside = "the diameter beside the notch, as no blank_diameter is given"
        origin = blank_origin if section.blank_diameter else beside
        work.note("d_eff", "Diameter at heat treatment", origin, blank, Dimension.LENGTH)
    steel = steel_in_blank(section.material, blank, at.material, work)
    _warn(section, blank, at, work)
    strengthening = section.strengthening_factor
    if _is_case_hardened_spline(section, steel):
        work.assume("A case-hardened spline has a notch factor of 1 and a K_V of 1, whatever K_V is given.")
        strengthening = 1.0
    divisors, notches = _divisors(section, work), _notch_factors(section, steel, at.notch, work)
    surfaces = roughness_factors(section, steel.tensile_strength, work)
    work.note("K_V", "Surface strengthening factor", "1 unless given", strengthening)
    limits = []
    for kind, divisor, factors, surface, plain in zip(
        KINDS, divisors, notches, surfaces, steel.fatigue_limits, strict=True
    ):
        if kind is AXIAL:
            size = kind.note(work, "K_2{x}", "Geometric size factor", "1 with no stress gradient", 1.0)
        else:  # K2 is the curve of K3 for a factor of 10.
            size = kind.step(work, "K_2{x}", "Geometric size factor", _K2, k3(10, section.diameter * 1e3))
        total = (factors.fatigue / size + 1 / surface - 1) / strengthening
        kind.step(work, "K_{k}", "Total factor", "(beta_{k} / K_2{x} + 1 / K_F_{g} - 1) / K_V", total)
        limit = kind.step(work, "{s}WK", "Fatigue limit of the part", "{s}W / K_{k}", plain / total, Dimension.STRESS)
        if limit >= steel.tensile_strength:
            message = "This lifts the part's fatigue limit over its tensile strength. Check it, and the fatigue limits."
            raise InputError(remark("conflict", f"{at.options}/strengthening_factor", message))
        psi = limit / (2 * steel.tensile_strength - limit)
        kind.step(work, "psi_{k}_K", "Mean stress sensitivity", "{s}WK / (2 * sigma_B - {s}WK)", psi)
        yielding = _yield_limit(kind, section, factors.yielding, steel.yield_strength, work)
        limits.append(Limits(divisor, factors.fatigue, total, limit, psi, yielding))
    return Resistance(steel, tuple(limits))


def _is_case_hardened_spline(section: DinSection, steel: Steel) -> bool:
    is_spline = section.notch is not None and section.notch.type == "spline"
    return is_spline and section.hardened_surface and steel.group.startswith("case-hardening")


def _notch_factors(section: DinSection, steel: Steel, pointer: str, work: Work) -> list[NotchFactors]:
    notch = section.notch
    if notch is None:
        values, origin = (1.0, 1.0, 1.0), "1 with no notch"
    elif _is_case_hardened_spline(section, steel):
        values, origin = (1.0, 1.0, 1.0), "1 for a case-hardened spline"
    elif notch.type == "custom":
        values, origin = (notch.kf_axial or notch.kf, notch.kf, notch.kfs), "given, or else 1"
    elif notch.type in ("shoulder", "groove"):
        return shaped.rounded(section, notch, steel.yield_strength, pointer, work)
    elif notch.type == "cross-hole":
        return shaped.cross_hole(section, notch, steel.yield_strength, pointer, work)
    else:
        return tested(notch, section.diameter, steel, work)
    return [
        NotchFactors(kind.note(work, "beta_{k}", "Notch factor", origin, value))
        for kind, value in zip(KINDS, values, strict=True)
    ]


def _divisors(section: DinSection, work: Work) -> tuple[float, float, float]:
    """The area and both section moduli, less a cross hole."""
    d, bore = section.diameter, section.bore
    area = math.pi * (d - bore) * (d + bore) / 4
    bending = area * (d**2 + bore**2) / (8 * d)
    torsion = 2 * bending
    if bore:
        formulas = "pi * (d^2 - d_i^2) / 4", "pi * (d^4 - d_i^4) / (32 * d)", "2 * W_b"
    elif section.notch is not None and section.notch.type == "cross-hole":
        r = section.notch.radius
        area, bending, torsion = area - 2 * r * d, bending - r * d**2 / 3, torsion - r * d**2 / 3
        formulas = "pi * d^2 / 4 - 2 * r * d", "pi * d^3 / 32 - r * d^2 / 3", "pi * d^3 / 16 - r * d^2 / 3"
    else:
        formulas = "pi * d^2 / 4", "pi * d^3 / 32", "2 * W_b"
    return (
        work.step("A", "Section area", formulas[0], area, Dimension.AREA),
        work.step("W_b", "Section modulus in bending", formulas[1], bending, Dimension.SECTION_MODULUS),
        work.step("W_t", "Section modulus in torsion", formulas[2], torsion, Dimension.SECTION_MODULUS),
    )


def _yield_limit(kind: Kind, section: DinSection, notch_factor: float, yield_strength: float, work: Work) -> float:
    hard, name = section.hardened_surface, "Yield limit of the part"
    support = 1.0 if hard or kind is AXIAL else 1.2 if not section.bore else 1.0 if kind is TORSION else 1.1
    origin = "a hardened surface" if hard else "a hollow section" if section.bore else "a solid section"
    kind.note(work, "K_2F{x}", "Static support factor", f"DIN 743-1, for {origin}", support)
    if kind is TORSION:
        limit = support * yield_strength / math.sqrt(3)
        return kind.step(work, "{s}FK", name, "K_2F{x} * sigma_S / sqrt(3)", limit, Dimension.STRESS)
    rise = 1.0 if hard else next(rise for most, rise in _YIELD_RISE if notch_factor <= most)
    kind.note(work, "gamma_F{x}", "Rise of the yield limit at a notch", "DIN 743-1, by the notch and surface", rise)
    limit = support * rise * yield_strength
    return kind.step(work, "{s}FK", name, "K_2F{x} * gamma_F{x} * sigma_S", limit, Dimension.STRESS)


def _faults(section: DinSection, at: Pointers) -> Iterator[Remark]:
    notch, diameter = section.notch, (section.diameter, Dimension.LENGTH)
    if section.roughness is None and (notch is None or notch.type not in JOINTS):
        message = "Give the surface's Rz, such as '6.3 um'. Only a keyseat, a press fit or a spline needs none."
        yield remark("required", f"{at.options}/roughness", message)
    if section.blank_diameter is not None and section.blank_diameter < section.diameter * (1 - 1e-9):
        message = "The blank is thinner than the section of {diameter} that is made from it. Check both."
        yield remark("conflict", f"{at.options}/blank_diameter", message, diameter=diameter)
    if notch is not None and notch.type == "cross-hole":
        if section.bore:
            message = "DIN 743 has a cross hole in a solid shaft only. Give a custom notch with its factors instead."
            yield remark("conflict", at.bore, message)
        if 2 * notch.radius > WIDEST_HOLE * section.diameter * (1 + 1e-9):
            message = "A cross hole may be half as wide as the shaft of {diameter} at most. Give its radius."
            yield remark("notch_too_deep", f"{at.notch}/radius", message, diameter=diameter)


def _warn(section: DinSection, blank: float, at: Pointers, work: Work) -> None:
    if section.hardened_surface:
        message = "With a hardened surface, DIN 743-1 also asks for a proof against incipient cracks, not made here."
        work.warn("crack_proof_needed", f"{at.options}/hardened_surface", message)
    if blank > _THICKEST_BLANK * (1 + 1e-9):
        where = f"{at.options}/blank_diameter" if section.blank_diameter else at.diameter
        message = "K1 is known for blanks up to {most}. It is held there, and a thicker bar may be weaker."
        work.warn("outside_fit", where, message, most=(_THICKEST_BLANK, Dimension.LENGTH))
    if blank < section.outer_diameter * (1 - 1e-9):
        message = "The blank is thinner than the {outer} beside the notch, so K1 may be too high. Check it."
        where = f"{at.options}/blank_diameter"
        work.warn("unusual_value", where, message, outer=(section.outer_diameter, Dimension.LENGTH))
    if section.diameter < _THINNEST * (1 - 1e-9):
        message = "The size factors K2 and K3 start at {least}. They are held there for this thinner section."
        work.mention("outside_fit", at.diameter, message, least=(_THINNEST, Dimension.LENGTH))
    if section.notch and section.notch.type != "custom" and section.bore > _WIDEST_NOTCHED_BORE * section.diameter:
        message = "The notch factors are those of solid shafts, and may be too low for a wall this thin."
        work.warn("outside_fit", at.bore, message)
