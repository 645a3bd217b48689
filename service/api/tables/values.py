"""Reads a cell as the JSON value of its column's field. The request's schema then judges it, as it would any other."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from schemas import limits
from schemas.complaints import shorten
from schemas.fields import Count, Flag, Items, Number, Text
from schemas.quantities import Quantity
from schemas.units import SpellingError, find_unit, split_quantity
from service.api.tables.headings import CellError, Column
from service.api.tables.number_formats import any_unit, refuse_foreign_text, refuse_scaled, shown_units, shows_percent
from service.api.tables.sheet import Cell, Formatted, Uncalculated, text_of

RECALCULATE = "Recalculate the whole workbook (Ctrl+Shift+F9 in LibreOffice, Ctrl+Alt+F9 in Excel), and save it."

_START = r"[-+−–Øø⌀∅\s]*"
_PLAIN = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,2}|\.[0-9]{4,20})?")
_BARE = re.compile(rf"{_START}[-0-9\s.,'’/⁄]*[0-9.,¼½¾⅛⅜⅝⅞](?:[eE][-+]?[0-9]+)?")
_DIGITS = re.compile(rf"{_START}([0-9.,](?:[0-9.,]|[\s'’](?=[0-9]{{3}}))*)([eE][-+]?[0-9])?")
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_TYPOGRAPHY = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)} | dict.fromkeys(map(ord, "\u200b\u200e\ufeff"))
"""Full-width signs become plain ones, and invisible ones go."""
_FLAGS = dict.fromkeys(("true", "yes", "y", "1", "wahr", "vrai", "verdadero", "vero", "waar"), True) | dict.fromkeys(
    ("false", "no", "n", "0", "falsch", "faux", "falso", "onwaar"), False
)


@dataclass(frozen=True, slots=True)
class Notation:
    """`mark` is the file's decimal mark, if that is known. Without it, `trusts_point` lets 1.250 be a decimal.

    With `groups`, the other mark groups thousands.
    """

    mark: str = ""
    trusts_point: bool = True
    groups: bool = True


def find_notation(cells: Iterable[Cell], separator: str) -> Notation:
    """The mark on which all numbers that can be read only one way agree. Semicolons hint at decimal commas.

    One stray 2,5 must not make 1250 of 1.250, so grouping also needs a number such as 1.200,5 or a separator to match.
    """
    marks, is_grouped = set(), False
    for cell in cells:
        if isinstance(cell, str) and (match := _DIGITS.match(_tidy(cell))):
            found = re.findall("[.,]", match[1].rstrip(".,"))
            if found and (match[2] or not _EITHER_WAY.fullmatch(match[1])):
                marks.add(found[-1] if found.count(found[-1]) == 1 else ",."[found[-1] == ","])
                is_grouped = is_grouped or len(found) > 1
    if len(marks) != 1:
        return Notation("", not marks and separator != ";")
    mark = marks.pop()
    return Notation(mark, False, is_grouped or separator in ("\t", ";" if mark == "," else ","))


def _tidy(text: str) -> str:
    """Without the apostrophe or the ="..." that keeps a spreadsheet from changing a cell."""
    text = text[: 10 * limits.NAME_CHARACTERS].translate(_TYPOGRAPHY).strip()
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text.removeprefix("'")


def starts_with_number(cell: Cell) -> bool:
    return isinstance(cell, float) or (
        isinstance(cell, str) and bool(re.match(rf"{_START}[.,]?[0-9¼-¾⅛-⅞]", _tidy(cell)))
    )


def lacks_unit(cell: Cell, column: Column) -> bool:
    """Whether a cell is a number alone, where a quantity belongs."""
    if not isinstance(column.kind, Quantity):
        return False
    if isinstance(cell, str):
        return bool(_BARE.fullmatch(_tidy(cell)[: limits.QUANTITY_CHARACTERS]))
    return isinstance(cell, float) and not shown_units(cell, column.kind)


def is_doubtful(cell: Cell) -> bool:
    """Whether a cell is a number such as 1,500, which only the file's decimal mark settles."""
    match = _DIGITS.match(_tidy(cell)) if isinstance(cell, str) else None
    return bool(match and not match[2] and _EITHER_WAY.fullmatch(match[1]))


def read_value(cell: Cell, column: Column, notation: Notation) -> Any:
    """The value of a cell that is not empty. A list's items have semicolons between them."""
    if isinstance(cell, Uncalculated):
        detail = (
            f"This formula has no stored value, or only the 0 that stands in for one. {RECALCULATE} If 0 is right, "
            "type it in place of the formula."
        )
        raise CellError("formula_without_value", detail)
    if isinstance(column.field, Items):
        between = "[;,]" if isinstance(column.kind, Text) else ";"
        items = re.split(between, _tidy(cell)) if isinstance(cell, str) else [cell]
        return [_read(item, column.kind, column.unit, notation) for item in items if item != ""]
    return _read(cell, column.field, column.unit, notation)


def _read(cell: Cell, field: Any, unit: str, notation: Notation) -> Any:
    if isinstance(field, Flag):
        if (flag := _FLAGS.get(_tidy(text_of(cell)).lower())) is None:
            raise CellError("invalid_type", f"'{shorten(text_of(cell))}' is neither true nor false. Write one of them.")
        return flag
    if not isinstance(field, Quantity | Number):
        return " ".join(_tidy(text_of(cell)).split())
    if isinstance(cell, bool) or (isinstance(cell, float) and not math.isfinite(cell)):
        raise CellError("invalid_number", f"'{text_of(cell)}' is not a number. Write one.")
    if not isinstance(cell, str | float):
        detail = f"This is a date or a time, {text_of(cell)}, which a spreadsheet makes of 1/2 or 1.5. Type it again."
        raise CellError("invalid_number", f"{detail} Format the cell as a number first.")
    if isinstance(cell, Formatted):
        refuse_scaled(cell, field)
        refuse_foreign_text(cell, field)
    if isinstance(cell, str):
        cell = float(cell) if _PLAIN.fullmatch(cell) else _settled(_tidy(cell), notation)
    return _quantity(cell, field, unit) if isinstance(field, Quantity) else _number(cell, field, unit)


def _settled(text: str, notation: Notation) -> str:
    """The text, with a number such as 1,500 or 1.500 written so that it has one reading."""
    if text.startswith(("=", "#")):
        cause = "a formula, which is never run here" if text[0] == "=" else "a spreadsheet's error"
        raise CellError("invalid_number", f"'{shorten(text)}' is {cause}. Put a number in its place.")
    match = _DIGITS.match(text)
    if not match or not (doubtful := _EITHER_WAY.fullmatch(match[1])):
        return text
    whole, mark, part = match[1].partition(doubtful[1])
    before, after = text[: match.start(1)], text[match.end(1) :]
    if notation.mark == mark or match[2]:
        return f"{before}{whole}.{part}0{after}"
    if notation.mark and notation.groups:
        return f"{before}{whole}{part}{after}"
    if mark == "." and notation.trusts_point:
        return text
    detail = (
        f"'{shorten(text)}' could mean {whole}{part} or {float(f'{whole}.{part}'):g}, and the file's other numbers do "
        "not settle it. Write it without grouping or with a fourth decimal, or give the option decimal_mark."
    )
    raise CellError("ambiguous_number", detail)


def shown_text(cell: Cell) -> str:
    """The unit that a workbook's format shows beside a number."""
    return any_unit(cell.number_format) if isinstance(cell, Formatted) else ""


def _quantity(cell: str | float, field: Quantity, unit: str) -> Any:
    if isinstance(cell, float):
        for shown in shown_units(cell, field):
            if unit and not same_unit(shown, unit, field):
                raise CellError("conflict", f"Its format shows {shown}, but its column is in {unit}. Make them agree.")
            unit = shown
        if unit:
            return {"value": float(cell), "unit": unit}
    elif not _BARE.fullmatch(cell[: limits.QUANTITY_CHARACTERS]):
        return cell
    elif unit:
        return f"{cell} {unit}"
    raise CellError("missing_unit", "A bare number has no unit, and none is ever guessed. Put one in the heading.")


def same_unit(first: str, second: str, field: Any) -> bool:
    """Whether two sound units of a field are the same, however they are spelt."""
    if not isinstance(field, Quantity):
        return (first == "%") == (second == "%")
    return find_unit(first, field.legal.dimension) == find_unit(second, field.legal.dimension)


def _number(cell: str | float, field: Number, unit: str) -> float:
    if isinstance(cell, float):
        # A workbook that shows 20% holds 0.2.
        is_share = isinstance(cell, Formatted) and shows_percent(cell)
        return float(cell) / 100 if "%" in (*shown_units(cell, field), unit) and not is_share else float(cell)
    with suppress(SpellingError):
        number, own = split_quantity(cell)
        if own in ("", "%") and len(cell) <= limits.QUANTITY_CHARACTERS:
            return number / 100 if "%" in (own, unit) else number
    kind = "whole" if isinstance(field, Count) else "plain"
    raise CellError("invalid_number", f"'{shorten(cell)}' is not a {kind} number. Write one, with no unit.")


def as_number(cell: Cell, notation: Notation) -> Cell:
    """A CSV file's cell for a workbook: a number if it is one alone, and else as it is."""
    with suppress(CellError, SpellingError):
        if isinstance(cell, str) and len(cell) <= limits.QUANTITY_CHARACTERS:
            number, unit = split_quantity(_settled(_tidy(cell), notation))
            return cell if unit or not math.isfinite(number) else number
    return cell
