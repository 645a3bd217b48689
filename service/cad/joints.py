"""Closing the gaps between lands, and reading the shoulders and grooves that lay in them."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from service.cad.lands import Joint
from service.cad.model import RESOLUTION, Simplification
from service.cad.spans import OUTER, Span, Wall, cylinder
from service.core.shaft.model import Notch

_SHARP = math.radians(20)
"""A hollow corner that turns further than this is sharp. The ramp of an undercut turns 15°."""


class Closed(NamedTuple):
    """Straight spans from end to end, and what was taken out to make them."""

    chain: list[Span]
    notches: list[Notch]
    simplified: list[Simplification]


def close_joints(joints: list[Joint], walls: list[Wall], length: float, tolerance: float) -> Closed:
    """Run each land on to meet the next."""
    joints = [part for joint in joints for part in _without_overshoot(joint, walls, tolerance)]
    places = [0.0, *(_meeting_place(joint, walls, tolerance) for joint in joints[1:-1]), length]
    lands = [joint.right for joint in joints if joint.right]
    chain = [land.between(start, end) for land, (start, end) in zip(lands, pairwise(places), strict=True)]
    notches, simplified = [], [*_curves(lands)]
    for joint, x in zip(joints, places, strict=True):
        found = list(_notches(joint, x, tolerance)) if lands[0].side == OUTER else []
        notches += found
        simplified += _left_out(joint, x, found)
    return Closed(chain, notches, simplified)


def _without_overshoot(joint: Joint, walls: list[Wall], tolerance: float) -> list[Joint]:
    """Draw the details after all where a steep cone, run on through them, would leave the part."""
    left, details, right = joint.left, joint.details, joint.right
    if not details:
        return [joint]
    x = _meeting_place(joint, walls, tolerance) if left and right else details[-1].end if left else details[0].start
    margin = max(span.arc.radius if span.arc else 0.25 * span.length for span in details)
    for land in filter(None, (left, right)):
        radius = land.end_radius if land is left else land.start_radius
        low, high = min(radius, *(span.low for span in details)), max(radius, *(span.high for span in details))
        if not max(low - margin, 0) <= land.at(x) <= high + margin:
            return plain_joints(left, details, right)
    return [joint]


def plain_joints(left: Span | None, spans: list[Span], right: Span | None) -> list[Joint]:
    """Joints that make a land of every one of the spans."""
    lines = [line for span in spans for line in span.as_lines()]
    return [Joint(before, [], after) for before, after in pairwise([left, *lines, right])]


def _meeting_place(joint: Joint, walls: list[Wall], tolerance: float) -> float:
    """At the shoulder's face; else where two lands cross; else wherever leaves the least metal."""
    left, right = joint.left, joint.right
    assert left is not None and right is not None
    start, end = left.end, right.start
    low, high = sorted((left.end_radius, right.start_radius))
    first, last = _beside_the_groove(joint, tolerance)
    faces = [
        (min(wall.high, high) - max(wall.low, low), wall.x)
        for wall in walls
        if first - tolerance <= wall.x <= last + tolerance and min(wall.high, high) - max(wall.low, low) > tolerance
    ]
    if faces and (low > 0 or joint.details):
        return max(faces)[1]
    before, after = left.at(start) - right.at(start), left.at(end) - right.at(end)
    if before * after < 0 and abs(before - after) > tolerance:
        return start + (end - start) * before / (before - after)
    # The thinner land runs through the details. A blind bore stops short of its drill point.
    thinner_on_left = (left.end_radius < right.start_radius) == (left.side == OUTER or low == 0)
    fillets = [span for span in joint.details if span.concave and span.side == OUTER]
    if fillets and high - low > tolerance:
        return fillets[-1].end if thinner_on_left else fillets[0].start
    return end if thinner_on_left else start


def _beside_the_groove(joint: Joint, tolerance: float) -> tuple[float, float]:
    """Where a shoulder's face can be. On the far side of a groove from the higher land, it would fill the groove."""
    left, right = joint.left, joint.right
    assert left is not None and right is not None
    root = min((span.low for span in joint.details), default=math.inf)
    if left.side != OUTER or root >= min(left.end_radius, right.start_radius) - tolerance:
        return left.end, right.start
    floor = [span for span in joint.details if span.low <= root + tolerance]
    if left.end_radius > right.start_radius:
        return left.end, floor[0].start if floor[0].cylindrical else floor[0].lowest_at
    return floor[-1].end if floor[-1].cylindrical else floor[-1].lowest_at, right.start


def _notches(joint: Joint, x: float, tolerance: float) -> Iterator[Notch]:
    left, right = joint.left, joint.right
    if left is None or right is None:
        yield from _end_groove(joint, tolerance)
        return
    rise = right.at(x) - left.at(x)
    rim = min(left.end_radius, right.start_radius)
    root = min((span.low for span in joint.details), default=rim)
    radius = _root_radius([left, *joint.details, right], tolerance)
    if root < rim - tolerance:
        start, end = _groove_extent(joint, rim, tolerance)
        if abs(rise) > tolerance:
            start, end = (start, min(end, x)) if rise > 0 else (max(start, x), end)
        if end - start >= RESOLUTION:
            middle = (start + end) / 2
            depth = (left if middle < x else right).at(middle) - root
            if depth >= RESOLUTION:
                yield Notch(middle, "groove", radius, depth, end - start)
    # A cone's foot is a shoulder too. One that is sharp needs no notch, and a valley between cones is a neck.
    valley = left.angle(x) < 0 < right.angle(x) and root < rim - tolerance
    if abs(rise) > tolerance or (radius and _is_corner(left, right, x) and not valley):
        yield Notch(x, "shoulder", radius)


def _end_groove(joint: Joint, tolerance: float) -> Iterator[Notch]:
    """A groove that runs out in an end face. Unlike a chamfer, it rises again toward the end."""
    land, details = joint.left or joint.right, joint.details
    if land is None or not details:
        return
    rim, lip = (land.end_radius, details[-1].end_radius) if joint.left else (land.start_radius, details[0].start_radius)
    root = min(span.low for span in details)
    if root < min(rim, lip) - tolerance:
        start, end = _groove_extent(joint, rim, tolerance)
        path = [span for span in (joint.left, *details, joint.right) if span]
        if min(end - start, rim - root) >= RESOLUTION:
            yield Notch((start + end) / 2, "groove", _root_radius(path, tolerance), rim - root, end - start)


def _is_corner(left: Span, right: Span, x: float) -> bool:
    return right.angle(x) - left.angle(x) > _SHARP


def _groove_extent(joint: Joint, rim: float, tolerance: float) -> tuple[float, float]:
    """From wall to wall. Chamfers on the lips do not count, but a second groove that runs into this one does."""
    below = [span for span in joint.details if span.low < rim - tolerance]
    steps = [b.start for a, b in pairwise(below) if abs(a.end_radius - b.start_radius) > tolerance]
    floor = min(below, key=lambda span: span.low)
    hollows = [span for span in below if span is floor or span.concave or span.cylindrical]
    start = max((x for x in steps if x <= hollows[0].start), default=below[0].start)
    return start, min((x for x in steps if x >= hollows[-1].end), default=below[-1].end)


def _root_radius(path: list[Span], tolerance: float) -> float | None:
    """The tightest fillet along a path from land to land, or None if it has a sharp hollow corner or no fillet."""
    for first, second in pairwise(path):
        leaving, entering = first.angle(first.end), second.angle(second.start)
        rise = second.start_radius - first.end_radius
        turns = [leaving, *([math.copysign(math.pi / 2, rise)] if abs(rise) > tolerance else []), entering]
        if any(after - before > _SHARP for before, after in pairwise(turns)):
            return None
    return min((span.arc.radius for span in path if span.arc and span.concave), default=None)


def _left_out(joint: Joint, x: float, notches: list[Notch]) -> Iterator[Simplification]:
    grooves = [(n.position - n.length / 2, n.position + n.length / 2) for n in notches if n.length is not None]
    for start, end in grooves:
        yield Simplification("groove", start, end, "given as a notch, while its segment keeps the full diameter")
    rated = any(notch.radius for notch in notches)
    for span in joint.details:
        if any(start <= (span.start + span.end) / 2 <= end for start, end in grooves) or (span.concave and rated):
            continue
        pointed = span.low < 0.01 * span.high
        if span.side != OUTER:
            kind = "bore_chamfer" if not pointed else "ball_seat" if span.arc else "drill_point"
            yield Simplification(kind, span.start, span.end, "left out")
        else:
            kind = "crown" if pointed else "fillet" if span.concave else "round" if span.arc else "chamfer"
            yield Simplification(kind, span.start, span.end, "squared off")
    left, right = joint.left, joint.right
    filleted = any(span.concave for span in joint.details)
    if left and right and left.side == OUTER and not (notches or filleted) and _is_corner(left, right, x):
        yield Simplification("corner", x, x, "its stress concentration is not rated, so add a custom notch there")


def _curves(lands: list[Span]) -> Iterator[Simplification]:
    curve: list[Span] = []
    for land in [*lands, cylinder(0, 0, 0, OUTER)]:
        if land.facet:
            curve.append(land)
        elif curve:
            treatment = "drawn as straight segments; only a tight hollow arc in it is given a notch"
            yield Simplification("curved_profile", curve[0].start, curve[-1].end, treatment)
            curve = []
