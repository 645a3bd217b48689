"""Whether some text is a unit, and whether it suits a field."""

from functools import lru_cache
from typing import Any

from schemas import limits
from schemas.quantities import Quantity
from schemas.units import SpellingError, find_unit

NO_UNIT = ("", "-", "–", "—", "1")


@lru_cache(maxsize=2048)
def misfit(unit: str, dimension: str) -> tuple[str, str] | None:
    """`find_unit` remembers only the units that fit, and is slow to explain the others."""
    try:
        find_unit(unit, dimension)
    except SpellingError as error:
        return error.code, str(error)
    return None


def is_unit(text: str) -> bool:
    """Of any dimension. No unit measures a plain number, so the refusal tells a known one from other words."""
    if fault := misfit(text[: limits.QUANTITY_CHARACTERS + 1], "number"):
        return fault[0] in ("wrong_dimension", "ambiguous_unit")
    return text not in NO_UNIT


def measures(unit: str, field: Any) -> bool:
    """Whether the field is a quantity that can be given in this unit."""
    return isinstance(field, Quantity) and not misfit(unit[: limits.QUANTITY_CHARACTERS + 1], field.legal.dimension)
