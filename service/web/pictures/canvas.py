"""Writes SVG. It uses no styles, ids or scripts, so a picture can stand inline under any Content-Security-Policy.

A plotting library would take longer to draw one picture than the service takes to analyse the shaft.
"""

import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from html import escape
from typing import Any, Literal

INK, MUTED, RULE, GRID, PAPER = "#1c2733", "#566573", "#aab4bf", "#e6eaee", "#fff"
BLUE, ORANGE, GREEN, RED, PURPLE, TEAL = "#1f5fa8", "#b8560f", "#23794a", "#b3261e", "#6f4aa8", "#0e7c86"
SERIES = (BLUE, ORANGE, GREEN, PURPLE, TEAL, RED)
TONES = {"pass": GREEN, "fail": RED, "unproven": ORANGE, "plain": MUTED}
FONTS = "Helvetica, Arial, sans-serif"
DASHED, DOTTED, CHAIN = "6 3", "2 3", "12 3 2 3"
TEXT_SIZE = 11

Anchor = Literal["start", "middle", "end"]
Point = tuple[float, float]
Attribute = str | float | None


def _glyph_width(glyph: str) -> float:
    if glyph in " .,:;'|!ijlft()[]/·":
        return 0.3
    if glyph in "MWmw@%" or unicodedata.east_asian_width(glyph) in "WF":
        return 1.0
    return 0.72 if glyph.isupper() or not glyph.isascii() else 0.56


def text_width(text: str, size: float = TEXT_SIZE) -> float:
    """An estimate for Arial that errs on the wide side."""
    return size * sum(map(_glyph_width, text))


def fit(text: str, width: float, size: float = TEXT_SIZE) -> str:
    """Text cut to a width, with an ellipsis."""
    if text_width(text, size) <= width:
        return text
    used = size
    for index, glyph in enumerate(text):
        used += size * _glyph_width(glyph)
        if used > width:
            return text[:index].rstrip() + "…"
    return text


def _attributes(attributes: dict[str, Attribute]) -> str:
    return "".join(
        f' {name.replace("_", "-")}="{escape(value) if isinstance(value, str) else f"{round(value, 2):g}"}"'
        for name, value in attributes.items()
        if value is not None
    )


def trace(points: Iterable[Point]) -> str:
    """Path data through points."""
    return "M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


class Canvas:
    """A picture that grows downward: each part draws below `height`, and then adds to it."""

    def __init__(self, title: str, width: int) -> None:
        self.title, self.width, self.height = title, width, 0.0
        self.figures: dict[str, Any] = {}
        """Results behind the picture, for its metadata."""
        self._parts: list[str] = []
        self._labels: list[str] = []
        self._taken: list[tuple[float, float, float]] = []

    def add(self, tag: str, **attributes: Attribute) -> None:
        self._parts.append(f"<{tag}{_attributes(attributes)}/>")

    def line(self, x1: float, y1: float, x2: float, y2: float, colour: str, **style: Attribute) -> None:
        self.add("line", x1=x1, y1=y1, x2=x2, y2=y2, stroke=colour, **style)

    def box(self, x: float, y: float, width: float, height: float, fill: str, **style: Attribute) -> None:
        self.add("rect", x=x, y=y, width=width, height=height, fill=fill, **style)

    def polygon(self, points: Iterable[Point], fill: str, **style: Attribute) -> None:
        self.add("path", d=trace(points) + "Z", fill=fill, **style)

    def dot(self, x: float, y: float, colour: str) -> None:
        self.add("circle", cx=x, cy=y, r=3.5, fill=colour, stroke=PAPER)

    def text(
        self, x: float, y: float, text: str, colour: str = MUTED, anchor: Anchor = "start", **style: Attribute
    ) -> None:
        """Text goes over all shapes."""
        place: dict[str, Attribute] = {"x": x, "y": y, "text_anchor": None if anchor == "start" else anchor}
        self._labels.append(f"<text{_attributes(place | {'fill': colour} | style)}>{escape(text)}</text>")

    def label(self, x: float, rows: Iterable[float], text: str, colour: str, left: float = 2) -> float | None:
        """Centre text on `x`, inside the picture, on the first of `rows` with room. Give that row, or None."""
        half = text_width(text) / 2
        x = min(max(x, left + half), self.width - 2 - half)
        for y in rows:
            if all(abs(y - row) >= 12 or abs(x - middle) >= half + other + 4 for middle, other, row in self._taken):
                self._taken.append((x, half, y))
                self.text(x, y, text, colour, "middle")
                return y
        return None

    def caption(self, text: str) -> None:
        """A remark beneath what is drawn so far, wrapped to the width."""
        lines = [""]
        for word in text.split():
            if lines[-1] and text_width(lines[-1] + word) > self.width - 12:
                lines.append("")
            lines[-1] += word + " "
        for line in lines:
            self.text(6, self.height + 12, line.rstrip())
            self.height += 15
        self.height += 3

    @contextmanager
    def tooltip(self, text: str) -> Iterator[None]:
        self._parts.append(f"<g><title>{escape(text)}</title>")
        yield
        self._parts.append("</g>")

    @contextmanager
    def clipped(self, x: float, y: float, width: float, height: float) -> Iterator[None]:
        """An inner viewport clips without the id that a clip path needs."""
        frame = _attributes({"x": x, "y": y, "width": width, "height": height})
        self._parts.append(f'<svg{frame} viewBox="{x:.2f} {y:.2f} {width:.2f} {height:.2f}">')
        yield
        self._parts.append("</svg>")

    def svg(self, metadata: str = "") -> str:
        width, height, title = self.width, round(self.height), escape(self.title)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" '
            f'role="img" aria-label="{title}" font-family="{FONTS}" font-size="{TEXT_SIZE}">'
            f"<title>{title}</title>{metadata and f'<metadata>{escape(metadata, quote=False)}</metadata>'}"
            f'<rect width="{width}" height="{height}" fill="{PAPER}"/>{"".join(self._parts + self._labels)}</svg>'
        )
