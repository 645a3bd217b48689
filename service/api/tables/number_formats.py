"""What a workbook's number format says of a number: a unit that it shows beside it, or a scale."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from schemas.complaints import shorten
from schemas.fields import Number
from schemas.quantities import Quantity
from service.api.tables.dimensions import is_unit
from service.api.tables.headings import CellError, unit_fault
from service.api.tables.sheet import Formatted, text_of

_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"?|\\(?P<escaped>.)|\[\$(?P<currency>[^\]-]*)[^\]]*\]|(?P<gap>[_*].)|\[[^\]]*\]'
    r"|(?P<code>General|[Ee][-+](?=[0#])|[0#?](?:[0-9#?.,/]*)|[.,%;@])|(?P<plain>.)",
    re.IGNORECASE | re.DOTALL,
)
_THOUSANDS = re.compile(r"[0#?.l],+(?![0#?,])")
"""A comma after a format's digits, or after 'General', divides what it shows by 1000."""
_SIGNS = " Øø⌀∅±~≈≤≥<>+-−–()[]:,."
_QUALIFIER = re.compile(
    r"(?i:max|min|nom|nominal|typ|ref|ca|approx|or|so|dia|each|total|peak|rms)|[a-zA-Z]{1,2}(?:[5-9]|1[0-8])"
)
"""Words after a number that are no part of its unit. The last kind is a tolerance class, such as h6."""


class _Section(NamedTuple):
    """The part of a format for one range of numbers: the text before the digits, their codes, and the text after."""

    before: str
    codes: str
    after: str


@lru_cache(maxsize=256)
def _sections(number_format: str) -> list[_Section]:
    """Those that show a number."""
    parts = [["", "", ""]]
    for token in _TOKEN.finditer(number_format):
        if token["code"] == ";":
            parts.append(["", "", ""])
        elif token.lastgroup:
            place = 1 if token["code"] else 2 if parts[-1][1] else 0
            parts[-1][place] += " " if token["gap"] else token[token.lastgroup]
    return [_Section(*part) for part in parts if part[1].strip("@")]


def says_more(number_format: str) -> bool:
    """Whether a format shows more than a number's digits, or pads them."""
    return number_format.startswith("00") or any(
        each.before.strip() or each.after.strip() or "%" in each.codes or _THOUSANDS.search(each.codes)
        for each in _sections(number_format)
    )


def shows_percent(number: Formatted) -> bool:
    """Whether it shows 0.2 as 20%."""
    return any("%" in each.codes for each in _sections(number.number_format))


def refuse_scaled(number: Formatted, field: Any) -> None:
    """Either what a cell shows or what it holds may be meant. Only a plain number's one % leaves no doubt."""
    codes = [each.codes for each in _sections(number.number_format)]
    if any(_THOUSANDS.search(each) or each.count("%") > isinstance(field, Number) for each in codes):
        detail = (
            f"It holds {text_of(number)}, but its format '{shorten(number.number_format)}' scales what it shows. "
            "Format it as a plain number, and see that the value suits the column's unit."
        )
        raise CellError("ambiguous_number", detail)


@lru_cache(maxsize=256)
def _texts(number_format: str) -> list[tuple[str, bool]]:
    """Each text that may be a unit, and whether it follows the number. A label, as in 'F = ', is none."""
    found = []
    for before, _, after in _sections(number_format):
        words = after.strip(_SIGNS).split()
        while len(words) > 1 and _QUALIFIER.fullmatch(words[-1].strip(_SIGNS)):
            words.pop()
        found.append((" ".join(words).strip(_SIGNS), True))
        label, _, lead = before.replace(":", "=").rpartition("=")
        found += [(text.strip(_SIGNS), False) for text in (lead, *re.findall(r"[\[(](.*?)[\])]", label))]
        # The label's first word is the symbol, as Ft is, and an 'in' before another word is no inch.
        words = [*label.replace("/", " ").split()[1:], *lead.split()]
        found += [(word, False) for word in re.sub(r"\bin (?=\S)", "", " ".join(words)).split() if len(word) > 1]
    return [pair for pair in dict.fromkeys(found) if pair[0]]


def any_unit(number_format: str) -> str:
    """The unit, of whatever dimension, that a format shows."""
    return next((text for text, follows in _texts(number_format) if (follows or len(text) > 1) and is_unit(text)), "")


def shown_units(number: float, field: Any) -> list[str]:
    """The units in a number's format that suit the field. M and R before a number are a thread and a radius."""
    texts = _texts(number.number_format) if isinstance(number, Formatted) else []
    return [text for text, follows in texts if (follows or text not in ("M", "R")) and not unit_fault(text, field)]


def refuse_foreign_text(number: Formatted, field: Any) -> None:
    """A unit that does not suit the field is refused, and so are other words where a quantity's unit stands."""
    for text, follows in _texts(number.number_format):
        if not unit_fault(text, field) or _QUALIFIER.fullmatch(text):
            continue
        if (follows and isinstance(field, Quantity)) or ((follows or len(text) > 1) and is_unit(text)):
            detail = (
                f"Its format '{shorten(number.number_format)}' shows '{shorten(text)}', which is no unit of this "
                "field. Format it as a plain number, and see that the value suits the column's unit."
            )
            raise CellError("conflict", detail)
