"""One point of a whole shaft, proven by DIN 743 and told as any other section is."""

import math

from service.core.shaft.model import Shaft
from service.core.strength.din743.model import DinLoads, Load
from service.core.strength.din743.proof import DinProof, prove
from service.core.strength.din743.sites import notch_factors, site_resistance
from service.core.strength.endurance import FatigueOptions
from service.core.strength.section import SectionLoads, SectionStrength
from service.core.strength.sites import Site
from service.core.work import Work


def prove_site(
    shaft: Shaft,
    site: Site,
    outline: tuple[float, float],
    loads: SectionLoads,
    peak: SectionLoads,
    options: FatigueOptions,
    work: Work,
) -> tuple[SectionStrength, DinProof]:
    """`outline` is the diameter and the bore. The stresses are nominal, and the limit is the part's in bending."""
    resistance = site_resistance(shaft, site, *outline, options, work)
    acting = DinLoads(
        Load(loads.thrust_alternating, loads.thrust_mean, abs(peak.thrust_alternating) + abs(peak.thrust_mean)),
        Load(loads.moment_alternating, loads.moment_mean, peak.moment_alternating + peak.moment_mean),
        Load(loads.torque_alternating, loads.torque_mean, abs(peak.torque_alternating) + abs(peak.torque_mean)),
    )
    proof = prove(resistance, acting, work, options.load_case or 2, None, site.pointer)

    def von_mises(part: str) -> float:
        axial, bending, shear = (getattr(each, part) for each in (proof.axial, proof.bending, proof.torsion))
        return math.hypot(abs(axial) + bending, math.sqrt(3) * shear)

    rating = SectionStrength(
        *notch_factors(resistance),
        endurance_limit=proof.bending.fatigue_limit,
        stress_alternating=von_mises("stress_alternating"),
        stress_mean=von_mises("stress_mean"),
        stress_max=von_mises("stress_peak"),
        goodman=None,
        gerber=None,
        asme_elliptic=None,
        soderberg=None,
        fatigue_factor=proof.fatigue_factor,
        yield_factor=proof.yield_factor,
    )
    return rating, proof
