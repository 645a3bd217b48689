"""Doubts about parts that may be hotter or weaker than the request says."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from service.core.design.analyses import Analyses
from service.core.design.doubts.kinds.request import remade
from service.core.design.doubts.kinds.supports import derating
from service.core.design.doubts.stand_ins import NO_STAND_IN, Question, StandIn, within
from service.core.dimensions import ZERO_CELSIUS, Dimension
from service.core.errors import InputError
from service.core.materials import Material
from service.core.materials.temperature import from_room, heated, with_likely_curve
from service.core.shaft.item import ItemRef
from service.core.shaft.model import Shaft, Support

_Change = Callable[[Material], Material]
_ROOM = ZERO_CELSIUS + 20 + 1e-9
_FAR_WARMER = 50.0
_RATING_LEFT = (150, 175, 200, 250, 300, 400), (1.0, 0.95, 0.9, 0.75, 0.6, 0.3)
"""The share of a bearing's dynamic rating at each temperature in °C. The last is carried on from the others."""


def strengths_at_unknown(given: Analyses) -> Iterator[Question]:
    for pointer, material, remake in _materials(given.shaft):
        if material.heating and material.heating.unsure:
            stand_in = _if_possible(material, lambda each: from_room(with_likely_curve(each)), remake)
            yield Question(
                f"{pointer}/strengths_at",
                "The strengths that are given are taken to hold at {temperature}. Set strengths_at to temperature if "
                "they do, or to room if they are a certificate's.",
                "Strengths at room temperature, lowered by the curve for its kind of metal."
                if stand_in
                else NO_STAND_IN,
                stand_in,
                quiet=True,
                values={"temperature": (material.heating.temperature, Dimension.TEMPERATURE)},
            )


def temperature_unknown(given: Analyses) -> Iterator[Question]:
    """A material of its own replaces the shaft's whole, and so drops its temperature."""
    hottest = _hottest(given.shaft)
    for pointer, material, remake in _materials(given.shaft) if hottest > _ROOM else ():
        if material.temperature is None:
            stand_in = _if_possible(material, partial(_as_hot_as, hottest, pointer), remake)
            yield Question(
                f"{pointer}/temperature",
                "This material has no temperature, so it is taken as cold in a shaft at {temperature}. Give it.",
                "As hot as the shaft." if stand_in else NO_STAND_IN,
                stand_in,
                quiet=True,
                values={"temperature": (hottest, Dimension.TEMPERATURE)},
            )


def bearing_hot(given: Analyses) -> Iterator[Question]:
    """A bearing's steel softens above the temperature at which it was tempered."""
    hottest = _hottest(given.shaft)
    left = float(np.interp(hottest - ZERO_CELSIUS, *_RATING_LEFT))
    for ref, support in given.shaft.each(Support) if left < 1 else ():
        if support.bearing:
            yield Question(
                f"{ref}/bearing/dynamic_rating",
                "The shaft is at {temperature}, and the bearing of {support} has its cold ratings. If it stays under "
                "150 °C, or its ratings are those at its temperature, waive this.",
                "As hot as the shaft, with {left} times its ratings.",
                derating(given.shaft, ref, left),
                values={"support": ref.caption, "temperature": (hottest, Dimension.TEMPERATURE), "left": left},
            )


def _hottest(shaft: Shaft) -> float:
    """A shaft that is far warmer than its housing is at least that much over room temperature."""
    rise = shaft.temperature_rise or 0.0
    materials = (shaft.material, *(shaft.material_of(index)[0] for index in shaft.material_segments))
    return max(each.temperature or 0.0 for each in materials) or (_ROOM + rise if rise >= _FAR_WARMER else 0.0)


def _as_hot_as(temperature: float, pointer: str, material: Material) -> Material:
    return replace(heated(with_likely_curve(material), {"temperature": temperature}, pointer), temperature=temperature)


def _if_possible(material: Material, change: _Change, remake: Callable[[_Change], StandIn]) -> StandIn | None:
    """None where no curve reaches the temperature."""
    try:
        change(material)
    except InputError:
        return None
    return remake(change)


def _materials(shaft: Shaft) -> Iterator[tuple[str, Material, Callable[[_Change], StandIn]]]:
    """Each that the shaft and its joints are made of, with its pointer and the way to change it."""
    for index in shaft.material_segments:
        material, pointer = shaft.material_of(index)
        yield pointer, material, partial(remade, shaft, index)
    for ref, hub in shaft.hubs:
        for part, name in (("key", "material"), ("key", "hub_material"), ("fit", "hub_material")):
            if own := getattr(getattr(hub, part), name, None):
                yield f"{ref}/{part}/{name}", own, partial(_in_joint, ref, part, name)


def _in_joint(ref: ItemRef, part: str, name: str, change: _Change) -> StandIn:
    return within(ref, part, lambda joint: replace(joint, **{name: change(getattr(joint, name))}))
