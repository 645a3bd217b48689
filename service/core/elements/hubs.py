"""The keys and fits of a shaft's gears, pulleys and disks, under what each hub passes to the shaft."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from service.core.dimensions import Dimension
from service.core.duty import Duty
from service.core.elements.fits import FitRating, Seat, rate_fit
from service.core.elements.keys import KeyRating, rate_key
from service.core.materials import Material
from service.core.shaft.item import ItemRef
from service.core.shaft.joints import Fit, Key
from service.core.shaft.memo import per_shaft
from service.core.shaft.model import NEARBY, Disk, Hub, Shaft
from service.core.work import Work

_FAR_MORE = 5


@dataclass(frozen=True, slots=True, kw_only=True)
class MountedKey(KeyRating):
    """`hub` points at its gear, pulley or disk. `torque` has the duty's largest factor in it."""

    hub: str
    name: str | None
    position: float
    diameter: float
    torque: float


@dataclass(frozen=True, slots=True, kw_only=True)
class MountedFit(FitRating):
    """As `MountedKey`, with the thrust too."""

    hub: str
    name: str | None
    position: float
    diameter: float
    torque: float
    thrust: float


def joints(shaft: Shaft) -> Iterator[tuple[ItemRef, Hub, Key | Fit]]:
    """Each key and fit, after its hub and the hub's pointer."""
    return ((pointer, hub, joint) for pointer, hub in shaft.hubs if (joint := hub.key or hub.fit))


def rate_joint(
    shaft: Shaft, pointer: ItemRef, hub: Hub, joint: Key | Fit, duty: Duty, bar: Shaft, work: Work
) -> MountedKey | MountedFit:
    """Under the largest load of the duty, since one overload crushes a key or slips a fit. `bar` has the strengths."""
    work.check_time()
    diameter, bore = shaft.section_at(hub.position)
    segment = seat_segment(shaft, hub.position)
    material, at = bar.material_of(segment)
    material = material.sized(shaft.ruling_diameter, at, work.scratch())
    torque, thrust = hub_loads(shaft, hub, joint.length or getattr(hub, "face_width", None) or diameter)
    factor = max(duty.peak, duty.service_factor)
    if not (torque or (thrust and isinstance(joint, Fit))):
        message = "No torque acts at this hub, so its joint is rated under none. Put its torque at it, as a moment."
        work.warn("joint_unloaded", f"{pointer}/position", message)
    elif isinstance(hub, Disk) and loose_torque(shaft, pointer) > _FAR_MORE * torque > 0:
        message = "A far larger torque than this hub's acts at no hub. If it passes through this one, put it here."
        work.warn("joint_unloaded", f"{pointer}/position", message)
    work.note("T", f"Torque at the hub of {pointer.label}", "the loads at it", torque, Dimension.MOMENT)
    place: dict[str, Any] = {
        "hub": str(pointer),
        "name": hub.name,
        "position": hub.position,
        "diameter": diameter,
        "torque": torque * factor,
    }
    if isinstance(joint, Key):
        key = joint if factor == joint.service_factor else replace(joint, service_factor=factor)
        known: Material | None = material if material.yield_strength else None
        keyed = rate_key(key, diameter, torque, known, f"{pointer}/key", work, shaft_pointer=at)
        return MountedKey(**_members(keyed) | place)
    carried = (each for each in shaft.parts if abs(each.position - hub.position) <= NEARBY * shaft.length)
    weight = sum(each.mass for each in carried) * abs(shaft.gravity.x)
    work.assume("A fit carries its hub's torque and thrust times the duty's largest factor, and no bending moment.")
    seat = Seat(diameter, material, bore, torque * factor, thrust * factor + weight)
    fit = replace(joint, hub_material=joint.hub_material or shaft.material_of(segment)[0])
    fitted = rate_fit(fit, seat, f"{pointer}/fit", work, shaft_pointer=at)
    return MountedFit(**_members(fitted) | place, thrust=seat.thrust)


def loose_torque(shaft: Shaft, besides: str) -> float:
    """The largest that is given as a moment at no hub, unless at the one with this pointer."""
    largest = _torques_by_hub(shaft)
    return max(largest.get(None, 0.0), largest.get(besides, 0.0))


@per_shaft
def _torques_by_hub(shaft: Shaft) -> dict[str | None, float]:
    """The largest torque of a moment at each hub that stands alone, and under None at no hub."""
    places, largest = np.array([hub.position for _, hub in shaft.hubs]), dict[str | None, float]()
    for moment in shaft.moments:
        there = np.flatnonzero(np.abs(places - moment.position) <= NEARBY * shaft.length)
        if len(there) < 2:
            hub = shaft.hubs[there[0]][0] if len(there) else None
            largest[hub] = max(largest.get(hub, 0.0), abs(moment.x))
    return largest


def _members(rating: KeyRating | FitRating) -> dict[str, Any]:
    return {each.name: getattr(rating, each.name) for each in fields(rating)}


def seat_segment(shaft: Shaft, position: float) -> int:
    """The segment at a position. At a step, the thinner one."""
    return min(segments_at(shaft, position), key=lambda index: shaft.outline_at(index, position))


def segments_at(shaft: Shaft, position: float) -> range:
    """One segment, or the two that meet there."""
    edges, last = shaft.edges, len(shaft.segments)
    first = bisect_left(edges, position - shaft.tolerance, 1, last) - 1
    return range(first, bisect_right(edges, position + shaft.tolerance, 1, last))


def hub_loads(shaft: Shaft, hub: Hub, length: float) -> tuple[float, float]:
    """The sizes of the torque and the thrust. Any that act within the hub's `length` may pass through it or not.

    So the loads of each sign are added up, and the larger sum counts. Another wheel with a mounting has its own joint.
    """
    torques, thrusts = hub_actions(shaft, hub, length)
    return _larger_sum(torques), _larger_sum(thrusts)


def hub_actions(shaft: Shaft, hub: Hub, length: float | None = None) -> tuple[list[float], list[float]]:
    """The torques and the thrusts that may pass through a hub of this length, or else of its own."""
    joint = hub.key or hub.fit
    length = length or (joint and joint.length) or getattr(hub, "face_width", None) or shaft.diameter_at(hub.position)
    reach = length / 2 + NEARBY * shaft.length
    torques = [each.x for each in shaft.moments if abs(each.position - hub.position) <= reach]
    thrusts = [each.x for each in shaft.forces if abs(each.position - hub.position) <= reach]
    for ref, wheel in shaft.wheels:
        apart = abs(wheel.position - hub.position)
        shares = wheel.mounting is None or (isinstance(hub, Disk) and apart <= NEARBY * shaft.length)
        if wheel is hub or (shares and apart <= reach):
            action = wheel.action(ref, shaft.spin, Work(show=False))
            torques.append(action.torque)
            thrusts.append(action.thrust)
    return torques, thrusts


def _larger_sum(loads: list[float]) -> float:
    return (sum(map(abs, loads)) + abs(sum(loads))) / 2
