"""From a file's bytes to a table, with a warning for each thing that was assumed or left unused."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from schemas import limits
from schemas.base import Request
from schemas.complaints import shorten
from service.api.pipeline import Body
from service.api.problems import ProblemError
from service.api.tables.delimited import WESTERN, read_delimited
from service.api.tables.fields import dotted, index_of, key_of
from service.api.tables.headings import WAY_OUT, count_fields
from service.api.tables.layout import Table, find_headings, lay_out
from service.api.tables.routes import is_load_case
from service.api.tables.sheet import Sheet, letter, not_a_table, text_of, warning
from service.api.tables.values import RECALCULATE, Notation, find_notation, is_doubtful

UNUSED_QUANTITY = "unused_quantity"
_MARKS = {"point": ".", "comma": ","}


def read_table(data: bytes, schema: Request, options: Body, base: Any = None) -> Table:
    """The table whose rows are requests of `schema`. The bytes tell the format. `options` are `TableOptions`."""
    if len(data) > limits.TABLE_FILE_BYTES:
        raise ProblemError.single(413, "too_large", f"The file is over {limits.TABLE_FILE_BYTES} bytes. Split it.")
    if not isinstance(base, dict | None):
        raise ProblemError.single(422, "invalid_type", "The base must be a request's object, in { }.", "/base")
    others: list[str] = []
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        sheet, others = _pick_sheet(data, schema, options.get("sheet"))
    else:
        sheet = read_delimited(data, partial(count_fields, index=index_of(schema)), options.get("encoding", ""))
    table = lay_out(sheet, schema, base or {}, is_load_case(options.get("path", "")))
    if others:
        message = f"The sheet '{sheet.name}' was read, and not {_listed(others)}. The option sheet picks another."
        table.warnings.append(warning("unused_sheet", message))
    if sheet.dialect and sheet.dialect.encoding in WESTERN and "encoding" not in options:
        message = "The file is not Unicode, and was read as Windows-1252. If its words look wrong, give its encoding."
        table.warnings.append(warning("encoding_assumed", message))
    if "decimal_mark" in options:
        table.notation = Notation(_MARKS[options["decimal_mark"]])
    else:
        _infer_notation(table)
    table.warnings += [*_about_columns(table), *_about_rows(table, schema), *_about_zeros(table)]
    return table


def _pick_sheet(data: bytes, schema: Request, wanted: str | None) -> tuple[Sheet, list[str]]:
    """The sheet, and the visible ones that were passed over without being asked to."""
    from service.api.tables.workbook import Workbook

    book = Workbook(data)
    if wanted is not None:
        if not (named := [name for name in book.names if name.casefold() == wanted.casefold()]):
            detail = f"The workbook has no sheet '{shorten(wanted)}'. It has {_listed(book.names)}."
            raise ProblemError.single(422, "unknown_choice", detail, "/sheet")
        return book.sheet(named[0]), []
    if not book.visible:
        raise not_a_table("it has no visible sheet")
    # A cover sheet may well name a field, as in 'Material: C45'. A table has several, or rows of numbers below.
    best, merit = Sheet(), -1
    for name in book.visible[:10]:
        sheet = book.sheet(name)
        row = find_headings(sheet, schema)
        count = count_fields(sheet.rows[row], index_of(schema)) + 1 if row else int(bool(sheet.rows))
        if count > merit:
            best, merit = sheet, count
        if merit > 2:
            break
    return best, [name for name in book.visible if name != best.name]


def _listed(names: list[str]) -> str:
    return ", ".join(f"'{shorten(name)}'" for name in names[:10]) + (" and more" if len(names) > 10 else "")


def _infer_notation(table: Table) -> None:
    numeric, dialect = [column for column in table.inputs if column.is_numeric], table.sheet.dialect
    cells = {cell for column in numeric for cell in table.filled(column) if isinstance(cell, str)}
    table.notation = find_notation(cells, dialect.separator if dialect else "")
    if not (mark := table.notation.mark):
        return
    read = (cell for cell in cells if is_doubtful(cell) and (mark in cell or table.notation.groups))
    doubtful = {cell for cell in read if mark == "," or "," in cell}
    places = ((row, column) for row in table.data for column in numeric if table.cell(row, column) in doubtful)
    if doubtful and (place := next(places, None)):
        row, column = place
        text = text_of(table.cell(row, column))
        role = "marks its decimals" if mark in text else "groups its thousands"
        message = (
            f"Cell {letter(column.place)}{row}: the {'comma' if ',' in text else 'point'} in '{shorten(text)}' {role}, "
            "to judge by the file's other numbers. If not, give the option decimal_mark."
        )
        table.warnings.append(warning("decimal_mark_assumed", message))


def _about_columns(table: Table) -> Iterator[dict[str, str]]:
    for column in (each for each in table.columns if each is not table.cases):
        named = f"Column {letter(column.place)}" + (f", '{shorten(column.heading)}'," if column.heading else "")
        if column.is_suspect:
            message = (
                f"{named} looks like an input, but names no field and was NOT USED: no result takes account of its "
                "values. Head it with a field's path."
            )
            yield warning(UNUSED_QUANTITY, f"{message} {WAY_OUT}")
        elif not column.path and (column.heading or next(table.filled(column), "") != ""):
            yield warning("unused_column", f"{named} names no field. It passes through, and changes no result.")
        elif sum(isinstance(part, int) for part in column.path) > len(key_of(column.name)[1]) and column.path[-1] != 0:
            yield warning("item_assumed", f"{named} was read as {dotted(column.path)}, the base's only such item.")


def _about_rows(table: Table, schema: Request) -> Iterator[dict[str, str]]:
    rows = table.sheet.rows
    above = [row for row in rows if row < table.heading_row and count_fields(rows[row], index_of(schema))]
    for unused, place in ((above, "above the headings"), (table.remarks, "outside the table")):
        if unused:
            message = f"Row {unused[0]}, '{shorten(' '.join(map(text_of, rows[unused[0]])))}', stands {place}."
            yield warning("unused_row", f"{message} What stands there changes no result.")


def _about_zeros(table: Table) -> Iterator[dict[str, str]]:
    rows, places = set(table.data), {column.place for column in table.inputs}
    if zeros := sorted((row, place) for row, place in table.sheet.unsure_zeros if row in rows and place in places):
        cells = _listed([f"{letter(place)}{row}" for row, place in zeros])
        message = f"The formulas in {cells} hold 0, which may stand in for a value that was never calculated."
        yield warning("formula_holds_zero", f"{message} If so: {RECALCULATE}")
