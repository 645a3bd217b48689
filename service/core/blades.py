"""A uniform arm that turns about an axis square to it: its tension, and its bending out of the plane of rotation."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.linalg import solve_triangular

from service.core.beam.collocation import gauss_rule, integrate, interpolate
from service.core.dimensions import Dimension
from service.core.errors import InputError, remark
from service.core.materials import Material
from service.core.sections import Section, SectionProperties, section_properties
from service.core.statics.polynomials import Reals
from service.core.validity import warn_if_short, warn_if_steep, warn_if_yielding
from service.core.work import Work

_MAX_TENSION = 1e12
"""Of the root force in units of EI/L². Past it the arm is a cord."""
_SMALL_STRAIN = 0.01


@dataclass(frozen=True, slots=True)
class Blade:
    """`length` runs from the root, at `hub_radius` from the axis, to the tip."""

    length: float
    section: Section
    material: Material
    speed: float
    hub_radius: float = 0.0
    mass_per_length: float | None = None
    tip_load: float | None = None


@dataclass(frozen=True, slots=True)
class BladeResponse:
    """`root_stress` is the tension's alone. `max_stress` adds the tip load's bending, wherever the sum is largest."""

    mass: float
    root_force: float
    root_stress: float | None
    elongation: float | None
    flap_frequencies: list[float]
    tip_deflection: float | None
    root_moment: float | None
    max_stress: float | None
    yield_factor: float | None
    error_estimate: float


@dataclass(frozen=True, slots=True)
class _Flap:
    """Of an arm whose length, rigidity, mass per length and tip load are all 1. The series run from the root."""

    frequencies: Reals
    tip_deflection: float
    max_slope: float
    tensions: Reals
    moments: Reals


def spin_blade(blade: Blade, modes: int, work: Work) -> BladeResponse:
    """Solve (EI w″)″ - (T w′)′ = m′ ω² w for a cantilever, with T = m′ Ω² (L - x)(R + (L + x) / 2).

    It holds for a slender, elastic arm and small slopes.
    """
    blade.material.record_temperature(work)
    section = section_properties(blade.section, work)
    modulus, mass_per_length = _properties(blade, section, work)
    root_force, root_stress, elongation = _stretch(blade, section.area, modulus, mass_per_length, work)
    length, rigidity = blade.length, modulus * section.second_moment
    unit = math.sqrt(rigidity / mass_per_length) / length**2
    work.step("w_0", "Reference frequency", "sqrt(E * I / m) / L^2", unit, Dimension.FREQUENCY)
    ratio = work.step("r", "Speed ratio", "N / w_0", blade.speed / unit)
    flap, error = _converged_flap(ratio, blade.hub_radius / length, modes, work)
    for number, factor in enumerate(flap.frequencies.tolist(), 1):
        work.note("k", f"Frequency factor of flap mode {number}", "solved with the tension", factor)
        work.step(f"w_{number}", f"Flap frequency {number}", "k * w_0", factor * unit, Dimension.FREQUENCY)
    tip_deflection, root_moment = _bend(blade, rigidity, flap, work)
    max_stress, yield_factor = _strength(blade, section, rigidity, flap, work)
    work.assume(
        "A uniform Euler-Bernoulli arm, clamped in a rigid hub, that flaps out of the plane of rotation.",
        "The speed is steady. Gravity, air loads, twist and the stretch's own effect on the tension are left out.",
    )
    return BladeResponse(
        mass=mass_per_length * length,
        root_force=root_force,
        root_stress=root_stress,
        elongation=elongation,
        flap_frequencies=(flap.frequencies * unit).tolist(),
        tip_deflection=tip_deflection,
        root_moment=root_moment,
        max_stress=max_stress,
        yield_factor=yield_factor,
        error_estimate=error,
    )


def _properties(blade: Blade, section: SectionProperties, work: Work) -> tuple[float, float]:
    """The modulus and the mass per length, bound as `E` and `m` beside `L`, `R` and `N`."""
    material, mass_per_length, faults = blade.material, blade.mass_per_length, []
    if material.modulus is None:
        faults.append(material.missing("modulus", "/material", "the blade's stiffness"))
    if mass_per_length is None and section.area is None:
        message = "A second moment alone gives no area to weigh. Give mass_per_length, or the section's dimensions."
        faults.append(remark("no_mass", "/mass_per_length", message))
    elif mass_per_length is None and material.density is None:
        faults.append(material.missing("density", "/material", "the blade's mass, unless mass_per_length is given"))
    elif not (material.density if mass_per_length is None else mass_per_length):
        pointer = "/material/density" if mass_per_length is None else "/mass_per_length"
        faults.append(
            remark("no_mass", pointer, "A blade without mass has no tension and no frequencies. Give it mass.")
        )
    if faults:
        raise InputError(*faults)
    modulus, density = material.modulus or 0.0, material.density or 0.0
    work.given(E=(modulus, Dimension.MODULUS), L=(blade.length, Dimension.LENGTH), rho=(density, Dimension.DENSITY))
    work.given(R=(blade.hub_radius, Dimension.LENGTH), N=(blade.speed, Dimension.SPEED))
    if mass_per_length is None:
        mass_per_length = density * (section.area or 0.0)
        work.step("m", "Mass per length", "rho * A", mass_per_length, Dimension.MASS_PER_LENGTH)
    work.given(m=(mass_per_length, Dimension.MASS_PER_LENGTH))
    return modulus, mass_per_length


def _stretch(
    blade: Blade, area: float | None, modulus: float, mass_per_length: float, work: Work
) -> tuple[float, float | None, float | None]:
    """The root force, the root stress and the elongation."""
    length, hub, pull = blade.length, blade.hub_radius, mass_per_length * blade.speed**2
    force = pull * length * (hub + length / 2)
    work.step("F", "Root force", "m * N^2 * L * (R + L / 2)", force, Dimension.FORCE)
    if area is None:
        message = "A second moment gives no area, so there is no stress or elongation. Give the section's dimensions."
        work.warn("stress_unknown", "/section", message)
        return force, None, None
    stress = work.step("sigma", "Root stress", "F / A", force / area, Dimension.STRESS)
    elongation = pull * length**2 * (hub / 2 + length / 3) / (modulus * area)
    work.step("dL", "Elongation", "m * N^2 * L^2 * (R / 2 + L / 3) / (E * A)", elongation, Dimension.LENGTH)
    if stress > _SMALL_STRAIN * modulus:
        message = "The strain at the root is {strain}: over 0.01 the stretch adds to the tension, which is left out."
        work.warn("large_strain", "/speed", message, strain=stress / modulus)
    return force, stress, elongation


def _bend(blade: Blade, rigidity: float, flap: _Flap, work: Work) -> tuple[float | None, float | None]:
    """The tip deflection and the root moment, which have the tip load's sign."""
    if blade.tip_load is None:
        return None, None
    load, length = blade.tip_load, blade.length
    work.given(P=(load, Dimension.FORCE))
    work.note("c_y", "Share of the deflection at rest", "solved with the tension", 3 * flap.tip_deflection)
    deflection = flap.tip_deflection * load * length**3 / rigidity
    work.step("y", "Tip deflection", "c_y * P * L^3 / (3 * E * I)", deflection, Dimension.LENGTH)
    share = work.note("c_M", "Share of the root moment at rest", "solved with the tension", float(flap.moments[0]))
    warn_if_steep(flap.max_slope * abs(load) * length**2 / rigidity, "/tip_load", work)
    return deflection, work.step("M", "Root moment", "c_M * P * L", share * load * length, Dimension.MOMENT)


def _strength(
    blade: Blade, section: SectionProperties, rigidity: float, flap: _Flap, work: Work
) -> tuple[float | None, float | None]:
    """The largest stress and the factor against yield."""
    if section.area is None or section.depth is None:
        return None, None
    warn_if_short(blade.length, section.depth, "/length", work)
    tension = flap.tensions * (rigidity / blade.length**2 / section.area)
    bending = np.abs(flap.moments * (blade.tip_load or 0.0)) * (
        blade.length * section.depth / 2 / section.second_moment
    )
    origin = "the largest T / A + M c / I along the blade"
    stress = work.note("sigma_max", "Largest stress", origin, float((tension + bending).max()), Dimension.STRESS)
    thickness = min(section.depth, blade.section.width or math.inf)
    strength = blade.material.sized(thickness, "/material", work).yield_strength
    warn_if_yielding(stress, strength, "/speed" if tension[0] >= bending.max() else "/tip_load", work)
    if strength is None or not stress:
        return stress, None
    work.given(S_y=(strength, Dimension.STRESS))
    return stress, work.step("n_y", "Yield factor", "S_y / sigma_max", strength / stress)


def _converged_flap(ratio: float, hub: float, modes: int, work: Work) -> tuple[_Flap, float]:
    """The solution at the speed ratio Ω sqrt(m′L⁴/EI), with how far one of a lower order is from it.

    At speed the bending keeps to thin layers at the root and the tip, toward which the elements halve.
    """
    root_tension, tip_gradient = ratio**2 * (hub + 0.5), ratio**2 * (hub + 1)
    if root_tension > _MAX_TENSION:
        message = "At this speed the arm is a cord with no bending stiffness to speak of. Check the units."
        raise InputError(remark("too_slender", "/speed", message))
    even = modes + 2
    root, tip = (
        0.5 ** np.arange(1, math.log2(1 + 4 * layers / even)) / even
        for layers in (math.sqrt(root_tension), 2 * even * math.cbrt(tip_gradient))
    )
    boundaries = np.unique(np.concatenate([np.linspace(0, 1, even + 1), root, 1 - tip]))
    rough, fine = (_flap(boundaries, order, ratio, hub, modes) for order in (6, 8))
    changes = np.append(rough.frequencies / fine.frequencies, rough.tip_deflection / fine.tip_deflection) - 1
    error = float(np.abs(changes).max())
    return fine, work.note("e", "Estimate of the relative error", "the change from 6 to 8 points an element", error)


def _flap(boundaries: Reals, order: int, ratio: float, hub: float, modes: int) -> _Flap:
    """Collocate on curvatures that are scaled to make the bending energy a sum of squares."""
    rule, lengths = gauss_rule(order), np.diff(boundaries, prepend=0)[:, None]
    roots = np.sqrt(lengths * rule.weights)

    def tension(places: Reals) -> Reals:
        return ratio**2 * (1 - places) * (hub + (1 + places) / 2)

    tensions = tension(boundaries[:, None] - lengths * (1 - rule.points))
    size = roots.size
    slopes = integrate(rule, np.eye(size).reshape(size, *roots.shape) * roots / rule.weights, 0.0)[:, :, :-1]
    deflections = integrate(rule, slopes * lengths, 0.0)
    # The stiffness matrix is Fᵀ F. Forming it would square the condition number.
    stiffening = (slopes * roots * np.sqrt(tensions)).reshape(size, size)
    factor = np.linalg.qr(np.vstack([stiffening.T, np.eye(size)]), mode="r")
    inertia = (deflections[:, :, :-1] * roots).reshape(size, size)
    frequencies = 1 / np.linalg.svdvals(solve_triangular(factor, inertia, trans="T"))[:modes]
    tips = deflections[:, -1, -1]
    bent = solve_triangular(factor, solve_triangular(factor, tips, trans="T"))
    slope = np.tensordot(bent, slopes, 1)
    moments = integrate(rule, ((tensions * slope - 1) * lengths)[None], 0.0)
    places = np.append(0, (boundaries[1:, None] - lengths[1:] * np.linspace(1, 0, 65)[1:]).ravel())
    along = interpolate(rule, moments - moments[0, -1, -1], boundaries, places)[0]
    return _Flap(frequencies, float(bent @ tips), float(slope.max()), tension(places), along)
