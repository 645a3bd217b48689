"""Doubts about what a request states, and its method has no use for."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from service.core.design.analyses import Analyses
from service.core.design.doubts.kinds.request import remade
from service.core.design.doubts.stand_ins import Question, StandIn, altering, suspecting
from service.core.materials import Material
from service.core.materials.size_effect import lowered
from service.core.strength.endurance import FatigueOptions, Surface
from service.core.strength.sites import SUSPECT_GAIN
from service.core.work import Work

EVERYWHERE = f"Every stress {SUSPECT_GAIN:g} times as high."

_ROUGHEST: dict[Surface, float] = {
    "ground": 6.3e-6,
    "machined": 25e-6,
    "cold-drawn": 25e-6,
    "hot-rolled": 200e-6,
    "as-forged": 200e-6,
}
"""The Rz that each surface is taken to reach."""
_OF_TENSILE = {"fatigue_limit_axial": 0.4, "fatigue_limit_bending": 0.5, "fatigue_limit_torsion": 0.3}


def field_unused(given: Analyses) -> Iterator[Question]:
    """Only a value that is worse than what the method takes in its place."""
    find = _unused_by_din if given.case.fatigue.is_din else _unused_by_shigley
    for pointer, assumed, stand_in in find(given) if given.plan.fatigue_factor else ():
        message = (
            "The fatigue.method {method} has no use for {name}, which tells of a weaker shaft. Change the method, or "
            "leave it out."
        )
        values = {"method": given.case.fatigue.method, "name": pointer.rpartition("/")[2]}
        yield Question(pointer, message, assumed, stand_in, quiet=True, values={**values})


def everywhere(given: Analyses) -> StandIn:
    segments = (given.shaft.ref("segments", index) for index in range(len(given.shaft.segments)))
    return suspecting([*segments, *(site.pointer for site in given.survey.sites)])


def _unused_by_din(given: Analyses) -> Iterator[tuple[str, str, StandIn]]:
    options, usual = given.case.fatigue, FatigueOptions()
    if options.surface in ("hot-rolled", "as-forged") and (options.roughness or 0.0) < _ROUGHEST[options.surface]:
        yield "/fatigue/surface", "The roughness of a skin.", altering("fatigue", roughness=_ROUGHEST[options.surface])
    if options.reliability > usual.reliability:
        yield "/fatigue/reliability", EVERYWHERE, everywhere(given)


def _unused_by_shigley(given: Analyses) -> Iterator[tuple[str, str, StandIn]]:
    options, shaft = given.case.fatigue, given.shaft
    if options.roughness and options.roughness > _ROUGHEST[options.surface] * (1 + 1e-9):
        surface = next((each for each, most in _ROUGHEST.items() if options.roughness <= most), "as-forged")
        yield "/fatigue/roughness", f"A surface that is {surface}.", altering("fatigue", surface=surface)
    for index in shaft.material_segments:
        material, pointer = given.survey.materials[index]
        if (blank := options.blank_diameter) and blank > shaft.ruling_diameter * (1 + 1e-9):
            yield "/fatigue/blank_diameter", "The strengths of that bar.", remade(shaft, index, partial(_bar, blank))
        for name, share in _OF_TENSILE.items():
            tensile = (getattr(material, name) or np.inf) / share
            if tensile < (material.tensile_strength or 0.0) * (1 - 1e-9):
                weaker = remade(shaft, index, partial(_no_stronger, tensile, shaft.ruling_diameter))
                yield f"{pointer}/{name}", "The tensile strength that goes with that limit.", weaker


def _bar(diameter: float, material: Material) -> Material:
    return lowered(material.sized(diameter, "", Work(show=False), beyond=True), diameter)


def _no_stronger(tensile: float, diameter: float, material: Material) -> Material:
    sized = material.sized(diameter, "", Work(show=False), beyond=True)
    return replace(sized, tensile_strength=min(tensile, sized.tensile_strength or tensile))
