"""Writes XLSX. Import this only when a workbook is asked for.

openpyxl makes the workbook and its styles. The rows are put into its sheet as text, since openpyxl takes longer to
write a row than the service takes to read and calculate it.
"""

import io
import math
import re
import zipfile
from collections.abc import Iterable
from datetime import datetime, time
from functools import cache
from typing import Any
from xml.sax.saxutils import escape

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font
from openpyxl.utils.datetime import to_excel

from service.api.tables.sheet import Cell, Formatted, letter, text_of

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NO_ROWS = re.compile(rb"<sheetData ?/>|<sheetData></sheetData>")
_LONGEST_TEXT = 32_767
"""Excel's."""


def write_workbook(rows: Iterable[list[Cell]], title: str, heading_row: int) -> bytes:
    """One sheet of values. Text stays text, even if it starts like a formula or an error."""
    book = Workbook(write_only=True)
    sheet: Any = book.create_sheet(re.sub(r"[\\*?:/\[\]]", " ", _NOT_IN_XML.sub("", title))[:31] or "Results")
    name_of = cache(letter)

    def style(value: Any, is_heading: bool) -> int:
        if isinstance(value, datetime) and value.time() == time():
            value = value.date()
        cell = WriteOnlyCell(sheet, None if isinstance(value, str | float) else value)  # A date brings its format.
        if isinstance(value, Formatted):
            cell.number_format = value.number_format
        if is_heading:
            cell.font, cell.alignment = Font(name="Calibri", size=11, bold=True), Alignment(wrap_text=True)
        return cell.style_id

    lines = []
    for number, row in enumerate(rows, start=1):
        cells, is_heading = [], number == heading_row
        for place, value in enumerate(row):
            if is_heading:
                sheet.column_dimensions[name_of(place)].width = min(32, max(12, len(text_of(value)) + 3))
            if value != "":
                is_plain = type(value) in (float, str, bool) and not is_heading
                styled = "" if is_plain else f' s="{style(value, is_heading)}"'
                cells.append(f'<c r="{name_of(place)}{number}"{styled}{_contents(value)}</c>')
        if cells:
            lines.append(f'<row r="{number}">{"".join(cells)}</row>'.encode())
    if heading_row < 10:
        sheet.freeze_panes = f"A{heading_row + 1}"
    empty = io.BytesIO()
    book.save(empty)
    return _with_rows(empty, b"".join(lines))


def _contents(value: Cell) -> str:
    """A cell's type and value (ECMA-376, SpreadsheetML), from within its opening tag."""
    if isinstance(value, bool):
        return f' t="b"><v>{value:d}</v>'
    if isinstance(value, float) and math.isfinite(value):
        return f"><v>{value!r}</v>"
    if isinstance(value, str | float):
        text = escape(_NOT_IN_XML.sub("\ufffd", text_of(value)[:_LONGEST_TEXT]))
        return f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is>'
    return f"><v>{to_excel(value)!r}</v>"  # type: ignore[no-untyped-call]


def _with_rows(empty: io.BytesIO, rows: bytes) -> bytes:
    filled = io.BytesIO()
    with (
        zipfile.ZipFile(empty) as source,
        zipfile.ZipFile(filled, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
    ):
        for name in source.namelist():
            part = source.read(name)
            if name.startswith("xl/worksheets/sheet"):
                before, after = _NO_ROWS.split(part)
                part = b"".join((before, b"<sheetData>", rows, b"</sheetData>", after))
            target.writestr(name, part)
    return filled.getvalue()
