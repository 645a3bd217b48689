"""Dimensional values in requests: `{"value": 25, "unit": "mm"}` or `"25 mm"`, read to an SI float."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from marshmallow import ValidationError, fields

from schemas import limits
from schemas.base import READING, Request
from schemas.complaints import Complaint, UnknownField, descend, is_flattened, kind_of, refuse
from schemas.fields import Choice, Number, field_options
from schemas.units import DIMENSIONS, SpellingError, find_unit, split_quantity
from schemas.units.numbers import DIAMETER_SIGNS, digits_before_doubtful_point, split_length
from schemas.units.parser import Unit

_ROUNDING = 1e-12
_SMALLEST = 1e-30
"""A smaller SI value, other than 0, is nothing physical, and its powers would underflow."""
_COUNTED_IN_THOUSANDS = {
    "length": {"mm": 1},
    "force": {"N": 3},
    "force_per_length": {"N/m": 3},
    "stiffness": {"N/m": 3, "N/mm": 3},
    "damping": {"N*s/m": 3},
    "moment": {"N*m": 1, "N*mm": 3},
    "power": {"W": 3},
    "mass": {"kg": 1},
    "second_moment": {"mm^4": 3},
    "speed": {"rpm": 3},
    "unbalance": {"g*mm": 2},
}
"""Metric units whose values often run to thousands, with the most digits that then stand before the point.

A modulus, strength or density that is a thousand times too small is outside its usual range anyway."""
_PLAIN_TEXT = re.compile(r"(-?(?:0|[1-9][0-9]{0,8})(?:\.[0-9]{1,2})?) (\S{1,20})")
"""With too few decimals for the point to group thousands."""
_TAKES_DIAMETER = re.compile("diameter|bore|^(min|max|sizes)$")
"""The names of the fields in which a diameter sign makes sense."""


@dataclass(frozen=True)
class Range:
    """The legal values of a field, inclusive and as text: `Range("length", "1 um", "1 km")`.

    A value other than 0 that lies outside `usual` is taken, with the warning `unusual_value`.
    """

    dimension: str
    low: str
    high: str
    usual: tuple[str, str] | None = None

    def __str__(self) -> str:
        return f"{self.low} to {self.high}"

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """The legal and the usual bounds in SI, widened so that a bound is inside in whatever unit it is given."""
        low, high, usual_low, usual_high = (
            find_unit(unit, self.dimension).to_si(value)
            for value, unit in map(split_quantity, (self.low, self.high, *(self.usual or (self.low, self.high))))
        )
        return (
            low - abs(low) * _ROUNDING,
            high + abs(high) * _ROUNDING,
            usual_low - abs(usual_low) * _ROUNDING,
            usual_high + abs(usual_high) * _ROUNDING,
        )

    @cached_property
    def plain(self) -> tuple[dict[str, Unit], float, float]:
        """The listed units, and the bounds in SI of what is both legal and usual."""
        low, high, usual_low, usual_high = self.bounds
        units = {symbol: find_unit(symbol, self.dimension) for symbol in DIMENSIONS[self.dimension].usual}
        return units, max(low, usual_low), min(high, usual_high)

    def is_usual(self, value: float) -> bool:
        _, _, low, high = self.bounds
        return low <= value <= high


class _Unusual(float):
    """A legal but improbable value. It carries its warning until the pointer to it is known."""

    message: str


def unusual(si: float, message: str) -> float:
    """`si`, to be warned of with `message`."""
    if reading := READING.get(None):
        reading.unusual = True
    value = _Unusual(si)
    value.message = message
    return value


def _may_be_thousands(text: str, unit: str, dimension: str) -> bool:
    """Whether '1.150 rpm' could well mean 1150 rpm, as '1.150 in' or '1.150 kN' could not."""
    digits = digits_before_doubtful_point(text)
    return digits > 0 and any(
        digits <= most and math.isclose(find_unit(unit, dimension).to_si(1), find_unit(symbol, dimension).to_si(1))
        for symbol, most in _COUNTED_IN_THOUSANDS.get(dimension, {}).items()
    )


def unusual_values(data: Any, pointer: str = "") -> Iterator[tuple[str, str]]:
    """The pointer and the warning of each improbable value in loaded data."""
    if isinstance(data, _Unusual):
        yield pointer, data.message
    elif isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from unusual_values(value, descend(pointer, key))


@cache
def _published_form(dimension: str) -> type[Request]:
    """The object form of a dimension, which is all that OpenAPI's types know of."""
    row = DIMENSIONS[dimension]
    name = dimension.title().replace("_", "")
    members = {
        "__doc__": f'{row.label.capitalize()}. The server also takes the text form, such as `"25 {row.usual[0]}"`, '
        "and the other spellings that /v1/units lists.",
        "value": Number(required=True),
        "unit": Choice(f"{name}Unit", row.usual, required=True),
    }
    return type(name, (Request,), members)


class Quantity(fields.Nested):
    """A dimensional field of a request."""

    def __init__(self, legal: Range, description: str = "", **options: Any) -> None:
        super().__init__(_published_form(legal.dimension), **field_options(f"{description} Range: {legal}.", **options))
        self.legal = legal

    def _deserialize(self, value: Any, attr: str | None, data: Any, partial: Any = None, **kwargs: Any) -> float:
        """Most quantities are a plain number of a usual size with a listed unit, and need none of the scrutiny."""
        number: Any
        symbol: Any
        if type(value) is dict and len(value) == 2:
            number, symbol = value.get("value"), value.get("unit")
        elif type(value) is str and (plain := _PLAIN_TEXT.fullmatch(value)):
            number, symbol = float(plain[1]), plain[2]
        else:
            return self._scrutinise(value, attr)
        units, low, high = self.legal.plain
        try:
            si: float = units[symbol].to_si(number) + 0.0
        except (KeyError, TypeError, OverflowError):
            return self._scrutinise(value, attr)
        if low <= si <= high and type(number) is not bool and (abs(si) >= _SMALLEST or not number):
            return si
        return self._scrutinise(value, attr)

    def _scrutinise(self, value: Any, attr: str | None) -> float:
        legal = self.legal
        if isinstance(value, str) and legal.dimension == "length" and value.lstrip().startswith(DIAMETER_SIGNS):
            if attr and not _TAKES_DIAMETER.search(attr):
                detail = (
                    f"'{_bounded(value)}' is marked as a diameter, and '{attr}' is none. Check it, and drop the sign."
                )
                raise refuse("invalid_number", detail)
            value = value.lstrip()[1:]
        try:
            number, unit = self._split(value)
            si = find_unit(unit, legal.dimension).to_si(number) + 0.0
        except SpellingError as error:
            raise refuse(error.code, str(error)) from None
        low, high, usual_low, usual_high = legal.bounds
        if not low <= si <= high:
            raise refuse("out_of_range", f"{number:.12g} {unit} is out of range. Give a value from {legal}.")
        if number and abs(si) < _SMALLEST:
            raise refuse("out_of_range", f"{number:.12g} {unit} is too small to calculate with. Give 0 or a real size.")
        if si and legal.usual is not None and not usual_low <= si <= usual_high:
            usual = " to ".join(legal.usual)
            return unusual(si, f"{number:.12g} {unit} is outside the usual {usual}. Check the number and the unit.")
        if legal.dimension == "unbalance" and unit.strip(" .").lower() == "gm":
            return unusual(
                si,
                f"{number:.12g} {unit} was read as {number:.12g} g*m. If you mean grams, multiply by their radius and "
                "give g*mm. To be rid of this warning, write g*m.",
            )
        if isinstance(value, str) and "." in value and _may_be_thousands(value, unit, legal.dimension):
            return unusual(
                si,
                f"'{value}' was read as {number:g} {unit}. If the point groups thousands, write {number * 1000:.0f} "
                f"{unit}. To be rid of this warning, give other than three decimals, or the object form.",
            )
        return si

    def _split(self, value: Any) -> tuple[float, str]:
        if isinstance(value, dict):
            number, unit = value.get("value"), value.get("unit")
            if len(value) != 2 or not (type(number) is float or type(number) is int) or not isinstance(unit, str):
                raise self._object_faults(value)
            return float(number) if -1e300 < number < 1e300 else math.inf, _bounded(unit)
        if isinstance(value, str) and not is_flattened(value):
            return (split_length if self.legal.dimension == "length" else split_quantity)(_bounded(value))
        if type(value) in (float, int):
            raise refuse("missing_unit", f"A bare number has no unit, and none is ever guessed. {self._example()}")
        raise refuse("invalid_type", f"Expected a quantity. This is {kind_of(value)}. {self._example()}")

    def _object_faults(self, value: dict[str, Any]) -> ValidationError:
        faults: dict[str, list[Any]] = {}
        for key, types, kind in (("value", (float, int), "a plain number"), ("unit", (str,), "text")):
            if value.get(key) is None:
                faults[key] = [Complaint("required", f"'{key}' is required. {self._example()}")]
            elif type(value[key]) not in types:
                detail = f"Expected {kind}. This is {kind_of(value[key])}. {self._example()}"
                faults[key] = [Complaint("invalid_type", detail)]
        known = ("value", "unit")
        unknown = [UnknownField(key, known) for key in list(value)[: limits.ERRORS_LISTED] if key not in known]
        return ValidationError([faults, *unknown])

    def _example(self) -> str:
        unit = DIMENSIONS[self.legal.dimension].usual[0]
        return f'Write {{"value": 25, "unit": "{unit}"}} or "25 {unit}".'


def _bounded(text: str) -> str:
    if len(text) > limits.QUANTITY_CHARACTERS:
        raise refuse("too_long", f"This has {len(text)} characters. Keep to {limits.QUANTITY_CHARACTERS}.")
    return text


def respell_length(written: str | dict[str, Any], model: str | dict[str, Any]) -> str | dict[str, Any]:
    """A sound length in the form and the unit of another, to 12 digits.

    >>> respell_length({"value": 38.1, "unit": "mm"}, 'Ø1 1/4"'), respell_length("6.125 mm", "5 mm")
    ('Ø1.5"', '6.1250 mm')
    """
    unit = _split_sound_length(model)[1]
    number = f"{read_length(written) / find_unit(unit, 'length').to_si(1):.12g}"
    if isinstance(model, dict):
        return model | {"value": int(number) if number.isdecimal() else float(number)}
    if _may_be_thousands(number, unit, "length"):
        number += "0"
    sign = model.lstrip()[0] if model.lstrip().startswith(DIAMETER_SIGNS) else ""
    return f"{sign}{number}{' ' if unit[0].isalpha() else ''}{unit}"


def read_length(written: str | dict[str, Any]) -> float:
    """A length that a request has had accepted, or that an answer holds, in metres."""
    number, unit = _split_sound_length(written)
    return find_unit(unit, "length").to_si(number)


def _split_sound_length(written: str | dict[str, Any]) -> tuple[float, str]:
    if isinstance(written, dict):
        return written["value"], written["unit"]
    return split_length(written.lstrip().lstrip("".join(DIAMETER_SIGNS)))
