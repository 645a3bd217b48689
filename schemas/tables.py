"""The options and the answer of a design table."""

from schemas.answer import CalculationWarningSchema
from schemas.base import Request, Result
from schemas.batch import BatchResponseSchema
from schemas.fields import Choice, Flag, Items, Name, Text
from schemas.units import SYSTEM_NAMES


class TableOptions(Request):
    """The query of a design table."""

    path = Name("The route that calculates each row, such as `/v1/shafts/check`.", required=True)
    outputs = Text(
        "The result columns, as paths with commas between: `mass,reactions.0.radial`. Absent: the main ones."
    )
    output_units = Choice("OutputUnits", SYSTEM_NAMES, "For each row that does not say. Absent: the base's, or metric.")
    show_work = Flag("False leaves each row's `steps` empty, which is faster. A file has no steps.")
    sheet = Name("The name of a workbook's sheet. Absent: the first visible one that has headings.")
    decimal_mark = Choice("DecimalMark", ("point", "comma"), "Settles 1,500 and 1.500. Absent: the other numbers do.")
    encoding = Name("Of a CSV file that is not Unicode, such as `cp1251`. Absent: Windows-1252.")


class TableColumnSchema(Result):
    """A column of the file, as it was read."""

    letter = Text("As a spreadsheet names it.", required=True)
    heading = Text(required=True)
    field = Text("The path of the request field that it sets, or `case`. Absent: the column passes through.")
    unit = Text("From the heading, or the row below it.")
    cells = Items(Text(), "Its text, for each of `responses`.", required=True)


class TableResponseSchema(BatchResponseSchema):
    """One response for each row, with the row's number as its `id`."""

    columns = Items(TableColumnSchema, required=True)
    outputs = Items(Text(), "The paths, within a row's `results`, that a file's result columns hold.", required=True)
    warnings = Items(CalculationWarningSchema, "About the table as a whole. Each row has its own.", required=True)
