"""Reads the cells of an XLSX workbook. Import this only when a workbook comes."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from itertools import product
from xml.etree.ElementTree import Element

from openpyxl.styles.numbers import is_date_format, is_timedelta_format
from openpyxl.utils import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import from_excel, from_ISO8601

from schemas import limits
from service.api.problems import ProblemError
from service.api.tables.archive import plain_archive
from service.api.tables.extent import refuse_oversized
from service.api.tables.number_formats import says_more
from service.api.tables.package import MAIN, Package, elements, text_in, unescaped
from service.api.tables.sheet import (
    LAST_ROW,
    Cell,
    Formatted,
    Sheet,
    Uncalculated,
    cell_at,
    not_a_table,
    text_of,
    too_many,
)

_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})""")
_CELL, _VALUE, _FORMULA, _INLINE = (MAIN + name for name in ("c", "v", "f", "is"))


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except ProblemError:
        raise
    except (SyntaxError, ValueError, LookupError, OverflowError):  # Broken XML is the first of these.
        raise not_a_table("it is a damaged workbook, or another kind of document") from None


class Workbook:
    """`visible` names the sheets that a person sees, in their order, and `names` all of them."""

    def __init__(self, data: bytes) -> None:
        archive = plain_archive(data)
        with _reading():
            self._package = Package(archive)
        sheets = self._package.sheets
        if len({sheet.part.lower() for sheet in sheets}) < len(sheets):  # One part would be parsed again for each.
            raise not_a_table("its sheets are damaged")
        self._parts = {sheet.name: sheet.part for sheet in sheets}
        self.names: list[str] = list(self._parts)
        self.visible: list[str] = [sheet.name for sheet in sheets if sheet.is_visible]

    def sheet(self, name: str) -> Sheet:
        """A sheet's cells, with the stored value in place of each formula."""
        with _reading():
            markup = self._package.read(self._parts[name])
            refuse_oversized(markup, self._package.shared_markup)
            cells = _Cells(self._package)
            sheet = Sheet(name).fill(cells.rows(markup))
            if not self._package.was_calculated:
                cells.mark_placeholders(sheet)
            _note_merges(sheet, markup)
        return sheet


class _Cells:
    """Reads one sheet, and notes the formulas that hold 0."""

    def __init__(self, package: Package) -> None:
        self._package = package
        self._style = cache(self._read_style)
        self._zeros: dict[tuple[int, int], Uncalculated] = {}
        self._calculated: set[int] = set()
        """The columns in which a formula holds another number."""

    def rows(self, markup: bytes) -> Iterator[list[Cell]]:
        """Every row from the first, with the empty ones that the markup leaves out."""
        last = 0
        for row in elements(markup, "row"):
            number = int(float(row.get("r", last + 1)))
            if number > LAST_ROW:
                raise too_many(f"{limits.TABLE_ROWS} rows")
            if number <= last:
                raise ValueError("The rows are out of order")
            yield from ([] for _ in range(last + 1, number))
            cells: list[Cell] = []
            last, column = number, -1
            for cell in row.iter(_CELL):
                letters = cell.get("r", "").rstrip("0123456789")
                column = column_index_from_string(letters) - 1 if letters else column + 1
                cells += [""] * (column + 1 - len(cells))
                cells[column] = self._cell(cell, number, column)
            yield cells

    def _cell(self, cell: Element, row: int, column: int) -> Cell:
        kind, stored, formula = cell.get("t", "n"), cell.findtext(_VALUE), cell.find(_FORMULA)
        if kind == "inlineStr" and (inline := cell.find(_INLINE)) is not None:
            return text_in(inline)
        if formula is not None and (kind == "n" or stored is None):
            unknown = Uncalculated(f"={formula.text or ''}")
            if not stored:
                return unknown
            if float(stored):
                self._calculated.add(column)
            else:
                self._zeros[row, column] = unknown
        if not stored:
            return ""
        if kind == "n":
            return self._number(float(stored), cell.get("s", "0"))
        if kind == "s":
            return self._package.shared_texts[int(stored)]
        if kind == "b":
            return stored in ("1", "true")
        return (from_ISO8601(stored) or "") if kind == "d" else unescaped(stored)

    def _read_style(self, style: str) -> tuple[str, str]:
        """A style's number format, and what that makes of a number."""
        formats = self._package.number_formats
        shown = formats[int(style or 0)] if 0 <= int(style or 0) < len(formats) else ""
        # openpyxl would take the letters of a bare unit, as in 0.0 mm, for those of a date.
        if is_date_format(shown) and not re.match(r"[#0][#0,.]*\s", shown):
            return shown, "duration" if is_timedelta_format(shown) else "date"
        return shown, "formatted" if says_more(shown) else "plain"

    def _number(self, number: float, style: str) -> Cell:
        shown, kind = self._style(style)
        if kind in ("plain", "formatted"):
            return number if kind == "plain" else Formatted(number, shown)
        try:
            moment = from_excel(number, self._package.epoch, kind == "duration")
        except (OverflowError, ValueError):
            moment = None
        return "#VALUE!" if moment is None else moment

    def mark_placeholders(self, sheet: Sheet) -> None:
        """LibreOffice saves a placeholder of 0 as if it had calculated it. A whole column of them gives that away."""
        for (row, column), unknown in self._zeros.items():
            if self._package.was_never_calculated or column not in self._calculated:
                sheet.rows[row][column] = unknown
            else:
                sheet.unsure_zeros.add((row, column))


def _note_merges(sheet: Sheet, markup: bytes) -> None:
    """openpyxl's streaming reader leaves merged cells out, and its other one makes an object of each."""
    last_row, covered, characters = max(sheet.rows, default=0), 0, 0
    for match in _MERGE.finditer(markup):
        left, top, right, bottom = (int(edge or 0) for edge in range_boundaries(match[1].decode()))
        rows, columns = range(top, min(bottom, last_row) + 1), range(left - 1, min(right, limits.TABLE_COLUMNS))
        covered += max(1, len(rows)) * max(1, len(columns))
        characters += len(rows) * len(columns) * len(text_of(cell_at(sheet.rows.get(top, []), left - 1)))
        if covered > limits.TABLE_CELLS or characters > limits.TABLE_FILE_BYTES:
            raise too_many(f"{limits.TABLE_CELLS} cells or {limits.TABLE_FILE_BYTES} characters in merged cells")
        sheet.merged.update(dict.fromkeys(product(rows, columns), (top, left - 1)))
