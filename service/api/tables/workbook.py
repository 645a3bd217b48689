"""Reads XLSX with openpyxl, which parses through defusedxml. Import this only when a workbook comes."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import product
from typing import Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.utils import range_boundaries
from openpyxl.xml.constants import SHARED_STRINGS

from schemas import limits
from service.api.problems import ProblemError
from service.api.tables.archive import plain_archive
from service.api.tables.extent import refuse_oversized
from service.api.tables.sheet import Cell, Formatted, Sheet, Uncalculated, cell_at, not_a_table, text_of, too_many

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3}[0-9]{1,7}:[A-Z]{1,3}[0-9]{1,7})""")
_MORE_THAN_DIGITS = re.compile(r'[%"\\]|^00|,(?![0#?])')
_NEVER_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
"""A program that writes formulas and cannot work them out sets this, and stores 0 or nothing as their values."""

# It warns of each feature that it would lose on saving, and these workbooks are never saved.
warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except ProblemError:
        raise
    except Exception:  # openpyxl has no error of its own for a faulty part, and raises whatever comes.
        raise not_a_table("it is a damaged workbook, or another kind of document") from None


class Workbook:
    """`visible` names the sheets that a person sees, in their order, and `names` all of them."""

    def __init__(self, data: bytes) -> None:
        self._archive = plain_archive(data)
        self._values: Any = None
        with _reading():
            self._index = self._open(values=True)
            found = list(self._index.parser.find_sheets())
        if len({part.target for _, part in found}) < len(found):  # One part would be parsed again for each of them.
            raise not_a_table("its sheets are damaged")
        sheets = [
            (sheet, part.target)
            for sheet, part in found
            if part.target in self._index.valid_files and "chartsheet" not in part.Type
        ]
        self._parts = {sheet.name: target for sheet, target in sheets}
        self.names: list[str] = list(self._parts)
        self.visible: list[str] = [sheet.name for sheet, _ in sheets if sheet.state == "visible"]

    def _open(self, values: bool) -> Any:
        """A reader that knows the sheets, and nothing yet of their texts and styles."""
        reader: Any = ExcelReader(io.BytesIO(self._archive.getvalue()), True, data_only=values, keep_links=False)
        reader.read_manifest()
        reader.read_workbook()
        return reader

    def _read(self, values: bool) -> Any:
        reader = self._open(values)
        reader.read()
        return reader

    def sheet(self, name: str) -> Sheet:
        """A sheet's cells, with the stored value in place of each formula."""
        with _reading():
            archive, shared = self._index.archive, self._index.package.find(SHARED_STRINGS)
            markup = archive.read(self._parts[name])
            refuse_oversized(markup, b"" if shared is None else archive.read(shared.PartName[1:]))
            self._values = self._values or self._read(values=True)
            unsure: set[tuple[int, int]] = set()
            sheet = Sheet(name).fill(self._cells(name, unsure))
            if unsure and _FORMULA.search(markup):
                self._mark_uncalculated(sheet, unsure)
            _note_merges(sheet, markup)
        return sheet

    def _cells(self, name: str, unsure: set[tuple[int, int]]) -> Iterator[list[Cell]]:
        """`unsure` gains the cells that hold no value if they are formulas."""
        index = self._values.archive.read(self._values.parser.workbook_part_name)
        placeholders = (None, 0) if _NEVER_CALCULATED.search(index) else (None,)
        for row in _rows(self._values, name):
            cells: list[Cell] = []
            for cell in row:
                value = cell.value
                if value in placeholders and cell.data_type == "n" and hasattr(cell, "row"):
                    unsure.add((cell.row, cell.column - 1))
                if type(value) in (int, float):
                    shown = cell.number_format[:255] if cell.has_style else ""
                    value = Formatted(value, shown) if _MORE_THAN_DIGITS.search(shown) else float(value)
                cells.append("" if value is None else value)
            yield cells

    def _mark_uncalculated(self, sheet: Sheet, unsure: set[tuple[int, int]]) -> None:
        def marked() -> Iterator[list[Cell]]:
            for number, row in enumerate(_rows(self._read(values=False), sheet.name), start=1):
                cells = sheet.rows.get(number, [])
                for column, cell in enumerate(row):
                    if cell.data_type == "f" and (number, column) in unsure:
                        cells += [""] * (column + 1 - len(cells))
                        cells[column] = Uncalculated(cell.value if isinstance(cell.value, str) else "=")
                yield cells

        sheet.rows = Sheet().fill(marked()).rows


def _rows(reader: Any, name: str) -> Iterator[tuple[Any, ...]]:
    sheet = reader.wb[name]
    sheet.reset_dimensions()  # Some programs state a wrong size, and openpyxl would stop there.
    rows: Iterator[tuple[Any, ...]] = sheet.iter_rows()
    return rows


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
