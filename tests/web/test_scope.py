"""What the page and the report say of coverage, of the levels of warnings, and of the fields that settle doubts."""

import html
import io
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.web.actions import HOSTILE, field, go_to, open_request, saved, unfold
from tests.web.shafts import BENT, NOTED, bar, idlers

WELD = {"position": "200 mm", "type": "weld", "detail_category": "71 MPa"}
STATED = bar(
    {
        "material": {"name": "42CrMo4", "temperature": "200 degC", "yield_strength": "600 MPa", "strengths_at": "room"},
        "operating_speed": "300 rpm",
        "supports": [
            {"position": "0 mm", "holds_thrust": "both", "max_slope": "0.004 rad"},
            {"position": "500 mm", "bearing": {"designation": "6206", "limiting_speed": "7777 rpm"}},
        ],
        "forces": [{"position": "250 mm", "y": "-1 kN", "weight": True, "follows_torque": False}],
        "distributed_loads": [{"start": "0 mm", "end": "100 mm", "y": "-1 N/mm", "weight": False}],
        "disks": [{"position": "400 mm", "mass": "1 kg", "mounting": "locking-assembly"}],
        "notches": [WELD],
    },
    duty={"miner": "haibach", "life": "1000 h"},
    title_block={"project": "Mill 4", "date": "3 May", "checker": "R. Okafor"},
    notes=f"First line\n#panic() *two* {HOSTILE}",
)


def report(client, request):
    """The text of each section of the HTML report, by its id."""
    response = client.post("/v1/shafts/report", json=request | {"show_work": False})
    assert response.status_code == 200, response.text
    found = re.findall(r'<section id="([^"]+)".*?>(.*?)</section>', response.text, re.DOTALL)
    return {name: html.unescape(re.sub("<[^>]+>", " ", text)) for name, text in found}


def test_the_report_lists_the_fields_that_settle_doubts(client):
    parts = report(client, STATED)
    for words in ("Holds thrust", "Max slope", "7777", "Follows torque", "Weight", "haibach", "Detail category"):
        assert words in parts["inputs"]
    assert re.search("Strengths were given at.* room ", parts["inputs"], re.DOTALL)
    assert "locking-assembly" in parts["inputs"]
    assert "(weight)" in parts["shaft"]
    assert STATED["notes"] in parts["notes"]


def test_page_one_of_a_crowded_pdf_has_the_notes_the_scope_and_a_low_limit(client):
    request = STATED | {"limits": {"fatigue_factor": 0.8}, "show_work": False}
    request["shaft"] = request["shaft"] | {"gears": idlers()["shaft"]["gears"] * 4, "operating_speed": "4000 rpm"}
    response = client.post("/v1/shafts/report", json=request, headers={"Accept": "application/pdf"})
    first = PdfReader(io.BytesIO(response.data)).pages[0].extract_text()
    for words in ("First line\n#panic() *two*", "Mill 4", "3 May", "R. Okafor", "Not checked: ", "low_limit"):
        assert words in first


def test_the_report_keeps_notes_for_its_end_and_does_not_count_them(client):
    parts = report(client, NOTED)
    assert "Warnings: 0." in parts["verdict"]
    assert [name for name, text in parts.items() if "torque_imbalance" in text] == ["notes-on-the-calculation"]
    assert "No method here covers corrosion." in parts["coverage"]


def test_the_report_tells_a_void_warning_once_and_a_waivers_reason(client):
    assert [name for name, text in report(client, BENT).items() if "(large_deflection" in text] == ["doubts"]
    request = idlers(waivers=[{"code": "mass_unknown", "item": "B", "reason": "Support 1 is <nylon>"}])
    assert report(client, request)["doubts"].count("Reason for the waiver: Support 1 is <nylon>") == 1


def test_the_page_and_the_report_have_the_same_line_of_what_was_not_checked(bench, client):
    open_request(bench, STATED)
    line = bench.locator(".coverage summary")
    expect(line).to_contain_text("bearings (in part)")
    assert line.inner_text() in report(client, STATED)["verdict"]
    expect(bench.get_by_text("No method here covers creep.")).to_be_hidden()
    line.click()
    bench.get_by_role("button", name="Give the input for deflection").click()
    expect(field(bench, "Deflection limit")).to_be_focused()
    bench.keyboard.type("5")
    expect(line).not_to_contain_text("deflection")
    expect(bench.get_by_text("No method here covers creep.")).to_be_visible()


def test_the_new_fields_are_shown_and_saved(bench):
    open_request(bench, STATED)
    assert saved(bench) == STATED
    expect(field(bench, "Force 0 follows torque")).to_have_value("false")
    unfold(bench, "Analysis and report")
    expect(field(bench, "Notes")).to_have_value(STATED["notes"])
    field(bench, "Notes").fill("One\nTwo")
    field(bench, "Force 0 follows torque").select_option("")
    now = saved(bench)
    assert (now["notes"], "follows_torque" in now["shaft"]["forces"][0]) == ("One\nTwo", False)


def test_the_page_folds_notes_and_tells_a_void_warning_once(bench):
    open_request(bench, NOTED)
    expect(bench.locator("#warnings .minor li")).to_have_count(1)
    expect(bench.locator("#warnings .minor li")).to_be_hidden()
    expect(bench.locator("button.warned")).to_be_hidden()
    open_request(bench, BENT)
    expect(bench.locator("#verdict .further li")).not_to_have_count(0)
    expect(bench.locator("#warnings .void")).to_have_count(0)


@pytest.mark.parametrize(
    "request_",
    [
        bar(),
        bar({"notches": [WELD], "operating_speed": "300 rpm"}),
        bar({"operating_speed": "3000 rpm"}, unbalances=[{"position": "250 mm", "amount": "5000 g*mm"}]),
        bar(
            {
                "operating_speed": "300 rpm",
                "disks": [{"position": "250 mm", "mass": "100 kg"}],
                "forces": [{"position": "250 mm", "y": "1 kN"}],
            },
            self_weight=True,
            duty={"spectrum": [{"share": 1, "load_factor": 1}, {"share": 1, "load_factor": 0.05}]},
        ),
    ],
    ids=["axle", "weld", "unbalance", "light level"],
)
def test_the_weakest_section_on_the_page_is_that_of_the_check(bench, api, request_):
    checks = api.results("/v1/shafts/check", request_)["checks"]
    (factor,) = (each["value"]["value"] for each in checks if each["kind"] == "fatigue")
    open_request(bench, request_)
    bench.get_by_role("tab", name="Checks").click()
    cells = bench.get_by_role("table", name="Sections").locator("td:nth-last-child(2)")
    expect(cells.first).to_be_visible()
    shown = [float(text) for text in cells.all_inner_texts() if text[:1].isdecimal()]
    assert min(shown) == pytest.approx(factor, rel=1e-3)


def test_a_void_warning_with_no_doubt_stands_out_as_serious(calculator):
    go_to(calculator, "Elements")
    field(calculator, "Required life").fill("100")
    expect(calculator.locator("#element-verdict")).to_contain_text("Passes")
    field(calculator, "Limiting speed").fill("500")
    expect(calculator.locator("#element-values .void")).to_contain_text("Serious warning · Limiting speed")
    expect(calculator.locator("#element-verdict")).to_contain_text("Unproven")
