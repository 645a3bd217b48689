"""Workbooks: what their cells hold beside values, and the bounds on unzipping them."""

import datetime
import io
import struct

import pytest
from openpyxl import load_workbook

from schemas import limits
from tests.tables.samples import (
    BASE,
    EXPECTED,
    HEADINGS,
    ROWS,
    XLSX,
    answer,
    deflection,
    deflections,
    post,
    refusal,
    rezipped,
    row_faults,
    workbook,
)

FORMULA = workbook([["load [N]", "length [mm]"], [1000, 500], ["=2*A2", 500]])


def cover(sheet):
    sheet.parent.create_sheet("Cover", 0).append(["Material", "C45"])


def formatted(cell, number_format):
    return lambda sheet: setattr(sheet[cell], "number_format", number_format)


SAVED = {
    "clean": workbook(),
    "title and gaps": workbook([["Rollers"], [], [None, *HEADINGS], [None, *ROWS[0]], [], [None, *ROWS[1]]]),
    "numbers as text": workbook([HEADINGS, *([str(cell).replace(".", ",") for cell in row] for row in ROWS)]),
    "cover sheet": workbook(change=cover),
    "merged down": workbook(change=lambda sheet: sheet.merge_cells("E2:E3")),
    "wrong dimension": rezipped(workbook(), b'ref="A1:E3"', b'ref="A1"'),
    "print titles of #N/A": rezipped(
        workbook(),
        b"<definedNames/>",
        b'<definedNames><definedName name="_xlnm.Print_Titles" localSheetId="0">#N/A</definedName></definedNames>',
    ),
    "font family": rezipped(workbook(), b'<family val="2"/>', b'<family val="34"/>'),
    "empty fill": rezipped(workbook(), b"<fill><patternFill/></fill>", b"<fill/>"),
    "date in the properties": rezipped(workbook(), b"</dcterms:created>", b"x</dcterms:created>"),
    "odd margins": rezipped(workbook(), b'<pageMargins left="0.75"', b'<pageMargins odd="1" left="wide"'),
    "escaped line break": rezipped(workbook(), b"load [N]", b"load_x000D_\n[N]"),
    "strict": rezipped(
        workbook(), b"schemas.openxmlformats.org/spreadsheetml/2006/main", b"purl.oclc.org/ooxml/spreadsheetml/main"
    ),
}


@pytest.mark.parametrize("name", SAVED)
def test_each_way_of_saving_gives_the_same_deflections(client, name):
    assert deflections(answer(client, SAVED[name])) == pytest.approx(EXPECTED, rel=1e-12)


def test_a_formula_counts_by_its_stored_value(client):
    reply = answer(client, rezipped(FORMULA, b"<v></v>", b"<v>2000</v>"), BASE)
    assert deflections(reply) == pytest.approx([deflection(1000), deflection(2000)])


@pytest.mark.parametrize("stored", [b"", b"0"])
def test_a_formula_that_was_never_calculated_is_neither_empty_nor_zero(client, stored):
    (fault,) = row_faults(answer(client, rezipped(FORMULA, b"<v></v>", b"<v>%b</v>" % stored), BASE), 1)
    assert (fault["code"], fault["line"], fault["column"]) == ("formula_without_value", 3, 1)


def test_a_number_that_became_a_date_is_named(client):
    reply = answer(client, workbook([["diameter [in]"], [datetime.date(2026, 1, 2)]]), BASE)
    assert row_faults(reply)[0]["detail"].startswith("Cell A2: This is a date")


def test_a_format_gives_a_unit_and_may_not_contradict_the_heading(client):
    inches = formatted("A2", '0.0 "in"')
    reply = answer(client, workbook([["diameter"], [1]], inches), BASE)
    assert deflections(reply) == pytest.approx([deflection(diameter=25.4)])
    assert row_faults(answer(client, workbook([["diameter [mm]"], [1]], inches), BASE))[0]["code"] == "conflict"


def test_a_percentage_is_divided_once(client):
    data = workbook([["bore_ratio [%]"], [0.5], [50]], formatted("A2", "0%"))
    base = BASE | {"section": None, "deflection": "1 mm"}
    for each in answer(client, data, base, path="/v1/load-cases/cantilever-end-load/diameter")["responses"]:
        results = each["body"]["results"]
        assert results["bore"]["value"] / results["diameter"]["value"] == pytest.approx(0.5)


def test_a_sheet_is_picked_by_name(client):
    assert "'Cover'" in answer(client, SAVED["cover sheet"])["warnings"][0]["message"]
    assert refusal(client, SAVED["cover sheet"], sheet="cover")["code"] == "too_few"
    assert "'Cover', 'Sheet'" in refusal(client, SAVED["cover sheet"], sheet="Other")["detail"]


def test_a_long_text_is_not_repeated_without_bound(client):
    data = workbook([["load [N]", "part"], [1, "x" * 30_000], [2]], lambda sheet: sheet.merge_cells("B2:IU3"))
    assert "characters" in refusal(client, data, status=413)["detail"]


def test_a_zip_bomb_is_refused_whether_or_not_it_tells_its_size(client):
    bomb = rezipped(workbook(), b"<sheetData>", b"<sheetData>" + b" " * limits.TABLE_UNZIPPED_BYTES)
    assert "Unzipped" in refusal(client, bomb, status=413)["detail"]
    size_at = bomb.rindex(b"xl/worksheets/sheet1.xml") - 22
    lying = bomb[:size_at] + struct.pack("<I", 1000) + bomb[size_at + 4 :]
    assert "damaged" in refusal(client, lying, status=400)["detail"]


@pytest.mark.parametrize(
    ("old", "new", "status"),
    [
        (b"<sheetData>", b"<sheetData><row>" + b"<c/>" * 600_000 + b"</row>", 413),
        (b"</cellXfs>", b"<xf/>" * 200_000 + b"</cellXfs>", 413),
        (b"</sheetData>", b'<row r="999999999999"/></sheetData>', 413),
        (b"<worksheet ", b'<!DOCTYPE worksheet [<!ENTITY a "aaaa">]><worksheet ', 400),
        (b"</sheetData>", b"", 400),
    ],
    ids=["cells", "styles", "far row", "entities", "broken"],
)
def test_markup_that_would_take_long_or_is_broken_is_refused(client, old, new, status):
    assert refusal(client, rezipped(workbook(), old, new), status=status)["code"] in ("too_large", "not_a_table")


@pytest.mark.parametrize(
    "shown",
    [
        *('"F = "0.0" kN"', '0.0" kN max"', "0.0\\ [$kN]", '0" kg"', "[$kN-407]\\ 0.0", '"kN "0.0', "0.0\\ \\k\\N"),
        *('"F [kN] = "0.0', '0.0" (kN)"', '0.0" thousand"', '[<1]0.0" N";0.0" kN"', '0.0" kN per side"', "0.0 kN"),
    ],
)
def test_a_format_that_shows_another_unit_is_refused_wherever_it_shows_it(client, shown):
    (fault,) = row_faults(answer(client, workbook([["load [N]"], [1.5]], formatted("A2", shown)), BASE))
    assert (fault["code"], fault["detail"][:7]) == ("conflict", "Cell A2")


@pytest.mark.parametrize(
    "shown", ['"Ft = "0.0" kN"', '"Load in kN: "0.0', '0.0" kN max."', "0.0\\ [$kN]", '[Red]0.0_ "kN";\\-0.0" kN";"-"']
)
def test_a_unit_among_a_formats_other_words_counts(client, shown):
    for heading in ("load", "load [kN]"):
        reply = answer(client, workbook([[heading], [1.5]], formatted("A2", shown)), BASE)
        assert deflections(reply) == pytest.approx([deflection(1500)])


@pytest.mark.parametrize("shown", ['"Ø"0" h6"', '"M"0', '"d = "0.0', "0.00E+00", "#,##0.00_);(#,##0.00)", "# ?/?"])
def test_a_format_that_shows_no_unit_leaves_the_headings(client, shown):
    reply = answer(client, workbook([["diameter [mm]"], [20]], formatted("A2", shown)), BASE)
    assert deflections(reply) == pytest.approx([deflection(diameter=20)])


def saved_again(*stored):
    """Formulas with these values, and no request to calculate them, as LibreOffice leaves a program's placeholders."""
    data = workbook([["load [N]"], *([f"={number}+999"] for number in range(len(stored)))])
    for number, value in enumerate(stored):
        data = rezipped(data, b"<f>%d+999</f><v></v>" % number, b"<f>%d+999</f><v>%d</v>" % (number, value))
    return rezipped(data, b' fullCalcOnLoad="1"', b"")


def test_a_column_of_placeholders_is_refused_though_it_was_saved_again(client):
    (fault,) = row_faults(answer(client, saved_again(0, 0), BASE))
    assert (fault["code"], "Ctrl+Shift+F9" in fault["detail"]) == ("formula_without_value", True)


def test_a_zero_among_calculated_formulas_is_taken_with_a_warning(client):
    reply = answer(client, saved_again(0, 1000), BASE)
    assert deflections(reply) == pytest.approx([0, deflection()])
    assert [warning["code"] for warning in reply["warnings"]] == ["formula_holds_zero"]


def test_the_zeros_that_excel_calculated_are_taken(client):
    chain = b'<Relationship Id="c" Target="calcChain.xml" Type="http://example.com/relationships/calcChain"/>'
    reply = answer(client, rezipped(saved_again(0, 0), b"</Relationships>", chain + b"</Relationships>"), BASE)
    assert (deflections(reply), reply["warnings"]) == ([0, 0], [])


def test_escapes_are_decoded_once_and_written_again(client):
    data = rezipped(workbook(), b"A-1", b"a_x000D_b_x005F_x000D__xD83D__xDE42_")
    for sent in (data, post(client, data, accept=XLSX).data):
        assert answer(client, sent)["columns"][0]["cells"][0] == "a\rb_x000D_🙂"


def test_an_answer_keeps_its_formats_and_its_headings_stand_out(client):
    data = workbook(change=formatted("B2", '0.0" N"'))
    sheet = load_workbook(io.BytesIO(post(client, data, accept=XLSX).data)).active
    assert (sheet["B2"].number_format, sheet["B3"].number_format) == ('0.0" N"', "General")
    assert (sheet["B1"].font.b, sheet["B2"].font.b, sheet.freeze_panes) == (True, False, "A2")
