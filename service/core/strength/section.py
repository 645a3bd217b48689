"""The fatigue and yield factors of one round section."""

import math
from dataclasses import asdict, dataclass, field

from service.core.dimensions import Dimension
from service.core.materials import Material
from service.core.strength import criteria
from service.core.strength.concentration import Factors
from service.core.strength.endurance import Criterion, FatigueOptions, endurance_limit
from service.core.strength.finite_life import fatigue_strength
from service.core.work import Work

AXIAL_LOAD_FACTOR = 0.85
_NO_STRESS = 1e-100


@dataclass(frozen=True, slots=True)
class SectionLoads:
    """Amplitudes and means. Only their sizes count: a compressive mean is taken to do as much harm as a tensile one."""

    moment_alternating: float = 0.0
    moment_mean: float = 0.0
    torque_alternating: float = 0.0
    torque_mean: float = 0.0
    thrust_alternating: float = 0.0
    thrust_mean: float = 0.0


@dataclass(frozen=True, slots=True)
class LoadedSection:
    """A section with its K_f for bending, torsion and thrust. `at_bore` takes the stresses at the bore's surface.

    `peak_loads` take the place of `loads` in yield.
    """

    diameter: float
    bore: float
    factors: Factors
    loads: SectionLoads
    at_bore: bool = False
    peak_loads: SectionLoads | None = None


@dataclass(frozen=True, slots=True)
class SectionStrength:
    """Von Mises stresses at the notch's root, and factors of safety. `fatigue_factor` is by the chosen criterion.

    A factor is None where the section has no stress, or the material lacks a strength that it needs. The last two
    are there only for a finite life.
    """

    kf: float
    kfs: float
    kf_axial: float
    endurance_limit: float | None
    stress_alternating: float
    stress_mean: float
    stress_max: float
    goodman: float | None
    gerber: float | None
    asme_elliptic: float | None
    soderberg: float | None
    fatigue_factor: float | None
    yield_factor: float | None
    fatigue_strength: float | None = field(default=None, kw_only=True)
    cycles_to_failure: float | None = field(default=None, kw_only=True)


def rate_section(
    section: LoadedSection, material: Material, options: FatigueOptions | None, pointer: str, work: Work
) -> SectionStrength:
    """Rate a section by distortion energy (Shigley, section 7-4), for yield alone if there are no `options`.

    `material` is sized already, and `pointer` is where the request has the diameter.
    """
    work.assume("Stresses are combined by distortion energy. Transverse shear, nil at the surface, is left out.")
    limit = strength = None
    if options is not None and material.tensile_strength is not None:
        limit = endurance_limit(material.tensile_strength, section.diameter, options, pointer, work)
        if options.cycles is not None:
            strength = fatigue_strength(material.tensile_strength, limit, options.cycles, work)
    alternating, mean, peak = _von_mises(section, work)
    factors: dict[Criterion, float] = {}
    yield_factor = None
    if peak > _NO_STRESS:
        if limit is not None and alternating + mean > _NO_STRESS:
            factors = _fatigue_factors(alternating / (strength or limit), mean, material, strength is not None, work)
        if material.yield_strength is not None:
            work.given(S_y=(material.yield_strength, Dimension.STRESS))
            yield_factor = material.yield_strength / peak
            work.step("n_y", "First-cycle yield factor", "S_y / sigma_max", yield_factor)
    return SectionStrength(
        *section.factors,
        endurance_limit=limit,
        stress_alternating=alternating,
        stress_mean=mean,
        stress_max=peak,
        goodman=factors.get("goodman"),
        gerber=factors.get("gerber"),
        asme_elliptic=factors.get("asme-elliptic"),
        soderberg=factors.get("soderberg"),
        fatigue_factor=None if options is None else factors.get(options.criterion),
        yield_factor=yield_factor,
        fatigue_strength=strength,
    )


def rate_weld(section: LoadedSection, material: Material, limit: float, work: Work) -> SectionStrength:
    """The mean stress does not count, so every criterion gives the same factor."""
    plain = rate_section(section, material, None, "", work)
    factor = None
    if plain.stress_alternating > _NO_STRESS:
        factor = work.step("n_f", "Fatigue factor of the weld", "S_e / sigma_a", limit / plain.stress_alternating)
    factors = dict.fromkeys(("goodman", "gerber", "asme_elliptic", "soderberg", "fatigue_factor"), factor)
    return SectionStrength(**asdict(plain) | factors | {"endurance_limit": limit})


def _fatigue_factors(
    alternating: float, mean: float, material: Material, finite: bool, work: Work
) -> dict[Criterion, float]:
    factors = {}
    for criterion, (name, formula) in criteria.FORMULAS.items():
        by_yield = criterion in criteria.BY_YIELD
        strength = material.yield_strength if by_yield else material.tensile_strength
        if strength is not None:
            work.given(**{"S_y" if by_yield else "S_ut": (strength, Dimension.STRESS)})
            factor = 1 / criteria.usage(criterion, alternating, mean / strength)
            text = formula.replace("S_e", "S_f") if finite else formula
            factors[criterion] = work.step("n_f", f"Fatigue factor, {name}", text, factor)
    return factors


def _von_mises(section: LoadedSection, work: Work) -> tuple[float, float, float]:
    """The alternating, mean and largest stress. Alternating thrust is divided by the axial load factor, 0.85."""
    area, modulus = _properties(section, work)
    loads, (kf, kfs, kf_axial) = section.loads, section.factors
    moments = abs(loads.moment_alternating), abs(loads.moment_mean)
    torques = abs(loads.torque_alternating), abs(loads.torque_mean)
    thrusts = abs(loads.thrust_alternating), abs(loads.thrust_mean)

    def stress(moment: float, torque: float, thrust: float) -> float:
        return math.hypot(kf * moment / modulus + kf_axial * thrust / area, math.sqrt(3) * kfs * torque / (2 * modulus))

    alternating = stress(moments[0], torques[0], thrusts[0] / AXIAL_LOAD_FACTOR)
    mean = stress(moments[1], torques[1], thrusts[1])
    top = section.peak_loads or loads
    peaks = (
        abs(top.moment_alternating) + abs(top.moment_mean),
        abs(top.torque_alternating) + abs(top.torque_mean),
        abs(top.thrust_alternating) + abs(top.thrust_mean),
    )
    peak = stress(*peaks)
    if work.show:
        work.given(K_f=(kf, Dimension.NUMBER), K_fs=(kfs, Dimension.NUMBER), K_fx=(kf_axial, Dimension.NUMBER))
        work.given(M_a=(moments[0], Dimension.MOMENT), M_m=(moments[1], Dimension.MOMENT))
        work.given(T_a=(torques[0], Dimension.MOMENT), T_m=(torques[1], Dimension.MOMENT))
        work.given(F_a=(thrusts[0], Dimension.FORCE), F_m=(thrusts[1], Dimension.FORCE))
        largest = "(M_a + M_m)", "(T_a + T_m)", "(F_a + F_m)"
        if section.peak_loads is not None:
            largest = "M_p", "T_p", "F_p"
            kinds = ("moment", Dimension.MOMENT), ("torque", Dimension.MOMENT), ("thrust", Dimension.FORCE)
            for symbol, (load, dimension), value in zip(largest, kinds, peaks, strict=True):
                work.note(symbol, f"Peak {load}", "statics, under the peak factor", value, dimension)
        for symbol, name, moment, torque, thrust, value in (
            ("sigma_a", "Alternating", "M_a", "T_a", f"F_a / {AXIAL_LOAD_FACTOR}", alternating),
            ("sigma_m", "Mean", "M_m", "T_m", "F_m", mean),
            ("sigma_max", "Largest", *largest, peak),
        ):
            axial = f" + K_fx * {thrust} / A" if any(thrusts) or peaks[2] else ""
            formula = f"sqrt((K_f * {moment} / Z{axial})^2 + 3 * (K_fs * {torque} / (2 * Z))^2)"
            work.step(symbol, f"{name} von Mises stress", formula, value, Dimension.STRESS)
    return alternating, mean, peak


def _properties(section: LoadedSection, work: Work) -> tuple[float, float]:
    diameter, bore = section.diameter, section.bore
    area = math.pi * (diameter - bore) * (diameter + bore) / 4
    modulus = area * (diameter**2 + bore**2) / (8 * (bore if section.at_bore else diameter))
    work.given(d=(diameter, Dimension.LENGTH), d_i=(bore, Dimension.LENGTH))
    if any(each and (each.thrust_alternating or each.thrust_mean) for each in (section.loads, section.peak_loads)):
        work.step("A", "Section area", "pi * (d^2 - d_i^2) / 4" if bore else "pi * d^2 / 4", area, Dimension.AREA)
    formula = f"pi * (d^4 - d_i^4) / (32 * {'d_i' if section.at_bore else 'd'})" if bore else "pi * d^3 / 32"
    name = "Section modulus at the bore" if section.at_bore else "Section modulus"
    return area, work.step("Z", name, formula, modulus, Dimension.SECTION_MODULUS)
