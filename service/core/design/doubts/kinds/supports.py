"""Doubts about rolling bearings: which one takes the thrust, and how fast and how long each may run."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from service.core.design.analyses import Analyses
from service.core.design.case import DesignCase
from service.core.design.doubts.stand_ins import NO_STAND_IN, Question, StandIn, altering, changing, under, within
from service.core.dimensions import Dimension
from service.core.elements.bearings.mounted import mounted_bearings, single_rows
from service.core.shaft.item import ItemRef
from service.core.shaft.model import Shaft
from service.core.shaft.support import BearingData
from service.core.statics.axial import holds_thrust
from service.core.statics.loads import has_thrust
from service.core.work import Work

MEAN_DIAMETER = 1.5
"""A bearing's mean diameter over its bore, where no catalogue gives it."""

_SPEED_FACTORS = {False: 500_000, True: 300_000}
"""n dm in mm/min, by whether the bearing has rollers."""
_NOISE = 1e-9


def thrust_sense_unknown(given: Analyses) -> Iterator[Question]:
    """A bearing that is called locating may face the other way, and play keeps two of them from sharing a thrust."""
    shaft = given.shaft
    if not has_thrust(shaft, given.case.self_weight) or any(each.holds_thrust for each in shaft.supports):
        return
    rolling = [index for index, each in enumerate(shaft.supports) if each.bearing_type and each.type != "fixed"]
    holding, angled = [index for index in rolling if holds_thrust(shaft.supports[index])], single_rows(shaft)
    loading = given.loading
    thrusts = [each.thrust.applied for senses in (loading.nominal, loading.peak, *loading.lightest) for each in senses]
    noise = _NOISE * max(max(abs(each.x), each.radial) for each in loading.solution.reactions)
    thrusts = [each for each in thrusts if abs(each) > noise]
    if not (thrusts and holding):
        return
    message = "{support} may take all of the thrust. Give each bearing that holds thrust its sense, as holds_thrust."
    if len(angled) == 2 and holding[0] in angled and len(holding) == 1:
        other = shaft.ref("supports", sum(angled) - holding[0])
        ahead, behind = ("positive", "negative") if thrusts[0] > 0 else ("negative", "positive")
        turned = changing(other, holds_thrust=ahead), changing(shaft.ref("supports", holding[0]), holds_thrust=behind)
        yield _about(other, message, partial(under, stand_ins=turned))
    elif len(holding) > 1:
        yield from (_about(shaft.ref("supports", each), message, partial(_alone, each, holding)) for each in holding)
    elif holding[0] in angled and min(thrusts) * max(thrusts) < 0:
        message = (
            "The thrust changes its sense, and {support} holds one sense alone. Give its holds_thrust, and that of "
            "the bearing that takes the other."
        )
        yield _about(shaft.ref("supports", holding[0]), message, None)
    elif holding[0] in angled:
        others = (each for each in rolling if each != holding[0])
        yield from (_about(shaft.ref("supports", each), message, partial(_alone, each, rolling)) for each in others)


def _about(ref: ItemRef, message: str, stand_in: StandIn | None) -> Question:
    assumed = "It takes all of the thrust." if stand_in else NO_STAND_IN
    return Question(f"{ref}/holds_thrust", message, assumed, stand_in, quiet=True, values={"support": ref.caption})


def _alone(chosen: int, among: list[int], case: DesignCase) -> DesignCase:
    return under(case, (changing(case.shaft.ref("supports", each), locating=each == chosen) for each in among))


def bearing_speed_unknown(given: Analyses) -> Iterator[Question]:
    shaft = given.shaft
    for index, bearing in mounted_bearings(shaft, Work(show=False)).items() if shaft.operating_speed else ():
        millimetres = MEAN_DIAMETER * shaft.diameter_at(shaft.supports[index].position) * 1e3
        listed = bearing.listed and bearing.listed.grease_speed
        limit, ref = (
            listed or _SPEED_FACTORS[bearing.has_rollers] / millimetres * math.pi / 30,
            shaft.ref("supports", index),
        )
        if bearing.data.limiting_speed is None and given.top_speed > limit:
            yield Question(
                f"{ref}/bearing/limiting_speed",
                "The bearing of {support} has no limiting_speed, and runs fast for its size. Give its maker's.",
                "A limit of {limit}: " + ("the catalogue's, in grease." if listed else "the usual one in grease."),
                within(ref, "bearing", partial(replace, limiting_speed=limit)),
                quiet=True,
                values={"support": ref.caption, "limit": (limit, Dimension.SPEED)},
            )


def bearing_life_short(given: Analyses) -> Iterator[Question]:
    """A shaft that must last a time needs bearings that do, unless they are changed."""
    life, is_rated = given.case.duty.life, any(each.bearing for each in given.shaft.supports)
    if life is not None and is_rated and given.case.limits.bearing_life is None:
        yield Question(
            "/limits/bearing_life",
            "The bearings are held to no life, and the shaft must last {life}. Give the life that they need.",
            "Bearings that must last as long.",
            altering("limits", bearing_life=life),
            quiet=True,
            values={"life": (life, Dimension.TIME)},
            enables=("bearing_life",),
        )


def derating(shaft: Shaft, ref: ItemRef, share: float) -> StandIn:
    """Leave a support's bearing this share of both its ratings."""
    rated = mounted_bearings(shaft, Work(show=False))[ref.number]

    def change(data: BearingData) -> BearingData:
        dynamic, static = data.dynamic_rating or rated.dynamic_rating, data.static_rating or rated.static_rating
        return replace(data, dynamic_rating=share * dynamic, static_rating=share * static)

    return within(ref, "bearing", change)
