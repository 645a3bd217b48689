"""Decides what is drawn of a shaft, and warns of every notch that is not."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from service.cad.export.keyseats import plan_keyseat
from service.cad.export.part import CrossHole, Keyseat, Part, UndrawableError
from service.cad.export.profile import Profile
from service.cad.model import is_cross_hole
from service.cad.seats import TOUCHING, index_at, seats_of
from service.core.dimensions import Dimension
from service.core.errors import InputError, Remark, remark
from service.core.shaft.checks import position_faults, wall_faults
from service.core.shaft.model import NEARBY, Notch, Shaft
from service.core.strength.mountings import with_mountings
from service.core.work import Work


@dataclass(frozen=True, slots=True)
class Feature:
    """A notch, with the sizes at which it is drawn, or else with those given. Only a keyseat has a `width`."""

    pointer: str
    notch: Notch
    is_drawn: bool
    width: float | None = None


def plan_part(shaft: Shaft, work: Work) -> tuple[Part, list[Feature]]:
    """The solid, and its features from left to right. A shaft that is not one piece of metal is refused."""
    declared = {f"/shaft/notches/{index}": each for index, each in enumerate(shaft.notches)}
    places = [(f"{pointer}/position", each.position) for pointer, each in (*declared.items(), *shaft.hubs)]
    if faults := [*position_faults(shaft, places), *(wall_faults(shaft) or _breaks(shaft))]:
        raise InputError(*faults)
    notches = with_mountings(shaft).notches
    pointers = [*declared, *(str(each.source) for each in notches[len(declared) :])]
    planner, features = _Planner(shaft, work), []
    for pointer, notch in sorted(zip(pointers, notches, strict=True), key=lambda pair: pair[1].type != "groove"):
        work.check_time()
        if notch.type == "press-fit" and notch.source:
            continue
        try:
            features.append(planner.draw(notch, pointer))
        except UndrawableError as reason:
            features.append(Feature(pointer, notch, False))
            work.warn(
                "not_drawn",
                pointer,
                "The {what} at {position} is not drawn, since {reason}.",
                what={"custom": "custom notch", "shoulder": "fillet"}.get(notch.type, notch.type.replace("-", " ")),
                position=(notch.position, Dimension.LENGTH),
                reason=str(reason),
            )
    work.assume("Sizes are nominal. Fits, chamfers, centre holes, materials and the parts on the shaft are not drawn.")
    part = Part(planner.outside.path(), planner.bore.hollows(), planner.keyseats, planner.holes)
    return part, sorted(features, key=lambda each: round(each.notch.position, 9))


def _breaks(shaft: Shaft) -> Iterator[Remark]:
    for index, (left, right) in enumerate(pairwise(shaft.segments), 1):
        if min(left.right_diameter, right.diameter) - max(left.right_bore, right.bore) < TOUCHING:
            message = "This segment and the one before it share no metal. Put a segment between them that joins both."
            yield remark("not_one_solid", f"/shaft/segments/{index}", message)


class _Planner:
    def __init__(self, shaft: Shaft, work: Work) -> None:
        self._shaft, self._work = shaft, work
        self.outside = Profile(seats_of(shaft.segments), NEARBY * shaft.length)
        self.bore = Profile(seats_of(shaft.segments, bore=True), NEARBY * shaft.length, is_bore=True)
        self.keyseats: list[Keyseat] = []
        self.holes: list[CrossHole] = []

    def draw(self, notch: Notch, pointer: str) -> Feature:
        if notch.type == "keyseat":
            return self._keyseat(notch, pointer)
        if is_cross_hole(notch):
            return Feature(pointer, self._hole(notch), True)
        if notch.type == "groove":
            return Feature(pointer, self._groove(notch, pointer), True)
        if notch.type == "shoulder":
            return Feature(pointer, self._fillet(notch, pointer), True)
        raise UndrawableError("the document does not give its shape. Add it in CAD")

    def _fillet(self, notch: Notch, pointer: str) -> Notch:
        if notch.radius is None:
            raise UndrawableError("it has no radius. The corner is sharp")
        if notch.standard and notch.depth and notch.length:
            self._require_wall(
                notch.position - notch.length, notch.position + notch.length, notch.position, notch.depth
            )
            self.outside.add_undercut(notch.position, notch.depth, notch.length, notch.radius)
            if notch.standard == "din-509-f":
                message = "The undercut is drawn as form E, without the relief that form F has in the shoulder's face."
                self._work.warn("not_drawn", pointer, message)
            return notch
        for profile in (self.outside, self.bore):
            if (index := profile.corner_at(notch.position)) is not None:
                profile.add_fillet(index, notch.radius)
                return replace(notch, depth=None, length=None)
        raise UndrawableError("the shaft has no step there")

    def _groove(self, notch: Notch, pointer: str) -> Notch:
        depth, radius, length = notch.depth, notch.radius, notch.length
        if not depth:
            raise UndrawableError("it has no depth")
        if length is None:
            if radius is None:
                raise UndrawableError("it has neither a length nor a radius")
            length = 2 * math.sqrt(radius**2 - max(radius - depth, 0.0) ** 2)
        self._require_wall(notch.position - length / 2, notch.position + length / 2, notch.position, depth)
        self.outside.add_groove(notch.position, depth, length, radius)
        if notch.length is None:
            message = "The groove has no length, so it is drawn as one arc of its radius, {length} wide."
            self._work.warn("size_assumed", pointer, message, length=(length, Dimension.LENGTH))
        return replace(notch, length=length)

    def _require_wall(self, start: float, end: float, x: float, depth: float) -> None:
        """That a cut of this depth at `x` clears the bore from `start` to `end`."""
        under = (each for each in self.bore.seats if each.start <= end + TOUCHING and start - TOUCHING <= each.end)
        bore = max(each.diameter_at(at) for each in under for at in (max(start, each.start), min(end, each.end)))
        if self._shaft.diameter_at(x) - 2 * depth <= bore + TOUCHING:
            raise UndrawableError("it cuts through the wall")

    def _keyseat(self, notch: Notch, pointer: str) -> Feature:
        cut = plan_keyseat(self._shaft, notch, self.outside.seats, pointer, self._work)
        self.keyseats.append(cut)
        self._work.assume("A keyseat lies toward +y, and several at one hub are spaced evenly round the shaft.")
        seat = self.outside.seats[index_at(self.outside.seats, notch.position)]
        depth, middle = seat.diameter_at(notch.position) / 2 - cut.floor, (cut.start + cut.end) / 2
        drawn = replace(notch, position=middle, radius=cut.fillet, depth=depth, length=cut.end - cut.start)
        return Feature(pointer, drawn, True, cut.width)

    def _hole(self, notch: Notch) -> Notch:
        if notch.radius is None:
            raise UndrawableError("it has no radius")
        if 2 * notch.radius >= self._shaft.diameter_at(notch.position) - TOUCHING:
            raise UndrawableError("it is as wide as the shaft")
        self.holes.append(CrossHole(notch.position, notch.radius))
        self._work.assume("A cross hole goes right through the shaft, along z.")
        return replace(notch, type="cross-hole", depth=None, length=None)
