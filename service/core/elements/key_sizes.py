"""The standard sizes of parallel keys. docs/theory/elements.md has the sources."""

from typing import Literal, NamedTuple

KeyStandard = Literal["din-6885", "ansi-b17.1"]

_INCH = 0.0254
_ROUNDING = 1e-6
_DIN = (
    (8, 2, 2, 1.2),
    (10, 3, 3, 1.8),
    (12, 4, 4, 2.5),
    (17, 5, 5, 3),
    (22, 6, 6, 3.5),
    (30, 8, 7, 4),
    (38, 10, 8, 5),
    (44, 12, 8, 5),
    (50, 14, 9, 5.5),
    (58, 16, 10, 6),
    (65, 18, 11, 7),
    (75, 20, 12, 7.5),
    (85, 22, 14, 9),
    (95, 25, 14, 9),
    (110, 28, 16, 10),
    (130, 32, 18, 11),
    (150, 36, 20, 12),
    (170, 40, 22, 13),
    (200, 45, 25, 15),
    (230, 50, 28, 17),
    (260, 56, 32, 20),
    (290, 63, 32, 20),
    (330, 70, 36, 22),
    (380, 80, 40, 25),
    (440, 90, 45, 28),
    (500, 100, 50, 31),
)
"""The largest shaft, the width, the height and the depth of the shaft's keyseat, in mm."""
_ANSI = (
    (0.4375, 0.09375, 0.09375),
    (0.5625, 0.125, 0.125),
    (0.875, 0.1875, 0.1875),
    (1.25, 0.25, 0.25),
    (1.375, 0.3125, 0.3125),
    (1.75, 0.375, 0.375),
    (2.25, 0.5, 0.5),
    (2.75, 0.625, 0.625),
    (3.25, 0.75, 0.75),
    (3.75, 0.875, 0.875),
    (4.5, 1, 1),
    (5.5, 1.25, 1.25),
    (6.5, 1.5, 1.5),
    (7.5, 1.75, 1.5),
    (9, 2, 1.5),
    (11, 2.5, 1.75),
)
"""The largest shaft, the width and the height, in inches. Keys are square on shafts up to 6.5 in."""
_DIN_LENGTHS = (
    *(6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90),
    *(100, 110, 125, 140, 160, 180, 200, 220, 250, 280, 320, 360, 400),
)
_DIN_RANGES = {
    **{2: (6, 20), 3: (6, 36), 4: (8, 45), 5: (10, 56), 6: (14, 70), 8: (18, 90), 10: (22, 110), 12: (28, 140)},
    **{14: (36, 160), 16: (45, 180), 18: (50, 200), 20: (56, 220), 22: (63, 250), 25: (70, 280), 28: (80, 320)},
    **{32: (90, 360), 36: (100, 400), 40: (110, 400), 45: (125, 400), 50: (140, 400)},
}
"""By a key's width, its shortest and its longest length, in mm."""


class KeySize(NamedTuple):
    width: float
    height: float
    keyseat_depth: float


_ROWS: dict[KeyStandard, list[tuple[float, KeySize]]] = {
    "din-6885": [(top / 1000, KeySize(*(each / 1000 for each in size))) for top, *size in _DIN],
    "ansi-b17.1": [(top * _INCH, KeySize(b * _INCH, h * _INCH, h * _INCH / 2)) for top, b, h in _ANSI],
}
DIAMETERS: dict[KeyStandard, tuple[float, float]] = {
    "din-6885": (0.006, 0.5),
    "ansi-b17.1": (_INCH * 5 / 16, _INCH * 11),
}
"""The shafts that each standard covers."""


def standard_size(standard: KeyStandard, diameter: float) -> KeySize | None:
    """The first row whose diameter is not under the shaft's, or None outside the standard.

    >>> standard_size("din-6885", 0.03)
    KeySize(width=0.008, height=0.007, keyseat_depth=0.004)
    """
    if diameter < DIAMETERS[standard][0] * (1 - _ROUNDING):
        return None
    return next((size for top, size in _ROWS[standard] if diameter <= top * (1 + _ROUNDING)), None)


def standard_length(length: float, width: float = 0.0) -> float | None:
    """The shortest key of DIN 6885 that is at least this long, among the lengths in which one of this width is made.

    A width that is not listed counts as the next listed one below it.

    >>> standard_length(0.015, 0.014), standard_length(0.161, 0.014)
    (0.036, None)
    """
    listed = [lengths for each, lengths in _DIN_RANGES.items() if each / 1000 <= width * (1 + _ROUNDING)]
    shortest, longest = listed[-1] if listed else (8, _DIN_LENGTHS[-1])
    made = (each / 1000 for each in _DIN_LENGTHS if shortest <= each <= longest)
    return next((each for each in made if each >= length * (1 - 1e-12)), None)
