"""Judges a column that names no field. To pass a mistyped input through would answer another question."""

import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import Any

from schemas import limits
from schemas.base import Request
from schemas.complaints import shorten
from schemas.quantities import Quantity
from schemas.units import SpellingError, split_quantity
from service.api.tables.dimensions import NO_UNIT, is_unit, measures
from service.api.tables.fields import Path, dotted, index_of, key_of, words_of
from service.api.tables.headings import WAY_OUT, CellError, Column, is_remark
from service.api.tables.sheet import Cell, text_of
from service.api.tables.suggestions import counting, listed, ranked, reworded, spelt_alike
from service.api.tables.synonyms import terms_of
from service.api.tables.values import shown_text, starts_with_number

_LABELS = frozenset(
    {"code", "date", "id", "item", "line", "model", "name", "note", "notes", "part", "status", "weight"}
    | {"charge", "last", "location", "pos"}
)
"""Everyday headings that lie a letter from a field's name, or are a word for one. Without a unit, they are labels."""


def unit_of(column: Column, below: str, cells: Sequence[Cell]) -> str:
    """A column's unit: in brackets, on the row below, in its first cells or their format, or as in 'd/mm'."""
    if column.unit not in NO_UNIT:
        return column.unit
    found = [below]
    for cell in cells[:3]:
        found.append(shown_text(cell))
        with suppress(SpellingError):
            found.append(split_quantity(text_of(cell)[: limits.QUANTITY_CHARACTERS])[1])
    if any(map(starts_with_number, cells)):
        found.append(text_of(cells[0]).strip(" []()"))  # A row of units that has none under any field.
        found += [match[1] for at in (r"[\s_,]", "/") if (match := re.fullmatch(rf".+{at}(\S{{2,}})", column.name))]
    return next((unit for unit in found if unit and is_unit(unit)), "")


def refuse_slip(
    column: Column, unit: str, schema: Request, taken: Collection[Path], base: Any = None, has_numbers: bool = True
) -> None:
    """Raise if the heading is close to a field's name.

    `unit` is the column's, wherever it stands. `taken` are the fields that other columns set.
    """
    key = key_of(column.name)[0]
    if is_remark(column.name) or (key in _LABELS and not unit):
        return
    index, heading = index_of(schema), shorten(column.heading)
    likeness = dict.fromkeys(reworded(column.name, unit, index, has_numbers), 0.0) | {
        leaf: like
        for leaf, like in spelt_alike(column.name, index).items()
        if not (key in _LABELS and isinstance(leaf.field, Quantity) and not measures(unit, leaf.field))
    }
    if near := ranked(column.name, unit, likeness, base, taken):
        wanted, leaf = near[0]
        paths = [path for path, other in near if other is leaf]
        form = f", with its unit in brackets: '{dotted(wanted)} [unit]'" if isinstance(leaf.field, Quantity) else ""
        detail = f"'{heading}' is not a field. Did you mean {listed(paths, base)}{form}?{counting(paths)}"
        raise CellError("unknown_field", f"{detail} {WAY_OUT}")
    first = "_".join(words_of(column.name.partition(".")[0]))
    is_path = re.search(r"\w\.\w", column.name) and any(first in leaf.pattern for leaf in index.leaves)
    if key and (is_path or schema.stray_field(first)):
        detail = f"'{heading}' is not an input of this route: it solves for that, or has no such field. {WAY_OUT}"
        raise CellError("unknown_field", detail)


def looks_like_input(column: Column, unit: str, schema: Request, has_numbers: bool) -> bool:
    """Whether a column has a unit that some field takes, or numbers under a symbol or a CAD name such as D1@Sketch1."""
    if is_remark(column.name):
        return False
    is_symbol = "@" in column.name or len("".join(terms_of(column.name))) == 1
    is_measured = unit == "%" or (bool(unit) and any(measures(unit, leaf.field) for leaf in index_of(schema).leaves))
    return is_measured or (is_symbol and has_numbers)
