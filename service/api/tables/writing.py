"""Writes a run: as a batch's JSON, or as the table that came, with its results beside it."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from service import __version__
from service.api.tables.delimited import write_delimited
from service.api.tables.fields import dotted, key_of
from service.api.tables.layout import ERROR, STATUS, WARNINGS
from service.api.tables.reading import UNUSED_QUANTITY
from service.api.tables.running import NOT_RUN, Run
from service.api.tables.sheet import Cell, Dialect, letter, text_of
from service.api.tables.values import as_number

_CALCULATION = "calculation"

CSV_TYPE = "text/csv"
XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def write_json(run: Run) -> dict[str, Any]:
    """The `TableResponseSchema` document of a run that kept its bodies."""
    table, counts = run.table, Counter(outcome.status for outcome in run.outcomes)
    return {
        "responses": [
            {"id": str(each.row), "status": each.status, "body": each.body} | ({"path": each.path} if each.path else {})
            for each in run.outcomes
        ],
        "succeeded": counts[200],
        "failed": len(run.outcomes) - counts[200] - counts[NOT_RUN],
        "not_run": counts[NOT_RUN],
        "version": __version__,
        "columns": [
            {"letter": letter(column.place), "heading": column.heading}
            | ({"field": dotted(column.path)} if column.path else {})
            | ({"field": "case"} if column is table.cases else {})
            | ({"unit": column.unit} if column.path and column.unit else {})
            | {"cells": [text_of(table.cell(row, column)) for row in table.data]}
            for column in table.columns
        ],
        "outputs": [dotted(path) for path, _ in run.shown()],
        "warnings": table.warnings,
    }


def own_type(run: Run) -> str:
    """The media type of the file that came."""
    return CSV_TYPE if run.table.sheet.dialect else XLSX_TYPE


def dialect_of(run: Run) -> Dialect:
    return run.table.sheet.dialect or Dialect()


def write_file(run: Run, media_type: str) -> bytes:
    """The table as CSV or XLSX. Every cell keeps its place, so the cells that messages name are the same."""
    table = run.table
    if media_type == XLSX_TYPE:
        from service.api.tables.new_workbook import write_workbook

        return write_workbook(_rows(run, as_numbers=True), table.sheet.name, table.heading_row)
    dialect = dialect_of(run)
    mark = table.notation.mark if table.sheet.dialect else "."
    return write_delimited(_rows(run), dialect, mark or ("," if dialect.separator == ";" else "."))


def result_columns(run: Run) -> list[tuple[str, list[Cell]]]:
    """The heading and the cells of each result. The unit is in the heading, or in the cells if it differs."""
    taken = {key_of(column.name)[0] for column in run.table.columns} | {STATUS, WARNINGS, ERROR}
    columns = []
    for path, values in run.shown():
        name = dotted(path)
        name = f"results.{name}" if key_of(name)[0] in taken else name
        units = {value[1] for value in values if isinstance(value, tuple)}
        heading = f"{name} [{next(iter(units))}]" if len(units) == 1 and units != {"1"} else name
        columns.append((heading, [_cell(value, with_unit=len(units) > 1) for value in values]))
    return columns


def _cell(value: Any, with_unit: bool) -> Cell:
    if isinstance(value, tuple):
        return f"{text_of(value[0])} {value[1]}".removesuffix(" 1") if with_unit else float(value[0])
    return "" if value is None else value if isinstance(value, str | bool) else float(value)


def _rows(run: Run, as_numbers: bool = False) -> Iterator[list[Cell]]:
    table, results = run.table, result_columns(run)
    if table.cases or not run.is_chosen:
        results.append((_CALCULATION, [outcome.path for outcome in run.outcomes]))
    added: dict[int, list[Cell]] = {table.heading_row: [STATUS, *(name for name, _ in results), WARNINGS, ERROR]}
    # A file has no other place for the table's own warnings than its first row.
    general = " ".join(f"{each['code']}: {each['message']}" for each in table.warnings)
    # Whoever reads a single row must still learn that one of its values was left out.
    unused = ", ".join(letter(column.place) for column in table.columns if column.is_suspect)
    reminder = f"{UNUSED_QUANTITY}: Column {unused} was NOT USED." if unused else ""
    for index, outcome in enumerate(run.outcomes):
        warnings = f"{reminder if index else general} {outcome.warnings}".strip()
        added[outcome.row] = [float(outcome.status), *(cells[index] for _, cells in results), warnings, outcome.error]
    numeric = [column for column in table.inputs if column.is_numeric and as_numbers and table.sheet.dialect]
    for number in range(1, max(table.sheet.rows) + 1):
        cells = list(table.sheet.rows.get(number, ()))
        if number in added:
            cells += [""] * (len(table.columns) - len(cells))
            for column in table.columns if table.sheet.merged and number != table.heading_row else ():
                cells[column.place] = table.cell(number, column)
            for column in numeric:
                cells[column.place] = as_number(cells[column.place], table.notation)
        yield cells + added.get(number, [])
