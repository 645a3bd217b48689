"""The notches that the mountings of gears, pulleys, disks and sleeves imply."""

import math
from bisect import bisect_left, bisect_right
from dataclasses import replace

import numpy as np

from service.core.elements.keys import key_size
from service.core.errors import InputError
from service.core.shaft.item import ItemRef
from service.core.shaft.joints import Key
from service.core.shaft.memo import per_shaft
from service.core.shaft.model import NEARBY, Hub, Mounting, Notch, NotchType, Shaft
from service.core.shaft.sleeves import Sleeve
from service.core.statics.polynomials import Reals
from service.core.strength.sleeve_notches import describes, sleeve_notches
from service.core.strength.steps import find_steps

NOTCH_OF: dict[Mounting | None, NotchType] = {
    "keyed": "keyseat",
    "press-fit": "press-fit",
    "splined": "spline",
    "locking-assembly": "press-fit",
}

_FEW = 20
_LONGEST_HUB = 5
"""In diameters of its seat."""


def notches_at(shaft: Shaft, position: float) -> list[Notch]:
    """Those that cover a position."""
    if len(shaft.notches) > _FEW:
        middles, reaches = _spans(shaft)
        return [shaft.notches[index] for index in (np.abs(middles - position) <= reaches).nonzero()[0].tolist()]
    return [each for each in shaft.notches if abs(each.position - position) <= _reach(shaft, each)]


def _reach(shaft: Shaft, notch: Notch) -> float:
    return (notch.length or 0.0) / 2 + NEARBY * shaft.length


@per_shaft
def _spans(shaft: Shaft) -> Reals:
    return np.array([(each.position, _reach(shaft, each)) for each in shaft.notches]).T


@per_shaft
def _seat_ends(shaft: Shaft) -> list[float]:
    return [0.0, *(shaft.edges[step.edge] for step in find_steps(shaft) if not step.in_bore), shaft.length]


def hub_notches(shaft: Shaft, position: float) -> list[Notch]:
    """Those at a position that may describe a hub there. A custom one that is far longer than any hub does not."""
    longest = _LONGEST_HUB * shaft.diameter_at(position)
    return [each for each in notches_at(shaft, position) if each.type != "custom" or (each.length or 0.0) <= longest]


def implied_type(shaft: Shaft, hub: Hub) -> NotchType | None:
    """The notch that a hub brings: none if one of that type, or a custom one, describes it."""
    kind = NOTCH_OF.get(hub.mounting)
    if kind is None or any(each.type in (kind, "custom") for each in hub_notches(shaft, hub.position)):
        return None
    return kind


def undescribed(shaft: Shaft, ref: ItemRef, kind: NotchType, source: str) -> list[Notch]:
    """The notches of this kind that a sleeve brings, but for those that a declared one describes."""
    implied, sleeve = sleeve_notches(shaft, ref, kind, source), shaft.item(ref)
    places = (sleeve.start, sleeve.end) if len(implied) > 1 else (sleeve.middle,)
    return [
        notch
        for notch, at in zip(implied, places, strict=True)
        if not any(describes(each, kind, sleeve) for each in notches_at(shaft, at))
    ]


def with_mountings(shaft: Shaft) -> Shaft:
    """The shaft with the implied notches after its own. Each is as long as its `joint_length`, if that is known."""
    implied: dict[tuple[float, str], Notch] = {}
    declared, places = shaft.notches, _hub_places(shaft)
    for pointer, hub in shaft.hubs:
        if kind := implied_type(shaft, hub):
            field = "key" if hub.key else "fit" if hub.fit else "mounting"
            notch = Notch(hub.position, kind, name=hub.name, source=f"{pointer}/{field}", hub=pointer)
            if hub.key:
                notch = replace(notch, depth=_keyseat_depth(shaft, hub.key, hub.position), count=hub.key.count)
            # A wheel and the disk that is its mass share one key.
            if (shared := (places[hub.position], kind)) not in implied or field != "mounting":
                implied[shared] = seated(shaft, notch, joint_length(hub))
        elif hub.key and hub.key.count > 1:
            there = notches_at(shaft, hub.position)
            declared = tuple(replace(each, count=hub.key.count) if each in there else each for each in declared)
    for pointer, sleeve in shaft.each(Sleeve) if shaft.sleeves else ():
        if kind := NOTCH_OF.get(sleeve.mounting):
            implied |= {
                (each.position, pointer): each for each in undescribed(shaft, pointer, kind, f"{pointer}/mounting")
            }
    return replace(shaft, notches=(*declared, *implied.values())) if implied or declared is not shaft.notches else shaft


def _hub_places(shaft: Shaft) -> dict[float, float]:
    """For the position of each hub, that of the first hub in the same place. Positions may differ by rounding."""
    places, first = {}, -math.inf
    for position in sorted(hub.position for _, hub in shaft.hubs):
        first = places[position] = first if position - first <= NEARBY * shaft.length else position
    return places


def joint_length(hub: Hub) -> float | None:
    """That of its key or fit, or else of its face."""
    joint = hub.key or hub.fit
    return (joint.length if joint else None) or getattr(hub, "face_width", None)


def _keyseat_depth(shaft: Shaft, key: Key, position: float) -> float | None:
    """A key that does not suit its seat is refused where it is rated."""
    try:
        return key_size(key, shaft.diameter_at(position), "").keyseat_depth
    except InputError:
        return None


def seated(shaft: Shaft, notch: Notch, length: float | None) -> Notch:
    """The notch with this length, less what reaches past the steps on either side. A hub may overhang its seat."""
    if not length:
        return notch
    places = _seat_ends(shaft)
    nearby, last = NEARBY * shaft.length, len(places) - 1
    start = max(notch.position - length / 2, places[bisect_left(places, notch.position - nearby, 1, last) - 1])
    end = min(notch.position + length / 2, places[bisect_right(places, notch.position + nearby, 1, last)])
    return replace(notch, position=(start + end) / 2, length=end - start)
