"""The symbols of bearings, wheels, loads and notches. Each is drawn about a `Spot` on the shaft."""

import math
from typing import NamedTuple

from service.core.shaft.model import Gravity, Notch, PointLoad, Support
from service.web.pictures.canvas import BLUE, GREEN, INK, MUTED, ORANGE, PAPER, PURPLE, RED, TEAL, Canvas, trace

REACH = 34
"""How far a symbol may stand out from the shaft's thickest part."""
PEDESTAL = 17
"""How much further down a pedestal reaches."""
_CUT, _OIL = "#fdf1e5", "#e8b931"
_THRUST_WAYS = {None: (), "positive": (1,), "negative": (-1,), "both": (-1, 1)}


class Spot(NamedTuple):
    """A place on the axis and the shaft's radius there, in pixels."""

    x: float
    y: float
    radius: float


def arrow(canvas: Canvas, tail: tuple[float, float], tip: tuple[float, float], colour: str, head: float = 8) -> None:
    length = math.dist(tail, tip)
    along, down = (tip[0] - tail[0]) / length * head, (tip[1] - tail[1]) / length * head
    x, y = tip[0] - along, tip[1] - down
    canvas.line(*tail, x, y, colour, stroke_width=head / 4.5)
    canvas.polygon([tip, (x - down * 0.45, y + along * 0.45), (x + down * 0.45, y - along * 0.45)], colour)


def bearing(canvas: Canvas, spot: Spot, support: Support) -> None:
    """A triangle, solid if it holds thrust, a clamp's two blocks, or a journal's two shells on their film.

    A spring stands under an elastic one, and a block on a spring under one that has a pedestal. An arrow beside it
    points the way of each thrust that it is said to hold.
    """
    x, foot = spot.x, spot.y + spot.radius + 13
    locates = support.locating or support.holds_thrust is not None
    for way in _THRUST_WAYS[support.holds_thrust]:
        arrow(canvas, (x + way * 10, foot - 6), (x + way * 23, foot - 6), INK, 5)
    if support.journal:
        for side in (-1, 1):
            canvas.box(x - 9, spot.y + side * (spot.radius + 2) - 2, 18, 4, _OIL)
            shell = INK if locates or support.type == "fixed" else PAPER
            canvas.box(x - 9, spot.y + side * (spot.radius + 8.5) - 4.5, 18, 9, shell, stroke=INK)
    elif support.type == "fixed":
        for top in (spot.y - spot.radius - 13, foot - 13):
            canvas.box(x - 6, top, 12, 13, MUTED, stroke=INK)
    else:
        canvas.polygon([(x, foot - 13), (x - 8, foot), (x + 8, foot)], INK if locates else PAPER, stroke=INK)
    if not (support.is_rigid or support.journal):
        foot = _spring(canvas, x, foot)
    if support.pedestal:
        canvas.box(x - 11, foot, 22, PEDESTAL - 10, "#b9c6d3", stroke=INK)
        foot = _spring(canvas, x, foot + PEDESTAL - 10)
    hatching = "".join(f"M{x + offset:.1f},{foot:.1f}l-4,5" for offset in (-8, -3, 2, 7, 12))
    canvas.add("path", d=f"M{x - 12:.1f},{foot:.1f}h24{hatching}", stroke=INK, fill="none")


def _spring(canvas: Canvas, x: float, top: float) -> float:
    """Give the row of its foot."""
    coil = [(x + side, top + 2 * turn) for turn, side in enumerate((0, 5, -5, 5, -5, 0))]
    canvas.add("path", d=trace(coil), fill="none", stroke=INK)
    return top + 10


def seal(canvas: Canvas, spot: Spot) -> None:
    """A comb on each side, with its teeth toward the shaft."""
    for side in (-1, 1):
        back = spot.y + side * (spot.radius + 10)
        teeth = "".join(f"M{spot.x + offset:.1f},{back:.1f}v{-8 * side}" for offset in (-6, -2, 2, 6))
        canvas.add("path", d=f"M{spot.x - 7:.1f},{back:.1f}h14{teeth}", stroke=GREEN, stroke_width=1.5)


def disk(canvas: Canvas, spot: Spot) -> None:
    radius = spot.radius + 16
    canvas.box(spot.x - 8, spot.y - radius, 16, 2 * radius, "#b9c6d3", stroke=MUTED, rx=3)


def gear(canvas: Canvas, spot: Spot, radius: float) -> None:
    canvas.box(spot.x - 6, spot.y - radius, 12, 2 * radius, "#d7e6f7", stroke=BLUE)
    for row in (spot.y - radius + 4, spot.y - radius + 8, spot.y + radius - 8, spot.y + radius - 4):
        canvas.line(spot.x - 6, row, spot.x + 6, row, BLUE)


def pulley(canvas: Canvas, spot: Spot, radius: float) -> None:
    rim = [(-7, radius), (-4, radius), (0, radius - 7), (4, radius), (7, radius)]
    outline = [(spot.x + side * x, spot.y + side * y) for side in (1, -1) for x, y in rim]
    canvas.polygon(outline, "#d5eef0", stroke=TEAL)


def force(canvas: Canvas, spot: Spot, load: PointLoad) -> None:
    """z points at the reader: a dot comes out of the page, and a cross goes into it."""
    x, y = spot.x, spot.y
    if load.y:
        near, far = (x, y - spot.radius - 1), (x, y - spot.radius - REACH + 2)
        arrow(canvas, *((near, far) if load.y > 0 else (far, near)), RED)
    if load.x:
        arrow(canvas, (x, y), (x + math.copysign(min(30, canvas.width - x - 2), load.x), y), RED)
    if load.z:
        _end_on(canvas, x, y, load.z, RED)


def _end_on(canvas: Canvas, x: float, y: float, z: float, colour: str) -> None:
    canvas.add("circle", cx=x, cy=y, r=6, fill=PAPER, stroke=colour, stroke_width=1.4)
    if z > 0:
        canvas.add("circle", cx=x, cy=y, r=2, fill=colour)
    else:
        canvas.add("path", d=f"M{x - 4:.1f},{y - 4:.1f}l8,8m0,-8l-8,8", stroke=colour, stroke_width=1.4)


def gravity(canvas: Canvas, x: float, y: float, pull: Gravity) -> None:
    """An arrow through (x, y) for its part in the page, and a dot or a cross for its part along z."""
    if size := math.hypot(pull.x, pull.y):
        along, down = 16 * (pull.x / size), -16 * (pull.y / size)
        arrow(canvas, (x - along, y - down), (x + along, y + down), INK)
    if pull.z:
        _end_on(canvas, x, y, pull.z, INK)
    canvas.text(x, y - 20, "g", INK, "middle", font_style="italic")


def moment(canvas: Canvas, spot: Spot, load: PointLoad) -> None:
    """Double-headed vectors along x and y, and an arc in the plane of the page for z."""
    x, y = spot.x, spot.y
    if load.x:
        row, way = y - spot.radius - 24, math.copysign(1, load.x)
        canvas.line(x, row, x, y - spot.radius, PURPLE)
        for tip in (16, 10):
            arrow(canvas, (x - way * 14, row), (x + way * tip, row), PURPLE, 7)
    if load.y:
        way = math.copysign(1, load.y)
        for tip in (20, 14):
            arrow(canvas, (x, y + way * 14), (x, y - way * tip), PURPLE, 7)
    if load.z:
        way = math.copysign(1, load.z)
        arc = f"M{x + way * 15:.1f},{y:.1f}a15,15 0 0 {int(way < 0)} {-way * 30:g},0"
        canvas.add("path", d=arc, fill="none", stroke=PURPLE, stroke_width=1.6)
        arrow(canvas, (x - way * 15, y - 1), (x - way * 15, y + 8), PURPLE)


def spread(canvas: Canvas, left: float, right: float, base: float, first: float, last: float) -> None:
    """A distributed load standing on the row `base`. `first` and `last` are signed heights: up is positive."""
    count = max(1, min(12, round((right - left) / 22)))
    places = [(left + (right - left) * n / count, first + (last - first) * n / count) for n in range(count + 1)]
    crest = [(x, base - abs(height)) for x, height in places]
    canvas.polygon([(left, base), *crest, (right, base)], RED, fill_opacity=0.08, stroke=RED, stroke_width=0.7)
    for x, height in places:
        if abs(height) > 6:
            near, far = (x, base), (x, base - abs(height))
            arrow(canvas, *((near, far) if height > 0 else (far, near)), RED, 5)


def spread_thrust(canvas: Canvas, left: float, right: float, row: float, first: float, last: float) -> None:
    """Thrust per length as a file of arrows along `row`. Each points the way that the load acts where it stands."""
    count = max(1, min(24, round((right - left) / 22)))
    for share in ((n + 0.5) / count for n in range(count)):
        if value := first + (last - first) * share:
            x, half = left + (right - left) * share, math.copysign(7, value)
            arrow(canvas, (x - half, row), (x + half, row), RED, 6)


def notch(canvas: Canvas, spot: Spot, item: Notch, length: float) -> None:
    """`length` is in pixels. A type with no symbol of its own gets a small ring on each side."""
    _NOTCHES.get(item.type, _fillet)(canvas, spot, length)


def _fillet(canvas: Canvas, spot: Spot, length: float) -> None:
    for side in (-1, 1):
        canvas.add(
            "circle", cx=spot.x, cy=spot.y + side * spot.radius, r=2.5, fill=PAPER, stroke=ORANGE, stroke_width=1.2
        )


def _keyseat(canvas: Canvas, spot: Spot, length: float) -> None:
    half, length = min(5, max(1.5, spot.radius * 0.3)), max(length, 8)
    canvas.box(spot.x - length / 2, spot.y - half, length, 2 * half, _CUT, stroke=ORANGE, rx=half)


def _groove(canvas: Canvas, spot: Spot, length: float) -> None:
    length, depth = max(length, 3), min(4, spot.radius / 2)
    for top in (spot.y - spot.radius, spot.y + spot.radius - depth):
        canvas.box(spot.x - length / 2, top, length, depth, PAPER, stroke=ORANGE)


def _press_fit(canvas: Canvas, spot: Spot, length: float) -> None:
    length = max(length, 18)
    for side in (-1, 1):
        canvas.box(spot.x - length / 2, spot.y + side * spot.radius - 1.5, length, 3, ORANGE)


def _spline(canvas: Canvas, spot: Spot, length: float) -> None:
    length = max(length, 14)
    rows = (spot.y + share * spot.radius for share in (-0.85, -0.55, -0.2, 0.2, 0.55, 0.85))
    canvas.add("path", d="".join(f"M{spot.x - length / 2:.1f},{y:.1f}h{length:.1f}" for y in rows), stroke=ORANGE)


def _thread(canvas: Canvas, spot: Spot, length: float) -> None:
    length = max(length, 12)
    count = min(40, round(length / 4))
    starts = (spot.x - length / 2 + (length - 3) * turn / (count - 1) for turn in range(count))
    turns = "".join(f"M{x:.1f},{spot.y - spot.radius:.1f}l3,{2 * spot.radius:.1f}" for x in starts)
    canvas.add("path", d=turns, stroke=ORANGE, stroke_width=0.8)


def _cross_hole(canvas: Canvas, spot: Spot, length: float) -> None:
    half = max(2, spot.radius * 0.2)
    canvas.box(
        spot.x - half, spot.y - spot.radius, 2 * half, 2 * spot.radius, _CUT, stroke=ORANGE, stroke_dasharray="3 2"
    )


def _weld(canvas: Canvas, spot: Spot, length: float) -> None:
    half = max(length, 10) / 2
    for side in (-1, 1):
        edge = spot.y + side * spot.radius
        canvas.polygon([(spot.x - half, edge), (spot.x, edge + side * 6), (spot.x + half, edge)], ORANGE)


_NOTCHES = {
    "weld": _weld,
    "keyseat": _keyseat,
    "groove": _groove,
    "press-fit": _press_fit,
    "spline": _spline,
    "thread": _thread,
    "cross-hole": _cross_hole,
}
