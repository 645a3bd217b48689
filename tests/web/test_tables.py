"""A table dropped on the page."""

from openpyxl import load_workbook
from playwright.sync_api import expect

from service.api.examples import SHAFT
from tests.tables.samples import CLEAN, EXPECTED, ROWS
from tests.web.actions import drop, go_to, open_request


def drop_table(page, text):
    drop(page, "family.csv", text)
    return page.locator("#table-dialog")


def test_the_calculator_shows_and_saves_each_row(calculator, tmp_path):
    calculator.locator("#cases input[value=simply-supported-center-load]").check(force=True)
    dialog = drop_table(calculator, CLEAN + "<b>B</b>,heavy,1,1,200\n")
    for text in ("2 answered, 1 refused", f"{EXPECTED[0] * 1000:.4g}", "<b>B</b>", "Cell B4: 'heavy'"):
        expect(dialog).to_contain_text(text)
    with calculator.expect_download() as download:
        dialog.get_by_role("button", name="Save XLSX").click()
    download.value.save_as(tmp_path / "saved.xlsx")
    assert list(load_workbook(tmp_path / "saved.xlsx").active.values)[1][:6] == (*ROWS[0], 200)


def test_the_workbench_shaft_is_the_base(bench):
    open_request(bench, {"shaft": SHAFT, "resize": [{}]})
    dialog = drop_table(bench, "fatigue_factor\n1\n999\n")
    expect(dialog.locator("tbody tr").last).to_have_class("fail")
    dialog.get_by_label("Calculation").select_option("/v1/shafts/size")
    expect(dialog).to_contain_text("2 refused")


def test_an_element_takes_a_table_and_a_message_names_the_control_that_settles_it(calculator):
    go_to(calculator, "Elements")
    dialog = drop_table(calculator, 'radial [kN],axial [N]\n"2,910",0\n')
    dialog.get_by_label("from this form").check()
    expect(dialog).to_contain_text("set “Decimal mark” above")
    dialog.get_by_label("Decimal mark").select_option("comma")
    expect(dialog.locator("tbody")).to_contain_text("18519")  # C / P is 10, so 10^9 revolutions at 900 rpm.
