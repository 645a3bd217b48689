"""A verdict that takes no account of a value in its row is no pass."""

from typing import Any

from schemas.complaints import shorten
from service.api.tables.headings import WAY_OUT
from service.api.tables.layout import Table
from service.api.tables.reading import UNUSED_QUANTITY
from service.api.tables.sheet import is_empty, letter, text_of


def add_doubts(results: dict[str, Any], table: Table, row: int) -> None:
    """Give a check, or that of a sizing, a decisive doubt for each cell that looks like an input and was not used."""
    check = results.get("check") or results
    if "doubts" not in check:
        return
    doubts = [
        {
            "code": UNUSED_QUANTITY,
            "pointer": "",
            "message": f"Cell {letter(column.place)}{row} holds {shorten(text_of(cell))} under "
            f"'{shorten(column.heading)}', which names no field. Head the column with a field's path. {WAY_OUT}",
            "assumed": "The value was not used, so the shaft that was checked may not be the one that is meant.",
            "decisive": True,
            "waived": False,
        }
        for column in table.columns
        if column.is_suspect and not is_empty(cell := table.cell(row, column))
    ]
    check["doubts"] = [*doubts, *check["doubts"]]
    if doubts and check["verdict"] == "pass":
        check["verdict"] = "unproven"
