"""The cells of one sheet, whichever format they came from."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date, time, timedelta
from typing import Any, Self

from schemas import limits
from service.api.problems import ProblemError
from service.core.levels import level_of

TITLE_ROWS = 50
"""The headings are among the first so many filled rows."""
MOST_FILLED_ROWS = limits.TABLE_ROWS + 2 * TITLE_ROWS + 1
"""With the headings, and what stands above and below the table."""
LAST_ROW = 2**20
"""Excel's."""
MOST_SCANNED = 6 * limits.TABLE_CELLS
"""Cells, with the empty ones that a spreadsheet saves because they are formatted."""


class Formatted(float):
    """A workbook's number whose format shows more than digits, as `0%` and `0.0 "mm"` do."""

    number_format: str

    def __new__(cls, value: float, number_format: str) -> Self:
        number = super().__new__(cls, value)
        number.number_format = number_format
        return number


class Uncalculated(str):
    """The text of a formula for which the workbook holds no value, or only a placeholder of 0."""


Cell = str | float | bool | date | time | timedelta
"""An empty one is ''."""


@dataclass(frozen=True, slots=True)
class Dialect:
    """How a CSV file is written. `preamble` is its byte-order mark and its `sep=` line."""

    separator: str = ","
    encoding: str = "utf-8"
    newline: str = "\r\n"
    preamble: str = "\ufeff"


@dataclass(slots=True)
class Sheet:
    """`rows` are the filled rows by their number, from 1, each up to its last filled cell.

    `lengths` count the empty cells after that too. `merged` leads from a covered cell's (row, column) to the cell
    that covers it. A workbook's sheet has no `dialect`. `unsure_zeros` are the formulas whose 0 may be a placeholder.
    """

    name: str = ""
    dialect: Dialect | None = None
    rows: dict[int, list[Cell]] = field(default_factory=dict)
    lengths: dict[int, int] = field(default_factory=dict)
    merged: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)
    unsure_zeros: set[tuple[int, int]] = field(default_factory=set)

    def fill(self, rows: Iterable[list[Cell]]) -> Self:
        """Take the rows, and stop at the first that passes a limit."""
        kept = scanned = characters = 0
        for number, cells in enumerate(rows, start=1):
            length = len(cells)
            characters += sum(len(cell) for cell in cells if isinstance(cell, str))
            if characters > limits.TABLE_FILE_BYTES:  # A workbook stores a text once, however many cells hold it.
                raise too_many(f"{limits.TABLE_FILE_BYTES} characters")
            while cells and is_empty(cells[-1]):
                cells.pop()
            kept, scanned = kept + len(cells), scanned + length
            if len(cells) > limits.TABLE_COLUMNS:
                raise too_many(f"{limits.TABLE_COLUMNS} columns, in row {number}")
            if kept > limits.TABLE_CELLS or scanned > MOST_SCANNED:
                raise too_many(f"{limits.TABLE_CELLS} cells")
            if len(self.rows) >= MOST_FILLED_ROWS or number > LAST_ROW:
                raise too_many(f"{limits.TABLE_ROWS} rows")
            if cells:
                self.rows[number], self.lengths[number] = cells, length
        return self


def is_empty(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()


def cell_at(cells: list[Cell], column: int) -> Cell:
    return cells[column] if column < len(cells) else ""


def text_of(cell: Cell) -> str:
    """A cell as text, with a whole number as a spreadsheet shows it.

    >>> text_of(4711.0), text_of(0.1), text_of(True)
    ('4711', '0.1', 'true')
    """
    if isinstance(cell, str):
        return str(cell)
    if isinstance(cell, bool):
        return str(cell).lower()
    return repr(cell).removesuffix(".0") if isinstance(cell, float) else str(cell).removesuffix(" 00:00:00")


def letter(column: int) -> str:
    """A spreadsheet's name for a column, counted from 0.

    >>> letter(0), letter(25), letter(26)
    ('A', 'Z', 'AA')
    """
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def cell_fault(code: str, detail: str, row: int, column: int, pointer: str = "") -> dict[str, Any]:
    """A problem's fault that names its cell."""
    detail = f"Cell {letter(column)}{row}: {detail}"
    return {"pointer": pointer, "code": code, "detail": detail, "line": row, "column": column + 1}


def warning(code: str, message: str) -> dict[str, str]:
    return {"code": code, "message": message, "pointer": "", "level": level_of(code)}


def too_many(what: str) -> ProblemError:
    return ProblemError.single(413, "too_large", f"The table has over {what}. Split it, or delete what is not needed.")


def not_a_table(cause: str) -> ProblemError:
    return ProblemError.single(400, "not_a_table", f"The file cannot be read: {cause}. Save it as CSV or XLSX.")
