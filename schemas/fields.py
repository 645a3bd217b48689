"""Fields without a dimension. Each reads strictly, writes itself, and describes itself to OpenAPI."""

import math
import re
import unicodedata
from collections.abc import Collection
from functools import cached_property
from typing import Any

from marshmallow import ValidationError, fields

from schemas import limits
from schemas.complaints import DEEP_CONVERSION, is_flattened, kind_of, refuse, shorten, suggest
from schemas.units import UnitSystem

_CONTROL_CHARACTER = re.compile(r"[\x00-\x1f\x7f-\x9f\ufffe\uffff]")


def exists(value: float) -> bool:
    """An infinite result does not exist and is left out. NaN is a failed calculation, and must not pass as absent."""
    if math.isfinite(value):
        return True
    if math.isnan(value):
        raise FloatingPointError("a result is not a number")
    return False


def field_options(description: str, default: Any = None, **options: Any) -> dict[str, Any]:
    """Marshmallow's keywords for a field.

    A default is told in words, because generators turn OpenAPI's `default` into a required property.
    """
    if default is not None:
        options["load_default"] = default
        description += f" Default: {str(default).lower() if isinstance(default, bool) else default}."
    return {"metadata": {"description": description.strip()} if description else {}, **options}


class Number(fields.Field[float]):
    """A ratio or factor. `minimum` and `maximum` are inclusive; `above` and `below` are exclusive."""

    def __init__(
        self,
        description: str = "",
        *,
        minimum: float | None = None,
        maximum: float | None = None,
        above: float | None = None,
        below: float | None = None,
        **options: Any,
    ) -> None:
        super().__init__(**field_options(description, **options))
        self.low, self.low_is_open = (minimum, False) if above is None else (above, True)
        self.high, self.high_is_open = (maximum, False) if below is None else (below, True)

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> float:
        if type(value) not in (int, float):
            raise refuse("invalid_type", f"Expected a plain number with no unit or quotes. This is {kind_of(value)}.")
        too_low = self.low is not None and (value <= self.low if self.low_is_open else value < self.low)
        too_high = self.high is not None and (value >= self.high if self.high_is_open else value > self.high)
        if too_low or too_high or not abs(value) < 1e300:
            raise refuse("out_of_range", f"{shorten(str(value))} is out of range. Give a number {self._range()}.")
        return float(value)

    def _range(self) -> str:
        low = "" if self.low is None else f"{'above' if self.low_is_open else 'of at least'} {self.low:g}"
        high = "" if self.high is None else f"{'below' if self.high_is_open else 'at most'} {self.high:g}"
        return " and ".join(filter(None, (low, high))) or "of ordinary size"

    def write(self, value: float, units: UnitSystem) -> float | None:
        return float(value) if exists(value) else None

    def openapi(self) -> dict[str, Any]:
        bounds = {"minimum": self.low, "exclusiveMinimum": self.low_is_open or None}
        bounds |= {"maximum": self.high, "exclusiveMaximum": self.high_is_open or None}
        return {"type": "number", "format": "double"} | {key: at for key, at in bounds.items() if at is not None}


class Count(Number):
    """A whole number, such as an index. 3.0 is 3, since many JSON writers cannot tell them apart."""

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> int:
        number = super()._deserialize(value, attr, data)
        if not number.is_integer():
            raise refuse("invalid_type", f"{number:g} is not a whole number. Give one {self._range()}.")
        return int(number)

    def write(self, value: float, units: UnitSystem) -> int:
        return int(value)

    def openapi(self) -> dict[str, Any]:
        return super().openapi() | {"type": "integer", "format": "int32"}


class Flag(fields.Field[bool]):
    def __init__(self, description: str = "", **options: Any) -> None:
        super().__init__(**field_options(description, **options))

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> bool:
        if not isinstance(value, bool):
            raise refuse("invalid_type", f"Expected true or false, with no quotes. This is {kind_of(value)}.")
        return value

    def write(self, value: bool, units: UnitSystem) -> bool:
        return bool(value)

    def openapi(self) -> dict[str, Any]:
        return {"type": "boolean"}


class Text(fields.Field[str]):
    """Text in a response. It has no enum, so that an old client survives a new value."""

    def __init__(self, description: str = "", **options: Any) -> None:
        super().__init__(**field_options(description, **options))

    def write(self, value: str, units: UnitSystem) -> str:
        return str(value)

    def openapi(self) -> dict[str, Any]:
        return {"type": "string"}


class Name(Text):
    """One line of a caller's text."""

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> str:
        if not isinstance(value, str):
            raise refuse("invalid_type", f"Expected text in quotes. This is {kind_of(value)}.")
        if len(value) > limits.NAME_CHARACTERS:
            raise refuse("too_long", f"This has {len(value)} characters. Keep to {limits.NAME_CHARACTERS}.")
        if _CONTROL_CHARACTER.search(value):
            raise refuse("invalid_text", "This holds a line break or another control character. Remove it.")
        return value

    def openapi(self) -> dict[str, Any]:
        return {"type": "string", "maxLength": limits.NAME_CHARACTERS}


class Paragraphs(Text):
    """A caller's text, of any number of lines."""

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> str:
        if not isinstance(value, str):
            raise refuse("invalid_type", f"Expected text in quotes. This is {kind_of(value)}.")
        if len(value) > limits.NOTE_CHARACTERS:
            raise refuse("too_long", f"This has {len(value)} characters. Keep to {limits.NOTE_CHARACTERS}.")
        lines = value.replace("\t", " ").replace("\r\n", "\n").split("\n")
        if any(map(_CONTROL_CHARACTER.search, lines)):
            raise refuse("invalid_text", "This holds a control character. Remove it.")
        return "\n".join(lines)

    def openapi(self) -> dict[str, Any]:
        return {"type": "string", "maxLength": limits.NOTE_CHARACTERS}


class Choice(Text):
    """One of a few words, published as the enum `component`. Case is free, and _ or a space may stand for -."""

    def __init__(self, component: str, choices: Collection[str], description: str = "", **options: Any) -> None:
        super().__init__(description, **options)
        self.component = component
        self.choices = {self._plain(choice): choice for choice in choices}

    @staticmethod
    def _plain(word: str) -> str:
        return unicodedata.normalize("NFKC", shorten(word.strip())).lower().replace("_", "-").replace(" ", "-")

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> str:
        if isinstance(value, str) and value in self.choices:
            return self.choices[value]
        words = list(self.choices.values())
        if not isinstance(value, str):
            raise refuse("invalid_type", f"Expected one of: {', '.join(words)}. This is {kind_of(value)}.")
        if (choice := self.choices.get(self._plain(value))) is None:
            raise refuse("unknown_choice", f"'{shorten(value)}' is not a choice here. {suggest(value, words)}")
        return choice

    def openapi(self) -> dict[str, Any]:
        return {"type": "string", "enum": list(self.choices.values())}


class Object(fields.Nested):
    """A nested `Request` or `Result`."""

    def __init__(self, schema: Any, description: str = "", **options: Any) -> None:
        super().__init__(schema, **field_options(description, **options))

    @cached_property
    def _held(self) -> Any:
        """`schema` is a property, which is slow for a list of a thousand."""
        return self.schema

    def _deserialize(self, value: Any, attr: str | None, data: Any, partial: Any = None, **kwargs: Any) -> Any:
        return self._held.load_part(value)

    def write(self, value: Any, units: UnitSystem) -> Any:
        return self._held.write(value, units)


class Items(fields.List[Any]):
    """A list of a field or of a schema's objects. In a request, give `most`: it is checked before any item is read."""

    def __init__(
        self, item: Any, description: str = "", *, least: int = 0, most: int | None = None, **options: Any
    ) -> None:
        super().__init__(
            item if isinstance(item, fields.Field) else Object(item), **field_options(description, **options)
        )
        self.least, self.most = least, most

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> list[Any]:
        if not isinstance(value, list):
            detail = f"Expected a list in square brackets. This is {kind_of(value)}."
            if isinstance(value, str) and not is_flattened(value):  # PowerShell joins a deep list's items with spaces.
                detail += f" If PowerShell wrote it, use {DEEP_CONVERSION}."
            raise refuse("invalid_type", detail)
        if len(value) < self.least:
            raise refuse("too_few", f"This list has {len(value)} items. Give at least {self.least}.")
        if self.most is not None and len(value) > self.most:
            raise refuse("too_many", f"This list has {len(value)} items. Give at most {self.most}.")
        loaded, faults = [], {}
        for index, item in enumerate(value):
            try:
                loaded.append(self.inner._deserialize(item, attr, data))
            except ValidationError as error:
                faults[index] = error.messages
                if len(faults) > limits.ERRORS_LISTED:
                    break
        if faults:
            raise ValidationError(faults)
        return loaded

    def write(self, values: Any, units: UnitSystem) -> list[Any]:
        inner: Any = self.inner
        return [inner.write(value, units) for value in values]

    def openapi(self) -> dict[str, Any]:
        bounds = {"minItems": self.least, "maxItems": self.most}
        return {key: bound for key, bound in bounds.items() if bound}
