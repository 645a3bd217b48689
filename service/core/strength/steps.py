"""Where a shaft's outline or bore changes abruptly."""

import math
from dataclasses import dataclass

from service.core.shaft.model import Segment, Shaft

SAME_DIAMETER = 1e-9
"""Diameters closer than this share of their size differ by rounding alone."""

STEEP_CORNER = math.radians(20)
"""A hollow corner between a cone and its neighbour counts as a shoulder from this angle on."""


@dataclass(frozen=True, slots=True)
class Step:
    """A change from the diameter `small` to `large` at `shaft.edges[edge]`.

    `segment` is the side that the corner's root lies in: the thinner one, or in a bore the wider one. A `gentle` step
    is the foot of a shallow cone, which counts only where a notch is declared.
    """

    edge: int
    segment: int
    small: float
    large: float
    in_bore: bool = False
    gentle: bool = False


def find_steps(shaft: Shaft) -> list[Step]:
    """Every step from left to right, the outline's before the bore's."""
    steps = []
    for edge in range(1, len(shaft.segments)):
        left, right = shaft.segments[edge - 1], shaft.segments[edge]
        small, large = sorted((left.right_diameter, right.diameter))
        if large - small > SAME_DIAMETER * large:
            steps.append(Step(edge, edge - 1 if left.right_diameter == small else edge, small, large))
        elif (turn := _taper(right) - _taper(left)) > 1e-9:
            top = max(left.diameter, right.right_diameter)
            if top - small > SAME_DIAMETER * top:
                side = edge - 1 if left.diameter <= right.right_diameter else edge
                steps.append(Step(edge, side, small, top, gentle=turn < STEEP_CORNER))
        narrow, wide = sorted((left.right_bore, right.bore))
        if wide - narrow > SAME_DIAMETER * large:
            steps.append(Step(edge, edge - 1 if left.right_bore == wide else edge, narrow, wide, in_bore=True))
    return steps


def is_one_cone(left: Segment, right: Segment) -> bool:
    """Whether two neighbours are parts of one cone, in the outline or the bore, with nothing to mark their joint."""
    if left.diameter == left.right_diameter and left.bore == left.right_bore:
        return False
    onward = right.length / left.length
    gaps = (
        right.diameter - left.right_diameter,
        right.bore - left.right_bore,
        right.right_diameter - right.diameter - onward * (left.right_diameter - left.diameter),
        right.right_bore - right.bore - onward * (left.right_bore - left.bore),
    )
    return max(map(abs, gaps)) <= SAME_DIAMETER * right.diameter


def _taper(segment: Segment) -> float:
    return math.atan2(segment.right_diameter - segment.diameter, 2 * segment.length)


def outline_at(shaft: Shaft, index: int, position: float) -> tuple[float, float]:
    """`Shaft.outline_at`, as a function."""
    return shaft.outline_at(index, position)
