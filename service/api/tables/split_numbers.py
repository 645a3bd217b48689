"""Finds a number that its comma has split in two, in a row that is no longer than the headings for all that.

That takes a row which leaves out its last cells. The spare number then lands in a column of words.
"""

import re
from itertools import pairwise, takewhile

from service.api.tables.dimensions import measures
from service.api.tables.fields import words_of
from service.api.tables.headings import Column
from service.api.tables.layout import Table
from service.api.tables.sheet import cell_at, letter, text_of
from service.api.tables.values import starts_with_number

_PROSE = re.compile(r"(?:note|comment|remark|description|bemerkung|kommentar|notiz|remarque)(?:s|en|e)?")
_NUMBERED = re.compile(r"part|no|nr|number|id|item|code|drawing|serial|order|rev|revision|qty|quantity|count")
_WHOLE = re.compile(r"[-+−Øø⌀]?[0-9]+")
_NUMBER = re.compile(r"[-+−]?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?\s*(.*)")


class SplitNumbers:
    """Holds each run of numeric inputs that a column of words follows, with that column as its last."""

    def __init__(self, table: Table) -> None:
        self._rows = table.sheet.rows
        self._runs: list[list[Column]] = []
        if table.sheet.dialect and table.sheet.dialect.separator == ",":
            for before, column in pairwise(table.columns):
                if before.is_numeric and not column.path and _holds_words(table, column):
                    run = takewhile(lambda each: each.is_numeric, reversed(table.columns[: column.place]))
                    self._runs.append([*reversed(list(run)), column])

    def fault(self, row: int) -> str:
        """What is doubtful about the row, if anything."""
        for run in self._runs:
            texts = [text_of(cell_at(self._rows[row], column.place)).strip() for column in run]
            spare = _NUMBER.fullmatch(texts[-1])
            if not spare or (spare[1] and not measures(spare[1], run[-2].kind)):
                continue
            if any(_WHOLE.fullmatch(whole) and re.match(r"[0-9]+(?![0-9.])", rest) for whole, rest in pairwise(texts)):
                return (
                    f"Cell {letter(run[-1].place)}{row} holds a number in a column of words, so a comma may have split "
                    "a number before it in two. Write that with a decimal point, or put quotes round it. If the row "
                    "is right, add a word to this cell."
                )
        return ""


def _holds_words(table: Table, column: Column) -> bool:
    """By its heading, or by the lack of a number in half of its rows or more. A part's number may be any text."""
    words = words_of(column.name)
    if words and _PROSE.fullmatch(words[-1]):
        return True
    if column.unit or column.is_suspect:
        return False
    numbers = sum(map(starts_with_number, table.filled(column)))
    return 2 * numbers <= len(table.data) and not any(map(_NUMBERED.fullmatch, words))
