"""Writes SI values in one of the output systems."""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from math import frexp
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from schemas.units.dimensions import DIMENSIONS, SYSTEM_NAMES
from schemas.units.parser import find_unit

_CONVERSION_ROUNDING = 5e-16
"""Four roundings: two on the way to SI and two on the way back."""
_POWERS = range(-70, 50)
_TWELVE_DIGITS = {power: 10.0 ** min(22, max(0, 13 - math.ceil(power * math.log10(2)))) for power in _POWERS}
"""By binary exponent, the exact power of ten that puts twelve or more of a value's digits before the point."""
_SCALES = np.array([math.nan, *_TWELVE_DIGITS.values(), math.nan])
_MANY = 24
"""From so many values on, NumPy is quicker than a loop."""
_WHOLE = 1.5 * 2**52
"""A sum with this has no fraction, so adding it and taking it off rounds, at a fifth of the cost of `round`."""


class UnitSystem:
    """The units of one `output_units` choice."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._units: dict[str, tuple[str, float, float, float]] = {}
        for dimension, row in DIMENSIONS.items():
            symbol = row.output[SYSTEM_NAMES.index(name)]
            unit = find_unit(symbol, dimension)
            self._units[dimension] = (symbol, unit.multiplier, unit.divisor, unit.offset)

    def symbol(self, dimension: str) -> str:
        return self._units[dimension][0]

    def quantity(self, value: float, dimension: str) -> dict[str, Any]:
        """`{"value", "unit"}`. A short decimal within the conversion's own rounding is taken: 29, not 28.99...96."""
        symbol, multiplier, divisor, offset = self._units[dimension]
        value = float(value) + 0.0  # No negative zero.
        if offset:  # Its rounding is that of the absolute temperature, however near to 0 the reading is.
            value = round(value * divisor / multiplier - offset, 10) + 0.0
        elif value and multiplier != divisor:
            value = value * divisor / multiplier
            if scale := _TWELVE_DIGITS.get(frexp(value)[1]):
                short = (value * scale + _WHOLE - _WHOLE) / scale
                if abs(short - value) <= _CONVERSION_ROUNDING * abs(value):
                    value = short
        return {"value": value, "unit": symbol}

    def quantities(self, values: Sequence[float], dimension: str) -> list[dict[str, Any]]:
        """`quantity` for each of many finite values."""
        symbol, multiplier, divisor, offset = self._units[dimension]
        if offset or multiplier == divisor or len(values) < _MANY:
            return [self.quantity(value, dimension) for value in values]
        exact = np.array(values, float) * divisor / multiplier + 0.0
        scale = _SCALES.take(np.frexp(exact)[1] - _POWERS.start + 1, mode="clip")
        short = np.rint(exact * scale) / scale
        chosen = np.where(np.abs(short - exact) <= _CONVERSION_ROUNDING * np.abs(exact), short, exact)
        return [{"value": value, "unit": symbol} for value in chosen.tolist()]

    def series(self, values: ArrayLike, dimension: str) -> dict[str, Any]:
        """`{"values", "unit"}`, with an array that the JSON writer turns into a list, and NaN into null."""
        symbol, multiplier, divisor, offset = self._units[dimension]
        array = np.ascontiguousarray(values, dtype=float)
        if array.size:
            if multiplier != 1 or divisor != 1:
                array = array * divisor / multiplier
            array = (array - offset if offset else array) + 0.0
        return {"values": array, "unit": symbol}

    def operand(self, value: float, dimension: str) -> str:
        """A value as it stands in a step's substitution, to 12 digits."""
        symbol, multiplier, divisor, offset = self._units[dimension]
        if symbol == "1":
            return f"({value:.12g})" if value < 0 else f"{value:.12g}"
        return f"({value * divisor / multiplier - offset + 0.0:.12g} {symbol})"

    def text(self, value: float, dimension: str) -> str:
        """A value as it stands in a sentence, to 6 digits."""
        symbol, multiplier, divisor, offset = self._units[dimension]
        number = f"{value * divisor / multiplier - offset + 0.0:.6g}"
        return number if symbol == "1" else f"{number} {symbol}"

    def sentence(self, message: str, values: Mapping[str, Any]) -> str:
        """Fill a message's `{name}` places: a (value, dimension) pair with its unit, a float to 4 digits."""
        if not values:
            return message
        return message.format_map({name: self._detail(value) for name, value in values.items()})

    def _detail(self, value: Any) -> str:
        if isinstance(value, tuple):
            return self.text(*value)
        return f"{value:.4g}" if isinstance(value, float) else str(value)


@cache
def unit_system(name: str) -> UnitSystem:
    return UnitSystem(name)
