"""An oversized sheet is refused before its cells are read, and a sheet that only looks so is not."""

import pytest

from schemas import limits
from service.api.problems import ProblemError
from service.api.tables.extent import refuse_oversized
from tests.tables.samples import EXPECTED, HEADINGS, ROWS, answer, deflections, refusal, workbook

MANY = 2 * limits.TABLE_ROWS


def sheet(cell, rows=MANY):
    return b"<sheetData>" + (b"<row>" + cell + b"</row>") * rows + b"</sheetData>"


def texts(*each):
    return b"<sst>" + b"".join(b'<si><t xml:space="preserve">%s</t></si>' % text.encode() for text in each) + b"</sst>"


@pytest.mark.parametrize(
    ("markup", "shared", "words"),
    [
        (sheet(b'<c r="A1" s="2"><v>-1.5</v></c>'), texts(" "), "10000 rows"),
        (sheet(b'<c r="A1" t="s"><v>1</v></c>'), texts("load", "Ø"), "10000 rows"),
        (sheet(b'<c t="inlineStr"><is><t>1 kN</t></is></c>'), b"", "10000 rows"),
        (sheet(b'<c r="IW7"><v>1</v></c>', 1), b"", "256 columns, in row 7"),
        (sheet(b'<c r="AAA7"><v>1</v></c>', 1), b"", "256 columns, in row 7"),
    ],
    ids=["numbers", "shared", "inline", "column 257", "column 703"],
)
def test_surely_filled_cells_past_a_limit_are_refused(markup, shared, words):
    with pytest.raises(ProblemError) as refused:
        refuse_oversized(markup, shared)
    assert words in refused.value.faults[0]["detail"]


@pytest.mark.parametrize(
    ("markup", "shared"),
    [
        (sheet(b'<c r="A1"><v>1</v></c>', limits.TABLE_ROWS + 60), b""),
        (sheet(b'<c r="A1" s="3"/><c r="IW1" s="3"/>'), b""),
        (sheet(b'<c r="A1" t="str"><f>IF(B1,1,"")</f><v></v></c>'), b""),
        (sheet(b'<c t="inlineStr"><is><t xml:space="preserve"> </t></is></c>'), b""),
        *((sheet(b'<c r="IW1" t="s" s="1"><v>1</v></c>'), texts("a", blank)) for blank in ("", " ", "\xa0", "&#32;")),
        (sheet(b'<c r="IV1"><v>1</v></c>', 1), b""),
    ],
    ids=["titles", "formatted", "empty formula", "space", "none", "shared space", "hard space", "entity", "column 256"],
)
def test_what_may_be_empty_is_left_to_the_reader(markup, shared):
    assert refuse_oversized(markup, shared) is None


def test_a_long_sheet_is_refused_unread(client, monkeypatch):
    monkeypatch.setattr("openpyxl.reader.excel.ExcelReader.read", None)
    assert refusal(client, workbook([HEADINGS, *[[1]] * MANY]), status=413)["code"] == "too_large"


def test_a_long_sheet_beside_the_table_does_no_harm(client):
    def add_log(table):
        log = table.parent.create_sheet("log")
        for number in range(MANY):
            log.append([number])

    assert deflections(answer(client, workbook([HEADINGS, *ROWS], add_log))) == pytest.approx(EXPECTED)
